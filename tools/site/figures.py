"""A figure as HTML: its words as real text, and its other settings as small frames."""

import base64
from collections.abc import Mapping, Sequence
from html import escape
from itertools import pairwise
from pathlib import Path

from PIL import Image

from epicourse.widgets import Chart, Explorer, Panel
from epicourse.widgets import _theme as theme
from epicourse.widgets._artists import Role
from epicourse.widgets._axes import panel_strips
from epicourse.widgets._png import decode, encode
from tools.site.frames import Settings, frames, summarised

# Pixel rows between the drawn caption above and the drawn key below.
_TOP, _BOTTOM = round(0.36 * theme.DPI), round(3.8 * theme.DPI)


def as_html(
    figure: Chart | Explorer, stem: Path, extras: Sequence[Settings], *, folded: bool
) -> str:
    """Pictures are saved under names that start with `stem`."""
    if isinstance(figure, Chart):
        caption, panels, sentence = figure._caption, figure._panels, figure._sentence
        picture, below = decode(figure._png), ""
    else:
        caption, panels = figure._canvas.caption, figure._canvas.panels
        picture, sentence = decode(figure.png), figure.sentence
        settings = f"Settings. {summarised(figure)}. {_faint(figure)}"
        below = f'<p class="settings">{escape(settings)}</p>'
        below += _strip(figure, stem, extras, folded)
    return (
        f'<figure class="course"><figcaption>{escape(caption)}</figcaption>'
        f"{_panels(picture, panels, stem, f'{caption}. {sentence}')}"
        f"<p>{escape(sentence)}</p>{below}</figure>"
    )


def as_committed(output: Mapping[str, str], stem: Path) -> str:
    """The picture that the notebook holds, for a figure that cannot be drawn again."""
    picture = decode(base64.b64decode(output["image/png"]))
    image = _image(picture, str(stem), output["text/plain"])
    return f'<figure class="course"><div class="panels">{image}</div></figure>'


def _faint(explorer: Explorer) -> str:
    compared = Role.BASELINE in explorer._scenes(explorer.settings)
    return f"{explorer._names()[Role.BASELINE]}." if compared else ""


def _panels(
    picture: Image.Image, panels: Sequence[Panel], stem: Path, finding: str
) -> str:
    """Cut apart, so that a phone can show them one above another."""
    edges = [round(inches * theme.DPI) for inches in panel_strips(len(panels))]
    images = []
    for n, (left, right) in enumerate(pairwise(edges)):
        shows = f"{panels[n].y.label}, against: {panels[n].x.label}."
        part = picture.crop((left, _TOP, right, _BOTTOM))
        style = f'style="flex: {right - left} 1 0"'
        images.append(_image(part, f"{stem}-{n}", f"{shows} {finding}", style))
    return f'<div class="panels">{"".join(images)}</div>'


def _strip(
    explorer: Explorer, stem: Path, extras: Sequence[Settings], folded: bool
) -> str:
    cards = []
    for n, (title, settings) in enumerate(frames(explorer, extras)):
        explorer.set(**settings)
        if explorer.message:
            raise ValueError(f"{stem.name}, {title}: {explorer.message}")
        picture = decode(explorer.png)
        picture = picture.crop((0, _TOP, picture.width, picture.height))
        name = f"{stem}-frame-{n}"
        image = _image(picture, name, f"{title}. {explorer.sentence}")
        cards.append(
            f'<div class="frame"><b>{escape(title)}</b>'
            f'<a href="{_address(name)}">{image}</a>{escape(explorer.sentence)}</div>'
        )
    if not cards:
        raise ValueError(f"{stem.name} has no buttons. Add settings to frames.toml.")
    return (
        f"<details{'' if folded else ' open'}><summary>With other settings (open a "
        f'picture to enlarge it)</summary><div class="frames">{"".join(cards)}</div>'
        "</details>"
    )


def _image(picture: Image.Image, name: str, alt: str, style: str = "") -> str:
    Path(f"{name}.png").write_bytes(encode(picture, compression=6))
    size = f'width="{picture.width}" height="{picture.height}"'
    return f'<img src="{_address(name)}" alt="{escape(alt)}" {size} {style}>'


def _address(name: str) -> str:
    return f"../_figures/{Path(name).name}.png"
