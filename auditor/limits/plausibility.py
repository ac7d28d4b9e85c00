"""A figure whose unit or size cannot be what its label says."""

from collections.abc import Iterator
from dataclasses import replace

from auditor.catalogue.entries import Quantity
from auditor.decide import writeup
from auditor.derive.binder import Binder
from auditor.derive.derivation import Derivation
from auditor.model.check import Amount, Check, Severity, Verdict
from auditor.model.message import Message, Text
from auditor.notation.units import Unit
from auditor.parse.ledger import Legend

UNIT, SIZE = "consistency.unit", "consistency.implausible"
_BY_ITS_LABEL = 0.85
"""The probability that a label which is all one name means that quantity."""


def check_plausibility(binder: Binder, target: int, derivation: Derivation | None) -> Iterator[Check]:
    """A wrong unit is a warning on a result whose number is known to be right in the proper unit."""
    figure = binder.memorial.figures[target]
    quantity, value, is_verified = figure.misfit, figure.value, derivation is not None and derivation.rule is not None
    if quantity is None or figure.is_a_second_printing or figure.in_prose:
        return
    if value.unit and quantity.plausible and quantity.is_plausible(value.number.value):
        message = _wrong_unit(figure.name, value.unit, quantity)
        severity = Severity.WARNING if is_verified else Severity.NOTE
        yield replace(
            writeup.check_on(figure, UNIT, Verdict.DISCREPANCY, message, _BY_ITS_LABEL, "remark"), severity=severity
        )
        return
    fits = value.unit is None or quantity.factor_from(value.unit) is not None
    if not (
        fits
        and quantity.plausible
        and "chosen" in quantity.traits
        and quantity.traits & {"per-project", "constant"}
        and value.number.value
    ):
        return
    least, most = (Amount(bound, quantity.unit.name) for bound in quantity.plausible)
    message = Message(
        "{name} is {stated}, far from the {least} to {most} that {quantity} can be.",
        name=figure.name,
        stated=value.amount,
        least=least,
        most=most,
        quantity=quantity.title,
    )
    yield replace(
        writeup.check_on(figure, SIZE, Verdict.DISCREPANCY, message, _BY_ITS_LABEL, "limit"), severity=Severity.WARNING
    )


def check_legend(legend: Legend) -> Check:
    message = _wrong_unit(legend.label, legend.unit, legend.quantity)
    return Check(
        UNIT,
        Verdict.DISCREPANCY,
        legend.at,
        message,
        Severity.NOTE,
        legend.label,
        legend.section.title,
        confidence=_BY_ITS_LABEL,
        kind="remark",
    )


def _wrong_unit(name: str, printed: Unit, quantity: Quantity) -> Message:
    arguments: dict[str, Text | str] = {"name": name, "printed": printed.name, "quantity": quantity.title}
    if quantity.unit.name:
        return Message(
            "{name} is labelled {printed}, but {quantity} is given in {unit}.", unit=quantity.unit.name, **arguments
        )
    return Message("{name} is labelled {printed}, but {quantity} has no unit.", **arguments)
