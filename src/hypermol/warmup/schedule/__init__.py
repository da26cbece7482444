"""The order of the warm-up: its stages, when each ends, and what changes between them."""
