from functools import cache
from math import comb, factorial

import pytest
from hypothesis import given

from permfam import Bag, Bags, Permutation, Registry, families_of
from tests.support import LARGE, permutations


def literal_levels(p):
    """Section 9: the families, then the families of their order, and so on."""
    line, levels = list(p), []
    while families := [family for family in families_of(line) if len(family) > 1]:
        levels.append(sorted(families, key=min))
        line = list(map(min, families))
    return levels


@given(permutations(120))
def test_each_level_is_the_registry_of_the_order_below(p):
    levels = Bags.from_permutation(p).levels()
    families = [[tuple(bag.family) for bag in level] for level in levels]
    assert families == literal_levels(p)


@given(permutations(120))
def test_the_outermost_bags_hold_every_value_once(p):
    bags = Bags.from_permutation(p)
    waiting, values = list(bags.outermost()), []
    assert [bag.anchor for bag in waiting] == sorted(bag.anchor for bag in waiting)
    while waiting:
        bag = waiting.pop()
        assert eval(repr(bag)) == bag
        assert bag.reds + bag.blues == (() if bag.family.is_singlet else bag.members)
        if bag.level == 1:
            values += bag.members
        else:
            assert {member.level for member in bag.members} == {bag.level - 1}
            assert tuple(red.anchor for red in bag.reds) == bag.family.reds
            waiting += bag.members
    assert sorted(values) == list(range(1, bags.size + 1))


def test_there_are_as_many_ways_to_fill_bags_as_permutations():
    @cache
    def partitions(n, bags):
        """Count the ways to put n things into so many bags, with singlets left out."""
        if n == 0 or bags < 0:
            return int(bags == 0)
        return partitions(n - 1, bags) + sum(
            comb(n - 1, size - 1) * (size - 1) * partitions(n - size, bags - 1)
            for size in range(2, n + 1)
        )

    ways = [1]
    for n in range(1, 13):
        ways.append(sum(partitions(n, k) * ways[k] for k in range(n // 2 + 1)))
    assert ways == [factorial(n) for n in range(13)]
    assert len({Bags.from_permutation(p) for p in Permutation.all(6)}) == ways[6]


def test_the_papers_examples():
    assert Bags.from_permutation(range(1, 9)).levels() == ()
    ((bag,),) = Bags.from_permutation(range(8, 0, -1)).levels()
    assert (bag.reds, len(bag.blues)) == ((8,), 7)


def test_the_levels_of_the_large_example():
    families, bigger = Bags.from_permutation(LARGE).levels()
    assert {bag.family for bag in families} == set(Registry.from_permutation(LARGE))
    assert [str(bag.family) for bag in bigger] == ["(9 1)", "(8 10 7 6 2)"]


def test_three_levels():
    bags = Bags("(((8 7)(6 5))((4 3)(2 1)))")
    assert [len(level) for level in bags.levels()] == [4, 2, 1]
    assert Bags.from_permutation(bags.to_permutation()) == bags


def test_an_outer_pair_of_brackets_is_told_from_a_bag():
    assert str(Bags.parse("((2 1),(4 3))")) == "(2 1)(4 3)"
    assert str(Bags.parse("((4 3),(2 1))")) == "((4 3)(2 1))"
    assert str(Bags.parse("(((4 3),(2 1)))")) == "((4 3)(2 1))"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("(2)((5 4)(6 7 3 1))", r"least value: \(\(5 4\)\(6 7 3 1\)\)\(2\)"),
        ("(3 5 4 1)(2)", r"\(3 5 4 1\) is no family"),
        ("((2 1)(4 3))(5)", r"least values are 1 3: .*no blue"),
        ("((3)(2 1))", r"the singlet \(3\) cannot go into a bag"),
        ("((2 1))(3)", "no extra brackets"),
        ("(2 (4 3) 1)", "all bags of one level"),
        ("((6 5)((4 3)(2 1)))", "all bags of one level"),
        ("(2 1) 3", "3 is in no brackets"),
        ("(2 1)()", "cannot be empty"),
        ("(3 1)", "2 is missing"),
        ("(2 1)(2)", "2 appears twice"),
    ],
)
def test_bad_bags_are_named(text, message):
    with pytest.raises(ValueError, match=message):
        Bags.parse(text)


def test_a_bag_stands_alone():
    assert Bag("((50 4)(6 1))").members == (Bag([50, 4]), Bag([6, 1]))
    assert eval(repr(Bag([21]))).members == (21,)
    with pytest.raises(ValueError, match="one bag, not 2"):
        Bag("(2 1)(3)")
