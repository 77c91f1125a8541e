"""Hold a notebook's prose to the numbers that the package computes."""

import re

from tools.build import notebooks

NUMBER = re.compile(r"(?<![\w.])\d(?:[\d,]*\d)?(?:\.\d+)?%?")
NOT_RESULTS = re.compile(
    r"""\$\$.+?\$\$ | \$.+?\$ | `.+?` | \]\(.+?\)
    | \b(?:[Ll]essons?|[Pp]arts?|[Ss]ections?|[Pp]lan|Table|equation|footnote|Solutions
        |exercise|Proposition|Piece)
      (?:\s\d+(?:\.\d)*(?:,|\sand|\sto)?)+
    | \b(?:19|20)\d\d\b | (?<=\s)\#+\s\d\. | \|\s\d\.\s[^|]+\|\s\d+\s\| | \s\d\.\s""",
    re.VERBOSE,
)


def prose_of(name):
    cells = notebooks.read(notebooks.ROOT / f"{name}.py").cells
    prose = " ".join(cell.source for cell in cells if cell.cell_type == "markdown")
    return " ".join(prose.replace("*", "").split())


def check(name, claims, settings):
    """Each claim is in the prose, and each other number there is a stated setting."""
    prose = prose_of(name)
    missing = [claim for claim in claims if claim not in prose]
    assert not missing, f"The model gives these, but {name}.py does not: {missing}"
    for claim in claims:
        # Blank only the digits, so that any maths around them stays whole.
        prose = prose.replace(claim, re.sub(r"\d", "_", claim))
    unpinned = set(NUMBER.findall(NOT_RESULTS.sub(" ", prose))) - set(settings.split())
    assert not unpinned, f"Add a claim for each of these in {name}.py: {unpinned}"
