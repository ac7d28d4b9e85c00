import io

import numpy as np
import pytest
from PIL import Image, ImageDraw

from auditor.model.options import Options
from auditor.model.place import Box
from auditor.readers.scan import Scanner, ScanRequest, tesseract
from auditor.readers.scan.alignment import Glyph
from auditor.readers.scan.lines import Line
from auditor.readers.scan.pieces import Level, Piece
from auditor.readers.scan.raster import blots_of, joined
from auditor.readers.scan.spelling import respelt
from auditor.readers.scan.tidy import tidied
from tests.scan.sheets import HEIGHT, LINES, Sheet, needs_tesseract, read, rows, squeezed

pytestmark = needs_tesseract


def box_of(document, text):
    cells = (cell for row in document.rows for cell in row.cells)
    return next(word.box for cell in cells for word in cell.words if cell.text[word.start : word.end] == text)


@pytest.mark.parametrize(("turn", "skew"), [(0, 0), (90, 1.5), (180, -3), (270, 7)])
def test_a_page_is_read_however_it_lay(turn, skew):
    picture = Sheet().lines(LINES).picture().rotate(skew, Image.Resampling.BICUBIC, fillcolor=255)
    document = read(picture.rotate(turn, expand=True))
    assert rows(document) == squeezed(LINES)
    assert document.notices == ()
    assert all(row.ocr for row in document.rows)
    start = Sheet().text(30, 80, "Comprimento da linha: L = ")
    box = box_of(document, "2465,00")
    assert (box.left, box.top) == pytest.approx((start, 72), abs=2.5)


def test_crops_and_second_readings_find_the_figure_on_a_turned_page():
    document = read(Sheet().lines(LINES).picture().rotate(93, Image.Resampling.BICUBIC, True, fillcolor=255))
    box = box_of(document, "0,00379")
    assert set(document.pages.reread(1, box)) == {"0,00379"}
    ink = np.asarray(Image.open(io.BytesIO(document.pages.crop(1, box, 144)))) < 128
    assert ink.shape == pytest.approx((2 * (box.bottom - box.top), 2 * (box.right - box.left)), abs=1.5)
    assert ink[:, :3].any() and ink[:, -3:].any() and ink[:3].any()


def test_the_looks_at_one_figure_share_a_run_of_the_engine(monkeypatch, no_rapidocr):
    document = read(Sheet().lines(LINES).picture())
    heights, read_lines = [], tesseract.read_lines

    def spy(pictures):
        heights.append({picture.height for picture in pictures})
        return read_lines(pictures)

    monkeypatch.setattr(tesseract, "read_lines", spy)
    assert document.pages.reread(1, box_of(document, "2465,00")) == ("2465,00",) * 3
    assert [len(sizes) for sizes in heights] == [3]


@pytest.mark.parametrize("font", ["Helvetica", "Times-Roman"])
def test_a_raised_dot_is_a_product_and_a_dash_is_not(font):
    lines = [LINES[0], "Volume: V = 2,25 · 0,80 · 8 - 1,40 = 13,00"]
    assert rows(read(Sheet(font).lines(lines).picture())) == squeezed(lines)


def test_shadow_and_grain_do_not_matter():
    grey = np.asarray(Sheet().lines(LINES).picture(), float) * 0.8 + 30
    grey = grey * np.linspace(1, 0.55, grey.shape[1]) + np.random.default_rng(0).normal(0, 7, grey.shape)
    assert rows(read(Image.fromarray(grey.clip(0, 255).astype(np.uint8)))) == squeezed(LINES)


@pytest.mark.parametrize("font", ["Helvetica", "Times-Roman"])
def test_fractions_roots_exponents_and_indices_are_kept(font):
    sheet = Sheet(font).lines(LINES[:1])
    end = sheet.text(sheet.text(30, 70, "K") + 0.5, 73, "2", 7)
    end = sheet.text(sheet.text(end, 70, " = 10,64 × 0,0194") + 0.5, 65.5, "1,85", 7)
    sheet.text(sheet.text(sheet.text(end, 70, " + 7,45 m"), 65.5, "3", 7), 70, "/h")
    sheet.text(30, 110, "V =")
    sheet.text(56, 102, "899 × 120")
    sheet.rule(53, 106.5, 110, 106.5)
    sheet.text(66, 119, "86400")
    sheet.text(114, 110, "= 1,25")
    sheet.text(30, 160, "D = 1,2 ×")
    for stroke in ((82, 155, 84, 154), (84, 154, 87, 162), (87, 162, 91, 148), (91, 148, 134, 148)):
        sheet.rule(*stroke)
    sheet.text(93, 160, "0,00207")
    # In these fonts × stands on the line like an x, and means the same.
    assert [row.replace("x", "×") for row in rows(read(sheet.picture(300), 300))[1:]] == [
        "K_2=10,64×0,0194^1,85+7,45m³/h",
        "V=(899×120)/86400=1,25",
        "D=1,2×√(0,00207)",
    ]


def test_a_ruled_table_keeps_its_grid_its_lone_digits_and_its_dark_heading():
    table = [
        ("Peça", "Quantidade", "Total"),
        ("Curva longa", "6", "2,40"),
        ("Registro de gaveta", "", "0,60"),
        ("Válvula", "1", "2,50"),
    ]
    sheet = Sheet()
    sheet.canvas.setFillGray(0.2)
    sheet.canvas.rect(30, HEIGHT - 50, 330, 20, stroke=0, fill=1)
    for number, cells in enumerate(table):
        sheet.canvas.setFillGray(0 if number else 1)
        sheet.rule(30, 50 + 20 * number, 360, 50 + 20 * number)
        for column, text in enumerate(cells):
            sheet.text(36 + 110 * column, 44 + 20 * number, text)
    for x in (30, 140, 250, 360):
        sheet.rule(x, 30, x, 110)
    document = read(sheet.picture())
    assert [[cell.text for cell in row.cells] for row in document.rows] == [
        [text for text in row if text] for row in table
    ]
    assert [cell.column for cell in document.rows[2].cells] == [0, 2]


def test_a_unit_or_a_factor_is_not_taken_into_the_number_before_it():
    lines = [LINES[0], "Vazão de projeto: 2,96 l/s", "Segundos: 6 . 3600 ÷ 17"]
    assert [row.text for row in read(Sheet().lines(lines).picture(300), 300).rows] == lines


def test_a_heading_with_accents_stays_in_capitals():
    lines = ["2. VAZÕES DO SISTEMA", *LINES[:2]]
    assert rows(read(Sheet("Helvetica-Bold").lines(lines).picture(150), 150)) == squeezed(lines)


@pytest.mark.parametrize(
    ("printed", "read_as", "meant"),
    [("L/", "Li", "L/"), ("l/", "'", "l/"), ("l/", "U", "l/"), ("Li", "Li", "Li"), ("U", "U", "U"), ("V", "V", "V")],
)
def test_a_slash_that_touches_its_letter_is_known_by_its_ink(printed, read_as, meant):
    sheet = Sheet()
    sheet.text(30, 40, printed)
    blot = joined(blots_of(np.asarray(sheet.picture(250)) < 160))
    piece = Piece(Line([blot], cap=blot.height, baseline=blot.bottom), [blot], Level.MAIN)
    glyphs = [Glyph(read_as, [blot], piece, 0.9, True), Glyph("d", [blot], piece, 0.9, False)]
    assert respelt(glyphs)[0].text == meant


def test_a_dot_leader_parts_a_label_from_its_value():
    lines = [f"Extensão da linha{'.' * 50}918,00 m", f"Cota do terreno{'.' * 52}142,85 m"]
    cells = [[cell.text for cell in row.cells] for row in read(Sheet().lines(lines).picture()).rows]
    assert cells == [["Extensão da linha", "918,00 m"], ["Cota do terreno", "142,85 m"]]


def test_a_figure_under_a_signature_is_not_read_again_as_if_it_were_whole():
    picture = Sheet().lines(LINES).picture()
    x = Sheet().text(30, 80, "Comprimento da linha: L = 2") * 200 / 72
    ImageDraw.Draw(picture).line([(x - 60, 120), (x - 8, 210), (x + 10, 330)], 0, 4)
    document = read(picture)
    readings = document.pages.reread(1, Box(x * 72 / 200, 70, 240, 83))
    assert readings
    assert all("?" in reading for reading in readings)
    assert [notice.at.page for notice in document.notices] == [1]


def test_a_page_too_poor_is_named_and_gives_no_rows():
    document = read(Sheet().lines(LINES).picture(45).resize((583, 278)), 100)
    assert document.rows == ()
    [notice] = document.notices
    assert notice.unread
    assert notice.at.page == 1
    assert "scan it again" in notice.message.render("en")


def test_a_blank_page_needs_no_notice():
    document = read(Image.new("L", (800, 600), 245))
    assert (document.rows, document.notices) == ((), ())


@pytest.mark.parametrize("size", [(1, 1), (3, 900), (900, 3), (300, 300)])
@pytest.mark.parametrize("darkest", [0, 250])
def test_noise_of_any_shape_gives_no_rows(size, darkest):
    assert read(Image.fromarray(np.random.default_rng(0).integers(darkest, 256, size, np.uint8))).rows == ()


def test_a_region_is_read_alone_and_keeps_the_coordinates_of_its_page():
    scanner = Scanner(lambda page, dpi: Sheet().lines(LINES).picture(dpi), Options())
    [page], notices = scanner.read([ScanRequest(7, 200, Box(20, 66, 400, 110))])
    assert (page.number, notices) == (7, [])
    assert "".join(run.text for run in page.runs) == "".join(squeezed(LINES[2:]))
    assert (page.runs[0].box.left, page.runs[0].baseline) == pytest.approx((30, 80), abs=1.5)


@pytest.mark.parametrize(
    ("before", "word", "meant"),
    [
        ("7,45", "m?/h", "m³/h"),
        ("7,45", "m3h", "m³/h"),
        ("2,96", "1/s", "l/s"),
        ("Vazão", "(I/s)", "(l/s)"),
        ("0,50", "mis", "m/s"),
        ("18,8", "m.ca", "m.c.a"),
        ("=", '0,019"0,5', "0,019^0,5"),
        ("=", "1/s", "1/s"),
        ("os", "mis", "mis"),
        ("2", "mil", "mil"),
        ("de", '2"', '2"'),
        ("=", "1,852", "1,852"),
    ],
)
def test_notation_is_tidied_only_where_it_is_certain(before, word, meant):
    assert tidied(word, before) == meant
