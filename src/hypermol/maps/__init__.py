"""The final maps."""
