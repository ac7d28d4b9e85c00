"""Word documents (DOCX)."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from xml.etree.ElementTree import Element

from auditor.model.document import Document, Notice
from auditor.model.errors import AuditError
from auditor.model.message import Message
from auditor.model.options import Options
from auditor.model.place import Place
from auditor.readers import office
from auditor.readers.colours import WHITE, colour_of
from auditor.readers.flow import Block, Paragraph, Table, TableCell, document_of
from auditor.readers.footnotes import without_marks
from auditor.readers.ooxml import attribute, child, children, integer, name_of
from auditor.readers.sketches import is_label
from auditor.readers.unseen import has_digit, unseen_notices
from auditor.readers.word import drawings
from auditor.readers.word.drawings import OBJECT, OLD_EQUATION
from auditor.readers.word.fields import shows_prompt
from auditor.readers.word.numbering import Numbering
from auditor.readers.word.package import Package
from auditor.readers.word.runs import UNSEEN, Runs, text_of
from auditor.readers.word.shading import Ground, shaded
from auditor.readers.word.styles import Styles, style_of

_LABELS = Message("The labels of drawings were not read as figures.")
_LINES_OF_A_SKETCH = 2
_LINES_OF_A_LABEL = 3
_PARAGRAPHS_OF_A_PAGE = 30


def read(data: bytes, name: str, options: Options) -> Document:
    package = Package(data)
    main = package.document()
    document = _document(package, main)
    if any(attribute(element, "ProgID") == "Equation.3" for element in main.iterfind(".//{*}OLEObject")):
        # LibreOffice, where there is one, rewrites these as equations of today. Without it they stay reported.
        with suppress(AuditError):
            package = Package(office.convert(data, ".docx", ".docx"))
            rewritten = _document(package, package.document())
            if _old_equations(rewritten) < _old_equations(document):
                return rewritten
    return document


def _old_equations(document: Document) -> int:
    return sum(notice.message == OLD_EQUATION for notice in document.notices)


def _document(package: Package, main: Element) -> Document:
    """The body and then the notes. Headers, footers, comments and the table of contents hold no calculation."""
    reader = _Reader(Styles(package.part("styles")), Numbering(package.part("numbering")))
    background = child(main, "background")
    paper = WHITE if background is None else colour_of(attribute(background, "color"))
    blocks = [block for body in children(main, "body") for block in reader.blocks(body, paper)]
    for kind in ("footnote", "endnote"):
        notes = package.part(f"{kind}s")
        for note in () if notes is None else notes:
            if attribute(note, "type") in (None, "normal"):
                blocks += reader.blocks(note, paper)
    notices = unseen_notices(map(Place, reader.left_out))
    document = document_of(blocks, "word", notices + [Notice(_LABELS)] * reader.has_labels)
    return replace(document, rows=without_marks(document.rows))


class _Reader:
    def __init__(self, styles: Styles, numbering: Numbering) -> None:
        self._styles = styles
        self._numbering = numbering
        self.left_out: list[str] = []
        """The stretches of text that are hidden, struck out or deleted."""
        self.has_labels = False
        """Figures were left out for being the labels of a drawing."""

    def blocks(self, container: Element, ground: Ground) -> list[Block]:
        blocks: list[Block] = []
        runs = None
        elements = list(_content(container, ("p", "tbl", "altChunk")))
        on_shapes = _near_shapes_behind_text(container, elements)
        for element, following in zip(elements, [*elements[1:], container], strict=False):
            behind = None if element in on_shapes else ground
            if name_of(element) == "tbl":
                blocks.append(self._table(element, behind))
            elif name_of(element) == "altChunk":
                blocks.append(Paragraph("", unread=(OBJECT,)))
            elif not self._styles.is_contents_entry(element):
                runs = runs or Runs(self._styles, behind)
                runs.add(element)
                # A paragraph whose mark was deleted runs on into the next.
                if child(element, "pPr", "rPr", "del") is None or name_of(following) != "p":
                    blocks += self._paragraph(element, runs)
                    runs = None
        return blocks

    def _paragraph(self, element: Element, runs: Runs) -> list[Block]:
        text = runs.text()
        label = self._numbering.next_label(self._styles.of_paragraph(element).get("numPr"), style_of(element))
        if label and text:
            text = f"{label} {text.lstrip()}"
        self.left_out += runs.left_out.splitlines()
        # A sketch is often a heap of loose shapes, all anchored to one paragraph.
        among_lines = sum(map(drawings.is_lone_shape, runs.drawings)) >= _LINES_OF_A_SKETCH
        boxed = [
            block
            for drawing in runs.drawings
            for box in drawings.text_boxes(drawing)
            for block in self._text_box(box, among_lines or drawings.is_sketch(drawing))
        ]
        return [Paragraph(text, self._styles.heading(element), runs.bold, tuple(runs.unread)), *boxed]

    def _text_box(self, box: Element, in_sketch: bool) -> list[Block]:
        """Nothing for a label of a sketch."""
        blocks = self.blocks(box, None)
        texts = [block.text for block in blocks if isinstance(block, Paragraph)]
        if in_sketch and len(texts) == len(blocks) and len(texts) <= _LINES_OF_A_LABEL and all(map(is_label, texts)):
            self.has_labels |= any(map(has_digit, texts))
            return []
        return blocks

    def _table(self, element: Element, ground: Ground) -> Table:
        ground = None if self._styles.shades_cells(element) else shaded(ground, child(element, "tblPr", "shd"))
        rows: list[list[TableCell]] = []
        merged: dict[int, tuple[list[TableCell], int]] = {}
        for row in _content(element, ("tr",)):
            if child(row, "trPr", "del") is None:
                rows.append(self._table_row(row, shaded(ground, child(row, "tblPrEx", "shd"))))
                _extend_merges(row, rows[-1], merged)
            else:
                self.left_out.append(" ".join(map(text_of, _content(row, ("tc",)))))
        return Table(rows)

    def _table_row(self, row: Element, ground: Ground) -> list[TableCell]:
        cells = []
        column = integer(child(row, "trPr", "gridBefore")) or 0
        for cell in _content(row, ("tc",)):
            span = max(integer(child(cell, "tcPr", "gridSpan")) or 1, 1)
            cells.append(TableCell(column, span, self.blocks(cell, shaded(ground, child(cell, "tcPr", "shd")))))
            column += span
        return cells


def _extend_merges(row: Element, cells: list[TableCell], merged: dict[int, tuple[list[TableCell], int]]) -> None:
    """Counts this row for each cell that goes on into it. `merged` has, by column, the row and index of that cell."""
    for index, (element, cell) in enumerate(zip(_content(row, ("tc",)), cells, strict=True)):
        merge = child(element, "tcPr", "vMerge")
        if merge is None or attribute(merge, "val") == "restart":
            merged[cell.column] = cells, index
        elif cell.column in merged:
            above, at = merged[cell.column]
            above[at] = replace(above[at], rows=above[at].rows + 1)


def _near_shapes_behind_text(container: Element, elements: list[Element]) -> set[Element]:
    """The paragraphs and tables that may stand on a shape or a picture anchored just before them."""
    if container.find(".//{*}anchor") is None and container.find(".//{*}pict") is None:
        return set()
    anchors = (index for index, one in enumerate(elements) if any(map(drawings.lies_behind_text, one.iter())))
    return {element for index in anchors for element in elements[max(index - 1, 0) : index + _PARAGRAPHS_OF_A_PAGE]}


def _content(container: Element, names: tuple[str, ...]) -> Iterator[Element]:
    """The children with those names, looking through content controls, insertions and other wrappers."""
    for element in container:
        name = name_of(element)
        if name in names:
            yield element
        elif name == "sdt" and "p" in names and shows_prompt(element):
            continue
        elif name not in UNSEEN and not name.endswith("Pr"):
            yield from _content(element, names)
