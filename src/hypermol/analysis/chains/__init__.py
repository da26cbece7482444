"""Whether chains have converged, and their pooled posterior."""
