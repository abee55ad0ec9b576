"""Random numbers that a seed fixes on every Python, the browser's included."""

from collections.abc import Callable
from random import Random

from permfam._checks import integer

Die = Callable[[int], int]


def die(seed: int | str | None) -> Die:
    """Return `roll`, where `roll(sides)` is uniform on 0, …, sides − 1.

    It uses only the generator's raw bits, since Python may change `randrange`.
    A float is no seed, since its effect would depend on the word size.
    """
    if seed is not None and not isinstance(seed, str):
        seed = integer(seed, "seed")
    bits = Random(seed).getrandbits

    def roll(sides: int) -> int:
        length = (sides - 1).bit_length()
        while (outcome := bits(length)) >= sides:
            pass
        return outcome

    return roll
