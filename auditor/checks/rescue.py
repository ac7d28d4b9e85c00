"""Before a figure is accused: whether something that the memorial states beside it would make it right."""

from collections.abc import Iterator, Sequence
from itertools import combinations, islice

from auditor.checks.carried import stated_range
from auditor.checks.context import Context
from auditor.checks.trials import Operand, Trial, first_giving
from auditor.extract.ledger import Figure
from auditor.model.message import Message
from auditor.notation.expression import parse
from auditor.notation.interval import Interval
from auditor.notation.tree import Expression, Leaf, Symbol, map_leaves

_WITH_A_SHARE = ("x × (1 + y)", "x / (1 - y)", "x × y", "x / y")
_WITH_A_COUNT = ("x / y", "x × y")
_WITH_A_TERM = ("x + y", "x - y")


def rescued(context: Context, figure: Figure, trials: Sequence[Trial], may_extend: bool) -> Trial | None:
    """Only a figure that no name ties to another role may stand in, or be added as a term or a factor."""
    fineness = figure.value.number.fineness
    if fineness < 25 or not trials:
        return None
    stated = stated_range(figure.value)
    nearby = [other for other in context.scope.nearby(figure) if context.carried.root(other) is not figure]
    shares = [
        other
        for other in (context.scope.earlier(figure) if fineness >= 100 and may_extend else ())
        if other.is_a_percentage and not other.surely_named and other not in nearby
    ]
    for trial in trials:
        used = {context.carried.root(operand.figure) for operand in trial.operands.values() if operand.figure}
        spare = [other for other in nearby if context.carried.root(other) not in used]
        found = first_giving(_stand_ins(context, trial, spare, stated), stated)
        found = found or (
            first_giving(_extensions(context, figure, trial, [*spare, *shares[:3]]), stated) if may_extend else None
        )
        if found := found or (
            first_giving(_with_two_terms(context, figure, trial, spare), stated) if may_extend else None
        ):
            return found
    return None


def _with_two_terms(context: Context, figure: Figure, trial: Trial, spare: Sequence[Figure]) -> Iterator[Trial | None]:
    """Running prose leaves many of the terms of a sum unnamed."""
    if not (trial.only_adds and figure.in_prose and figure.value.number.fineness >= 500):
        return
    unnamed = [other for other in spare if not other.surely_named and other.value.amount.unit in ("m", "mca")]
    for first, second in combinations(unnamed[:6], 2):
        for longer in islice(_extensions(context, figure, trial, [first]), 1):
            yield from islice(_extensions(context, figure, longer, [second]), 1) if longer else ()


def _stand_ins(context: Context, trial: Trial, spare: Sequence[Figure], stated: Interval) -> Iterator[Trial | None]:
    for symbol, operand in trial.operands.items():
        bound = operand.figure
        units = context.carried.units(bound) if bound else []
        if bound is None or not units or not bound.value.number.value or operand.mended or operand.remark:
            continue
        without = trial.with_value(symbol, Interval.exact(0.0))
        if without and without.gives(stated):
            continue  # it was left out, and any small number would pass for it
        scale = operand.value.value / bound.value.number.value
        for other in spare:
            if other.surely_named and not ((other.adopted or other.in_prose) and other.kind == bound.kind):
                continue
            if other.quantity and bound.quantity and other.quantity.id in bound.quantity.confused_with:
                continue
            for factor in context.carried.factors(other, units[0]):
                for stand_in in context.operands(other, factor.scaled(scale)):
                    yield trial.changed(operands={symbol: stand_in})


def _extensions(context: Context, figure: Figure, trial: Trial, spare: Sequence[Figure]) -> Iterator[Trial | None]:
    printed = figure.value.unit
    for other in spare:
        is_spoken_for = other in context.carried.used or (other.surely_named and other.section is not figure.section)
        if is_spoken_for and not other.has_trait("per-project"):
            continue
        name = other.value.unit.name if other.value.unit else ""
        forms: Sequence[str]
        if name == "%":
            forms, factor = _WITH_A_SHARE, Interval.exact(0.01)
        elif name in ("", "un") and not other.surely_named:
            if other.value.number.value == 1 or not other.value.number.looks_chosen:
                continue
            forms, factor = _WITH_A_COUNT, Interval.exact(1.0)
        elif (
            printed
            and (trial.only_adds or not other.surely_named)
            and (found := next(context.carried.factors(other, printed), None))
        ):
            forms, factor = _WITH_A_TERM[: 1 if other.surely_named else 2], found.over(trial.factor)
        else:
            continue
        symbol = other.symbol if other.symbol and other.symbol not in trial.operands else f"y_{len(trial.operands)}"
        operand = Operand(
            context.carried.range(other).times(factor), other, remark=Message("counting also {name}", name=other.name)
        )
        for form in forms:
            yield trial.changed(_filled(form, trial.expression, symbol), {symbol: operand})


def _filled(form: str, whole: Expression, symbol: str) -> Expression:
    def part(leaf: Leaf) -> Expression:
        return leaf if not isinstance(leaf, Symbol) else whole if leaf.name == "x" else Symbol(symbol)

    template = parse(form.replace("x", "(x)", 1))
    assert template is not None
    return map_leaves(template, part)
