"""The lines of the benchmark's tables, and their place in the Performance page."""

import re
from collections.abc import Iterable, Mapping
from statistics import median
from typing import NamedTuple

from site_scripts.bench.timing import Paired


class Goal(NamedTuple):
    """The most that a figure may be, and what it would ideally be."""

    must: float | None = None
    aim: float | None = None

    def cells(self, figure: float) -> list[str]:
        return [
            "" if limit is None else f"{'✓' if figure <= limit else '✗'}&nbsp;{limit:g}"
            for limit in self
        ]


def number(x: float) -> str:
    """Write two significant digits, or all those before the point."""
    if not x:
        return "0"
    return f"{x:,.0f}" if x >= 9.95 else f"{x:#.2g}"


def duration(seconds: float) -> str:
    if seconds < 0.995:
        return f"{number(seconds * 1000)}&nbsp;ms"
    return f"{number(seconds)}&nbsp;s"


def ratio(paired: Paired) -> str:
    """Write the median ratio, and the range of all of them."""
    low, high = number(min(paired.ratios)), number(max(paired.ratios))
    return f"**{number(paired.ratio)}** <small>{low}–{high}</small>"


def times(paired: Paired) -> str:
    return f"{duration(median(paired.ours))} / {duration(median(paired.baseline))}"


def line(*cells: str) -> str:
    return f"| {' | '.join(cells)} |"


def table(head: Iterable[str], lines: Iterable[str]) -> str:
    """Return a Markdown table, with all columns but the first set to the right."""
    first, *others = head
    rule = line("---", *["---:"] * len(others))
    return "\n".join([line(first, *others), rule, *lines])


def filled(page: str, parts: Mapping[str, str]) -> str:
    """Put each part between `<!-- bench: name -->` and the next `<!-- end -->`."""
    for name, text in parts.items():
        start, end = f"<!-- bench: {name} -->", "<!-- end -->"
        found = re.search(f"{start}.*?{end}", page, re.S)
        if not found:
            raise ValueError(f"the page has no {start} followed by {end}")
        page = page.replace(found[0], f"{start}\n\n{text}\n\n{end}")
    return page
