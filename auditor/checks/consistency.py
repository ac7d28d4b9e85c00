"""One thing must have one value: in the data sheet and in the body, where it is declared and where it is repeated."""

from dataclasses import replace

from auditor.checks import writeup
from auditor.checks.carried import are_related, stated_range
from auditor.checks.context import Context
from auditor.checks.sameness import Sameness
from auditor.checks.support import are_surely_alike
from auditor.extract.ledger import Figure
from auditor.model.check import Check, Severity, Verdict
from auditor.model.message import Message

CONFLICT, REPEATED, WRONG_CELL = "consistency.conflict", "consistency.repeated", "consistency.reference"
_JUST_ABOVE = 6


class Consistency:
    def __init__(self, context: Context) -> None:
        self._context, self._sameness = context, Sameness(context)

    def check(self, figure: Figure) -> Check | None:
        """For a figure that has no calculation of its own, or only points to another cell."""
        source = self._context.carried.sources.get(figure)
        if source and figure.value.formula and self._points_elsewhere(figure, source):
            return _wrong_cell(figure, source)
        is_relied_on = figure in self._context.carried.used and figure.has_trait("per-works")
        is_relied_on = is_relied_on and figure.in_prose and figure.value.number.fineness >= 100
        if by_its_row := self._sameness.missed_namesake(figure):
            return self._conflict(figure, by_its_row)
        if (figure.aside and not is_relied_on) or figure.in_table:
            return None
        rivals = self._sameness.rivals(figure)
        if self._sameness.is_their_sum(figure, rivals):
            return None
        agreeing = next((rival for rival in rivals if self._sameness.agree(figure, rival)), None)
        repeats_a_kindred = source is not None and source.kind == figure.kind and source.quantity is not figure.quantity
        if rivals and not agreeing and not (repeats_a_kindred and source and not figure.is_confused_with(source)):
            return self._conflict(figure, rivals[0]) if are_surely_alike(self._context, figure, rivals[0]) else None
        source = source or agreeing
        return (
            _repeated(figure, source)
            if source and (self._is_a_result(source) or figure.section.summary or _is_converted(figure, source))
            else None
        )

    def _is_a_result(self, figure: Figure) -> bool:
        carried = self._context.carried
        root = carried.root(figure)
        return root in carried.verified or root in carried.corrected or root.in_table

    def _points_elsewhere(self, figure: Figure, source: Figure) -> bool:
        quantity = figure.quantity
        if not (quantity and source.quantity and figure.surely_named and source.surely_named):
            return False
        return source.quantity.id in quantity.confused_with and bool(
            self._context.scope.of_quantities(figure, [quantity])
        )

    def mislabelled_copy(self, figure: Figure) -> Check | None:
        """The same digits under another unit are no coincidence, whichever part of the works they are in."""
        value, scope = figure.value, self._context.scope
        source = self._context.carried.sources.get(figure)
        is_a_copy = not (figure.formulas or figure.in_table) and bool(source) == bool(value.formula)
        if value.unit is None or value.number.digits < 3 or not is_a_copy:
            return None
        others = (
            [source]
            if source
            else [*scope.earlier(figure), *(scope.later(figure, 400) if figure.section.summary else ())]
        )
        for other in others:
            is_akin = are_related(figure.quantity, other.quantity) or (figure.kind and figure.kind == other.kind)
            is_akin = is_akin or value.number.digits > 3 or figure.row - other.row in range(_JUST_ABOVE)
            if (is_akin or source) and _has_the_digits_of(figure, other) and not other.section.summary:
                return self._conflict(figure, other)
        return None

    def _conflict(self, figure: Figure, rival: Figure) -> Check | None:
        other = next(self._sameness.in_unit_of(figure, rival), None)
        if other is None:
            return None
        message = Message(
            "{name} is {stated} here and {other} at {place}.",
            name=figure.name,
            stated=figure.value.amount,
            other=rival.value.amount,
            place=rival.value.at,
        )
        is_slight = other.gap(stated_range(figure.value)) < writeup.NOTE_BELOW and figure.kind != "level"
        check = replace(
            writeup.check_on(figure, CONFLICT, Verdict.DISCREPANCY, message),
            severity=Severity.NOTE if is_slight else Severity.WARNING,
            expected=writeup.expected_amount(figure.value, other.value),
            inputs=(writeup.input_of(rival),),
        )
        if meant := _has_the_digits_of(figure, rival):
            cause = Message(
                "the number is in {meant}, but is labelled {printed}", meant=meant, printed=figure.value.amount.unit
            )
            return replace(check, severity=Severity.ERROR, cause=cause)
        return check


def _has_the_digits_of(figure: Figure, other: Figure) -> str | None:
    """The unit in which the other figure is printed with the same number, where that unit is not this one's."""
    printed, number = figure.value.unit, figure.value.number
    for value in other.values if printed else ():
        differs = (
            value.unit
            and printed
            and value.unit.dimension == printed.dimension
            and abs(value.unit.scale / printed.scale - 1) > 0.05
        )
        if (
            value.unit
            and differs
            and abs(value.number.value - number.value) < number.step * 0.6
            and stated_range(value).meets(number.range)
        ):
            return value.unit.name
    return None


def _is_converted(figure: Figure, source: Figure) -> bool:
    return bool(figure.value.unit and source.value.unit) and figure.value.number.value != source.value.number.value


def _repeated(figure: Figure, source: Figure) -> Check:
    message = Message(
        "{stated} repeats {name} ({place}).", stated=figure.value.amount, name=source.name, place=source.value.at
    )
    return replace(writeup.check_on(figure, REPEATED, Verdict.CONFIRMED, message), inputs=(writeup.input_of(source),))


def _wrong_cell(figure: Figure, source: Figure) -> Check:
    message = Message(
        "{name} takes its value from {place}, which is {other}.",
        name=figure.name,
        place=source.value.at,
        other=source.name,
    )
    check = writeup.check_on(figure, WRONG_CELL, Verdict.DISCREPANCY, message)
    return replace(check, severity=Severity.WARNING, inputs=(writeup.input_of(source),))
