import os

import pytest
from hypothesis import settings

os.environ["EPICOURSE_OFFLINE"] = "1"  # for the kernels and servers of tests too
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


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Share the work out by file, with the longest files first.

    The tests of silent kernels mostly wait, so they go first and one to a worker.
    """
    first = ["test_silent_kernel", "test_lecture_view", "test_build", "test_site"]
    for item in items:
        if item.path.stem != first[0]:
            name = f"{item.path.parent.name}-{item.path.name}"
            item.add_marker(pytest.mark.xdist_group(name))
    items.sort(key=lambda item: [*first, item.path.stem].index(item.path.stem))
