"""Which pages and pictures go to OCR."""

import numpy as np
import pytest
from PIL import Image

from auditor.model.errors import AuditError
from auditor.model.options import Options
from auditor.model.page import PageContent, Run
from auditor.model.place import Box
from auditor.readers import scan
from auditor.readers.pdf import read
from tests.pdf.making import HEIGHT, PROSE, VERA, WIDTH, Pdf, lines, mapped_pdf, notices, picture_of, raw_pdf

CALCULATION = ("Vazão média = 3,52 l/s", "Extensão = 250,00 m", "Perda de carga = 1,25 m")


@pytest.fixture
def requests(monkeypatch):
    """What the scanner is asked for. It answers each with the word "lido"."""
    asked = []

    def answer(self, wanted):
        asked.extend(wanted)
        boxes = [one.region or Box(100, 300, 130, 310) for one in wanted]
        runs = [Run("lido", box, box.bottom, 10) for box in boxes]
        pages = [PageContent(one.page, WIDTH, HEIGHT, [run], [], True) for one, run in zip(wanted, runs, strict=True)]
        return scan.Scanned(pages, [])

    monkeypatch.setattr(scan, "available", lambda: ("tesseract",))
    monkeypatch.setattr(scan.Scanner, "read", answer)
    return asked


@pytest.fixture
def no_engine(monkeypatch):
    monkeypatch.setattr(scan, "available", tuple)
    monkeypatch.setattr(scan.engines, "available", tuple)


def scanned(texts=CALCULATION, layer=False):
    pdf = Pdf()
    pdf.paste(picture_of(*texts))
    for index, text in enumerate(texts if layer else ()):
        pdf.write(20, 300 + 20 * index, text, mode=3)
    return pdf


def test_pages_are_sorted_one_by_one(requests):
    pdf = scanned()
    pdf.showPage()
    pdf.write(100, 300, "Q = 2")
    document = pdf.read()
    assert [(one.page, round(one.native_dpi), one.region) for one in requests] == [(1, 200, None)]
    assert [(row.text, row.ocr) for row in document.rows] == [("lido", True), ("Q = 2", False)]
    assert document.format == "pdf"


@pytest.mark.parametrize("baseline", [830, 600])
def test_a_stamp_does_not_make_a_scan_digital(requests, baseline):
    pdf = scanned()
    pdf.write(100, baseline, PROSE)
    assert (pdf.read().format, len(requests)) == ("scan", 1)


def test_a_background_does_not_make_a_digital_page_a_scan(requests):
    pdf = Pdf()
    pdf.paste(picture_of("PREFEITURA MUNICIPAL", top=40))
    pdf.write(100, 300, "Q = 2")
    assert (lines(pdf.read()), requests) == (["Q = 2"], [])


def test_a_pasted_table_is_read_in_its_place_and_a_photograph_is_not(requests):
    pdf = Pdf()
    pdf.write(100, 200, "Antes")
    pdf.paste(picture_of(*CALCULATION, size=(200, 80), top=20), 100, 250, 200, 80)
    pdf.paste(Image.fromarray(np.random.default_rng(0).integers(0, 200, (90, 120, 3), np.uint8)), 100, 400, 200, 150)
    pdf.write(100, 600, "Depois")
    assert lines(pdf.read()) == ["Antes", "lido", "Depois"]
    assert [one.region for one in requests] == [Box(100, 250, 300, 330)]


def test_a_logo_on_every_page_is_not_read(requests):
    pdf, logo = Pdf(), picture_of("SANEAMENTO LTDA", size=(200, 40), top=20)
    for _ in range(3):
        pdf.paste(logo, 100, 120, 200, 40)
        pdf.write(100, 300, "Q = 2")
        pdf.showPage()
    assert (lines(pdf.read()), requests) == (["Q = 2"] * 3, [])


def test_letters_drawn_as_outlines_go_to_ocr(requests):
    pdf = Pdf()
    for letter in range(50):
        pdf.circle(100 + 8 * letter, 500, 3, stroke=0, fill=1)
    assert pdf.read().format == "scan"
    assert [(one.native_dpi, one.region) for one in requests] == [(None, None)]


@pytest.mark.parametrize("shift", [-29, 0xE000])
def test_a_garbage_text_layer_goes_to_ocr(requests, shift):
    text = "Neste memorial foram calculados todos trechos dessa adutora conforme normas vigentes para sistemas rurais"
    content = b"BT /F 9 Tf 50 500 Td (%s) Tj ET" % text.encode()
    data = mapped_pdf(content, {letter: chr(ord(letter) + shift) for letter in set(text)})
    assert lines(read(data, "garbage.pdf", Options())) == ["lido"]


def test_a_font_with_no_table_of_characters_is_decoded_by_the_second_reader(requests):
    text = "Vazao = 3,52 l/s; Extensao = 1250,00 m"
    # In Vera the glyphs of ASCII are in order, from the space at 3.
    glyphs = "".join(f"{ord(letter) - 29:04x}" for letter in text).encode()
    font = (
        b"<</Type/Font/Subtype/Type0/BaseFont/Vera/Encoding/Identity-H/DescendantFonts[<</Type/Font/BaseFont/Vera"
        b"/Subtype/CIDFontType2/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/DW 600"
        b"/FontDescriptor<</Type/FontDescriptor/FontName/Vera/Flags 4/FontBBox[0 0 1000 1000]/FontFile2 5 0 R>>>>]>>"
    )
    document = read(raw_pdf(b"BT /F 12 Tf 100 500 Td <%s> Tj ET" % glyphs, font, VERA.read_bytes()), "a.pdf", Options())
    assert (lines(document), requests) == ([text], [])
    assert document.rows[0].cells[0].place.box.top == pytest.approx(HEIGHT - 509, abs=1)


def test_an_ocr_layer_of_calculations_is_read_afresh(requests):
    assert lines(scanned(layer=True).read()) == ["lido"]


def test_an_ocr_layer_of_prose_is_used_as_ocr(requests):
    document = scanned([PROSE], layer=True).read()
    assert ([(row.text, row.ocr) for row in document.rows], requests) == ([(PROSE, True)], [])


@pytest.mark.parametrize("opaque", [True, False])
def test_text_under_a_scan_is_ocr_and_text_under_a_watermark_is_not(no_engine, opaque):
    pdf, image = Pdf(), picture_of(PROSE)
    pdf.write(20, 300, PROSE)
    pdf.paste(image if opaque else Image.new("RGBA", image.size, (0, 0, 0, 20)))
    assert [(row.text, row.ocr) for row in pdf.read().rows] == [(PROSE, opaque)]


def test_with_no_engine_an_ocr_layer_is_used(no_engine):
    document = scanned(layer=True).read()
    assert (document.format, lines(document)) == ("scan", list(CALCULATION))
    assert document.pages.reread(1, Box(0, 0, 10, 10)) == ()


def test_with_no_engine_a_scan_is_refused(no_engine):
    with pytest.raises(AuditError, match="Tesseract"):
        scanned().read()


def test_with_no_engine_a_mixed_file_names_the_pages_left_out(no_engine):
    pdf = scanned()
    pdf.showPage()
    pdf.write(100, 300, "Q = 2")
    document = pdf.read()
    ((text, unread),) = notices(document)
    assert (lines(document), unread, text.endswith("Pages: 1.")) == (["Q = 2"], True, True)


@pytest.mark.skipif(not scan.available(), reason="needs an OCR engine")
def test_a_pasted_picture_is_really_read():
    pdf = Pdf()
    pdf.write(100, 200, "Dados")
    pdf.paste(picture_of(*CALCULATION, size=(200, 80), top=20), 100, 250, 200, 80)
    row = next(row for row in pdf.read().rows if "250,00" in row.text)
    assert row.ocr and 275 < row.cells[0].place.box.top < 290
