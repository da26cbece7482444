"""Moving molecules with known answers, and images of them."""
