"""What real tools print is read rightly, or gives no row at all."""

import json
import re
from pathlib import Path

import pytest
from permuta import Av, Perm
from sympy.combinatorics import Permutation as SymPy

from permfam import Permutation
from permfam.cli import _input
from permfam.cli._input.guesses import cycles

TWO = "3 1 2\n2 1 3\n"
LONG = Permutation.random(1400, seed=1)
R_MATRIX = "     [,1] [,2] [,3]\n[1,]    3    1    2\n[2,]    2    1    3\n"


def lines(permutations):
    return "".join(f"{Permutation(p)}\n" for p in permutations)


def matlab(*rows):
    text = "p =\n"
    for start in range(0, len(rows[0]), 13):
        stop = min(start + 13, len(rows[0]))
        title = f"Columns {start + 1} through {stop}"
        text += f"\n  {title if stop > start + 1 else f'Column {stop}'}\n\n"
        for row in rows:
            text += "".join(f"{value:6}" for value in row[start:stop]) + "\n"
    return text


def julia(values):
    return f"{len(values)}-element Vector{{Int64}}:\n" + "".join(
        f" {value:>2}\n" for value in values
    )


def test_the_manual_lists_the_guesses_in_their_order():
    guesses = [step for step in _input.STEPS if ".guesses." in step.__module__]
    page = Path(__file__).parents[2] / "docs/reference/command-line.md"
    listed = re.findall(r"(?m)^\d\. \*\*(.*?)\*\*", page.read_text(encoding="utf-8"))
    assert listed == [guess.__doc__ for guess in [*guesses, _input.try_options]]


@pytest.mark.parametrize(
    ("text", "out", "note"),
    [
        (R_MATRIX, TWO, "read with --header --column 2-"),
        (R_MATRIX.rpartition("[2,]")[0], "3 1 2\n", "--header --column 2-"),
        ("     [,1]\n[1,]    2\n[2,]    3\n[3,]    1\n", "2 3 1\n", "--header"),
        ("0 3 1 2\n1 2 1 3\n", TWO, "read with --column 2-"),
        ("0 2 0 1\n1 1 0 2\n", TWO, "--column 2-"),
        ("1 3 1 2\n2 2 1 3\n", TWO, "--column 2-"),
        ("0: 3 1 2\n1: 2 1 3\n", TWO, "--column 2-"),
        ("0 [3, 1, 2]\n1 [2, 1, 3]\n", TWO, "--column 2-"),
        ("0 201\n1 102\n", TWO, "--column 2-"),
        ("Results\n0 3 1 2\n1 2 1 3\n", TWO, "--column 2-"),
        ("5 1 7\n4 2 6\n3\n", "5 1 7 4 2 6 3\n", "read with --whole"),
        (julia([3, 1, 4, 2]), "3 1 4 2\n", "skipped as a header: '4-element"),
        (julia(LONG), f"{LONG}\n", "skipped as a header"),
        ("2×3 Matrix{Int64}:\n 3  1  2\n 2  1  3\n", TWO, "skipped as a header"),
        (matlab(LONG), f"{LONG}\n", "read with --whole"),
        (matlab(range(1, 15)), lines([range(1, 15)]), "header: '  Column 14'"),
        ("[ (1,2)(3,4), (5,6) ]\n", "2 1 4 3\n1 2 3 4 6 5\n", "a list of 2"),
        ("[ (1,2,3), (1,2)(3,4) ]\n", "2 3 1\n2 1 4 3\n", "--notation cycles"),
        ("[ (1,2), (3,4) ]\n", "2 1 4 3\n", "may be a list of several; --notation"),
        ("[(1,2),(3,4)]\n", "2 1 4 3\n", "may be a list of several; --notation"),
        ("(1,2,3)\n(1,2)(3,4)\n", "2 3 1\n2 1 4 3\n", "read with --notation cycles"),
        ("(1,2)(3,4)\n(1,2,3)\n", "2 1 4 3\n2 3 1\n", "read with --notation cycles"),
        ("(12)(3)\n(10)(32)\n", "1 3 2 4\n2 1 4 3\n", "--base 0"),
        ("(1 2)\n(0 1)(2 3)\n", "1 3 2\n2 1 4 3\n", "--base 0"),
        ("(0 1)(2 3)\n2 1\n(1 2)(3)\n", "2 1 4 3\n2 1\n1 3 2 4\n", "--base 0"),
        ('{"w":"(1 2)(3)"}\n{"w":"(0 1)(2)"}\n', "1 3 2 4\n2 1 3\n", "--base 0"),
        ('{"n": 3, "all": [[3,1,2], [2,1,3]]}', TWO, "--column all"),
        ("\\begin{pmatrix}1&2&3\\end{pmatrix}", "1 2 3\n", "cycles gives 2 3 1"),
    ],
    ids=lambda x: x[:20],
)
def test_the_one_reading_that_works_is_used_and_told(read, text, out, note):
    status, found, err = read(text)
    assert (status, found) == (0, out)
    assert note in err


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("0 3 1 2\n5 2 1 3\n9 1 3 2\n", "--column 2- would leave out the first"),
        ("0 3,1,2,4\n1 4,1,3,2\n2 4,3,2,1\n", "start with their index"),
        (julia([3, 1, 3, 2]), "as one column 3 appears twice"),
        (julia([7, 1, 21, 4, "⋮", 9, 12, 30]), "line 6: this is a column of values"),
        (matlab(range(20, 0, -1), range(20, 0, -1)), "printed in parts"),
        ("(3,1,2)\n(2,1,3)\n", "--notation line gives 3 1 2"),
        ("[ (), (1,2), (1,2,3), (1,3,2) ]\n", "the list needs --notation"),
        ("[(2, 3, 1), (1, 2, 3)]\n", "--notation line gives 1 2 3"),
        (R_MATRIX + "     [,4]\n[1,]    4\n[2,]    4\n", "printed in parts"),
        ("     [,1] [,2]\n[1,]    2    3\n     [,3]\n[1,]    1\n", "printed in parts"),
    ],
    ids=lambda x: x[:20],
)
def test_a_failed_reading_prints_no_row(read, text, message):
    status, found, err = read(text)
    assert (status, found) == (1, "")
    assert message in err


@pytest.mark.parametrize(
    ("text", "out", "bad_line"),
    [
        ("4 2 1\n3 1 2\n", "3 1 2\n", 1),  # without its first column it would read
        ("3 1 7 2\n2 1 3\n", "2 1 3\n", 1),  # as a cycle it would read
        ("(3,1,2)\n2 1 3\n(1 2)(3)\n", "2 1 3\n2 1 3\n", 1),
        ("313\n212\n213\n", "2 1 3\n", 1),
        ("0 3 1 2\n1 2 1 1\n2 2 1 3\n", TWO, 2),
    ],
)
def test_a_slip_is_not_explained_away(read, text, out, bad_line):
    status, found, err = read(text)
    assert (status, found) == (1, out)
    assert f"line {bad_line}: " in err


def test_the_option_that_a_refused_list_names_reads_it(read):
    text = "[(2, 3, 1), (1, 3, 2)]\n"
    assert read(text, "--notation line")[:2] == (0, "2 3 1\n1 3 2\n")
    assert read(text, "--notation cycles")[:2] == (0, "2 3 1\n3 1 2\n")


def test_a_file_has_one_base(read):
    text = "(1 2)\n(0 1)(2 3)\n"
    assert read(text, "--size 4")[:2] == (0, "1 3 2 4\n2 1 4 3\n")
    assert read(text, "--size 4 --base 1")[:2] == (1, "2 1 3 4\n")
    assert read("(1 2)(10)\nPermutation(0, 1)\n")[1].startswith("2 1 3")


def test_a_zero_that_comes_too_late_names_the_option(read, monkeypatch):
    monkeypatch.setattr(cycles, "MAX_HELD", 2)
    status, _, err = read("(1 2)(3)\n" * 3 + "(0 1)(2)\n")
    assert status == 1
    assert "line 4: this line counts from 0" in err and "--base 0" in err


@pytest.mark.parametrize("flags", ["", "--notation cycles"])
def test_a_file_of_what_sympy_prints(read, flags):
    every = list(Permutation.all(4))
    text = "".join(f"{SymPy(p.zero_based())}\n" for p in every)
    assert read(text, flags)[:2] == (0, lines(every))


def test_permutas_lists_by_length(read):
    avoiders = Av([Perm((1, 2, 0))])
    text = json.dumps({n: list(avoiders.of_length(n)) for n in range(5)})
    status, out, err = read(text)
    assert (status, out) == (1, "")
    assert "--column" in err and "'3' '4'" in err
    for n in range(1, 5):
        assert read(text, f"--column {n}") == (0, lines(avoiders.of_length(n)), "")


def test_gap_ends_a_full_line_with_a_backslash_even_within_a_number(read):
    text = LONG.cycle_text().replace(" ", ",")
    wrapped = "\\\n".join(text[i : i + 78] for i in range(0, len(text), 78))
    assert read(f"{wrapped}\n2 1\n") == (0, f"{LONG}\n2 1\n", "")
    assert read("# from C:\\2024\\\n2 1\n") == (0, "2 1\n", "")


def test_cycles_are_written_and_read_back(run, read):
    assert run("--to", "cycles", "31254") == (0, "(1 3 2)(4 5)\n", "")
    assert run("--to", "cycles", "--statistic", "families", "21")[1] == "(1 2)\t1\n"
    for n in (1, 3, 5):
        written = run("--all", str(n), "--to", "cycles")[1]
        assert read(written)[:2] == (0, lines(Permutation.all(n)))
    for p in Permutation(range(12)), Permutation([2, 1, *range(3, 13)]), LONG:
        assert read(run("--to", "cycles", str(p))[1])[:2] == (0, f"{p}\n")
