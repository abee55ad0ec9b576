import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st

from permfam import Family, Forest, Node, Permutation, Primitive, Registry
from tests.support import LARGE, SMALL, permutations, permutations_up_to


def literal_forest(permutation):
    """Section 8, word for word: nested lists that grow by one value at a time."""
    trees, bracket_of = [], {}
    for value, friend in sorted(permutation.friends().items()):
        if friend is None:
            bracket_of[value] = [value]
            trees.append(bracket_of[value])
            continue
        bracket = bracket_of[friend]
        place = bracket.index(friend)
        if Family(x for x in bracket if isinstance(x, int)).fits(friend):
            bracket.insert(place, value)
            bracket_of[value] = bracket
        else:
            bracket[place] = bracket_of[value] = bracket_of[friend] = [value, friend]
    return trees


def nested(node):
    children = {child.branch[0]: child for child in node.children}
    own = set(node.family)
    return [
        value if value in own else nested(children[value])
        for value in node.branch
        if value in own or value in children
    ]


def check_forest(p):
    forest = Forest.from_permutation(p)
    nodes = forest.nodes()
    assert [nested(tree) for tree in forest.trees()] == literal_forest(p)
    assert {node.family for node in nodes} == set(Registry.from_permutation(p))
    assert [tree.branch for tree in forest.trees()] == list(map(tuple, p.blocks()))
    primitives = [node.primitive for node in nodes]
    assert Forest.from_primitives(primitives, forest.shuffle()) == forest


def test_every_small_forest_is_the_papers_and_has_the_registrys_families():
    for p in permutations_up_to(7):
        check_forest(p)


@given(permutations(60))
def test_a_large_forest_is_the_papers_and_has_the_registrys_families(p):
    check_forest(p)


@given(permutations(60))
def test_a_node_is_its_family_and_its_childrens_roots(p):
    for node in Forest.from_permutation(p).nodes():
        assert node.root == tuple(sorted(node.branch)[:2][::-1])
        assert node.buds == tuple(child.root for child in node.children)
        kept = set(node.family).union(*node.buds)
        assert node.values == tuple(value for value in p if value in kept)
        if node.family.is_singlet:
            assert node.primitive is None
        else:
            assert node.primitive.to_permutation() == Permutation.pattern_of(
                node.values
            )
            assert len(node.primitive.buds) == len(node.children)


@given(permutations(40))
def test_a_branch_grows_as_if_it_stood_alone(p):
    for node in Forest.from_permutation(p).nodes():
        alone = Forest.from_permutation(Permutation.pattern_of(node.branch))
        (tree,) = alone.trees()
        assert tree.primitive == node.primitive
        assert eval(repr(node)) == node
        assert hash(eval(repr(node))) == hash(node)
        assert eval(repr(node)).children == node.children


def test_the_nodes_of_the_large_example():
    forest = Forest.from_permutation(LARGE)
    heads = {forest.head(node): node for node in forest.nodes()}
    assert list(heads) == ["1", "1.3", "2", "2.3", "2.3.2", "2.3.2.2", "2.3.1", "3"]
    node = heads["2.3"]
    assert str(node) == "(((18 10) 13 7) 11 14 8 (12 6))"
    assert node.values == (10, 7, 11, 14, 8, 12, 6)
    assert node.root == (7, 6)
    assert str(node.primitive) == "((4 2) 5 7 3 (6 1))"


def test_nodes_are_equal_when_their_branches_are():
    first = Forest("(6 7 3 (5 4) 1)(2)")
    second = Forest("(3 (5 4) 1)(2)")
    assert first.nodes()[1:] == second.nodes()[1:]
    assert first.nodes()[0] != second.nodes()[0]
    assert first.head(Node([5, 4])) == "1.3"
    assert Node("(2 (4 3) 1)") != Node("(2 (5 4 3) 1)")
    assert eval(repr(Node([21]))).branch == (21,)


@pytest.mark.parametrize("stranger", [Node([6, 5, 4]), Node([9, 8])])
def test_a_node_of_another_forest_has_no_head(stranger):
    with pytest.raises(ValueError, match="is not in this forest"):
        Forest.from_permutation(SMALL).head(stranger)


@pytest.mark.parametrize(
    ("branch", "message"),
    [
        ([1, 2], "ends with its smallest"),
        ([], "ends with its smallest"),
        ([3, 3, 1], "3 appears twice"),
        ("(2 0)", "0 is out of range"),
        ([2, 40, 3, 1], r"it is \(2 \(40 3\) 1\)"),
    ],
)
def test_a_bad_branch_is_refused(branch, message):
    with pytest.raises(ValueError, match=message):
        Node(branch)


def test_a_shuffle_is_accepted_exactly_when_it_is_some_forests():
    primitives = [Primitive("(2 (4 3) 1)"), Primitive("(3 2 1)"), None]
    real = {}
    for p in Permutation.all(6):
        forest = Forest.from_permutation(p)
        if [node.primitive for node in forest.nodes()] == primitives:
            real[forest.shuffle()] = forest
    assert len(real) == 5  # the singlet is any value but 1
    for shuffle in itertools.product(range(3), repeat=6):
        if shuffle in real:
            assert Forest.from_primitives(primitives, shuffle) == real[shuffle]
        else:
            with pytest.raises(ValueError, match="cannot arrive"):
                Forest.from_primitives(primitives, shuffle)


@given(permutations(30), st.randoms())
def test_branches_can_be_shuffled_in_any_way(p, random):
    forest = Forest.from_permutation(p)
    nodes, shuffle = forest.nodes(), list(forest.shuffle())
    roots = {value for node in nodes for value in node.root}
    free = [index for index in range(len(p) - 1) if not {index + 1, index + 2} & roots]
    for index in random.choices(free, k=20) if free else ():
        shuffle[index], shuffle[index + 1] = shuffle[index + 1], shuffle[index]
    primitives = [node.primitive for node in nodes]
    other = Forest.from_primitives(primitives, shuffle)
    assert [node.primitive for node in other.nodes()] == primitives
    assert other.shuffle() == tuple(shuffle)


@pytest.mark.parametrize(
    ("primitives", "shuffle", "error", "message"),
    [
        ([Primitive("(2 (4 3) 1)")], [0] * 4, ValueError, "has no primitive"),
        ([Primitive("(2 (4 3) 1)"), None], [0] * 4, ValueError, "cannot be a singlet"),
        ([Primitive("(2 1)")], [0], ValueError, "ends before node 0 is full"),
        ([None], [-1], ValueError, "node -1, which is not there"),
        (["(2 1)"], [0, 0], TypeError, "Primitive or None, not str"),
    ],
)
def test_bad_parts_of_a_forest_are_named(primitives, shuffle, error, message):
    with pytest.raises(error, match=message):
        Forest.from_primitives(primitives, shuffle)


@pytest.mark.parametrize(
    "text", ["(6 7 3 5 4 1)(2)", "6 7 3 5 4 1 2", "((6 7 3 5 4) 1 ())(2)", "6735412"]
)
def test_wrong_brackets_get_the_canonical_ones(text):
    with pytest.raises(ValueError, match=r"is \(6 7 3 \(5 4\) 1\)\(2\)$"):
        Forest.parse(text)


def test_a_long_forest_shows_only_the_brackets_near_its_mistake():
    trees = [[value] for value in range(1, 5001)]
    trees[3000] = [trees[3000]]
    with pytest.raises(ValueError, match=r"is ….*\(3001\).*…$") as caught:
        Forest(trees)
    assert len(str(caught.value)) < 600


def test_nested_lists_are_checked():
    endless = [2, 1]
    endless.append(endless)
    with pytest.raises(ValueError, match="contains itself"):
        Forest([endless])
    with pytest.raises(ValueError, match="at least 1, not -1"):
        Forest([[-1, 1]])
    for trees in [[2.0, 1]], [["2", "1"]], [{2, 1}], 7, None:
        with pytest.raises(TypeError):
            Forest(trees)
