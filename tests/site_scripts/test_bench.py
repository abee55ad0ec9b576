"""The benchmark at toy sizes: both sides do what their row says. Nothing is timed."""

import gc
from itertools import count
from types import SimpleNamespace

import pytest
from sympy.functions.combinatorial.numbers import stirling

from permfam import Bags, Permutation, Registry, direct_steps
from site_scripts.bench import __main__ as bench
from site_scripts.bench import jobs, line, package, table, timing
from site_scripts.bench.shapes import SHAPES

N = 60
VALUES = jobs.shuffled(N)


def literal_families(values):
    *_, last = direct_steps(values)
    return list(last.registry)


def test_the_registry_is_timed_from_a_list_to_its_families_and_back():
    there, back = jobs.to_registry(N), jobs.from_registry(N)
    assert there.ours() == literal_families(VALUES)
    assert back.ours() == VALUES != sorted(VALUES)
    assert there.baseline() == back.baseline() == list(range(1, N + 1))


@pytest.mark.parametrize("shape", SHAPES.values(), ids=SHAPES)
def test_a_shape_is_timed_against_a_random_permutation(shape):
    there, back = jobs.to_registry(N, shape), jobs.from_registry(N, shape)
    assert there.ours() == literal_families(shape(N))
    assert there.baseline() == literal_families(VALUES)
    assert (back.ours(), back.baseline()) == (shape(N), VALUES)


def test_the_forest_and_the_bags_give_every_family_and_then_the_list():
    families, values = jobs.forest(N).ours()
    assert (set(families), values) == (set(literal_families(VALUES)), VALUES)
    families, values = jobs.bags(N).ours()
    levels = Bags.from_permutation(VALUES).levels()
    assert (len(families), values) == (sum(map(len, levels)), VALUES)
    assert set(families) > set(Registry.from_permutation(VALUES).stripped())


@pytest.mark.parametrize(
    "job", [jobs.cycles_against_permuta, jobs.cycles_against_sympy]
)
def test_the_peers_find_the_same_cycles(job):
    pair = job(N)
    theirs = [[value + 1 for value in cycle] for cycle in pair.baseline()]
    assert Permutation.from_cycles(theirs).cycles() == pair.ours()
    assert len(theirs) == len(pair.ours())


def test_every_registry_and_every_cycle_is_looked_at():
    pair = jobs.every_registry(5)
    assert pair.ours() == sum(len(literal_families(p)) for p in Permutation.all(5))
    assert pair.baseline() == stirling(6, 2, kind=1)


def test_the_bare_recurrences_give_the_packages_numbers():
    row, sets = jobs.eulerian_row(5), jobs.count(N)
    assert row.ours() == row.baseline() == [1, 26, 66, 26, 1]
    assert sets.ours() == sets.baseline() > 1
    sample = jobs.first_sample(N).ours()
    assert (sample.ascent_values(), sample.descent_values()) == jobs.prescribed_sets(N)


def test_each_import_is_a_process_of_its_own():
    pair = jobs.importing(0)
    assert pair.ours().args[1:] == ["-c", "import permfam"]
    assert pair.baseline().args[1:] == ["-c", "import permuta"]


def test_memory_is_the_peak_and_not_what_is_left():
    def job(n):
        return timing.Pair(lambda: len(bytes(8 * n)), None)

    assert 8 <= jobs.bytes_a_value(job, 10**6) < 9


def test_rounds_alternate_and_ratios_pair_up_within_them():
    ticks = count(1)
    trials = {"ours": lambda: next(ticks), "baseline": lambda: next(ticks)}
    paired = timing.Paired(**timing.interleaved(trials, 3))
    assert paired == ([1, 4, 5], [2, 3, 6])
    assert paired.ratio == 5 / 6
    assert table.ratio(paired) == "**0.83** <small>0.50–1.3</small>"


def test_a_short_job_is_repeated_with_the_garbage_collector_on():
    calls = []
    clock = count(step=2).__next__
    assert timing.seconds(lambda: calls.append(gc.isenabled()), clock, 5) == 2
    assert calls == [True] * 3


@pytest.mark.parametrize("name", sorted(package.ROWS.keys() - {"import"}))
def test_every_row_gives_a_line_of_the_table(name, monkeypatch):
    monkeypatch.setattr(timing, "seconds", lambda job, *_: job() and 0.25)
    for row in package.ROWS[name]:
        cells = row._replace(size=6, tenth=4).measure(rounds=1).split("|")[1:-1]
        assert len(cells) == len(package.HEAD)
        assert "n&nbsp;=&nbsp;6" in cells[0]
        assert row.weighs or cells[2] == " **1.0** <small>1.0–1.0</small> "


def test_a_missed_goal_is_marked():
    assert table.Goal(20, 5).cells(7.9) == ["✓&nbsp;20", "✗&nbsp;5"]
    assert table.Goal(aim=1).cells(1) == ["", "✓&nbsp;1"]


def test_connections_share_one_slow_line(tmp_path, monkeypatch):
    waits = []
    clock = SimpleNamespace(perf_counter=lambda: 0, sleep=waits.append)
    monkeypatch.setattr(line, "time", clock)
    with line.MeteredSite(tmp_path) as site:
        site.bits_a_second = 8 * line.PACKET
        content = bytes(2 * line.PACKET)
        first, second = site.transmit(content), site.transmit(content)
        assert b"".join(map(next, [first, second, first, second])) == 2 * content
    assert (waits, site.sent) == ([1, 2, 3, 4], 4 * line.PACKET)


@pytest.fixture
def page(tmp_path, monkeypatch):
    """A copy of the Performance page, and a benchmark that measures nothing."""
    copy = tmp_path / "performance.md"
    copy.write_bytes(bench.PAGE.read_bytes())
    monkeypatch.setattr(bench, "PAGE", copy)
    parts = {part: f"New {part}." for part in bench.PARTS}
    monkeypatch.setattr(bench, "measure", lambda names: parts)
    return copy


def test_only_a_whole_run_rewrites_the_page(page):
    before = page.read_text("utf-8")
    bench.main(["cycles", "drag"])
    assert page.read_text("utf-8") == before
    bench.main([])
    after = page.read_text("utf-8")
    assert all(f"\n\nNew {part}.\n\n" in after for part in bench.PARTS)
    blank = dict.fromkeys(bench.PARTS, "")
    assert table.filled(after, blank) == table.filled(before, blank)


def test_an_unknown_row_or_a_page_without_its_marks_is_refused(page, capsys):
    with pytest.raises(SystemExit):
        bench.main(["cycle"])
    assert "there is no row 'cycle'; the rows are registry" in capsys.readouterr().err
    page.write_text("# Performance")
    with pytest.raises(ValueError, match="no <!-- bench: package -->"):
        bench.main([])
