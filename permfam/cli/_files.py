"""The texts in a file, however an editor or a spreadsheet saved it."""

import codecs
import io
import re
from collections.abc import Callable, Iterator
from typing import BinaryIO

from permfam._checks import quote
from permfam.notation.tokens import Tokens
from permfam.notation.values import one_line

_Entry = tuple[int, str]
_Note = Callable[[str], None]

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_NOT_TEXT = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x1f\x8b", b"%PDF", b"\x93NUMPY")
_PADDING = r"[\s,;\"'“”„‘’\ufeff\u200b\x1a]*+"
_NAMED_DATA = r"Cycles\s*\[|(Permutation|array)\(\["
# A cell whose number is lost makes a bad line, not a header or a comment.
_LOST = r"(?i:nan|n/?a|null|none|inf|infinity)\s*+(?:[,;\"\d]|$)"
_COMMENT = r"#(?!N/A\b|[A-Z/0]+[!?](?:[\s,;\"]|$)).*"


def entries(file: BinaryIO, note: _Note, column: bool) -> Iterator[_Entry]:
    """Yield each text to convert, with its line's number.

    With `column`, a single column that holds a permutation is one text.
    """
    data = _data(_lines(file), note)
    return _join_column(data, note) if column else data


def _encoding(start: bytes) -> str:
    if start.startswith(_NOT_TEXT):
        raise ValueError("this is not a text file; save it as CSV or plain text")
    for mark, encoding in _MARKS.items():
        if start.startswith(mark):
            return encoding
    # With no mark, UTF-16 shows by the zero byte beside each digit.
    even, odd = start[::2].count(0), start[1::2].count(0)
    if 4 * max(even, odd) >= len(start) > 1:
        return "utf-16-le" if odd > even else "utf-16-be"
    return "utf-8-sig"


def _lines(file: BinaryIO) -> Iterator[str]:
    # A second buffer around a pipe would wait until it is full.
    buffered = file if isinstance(file, io.BufferedReader) else io.BufferedReader(file)  # type: ignore[type-var]
    encoding = _encoding(buffered.peek(1)[:1024])
    errors = "surrogateescape" if encoding == "utf-8-sig" else "replace"
    for line in io.TextIOWrapper(buffered, encoding, errors):
        if not line.isascii() and re.search("[\udc80-\udcff]", line):
            # Windows code pages agree on digits, brackets, spaces and quotes.
            line = line.encode("utf-8", errors).decode("cp1252", "replace")
        yield line.rstrip("\n\x1a")


def _data(lines: Iterator[str], note: _Note) -> Iterator[_Entry]:
    """Skip blank rows, comments, and the titles and headers above the data."""
    above = True
    for number, line in enumerate(lines, 1):
        text = re.sub(_COMMENT, "", line)
        content = re.sub(f"^{_PADDING}", "", text, count=1)
        if not content:
            continue
        if above and _is_header(content):
            note(f"line {number}: skipped as a header: {quote(line)}")
            continue
        above = False
        yield number, text


def _is_header(content: str) -> bool:
    # In another code page, a letter can come out as any sign beyond ASCII.
    foreign = "\x80" <= content[0] < "\uff00" or content[0] == "\ufffd"
    letter = content[0].isalpha() or (foreign and not re.search(r"\d\W+\d", content))
    data = content[0].isdecimal() or re.match(f"{_NAMED_DATA}|{_LOST}", content)
    return letter and not data


def _lone_number(text: str) -> int | None:
    try:
        tokens = Tokens(text)
        return tokens.number(0) if len(tokens.words) == 1 else None
    except ValueError:
        return None


def _join_column(data: Iterator[_Entry], note: _Note) -> Iterator[_Entry]:
    """Hold lines back only for as long as they may be one column of values."""
    held: list[_Entry] = []
    column: list[int] = []
    for entry in data:
        held.append(entry)
        if (number := _lone_number(entry[1])) is None:
            break
        column.append(number)
    if len(held) == len(column) > 1:
        try:
            one_line(column)
        except ValueError as error:
            if any(1 < number < 10 for number in column):  # no permutation by itself
                note(f"read line by line, since as one column {error}")
        else:
            held = [(held[0][0], " ".join(map(str, column)))]
    yield from held
    yield from data
