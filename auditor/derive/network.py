"""The small network that scores forms and choices. Training runs the same function on another array library."""

from functools import lru_cache
from types import ModuleType

import numpy as np

from auditor.derive.features import Rows
from auditor.names.features import Array
from auditor.names.network import Weights
from auditor.names.stored import Stored

_NEW_RULE = 8.0


def scores_of(model: Stored, rows: Rows) -> Array:
    """A token that training never met counts for nothing either way, but a user's rule is trusted for what it names."""
    known = _vocabulary(model)
    ids = np.array([known.get(token, 0) for token in rows.tokens])
    is_new = np.array([": " in token and token not in known for token in rows.tokens])[rows.keys[:, 0]]
    scores = score(np, model.weights, rows._replace(words=ids[rows.words], keys=ids[rows.keys]))
    return scores + _NEW_RULE * is_new * rows.facts[:, 0]


def score(xp: ModuleType, weights: Weights, rows: Rows) -> Array:
    tokens = weights["tokens"]
    figures = (tokens[rows.words] * (rows.shares * (rows.words > 0))[..., None]).sum(1) + rows.traits @ weights[
        "traits"
    ]
    keys = (tokens[rows.keys] * (rows.keys > 0)[..., None]).sum(1)
    first = xp.maximum(
        figures[rows.target] + figures[rows.source] + keys + rows.facts @ weights["facts"] + weights["first"], 0
    )
    second = xp.maximum(first @ weights["hidden"] + weights["second"], 0)
    return rows.start + second @ weights["out"] + first @ weights["direct"]


@lru_cache(maxsize=4)
def _vocabulary(model: Stored) -> dict[str, int]:
    return {token: at for at, token in enumerate(model.labels)}
