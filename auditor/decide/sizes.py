"""The signs that a size which falls short of a need meets it with others: two tanks, or a new one and the old."""

from collections.abc import Mapping

from auditor.decide.claims import Claim
from auditor.derive.binder import Binder
from auditor.derive.derivation import Derivation
from auditor.derive.forms import Witness
from auditor.derive.memorial import Memorial, around
from auditor.derive.repeats import conversion

_MOST_UNITS, _NEAR = 12, 12
_SIGNS = ("met by several", "met with its like", "met with the existing")


def signs_of_sizes(binder: Binder, claim: Claim) -> dict[str, float]:
    memorial, target, need = binder.memorial, claim.target, claim.right
    figure = memorial.figures[target]
    if claim.witness is not Witness.BOUND or (need.rule and not need.rule.in_total):
        return dict.fromkeys(_SIGNS, 0.0)
    least, own = need.result.value * (1 - (need.rule.tolerance if need.rule else 0.03)), figure.value.number.value
    near = around(range(len(memorial.figures)), target, 2, 2)
    counts = [memorial.figures[at].value.number.value for at in near if _is_a_count(memorial, at, target)]
    several = max([2 if memorial.says(figure.said, "several") else 1, *counts])
    others = _like(binder, target, need)
    new = sum(value for at, value in others.items() if not memorial.figures[at].has_trait("existing"))
    totals = (own * several, own + new, own + sum(others.values()) - new)
    return {sign: total >= least for sign, total in zip(_SIGNS, totals, strict=True)}


def _is_a_count(memorial: Memorial, at: int, target: int) -> bool:
    value = memorial.figures[at].value
    is_beside = abs(memorial.figures[at].row - memorial.figures[target].row) <= 1
    return (
        is_beside
        and value.amount.unit in ("", "un")
        and value.number.value in range(_MOST_UNITS + 1)
        and not value.number.decimals
    )


def _like(binder: Binder, target: int, need: Derivation) -> Mapping[int, float]:
    """The other sizes that serve the same need, in the figure's unit. Existing works count unless deducted."""
    memorial, learnt, figure = binder.memorial, binder.learnt, binder.memorial.figures[target]
    found = {}
    for at in around(memorial.alike(target), target, _NEAR, _NEAR):
        other, factor = memorial.figures[at], conversion(memorial, at, target)
        is_a_size = (
            other.quantity is figure.quantity and memorial.role(at, "adopted") + (at in learnt.derivations) * 0.3 > 0.3
        )
        is_kept = other.has_trait("existing") and not learnt.users.get(learnt.root(at))
        is_apart = (
            bool(figure.column and other.column and figure.column != other.column)
            or other.section.summary != figure.section.summary
        )
        is_new = learnt.root(at) not in (learnt.root(target), *map(learnt.root, need.inputs)) and not _has_its_own_need(
            binder, at, target, need
        )
        if factor and (is_a_size or is_kept) and is_new and not is_apart:
            found[learnt.root(at)] = other.value.number.value * factor.value
    return found


def _has_its_own_need(binder: Binder, at: int, target: int, need: Derivation) -> bool:
    """Another requirement of the same kind stands between the two, as when each village has its tank."""
    figures, learnt = binder.memorial.figures, binder.learnt
    wanted = figures[need.inputs[0]].quantity if need.inputs else None
    between = range(min(at, target), max(at, target))
    return (
        any(figures[each].quantity is wanted and each in learnt.derivations for each in between)
        and figures[at].section is not figures[target].section
    )
