"""Cuts a document into blocks, and tells what each row is about."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from auditor.catalogue import Catalogue
from auditor.model.audit import Stretch, Subject
from auditor.model.document import Row
from auditor.names.subjects import Block, subjects_of
from auditor.parse.layout import Layout
from auditor.parse.ledger import Section

_MOST_CHARACTERS = 2000
"""In one block, so that a document with no headings may change its subject too."""
_CAPTION = 100
"""Less text than this stays with the table under it."""
_LEAST_ROWS, _LEAST_CELLS = 3, 4
"""A table of this size is a block of its own, since a bill of quantities may stand in any section."""


def subjects_of_rows(layout: Layout, catalogue: Catalogue) -> tuple[Subject, ...]:
    blocks = list(blocks_of(layout))
    chosen = subjects_of([block for _, block in blocks], catalogue)
    return tuple(subject for (rows, _), subject in zip(blocks, chosen, strict=True) for _ in rows)


def blocks_of(layout: Layout) -> Iterator[tuple[range, Block]]:
    rows, sections = layout.document.rows, layout.sections
    is_wide = [len(row.cells) >= _LEAST_CELLS for row in rows]
    start, texts, size, is_a_table = 0, list[str](), 0, False
    for index, row in enumerate(rows):
        texts.append(" ".join(cell.text if cell.value is None else "0,0" for cell in row.cells))
        size, end = size + len(texts[-1]), index + 1
        is_a_table = is_a_table or sum(is_wide[index : index + _LEAST_ROWS]) == _LEAST_ROWS
        opens_a_table = not is_a_table and sum(is_wide[end : end + _LEAST_ROWS]) == _LEAST_ROWS and size > _CAPTION
        ends_a_table = is_a_table and all(len(each.cells) == 1 for each in rows[end : end + 2])
        is_last = end == len(rows) or sections[end] is not sections[index]
        if is_last or opens_a_table or ends_a_table or size > _MOST_CHARACTERS:
            titles = tuple(each.title for each in reversed(sections[index].path) if each.title)
            yield range(start, end), Block("\n".join(texts), titles, is_a_table)
            start, texts, size, is_a_table = end, [], 0, False


def stretches_of(rows: Sequence[Row], sections: Sequence[Section], subjects: Sequence[Subject]) -> Iterator[Stretch]:
    """The runs of rows with one subject. Each sheet of a workbook starts a new one."""
    start = 0
    for (subject, _), run in groupby(zip(subjects, (row.cells[0].place.sheet for row in rows), strict=True)):
        end = start + len(list(run))
        yield Stretch(subject, rows[start].cells[0].place, rows[end - 1].cells[0].place, sections[start].title)
        start = end
