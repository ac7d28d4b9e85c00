"""`auditor figures --explain` in plain text, and the places that it accepts."""

import re
from collections.abc import Iterator, Sequence

from auditor.model.audit import FigureRead
from auditor.model.check import Amount, Check
from auditor.model.message import Language, Listing, Message, Text
from auditor.model.place import Place
from auditor.model.trace import Attempt, Testimony, Trace
from auditor.notation.numbers import read_number
from auditor.report.owners import owner_of, role_of
from auditor.report.wording import kind, sentence

_WITNESSES = {
    "worked": Message("Its own calculation"),
    "formula": Message("Its printed formula"),
    "reference": Message("Reference rules and plain relations"),
    "repeat": Message("As a repeat of another figure"),
    "declared": Message("Its own calculation with a datum that nothing uses"),
    "bound": Message("Against a bound"),
}
_WORTH_SHOWING = 0.001


def is_at(asked: str, place: Place, amount: Amount | None) -> bool:
    """`asked` is a place as reports name it, or its number or cell alone; `=244,22` picks a value."""
    where, _, value = (part.strip().casefold() for part in asked.partition("="))
    named = {place.render("pt").casefold(), place.render("en").casefold()}
    named.update([re.split("[ !]", each)[-1] for each in named])
    number = read_number(value.lstrip("-")) if value else None
    has_it = not value or bool(number and amount and abs(abs(amount.value) - number.value) <= number.step / 2)
    return has_it and (where in named or (bool(value) and not where))


def as_text(traces: Sequence[Trace], lang: Language) -> str:
    return "\n\n".join("\n".join(line.render(lang) for line in _lines(trace, lang)) for trace in traces)


def _lines(trace: Trace, lang: Language) -> Iterator[Text]:
    if trace.figure:
        yield from _of_the_figure(trace.figure, lang)
    for testimony in trace.testimonies:
        yield from _of_a_witness(testimony)
    for check in trace.checks:
        yield from _of_a_check(check)
    if not trace.checks:
        yield _indented(1, Message("No check: it is taken for a datum, or for a figure from outside the design."))


def _of_the_figure(figure: FigureRead, lang: Language) -> Iterator[Text]:
    yield Listing((figure.at, ": ", figure.label or figure.symbol, " = ", figure.amount), "")
    names = (Listing((each.quantity or Message("none"), _share(each.probability)), " ") for each in figure.names)
    yield _indented(1, Message("Names: {names}", names=Listing(tuple(names))))
    owner = owner_of(figure, {figure.part.kind} if figure.part else (), lang)
    yield _indented(1, Message("Role: {role}; part: {part}", role=role_of(figure, lang) or "-", part=owner or "-"))


def _of_a_witness(testimony: Testimony) -> Iterator[Text]:
    attempts = [each for each in testimony.attempts if each.prior * max(each.odds, 1) >= _WORTH_SHOWING]
    if not attempts:
        return
    witness, unknown = _WITNESSES[testimony.witness], _share(testimony.unknown)
    yield _indented(1, Message("{witness} (prior of none of these: {unknown})", witness=witness, unknown=unknown))
    for attempt in attempts:
        yield from _of_an_attempt(attempt)
    if any(each.odds for each in attempts):
        yield _indented(2, Message("That what fits is no chance: {chance}", chance=_share(testimony.confidence)))
    if testimony.fault is not None and testimony.expected:
        said = Message(
            "That it is wrong, and should be {expected}: {chance}",
            expected=testimony.expected,
            chance=_share(testimony.fault),
        )
        yield _indented(2, Listing((said, testimony.cause), "; ") if testimony.cause else said)


def _of_an_attempt(attempt: Attempt) -> Iterator[Text]:
    outcome = (
        Message("fits, at odds of {odds} to 1", odds=float(f"{attempt.odds:.2g}"))
        if attempt.odds
        else Message("misses")
    )
    said = Message(
        "{basis}: {substitution} = {result}; prior {prior}; {outcome}",
        basis=attempt.basis,
        substitution=attempt.substitution,
        result=attempt.result,
        prior=_share(attempt.prior),
        outcome=outcome,
    )
    yield _indented(2, said)
    for each in attempt.inputs:
        yield _indented(3, Listing((each.name, " = ", each.amount, " (", each.at, ")"), ""))


def _of_a_check(check: Check) -> Iterator[Text]:
    confidence = () if check.confidence is None else (" ", _share(check.confidence))
    yield _indented(1, Listing(("=> ", kind(check), *confidence, f" [{check.rule}] ", check.message), ""))
    if check.figure is None and check.substitution:
        yield _indented(2, check.substitution)
    if check.cause:
        yield _indented(2, sentence(check.cause))


def _share(probability: float) -> Amount:
    return Amount(100 * probability, "%", 1 if probability >= 0.001 else 4)


def _indented(depth: int, text: Text | str) -> Text:
    return Listing(("  " * depth, text), "")
