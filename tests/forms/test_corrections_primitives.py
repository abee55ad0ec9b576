"""Where the paper's text on primitives is corrected, the right statement is pinned."""

import pytest

from permfam import ColouredPairing, Family, Node, Pairing, Permutation, Primitive


def test_2_1_3_is_not_primitive():
    # With (2 1) as a bud and 3 as the family, it passes for one by buds and cutoffs.
    with pytest.raises(ValueError, match="3 begins a new block"):
        Primitive([2, 1, 3])


def test_a_subset_of_a_family_need_not_be_a_family():
    with pytest.raises(ValueError, match="no blue"):
        Family([value for value in Primitive([2, 3, 1]).active_family if value != 1])


def test_the_coloured_pairing_example_has_nine_entries():
    pairing = Pairing.parse("(+1, +2, +3, -2, +4, -1, +5, +6, -4)")
    assert str(pairing.coloured(reds=2)) == "1.1 2.1 3.b 2.2 4.1 1.2 5.r 6.r 4.2"
    with pytest.raises(ValueError, match=r"axiom \(ii\): 1.1 has no 1.2"):
        ColouredPairing.parse("(1.1, 2.1, 3.b, 2.2, 4.1, 5.r, 6.r, 4.2)")


def test_the_branch_example_must_rise_to_3_before_it_falls():
    with pytest.raises(ValueError, match=r"1.2, breaks axiom \(iv\): .* falls to 1"):
        ColouredPairing.parse("1.1 2.b 1.2 3.b 4.r")
    mended = ColouredPairing.parse("1.1 2.b 3.b 1.2 4.r")
    assert str(Primitive.from_pairing(mended)) == "(5 3 2 (4 1))"


def test_the_node_with_13_has_11_in_its_pattern():
    node = Node("(7 8 (13 9) 6 4 (10 3) (5 2) 1)")
    assert str(node.primitive) == "(7 8 (11 9) 6 4 (10 3)(5 2) 1)"
    assert (node.family, node.root) == (Family([7, 8, 6, 4, 1]), (2, 1))
    assert str(Node("(10 (12 11) 3)").primitive) == "(2 (4 3) 1)"


def test_the_entry_5_1_is_the_fifth_lowest_value():
    coloured = ColouredPairing.parse("1.b 2.b 3.r 4.r 5.1 6.r 7.r 5.2")
    primitive = Primitive.from_pairing(coloured)
    assert primitive.buds == ((8, 5),)
    assert Permutation(primitive) == Permutation("3 4 8 5 6 7 2 1")
