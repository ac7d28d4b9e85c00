"""Claims that need no judgement: the memorial breaks its own arithmetic, or contradicts itself in so many words.

Few memorials do, so training sees too little of these to be trusted with them.
"""

from auditor.decide import thresholds
from auditor.decide.claims import Claim
from auditor.derive.binder import Binder
from auditor.derive.forms import Witness
from auditor.derive.worked import CLEAR
from auditor.notation.tree import Call, Operation, walk

_LIKELIER, _SURELY = 0.45, 0.95


def floor_of(binder: Binder, claim: Claim) -> float:
    """The least probability of the claim."""
    memorial, right = binder.memorial, claim.right
    if claim.witness is Witness.WORKED:
        return thresholds.MISCALCULATED * (right.prior >= CLEAR)
    if claim.witness is Witness.REPEAT and memorial.first[claim.target] == right.inputs[0]:
        # A pump's day may have fewer than 24 hours.
        days = {memorial.figures[at].value.amount.unit.endswith("/dia") for at in (claim.target, right.inputs[0])}
        has_units = all(memorial.figures[at].value.unit for at in (claim.target, right.inputs[0]))
        return thresholds.MISCALCULATED * (
            len(days) == 1
            and has_units
            and not claim.evidence.fits
            and not memorial.figures[claim.target].aside
            and not memorial.figures[claim.target].in_prose
        )
    if claim.witness is Witness.REPEAT:
        return thresholds.CONTRADICTED * _has_one_value_in_the_body(binder, claim)
    if claim.witness is Witness.DECLARED and claim.cause and claim.cause.slip.kind == "announced":
        has_coefficients = any(
            isinstance(each, Call) or (isinstance(each, Operation) and each.operator == "^")
            for each in walk(right.expression)
        )
        return thresholds.CONTRADICTED * (right.prior > _LIKELIER and not has_coefficients)
    if pair := two_values(binder, claim):
        is_unused = not binder.learnt.users.get(binder.learnt.root(pair[0]))
        return thresholds.CONTRADICTED * (is_unused and claim.evidence.missed > _LIKELIER)
    return 0.0


def _has_one_value_in_the_body(binder: Binder, claim: Claim) -> bool:
    """A data sheet gives one value for a quantity, and the rest of the memorial only ever gives another."""
    memorial, figure, other = binder.memorial, binder.memorial.figures[claim.target], claim.right.inputs[0]
    if not figure.section.summary or figure.quantity is None or figure.has_trait("general") or claim.evidence.fits:
        return False
    alike = {binder.learnt.root(memorial.first[at]) for at in binder.by_quantity[figure.quantity]}
    are_sure = all(binder.names[at].get(figure.quantity, 0.0) > _SURELY for at in (claim.target, other))
    return (
        are_sure
        and alike == {claim.target, binder.learnt.root(memorial.first[other])}
        and figure.facets == memorial.figures[other].facets
    )


def two_values(binder: Binder, claim: Claim) -> tuple[int, int] | None:
    """The input that was declared and the one that was used, where both are given for one thing of one part."""
    if claim.cause is None or claim.cause.slip.kind != "rival":
        return None
    memorial, slip = binder.memorial, claim.cause.slip
    ((symbol, used),) = slip.operands.items()
    one, other = memorial.figures[slip.wronged], memorial.figures[used.at]
    is_its_symbol = claim.right.operands[symbol].way.startswith("symbol") and one.value.unit == other.value.unit
    is_alike = one.quantity is other.quantity or (is_its_symbol and one.kind is not None and one.kind == other.kind)
    are_chosen = all(each.has_trait("chosen") and each.surely_named and not each.aside for each in (one, other))
    is_one_thing = one.facets == other.facets and one.owner == other.owner and one.column == other.column
    return (slip.wronged, used.at) if is_alike and are_chosen and is_one_thing else None
