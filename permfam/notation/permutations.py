"""The ways to write a permutation: one line, two lines, or cycles."""

import re
import sys
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from permfam._checks import brief, integer, quote, shown, size
from permfam.notation.tokens import BRACKETS, CLOSER, Tokens, check_length, run_together
from permfam.notation.two_rows import from_two_rows, two_rows
from permfam.notation.values import from_cycles, is_permutation, one_line
from permfam.notation.wrappers import ASSIGNMENT, Inside, unwrap

_Values = tuple[int, ...]
_Warn = Callable[[str], None]

# Most texts are of this kind, which needs no tokens.
_PLAIN_LINE = r"(\[)?[0-9]{1,7}+(?:(?:[,;] ?|[ \t])[0-9]{1,7}+)++(?(1)\])"
# GAP and Sage print generators as [ (1,2), (3,4) ], and Python prints the cycles of
# one permutation as [(1, 2), (3, 4)].
_GENERATORS = r"\s*+[\[(]\s*+\((?:\d++(?:,\d++)++)?\),\s*+\("
# Julia, for one, prints a line such as "4-element Vector{Int64}:" above the values.
# A prompt such as "Out[1]:" ends in a colon too, but is read.
_HEADER = rf"(?!{ASSIGNMENT})\s*+.*:[ \t\r]*+\n"
_FOR_A_LINE = 'if it is one-line notation, give notation="line"'


class _Range(NamedTuple):
    """The smallest value and the size, where they are known."""

    base: int | None
    n: int | None


class AmbiguousText(ValueError):
    """A text that gives one permutation as one-line notation, and another as cycles.

    Attributes:
        readings: The one-line values under each notation, `"line"` and `"cycles"`.

    Examples:
        >>> from permfam import Permutation
        >>> try:
        ...     Permutation("(3, 1, 2)")
        ... except AmbiguousText as error:
        ...     print(error.readings)
        {'line': (3, 1, 2), 'cycles': (2, 3, 1)}
    """

    def __init__(self, message: str, readings: Mapping[str, _Values] | None = None):
        super().__init__(message)
        self.readings = dict(readings or {})


def _warn_caller(message: str) -> None:
    """Issue a warning that points at the user's own line."""
    import warnings

    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("permfam."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)


def read_permutation(
    text: str,
    notation: str | None = None,
    base: int | None = None,
    n: int | None = None,
    warn: _Warn = _warn_caller,
) -> _Values:
    """Return the one-line values, counted from 1, that a text stands for.

    Some texts have two readings, and a release has promised one of them. Such a text
    gives that one, and `warn` is told of the other.
    """
    if notation is not None and not isinstance(notation, str):
        raise TypeError(f"notation must be a str, not {type(notation).__name__}")
    if notation not in (None, "line", "cycles"):
        raise ValueError(f'notation must be "line" or "cycles", not {shown(notation)}')
    if base is not None:
        base = integer(base, "base", least=0, most=1)
    if n is not None:
        n = size(n)
    if not isinstance(text, str):
        raise TypeError(f"text must be a str, not {type(text).__name__}")
    check_length(text)
    if notation != "cycles" and re.fullmatch(_PLAIN_LINE, text):
        words = text.strip("[]").replace(",", " ").replace(";", " ").split()
        values = one_line(list(map(int, words)), base)
    else:
        try:
            values = _read_wrapped(text, notation, _Range(base, n), warn)
        except ValueError as error:
            if not re.match(_HEADER, text):
                raise
            advice = "the first line seems to be a header, so leave it out"
            raise ValueError(f"{error}; {advice}") from None
    if n is not None and len(values) != n:
        raise ValueError(
            f"this has {len(values):,} values, and n = {n:,} was asked; only cycles "
            "may leave values out"
        )
    return values


def _read_wrapped(
    text: str, notation: str | None, asked: _Range, warn: _Warn
) -> _Values:
    """Read what an assignment or a call holds. What was asked overrides the call."""
    inside = unwrap(text)
    if inside.cycles_of and notation == "line":
        inside = _call_as_line(inside)
    base = inside.base if asked.base is None else asked.base
    n = inside.n if asked.n is None else asked.n
    values = _read(text, inside, notation, _Range(base, n), warn)
    if inside.n is not None and inside.notation == "line":
        return _padded(values, inside.n)
    return values


def _call_as_line(inside: Inside) -> Inside:
    """Permutation(2, 3, 1) is SymPy's cycle, but other packages print a line so."""
    words = inside.tokens.words[inside.span.start : inside.span.stop]
    only_values = words.count("(") == 1 and "0" not in words and inside.n is None
    if not only_values:
        raise ValueError(f'{inside.cycles_of} cannot be read with notation="line"')
    return Inside(inside.tokens, inside.span, "line", base=1)


def _padded(values: _Values, n: int) -> _Values:
    if len(values) > n:
        raise ValueError(f"this has {len(values):,} values, and size={n:,}")
    return (*values, *range(len(values) + 1, n + 1))


def _read(
    text: str, inside: Inside, asked: str | None, counted: _Range, warn: _Warn
) -> _Values:
    tokens, span, notation = inside.tokens, inside.span, asked or inside.notation
    groups = _groups(tokens, span)
    brackets = {tokens.words[group.start - 1] for group in groups if group != span}

    if len(groups) > 1 or (notation == "cycles" and brackets):
        if notation != "cycles" and brackets != {"("}:
            raise ValueError(
                f"{quote(text)} holds several lists; to read them as cycles, use round "
                'brackets or notation="cycles"'
            )
        if "/" in tokens.words and len(groups) > 1:
            raise ValueError(f"{quote(text)} is a product, and products are not read")
        if inside.cycles_of:
            cycles = [tokens.numbers(group) for group in groups]
            if not asked and _may_be_a_line(cycles, inside):
                warn(f"read as SymPy's cycle, which counts from 0; {_FOR_A_LINE}")
            return _cycles(cycles, counted)
        _check_is_no_list(text, tokens)
        values = _several_groups(tokens, groups, notation, counted)
        if not asked and re.match(_GENERATORS, tokens.plain):
            warn(
                "read as the cycles of one permutation, but it may be a list of "
                'several; notation="cycles" says that it is one'
            )
        return values
    (group,) = groups
    if rows := two_rows(tokens, group):
        return from_two_rows(*rows, counted.base)
    if notation == "cycles":
        return _cycles([tokens.row(group)], counted)
    if notation is None:
        if brackets == {"("}:
            return _one_round_group(tokens, group, counted)
        if inside.round_matrix and not brackets and group:
            return _one_row_matrix(tokens, group, counted, warn)
        if brackets and group == span[2:-2] and brackets == {tokens.words[span.start]}:
            return _list_in_a_list(tokens.row(group), counted)
    return one_line(tokens.row(group), counted.base)


def _may_be_a_line(cycles: list[list[int]], inside: Inside) -> bool:
    """SymPy prints a cycle from its least value, so it did not print (2, 3, 1)."""
    if len(cycles) != 1 or inside.tokens.words[2] in BRACKETS or inside.n is not None:
        return False
    return cycles[0][:1] > [1] and is_permutation(cycles[0], 1)


def _check_is_no_list(text: str, tokens: Tokens) -> None:
    """Commas between only some of the cycles part one permutation from the next."""
    plain = tokens.plain
    if re.search(r"\)\s*+[,;]\s*+\(", plain) and re.search(r"\)\s*+\(", plain):
        raise ValueError(
            f"{quote(text)} is a list of several permutations; give one at a time"
        )


def _one_row_matrix(
    tokens: Tokens, row: range, counted: _Range, warn: _Warn
) -> _Values:
    try:
        return _one_round_group(tokens, row, counted)
    except AmbiguousText as error:
        line, cycle = error.readings["line"], error.readings["cycles"]
    warn(
        "a matrix of one row is read as one-line notation, but it may be a cycle; "
        f'notation="line" gives {brief(line)}, and notation="cycles" gives '
        f"{brief(cycle)}"
    )
    return line


def _groups(tokens: Tokens, span: range) -> list[range]:
    """Return the insides of the bracketed groups, or the span if it has no brackets.

    One pair of brackets may enclose all the groups.
    """
    words = tokens.words
    marks = [index for index in span if words[index] in BRACKETS]
    if not marks:
        return [span]
    if words[span[0]] in CLOSER and words[span[1]] in CLOSER:
        marks, span = marks[1:-1], span[1:-1]
    groups, expected = [], span.start
    for start, stop in zip(marks[::2], marks[1::2], strict=False):
        if start != expected:
            break
        if words[stop] in CLOSER:
            raise tokens.unreadable(stop, "a permutation has no nested brackets")
        groups.append(range(start + 1, stop))
        expected = stop + 1
    if expected != span.stop:
        raise tokens.unreadable(expected, "it stands outside the brackets")
    return groups


def _cycles(cycles: Sequence[Sequence[int]], counted: _Range) -> _Values:
    base, n = counted
    if base is None:
        base = 0 if any(0 in cycle for cycle in cycles) else 1
    return from_cycles(cycles, base, n)


def _one_round_group(tokens: Tokens, group: range, counted: _Range) -> _Values:
    row, base = tokens.row(group), counted.base
    if len(set(row)) < len(row) and not _is_sympy_identity(tokens, [group], base):
        return one_line(row, base)  # neither reading holds, and this one says why
    cycle = _several_groups(tokens, [group], "cycles", counted)
    if len(cycle) != len(row):
        return cycle
    return _either(one_line(row, base), cycle, "it can be one-line notation or a cycle")


def _list_in_a_list(row: list[int], counted: _Range) -> _Values:
    """[[2, 3, 1]] is a list of cycles in Maple, and a list of lines in JSON."""
    try:
        line = one_line(row, counted.base)
    except ValueError as error:
        raise ValueError(f'{error}; for a cycle, use notation="cycles"') from None
    cycle = _cycles([row], counted)
    if len(cycle) != len(line):
        return cycle
    return _either(line, cycle, "it can be a list of one line or of one cycle")


def _is_sympy_identity(tokens: Tokens, groups: list[range], base: int | None) -> bool:
    """SymPy prints the identity on 0…12 as (12), which is no cycle (1 2)."""
    if base != 0 or len(groups) != 1 or len(groups[0]) != 1:
        return False
    digits = tokens.digits(groups[0][0])
    if len(digits) > 2 and len(set(digits)) == len(digits) and digits[0] != "0":
        raise tokens.unreadable(
            groups[0][0],
            "for a cycle, separate its values; for the identity, write it in one line",
        )
    return digits[0] != "0"


def _several_groups(
    tokens: Tokens, groups: list[range], notation: str | None, counted: _Range
) -> _Values:
    base = counted.base
    single_digits = run_together(tokens.words) and not _is_sympy_identity(
        tokens, groups, base
    )
    cycles = [
        tokens.row(group) if single_digits else tokens.numbers(group)
        for group in groups
    ]
    singles = [cycle[0] for cycle in cycles if len(cycle) == 1]
    if notation == "line":
        if len(singles) < len(cycles):
            raise ValueError(
                'several groups in brackets are cycles, and notation="line" was asked'
            )
        return one_line(singles, base)
    values = _cycles(cycles, counted)
    if notation is None and len(singles) == len(cycles) == len(values):
        return _either(
            one_line(singles, base),
            values,
            "single numbers in brackets, out of order, are how Permuta prints "
            "one-line notation",
        )
    return values


def _either(line: _Values, cycles: _Values, why: str) -> _Values:
    """Return the permutation if the two readings agree."""
    if line == cycles:
        return line
    raise AmbiguousText(
        f'ambiguous: {why}; notation="line" gives {brief(line)}, and '
        f'notation="cycles" gives {brief(cycles)}',
        {"line": line, "cycles": cycles},
    )
