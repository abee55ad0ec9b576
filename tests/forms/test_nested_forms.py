"""What forests, decimal codes, bags and their parts have in common."""

import copy
import pickle
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import permfam
from permfam import (
    Bags,
    ColouredPairing,
    DecimalCode,
    DyckPath,
    Forest,
    Pairing,
    Primitive,
)
from tests.support import LARGE, SMALL, permutations, permutations_up_to

FORMS = [Forest, DecimalCode, Bags]
READERS = [*FORMS, Primitive, Pairing, ColouredPairing, DyckPath]


@pytest.mark.parametrize("form", FORMS)
def test_a_form_is_a_bijection_up_to_7(form):
    for p in permutations_up_to(7):
        assert form.parse(str(form.from_permutation(p))).to_permutation() == p


@pytest.mark.parametrize("form", FORMS)
@given(p=permutations(150))
def test_a_form_gives_a_large_permutation_back(form, p):
    x = form.from_permutation(p)
    assert x.to_permutation() == p
    assert form.parse(str(x)) == x
    assert hash(form.parse(str(x))) == hash(x)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("n", [9, 10, 11, 12, 21, 101])
def test_singlets_above_9_are_not_split_into_digits(form, n):
    identity = form.from_permutation(range(1, n + 1))
    assert form.parse(str(identity)) == identity


@pytest.mark.parametrize(
    ("form", "p", "text"),
    [
        (Forest, SMALL, "(6 7 3 (5 4) 1)(2)"),
        (DecimalCode, SMALL, "1.1.b 2.k 1.2.b 1.3.1.b 1.3.2.r 1.4.r 1.5.r"),
        (Bags, SMALL, "((5 4)(6 7 3 1))(2)"),
        (
            Forest,
            LARGE,
            "(3 (16 9) 19 1)(20 4 (((18 10) 13 7) 11 14 8 (12 6)) 2)(15 17 5)",
        ),
        (
            Bags,
            LARGE,
            "((16 9)(3 19 1))((11 14 8)(18 10)(13 7)(12 6)(20 4 2))(15 17 5)",
        ),
    ],
)
def test_the_running_examples(form, p, text):
    assert str(form.from_permutation(p)) == text


@pytest.mark.parametrize(
    ("form", "text"),
    [
        (Forest, "(673(54)1)(2)"),
        (Forest, "((6, 7, 3, (5, 4), 1), (2))"),
        (Forest, "[[6, 7, 3, [5, 4], 1], [2]]"),
        (Forest, "\ufeff（６ ７ ３（５ ４）１）（２）\r\n"),
        (Bags, "((54)(6731))(2)"),
        (Bags, "(((5,4),(6,7,3,1)),(2))"),
        (DecimalCode, "1.1.B, 2.K, 1.2.B, 1.3.1.B, 1.3.2.R, 1.4.R, 1.5.R"),
        (
            DecimalCode,
            "1.1.b\r\n2.k\r\n1.2.b\r\n1.3.1.b\r\n1.3.2.r\r\n1.4.r\r\n1.5.r\r\n",
        ),
        (DecimalCode, r"$(1.1.b,\ 2.k,\ 1.2.b,\ 1.3.1.b,\ 1.3.2.r,\ 1.4.r,\ 1.5.r).$"),
    ],
)
def test_forms_are_read_as_people_type_them(form, text):
    assert form.parse(text).to_permutation() == SMALL


@pytest.mark.parametrize("form", [Forest, Bags])
@given(p=permutations(30))
def test_an_outer_pair_of_brackets_changes_nothing(form, p):
    x = form.from_permutation(p)
    assert form.parse(f"({str(x).replace(' ', ', ').replace(')(', '), (')})") == x


PIECES = [*"(((())))[],. \n+-−0112233459bkrx²٣", "10", "1.", ".b ", ".r ", "-(1)"]


@pytest.mark.parametrize("reader", READERS)
@settings(max_examples=200)
@given(text=st.lists(st.sampled_from(PIECES)).map("".join) | st.text())
def test_any_text_gives_a_result_or_a_value_error(reader, text):
    with suppress(ValueError):
        x = reader.parse(text)
        assert str(reader.parse(str(x))) == str(x)


@pytest.mark.parametrize("reader", READERS)
def test_parse_takes_only_text(reader):
    with pytest.raises(TypeError, match="must be a str"):
        reader.parse([[1]])


def samples():
    forest, code, bags = (form.from_permutation(LARGE) for form in FORMS)
    q = code.node("2.3").primitive
    yield from (form.from_permutation(p) for form in FORMS for p in ([], [1], LARGE))
    yield from (*forest.trees(), forest.nodes()[4], *bags.outermost())
    yield from (q, q.pairing, q.coloured_pairing, q.pairing.dyck_path())
    yield from (list(q.steps())[3], *list(code.steps())[:2])
    yield permfam.generating_graph(3)[0]


@pytest.mark.parametrize("x", list(samples()), ids=lambda x: type(x).__name__)
def test_every_object_is_a_value(x):
    twins = [eval(repr(x), vars(permfam)), copy.copy(x), copy.deepcopy(x)]
    twins += [pickle.loads(pickle.dumps(x, protocol)) for protocol in (0, 2, 5)]
    for twin in twins:
        assert (twin, hash(twin), str(twin)) == (x, hash(x), str(x))
    assert [other for other in samples() if other == x] == [x]
    with pytest.raises(AttributeError):
        x.anything = 1
