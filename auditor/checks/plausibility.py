"""A figure whose unit or size cannot be what its label says."""

from dataclasses import replace

from auditor.catalogue.entries import Quantity
from auditor.checks import writeup
from auditor.extract.ledger import Figure, Legend
from auditor.model.check import Amount, Check, Severity, Verdict
from auditor.model.message import Message, Text
from auditor.notation.units import Unit

UNIT, SIZE = "consistency.unit", "consistency.implausible"


def check_plausibility(figure: Figure, is_verified: bool) -> Check | None:
    """A wrong unit is a warning on a result whose number is known to be right in the proper unit."""
    quantity, value = figure.misfit, figure.value
    if quantity is None or figure.in_prose:
        return None
    if value.unit and quantity.plausible and quantity.is_plausible(value.number.value):
        message = _wrong_unit(figure.name, value.unit, quantity)
        severity = Severity.WARNING if is_verified else Severity.NOTE
        return replace(writeup.check_on(figure, UNIT, Verdict.DISCREPANCY, message), severity=severity)
    fits = value.unit is None or quantity.factor_from(value.unit) is not None
    if not (
        fits
        and quantity.plausible
        and "chosen" in quantity.traits
        and quantity.traits & {"per-project", "constant"}
        and value.number.value
    ):
        return None
    least, most = (Amount(bound, quantity.unit.name) for bound in quantity.plausible)
    message = Message(
        "{name} is {stated}, far from the {least} to {most} that {quantity} can be.",
        name=figure.name,
        stated=value.amount,
        least=least,
        most=most,
        quantity=quantity.title,
    )
    return replace(writeup.check_on(figure, SIZE, Verdict.DISCREPANCY, message), severity=Severity.WARNING)


def check_legend(legend: Legend) -> Check:
    message = _wrong_unit(legend.label, legend.unit, legend.quantity)
    return Check(UNIT, Verdict.DISCREPANCY, legend.at, message, Severity.NOTE, legend.label, legend.section.title)


def _wrong_unit(name: str, printed: Unit, quantity: Quantity) -> Message:
    arguments: dict[str, Text | str] = {"name": name, "printed": printed.name, "quantity": quantity.title}
    if quantity.unit.name:
        return Message(
            "{name} is labelled {printed}, but {quantity} is given in {unit}.", unit=quantity.unit.name, **arguments
        )
    return Message("{name} is labelled {printed}, but {quantity} has no unit.", **arguments)
