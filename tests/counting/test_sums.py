from math import comb, factorial, prod

import pytest

from permfam import counting
from tests.counting.brute import SIZES, bicoloured

GRID = [(reds, blues) for reds in range(8) for blues in range(8)]


def test_the_papers_sum_over_partitions():
    total = counting.shifted_sum(reds=3, blues=3, shift=-1)
    assert str(total) == "E(3,3) = 1 + 15 + 20 + 30 = 66"
    assert [(term.parts, term.formula) for term in total.terms] == [
        (((3, 3),), "6!/6! · 0!/1!"),
        (((2, 2), (1, 1)), "6!/(4! 2!) · 1!/(1! 1!)"),
        (((2, 1), (1, 2)), "6!/(3! 3!) · 1!/(1! 1!)"),
        (((1, 1), (1, 1), (1, 1)), "6!/(2! 2! 2!) · 2!/3!"),
    ]


def test_the_papers_sum_over_compositions():
    total = counting.binomial_sum(reds=3, blues=3, shift=-1)
    assert [term.value for term in total.terms] == [1, 5, 10, 10, 10, 30]
    assert total.terms[-1].formula == "C(5; 1, 2, 2)"
    last = counting.binomial_sum(reds=3, blues=3, shift=-3).terms[-1]
    assert str(last) == "(1,1) + (1,1) + (1,1): C(5, 1) · C(3, 1) · C(1; 1) = 15"


@pytest.mark.parametrize(("reds", "blues"), GRID)
def test_the_sums_agree_with_the_recurrences(reds, blues):
    size = {"reds": reds, "blues": blues}
    for parts in range(9):
        expected = counting.fundamental(**size, parts=parts)
        assert counting.fundamental_sum(**size, parts=parts).total == expected
    for shift in range(-8, 3):
        expected = counting.shifted(**size, shift=shift)
        assert counting.shifted_sum(**size, shift=shift).total == expected
        if shift < 0:
            assert counting.binomial_sum(**size, shift=shift).total == expected


def types(families):
    return [(len(family.reds), len(family.blues)) for family in families]


@pytest.mark.parametrize(("reds", "blues"), SIZES)
def test_each_term_counts_the_objects_with_its_types(reds, blues):
    found = [sorted(types(families)) for families in bicoloured(reds, blues)]
    for parts in range(4):
        for term in counting.fundamental_sum(reds=reds, blues=blues, parts=parts).terms:
            assert term.value == found.count(sorted(term.parts))
    for shift in (-1, -2, -3):
        size = {"reds": reds, "blues": blues, "shift": shift}
        found = [types(families) for families in counting.compositions(**size)]
        for term in counting.binomial_sum(**size).terms:
            assert term.value == found.count(list(term.parts))


def factorials(text):
    return prod(factorial(int(x)) for x in text.strip("()").replace("!", "").split())


def work_out(factor):
    if "/" in factor:
        return tuple(map(factorials, factor.split("/")))
    if ";" in factor:
        top, bottom = factor[2:-1].split(";")
        return factorials(top), factorials(bottom.replace(",", ""))
    return comb(*map(int, factor[2:-1].split(","))), 1


@pytest.mark.parametrize(
    "total",
    [
        counting.fundamental_sum(reds=0, blues=0, parts=0),
        counting.fundamental_sum(reds=6, blues=5, parts=3),
        counting.shifted_sum(reds=5, blues=6, shift=2),
        counting.binomial_sum(reds=5, blues=6, shift=-3),
    ],
    ids=lambda total: total.title,
)
def test_each_written_formula_works_out_to_its_value(total):
    assert total.terms
    for term in total.terms:
        tops, bottoms = zip(*map(work_out, term.formula.split(" · ")), strict=True)
        assert prod(tops) == term.value * prod(bottoms)


def test_short_sums_are_written_once():
    assert str(counting.shifted_sum(reds=1, blues=1, shift=0)) == "D(1,1) = 1"
    assert str(counting.shifted_sum(reds=3, blues=3, shift=-4)) == "N^(−4)(3,3) = 0"
