"""Real data: downloads, the reader of deaths, and estimation."""
