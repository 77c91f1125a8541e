"""A Jupyter course on the economics of epidemics."""
