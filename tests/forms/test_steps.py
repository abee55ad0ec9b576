import pytest

from permfam import (
    Family,
    Permutation,
    Registry,
    Slide,
    Step,
    direct_steps,
    reverse_steps,
    slide_left,
    slide_right,
)
from permfam.growth import grow
from tests.support import LARGE, SHAPES, SMALL


def summary(step):
    return step.value, step.friend, step.case, step.permutation, step.registry


def check_against_the_literal_steps(p):
    registry = Registry.from_permutation(p)
    direct, reverse = list(direct_steps(p)), list(reverse_steps(registry))
    assert direct[-1].registry == registry
    assert reverse[0].permutation == registry.to_permutation() == p
    assert list(map(summary, direct)) == list(map(summary, reversed(reverse)))
    assert "".join(step.case for step in direct) == grow(list(p)).case[1:]


@pytest.mark.parametrize("n", range(1, 9))
def test_both_directions_agree_with_the_literal_steps(n):
    for p in Permutation.all(n):
        check_against_the_literal_steps(p)


@pytest.mark.parametrize("seed", range(10))
def test_they_agree_on_large_permutations(seed):
    check_against_the_literal_steps(Permutation.random(300, seed))


@pytest.mark.parametrize("shape", SHAPES.values(), ids=SHAPES)
def test_they_agree_on_hard_shapes(shape):
    check_against_the_literal_steps(Permutation(shape(240)))


@pytest.mark.parametrize(
    ("p", "cases"),
    [(Permutation([]), ""), (SMALL, "AABCECC"), (LARGE, "AABBACECCECDCCBECECC")],
)
def test_known_cases(p, cases):
    assert "".join(step.case for step in direct_steps(p)) == cases
    steps = reverse_steps(Registry.from_permutation(p))
    assert "".join(step.case for step in steps) == cases[::-1]


def test_a_step_is_determined_by_its_permutation():
    for step in [
        *direct_steps(LARGE),
        *reverse_steps(Registry.from_permutation(LARGE)),
    ]:
        alone = Step(step.permutation, step.reverse)
        assert summary(alone) == summary(step)
        assert (alone.before, alone.slide) == (step.before, step.slide)
        assert f"case {step.case}{'′' * step.reverse}." in step.describe()


def test_a_step_records_its_slide():
    arrival, departure = Step(LARGE.cutoff(12)), Step(LARGE.cutoff(12), reverse=True)
    assert arrival.slide == Slide([11, 8, 6], "left", [[10, 7]], [3, 9, 1])
    assert departure.slide == Slide([6], "left", [[10, 7], [11, 8]], [3, 9, 1])
    assert Step(SMALL).slide is None


def test_the_papers_example_of_a_wall():
    families = [(9, 3, 1), (7, 4), (8,), (6, 5, 2)]
    slid = slide_left(families, 3)
    assert list(map(tuple, slid)) == [(9, 3, 1), (6, 5, 2), (7, 4), (8,)]
    assert slide_left(slid, 1) == slid == slide_left(families, -1)
    assert slide_right(slid, 1) == tuple(map(Family, families))
    with pytest.raises(ValueError, match="index must be at most 3"):
        slide_left(families, 4)


def test_correction_case_b_can_happen_anywhere():
    step = Step([3, 1, 2])
    assert (step.case, str(step.before), str(step.registry)) == (
        "B",
        "(1)(2)",
        "(3 1)(2)",
    )


def test_correction_an_orphan_with_no_wall_goes_back_to_where_it_started():
    step = next(reverse_steps("(4 1)(3 2)"))
    assert (step.case, step.slide.passed) == ("B", (Family([3, 2]),))
    assert str(step.before) == "(1)(3 2)"
    assert step.permutation == Permutation("4132")


def test_steps_refuse_bad_input_before_the_first_is_asked_for():
    with pytest.raises(ValueError, match="appears twice"):
        direct_steps([1, 1])
    with pytest.raises(ValueError, match="limit for steps"):
        direct_steps(range(20_001))
    with pytest.raises(ValueError, match="limit for steps"):
        reverse_steps([(20_001, 1)])
