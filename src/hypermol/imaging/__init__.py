"""How a molecule becomes an image."""
