"""From a file to a `Document`, whatever its format."""

import stat
from importlib import import_module
from pathlib import Path

from auditor.model.document import Document
from auditor.model.errors import AuditError
from auditor.model.limits import FILE_BYTES
from auditor.model.message import Message
from auditor.model.options import Options
from auditor.readers.archive import DAMAGED
from auditor.readers.kinds import EMPTY, Kind, kind_of
from auditor.readers.ocr_text import with_ocr_marked

__all__ = ["load", "read"]

_READERS = {"pdf": "pdf", "image": "scan", "workbook": "workbook", "docx": "word", "text": "text"}
_CONVERSIONS: dict[Kind, tuple[str, str, Kind]] = {
    "doc": (".doc", ".docx", "docx"),
    "odt": (".odt", ".docx", "docx"),
    "rtf": (".rtf", ".docx", "docx"),
    "xml document": (".xml", ".docx", "docx"),
    "xml workbook": (".xml", ".xlsx", "workbook"),
}
_LOCK_FILE_BYTES = 1024


def load(path: Path) -> bytes:
    """The file's bytes, or an AuditError that says why there are none."""
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise AuditError(Message("This is a folder: name a file in it, or use “auditor batch” for all of them."))
        FILE_BYTES.enforce(status.st_size)
        with path.open("rb") as file:
            # A pipe or a device states no size.
            return file.read() if stat.S_ISREG(status.st_mode) else file.read(FILE_BYTES.most + 1)
    except (FileNotFoundError, NotADirectoryError, ValueError) as error:
        raise AuditError(Message("The file was not found: check its name and its folder.")) from error
    except PermissionError as error:
        raise AuditError(
            Message("Access to the file was denied: close it in other programs and check its permissions.")
        ) from error
    except OSError as error:
        raise AuditError(Message("The file could not be opened ({cause}).", cause=str(error.strerror))) from error


def read(data: bytes, name: str, options: Options) -> Document:
    """Read the file with the reader that its content calls for."""
    FILE_BYTES.enforce(len(data))
    if not data:
        raise AuditError(EMPTY)
    if name.startswith(("~$", ".~lock.")) and len(data) < _LOCK_FILE_BYTES:
        raise AuditError(
            Message("This is the temporary file that Office keeps beside an open document: audit the document itself.")
        )
    try:
        return _read_by_content(data, name, options)
    except (AuditError, ImportError):
        raise
    except MemoryError as error:
        raise AuditError(Message("There is not enough memory to read the file.")) from error
    except Exception as error:
        # The libraries under the readers raise almost anything on a damaged file.
        raise AuditError(DAMAGED) from error


def _read_by_content(data: bytes, name: str, options: Options) -> Document:
    kind = kind_of(data)
    if kind in _CONVERSIONS:
        from auditor.readers.office import convert

        suffix, target_suffix, kind = _CONVERSIONS[kind]
        data = convert(data, suffix, target_suffix)
    # Imported only now: the libraries of the other formats would slow every start.
    document: Document = import_module(f"{__name__}.{_READERS[kind]}").read(data, name, options)
    return with_ocr_marked(document)
