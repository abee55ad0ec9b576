"""Render formulas with KaTeX as the site is built, and ship its style sheet and fonts.

`pymdownx.arithmatex` finds the formulas. One that KaTeX cannot read fails the build.
"""

import base64
import json
import re
from html import unescape
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page

from site_scripts.build.cache import cached_text, digest
from site_scripts.build.node import BROWSER, LOCK_FILE, modules, node

FORMULA = re.compile(
    r'<(span|div) class="arithmatex">\\[(\[](.*?)\\[)\]]</\1>([.,;:?]?)', re.S
)
IN_HEADING = re.compile(r"\\\((.*?)\\\)")
SOURCES = re.compile(r"src:url\(fonts/(KaTeX_[\w-]+\.woff2)\)[^;}]*")

# These are inside the style sheet, and `overrides/main.html` shows no page before them.
# The others are seldom used, and load when they are.
EMBEDDED = {
    "Main-Regular": "1em KaTeX_Main",
    "Math-Italic": "italic 1em KaTeX_Math",
    "Size1-Regular": "1em KaTeX_Size1",
    "Size2-Regular": "1em KaTeX_Size2",
}


def on_files(files: Files, config: MkDocsConfig) -> Files:
    katex = modules() / "katex" / "dist"

    def source(found: re.Match[str]) -> str:
        font = katex / "fonts" / found[1]
        if font.stem.removeprefix("KaTeX_") in EMBEDDED:
            return f"src:url(data:font/woff2;base64,{_base64(font)})"
        uri = f"assets/maths/{font.name}"
        files.append(File.generated(config, uri, abs_src_path=str(font)))
        return f"src:url({font.name})"

    css = SOURCES.sub(source, (katex / "katex.min.css").read_text("utf-8"))
    uri = f"assets/maths/katex-{digest(css)}.css"
    files.append(File.generated(config, uri, content=css))
    config.extra_css.insert(0, uri)
    config.extra["embedded_fonts"] = [*EMBEDDED.values()]
    return files


def _base64(path: Path) -> str:
    return base64.b64encode(path.read_bytes()).decode()


def on_page_content(html: str, page: Page, **_: object) -> str:
    formulas = [(tex, tag == "div") for tag, tex, _ in FORMULA.findall(html)]
    rendered = dict(zip(formulas, _render(formulas, page), strict=True))

    def replace(found: re.Match[str]) -> str:
        tag, tex, stop = found.groups()
        return f'<{tag} class="maths">{rendered[tex, tag == "div"]}{stop}</{tag}>'

    headings = [*page.toc]
    for heading in headings:
        headings += heading.children
        heading.title = IN_HEADING.sub(
            lambda found: rendered.get((found[1], False), found[0]), heading.title
        )
    return FORMULA.sub(replace, html)


def _render(formulas: list[tuple[str, bool]], page: Page) -> list[str]:
    if not formulas:
        return []
    job = json.dumps([(unescape(tex), displayed) for tex, displayed in formulas])
    key = digest(job, LOCK_FILE, BROWSER / "tools" / "maths.ts")
    try:
        text = cached_text("maths", key, lambda: node("maths.ts", stdin=job))
    except PluginError as error:
        raise PluginError(f"{page.file.src_uri}: {error}") from None
    return list(json.loads(text))
