from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import accumulate, pairwise, product
from math import e, erf, exp, factorial, sqrt

import pytest

from permfam import Permutation, counting

COUNTED = ["families", "singlets", (1, 1), (2, 1), (1, 2), (2, 2), (1, 6), (9, 9)]


@cache
def censuses(n):
    return Counter(map(counting.census, Permutation.all(n)))


@pytest.mark.parametrize("n", range(8))
def test_the_formula_for_family_types_agrees_with_brute_force(n):
    for census, count in censuses(n).items():
        assert counting.by_family_types(census.types, singlets=census.singlets) == count


def test_the_formula_adds_up_to_a_factorial_over_all_configurations():
    n = 9
    types = [(reds, size - reds) for size in range(2, n + 1) for reds in range(1, size)]
    partial = [({}, n)]
    for pair in types:
        partial = [
            ({**numbers, pair: number}, left - number * sum(pair))
            for numbers, left in partial
            for number in range(left // sum(pair) + 1)
        ]
    counts = [counting.by_family_types(x, singlets=left) for x, left in partial]
    assert sum(counts) == factorial(n)


@pytest.mark.parametrize(("n", "of"), list(product(range(8), COUNTED)))
def test_distributions_and_means_agree_with_brute_force(n, of):
    found = Counter()
    for census, count in censuses(n).items():
        found[census.number(of)] += count
    assert Counter(dict(enumerate(counting.distribution(n, of)))) == found
    total = sum(number * count for number, count in found.items())
    assert counting.expected_number(n, of) == Fraction(total, factorial(n))


@pytest.mark.parametrize("of", COUNTED)
def test_a_large_distribution_has_the_expected_mean(of):
    counts = counting.distribution(150, of)
    assert min(counts) >= 0
    assert sum(counts) == factorial(150)
    total = sum(number * count for number, count in enumerate(counts))
    assert Fraction(total, factorial(150)) == counting.expected_number(150, of)


def test_a_type_has_chance_one_over_its_sizes_factorial_and_the_mean_size_is_e():
    n = 3000
    families = counting.expected_number(n, "families")
    assert float(families) == pytest.approx((n + 2) / e - 1, rel=1e-12)
    for pair in [(1, 1), (1, 2), (2, 1), (3, 2)]:
        chance = float(counting.expected_number(n, pair) / families)
        assert chance == pytest.approx(1 / factorial(sum(pair)), rel=2e-3)


@cache
def shape(n, of):
    """Return the variance, the skewness and the distance to the normal law."""
    everything = factorial(n)
    chances = [count / everything for count in counting.distribution(n, of)]
    mean = sum(j * chance for j, chance in enumerate(chances))
    variance, third = (
        sum((j - mean) ** power * chance for j, chance in enumerate(chances))
        for power in (2, 3)
    )
    distance = max(
        abs(below - (1 + erf((j + 0.5 - mean) / sqrt(2 * variance))) / 2)
        for j, below in enumerate(accumulate(chances))
    )
    return variance, third / variance**1.5, distance


@pytest.mark.parametrize("of", ["families", (1, 1), (2, 1), (2, 2)])
def test_the_count_of_a_fixed_type_approaches_the_normal_law_as_root_n(of):
    for small, large in pairwise([shape(n, of) for n in (150, 600)]):
        assert large[1] / small[1] == pytest.approx(1 / 2, abs=0.1)
        assert large[2] < 0.65 * small[2]
    assert shape(600, of)[2] < 0.025


def test_variances_grow_in_proportion_to_n():
    def slope(of):
        return (shape(600, of)[0] - shape(150, of)[0]) / 450

    assert slope("families") == pytest.approx((3 - e) / e**2)
    for pair in [(1, 1), (2, 1), (2, 2)]:
        size = sum(pair)
        p = 1 / factorial(size)
        assert slope(pair) == pytest.approx(p / e * (1 - p * (2 * size - 3) / e))


def distance_to_poisson(n, of):
    everything, mean = factorial(n), float(counting.expected_number(n, of))
    return max(
        abs(count / everything - exp(-mean) * mean**j / factorial(j))
        for j, count in enumerate(counting.distribution(n, of)[:30])
    )


@pytest.mark.parametrize("n", [20, 150, 600])
def test_singlets_are_poisson_and_never_become_normal(n):
    assert distance_to_poisson(n, "singlets") < 1e-12
    variance, skewness, distance = shape(n, "singlets")
    assert (variance, skewness) == pytest.approx((1, 1))
    assert distance > 0.05


def test_a_type_that_is_rare_at_this_size_is_nearer_poisson_than_normal():
    assert distance_to_poisson(600, (3, 3)) < 0.002
    assert shape(600, (3, 3))[2] > 0.05
