"""The permutations with prescribed sets: what the main theorem counts (Section 4)."""

from collections.abc import Iterable, Iterator, Sequence, Set

from permfam._checks import integer, integers, shown
from permfam._value import Value
from permfam.counting import _arcs
from permfam.counting._chance import die
from permfam.counting._text import short, text
from permfam.forms.registry import Registry
from permfam.permutation import Permutation, PermutationLike

MAX_SIZE = 1_000_000
MAX_COUNTED = 3_000  # reds and blues together: singlets cost nothing

ASCENTS, VALUES, POSITIONS = "ascent values", "diagonal values", "diagonal positions"

# For each kind: the keyword for its reds, and for its blues.
_KEYWORDS = {
    ASCENTS: ("ascents", "descents"),
    VALUES: ("over", "under"),
    POSITIONS: ("under", "over"),
}


class Prescribed(Value):
    """The permutations of 1, …, n whose registries have given reds and blues.

    Make one with `with_ascent_values`, `with_diagonal_values` or
    `with_diagonal_positions`. Iterate over it for a lazy listing, and use `in` for
    membership. It has `count()` and no `len()`, since 13! is too large for `len()`
    in a browser. The order of the listing is fixed, but it is not lexicographic.

    Listing and membership work up to n = 1,000,000. Counting, ranking and sampling
    list nothing: they take O(m²) multiplications for m reds and blues, and refuse
    m over 3,000.

    Attributes:
        kind: "ascent values", "diagonal values" or "diagonal positions".
        n: The size of the permutations.
        reds: The ascent values, the values over the diagonal, or the positions
            *under* it.
        blues: The descent values, the values under the diagonal, or the positions
            *over* it.

    Examples:
        >>> s = with_ascent_values(5, ascents={2, 4, 5}, descents={1, 3})
        >>> s.count(), [2, 1, 4, 5, 3] in s, s.rank(s.unrank(4))
        (6, True, 4)
    """

    __slots__ = ("_red", "_table", "_values", "blues", "kind", "n", "reds")
    kind: str
    n: int
    reds: frozenset[int]
    blues: frozenset[int]
    _values: list[int]  # the reds and blues, in increasing order
    _red: list[bool]  # which of them are red
    _table: _arcs.Table | None  # made when a rank is first needed

    def __init__(
        self, kind: str, n: int, reds: Iterable[int], blues: Iterable[int]
    ) -> None:
        if text(kind, "kind") not in _KEYWORDS:
            raise ValueError(f"kind must be one of {', '.join(map(repr, _KEYWORDS))}")
        n = integer(n, "n", least=0, most=MAX_SIZE)
        red_word, blue_word = _KEYWORDS[kind]
        reds, blues = _subset(reds, red_word, n), _subset(blues, blue_word, n)
        if both := reds & blues:
            raise ValueError(f"{min(both)} is in both {red_word} and {blue_word}")
        values = sorted(reds | blues)
        self._fill(kind=kind, n=n, reds=reds, blues=blues)
        self._fill(_values=values, _red=[v in reds for v in values], _table=None)

    def count(self) -> int:
        """Return the number of these permutations: 0 if the sets are impossible."""
        if not self:
            return 0
        return self._table.count if self._table else _arcs.count(self._countable())

    def rank(self, permutation: PermutationLike) -> int:
        """Return a permutation's place in the listing, from 0. Undoes `unrank`.

        Raises:
            ValueError: If it is not one of these permutations.
        """
        permutation = Permutation(permutation)
        if permutation not in self:
            raise ValueError(f"the permutation is not one of the {self}")
        image = list(self._to_diagonal(permutation))
        place = {value: i for i, value in enumerate(self._values)}
        choices = _arcs.choices_of([place[image[v - 1]] for v in self._values])
        return self._ranks().rank(choices)

    def unrank(self, index: int) -> Permutation:
        """Return the permutation at a place in the listing, from 0. Undoes `rank`.

        Raises:
            ValueError: If the index is not from 0 to `count()` − 1.
        """
        index = integer(index, "index", least=0)
        table = self._ranks()
        if index >= table.count:
            raise ValueError(
                f"index must be below the count, {short(table.count)}, "
                f"not {short(index)}"
            )
        return self._from_diagonal(self._spell(table.unrank(index)))

    def sample(self, seed: int | str | None = None) -> Permutation:
        """Return one of these permutations, each with exactly the same chance.

        The same seed gives the same permutation, on every version of Python.

        Raises:
            ValueError: If there are none.
        """
        roll = die(seed)
        return self.unrank(roll(self._ranks().count))

    def registries(self) -> Iterator[Registry]:
        """List, lazily, every registry with these reds and blues (Theorem 4.1).

        They match the permutations, in order. For ascent values each is the
        permutation's own registry; for diagonal values, that of its cycle transform;
        for diagonal positions, that of its inverse's cycle transform.

        Examples:
            >>> s = with_ascent_values(4, ascents={3, 4}, descents={1})
            >>> for registry, permutation in zip(s.registries(), s):
            ...     print(registry, "is", permutation)
            (3 4 1)(2) is 3 4 1 2
        """
        for choices in _arcs.all_choices(self._red):
            yield Registry.from_permutation(self._spell(choices).cycle_transform())

    def __iter__(self) -> Iterator[Permutation]:
        for choices in _arcs.all_choices(self._red):
            yield self._from_diagonal(self._spell(choices))

    def __contains__(self, permutation: object) -> bool:
        if not isinstance(permutation, Iterable):
            return False
        try:
            p = Permutation(permutation)
        except (TypeError, ValueError):
            return False
        if len(p) != self.n:
            return False
        p = self._to_diagonal(p)
        return p.over_values() == self.reds and p.under_values() == self.blues

    def __bool__(self) -> bool:
        return _arcs.is_possible(self._red)

    def _spell(self, choices: Sequence[int]) -> Permutation:
        """Return the permutation that has the reds over the diagonal."""
        line = list(range(1, self.n + 1))
        images = _arcs.images_of(self._red, choices)
        for value, image in zip(self._values, images, strict=True):
            line[value - 1] = self._values[image]
        return Permutation._of(line)

    def _from_diagonal(self, p: Permutation) -> Permutation:
        if self.kind == ASCENTS:
            return p.cycle_transform()
        return p.inverse() if self.kind == POSITIONS else p

    def _to_diagonal(self, p: Permutation) -> Permutation:
        if self.kind == ASCENTS:
            return p.inverse_cycle_transform()
        return p.inverse() if self.kind == POSITIONS else p

    def _countable(self) -> list[bool]:
        if len(self._red) > MAX_COUNTED:
            raise ValueError(
                f"the two sets hold {len(self._red):,} numbers, but the limit for "
                f"counting, ranking and sampling is {MAX_COUNTED:,}"
            )
        return self._red

    def _ranks(self) -> _arcs.Table:
        if not self:
            raise ValueError(f"there are no {self}")
        table = self._table or _arcs.Table(self._countable())
        self._fill(_table=table)
        return table

    def _state(self) -> tuple[str, int, frozenset[int], frozenset[int]]:
        return self.kind, self.n, self.reds, self.blues

    def _sets(self) -> list[tuple[str, list[int]]]:
        """Return the two sets with their keywords, in the order of the signature."""
        sets = map(sorted, (self.reds, self.blues))
        return sorted(zip(_KEYWORDS[self.kind], sets, strict=True))

    def __repr__(self) -> str:
        sets = (f"{word}={_braces(v) if v else 'set()'}" for word, v in self._sets())
        function = "with_" + self.kind.replace(" ", "_")
        return f"counting.{function}({self.n}, {', '.join(sets)})"

    def __str__(self) -> str:
        first, second = (
            _braces(v if len(v) <= 20 else [*v[:8], "…", v[-1]])
            for _, v in self._sets()
        )
        if self.kind == ASCENTS:
            sets = f"ascent values {first} and descent values {second}"
        else:
            things = self.kind.removeprefix("diagonal ")
            sets = f"{things} {first} over the diagonal and {second} under it"
        return f"permutations of {self.n} with {sets}"


def with_ascent_values(
    n: int, *, ascents: Iterable[int], descents: Iterable[int]
) -> Prescribed:
    """Return the permutations of 1, …, n with these ascent and descent values.

    The other values are singlets.

    Raises:
        ValueError: If the sets overlap, or hold a number outside 1, …, n.

    Examples:
        >>> s = with_ascent_values(5, ascents={2, 4, 5}, descents={1, 3})
        >>> s.count()
        6
        >>> s.sample(seed=1).ascent_values() == {2, 4, 5}
        True
    """
    return Prescribed(ASCENTS, n, reds=ascents, blues=descents)


def with_diagonal_values(
    n: int, *, over: Iterable[int], under: Iterable[int]
) -> Prescribed:
    """Return the permutations of 1, …, n with these values over and under the diagonal.

    A value σ(i) is over the diagonal if σ(i) > i. The other values are fixed.

    Raises:
        ValueError: If the sets overlap, or hold a number outside 1, …, n.

    Examples:
        >>> print(*with_diagonal_values(4, over={3, 4}, under={1}))
        3 2 4 1
    """
    return Prescribed(VALUES, n, reds=over, blues=under)


def with_diagonal_positions(
    n: int, *, over: Iterable[int], under: Iterable[int]
) -> Prescribed:
    """Return the permutations of 1, …, n that are over and under the diagonal here.

    A position i is over the diagonal, an excedance, if σ(i) > i. The other positions
    are fixed. These are the inverses of `with_diagonal_values` with the sets swapped.

    Raises:
        ValueError: If the sets overlap, or hold a number outside 1, …, n.

    Examples:
        >>> print(*with_diagonal_positions(4, over={1}, under={3, 4}))
        4 2 1 3
    """
    return Prescribed(POSITIONS, n, reds=under, blues=over)


def _subset(numbers: Iterable[int], name: str, n: int) -> frozenset[int]:
    if not isinstance(numbers, Iterable):
        raise TypeError(f"{name} must be a set of integers, not {shown(numbers)}")
    subset = frozenset(
        integers([*numbers] if isinstance(numbers, Set) else numbers, name)
    )
    for extreme in (min(subset), max(subset)) if subset else ():
        if not 1 <= extreme <= n:
            raise ValueError(f"{name} holds {short(extreme)}, which is not in 1…{n}")
    return subset


def _braces(items: Iterable[object]) -> str:
    return "{" + ", ".join(map(str, items)) + "}"
