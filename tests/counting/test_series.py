from collections import Counter
from math import prod

import pytest
from hypothesis import given
from hypothesis import strategies as st

from permfam import Family, counting

PAPERS_TABLE = {
    2: [1, 3, 21, 207, 2529, 36243],
    3: [1, 7, 69, 843, 12081, 197127],
    4: [1, 12, 159, 2388, 40221, 751032],
    5: [1, 18, 309, 5628, 110781, 2361222],
    6: [1, 25, 540, 11760, 268365, 6495345],
}
A167872 = [1, 3, 21, 207, 2529, 36243, 591381, 10786527, 217179009]


def test_the_papers_table():
    assert counting.primitive_table(family_size=6, buds=5) == PAPERS_TABLE


def test_small_families_are_counted_by_the_feynman_moments():
    assert [counting.primitives(family_size=2, buds=b) for b in range(9)] == A167872
    assert counting.small_phi(buds=8).rows == (tuple(A167872),)


def test_the_count_is_that_of_the_inductive_definition_for_every_split():
    active, totals = [Family([2, 1])], []
    for n in range(2, 9):
        found = Counter((len(f), len(f.reds)) for f in active)
        for size in range(n, 1, -2):
            count = counting.primitives(family_size=size, buds=(n - size) // 2)
            assert [found[size, reds] for reds in range(1, size)] == [count] * (
                size - 1
            )
        totals.append(len(active))
        active = [
            f.grow(n + 1, friend) if f.fits(friend) else f.exit(friend)
            for f in active
            for friend in f
        ]
    assert totals == [1, 2, 6, 18, 62, 216, 816]


@given(st.integers(0, 25), st.integers(0, 25))
def test_big_phi_generates_the_table(family_size, buds):
    size = {"family_size": family_size, "buds": buds}
    table = counting.primitive_table(**size)
    rows = [table.get(f, [0] * (buds + 1)) for f in range(family_size + 1)]
    assert list(map(list, counting.big_phi(**size).rows)) == rows
    assert counting.primitives(**size) == rows[-1][-1]


def test_the_series_and_the_recurrence_agree_far_out():
    series = counting.big_phi(family_size=100, buds=200)
    count = counting.primitives(family_size=100, buds=200)
    assert series.coefficient(x=100, t=200) == count


def test_big_phi_begins_with_small_phi():
    zero = (0,) * 13
    expected = (zero, zero, *counting.small_phi(buds=12).rows)
    assert counting.big_phi(family_size=2, buds=12).rows == expected


def test_small_phi_outgrows_the_pairings_so_it_diverges():
    [phi] = counting.small_phi(buds=60).rows
    assert all(phi[b] >= prod(range(1, 2 * b + 2, 2)) for b in range(61))


def test_a_series_does_not_guess_beyond_its_last_term():
    with pytest.raises(ValueError, match="power of t must be at most 3"):
        counting.small_phi(buds=3).coefficient(t=4)


@pytest.mark.parametrize(
    ("rows", "text"),
    [
        ([[0]], "0 + …"),
        ([[-1, 1], [0, -1]], "− 1 + t − xt + …"),
        ([[0] * 12 + [5]], "5t¹² + …"),
    ],
)
def test_a_series_is_written_as_in_print(rows, text):
    assert str(counting.Series(rows)) == text
