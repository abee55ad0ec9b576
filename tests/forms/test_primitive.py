from collections import Counter
from functools import cache
from itertools import islice, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from permfam import (
    ColouredPairing,
    DyckPath,
    Family,
    Forest,
    Pairing,
    Permutation,
    Primitive,
    generating_graph,
)
from tests.support import permutations_up_to


@cache
def inductive(n):
    """The definition: map each primitive of size n to its active family."""
    if n == 2:
        return {(2, 1): Family([2, 1])}
    found = {}
    for line, family in inductive(n - 1).items():
        for friend in family:
            place = line.index(friend)
            found[(*line[:place], n, *line[place:])] = (
                family.grow(n, friend) if family.fits(friend) else family.exit(friend)
            )
    return found


def literal_construction(steps, reds):
    """Section 11.1, word for word. Returns the line, its family and the cases."""
    n = len(steps)
    if n == 2:
        return [2, 1], Family([2, 1]), []
    blues = sum(1 if step > 0 else -1 for step in steps) - reds
    choice = -steps[-1]
    case = (
        ("A" if reds == 1 else "B") if choice < 0 else "C" if choice <= blues else "D"
    )
    correction = {"A": 0, "B": -1, "C": 0, "D": 1}[case]
    line, family, cases = literal_construction(steps[:-1], reds + correction)
    if case in "AB":
        friend = family.reds[0] if case == "A" else family.blues[0]
        family = family.grow(n, friend)
    else:
        in_colour = choice if case == "C" else choice - blues
        friend = sorted(family.blues if case == "C" else family.reds)[in_colour - 1]
        family = family.exit(friend)
    line.insert(line.index(friend), n)
    return line, family, [*cases, case]


@st.composite
def coloured_pairings(draw):
    steps, height = [1, 1], 2
    for _ in range(draw(st.integers(0, 40))):
        falls = height > 2 and draw(st.booleans())
        steps.append(-draw(st.integers(1, height)) if falls else 1)
        height += -1 if falls else 1
    return Pairing.from_dyck_path(steps).coloured(draw(st.integers(1, height - 1)))


def types_of_size(n):
    for buds in range(n // 2):
        for reds in range(1, n - 2 * buds):
            yield {"reds": reds, "blues": n - 2 * buds - reds, "buds": buds}


def test_recognition_follows_the_inductive_definition():
    for p in permutations_up_to(7):
        family = inductive(len(p)).get(tuple(p)) if len(p) > 1 else None
        assert Primitive.is_primitive(p) == (family is not None)
        if family is not None:
            q = Primitive.from_permutation(p)
            assert (q.active_family, q.to_permutation()) == (family, p)
            assert str(q) == str(Forest.from_permutation(p))


@pytest.mark.parametrize(
    ("n", "count"), [(2, 1), (3, 2), (4, 6), (5, 18), (6, 62), (7, 216), (8, 816)]
)
def test_direct_enumeration_gives_each_primitive_once(n, count):
    listed = []
    for kind in types_of_size(n):
        for q in Primitive.all(**kind):
            family = q.active_family
            assert (len(family.reds), len(family.blues), len(q.buds)) == (
                *kind.values(),
            )
            assert q.pairing == Primitive(list(q)).pairing
            listed.append(tuple(q))
    assert len(listed) == count
    assert set(listed) == set(inductive(n))


@pytest.mark.parametrize(
    ("family_size", "row"),
    [(2, [1, 3, 21, 207, 2529]), (3, [1, 7, 69, 843]), (6, [1, 25, 540])],
)
def test_pairings_are_counted_by_the_papers_table(family_size, row):
    for buds, count in enumerate(row):
        assert len(set(Pairing.all(family_size=family_size, buds=buds))) == count


def test_enumeration_is_lazy_and_checks_its_arguments_at_once():
    first = list(islice(Primitive.all(reds=300, blues=300, buds=2000), 3))
    assert [len(q.buds) for q in set(first)] == [2000] * 3
    with pytest.raises(ValueError, match="reds must be at least 1"):
        Primitive.all(reds=0, blues=2, buds=0)
    with pytest.raises(ValueError, match="size limit"):
        Primitive.all(reds=1, blues=1, buds=10**12)
    with pytest.raises(TypeError):
        Primitive.all(reds=1, blues=1, buds=1.0)


@given(coloured_pairings())
def test_the_construction_is_the_papers(coloured):
    path = coloured.pairing.dyck_path()
    line, family, cases = literal_construction(list(path), coloured.reds)
    q = Primitive.from_pairing(coloured)
    assert (list(q), q.active_family) == (line, family)
    assert [step.case for step in q.steps()] == [None, *cases]
    assert Primitive(line).coloured_pairing == coloured


@given(coloured_pairings())
def test_pairs_are_buds_and_unpaired_places_are_the_family(coloured):
    q, pairing = Primitive.from_pairing(coloured), coloured.pairing
    assert sorted(bud[::-1] for bud in q.buds) == sorted(pairing.arcs())
    assert tuple(sorted(q.active_family)) == pairing.unpaired()
    assert pairing.dyck_path().heights()[-1] == coloured.reds + coloured.blues
    reds = [value for value, entry in enumerate(coloured, 1) if entry.endswith("r")]
    assert tuple(reds) == q.active_family.reds


@given(coloured_pairings())
def test_each_kind_of_data_reads_its_own_text(coloured):
    pairing = coloured.pairing
    for x in coloured, pairing, pairing.dyck_path(), Primitive.from_pairing(coloured):
        assert type(x).parse(str(x)) == x
        assert eval(repr(x)) == x
    assert Pairing.from_dyck_path(pairing.dyck_path()) == pairing


@given(coloured_pairings())
def test_a_primitive_is_a_walk_through_its_cutoffs(coloured):
    q = Primitive.from_pairing(coloured)
    families = [step.primitive.active_family for step in q.steps()]
    vertices = [(len(family.reds), len(family.blues)) for family in families]
    assert [vertex for vertex, _ in q.walk()] == vertices[1:]
    assert Primitive.from_walk(q.walk()) == q


def test_walks_on_the_generating_graph_are_the_primitives():
    graph, walks = generating_graph(7), [()]
    for n in range(3, 8):
        walks = [
            (*walk, (edge.target, way))
            for walk in walks
            for edge in graph
            if edge.source == (walk[-1][0] if walk else (1, 1))
            for way in range(1, edge.ways + 1)
        ]
        assert sorted(tuple(Primitive.from_walk(w)) for w in walks) == sorted(
            inductive(n)
        )


def test_the_ways_out_of_a_vertex_are_its_members():
    ways = Counter()
    for edge in generating_graph(9):
        ways[edge.source] += edge.ways
    assert all(count == sum(at) for at, count in ways.items() if sum(at) < 9)
    with pytest.raises(ValueError, match="at most 1,000"):
        generating_graph(10**6)


@pytest.mark.parametrize(
    ("reds", "pairing", "path", "primitive"),
    [
        (1, "(1,2)", "(+,+)", "(2 1)"),
        (2, "(1,2,3)", "(+,+,+)", "(2 3 1)"),
        (1, "(1,2,3)", "(+,+,+)", "(3 2 1)"),
        (3, "(1,2,3,4)", "(+,+,+,+)", "(2 3 4 1)"),
        (2, "(1,2,3,4)", "(+,+,+,+)", "(3 4 2 1)"),
        (1, "(1,2,3,4)", "(+,+,+,+)", "(4 3 2 1)"),
        (1, "(1,2,3,–1)", "(+,+,+,–(1))", "(3 2 (4 1))"),
        (1, "(1,2,3,−2)", "(+,+,+,−(2))", "((4 2) 3 1)"),
        (1, "+1 +2 +3 -3", "+++-(3)", "(2(43)1)"),
        (2, "1 2 3 -2 4 5 -5", "(+1,+1,+1,-1(2),+1,+1,-1(4))", "((4 2) 3 5 (7 6) 1)"),
        (2, "1 2 3 -2 4 -1 5", "+ + + -(2) + -(1) +", "((4,2),5,7,3,(6,1))"),
    ],
)
def test_the_papers_examples(reds, pairing, path, primitive):
    assert Pairing.parse(pairing).dyck_path() == DyckPath.parse(path)
    assert Primitive.from_pairing(pairing, reds=reds) == Primitive.parse(primitive)


def test_only_pairings_are_accepted_as_pairings():
    real = {tuple(Primitive(line).pairing) for line in inductive(5)}
    accepted = set()
    for rest in product(range(-4, 6), repeat=4):
        try:
            accepted.add(tuple(Pairing([1, *rest])))
        except ValueError:
            continue
    assert accepted == real


def test_steps_say_what_happens():
    assert [step.describe() for step in Primitive("(3 2 (4 1))").steps()] == [
        "2 and 1 are the root: one red and one blue.",
        "3 fits before the only red, 2, which turns blue.",
        "4 does not fit before the blue 1. They leave as a bud.",
    ]
    with pytest.raises(ValueError, match="at most 20,000"):
        Primitive(range(20_001, 0, -1)).steps()


@pytest.mark.parametrize(
    ("make", "given", "message"),
    [
        (Primitive, [1], "at least two values"),
        (Primitive, [2, 1, 3], "3 begins a new block"),
        (Primitive, [2, 5, 4, 3, 1], "5 stands before 4, in a bud"),
        (Primitive.parse, "(2 4 3 1)", r"it is \(2 \(4 3\) 1\)"),
        (Pairing, [1], "starts with 1 2"),
        (Pairing, [1, 3], "entry 2 .* the next is 2"),
        (Pairing, [1, 2, 3, -4], "there is no 4 before it"),
        (Pairing, [1, 2, 3, 4, -1, -1], "1 is paired already"),
        (Pairing, [1, 2, -1], "fewer than two"),
        (Pairing([1, 2, 3]).coloured, 3, "reds must be at most 2"),
        (DyckPath, [1], "two rises"),
        (DyckPath, [1, 2], "step 2 is 2"),
        (DyckPath, [1, 1, -1], "step 3 falls below height 2"),
        (DyckPath, [1, 1, 1, -4], "1 to 3, not 4"),
        (DyckPath.parse, "+ + + -", "column 7"),
        (DyckPath.parse, "+ + + -(0)", "column 7"),
        (ColouredPairing.parse, "", "at least two"),
        (ColouredPairing.parse, "1.b 2.3", "entry 2, '2.3', is not a label"),
        (ColouredPairing.parse, "1.b 3.r", r"entry 2, 3.r, breaks axiom \(i\)"),
        (ColouredPairing.parse, "1.r 2.b", r"entry 2, 2.b, breaks axiom \(iii\)"),
        (
            Primitive.from_walk,
            [((2, 2), 1)],
            r"no edge leads from \(1, 1\) to \(2, 2\)",
        ),
        (Primitive.from_walk, [((2, 1), 2)], "way of move 1 must be at most 1"),
        (Primitive.from_walk, [((2, 1),)], "a vertex and a way"),
    ],
)
def test_bad_data_is_named(make, given, message):
    with pytest.raises(ValueError, match=message):
        make(given)


def test_the_number_of_reds_is_given_exactly_once():
    with pytest.raises(TypeError, match="needs the number of reds"):
        Primitive.from_pairing([1, 2])
    with pytest.raises(TypeError, match="its own number of reds"):
        Primitive.from_pairing(Pairing([1, 2]).coloured(1), reds=1)


def test_a_primitive_can_be_used_as_a_permutation():
    assert Permutation(Primitive("((4 2) 3 1)")) == Permutation("4231")
