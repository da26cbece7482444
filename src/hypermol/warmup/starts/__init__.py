"""How each kind of motion gets going."""
