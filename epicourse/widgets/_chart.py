"""A figure without controls, in the same theme as the explorers."""

from collections.abc import Sequence

from epicourse.widgets._artists import Role
from epicourse.widgets._canvas import Canvas
from epicourse.widgets._marks import Panel, Scene
from epicourse.widgets._png import Bundle, still


class Chart:
    """Shows `scene` in `panels`, under a caption that states the finding."""

    def __init__(self, caption: str, panels: Sequence[Panel], scene: Scene) -> None:
        picture = Canvas(caption, panels).draw({Role.CURRENT: scene}, {})
        self._bundle = still(picture, [scene.sentence], f"{caption}. {scene.sentence}")

    def _repr_mimebundle_(self, **_: object) -> Bundle:
        return self._bundle
