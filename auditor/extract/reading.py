"""From a document to its ledger and its tables."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from auditor.catalogue import Catalogue
from auditor.catalogue.words import fold, symbol_key
from auditor.extract.facets import FacetReader, horizon_names
from auditor.extract.figures import FigureMaker
from auditor.extract.joining import joined
from auditor.extract.ledger import Figure, Ledger, Legend, Section
from auditor.extract.lines import Line
from auditor.extract.merging import merge
from auditor.extract.naming import Namer
from auditor.extract.scenarios import continue_lanes, names_horizons
from auditor.extract.sections import outline
from auditor.extract.statements import Statement, statements_of
from auditor.extract.tables import Table, find_tables, table_figures
from auditor.model.document import Document, Notice
from auditor.model.message import Message
from auditor.notation.numbers import prefers_decimal_point, uses_decimal_points
from auditor.notation.tokens import MOST_TOKENS, tokenize

_MAY_STATE_SOMETHING = re.compile(r"[\d=:]")
_SAMPLED_ROWS = 3000
_LONGEST_CAPTION = 160


def extract(document: Document, catalogue: Catalogue, namer: Namer) -> tuple[Ledger, list[Table]]:
    texts = [row.text for row in document.rows[:_SAMPLED_ROWS]]
    decimal_point = prefers_decimal_point(texts)
    tables = find_tables(document, catalogue, decimal_point)
    in_tables = {index for table in tables for index in table.rows}
    facets = FacetReader(catalogue)
    structure = outline(document, in_tables, catalogue, facets)
    beside = {index: cells for table in tables for index, cells in table.leftovers.items()}
    lines = [
        Line.of(index, row, beside.get(index, row.cells))
        for index, row in enumerate(document.rows)
        if (index not in in_tables or beside.get(index)) and not names_horizons(row)
    ]
    lines = joined(lines, structure.headings, unstack=document.format == "text")
    statements = merge(list(_statements(lines, structure.headings, catalogue, decimal_point)), structure.sections)
    continue_lanes(statements, document.rows)
    maker = FigureMaker(document, structure.sections, catalogue, facets, namer)
    for statement in statements:
        if statement.values:
            maker.add(statement)
    figures = maker.figures + [
        figure for table in tables for figure in table_figures(table, structure.sections, catalogue)
    ]
    figures = _with_ids(_with_horizons(sorted(figures, key=lambda figure: figure.row), catalogue))
    loose = tuple(
        (item.row, item.symbol, formula) for item in statements if not item.values for formula in item.formulas
    )
    legends = tuple(_odd_legends(statements, structure.sections, namer))
    mixes_marks, notices = uses_decimal_points(texts), tuple(_cut_short(lines))
    ledger = Ledger(document, tuple(figures), structure.sections, decimal_point, loose, mixes_marks, legends, notices)
    return ledger, tables


def _cut_short(lines: Sequence[Line]) -> Iterator[Notice]:
    for line in lines:
        tokens = tokenize(line.text) if len(line.text) > MOST_TOKENS else []
        if len(tokens) == MOST_TOKENS and re.search(r"\d", line.text[tokens[-1].stop :]):
            says = Message("A paragraph was read only up to its first {count} words and signs.", count=MOST_TOKENS)
            yield Notice(says, replace(line.spans[0].cell.place, text=line.text[:_LONGEST_CAPTION]), unread=True)


def _odd_legends(statements: Sequence[Statement], sections: Sequence[Section], namer: Namer) -> Iterator[Legend]:
    for legend in statements:
        if (
            not legend.values
            and legend.symbol
            and legend.unit
            and legend.at
            and (quantity := namer.misfit_in_legend(legend.label, legend.unit))
        ):
            yield Legend(legend.label, legend.unit, quantity, legend.at, sections[legend.row])


def _statements(
    lines: Sequence[Line], headings: frozenset[int], catalogue: Catalogue, decimal_point: bool
) -> Iterator[Statement]:
    for line in lines:
        if line.row in headings:
            yield Statement(line.row, intro=line.text, is_heading=True)
        elif len(line.text) < _LONGEST_CAPTION or _MAY_STATE_SOMETHING.search(line.text):
            yield from statements_of(line, catalogue, decimal_point)


def _with_horizons(figures: Sequence[Figure], catalogue: Catalogue) -> list[Figure]:
    """Calls the first and the last year of the plan "start" and "end", however the memorial puts them."""
    named = [(figure.quantity.id, figure) for figure in figures if figure.quantity]
    period = next((round(figure.value.number.value) for key, figure in named if key == "design_period"), None)
    horizons = [figure.facets["horizon"] for _, figure in named if "horizon" in figure.facets]
    names = horizon_names(
        [*horizons, *(f"{figure.value.number.value:.0f}" for key, figure in named[::-1] if key == "year_end")][
            : len(horizons) + 1
        ],
        period,
    )
    result = []
    for figure in figures:
        if horizon := figure.facets.get("horizon"):
            dates = (each for each in (horizon, names.get(horizon, "")) if each.isdigit() and 0 < int(each) < 100)
            years, horizon = next(map(int, dates), None), names.get(horizon, horizon)
            occasion = "midway" if horizon == str(years) and figure.column else horizon
            facets = {**figure.facets, "horizon": horizon}
            if (
                horizon.isdigit()
                and int(horizon) > 100
                and not (figure.column or (figure.quantity and figure.quantity.becomes))
            ):
                del facets["horizon"]  # a lone year is a date, not a horizon
            quantity = figure.quantity
            if quantity and occasion in quantity.becomes:
                figure = replace(
                    figure, quantity=catalogue.quantities.get(quantity.becomes[occasion], quantity), surely_named=True
                )
            figure = replace(figure, facets=facets, years=years)
        result.append(figure)
    return result


def _with_ids(figures: Sequence[Figure]) -> list[Figure]:
    """An id says what a figure is and under which titles, so that it outlives moved rows and mended values."""
    seen = Counter[str]()
    result = []
    for figure in figures:
        titles = "/".join(section.title for section in figure.section.path)
        what = figure.quantity.id if figure.quantity else figure.label
        key = (
            re.sub(r"[\d\W]", "", fold(f"{titles} {what}"))
            + symbol_key(figure.symbol)
            + (figure.column.header if figure.column else "")
        )
        seen[key] += 1
        result.append(replace(figure, id=hashlib.sha256(f"{key}#{seen[key]}".encode()).hexdigest()[:12]))
    return result
