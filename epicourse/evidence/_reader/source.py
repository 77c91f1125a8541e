"""From a path or an open file to bytes, and from bytes to their encoding."""

import codecs
import io
import os
import re
from itertools import islice
from pathlib import Path
from typing import IO

from epicourse.evidence._reader.messages import quoted
from epicourse.models.errors import DataError

Source = str | os.PathLike[str] | IO[bytes]

LIMIT = 150_000_000
SAVE_AS = "Save the table as CSV or as an Excel workbook (.xlsx)."
CODE_PAGES = {"cp1252": "Western European", "cp1251": "Cyrillic"}

_CUT = "Keep only the rows and columns that you need, and save them as CSV."
_UNPACK = "Unpack it, and give the CSV file inside."
_OTHER_FORMATS = {
    b"%PDF": f"a PDF. {SAVE_AS}",
    b"\xd0\xcf\x11\xe0": f"an old Excel workbook (.xls), or has a password. {SAVE_AS}",
    b"\x1f\x8b": f"compressed (gzip). {_UNPACK}",
    b"\xfd7zXZ": f"compressed (xz). {_UNPACK}",
    b"7z\xbc\xaf": f"compressed (7z). {_UNPACK}",
    b"\x89PNG": f"a picture. {SAVE_AS}",
    b"\xff\xd8\xff": f"a picture. {SAVE_AS}",
}


def check_size(size: int, most: int, things: str) -> None:
    """The limits keep the whole process within 1 GB."""
    if size > most:
        raise DataError(f"The table has more than {most:,} {things}. {_CUT}")


def check_bytes(size: int, subject: str = "The file") -> None:
    if size > LIMIT:
        limit = f"the limit of {LIMIT / 1e6:g} MB"
        raise DataError(f"{subject} is larger than {limit}. {_CUT}")


def file_name(source: Source) -> str:
    is_a_path = isinstance(source, str | os.PathLike)
    return Path(str(source if is_a_path else getattr(source, "name", ""))).stem


def contents(source: Source) -> bytes:
    if isinstance(source, str | os.PathLike):
        return _from_path(os.fspath(source))
    if isinstance(source, io.TextIOBase) or not hasattr(source, "read"):
        raise DataError(
            "Give a path or a file opened in binary mode, as by open(path, 'rb'), "
            f"not a {type(source).__name__}."
        )
    try:
        if source.seekable():
            check_bytes(source.seek(0, os.SEEK_END))
            source.seek(0)  # a question is answered by reading the same file again
            return source.read()
        data = bytearray()
        while block := source.read(1 << 20):
            data += block
            check_bytes(len(data))
        return bytes(data)
    except DataError:
        raise
    except (OSError, ValueError) as error:
        raise DataError(f"The file cannot be read ({error}). Open it again.") from error


def _from_path(name: str) -> bytes:
    if re.match(r"(https?|ftp)://", name):
        raise DataError("That is a web address. Download the file, and give its path.")
    try:
        path = Path(name).expanduser()
        if path.is_dir():
            raise DataError(f"{quoted(path.name)} is a folder. Name a file inside it.")
        if not path.is_file():
            raise DataError(
                f"There is no file {quoted(path.name)} in {path.absolute().parent}. "
                "Check its name and folder."
            )
        with path.open("rb") as file:
            return contents(file)
    except (OSError, RuntimeError) as error:
        raise DataError(
            f"{quoted(name)} cannot be opened ({error}). Check its name, and close it "
            "in any other program."
        ) from error


def text_encoding(data: bytes) -> str:
    """Refuses bytes that are not the text of a table, saying what they are."""
    for signature, kind in _OTHER_FORMATS.items():
        if data.startswith(signature):
            raise DataError(f"The file is {kind}")
    encoding = _encoding(data)
    start = data[:8192].decode(encoding, "replace").lstrip()
    if not start and len(data) <= 8192:
        raise DataError("The file is empty. Save or download it again.")
    if len(re.findall(r"[\x00-\x08\x0e-\x19\ufffd]", start)) > len(start) / 50:
        raise DataError(f"The file holds binary data, not a table. {SAVE_AS}")
    if re.match(r"<(!doctype|!--|\?xml|html|head|body|table|div|meta)", start, re.I):
        raise DataError(
            "The file is a web page (HTML or XML), not a table. Use the site's "
            "“Download” or “Raw” link to get the CSV file itself."
        )
    if re.match(r'\{\s*"|\[\s*[{\[]', start):
        raise DataError("The file is JSON. Download the data as CSV instead.")
    return encoding


def _encoding(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    start = data[:4096]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if abs(even - odd) > len(start) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    runs = [run[0] for run in islice(re.finditer(rb"[\x80-\xff]{1,99}", data), 10_000)]
    letters = "".join(run.decode("utf-8", "replace") for run in runs)
    if 2 * letters.count("\ufffd") <= len(letters):
        return "utf-8-sig"  # one stray byte must not garble every accented name
    # Accented Latin letters stand alone, while Cyrillic ones make whole words.
    return "cp1251" if sum(map(len, runs)) > 3 * len(runs) else "cp1252"
