"""How likely it is that the figures of an accusation are what they were taken for."""

from collections.abc import Collection

from auditor.catalogue.entries import Quantity
from auditor.checks.carried import are_related
from auditor.checks.context import Context
from auditor.checks.reference import slot_of
from auditor.checks.trials import Trial
from auditor.extract.ledger import Figure

ENOUGH, _FOR_A_CONFLICT = 0.5, 0.7
"""The support that a failing rule needs to accuse a figure, and that two figures need to conflict."""
_BESIDE_IT, _FROM_AFAR = 0.95, 0.4
"""For an input that has other values in the memorial: in the result's section or part, and elsewhere."""


def support(context: Context, figure: Figure, trial: Trial) -> float:
    """The probability that the names and the choice of inputs are all right."""
    chance = _chance_of(context, figure, trial.rule.result.groups[0] if trial.rule else ())
    for symbol, operand in trial.operands.items():
        if (other := operand.figure) is not None:
            slot = slot_of(trial, symbol)
            group = next((each for each in slot.groups if other.quantity in each), ()) if slot else ()
            chance *= 1.0 if other in context.carried.used else _chance_of(context, other, group)
            chance *= _chance_of_choice(context, figure, other, trial)
    return chance


def are_surely_alike(context: Context, figure: Figure, other: Figure) -> bool:
    """Whether two figures are surely enough of one quantity to be said to conflict."""
    return (
        figure.quantity is not other.quantity
        or _chance_of(context, figure, ()) * _chance_of(context, other, ()) >= _FOR_A_CONFLICT
    )


def _chance_of_choice(context: Context, figure: Figure, other: Figure, trial: Trial) -> float:
    """That `other` is the figure of its quantity that was meant."""
    own, its = (each.owner.works if each.owner else None for each in (figure, other))
    is_a_need = (
        trial.rule is not None and trial.rule.relation != "equals" and are_related(figure.quantity, other.quantity)
    )
    if is_a_need and own and its and its.kind not in (own.kind, "system"):
        return _FROM_AFAR  # a network's pipe need not have the diameter that the main does
    if not context.scope.has_rivals(other):
        return 1.0
    return _BESIDE_IT if other.section is figure.section or own == its else _FROM_AFAR


def _chance_of(context: Context, figure: Figure, wanted: Collection[Quantity]) -> float:
    """That it is its quantity or any of the wanted. Arithmetic that confirms a figure also settles its name."""
    if figure.naming is None or figure.quantity is None or figure.in_table or figure in context.carried.verified:
        return 1.0
    names = figure.naming.names
    if figure.surely_named and names[0].quantity is not figure.quantity:
        return 1.0  # renamed by its date, or after the figure that it repeats
    return sum(name.probability for name in names if name.quantity is figure.quantity or name.quantity in wanted)
