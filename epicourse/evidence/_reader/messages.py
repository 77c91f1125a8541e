"""The wording that the reader's messages share."""

from collections.abc import Callable, Iterable


def quoted(text: object) -> str:
    line = " ".join(str(text).split())
    return f"“{line if len(line) <= 150 else line[:149] + '…'}”"


def listed(
    names: Iterable[str],
    word: str = "and",
    most: int = 12,
    show: Callable[[str], str] = quoted,
) -> str:
    every = list(names)
    shown = [show(name) for name in every[:most]]
    if len(every) > most:
        shown.append(counted(len(every) - most, "other"))
    return f" {word} ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
