"""The verdict on each figure's value."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from math import isclose

from auditor.decide import thresholds, writeup
from auditor.decide.claims import Claim
from auditor.decide.misprints import misprints
from auditor.decide.weighing import Weighed
from auditor.derive.derivation import Derivation, Source
from auditor.derive.forms import Witness
from auditor.derive.passes import Derivations
from auditor.derive.printed import PrintedFormulas
from auditor.derive.reference import References
from auditor.derive.relations import TOTAL
from auditor.model.check import Check, Missing, Severity, Verdict
from auditor.notation.tree import Symbol

_EXPECTED, _APART, _MOST_ANCESTORS = 0.3, 0.05, 30


@dataclass(frozen=True, slots=True)
class Judgement:
    checks: tuple[Check, ...] = ()
    derivation: Derivation | None = None
    """The right way to work the figure out."""
    claim: Claim | None = None
    """The one that found it wrong."""

    @property
    def is_wrong(self) -> bool:
        return self.claim is not None


@dataclass(frozen=True, slots=True)
class Support:
    derivation: Derivation
    confidence: float


class Verdicts:
    """`claims` holds those on a figure's own value: neither bounds nor conflicts with other figures."""

    def __init__(self, derivations: Derivations, claims: Sequence[Weighed]) -> None:
        self._derived, self._binder, self._memorial = (
            derivations.figures,
            derivations.binder,
            derivations.binder.memorial,
        )
        self._chances: Mapping[Claim, float] = {each.claim: each.probability for each in claims}
        self._claims: dict[int, list[Weighed]] = defaultdict(list)
        for each in claims:
            self._claims[each.claim.target].append(each)

    def of(self, target: int) -> Judgement:
        claims = sorted(self._claims[target], key=lambda each: -each.probability)
        supports = list(self._supports(target))
        mended = [
            each.mended_by[1]
            for each in claims
            if each.mended_by
            and self._chances.get(each.mended_by[0], 0)
            >= max(min(each.probability, thresholds.WARNING), thresholds.DOUBTFUL)
        ]
        if mended and not supports:
            return Judgement((writeup.confirmed(self._memorial, target, mended[0], thresholds.CONFIRMED),), mended[0])
        misprinted = dict(misprints(self._memorial, [each.claim for each in claims], self._backer(target, supports)))
        every, claims = (
            claims,
            [each for each in claims if each.claim not in misprinted and not self._is_inherited(each.claim, supports)],
        )
        is_backed = bool(supports) and bool(claims) and claims[0].probability < thresholds.DOUBTFUL_IF_IT_FITS
        if claims and not (mended or is_backed) and (grade := thresholds.verdict_of(claims[0].probability)):
            return self._with_its_broken_calculation(self._accused(claims[0], grade), claims[0].claim, every)
        if supports:
            return self._confirmed(target, supports, claims[0].probability if claims else 0.0, misprinted.values())
        return self._slightly_off(target) or self._repeated(target) or Judgement(tuple(self._unverifiable(target)))

    def is_a_result(self, target: int) -> bool:
        """Decided without its value, so that a figure which would be confirmed when right is listed when wrong."""
        figure, derived = self._memorial.figures[target], self._derived[target]
        is_a_copy = any(isinstance(each.expression, Symbol) for each in derived.worked)
        return (figure.is_computed and not is_a_copy) or 1 - derived.of(Witness.REFERENCE).datum >= thresholds.RESULT

    def _supports(self, target: int) -> Iterator[Support]:
        """What the author printed comes first, since that is what a reviewer can see."""
        derived, stated, figure = self._derived[target], self._memorial.stated[target], self._memorial.figures[target]
        if figure.is_a_second_printing and (found := self._surely(target, Witness.REPEAT)):
            yield found
        if found := self._surely(target, Witness.FORMULA):
            yield found
        for worked in (each for each in derived.worked if not isinstance(each.expression, Symbol)):
            if stated.fits(worked.result, worked.slack) and not stated.is_too_wide(worked.result):
                weight = worked.prior * max(stated.odds(worked.result, worked.slack), 1)
                if (confidence := weight / (weight + 1 - worked.prior)) >= thresholds.CONFIRMED:
                    yield Support(worked, confidence)
        source = self._binder.learnt.sources.get(target)
        # A year's volume is a day's in another unit, and also a result by its own rule.
        is_a_copy = (
            source is not None
            and not figure.is_a_second_printing
            and not figure.value.amount.unit.endswith(("/mês", "/ano"))
        )
        if self.is_a_result(target) and not is_a_copy and (found := self._surely(target, Witness.REFERENCE)):
            yield found

    def _is_inherited(self, claim: Claim, supports: Sequence[Support]) -> bool:
        """The figure follows from a wrong one, and the claim finds that same mistake by going round it."""
        learnt, stated = self._binder.learnt, self._memorial.stated
        waiting = [at for each in supports for at in each.derivation.inputs]
        ratio, seen = stated[claim.target].range.value / (claim.expected or 1), {claim.target}
        while waiting and len(seen) < _MOST_ANCESTORS:
            if (at := learnt.root(waiting.pop(0))) in seen:
                continue
            seen.add(at)
            wrong = (each.claim for each in self._claims.get(at, ()) if each.probability >= thresholds.WARNING)
            if any(isclose(stated[at].range.value / (each.expected or 1), ratio, rel_tol=_APART / 5) for each in wrong):
                return True
            waiting += learnt.derivations[at].inputs if at in learnt.derivations else ()
        return False

    def _backer(self, target: int, supports: Sequence[Support]) -> Derivation | None:
        """The rule or the printed formula that gives the figure from the inputs that it was expected to take."""
        witnesses = {Source.RULE: Witness.REFERENCE, Source.FORMULA: Witness.FORMULA}
        for derivation in (each.derivation for each in supports if each.derivation.source in witnesses):
            if (
                sum(fit.derivation.prior for fit in self._derived[target].of(witnesses[derivation.source]).fits)
                > _EXPECTED
            ):
                return derivation
        return None

    def _surely(self, target: int, witness: Witness) -> Support | None:
        evidence, stated = self._derived[target].of(witness), self._memorial.stated[target]
        fits = [fit for fit in evidence.fits if stated.fits(fit.derivation.result, fit.derivation.slack)]
        weight = sum(fit.weight for fit in fits)
        # A fit must also outweigh the likelier derivations' having gone wrong.
        confidence = weight / (evidence.weight + evidence.unknown + thresholds.WRONG * evidence.astray)
        if confidence < thresholds.CONFIRMED:
            return None
        by_a_rule = (fit for fit in fits if fit.derivation.rule and fit.weight > 0.05 * fits[0].weight)
        return Support(next(by_a_rule, fits[0]).derivation, confidence)

    def _accused(self, weighed: Weighed, grade: tuple[Verdict, Severity | None]) -> Judgement:
        claim = weighed.claim
        cause = claim.cause.slip.says() if claim.cause else None
        check = writeup.wrong(self._memorial, claim.target, claim.right, cause, weighed.probability, _rule_of(claim))
        if self._is_slight(claim.target, claim.right):
            return Judgement((replace(check, severity=Severity.NOTE),), claim.right)
        if claim.right.rule and claim.right.rule.certainty == "possible":
            grade = Verdict.DOUBTFUL, None
        is_accused = grade[0] is Verdict.DISCREPANCY
        return Judgement((writeup.graded(check, *grade),), *((claim.right, claim) if is_accused else ()))

    def _with_its_broken_calculation(self, judgement: Judgement, held: Claim, claims: Sequence[Weighed]) -> Judgement:
        """Numbers that give neither the printed result nor the right one are a second mistake."""
        for each in (each for each in claims if each.claim.witness is Witness.WORKED):
            is_another = each.claim.right.result.gap(held.right.result) > _APART
            if is_another and (grade := thresholds.verdict_of(each.probability, Severity.WARNING)):
                check = writeup.wrong(self._memorial, each.claim.target, each.claim.right, None, each.probability)
                return replace(
                    judgement, checks=(*judgement.checks, writeup.graded(replace(check, kind="remark"), *grade))
                )
        return judgement

    def _confirmed(
        self, target: int, supports: Sequence[Support], doubt: float, misprinted: Iterable[Check]
    ) -> Judgement:
        shown, ruled = supports[0], next((each for each in supports if each.derivation.rule), None)
        if shown.derivation.source is Source.CELL:
            shown = ruled or shown
        rule = writeup.rule_id(ruled.derivation) if ruled and shown.derivation.source is not Source.REPEAT else ""
        confidence = max(each.confidence for each in supports) * (1 - doubt)
        check = writeup.confirmed(self._memorial, target, shown.derivation, confidence, rule)
        best = shown if shown.derivation.source in (Source.FORMULA, Source.REPEAT) else ruled or shown
        return Judgement((check, *misprinted), best.derivation)

    def _slightly_off(self, target: int) -> Judgement | None:
        derived = self._derived[target]
        sure = [
            each
            for each in (derived.of(Witness.FORMULA), derived.of(Witness.REFERENCE))
            if each.confidence > thresholds.CONFIRMED
        ]
        near = [*derived.worked, *(each.fits[0].derivation for each in sure if self.is_a_result(target))]
        for derivation in (each for each in near if each.prior > 0.3 and self._is_slight(target, each)):
            if not self._memorial.stated[target].fits(derivation.result, derivation.slack):
                check = writeup.wrong(self._memorial, target, derivation, None, derivation.prior)
                return Judgement((replace(check, severity=Severity.NOTE),), derivation)
        return None

    def _is_slight(self, target: int, right: Derivation) -> bool:
        """A metre in a level of 250 m is under 0,5% and still a metre."""
        stated = self._memorial.stated[target]
        gap = right.result.gap(stated.range)
        distance = gap * max(abs(right.result.value), abs(stated.range.value))
        return gap < thresholds.NOTE_BELOW and not (right.only_adds and distance > max(0.2, 2 * stated.step))

    def _repeated(self, target: int) -> Judgement | None:
        memorial, learnt = self._memorial, self._binder.learnt
        support = self._surely(target, Witness.REPEAT)
        source = support.derivation.inputs[0] if support else learnt.sources.get(target)
        figure = memorial.figures[target]
        if source is None or figure.formulas or (target not in learnt.sources and self._is_rather_its_own(target)):
            return None
        origin = memorial.figures[source]
        if support and self._is_converted(target, source) and self._is_expected_to_repeat(target):
            return Judgement((writeup.confirmed(memorial, target, support.derivation, support.confidence),))
        is_worth_saying = self._is_worth_comparing(target, source)
        return Judgement((writeup.repeated(figure, origin, support.confidence if support else 1.0),) * is_worth_saying)

    def _is_converted(self, target: int, source: int) -> bool:
        own, theirs = (self._memorial.figures[at].value.unit for at in (target, source))
        return own is not None and theirs is not None and own.scale != theirs.scale

    def _is_expected_to_repeat(self, target: int) -> bool:
        return 1 - self._derived[target].of(Witness.REPEAT).unknown >= thresholds.REPEAT

    def _is_worth_comparing(self, target: int, source: int) -> bool:
        """A datum that is merely said again has no check."""
        root = self._binder.learnt.root(source)
        is_of_a_result = root in self._binder.learnt.derivations or (
            self.is_a_result(root) and self._memorial.role(root, "computed") > 0.3
        )
        return is_of_a_result or self._memorial.figures[target].section.summary or self._is_converted(target, source)

    def _is_rather_its_own(self, target: int) -> bool:
        return self.is_a_result(target) and self._memorial.role(target, "computed") > 0.5

    def _unverifiable(self, target: int) -> Iterator[Check]:
        figure, derived = self._memorial.figures[target], self._derived[target]
        if (figure.formulas and not all(each.rebuilt for each in figure.formulas)) or (
            figure.scrambled and figure.formulas
        ):
            unbound = PrintedFormulas(self._binder, target, derived.worked).unbound()
            yield writeup.unverifiable(figure, "arithmetic.formula", [Missing(symbol, symbol) for symbol in unbound])
        elif self.is_a_result(target) and not figure.foreign:
            yield self._for_want_of_inputs(target)
        elif figure.is_a_second_printing or (
            self._is_expected_to_repeat(target)
            and not derived.of(Witness.REPEAT).fits
            and any(self._is_worth_comparing(target, each.inputs[0]) for each in derived.of(Witness.REPEAT).misses[:2])
        ):
            yield writeup.unverifiable(figure, writeup.CONVERSION if figure.is_a_second_printing else writeup.REPEATED)

    def _for_want_of_inputs(self, target: int) -> Check:
        figure = self._memorial.figures[target]
        rules = (
            self._memorial.catalogue.rules_for(figure.quantity, narrower=False)
            if figure.quantity and figure.surely_named
            else []
        )
        rule = next((each for each in rules if each.relation == "equals" and each.certainty != "possible"), None)
        if rule is None:
            return writeup.unverifiable(figure, writeup.INFERRED)
        missing = References(self._binder, target).missing(rule)
        return writeup.unverifiable(figure, rule.id, [Missing(each.id, each.title, each.unit.name) for each in missing])


def _rule_of(claim: Claim) -> str:
    """For what no rule of rules/ says, the kind of check that found it."""
    kind = claim.cause.slip.kind if claim.cause else ""
    if claim.witness is Witness.DECLARED:
        return "arithmetic.announced" if kind == "announced" else "arithmetic.declared"
    if claim.right.source is Source.FORMULA and kind in ("literal", "rival", "habit"):
        return "arithmetic.declared"
    if claim.right.source is not Source.RELATION:
        return ""
    if kind == "label":
        return "arithmetic.units"
    return (
        "arithmetic.total"
        if claim.right.key in ("sum", TOTAL)
        else "arithmetic.announced"
        if kind in ("literal", "constant")
        else ""
    )
