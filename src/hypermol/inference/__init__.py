"""The posterior's blocks, and the schedule that runs them."""
