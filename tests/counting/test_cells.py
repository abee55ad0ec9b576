from collections import Counter
from fractions import Fraction
from math import factorial, sqrt

import pytest

from permfam import Permutation, counting
from permfam.counting.cells import colony
from tests.support import LARGE


class OutOfRolls(Exception):
    pass


def every_colony(n):
    """Return the exact chance of each census, by trying every roll of the die."""
    chances = Counter()
    scripts = [([], Fraction(1))]
    while scripts:
        script, chance = scripts.pop()
        rolls = script[::-1]

        def roll(sides, rolls=rolls):
            if not rolls:
                raise OutOfRolls(sides)
            return rolls.pop()

        try:
            chances[colony(n, roll)] += chance
        except OutOfRolls as stop:
            [sides] = stop.args
            scripts += [([*script, i], chance / sides) for i in range(sides)]
    return chances


@pytest.mark.parametrize("n", range(7))
def test_a_colony_is_distributed_exactly_as_a_random_permutations_census(n):
    counts = Counter(map(counting.census, Permutation.all(n)))
    assert every_colony(n) == {c: Fraction(k, factorial(n)) for c, k in counts.items()}


def test_the_census_of_the_papers_large_example():
    expected = counting.Census({(1, 1): 4, (2, 1): 3, (1, 2): 1})
    assert counting.census(LARGE) == expected


def test_a_large_colony_holds_every_value_and_is_near_the_mean():
    n = 100_000
    found = counting.grow_cells(n, seed=1)
    assert found.singlets + sum(sum(t) * k for t, k in found.types.items()) == n
    bars = counting.type_histogram(n, seed=1)
    assert bars.labels[:4] == ("(1,1)", "(2,1)", "(1,2)", "(3,1)")
    assert bars.simulated[1] == found.number((2, 1))
    for exact, simulated in zip(bars.exact, bars.simulated, strict=True):
        assert abs(simulated - exact) < 4 * sqrt(exact)


@pytest.mark.parametrize("n", [2, 3, 20, 33, 34, 200])
def test_a_type_histogram_shows_the_exact_means(n):
    types = [(1, 1), (2, 1), (1, 2), (3, 1), (2, 2), (1, 3)]
    means = [float(counting.expected_number(n, t)) for t in types if sum(t) <= n]
    bars = counting.type_histogram(n, largest=4)
    assert list(bars.exact) == pytest.approx(means, rel=1e-14)


@pytest.mark.parametrize("of", ["families", "singlets", (1, 1), (1, 3), (40, 40)])
def test_a_count_histogram_shows_every_trial_near_the_exact_law(of):
    bars = counting.count_histogram(40, of, trials=1000, seed=1)
    counts = counting.distribution(40, of)
    assert sum(bars.simulated) == 1000
    assert sum(bars.exact) == pytest.approx(1000, abs=0.2)
    for name, exact, found in zip(bars.labels, bars.exact, bars.simulated, strict=True):
        assert exact == 1000 * counts[int(name)] / factorial(40)
        assert abs(found - exact) < 4 * sqrt(exact) + 1


def test_the_smallest_colonies_have_histograms():
    assert counting.type_histogram(0).labels == counting.type_histogram(1).labels == ()
    assert counting.count_histogram(0, "families", trials=1).simulated == (1,)


def test_a_seed_gives_the_same_colony_everywhere():
    assert str(counting.grow_cells(100, seed=2013)) == (
        "16 × (1,1), 6 × (2,1), 7 × (1,2), 2 × (2,2), 4 × (1,3), 1 × (4,1), 0 singlets"
    )
    assert counting.grow_cells(5000) != counting.grow_cells(5000)
