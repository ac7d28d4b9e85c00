"""Has LibreOffice compute and print a workbook, and makes a scan of the print."""

import io
import shutil
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import pypdfium2
from openpyxl import Workbook
from PIL import Image, ImageFilter

SCAN_DPI = 300
BRAZILIAN_LOCALE = """<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Setup/L10N"><prop oor:name="ooSetupSystemLocale"><value>pt-BR</value></prop></item>
</oor:items>
"""


def convert(books: list[Workbook], suffix: str) -> list[bytes]:
    """Each workbook as "xlsx" with its values stored, or as "pdf" with decimal commas."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "profile/user").mkdir(parents=True)
        (folder / "profile/user/registrymodifications.xcu").write_text(BRAZILIAN_LOCALE, encoding="utf-8")
        paths = [folder / f"{number}.xlsx" for number in range(len(books))]
        for book, path in zip(books, paths, strict=True):
            book.save(path)
        office = [shutil.which("soffice") or "soffice", f"-env:UserInstallation={(folder / 'profile').as_uri()}"]
        command = [*office, "--headless", "--convert-to", suffix, "--outdir", folder / "out", *paths]
        subprocess.run(command, check=True, capture_output=True)
        return [(folder / "out" / f"{path.stem}.{suffix}").read_bytes() for path in paths]


def scan(pdf: bytes, seed: int = 0) -> bytes:
    """As an office scanner gives it: black and white, a little skewed, with ragged edges and no text layer."""
    random = np.random.default_rng(seed)
    pages = []
    for page in pypdfium2.PdfDocument(pdf):
        image = page.render(scale=SCAN_DPI / 72, grayscale=True).to_pil()
        image = image.rotate(random.uniform(-0.8, 0.8), Image.Resampling.BICUBIC, fillcolor=255)
        grey = np.asarray(image.filter(ImageFilter.GaussianBlur(0.7)), dtype=np.float32)
        pages.append(Image.fromarray(grey + random.normal(0, 14, grey.shape) > 150))
    scanned = io.BytesIO()
    pages[0].save(scanned, "PDF", resolution=SCAN_DPI, save_all=True, append_images=pages[1:])
    return scanned.getvalue()
