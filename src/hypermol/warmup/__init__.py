"""All that comes before the kept draws, and need not leave the posterior invariant."""
