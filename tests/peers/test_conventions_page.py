import doctest
from pathlib import Path

PAGE = Path(__file__).parents[2] / "docs/reference/conventions.md"


def test_the_conversions_on_the_conventions_page_run():
    failed, tried = doctest.testfile(str(PAGE), module_relative=False, encoding="utf-8")
    assert (failed, tried > 0) == (0, True)
