import pytest

from epicourse.evidence._download import missing

NO_DATA = "Needs the public files. Run `epicourse data`, or set EPICOURSE_DATA."
needs_data = pytest.mark.skipif(bool(missing()), reason=NO_DATA)
