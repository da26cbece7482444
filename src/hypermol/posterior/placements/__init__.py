"""Where a body's density goes at a state: f(r, τ) of the paper's equation (26)."""
