"""The labels of a drawing are no figures; text that is only framed or ruled stays."""

import pytest
from PIL import Image

from tests.pdf.making import HEIGHT, PROSE, Pdf, lines, notices

SKIPPED = [("The labels of drawings and charts were not read as figures. Pages: 1.", False)]


def page():
    pdf = Pdf()
    pdf.write(70, 185, "Q = 2,5 l/s")
    pdf.write(70, 480, PROSE)
    return pdf


def test_a_profile_of_a_main():
    pdf = page()
    pdf.stroke((100, 380), (180, 330), (260, 350), (340, 260), (420, 200))
    pdf.write(110, 395, "102,30", size=8)
    pdf.write(240, 320, "L = 350 m", size=8)
    pdf.write(380, 250, "RAP 20 m³", size=8)
    document = pdf.read()
    assert (lines(document), notices(document)) == (["Q = 2,5 l/s", PROSE], SKIPPED)


def test_a_bar_chart_is_known_by_its_scale():
    pdf = page()
    for step in range(5):
        pdf.stroke((130, 400 - 40 * step), (400, 400 - 40 * step))
        pdf.setFont("Helvetica", 9)
        pdf.drawRightString(124, HEIGHT - 403 + 40 * step, str(500 * step))
    for step, people in enumerate((1180, 1420, 1710)):
        pdf.fill(160 + 80 * step, 400 - people * 0.08, 190 + 80 * step, 400, "gray")
        pdf.write(165 + 80 * step, 395 - people * 0.08, str(people), size=9)
        pdf.write(165 + 80 * step, 413, str(2020 + 10 * step), size=9)
    assert lines(pdf.read()) == ["Q = 2,5 l/s", PROSE]


def test_the_text_between_two_charts_stays():
    pdf = Pdf()
    for foot in (300, 500):
        pdf.stroke((130, foot - 120), (130, foot), (400, foot))
        for step in range(4):
            pdf.stroke((127, foot - 40 * step), (130, foot - 40 * step))
            pdf.write(114, foot + 3 - 40 * step, str(20 + 10 * step), size=9)
    pdf.write(140, 345, "Hm = 45,3 m")
    assert lines(pdf.read()) == ["Hm = 45,3 m"]


@pytest.mark.parametrize("pasted", [False, True])
def test_a_square_sketch_is_known_by_its_caption(pasted):
    pdf = page()
    if pasted:
        pdf.paste(Image.new("L", (50, 40), 200), 150, 220, 200, 150)
    else:
        pdf.rect(150, HEIGHT - 370, 200, 150)
    pdf.write(220, 260, "NA = 3,20", size=9)
    pdf.write(230, 360, "4,00", size=9)
    pdf.write(150, 400, "Figura 2 - Corte do reservatório")
    assert lines(pdf.read()) == ["Q = 2,5 l/s", "Figura 2 - Corte do reservatório", PROSE]


def test_a_calculation_beside_the_labels_stays():
    pdf = page()
    pdf.stroke((100, 380), (180, 330), (260, 350), (340, 260), (420, 200))
    for x, y in ((110, 370), (240, 320), (380, 250)):
        pdf.write(x, y, "Estaca 12 + 5,00", size=8)
    pdf.write(110, 240, "Hg = 130 - 102 = 28 m")
    assert lines(pdf.read()) == ["Q = 2,5 l/s", "Hg = 130 - 102 = 28 m", PROSE]


def test_a_table_captioned_as_a_figure_stays():
    pdf = page()
    for row, (name, value) in enumerate((("Sede", "640"), ("Vila", "215"), ("Sítio", "90"))):
        for left, text in ((100, name), (300, value)):
            pdf.rect(left, HEIGHT - 260 - 30 * row, 200, 30)
            pdf.write(left + 5, 250 + 30 * row, text)
    pdf.write(100, 340, "Figura 3 - População")
    assert lines(pdf.read())[1:4] == ["Sede | 640", "Vila | 215", "Sítio | 90"]


def test_results_in_rounded_boxes_stay():
    pdf = page()
    for row in range(3):
        pdf.roundRect(100, HEIGHT - 280 - 50 * row, 400, 50, 10)
        pdf.write(120, 260 + 50 * row, f"V{row} = 1{row} m³")
    assert len(lines(pdf.read())) == 5
