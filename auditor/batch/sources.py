"""The files under the folders and inside the ZIPs that a batch is given. Nothing is ever unpacked to disk."""

import os
import stat
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from io import BytesIO
from pathlib import Path, PurePosixPath
from zipfile import ZipFile, ZipInfo

from auditor.batch.records import Record
from auditor.model.errors import AuditError
from auditor.model.limits import FILE_BYTES, Limit
from auditor.model.message import Language, Message, Text
from auditor.readers import load
from auditor.readers.archive import DAMAGED

ZIP_DEPTH = Limit(Message("ZIPs inside ZIPs"), 3)
ZIP_ENTRIES = Limit(Message("files in one ZIP"), 200_000)

_DOCUMENTS = "pdf doc docx docm odt rtf txt md tex htm html mht mhtml csv tsv xls xlsx xlsm xlsb xltx ods"
_PICTURES = "png jpg jpeg tif tiff"
# These may hold memorials that we cannot reach, so they go to the readers, which refuse them aloud.
_OTHER_ARCHIVES = "rar 7z gz tgz"
_AUDITED = {"", *(f".{suffix}" for suffix in f"{_DOCUMENTS} {_PICTURES} {_OTHER_ARCHIVES}".split())}
_LEFT_BY_PROGRAMS = ("~$", ".")
_ENCRYPTED, _UTF8_NAME = 0x1, 0x800


@dataclass(frozen=True, slots=True, eq=False)
class Source:
    label: str
    """Its path as the summary shows it; it goes on through a ZIP as through a folder."""
    path: Path
    members: tuple[int, ...] = ()
    """Which entry of the ZIP at `path`, and then of each ZIP inside it."""
    size: int = 0
    settled: Record | None = None
    """Set where the file is not to be audited: it is no memorial, or it cannot be reached."""

    @property
    def name(self) -> str:
        return self.label.rpartition("/")[2]


class Opener:
    """Reads sources. It keeps the ZIPs of the last one open, since listing a ZIP anew for each entry is slow."""

    def __init__(self) -> None:
        self._open: list[tuple[tuple[Path, tuple[int, ...]], ZipFile]] = []

    def read(self, source: Source) -> bytes:
        if not source.members:
            return load(source.path)
        return self._entry(source.path, source.members)

    def archive(self, path: Path, members: tuple[int, ...]) -> ZipFile:
        depth = len(members)
        if len(self._open) > depth and self._open[depth][0] == (path, members):
            return self._open[depth][1]
        content = BytesIO(self._entry(path, members)) if members else path
        self.close(depth)
        try:
            archive = ZipFile(content)
        except Exception as error:
            raise AuditError(DAMAGED) from error
        self._open.append(((path, members), archive))
        return archive

    def close(self, from_depth: int = 0) -> None:
        while len(self._open) > from_depth:
            self._open.pop()[1].close()

    def _entry(self, path: Path, members: tuple[int, ...]) -> bytes:
        archive = self.archive(path, members[:-1])
        entry = archive.infolist()[members[-1]]
        FILE_BYTES.enforce(entry.file_size)
        if entry.flag_bits & _ENCRYPTED:
            raise AuditError(Message("The ZIP is protected by a password: unpack it and audit the folder."))
        try:
            with archive.open(entry) as file:
                return file.read(entry.file_size + 1)
        except NotImplementedError as error:
            raise AuditError(Message("The ZIP uses an unusual compression: unpack it and audit the folder.")) from error
        except Exception as error:
            # Each of zipfile's decompressors has errors of its own.
            raise AuditError(DAMAGED) from error


class Finder:
    """Lists every file of the inputs once, in a fixed order, leaving out the batch's own output folder."""

    def __init__(self, opener: Opener, out: Path, lang: Language) -> None:
        self._opener, self._lang = opener, lang
        self._seen = {os.path.realpath(out)}

    def find(self, inputs: Sequence[Path]) -> list[Source]:
        paths = [Path(os.path.abspath(path)) for path in inputs]  # noqa: PTH100 (a link keeps its own name)
        base = None
        with suppress(ValueError):  # Different drives have no common folder.
            base = os.path.commonpath([path.parent for path in paths])
        labels = [_legible((path.relative_to(base) if base else path).as_posix()) for path in paths]
        return [
            found for label, path in zip(labels, paths, strict=True) for found in self._on_disk(Source(label, path))
        ]

    def _on_disk(self, source: Source) -> Iterator[Source]:
        try:
            status = source.path.stat()
            is_folder = stat.S_ISDIR(status.st_mode)
            # Following a folder to its real path ends a loop of links.
            identity = os.path.realpath(source.path) if is_folder else str(source.path)
            if identity in self._seen:
                return
            self._seen.add(identity)
            children = sorted(source.path.iterdir()) if is_folder else []
        except OSError as error:
            yield self._failed(source, Message("It could not be opened ({cause}).", cause=str(error.strerror)))
            return
        for child in children:
            yield from self._on_disk(Source(f"{source.label}/{_legible(child.name)}", child))
        if stat.S_ISREG(status.st_mode):
            yield from self._classified(replace(source, size=status.st_size))
        elif not is_folder:
            yield self._skipped(source)

    def _classified(self, source: Source) -> list[Source]:
        name = source.name.lower()
        suffix = PurePosixPath(name).suffix
        if name.startswith(_LEFT_BY_PROGRAMS) or name.endswith(".auditoria.html"):
            return [self._skipped(source)]
        if suffix == ".zip":
            try:
                return self._inside(source) or [self._failed(source, Message("The ZIP is empty."))]
            except AuditError as error:
                return [self._failed(source, error.message)]
        # A name such as "memorial rev.2" ends in no suffix that tells anything.
        return [source if suffix in _AUDITED or not suffix[1:2].isalpha() else self._skipped(source)]

    def _inside(self, source: Source) -> list[Source]:
        ZIP_DEPTH.enforce(len(source.members) + 1)
        found: list[Source] = []
        for number, entry in enumerate(self._opener.archive(source.path, source.members).infolist()):
            name = _entry_name(entry)
            if not name.endswith("/"):
                members = (*source.members, number)
                found += self._classified(Source(f"{source.label}/{name}", source.path, members, entry.file_size))
                ZIP_ENTRIES.enforce(len(found))
        return found

    def _skipped(self, source: Source) -> Source:
        cause = Message("Not a kind of file that holds a memorial.")
        return replace(source, settled=Record("skipped", cause.render(self._lang)))

    def _failed(self, source: Source, cause: Text) -> Source:
        return replace(source, settled=Record("failed", cause.render(self._lang)))


def _entry_name(entry: ZipInfo) -> str:
    """zipfile takes an unmarked name for cp437; Brazilian Windows writes cp850, and macOS writes UTF-8."""
    name = entry.filename
    if not entry.flag_bits & _UTF8_NAME:
        with suppress(UnicodeEncodeError):
            raw = name.encode("cp437")
            try:
                name = raw.decode()
            except UnicodeDecodeError:
                name = raw.decode("cp850")
    return name.replace("\\", "/")


def _legible(name: str) -> str:
    """A name on disk need not be valid Unicode."""
    return name.encode(errors="replace").decode()
