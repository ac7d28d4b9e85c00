"""Scores models on labelled documents."""

from collections import Counter
from collections.abc import Iterator, Sequence

from auditor.catalogue import Catalogue
from auditor.names.naming import name_numbers
from auditor.names.stored import Stored
from auditor.parts.features import named_among
from auditor.parts.owners import owners_of
from benchmarks.evaluation.tally import Counts, Found, Wanted, tally

from .examples import Example


def measure(examples: Sequence[Example], catalogue: Catalogue, namer: Stored | None, parts: Stored | None) -> Counts:
    """With None, the shipped weights are measured."""
    return sum((tally(list(_compared(each, catalogue, namer, parts))) for each in examples), Counter())


def _compared(
    example: Example, catalogue: Catalogue, namer: Stored | None, parts: Stored | None
) -> Iterator[tuple[Wanted, Found]]:
    namings = name_numbers(example.numbers, example.contexts, catalogue, namer)
    named = named_among(example.numbers, example.contexts, namings)
    owners = dict(zip((each.number for each in named), owners_of(named, parts), strict=True))
    for number, label, naming in zip(example.numbers, example.labels, namings, strict=True):
        if label:
            quantity = label.quantity if label.quantity in catalogue.quantities else None
            yield Wanted(quantity, label.role, label.part), Found(naming, owners.get(number))
