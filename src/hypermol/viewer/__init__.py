"""The report and the viewer in the browser."""

from hypermol.caches import house_matplotlib

house_matplotlib()
