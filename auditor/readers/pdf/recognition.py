"""The pages and pictures of a PDF that wait for OCR."""

from collections import Counter
from collections.abc import Iterator

from auditor.model.document import Notice
from auditor.model.page import PageContent
from auditor.readers.boxes import holds_middle
from auditor.readers.pdf.file import PdfFile
from auditor.readers.pdf.graphics import Picture
from auditor.readers.pdf.legibility import count_figures
from auditor.readers.pdf.pages import PdfPages
from auditor.readers.pdf.pictures import GLANCE_DPI, holds_writing
from auditor.readers.pdf.survey import Pasted

FIGURES_OF_A_CALCULATION = 3


class Recognition:
    def __init__(self, file: PdfFile, pages: PdfPages) -> None:
        self._file = file
        self._pages = pages
        self.scans: dict[int, Picture] = {}
        self.layers: dict[int, PageContent] = {}
        """The text that an earlier OCR left on a scan."""
        self.pasted: list[Pasted] = []
        self.notices: list[Notice] = []
        self.unread: set[int] = set()
        """The pages left out, in whole or in part, for want of an engine."""

    def contents(self, has_other_text: bool) -> Iterator[PageContent]:
        """With no engine and no other text, the scanner refuses the file and says what to install."""
        pasted = self._written()
        if not self.scans and not pasted:
            return
        from auditor.readers.scan import ScanRequest, available

        engine = bool(available())
        # An old OCR layer has no rules and no exponents, but it is good enough to tell that a page is only prose.
        kept = {
            number: layer
            for number, layer in self.layers.items()
            if not engine or count_figures(layer.runs) < FIGURES_OF_A_CALCULATION
        }
        yield from kept.values()
        whole = [ScanRequest(number, scan.dpi) for number, scan in self.scans.items() if number not in kept]
        regions = [ScanRequest(one.page, one.picture.dpi, one.picture.box) for one in pasted]
        if not engine and (has_other_text or kept):
            self.unread = {request.page for request in whole + regions}
            return
        contents, self.notices = self._pages.scanner.read(whole + regions)
        self._pages.scanned |= {request.page for request in whole}
        yield from contents[: len(whole)]
        for content, one in zip(contents[len(whole) :], pasted, strict=True):
            content.runs = [run for run in content.runs if not any(holds_middle(box, run.box) for box in one.typed)]
            yield content

    def _written(self) -> list[Pasted]:
        """A picture that comes again in the same place on other pages is a logo or a signature."""
        copies = Counter(one.picture for one in self.pasted)
        return [one for one in self.pasted if copies[one.picture] < 3 and self._holds_writing(one)]

    def _holds_writing(self, pasted: Pasted) -> bool:
        box = pasted.picture.box
        return holds_writing(self._file.render(pasted.page, GLANCE_DPI, box), box, pasted.typed)
