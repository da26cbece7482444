"""One conditional update of the posterior's variables per file."""
