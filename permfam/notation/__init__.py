"""Text in and out: one tokenizer, and a small reader for each way of writing.

The readers return plain integers. Whether these make a registry, a forest or a
code is for that form to say. Only `AmbiguousText` is public.
"""

from permfam.notation.forms import (
    CLOSE,
    OPEN,
    read_brackets,
    read_dotted,
    read_signed,
    write_brackets,
)
from permfam.notation.permutations import AmbiguousText, read_permutation

__all__ = [
    "CLOSE",
    "OPEN",
    "AmbiguousText",
    "read_brackets",
    "read_dotted",
    "read_permutation",
    "read_signed",
    "write_brackets",
]
