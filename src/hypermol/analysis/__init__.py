"""Figures derived from maps and draws."""
