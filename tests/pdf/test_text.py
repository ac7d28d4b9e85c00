import io
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pypdfium2
import pytest
from PIL import Image

from auditor.model.options import Options
from auditor.model.place import Box
from auditor.readers.pdf import read
from tests.pdf.making import HEIGHT, PROSE, Pdf, lines, mapped_pdf, notices


def test_a_figure_has_the_box_where_it_was_drawn():
    pdf = Pdf()
    pdf.write(100, 300, "Vazão de 3,52 l/s")
    document = pdf.read()
    cell = document.rows[0].cells[0]
    box = next(word.box for word in cell.words if cell.text[word.start : word.end] == "3,52")
    ends = [100 + pdf.stringWidth(text, "Helvetica", 12) for text in ("Vazão de ", "Vazão de 3,52")]
    assert [box.left, box.right] == pytest.approx(ends, abs=0.2)
    assert 288 < box.top < 292 and 300 < box.bottom < 304
    assert (document.format, cell.place.page) == ("pdf", 1)


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
@pytest.mark.parametrize("angle", [0, 90, 180, 270])
def test_turned_pages_are_read_and_cropped_upright(angle, rotation):
    pdf = Pdf()
    pdf.write_turned(300, 400, angle, "L = 250 m", size=24)
    turned = pypdfium2.PdfDocument(pdf.getpdfdata())
    turned[0].set_rotation(rotation)
    turned[0].set_cropbox(20, 30, 580, 800)
    turned.save(data := io.BytesIO())
    document = read(data.getvalue(), "turned.pdf", Options())
    assert lines(document) == ["L = 250 m"]
    letter = document.rows[0].cells[0].words[0].box
    ink = np.array(Image.open(io.BytesIO(document.pages.crop(1, letter))).convert("L")) < 128
    # Only an upright L has its longest column on the left and its longest row at the foot.
    assert ink.sum(axis=0).argmax() < ink.shape[1] / 2 and ink.sum(axis=1).argmax() > ink.shape[0] / 2


def test_a_crop_is_clipped_to_the_page():
    pdf = Pdf()
    pdf.write(100, 300, "Q = 2")
    assert Image.open(io.BytesIO(pdf.read().pages.crop(1, Box(-50, 800, 100, 900), dpi=72))).size == (100, 42)


@pytest.mark.parametrize("by_letter", [False, True])
def test_overprinted_bold_is_read_once(by_letter):
    pdf, x = Pdf(), 100
    for text in "Hall = 1100" if by_letter else ["Hall = 1100"]:
        pdf.write(x + 0.3, 300, text)
        x = pdf.write(x, 300, text)
    assert lines(pdf.read()) == ["Hall = 1100"]


def test_bold_fonts_are_emphasis():
    pdf = Pdf()
    pdf.write(100, 300, "2. Adutora", "Helvetica-Bold")
    pdf.write(100, 320, PROSE)
    assert [row.emphasised for row in pdf.read().rows] == [True, False]


def test_symbol_font_letters_are_greek():
    content = b"BT /F 12 Tf 100 500 Td (g = p) Tj ET"
    data = mapped_pdf(content, {"g": "g", "p": "p"}).replace(b"/Helvetica", b"/SymbolMT ")
    assert lines(read(data, "symbol.pdf", Options())) == ["γ = π"]


def test_the_maths_glyphs_of_word_are_decoded():
    content = b"BT /F 12 Tf 100 500 Td (A) Tj /F 8 Tf 5 Ts (B) Tj /F 12 Tf 0 Ts ( = 4 oC) Tj ET"
    data = mapped_pdf(content, {"A": "𝐷𝐷", "B": "\u0b36", "C": "ff"})
    assert lines(read(data, "word.pdf", Options())) == ["D^2 = 4 off"]


def test_digits_drawn_out_of_order_make_one_number():
    data = mapped_pdf(b"BT /F 12 Tf 110.5 500 Td (85) Tj -10.5 0 Td (1) Tj 6.9 0 Td (,) Tj ET", {",": ","})
    assert lines(read(data, "editor.pdf", Options())) == ["1,85"]


def test_a_radical_drawn_with_lines():
    pdf = Pdf()
    pdf.write(100, 300, "D = 1,2")
    pdf.setLineWidth(0.5)
    pdf.stroke((143, 297), (145, 296), (148, 302), (152, 288), (185, 288))
    pdf.write(153, 300, "0,005")
    pdf.write(189, 300, "= 0,085 m")
    assert lines(pdf.read()) == ["D = 1,2 √(0,005) = 0,085 m"]


def test_stamps_along_the_margin_and_slanted_watermarks_are_left_out():
    pdf = Pdf()
    pdf.write(100, 300, "Q = 3,52 l/s")
    pdf.write_turned(580, 800, 90, PROSE)
    pdf.write_turned(100, 400, 45, "SEM VALOR")
    assert lines(pdf.read()) == ["Q = 3,52 l/s"]


def test_a_table_in_a_form_with_headings_turned_sideways():
    pdf = Pdf()
    pdf.beginForm("table")
    pdf.grid([100, 250, 300], [HEIGHT - y for y in (200, 280, 300)])
    pdf.write(105, 270, "Trecho da rede")
    pdf.write_turned(270, 275, 90, "Vazão")
    pdf.write_turned(285, 275, 90, "em l/s")
    pdf.write(105, 295, "Ramal norte")
    pdf.write(255, 295, "3,52")
    pdf.endForm()
    pdf.translate(40, 100)
    pdf.scale(0.8, 0.8)
    pdf.doForm("table")
    document = pdf.read()
    assert lines(document) == ["Trecho da rede | Vazão em l/s", "Ramal norte | 3,52"]
    assert [cell.column for cell in document.rows[1].cells] == [0, 1]


def test_figures_left_sideways_are_not_passed_over_in_silence():
    pdf = Pdf()
    for line in range(12):
        pdf.write(100, 100 + 15 * line, PROSE)
        pdf.write_turned(100 + 15 * line, 600, 90, f"{line},25")
    assert notices(pdf.read()) == [("Figures printed sideways to the rest of the page were not read. Pages: 1.", True)]


def test_the_hidden_end_of_a_long_label_stays_out_of_the_next_cell():
    pdf = Pdf()
    pdf.saveState()
    cell = pdf.beginPath()
    cell.rect(100, HEIGHT - 305, 75, 18)
    pdf.clipPath(cell, stroke=0)
    pdf.write(100, 300, "Coeficiente K1 para 20 anos")
    pdf.restoreState()
    pdf.write(210, 300, "1,20")
    assert lines(pdf.read()) == ["Coeficiente K1 | 1,20"]


def test_threads_may_read_at_once():
    pdf = Pdf()
    for page in range(5):
        pdf.write(100, 300, f"Q = {page}")
        pdf.showPage()
    data = pdf.getpdfdata()
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda _: lines(read(data, "a.pdf", Options())), range(12)))
    assert found == [[f"Q = {page}" for page in range(5)]] * 12
