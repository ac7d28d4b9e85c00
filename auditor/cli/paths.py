"""Which files a command reads, and where it may write."""

import glob
import os
from collections.abc import Sequence
from itertools import count
from pathlib import Path

from auditor.model.errors import AuditError
from auditor.model.message import Message

REPORT_SUFFIXES = (".html", ".htm", ".json")
OUR_REPORTS = (".auditoria.html", ".auditoria.json")


def expand_wildcards(paths: Sequence[Path]) -> list[Path]:
    """Windows leaves `*` and `?` to the program. Brackets are common in names, and stand for themselves."""
    found: list[Path] = []
    for path in paths:
        is_pattern = any(mark in str(path) for mark in "*?") and not os.path.lexists(path)
        names = glob.glob(str(path).replace("[", "[[]"), recursive=True) if is_pattern else []  # noqa: PTH207
        found += [Path(name) for name in sorted(names) if not name.endswith(OUR_REPORTS)] or [path]
    return list(dict.fromkeys(found))


class Outputs:
    """Names the outputs of one call, so that none replaces an input or another output."""

    def __init__(self, output: str | None, memorials: Sequence[Path], also_read: Sequence[Path] = ()) -> None:
        self._taken = {_identity(path) for path in (*memorials, *also_read)}
        self._file = self._folder = None
        if output is None:
            return
        path = Path(output)
        if _identity(path) in self._taken:
            raise AuditError(Message("-o names {path}, which is an input: choose another name.", path=output))
        if path.is_dir() or output.endswith(("/", os.sep)) or not (path.suffix or path.exists()):
            self._folder = path
        elif len(memorials) > 1:
            raise AuditError(Message("With several files, -o must name a folder."))
        elif path.suffix.lower() in REPORT_SUFFIXES or (path.exists() and not path.is_file()):
            self._file = path
        else:
            raise AuditError(Message("-o takes a folder, or a file whose name ends in .html or .json."))

    def report(self, memorial: Path, suffix: str) -> Path:
        return self._file or self._free_name(memorial, memorial.name, f".auditoria{suffix}")

    def annotated_copy(self, memorial: Path, suffix: str) -> Path:
        return self._free_name(memorial, memorial.stem, f".anotada{suffix}")

    def _free_name(self, memorial: Path, stem: str, ending: str) -> Path:
        # A memorial on a CD or a read-only share has its outputs in the current folder.
        beside = memorial.parent if os.access(memorial.parent, os.W_OK) else Path()
        folder = self._folder or (self._file.parent if self._file else beside)
        names = (f"{stem}{ending}" if number == 1 else f"{stem}-{number}{ending}" for number in count(1))
        path = next(folder / name for name in names if _identity(folder / name) not in self._taken)
        self._taken.add(_identity(path))
        return path


def _identity(path: Path) -> str:
    """Blind to case, as the disks of Windows and macOS are."""
    return os.path.realpath(path).casefold()
