"""Build the reading site from the notebooks and docs."""
