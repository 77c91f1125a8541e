"""A figure without controls, in the same theme as the explorers."""

from collections.abc import Sequence
from html import escape

from epicourse.widgets import _stand_in as stand_in
from epicourse.widgets import _theme as theme
from epicourse.widgets._artists import Role
from epicourse.widgets._canvas import Canvas
from epicourse.widgets._marks import Panel, Scene
from epicourse.widgets._png import Bundle, decode, still


class Chart:
    """Shows `scene` in `panels`, under a caption that states the finding."""

    def __init__(self, caption: str, panels: Sequence[Panel], scene: Scene) -> None:
        self._caption, self._panels, self._sentence = caption, panels, scene.sentence
        self._png = Canvas(caption, panels).draw({Role.CURRENT: scene}, {})

    def _repr_mimebundle_(self, **_: object) -> Bundle:
        alt = f"{self._caption}. {self._sentence}"
        if stand_in.in_lecture_view():
            picture = stand_in.picture(self._png, alt)
            figure = f"{picture}<p>{escape(self._sentence)}</p>"
            page = f'<div class="epicourse-chart">{figure}</div>'
            return {"text/plain": alt, "text/html": page}, {}
        data, metadata = still(decode(self._png), [self._sentence], alt)
        # Jupyter gives a plain picture no alt text. Committed notebooks drop this copy.
        source = f"data:image/png;base64,{data['image/png']}"
        image = f'<img src="{source}" alt="{escape(alt)}" width="{theme.CSS_WIDTH}">'
        return data | {"text/html": image}, metadata
