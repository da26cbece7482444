"""Tilt series, in the forms that RELION 5 and Warp write. See docs/tilt-series.md."""
