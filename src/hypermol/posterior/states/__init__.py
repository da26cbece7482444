"""What a particle's knobs are, their prior, and how they are drawn and reported."""
