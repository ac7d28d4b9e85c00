"""From a document to its ledger and its tables."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from auditor.catalogue import Catalogue
from auditor.catalogue.words import fold, symbol_key
from auditor.extract.capitals import in_sentence_case
from auditor.extract.contents import without_contents
from auditor.extract.exponents import restore_exponents
from auditor.extract.facets import FacetReader, horizon_names
from auditor.extract.figures import FigureMaker
from auditor.extract.foreign import foreign_figures
from auditor.extract.joining import joined
from auditor.extract.ledger import Figure, Ledger, Legend, Section
from auditor.extract.lines import Line
from auditor.extract.marks import with_decimal_marks
from auditor.extract.merging import merge
from auditor.extract.naming import Namer
from auditor.extract.scenarios import continue_lanes, names_horizons
from auditor.extract.sections import outline
from auditor.extract.sheet_order import in_calculation_order
from auditor.extract.statements import Statement, statements_of
from auditor.extract.subjects import subjects_of
from auditor.extract.tables import Table, find_tables, table_figures
from auditor.model.audit import Subject
from auditor.model.document import Document, Notice
from auditor.model.message import Message
from auditor.notation.tokens import MOST_TOKENS, tokenize

_MAY_STATE = re.compile(r"[\d=:]")
_MAY_CALCULATE = re.compile(r"[=≅≈\t]")
_LONGEST_CAPTION = 160


def extract(document: Document, catalogue: Catalogue, namer: Namer) -> tuple[Ledger, list[Table]]:
    body = without_contents(in_calculation_order(document.rows, document.workbook))
    rows, mixes_marks = with_decimal_marks(in_sentence_case(body))
    document = replace(document, rows=rows)
    tables = find_tables(document, catalogue)
    in_tables = {index for table in tables for index in table.rows}
    facets = FacetReader(catalogue)
    structure = outline(document, in_tables, catalogue, facets)
    sections = structure.sections
    subjects = subjects_of(rows, sections, catalogue)
    beside = {index: cells for table in tables for index, cells in table.leftovers.items()}
    lines = [
        Line.of(index, row, beside.get(index, row.cells))
        for index, row in enumerate(rows)
        if (index not in in_tables or beside.get(index)) and not names_horizons(row)
    ]
    lines = joined(lines, structure.headings, unstack=document.format not in ("workbook", "csv"))
    statements, foreign = list[Statement](), list[Statement]()
    for subject, run in groupby(lines, key=lambda line: subjects[line.row]):
        read = list(_statements(run, structure.headings, catalogue, subject == "water"))
        # Each row of a budget stands alone.
        (statements if subject == "water" else foreign).extend(read if subject == "budget" else merge(read, sections))
    restore_exponents(sorted((*statements, *foreign), key=lambda statement: statement.row))
    continue_lanes(statements, rows)
    maker = FigureMaker(document, sections, catalogue, facets, namer)
    for statement in statements:
        if statement.values:
            maker.add(statement)
    figures = [*maker.figures, *foreign_figures(foreign, sections)]
    for table in tables:
        figures += table_figures(table, sections, catalogue) if is_of_water(table, subjects) else ()
    figures = _with_ids(_with_horizons(sorted(figures, key=lambda figure: figure.row), catalogue))
    loose = tuple(
        (item.row, item.symbol, formula) for item in statements if not item.values for formula in item.formulas
    )
    legends, notices = tuple(_odd_legends(statements, sections, namer)), tuple(_cut_short(lines))
    return Ledger(document, tuple(figures), sections, subjects, loose, mixes_marks, legends, notices), tables


def is_of_water(table: Table, subjects: Sequence[Subject]) -> bool:
    return any(subjects[record.row] == "water" for record in table.records)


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
    lines: Iterable[Line], headings: frozenset[int], catalogue: Catalogue, is_water: bool
) -> Iterator[Statement]:
    for line in lines:
        if line.row in headings:
            yield Statement(line.row, intro=line.text, is_heading=True)
        elif len(line.text) < _LONGEST_CAPTION or (_MAY_STATE if is_water else _MAY_CALCULATE).search(line.text):
            yield from statements_of(line, catalogue)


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
