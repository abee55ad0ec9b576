import numpy
import pytest
from hypothesis import given
from permuta import Perm
from sympy.combinatorics import Permutation as SymPy

from permfam import Family, Permutation, Registry
from tests.support import permutations


@given(permutations(15))
def test_the_peers_objects_are_read_as_they_are(p):
    values = p.zero_based()
    for peer in (SymPy(values), Perm(values), numpy.array(values, dtype=numpy.uint8)):
        assert Permutation(peer) == p
        assert {type(value) for value in Permutation(peer)} <= {int}


def check_printed_forms(p):
    values = p.zero_based()
    assert Permutation.parse(str(SymPy(values)), notation="cycles", base=0) == p
    assert Permutation.parse(str(Perm(values)), notation="line") == p
    assert Permutation.parse(str(numpy.array(values))) == p
    assert Permutation.parse(repr(numpy.array(values))) == p


@given(permutations(60, min_size=1))
def test_what_the_peers_print_is_read(p):
    check_printed_forms(p)


def test_the_peers_printed_identities_are_read():
    for n in range(1, 30):
        check_printed_forms(Permutation(range(n)))


@given(permutations())
def test_cycles_agree_with_sympy(p):
    theirs = [
        [v + 1 for v in [*c[1:], c[0]]] for c in SymPy(p.zero_based()).full_cyclic_form
    ]
    assert list(map(list, p.cycles())) == theirs


def test_numpy_integers_are_integers_but_floats_and_tables_are_not():
    assert Registry(numpy.array([[4, 3], [2, 1]])) == Registry.parse("(4 3)(2 1)")
    assert Family([3, 1]).enter(numpy.int64(2)) == Family([2, 3, 1])
    for array in (
        numpy.array([2.0, 1.0]),
        numpy.eye(2, dtype=int),
        numpy.array([True]),
    ):
        with pytest.raises(TypeError, match="integer"):
            Permutation(array)
