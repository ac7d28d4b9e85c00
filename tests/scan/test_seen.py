"""In a scan, what is struck out, a watermark or a label of a drawing is no figure."""

import pytest
from PIL import ImageFilter

from tests.pdf.making import Pdf, lines, notices
from tests.scan.sheets import HEIGHT, LINES, Sheet, needs_tesseract, read, rows, squeezed

pytestmark = needs_tesseract


@pytest.mark.parametrize("font", ["Helvetica", "Times-Roman"])
@pytest.mark.parametrize("rise", [0, 1.5])
def test_a_struck_figure_is_left_out_and_an_underlined_one_is_not(font, rise):
    sheet = Sheet(font).lines(LINES)
    left = sheet.text(30, 120, "Altura: H = ")
    right = sheet.text(left, 120, "23,60")
    end = sheet.text(right + 5, 120, "18,40 m")
    sheet.rule(left - 1, 116.5 + rise / 2, right + 1, 116.5 - rise / 2)
    sheet.rule(right + 5, 122, end, 122)
    document = read(sheet.picture())
    assert rows(document) == squeezed([*LINES, "Altura: H = 18,40 m"])
    assert notices(document) == [("Words or figures that are struck out were not read. Pages: 1.", False)]


@pytest.mark.parametrize(("shade", "angle"), [(0.75, 0), (0.6, 0), (0.6, 20)])
def test_a_pale_watermark_is_left_out(shade, angle):
    sheet = Sheet()
    sheet.canvas.saveState()
    sheet.canvas.setFillGray(shade)
    sheet.canvas.rotate(angle)
    sheet.text(90, 100 + 3 * angle, "MINUTA 03", 48)
    sheet.canvas.restoreState()
    document = read(sheet.lines(LINES).picture())
    assert (rows(document), notices(document)) == (squeezed(LINES), [("A watermark was left out. Pages: 1.", False)])


def test_fours_that_touch_are_not_struck_out():
    sheet = Sheet("Times-Roman").lines(LINES)
    sheet.canvas.drawString(30, HEIGHT - 120, "Cota 444,78", charSpace=-0.45)
    assert notices(read(sheet.picture().filter(ImageFilter.GaussianBlur(0.7)))) == []


def test_grey_print_is_no_watermark():
    sheet = Sheet().lines(LINES[:1])
    sheet.canvas.setFillGray(0.4)
    for number, line in enumerate(LINES[1:]):
        sheet.text(30, 60 + 12 * number, line)
    document = read(sheet.picture().filter(ImageFilter.GaussianBlur(0.7)))
    assert (rows(document), notices(document)) == (squeezed(LINES), [])


def test_a_dot_in_a_zero_is_no_sign():
    sheet = Sheet("Courier").lines(LINES[:1])
    text = "L = 1050,20 m"
    sheet.text(30, 70, text)
    for index in (index for index, character in enumerate(text) if character == "0"):
        sheet.canvas.circle(30 + 6.6 * (index + 0.5), HEIGHT - 70 + 3.2, 0.55, stroke=0, fill=1)
    assert read(sheet.picture(300), 300).rows[1].text.split() == text.split()


def test_a_list_of_numbers_keeps_its_spaces():
    line = "Trechos 10, 21, 37, 44, 59 e 6, 175, 8 da rede"
    assert read(Sheet().lines([*LINES, line]).picture()).rows[-1].text == line


def test_the_labels_of_a_pasted_sketch_are_no_figures():
    sheet = Sheet()
    for start, end in (((30, 170), (150, 90)), ((150, 90), (260, 130)), ((260, 130), (390, 30))):
        sheet.rule(*start, *end)
    for x, y, label in ((50, 185, "Cota 102,30"), (130, 70, "L = 350 m"), (250, 50, "Cota 131,20")):
        sheet.text(x, y, label)
    pdf = Pdf()
    pdf.write(100, 200, "Q = 2,5 l/s")
    pdf.paste(sheet.picture(), 80, 250, 420, 200)
    document = pdf.read()
    assert lines(document) == ["Q = 2,5 l/s"]
    assert notices(document) == [("The labels of drawings and charts were not read as figures. Pages: 1.", False)]


def test_a_footnote_mark_is_no_exponent():
    sheet = Sheet().lines(LINES)
    end = sheet.text(30, 120, "Altura da torre: H = 18")
    sheet.text(sheet.text(end + 0.5, 116, "2", 7) + 3, 120, "m")
    sheet.text(sheet.text(30, 177, "2", 6) + 2, 180, "Medida no levantamento de campo.", 9)
    assert rows(read(sheet.picture(300), 300))[4] == "Alturadatorre:H=18m"
