"""From a permutation to the levels of its bags, and back, one round at a time.

A round passes a permutation on as its table of friends, and never writes out its
line. That is enough, since the anchors' parents are the friends in the order of the
families. The things that a round bags are numbered by rank, from 1.
"""

from collections.abc import Iterable, Sequence
from itertools import compress
from operator import itemgetter

from permfam._tables import Table, packed, zeros
from permfam.forms._levels import Level, anchor_of
from permfam.forms._taking_out import take_out
from permfam.forms.anchors import parents
from permfam.growth import Growth, friends, from_friends, grow_by_friends

_Bags = Iterable[tuple[int, ...]]


def levels_of(values: Sequence[int]) -> tuple[Level, ...]:
    """Return the levels of a permutation's bags."""
    levels: list[Level] = []
    friend = friends(values)
    while any(friend):
        growth = grow_by_friends(friend)
        anchors, bags = _bags(growth)
        if levels:
            bags = _renamed(bags, _anchors(levels[-1]))
        levels.append(tuple(bags))
        friend = _in_ranks(parents(growth), anchors)
    return tuple(levels)


def values_of(levels: Sequence[Level], n: int) -> list[int]:
    """Undo `levels_of`. Nothing holds the top bags, so they stand in order."""
    sizes = [n, *map(len, levels)]
    line = list(range(1, sizes[-1] + 1))
    for level in reversed(range(len(levels))):
        bags: _Bags = levels[level]
        if level > 0:
            anchors = _anchors(levels[level - 1])
            bags = _renamed(bags, _indices(anchors, anchors[-1]))
        # The bags are numbered by anchor, so their numbers compare as the anchors do.
        order = packed([0, *line])
        placed = zip(_indices(order, len(line))[1:], bags, strict=True)
        line = from_friends(take_out(placed, order, sizes[level]))
    return line


def _bags(growth: Growth) -> tuple[Sequence[int], _Bags]:
    """Return 0 and the anchors of a round's bags, rising, and the bags in that order.

    They are made in the order in which they are kept, so that they lie together in
    memory. Each later pass over them is then much quicker.
    """
    ranks = range(len(growth.home))
    next_larger = zeros(len(ranks))  # by member: the next in its family, or 0
    least = zeros(len(ranks))  # by family: its least member so far
    for member, family in zip(reversed(ranks), reversed(growth.home), strict=True):
        next_larger[member] = least[family]
        least[family] = member
    reds = zeros(len(ranks))  # by anchor; a singlet has none, and is no bag
    counts = filter(None, growth.reds)
    for anchor, count in zip(compress(least, growth.reds), counts, strict=True):
        reds[anchor] = count
    anchors = packed([0, *compress(ranks, reds)])
    bags = []
    for anchor, count in zip(anchors[1:], filter(None, reds), strict=True):
        bag, member = [anchor], anchor
        while member := next_larger[member]:
            bag.append(member)
        bag.reverse()  # as `sequence_form` does, but in place, which is quicker
        if count > 1:  # the reds rise
            bag[:count] = bag[count - 1 :: -1]
        bags.append(tuple(bag))
    return anchors, bags


def _renamed(bags: _Bags, name_of: Sequence[int]) -> _Bags:
    # A bag has two members or more, so `itemgetter` gives a tuple.
    return (itemgetter(*bag)(name_of) for bag in bags)


def _anchors(bags: Level) -> Sequence[int]:
    """Return each bag's least value, by its rank. Index 0 is padding."""
    return packed([0, *map(anchor_of, bags)])


def _indices(numbers: Sequence[int], largest: int) -> Table:
    """Return the index of each of some distinct numbers."""
    index_of = zeros(largest + 1)
    for index, number in enumerate(numbers):
        index_of[number] = index
    return index_of


def _in_ranks(parent: Table, anchors: Sequence[int]) -> Table:
    """Return the anchors' parents, with each anchor replaced by its rank."""
    rank, friend = zeros(len(parent)), zeros(len(anchors))
    for number, anchor in enumerate(anchors):
        rank[anchor] = number
        friend[number] = rank[parent[anchor]]  # a parent is smaller, so it has its rank
    return friend
