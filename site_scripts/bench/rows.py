"""A row of the benchmark: what it found, and for the package how it is measured."""

from collections.abc import Callable
from statistics import median
from typing import NamedTuple

from site_scripts.bench.timing import Pair, Paired

ROUNDS = 5


class Goal(NamedTuple):
    """The most that a figure may be, and what it would ideally be."""

    must: float | None = None
    aim: float | None = None


class Result(NamedTuple):
    """One line of a table. A lower figure is better."""

    work: str
    figure: float
    goal: Goal = Goal()
    seconds: tuple[float, ...] = ()
    """The work's time, and its baseline's if it has one."""
    spread: tuple[float, ...] = ()
    """The figure of each round."""
    at_a_tenth: float | None = None
    key: str = ""
    """The name by which the README quotes the figure."""
    published: bool = True
    """Whether the Performance page shows it. The terminal shows every row."""


def compared(work: str, paired: Paired, goal: Goal, key: str = "") -> Result:
    """Return the median ratio of a job's time to its baseline's."""
    seconds = median(paired.ours), median(paired.baseline)
    return Result(work, paired.ratio, goal, seconds, tuple(paired.ratios), key=key)


def sized(work: str, n: int) -> str:
    return work.format(n=f"n&nbsp;=&nbsp;{n:,}")


class Row(NamedTuple):
    """A job of the package, timed beside its baseline. `{n}` in `work` is its size."""

    work: str
    job: Callable[[int], Pair]
    size: int
    goal: Goal
    tenth: int | None = None
    """The smaller size, if it is not a tenth of `size`. 0 stands for none."""
    key: str = ""

    def measure(self) -> Result:
        tenth = self.size // 10 if self.tenth is None else self.tenth
        small = self.job(tenth).timed(ROUNDS).ratio if tenth else None
        paired = self.job(self.size).timed(ROUNDS)
        result = compared(sized(self.work, self.size), paired, self.goal, self.key)
        return result._replace(at_a_tenth=small)
