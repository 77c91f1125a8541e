"""A student's own folder of plain notebooks: made, kept up to date, and handed in."""
