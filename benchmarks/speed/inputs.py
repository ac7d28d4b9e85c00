"""Large inputs, made from the sample memorial with other villages' numbers."""

import io
import random
from collections.abc import Iterator
from functools import cache
from itertools import cycle, islice

import pypdfium2
from reportlab.lib.styles import getSampleStyleSheet
from reportlab.platypus import PageBreak, Paragraph, SimpleDocTemplate

from samples.source import printing
from samples.source.memorial import Reach, Village
from samples.source.workbook import Layout, new_book

PAGES_PER_VILLAGE = 5
DIAMETERS = (50, 75, 100, 150, 200, 250, 300, 400, 500, 600, 800)
PEAK_FLOW_PER_HOUSEHOLD = 0.0141
"""In l/s, with the sample's occupancy, growth and consumption."""
MIX = ("xlsx",) * 10 + ("pdf",) * 6 + ("txt",) * 3 + ("scan.pdf",)
SPECIFICATIONS = (
    "As valas serão abertas com largura de 0,{0} m e terão o fundo regularizado antes do assentamento dos tubos.",
    "O reaterro será feito em camadas de {0} cm, com material isento de pedras e compactado manualmente.",
    "A contratada manterá no canteiro um livro de ocorrências, à disposição da fiscalização durante toda a obra.",
    "Os tubos serão estocados à sombra, em pilhas de no máximo {0} unidades, com as bolsas alternadas.",
    "A medição será feita por metro de tubulação assentada e testada, conforme o item {0} da planilha de orçamento.",
    "A comunidade fica a {0} km da sede do município e hoje é atendida por carro-pipa nos meses de estiagem.",
)


def village(number: int, reaches: int = 24) -> Village:
    """Every third one has the sample's faults."""
    rng = random.Random(number)
    households = max(rng.randint(110, 148), 3 * reaches)
    upstream = [node // 2 if node < 4 else rng.randint(node // 3, node // 2) for node in range(reaches + 1)]
    served = [1] * (reaches + 1)
    for node in range(reaches, 0, -1):
        served[upstream[node]] += served[node]

    def reach(node: int) -> Reach:
        flow = households * PEAK_FLOW_PER_HOUSEHOLD * served[node] / reaches
        diameter = next(size for size in DIAMETERS if flow / (7.854e-4 * size**2) < 0.7)
        return Reach(upstream[node], node, rng.randint(40, 180), diameter, round(rng.uniform(118, 132), 2))

    network = tuple(map(reach, range(1, reaches + 1)))
    return Village(f"Sítio {number + 1}", households, rng.randint(900, 2400), network, faulty=number % 3 == 2)


def network_workbook(rows: int) -> bytes:
    return printing.convert([Layout(new_book(), village(0, rows)).write().book], "xlsx")[0]


def digital_pdf(pages: int) -> bytes:
    """Half calculations, of as many villages as it takes, and half specifications in prose."""
    book = new_book()
    for number in range(-(-pages // (2 * PAGES_PER_VILLAGE))):
        Layout(book, village(number), suffix=str(number)).write()
    (calculations,) = printing.convert([book], "pdf")
    return first_pages([first_pages([calculations], pages - pages // 2), _prose(pages // 2)], pages)


def first_pages(pdfs: list[bytes], count: int) -> bytes:
    joined = pypdfium2.PdfDocument.new()
    for data in pdfs:
        part = pypdfium2.PdfDocument(data)
        if wanted := min(len(part), count - len(joined)):
            joined.import_pages(part, list(range(wanted)))
    saved = io.BytesIO()
    joined.save(saved)
    return saved.getvalue()


def mixed_files(count: int) -> Iterator[tuple[str, bytes]]:
    """Of every 20: 10 workbooks, 6 PDFs, 3 text files and a one-page scan. No two have the same bytes."""
    workbooks, pdfs = _seven_memorials()
    made = {"xlsx": cycle(workbooks), "pdf": cycle(pdfs), "txt": cycle(map(_text_of, pdfs))}
    for number, kind in enumerate(islice(cycle(MIX), count)):
        if kind in made:
            # Each of these formats ignores blanks at its end.
            yield f"{number}.{kind}", next(made[kind]) + b"\n" * number
        else:
            # Scanned anew, or the OCR cache would know the page.
            yield f"{number}.{kind}", printing.scan(first_pages(pdfs, 1), seed=number)


@cache
def _seven_memorials() -> tuple[list[bytes], list[bytes]]:
    books = [Layout(new_book(), village(number)).write().book for number in range(7)]
    return printing.convert(books, "xlsx"), printing.convert(books, "pdf")


def _text_of(pdf: bytes) -> bytes:
    return "\n".join(page.get_textpage().get_text_bounded() for page in pypdfium2.PdfDocument(pdf)).encode()


def _prose(pages: int) -> bytes:
    rng, styles = random.Random(0), getSampleStyleSheet()
    story = []
    for page in range(pages):
        story.append(Paragraph(f"ESPECIFICAÇÕES TÉCNICAS - PARTE {page + 1}", styles["Heading2"]))
        for _ in range(8):
            sentences = (sentence.format(rng.randint(12, 80)) for sentence in rng.sample(SPECIFICATIONS, 3))
            story.append(Paragraph(" ".join(sentences), styles["BodyText"]))
        story.append(PageBreak())
    saved = io.BytesIO()
    SimpleDocTemplate(saved).build(story)
    return saved.getvalue()
