"""The report and the viewer in the browser."""
