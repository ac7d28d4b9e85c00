"""Writing outputs so that a reader sees the old file or the new one, never half of one."""

import contextlib
import os
from pathlib import Path

from auditor.model.errors import AuditError
from auditor.model.message import Message


def write_atomically(path: Path, data: bytes) -> None:
    """Write `data` to `path`, making its folder if need be. If that fails, what was there stays."""
    try:
        if path.exists() and not path.is_file():
            # A device or a pipe, such as /dev/stdout, must not be replaced.
            path.write_bytes(data)
        else:
            _replace(Path(os.path.realpath(path)), data)
    except PermissionError as error:
        raise AuditError(
            Message(
                "Could not write {path}: it is open in another program, or the folder is read-only.", path=str(path)
            )
        ) from error
    except OSError as error:
        reason = error.strerror or str(error)
        raise AuditError(Message("Could not write {path}: {reason}.", path=str(path), reason=reason)) from error


def _replace(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    # Not made by tempfile, whose files only their owner can read.
    partial = path.with_name(f".{os.urandom(6).hex()}.partial")
    try:
        with partial.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
    finally:
        with contextlib.suppress(OSError):
            partial.unlink()
