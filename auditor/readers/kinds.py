"""What a file is, judged by its content: names lie, since many programs save a web page as .xls."""

import re
from io import BytesIO
from typing import Literal
from zipfile import ZipFile

from auditor.model.errors import AuditError
from auditor.model.message import Message
from auditor.readers.archive import DAMAGED, open_zip

Kind = Literal["pdf", "image", "workbook", "docx", "doc", "odt", "rtf", "xml document", "xml workbook", "text"]

EMPTY = Message("The file is empty.")
PROTECTED = Message("The file is protected by a password: open it, save a copy without the password and audit that.")
UNKNOWN = Message(
    "The file is not in a format that the auditor reads: use a workbook, a Word document, a PDF, a PNG, JPEG or TIFF "
    "image, a CSV or plain text."
)
_ARCHIVE = Message("The file is a compressed folder: unpack it and audit the memorials inside.")

_IMAGES = (b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff", b"II*\x00", b"MM\x00*", b"II+\x00", b"MM\x00+")
_OTHER_ARCHIVES = (b"Rar!\x1a\x07", b"7z\xbc\xaf\x27\x1c", b"\x1f\x8b\x08")
_OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
# Mail and web programs leave headers before a PDF; a text that merely mentions the signature has no objects.
_PDF_AFTER_HEADERS = re.compile(rb"%PDF-\d\.\d.*?\d+ \d+ obj", re.DOTALL)
_WORD_ENCRYPTED_BYTE = 11


def kind_of(data: bytes) -> Kind:
    """The kind of file. Whatever bears no signature is "text", and decoding it will tell."""
    if data.startswith(b"PK\x03\x04"):
        return _kind_of_zip(open_zip(data))
    if data.startswith(_OLE):
        return _kind_of_ole(data)
    if data.startswith(_IMAGES):
        return "image"
    if data.startswith(b"%PDF-") or _PDF_AFTER_HEADERS.search(data[:2048]):
        return "pdf"
    if data.startswith(b"{\\rtf"):
        return "rtf"
    if data.startswith(_OTHER_ARCHIVES):
        raise AuditError(_ARCHIVE)
    return _kind_of_text(data[:8192])


def _kind_of_text(start: bytes) -> Kind:
    """Office 2003 and LibreOffice can save a file as a single XML text."""
    if b"<?xml" not in start[:16] or b"<html" in start:
        return "text"
    if b"office:spreadsheet" in start or b"opendocument.spreadsheet" in start:
        return "xml workbook"
    return "xml document" if b'"Word.Document"' in start or b"opendocument.text" in start else "text"


def _kind_of_zip(archive: ZipFile) -> Kind:
    names = {name.lower().replace("\\", "/") for name in archive.namelist()}
    if {"mimetype", "meta-inf/manifest.xml"} <= names:
        return _kind_of_open_document(archive)
    if any(name.startswith("word/") for name in names):
        return "docx"
    if any(name.startswith("xl/") for name in names):
        return "workbook"
    if "[Content_Types].xml" not in archive.namelist():
        raise AuditError(_ARCHIVE)
    # The folders above are only a custom.
    content_types = archive.read("[Content_Types].xml")
    if b"wordprocessingml.document.main" in content_types:
        return "docx"
    if b"spreadsheetml.sheet.main" in content_types:
        return "workbook"
    raise AuditError(UNKNOWN)


def _kind_of_open_document(archive: ZipFile) -> Kind:
    if b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise AuditError(PROTECTED)
    media_type = archive.read("mimetype")
    if b"opendocument.spreadsheet" in media_type:
        return "workbook"
    if b"opendocument.text" in media_type:
        return "odt"
    raise AuditError(UNKNOWN)


def _kind_of_ole(data: bytes) -> Kind:
    from olefile import OleFileIO

    with OleFileIO(BytesIO(data)) as container:
        if container.exists("EncryptedPackage"):
            raise AuditError(PROTECTED)
        if container.exists("Workbook") or container.exists("Book"):
            return "workbook"
        if container.exists("WordDocument"):
            if container.openstream("WordDocument").read(32)[_WORD_ENCRYPTED_BYTE] & 1:
                raise AuditError(PROTECTED)
            return "doc"
        raise AuditError(UNKNOWN if container.listdir() else DAMAGED)
