"""A figure without controls, in the same theme as the explorers."""

from collections.abc import Sequence
from html import escape

from epicourse.widgets import _theme as theme
from epicourse.widgets._artists import Role
from epicourse.widgets._canvas import Canvas
from epicourse.widgets._marks import Panel, Scene
from epicourse.widgets._png import Bundle, decode, encode, still


class Chart:
    """Shows `scene` in `panels`, under a caption that states the finding."""

    def __init__(self, caption: str, panels: Sequence[Panel], scene: Scene) -> None:
        self._caption, self._panels, self._sentence = caption, panels, scene.sentence
        self._png = encode(Canvas(caption, panels).draw({Role.CURRENT: scene}, {}))

    def _repr_mimebundle_(self, **_: object) -> Bundle:
        alt = f"{self._caption}. {self._sentence}"
        data, metadata = still(decode(self._png), [self._sentence], alt)
        # Jupyter gives a plain picture no alt text. Committed notebooks drop this copy.
        source = f"data:image/png;base64,{data['image/png']}"
        image = f'<img src="{source}" alt="{escape(alt)}" width="{theme.CSS_WIDTH}">'
        return data | {"text/html": image}, metadata
