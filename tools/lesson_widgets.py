"""Find a lesson's explorers and predictions, by running its code."""

from functools import cache
from pathlib import Path
from typing import Any
from unittest import mock

from epicourse.widgets import Explorer, Prediction
from tools.build import notebooks

HIDDEN_TAGS = {"walkthrough", "exercise"}
LESSONS = [path for path in notebooks.sources() if path.parent.name == "lessons"]


@cache
def made_by(lesson: Path) -> dict[type, list[Any]]:
    """Run as the lecture view runs it, which leaves out the tagged cells."""

    def recording(kind: Any) -> Any:
        return mock.patch.object(
            kind, "__init__", autospec=True, side_effect=kind.__init__
        )

    with recording(Explorer) as explorers, recording(Prediction) as predictions:
        names: dict[str, Any] = {}
        for cell in notebooks.read(lesson).cells:
            hidden = HIDDEN_TAGS & set(cell.metadata.get("tags", ()))
            if cell.cell_type == "code" and not hidden:
                exec(cell.source, names)
    return {
        kind: [call.args[0] for call in recorder.call_args_list]
        for kind, recorder in ((Explorer, explorers), (Prediction, predictions))
    }
