"""Put each Markdown table in a box that scrolls, so that the page never has to.

Material does the same to a table with no class, but by script, after the first paint.
"""

import re

TABLE = re.compile(r"<table>(.*?)</table>", re.S)


def on_page_content(html: str, **_: object) -> str:
    return TABLE.sub(r'<div class="scrolls"><table class="data">\1</table></div>', html)
