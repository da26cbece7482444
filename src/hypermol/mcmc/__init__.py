"""Markov chain steps for any target density."""
