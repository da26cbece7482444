"""What varies in a molecule, and which model says so."""
