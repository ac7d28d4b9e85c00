"""Reads each sheet after the sheets that its formulas refer to, whatever the order of the tabs."""

from collections.abc import Sequence
from itertools import groupby

from auditor.model.document import Row
from auditor.model.workbook import Workbook


def in_calculation_order(rows: Sequence[Row], workbook: Workbook | None) -> Sequence[Row]:
    """Sheets that refer to each other, or to none, keep the order of their tabs."""
    if workbook is None:
        return rows
    waiting = {name: list(own) for name, own in groupby(rows, key=lambda row: row.cells[0].place.sheet or "")}
    sources = {
        name: {reference.sheet for shape in workbook.sheets[name].copies for reference in shape.references} - {name}
        for name in waiting
    }
    ordered: list[Row] = []
    while waiting:
        ready = (name for name in waiting if waiting.keys().isdisjoint(sources[name]))
        ordered += waiting.pop(next(ready, next(iter(waiting))))
    return ordered
