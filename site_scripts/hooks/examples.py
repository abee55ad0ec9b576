"""Renders the `live`, `figure` and `exercise` fences, with their real output."""

import ast
import json
import re
from html import escape

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.structure.files import File, Files

from site_scripts import outputs
from site_scripts.examples import example_html, last_words, pieces_html
from site_scripts.fences import Fence, Prose, fence_hooks
from site_scripts.runner import Request, Result

_HEADING = re.compile(r"^# --- *(.*?) *$", re.MULTILINE)
_PARTS = ["hint", "solution", "check"]


def live(fence: Fence) -> list[str]:
    """Render an example that the reader can edit and run."""
    fence.allow()
    result = _run(fence, "this example", {"code": fence.code})
    return [example_html(fence.code, result["pieces"])]


def figure(fence: Fence) -> list[str]:
    """Render the code's pictures alone, above a caption."""
    fence.allow("caption")
    pieces, values = fence.call("site_scripts.build.showing", "run_figure", fence.code)
    if not pieces:
        raise fence.error("this figure shows no picture.")
    opening = (
        '<figure class="figure"><section class="figure-box" data-search-exclude '
        f'role="group" aria-label="Figure" tabindex="0">{pieces_html(pieces)}</section>'
    )
    caption, link = fence.options.get("caption", ""), ""
    if values:
        address = f"{fence.link('playground/')}#p={','.join(map(str, values))}"
        link = (
            f'<a class="figure-link" data-search-exclude href="{escape(address)}">'
            "Open in the playground</a>"
        )
    if not caption and not link:
        return [f"{opening}</figure>"]
    return [f"{opening}<figcaption>", Prose(caption), f"{link}</figcaption></figure>"]


def exercise(fence: Fence) -> list[str]:
    """Render starting code with its verdict, then a hint and a solution."""
    fence.allow("function")
    start, *rest = (part.strip("\n") for part in _HEADING.split(fence.code))
    if rest[::2] != _PARTS or not all(part.strip() for part in rest):
        headings = ", ".join(f"'# --- {part}'" for part in _PARTS)
        raise fence.error(f"after its starting code an exercise needs {headings}.")
    hint, solution, check = rest[1::2]
    name = fence.options.get("function") or _last_function(fence, start)

    def attempt(what: str, code: str) -> Result:
        return _run(
            fence, what, {"code": code, "exercise": {"function": name, "check": check}}
        )

    solved = attempt("the solution", solution)
    if solved["outcome"] != "done":
        raise fence.error(f"the solution does not pass.\n{last_words(solved)}")
    begun = attempt("the starting code", start)
    if begun["outcome"] != "wrong":
        raise fence.error("the starting code already passes.")
    example = example_html(start, begun["pieces"], {"function": name, "check": check})
    return [
        f'<div class="exercise">{example}'
        '<details class="exercise-help" data-search-exclude><summary>Hint</summary>',
        Prose(re.sub(r"(?m)^# ?", "", hint)),
        '</details><details class="exercise-help" data-search-exclude>'
        "<summary>Solution</summary>",
        Prose(f"```python\n{solution}\n```"),
        "</details></div>",
    ]


def _run(fence: Fence, what: str, request: Request) -> Result:
    result: Result = fence.call("site_scripts.runner", "run", request)
    if result["outcome"] not in ("done", "wrong"):
        raise fence.error(f"{what} fails.\n{last_words(result)}")
    if "display" in _free_names(request["code"]):
        raise fence.error(
            f"{what} uses display(), which plain Python lacks. "
            "Put each picture, or a list of figures, on a line of its own."
        )
    return result


def _free_names(code: str) -> set[str]:
    names = [node for node in ast.walk(ast.parse(code)) if isinstance(node, ast.Name)]
    stored = {name.id for name in names if isinstance(name.ctx, ast.Store)}
    return {name.id for name in names} - stored


def _last_function(fence: Fence, code: str) -> str:
    names: list[str] = re.findall(r"(?m)^def (\w+)", code)
    if not names:
        raise fence.error("the starting code defines no function to check.")
    return names[-1]


on_page_markdown, on_page_content = fence_hooks(
    {"live": live, "figure": figure, "exercise": exercise}
)


def on_files(files: Files, /, *, config: MkDocsConfig) -> Files:
    """Ship the package's names, so that the editor completes them without Python."""
    try:
        names = outputs.call("site_scripts.build.completions", "completions", "permfam")
    except outputs.Failure as failure:
        raise PluginError(f"permfam cannot be imported.\n{failure}") from None
    content = json.dumps(names, separators=(",", ":"))
    files.append(File.generated(config, "assets/completions.json", content=content))
    return files
