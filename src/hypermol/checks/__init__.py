"""A quick look at a sample of the images, to see whether the metadata describe them."""
