"""Bags: a permutation as families of families, with no order left (section 9)."""

from collections.abc import Sequence
from itertools import chain
from typing import Any, Self

from permfam._checks import brief
from permfam._tables import Table, zeros
from permfam._value import Value
from permfam.family import Family, check_family, count_reds
from permfam.forms._brackets import (
    Nested,
    flatten,
    labels_in,
    require,
    values_in,
    without_outer_pair,
)
from permfam.forms._form import Form
from permfam.forms.anchors import Families, recover_friends
from permfam.forms.registry import Registry
from permfam.growth import from_friends
from permfam.notation import CLOSE, OPEN, read_brackets, write_brackets
from permfam.notation.values import one_line
from permfam.permutation import Permutation, PermutationLike

_Level = dict[int, tuple[int, ...]]
"""The bags of one level, singlets apart: each one's anchor, and its members'."""


class Bags(Form):
    """The multiparenthesized form: values in bags, those in bigger bags, and so on.

    The bags of level 1 are the registry's families. The order of those that are no
    singlets is again a permutation, of their least values. Its families are the
    bags of level 2, and so on until only singlets are left. So which bag holds
    what, and how many reds each has, is all that it takes to give a permutation.

    A bag lists its members as a family does, ranking them by their least values.
    The outermost bags stand in order of least value.

    Args:
        bags: The outermost bags as nested lists, or text for `parse`.

    Examples:
        >>> print(Bags([[[5, 4], [6, 7, 3, 1]], [2]]).to_permutation())
        6 7 3 5 4 1 2
    """

    __slots__ = ("_levels", "_size")
    _levels: tuple[_Level, ...]
    _size: int

    def __init__(self, bags: Nested | str) -> None:
        if isinstance(bags, str):
            items = without_outer_pair(read_brackets(bags))
        else:
            items = flatten(bags, "the bags")
        size = len(one_line(values_in(items), base=1))
        levels, outermost = _unpack(items)
        self._fill(_levels=levels, _size=size)
        if outermost != sorted(outermost):
            complaint = "the outermost bags stand in order of least value:"
            require(items, self._items(), complaint)

    @classmethod
    def from_permutation(cls, permutation: PermutationLike) -> Self:
        """Return a permutation's bags, for at most twice the cost of its registry.

        Each level has at most half as many bags as the one below.

        Examples:
            >>> print(Bags.from_permutation([6, 7, 3, 5, 4, 1, 2]))
            ((5 4)(6 7 3 1))(2)
        """
        permutation = Permutation(permutation)
        levels = []
        families = Registry.from_permutation(permutation)._families
        while level := {family[-1]: family for family in families if len(family) > 1}:
            levels.append(level)
            anchors = sorted(level)
            order = Permutation._of(map(_ranks(anchors).__getitem__, level))
            families = _renamed(
                Registry.from_permutation(order)._families, [0, *anchors]
            )
        return cls._trusted(_levels=tuple(levels), _size=len(permutation))

    def to_permutation(self) -> Permutation:
        """Return the one permutation that has these bags.

        Nothing holds the top bags, so they stand in increasing order. Each level,
        once it is in order, is a registry, and so gives the order of the one below.
        """
        levels = list(self._levels)
        if not levels:
            return Permutation._of(range(1, self._size + 1))
        level = levels.pop()
        families = tuple([level[anchor] for anchor in sorted(level)])
        for level in reversed(levels):
            anchors = sorted(level)
            order = _permutation(_renamed(families, _ranks(anchors)), len(anchors))
            families = tuple([level[anchors[rank - 1]] for rank in order])
        return _permutation(families, self._size)

    @classmethod
    def parse(cls, text: str) -> Self:
        """Read bags. Commas and an outer pair of brackets are optional.

        Examples:
            >>> print(Bags.parse("(((54),(6731)),(2))"))
            ((5 4)(6 7 3 1))(2)
        """
        if not isinstance(text, str):
            raise TypeError(f"text must be a str, not {type(text).__name__}")
        return cls(text)

    def _state(self) -> tuple[int, tuple[frozenset[tuple[int, ...]], ...]]:
        return self._size, tuple(frozenset(level.values()) for level in self._levels)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (str(self),)

    def _items(self) -> list[int]:
        return list(chain.from_iterable(bag._items() for bag in self.outermost()))

    def __str__(self) -> str:
        return write_brackets(self._items())

    def __repr__(self) -> str:
        return f"Bags({str(self)!r})"

    @property
    def size(self) -> int:
        """The number of values, n."""
        return self._size

    def levels(self) -> tuple[tuple["Bag", ...], ...]:
        """Return the bags of level 1, 2, …, each by least value. Singlets are no bags.

        Examples:
            >>> for level in Bags.from_permutation([6, 7, 3, 5, 4, 1, 2]).levels():
            ...     print(*level)
            (6 7 3 1) (5 4)
            ((5 4)(6 7 3 1))
        """
        return tuple(
            tuple([Bag._of(self._levels, level, anchor) for anchor in sorted(bags)])
            for level, bags in enumerate(self._levels, 1)
        )

    def outermost(self) -> tuple["Bag", ...]:
        """Return the bags that no other holds, and the singlets, by least value."""
        top = bytearray([0] + [1] * self._size)  # by anchor: the level, or 0 if held
        for level, bags in enumerate(self._levels, 1):
            for anchor, members in bags.items():
                for member in members:
                    top[member] = 0
                top[anchor] = level
        found = [(level, anchor) for anchor, level in enumerate(top) if level]
        return tuple([Bag._of(self._levels, *each) for each in found])


class Bag(Value):
    """A family of values, or of bags that are one level lower; or a singlet.

    Args:
        members: The bag in its brackets, as text or as nested lists.

    Examples:
        >>> bag = Bag("((5 4)(6 7 3 1))")
        >>> bag.level, bag.reds, bag.blues
        (2, (Bag([5, 4]),), (Bag([6, 7, 3, 1]),))
    """

    __slots__ = ("_anchor", "_level", "_levels")
    _levels: tuple[_Level, ...]
    _level: int
    _anchor: int

    def __init__(self, members: Nested | str) -> None:
        if isinstance(members, str):
            items = read_brackets(members)
        else:
            items = [OPEN, *flatten(members, "a bag"), CLOSE]
        labels_in(items)
        levels, outermost = _unpack(items)
        if len(outermost) != 1:
            raise ValueError(f"expected one bag, not {len(outermost)}")
        self._fill(_levels=levels, _level=len(levels) or 1, _anchor=outermost[0])

    @classmethod
    def _of(cls, levels: tuple[_Level, ...], level: int, anchor: int) -> Self:
        """Return a view of some levels, which all of their bags share."""
        new = object.__new__(cls)
        object.__setattr__(new, "_levels", levels)
        object.__setattr__(new, "_level", level)
        object.__setattr__(new, "_anchor", anchor)
        return new

    def _state(self) -> tuple[tuple[int, ...] | str]:
        # As text, the singlet (21) would be read as (2 1).
        return (self._anchors() if self._level == 1 else str(self),)

    def _anchors(self) -> tuple[int, ...]:
        bags = self._levels[self._level - 1] if self._levels else {}
        return bags.get(self._anchor) or (self._anchor,)

    def _items(self) -> list[int]:
        items = [OPEN, *self._anchors(), CLOSE]
        for bags in reversed(self._levels[: self._level - 1]):
            opened = ((OPEN, *bags[i], CLOSE) if i > 0 else (i,) for i in items)
            items = list(chain.from_iterable(opened))
        return items

    def __str__(self) -> str:
        return write_brackets(self._items())

    def __repr__(self) -> str:
        return f"Bag({list(self._anchors()) if self._level == 1 else str(self)!r})"

    @property
    def level(self) -> int:
        """1 if the members are values; otherwise one more than their level."""
        return self._level

    @property
    def anchor(self) -> int:
        """The least value, which comes last."""
        return self._anchor

    @property
    def family(self) -> Family:
        """The family that the members' least values make."""
        return Family._of(self._anchors())

    @property
    def members(self) -> "tuple[int, ...] | tuple[Bag, ...]":
        """The values or the bags inside, in sequence form."""
        if self._level == 1:
            return self._anchors()
        below = self._level - 1
        return tuple([Bag._of(self._levels, below, each) for each in self._anchors()])

    @property
    def reds(self) -> "tuple[int, ...] | tuple[Bag, ...]":
        """The red members, rising."""
        return self.members[: count_reds(self._anchors())]

    @property
    def blues(self) -> "tuple[int, ...] | tuple[Bag, ...]":
        """The blue members, falling."""
        reds = count_reds(self._anchors())
        return self.members[reds:] if reds else ()


def _ranks(increasing: Sequence[int]) -> Table:
    rank = zeros(increasing[-1] + 1)
    for number, anchor in enumerate(increasing, 1):
        rank[anchor] = number
    return rank


def _renamed(families: Families, name: Sequence[int]) -> Families:
    rename = name.__getitem__
    return tuple([tuple(map(rename, family)) for family in families])


def _permutation(registry: Families, n: int) -> Permutation:
    return Permutation._of(from_friends(recover_friends(registry, n)))


def _unpack(items: Sequence[int]) -> tuple[tuple[_Level, ...], list[int]]:
    """Return the levels and the outermost bags' anchors, or say what is wrong."""
    levels: list[_Level] = []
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
                levels.append({})
            if level > 0:
                levels[level - 1][members[-1]] = members
    return tuple(levels), anchors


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
