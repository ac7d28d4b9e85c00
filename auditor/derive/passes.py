"""Derives every figure twice: the second pass knows what the first found of all the others."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from auditor.derive.binder import Binder
from auditor.derive.chance import stated_range
from auditor.derive.derivation import Derivation, Source
from auditor.derive.failures import Failures
from auditor.derive.features import Features, Layout, Places, Rows
from auditor.derive.forms import Question, Witness, datum
from auditor.derive.memorial import Learnt, Memorial
from auditor.derive.network import scores_of
from auditor.derive.printed import PrintedFormulas
from auditor.derive.priors import priors_of, weights_of
from auditor.derive.reference import References
from auditor.derive.relations import needs, products, sums, totals
from auditor.derive.repeats import conversion, repeats
from auditor.derive.search import Evidence, evidence_of, with_a_wider_search
from auditor.derive.worked import worked_out
from auditor.names.stored import Stored
from auditor.notation.interval import Interval
from auditor.notation.tree import Symbol

_AT_A_TIME = 24
_SURE, _SETTLED = 0.95, 0.85
_FAR_ABOVE_CHANCE, _SURELY_A_DATUM = 30, 0.98
_FLATTER = 0.35
"""The share of the network's score that the flatter prior keeps."""

Observer = Callable[[Rows, Layout, Sequence[Question], Sequence[Evidence]], None]


@dataclass(frozen=True, slots=True)
class Derived:
    """All that the witnesses say of one figure."""

    worked: Sequence[Derivation]
    evidence: Sequence[Evidence]

    def of(self, witness: Witness) -> Evidence:
        return next(
            (each for each in self.evidence if each.witness is witness), Evidence(witness, 1.0, (), (), 0.0, 0.0)
        )


@dataclass(frozen=True, slots=True)
class Derivations:
    binder: Binder
    """With all that was learnt."""
    figures: Sequence[Derived]
    failures: Failures


def derive(memorial: Memorial, model: Stored | None, observer: Observer | None = None) -> Derivations:
    """With no model the priors are rough, as when training starts. Training also passes `observer`."""
    if not memorial.figures:
        return Derivations(Binder(memorial, Learnt()), [], Failures())
    places, failures = Places(memorial), Failures()
    first = dict(_Pass(Binder(memorial, Learnt()), places, model, observer, failures, {}).all())
    second = dict(_Pass(Binder(memorial, _learnt(memorial, first)), places, model, observer, failures, first).all())
    return Derivations(Binder(memorial, _learnt(memorial, second)), list(second.values()), failures)


@dataclass(frozen=True, slots=True)
class _Pass:
    binder: Binder
    places: Places
    model: Stored | None
    observer: Observer | None
    failures: Failures
    before: Mapping[int, Derived]
    """What the first pass found. It tries only the likely rules and the sums."""

    def all(self) -> Iterator[tuple[int, Derived]]:
        features, count = Features(self.places, self.binder), len(self.binder.memorial.figures)
        for start in range(0, count, _AT_A_TIME):
            targets, questions = range(start, min(start + _AT_A_TIME, count)), list[Question]()
            worked: dict[int, Sequence[Derivation]] = {}
            answers = {target: self._settled(target) for target in targets}
            for target in targets:
                with self.failures.on(target):
                    worked[target] = worked_out(self.binder, target)
                    questions += [
                        each for each in self._questions(target, worked[target], answers[target]) if each.forms
                    ]
            for question, evidence in self._answers(questions, features) if questions else ():
                answers[question.target].append(evidence)
            yield from ((target, Derived(worked.get(target, ()), answers[target])) for target in targets)

    def _settled(self, target: int) -> list[Evidence]:
        """The evidence of the first pass that a second would not change. Training must see every figure."""
        if not self.before or self.observer:
            return []
        memorial, found = self.binder.memorial, self.before[target].evidence
        stated, is_a_copy = memorial.stated[target], target in self.binder.learnt.sources
        return [
            each
            for each in found
            if (
                sum(fit.derivation.prior for fit in each.fits if stated.is_exactly(fit.derivation.result.value))
                > _SETTLED
                and each.confidence > _SURE
            )
            or (each.witness is Witness.REFERENCE and each.datum > 0.995 and not memorial.figures[target].is_computed)
            or (each.witness is Witness.REFERENCE and is_a_copy and each.datum > _SETTLED)
        ]

    def _answers(self, questions: Sequence[Question], features: Features) -> list[tuple[Question, Evidence]]:
        rows, layout = features.rows(questions)
        scores = scores_of(self.model, rows) if self.model else rows.start
        sharp, flat = weights_of(scores), weights_of(rows.start + _FLATTER * (scores - rows.start))
        found = []
        for question in questions:
            with self.failures.on(question.target):
                stated = self.binder.memorial.stated[question.target]
                evidence = evidence_of(question, priors_of(question, sharp, layout), stated, bool(self.observer))
                is_open = evidence.weight < _FAR_ABOVE_CHANCE * evidence.unknown and evidence.datum < _SURELY_A_DATUM
                if self.before and question.witness is Witness.REFERENCE and is_open:
                    evidence = with_a_wider_search(evidence, question, priors_of(question, flat, layout), stated)
                found.append((question, evidence))
        if self.observer and len(found) == len(questions):
            self.observer(rows, layout, questions, [evidence for _, evidence in found])
        return found

    def _questions(self, target: int, worked: Sequence[Derivation], settled: Sequence[Evidence]) -> Iterator[Question]:
        binder, memorial, is_last = self.binder, self.binder.memorial, bool(self.before)
        figure, done = memorial.figures[target], {each.witness for each in settled}
        if figure.row < 0 or memorial.is_crowded[target]:
            return
        if Witness.REPEAT not in done:
            yield Question(target, Witness.REPEAT, list(repeats(binder, target)))
        if figure.formulas and Witness.FORMULA not in done:
            yield Question(target, Witness.FORMULA, list(PrintedFormulas(binder, target, worked).forms()))
        if figure.foreign:
            return
        references = References(binder, target)
        if Witness.REFERENCE not in done:
            plain = (
                [*sums(binder, target), *totals(binder, target), *(products(binder, target) if is_last else ())]
                if memorial.may_be_a_result(target)
                else []
            )
            yield Question(target, Witness.REFERENCE, [*references.equations(only_likely=not is_last), *plain, datum()])
        bounds = list(references.bounds()) if is_last else []
        if is_last and not bounds and memorial.role(target, "adopted") > 0.3:
            bounds = [list(needs(binder, target))]
        yield from (Question(target, Witness.BOUND, forms) for forms in bounds)


def surest(memorial: Memorial, at: int, derived: Derived) -> Derivation | None:
    """The derivation that gives the figure beyond chance: a rule's or a formula's rather than bare numbers."""
    stated = memorial.stated[at]
    for evidence in (derived.of(Witness.REFERENCE), derived.of(Witness.FORMULA)):
        if evidence.confidence >= _SURE:
            return evidence.fits[0].derivation
    return next(
        (
            each
            for each in derived.worked
            if stated.fits(each.result, each.slack) and not isinstance(each.expression, Symbol)
        ),
        None,
    )


def _learnt(memorial: Memorial, derived: Mapping[int, Derived]) -> Learnt:
    derivations: dict[int, Derivation] = {}
    copies: dict[int, int] = {}
    for at, own in derived.items():
        derivation, source = surest(memorial, at, own), _source(memorial, at, own)
        if source is not None and (derivation is None or _is_rather_a_copy(memorial, at, source, own)):
            copies[at] = source
        elif derivation:
            derivations[at] = derivation
    sources = {at: root for at in copies if (root := _root(copies, at)) != at}
    users: dict[int, set[int]] = defaultdict(set)
    for at, derivation in derivations.items():
        for each in derivation.inputs:
            users[sources.get(each, each)].add(at)
    ranges = _narrowed(memorial, derivations, sources)
    return Learnt(derivations, sources, ranges, {at: frozenset(found) for at, found in users.items()})


def _source(memorial: Memorial, at: int, derived: Derived) -> int | None:
    pointing = (each for each in derived.worked if each.source is Source.CELL and isinstance(each.expression, Symbol))
    if cell := next((each for each in pointing if each.inputs), None):
        return cell.inputs[0]
    repeat = derived.of(Witness.REPEAT)
    return repeat.fits[0].derivation.inputs[0] if repeat.confidence >= _SURE else None


def _is_rather_a_copy(memorial: Memorial, at: int, source: int, derived: Derived) -> bool:
    prior = sum(fit.derivation.prior for fit in derived.of(Witness.REPEAT).fits)
    return prior > 0.5 and not memorial.figures[at].formulas and (source < at or memorial.figures[at].section.summary)


def _root(copies: Mapping[int, int], at: int) -> int:
    seen = [at]
    while seen[-1] in copies and copies[seen[-1]] not in seen:
        seen.append(copies[seen[-1]])
    return seen[-1] if seen[-1] not in copies else min(seen[seen.index(copies[seen[-1]]) :])


def _narrowed(
    memorial: Memorial, derivations: Mapping[int, Derivation], sources: Mapping[int, int]
) -> dict[int, Interval]:
    """A result that follows from its inputs is known more finely than it is printed, and so are its copies."""
    ranges: dict[int, Interval] = {}
    for at, figure in enumerate(memorial.figures):
        allowed, behind = stated_range(figure.value), None
        if derivation := derivations.get(at):
            finer = {
                symbol: each._replace(value=_like(each.value, memorial, each.at, ranges))
                for symbol, each in derivation.operands.items()
                if each.at in ranges and not (each.literal or each.remark)
            }
            again = derivation.changed(operands=finer) if derivation.source is not Source.CELL else None
            behind = (again if again and again.result.meets(allowed) else derivation).result
        elif at in sources and (factor := conversion(memorial, sources[at], at)):
            behind = (ranges.get(sources[at]) or memorial.ranges[sources[at]]).times(factor)
        if behind:
            unrounded = behind.within(allowed) if behind.meets(allowed) else allowed
            ranges[at] = Interval.exact(allowed.value).including(unrounded)
    return ranges


def _like(value: Interval, memorial: Memorial, at: int, ranges: Mapping[int, Interval]) -> Interval:
    printed = memorial.figures[at].value.number.value
    return ranges[at].scaled(value.value / printed) if printed else value
