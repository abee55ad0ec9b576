"""Slow, obvious ways to count, which share no code with `permfam.counting`."""

from functools import cache
from itertools import product

from permfam import Family

SIZES = [(reds, size - reds) for size in range(8) for reds in range(size + 1)]


def set_partitions(values):
    found = [[]]
    for value in values:
        found = [
            [*parts[:i], [*part, value], *parts[i + 1 :]]
            for parts in found
            for i, part in enumerate([*parts, []])
        ]
    return found


@cache
def family_partitions(values):
    """Every way to split the values into families, with no singlets."""
    return [
        tuple(Family.from_set(part, r) for part, r in zip(parts, reds, strict=True))
        for parts in set_partitions(values)
        for reds in product(*(range(1, len(part)) for part in parts))
    ]


def bicoloured(reds, blues, parts=None):
    return [
        families
        for families in family_partitions(range(1, reds + blues + 1))
        if sum(len(f.reds) for f in families) == reds and parts in (None, len(families))
    ]
