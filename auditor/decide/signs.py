"""The named signs from which the probability of a claim is learned."""

import math
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from auditor.causes.slips import ASTRAY, SHARES
from auditor.decide.claims import Claim
from auditor.decide.floors import two_values
from auditor.decide.sizes import signs_of_sizes
from auditor.derive.derivation import Derivation, Source
from auditor.derive.forms import Witness
from auditor.derive.memorial import around
from auditor.derive.passes import Derivations
from auditor.derive.relations import TOTAL
from auditor.derive.repeats import conversion
from auditor.derive.search import Evidence
from auditor.model.audit import ROLES
from auditor.model.message import Message
from auditor.notation.tree import Symbol

FAULT_RATE = 0.05
"""The share of results that are wrong, before anything is known of them."""
_NEIGHBOURS = 4
_LOOKED_AROUND = 150
_OFTEN_PARTS = 6
_SAME = 0.01
_STRONG = -2.0
"""In the logarithms of `odds_of`."""


class Signs:
    def __init__(self, derivations: Derivations, claims: Sequence[Claim]) -> None:
        self._derived, self._binder = derivations.figures, derivations.binder
        self._memorial, self._learnt = derivations.binder.memorial, derivations.binder.learnt
        self._claims: dict[int, list[Claim]] = defaultdict(list)
        self._by_key: dict[str, list[Claim]] = defaultdict(list)
        for claim in claims:
            self._claims[claim.target].append(claim)
            self._by_key[claim.right.key].append(claim)
        self._pressed = {
            each.target for each in claims if each.evidence.missed > 0.3 and each.evidence.confidence < 0.9
        }
        self._strong = Counter(
            (each.witness, self._memorial.figures[each.target].quantity) for each in claims if odds_of(each) > _STRONG
        )
        self._suspects = {each.target for each in claims if each.witness is not Witness.BOUND and odds_of(each) > 0}
        self._by_value: dict[float, list[int]] = defaultdict(list)
        for at, figure in enumerate(self._memorial.figures):
            self._by_value[figure.value.number.value].append(at)
        self._copies = Counter(self._learnt.sources.values())
        self.mended_by = {claim: found for claim in claims if (found := self._mended_by(claim))}
        """The claims that fall once an input takes the value that another claim expects of it."""
        self._upheld: dict[Claim, float] = defaultdict(float)
        for claim, (origin, derivation) in self.mended_by.items():
            odds = self._memorial.stated[claim.target].odds(derivation.result, derivation.slack)
            self._upheld[origin] += derivation.prior * odds
        expected = {at: each.of(Witness.REFERENCE) for at, each in enumerate(self._derived)}
        self._record = [(at, each.confidence > 0.9) for at, each in expected.items() if each.unknown < 0.2]
        """Whether each figure that the prior was sure of did follow."""
        self._followed = sum(follows for _, follows in self._record)

    def of(self, claim: Claim) -> dict[str, float]:
        return {
            **self._of_the_witness(claim),
            **self._of_the_others(claim),
            **self._of_the_figure(claim),
            **self._of_the_inputs(claim),
            **self._of_the_other_side(claim),
            **self._of_the_memorial(claim),
            **self._of_its_printings(claim),
            **self._of_the_other_claims(claim),
            **signs_of_sizes(self._binder, claim),
        }

    def _of_the_witness(self, claim: Claim) -> dict[str, float]:
        evidence, right, cause = claim.evidence, claim.right, claim.cause
        certainty = right.rule.certainty if right.rule else ""
        fit = evidence.fits[0].derivation if evidence.fits else None
        return {
            "odds": odds_of(claim),
            **{f"by {witness}": claim.witness is witness for witness in Witness},
            "prior missed": _log(evidence.missed),
            "prior of the right one": _log(right.prior),
            "prior of the right value": _log(
                sum(each.prior for each in evidence.misses if each.result.gap(right.result) < _SAME)
            ),
            "what fits takes a suspect": fit is not None
            and any(self._learnt.root(at) in self._suspects for at in fit.inputs),
            "the right one takes a suspect": any(self._learnt.root(at) in self._suspects for at in right.inputs),
            "prior of the unknown": _log(evidence.unknown),
            "prior that fits": _log(sum(each.derivation.prior for each in evidence.fits)),
            "weight that fits": _log(evidence.weight),
            "a relation fits": fit is not None and fit.source is Source.RELATION,
            "its own form fits": fit is not None and fit.key == right.key,
            "named for what fits": max(
                (each.form.likeness * (each.derivation.rule is not None) for each in evidence.fits[:3]), default=0.0
            ),
            "what fits assumes": fit is not None
            and any(each.way.startswith("usual") for each in fit.operands.values()),
            "what fits takes fewer inputs": fit is not None and set(fit.inputs) < set(right.inputs),
            "likeness of what fits": min((each.likeness for each in fit.operands.values()), default=1.0)
            if fit
            else 0.0,
            "prior of its likeliest miss": max(each.prior for each in evidence.misses),
            "odds of what fits": _log(evidence.fits[0].odds if evidence.fits else 0.0),
            "weight astray": _log(evidence.astray),
            "weight of slips": _log(claim.explained),
            "odds of the slip": _log(cause.odds if cause else 0.0),
            **{f"slip: {kind}": cause is not None and cause.slip.kind == kind for kind in (*SHARES, "announced")},
            "law": certainty == "law",
            "possible": certainty == "possible",
            "relation": right.source is Source.RELATION,
            "sum": right.only_adds,
            "a whole list": right.key == TOTAL,
            "in total": right.rule is not None and right.rule.in_total,
        }

    def _of_the_others(self, claim: Claim) -> dict[str, float]:
        derived, stated = self._derived[claim.target], self._memorial.stated[claim.target]
        others = {each: derived.of(each) for each in (Witness.REFERENCE, Witness.FORMULA) if each is not claim.witness}
        repeat = derived.of(Witness.REPEAT)
        copies = [fit for fit in repeat.fits if self._is_its_origin(claim.target, fit.derivation.inputs[0])]
        worked = [each for each in derived.worked if not isinstance(each.expression, Symbol)]
        agreeing = [
            each
            for each in self._claims[claim.target]
            if each is not claim and each.right.result.gap(claim.right.result) < 0.01
        ]
        return {
            **{f"{each} fits": _support(others.get(each)) for each in (Witness.REFERENCE, Witness.FORMULA)},
            **{
                f"prior by which {each} fits": _fitting(others.get(each))
                for each in (Witness.REFERENCE, Witness.FORMULA)
            },
            "repeats an earlier one": _log(sum(fit.weight for fit in copies) / repeat.unknown),
            "prior of that repeat": sum(fit.derivation.prior for fit in copies),
            "points to a cell": len(worked) < len(derived.worked),
            "its own numbers give it": any(stated.fits(each.result, each.slack) for each in worked),
            "has a printed formula": any(not each.is_numeric for each in self._memorial.figures[claim.target].formulas),
            "another witness agrees": max((each.right.prior for each in agreeing), default=0.0),
        }

    def _of_the_figure(self, claim: Claim) -> dict[str, float]:
        memorial, target = self._memorial, claim.target
        figure, stated = memorial.figures[target], memorial.stated[target].range.value
        apart = math.log(stated / claim.expected) if stated * claim.expected > 0 else 5.0
        return {
            "how far": math.log(min(abs(apart), 10) + 0.003),
            "too large": apart > 0,
            "in steps": math.log1p(min(abs(stated - claim.expected) / memorial.stated[target].step, 1e4)),
            "digits": min(figure.value.number.digits, 5),
            "looks chosen": figure.value.number.looks_chosen,
            **{role: memorial.role(target, role) for role in ROLES},
            "named": max(memorial.names[target].values(), default=0.0),
            "named for the rule": sum(
                memorial.names[target].get(each, 0.0) for each in claim.right.rule.result.groups[0]
            )
            if claim.right.rule
            else 0.0,
            "general": memorial.trait(target, "general"),
            "chosen": memorial.trait(target, "chosen"),
            "in prose": figure.in_prose,
            "aside": figure.aside,
            "in a summary": figure.section.summary,
            "unclaimed": figure.unclaimed,
            "second printing": memorial.first[target] != target,
            "foreign": figure.foreign,
            "is used by what is wrong": any(
                target in each.right.inputs
                for at in self._pressed
                if 0 < at - target < _LOOKED_AROUND
                for each in self._claims[at]
            ),
            "is used": bool(self._learnt.users.get(target)),
            "is used by its name": max(
                (
                    each.likeness
                    for user in self._learnt.users.get(target, ())
                    if self._learnt.derivations[user].rule
                    for each in self._learnt.derivations[user].operands.values()
                    if self._learnt.root(each.at) == target
                ),
                default=0.0,
            ),
            "named in words": figure.named_in_words,
            "other words": min(len(figure.qualifiers), 6),
            "no unit": figure.value.unit is None,
            "numbers in its line": math.log(
                sum(
                    memorial.figures[at].row == figure.row
                    for at in around(range(len(memorial.figures)), target, 10, 10)
                )
            ),
            "a datum": self._derived[target].of(Witness.REFERENCE).datum,
            "copies": min(self._copies[self._learnt.root(target)], 3),
        }

    def _of_the_inputs(self, claim: Claim) -> dict[str, float]:
        memorial, learnt, right = self._memorial, self._learnt, claim.right
        figure, inputs = memorial.figures[claim.target], right.inputs
        others = [memorial.figures[at] for at in inputs]
        unused = [not (learnt.users.get(learnt.root(at), frozenset()) - {claim.target}) for at in inputs]
        wronged = claim.cause.slip.wronged if claim.cause else -1
        taken = [each.at for each in claim.cause.slip.operands.values() if each.at >= 0] if claim.cause else []
        own = {learnt.root(at) for each in self._derived[claim.target].worked for at in each.inputs}
        return {
            "inputs": len(inputs),
            "least likeness": min((each.likeness for each in right.operands.values()), default=1.0),
            "assumes": any(each.remark and not each.way.startswith("constant") for each in right.operands.values()),
            "inputs unused": sum(unused) / max(len(inputs), 1),
            "inputs derived": sum(learnt.root(at) in learnt.derivations for at in inputs) / max(len(inputs), 1),
            "inputs in its calculation": sum(learnt.root(at) in own for at in inputs) / max(len(inputs), 1),
            "nearest input": math.log1p(min((abs(claim.target - at) for at in inputs), default=0)),
            "inputs of other parts": any(
                figure.owner and each.owner and figure.owner.is_apart_from(each.owner) for each in others
            ),
            "wronged input unused": wronged in inputs and unused[inputs.index(wronged)],
            "wronged input is a result": wronged >= 0 and learnt.root(wronged) in learnt.derivations,
            "a result is left unused": any(
                left and learnt.root(at) in learnt.derivations for at, left in zip(inputs, unused, strict=True)
            ),
            "taken from another part": any(
                figure.owner and (owner := memorial.figures[at].owner) and figure.owner.is_apart_from(owner)
                for at in taken
            ),
            "two values of one datum": two_values(self._binder, claim) is not None,
            "taken one is used": any(learnt.users.get(learnt.root(at), frozenset()) - {claim.target} for at in taken),
            "other values of its name": min(len(self._other_values(claim.target)), _OFTEN_PARTS),
        }

    def _of_the_other_side(self, claim: Claim) -> dict[str, float]:
        """Of the figure that it should repeat or cover; else of its least surely named input."""
        memorial, learnt, inputs = (
            self._memorial,
            self._learnt,
            [each for each in claim.right.operands.values() if each.at >= 0],
        )
        at = min(inputs, key=lambda each: each.likeness).at if inputs else claim.target
        figure, other = memorial.figures[claim.target], memorial.figures[at]
        return {
            **{f"other side {role}": memorial.role(at, role) for role in ROLES},
            "other side in prose": other.in_prose,
            "other side aside": other.aside or other.unclaimed,
            "other side named in words": other.named_in_words,
            "other side in its section": other.section is figure.section,
            "other side later": at > claim.target,
            "same label": bool(figure.label) and figure.label == other.label,
            "same symbol": bool(figure.symbol) and figure.symbol == other.symbol,
            "other side's copies": min(self._copies[learnt.root(at)], 3),
            "other side's other values": min(len(self._other_values(at)), _OFTEN_PARTS),
        }

    def _of_the_memorial(self, claim: Claim) -> dict[str, float]:
        at = bisect_left(self._record, (claim.target, False))
        near = [
            follows
            for each, follows in self._record[max(at - _NEIGHBOURS, 0) : at + _NEIGHBOURS + 1]
            if each != claim.target
        ]
        mended = self.mended_by.get(claim)
        return {
            "memorial follows": (self._followed + 1) / (len(self._record) + 1.5),
            "neighbours follow": (sum(near) + 0.7) / (len(near) + 1),
            "size of the calculation": math.log1p(self._followed),
            "later ones take the right value": _log(self._upheld[claim]),
            "follows from a mended input": odds_of(mended[0]) + 12 if mended else 0.0,
            "another figure has that value": any(self._holds(claim, each) for each in self._derived_near(claim.target)),
            "twins miss that way": min(
                sum(self._misses_alike(claim, each) for each in self._by_key[claim.right.key]), 3
            ),
            "claims nearby": math.log1p(sum(at in self._pressed for at in range(claim.target - 10, claim.target + 11))),
            "size of the memorial": math.log(len(self._derived)),
            "twins follow that way": sum(self._is_a_twin(claim, each) for each in self._derived_near(claim.target)) > 0,
        }

    def _of_its_printings(self, claim: Claim) -> dict[str, float]:
        """A value that was left over from another project stands nowhere else."""
        memorial, learnt, target = self._memorial, self._learnt, claim.target
        figures, other = memorial.figures, claim.right.inputs[0] if claim.right.inputs else target
        near = [
            at
            for at in around(range(len(figures)), target, _NEIGHBOURS, _NEIGHBOURS)
            if memorial.first[at] != memorial.first[target]
        ]
        sources = [learnt.sources[at] for at in near if at in learnt.sources]
        equal = [
            at
            for at in self._by_value[figures[target].value.number.value]
            if memorial.first[at] != memorial.first[target]
        ]
        theirs = [at for at in self._by_value[figures[other].value.number.value] if at != other]
        return {
            "neighbours repeat": len(sources) / max(len(near), 1),
            "neighbours repeat the other side's section": sum(
                figures[at].section is figures[other].section for at in sources
            )
            / max(len(sources), 1),
            "its value stands earlier": any(
                at < target and memorial.units[at] == memorial.units[target] for at in equal
            ),
            "its value stands later": any(at > target and memorial.units[at] == memorial.units[target] for at in equal),
            "other side's value stands beside it": any(abs(at - target) <= 2 * _NEIGHBOURS for at in theirs),
            "other side is used": bool(learnt.users.get(learnt.root(other), frozenset()) - {target}),
            "other side is a result": learnt.root(other) in learnt.derivations,
            "in a table": figures[target].in_table,
            "same unit": figures[target].value.unit == figures[other].value.unit,
        }

    def _of_the_other_claims(self, claim: Claim) -> dict[str, float]:
        """Where many claims are strong, the reading is more likely at fault than the author."""
        is_strong = odds_of(claim) > _STRONG
        alike = self._strong[claim.witness, self._memorial.figures[claim.target].quantity] - is_strong
        return {
            "strong claims a result": (self._strong.total() - is_strong) / (self._followed + 10),
            "strong claims of its kind": math.log1p(alike),
            "strong claims": math.log1p(self._strong.total() - is_strong),
        }

    def _derived_near(self, target: int) -> Iterator[int]:
        window = range(max(target - _LOOKED_AROUND, 0), min(target + _LOOKED_AROUND, len(self._derived)))
        return (
            at
            for at in window
            if at in self._learnt.derivations and self._memorial.first[at] != self._memorial.first[target]
        )

    def _holds(self, claim: Claim, other: int) -> bool:
        factor = conversion(self._memorial, other, claim.target)
        is_near = (
            factor is not None and self._memorial.stated[other].range.times(factor).gap(claim.right.result) < 0.002
        )
        return is_near and other not in claim.right.inputs and self._memorial.units[other] is not None

    def _misses_alike(self, claim: Claim, other: Claim) -> bool:
        figures = self._memorial.figures
        is_another = (
            other.target != claim.target
            and other.target in self._pressed
            and abs(other.target - claim.target) < _LOOKED_AROUND
        )
        return is_another and figures[other.target].quantity is figures[claim.target].quantity

    def _is_a_twin(self, claim: Claim, other: int) -> bool:
        figures = self._memorial.figures
        return (
            self._learnt.derivations[other].key == claim.right.key
            and figures[other].quantity is figures[claim.target].quantity
        )

    def _other_values(self, target: int) -> set[float]:
        figures = self._memorial.figures
        quantity = figures[target].quantity
        alike = self._binder.by_quantity.get(quantity, ()) if quantity else ()
        return {
            figures[at].value.number.value
            for at in alike
            if figures[at].quantity is quantity and at not in self._learnt.sources
        }

    def _is_its_origin(self, target: int, source: int) -> bool:
        return source < target or self._memorial.figures[target].section.summary

    def _mended_by(self, claim: Claim) -> tuple[Claim, Derivation] | None:
        stated = self._memorial.stated[claim.target]
        for derivation in claim.evidence.misses if claim.witness is not Witness.BOUND else ():
            for symbol, operand in derivation.operands.items():
                root = self._learnt.root(operand.at)
                for origin in self._claims.get(root, ()) if root != claim.target else ():
                    printed = self._memorial.figures[root].value.number
                    if origin.witness is Witness.BOUND or claim.target in origin.right.inputs or not printed.value:
                        continue
                    right = origin.right.result.including(
                        origin.right.result._replace(
                            low=origin.expected - printed.step / 2, high=origin.expected + printed.step / 2
                        )
                    )
                    mended = operand._replace(
                        value=right.scaled(operand.value.value / printed.value),
                        way="mended",
                        remark=Message("taking the right value of {name}", name=self._memorial.figures[root].name),
                    )
                    again = derivation.changed(operands={symbol: mended})
                    if again and stated.fits(again.result, again.slack) and not stated.is_too_wide(again.result):
                        return origin, again
        return None


def odds_of(claim: Claim) -> float:
    """The logarithm of the odds that the figure is wrong, by its own witness alone."""
    evidence = claim.evidence
    wrong = claim.explained + (1.0 if claim.witness is Witness.BOUND else ASTRAY) * evidence.astray
    return _log(FAULT_RATE * wrong / (evidence.unknown + evidence.weight))


def _support(evidence: Evidence | None) -> float:
    return _log(evidence.weight / evidence.unknown if evidence else 0.0)


def _fitting(evidence: Evidence | None) -> float:
    return sum(fit.derivation.prior for fit in evidence.fits) if evidence else 0.0


def _log(value: float) -> float:
    return math.log(min(max(value, 1e-5), 1e5))
