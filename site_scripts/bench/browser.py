"""The site's tables: its own rows, and the make-ups of the standard library."""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from statistics import median, quantiles
from tempfile import TemporaryDirectory

from mkdocs.utils.yaml import yaml_load
from playwright.sync_api import sync_playwright

from site_scripts.bench import stock
from site_scripts.bench.line import MeteredSite
from site_scripts.bench.table import Goal, duration, line, number, ratio, times
from site_scripts.bench.timing import Paired, interleaved
from site_scripts.bench.visits import Reader
from site_scripts.build import pyodide
from site_scripts.build.cache import ROOT

HEAD = ("work / baseline", "times", "figure", "must", "aim")
LIBRARY_HEAD = ("standard library", "MB", "no limit", "ratio", "10 Mbit/s", "ratio")

SLOW = 10e6  # bits a second
ROUNDS = {None: 5, SLOW: 3}  # by speed; a slow line takes longer, and varies less
LATER_RUNS = 9
DRAGS, MOVES, WARM_UP = 5, 60, 10
PACE = {20: 2}  # frames, by n: 30 updates a second
FRAME = 1 / 60


@contextmanager
def reader(**environment: str) -> Iterator[Reader]:
    """Build and serve the site. The environment is the build's."""
    with (
        TemporaryDirectory() as folder,
        TemporaryDirectory() as pages,
        MeteredSite(Path(folder)) as site,
        sync_playwright() as playwright,
    ):
        reader = Reader(playwright, site)
        reader.build(Path(pages), **environment)
        stock.install(site.folder / "stock")
        site.compress_ahead()
        yield reader


def _race(
    reader: Reader, trials: dict[str, Callable[[], float]], speed: float | None
) -> dict[str, list[float]]:
    reader.site.bits_a_second = speed
    try:
        return interleaved(trials, ROUNDS[speed])
    finally:
        reader.site.bits_a_second = None


def _timed(work: str, paired: Paired, goal: Goal) -> str:
    return line(work, times(paired), ratio(paired), *goal.cells(paired.ratio))


def _figure(work: str, figure: float, goal: Goal, time: str = "") -> str:
    return line(work, time, f"**{number(figure)}**", *goal.cells(figure))


def runs(reader: Reader) -> Iterator[str]:
    def first() -> float:
        first, *others = reader.runs(1 + LATER_RUNS)
        later.append(median(others))
        return first

    later: list[float] = []
    trials = {"ours": first, "baseline": reader.stock_start}
    quick = Paired(**_race(reader, trials, None))
    yield _timed("First Run / stock start", quick, Goal(0.6, 0.25))
    yield _timed("Later Run / stock start", Paired(later, quick.baseline), Goal(0.03))
    slow = Paired(**_race(reader, trials, SLOW))
    yield _timed("First Run / stock start, at 10 Mbit/s", slow, Goal())


def chapters(reader: Reader) -> Iterator[str]:
    with open(ROOT / "mkdocs.yml", "rb") as file:
        sections = yaml_load(file)["nav"]
    [entries] = [section["Chapters"] for section in sections if "Chapters" in section]
    loads = {
        title: reader.load(source.replace(".md", "/"))
        for entry in entries
        for title, source in entry.items()
    }
    title = max(loads, key=lambda title: loads[title].sent)
    kilobytes = loads[title].sent / 1000
    yield _figure(f"Heaviest chapter ({title}), KB", kilobytes, Goal(300, 150))
    shift = max(load.layout_shift for load in loads.values())
    yield _figure("Largest layout shift of a chapter", shift, Goal(0))


def runtime(reader: Reader) -> Iterator[str]:
    first, again = reader.runtime()
    rest = (pyodide.distribution() / pyodide.SECOND).stat().st_size
    yield _figure("Runtime, MB", first / 1e6, Goal(7.5, 5))
    whole = (first + rest) / 1e6
    yield _figure("Runtime with the rest of the library, MB", whole, Goal(7.5))
    yield _figure("Fetched again after a reload, KB", again / 1000, Goal())


def drags(reader: Reader) -> Iterator[str]:
    for n in (20, 100):
        visits = [reader.drag(n, WARM_UP + MOVES) for _ in range(DRAGS)]
        updates = [delay for visit in visits for delay in visit.delays[WARM_UP:]]
        worst = quantiles(updates, n=20, method="inclusive")[-1]
        for name, time in ("median", median(updates)), ("95th percentile", worst):
            work = f"Drag, n&nbsp;=&nbsp;{n}, {name}, frames"
            yield _figure(work, time / FRAME, Goal(aim=1), duration(time))
        pace = median(visit.pace for visit in visits)
        work = f"Drag, n&nbsp;=&nbsp;{n}, frames between updates"
        yield _figure(work, pace / FRAME, Goal(PACE.get(n), 1), duration(pace))


def libraries(reader: Reader) -> Iterator[str]:
    """Give the stock loader each make-up in turn, so that nothing else differs."""
    trials: dict[str, Callable[[], float]] = {
        name: partial(reader.stock_start, name) for name in stock.LIBRARIES
    }
    races = [_race(reader, trials, speed) for speed in ROUNDS]
    for name in trials:
        file = reader.site.folder / "stock" / stock.library_file(name)
        cells = [number(file.stat().st_size / 1e6)]
        for race in races:
            paired = Paired(race[name], race[stock.STOCK])
            cells += duration(median(paired.ours)), f"**{number(paired.ratio)}**"
        yield line(name, *cells)


ROWS = {"run": runs, "chapter": chapters, "runtime": runtime, "drag": drags}


def measure(reader: Reader, names: Collection[str]) -> Iterator[str]:
    """Yield the lines of these rows."""
    for name, row in ROWS.items():
        if name in names:
            yield from row(reader)
