"""`hypermol figure`: maps, and a ChimeraX script that makes a figure and a movie of them."""
