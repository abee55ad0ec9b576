from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from permfam import Registry, counting
from permfam.counting import MarkedPartition
from tests.counting.brute import SIZES
from tests.support import permutations


def count(reds, blues, parts):
    return counting.fundamental(reds=reds, blues=blues, parts=parts)


@pytest.mark.parametrize(("k", "m"), [size for size in SIZES if min(size) > 0])
@pytest.mark.parametrize("r", [1, 2, 3])
def test_the_five_cases_match_the_two_sides_one_to_one(k, m, r):
    left, right = map(list, counting.recurrence_sides(reds=k, blues=m, parts=r))
    gaps = k + m - 1
    assert len(set(left)) == count(k, m, r) + r * gaps * count(k - 1, m - 1, r)
    assert len(set(right)) == (
        gaps * count(k - 1, m - 1, r - 1)
        + k * count(k, m - 1, r)
        + m * count(k - 1, m, r)
    )
    partners = [x.partner() for x in left]
    assert Counter(partners) == Counter(right)
    assert [y.partner() for y in partners] == left
    assert [y.case for y in partners] == [x.case + "′" for x in left]


@pytest.mark.parametrize(
    ("left", "text", "partner"),
    [
        (MarkedPartition([[2, 1]]), "A: (2 1)", "A′: no families with gap 1"),
        (MarkedPartition([[3, 4, 2, 1]]), "B: (3 4 2 1)", "B′: (3 2 1) with member 2"),
        (MarkedPartition([[4, 3, 2, 1]]), "C: (4 3 2 1)", "C′: (3 2 1) with member 3"),
        (
            MarkedPartition([[2, 1]], gap=1, family=[2, 1]),
            "D: (2 1) with gap 1 and family (2 1)",
            "D′: (3 2 1) with member 1",
        ),
        (
            MarkedPartition([[2, 1]], gap=2, family=[2, 1]),
            "E: (2 1) with gap 2 and family (2 1)",
            "E′: (2 3 1) with member 2",
        ),
    ],
)
def test_each_case_does_what_the_proof_says(left, text, partner):
    assert (str(left), str(left.partner())) == (text, partner)


@given(permutations(min_size=1), st.data())
def test_the_partner_of_a_partner_is_the_start(p, data):
    families = Registry.from_permutation(p.eulerian_lift()).stripped()
    value = data.draw(st.integers(1, len(p) + 1))
    family = data.draw(st.sampled_from(families))
    for marks in (
        {},
        {"member": value},
        {"gap": value},
        {"gap": value, "family": family},
    ):
        x = MarkedPartition(families, **marks)
        assert x.partner().partner() == x
        assert {x.case, x.partner().case} == {x.case[0], x.case[0] + "′"}


@pytest.mark.parametrize(
    ("families", "marks", "message"),
    [
        ([[2, 1], [3]], {}, "no singlets, but 3 is one"),
        ([[3, 1]], {}, "2 is in none of the families"),
        ([[2, 1], [3, 2]], {}, "2 is in two families"),
        ([[1, 2]], {}, "no family"),
        ([], {}, "empty partition"),
        ([[2, 1]], {"member": 3}, "member must be at most 2"),
        ([[2, 1]], {"gap": 4}, "gap must be at most 3"),
        ([[2, 1]], {"gap": 1, "member": 1}, "not both"),
        ([[2, 1]], {"family": [2, 1]}, "needs a marked gap"),
        ([[2, 1]], {"gap": 1, "family": [3, 1]}, "not one of the partition's"),
    ],
)
def test_a_bad_marking_is_named(families, marks, message):
    with pytest.raises(ValueError, match=message):
        MarkedPartition(families, **marks)
