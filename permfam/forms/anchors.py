"""The registry's order without any sliding, in O(n log n) time.

Give each anchor a parent: the nearest smaller anchor to its right. That is its
friend in the line of anchors, so the parents give the registry's order back.
A value that becomes an anchor stays one, and this tree grows only by leaves.

The tests hold these functions to the literal algorithm in `steps`.
"""

from bisect import bisect
from collections.abc import Sequence
from itertools import compress, count

from permfam._tables import Table, packed, zeros
from permfam.forms._taking_out import take_out
from permfam.growth import Growth, from_friends

Families = tuple[tuple[int, ...], ...]


def parents(growth: Growth) -> Table:
    """Return each anchor's parent, or 0. Every new family brings one new anchor.

    In case E the friend hangs under the anchor that it left behind. In case D
    the new anchor of those left behind hangs under the deepest smaller anchor on
    the friend's leftmost path, which runs from first child to first child.
    """
    return _parents_by_walking(growth) or _parents_by_bisecting(growth)


def _parents_by_walking(growth: Growth) -> Table | None:
    """Walk down each path, as most are short. Give up after n steps in all."""
    friend, steps_left = growth.friend, len(growth.friend)
    parent, first_child = zeros(len(friend)), zeros(len(friend))
    left_behind = growth.left_behind
    pulls = zip(compress(friend, left_behind), filter(None, left_behind), strict=True)
    for old, anchor in pulls:
        if old < anchor:  # case D: the friend was the anchor
            while 0 < (child := first_child[old]) < anchor:
                old, steps_left = child, steps_left - 1
            if steps_left < 0:
                return None
            parent[anchor], first_child[old] = old, anchor
        else:  # case E: the family keeps its anchor
            parent[old] = anchor
            if not 0 < first_child[anchor] < old:
                first_child[anchor] = old
    return parent


def _parents_by_bisecting(growth: Growth) -> Table:
    """Keep each leftmost path in a list, and search it in O(log n) time.

    Invariant: `path[a]` is the leftmost path through a, from its top down, so it
    is sorted. It may begin with zeros, where a top part was taken away.
    """
    parent = zeros(len(growth.friend))
    path: list[list[int] | None] = [None] * len(parent)
    for newcomer in compress(count(), growth.left_behind):
        friend, anchor = growth.friend[newcomer], growth.left_behind[newcomer]
        old, new = (friend, anchor) if friend < anchor else (anchor, friend)
        line = path[old]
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


def _split(line: list[int], cut: int, path: list[list[int] | None]) -> list[int]:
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


def in_postorder(
    family_of: Sequence[tuple[int, ...]], parent: Sequence[int]
) -> Families:
    """Put families, given by anchor, in the order that the parents stand for."""
    anchors = from_friends(parent, compress(count(), family_of))
    return tuple([family_of[anchor] for anchor in anchors])


def recover_friends(families: Families, n: int) -> Table:
    """Take n, n − 1, …, 1 out of a registry, and return the friend of each, or 0.

    Singlets may be left out, since no orphan comes to them.

    Examples:
        >>> list(recover_friends(((5, 4), (6, 7, 3, 1)), 7))[1:]
        [0, 0, 1, 1, 4, 3, 3]
    """
    anchors = packed([0, *[family[-1] for family in families]])
    return take_out(enumerate(families, 1), anchors, n)
