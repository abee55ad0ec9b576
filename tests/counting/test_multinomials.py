from collections import Counter
from itertools import pairwise
from math import comb, factorial

import pytest
from hypothesis import given
from hypothesis import strategies as st

from permfam import Permutation, Registry, counting
from tests.counting.brute import SIZES, bicoloured


def part_count(k, m, r):
    return counting.fundamental(reds=k, blues=m, parts=r) if r >= 0 else 0


def shifted(k, m, s):
    return counting.shifted(reds=k, blues=m, shift=s)


def test_the_papers_numbers_for_three_and_three():
    assert [part_count(3, 3, r) for r in range(5)] == [0, 1, 35, 15, 0]
    assert [shifted(3, 3, s) for s in range(-4, 3)] == [0, 15, 50, 66, 161, 572, 2646]


def test_the_first_rows_are_those_of_the_oeis():
    a008292 = ((1,), (1, 1), (1, 4, 1), (1, 11, 11, 1), (1, 26, 66, 26, 1))
    a046739 = ((1,), (1, 1), (1, 7, 1), (1, 21, 21, 1), (1, 51, 161, 51, 1))
    assert counting.shifted_triangle(size=6, shift=-1).rows == a008292
    assert counting.shifted_triangle(size=6, shift=0).rows == a046739


@pytest.mark.parametrize(("reds", "blues"), SIZES)
def test_fundamental_multinomials_count_bicoloured_partitions(reds, blues):
    for parts in range(5):
        assert part_count(reds, blues, parts) == len(bicoloured(reds, blues, parts))


@given(st.integers(0, 20), st.integers(0, 20), st.integers(-12, 12))
def test_shifted_multinomials_weigh_each_partition_by_a_factorial(reds, blues, shift):
    parts = range(max(-shift, 0), min(reds, blues) + 1)
    expected = sum(factorial(r + shift) * part_count(reds, blues, r) for r in parts)
    assert shifted(reds, blues, shift) == expected


@given(st.integers(1, 30), st.integers(1, 30), st.integers(1, 12))
def test_fundamental_multinomials_satisfy_their_recurrence(k, m, r):
    corner = part_count(k - 1, m - 1, r - 1) - r * part_count(k - 1, m - 1, r)
    sides = k * part_count(k, m - 1, r) + m * part_count(k - 1, m, r)
    assert part_count(k, m, r) == sides + (k + m - 1) * corner


@given(st.integers(1, 30), st.integers(1, 30), st.integers(-12, 12))
def test_shifted_multinomials_satisfy_their_recurrence(k, m, s):
    corner = part_count(k - 1, m - 1, -s - 1) + (s + 1) * shifted(k - 1, m - 1, s)
    sides = k * shifted(k, m - 1, s) + m * shifted(k - 1, m, s)
    assert shifted(k, m, s) == sides + (k + m - 1) * corner


@pytest.mark.parametrize("n", range(2, 8))
def test_shift_zero_counts_derangements_and_minus_one_counts_cycles(n):
    deranged = [p for p in Permutation.all(n) if not p.fixed_points()]
    by_reds = Counter(len(p.over_values()) for p in deranged)
    cycles = Counter(len(p.over_values()) for p in deranged if len(p.cycles()) == 1)
    for reds in range(n + 1):
        assert counting.derangements(reds=reds, blues=n - reds) == by_reds[reds]
        assert counting.eulerian(reds=reds, blues=n - reds) == cycles[reds]


@pytest.mark.parametrize("n", range(1, 8))
def test_eulerian_numbers_count_ascents_between_two_zeros(n):
    ascents = Counter(
        sum(a < b for a, b in pairwise([0, *p, 0])) for p in Permutation.all(n)
    )
    row = counting.shifted_row(size=n + 1, shift=-1)
    assert row == [ascents[reds] for reds in range(1, n + 1)]


def test_a_registry_is_one_block_when_the_family_of_one_is_last():
    orders = [c for c in counting.compositions(reds=3, blues=3) if 1 in c[-1]]
    assert {len(Registry(c).to_permutation().blocks()) for c in orders} == {1}
    assert len(orders) == counting.eulerian(reds=3, blues=3)


@given(st.integers(0, 25), st.integers(-14, 6))
def test_a_row_and_a_triangle_hold_the_shifted_multinomials(size, shift):
    row = [shifted(reds, size - reds, shift) for reds in range(1, size)]
    assert counting.shifted_row(size=size, shift=shift) == row
    rows = [counting.shifted_row(size=n, shift=shift) for n in range(2, size + 1)]
    triangle = counting.shifted_triangle(size=size, shift=shift)
    assert list(map(list, triangle.rows)) == rows


@given(st.integers(0, 14), st.integers(0, 9))
def test_a_triangle_holds_the_fundamental_multinomials(size, parts):
    assert counting.fundamental_triangle(size=size, parts=parts).rows == tuple(
        tuple(part_count(reds, n - reds, parts) for reds in range(1, n))
        for n in range(2, size + 1)
    )


def test_an_eulerian_row_of_500_adds_up_to_a_factorial():
    assert sum(counting.shifted_row(size=501, shift=-1)) == factorial(500)


def test_300_reds_and_300_blues_agree_with_closed_formulas():
    eulerian = sum((-1) ** j * comb(600, j) * (300 - j) ** 599 for j in range(300))
    assert counting.eulerian(reds=300, blues=300) == eulerian
    pairings = factorial(600) // (2**300 * factorial(300))
    assert part_count(300, 300, 300) == shifted(300, 300, -300) == pairings
    nearly = part_count(300, 300, 298) + part_count(300, 300, 299) + 2 * pairings
    assert shifted(300, 300, -298) == nearly


def test_a_lopsided_count_at_the_limit_is_right():
    assert counting.eulerian(reds=2, blues=4998) == 2**4999 - 5000
    assert counting.eulerian(reds=4998, blues=2) == 2**4999 - 5000


def test_a_large_shift_is_its_jokers_factorial():
    assert shifted(1, 1, 10_000) == factorial(10_001)
    assert shifted(2, 2, 10_000) == factorial(10_001) + 3 * factorial(10_002)
