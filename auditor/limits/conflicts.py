"""One thing must have one value: in the data sheet and in the body, where it is declared and where it is repeated."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from auditor.decide import thresholds, writeup
from auditor.decide.claims import Claim
from auditor.decide.floors import two_values
from auditor.decide.verdicts import Judgement
from auditor.decide.weighing import Weighed
from auditor.derive.binder import Binder
from auditor.derive.forms import Witness
from auditor.derive.memorial import Memorial
from auditor.derive.repeats import conversion
from auditor.model.check import Check, Severity, Verdict
from auditor.model.message import Message, Text

CONFLICT, WRONG_CELL = "consistency.conflict", "consistency.reference"


def is_a_conflict(memorial: Memorial, claim: Claim) -> bool:
    """A figure that is given in two units at once is not in conflict: one of them is a wrong conversion."""
    return claim.witness is Witness.REPEAT and memorial.first[claim.right.inputs[0]] != memorial.first[claim.target]


def with_conflicts(binder: Binder, claims: Sequence[Weighed], judged: Sequence[Judgement]) -> list[Judgement]:
    """The judgements, with one finding for each pair of figures that disagree."""
    memorial, learnt, result = binder.memorial, binder.learnt, list(judged)
    reported: set[frozenset[tuple[object, float]]] = set()
    for target, other, confidence, cause in _disagreements(binder, claims, result):
        pair = frozenset(
            (memorial.figures[at].kind, memorial.stated[learnt.root(at)].range.value) for at in (target, other)
        )
        grade = thresholds.verdict_of(confidence, Severity.ERROR if cause else Severity.WARNING)
        if grade and pair not in reported and not (result[target].is_wrong or result[learnt.root(other)].is_wrong):
            reported.add(pair)
            check = _conflict(binder, result, target, other, confidence)
            is_slight = (
                check.expected
                and abs(check.expected.value - memorial.stated[target].range.value)
                < thresholds.NOTE_BELOW * memorial.stated[target].scale
            )
            check = (
                replace(check, severity=Severity.NOTE)
                if is_slight
                else writeup.graded(replace(check, cause=cause or check.cause), *grade)
            )
            kept = (each for each in result[target].checks if each.verdict is Verdict.CONFIRMED and each.expected)
            result[target] = replace(result[target], checks=(check, *(kept if grade[0] is Verdict.DOUBTFUL else ())))
    return result


def wrong_cell(binder: Binder, target: int) -> Iterator[Check]:
    """A cell that fetches the figure with which its own is often confused, although the workbook has the right one."""
    memorial, figure = binder.memorial, binder.memorial.figures[target]
    formula = figure.value.formula
    at = memorial.by_cell.get(formula.precedents[0]) if formula and formula.linear == "ref_0" else None
    if at is None or figure.quantity is None or not figure.is_confused_with(source := memorial.figures[at]):
        return
    confidence = figure.confidence * source.confidence * (len(binder.by_quantity[figure.quantity]) > 1)
    if grade := thresholds.verdict_of(confidence * (confidence > thresholds.WARNING), Severity.WARNING):
        message = Message(
            "{name} takes its value from {place}, which is {other}.",
            name=figure.name,
            place=source.value.at,
            other=source.name,
        )
        check = writeup.check_on(figure, WRONG_CELL, Verdict.DISCREPANCY, message, confidence, "repeat")
        yield writeup.graded(replace(check, inputs=(writeup.input_of(source),)), *grade)


def _disagreements(
    binder: Binder, claims: Sequence[Weighed], judged: list[Judgement]
) -> Iterator[tuple[int, int, float, Text | None]]:
    """Each figure, the one that it differs from, the probability of that, and a cause that makes it an error.

    A result that follows from one of two such figures is cleared, in `judged`.
    """
    memorial = binder.memorial
    for target, judgement in enumerate(judged):
        if judgement.claim and judgement.claim.cause and (pair := two_values(binder, judgement.claim)):
            used, confidence = judgement.claim.cause.wrong, judgement.checks[0].confidence or 0.0
            judged[target] = Judgement((writeup.confirmed(memorial, target, used, thresholds.CONFIRMED),), used)
            yield max(pair), min(pair), confidence, None
    for each in sorted(claims, key=lambda each: -each.probability):
        claim, other = each.claim, each.claim.right.inputs[0]
        # Of the two, the one that follows from its own inputs is not the one to mend.
        is_backed = judged[claim.target].derivation is not None and judged[binder.learnt.root(other)].derivation is None
        cause = claim.cause.slip.says() if claim.cause and claim.cause.slip.kind == "label" and not is_backed else None
        yield *((other, claim.target) if is_backed else (claim.target, other)), each.probability, cause


def _conflict(binder: Binder, judged: Sequence[Judgement], target: int, other: int, confidence: float) -> Check:
    memorial = binder.memorial
    figure, rival = memorial.figures[target], memorial.figures[other]
    factor = conversion(memorial, other, target)
    message = Message(
        "{name} is {stated} here and {other} at {place}.",
        name=figure.name,
        stated=figure.value.amount,
        other=rival.value.amount,
        place=rival.value.at,
    )
    expected = rival.value.number.value * (factor.value if factor else 1.0)
    ratio = expected / (figure.value.number.value or 1)
    return replace(
        writeup.check_on(figure, CONFLICT, Verdict.DISCREPANCY, message, confidence, "repeat"),
        expected=writeup.expected_amount(figure.value, expected),
        inputs=(writeup.input_of(rival),),
        cause=next(_outcomes(binder, judged, {target: ratio, other: 1 / (ratio or 1)}), None),
    )


def _outcomes(binder: Binder, judged: Sequence[Judgement], ratios: Mapping[int, float]) -> Iterator[Text]:
    """What the results that take one of the two would be with the other. `ratios` turns each into the other."""
    figures, root = binder.memorial.figures, binder.learnt.root
    for used, unused in (tuple(ratios), tuple(ratios)[::-1]):
        for at in range(min(root(used), used), min(used + 200, len(judged))):
            derivation = judged[at].derivation
            for symbol, operand in derivation.operands.items() if derivation else ():
                again = (
                    derivation
                    and operand.at >= 0
                    and root(operand.at) == root(used)
                    and derivation.with_value(symbol, operand.value.scaled(ratios[used]))
                )
                if again and at not in ratios and not figures[at].is_a_second_printing:
                    yield Message(
                        "{result} is {stated} with {used}, and would be {other} with {unused}",
                        result=figures[at].name,
                        stated=figures[at].value.amount,
                        used=figures[used].value.amount,
                        other=writeup.expected_amount(figures[at].value, again.result.value),
                        unused=figures[unused].value.amount,
                    )
