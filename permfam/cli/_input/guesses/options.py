"""The last resort: when a file cannot be read as it stands, try the options.

A mistake in the data must not be explained away. So an option is taken only if what it
leaves out cannot be data: an index that counts the rows, or the columns' numbers.
"""

import re
from collections.abc import Callable, Iterator
from itertools import count, takewhile
from typing import NamedTuple

from permfam.cli._input import json
from permfam.cli._input.entry import Ahead, Entry, ignore
from permfam.cli._input.guesses.header import first_word, starts_with_a_word
from permfam.cli._input.reader import Reader
from permfam.cli._input.reading import LONG, Reading
from permfam.cli._input.table import cells, delimiter_of
from permfam.notation import AmbiguousText

_Steps = Callable[[Reading], Iterator[Entry]]

_COLUMN_LABEL = "[,"  # as in R's [,1], which would read as the permutation 1


class _Trial(NamedTuple):
    """What some options make of the first rows."""

    good: int
    faults: list[str]
    ambiguities: tuple[str, ...] = ()
    """The faults in parts of a line that --notation would settle."""

    @property
    def works(self) -> bool:
        return self.good > 0 and not self.faults

    @property
    def mostly_fails(self) -> bool:
        return len(self.faults) > self.good


def try_options(reading: Reading, steps: _Steps) -> None:
    """If the rows cannot be read so, the options are tried."""
    if not _is_in_doubt(reading):
        return
    reader = reading.reader
    sample = [entry for entry in reading.sample() if len(entry.text) < LONG]
    as_it_stands = _trial(sample, reader, steps)
    if not as_it_stands.faults:
        return
    if as_it_stands.ambiguities and json.items(sample[0]):
        raise _refusal(as_it_stands.ambiguities[0], "the list needs --notation")

    flags, unindexed, rows = "--column 2-", reader._replace(column="2-"), sample
    if reader.header is None and _numbers_the_columns(sample):
        flags, unindexed = f"--header {flags}", unindexed._replace(header=True)
        rows = sample[1:]
    rows = [entry for entry in rows if not _is_a_title(entry)]
    without_index = _trial(sample, unindexed, steps)

    working: dict[str, Reader] = {}
    if _count_up([_first_cell(entry) for entry in rows]):
        is_better = as_it_stands.mostly_fails and without_index.good > len(rows) / 2
        if without_index.works or is_better:
            working[flags] = unindexed
    if as_it_stands.mostly_fails and _may_be_wrapped(rows):
        whole = reader._replace(whole=True)
        if _trial(_all_rows(reading), whole, steps).works:
            working["--whole"] = whole

    advice = ""
    if len(working) == 1:
        ((flags, reading.reader),) = working.items()
        reading.note(f"read with {flags}, since the lines cannot be read as they stand")
    elif working:
        advice = f"choose between {' and '.join(working)}"
    elif as_it_stands.mostly_fails and len(rows) > 1:
        if without_index.works:
            advice = f"{flags} would leave out the first of each row"
        elif as_it_stands.good and _count_up([row.text.split()[0] for row in rows]):
            advice = (  # The few rows that can be read do so only by chance.
                "the rows seem to start with their index; part it from the values by "
                "a tab, and choose them with --column"
            )
        elif _has_a_title_again(sample, rows):
            advice = "the rows seem to be printed in parts; print each on one line"
    if advice:
        raise _refusal(as_it_stands.faults[0], advice)


def _refusal(fault: str, advice: str) -> ValueError:
    return ValueError(f"{fault}. Nothing is converted: {advice}")


def _is_a_title(entry: Entry) -> bool:
    return starts_with_a_word(entry) or entry.text.lstrip().startswith(_COLUMN_LABEL)


def _has_a_title_again(sample: list[Entry], rows: list[Entry]) -> bool:
    """Tell whether a title above the rows comes again, but for its numbers."""
    above: set[str] = set()
    below: set[str] = set()
    for title in filter(_is_a_title, sample):
        side = above if title.line < rows[0].line else below
        side.add(re.sub(r"\d", "", first_word(title)))
    return not above.isdisjoint(below)


def _is_in_doubt(reading: Reading) -> bool:
    """Judge by the first line alone, so that an ordinary file is not held back."""
    reader, first = reading.reader, reading.rows.peek()
    is_told = reader.column or reader.whole or reader.source != "permutation"
    if not first or is_told or reading.typed:
        return False
    if len(first.text) >= LONG or json.is_object(first.text):
        return False
    # An index of 0 before the values 1, …, n leaves them a permutation.
    reads_by_chance = first.text.lstrip().startswith(("0", _COLUMN_LABEL))
    return reads_by_chance or not reader.reads(first.text)


def _trial(rows: list[Entry], reader: Reader, steps: _Steps) -> _Trial:
    try:
        found = list(steps(Reading(Ahead(rows), reader, ignore)))
    except ValueError as error:
        return _Trial(0, [str(error)])
    faults, ambiguities = [], []
    for entry in found:
        try:
            if entry.fault:
                raise ValueError(entry.fault)
            reader.of(entry).read(entry.text)
        except ValueError as error:
            faults.append(f"line {entry.line}: {error}")
            if isinstance(error, AmbiguousText) and entry.excerpt:
                ambiguities.append(faults[-1])
    return _Trial(len(found) - len(faults), faults, tuple(ambiguities))


def _all_rows(reading: Reading) -> list[Entry]:
    return list(filter(None, takewhile(bool, map(reading.rows.peek, count()))))


def _first_cell(entry: Entry) -> str:
    return "".join(cells(entry.text, delimiter_of(entry.text))[:1])


def _count_up(labels: list[str]) -> bool:
    """Tell whether labels such as 0, 0: or [1,] count from 0 or from 1."""
    if not labels:
        return False
    if len(labels) == 1 and not re.fullmatch(r"\W+\d\W+|\d:", labels[0]):
        return False  # one bare number is more likely a value
    numbers = [re.sub(r"^\W+|\W+$", "", label) for label in labels]
    return any(numbers == [str(k + i) for i in range(len(labels))] for k in (0, 1))


def _numbers_the_columns(sample: list[Entry]) -> bool:
    """Tell whether the first line counts the columns, and leaves out the index."""
    if len(sample) < 2:
        return False
    labels = sample[0].text.split()
    return len(labels) + 1 == len(sample[1].text.split()) and _count_up(labels)


def _may_be_wrapped(rows: list[Entry]) -> bool:
    """The pieces of one permutation share no value. A column has a guess of its own."""
    numbers = [number for entry in rows for number in re.findall(r"\d+", entry.text)]
    return len(set(numbers)) == len(numbers) > len(rows) > 1
