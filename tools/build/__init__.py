"""Build the notebooks from their text, one way: `python run.py build`."""
