"""The growth of a permutation: 1, 2, …, n arrive in turn, each before its friend.

The registry, the forest, the decimal code and the bags all record this process.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple


def friends(values: Sequence[int], n: int | None = None) -> list[int]:
    """Return each value's friend: the nearest smaller value to its right, or 0.

    That is the value it stood before when it was inserted as the largest. The
    values are 1…n, or some of them. Each is pushed and popped once, so this
    takes O(n) time.

    >>> friends([3, 4, 1, 2])[1:]
    [0, 0, 1, 1]
    """
    friend = [0] * ((len(values) if n is None else n) + 1)
    smaller = [0]
    for value in reversed(values):
        while smaller[-1] > value:
            smaller.pop()
        friend[value] = smaller[-1]
        smaller.append(value)
    return friend


def from_friends(
    friend: Sequence[int], values: Iterable[int] | None = None
) -> list[int]:
    """Undo `friends`: insert the increasing values, each just before its friend.

    >>> from_friends([0, 0, 0, 1, 1])
    [3, 4, 1, 2]
    """
    before = [0] * len(friend)  # a linked list, with 0 standing for both ends
    for value in range(1, len(friend)) if values is None else values:
        mate = friend[value]
        before[value] = before[mate]
        before[mate] = value
    line = []
    value = 0
    while value := before[value]:
        line.append(value)
    line.reverse()
    return line


class Growth(NamedTuple):
    """What happened as a permutation grew. Families are numbered as they are founded.

    A family is founded by a pull, or by a value that arrives last and so begins
    a block. It keeps its number while members come and go.
    """

    friend: list[int]
    """By value: its friend, or 0."""
    home: list[int]
    """By value: the family that it ends in."""
    founder: list[int]
    """By family: the friend who was pulled out, or the value that began the block."""
    cofounder: list[int]
    """By family: its second member, or 0 for a singlet."""
    parent: list[int]
    """By family: the family that its founder left, or -1."""
    left_behind: list[int]
    """By family: the anchor of its parent just after the pull, or 0."""

    @property
    def pulls(self) -> Iterator[tuple[int, int, int]]:
        """Each pull in turn: the newcomer, its friend, and the family that it left."""
        foundings = zip(self.cofounder, self.founder, self.parent, strict=True)
        return (pull for pull in foundings if pull[2] >= 0)

    @property
    def case(self) -> str:
        """By value: its case, A to E. Index 0 is padding. This takes O(n) time."""
        cases = ["C" if friend else "A" for friend in self.friend]
        for founder, cofounder, anchor in zip(
            self.founder, self.cofounder, self.left_behind, strict=True
        ):
            cases[cofounder] = "B" if not anchor else "D" if founder < anchor else "E"
        return " " + "".join(cases[1:])


def grow(values: Sequence[int]) -> Growth:
    """Let each value fit into its friend's family, or pull the friend out, in O(n).

    A newcomer fits exactly when its friend is a singlet, the highest blue or the
    only red. So a family needs only its count of reds and its blues, which are
    linked from its anchor up to its highest. A singlet counts as a blue here.

    >>> grow([6, 7, 3, 5, 4, 1, 2]).case[1:]
    'AABCECC'
    """
    friend = friends(values)
    home, above, below = [0] * len(friend), [0] * len(friend), [0] * len(friend)
    founder: list[int] = []
    cofounder: list[int] = []
    parent: list[int] = []
    left_behind: list[int] = []
    anchor: list[int] = []
    highest_blue: list[int] = []
    reds: list[int] = []
    for value in range(1, len(friend)):
        mate = friend[value]
        if mate:
            family = home[mate]
            blue = highest_blue[family]
            if mate == blue:  # the newcomer fits as the highest red
                if not reds[family]:
                    cofounder[family] = value
                reds[family] += 1
                home[value] = family
                continue
            if mate > blue:
                if reds[family] == 1:  # it fits, and the only red turns blue
                    above[blue], below[mate] = mate, blue
                    highest_blue[family] = mate
                    home[value] = family
                    continue
                reds[family] -= 1
            elif mate == anchor[family]:
                anchor[family] = above[mate]
            else:
                low, high = below[mate], above[mate]
                above[low], below[high] = high, low
        first = mate or value
        home[value] = home[first] = len(founder)
        founder.append(first)
        anchor.append(first)
        highest_blue.append(first)
        reds.append(1 if mate else 0)
        cofounder.append(value if mate else 0)
        parent.append(family if mate else -1)
        left_behind.append(anchor[family] if mate else 0)
    return Growth(friend, home, founder, cofounder, parent, left_behind)


def members(values: Iterable[int], growth: Growth) -> list[list[int]]:
    """Return each family in sequence form, which is its order in the permutation."""
    families: list[list[int]] = [[] for _ in growth.founder]
    home = growth.home
    for value in values:
        families[home[value]].append(value)
    return families
