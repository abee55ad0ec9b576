"""The package's table: which jobs it has, at what size, and their goals."""

from collections.abc import Callable, Collection, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from typing import NamedTuple

from site_scripts.bench import jobs
from site_scripts.bench.shapes import SHAPES
from site_scripts.bench.table import Goal, line, number, ratio, times
from site_scripts.bench.timing import Pair

HEAD = ("work / baseline", "times", "ratio", "at a tenth", "must", "aim")
ROUNDS = 5


class Row(NamedTuple):
    """One job. `{n}` in `work` stands for its size."""

    work: str
    job: Callable[[int], Pair]
    size: int
    goal: Goal
    tenth: int | None = None
    """The smaller size, if it is not a tenth of `size`. 0 stands for none."""
    weighs: bool = False
    """Whether the figure is memory, not time."""

    def measure(self, rounds: int = ROUNDS) -> str:
        """Return the row's line of the table."""
        tenth = self.size // 10 if self.tenth is None else self.tenth
        work = self.work.format(n=f"n&nbsp;=&nbsp;{self.size:,}")
        if self.weighs:
            small, peak = (jobs.bytes_a_value(self.job, n) for n in (tenth, self.size))
            cells = "", f"**{number(peak)}**", number(small)
            return line(work, *cells, *self.goal.cells(peak))
        at_a_tenth = number(self.job(tenth).timed(rounds).ratio) if tenth else ""
        paired = self.job(self.size).timed(rounds)
        cells = times(paired), ratio(paired), at_a_tenth
        return line(work, *cells, *self.goal.cells(paired.ratio))


MILLION = 10**6
DIRECTIONS = {"to registry": jobs.to_registry, "from registry": jobs.from_registry}

ROWS = {
    "registry": [
        Row(f"Permutation {way}, {{n}} / `sorted`", job, MILLION, Goal(20, 5))
        for way, job in DIRECTIONS.items()
    ],
    "forest": [
        Row("Forest and back, {n} / `sorted`", jobs.forest, MILLION, Goal(40, 10))
    ],
    "bags": [Row("Bags and back, {n} / `sorted`", jobs.bags, MILLION, Goal(40, 10))],
    "shapes": [
        Row(
            f"{name.capitalize()}, {way}, {{n}} / random",
            partial(job, shape=shape),
            300_000,
            Goal(3, 1),
        )
        for name, shape in SHAPES.items()
        for way, job in DIRECTIONS.items()
    ],
    "memory": [
        Row(
            f"Peak bytes a value, {way}, {{n}}",
            job,
            MILLION,
            Goal(250, 100),
            weighs=True,
        )
        for way, job in DIRECTIONS.items()
    ],
    "cycles": [
        Row(f"Cycles, {{n}} / {peer}", job, 100_000, Goal(1, 0.33))
        for peer, job in {
            "Permuta": jobs.cycles_against_permuta,
            "SymPy": jobs.cycles_against_sympy,
        }.items()
    ],
    "every-registry": [
        Row(
            "Every registry, {n} / Permuta's cycles",
            jobs.every_registry,
            8,
            Goal(4, 1),
            tenth=7,
        )
    ],
    "eulerian": [
        Row("Eulerian row, {n} / bare recurrence", jobs.eulerian_row, 500, Goal(2, 1))
    ],
    "prescribed": [
        Row(f"Prescribed sets, {what}, {{n}} / bare recurrence", job, 1000, Goal(must))
        for what, job, must in [
            ("count", jobs.count, 3),
            ("first sample", jobs.first_sample, 10),
        ]
    ],
    "import": [
        Row("`import permfam` / `import permuta`", jobs.importing, 0, Goal(0.25, 0.1))
    ],
}


def measure(names: Collection[str]) -> Iterator[str]:
    """Yield the lines of these rows. Each has a new process, and so a clean heap."""
    for row in (row for name in ROWS if name in names for row in ROWS[name]):
        with ProcessPoolExecutor(1, get_context("spawn")) as process:
            yield process.submit(row.measure).result()
