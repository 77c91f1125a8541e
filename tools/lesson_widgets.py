"""Find a lesson's explorers and predictions, by running its code."""

from functools import cache
from pathlib import Path
from typing import Any
from unittest import mock

from epicourse._launch.lecture import HIDDEN_TAGS
from epicourse.widgets import Explorer, Prediction
from tools.build import notebooks

LESSONS = [path for path in notebooks.sources() if path.parent.name == "lessons"]


@cache
def made_by(lesson: Path) -> dict[type, list[Any]]:
    """Run as the lecture view runs it, which leaves out the tagged cells."""

    made: dict[type, list[Any]] = {Explorer: [], Prediction: []}

    def recording(kind: Any) -> Any:
        build = kind.__init__

        def recorded(widget: Any, *arguments: Any, **options: Any) -> None:
            build(widget, *arguments, **options)  # this raises if its data are missing
            made[kind].append(widget)

        return mock.patch.object(kind, "__init__", recorded)

    with recording(Explorer), recording(Prediction):
        names: dict[str, Any] = {}
        for cell in notebooks.read(lesson).cells:
            hidden = HIDDEN_TAGS & set(cell.metadata.get("tags", ()))
            if cell.cell_type == "code" and not hidden:
                exec(cell.source, names)
    return made
