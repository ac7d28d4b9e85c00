"""Trains the weights of auditor/decide/weighing.py on claims that are known to be true or false."""

import jax
import jax.numpy as jnp
import numpy as np
import optax

from auditor.decide.weighing import log_odds
from auditor.names.features import Array

_NETWORKS, _HIDDEN, _STEPS, _BATCH = 6, 24, 1500, 512
_RATE, _DECAY, _DROPOUT = 1e-2, 3e-4, 0.1


def train(signs: Array, are_true: Array, counts: Array) -> dict[str, Array]:
    """`counts` says how many claims each row counts for."""
    random, width = np.random.default_rng(0), signs.shape[1]
    fixed = {"centre": signs.mean(0), "spread": np.maximum(signs.std(0), 0.3)}
    weights = {
        "hidden": random.normal(0, width**-0.5, (_NETWORKS, width, _HIDDEN)),
        "first": np.zeros((_NETWORKS, _HIDDEN)),
        "out": random.normal(0, 0.1, (_NETWORKS, _HIDDEN)),
        "direct": np.zeros((_NETWORKS, width)),
        "bias": np.zeros(_NETWORKS),
    }
    optimiser = optax.adam(optax.cosine_decay_schedule(_RATE, _STEPS))

    def loss(weights: Array, values: Array, wanted: Array) -> Array:
        errors = optax.sigmoid_binary_cross_entropy(log_odds(jnp, weights | fixed, values), wanted).mean(1).sum()
        return errors + _DECAY * sum((weights[key] ** 2).sum() for key in ("hidden", "out", "direct"))

    @jax.jit
    def step(weights: Array, state: Array, values: Array, wanted: Array) -> tuple[Array, Array]:
        changes, state = optimiser.update(jax.grad(loss)(weights, values, wanted), state)
        return optax.apply_updates(weights, changes), state

    state = optimiser.init(weights)
    for rows in random.choice(len(signs), (_STEPS, _BATCH), p=counts / counts.sum()):
        values = np.where(random.random((_BATCH, width)) < _DROPOUT / 2, fixed["centre"], signs[rows])
        weights, state = step(weights, state, values, are_true[rows].astype(np.float32))
    return {key: np.asarray(value) for key, value in (weights | fixed).items()} | {"calibration": np.array([1.0, 0.0])}


def calibration(odds: Array, are_true: Array) -> Array:
    """The slope and the shift that make log odds hold on claims that were not trained on."""
    terms, line = np.column_stack([odds, np.ones(len(odds))]), np.array([1.0, 0.0])
    for _ in range(40):
        chances = (1 + np.tanh(terms @ line / 2)) / 2
        curvature = terms.T * (chances * (1 - chances)) @ terms + np.eye(2)
        line -= 0.5 * np.linalg.solve(curvature, terms.T @ (chances - are_true))
    return line
