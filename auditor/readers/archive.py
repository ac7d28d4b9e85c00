"""ZIP containers, opened within the limits."""

from io import BytesIO
from zipfile import BadZipFile, ZipFile

from auditor.model.errors import AuditError
from auditor.model.limits import UNPACKED_BYTES
from auditor.model.message import Message

DAMAGED = Message("The file is damaged or incomplete: save it again from its program, or ask for a new copy.")


def open_zip(data: bytes) -> ZipFile:
    """The archive, unless it is damaged or would unpack to more than the limit."""
    try:
        archive = ZipFile(BytesIO(data))
    except (BadZipFile, NotImplementedError, OSError, ValueError) as error:
        raise AuditError(DAMAGED) from error
    # zipfile never yields more of an entry than its declared size, so the declarations can be trusted.
    UNPACKED_BYTES.enforce(sum(entry.file_size for entry in archive.infolist()))
    return archive
