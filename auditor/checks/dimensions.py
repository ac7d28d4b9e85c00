"""Follows the units through a calculation, to see in which unit its result really is."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

from auditor.checks.carried import stated_range
from auditor.checks.context import Context
from auditor.checks.trials import ONE, Operand, Trial
from auditor.extract.ledger import Figure
from auditor.notation.interval import Interval
from auditor.notation.tree import Call, Expression, Leaf, Negation, Number, Operation, Symbol, leaves, map_leaves
from auditor.notation.units import Unit, customary

_CONVERSIONS = frozenset({1000.0, 3600.0, 86400.0, 3.6, 86.4, 60.0})
_IN_A_PERIOD = (24, 30, 365)
"""These may convert a unit or be a real length of time."""
_COUNTED = ("hab", "dom")
Powers = dict[str, float]


def mislabelled_result(context: Context, figure: Figure, own: Trial) -> tuple[Trial, Unit] | None:
    """The calculation carried out in SI units, and the unit that the printed number is in if not the printed one."""
    printed = figure.value.unit
    if (
        printed is None
        or not printed.dimension
        or printed.play
        or printed.dimension == (("W", 1),)
        or figure.value.number.fineness < 40
    ):
        return None
    trial = _in_the_printed_unit(context, printed, own, own.operands)
    stated = stated_range(figure.value)
    if trial is None or trial.gives(stated):
        return None
    usual = (unit for unit in customary(printed)[1:] if unit.name not in ("cm", "cm²", "cm/s", "L/min"))
    meant = next(
        (unit for unit in usual if trial.result.times(printed.factor_to(unit)).widened(0.003).meets(stated)), None
    )
    return (trial, meant) if meant else None


def converted_backwards(figure: Figure, own: Trial) -> Trial | None:
    """The right conversion, where the calculation takes one figure in another unit and divides for multiplying."""
    source = next(iter(own.figures)) if len(own.figures) == 1 and len(leaves(own.expression)) == 2 else None
    given, printed = source and source.value.unit, figure.value.unit
    if not (source and given and printed and given.dimension and given.dimension == printed.dimension):
        return None
    factor, value = given.factor_to(printed), stated_range(source.value)
    if abs(factor.value - 1) < 0.1 or not value.over(factor).meets(stated_range(figure.value)):
        return None
    return own.changed(Symbol("X"), {"X": Operand(value, source)}, factor)


def is_coherent(context: Context, figure: Figure, own: Trial, changed: Mapping[str, Operand]) -> bool:
    """Whether the calculation gives the figure in its unit, once these operands have theirs."""
    printed = figure.value.unit
    trial = _in_the_printed_unit(context, printed, own, {**own.operands, **changed}) if printed else None
    return trial is not None and trial.result.widened(0.003).meets(stated_range(figure.value))


def _in_the_printed_unit(context: Context, printed: Unit, own: Trial, given: Mapping[str, Operand]) -> Trial | None:
    """None unless the dimensions come out right, with what is given per day read as a rate or as a day's amount."""
    expression = map_leaves(own.expression, _without_conversion)
    numbers = [leaf.printed.value for leaf in leaves(expression) if isinstance(leaf, Number)]
    if any(number in _IN_A_PERIOD for number in (*numbers, *(each.value.value for each in given.values()))):
        return None
    as_rates = {symbol: _in_si(context, operand) for symbol, operand in given.items()}
    as_amounts = {
        symbol: _over_a_day(*found) if _is_daily(given[symbol]) else found for symbol, found in as_rates.items()
    }
    for operands in (as_rates, as_amounts):
        if _powers(expression, {symbol: found[1] for symbol, found in operands.items()}) == _physical(printed):
            values = {symbol: found[0] for symbol, found in operands.items()}
            return own.changed(expression, values, ONE.scaled(1 / printed.scale))
    return None


def _is_daily(operand: Operand) -> bool:
    unit = operand.figure.value.unit if operand.figure else None
    return unit is not None and unit.name in ("m³/dia", "L/dia", "kg/dia", "g/dia")


def _over_a_day(operand: Operand, powers: Powers | None) -> tuple[Operand, Powers | None]:
    amount = {base: power for base, power in powers.items() if base != "s"} if powers else None
    return replace(operand, value=operand.value.scaled(86400)), amount


def _in_si(context: Context, operand: Operand) -> tuple[Operand, Powers | None]:
    """None for a figure whose unit is not printed."""
    figure, literal = operand.figure, operand.literal
    if literal and literal.unit:
        return replace(
            operand, value=Interval.exact(literal.printed.value * literal.unit.scale), literal=None
        ), _physical(literal.unit)
    if literal and literal.printed.value in _CONVERSIONS and not (figure and figure.surely_named):
        return Operand(ONE), {}
    if figure is None or (figure.value.unit is None and figure.quantity and not figure.quantity.unit.dimension):
        is_a_plain_factor = (
            figure is not None or literal is None or (literal.printed.digits <= 3 and literal.printed.value < 50)
        )
        return operand, {} if is_a_plain_factor else None
    unit = figure.value.unit
    if unit is None or operand.mended or figure.misfit:
        return operand, None
    if not unit.dimension:
        return operand, {} if operand.value.value < 2 or unit.name == "un" else None
    return replace(operand, value=context.carried.range(figure).scaled(unit.scale), literal=None), _physical(unit)


def _without_conversion(leaf: Leaf) -> Expression:
    is_a_conversion = isinstance(leaf, Number) and leaf.printed.value in _CONVERSIONS
    return Number(replace(leaf.printed, value=1.0), "1") if isinstance(leaf, Number) and is_a_conversion else leaf


def _physical(unit: Unit) -> Powers:
    return {base: power for base, power in unit.dimension if base not in _COUNTED}


def _powers(node: Expression, known: Mapping[str, Powers | None]) -> Powers | None:
    """None where the dimension is unknown, or the terms of a sum differ."""
    if isinstance(node, Number):
        return {}
    if isinstance(node, Symbol):
        return known.get(node.name, {})
    if isinstance(node, Negation):
        return _powers(node.operand, known)
    if isinstance(node, Call):
        inner = _powers(node.argument, known)
        return _raised(inner, 0.5) if node.function == "sqrt" else inner if not inner else None
    return _combined(node, _powers(node.left, known), _powers(node.right, known))


def _combined(node: Operation, left: Powers | None, right: Powers | None) -> Powers | None:
    if left is None or right is None:
        return None
    if node.operator in "+-":
        return left if left == right else None
    if node.operator == "^":
        return _raised(left, node.right.printed.value) if isinstance(node.right, Number) else left if not left else None
    total = Counter[str]()
    for powers, sign in ((left, 1), (right, 1 if node.operator == "×" else -1)):
        total.update({base: sign * power for base, power in powers.items()})
    return {base: power for base, power in total.items() if power}


def _raised(powers: Powers | None, exponent: float) -> Powers | None:
    return None if powers is None else {base: power * exponent for base, power in powers.items()}
