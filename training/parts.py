"""Trains the network of auditor/parts/network.py."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import jax
import jax.numpy as jnp
import numpy as np
import optax

from auditor.names import context
from auditor.names.features import Array
from auditor.parts import features, network
from auditor.parts.features import Named, Singles, pairs_of, singles_of

from .examples import Example
from .phrases import Label

SAMPLE, DOCUMENTS = 48, 4
"""A step takes so many numbers from each of so many documents."""
_WORD, _STATE, _PAIR, _HIDDEN = 32, 64, 64, 32
_EPOCHS, _RATE = 16, 3e-3
_WRONG, _WRONG_REPEATS = 0.03, 0.25


class Prepared(NamedTuple):
    singles: Singles
    together: Array
    """N × N × 2: whether two numbers are of the same works, and of the same case; -1 where the labels do not say."""
    has_a_case: Array


def prepare(example: Example, named: Sequence[Named], random: np.random.Generator) -> Prepared | None:
    """`named` holds what the namer makes of the document, mistakes included, since that is what the network gets."""
    labels = dict(zip(example.numbers, example.labels, strict=True))
    own = [label if (label := labels[each.number]) and label.part else None for each in named]
    if sum(map(bool, own)) < 2:
        return None
    kinds, names, cases = (
        np.array([getattr(each or Label(0, 0, 0, ""), key) for each in own]) for key in ("kind", "name", "case")
    )
    names = np.where((kinds == "locality") & (names == ""), "-", names)
    kinds = np.where(kinds == "locality", "system", kinds)
    same_kind, same_name, is_named = kinds[:, None] == kinds, names[:, None] == names, names != ""
    # Parts of two kinds go together where they share a name. Where no two do, the names say nothing.
    linked = {(kinds[one], kinds[other]) for one, other in zip(*np.nonzero(same_name & is_named), strict=True)}
    is_told = np.array([[(one, other) in linked for other in kinds] for one in kinds]) & is_named[:, None] & is_named
    # Taken for one kind by mistake, a parameter of the whole system still joins the only part of that kind.
    taken = np.array([each.kind for each in named])
    is_single = (taken[:, None] == taken) & ~is_named[:, None] & ~is_named
    works = np.where((same_kind | is_told | is_single) & (kinds != "")[:, None] & (kinds != ""), same_name, -1)
    dated = np.where((cases != "")[:, None] & (cases != ""), cases[:, None] == cases, -1)
    return Prepared(
        singles_of([_perhaps_wrong(each, random) for each in named]),
        np.stack([works, dated], -1).astype(np.int8),
        np.where(kinds != "", cases != "", -1),
    )


def _perhaps_wrong(named: Named, random: np.random.Generator) -> Named:
    """Most documents are sound, and would teach that another value always means another part."""
    if random.random() > (_WRONG_REPEATS if named.role == "repeated" else _WRONG):
        return named
    return named._replace(number=replace(named.number, value=named.number.value * random.uniform(0.5, 1.5)))


def train(documents: Sequence[Prepared]) -> dict[str, Array]:
    random = np.random.default_rng(0)
    weights = _initial(random)
    sizes = np.array([len(each.has_a_case) for each in documents])
    steps = _EPOCHS * int(sizes.sum()) // (SAMPLE * DOCUMENTS)
    optimiser = optax.adamw(optax.warmup_cosine_decay_schedule(0, _RATE, steps // 20, steps, 1e-4), weight_decay=0.1)

    def step(weights: Array, state: Array, batch: Array) -> tuple[Array, Array]:
        slopes = jax.grad(lambda weights: jax.vmap(_loss, (None, 0, 0, 0, 0))(weights, *batch).mean())(weights)
        changes, state = optimiser.update(slopes, state, weights)
        return optax.apply_updates(weights, changes), state

    compiled, state = jax.jit(step, donate_argnums=(0, 1)), optimiser.init(weights)
    for chosen in random.choice(len(documents), (steps, DOCUMENTS), p=sizes / sizes.sum()):
        samples = [_sample(documents[at], random) for at in chosen]
        weights, state = compiled(weights, state, jax.tree.map(lambda *each: np.stack(each), *samples))
    return {key: np.asarray(value) for key, value in weights.items()}


def _sample(document: Prepared, random: np.random.Generator) -> tuple[Singles, Array, Array, Array]:
    """Numbers of few kinds, so that most pairs are of one kind, with some of their words left out."""
    count, kinds = len(document.has_a_case), document.singles.facts[:, 3]
    keenness = random.random(kinds.max() + 1)[kinds] + random.random(count)
    chosen = np.sort(np.resize(np.argsort(keenness)[:SAMPLE], SAMPLE))
    singles = document.singles.at(chosen)
    words = singles.words.copy()
    words[..., 0] *= random.random(words.shape[:2]) > 0.2
    singles = singles._replace(words=words, marks=singles.marks * (random.random(singles.marks.shape) > 0.08))
    together = np.where((chosen[:, None] > chosen)[..., None], document.together[np.ix_(chosen, chosen)], -1)
    return singles, pairs_of(singles.facts, singles.facts), together, document.has_a_case[chosen]


def _loss(weights: Array, singles: Singles, pairs: Array, together: Array, has_a_case: Array) -> Array:
    described = network.describe(jnp, weights, singles)
    odds = network.compare(jnp, weights, described, described, pairs)
    of_pairs = optax.sigmoid_binary_cross_entropy(odds, together > 0) * (together >= 0)
    of_cases = optax.sigmoid_binary_cross_entropy(described.has_a_case, has_a_case > 0) * (has_a_case >= 0)
    return (of_pairs.sum() / 8 + of_cases.sum()) / SAMPLE


def _initial(random: np.random.Generator) -> dict[str, Array]:
    vectors = {
        "words": (features.WORDS, _WORD), "slots": (context.SLOTS, _WORD), "gaps": (context.GAPS, _WORD),
        "marks": (features.MARKS, _STATE), "bias": (_HIDDEN,),
    }  # fmt: skip
    matrices = {
        "next_word": (_WORD, _WORD), "gates": (_WORD, network.CHANNELS), "from_words": (3 * _WORD, _STATE),
        "case": (_STATE, 1), "pairs": (features.PAIR_FEATURES + 3 * network.CHANNELS, _PAIR),
        "later": (_STATE, _PAIR), "earlier": (_STATE, _PAIR), "hidden": (_PAIR, _HIDDEN), "out": (_HIDDEN, 2),
    }  # fmt: skip
    weights = {key: random.normal(0, 0.03, shape) for key, shape in vectors.items()}
    weights |= {key: random.normal(0, 1 / shape[0] ** 0.5, shape) for key, shape in matrices.items()}
    return {key: jnp.asarray(value, jnp.float32) for key, value in weights.items()}
