"""The images as the likelihood reads them."""
