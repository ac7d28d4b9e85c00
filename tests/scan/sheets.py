"""Small printed pages, and pictures of them."""

import io

import pypdfium2
import pytest
from reportlab.pdfgen.canvas import Canvas

from auditor.model.options import Options
from auditor.readers import scan

WIDTH, HEIGHT = 420, 200
needs_tesseract = pytest.mark.skipif("tesseract" not in scan.available(), reason="needs Tesseract with Portuguese")
LINES = (
    "Dimensionamento da adutora de água tratada",
    "População de projeto: P = 1.438 hab",
    "Comprimento da linha: L = 2465,00 m",
    "Perda de carga: hf = 0,00379 x 2465,00 = 9,34 m",
)


class Sheet:
    """Positions are in points from the top left."""

    def __init__(self, font="Helvetica"):
        self._file = io.BytesIO()
        self.canvas = Canvas(self._file, (WIDTH, HEIGHT))
        self._font = font

    def text(self, x, baseline, text, size=11):
        """Returns where the text ends."""
        self.canvas.setFont(self._font, size)
        self.canvas.drawString(x, HEIGHT - baseline, text)
        return x + self.canvas.stringWidth(text, self._font, size)

    def lines(self, lines):
        for number, line in enumerate(lines):
            self.text(30, 40 + 20 * number, line)
        return self

    def rule(self, left, top, right, bottom):
        self.canvas.setLineWidth(0.6)
        self.canvas.line(left, HEIGHT - top, right, HEIGHT - bottom)

    def pdf(self):
        return self.canvas.getpdfdata()

    def picture(self, dpi=200):
        return pypdfium2.PdfDocument(self.pdf())[0].render(scale=dpi / 72, grayscale=True).to_pil().convert("L")


def saved(picture, kind="PNG", dpi=200, **settings):
    file = io.BytesIO()
    picture.save(file, kind, dpi=(dpi, dpi), **settings)
    return file.getvalue()


def read(picture, dpi=200):
    return scan.read(saved(picture, dpi=dpi), "folha.png", Options())


def squeezed(texts):
    return ["".join(text.split()) for text in texts]


def rows(document):
    return squeezed(row.text for row in document.rows)
