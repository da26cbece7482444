"""How populated the states are: intervals, basins, couplings and groups."""
