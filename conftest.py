import pytest
from hypothesis import settings

pytest_plugins = ["pytester"]

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=60, database=None
)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_call(item):
    """pytest's warning filter does not reach the kernel in which nbval runs a cell."""
    if hasattr(item, "cell_num"):
        item.parent.kernel.execute_cell_input(
            "__import__('warnings').simplefilter('error')", allow_stdin=False
        )
