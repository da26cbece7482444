"""Other programs' formats, to and from our own types."""
