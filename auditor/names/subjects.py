"""Tells what each block of a document is about: water-supply design, a specification, a budget, a building or else.

A linear model scores each block from its words, its titles and the words of the whole document. The subjects chosen are
those with the best total, less a cost for each change, so a block with few telling words follows its neighbours.
"""

import math
import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np

from auditor.catalogue import Catalogue
from auditor.catalogue.words import fold, stem_of
from auditor.model.audit import SUBJECTS, Subject
from auditor.names.features import Array, hashed
from auditor.names.stored import Stored, load

FEATURES = 2**16
_WORD = re.compile(r"m\.c\.a|r\$|[a-z][a-z0-9]*(?:/[a-z]+)?|[=%]")
_MEASURE = re.compile(r"\d,\d|\d ?[a-z%]")
_CHANGE, _FOREIGN_CHANGE = 1.0, 4.0
"""To or from water supply, and between other subjects: the items of a budget speak of buildings and pipes alike."""
_FOR_WATER, _FEW_WORDS = 4.0, 40
"""Design taken for something else goes unchecked, so a document with few words to tell leans to water supply."""
_CLEARLY, _FEW_BLOCKS = 4.0, 3
"""A longer document with no block that is clearly about water supply has none."""
_TAUGHT = 50.0


@dataclass(frozen=True, slots=True)
class Block:
    """A section, or a part of a long one, or a table."""

    text: str
    titles: tuple[str, ...]
    """The nearest first."""
    is_a_table: bool


def subjects_of(blocks: Sequence[Block], catalogue: Catalogue, model: Stored | None = None) -> list[Subject]:
    """The subject of each block. One that holds a name from a user's rule file is design."""
    weights = (model or load("subjects")).weights["words"]
    own, whole = features_of(blocks)
    scores = np.array([_score(weights, each) for each in own]).reshape(-1, len(SUBJECTS)) + _score(weights, whole)
    scores[:, 0] += _FOR_WATER / (
        1 + (sum(len(_stems(block.text)) for block in blocks[: _FEW_WORDS * 10]) / _FEW_WORDS) ** 2
    )
    if len(blocks) > _FEW_BLOCKS and (scores[:, 0] - scores[:, 1:].max(1)).max() < _CLEARLY:
        scores[:, 0] = -np.inf
    taught = [*(name for each in catalogue.taught.values() for name in each.names), *catalogue.taught_headers]
    for at, block in enumerate(blocks if taught else ()):
        if catalogue.words.mentions(block.text, taught):
            scores[at, 0] = scores[at].max() + _TAUGHT
    return [SUBJECTS[at] for at in _best_path(scores)]


def features_of(blocks: Sequence[Block]) -> tuple[list[dict[int, float]], dict[int, float]]:
    """The features of each block, and those of the whole document."""
    found, everywhere = [], Counter[str]()
    for block in blocks:
        words = _stems(block.text)
        everywhere.update(set(words))
        size = f"{block.is_a_table} {round(math.log(len(words) + 1))}"
        measures = f"{round(2 * math.log(len(_MEASURE.findall(block.text)) + 1))} {size}"
        found.append(
            _weighted("word", set(words), 3.0)
            | _weighted("pair", {f"{one} {other}" for one, other in pairwise(words)}, 1.5)
            | _weighted("opening", set(words[:12]) if block.is_a_table else (), 1.5)
            | _weighted("title", set(_stems(" ".join(block.titles[:1]))), 1.5)
            | _weighted("above", set(_stems(" ".join(block.titles[1:]))), 1.0)
            | _weighted("size", [size, measures], 0.6)
        )
    return found, _weighted("document", everywhere, 1.5)


def _weighted(field: str, words: Collection[str], length: float) -> dict[int, float]:
    """A vector of about the given length, shorter where there are few words."""
    weight = length / math.sqrt(len(words) + 4)
    return {hashed(f"{field} {word}", FEATURES): weight for word in sorted(words)}


def _score(weights: Array, features: dict[int, float]) -> Array:
    return np.fromiter(features.values(), np.float32) @ weights[list(features)]


def _stems(text: str) -> list[str]:
    return [_stem(word) for word in _WORD.findall(fold(text))]


@lru_cache(maxsize=16384)
def _stem(word: str) -> str:
    """A short word keeps its ending, which tells porta from porte and vala from vale."""
    return word.removesuffix("s") if len(word) < 6 or not word.isalpha() else stem_of(word)[:7]


def _best_path(scores: Array) -> list[int]:
    """The Viterbi algorithm."""
    costs = np.full((len(SUBJECTS),) * 2, _FOREIGN_CHANGE)
    costs[0] = costs[:, 0] = _CHANGE
    np.fill_diagonal(costs, 0)
    totals, came_from = np.zeros(len(SUBJECTS)), []
    for found in scores:
        moves = totals - costs
        came_from.append(moves.argmax(1))
        totals = moves.max(1) + found
    path, subject = [], int(totals.argmax())
    for step in reversed(came_from):
        path.append(subject)
        subject = int(step[subject])
    return path[::-1]
