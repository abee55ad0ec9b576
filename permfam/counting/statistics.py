"""Exact statistics of the families of a random permutation (the paper's last section).

A permutation is a set of singlets and a sequence of families. In exponential
generating functions that is eˣ/(1 − F), where F = Σ (m − 1) xᵐ/m! counts families.
Since 1 − F = (1 − x) eˣ, marking some of the families gives short recurrences.
"""

from collections.abc import Mapping
from fractions import Fraction
from itertools import accumulate
from math import comb, factorial, prod

from permfam._checks import integer
from permfam.counting._text import short
from permfam.counting._types import Counted, Type, counted, type_numbers

MAX_SIZE = 100_000
MAX_EXPECTED_SIZE = 20_000
MAX_DISTRIBUTED_SIZE = 2_000


def by_family_types(types: Mapping[Type, int], *, singlets: int = 0) -> int:
    """Count the permutations with exactly these families and singlets.

    Deal the values out to the families, then put the families in any order: every
    order is the registry of one permutation.

    Args:
        types: The number of families of each type `(reds, blues)`.
        singlets: The number of singlets.

    Raises:
        ValueError: If they hold over 100,000 values between them.

    Examples:
        >>> by_family_types({(1, 1): 2, (2, 1): 1}, singlets=1)
        5040
    """
    numbers = type_numbers(types)
    singlets = integer(singlets, "singlets", least=0)
    n = singlets + sum(sum(pair) * number for pair, number in numbers.items())
    if n > MAX_SIZE:
        raise ValueError(f"that makes {short(n)} values, but the limit is {MAX_SIZE:,}")
    inside = prod(factorial(sum(pair)) ** number for pair, number in numbers.items())
    deals = factorial(n) // (factorial(singlets) * inside)
    orders = factorial(sum(numbers.values())) // prod(map(factorial, numbers.values()))
    return deals * orders


def expected_number(n: int, of: Counted) -> Fraction:
    """Return the exact mean number of families of one type, over permutations of n.

    For a type of size m it is very nearly (n − m + 2)/(e m!), whatever the split into
    reds and blues. In all there are about (n + 2)/e − 1 families, and 1 singlet.

    Args:
        n: The size of the permutations, at most 20,000.
        of: A type `(reds, blues)`; or "families", for those of every type, singlets
            apart; or "singlets".

    Examples:
        >>> expected_number(4, (1, 1)), expected_number(4, "families")
        (Fraction(3, 4), Fraction(29, 24))
    """
    n = integer(n, "n", least=0, most=MAX_EXPECTED_SIZE)
    of = counted(of)
    if of == "singlets":
        return Fraction(min(n, 1))
    if of == "families":
        return _places(n) - 1
    size = sum(of)
    return _places(n - size) / factorial(size) if size <= n else Fraction(0)


def _places(n: int) -> Fraction:
    """Return the mean number of places for a further family in a registry of n."""
    return Fraction(_around(1, n), factorial(n))


def distribution(n: int, of: Counted) -> list[int]:
    """Count the permutations of n by their number of families of one type.

    Entry j is the number of permutations with exactly j, so the entries add up to n!.

    Args:
        n: The size of the permutations, at most 2,000.
        of: A type `(reds, blues)`, "families" or "singlets", as in `expected_number`.

    Examples:
        >>> distribution(4, (1, 1)), distribution(4, "singlets")
        ([12, 6, 6], [9, 8, 6, 0, 1])
    """
    n = integer(n, "n", least=0, most=MAX_DISTRIBUTED_SIZE)
    of = counted(of)
    if of == "singlets":
        return _by_singlets(n)
    if of == "families":
        return _by_families(n)
    return _by_one_type(n, sum(of))


def _by_singlets(n: int) -> list[int]:
    """Choose the singlets, and derange the rest."""
    deranged = accumulate(range(1, n + 1), lambda d, m: m * d + (-1) ** m, initial=1)
    return [comb(n, m) * number for m, number in enumerate(deranged)][::-1]


def _by_families(n: int) -> list[int]:
    """Return g(n, r), the number of permutations with r families, by r.

    G_r = eˣ Fʳ satisfies (1 − x)(G_r′ − G_r) = r x (G_(r−1) − G_r), which says
    g(m, r) = m g(m−1, r) + (m − 1)(r g(m−2, r−1) − (r + 1) g(m−2, r)).
    """
    before, last = [0], [1]
    for m in range(1, n + 1):
        same, fewer, grown = [*before, 0], [0, *before], [*last, 0]
        row = [
            m * grown[r] + (m - 1) * (r * fewer[r] - (r + 1) * same[r])
            for r in range(m // 2 + 1)
        ]
        before, last = last, row
    return last


def _by_one_type(n: int, size: int) -> list[int]:
    """Count with j families of the type marked, then use inclusion and exclusion."""
    numbers = []
    deals = 1  # the ways to choose the members of j families, in order
    for j in range(n // size + 1):
        rest = n - j * size
        numbers.append(deals * _around(j, rest))
        deals *= comb(rest, size)
    # The marked counts are the coefficients of P(1 + u): shift them back to P(u).
    for low in range(len(numbers) - 1):
        for j in reversed(range(low, len(numbers) - 1)):
            numbers[j] -= numbers[j + 1]
    return numbers


def _around(marked: int, n: int) -> int:
    """Count the registries of n with `marked` bars placed among their families.

    Their series H = eˣ/(1 − F)^(marked + 1) satisfies (1 − x) H′ = (1 + marked x) H.
    """
    before, last = 0, 1
    for m in range(n):
        before, last = last, (m + 1) * last + marked * m * before
    return last
