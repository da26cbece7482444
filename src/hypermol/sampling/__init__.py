"""A sweep of the blocks, a chain of sweeps, and the record of its draws."""
