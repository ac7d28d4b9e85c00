"""The probability of each claim, from its signs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from types import ModuleType

import numpy as np

from auditor.decide.claims import Claim, claims_of
from auditor.decide.floors import floor_of
from auditor.decide.signs import Signs
from auditor.derive.derivation import Derivation
from auditor.derive.passes import Derivations
from auditor.names.features import Array
from auditor.names.network import Weights
from auditor.names.stored import Stored


@dataclass(frozen=True, slots=True)
class Weighed:
    claim: Claim
    probability: float
    """That the figure is wrong, and that the claim says what it should be."""
    signs: Mapping[str, float]
    mended_by: tuple[Claim, Derivation] | None
    """A claim on one of its inputs, and how the figure follows once that input is put right."""


def weighed_claims(derivations: Derivations, model: Stored | None) -> list[Weighed]:
    """With no model, as when training starts, each claim has the odds that its witness alone gives it."""
    claims = claims_of(derivations)
    signs = Signs(derivations, claims)
    found = [signs.of(claim) for claim in claims]
    odds = _odds(model, found) if model and found else np.array([each["odds"] for each in found])
    least = [floor_of(derivations.binder, claim) for claim in claims]
    chances = np.maximum((1 + np.tanh(odds / 2)) / 2, least).tolist()
    return [
        Weighed(claim, chance, own, signs.mended_by.get(claim))
        for claim, chance, own in zip(claims, chances, found, strict=True)
    ]


def _odds(model: Stored, signs: Sequence[Mapping[str, float]]) -> Array:
    values = np.array([[each[name] for name in model.labels] for each in signs], np.float32)
    slope, shift = model.weights["calibration"]
    return slope * raw_odds(model.weights, values) + shift


def raw_odds(weights: Weights, signs: Array) -> Array:
    """In logarithms. Networks and trees err differently, and their mean does better than either."""
    return (log_odds(np, weights, signs).mean(0) + _by_trees(weights, signs)) / 2


def _by_trees(weights: Weights, signs: Array) -> Array:
    """Each tree is a row of full binary nodes: node n leads to 2n + 1 or 2n + 2."""
    asked, cuts, leaves = weights["asked"].astype(np.intp), weights["cuts"], weights["leaves"]
    nodes, trees = np.zeros((len(signs), len(asked)), np.intp), np.arange(len(asked))
    for _ in range(asked.shape[1].bit_length()):
        nodes = 2 * nodes + 1 + (np.take_along_axis(signs, asked[trees, nodes], 1) > cuts[trees, nodes])
    return leaves[trees, nodes - asked.shape[1]].sum(1)


def log_odds(xp: ModuleType, weights: Weights, signs: Array) -> Array:
    """Of several small networks, each a weight for every sign and one hidden layer: networks × claims."""
    scaled = xp.clip((signs - weights["centre"]) / weights["spread"], -4, 4)
    hidden = xp.maximum(scaled @ weights["hidden"] + weights["first"][:, None], 0)
    return (hidden * weights["out"][:, None]).sum(-1) + weights["direct"] @ scaled.T + weights["bias"][:, None]
