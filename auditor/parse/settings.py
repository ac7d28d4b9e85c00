"""Tells where each figure stands among its neighbours, and makes figures of the numbers that no statement took."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from auditor.catalogue import Catalogue
from auditor.notation.tokens import Kind
from auditor.notation.tree import Number, leaves
from auditor.parse.facets import FacetReader
from auditor.parse.layout import Layout
from auditor.parse.ledger import Figure, Setting, Value
from auditor.parse.meanings import Meaning
from auditor.parse.naming import Namer
from auditor.parse.pieces import value_of
from auditor.parse.ranges import without_ranges
from auditor.parse.tables.vocabulary import split_unit

_FULL_STOP = re.compile(r"(?<=[^\W_]{2}|[^\w\s]\w|\w[^\w\s]|\s\w)[.!?] +(?=[A-ZÀ-Ú])")
_LONGEST_LABEL, _LONGEST_SENTENCE = 60, 500
_LIKELY = 0.5
_MOST_IN_A_LINE = 200
_LONGEST_STATEMENT = 14
"""In tokens."""
_OPERATORS = ("×", "x", "/", "^", "√")


class Settings:
    def __init__(self, layout: Layout, meanings: Sequence[Meaning], namer: Namer, catalogue: Catalogue) -> None:
        self._layout, self._meanings, self._namer, self._words = layout, meanings, namer, catalogue.words
        self._facets = FacetReader(catalogue)

    def completed(self, figures: Sequence[Figure]) -> list[Figure]:
        """The figures with their settings, and those of the other numbers, in reading order."""
        taken: set[int] = set()
        found = []
        for figure in figures:
            header = figure.label if figure.in_table else ""
            meanings = [self._namer.meaning_of(value, figure.row, header) for value in figure.values]
            meanings = [] if figure.foreign else meanings
            taken.update(map(id, meanings))
            settings = [self._setting(each) if each else None for each in meanings]
            found.append(replace(figure, settings=tuple(settings)))
        stated = {(each.row, value.number.value) for each in found if not each.in_table for value in each.values}
        # A list of statements is also read as a table.
        others = [
            each
            for each in self._others(taken)
            if not (each.in_table and (each.row, each.value.number.value) in stated)
        ]
        worked = {
            (each.row, leaf.printed.value)
            for each in found
            for one in each.formulas
            for leaf in leaves(one.expression)
            if isinstance(leaf, Number)
        }
        found += (each for each in others if each.value.unit or (each.row, each.value.number.value) not in worked)
        return sorted(found, key=lambda figure: (figure.row, _offset(figure)))

    def _others(self, taken: set[int]) -> Iterator[Figure]:
        tables = self._layout.tables
        in_its_line = Counter(each.number.line for each in self._meanings)
        for meaning in (
            each
            for each in self._meanings
            if id(each) not in taken and in_its_line[each.number.line] <= _MOST_IN_A_LINE
        ):
            number, naming = meaning.number, meaning.naming
            key = number.passage.table
            table = tables[-1 - key] if key is not None and key < 0 else None
            is_named = naming.quantity is not None and naming.confidence >= _LIKELY
            if _is_part_of_something(meaning):
                continue
            if table and (table.is_network or table.fittings):
                continue  # their columns say all that can be said of them
            if (table and number.cell) or (meaning.owner and (is_named or number.unit or (key and number.cell))):
                yield self._figure(meaning, in_table=table is not None)

    def _figure(self, meaning: Meaning, in_table: bool) -> Figure:
        number, line = meaning.number, meaning.line
        row = line.span_at(number.token.start).row
        value: Value = replace(value_of(line, number.token), unit=number.unit)
        section, lead = self._layout.sections[row], _row_label(meaning)
        label = " ".join(split_unit(number.header)[0].split()) if in_table else meaning.context.label
        figure = Figure(
            values=(value,),
            row=row,
            section=section,
            label=f"{label} – {lead}" if in_table and lead else label,
            symbol=meaning.context.symbol,
            said=meaning.context.own,
            in_prose="\t" not in line.text,
            settings=(self._setting(meaning),),
        )
        figure = self._namer.with_meaning(figure, meaning)
        facets = {**section.facets, **self._facets.of(f"{lead} {number.header}")}
        facets = self._facets.bearing_on(figure.quantity.id if figure.quantity else None, facets)
        return replace(figure, facets=facets, misfit=None, in_table=in_table, unclaimed=True)

    def _setting(self, meaning: Meaning) -> Setting:
        number, text = meaning.number, meaning.number.passage.text
        start = number.token.start
        stops = [0, *(each.end() for each in _FULL_STOP.finditer(text) if "\t" not in text), len(text)]
        sentence = sum(stop <= start for stop in stops) - 1
        first, last = max(stops[sentence], start - _LONGEST_SENTENCE), min(stops[sentence + 1], start + 200)
        in_a_table = number.passage.table is not None or text.count("\t") > 1
        return Setting(
            line=number.line,
            offset=start,
            sentence=sentence,
            table=number.passage.table,
            cell=meaning.line.span_at(start).cell.column or number.cell,
            fills_its_cell=text[start - 1 : start] in ("", "\t", "-") and len(text[start:].partition("\t")[0]) < 16,
            header=number.header,
            lead=_row_label(meaning) if in_a_table else "",
            words=self._words.of(meaning.context.own),
            text=text[first:last],
            naming=meaning.naming,
        )


def _is_part_of_something(meaning: Meaning) -> bool:
    """A number of a formula, a fraction or a range, or that of an item."""
    number = meaning.number
    tokens, token = number.passage.tokens, number.token
    before, after = tokens[max(number.index - 1, 0) : number.index], tokens[number.index + 1 : number.index + 2]
    is_an_operand = any(each.text in _OPERATORS for each in (*before, *after)) or any(
        each.kind is Kind.WORD and each.start == token.stop for each in after
    )
    is_under_a_bar = any(each.text == "/" and each.stop == token.start for each in before)
    is_an_item = not before and "." in token.text and "," not in token.text and len(token.text) < 6 and bool(after)
    near = (
        without_ranges(tokens[max(number.index - 6, 0) : number.index + 6])
        if len(tokens) < _LONGEST_STATEMENT
        else [token]
    )
    return (
        is_under_a_bar
        or token not in near
        or (token.unit is None and (is_an_operand or (is_an_item and not number.header)))
    )


def _offset(figure: Figure) -> int:
    setting = figure.settings[0] if figure.settings else None
    return setting.offset if setting else figure.value.spot[1] if figure.value.spot else 0


def _row_label(meaning: Meaning) -> str:
    return meaning.number.passage.text.partition("\t")[0][:_LONGEST_LABEL] if meaning.number.cell else ""
