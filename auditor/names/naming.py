"""Gives each number its likeliest names, with probabilities, and its role."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from auditor.catalogue import Catalogue
from auditor.catalogue.entries import Quantity
from auditor.model.audit import PART_KINDS, ROLES, PartKind, Role
from auditor.names import network
from auditor.names.context import Context
from auditor.names.features import Array, Inputs, inputs_of
from auditor.names.passages import Number
from auditor.names.stored import Stored, load
from auditor.names.vocabulary import named_by_label, vocabulary_of

MOST_NAMES = 3
TAUGHT = 0.97
"""The probability of a name that a user's rule file gives."""
_MOST_FAVOUR, _LEAD = (2.0, 6.0), 1.8
"""In log odds: for a name within the label, and for one that is the whole label."""
_AT_A_TIME, _OVERLAP = 1500, 100
"""A long document is named in stretches, so that memory stays small."""


class Name(NamedTuple):
    quantity: Quantity | None
    """None stands for a number that is none of the quantities."""
    probability: float


@dataclass(frozen=True, slots=True)
class Naming:
    names: tuple[Name, ...]
    """The likeliest first."""
    role: Role
    kind: PartKind | None
    """The kind of part that it belongs to; None if it is no figure of the supply."""
    roles: tuple[float, ...] = ()
    """The probability of each of `ROLES`."""

    @property
    def quantity(self) -> Quantity | None:
        return self.names[0].quantity

    @property
    def confidence(self) -> float:
        return self.names[0].probability


def name_numbers(
    numbers: Sequence[Number], contexts: Sequence[Context], catalogue: Catalogue, model: Stored | None = None
) -> list[Naming]:
    """A naming for each number. `model` replaces the shipped one."""
    weights, bias = _fitted(model or load("names"), catalogue)
    options: list[Quantity | None] = [*catalogue.quantities.values(), None]
    namings = []
    for start in range(0, len(numbers), _AT_A_TIME):
        first, last = max(start - _OVERLAP, 0), start + _AT_A_TIME + _OVERLAP
        inputs = inputs_of(numbers[first:last], contexts[first:last], catalogue)
        scores = scores_of(weights, inputs)
        for is_named, most in zip(named_by_label(inputs.agreements), _MOST_FAVOUR, strict=True):
            _favour(scores.names, is_named, most)
        names, roles, kinds = (each[start - first :][:_AT_A_TIME] for each in scores)
        chances = network.softmax(np, (names + bias) * weights["sharpness"], 1)
        ranked = np.argsort(-chances, 1, kind="stable")[:, :MOST_NAMES]
        likeliest = np.take_along_axis(chances, ranked, 1).astype(float).round(3)
        is_foreign = (ranked[:, 0] == len(options) - 1) & (kinds.argmax(1) == len(PART_KINDS))
        owned = [
            None if foreign else PART_KINDS[at] for foreign, at in zip(is_foreign, kinds[:, :-1].argmax(1), strict=True)
        ]
        shares = network.softmax(np, roles, 1).astype(float).round(3).tolist()
        for indexes, found, role, kind in zip(ranked.tolist(), likeliest.tolist(), shares, owned, strict=True):
            names = tuple(Name(options[index], chance) for index, chance in zip(indexes, found, strict=True))
            namings.append(Naming(names, ROLES[role.index(max(role))], kind, tuple(role)))
    if not catalogue.taught:
        return namings
    return [_as_taught(*each, catalogue) for each in zip(namings, numbers, contexts, strict=True)]


def _favour(scores: Array, is_named: Array, most: float) -> None:
    """Raises the quantities that the label names towards the lead, so that odd surroundings do not outweigh it."""
    own = scores[:, :-1]
    best_other = np.maximum(np.where(is_named, -np.inf, own).max(1), scores[:, -1])
    behind = best_other + _LEAD - np.where(is_named, own, -np.inf).max(1)
    own += is_named * np.clip(behind, 0, most)[:, None]


def scores_of(weights: network.Weights, inputs: Inputs) -> network.Scores:
    return network.score(np, weights, inputs, network.read_words(np, weights, inputs))


@lru_cache(maxsize=8)
def _fitted(model: Stored, catalogue: Catalogue) -> tuple[dict[str, Array], Array]:
    """The weights in the order of the catalogue's quantities, and a bias that rules out those never trained on."""
    trained = {key: at for at, key in enumerate(model.labels)}
    order = np.array([*(trained.get(key, -1) for key in catalogue.quantities), len(trained)])
    weights, is_known = dict(model.weights), order >= 0
    weights["names"], weights["name_bias"] = weights["names"][:, order], weights["name_bias"][order]
    weights["from_names"] = weights["from_names"][order[:-1]] * is_known[:-1, None]
    return weights, np.where(is_known, 0, -1e4).astype(np.float32)


def _as_taught(naming: Naming, number: Number, context: Context, catalogue: Catalogue) -> Naming:
    """What a user's rule file says comes first, with no training."""
    quantity = vocabulary_of(catalogue).taught(number, context)
    if quantity is None:
        return naming
    others = [Name(name.quantity, round(name.probability * (1 - TAUGHT), 3)) for name in naming.names]
    names = (Name(quantity, TAUGHT), *(name for name in others if name.quantity is not quantity))
    return Naming(names[:MOST_NAMES], naming.role, naming.kind or "system", naming.roles)
