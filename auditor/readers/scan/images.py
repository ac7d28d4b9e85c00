"""PNG, JPEG and TIFF files, each frame a page."""

import io
import struct
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from PIL import Image, ImageFile, ImageOps, JpegImagePlugin, PngImagePlugin, TiffImagePlugin

from auditor.model import limits
from auditor.model.document import Document
from auditor.model.errors import AuditError
from auditor.model.message import Message
from auditor.model.options import Options
from auditor.readers.footnotes import without_marks
from auditor.readers.scan.scanner import Scanner, ScanRequest

A4_LONG_SIDE = 11.69
"""In inches. A picture that states no believable resolution is taken for a sheet of A4."""


def read(data: bytes, name: str, options: Options) -> Document:
    from auditor.readers.layout import rows_of

    frames = _Frames(data, name)
    numbers = [page for page in range(1, frames.count() + 1) if options.pages is None or page in options.pages]
    if not numbers:
        raise AuditError(
            Message("None of the pages asked for is in {name}, which has {count}.", name=name, count=frames.count())
        )
    scanner = Scanner(frames.render, options)
    pages, notices = scanner.read([ScanRequest(page, frames.dpi(page)) for page in numbers])
    return Document("scan", without_marks(rows_of(pages)), tuple(notices), scanner)


class _Frames:
    def __init__(self, data: bytes, name: str) -> None:
        self._data = data
        self._name = name

    def count(self) -> int:
        with self._open(1) as image:
            count = image.n_frames if isinstance(image, TiffImagePlugin.TiffImageFile) else 1
        limits.PAGES.enforce(count)
        return count

    def dpi(self, page: int) -> float:
        with self._open(page) as image:
            return min(_resolution(image))

    def render(self, page: int, dpi: float) -> Image.Image:
        with self._open(page) as image:
            across, down = _resolution(image)
            picture = _on_white(ImageOps.exif_transpose(image))
        size = max(round(picture.width * dpi / across), 1), max(round(picture.height * dpi / down), 1)
        return picture.resize(size, Image.Resampling.BICUBIC)

    @contextmanager
    def _open(self, page: int) -> Iterator[ImageFile.ImageFile]:
        try:
            with warnings.catch_warnings(action="ignore"), _decoder(self._data) as image:
                image.seek(page - 1)
                limits.PIXELS.enforce(image.width * image.height)
                yield image
        except (OSError, SyntaxError, ValueError, TypeError, LookupError, EOFError, struct.error) as error:
            raise AuditError(
                Message("The image {name} is damaged or incomplete: scan or copy it again.", name=self._name)
            ) from error


def _decoder(data: bytes) -> ImageFile.ImageFile:
    """Not `Image.open`, which has a pixel limit of its own and tries dozens of other formats."""
    if data.startswith(b"\x89PNG"):
        return PngImagePlugin.PngImageFile(io.BytesIO(data))
    if data.startswith(b"\xff\xd8"):
        return JpegImagePlugin.JpegImageFile(io.BytesIO(data))
    return TiffImagePlugin.TiffImageFile(io.BytesIO(data))


def _resolution(image: Image.Image) -> tuple[float, float]:
    """Dots per inch across and down, which differ in a fax. Cameras and screenshots always state 72 or 96."""
    across, down = (float(value) for value in image.info.get("dpi", (0, 0)))
    if 97 <= across <= 2400 and 97 <= down <= 2400:
        return across, down
    guess = max(max(image.size) / A4_LONG_SIDE, 96)
    return guess, guess


def _on_white(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):
        return image.convert("I").point(lambda value: value / 257).convert("L")
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    return image.convert("L" if image.mode in ("1", "L") else "RGB")
