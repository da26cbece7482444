"""The run folder: checkpoints, results and their format."""
