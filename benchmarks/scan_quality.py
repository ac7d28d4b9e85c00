"""Scans sound memorials well and badly, audits each scan, and fails if any raises an error or a warning.

    python -m benchmarks.scan_quality [DIGITAL.pdf ...]

Each scan is compared with its digital original. With no arguments it takes the sound samples.
"""

import io
import re
import sys
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pypdfium2
from PIL import Image, ImageChops, ImageDraw, ImageFilter, ImageFont

from auditor.model.check import Verdict
from auditor.model.options import Options
from auditor.pipeline import Result, audit_bytes

SAMPLES = Path(__file__).parents[1] / "samples"
NUMBER = re.compile(r"\d+(?:[.,]\d+)*")


@dataclass(frozen=True)
class Condition:
    dpi: int
    skew: float = 0.7
    turn: int = 0
    stamped: bool = False
    shadowed: bool = False
    black_and_white: bool = False
    blur: float = 0.6
    """In pixels."""
    noise: float = 6

    def __str__(self) -> str:
        traits = {
            f"{self.dpi} dpi": True,
            "black and white": self.black_and_white,
            f"skewed {self.skew:g}°": abs(self.skew) > 1,
            f"turned {self.turn}°": self.turn,
            "stamped": self.stamped,
            "shadowed": self.shadowed,
            "blurred": self.blur > 0.8,
        }
        return ", ".join(name for name, present in traits.items() if present)


CONDITIONS = (
    Condition(300),
    Condition(300, skew=-4, turn=180, stamped=True, black_and_white=True),
    Condition(200, skew=2.5, turn=90, stamped=True, shadowed=True),
    Condition(200, black_and_white=True),
    Condition(150),
    Condition(150, skew=-2, turn=270, stamped=True, shadowed=True),
    Condition(150, stamped=True, black_and_white=True),
    Condition(150, blur=1.2, noise=12),
    Condition(100),
    Condition(75),
)


def scanned(pdf: bytes, condition: Condition) -> bytes:
    """A PDF of pictures alone. The same arguments give the same pictures."""
    random = np.random.default_rng(condition.dpi + condition.turn)
    pages = [
        _scanned_page(page.render(scale=2 * condition.dpi / 72, grayscale=True).to_pil(), condition, random)
        for page in pypdfium2.PdfDocument(pdf)
    ]
    file = io.BytesIO()
    pages[0].save(file, "PDF", resolution=condition.dpi, save_all=True, append_images=pages[1:])
    return file.getvalue()


def _scanned_page(sheet: Image.Image, condition: Condition, random: np.random.Generator) -> Image.Image:
    """`sheet` has twice the resolution of the scan, so that each pixel gathers light as a sensor's does."""
    if condition.stamped:
        sheet = ImageChops.multiply(sheet, _stamp(sheet.size, 2 * condition.dpi, random))
    sheet = sheet.rotate(condition.skew, Image.Resampling.BILINEAR, fillcolor=255).reduce(2)
    grey = np.asarray(sheet.filter(ImageFilter.GaussianBlur(condition.blur)), np.float32) * 0.88 + 20
    if condition.shadowed:
        grey *= 1 - 0.45 * np.linspace(0, 1, sheet.width) ** 3
    grey = np.rot90(grey + random.normal(0, condition.noise, grey.shape), condition.turn // 90)
    return Image.fromarray(grey > 165 if condition.black_and_white else np.clip(grey, 0, 255).astype(np.uint8))


def _stamp(size: tuple[int, int], dpi: int, random: np.random.Generator) -> Image.Image:
    """A rubber stamp and initials, anywhere on the page and so often over the figures."""
    stamp = Image.new("L", (2 * dpi, dpi), 255)
    pen = ImageDraw.Draw(stamp)
    pen.rounded_rectangle((4, 4, 2 * dpi - 4, 0.7 * dpi), dpi / 15, outline=120, width=dpi // 50)
    font = ImageFont.load_default(dpi / 7)
    pen.text((dpi, 0.35 * dpi), "RECEBIDO EM\n12/03/2025 Fl. 47", 120, font, "mm", align="center")
    along = np.linspace(0, 1, 200)
    loops = zip(
        dpi * (0.4 + 1.2 * along + 0.15 * np.sin(25 * along)), dpi * (0.7 + 0.25 * np.cos(19 * along)), strict=True
    )
    pen.line(list(loops), 70, dpi // 80)
    sheet = Image.new("L", size, 255)
    place = (int(random.uniform(0.2, 0.7) * size[0]), int(random.uniform(0.05, 0.7) * size[1]))
    sheet.paste(stamp.rotate(random.uniform(-20, 20), Image.Resampling.BILINEAR, True, fillcolor=255), place)
    return sheet


def tally(scan: Result, original: Result) -> Counter[str]:
    read, printed = (
        Counter(NUMBER.findall(" ".join(row.text for row in one.document.rows))) for one in (scan, original)
    )
    checks = scan.audit.checks
    return Counter(
        numbers=printed.total(),
        exact=(read & printed).total(),
        checkable=sum(check.verdict is Verdict.CONFIRMED for check in original.audit.checks),
        confirmed=sum(check.verdict is Verdict.CONFIRMED for check in checks),
        doubtful=sum(check.verdict is Verdict.DOUBTFUL for check in checks),
        alarms=sum(check.is_alarm for check in checks),
        hard=sum(not notice.unread for notice in scan.audit.notices),
        unread=sum(notice.unread for notice in scan.audit.notices),
    )


def main(arguments: list[str]) -> int:
    pdfs = [path.read_bytes() for path in [*map(Path, arguments)] or sorted(SAMPLES.glob("*-sound.pdf"))]
    originals = [audit_bytes(pdf, "original.pdf", Options()) for pdf in pdfs]
    print("| scan | numbers exact | confirmed | doubtful | pages with a caution | pages unread | errors and warnings |")
    print("|---|---|---|---|---|---|---|")
    alarms = 0
    for condition in CONDITIONS:
        count: Counter[str] = Counter()
        for pdf, original in zip(pdfs, originals, strict=True):
            count.update(tally(audit_bytes(scanned(pdf, condition), "scan.pdf", Options()), original))
        exact, confirmed = f"{count['exact'] / count['numbers']:.1%}", f"{count['confirmed']} of {count['checkable']}"
        cells = (condition, exact, confirmed, *(count[name] for name in ("doubtful", "hard", "unread", "alarms")))
        print("|", " | ".join(map(str, cells)), "|", flush=True)
        alarms += count["alarms"]
    return int(alarms > 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
