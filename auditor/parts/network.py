"""The network that compares two numbers. Training runs this same code with JAX in numpy's place.

It learns which words tell parts apart, such as a place name in a title or a year in a header, and weighs those that
two numbers share against those that they do not.
"""

from types import ModuleType
from typing import NamedTuple

from auditor.names.features import Array
from auditor.names.network import Weights
from auditor.parts.features import KEYS, Singles

CHANNELS = 6


class Described(NamedTuple):
    """For each of N numbers."""

    state: Array
    telling: Array
    """CHANNELS × N × KEYS: how much each of its words says about its part."""
    has_a_case: Array
    """The log odds that it holds for one horizon or alternative among several."""


def describe(xp: ModuleType, weights: Weights, singles: Singles) -> Described:
    spelt = weights["words"][singles.words].sum(2)
    following = xp.concatenate([spelt[:, 1:], spelt[:, :1] * 0], 1) @ weights["next_word"]
    words = xp.maximum(spelt + following + weights["slots"][singles.slots] + weights["gaps"][singles.gaps], 0)
    gates = (1 + xp.tanh(words @ weights["gates"] - 1)) / 2 * (singles.slots[..., None] > 0)
    telling = gates.transpose(0, 2, 1) @ (singles.keys[..., None] == xp.arange(KEYS)).astype("float32")
    pooled = (gates[..., :3].transpose(0, 2, 1) @ words).reshape(len(words), -1) / 3
    state = xp.maximum(pooled @ weights["from_words"] + weights["marks"][singles.marks].sum(1), 0)
    return Described(state, xp.tanh(telling).transpose(1, 0, 2), (state @ weights["case"])[:, 0])


def compare(xp: ModuleType, weights: Weights, later: Described, earlier: Described, pairs: Array) -> Array:
    """M × N × 2: the log odds that two numbers are of the same works, and of the same case."""
    shared = later.telling @ earlier.telling.transpose(0, 2, 1)
    own, other = (later.telling**2).sum(2)[:, :, None], (earlier.telling**2).sum(2)[:, None, :]
    words = xp.concatenate(
        [xp.tanh(shared), shared / (xp.sqrt(own * other + 1e-4) + 0.1), xp.tanh(xp.minimum(own, other) - shared)]
    )
    found = xp.concatenate([pairs, words.transpose(1, 2, 0)], 2)
    hidden = found @ weights["pairs"] + (later.state @ weights["later"])[:, None] + earlier.state @ weights["earlier"]
    hidden = xp.maximum(xp.maximum(hidden, 0) @ weights["hidden"] + weights["bias"], 0)
    return hidden @ weights["out"]
