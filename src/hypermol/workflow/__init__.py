"""From particle files to a finished run."""
