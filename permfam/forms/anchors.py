"""The registry's order without any sliding, in O(n log n) time.

Give each anchor a parent: the nearest smaller anchor to its right. That is its
friend in the line of anchors, so the parents give the registry's order back.
A value that becomes an anchor stays one, and this tree grows only by leaves.

The tests hold these functions to the literal algorithm in `steps`.
"""

from bisect import bisect
from collections.abc import Sequence
from heapq import heappop, heappush

from permfam.family import count_reds
from permfam.growth import Growth, friends, from_friends

Families = tuple[tuple[int, ...], ...]


def parents(growth: Growth) -> list[int]:
    """Return each anchor's parent, or 0. Every new family brings one new anchor.

    In case E the friend hangs under the anchor that it left behind. In case D
    the new anchor of those left behind hangs under the deepest smaller anchor on
    the friend's leftmost path, which runs from first child to first child.

    Invariant: `path[a]` is the leftmost path through a, from its top down, so it
    is sorted. It may begin with zeros, where a top part was taken away.
    """
    parent = [0] * len(growth.friend)
    path: dict[int, list[int]] = {}
    for friend, anchor in zip(growth.founder, growth.left_behind, strict=True):
        if not anchor:
            continue
        old, new = (friend, anchor) if friend < anchor else (anchor, friend)
        line = path.get(old)
        if line is None:  # a leaf that is no first child
            parent[new] = old
            path[old] = path[new] = [old, new]
            continue
        cut = bisect(line, new)
        parent[new] = line[cut - 1] if friend < anchor else old
        if parent[new] == line[cut - 1]:  # the new leaf is a first child
            upper = line if cut == len(line) else _split(line, cut, path)
            upper.append(new)
            path[new] = upper
    return parent


def _split(line: list[int], cut: int, path: dict[int, list[int]]) -> list[int]:
    """Split a path before an index, and return the upper part.

    Only the shorter part moves to a new list, so all splits cost O(n log n).
    """
    top = bisect(line, 0)
    if cut - top < len(line) - cut:
        upper = moved = line[top:cut]
        line[top:cut] = [0] * len(moved)
    else:
        upper, moved = line, line[cut:]
        del line[cut:]
    for anchor in moved:
        path[anchor] = moved
    return upper


def in_order(families: Sequence[Sequence[int]], parent: Sequence[int]) -> Families:
    """Put families in the order that their anchors' parents stand for."""
    family_of = {family[-1]: family for family in families}
    anchors = from_friends(parent, sorted(family_of))
    return tuple([tuple(family_of[anchor]) for anchor in anchors])


def recover_friends(families: Families, n: int) -> list[int]:
    """Take n, n − 1, …, 1 out of a registry, and return the friend of each.

    An orphan looks at the family next to its left wall, the nearest smaller anchor
    on its left. If that is another family, it takes it back (D′). If that is its
    own, it enters its parent's family (E′), or becomes a singlet (B′). Either way
    the anchor next to the wall goes, and the wall stands in for it from then on.
    """
    anchors = [family[-1] for family in families]
    parent, wall = friends(anchors, n), friends(anchors[::-1], n)
    right, gone = [0] * (n + 1), bytearray(n + 1)
    for left, anchor in zip([0, *anchors], anchors, strict=False):
        right[left] = anchor
    home = [0] * (n + 1)
    reds = list(map(count_reds, families))
    blues = []  # negated, so that a heap has the highest blue on top
    for number, family in enumerate(families):
        blues.append([-blue for blue in family[reds[number] :]])
        for value in family:
            home[value] = number

    friend = [0] * (n + 1)
    for value in range(n, 0, -1):
        number = home[value]
        if not reds[number]:  # A′
            continue
        heap = blues[number]
        friend[value] = mate = -heap[0]
        if reds[number] > 1:  # C′
            reds[number] -= 1
        elif len(heap) > 1:  # C′, and the highest blue becomes the only red
            heappop(heap)
        else:
            stop = wall[mate]
            while gone[stop]:  # halving the chain keeps this O(log n) on average
                if gone[wall[stop]]:
                    wall[stop] = wall[wall[stop]]
                stop = wall[stop]
            wall[mate] = stop
            first = right[stop]
            host = first if first != mate else parent[mate]
            if not host:  # B′
                reds[number] = 0
                continue
            right[stop], wall[first], gone[first] = right[first], stop, True
            home[mate] = number = home[host]
            if mate < -blues[number][0]:
                heappush(blues[number], -mate)
            else:
                reds[number] += 1
    return friend
