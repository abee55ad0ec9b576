"""Keep a family that is written in prose, such as (12 6), on one line."""

from mkdocs.plugins import event_priority

from site_scripts.build.prose import substitute

FAMILY = r"\(\d+(?: \d+){1,7}\)"


@event_priority(-20)
def on_page_markdown(markdown: str, **_: object) -> str:
    return substitute(FAMILY, lambda found: found[0].replace(" ", "\xa0"), markdown)
