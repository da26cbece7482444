"""What goes into a publication: plots with their numbers, the methods, and a figure."""
