"""A claim is one witness's case against one figure: what it should be, and what may have gone wrong."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from auditor.causes.explaining import Cause, causes_of
from auditor.causes.figures import declared_otherwise, situation_of
from auditor.causes.slips import ASTRAY, Slip
from auditor.derive.declared import stand_ins
from auditor.derive.derivation import Derivation, Source
from auditor.derive.forms import Witness
from auditor.derive.passes import Derivations
from auditor.derive.search import Evidence
from auditor.notation.tree import Symbol

_WORTH_A_CLAIM = 0.03
"""The least prior of the derivations that miss."""
_TELLING = 30
_SETTLED = 0.8
"""From this prior of the derivations that fit, the witness has no case."""


@dataclass(frozen=True, slots=True, eq=False)
class Claim:
    target: int
    evidence: Evidence
    right: Derivation
    cause: Cause | None
    explained: float
    """The weight of all the slips that fit, each by the prior of its derivation."""

    @property
    def witness(self) -> Witness:
        return self.evidence.witness

    @property
    def expected(self) -> float:
        return self.right.result.value


def claims_of(derivations: Derivations) -> list[Claim]:
    claims = list[Claim]()
    for target in range(len(derivations.figures)):
        with derivations.failures.on(target):
            claims += (each for each in _against(derivations, target) if not _rounds_a_constant(derivations, each))
    return claims


def _rounds_a_constant(derivations: Derivations, claim: Claim) -> bool:
    """Taking g as 10 is no fault, even where the memorial declares 9,81."""
    slip = claim.cause.slip if claim.cause else None
    quantity = derivations.binder.memorial.figures[slip.wronged].quantity if slip and slip.wronged >= 0 else None
    used = [round(each.value.value, 9) for each in slip.operands.values()] if slip else []
    return quantity is not None and "constant" in quantity.traits and any(each in quantity.usual for each in used)


def _against(derivations: Derivations, target: int) -> Iterator[Claim]:
    derived, stated = derivations.figures[target], derivations.binder.memorial.stated[target]
    broken = [
        each
        for each in derived.worked
        if each.source is Source.SUBSTITUTION and not stated.fits(each.result, each.slack)
    ]
    for each in broken[-1:]:
        astray = each.prior * stated.odds_astray(each.result.value)
        yield _claim(derivations, target, Evidence(Witness.WORKED, 1 - each.prior, (), (each,), astray, each.prior))
    yield from _against_the_text(derivations, target)
    for evidence in derived.evidence:
        fitting = sum(
            fit.derivation.prior for fit in evidence.fits if _truly_fits(derivations, target, evidence, fit.derivation)
        )
        is_copied = evidence.witness is not Witness.REPEAT and _is_a_copy(derivations, target)
        is_open = fitting < _SETTLED and not is_copied and not _fits_in_other_units(evidence)
        if evidence.misses and evidence.missed > _WORTH_A_CLAIM and is_open:
            yield _claim(derivations, target, evidence)


def _against_the_text(derivations: Derivations, target: int) -> Iterator[Claim]:
    """The figure follows from its own calculation, and that may not use what the text declares."""
    derived, memorial = derivations.figures[target], derivations.binder.memorial
    stated, printed = memorial.stated[target], derived.of(Witness.FORMULA)
    own = [*(each.derivation for each in printed.fits[:1]), *derived.worked]
    own = [each for each in own if stated.fits(each.result, each.slack) and not isinstance(each.expression, Symbol)]
    found = [(each, one) for one in own for each in stand_ins(derivations.binder, target, one)]
    found = [pair for pair in found if not stated.fits(pair[0].right.result, pair[0].right.slack)]
    if found:
        best, wrong = max(found, key=lambda pair: pair[0].right.prior)
        right, at = best.right, best.right.operands[best.symbol].at
        says = partial(declared_otherwise, memorial.figures[at], best.used.value.value, best.is_a_share)
        slip = Slip(
            "announced" if best.is_a_share else "literal", 1.0, says, None, {best.symbol: best.used}, wronged=at
        )
        astray = right.prior * stated.odds_astray(right.result.value)
        evidence = Evidence(Witness.DECLARED, 1 - right.prior, (), (right,), astray, right.prior)
        yield Claim(target, evidence, right, Cause(slip, right, wrong, 1.0), right.prior)


def _fits_in_other_units(evidence: Evidence) -> bool:
    """A printed formula seldom says in which units it takes its symbols, or where its denominator ends."""
    if evidence.witness is not Witness.FORMULA or not evidence.misses or evidence.confidence < _SETTLED:
        return False
    likeliest = max(evidence.misses, key=lambda each: each.prior)
    return any(set(fit.derivation.inputs) == set(likeliest.inputs) and fit.odds > _TELLING for fit in evidence.fits)


def _is_a_copy(derivations: Derivations, target: int) -> bool:
    """What is wrong with it is held against its source."""
    figure, source = derivations.binder.memorial.figures[target], derivations.binder.learnt.root(target)
    prior = sum(fit.derivation.prior for fit in derivations.figures[target].of(Witness.REPEAT).fits)
    return source != target and prior > 0.5 and not figure.formulas and (source < target or figure.section.summary)


def _truly_fits(derivations: Derivations, target: int, evidence: Evidence, derivation: Derivation) -> bool:
    return evidence.witness is Witness.BOUND or derivations.binder.memorial.stated[target].fits(
        derivation.result, derivation.slack
    )


def _claim(derivations: Derivations, target: int, evidence: Evidence) -> Claim:
    """Of the derivations that miss, the right one is that which best accounts for the figure by going wrong."""
    binder, worked = derivations.binder, derivations.figures[target].worked
    stated = binder.memorial.stated[target]
    own = [each for each in worked if not isinstance(each.expression, Symbol)]
    causes: Sequence[list[Cause]] = [
        []
        if evidence.witness is Witness.BOUND or each.prior < _WORTH_A_CLAIM / 2
        else causes_of(situation_of(binder, target, each, own), stated)
        for each in evidence.misses
    ]
    explained = [
        each.prior * sum(cause.odds for cause in found) for each, found in zip(evidence.misses, causes, strict=True)
    ]
    astray = [each.prior * ASTRAY * stated.odds_astray(each.result.value) for each in evidence.misses]
    best = max(range(len(causes)), key=lambda at: explained[at] + astray[at])
    cause = causes[best][0] if explained[best] > astray[best] else None
    return Claim(target, evidence, evidence.misses[best], cause, sum(explained))
