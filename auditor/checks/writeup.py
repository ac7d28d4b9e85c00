"""Writes a trial up as a check."""

from collections.abc import Iterable
from dataclasses import replace

from auditor.checks.carried import stated_range
from auditor.checks.trials import Trial, Witness
from auditor.extract.ledger import Figure, Value
from auditor.model.check import Amount, Check, Input, Missing, Severity, Verdict
from auditor.model.message import Listing, Message, Text, format_number
from auditor.notation.interval import Interval
from auditor.notation.tree import symbols

NOTE_BELOW = 0.005
_RULES = {
    Witness.SUBSTITUTION: "arithmetic.substitution",
    Witness.FORMULA: "arithmetic.formula",
    Witness.CELL: "cells.recomputed",
    Witness.INFERENCE: "arithmetic.inferred",
}


def check_on(figure: Figure, rule: str, verdict: Verdict, message: Text, value: Value | None = None) -> Check:
    value = value or figure.value
    subject = f"{figure.name} – {figure.column.header}" if figure.column and figure.column.header else figure.name
    return Check(
        rule,
        verdict,
        value.at,
        message,
        None,
        subject,
        figure.section.title,
        figure.id,
        value.amount,
        by_reviewer=figure.by_reviewer,
    )


def input_of(figure: Figure) -> Input:
    return Input(figure.name, figure.value.amount, figure.value.at, figure.id, figure.by_reviewer)


def expected_amount(value: Value, expected: float) -> Amount:
    """As fine as the printed figure, and never under three significant digits."""
    decimals = value.amount.decimals
    shown = (
        decimals is not None
        and decimals >= 0
        and (abs(expected) * 10**decimals >= 100 or expected == round(expected, decimals))
    )
    return Amount(expected, value.amount.unit, decimals if shown else None)


def with_trial(check: Check, value: Value, trial: Trial) -> Check:
    figures = dict.fromkeys(
        operand.figure for operand in trial.operands.values() if operand.figure and not operand.mended
    )
    return replace(
        check,
        expected=expected_amount(value, trial.result.value),
        accepted=accepted_range(value, trial.result),
        formula=trial.formula_text(),
        substitution=_in_the_printed_unit(trial),
        inputs=tuple(map(input_of, figures)),
    )


def accepted_range(value: Value, result: Interval) -> tuple[float, float]:
    allowed = stated_range(value)
    return result.low - (allowed.high - allowed.value), result.high + (allowed.value - allowed.low)


def confirmed(figure: Figure, trial: Trial, rule_of: Trial | None = None) -> Check:
    remarks = [
        *filter(None, (trial.remark, *(operand.remark for operand in trial.operands.values()))),
        *_rounding(figure, trial),
    ]
    message = Message("{stated} follows from {basis}.", stated=figure.value.amount, basis=_basis(trial))
    if remarks:
        message = Message(
            "{stated} follows from {basis}, {remarks}.",
            stated=figure.value.amount,
            basis=_basis(trial),
            remarks=Listing(tuple(remarks)),
        )
    return with_trial(check_on(figure, rule_id(rule_of or trial), Verdict.CONFIRMED, message), figure.value, trial)


def wrong(figure: Figure, trial: Trial, cause: Text | None, rule: str | None = None) -> Check:
    expected = expected_amount(figure.value, trial.result.value)
    message = Message(
        "{name} is printed as {stated}, but {basis} gives {expected}.",
        name=figure.name,
        stated=figure.value.amount,
        basis=Message("the calculation") if trial.rule or trial.witness is Witness.INFERENCE else _basis(trial),
        expected=expected,
    )
    check = with_trial(check_on(figure, rule or rule_id(trial), Verdict.DISCREPANCY, message), figure.value, trial)
    return replace(check, severity=Severity.NOTE if is_slight(figure.value, trial) else Severity.ERROR, cause=cause)


def misprinted(figure: Figure, printed: Trial, right: Trial, cause: Text | None) -> Check:
    """The result is right, and what is printed to justify it does not give it."""
    arguments: dict[str, Text | str] = {
        "name": figure.name,
        "stated": figure.value.amount,
        "gives": expected_amount(figure.value, printed.result.value),
    }
    if printed.witness is Witness.FORMULA:
        message = Message(
            "{name}: wrong formula, right result. {stated} is right, but the formula as printed gives {gives}.",
            **arguments,
        )
    else:
        message = Message(
            "{name}: wrong numbers, right result. {stated} is right, but the numbers as printed give {gives}.",
            **arguments,
        )
    check = with_trial(check_on(figure, "arithmetic.misprint", Verdict.DISCREPANCY, message), figure.value, printed)
    severity = Severity.NOTE if is_slight(figure.value, printed) else Severity.WARNING
    cause = cause or Message("the result comes from {calculation}", calculation=right.substitution_text())
    return replace(
        check,
        at=printed.at or check.at,
        severity=severity,
        cause=cause,
        expected=expected_amount(figure.value, right.result.value),
        accepted=None,
        also_at=(figure.value.at,) if printed.at != figure.value.at else (),
    )


def unverifiable(figure: Figure, rule: str, missing: Iterable[Missing]) -> Check:
    missing = tuple(missing)
    message = Message(
        "{name} could not be checked: it is not certain how it was worked out, or from which figures.", name=figure.name
    )
    if missing:
        message = Message(
            "{name} could not be checked: no value was found for {missing}.",
            name=figure.name,
            missing=Listing(tuple(item.title for item in missing)),
        )
    return replace(check_on(figure, rule, Verdict.UNVERIFIABLE, message), missing=missing)


def illegible(figure: Figure) -> Check:
    message = Message("{name} could not be checked: the characters of its equation are out of order.", name=figure.name)
    return check_on(figure, "arithmetic.substitution", Verdict.UNVERIFIABLE, message)


def rule_id(trial: Trial) -> str:
    return trial.rule.id if trial.rule else _RULES[trial.witness]


def is_slight(value: Value, trial: Trial) -> bool:
    """A metre in a level of 250 m is under 0,5% and still a metre."""
    gap = trial.result.gap(stated_range(value))
    distance = gap * max(abs(trial.result.value), abs(value.number.value))
    return gap < NOTE_BELOW and not (trial.only_adds and distance > max(0.2, 2 * value.number.step))


def _basis(trial: Trial) -> Text:
    if trial.rule:
        return Message("the reference formula ({title})", title=trial.rule.title)
    if trial.witness is Witness.INFERENCE:
        return Message("the figures above it, by a relation that the memorial does not print")
    if trial.witness is Witness.SUBSTITUTION:
        return Message("the printed calculation")
    return Message("the printed formula") if trial.witness is Witness.FORMULA else Message("the cell's formula")


def _in_the_printed_unit(trial: Trial) -> str:
    text, factor = trial.substitution_text(), trial.factor.value
    if abs(factor - 1) < 1e-9 or not factor:
        return text
    return (
        f"({text}) × {format_number(factor, 'pt')}" if factor > 1 else f"({text}) / {format_number(1 / factor, 'pt')}"
    )


def _rounding(figure: Figure, trial: Trial) -> Iterable[Text]:
    """Says which of the accepted habits the figure needs."""
    number, exact = figure.value.number, trial.result.value
    if abs(exact - number.value) <= number.step * 0.5001 or number.digits > 8:
        return
    if 0 < exact - number.value < number.step:
        yield Message("truncated and not rounded")
    elif "π" in symbols(trial.expression):
        yield Message("taking π as 3,14 or with unrounded inputs")
    else:
        yield Message("within the rounding of its inputs")
