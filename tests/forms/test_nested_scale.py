"""Shapes that would recurse too deeply, or take quadratic time, at n = 100,000."""

import pickle

import pytest

from permfam import Bags, Forest, Node, Pairing, Primitive
from tests.support import SHAPES

N = 100_000


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("form", [Forest, Bags])
def test_a_form_works_on_every_shape(form, shape):
    values = SHAPES[shape](N)
    x = form.from_permutation(values)
    read = form.parse(str(x))
    assert read == x == pickle.loads(pickle.dumps(x))
    assert hash(read) == hash(x)
    assert list(read.to_permutation()) == values


def test_the_nodes_of_a_deep_forest_are_values():
    forest = Forest.from_permutation(SHAPES["deep"](N))
    nodes = forest.nodes()
    twins = pickle.loads(pickle.dumps(nodes))
    assert len(set(nodes)) == len(nodes) >= N // 2 - 1
    assert twins[::100] == nodes[::100]
    assert eval(repr(nodes[1]), {"Node": Node}) == nodes[1] != twins[2]
    assert forest.head(nodes[-1]).count(".") == len(nodes) - 1


def test_a_deep_forest_is_rebuilt_from_its_primitives():
    forest = Forest.from_permutation(SHAPES["deep"](N // 10))
    primitives = [node.primitive for node in forest.nodes()]
    assert Forest.from_primitives(primitives, forest.shuffle()) == forest


def test_deep_lists_are_read_without_recursion():
    n = 10_000
    branch = [n, n - 1]
    for even in range(n - 2, 0, -2):
        branch = [even, branch, even - 1]
    assert list(Forest([branch]).to_permutation()) == SHAPES["deep"](n)


@pytest.mark.parametrize("form", [Forest, Bags, Primitive])
def test_a_pile_of_brackets_gets_a_message(form):
    with pytest.raises(ValueError, match="brackets"):
        form.parse("(" * N + "2 1" + ")" * N)


def test_a_large_primitive_goes_through_all_of_its_data():
    half = N // 4
    pairing = Pairing([*range(1, half + 3), *range(-1, -half - 1, -1)])
    q = Primitive.from_pairing(pairing, reds=1)
    assert Primitive.parse(str(q)).pairing == pairing
    assert Primitive.from_walk(q.walk()) == q
