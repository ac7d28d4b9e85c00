"""What each number of the design is and whose it is, as the learned models tell it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from auditor.catalogue import Catalogue
from auditor.names.context import Context, ContextReader
from auditor.names.naming import Naming, name_numbers
from auditor.names.passages import Number, numbers_in
from auditor.names.stored import Stored
from auditor.parse.layout import Layout
from auditor.parse.lines import Line
from auditor.parse.passages import passages_of
from auditor.parse.statements import Statement
from auditor.parts.features import named_among
from auditor.parts.owners import Owner, owners_of


class Stated(NamedTuple):
    """The numbers of a document, in reading order, each with its line and its context."""

    lines: list[Line]
    numbers: list[Number]
    contexts: list[Context]


@dataclass(frozen=True, slots=True)
class Meaning:
    line: Line
    number: Number
    context: Context
    naming: Naming
    owner: Owner | None
    """None for a number that is no figure of the supply."""


class Models(NamedTuple):
    """Weights to use in place of the shipped ones."""

    names: Stored | None = None
    parts: Stored | None = None


SHIPPED = Models()


def meanings_of(stated: Stated, catalogue: Catalogue, models: Models = SHIPPED) -> list[Meaning]:
    namings = name_numbers(stated.numbers, stated.contexts, catalogue, models.names)
    named = named_among(stated.numbers, stated.contexts, namings)
    owners = dict(zip((each.number for each in named), owners_of(named, models.parts), strict=True))
    return [
        Meaning(line, number, context, naming, owners.get(number))
        for line, number, context, naming in zip(*stated, namings, strict=True)
    ]


def stated_in(layout: Layout, subjects: Sequence[str], statements: Sequence[Statement]) -> Stated:
    """The numbers of the rows on water supply. Takes the subject of each row, and the statements of those rows."""
    read = list(passages_of(layout, subjects))
    passages = [passage for _, passage in read]
    by_spot = {
        value.spot: (statement, value)
        for statement in statements
        for value in (*statement.values, *statement.across)
        if not statement.mention
    }
    numbers = []
    for number in numbers_in(passages):
        if found := by_spot.get((read[number.line][0].row, number.token.start)):
            statement, value = found
            # Its label may stand on another line, or beyond the values of other columns.
            is_far = statement.label not in number.passage.text or value is not statement.values[0]
            number = replace(number, unit=value.unit or number.unit, label=statement.label if is_far else "")
        numbers.append(number)
    reader = ContextReader(passages, numbers)
    return Stated([read[number.line][0] for number in numbers], numbers, [reader.of(number) for number in numbers])
