"""Count the values of any statistic over any permutations, here or on a cluster."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence, Sized
from contextlib import closing
from functools import partial
from itertools import permutations
from math import factorial, perm
from typing import TYPE_CHECKING, Any

from permfam._checks import integer, shown
from permfam.counting._statistics.table import checked, row
from permfam.counting._support.progress import Progress, with_progress
from permfam.counting._types import Statistic
from permfam.forms._form import Form
from permfam.permutation import Permutation, PermutationLike

if TYPE_CHECKING:
    from concurrent.futures import Executor

MAX_SIZE = 14

# A range is all the permutations with one beginning. There are enough ranges to share
# out evenly, each is short enough to be cancelled, and only so many wait at a time.
_FEWEST_RANGES = 50
_MAX_ENDING = 8
_MAX_WAITING = 1_000
# A batch is the next few permutations of an iterable. These bound what is in memory.
_MAX_BATCH = 1_000
_MAX_BATCH_VALUES = 10_000
_MAX_WAITING_BATCHES = 64

Function = Callable[[Permutation], Hashable]
_Lines = list[tuple[int, ...]]


def tally(
    n: int | Iterable[PermutationLike | Form],
    function: Function | Statistic | Sequence[Function | Statistic],
    executor: "Executor | None" = None,
) -> Counter[Any]:
    """Count the values of a statistic, over all the permutations of n or over yours.

    Only the counts are kept. An iterable is read once, a little at a time, so it may
    be of any length. After a second, progress shows on standard error. `draw` makes
    a chart of the result, and `latex` writes it.

    Args:
        n: A size, at most 14. Or any iterable of permutations, which may count from
            0, such as Permuta's `Av.from_string("231").of_length(9)`.
        function: A function that takes a `Permutation` and returns something
            hashable, a name in `STATISTICS`, or a type `(reds, blues)`. A list of
            these gives a joint count, whose keys are tuples.
        executor: A `concurrent.futures.Executor` to share the work: a process pool,
            or Dask's `client.get_executor()`. It is left open, and the result is the
            same as without it. A process pool needs a function with a name, not a
            lambda. Under the start methods "spawn" (Windows and macOS) and
            "forkserver", its workers must import that function: so move it from the
            notebook to a .py file, or use Dask. A statistic's name always works.

    Raises:
        RuntimeError: If the function fails. The message names the first permutation
            on which it does, and the function's own error.

    Examples:
        >>> tally(4, lambda p: len(p.blocks()))
        Counter({2: 11, 3: 6, 1: 6, 4: 1})
        >>> tally((p for p in Permutation.all(4) if p.avoids("231")), "families")
        Counter({1: 11, 2: 2, 0: 1})
        >>> tally(["312", "123", "213"], ["reds", max])
        Counter({(1, 3): 2, (0, 3): 1})
    """
    measure, titles = _measure(function)
    source = _source(n)
    total = _total(source)
    if executor is None:
        each = Permutation.all(source) if isinstance(source, int) else _read(source)
        with closing(with_progress(each, total, "Tallying")) as followed:
            counts = _count(measure, followed)
    else:
        counts = _shared(source, measure, executor)
    vars(counts)["statistic_titles"] = titles  # for `draw`; the type stays `Counter`
    return counts


# What is measured. Only functions of this module are wrapped, so that it pickles.


def _measure(what: object) -> tuple[Function, tuple[str, ...]]:
    """Return the one function to count, and a title for each thing that it measures."""
    if not isinstance(what, list | tuple) or _is_type(what):
        function, title = _one_measure(what)
        return function, (title,)
    if not what:
        raise ValueError("a joint count needs at least one function or name")
    functions, titles = zip(*map(_one_measure, what), strict=True)
    return partial(_jointly, functions), titles


def _one_measure(what: object) -> tuple[Function, str]:
    if callable(what):
        name = str(getattr(what, "__name__", ""))
        return what, name.replace("_", " ") if name.isidentifier() else ""
    if not isinstance(what, str) and not _is_type(what):
        raise TypeError(
            "function must be callable, a statistic's name, a type (reds, blues) or "
            f"one list of these, not {type(what).__name__}"
        )
    known = row(checked(what, "tally"))
    return partial(_on_values, known.measure), known.title


def _is_type(what: object) -> bool:
    if not isinstance(what, list | tuple) or not what:
        return False
    return all(hasattr(x, "__index__") for x in what)


def _on_values(measure: Callable[[Sequence[int]], int], p: Permutation) -> int:
    return measure(p._values)


def _jointly(functions: Sequence[Function], p: Permutation) -> tuple[Hashable, ...]:
    return tuple([function(p) for function in functions])


# What it is measured on.


def _source(n: Any) -> int | Iterable[Any]:
    """Return a size or an iterable, unless it iterates over something else."""
    if hasattr(n, "of_length"):
        raise TypeError(
            "a Permuta class has permutations of every length; give its "
            "of_length(n) or its up_to_length(n)"
        )
    if hasattr(type(n), "columns"):
        raise TypeError("a table gives its columns' labels; give its .to_numpy()")
    if isinstance(n, str | bytes | Permutation | Form):
        raise TypeError(
            f"n must be an integer or an iterable of permutations, not one "
            f"{type(n).__name__}; put a single permutation in a list"
        )
    if isinstance(n, Iterable) and getattr(n, "ndim", None) != 0:
        return n
    return integer(n, "n", least=0, most=MAX_SIZE)


def _total(source: int | Iterable[Any]) -> int | None:
    if isinstance(source, int):
        return factorial(source)
    return len(source) if isinstance(source, Sized) else None


def _read(items: Iterable[Any]) -> Iterator[Permutation]:
    for number, item in enumerate(items, 1):
        try:
            p = item.to_permutation() if isinstance(item, Form) else Permutation(item)
        except (TypeError, ValueError) as error:
            kind = TypeError if isinstance(error, TypeError) else ValueError
            raise kind(
                f"item {number:,}, {shown(item)}, is no permutation: {error}"
            ) from None
        yield p


# Counting.


def _count(function: Function, each: Iterable[Permutation]) -> Counter[Any]:
    counts: dict[Hashable, int] = {}
    for p in each:
        try:
            value = function(p)
            counts[value] = counts.get(value, 0) + 1
        except Exception as error:
            # Plain text comes back from any worker, which not every error does.
            raise RuntimeError(
                f"the function failed on the permutation {p or '()'}: "
                f"{type(error).__name__}: {error}"
            ) from error
    return Counter(counts)


def _shared(
    source: int | Iterable[Any], function: Function, executor: "Executor"
) -> Counter[Any]:
    # Executors are slow to import, and seldom needed.
    from permfam.counting._support.sharing import check_executor, results

    check_executor(executor)
    if isinstance(source, int):
        on_range = partial(_count_range, source, function)
        parts = results(executor, on_range, _beginnings(source), _MAX_WAITING)
    else:
        on_batch = partial(_count_batch, function)
        parts = results(executor, on_batch, _batches(source), _MAX_WAITING_BATCHES)
    counts: Counter[Any] = Counter()
    done, total = 0, _total(source)
    with closing(parts), Progress("Tallying") as progress:
        for part in parts:
            if part is not None:
                counts.update(part)
                done += part.total()
            progress.report(done, total)
    return counts


def _beginnings(n: int) -> Iterator[tuple[int, ...]]:
    length = max(n - _MAX_ENDING, 0)
    while length < n - 1 and perm(n, length) < _FEWEST_RANGES:
        length += 1
    return permutations(range(1, n + 1), length)


def _count_range(
    n: int, function: Function, beginning: tuple[int, ...]
) -> Counter[Any]:
    endings = permutations(v for v in range(1, n + 1) if v not in beginning)
    return _count(function, map(Permutation._of, map(beginning.__add__, endings)))


def _batches(items: Iterable[Any]) -> Iterator[_Lines]:
    """Yield ever longer batches, so that even a short iterable is shared out."""
    batch: _Lines = []
    values = 0
    for seen, p in enumerate(_read(items)):
        batch.append(p._values)
        values += len(p)
        if len(batch) >= min(seen // 16, _MAX_BATCH) or values >= _MAX_BATCH_VALUES:
            yield batch
            batch, values = [], 0
    if batch:
        yield batch


def _count_batch(function: Function, batch: _Lines) -> Counter[Any]:
    return _count(function, map(Permutation._of, batch))
