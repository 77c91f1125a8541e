"""Find the course's notebooks and serve them, for the `epicourse` command."""


class LaunchError(Exception):
    """Something that the user can put right. The message says how."""
