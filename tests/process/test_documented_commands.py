import doctest
import re
import shlex
from pathlib import Path

from permfam.cli import main

ROOT = Path(__file__).parents[2]


def test_the_readmes_example_runs():
    readme = str(ROOT / "README.md")
    failed, tried = doctest.testfile(readme, module_relative=False, encoding="utf-8")
    assert (failed, tried > 0) == (0, True)


def test_the_command_line_page_shows_real_output(capsys):
    page = (ROOT / "docs/reference/command-line.md").read_text(encoding="utf-8")
    shown = re.findall(r"(?m)^\$ permfam (.*)\n((?:[^$`].*\n)+)", page)
    assert shown
    for arguments, output in shown:
        assert main(shlex.split(arguments)) == 0
        assert capsys.readouterr().out == output
