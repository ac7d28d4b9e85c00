"""The few figures of a table that the rest of the memorial uses."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from auditor.catalogue.entries import Catalogue
from auditor.notation.numbers import stored_number
from auditor.parse import ledger
from auditor.parse.facets import FacetReader
from auditor.parse.ledger import Facets, Figure, Section, Value
from auditor.parse.naming import Namer
from auditor.parse.tables.table import Column, Entry, Table
from auditor.parse.tables.vocabulary import split_unit

_LARGEST_K = 12
MOST_PARTS = 6
_FLOWS = ("flow_mean", "flow_peak_day", "flow_peak_hour", "flow_pumped")
_WORKED_IN_A_ROW = ("velocity", "unit_loss", "loss", "flow_up", "flow_fictitious")
_SYMBOL = re.compile(r"[Σ∑] ?[Kk]\b|[Σ∑]? ?\bL_?eq?\b")


class _Pick(NamedTuple):
    row: int
    label: str
    column: Column
    entry: Entry
    quantity: str | None
    horizon: str = ""


def table_figures(table: Table, sections: Sequence[Section], catalogue: Catalogue, namer: Namer) -> list[Figure]:
    if not table.rows or not table.records:
        return []
    parts = list(_parts(table, sections, catalogue, namer))
    picks = [*_totals(table), *(() if parts else (*_horizons(table), *_pressures(table)))]
    return parts + [_figure(pick, table, sections[pick.row], catalogue, namer) for pick in picks]


@lru_cache(maxsize=8)
def _facet_reader(catalogue: Catalogue) -> FacetReader:
    return FacetReader(catalogue)


def _value(entry: Entry, column: Column) -> Value:
    number = entry.printed if entry.cell.value is None else stored_number(entry.value, entry.printed)
    return Value(number, entry.unit or column.unit, entry.at, formula=entry.cell.formula, shown=entry.printed)


def _bare(header: str) -> str:
    return " ".join(split_unit(header)[0].split())


def _figure(pick: _Pick, table: Table, section: Section, catalogue: Catalogue, namer: Namer) -> Figure:
    value, quantity = _value(pick.entry, pick.column), catalogue.quantities.get(pick.quantity or "")
    if quantity and value.unit and quantity.factor_from(value.unit) is None:
        quantity = None
    symbol = _SYMBOL.search(pick.label)
    facets: Facets = {**section.facets, "horizon": pick.horizon} if pick.horizon else section.facets
    meaning = namer.meaning_of(value, pick.row, pick.column.header)
    return Figure(
        values=(value,),
        row=pick.row,
        section=section,
        label=pick.label,
        symbol=symbol[0].replace(" ", "") if symbol else "",
        quantity=quantity,
        surely_named=quantity is not None and (table.surely_headed or table.fittings),
        naming=meaning.naming if meaning else None,
        owner=meaning.owner if meaning else None,
        facets=facets,
        in_table=True,
    )


def _parts(table: Table, sections: Sequence[Section], catalogue: Catalogue, namer: Namer) -> Iterator[Figure]:
    """Every cell of a table of one row, or of a few rows that are each a part of the works or a horizon."""
    count = len(table.records)
    if table.fittings or table.is_network or count > (MOST_PARTS if table.surely_headed else 1):
        return
    reader = _facet_reader(catalogue)
    facets = [reader.of(record.label) for record in table.records]
    are_parts = len({tuple(each.items()) for each in facets if each}) == count or sections[table.records[0].row].summary
    if count > 1 and (not are_parts or (table.of_kind("year") and count > 2)):
        return
    for at, (record, own) in enumerate(zip(table.records, facets, strict=True)):
        section = sections[record.row]
        for column in table.columns:
            if (entry := column.entries[at]) and column.header and not column.has("identifier"):
                figure = _cell(entry, column, record.row, section, namer)
                about = reader.bearing_on(figure.quantity.id if figure.quantity else None, {**section.facets, **own})
                # A summary is there to be held against the body, and a lone row has no others to be held against.
                open_to_all = section.summary or (count == 1 and not column.is_a(*_WORKED_IN_A_ROW))
                place = ledger.Column(at, count, record.label) if count > 1 else None
                yield replace(figure, facets=about, column=place, in_table=not (open_to_all and table.surely_headed))


def _cell(entry: Entry, column: Column, row: int, section: Section, namer: Namer) -> Figure:
    value, label = _value(entry, column), _bare(column.header)
    symbol = label if " " not in label and len(label) < 6 else ""
    figure = namer.named(Figure((value,), row, section, label, symbol), column.header)
    return replace(figure, misfit=None, adopted=figure.role == "adopted")


def _totals(table: Table) -> Iterator[_Pick]:
    # The grand total of the fittings is the figure, where there is one; else each group's is.
    grand = len(table.totals) > 1 and table.totals[-1].after == table.totals[-2].after
    for total in table.totals[-1:] if grand else table.totals:
        for index, entry in total.entries.items():
            column = table.columns[index]
            label = total.label or column.header
            if table.fittings and index == max(total.entries) and not column.is_a("count"):
                yield _Pick(total.row, label, column, entry, _fittings_quantity(table, column))
            elif column.has("additive") and not column.is_a("flow_along") and total is table.totals[-1]:
                quantity = "network_length" if table.is_network and column.is_a("length") else None
                yield _Pick(total.row, f"{_bare(column.header)} {total.label}".strip(), column, entry, quantity)


def _fittings_quantity(table: Table, column: Column) -> str | None:
    if column.is_a("loss", "local_loss", "total_loss"):
        return "local_loss"
    if table.of_kind("diameters_each"):
        return None
    if table.of_kind("length_each", "length_total", "length") or (column.unit and column.unit.name == "m"):
        return "equivalent_length"
    each = [table.columns[index] for index in table.of_kind("k_each", "k_total")[:1]]
    small = each and all(entry.value <= _LARGEST_K for entry in each[0].entries if entry)
    return "k_sum" if small and re.search(r"(?i)\bk|k\b", " ".join(c.header for c in table.columns)) else None


def _horizons(table: Table) -> Iterator[_Pick]:
    """The first and the last year's population and flows, where the table has one column of each."""
    years = [entry.value for index in table.of_kind("year")[:1] for entry in table.columns[index].entries if entry]
    if len(years) < 3 or (table.ocr and not table.surely_headed):
        return
    # A table of past censuses has no row for the end of the plan.
    if not (table.of_kind(*_FLOWS, "flow") or years[-1] < 100 or len({b - a for a, b in pairwise(years)}) == 1):
        return
    for kind in ("population", *_FLOWS):
        columns = [table.columns[index] for index in table.of_kind(kind)]
        if kind == "population" and len(columns) > 1:
            columns = [column for column in columns if "total" in column.header.lower()]
        for column in columns[:1] if len({column.unit for column in columns}) == len(columns) else ():
            for at, horizon in ((0, "start"), (-1, "end")):
                if (entry := column.entries[at]) and not table.records[at].shaky:
                    label = f"{_bare(column.header)} {table.records[at].label}"
                    quantity = f"population_{horizon}" if kind == "population" else kind
                    yield _Pick(table.records[at].row, label, column, entry, quantity, horizon)


def _pressures(table: Table) -> Iterator[_Pick]:
    if not (table.is_network and table.surely_headed) or len(table.records) < 2:
        return
    for kinds, extreme, quantity in (
        (("pressure_down", "pressure"), min, "dynamic_pressure_least"),
        (("static",), max, "static_pressure_most"),
    ):
        for index in table.of_kind(*kinds)[:1]:
            column = table.columns[index]
            cells = [(entry.value, at) for at, entry in enumerate(column.entries) if entry and not table.is_source(at)]
            if cells and (entry := column.entries[at := extreme(cells)[1]]):
                yield _Pick(table.records[at].row, _bare(column.header), column, entry, quantity)
