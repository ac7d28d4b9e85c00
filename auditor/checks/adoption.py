"""A size that is adopted just under the need worked out above it, for units of the works that no rule knows."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile
from math import inf

from auditor.checks import writeup
from auditor.checks.context import Context
from auditor.extract.ledger import Figure
from auditor.model.check import Check, Severity, Verdict
from auditor.model.message import Message
from auditor.notation.tree import Number, leaves

RULE = "consistency.adopted"
_SIZES = ((("m", 2),), (("m", 3),))
"""Areas and volumes. A smaller length or diameter may well be enough."""
_ROWS = 2
_SHORTFALL = 0.03
_MOST_UNITS = 12


def check_adoption(context: Context, figure: Figure) -> Check | None:
    unit, scope, carried = figure.value.unit, context.scope, context.carried
    is_a_remark = figure.in_prose and any(
        each.row == figure.row and not each.in_prose for each in scope.later(figure, 1)
    )
    if unit is None or not unit.dimension or is_a_remark or not _is_adopted(context, figure):
        return None
    around = [
        other for other in (*scope.earlier(figure, 16), *scope.later(figure, 4)) if other.section is figure.section
    ]
    sizes = {
        other: carried.range(other).times(factor).value
        for other in around
        if other.value.unit
        for factor in carried.factors(other, unit)
    }
    need = _need(
        context, figure, [other for other in sizes if scope.precedes(other, figure) and not _is_adopted(context, other)]
    )
    following = takewhile(
        lambda other: _is_adopted(context, other), (other for other in sizes if scope.precedes(figure, other))
    )
    adopted = [
        *(
            other
            for other in sizes
            if need and scope.precedes(need, other) and scope.precedes(other, figure) and _is_adopted(context, other)
        ),
        *following,
    ]
    if need is None or any(scope.precedes(figure, other) for other in adopted):
        return None
    counts = [other for other in around if other.value.amount.unit in ("", "un") and abs(other.row - figure.row) <= 1]
    own = figure.value.number.value
    provided = (
        own
        if _is_a_total(context, figure)
        else max(own * _how_many(context, figure, counts), own + sum(sizes[other] for other in adopted))
    )
    if provided >= sizes[need] * (1 - _SHORTFALL):
        return None
    bound = writeup.expected_amount(figure.value, sizes[need])
    message = Message(
        "{name} is {stated}, under the {bound} worked out at {place}.",
        name=figure.name,
        stated=figure.value.amount,
        bound=bound,
        place=need.value.at,
    )
    return replace(
        writeup.check_on(figure, RULE, Verdict.DISCREPANCY, message),
        severity=Severity.WARNING,
        expected=bound,
        accepted=(bound.value, inf),
        inputs=(writeup.input_of(need),),
    )


def _is_adopted(context: Context, figure: Figure) -> bool:
    own_words = figure.said if figure.in_prose or not figure.is_computed else figure.label
    return figure.role != "existing" and context.says(own_words, "adopted")


def _is_a_total(context: Context, figure: Figure) -> bool:
    return context.says(figure.said, "total") or _multiplies_by_a_count(figure)


def _how_many(context: Context, figure: Figure, counts: Sequence[Figure]) -> float:
    several = 2 if context.says(figure.said, "several") else 1
    return max(
        [several, *(each.value.number.value for each in counts if each.value.number.value in range(_MOST_UNITS + 1))]
    )


def _need(context: Context, figure: Figure, above: Sequence[Figure]) -> Figure | None:
    """The nearest figure that is said to be required."""
    if figure.value.unit and figure.value.unit.dimension not in _SIZES:
        return next((other for other in above[:1] if _is_its_least(context, figure, other)), None)
    said = [other for other in above if context.says(f"{other.said} {other.symbol.replace('_', ' ')}", "needed")]
    if said and figure.row - said[0].row <= _ROWS and context.says(said[0].said, "least"):
        return said[0]
    just_above = (
        other for other in above[:1] if figure.row - other.row <= _ROWS and not _multiplies_by_a_count(figure)
    )
    return next((other for other in (*said, *just_above) if other in context.carried.verified), None)


def _is_its_least(context: Context, figure: Figure, other: Figure) -> bool:
    """`Comprimento mínimo` just above `Comprimento adotado`. A pipe may be narrower than the economic one."""
    own, theirs = (context.catalogue.words.of(each.label) for each in (figure, other))
    is_a_pipe = other.quantity is not None and other.quantity.design == "diameter"
    is_adjacent = figure.row - other.row <= _ROWS and not (figure.in_prose or other.in_prose)
    return is_adjacent and bool(own) and own[:1] == theirs[:1] and not is_a_pipe and context.says(other.label, "least")


def _multiplies_by_a_count(figure: Figure) -> bool:
    first = [leaves(formula.expression)[0] for formula in figure.formulas]
    return any(
        isinstance(leaf, Number) and leaf.printed.decimals == 0 and leaf.printed.value <= _MOST_UNITS for leaf in first
    )
