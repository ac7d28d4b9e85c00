"""Sizes against what the memorial itself requires, and figures against the profile's limits."""

from collections.abc import Iterator
from dataclasses import replace
from math import inf

from auditor.decide import thresholds, writeup
from auditor.decide.weighing import Weighed
from auditor.derive.binder import Binder
from auditor.derive.derivation import Derivation
from auditor.derive.memorial import Memorial
from auditor.derive.search import Evidence
from auditor.model.check import Check, Severity, Verdict
from auditor.model.message import Message, Text

ADOPTED = "consistency.adopted"
_LIKELY = 0.5


def check_bound(binder: Binder, target: int, evidence: Evidence, claim: Weighed | None) -> Iterator[Check]:
    """`evidence` is that of one rule, and `claim` its case against the figure."""
    memorial = binder.memorial
    if limit := _of_the_profile(evidence):
        confidence = _is_of_the_design(binder, target, limit)
        if grade := thresholds.verdict_of(confidence * (confidence > thresholds.WARNING), _severity(limit)):
            yield writeup.graded(_written_up(memorial, target, limit, confidence, holds=False), *grade)
    elif claim and (grade := thresholds.verdict_of(claim.probability, _severity(claim.claim.right))):
        yield writeup.graded(_written_up(memorial, target, claim.claim.right, claim.probability, holds=False), *grade)
    elif evidence.fits and (met := evidence.fits[0]).derivation.inputs:
        named = min(met.form.likeness, *(each.likeness for each in met.chosen)) if met.derivation.rule else 0.0
        if met.derivation.prior > _LIKELY / 2 or named > thresholds.CONFIRMED:
            yield _written_up(memorial, target, met.derivation, max(evidence.confidence, named), holds=True)


def _of_the_profile(evidence: Evidence) -> Derivation | None:
    """The profile's limit that the figure is beyond, unless the memorial sets its own."""
    limit = evidence.misses[0] if evidence.misses else None
    is_its_only = (
        limit is not None
        and not limit.inputs
        and not any(not fit.derivation.inputs or fit.derivation.prior > 0.2 for fit in evidence.fits)
    )
    return limit if is_its_only else None


def _is_of_the_design(binder: Binder, target: int, limit: Derivation) -> float:
    """The probability that the figure is what the limit is on, and neither a quoted limit nor of existing works."""
    memorial = binder.memorial
    named = sum(binder.names[target].get(each, 0.0) for each in (limit.rule.result.groups[0] if limit.rule else ()))
    is_derived = target in binder.learnt.derivations
    is_aside = memorial.figures[target].aside or memorial.figures[target].in_table or target in binder.learnt.sources
    if is_aside:
        return 0.0
    return named if is_derived else named * (1 - memorial.role(target, "limit", "existing"))


def _severity(bound: Derivation) -> Severity:
    return bound.rule.severity if bound.rule else Severity.WARNING


def _written_up(memorial: Memorial, target: int, bound: Derivation, confidence: float, holds: bool) -> Check:
    figure, rule = memorial.figures[target], bound.rule
    least = rule is None or rule.relation == "at_least"
    arguments: dict[str, Text | str] = {
        "name": figure.name,
        "stated": figure.value.amount,
        "bound": writeup.expected_amount(figure.value, bound.result.value),
    }
    if rule is None and not holds:
        message = Message(
            "{name} is {stated}, under the {bound} worked out at {place}.",
            place=memorial.figures[bound.inputs[0]].value.at,
            **arguments,
        )
    elif holds:
        message = Message(
            "{name}, {stated}, is within the bound of {bound} ({basis}).", basis=_basis(memorial, bound), **arguments
        )
    elif least:
        message = Message(
            "{name} is {stated}, under the {bound} required ({basis}).", basis=_basis(memorial, bound), **arguments
        )
    else:
        message = Message(
            "{name} is {stated}, over the {bound} allowed ({basis}).", basis=_basis(memorial, bound), **arguments
        )
    check = writeup.check_on(
        figure,
        rule.id if rule else ADOPTED,
        Verdict.CONFIRMED if holds else Verdict.DISCREPANCY,
        message,
        confidence,
        "limit",
    )
    allowed = (bound.result.value, inf) if least else (-inf, bound.result.value)
    check = replace(writeup.with_derivation(check, memorial, target, bound), accepted=None if holds else allowed)
    return check if bound.inputs and rule else replace(check, formula=None, substitution=None)


def _basis(memorial: Memorial, bound: Derivation) -> Text | str:
    if bound.rule is None:
        return memorial.figures[bound.inputs[0]].name
    profiles = memorial.catalogue.profiles.values()
    varies = not bound.inputs and any(
        len({each.limits.get(limit) for each in profiles}) > 1 for limit in bound.operands
    )
    return (
        Message("{rule}; profile: {profile}", rule=bound.rule.title, profile=memorial.profile.title)
        if varies
        else bound.rule.title
    )
