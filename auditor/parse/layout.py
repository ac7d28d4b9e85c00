"""A document's sections, tables and lines, before any figure is read."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from auditor.catalogue import Catalogue
from auditor.model.document import Document
from auditor.parse.capitals import in_sentence_case
from auditor.parse.contents import without_contents
from auditor.parse.facets import FacetReader
from auditor.parse.joining import joined
from auditor.parse.ledger import Section
from auditor.parse.lines import Line
from auditor.parse.marks import with_decimal_marks
from auditor.parse.sections import outline
from auditor.parse.sheet_order import in_calculation_order
from auditor.parse.tables import Table, find_tables


@dataclass(frozen=True, slots=True)
class Layout:
    document: Document
    """With its rows in the order of the calculation, and no contents page."""
    sections: tuple[Section, ...]
    """The section of each row."""
    headings: frozenset[int]
    tables: Sequence[Table]
    lines: Sequence[Line]
    """What stands outside the tables, with broken lines joined."""
    mixes_marks: bool


def lay_out(document: Document, catalogue: Catalogue) -> Layout:
    body = without_contents(in_calculation_order(document.rows, document.workbook))
    rows, mixes_marks = with_decimal_marks(in_sentence_case(body))
    document = replace(document, rows=rows)
    tables = find_tables(document, catalogue)
    in_tables = {index for table in tables for index in table.rows}
    structure = outline(document, in_tables, catalogue, FacetReader(catalogue))
    beside = {index: cells for table in tables for index, cells in table.leftovers.items()}
    lines = [
        Line.of(index, row, beside.get(index, row.cells))
        for index, row in enumerate(rows)
        if index not in in_tables or beside.get(index)
    ]
    lines = joined(lines, structure.headings, unstack=document.format not in ("workbook", "csv"))
    return Layout(document, structure.sections, structure.headings, tables, lines, mixes_marks)
