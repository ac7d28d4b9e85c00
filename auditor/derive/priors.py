"""Turns the network's scores into probabilities. A derivation's score is its form's plus those of its choices."""

import math
from collections.abc import Mapping, Sequence
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from auditor.derive.derivation import Operand
from auditor.derive.features import Layout
from auditor.derive.forms import Choices, Form, Question
from auditor.names.features import Array

Shares = Mapping[Choices, Sequence[tuple[float, Operand]]]
"""The probability of each operand among its choices, the likeliest first. A term of a sum keeps its order."""


class Priors(NamedTuple):
    forms: Sequence[float]
    """Multiplied by the shares of some choices, each gives the prior of that derivation."""
    shares: Shares
    unknown: float
    """That the figure is a datum, or was worked out in some other way."""
    datum: float
    """The first of those two."""


def weights_of(scores: Array) -> list[float]:
    weights: list[float] = np.exp(np.clip(scores, -30, 30).astype(float)).tolist()
    return weights


def priors_of(question: Question, weights: Sequence[float], layout: Layout) -> Priors:
    """They add up to one. `weights` holds one for each row of the layout."""
    totals, shares = {}, {}
    for choices in dict.fromkeys(each for form in question.forms for each in form.choices):
        own = weights[slice(*layout.spans[choices])]
        totals[choices] = total = sum(own)
        shares[choices] = [(weight / total, each) for weight, each in zip(own, choices.operands, strict=True)]
        if choices.key != "term":
            shares[choices].sort(key=itemgetter(0), reverse=True)
    first = layout.starts[question.forms[0]]
    forms = [
        weights[row] * math.prod([totals[each] for each in form.choices])
        for row, form in enumerate(question.forms, first)
    ]
    datum = 0.0 if question.forms[-1].choices else forms.pop()
    whole = (
        1
        + datum
        + sum(weight * _valid_share(form, shares) for weight, form in zip(forms, question.forms, strict=False))
    )
    return Priors(
        [*(weight / whole for weight in forms), *[0.0] * bool(datum)], shares, (1 + datum) / whole, datum / whole
    )


def _valid_share(form: Form, shares: Shares) -> float:
    """A sum of fewer than two terms is none."""
    if form.expression is not None:
        return 1.0
    absent = [shares[each][0][0] for each in form.choices[:-1]]
    return max(1 - math.prod(absent) * (1 + sum(1 / each - 1 for each in absent)), 1e-4)
