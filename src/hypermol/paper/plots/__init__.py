"""Plots as vector files, each with the numbers that it shows."""

from hypermol.caches import house_matplotlib

house_matplotlib()
