"""Print a memorial to PDF, from its workbook if it has sheets and otherwise from its Word file, and scan the print."""

import re
import shutil
import tempfile
import unicodedata
import zlib
from bisect import bisect_right
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pypdfium2
from PIL import Image, ImageFilter
from rapidfuzz.distance import Indel

from . import word, workbook
from .markup import linear
from .memorial import TOKEN, Memorial
from .office import convert
from .places import Placed, most_telling, phrases

SCAN_DPI = 200


def render(memorial: Memorial, path: Path) -> Placed:
    has_sheets = any(block.kind == "sheet" for block in memorial.blocks)
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "memorial.xlsx" if has_sheets else "memorial.docx")
        (workbook if has_sheets else word).write(memorial, source)
        shutil.copyfile(convert(source, "pdf"), path)
    with pypdfium2.PdfDocument(path) as document:
        pages = [page.get_textpage().get_text_bounded() for page in document]
    return [
        (mark, {"page": page + 1, "text": most_telling(candidates, pages[page].splitlines())})
        for (mark, candidates), page in zip(phrases(memorial), _pages_of_marks(memorial, pages), strict=True)
    ]


def render_scan(memorial: Memorial, path: Path) -> Placed:
    placed = render(memorial, path)
    random = np.random.default_rng(zlib.crc32(path.name.encode()))
    with pypdfium2.PdfDocument(path.read_bytes()) as document:
        first, *rest = (_scanned(page.render(SCAN_DPI / 72, grayscale=True).to_pil(), random) for page in document)
    first.save(path, save_all=True, append_images=rest, resolution=SCAN_DPI, quality=60)
    # A misread word nearby must not hide a figure, so the figure alone names the place.
    return [(mark, {**place, "text": mark.text}) for mark, place in placed]


def _scanned(page: Image.Image, random: np.random.Generator) -> Image.Image:
    angle = random.uniform(0.3, 0.9) * random.choice((-1, 1))
    skewed = page.convert("L").rotate(angle, Image.Resampling.BICUBIC, fillcolor=255)
    pixels = np.asarray(skewed.filter(ImageFilter.GaussianBlur(0.6))) * 0.86 + 22
    pixels += random.normal(0, 7, pixels.shape)
    pixels[random.random(pixels.shape) < 1e-4] = 60  # dust
    return Image.fromarray(pixels.clip(0, 255).astype(np.uint8))


def _words(text: str) -> list[str]:
    return re.findall(r"\d+|[^\W\d]+", unicodedata.normalize("NFKC", text))


def _pages_of_marks(memorial: Memorial, pages: list[str]) -> Iterator[int]:
    """The page of each mark, found by aligning the words of the source with those of the print."""
    source: list[str] = []
    starts = []
    for _, cell in memorial.cells():
        text = linear(cell)
        starts += [len(source) + len(_words(memorial.resolve(text[: at.start()]))) for at in TOKEN.finditer(text)]
        source += _words(memorial.resolve(text))
    if not starts:
        return
    printed = [(word, number) for number, page in enumerate(pages) for word in _words(page)]
    matches = Indel.opcodes(source, [word for word, _ in printed]).as_matching_blocks()[:-1]
    for start in starts:
        match = matches[max(bisect_right(matches, start, key=lambda match: match.a) - 1, 0)]
        yield printed[match.b + min(start - match.a, match.size - 1)][1]
