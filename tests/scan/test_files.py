import struct
import subprocess
import zlib

import numpy as np
import pytesseract
import pytest
from PIL import Image

from auditor.model.errors import AuditError
from auditor.model.options import Options
from auditor.readers import scan
from auditor.readers.scan import rapid, tesseract
from tests.scan.sheets import LINES, Sheet, needs_tesseract, read, rows, saved, squeezed


@pytest.fixture(scope="module")
def picture():
    return Sheet().lines(LINES[:2]).picture()


@pytest.fixture(scope="module")
def three_pages():
    first, *rest = (Sheet().lines([LINES[0], line]).picture() for line in LINES[1:])
    return saved(first, "TIFF", save_all=True, append_images=rest)


def refusal(data, options=None):
    with pytest.raises(AuditError) as refused:
        scan.read(data, "folha.png", options or Options())
    return refused.value.message.render("en")


def transparent(picture):
    return saved(Image.merge("LA", [Image.new("L", picture.size), picture.point(lambda shade: 255 - shade)]))


def turned_by_exif(picture):
    exif = Image.Exif()
    exif[0x0112] = 6
    return saved(picture.rotate(90, expand=True).convert("RGB"), "JPEG", exif=exif)


def sixteen_bits(picture):
    return saved(Image.fromarray(np.asarray(picture).astype(np.uint16) * 200 + 9000), "TIFF")


def fax(picture):
    return saved(picture.point(lambda shade: 255 * (shade > 150), "1"), "TIFF", compression="group4")


@needs_tesseract
@pytest.mark.parametrize("encode", [transparent, turned_by_exif, sixteen_bits, fax])
def test_kinds_of_image_file(picture, encode):
    assert rows(scan.read(encode(picture), "folha", Options())) == squeezed(LINES[:2])


@needs_tesseract
def test_the_pages_of_a_tiff_come_in_order_with_progress(three_pages):
    steps = []
    options = Options(pages=frozenset({1, 3}), workers=2, progress=lambda *step: steps.append(step))
    document = scan.read(three_pages, "folhas.tif", options)
    found = [
        (row.cells[0].place.page, text) for row, text in zip(document.rows, rows(document), strict=True) if "=" in text
    ]
    assert found == list(zip((1, 3), squeezed(LINES[1::2]), strict=True))
    assert (steps[0], steps[-1], steps) == ((0, 2), (2, 2), sorted(steps))


def test_pages_that_the_file_lacks(three_pages):
    assert "which has 3" in refusal(three_pages, Options(pages=frozenset({9})))


@needs_tesseract
@pytest.mark.parametrize("kind", ["PNG", "JPEG", "TIFF"])
@pytest.mark.parametrize("kept", [12, 1500])
def test_a_cut_file_is_called_damaged(picture, kind, kept):
    assert "damaged" in refusal(saved(picture, kind)[:kept])


def test_too_many_pixels_are_refused_before_they_are_unpacked(picture):
    data = saved(picture)
    header = b"IHDR" + struct.pack(">II", 30_000, 30_000) + data[24:29]
    assert "pixels in one image" in refusal(data[:12] + header + struct.pack(">I", zlib.crc32(header)) + data[33:])


def test_with_no_engine_one_sentence_says_so(picture, no_tesseract, no_rapidocr):
    assert scan.available() == ()
    assert "no OCR program is installed" in refusal(saved(picture))


def test_tesseract_is_found_off_the_path_and_asked_for_portuguese(picture, monkeypatch, tmp_path, no_rapidocr):
    program = tmp_path / "Tesseract-OCR" / "tesseract.exe"
    program.parent.mkdir()
    program.touch()
    monkeypatch.setenv("PATH", "")
    monkeypatch.setenv("PROGRAMFILES", str(tmp_path))
    monkeypatch.setattr(subprocess, "run", lambda *_, **__: subprocess.CompletedProcess([], 0, b"eng\r\nosd\r\n", b""))
    assert tesseract.find() == program
    assert "without Portuguese" in refusal(saved(picture))


@needs_tesseract
def test_a_page_past_its_time_limit_is_named_and_tried_again_next_time(picture, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(tesseract, "TIME_LIMIT", 1e-6)
        [notice] = read(picture).notices
    assert notice.unread
    assert "page 1 could not be read" in notice.message.render("en")
    assert "took more than" in notice.message.render("en")
    assert rows(read(picture)) == squeezed(LINES[:2])


@needs_tesseract
def test_a_crash_of_the_engine_is_named(picture, monkeypatch):
    monkeypatch.setattr(tesseract, "LANGUAGE", "none")
    monkeypatch.setattr(tesseract, "is_ready", lambda: True)
    [notice] = read(picture).notices
    assert "exit code 1" in notice.message.render("en")


@needs_tesseract
def test_a_page_is_recognised_once_whatever_its_file(picture, monkeypatch):
    first = read(picture)
    monkeypatch.delattr(pytesseract, "run_and_get_output")
    assert scan.read(saved(picture, compress_level=0), "outra.png", Options()).rows == first.rows


@needs_tesseract
def test_a_damaged_cache_entry_is_ignored(picture, cache_folder):
    read(picture)
    [entry] = [path for path in cache_folder.rglob("*") if path.is_file()]
    assert b"438" in entry.read_bytes()
    entry.write_bytes(entry.read_bytes().replace(b"438", b"439"))
    assert rows(read(picture)) == squeezed(LINES[:2])


@needs_tesseract
def test_a_cache_that_cannot_be_written_is_no_error(picture, cache_folder):
    cache_folder.write_text("not a folder")
    assert rows(read(picture)) == squeezed(LINES[:2])


@pytest.mark.skipif(not rapid.is_ready(), reason="needs the ocr extra")
def test_rapidocr_reads_alone_where_there_is_no_tesseract(no_tesseract):
    assert scan.available() == ("rapidocr",)
    assert rows(read(Sheet().lines(LINES[1:3]).picture())) == squeezed(LINES[1:3])
