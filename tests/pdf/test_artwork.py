"""Logos and photographs are not sent to OCR, and pictures of tables and formulas are."""

import numpy as np
import pypdfium2
import pytest
from PIL import Image

from auditor.model.place import Box
from auditor.readers.pdf.pictures import holds_writing
from tests.pdf.making import HEIGHT, Pdf, notices


def is_read(image):
    return holds_writing(image, Box(0, 0, *image.size), ())


def glance(pdf, width, height):
    sharp = pypdfium2.PdfDocument(pdf.getpdfdata())[0].render(3).to_pil()
    return sharp.crop((0, 0, 3 * width, 3 * height)).reduce(3)


def table(rows=4, heading="white", first_column="white", stripe="white"):
    pdf = Pdf()
    for row in range(rows):
        for column in range(6):
            fill = heading if row == 0 else first_column if column == 0 else stripe if row % 2 else "white"
            pdf.fill(50 * column, 14 * row, 50 * column + 50, 14 * row + 14, fill)
            pdf.rect(50 * column, HEIGHT - 14 * row - 14, 50, 14)
            pdf.write_in(
                "white" if fill == "navy" else "black", 50 * column + 8, 14 * row + 10, f"1{row}{column},25", 8
            )
    return glance(pdf, 300, 14 * rows)


def formula(colour, size):
    pdf = Pdf()
    pdf.write_in(colour, 5, 30, "Hf = 0,004 × 900 = 3,6 m", size)
    return glance(pdf, 300, 45)


def logo():
    pdf = Pdf()
    pdf.setFillColor("steelblue")
    pdf.circle(30, HEIGHT - 35, 24, stroke=0, fill=1)
    pdf.write(60, 35, "SANEAR", "Helvetica-Bold", 22)
    pdf.write(60, 50, "Engenharia desde 1998", size=9)
    return glance(pdf, 170, 70)


def photograph(sky):
    """Gravel under a clear sky."""
    random = np.random.default_rng(1)
    shades = np.asarray(Image.fromarray(random.integers(60, 255, (80, 120), np.uint8)).resize((240, 160))).copy()
    shades[:sky] = np.linspace(235, 215, sky)[:, None] + random.normal(0, 3, (sky, 240))
    return Image.fromarray(shades)


@pytest.mark.parametrize(
    "picture",
    [
        table,
        lambda: table(2, heading="navy"),
        lambda: table(first_column="navy", stripe="lightblue"),
        lambda: table(12).rotate(2, Image.Resampling.BICUBIC, fillcolor="white"),
        lambda: formula("black", 10),
        lambda: formula("blue", 24),
    ],
)
def test_tables_and_formulas_are_read(picture):
    assert is_read(picture())


@pytest.mark.parametrize("picture", [logo, lambda: photograph(0), lambda: photograph(70)])
def test_logos_and_photographs_are_not(picture):
    assert not is_read(picture())


def test_a_page_of_photographs_is_named_and_is_no_scan():
    pdf = Pdf()
    pdf.write(100, 300, "Q = 2")
    pdf.showPage()
    pdf.paste(photograph(0), 100, 150, 240, 160)
    assert notices(pdf.read()) == [("Pages skipped as drawings: 2.", False)]
