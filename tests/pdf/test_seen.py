"""Only what a person sees on the page is read, and the rest is named."""

import io

import pytest
from PIL import Image

from auditor.model.options import Options
from auditor.model.place import Box
from auditor.readers.pdf import read
from tests.pdf.making import HEIGHT, PROSE, Pdf, lines, notices, raw_pdf

HELVETICA = b"<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>"
LOSS = b"BT /F 12 Tf 100 500 Td (Hf = ) Tj 30 0 Td (4,25) Tj 27 0 Td (m) Tj ET"


def left_out(*figures):
    quotes = ", ".join(f"“{figure}” (page 1)" for figure in figures)
    return [(f"Figures that are hidden, struck out or part of a watermark were left out: {quotes}.", False)]


def retyped(new, old):
    return [(f"“{new}” was typed over “{old}”, which is hidden under it.", False)]


def loss():
    """A page with one line, and where its figure begins and ends."""
    pdf = Pdf()
    pdf.write(100, 300, "Hf = 4,25 m")
    return pdf, 100 + pdf.stringWidth("Hf = "), 100 + pdf.stringWidth("Hf = 4,25")


def annotated(*annotations, content=LOSS, appearance=b""):
    form = b"/Subtype/Form/BBox[0 0 26 14]/Resources<</Font<</F %s>>>>" % HELVETICA
    data = raw_pdf(content, HELVETICA, (form, appearance), annotations=b"".join(b"<<%s>>" % one for one in annotations))
    return read(data, "a.pdf", Options())


@pytest.mark.parametrize("cover", ["white", "black", "picture"])
def test_a_figure_painted_over_is_left_out(cover):
    pdf, left, right = loss()
    if cover == "picture":
        pdf.paste(Image.new("L", (20, 20), 250), left - 1, 289, right - left + 2, 13)
    else:
        pdf.fill(left - 1, 289, right + 1, 300.5, cover)
    document = pdf.read()
    assert (lines(document), notices(document)) == (["Hf = | m"], left_out("4,25"))


@pytest.mark.parametrize(("drop", "size"), [(0, 12), (-3, 10), (2, 11)])
def test_a_retyped_value_is_the_value(drop, size):
    pdf, left, right = loss()
    pdf.fill(left - 1, 288, right + 1, 304)
    pdf.write(left, 300 + drop, "7,35", size=size)
    document = pdf.read()
    assert (lines(document), notices(document)) == (["Hf = 7,35 m"], retyped("7,35", "4,25"))
    assert (document.notices[0].at.page, round(document.notices[0].at.box.left)) == (1, round(left))


def test_one_retyped_digit_changes_the_whole_number():
    pdf, left, _ = loss()
    pdf.fill(left - 1, 288, left + 6.6, 304)
    pdf.write(left, 300, "9")
    document = pdf.read()
    assert (lines(document), notices(document)) == (["Hf = 9,25 m"], retyped("9,25", "4,25"))


def test_a_line_typed_again_unchanged_is_read_once_and_in_silence():
    pdf, _, _ = loss()
    pdf.fill(90, 285, 250, 305)
    pdf.write(100, 300, "Hf = 4,25 m")
    document = pdf.read()
    assert (lines(document), notices(document)) == (["Hf = 4,25 m"], [])


def test_a_retyped_value_under_a_see_through_tint():
    pdf, left, right = loss()
    pdf.fill(left - 1, 288, right + 1, 304)
    pdf.write(left, 300, "7,35")
    pdf.fill(50, 50, 500, 700, "yellow", alpha=0.3)
    assert lines(pdf.read()) == ["Hf = 7,35 m"]


def test_a_turned_page_hides_the_same():
    pdf = Pdf()
    pdf.translate(595, 0)
    pdf.rotate(90)
    pdf.write(100, 500, "Hf = 4,25 m")
    pdf.fill(125, 488, 150, 504)
    pdf.write(126, 500, "7,35")
    assert lines(pdf.read()) == ["Hf = 7,35 m"]


def test_highlights_frames_and_clipped_fills_hide_nothing():
    pdf, left, right = loss()
    pdf.fill(left, 288, right, 304, "yellow", alpha=0.4)
    frame = pdf.beginPath()
    frame.rect(50, 400, 400, 300)
    frame.rect(55, 405, 390, 290)
    pdf.drawPath(frame, stroke=0, fill=1, fillMode=0)
    clip = pdf.beginPath()
    clip.rect(0, 0, 50, 50)
    pdf.clipPath(clip, stroke=0)
    pdf.fill(0, 0, 595, HEIGHT)
    document = pdf.read()
    assert (lines(document), notices(document)) == (["Hf = 4,25 m"], [])


def test_text_shows_only_against_its_background():
    pdf = Pdf()
    pdf.fill(90, 185, 300, 205, "navy")
    pdf.write_in("white", 100, 200, "ETAPA 2")
    pdf.paste(Image.new("L", (20, 20), 40), 90, 225, 30, 20)
    pdf.write_in("white", 100, 240, "3")
    pdf.write_in("white", 100, 280, "11,5")
    pdf.fill(90, 305, 300, 325, "navy")
    pdf.write_in("navy", 100, 320, "12,5")
    pdf.write_in("black", 100, 360, "13,5", alpha=0)
    pdf.write_in("silver", 100, 400, "Q = 2")
    pdf.write(100, 440, "14,5", mode=3)
    document = pdf.read()
    assert (lines(document), notices(document)) == (["ETAPA 2", "3", "Q = 2"], left_out("11,5", "12,5", "13,5", "14,5"))


@pytest.mark.parametrize(
    ("colour", "alpha", "size"), [("#dddddd", 1, 60), ("red", 0.25, 30), ("#cccccc", 1, 12), ("gray", 1, 70)]
)
def test_a_level_watermark_is_left_out(colour, alpha, size):
    pdf = Pdf()
    pdf.write_in(colour, 110, 301, "MINUTA 03", size, alpha)
    for baseline in (280, 300, 320):
        pdf.write(100, baseline, PROSE)
    document = pdf.read()
    assert (lines(document), notices(document)) == ([PROSE] * 3, left_out("03"))


def test_a_large_title_is_no_watermark():
    pdf = Pdf()
    pdf.write_in("steelblue", 100, 150, "VOLUME 2", 36)
    pdf.fill(90, 180, 400, 230, "black")
    pdf.write_in("white", 100, 220, "TOMO 1", 36)
    pdf.write(100, 300, PROSE)
    assert lines(pdf.read()) == ["VOLUME 2", "TOMO 1", PROSE]


@pytest.mark.parametrize(
    "ends", [((0, -3.5), (0, -3.5)), ((-2, -5), (-5, -4)), ((-1, 1), (1, -10))], ids=["level", "short", "diagonal"]
)
def test_a_struck_figure_is_left_out(ends):
    pdf = Pdf()
    pdf.write(100, 300, "V = 3 × 1250 1400 = 4200 l")
    left, right = (100 + pdf.stringWidth(text) for text in ("V = 3 × ", "V = 3 × 1250"))
    pdf.stroke((left + ends[0][0], 300 + ends[0][1]), (right + ends[1][0], 300 + ends[1][1]))
    document = pdf.read()
    assert (lines(document), notices(document)) == (["V = 3 × 1400 = 4200 l"], left_out("1250"))


def test_underlines_bars_and_rules_strike_nothing():
    pdf, left, right = loss()
    pdf.stroke((left, 301.5), (right, 301.5))
    pdf.write(100, 350, "Q =")
    pdf.write(130, 342, "120")
    pdf.stroke((127, 346.5), (153, 346.5))
    pdf.write(133, 358, "24")
    for x in (100, 130):
        pdf.stroke((x, 400), (x, 440))
    pdf.stroke((100, 420), (130, 420))
    pdf.write(103, 424, "18,5")
    pdf.stroke((98, 496), (126, 496))
    pdf.fill(90, 485, 140, 505)
    pdf.write(100, 500, "19,5")
    document = pdf.read()
    assert (lines(document), notices(document)) == (["Hf = 4,25 m", "Q = 120/24", "18,5", "19,5"], [])


BOX = b"/Rect[129 497 155 511]"
QUAD = b"/QuadPoints[129 511 155 511 129 497 155 497]"
WHITE_BOX = b"/Subtype/Square/IC[1 1 1]/C[1 1 1]" + BOX
TYPED = b"BT /F 11 Tf 1 4 Td (7,35) Tj ET"


@pytest.mark.parametrize(
    "annotation", [b"/Subtype/StrikeOut" + BOX + QUAD, b"/Subtype/Line/L[129 504 155 504]" + BOX, WHITE_BOX]
)
def test_annotations_strike_and_hide(annotation):
    document = annotated(annotation)
    assert ("4,25" in lines(document)[0], notices(document)) == (False, left_out("4,25"))


@pytest.mark.parametrize(
    "annotation",
    [
        b"/Subtype/Highlight/C[1 1 0]" + BOX + QUAD,
        b"/Subtype/Underline" + BOX + QUAD,
        b"/Subtype/Square/C[1 0 0]" + BOX,
        WHITE_BOX + b"/F 2",
    ],
)
def test_annotations_that_hide_nothing(annotation):
    document = annotated(annotation)
    assert (lines(document), notices(document)) == (["Hf = 4,25 m"], [])


@pytest.mark.parametrize(
    ("annotations", "appearance"),
    [
        ((WHITE_BOX, b"/Subtype/FreeText/Contents(7,35)/AP<</N 5 0 R>>" + BOX), TYPED),
        ((WHITE_BOX, b"/Subtype/FreeText/Contents(7,35)" + BOX), b""),
        ((b"/Subtype/FreeText/Contents(7,35)/AP<</N 5 0 R>>" + BOX,), b"1 g 0 0 26 14 re f 0 g " + TYPED),
    ],
)
def test_a_value_retyped_as_a_comment(annotations, appearance):
    document = annotated(*annotations, appearance=appearance)
    assert (lines(document), notices(document)) == (["Hf = 7,35 m"], retyped("7,35", "4,25"))


def test_a_number_in_the_margin_is_a_remark():
    document = annotated(b"/Subtype/FreeText/Contents(7,35)/AP<</N 5 0 R>>/Rect[400 497 426 511]", appearance=TYPED)
    assert (lines(document), [unread for _, unread in notices(document)]) == (["Hf = 4,25 m"], [True])


def test_a_field_is_read_as_it_shows_and_not_as_it_is_stored():
    blank = LOSS.replace(b"4,25", b"___")
    document = annotated(b"/Subtype/Widget/FT/Tx/V(7.3512)/AP<</N 5 0 R>>" + BOX, content=blank, appearance=TYPED)
    assert (lines(document), notices(document)) == (["Hf = 7,35 m"], [])


def test_the_fields_of_a_form():
    pdf = Pdf()
    for baseline, label, unit in ((300, "P =", "hab"), (330, "D =", "mm"), (360, "L =", "m")):
        pdf.write(100, baseline, label)
        pdf.write(200, baseline, unit)
    place = {"x": 125, "width": 70, "height": 16, "fontSize": 9, "borderWidth": 0}
    pdf.acroForm.textfield(name="people", value="640", y=HEIGHT - 304, **place)
    pdf.acroForm.choice(name="bore", value="75", options=["50", "75"], y=HEIGHT - 334, **place)
    pdf.acroForm.textfield(name="length", value="99", annotationFlags="hidden", y=HEIGHT - 364, **place)
    pdf.acroForm.checkbox(name="new", checked=True, x=300, y=HEIGHT - 304)
    document = pdf.read()
    assert (lines(document), notices(document)) == (["P = 640 hab", "D = 75 mm", "L = | m"], [])
    crop = Image.open(io.BytesIO(document.pages.crop(1, Box(126, 290, 190, 302))))
    assert crop.getextrema()[0] < 100
