"""What the knobs do to the molecule."""
