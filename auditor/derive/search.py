"""Shares a witness's prior among its derivations, and works out those that are likely enough to matter."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from heapq import nlargest
from operator import itemgetter
from typing import NamedTuple

from auditor.derive.chance import NEAR, Stated
from auditor.derive.derivation import Derivation, Operand, Source
from auditor.derive.forms import ABSENT, Form, Question, Witness
from auditor.derive.priors import Priors, Shares
from auditor.derive.sums import likely_sums
from auditor.notation.points import compiled

_MOST_OF_A_FORM = 120
_LIKELY, _FAINT, _FAINTEST = 3e-3, 1e-4, 1e-6
"""The least prior that is tried at first; and, where nothing has fitted, the least as a share of `Evidence.unknown`."""
_BEYOND_DOUBT = 300
_FLAT = 0.04
_LEADING, _MOST_FITS = 5, 24


class Fit(NamedTuple):
    derivation: Derivation
    odds: float
    """Against its fitting by chance."""
    form: Form
    chosen: tuple[Operand, ...]

    @property
    def weight(self) -> float:
        return self.derivation.prior * self.odds


@dataclass(frozen=True, slots=True)
class Evidence:
    """What one witness says of one figure."""

    witness: Witness
    unknown: float
    """The prior of the figure's being made in none of the ways that it offers."""
    fits: Sequence[Fit]
    """The weightiest first. Those that miss by a hair are among them."""
    misses: Sequence[Derivation]
    """Those most likely to be what the author meant, if the figure is wrong."""
    astray: float
    """The weight of all that miss, each by its prior and by how near it comes."""
    missed: float
    """Their prior."""
    datum: float = 1.0
    """The prior of the figure's being no result, which is a part of `unknown`."""

    @property
    def weight(self) -> float:
        return sum(fit.weight for fit in self.fits)

    @property
    def confidence(self) -> float:
        """That the figure was made in one of the ways that fit, if it is right."""
        return self.weight / (self.weight + self.unknown)


class _Tried(NamedTuple):
    prior: float
    point: float
    form: Form
    chosen: tuple[Operand, ...]


def evidence_of(question: Question, priors: Priors, stated: Stated, thorough: bool = False) -> Evidence:
    """`thorough` goes on after a likely derivation has fitted, as training needs."""
    unknown = max(priors.unknown, _FAINTEST)
    rounds = (
        (_FAINTEST,) if thorough or question.witness is Witness.FORMULA else (_LIKELY, max(_FAINT * unknown, _FAINTEST))
    )
    for least in (_FAINTEST**2,) if question.witness is Witness.BOUND else rounds:
        fits, misses = _sorted_out(_all_tried(question, priors, least, stated), stated, question.witness)
        if (
            sum(fit.weight for fit in fits) > _BEYOND_DOUBT * unknown
            and sum(fit.derivation.prior for fit in fits) > 0.3
        ):
            break
    weighed = [(each.prior * stated.odds_astray(each.point), each) for each in misses]
    leading = nlargest(_LEADING, weighed, key=lambda pair: pair[0] + 0.05 * pair[1].prior)
    return Evidence(
        witness=question.witness,
        unknown=unknown,
        fits=nlargest(_MOST_FITS, fits, key=lambda fit: fit.weight),
        misses=[
            found
            for _, each in leading
            if (each.prior > _LIKELY or question.witness is Witness.BOUND)
            and (found := each.form.derivation(each.chosen, each.prior))
        ],
        astray=sum(weight for weight, _ in weighed),
        missed=sum(each.prior for each in misses),
        datum=priors.datum,
    )


def with_a_wider_search(evidence: Evidence, question: Question, flat: Priors, stated: Stated) -> Evidence:
    """Gives a small share of the prior to a flatter one, since the network is too sure of what it has not met."""
    fits, _ = _sorted_out(_all_tried(question, flat, _FAINT, stated), stated, question.witness)
    wider = [fit._replace(derivation=replace(fit.derivation, prior=_FLAT * fit.derivation.prior)) for fit in fits]
    return replace(
        evidence,
        unknown=evidence.unknown + _FLAT * flat.unknown,
        fits=nlargest(_MOST_FITS, (*evidence.fits, *wider), key=lambda fit: fit.weight),
    )


def _all_tried(question: Question, priors: Priors, least: float, stated: Stated) -> list[_Tried]:
    likely = ((form, prior) for form, prior in zip(question.forms, priors.forms, strict=True) if prior > least)
    return [each for form, prior in likely for each in _tried(form, prior, priors.shares, least, stated)]


def _tried(form: Form, prior: float, shares: Shares, least: float, stated: Stated) -> Iterator[_Tried]:
    if form.expression is None:
        *terms, (factor,) = (shares[choices] for choices in form.choices)
        margin = 3 * stated.step + NEAR * stated.scale
        for share, chosen in likely_sums(terms, least / prior, stated.range.value, margin):
            yield _Tried(prior * share, sum(each.value.value for each in chosen), form, (*chosen, factor[1]))
        return
    lookups = tuple(form.rule.lookups) if form.rule else ()
    work = compiled(form.expression, (*form.symbols, "", *lookups))
    for own, chosen in _combinations(form, prior, shares, least):
        figures = [operand.at for operand in chosen if operand.at >= 0]
        values = [operand.value.value for operand in chosen]
        if lookups:
            found = form.looked_up(dict(zip(form.symbols, chosen, strict=False)))
            values += [found.get(symbol, ABSENT).value.value for symbol in lookups]
        point = work(values) * chosen[-1].value.value
        if math.isfinite(point) and len(set(figures)) == len(figures):
            yield _Tried(own, point, form, chosen)


def _combinations(form: Form, prior: float, shares: Shares, least: float) -> list[tuple[float, tuple[Operand, ...]]]:
    found: list[tuple[float, tuple[Operand, ...]]] = [(prior, ())]
    for choices in form.choices:
        longer = []
        for own, chosen in found:
            for share, each in shares[choices]:
                if (both := own * share) <= least:
                    break
                longer.append((both, (*chosen, each)))
        found = longer
        if len(found) > _MOST_OF_A_FORM:
            found = nlargest(_MOST_OF_A_FORM, found, key=itemgetter(0))
    return found


def _sorted_out(tried: Sequence[_Tried], stated: Stated, witness: Witness) -> tuple[list[Fit], list[_Tried]]:
    fits, misses = [], []
    for each in tried:
        rule, odds = each.form.rule, 0.0
        derivation = (
            each.form.derivation(each.chosen, each.prior)
            if witness is Witness.BOUND or _may_fit(each, stated)
            else None
        )
        if derivation and witness is Witness.BOUND:
            odds = stated.odds_beyond(
                each.point, rule is None or rule.relation == "at_least", rule.tolerance if rule else 0.03
            )
        elif derivation:
            odds = stated.odds(derivation.result, derivation.slack)
        if derivation and odds:
            fits.append(Fit(derivation, odds, each.form, each.chosen))
        # One that is too wide to fit is no miss either, and one that is off by a hair is both.
        if not (odds if witness is Witness.BOUND else derivation and stated.fits(derivation.result, derivation.slack)):
            misses.append(each)
    return fits, misses


def _may_fit(tried: _Tried, stated: Stated) -> bool:
    """A rough and generous test, since ranges take ten times as long to work out as points."""
    apart = abs(tried.point - stated.range.value) - (stated.range.high - stated.range.low)
    if apart > 0.35 * abs(tried.point):
        return False
    widths = [(each.value.high - each.value.low, abs(each.value.value)) for each in tried.chosen]
    in_a_sum = sum(width for width, _ in widths)
    in_a_product = 3 * abs(tried.point) * sum(width / size for width, size in widths if size)
    tolerance = max(NEAR, tried.form.rule.tolerance if tried.form.rule else 0.0) * stated.scale
    subtracts = "-" in tried.form.key or tried.form.source is Source.FORMULA
    return subtracts or apart <= 1.1 * tolerance + (in_a_product if tried.form.expression else in_a_sum)
