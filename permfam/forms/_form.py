"""The protocol that the forms share."""

from typing import Self

from permfam._value import Value
from permfam.permutation import Permutation, PermutationLike


class Form(Value):
    """A way to write a permutation that loses nothing. `parse` reads its `str`."""

    __slots__ = ()

    @classmethod
    def from_permutation(cls, permutation: PermutationLike) -> Self:
        """Return the form of a permutation, or of whatever `Permutation` takes."""
        raise NotImplementedError

    def to_permutation(self) -> Permutation:
        """Return the permutation that has this form."""
        raise NotImplementedError

    @classmethod
    def parse(cls, text: str) -> Self:
        """Read the form from text, or say why the text is none."""
        raise NotImplementedError
