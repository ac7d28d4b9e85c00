"""Collects what the stages made of one figure, for `auditor figures --explain`."""

from collections.abc import Iterator
from dataclasses import replace

from auditor.decide import writeup
from auditor.derive.derivation import Derivation
from auditor.derive.forms import Witness
from auditor.derive.memorial import Memorial
from auditor.derive.search import Evidence
from auditor.derive.texts import substitution_text
from auditor.judging.judge import Judged
from auditor.model.trace import Attempt, Testimony

_MOST = 3
"""Of the derivations that fit, and again of those that miss."""


def testimonies(judged: Judged, figure_id: str) -> Iterator[Testimony]:
    """On each printing of the figure."""
    memorial = judged.derivations.binder.memorial
    first = next(at for at, figure in enumerate(memorial.figures) if figure.id == figure_id)
    for target in (at for at, each in enumerate(memorial.first) if each == first):
        derived, stated = judged.derivations.figures[target], memorial.stated[target]
        for worked in derived.worked:
            odds = stated.odds(worked.result, worked.slack)
            attempt, weight = _attempt(memorial, target, worked, odds), worked.prior * odds
            found = Testimony(Witness.WORKED, (attempt,), 1 - worked.prior, weight / (weight + 1 - worked.prior or 1))
            yield _with_its_case(found, judged, target, worked)
        for evidence in derived.evidence:
            fits = [_attempt(memorial, target, each.derivation, each.odds) for each in evidence.fits[:_MOST]]
            misses = [_attempt(memorial, target, each, 0.0) for each in evidence.misses[:_MOST]]
            found = Testimony(evidence.witness, (*fits, *misses), evidence.unknown, evidence.confidence)
            yield _with_its_case(found, judged, target, evidence)
        for claim in (
            each.claim
            for each in judged.claims
            if each.claim.target == target and each.claim.witness is Witness.DECLARED
        ):
            found = Testimony(
                claim.witness, (_attempt(memorial, target, claim.right, 0.0),), claim.evidence.unknown, 0.0
            )
            yield _with_its_case(found, judged, target, claim.evidence)


def _attempt(memorial: Memorial, target: int, derivation: Derivation, odds: float) -> Attempt:
    result = writeup.expected_amount(memorial.figures[target].value, derivation.result.value)
    inputs = tuple(writeup.input_of(memorial.figures[at]) for at in derivation.inputs)
    return Attempt(writeup.rule_id(derivation), substitution_text(derivation), result, inputs, derivation.prior, odds)


def _with_its_case(found: Testimony, judged: Judged, target: int, basis: Evidence | Derivation) -> Testimony:
    weighed = next((each for each in judged.claims if basis is each.claim.evidence or basis is each.claim.right), None)
    if weighed is None:
        return found
    claim, value = weighed.claim, judged.derivations.binder.memorial.figures[target].value
    expected, cause = writeup.expected_amount(value, claim.expected), claim.cause.slip.says() if claim.cause else None
    return replace(found, fault=weighed.probability, expected=expected, cause=cause)
