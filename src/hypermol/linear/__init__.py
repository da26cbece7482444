"""Gaussian solves for the channels, and their preconditioner."""
