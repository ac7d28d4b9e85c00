import struct
from dataclasses import replace

import pytest

from auditor import readers
from auditor.model.errors import AuditError
from auditor.model.options import Options
from auditor.readers import archive, load, read
from auditor.readers.kinds import kind_of
from tests.readers.word_files import docx, paragraph, zipped

WORD = docx(paragraph("Q = 2 l/s"))


def compound_file(stream, content=b""):
    """An OLE file of one stream: a header, then a sector each for the allocation table and the directory."""
    end, free = 0xFFFFFFFE, 0xFFFFFFFF

    def entry(name, kind, child, start, size):
        encoded = f"{name}\0".encode("utf-16-le")
        return struct.pack("<64sHBB3I36xIQ", encoded, len(encoded), kind, 1, free, free, child, start, size)

    header = struct.pack(
        "<8s16x5H6x9I", bytes.fromhex("d0cf11e0a1b11ae1"), 62, 3, 0xFFFE, 9, 6, 0, 1, 1, 0, 4096, end, 0, end, 0
    )
    table = struct.pack("<10I", 0xFFFFFFFD, end, *range(3, 10), end).ljust(512, b"\xff")
    directory = (entry("Root Entry", 5, 1, end, 0) + entry(stream, 2, free, 2, 4096)).ljust(512, b"\0")
    return (header + bytes(4)).ljust(512, b"\xff") + table + directory + content.ljust(4096, b"\0")


def open_document(kind, manifest=""):
    return zipped({"mimetype": f"application/vnd.oasis.opendocument.{kind}", "META-INF/manifest.xml": manifest})


KINDS = [
    (b"%PDF-1.7\n", "pdf"),
    (b"Content-Type: application/pdf\r\n\r\n%PDF-1.4\n1 0 obj", "pdf"),
    (b"o arquivo comeca por %PDF-1.4", "text"),
    (b"\x89PNG\r\n\x1a\n", "image"),
    (b"\xff\xd8\xff\xe0", "image"),
    (b"II*\x00", "image"),
    (zipped({"xl/workbook.bin": ""}), "workbook"),
    (open_document("spreadsheet"), "workbook"),
    (compound_file("Workbook"), "workbook"),
    (b'<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">', "xml workbook"),
    (WORD, "docx"),
    (open_document("text"), "odt"),
    (compound_file("WordDocument"), "doc"),
    (rb"{\rtf1", "rtf"),
]
REFUSALS = [
    (b"", "vazio"),
    (b"\xef\xbb\xbf \r\n", "vazio"),
    (WORD[:-30], "danificado"),
    (zipped({"word/document.xml": "<w:document"}), "danificado"),
    (compound_file("WordDocument")[:600], "danificado"),
    (compound_file("EncryptedPackage"), "senha"),
    (compound_file("WordDocument", bytes(11) + b"\x01"), "senha"),
    (open_document("text", "<manifest:encryption-data/>"), "senha"),
    (zipped({"memorial.pdf": ""}), "compactada"),
    (b"Rar!\x1a\x07\x00", "compactada"),
    (zipped({"[Content_Types].xml": "", "ppt/presentation.xml": ""}), "formato"),
    (compound_file("PowerPoint Document"), "formato"),
    (bytes(range(256)) * 4, "formato"),
    (bytes(1000), "formato"),
]


@pytest.mark.parametrize(("data", "kind"), KINDS, ids=[kind for _, kind in KINDS])
def test_the_content_tells_the_kind(data, kind):
    assert kind_of(data) == kind


def test_the_name_does_not_choose_the_reader():
    assert read(WORD, "memorial.pdf", Options()).format == "word"


@pytest.mark.parametrize(("data", "cause"), REFUSALS, ids=[cause for _, cause in REFUSALS])
def test_an_unusable_file_is_refused_with_its_cause(data, cause):
    with pytest.raises(AuditError, match=cause):
        read(data, "memorial.docx", Options())


def test_a_lock_file_is_refused_but_not_a_document_named_like_one():
    with pytest.raises(AuditError, match="temporário"):
        read(b"\x05autor".ljust(165), "~$memorial.xlsx", Options())
    assert read(b"Q = 2 l/s\n" * 200, "~$memorial.txt", Options()).rows


@pytest.mark.parametrize(("name", "cause"), [("nada.pdf", "não foi encontrado"), (".", "pasta:")])
def test_a_path_with_no_file_is_refused(tmp_path, name, cause):
    with pytest.raises(AuditError, match=cause):
        load(tmp_path / name)


def test_a_file_past_the_size_limit_is_not_loaded(tmp_path, monkeypatch):
    monkeypatch.setattr(readers, "FILE_BYTES", replace(readers.FILE_BYTES, most=10))
    (tmp_path / "grande.txt").write_bytes(bytes(11))
    with pytest.raises(AuditError, match="tamanho em bytes: 11"):
        load(tmp_path / "grande.txt")


def test_an_archive_past_the_unpacked_limit_is_not_opened(monkeypatch):
    monkeypatch.setattr(archive, "UNPACKED_BYTES", replace(archive.UNPACKED_BYTES, most=9_999))
    with pytest.raises(AuditError, match="descompactado em bytes: 10000"):
        read(zipped({"word/document.xml": bytes(10_000)}), "memorial.docx", Options())
