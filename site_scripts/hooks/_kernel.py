"""How the build reaches the Jupyter kernel that executes a notebook."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from unittest.mock import patch

from mkdocs_jupyter import nbconvert2

_LONGEST_SOCKET_PATH = 100


@contextmanager
def private_kernel() -> Iterator[None]:
    """Use sockets in a private folder where the system has them, and not TCP ports."""
    make_app = nbconvert2.get_nbconvert_app
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "kernel")

        def configured(**options: Any) -> Any:
            app = make_app(**options)
            if os.name == "posix" and len(os.fsencode(path)) < _LONGEST_SOCKET_PATH:
                app.config.KernelManager.update(transport="ipc", ip=path)
            return app

        with patch.object(nbconvert2, "get_nbconvert_app", configured):
            yield
