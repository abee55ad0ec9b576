from collections import Counter
from itertools import islice, permutations
from math import factorial

import pytest

from permfam import Registry, counting
from tests.counting.brute import SIZES, bicoloured


@pytest.mark.parametrize(("reds", "blues"), SIZES)
def test_every_bicoloured_partition_is_listed_once(reds, blues):
    for parts in range(5):
        listed = counting.partitions(reds=reds, blues=blues, parts=parts)
        assert Counter(listed) == Counter(bicoloured(reds, blues, parts))


@pytest.mark.parametrize(("reds", "blues"), SIZES)
def test_shifted_multinomials_count_compositions(reds, blues):
    for shift in range(-4, 3):
        listed = list(counting.compositions(reds=reds, blues=blues, shift=shift))
        count = counting.shifted(reds=reds, blues=blues, shift=shift)
        assert len(listed) == len(set(listed)) == count


@pytest.mark.parametrize("pinned", range(4))
def test_a_negative_shift_pins_the_families_with_the_least_anchors(pinned):
    assert set(counting.compositions(reds=4, blues=3, shift=-pinned)) == {
        order
        for families in bicoloured(4, 3)
        for order in permutations(families)
        if len(order) >= pinned and order[:pinned] == families[:pinned]
    }


def test_a_positive_shift_mixes_in_jokers():
    assert set(counting.compositions(reds=2, blues=3, shift=2)) == {
        order
        for families in bicoloured(2, 3)
        for order in permutations([*families, "J1", "J2"])
    }


def test_a_positive_shift_gives_a_multiple_of_its_factorial():
    for shift in range(1, 9):
        total = counting.shifted_sum(reds=5, blues=4, shift=shift).total
        assert total % factorial(shift) == 0


def test_compositions_are_the_registries_without_singlets():
    found = {
        Registry(c).to_permutation() for c in counting.compositions(reds=3, blues=3)
    }
    assert len(found) == 161
    assert {(len(p.ascent_values()), len(p.descent_values())) for p in found} == {
        (3, 3)
    }


def test_the_largest_listings_start_at_once():
    for parts in (1, 2, 250, 500):
        families = next(counting.partitions(reds=500, blues=500, parts=parts))
        assert (len(families), sum(map(len, families))) == (parts, 1000)
    jokers = counting.compositions(reds=500, blues=500, shift=10_000)
    assert [len(parts) for parts in islice(jokers, 2)] == [10_001, 10_001]
