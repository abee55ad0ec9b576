"""The right statements, where the paper's text on decimal codes needs correcting."""

import pytest

from permfam import ColouredPairing, DecimalCode
from tests.support import LARGE, permutations_up_to


def test_a_block_anchor_that_is_no_singlet_is_blue():
    for p in permutations_up_to(6):
        code = DecimalCode.from_permutation(p)
        for block in p.blocks():
            assert code[min(block) - 1][-1] == ("b" if len(block) > 1 else "k")
    with pytest.raises(ValueError, match=r"block anchor axiom: .* is blue"):
        DecimalCode.parse("1.1.r 1.2.r")


def test_k_is_a_colour_but_only_after_a_block_label():
    assert list(DecimalCode.parse("1.k 2.k").to_permutation()) == [1, 2]
    with pytest.raises(ValueError, match="k marks a singlet"):
        DecimalCode.parse("1.1.b 1.2.r 1.3.k")


def test_one_of_each_colour_means_at_least_one():
    code = DecimalCode.parse("1.1.b 1.2.b 1.3.r 1.4.r")
    assert list(code.to_permutation()) == [3, 4, 2, 1]
    with pytest.raises(ValueError, match="there is no red"):
        DecimalCode.parse("1.1.b 1.2.b")


def test_the_numbers_of_a_node_come_in_increasing_order():
    code = DecimalCode.from_permutation(LARGE)
    for head in code.branch_heads():
        entries = [entry.split(".") for entry in code.node_cut(head)]
        labels = [int(label) for label, mark in entries if mark != "2"]
        assert labels == list(range(1, len(labels) + 1))


def test_a_coloured_pairing_must_close_each_pair_that_it_opens():
    # This satisfies (i) to (iv) as printed, yet 3 is neither in a bud nor coloured.
    with pytest.raises(ValueError, match=r"3\.1 has no 3\.2"):
        ColouredPairing.parse("1.b 2.r 3.1")


def test_the_head_of_the_large_example_starts_with_its_inner_brackets():
    *_, last = DecimalCode.from_permutation(LARGE).steps()
    assert last.text.startswith("(1.2.r (1.3.2.r 1.3.1.b) 1.4.r 1.1.b)")
