"""Large objects lose their labels, and larger ones show as text."""

from types import SimpleNamespace

import pytest

from permfam import (
    Bags,
    DecimalCode,
    Family,
    Forest,
    Permutation,
    Primitive,
    Registry,
    Step,
    counting,
    draw,
    generating_graph,
)
from permfam.drawing import frames
from tests.drawing.gallery import VIEWS
from tests.drawing.reading import Reading, check
from tests.support import SHAPES, SMALL

HUGE = 10**5000


def is_text(figure):
    return figure.description.startswith("As text: ")


def is_short_text(html):
    return html.startswith('<p class="pf-text">') and "…" in html and len(html) < 500


@pytest.mark.parametrize("view", VIEWS)
def test_labels_go_past_40_values(view):
    reading = check(draw(Permutation.random(41, seed=1), view))
    assert not reading.texts()
    assert len(reading.points()) == 41


@pytest.mark.parametrize("view", VIEWS)
def test_pictures_go_past_1000_values(view):
    deep = SHAPES["deep"]
    reading = Reading(draw(deep(1000), view))
    assert len(reading.root.findall("g[@data-value]")) >= 1000
    assert reading.frame.right - reading.frame.left < 1000
    assert check(draw(deep(1001), view)).texts()[0].startswith("2 4 6 8 10 ")


def test_other_objects_have_the_same_two_limits():
    for n in (40, 41, 1000, 1001):
        p = Permutation(range(n, 0, -1))
        q, bags = Primitive.from_permutation(p), Bags.from_permutation(p)
        node = Forest.from_permutation(p).nodes()[0]
        for x in (Family(p), q, q.pairing, Step(p), node, bags.outermost()[0]):
            figure = draw(x)
            assert is_text(figure) == (n > 1000)
            assert ("<text" in figure.svg()) == (n in (40, 1001))


@pytest.mark.parametrize(
    ("make", "limit"),
    [
        (lambda rows: counting.shifted_triangle(size=rows + 1, shift=0), 20),
        (lambda bars: counting.Histogram("h", "a" * bars, [1] * bars, [1] * bars), 300),
        (lambda n: counting.with_ascent_values(n, ascents={2}, descents={1}), 20),
        (generating_graph, 40),
    ],
)
def test_counts_have_the_limits_that_draw_states(make, limit):
    check(draw(make(limit)))
    assert not is_text(draw(make(limit)))
    assert is_text(draw(make(limit + 1)))


def test_a_million_values_show_as_their_first_few():
    p = Permutation(range(1, 1_000_001))
    assert is_short_text(p._repr_html_())
    for view in VIEWS:  # none converts it first
        assert draw(p, view).description.startswith("As text: 1 2 3 ")


@pytest.mark.parametrize("shape", ["deep", "one huge family", "all singlets"])
def test_large_forms_show_as_shortened_text(shape):
    p = Permutation(SHAPES[shape](5000))
    registry, forest, bags = (f.from_permutation(p) for f in (Registry, Forest, Bags))
    for x in (registry, forest, bags):
        assert is_short_text(x._repr_html_())
        assert f">{str(x)[:100]}" in x._repr_html_()
        assert is_text(draw(x, "decimal"))


def test_a_large_decimal_code_shows_as_shortened_text():
    code = DecimalCode.from_permutation(SHAPES["deep"](1002))
    assert is_short_text(code._repr_html_())


def test_the_plain_text_that_a_notebook_stores_is_short_too():
    written = []
    for p in (SMALL, Permutation(range(1, 100_000))):
        p._repr_pretty_(SimpleNamespace(text=written.append), False)
    assert written[0] == repr(SMALL)
    assert (len(written[1]), written[1][-1]) == (10_001, "…")


def test_huge_numbers_are_written_short():
    triangle = counting.Triangle("Huge", [[HUGE], [1, 2 * HUGE]])
    assert "2.000e+5000" in check(draw(triangle)).texts()
    total = counting.Sum("Huge", [counting.Term([(HUGE, 1)], "x", HUGE)])
    assert "Huge = 1.000e+5000" in check(draw(total)).texts()
    family = Family([HUGE, 1])
    assert "about 5,000 digits" in family._repr_html_()
    assert not check(draw(family)).texts()
    assert "about 5,000 digits" in frames(family)[0].sentence


def test_large_prescribed_sets_show_without_being_counted():
    n = 100_000  # far past the limit for counting
    sets = counting.with_ascent_values(n, ascents=range(2, n + 1), descents={1})
    assert is_short_text(sets._repr_html_())
