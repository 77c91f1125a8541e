"""Measure speed and memory against the budgets: `python run.py bench`."""
