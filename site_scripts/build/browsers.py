"""Find a browser for the tests and benchmarks.

`python -m site_scripts.build.browsers` prints where Chromium is, and installs it first
if this machine has none.
"""

import os
import shutil
from pathlib import Path

from playwright.sync_api import Browser, Playwright

CHROMIUM = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
)


def find_chromium(playwright: Playwright) -> str | None:
    """Return `$CHROMIUM`, an installed Chromium or Chrome, or Playwright's own."""
    names = (*CHROMIUM, playwright.chromium.executable_path)
    return os.environ.get("CHROMIUM") or next(
        filter(None, map(shutil.which, names)), None
    )


def launch_chromium(playwright: Playwright) -> Browser:
    """Start a headless Chromium."""
    path = find_chromium(playwright)
    if path is None:
        raise FileNotFoundError("No Chromium or Chrome was found: run `make test`.")
    return playwright.chromium.launch(executable_path=Path(path))
