"""What a hyper-molecule is made of."""
