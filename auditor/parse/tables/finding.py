"""Walks a document and finds its tables."""

from collections.abc import Sequence
from dataclasses import replace

from auditor.catalogue.entries import Catalogue
from auditor.model.document import Document
from auditor.model.workbook import collection_paused
from auditor.parse.tables.assembly import Assembler
from auditor.parse.tables.bodies import Body, grow, is_record, with_touching_numbers
from auditor.parse.tables.headers import grid_header, loose_header
from auditor.parse.tables.lines import Line, are_years, read_line
from auditor.parse.tables.lists import range_lists, summed_lists
from auditor.parse.tables.strips import strips, within
from auditor.parse.tables.table import Table
from auditor.parse.tables.vocabulary import Vocabulary, vocabulary_of

_ROWS_ABOVE = 48
_ROWS_AROUND = 3


@collection_paused()
def find_tables(document: Document, catalogue: Catalogue) -> list[Table]:
    vocabulary = vocabulary_of(catalogue)
    lines = [read_line(index, row) for index, row in enumerate(document.rows)]
    free = [True] * len(lines)
    tables: list[Table] = []

    def claim(found: Sequence[Table]) -> None:
        tables.extend(found)
        for index in frozenset().union(*(table.rows for table in found)):
            free[index] = False

    claim(list(range_lists(lines, free)))
    index = 0
    while index < len(lines):
        if free[index] and is_record(lines[index]):
            if _heads_with_years(lines, index):
                # Its years are then read as any other header is.
                lines[index] = replace(lines[index], numbers={})
                continue
            body = with_touching_numbers(grow(lines, index, vocabulary))
            claim(_tables_of(body, lines, free, vocabulary))
            index = body.lines[-1].index
        index += 1
    claim(list(summed_lists(lines, free, vocabulary)))
    return sorted(tables, key=lambda table: table.records[0].row if table.records else min(table.rows))


def _heads_with_years(lines: Sequence[Line], index: int) -> bool:
    """Whether a line is "2025 2035 2045" over columns that hold other things."""
    values = [[entry.value for entry in line.numbers.values()] for line in lines[index : index + 2]]
    return are_years(values[0]) and not (values[-1] and are_years(values[-1][:1]))


def _tables_of(body: Body, lines: Sequence[Line], free: Sequence[bool], vocabulary: Vocabulary) -> list[Table]:
    start, stop = body.lines[0].index, body.lines[-1].index + 1
    top = start
    while top > max(start - _ROWS_ABOVE, 0) and free[top - 1]:
        top -= 1
    above, below = lines[top:start], lines[stop : stop + _ROWS_AROUND]
    blocks = strips(body.lines, above) if body.lines[0].gridded else []
    if len(blocks) < 2:
        table = _table(body, above, below, vocabulary)
        return [table] if table else []
    found = {}
    for strip in blocks:
        inside = [cut for line in body.lines if (cut := within(line, strip)).numbers]
        over, under = ([within(line, strip) for line in part] for part in (above, below))
        if inside and (table := _table(replace(body, lines=inside), over, under, vocabulary)):
            found[strip] = table
    return _with_side_blocks(found, lines)


def _table(body: Body, above: Sequence[Line], below: Sequence[Line], vocabulary: Vocabulary) -> Table | None:
    assembler = Assembler(vocabulary)
    lines = assembler.squared(body)
    if lines[0].gridded:
        columns = sorted({key for line in lines[:50] for key in line.numbers})
        header = grid_header([line for line in above if line.row.grid == lines[0].row.grid], columns, vocabulary)
    else:
        header = loose_header(above, next(line for line in lines if line.width == body.width), vocabulary)
    table = assembler.table(body, lines, header, below)
    if table is None:
        return None
    titles = [line.row.text for line in above[-_ROWS_AROUND - len(header.rows) :]]
    if _is_look_up(table, " ".join(text[:120] for text in titles[-2 - len(header.rows) :]), vocabulary):
        return Table(table.rows, leftovers=table.leftovers)
    notes = "\n".join([*titles, *(line.row.text for line in below)])
    return replace(table, notes=notes, is_network=_is_network(table, " ".join(titles), vocabulary))


def _is_network(table: Table, title: str, vocabulary: Vocabulary) -> bool:
    if table.of_kind("flow_along", "flow_fictitious", "flow_down"):
        return True
    if table.of_kind("surge", "peak_pressure", "year") or not table.of_kind("pressure", "pressure_down", "static"):
        return False
    if vocabulary.mentions("networks", title) != vocabulary.mentions("mains", title):
        return vocabulary.mentions("networks", title)
    starts = [record.ends[0] for record in table.records if record.ends]
    branches = len(set(starts)) < len(starts)
    return branches or (table.by_node and not table.of_kind("distance"))


def _is_look_up(table: Table, title: str, vocabulary: Vocabulary) -> bool:
    named = [column for column in table.columns if column.kind and not column.has("identifier")]
    if table.totals or len(table.records) < 2:
        return False
    if table.of_kind("pipe_class") and len(table.columns) <= 3 and not table.of_kind("length"):
        return True
    all_named = len(named) == len(table.columns)
    return all(column.has("catalogued") for column in named) and (all_named or vocabulary.mentions("look_up", title))


def _with_side_blocks(found: dict[range, Table], lines: Sequence[Line]) -> list[Table]:
    """Hands back, with the first table that consumes a row, the cells of that row that no table takes."""
    tables = []
    seen: set[int] = set()
    for table in found.values():
        leftovers = {}
        for index in table.rows - seen:
            taken = [strip for strip, other in found.items() if index in other.rows]
            cells = tuple(cell for cell in lines[index].row.cells if all((cell.column or 0) not in s for s in taken))
            if cells:
                leftovers[index] = cells
        seen |= table.rows
        tables.append(replace(table, leftovers=leftovers))
    return tables
