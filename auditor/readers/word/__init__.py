"""Word documents (DOCX)."""

from collections.abc import Iterator
from contextlib import suppress
from xml.etree.ElementTree import Element

from auditor.model.document import Document
from auditor.model.errors import AuditError
from auditor.model.options import Options
from auditor.readers import office
from auditor.readers.flow import Block, Paragraph, Table, TableCell, document_of
from auditor.readers.ooxml import attribute, child, integer, name_of
from auditor.readers.word.drawings import OBJECT, OLD_EQUATION
from auditor.readers.word.numbering import Numbering
from auditor.readers.word.package import Package
from auditor.readers.word.runs import UNSEEN, Runs
from auditor.readers.word.styles import Styles, style_of


def read(data: bytes, name: str, options: Options) -> Document:
    package = Package(data)
    body = package.body()
    document = _document(package, body)
    if any(attribute(element, "ProgID") == "Equation.3" for element in body.iterfind(".//{*}OLEObject")):
        # LibreOffice, where there is one, rewrites these as equations of today. Without it they stay reported.
        with suppress(AuditError):
            package = Package(office.convert(data, ".docx", ".docx"))
            rewritten = _document(package, package.body())
            if _old_equations(rewritten) < _old_equations(document):
                return rewritten
    return document


def _old_equations(document: Document) -> int:
    return sum(notice.message == OLD_EQUATION for notice in document.notices)


def _document(package: Package, body: Element) -> Document:
    """The body and then the notes. Headers, footers, comments and the table of contents hold no calculation."""
    reader = _Reader(Styles(package.part("styles")), Numbering(package.part("numbering")))
    blocks = reader.blocks(body)
    for kind in ("footnote", "endnote"):
        notes = package.part(f"{kind}s")
        for note in () if notes is None else notes:
            if attribute(note, "type") in (None, "normal"):
                blocks += reader.blocks(note)
    return document_of(blocks, "word")


class _Reader:
    def __init__(self, styles: Styles, numbering: Numbering) -> None:
        self._styles = styles
        self._numbering = numbering

    def blocks(self, container: Element) -> list[Block]:
        blocks: list[Block] = []
        runs = Runs(self._styles)
        elements = list(_content(container, ("p", "tbl", "altChunk")))
        for element, following in zip(elements, [*elements[1:], container], strict=False):
            if name_of(element) == "tbl":
                blocks.append(self._table(element))
            elif name_of(element) == "altChunk":
                blocks.append(Paragraph("", unread=(OBJECT,)))
            elif not self._styles.is_contents_entry(element):
                runs.add(element)
                # A paragraph whose mark was deleted runs on into the next.
                if child(element, "pPr", "rPr", "del") is None or name_of(following) != "p":
                    blocks += self._paragraph(element, runs)
                    runs = Runs(self._styles)
        return blocks

    def _paragraph(self, element: Element, runs: Runs) -> list[Block]:
        text = runs.text()
        label = self._numbering.next_label(self._styles.of_paragraph(element).get("numPr"), style_of(element))
        if label and text:
            text = f"{label} {text.lstrip()}"
        boxed = [block for box in runs.text_boxes for block in self.blocks(box)]
        return [Paragraph(text, self._styles.heading(element), runs.bold, tuple(runs.unread)), *boxed]

    def _table(self, element: Element) -> Table:
        rows = (row for row in _content(element, ("tr",)) if child(row, "trPr", "del") is None)
        return Table([self._table_row(row) for row in rows])

    def _table_row(self, row: Element) -> list[TableCell]:
        cells = []
        column = integer(child(row, "trPr", "gridBefore")) or 0
        for cell in _content(row, ("tc",)):
            span = max(integer(child(cell, "tcPr", "gridSpan")) or 1, 1)
            cells.append(TableCell(column, span, self.blocks(cell)))
            column += span
        return cells


def _content(container: Element, names: tuple[str, ...]) -> Iterator[Element]:
    """The children with those names, looking through content controls, insertions and other wrappers."""
    for element in container:
        name = name_of(element)
        if name in names:
            yield element
        elif name not in UNSEEN and not name.endswith("Pr"):
            yield from _content(element, names)
