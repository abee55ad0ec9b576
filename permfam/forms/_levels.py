"""How bags are stored, level by level, and read from their brackets."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from operator import itemgetter

from permfam._checks import brief
from permfam.family import check_family
from permfam.forms.anchors import Families
from permfam.notation import CLOSE, OPEN

Level = Families
"""The bags of one level, singlets apart, by anchor. Each lists its members' anchors."""

anchor_of = itemgetter(-1)


def by_anchor(bags: Iterable[tuple[int, ...]]) -> Level:
    return tuple(sorted(bags, key=anchor_of))


def find(level: Level, anchor: int) -> tuple[int, ...]:
    return level[bisect_left(level, anchor, key=anchor_of)]


def unpack(items: Sequence[int]) -> tuple[tuple[Level, ...], list[int]]:
    """Return the levels and the outermost bags' anchors, or say what is wrong."""
    levels: list[list[tuple[int, ...]]] = []
    anchors: list[int] = []  # of the values and the closed bags that are still loose
    heights: list[int] = []  # the level of each: 0 for a value, -1 for a singlet
    opened: list[int] = []
    for item in items:
        if item == OPEN:
            opened.append(len(anchors))
        elif item != CLOSE:
            if not opened:
                raise ValueError(f"{item} is in no brackets; a singlet is ({item})")
            anchors.append(item)
            heights.append(0)
        else:
            start = opened.pop()
            members = tuple(anchors[start:])
            level = _level_of(members, heights[start:])
            anchors[start:], heights[start:] = [members[-1]], [level]
            if level > len(levels):
                levels.append([])
            if level > 0:
                levels[level - 1].append(members)
    return tuple(map(by_anchor, levels)), anchors


def _level_of(members: Sequence[int], heights: Sequence[int]) -> int:
    """Check one bag, given its members' anchors and levels. A singlet gives -1."""
    if not members:
        raise ValueError("a bag cannot be empty")
    if heights == [0]:
        return -1
    if -1 in heights:
        why = f"the singlet ({members[heights.index(-1)]}) cannot go into a bag"
    elif len(members) == 1:
        why = "a bag that is left over gets no extra brackets"
    elif heights.count(heights[0]) < len(heights):
        why = "its members must be all values, or all bags of one level"
    else:
        try:
            check_family(members)
        except ValueError as error:
            if not heights[0]:
                raise
            why = f"ranked by these, {error}"
        else:
            return heights[0] + 1
    raise ValueError(
        f"in the bag whose members' least values are {brief(members)}: {why}"
    )
