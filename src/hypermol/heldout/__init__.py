"""What images that a fit has not seen say of it."""
