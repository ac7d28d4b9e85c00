"""How likely it is that the figures of an accusation are what they were taken for."""

import os
from collections.abc import Collection

from auditor.catalogue.entries import Quantity
from auditor.checks.context import Context
from auditor.checks.reference import slot_of
from auditor.checks.trials import Trial
from auditor.extract.ledger import Figure

_ENOUGH = float(os.environ.get("ENOUGH", 0.6))
_BESIDE_IT, _FROM_AFAR = float(os.environ.get("NEAR", 0.92)), float(os.environ.get("FAR", 0.8))
"""How often an input that has other values in the memorial is the one meant: in the result's section, and elsewhere."""


def supports(context: Context, figure: Figure, trial: Trial) -> bool:
    """Whether the names and the choice of inputs are sure enough, all together, for a rule that fails to accuse."""
    chance = _chance_of(context, figure, trial.rule.result.groups[0] if trial.rule else ())
    for symbol, operand in trial.operands.items():
        if (other := operand.figure) is not None:
            slot = slot_of(trial, symbol)
            group = next((each for each in slot.groups if other.quantity in each), ()) if slot else ()
            chance *= 1.0 if context.carried.is_taken_up(other) else _chance_of(context, other, group)
            if context.scope.has_rivals(other):
                chance *= _BESIDE_IT if other.section is figure.section else _FROM_AFAR
    return chance >= _ENOUGH


def are_surely_alike(context: Context, figure: Figure, other: Figure) -> bool:
    """Whether two figures are surely enough of one quantity to be said to conflict."""
    return (
        figure.quantity is not other.quantity
        or _chance_of(context, figure, ()) * _chance_of(context, other, ()) >= _ENOUGH
    )


def _chance_of(context: Context, figure: Figure, wanted: Collection[Quantity]) -> float:
    """That it is its quantity or any of the wanted. Arithmetic that confirms a figure also settles its name."""
    if figure.naming is None or figure.quantity is None or figure.in_table or figure in context.carried.verified:
        return 1.0
    names = figure.naming.names
    if figure.surely_named and names[0].quantity is not figure.quantity:
        return 1.0
    return sum(name.probability for name in names if name.quantity is figure.quantity or name.quantity in wanted)
