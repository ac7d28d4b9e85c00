"""One reading of a PDF: the digital pages in one pass, then whatever needs OCR."""

from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace

import pypdfium2

from auditor.model.document import Document, Notice
from auditor.model.errors import AuditError
from auditor.model.limits import PAGES
from auditor.model.message import Message
from auditor.model.options import Options
from auditor.model.page import PageContent
from auditor.readers.footnotes import without_marks
from auditor.readers.layout import rows_of
from auditor.readers.pdf.alterations import Alterations
from auditor.readers.pdf.annotations import Annotations, annotations_of, load_forms
from auditor.readers.pdf.file import DAMAGED, PdfFile
from auditor.readers.pdf.legibility import FIGURE, count_figures
from auditor.readers.pdf.lines import close_gaps
from auditor.readers.pdf.native import LOCK
from auditor.readers.pdf.notices import Omission, Omissions
from auditor.readers.pdf.pages import PdfPages
from auditor.readers.pdf.radicals import with_tex_radicals
from auditor.readers.pdf.recognition import Recognition
from auditor.readers.pdf.second_reader import SecondReader
from auditor.readers.pdf.survey import Repeated, Survey, survey
from auditor.readers.pdf.typed import VALUE, fill_in
from auditor.readers.sketches import labels_of, without
from auditor.readers.unseen import has_digit, ranges

PAGES_PER_OPENING = 200
"""PDFium keeps every font and picture that it has parsed until the document is closed."""
SECOND_READER_TRIES = 3
FIGURES_OF_A_TABLE = 12


def read(data: bytes, name: str, options: Options) -> Document:
    return _Reading(data, options).document()


class _Reading:
    def __init__(self, data: bytes, options: Options) -> None:
        self._options = options
        self._turns: dict[int, int] = {}
        self._annotations: dict[int, list[int]] = {}
        self._file = PdfFile(data, options.password, self._turns, self._annotations)
        self._pages = PdfPages(self._file, options)
        self._recognition = Recognition(self._file, self._pages)
        self._second_reader = SecondReader(self._file)
        self._second_reader_failures = 0
        self._repeated = Repeated()
        self._alterations = Alterations()
        self._notices: list[Notice] = []
        self._omissions = Omissions()
        self._digital_pages = 0

    def document(self) -> Document:
        rows = without_marks(rows_of(self._contents()))
        self._omissions.pages[Omission.NO_ENGINE] = self._recognition.unread
        notices = (*self._notices, *self._omissions.notices(), *self._alterations.notices(), *self._recognition.notices)
        recognised = len(self._recognition.scans.keys() - self._recognition.unread)
        return Document("scan" if recognised > self._digital_pages else "pdf", rows, notices, self._pages)

    def _contents(self) -> Iterator[PageContent]:
        """Pages are laid out as they come, so that only their rows stay in memory."""
        numbers = self._chosen_pages()
        for start in range(0, len(numbers), PAGES_PER_OPENING):
            with self._file.opened() as document:
                with LOCK:
                    load_forms(document)
                for number in numbers[start : start + PAGES_PER_OPENING]:
                    if content := self._digital_content(document, number):
                        yield content
        if len(self._omissions.pages[Omission.DAMAGED]) == len(numbers):
            raise AuditError(DAMAGED)
        yield from self._recognition.contents(has_other_text=self._digital_pages > 0)

    def _chosen_pages(self) -> list[int]:
        with self._file.opened() as document, LOCK:
            count, attachments = len(document), document.count_attachments()
        asked = self._options.pages
        numbers = range(1, count + 1) if asked is None else sorted(page for page in asked if 1 <= page <= count)
        if not numbers:
            raise AuditError(
                Message("None of the pages asked for is in the PDF, whose last page is {count}.", count=count)
            )
        PAGES.enforce(len(numbers))
        if len(numbers) < count:
            only = Message(
                "Only the pages asked for were read: {pages}, of {count}.", pages=ranges(numbers), count=count
            )
            self._notices.append(Notice(only))
        if attachments:
            attached = Message("Files attached to the PDF were not read: save them and audit each one.")
            self._notices.append(Notice(attached, unread=True))
        return list(numbers)

    def _digital_content(self, document: pypdfium2.PdfDocument, number: int) -> PageContent | None:
        """Whatever else the page holds is noted for later."""
        omitted = self._omissions.pages
        try:
            with LOCK:
                with closing(document[number - 1]) as page:
                    found = self._survey(page, number)
                    annotations = annotations_of(page, found.frame)
                self._read_annotations(document, number, found, annotations)
        except pypdfium2.PdfiumError:
            omitted[Omission.DAMAGED].add(number)
            return None
        self._turns[number] = found.frame.turns
        self._recognition.pasted += found.pasted
        if found.drawing:
            omitted[Omission.DRAWING].add(number)
        elif found.scan:
            self._recognition.scans[number] = found.scan
            # An earlier OCR knew nothing of what was typed over the scan since.
            if found.content and not self._annotations[number]:
                self._recognition.layers[number] = found.content
        elif found.content and found.content.runs:
            self._digital_pages += 1
            if count_figures([run for run in found.content.runs if run.turned]) >= FIGURES_OF_A_TABLE:
                omitted[Omission.SIDEWAYS].add(number)
            return self._without_labels(with_tex_radicals(found.content), found)
        return None

    def _read_annotations(
        self, document: pypdfium2.PdfDocument, number: int, found: Survey, annotations: Annotations
    ) -> None:
        """Form fields and typed values join the text of a digital page, and the picture of a scan."""
        typed = annotations.typed
        if found.scan:
            values = [one for one in typed if not one.is_field and VALUE.fullmatch(one.text)]
            read = [one.index for one in typed if one.is_field or not one.text or one in values]
            has_unread_figures = any(FIGURE.search(one.text) for one in typed if one.index not in read)
            for one in values:
                self._alterations.add_typed_on_scan(number, one)
        elif found.content and typed:
            read, has_unread_figures = fill_in(document, number, found.frame, typed, found.sight)
        else:
            read, has_unread_figures = [], False
        self._annotations[number] = read + annotations.shapes
        self._alterations.add_page(number, found.sight)
        close_gaps(found.sight.runs, found.sight.struck)
        if has_unread_figures:
            self._omissions.pages[Omission.ANNOTATED].add(number)

    def _without_labels(self, content: PageContent, found: Survey) -> PageContent:
        labels = labels_of(content, found.marks)
        if any(has_digit(run.text) for run in labels):
            self._omissions.pages[Omission.LABELS].add(content.number)
        return replace(content, runs=without(content.runs, labels))

    def _survey(self, page: pypdfium2.PdfPage, number: int) -> Survey:
        found = survey(page, number, self._repeated)
        if found.garbage and self._second_reader_failures < SECOND_READER_TRIES:
            if characters := self._second_reader.characters(number):
                found = survey(page, number, self._repeated, characters)
            self._second_reader_failures = self._second_reader_failures + 1 if found.garbage else 0
        return found
