"""Global moves of the poses, and of the molecule's frame."""
