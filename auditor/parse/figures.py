"""Turns statements into named figures."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from auditor.catalogue import Catalogue
from auditor.model.document import Document
from auditor.notation.units import unit
from auditor.parse.facets import FacetReader
from auditor.parse.ledger import Column, Figure, Section, Value
from auditor.parse.naming import Namer
from auditor.parse.prose import Mention
from auditor.parse.scenarios import columns_of, is_priced
from auditor.parse.statements import Statement

_RESTATES = re.compile(r"\b(?:[Ee]s[st][ae] \w+|[Ii]s[st]o) (?:equivale|corresponde) a$")
_RECENT = 12
_LONGEST_LABEL = 12


class FigureMaker:
    def __init__(self, document: Document, sections: Sequence[Section], catalogue: Catalogue, namer: Namer) -> None:
        self._document, self._sections, self._catalogue = document, sections, catalogue
        self._facets, self._namer = FacetReader(catalogue), namer
        self.figures: list[Figure] = []

    def add(self, statement: Statement) -> None:
        first = len(self.figures)
        self._add(statement)
        for figure in self.figures[first:] if statement.is_scrambled else ():
            figure.aside = figure.scrambled = True

    def _add(self, statement: Statement) -> None:
        is_a_stray = statement.is_bare and not statement.intro and not statement.values[0].unit
        unit = statement.values[0].unit
        is_a_stray |= bool(statement.across and statement.unit and unit and unit.dimension != statement.unit.dimension)
        if statement.mention:
            self.figures += self._mentioned(statement.mention)
        elif not (statement.is_bound or is_a_stray or is_priced(statement, self._document, self._catalogue)):
            for values, column in columns_of(statement, self._document):
                self.figures.append(self._stated(statement, values, column))

    def _says(self, text: str, phrases: str) -> bool:
        return self._catalogue.words.mentions(text, self._catalogue.phrases[phrases])

    def _stated(self, statement: Statement, values: Sequence[Value], column: Column | None) -> Figure:
        if statement.symbol == "J" or self._says(statement.label, "per_length"):
            values = [_per_hundred_metres(value) for value in values]
        value, intro = values[0], statement.intro
        label = statement.label or (statement.restates.label if statement.restates else "")
        if self._says(statement.topic.partition(" ")[0], "subjects") and not self._says(label, "subjects"):
            label = f"{statement.topic} – {label}"
        figure = Figure(
            values=tuple(other for other in values if value.is_comparable_with(other)),
            row=statement.row,
            section=self._sections[statement.row],
            label=label or _shortened(intro),
            symbol=statement.symbol,
            said=f"{intro} {label} {statement.remark}".strip(),
            formulas=tuple(statement.formulas),
            comparisons=tuple(statement.comparisons),
            column=column,
        )
        return self._named(figure, (label or intro, column.header if column else ""))

    def _mentioned(self, mention: Mention) -> Iterator[Figure]:
        if _RESTATES.search(mention.before) and self._restated(mention):
            return
        if self._says(mention.before, "per_length"):
            mention = replace(mention, values=tuple(map(_per_hundred_metres, mention.values)))
        label = mention.before if len(mention.before) >= len(mention.after) else f"{mention.before} {mention.after}"
        figure = Figure(
            values=mention.values,
            row=mention.row,
            section=self._sections[mention.row],
            label=_shortened(label),
            symbol=mention.symbol,
            said=f"{mention.opening} {mention.after}",
            in_prose=True,
        )
        figure = self._named(figure, (f"{label} {mention.after}",), mention.opening)
        is_a_premise = mention.is_a_condition and not figure.has_trait("chosen")
        is_supposed = is_a_premise or self._says(mention.opening.rpartition(", ")[2], "supposed")
        if _is_worth_keeping(mention, figure):
            yield replace(
                figure, aside=figure.aside or mention.aside or mention.in_passing or is_supposed or mention.is_a_side
            )

    def _restated(self, mention: Mention) -> bool:
        """Adds `Essa vazão equivale a 34,4 m³/h` to the figure that it puts into another unit."""
        unit = mention.values[0].unit
        alike = (
            each
            for each in reversed(self.figures[-_RECENT:])
            if unit and each.value.unit and each.value.unit.dimension == unit.dimension
        )
        last = next(alike, None)
        if last is None or unit is None or unit.name.endswith("/dia") or any(each.unit == unit for each in last.values):
            return False
        last.values += mention.values
        return True

    def _named(self, figure: Figure, labels: Sequence[str], sentence: str = "") -> Figure:
        figure = self._namer.named(figure)
        is_a_size = figure.value.number.looks_chosen or self._says(figure.said, "adopted")
        around = self._facets.of(sentence)
        if re.search(r"\d", sentence):
            around.pop("horizon", None)  # it dates an earlier figure of the sentence
        facets = {**figure.section.facets, **around}
        for label in labels:
            facets |= self._facets.of(label)
        return replace(
            figure,
            adopted=figure.role == "adopted" and is_a_size and not figure.formulas,
            facets=self._facets.bearing_on(figure.quantity.id if figure.quantity else None, facets),
        )


def _is_worth_keeping(mention: Mention, figure: Figure) -> bool:
    """A bound is kept only if it is a rating, and a bare number only if it is named or counts something."""
    value = figure.value
    if mention.is_bound and not mention.is_a_side and figure.role == "limit":
        return figure.has_trait("limit")
    is_a_count = (
        value.number.decimals == 0 and 1 < value.number.value < 50 and mention.after.split(" ")[0].endswith("s")
    )
    return bool(value.unit) or figure.quantity is not None or is_a_count


def _per_hundred_metres(value: Value) -> Value:
    """A loss of 0,375% is one of 0,375 m in 100 m."""
    return replace(value, unit=unit("m/100m")) if value.unit == unit("%") else value


def _shortened(words: str) -> str:
    parts = words.strip(" :").split()
    return " ".join(parts) if len(parts) <= _LONGEST_LABEL else "… " + " ".join(parts[-_LONGEST_LABEL:])
