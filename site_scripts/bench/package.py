"""The package's rows: which jobs there are, at what size, and their goals."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from site_scripts.bench import jobs
from site_scripts.bench.rows import ROUNDS, Goal, Result, Row, compared, sized
from site_scripts.bench.shapes import SHAPES

MILLION = 10**6
DIRECTIONS = {"to registry": jobs.to_registry, "from registry": jobs.from_registry}


class Shapes(NamedTuple):
    """The worst of the hard shapes, in either direction."""

    size: int

    def measure(self) -> Result:
        ratios = {
            (job, name): job(self.size, shape).timed(1).ratio
            for name, shape in SHAPES.items()
            for job in DIRECTIONS.values()
        }
        job, name = max(ratios, key=lambda trial: ratios[trial])
        # The largest of many noisy ratios owes something to luck, so time it again.
        work = f"The worst of {len(SHAPES)} hard shapes ({name}), {{n}} / random"
        paired = job(self.size, SHAPES[name]).timed(ROUNDS)
        return compared(sized(work, self.size), paired, Goal(3, 1))


class Memory(NamedTuple):
    """The higher of the two directions' peaks."""

    size: int

    def measure(self) -> Result:
        peak = max(jobs.bytes_a_value(job, self.size) for job in DIRECTIONS.values())
        work = sized("Peak bytes a value, to or from registry, {n}", self.size)
        return Result(work, peak, Goal(250, 100), key="memory")


ROWS: Mapping[str, Sequence[Row | Shapes | Memory]] = {
    "registry": [
        Row(f"Permutation {way}, {{n}} / `sorted`", job, MILLION, Goal(20, 5), key=way)
        for way, job in DIRECTIONS.items()
    ],
    "forest": [
        Row("Forest and back, {n} / `sorted`", jobs.forest, MILLION, Goal(40, 10))
    ],
    "bags": [Row("Bags and back, {n} / `sorted`", jobs.bags, MILLION, Goal(15, 10))],
    "shapes": [Shapes(300_000)],
    "memory": [Memory(MILLION)],
    "cycles": [
        Row(
            "Cycles, {n} / Permuta", jobs.cycles_against_permuta, 100_000, Goal(1, 0.33)
        )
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
            ("count", jobs.count, 0.75),
            ("first sample", jobs.first_sample, 10),
        ]
    ],
    "import": [
        Row("`import permfam` / `import permuta`", jobs.importing, 0, Goal(0.25, 0.1))
    ],
}
