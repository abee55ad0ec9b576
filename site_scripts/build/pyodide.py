"""Pyodide, as the site serves it."""

import json
import shutil
from pathlib import Path

from site_scripts.build.cache import cached_folder, digest
from site_scripts.build.node import modules

AS_SHIPPED = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip")


def distribution() -> Path:
    """Return a folder that `loadPyodide` takes as its `indexURL`."""
    stock = modules() / "pyodide"

    def fill(folder: Path) -> None:
        for name in AS_SHIPPED:
            shutil.copyfile(stock / name, folder / name)
        # No package is bundled, so the lock file must offer none.
        info = json.loads((stock / "pyodide-lock.json").read_bytes())["info"]
        lock_file = json.dumps({"info": info, "packages": {}})
        (folder / "pyodide-lock.json").write_text(lock_file)

    key = digest(stock / "package.json", Path(__file__))
    return cached_folder("pyodide", key, fill)
