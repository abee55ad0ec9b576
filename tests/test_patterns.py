"""Patterns, symmetries, products and written cycles."""

from itertools import combinations, product

import pytest
from hypothesis import given

from permfam import Permutation
from tests.support import permutations

SHORT = [q for k in range(5) for q in Permutation.all(k)]


def patterns_in(p, k):
    return {Permutation.pattern_of(values) for values in combinations(p, k)}


@pytest.mark.parametrize("n", range(7))
def test_a_pattern_is_contained_when_some_values_show_it(n):
    for p in Permutation.all(n):
        shown = set().union(*(patterns_in(p, k) for k in range(5)))
        assert {q for q in SHORT if p.contains(q)} == shown


@given(permutations(11), permutations(7))
def test_in_contains_and_avoids_agree_on_longer_patterns(p, q):
    shown = q in patterns_in(p, len(q))
    assert (p.contains(q), q in p, not p.avoids(q)) == (shown, shown, shown)
    assert Permutation.pattern_of(p[::2]) in p


def test_in_still_finds_a_value_and_reads_any_permutation_as_a_pattern():
    p = Permutation("3142")
    assert all(x in p for x in (4, 4.0, "231", [2, 3, 1], (1, 2, 0)))
    assert not any(x in p for x in (5, None, "123", "no", [7, 7]))


def test_every_pattern_must_be_avoided():
    p = Permutation("3142")
    assert (p.avoids(), p.avoids("123", "321"), p.avoids("123", "231")) == (
        True,
        True,
        False,
    )


@pytest.mark.parametrize(("q", "most"), [("1324", 532), ("13254", 158)])
def test_a_search_past_the_limit_is_refused_before_any_starts(q, most):
    assert Permutation.random(most, seed=1).contains(q)
    with pytest.raises(ValueError, match=r"limit, which is C\(n, k − 1\) ≤ 25,000,000"):
        Permutation.random(most + 1, seed=1).avoids("12", q)


def test_short_and_monotone_patterns_have_no_limit():
    p = Permutation(range(20_000))
    assert [str(q) for q in Permutation.all(3) if q in p] == ["1 2 3"]
    assert p.contains(range(500))
    assert p.avoids("54321")
    with pytest.raises(ValueError, match="n ≤ 10,000"):
        p.contains([1, 0, *range(2, 19_999)])


def test_compose_applies_its_argument_first():
    for p, q in product(Permutation.all(4), repeat=2):
        assert list(p.compose(q)) == [p(q(i)) for i in range(1, 5)]
    with pytest.raises(ValueError, match="have 2 and 3 values"):
        Permutation("21").compose("123")


def test_a_list_of_patterns_is_told_how_to_be_given():
    p, patterns = Permutation("3142"), [Permutation("231"), Permutation("12")]
    with pytest.raises(TypeError, match=r"avoids\(\*patterns\)"):
        p.avoids(patterns)
    with pytest.raises(TypeError, match=r"must be an integer[^;]*$"):
        p.contains(patterns)


def test_a_product_names_compose():
    with pytest.raises(TypeError, match=r"p\.compose\(q\) applies q first"):
        Permutation("21") * Permutation("12")


@given(permutations())
def test_reverse_and_complement_are_products_with_the_falling_permutation(p):
    falling = Permutation(range(len(p), 0, -1))
    assert (p.reverse(), p.complement()) == (p.compose(falling), falling.compose(p))


@given(permutations(30))
def test_written_cycles_are_read_back(p):
    for text in (p.cycle_text(), p.cycle_latex()):
        assert Permutation.parse(text, notation="cycles") == p
