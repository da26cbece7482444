"""What users take from a finished run: maps, atoms, particles and the other hand."""
