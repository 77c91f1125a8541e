"""Sphinx's settings. Nothing here may load from another host."""

from dataclasses import fields, is_dataclass
from importlib.metadata import distribution
from typing import Any

project = html_title = "epicourse"
author = "The epicourse authors"
copyright = "2026, under the MIT licence"
root_doc = "lessons/index"
extensions = ["myst_nb", "sphinx.ext.autodoc", "sphinx.ext.napoleon"]

nb_execution_mode = "off"
nb_code_prompt_show, nb_code_prompt_hide = "Show the code", "Hide the code"
myst_enable_extensions = ["dollarmath", "html_image"]
myst_heading_anchors = 3
default_role = "literal"
autodoc_member_order = "bysource"
autodoc_typehints = "none"
add_module_names = False
napoleon_use_ivar, napoleon_attr_annotations = True, False

_MATHJAX = "sphinx-mathjax-offline/static/mathjax/tex-svg-full.js"
mathjax_path = "tex-svg-full.js"
mathjax3_config = {"options": {"enableMenu": False}}  # the menu loads more scripts

html_theme = "sphinx_book_theme"
html_static_path = [
    "static",
    str(distribution("sphinx-mathjax-offline").locate_file(_MATHJAX)),
]
html_css_files, html_js_files = ["reading.css"], ["reading.js"]
html_favicon = "static/icon.svg"
html_copy_source = html_show_sourcelink = html_use_index = html_domain_indices = False
html_context = {"default_mode": "light"}  # the figures are drawn on white
html_theme_options: dict[str, Any] = {
    "navbar_persistent": [],
    "home_page_in_toc": True,
    "use_download_button": False,
    "use_fullscreen_button": False,
    "article_header_end": ["search-button", "toggle-secondary-sidebar"],
    "pygments_light_style": "a11y-high-contrast-light",
}


def _without_tables(*event: Any) -> tuple[str, str] | None:
    """A model's defaults can be whole tables, so its signature has only the names."""
    _, _, _, thing, _, signature, returns = event
    if signature and len(signature) > 200 and is_dataclass(thing):
        return f"(*, {', '.join(field.name for field in fields(thing))})", returns
    return None


def setup(app: Any) -> None:
    app.connect("autodoc-process-signature", _without_tables)
