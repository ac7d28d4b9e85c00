"""From a document to its ledger and its tables."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from auditor.catalogue import Catalogue
from auditor.catalogue.words import fold, symbol_key
from auditor.model.audit import Subject
from auditor.model.document import Document, Notice
from auditor.model.message import Message
from auditor.notation.tokens import MOST_TOKENS, tokenize
from auditor.parse.facets import horizon_names
from auditor.parse.figures import FigureMaker
from auditor.parse.foreign import foreign_figures
from auditor.parse.layout import lay_out
from auditor.parse.ledger import Figure, Ledger, Legend, Section
from auditor.parse.lines import Line
from auditor.parse.meanings import SHIPPED, Models, meanings_of, stated_in
from auditor.parse.naming import Namer
from auditor.parse.parsing import parse
from auditor.parse.settings import Settings
from auditor.parse.statements import Statement
from auditor.parse.subjects import subjects_of_rows
from auditor.parse.table_figures import table_figures
from auditor.parse.tables import Table

_QUOTED = 160


def extract(document: Document, catalogue: Catalogue, models: Models = SHIPPED) -> tuple[Ledger, list[Table]]:
    layout = lay_out(document, catalogue)
    document, sections, tables = layout.document, layout.sections, list(layout.tables)
    subjects = subjects_of_rows(layout, catalogue)
    statements, foreign = parse(layout, subjects, catalogue)
    meanings = meanings_of(stated_in(layout, subjects, statements), catalogue, models)
    namer = Namer(meanings, catalogue)
    maker = FigureMaker(document, sections, catalogue, namer)
    for statement in statements:
        if statement.values:
            maker.add(statement)
    figures = [*maker.figures, *foreign_figures(foreign, sections)]
    for table in tables:
        figures += table_figures(table, sections, catalogue, namer) if is_of_water(table, subjects) else ()
    figures = _with_ids(_with_horizons(Settings(layout, meanings, namer, catalogue).completed(figures), catalogue))
    loose = tuple(
        (item.row, item.symbol, formula) for item in statements if not item.values for formula in item.formulas
    )
    legends, notices = tuple(_odd_legends(statements, sections, namer)), tuple(_cut_short(layout.lines))
    return Ledger(document, tuple(figures), sections, subjects, loose, layout.mixes_marks, legends, notices), tables


def is_of_water(table: Table, subjects: Sequence[Subject]) -> bool:
    return any(subjects[record.row] == "water" for record in table.records)


def _cut_short(lines: Sequence[Line]) -> Iterator[Notice]:
    for line in lines:
        tokens = tokenize(line.text) if len(line.text) > MOST_TOKENS else []
        if len(tokens) == MOST_TOKENS and re.search(r"\d", line.text[tokens[-1].stop :]):
            says = Message("A paragraph was read only up to its first {count} words and signs.", count=MOST_TOKENS)
            yield Notice(says, replace(line.spans[0].cell.place, text=line.text[:_QUOTED]), unread=True)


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
