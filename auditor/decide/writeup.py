"""Writes derivations up as checks."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from auditor.derive.chance import stated_range
from auditor.derive.derivation import Derivation, Source
from auditor.derive.memorial import Memorial
from auditor.derive.texts import substitution_text
from auditor.model.check import Amount, Check, Input, Kind, Missing, Severity, Verdict
from auditor.model.message import Listing, Message, Text
from auditor.notation.interval import Interval
from auditor.notation.tree import Expression, Leaf, Symbol, linear, map_leaves, symbols
from auditor.parse.ledger import Figure, Value

INFERRED, CONVERSION, REPEATED = "arithmetic.inferred", "arithmetic.conversion", "consistency.repeated"
MISPRINT, RECOMPUTED, CRASHED = "arithmetic.misprint", "cells.recomputed", "internal.failed"
_KINDS: Mapping[str, Kind] = {CONVERSION: "repeat", REPEATED: "repeat", MISPRINT: "remark", RECOMPUTED: "cell"}
_RULES = {
    Source.SUBSTITUTION: "arithmetic.substitution",
    Source.FORMULA: "arithmetic.formula",
    Source.CELL: RECOMPUTED,
    Source.RELATION: INFERRED,
    Source.REPEAT: CONVERSION,
}


def check_on(
    figure: Figure, rule: str, verdict: Verdict, message: Text, confidence: float | None = None, kind: Kind = "result"
) -> Check:
    subject = f"{figure.name} – {figure.column.header}" if figure.column and figure.column.header else figure.name
    return Check(
        rule=rule,
        verdict=verdict,
        at=figure.value.at,
        message=message,
        subject=f"{subject} [{figure.value.amount.unit}]" if figure.is_a_second_printing else subject,
        section=figure.section.title,
        figure=figure.id,
        stated=figure.value.amount,
        by_reviewer=figure.by_reviewer,
        confidence=confidence and round(confidence, 3),
        kind=_KINDS.get(rule, kind),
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


def accepted_range(allowed: Interval, result: Interval) -> tuple[float, float]:
    """What might have been printed for the result, rounded or truncated as finely as `allowed` is."""
    return result.low - (allowed.high - allowed.value), result.high + (allowed.value - allowed.low)


def rule_id(derivation: Derivation) -> str:
    return derivation.rule.id if derivation.rule else _RULES[derivation.source]


def with_derivation(check: Check, memorial: Memorial, target: int, derivation: Derivation) -> Check:
    value = memorial.figures[target].value
    return replace(
        check,
        expected=expected_amount(value, derivation.result.value),
        accepted=accepted_range(stated_range(value), derivation.result),
        formula=_formula_text(memorial, derivation),
        substitution=substitution_text(derivation),
        inputs=tuple(input_of(memorial.figures[at]) for at in derivation.inputs),
    )


def confirmed(memorial: Memorial, target: int, derivation: Derivation, confidence: float, rule: str = "") -> Check:
    figure = memorial.figures[target]
    said = (derivation.remark, *(operand.remark for operand in derivation.operands.values()))
    remarks = [*filter(None, said), *_rounding(figure, derivation)]
    arguments: dict[str, Text] = {"stated": figure.value.amount, "basis": _basis(derivation)}
    if derivation.source is Source.REPEAT:
        first = memorial.figures[derivation.inputs[0]].value.amount
        message = Message("{stated} is the same as {first}.", stated=figure.value.amount, first=first)
    elif remarks:
        message = Message("{stated} follows from {basis}, {remarks}.", remarks=Listing(tuple(remarks)), **arguments)
    else:
        message = Message("{stated} follows from {basis}.", **arguments)
    check = check_on(figure, rule or rule_id(derivation), Verdict.CONFIRMED, message, confidence)
    return with_derivation(check, memorial, target, derivation)


def repeated(figure: Figure, source: Figure, confidence: float) -> Check:
    message = Message(
        "{stated} repeats {name} ({place}).", stated=figure.value.amount, name=source.name, place=source.value.at
    )
    return replace(check_on(figure, REPEATED, Verdict.CONFIRMED, message, confidence), inputs=(input_of(source),))


def wrong(
    memorial: Memorial, target: int, right: Derivation, cause: Text | None, confidence: float, rule: str = ""
) -> Check:
    """A discrepancy, with no severity yet."""
    figure = memorial.figures[target]
    arguments: dict[str, Text | str] = {
        "name": figure.name,
        "stated": figure.value.amount,
        "expected": expected_amount(figure.value, right.result.value),
    }
    if right.source is Source.REPEAT:
        first = memorial.figures[right.inputs[0]].value.amount
        message = Message(
            "{name} is given as {first} and as {stated}, but {first} is {expected}.", first=first, **arguments
        )
    else:
        basis = Message("the calculation") if right.source in (Source.RULE, Source.RELATION) else _basis(right)
        message = Message("{name} is printed as {stated}, but {basis} gives {expected}.", basis=basis, **arguments)
    check = check_on(figure, rule or rule_id(right), Verdict.DISCREPANCY, message, confidence)
    return replace(with_derivation(check, memorial, target, right), cause=cause)


def graded(check: Check, verdict: Verdict, severity: Severity | None) -> Check:
    """A discrepancy with its severity, or as something only to be looked at."""
    if verdict is not Verdict.DOUBTFUL:
        return replace(check, severity=severity)
    message = Message("{finding} It is not certain that these are the figures meant: check it.", finding=check.message)
    return replace(check, verdict=verdict, severity=None, message=message)


def misprinted(
    memorial: Memorial, target: int, printed: Derivation, right: Derivation, cause: Text | None, confidence: float
) -> Check:
    """The result is right, and what is printed to justify it does not give it."""
    figure = memorial.figures[target]
    arguments: dict[str, Text | str] = {
        "name": figure.name,
        "stated": figure.value.amount,
        "gives": expected_amount(figure.value, printed.result.value),
    }
    if printed.source is Source.FORMULA:
        message = Message(
            "{name}: wrong formula, right result. {stated} is right, but the formula as printed gives {gives}.",
            **arguments,
        )
    else:
        message = Message(
            "{name}: wrong numbers, right result. {stated} is right, but the numbers as printed give {gives}.",
            **arguments,
        )
    check = with_derivation(
        check_on(figure, MISPRINT, Verdict.DISCREPANCY, message, confidence), memorial, target, printed
    )
    return replace(
        check,
        at=printed.at or check.at,
        cause=cause or Message("the result comes from {calculation}", calculation=substitution_text(right)),
        expected=expected_amount(figure.value, right.result.value),
        accepted=None,
        also_at=(figure.value.at,) if printed.at != figure.value.at else (),
    )


def unverifiable(figure: Figure, rule: str, missing: Iterable[Missing] = ()) -> Check:
    missing = tuple(missing)
    if figure.scrambled:
        message = Message(
            "{name} could not be checked: the characters of its equation are out of order.", name=figure.name
        )
    elif missing:
        titles = Listing(tuple(item.title for item in missing))
        message = Message(
            "{name} could not be checked: no value was found for {missing}.", name=figure.name, missing=titles
        )
    else:
        message = Message(
            "{name} could not be checked: it is not certain how it was worked out, or from which figures.",
            name=figure.name,
        )
    return replace(check_on(figure, rule, Verdict.UNVERIFIABLE, message), missing=missing)


def failed(figure: Figure, error: str) -> Check:
    message = Message(
        "{name} could not be checked because of a fault in this program ({error}).", name=figure.name, error=error
    )
    return check_on(figure, CRASHED, Verdict.UNVERIFIABLE, message)


def _formula_text(memorial: Memorial, derivation: Derivation) -> str | None:
    def named(leaf: Leaf) -> Expression:
        operand = derivation.operands.get(leaf.name) if isinstance(leaf, Symbol) else None
        if operand and operand.literal and derivation.source is Source.CELL:
            return operand.literal
        if operand and derivation.source is Source.CELL and operand.at >= 0:
            return Symbol(memorial.figures[operand.at].symbol or memorial.figures[operand.at].value.at.cell or "")
        return leaf

    has_none = derivation.source in (Source.SUBSTITUTION, Source.RELATION, Source.REPEAT)
    return None if has_none else linear(map_leaves(derivation.expression, named))


def _basis(derivation: Derivation) -> Text:
    if derivation.rule:
        return Message("the reference formula ({title})", title=derivation.rule.title)
    if derivation.source is Source.SUBSTITUTION:
        return Message("the printed calculation")
    if derivation.source is Source.FORMULA:
        return Message("the printed formula")
    if derivation.source is Source.CELL:
        return Message("the cell's formula")
    return Message("the figures above it, by a relation that the memorial does not print")


def _rounding(figure: Figure, derivation: Derivation) -> Iterator[Text]:
    """Says which of the accepted habits the figure needs."""
    number, exact = figure.value.number, derivation.result.value
    if abs(exact - number.value) <= number.step * 0.5001 or number.digits > 8:
        return
    if 0 < exact - number.value < number.step:
        yield Message("truncated and not rounded")
    elif "π" in symbols(derivation.expression):
        yield Message("taking π as 3,14 or with unrounded inputs")
    else:
        yield Message("within the rounding of its inputs")
