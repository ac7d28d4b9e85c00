"""The network that scores each name, role and kind of part. Training runs this same code with JAX in numpy's place.

A number's words are read with their neighbours and pooled by attention. Each number then looks twice at the numbers
around it, and at those with its value. A name's score is a learned vector of the quantity's own, plus weights that all
quantities share for agreeing with the rule files.
"""

from collections.abc import Callable, Mapping
from types import ModuleType
from typing import NamedTuple

from auditor.names.features import Array, Inputs

Weights = Mapping[str, Array]
HEADS, ROUNDS = 4, 2


class Scores(NamedTuple):
    names: Array
    """A column for each quantity, and a last one for "none"."""
    roles: Array
    kinds: Array
    """A column for each kind of part, and a last one for a number that is no figure of the supply."""


def _unchanged(values: Array) -> Array:
    return values


def read_words(xp: ModuleType, weights: Weights, inputs: Inputs, drop: Callable[[Array], Array] = _unchanged) -> Array:
    """A vector for each number, from its own words and marks. `drop` is the dropout of training."""
    used = (inputs.pieces > 0)[..., None]
    vectors = (weights["pieces"][inputs.pieces] * used).sum(1) / xp.sqrt(xp.maximum(used.sum(1), 1).astype("float32"))
    own, as_next = vectors @ weights["word"], vectors @ weights["next_word"]
    following = xp.concatenate([inputs.words[:, 1:], inputs.words[:, :1] * 0], 1)
    words = own[inputs.words] + as_next[following] + weights["slots"][inputs.slots] + weights["gaps"][inputs.gaps]
    words = xp.maximum(words, 0)
    marks = drop(weights["marks"][inputs.marks].sum(1)) @ weights["from_marks"]
    count, width = len(words), words.shape[-1]
    queries = (xp.maximum(marks, 0) @ weights["query"]).reshape(count, width, HEADS) + weights["plain_query"]
    interest = xp.where(inputs.slots[..., None] > 0, words @ queries, -30)
    # Half of the heads pick out a word, and half add up all that matter.
    attention = xp.concatenate([softmax(xp, interest[..., :2], 1), (1 + xp.tanh(interest[..., 2:] - 1)) / 6], 2)
    pooled = (attention.transpose(0, 2, 1) @ words).reshape(count, -1)
    named = (weights["telling"][:, None] * inputs.agreements).sum(1) @ weights["from_names"]
    state = _normalised(xp, drop(pooled) @ weights["from_words"] + marks + drop(named))
    return _normalised(xp, state + _layer(xp, weights, "first", state, drop))


def score(
    xp: ModuleType, weights: Weights, inputs: Inputs, state: Array, drop: Callable[[Array], Array] = _unchanged
) -> Scores:
    """The scores of each number, from the vectors that `read_words` gave to it and to the others."""
    for number in range(ROUNDS):
        state = _normalised(xp, state + drop(_look_around(xp, weights, f"look{number}", inputs, state)))
        state = state + _layer(xp, weights, f"layer{number}", state, drop)
    return read_out(xp, weights, inputs, drop(_normalised(xp, state)))


def read_out(xp: ModuleType, weights: Weights, inputs: Inputs, state: Array) -> Scores:
    shared = ((state @ weights["trust"] + weights["shared"])[:, None, :] @ inputs.agreements.astype("float32"))[:, 0]
    names = state @ weights["names"] + weights["name_bias"] + xp.concatenate([shared, shared[:, :1] * 0], 1)
    return Scores(names, state @ weights["roles"], state @ weights["kinds"])


def _look_around(xp: ModuleType, weights: Weights, key: str, inputs: Inputs, state: Array) -> Array:
    links = weights[f"{key}.place"] + weights[f"{key}.ratio"][inputs.relations]
    others = xp.maximum(
        (state @ weights[f"{key}.in"])[inputs.links] + links + weights[f"{key}.near"][inputs.closeness], 0
    )
    queries = (state @ weights[f"{key}.query"]).reshape(len(state), -1, HEADS)
    present = inputs.closeness[..., None] > 0
    attention = softmax(xp, xp.where(present, others @ queries, -1e4), 1) * present
    return (attention.transpose(0, 2, 1) @ others).reshape(len(state), -1) @ weights[f"{key}.out"]


def _layer(xp: ModuleType, weights: Weights, key: str, state: Array, drop: Callable[[Array], Array]) -> Array:
    return drop(xp.maximum(state @ weights[f"{key}.in"] + weights[f"{key}.bias"], 0)) @ weights[f"{key}.out"]


def _normalised(xp: ModuleType, values: Array) -> Array:
    return values / xp.sqrt((values * values).mean(-1, keepdims=True) + 1e-5)


def softmax(xp: ModuleType, values: Array, axis: int) -> Array:
    raised = xp.exp(values - values.max(axis, keepdims=True))
    return raised / raised.sum(axis, keepdims=True)
