"""PDFs drawn for the tests. Positions count from the top left corner, as boxes do."""

import io
from pathlib import Path

import pypdfium2
import reportlab
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from auditor.model.options import Options
from auditor.readers.pdf import read

WIDTH, HEIGHT = 595, 842
VERA = Path(reportlab.__file__).parent / "fonts" / "Vera.ttf"
PROSE = "A adutora leva a água do poço ao reservatório elevado da comunidade"


class Pdf(Canvas):
    def __init__(self, **options):
        super().__init__(io.BytesIO(), **{"pagesize": (WIDTH, HEIGHT), **options})

    def write(self, x, baseline, text, font="Helvetica", size=12, mode=0):
        self.setFont(font, size)
        self.drawString(x, HEIGHT - baseline, text, mode=mode)
        return x + self.stringWidth(text, font, size)

    def write_turned(self, x, y, angle, text, size=12):
        self.saveState()
        self.translate(x, HEIGHT - y)
        self.rotate(angle)
        self.write(0, HEIGHT, text, size=size)
        self.restoreState()

    def stroke(self, *points):
        path = self.beginPath()
        path.moveTo(points[0][0], HEIGHT - points[0][1])
        for x, y in points[1:]:
            path.lineTo(x, HEIGHT - y)
        self.drawPath(path)

    def fill(self, left, top, right, bottom, colour="white", alpha=1):
        self.saveState()
        self.setFillColor(colour, alpha)
        self.rect(left, HEIGHT - bottom, right - left, bottom - top, stroke=0, fill=1)
        self.restoreState()

    def write_in(self, colour, x, baseline, text, size=12, alpha=1):
        self.saveState()
        self.setFillColor(colour, alpha)
        end = self.write(x, baseline, text, size=size)
        self.restoreState()
        return end

    def paste(self, image, left=0, top=0, width=WIDTH, height=HEIGHT):
        self.drawImage(ImageReader(image), left, HEIGHT - top - height, width, height, mask="auto")

    def read(self, **options):
        return read(self.getpdfdata(), "memorial.pdf", Options(**options))


def picture_of(*texts, size=(WIDTH, HEIGHT), top=300):
    """Lines of text as a picture at 200 dpi."""
    pdf = Pdf(pagesize=size)
    for index, text in enumerate(texts):
        pdf.write(20, HEIGHT - size[1] + top + 20 * index, text)
    return pypdfium2.PdfDocument(pdf.getpdfdata())[0].render(200 / 72).to_pil().convert("L")


def raw_pdf(content, font, *streams, annotations=b""):
    """One page, with `font` as /F. Its `streams` are objects 5 and up: data, or entries and data."""

    def stream(data):
        entries, data = data if isinstance(data, tuple) else (b"", data)
        return b"<<%s/Length %d>>\nstream\n%s\nendstream" % (entries, len(data), data)

    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Kids[3 0 R]/Count 1>>",
        b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R/Resources<</Font<</F %s>>>>/Annots[%s]>>"
        % (font, annotations),
        *map(stream, (content, *streams)),
    ]
    data, offsets = b"%PDF-1.4\n", []
    for number, body in enumerate(objects, 1):
        offsets.append(len(data))
        data += b"%d 0 obj\n%s\nendobj\n" % (number, body)
    table = b"".join(b"%010d 00000 n \n" % offset for offset in offsets)
    size = len(objects) + 1
    trailer = b"trailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF" % (size, len(data))
    return data + b"xref\n0 %d\n0000000000 65535 f \n" % size + table + trailer


def mapped_pdf(content, meanings):
    """A page in Helvetica, whose table of characters gives some of its letters the `meanings`."""
    pairs = " ".join(f"<{ord(code):02X}> <{text.encode('utf-16-be').hex()}>" for code, text in meanings.items())
    codes = "1 begincodespacerange <00> <FF> endcodespacerange"
    table = f"begincmap {codes} {len(meanings)} beginbfchar {pairs} endbfchar endcmap"
    return raw_pdf(content, b"<</Type/Font/Subtype/Type1/BaseFont/Helvetica/ToUnicode 5 0 R>>", table.encode())


def lines(document):
    return [" | ".join(cell.text for cell in row.cells) for row in document.rows]


def notices(document):
    return [(notice.message.render("en"), notice.unread) for notice in document.notices]
