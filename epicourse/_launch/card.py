"""A small page for a server's own messages, which asks for no other file."""

_PAGE = """<!DOCTYPE html>
<html lang="en"><meta charset="utf-8"><title>{title}</title>
<meta name="viewport" content="width=device-width">
<link rel="icon" href="data:;base64,=">
<body style="font: 18px/1.5 system-ui, sans-serif; max-width: 40em; margin: 4em auto;
padding: 0 1em"><main>{markup}</main></body></html>"""


def card(markup: str, title: str = "The economics of epidemics") -> str:
    return _PAGE.format(title=title, markup=markup)
