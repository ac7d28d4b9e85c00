"""Cuts the documents into the batches on which the namer is trained."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from auditor.model.audit import PART_KINDS
from auditor.names import context, features
from auditor.names.features import Array, Inputs
from auditor.names.vocabulary import AGREEMENTS

BATCH, BATCH_WORDS, STRETCH = 256, 1280, 96
"""A batch holds stretches of several documents, with at most so many numbers and different words."""
_WORD_DROPOUT, _FIELD_DROPOUT, _WRONG = 0.1, 0.2, 0.2
_FOREIGN = 0.4
"""The share of the stretches outside water supply that an epoch takes. Few of them ever reach the namer."""
_DISPENSABLE = np.array([0, 0, 0.3, 1, 0.5, 0, 1.5, 2, 1, 0.5])
"""How often each field of context.Field is left out, against the others."""


class Targets(NamedTuple):
    """For each number, the index of its label, or -1."""

    names: Array
    roles: Array
    kinds: Array


Prepared = tuple[Inputs, Targets]


Stretch = tuple[Prepared, int, int]


def plan_epoch(documents: Sequence[Sequence[Prepared]], random: np.random.Generator) -> Iterator[list[Stretch]]:
    """One epoch's batches. Stretches with no label, as in a long specification, are left out."""
    stretches: list[Stretch] = []
    for readings in documents:
        reading = readings[random.integers(len(readings))]
        count = len(reading[1].names)
        cuts = sorted({0, count, *range(random.integers(16, STRETCH), count - 8, STRETCH)})
        found = pairwise(cuts)
        stretches += [
            (reading, start, end)
            for start, end in found
            if _is_taken(reading[1].kinds[start:end], reading[1].names[start:end], random)
        ]
    batch, size = list[Stretch](), 0
    for at in random.permutation(len(stretches)):
        _, start, end = stretch = stretches[at]
        if size + end - start > BATCH:
            yield batch
            batch, size = [], 0
        batch.append(stretch)
        size += end - start
    yield batch


def _is_taken(kinds: Array, names: Array, random: np.random.Generator) -> bool:
    is_foreign = (kinds == len(PART_KINDS)).sum() > 0.8 * (names >= 0).sum()
    return bool(names.max() >= 0) and (not is_foreign or random.random() < _FOREIGN)


def batch_of(stretches: Sequence[Stretch], random: np.random.Generator) -> Prepared:
    """The stretches as one document of a fixed size."""
    pieces, parts, targets, size = [stretches[0][0][0].pieces[:1]], [], [], 0
    for (inputs, wanted), start, end in stretches:
        cut = Inputs(None, *(each[start:end] for each in inputs[1:]))
        used, words = np.unique(cut.words, return_inverse=True)
        words = np.where(cut.words > 0, words.reshape(cut.words.shape) + sum(map(len, pieces)), 0)
        pieces.append(inputs.pieces[used])
        inside = (start <= cut.links) & (cut.links < end)
        links = np.where(inside, cut.links - start + size, 0)
        parts.append(cut._replace(words=words, links=links, closeness=cut.closeness * inside)[1:])
        targets.append([each[start:end] for each in wanted])
        size += end - start
    batch = Inputs(
        _padded(np.concatenate(pieces), BATCH_WORDS),
        *(_padded(np.concatenate(each), BATCH) for each in zip(*parts, strict=True)),
    )
    return _damaged(batch, random), Targets(
        *(_padded(np.concatenate(each), BATCH, -1) for each in zip(*targets, strict=True))
    )


def _damaged(batch: Inputs, random: np.random.Generator) -> Inputs:
    """With words, fragments and marks left out, as in a document that was never seen."""
    kept = (random.random(batch.words.shape) > _WORD_DROPOUT) & (batch.words < BATCH_WORDS)
    unknown = random.random((BATCH_WORDS, 1)) < _WORD_DROPOUT / 2
    # Without its titles, its neighbours or its size now and then, a number must be named by its own words.
    fields = random.random((BATCH, len(context.Field) + 1)) > _FIELD_DROPOUT * _DISPENSABLE
    present = np.take_along_axis(fields, batch.slots // context.SLOTS_OF_A_FIELD, 1)
    is_alone, has_no_size = random.random((2, BATCH, 1)) < _FIELD_DROPOUT
    batch.agreements[has_no_size[:, 0], AGREEMENTS.index("plausible") :] = False
    batch.marks[has_no_size[:, 0], 2:6] = 0
    # A wrong figure keeps its name, even where the mistake gives it the value of its neighbour.
    is_wrong = random.random((BATCH, 1)) < _WRONG
    any_relation = random.choice([*range(1, features.RELATIONS), *[features.EQUAL] * 16], batch.relations.shape)
    return batch._replace(
        slots=batch.slots * present,
        closeness=batch.closeness * ~is_alone,
        pieces=batch.pieces * (random.random(batch.pieces.shape) > 2 * _WORD_DROPOUT) * ~unknown,
        words=batch.words * kept * present,
        relations=np.where(is_wrong & (batch.relations > 0), any_relation, batch.relations),
        marks=batch.marks * (random.random(batch.marks.shape) > _WORD_DROPOUT),
    )


def _padded(values: Array, size: int, fill: int = 0) -> Array:
    padded = np.full((size, *values.shape[1:]), fill, values.dtype)
    padded[: len(values)] = values[:size]
    return padded
