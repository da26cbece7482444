"""The warm-up's sweep, and the quick updates that only it has."""
