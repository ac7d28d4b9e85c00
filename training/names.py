"""Trains the network of auditor/names/network.py."""

from collections.abc import Sequence

import jax
import jax.numpy as jnp
import numpy as np
import optax

from auditor.catalogue import Catalogue
from auditor.model.audit import PART_KINDS, ROLES
from auditor.names import context, features, network
from auditor.names.features import Array, Inputs, inputs_of
from auditor.names.vocabulary import AGREEMENTS

from .batches import BATCH, Prepared, Targets, batch_of, plan_epoch
from .examples import Example

_PIECE, _WORD, _STATE, _LINK = 48, 96, 224, 48
"""The lengths of the vectors."""
_EPOCHS, _RATE, _DECAY, _DROPOUT = 9, 1.5e-3, 0.05, 0.15


def prepare(example: Example, catalogue: Catalogue) -> Prepared:
    ids = {key: at for at, key in enumerate(catalogue.quantities)}
    rows = [
        (
            ids.get(label.quantity, len(ids)),
            ROLES.index(label.role) if label.role else -1,
            PART_KINDS.index(label.kind) if label.part else len(PART_KINDS) if label.quantity == "none" else -1,
        )
        if label
        else (-1, -1, -1)
        for label in example.labels
    ]
    return inputs_of(example.numbers, example.contexts, catalogue), Targets(*np.array(rows, np.int32).T)


def train(documents: Sequence[Sequence[Prepared]]) -> dict[str, Array]:
    """Each document comes in several readings, and each epoch takes one of them."""
    random = np.random.default_rng(0)
    weights = _initial(documents[0][0][0].agreements.shape[-1], random)
    plans = [list(plan_epoch(documents, random)) for _ in range(_EPOCHS)]
    steps = sum(map(len, plans))
    schedule = optax.warmup_cosine_decay_schedule(0, _RATE, steps // 20, steps, _RATE / 50)
    optimiser = optax.chain(optax.clip_by_global_norm(1), optax.adamw(schedule, weight_decay=_DECAY))

    def step(weights: Array, state: Array, inputs: Inputs, targets: Targets, kept: Array) -> tuple[Array, Array]:
        slopes = jax.grad(_loss)(weights, inputs, targets, kept)
        changes, state = optimiser.update(slopes, state, weights)
        return optax.apply_updates(weights, changes), state

    compiled, state = jax.jit(step, donate_argnums=(0, 1)), optimiser.init(weights)
    # Drawing a dropout mask takes longer than using it, so they are cut from one stock.
    stock = ((random.random((8 * BATCH, 1024)) > _DROPOUT) / (1 - _DROPOUT)).astype(np.float32)
    for stretches in (batch for plan in plans for batch in plan):
        inputs, targets = batch_of(stretches, random)
        start = random.integers(7 * BATCH)
        weights, state = compiled(weights, state, inputs, targets, stock[start : start + BATCH])
    return {key: np.asarray(value) for key, value in weights.items()}


def _loss(weights: Array, inputs: Inputs, targets: Targets, kept: Array) -> Array:
    offsets = iter(range(0, 700, 53))

    def drop(values: Array) -> Array:
        start = next(offsets)
        return values * kept[:, start : start + values.shape[1]]

    state = network.read_words(jnp, weights, inputs, drop)
    # Asking for the name from its own words too keeps a number from leaning on its neighbours.
    scores = (*network.score(jnp, weights, inputs, state, drop), network.read_out(jnp, weights, inputs, state).names)
    total = 0.0
    for found, wanted, share in zip(scores, (*targets, targets.names), (1.0, 0.3, 0.3, 0.5), strict=True):
        smoothed = optax.smooth_labels(jax.nn.one_hot(wanted, found.shape[1]), 0.02)
        total += share * (optax.softmax_cross_entropy(found, smoothed) * (wanted >= 0)).sum() / BATCH
    return total


def _initial(quantities: int, random: np.random.Generator) -> dict[str, Array]:
    piece, word, state, link, heads = _PIECE, _WORD, _STATE, _LINK, network.HEADS
    vectors = {
        "pieces": (features.PIECES, piece), "marks": (features.MARKS, piece), "slots": (context.SLOTS, word),
        "gaps": (context.GAPS, word), "plain_query": (word, heads), "from_names": (quantities, state),
        "trust": (state, len(AGREEMENTS)), "shared": (len(AGREEMENTS),), "name_bias": (quantities + 1,),
        "telling": (len(AGREEMENTS),),
    }  # fmt: skip
    matrices = {
        "word": (piece, word), "next_word": (piece, word), "from_marks": (piece, state),
        "query": (state, word * heads), "from_words": (word * heads, state), "names": (state, quantities + 1),
        "roles": (state, len(ROLES)), "kinds": (state, len(PART_KINDS) + 1),
    }  # fmt: skip
    for key in ("first", *(f"layer{number}" for number in range(network.ROUNDS))):
        matrices |= {f"{key}.in": (state, state), f"{key}.out": (state, state)}
        vectors[f"{key}.bias"] = (state,)
    for key in (f"look{number}" for number in range(network.ROUNDS)):
        matrices |= {
            f"{key}.in": (state, link),
            f"{key}.query": (state, link * heads),
            f"{key}.out": (link * heads, state),
        }
        vectors |= {f"{key}.place": (features.LINKS, link), f"{key}.ratio": (features.RELATIONS, link)}
        vectors[f"{key}.near"] = (features.CLOSENESS, link)
    weights = {key: random.normal(0, 0.02, shape) for key, shape in vectors.items()}
    weights |= {key: random.normal(0, 0.5 / shape[0] ** 0.5, shape) for key, shape in matrices.items()}
    weights["telling"][:4] = 0.5
    return {key: jnp.asarray(value, jnp.float32) for key, value in weights.items()}
