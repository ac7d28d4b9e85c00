"""Plants faults in a sound memorial that has been derived, and carries most of them downstream."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from random import Random

from auditor.causes.explaining import made, weighed_slips
from auditor.causes.figures import situation_of
from auditor.causes.slips import ASTRAY
from auditor.derive.derivation import Derivation
from auditor.derive.forms import Witness
from auditor.derive.passes import Derivations
from auditor.derive.texts import with_its_numbers
from auditor.notation.interval import Interval
from auditor.notation.numbers import Printed
from auditor.parse.ledger import Figure, Formula, Ledger

_OF_RESULTS, _OF_COPIES, _OF_SIZES = 0.1, 0.1, 0.25
"""The share of each that is made wrong."""
_CARRIED, _COPIED = 0.65, 0.7
_SPREAD = 2.5
"""One over the mean logarithm of the factor by which a figure of no usual slip is off."""
_NOTICEABLE = 0.025
_OF_THE_RESULT = ("comma", "swapped", "digit", "copy", "")
"""Slips that leave the printed calculation as it was."""


@dataclass(slots=True)
class Planted:
    ledger: Ledger
    right: dict[int, float] = field(default_factory=dict)
    """What each wrong figure should be."""
    short: set[int] = field(default_factory=set)
    """The figures that are beyond a bound."""
    changed: set[int] = field(default_factory=set)
    """The wrong ones, and those that follow from them."""


def planted(sound: Derivations, random: Random) -> Planted:
    memorial, learnt = sound.binder.memorial, sound.binder.learnt
    result, figures, ratios = Planted(memorial.ledger), list(memorial.figures), dict[int, float]()
    copied: dict[int, float] = {}
    sizes = {size: (at, value) for at, size, value in _too_small(sound, random)}
    result.short = {at for at, _ in sizes.values()}
    for at in sorted(range(len(figures)), key=lambda at: (at in learnt.sources and learnt.sources[at] > at, at)):
        printed = figures[at].value.number.value
        derivation, value = _carried(learnt.derivations.get(at), ratios, sound), None
        if not printed:
            continue
        if derivation is not learnt.derivations.get(at) and derivation:
            value = printed * derivation.result.value / (learnt.derivations[at].result.value or 1)
        elif learnt.root(at) in copied:
            value = ratios[at] = copied[learnt.root(at)]
            value *= printed
        elif at in sizes:
            value = sizes[at][1]
        fault = _fault(sound, at, derivation, random) if value is None else None
        if fault and abs(fault[0] - printed) > max(
            _NOTICEABLE * memorial.stated[at].scale, 3 * memorial.stated[at].step
        ):
            value, derivation, result.right[at] = fault
        if value is None:
            continue
        figures[at] = _with_value(figures[at], value, derivation)
        result.changed.add(at)
        is_carried = at not in result.right or (at not in learnt.sources and random.random() < _CARRIED)
        if is_carried:
            ratios[at] = figures[at].value.number.value / printed
        if at not in learnt.sources and (is_carried or random.random() < _COPIED):
            copied[at] = value / printed
    result.ledger = replace(memorial.ledger, figures=tuple(_joined(figures, memorial.first)))
    return result


def _carried(derivation: Derivation | None, ratios: dict[int, float], sound: Derivations) -> Derivation | None:
    operands = derivation.operands.items() if derivation else ()
    changed = {
        symbol: each._replace(value=Interval.exact(each.value.value * ratios[each.at]), literal=None)
        for symbol, each in operands
        if each.at in ratios
    }
    return (derivation.changed(operands=changed) or derivation) if derivation and changed else derivation


def _fault(
    sound: Derivations, at: int, right: Derivation | None, random: Random
) -> tuple[float, Derivation | None, float] | None:
    """The wrong value, the calculation to print beside it, and the right value."""
    derived = sound.figures[at]
    if right is None and at in sound.binder.learnt.sources and derived.of(Witness.REPEAT).fits:
        right = derived.of(Witness.REPEAT).fits[0].derivation
        return _slipped(sound, at, right, random, astray=0.6) if random.random() < _OF_COPIES else None
    if right:
        return (
            _slipped(sound, at, right, random, ASTRAY)
            if random.random() < max(_OF_RESULTS, 0.7 / len(sound.binder.learnt.derivations))
            else None
        )
    return None


def _too_small(sound: Derivations, random: Random) -> Iterator[tuple[int, int, float]]:
    """Some figures that are to break a bound, each with the size to change for it and that size's new value."""
    learnt, figures = sound.binder.learnt, sound.binder.memorial.figures
    for at, derived in enumerate(sound.figures):
        met = [
            each.fits[0].derivation
            for each in derived.evidence
            if each.witness is Witness.BOUND and each.confidence > 0.5
        ]
        for bound in (
            each for each in met if len(each.inputs) == 1 and at not in learnt.sources and random.random() < _OF_SIZES
        ):
            share = random.uniform(0.6, 0.93) ** (1 if not bound.rule or bound.rule.relation == "at_least" else -1)
            ratio, size = bound.result.value * share / figures[at].value.number.value, at
            if at in learnt.derivations:
                ratio, size = 1 / ratio, learnt.root(bound.inputs[0])
            if size not in learnt.derivations:
                yield at, size, float(f"{figures[size].value.number.value * ratio:.2g}")


def _slipped(
    sound: Derivations, at: int, right: Derivation, random: Random, astray: float
) -> tuple[float, Derivation | None, float] | None:
    case = situation_of(sound.binder, at, right)
    printed = case.printed.value
    slips = [
        each
        for each in weighed_slips(case)
        if 1e-3 < each[2] / printed < 1e3
        and (each[0].kind not in ("rival", "left out", "operation", "twice") or 0.2 < each[2] / printed < 5)
    ]
    (choice,) = random.choices([*slips, None], [*(share for _, share, _ in slips), astray])
    if choice is None:
        digits = max(case.printed.digits, 2)
        return (
            _like(
                printed,
                printed * math.exp(random.choice((-1, 1)) * min(0.05 + random.expovariate(_SPREAD), 1.6)),
                digits,
            ),
            None,
            printed,
        )
    slip, _, point = choice
    return point, None if slip.kind in _OF_THE_RESULT else made(case, slip._replace(factor=1.0)), printed


def _like(printed: float, value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}") if printed else value


def _with_value(figure: Figure, value: float, calculation: Derivation | None) -> Figure:
    decimals = figure.value.number.decimals
    number = replace(figure.value, number=Printed(round(value, decimals), decimals), formula=None, shown=None)
    is_worked = any(each.is_numeric for each in figure.formulas) or figure.value.formula is not None
    formulas = figure.formulas
    if is_worked and calculation and len(calculation.operands) > 1:
        formulas = (
            *(each for each in formulas if not each.is_numeric),
            Formula(with_its_numbers(calculation), number.at),
        )
    return replace(figure, values=(number,), formulas=formulas)


def _joined(printings: list[Figure], first: list[int]) -> Iterator[Figure]:
    for at in dict.fromkeys(first):
        own = [each for each, its in zip(printings[at : at + 9], first[at : at + 9], strict=False) if its == at]
        yield replace(own[0], values=tuple(each.value for each in own))
