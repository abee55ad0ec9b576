"""Renders the `stepper` fence, whose code ends with `frames(...)`."""

import hashlib
import re

from site_scripts.fences import Fence, Prose, fence_hooks
from site_scripts.steppers import stepper_html


def stepper(fence: Fence) -> list[str]:
    """Render every frame now, so that stepping needs no Python."""
    fence.allow("caption", "id")
    frames = fence.call("site_scripts.steppers", "run_frames", fence.code)
    if len({re.findall(r'viewBox="(.*?)"', svg)[0] for svg, _ in frames}) > 1:
        raise fence.error("the frames differ in size, so the page would jump.")
    # Links name a stepper, so the name must outlast changes to the rest of the page.
    name = (
        fence.options.get("id") or hashlib.sha256(fence.code.encode()).hexdigest()[:8]
    )
    opening = f'<figure class="stepper-figure">{stepper_html(name, frames)}'
    if caption := fence.options.get("caption"):
        return [f"{opening}<figcaption>", Prose(caption), "</figcaption></figure>"]
    return [f"{opening}</figure>"]


on_page_markdown, on_page_content = fence_hooks({"stepper": stepper})
