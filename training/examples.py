"""Reads labelled documents as the auditor reads any file, and pairs each number that it finds with its label."""

from collections.abc import Iterator
from dataclasses import dataclass

from auditor.catalogue import Catalogue
from auditor.model.document import Cell, Document, Row
from auditor.model.place import Place
from auditor.names.context import Context
from auditor.names.passages import Number
from auditor.parse.layout import Layout, lay_out
from auditor.parse.lines import Line
from auditor.parse.meanings import stated_in
from auditor.parse.parsing import parse

from .memorials import open_memorials
from .phrases import FOLDER, Label, LabelledDocument, read_phrases


@dataclass(frozen=True, slots=True)
class Example:
    """One document, with a context and perhaps a label for each of its numbers."""

    writer: str
    layout: Layout
    subjects: list[str]
    """Of each row of the layout."""
    numbers: list[Number]
    contexts: list[Context]
    labels: list[Label | None]


def labelled_documents() -> list[LabelledDocument]:
    return [*(each for path in sorted(FOLDER.glob("*.txt")) for each in read_phrases(path)), *open_memorials()]


def example_of(source: LabelledDocument, catalogue: Catalogue, plain: bool = False) -> Example:
    """With `plain`, it is read as from a text file, where nothing marks a heading or a column."""
    layout = lay_out(Document("word", tuple(rows_of(source, plain))), catalogue)
    # Any row may be taken for water supply by mistake, so the numbers of all are named.
    as_water = ["water"] * len(layout.document.rows)
    stated = stated_in(layout, as_water, parse(layout, as_water, catalogue)[0])
    labels = [_label_of(number, line, source) for number, line in zip(stated.numbers, stated.lines, strict=True)]
    subjects = [source.rows[(row.cells[0].place.paragraph or 0) - 1].subject for row in layout.document.rows]
    return Example(source.writer, layout, subjects, stated.numbers, stated.contexts, labels)


def _label_of(number: Number, line: Line, source: LabelledDocument) -> Label | None:
    span = line.span_at(number.token.start)
    row, cell = source.rows[(span.cell.place.paragraph or 0) - 1], span.cell.place.line or 0
    own, offset = [each for each in row.labels if each.cell == cell], number.token.start - span.start
    if len(span.cell.text) == len(row.cells[cell]):
        return next((each for each in own if each.start <= offset < each.stop), None)
    # The table finder has cut the cell up.
    return next((each for each in own if row.cells[cell][each.start :].startswith(number.token.text)), None)


def rows_of(source: LabelledDocument, plain: bool) -> Iterator[Row]:
    """A cell's place holds its row as `paragraph` and its index as `line`, which lead back to its labels."""
    grid, was_a_table = 0, False
    for index, row in enumerate(source.rows, 1):
        is_a_table, text = len(row.cells) > 1, "  ".join(row.cells)
        grid += is_a_table and not was_a_table
        in_a_grid = is_a_table and not plain
        cells = tuple(
            Cell(cell, Place(text, line=at, paragraph=index), at if in_a_grid else None)
            for at, cell in enumerate(row.cells)
            if cell.strip()
        )
        if cells:
            heading = None if plain else row.heading or None
            yield Row(cells, heading, grid=grid if in_a_grid else None, after_gap=bool(row.heading))
            was_a_table = is_a_table


def readings_of(source: LabelledDocument, catalogue: Catalogue) -> list[Example]:
    return [example_of(source, catalogue, plain) for plain in (False, True)]
