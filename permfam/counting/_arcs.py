"""Permutations with given values over and under the diagonal, as weighted paths.

Draw an arc from i to σ(i) and scan the values upward. As many rising arcs are open
as falling ones: that number is the *height* h, and it runs from 0 back to 0.

- A blue is reached from above. Its own arc falls to one of h waiting values (the
  height stays), or it rises (the height goes up).
- A red is reached by one of h rising arcs. Its own arc rises (the height stays), or
  it falls to one of h waiting values (the height goes down).

So a permutation is a list of numbered choices, one for each value. Fixed points
choose nothing, and are left out: here the values are 0, 1, 2, …, and `red[v]` tells
whether v is red.
"""

from collections import deque
from collections.abc import Iterator, Sequence
from itertools import accumulate, islice, pairwise
from math import isqrt

from permfam.counting._paths import paths

# A whole table of this many rows takes up to about 170 MB.
MAX_KEPT_ROWS = 1_000

Row = list[int]  # the ways to finish the path, by height


def moves(is_red: bool, height: int) -> tuple[tuple[int, int], ...]:
    """Return the number of ways to make each move, and the height that it leads to."""
    if is_red:
        return (height, height), (height * height, height - 1)
    return (height, height), (1, height + 1)


def is_possible(red: Sequence[bool]) -> bool:
    """Tell whether there is any path: it must start with a blue and end with a red."""
    return not red or (not red[0] and red[-1])


def all_choices(red: Sequence[bool]) -> Iterator[tuple[int, ...]]:
    """Yield the choices of every permutation, in lexicographic order.

    A path can be finished exactly when enough reds are left to bring it down, and
    it does not meet a red at height 0. So there are no dead ends.
    """
    reds_from = list(accumulate(reversed(red), initial=0))[::-1]
    lowest = [*red, False]

    def onward(state: tuple[int, int]) -> Iterator[tuple[int, tuple[int, int]]]:
        value, height = state
        first = 0
        for ways, after in moves(red[value], height) if value < len(red) else ():
            if lowest[value + 1] <= after <= reds_from[value + 1]:
                for choice in range(first, first + ways):
                    yield choice, (value + 1, after)
            first += ways

    return paths((0, 0), onward) if is_possible(red) else iter(())


def images_of(red: Sequence[bool], choices: Sequence[int]) -> list[int]:
    """Return the permutation that the choices spell out. Choice 0 is the latest arc."""
    image = [0] * len(red)
    rising: list[int] = []  # values that have no image yet
    waiting: list[int] = []  # values that are no image yet
    for value, choice in enumerate(choices):
        height = len(rising)
        if red[value]:
            fall, arc = divmod(choice, height)
            image[rising.pop(~arc)] = value
            target = fall - 1 if fall else None
        else:
            target = choice if choice < height else None
        if target is None:
            rising.append(value)
        else:
            image[value] = waiting.pop(~target)
        if not red[value]:
            waiting.append(value)
    return image


def choices_of(image: Sequence[int]) -> list[int]:
    """Return the choices that spell out a derangement: the inverse of `images_of`."""
    source = {target: value for value, target in enumerate(image)}
    rising: list[int] = []
    waiting: list[int] = []
    choices = []
    for value, target in enumerate(image):
        height = len(rising)
        falls = target < value
        if source[value] < value:
            fall = 1 + _take(waiting, target) if falls else 0
            choices.append(fall * height + _take(rising, source[value]))
        else:
            choices.append(_take(waiting, target) if falls else height)
            waiting.append(value)
        if not falls:
            rising.append(value)
    return choices


def _take(arcs: list[int], value: int) -> int:
    """Remove a value, and return its place counted from the end."""
    place = arcs.index(value)
    del arcs[place]
    return len(arcs) - place


def count(red: Sequence[bool]) -> int:
    """Count the paths in O(n²) multiplications, keeping one row at a time."""
    [(_, row)] = deque(_rows_down(red, len(red), [1]), maxlen=1)
    return row[0]


def _rows_down(red: Sequence[bool], value: int, row: Row) -> Iterator[tuple[int, Row]]:
    """Yield `row`, the ways to finish from `value`, and then each row before it."""
    yield value, row
    blues_below = value - sum(red[:value])
    while value:
        value -= 1
        if red[value]:
            pairs = enumerate(zip([*row, 0], [0, *row], strict=True))
            row = [h * (stay + h * down) for h, (stay, down) in pairs]
        else:
            blues_below -= 1
            pairs = enumerate(zip(row, [*row[1:], 0], strict=True))
            row = [h * stay + up for h, (stay, up) in pairs]
        del row[blues_below + 1 :]  # only blues go up, so no path gets higher
        yield value, row


class Table:
    """The ways to finish a path from each value and height, for ranking.

    A large table keeps one row in √n, and works out the others again when it is read.
    """

    def __init__(self, red: Sequence[bool]) -> None:
        self.red = red
        stride = 1 if len(red) <= MAX_KEPT_ROWS else isqrt(len(red))
        self.kept = {
            value: row
            for value, row in _rows_down(red, len(red), [1])
            if value % stride == 0 or value == len(red)
        }
        self.count = self.kept[0][0]

    def rank(self, choices: Sequence[int]) -> int:
        """Count the paths that come before this one."""
        rank = height = 0
        for is_red, row, choice in zip(self.red, self._rows(), choices, strict=True):
            for ways, after in moves(is_red, height):
                rank += min(choice, ways) * _finishes(row, after)
                if choice < ways:
                    break
                choice -= ways
            height = after
        return rank

    def unrank(self, rank: int) -> list[int]:
        """Return the choices of the path that has `rank` paths before it."""
        choices = []
        height = 0
        for is_red, row in zip(self.red, self._rows(), strict=True):
            first = 0
            for ways, after in moves(is_red, height):
                finishes = _finishes(row, after)
                if rank < ways * finishes:
                    break
                rank -= ways * finishes
                first += ways
            choice, rank = divmod(rank, finishes)
            choices.append(first + choice)
            height = after
        return choices

    def _rows(self) -> Iterator[Row]:
        """Yield the row that follows each value, from the lowest value up."""
        for low, high in pairwise(sorted(self.kept)):
            stretch = islice(_rows_down(self.red, high, self.kept[high]), high - low)
            yield from reversed([row for _, row in stretch])


def _finishes(row: Row, height: int) -> int:
    return row[height] if 0 <= height < len(row) else 0
