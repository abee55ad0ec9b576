"""Ship what runs in the browser: the scripts, Pyodide and the wheel.

Every file has a hash of its content in its address, so a browser may keep it for
ever. Only `manifest.json` has a fixed address, and `browser/manifest.ts` never takes
it from a cache. So even a cached page runs the wheel that is deployed now.
"""

import json
from pathlib import Path

from mkdocs.config.config_options import ExtraScriptValue
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files

from site_scripts.build import archives, pyodide, scripts
from site_scripts.build.cache import digest

FOLDER = "assets/runtime"


def on_files(files: Files, config: MkDocsConfig) -> Files:
    def ship(name: str, source: Path | bytes) -> dict[str, str | int]:
        content = source.read_bytes() if isinstance(source, Path) else source
        files.append(File.generated(config, f"{FOLDER}/{name}", content=content))
        return {"url": name, "bytes": len(content)}

    bundle = scripts.bundle()
    chunks = {path: ship(path.name, path) for path in bundle.glob("*.js")}
    for name in ("theme", "main"):
        script = ExtraScriptValue(f"{FOLDER}/{scripts.entry(bundle, name).name}")
        script.type = "module"
        config.extra_javascript.append(script)

    parts = sorted(pyodide.distribution().iterdir())
    index = f"pyodide-{digest(*parts)}/"
    needed = {path.name: ship(index + path.name, path) for path in parts}
    needed.pop(pyodide.SECOND)  # Python fetches that one itself, if it ever needs it.
    wheel, python = archives.wheel(), archives.browser_side()
    manifest = {
        "version": 1,
        "main": chunks[scripts.entry(bundle, "main")],
        "worker": chunks[scripts.entry(bundle, "worker")],
        "indexURL": index,
        "pyodide": needed,
        "wheel": ship(f"wheel-{digest(wheel)}/{wheel.name}", wheel),
        "python": ship(f"site_scripts-{digest(python)}.zip", python),
    }
    ship("manifest.json", json.dumps(manifest, indent=1).encode())
    return files
