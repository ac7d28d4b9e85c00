"""Trains the network of auditor/derive/network.py, from arithmetic alone.

A derivation that reproduces a figure's digits is almost surely the author's. The loss is the likelihood of the printed
figures, summed over every derivation that fits and over the unknown, so that no input needs a label.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import jax
import jax.numpy as jnp
import numpy as np
import optax

from auditor.derive import network
from auditor.derive.features import Rows
from auditor.names.features import Array
from auditor.names.stored import Stored

from .questions import Answers, Sheet

_WIDTH, _HIDDEN = 80, 48
_RATE, _DECAY, _DROPOUT, _LEAST_SEEN = 4e-3, 0.15, 0.2, 12
_RESTRAINT = 5e-5
"""Holds each score near its rough value, so that a way that training seldom met is still tried."""
_ROOM = {"rows": 12288, "figures": 640, "links": 12288, "picks": 8192, "groups": 4096}
"""The sizes to which a batch is padded, so that it is compiled once."""


class _Batch(NamedTuple):
    rows: Rows
    answers: Answers


def train(sheets: Sequence[Sheet], epochs: int, start: Stored | None = None) -> tuple[dict[str, Array], list[str]]:
    """The weights, and the tokens that the rows of their first matrix stand for."""
    random = np.random.default_rng(0)
    seen = Counter(token for sheet in sheets for token in sheet.rows.tokens[1:])
    often = {token for token, count in seen.items() if count >= (_LEAST_SEEN if " says " in token else 2)}
    tokens = sorted({"", *often, *(start.labels if start else ())})
    known = {token: at for at, token in enumerate(tokens)}
    coded = [_coded(sheet, known) for sheet in sheets if all(size < _ROOM[key] for key, size in _sizes(sheet).items())]
    weights = _initial(sheets[0].rows, tokens, random, start)
    plans = [list(_planned(coded, random)) for _ in range(epochs)]
    steps = sum(map(len, plans))
    rate = _RATE / 2 if start else _RATE
    schedule = optax.warmup_cosine_decay_schedule(0, rate, steps // 30, steps, rate / 50)
    optimiser = optax.chain(optax.clip_by_global_norm(1), optax.adamw(schedule, weight_decay=_DECAY))

    def step(weights: Array, state: Array, batch: _Batch) -> tuple[Array, Array, Array]:
        loss, slopes = jax.value_and_grad(_loss)(weights, batch)
        changes, state = optimiser.update(slopes, state, weights)
        return optax.apply_updates(weights, changes), state, loss

    compiled, state = jax.jit(step, donate_argnums=(0, 1)), optimiser.init(weights)
    for plan in plans:
        losses = []
        for group in plan:
            weights, state, loss = compiled(weights, state, _joined(group, random))
            losses.append(loss)
        print(f"priors: {len(plan)} steps, loss {np.mean(losses):.3f}", flush=True)
    return {key: np.asarray(value) for key, value in weights.items()}, tokens


def _loss(weights: Array, batch: _Batch) -> Array:
    scores, answers, groups = network.score(jnp, weights, batch.rows), batch.answers, _ROOM["groups"]
    totals = _log_sums(scores, answers.choices, groups)
    forms = scores[answers.form_row] + jax.ops.segment_sum(totals[answers.link_choices], answers.link_form, groups)
    is_a_term, absent = answers.link_absent > 0, scores[answers.link_absent] - totals[answers.link_choices]
    none, terms, one = (
        jax.ops.segment_sum(each * is_a_term, answers.link_form, groups)
        for each in (absent, 1.0, jnp.expm1(jnp.clip(-absent, 0, 30)))
    )
    forms += jnp.where(terms > 0, jnp.log(jnp.maximum(1 - jnp.exp(none) * (1 + one), 1e-4)), 0)
    fits = answers.fit_odds + jax.ops.segment_sum(scores[answers.pick_row], answers.pick_fit, groups)
    whole = jnp.logaddexp(0, _log_sums(forms, answers.form_question, groups))
    found = jnp.logaddexp(answers.may_be_unknown, _log_sums(fits, answers.fit_question, groups))
    # The last of each kind collects the padding.
    restraint = _RESTRAINT * (((scores - batch.rows.start) * (batch.rows.target > 0)) ** 2).sum()
    return ((whole - found)[:-1].sum() + restraint) / 100


def _log_sums(values: Array, groups: Array, count: int) -> Array:
    top = jax.lax.stop_gradient(jnp.maximum(jax.ops.segment_max(values, groups, count), -60))
    return top + jnp.log(jax.ops.segment_sum(jnp.exp(values - top[groups]), groups, count) + 1e-12)


def _coded(sheet: Sheet, known: dict[str, int]) -> Sheet:
    ids = np.array([known.get(token, 0) for token in sheet.rows.tokens], np.int32)
    return Sheet(sheet.rows._replace(tokens=[], words=ids[sheet.rows.words], keys=ids[sheet.rows.keys]), sheet.answers)


def _sizes(sheet: Sheet) -> dict[str, int]:
    rows, answers = sheet
    groups = max(len(answers.form_row), len(answers.fit_odds), answers.choices.max() + 1)
    return {
        "rows": len(rows.start),
        "figures": len(rows.words),
        "links": len(answers.link_form),
        "picks": len(answers.pick_row),
        "groups": groups,
    }


def _planned(sheets: Sequence[Sheet], random: np.random.Generator) -> Iterator[list[Sheet]]:
    group, used = list[Sheet](), Counter[str]()
    for at in random.permutation(len(sheets)):
        sizes = _sizes(sheets[at])
        if any(used[key] + size >= _ROOM[key] for key, size in sizes.items()):
            yield group
            group, used = [], Counter()
        group.append(sheets[at])
        used.update(sizes)
    yield group


def _joined(sheets: Sequence[Sheet], random: np.random.Generator) -> _Batch:
    """The sheets as one of a fixed size, with some tokens left out, as in a memorial or a rule never seen."""
    starts = {key: np.cumsum([0, *(_sizes(sheet)[key] for sheet in sheets)]) for key in _ROOM}
    spare = _ROOM["groups"] - 1

    def joined(part: int, name: str, room: str, counts: str = "") -> Array:
        """`counts` names what its values are indexes of."""
        values = [getattr(sheet[part], name) for sheet in sheets]
        first = values[0]
        whole = np.full(
            (_ROOM[room], *first.shape[1:]),
            spare * (counts == "groups"),
            np.int32 if first.dtype.kind == "i" else np.float32,
        )
        for at, own in enumerate(values):
            shifted = np.where(own < 0, spare * (counts == "groups"), own + starts[counts][at]) if counts else own
            whole[starts[room][at] : starts[room][at] + len(own)] = shifted
        return whole

    words, keys = joined(0, "words", "figures"), joined(0, "keys", "rows")
    keys[:, 0] *= (random.random(keys.max() + 1) > _DROPOUT / 3)[keys[:, 0]]
    rows = Rows(
        [],
        words * (random.random(words.shape) > _DROPOUT),
        joined(0, "shares", "figures"),
        joined(0, "traits", "figures"),
        joined(0, "target", "rows", "figures"),
        joined(0, "source", "rows", "figures"),
        keys,
        joined(0, "facts", "rows"),
        joined(0, "start", "rows"),
    )
    answers = Answers(
        joined(1, "choices", "rows", "groups"), joined(1, "form_row", "groups", "rows"),
        joined(1, "form_question", "groups", "groups"), joined(1, "link_form", "links", "groups"),
        joined(1, "link_choices", "links", "groups"), joined(1, "link_absent", "links", "rows"),
        joined(1, "fit_odds", "groups"),
        joined(1, "fit_question", "groups", "groups"), joined(1, "pick_fit", "picks", "groups"),
        joined(1, "pick_row", "picks", "rows"), joined(1, "may_be_unknown", "groups"),
    )  # fmt: skip
    return _Batch(rows, answers)


def _initial(rows: Rows, tokens: Sequence[str], random: np.random.Generator, start: Stored | None) -> dict[str, Array]:
    shapes = {
        "traits": (rows.traits.shape[1], _WIDTH),
        "facts": (rows.facts.shape[1], _WIDTH),
        "hidden": (_WIDTH, _HIDDEN),
    }
    weights = {key: random.normal(0, shape[0] ** -0.5, shape) for key, shape in shapes.items()}
    weights |= {"tokens": np.zeros((len(tokens), _WIDTH)), "first": np.zeros(_WIDTH), "second": np.zeros(_HIDDEN)}
    weights |= {"out": random.normal(0, 0.05, _HIDDEN), "direct": np.zeros(_WIDTH)}
    if start:
        before = {token: at for at, token in enumerate(start.labels)}
        weights = {**start.weights, "tokens": start.weights["tokens"][[before.get(token, 0) for token in tokens]]}
    return {key: jnp.asarray(value, jnp.float32) for key, value in weights.items()}
