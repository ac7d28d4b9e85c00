"""Readings kept by the content of what was read, so that a file is recognised only once."""

import hashlib
import json
import os
import tempfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from auditor.version import __version__

FORMAT = 13
"""Raise it with any change to what is stored or to how pages are read."""
T = TypeVar("T")


def folder() -> Path:
    from platformdirs import user_cache_path

    return Path(os.environ.get("AUDITOR_CACHE") or user_cache_path("memorial-auditor", appauthor=False)) / "ocr"


def key_of(content: bytes, *circumstances: object) -> str:
    digest = hashlib.sha256(repr((FORMAT, __version__, circumstances)).encode())
    digest.update(content)
    return digest.hexdigest()


def load(key: str, parse: Callable[[Any], T]) -> T | None:
    """None where there is no entry, or a damaged one."""
    try:
        seal, _, body = _path(key).read_bytes().partition(b"\n")
        return parse(json.loads(body)) if seal == _seal(body) else None
    except (OSError, ValueError, TypeError, KeyError):
        return None


def store(key: str, value: Any) -> None:
    """A cache that cannot be written costs only time, so that is no error."""
    path, body = _path(key), json.dumps(value).encode()
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        handle, draft = tempfile.mkstemp(dir=path.parent, suffix=".tmp")
        try:
            with os.fdopen(handle, "wb") as file:
                file.write(_seal(body) + b"\n" + body)
            Path(draft).replace(path)
        finally:
            Path(draft).unlink(missing_ok=True)


def _path(key: str) -> Path:
    return folder() / key[:2] / key


def _seal(body: bytes) -> bytes:
    """A changed digit would still be valid JSON."""
    return f"{FORMAT} {hashlib.sha256(body).hexdigest()}".encode()
