"""Trains the three models on some documents."""

from collections.abc import Sequence

import numpy as np

from auditor.catalogue import Catalogue
from auditor.names.naming import name_numbers
from auditor.names.stored import Stored, from_bytes, to_bytes
from auditor.parts.features import Named, named_among

from . import names, parts, subjects
from .examples import Example

SHARPNESS = 0.95
"""Scales the scores so that the probabilities hold on writers left out. `python -m training.validate` measures it."""

Readings = Sequence[Example]
"""One document, as read from a Word file and from plain text."""


def train_names(documents: Sequence[Readings], catalogue: Catalogue, digest: str = "") -> bytes:
    prepared = [[names.prepare(each, catalogue) for each in readings] for readings in documents if readings[0].numbers]
    weights = names.train(prepared)
    return to_bytes(weights | {"sharpness": np.array([SHARPNESS])}, list(catalogue.quantities), digest)


def train_parts(documents: Sequence[Readings], catalogue: Catalogue, namer: bytes, digest: str = "") -> bytes:
    model, random = from_bytes(namer), np.random.default_rng(0)
    examples = (readings[at % len(readings)] for at, readings in enumerate(documents))
    prepared = (parts.prepare(each, named_in(each, catalogue, model), random) for each in examples)
    return to_bytes(parts.train([each for each in prepared if each]), (), digest)


def train_subjects(documents: Sequence[Readings], digest: str = "") -> bytes:
    return to_bytes(subjects.train([each for readings in documents for each in readings]), (), digest)


def named_in(example: Example, catalogue: Catalogue, model: Stored) -> list[Named]:
    namings = name_numbers(example.numbers, example.contexts, catalogue, model)
    return named_among(example.numbers, example.contexts, namings)
