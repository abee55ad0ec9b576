"""What every permfam object shares: it is a value, and it can show itself."""

from collections.abc import Hashable
from typing import Any, NoReturn, Self


class Value:
    """An immutable object that is wholly described by its `_state`.

    The state is what the constructor takes: flat tuples, so that comparing,
    hashing and pickling never recurse. Pickles hold it, so it must stay readable.
    """

    __slots__ = ()

    def _state(self) -> tuple[Hashable, ...]:
        """Return the constructor's arguments that rebuild this object."""
        raise NotImplementedError

    @classmethod
    def _trusted(cls, **slots: object) -> Self:
        """Make an object from parts that are known to be valid, without checks."""
        new = object.__new__(cls)
        new._fill(**slots)
        return new

    def _fill(self, **slots: object) -> None:
        for name, part in slots.items():
            object.__setattr__(self, name, part)

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError(f"a {type(self).__name__} cannot be changed")

    def __delattr__(self, name: str) -> NoReturn:
        raise AttributeError(f"a {type(self).__name__} cannot be changed")

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Value) or type(other) is not type(self):
            return NotImplemented
        return self._state() == other._state()

    def __hash__(self) -> int:
        return hash(self._state())

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), self._state()

    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, memo: object) -> Self:
        return self

    def _repr_html_(self) -> str:
        # The one import that points down: drawing needs every class that it draws.
        from permfam.drawing import notebook_html

        return notebook_html(self)

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        # A notebook stores this beside the HTML, so it must be short too.
        text = repr(self)
        printer.text(text if len(text) <= 10_000 else text[:10_000] + "…")
