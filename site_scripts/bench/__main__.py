"""Run the benchmark. A whole run rewrites the tables of the Performance page."""

from argparse import ArgumentParser
from collections.abc import Iterable, Sequence

from site_scripts.bench import browser, machine, package
from site_scripts.bench.table import filled, table
from site_scripts.build.cache import ROOT

PAGE = ROOT / "docs" / "reference" / "performance.md"
NAMES = [*package.ROWS, *browser.ROWS, "library"]
PARTS = ("package", "site", "library", "machine")


def _shown(head: Sequence[str], lines: Iterable[str]) -> str:
    """Return a table, and print each line as soon as it is measured."""
    done: list[str] = []
    for line in lines:
        if not done:
            print(f"\n{table(head, [])}")
        print(line.replace("&nbsp;", " "), flush=True)
        done.append(line)
    return table(head, done)


def measure(names: Sequence[str]) -> dict[str, str]:
    """Return the parts of the page that these rows make."""
    parts = {"package": _shown(package.HEAD, package.measure(names))}
    if set(names) - set(package.ROWS):
        with browser.reader() as reader:
            parts["site"] = _shown(browser.HEAD, browser.measure(reader, names))
            if "library" in names:
                lines = browser.libraries(reader)
                parts["library"] = _shown(browser.LIBRARY_HEAD, lines)
            parts["machine"] = machine.described(reader.version())
    return parts


def main(arguments: Sequence[str] | None = None) -> None:
    parser = ArgumentParser("python -m site_scripts.bench", description=__doc__)
    about = f"print only these, and leave the page alone: {', '.join(NAMES)}"
    parser.add_argument("rows", nargs="*", help=about)
    names = parser.parse_args(arguments).rows
    if unknown := [name for name in names if name not in NAMES]:
        parser.error(f"there is no row {unknown[0]!r}; the rows are {', '.join(NAMES)}")
    if names:
        measure(names)
        return
    filled(PAGE.read_text("utf-8"), dict.fromkeys(PARTS, ""))  # Fail before the wait.
    parts = measure(NAMES)
    PAGE.write_text(filled(PAGE.read_text("utf-8"), parts), "utf-8", newline="\n")
    print(f"\nWrote {PAGE.name}.")


if __name__ == "__main__":
    main()
