"""Witnesses that come with their numbers: a printed substitution and a workbook formula."""

from collections.abc import Iterator
from dataclasses import replace

from auditor.checks.carried import stated_range
from auditor.checks.context import Context
from auditor.checks.trials import ONE, Operand, Trial, Witness, first_giving, outcome
from auditor.extract.ledger import Figure, Formula
from auditor.model.message import Message
from auditor.notation.evaluate import face_value
from auditor.notation.expression import parse
from auditor.notation.interval import Interval
from auditor.notation.tree import (
    Expression,
    Leaf,
    Number,
    Operation,
    Symbol,
    leaves,
    map_leaves,
    symbols,
    walk,
    with_long_denominators,
)
from auditor.notation.units import customary

GRAVITY = Interval(9.81, 9.8, 9.81)
_INTO_HORSEPOWER = frozenset({75, 76, 270})
_SOURCES = 150
"""How far back a substituted number is looked for."""


def substitution_trial(context: Context, figure: Figure, formula: Formula) -> Trial | None:
    operands: dict[str, Operand] = {"g": Operand(GRAVITY)} if "g" in symbols(formula.expression) else {}
    exponents = {
        id(part)
        for node in walk(formula.expression)
        if isinstance(node, Operation) and node.operator == "^"
        for part in walk(node.right)
    }
    candidates = [*context.scope.earlier(figure, _SOURCES), *context.scope.later(figure, 6)]

    def as_operand(leaf: Leaf) -> Expression:
        if isinstance(leaf, Symbol):
            return leaf
        symbol = f"#{len(operands)}"
        exact = Operand(Interval.exact(face_value(leaf)), literal=leaf, is_exponent=True)
        operands[symbol] = (
            exact if id(leaf) in exponents and leaf.printed.value < 5 else _literal(context, leaf, candidates)
        )
        return Symbol(symbol)

    expression = map_leaves(formula.expression, as_operand)
    result = outcome(expression, operands, ONE)
    if result is None:
        return None
    trial = Trial(
        Witness.SUBSTITUTION,
        expression,
        operands,
        ONE,
        result,
        formula.at,
        trusted=not (formula.shaky or formula.rebuilt),
    )
    return best_reading(context, figure, trial, _literal_readings(trial))


def cell_trial(context: Context, figure: Figure) -> Trial | None:
    formula = figure.value.formula
    expression = parse(formula.linear) if formula and formula.linear else None
    if formula is None or expression is None or isinstance(expression, Symbol):
        return None
    operands = {}
    for index, address in enumerate(formula.precedents):
        cell, source = context.ledger.document.cells.get(address), context.scope.by_cell.get(address)
        if cell is None or cell.value is None:
            return None
        operands[f"ref_{index}"] = Operand(Interval.exact(cell.value), source)

    def as_operand(leaf: Leaf) -> Expression:
        if isinstance(leaf, Symbol):
            return leaf
        operands[symbol := f"#{len(operands)}"] = Operand(Interval.exact(face_value(leaf)), literal=leaf)
        return Symbol(symbol)

    expression = map_leaves(expression, as_operand)
    stored = context.ledger.document.cells[figure.value.at.sheet or "", figure.value.at.cell or ""].value
    factor = Interval.exact(figure.value.number.value / stored) if stored else ONE
    result = outcome(expression, operands, factor) if set(symbols(expression)) <= {"π", *operands} else None
    if result is None:
        return None
    if formula.rounded and formula.holds:
        result = result.including(Interval.exact(figure.value.number.value))
    return Trial(Witness.CELL, expression, operands, factor, result, figure.value.at, trusted=False)


def best_reading(context: Context, figure: Figure, trial: Trial, others: Iterator[Trial | None]) -> Trial:
    """The reading that gives the printed result, in any of the figure's usual units; else the likeliest."""
    stated = stated_range(figure.value)
    readings = [trial, *filter(None, others)]
    if found := first_giving(readings, stated):
        return found
    other_number = figure.value.number.other
    if other_number and (found := first_giving(readings, other_number.range)):
        return found.changed(factor=Interval.exact(figure.value.number.value / other_number.value)) or found
    converted = [each for reading in readings for each in _in_other_units(context, figure, reading)]
    if found := first_giving(converted, stated):
        return found
    # A result in mm from an expression in metres is the usual case, and no mistake of a thousand.
    scaled = [
        each
        for each in converted
        if each.expression is trial.expression and each.factor.value in (1e3, 1e-3, 100.0, 0.01)
    ]
    scaled = [] if _adds_a_constant(trial.expression) else scaled
    rebracketed = [each for each in readings if each.expression is not trial.expression]
    return min((trial, *rebracketed, *scaled), key=lambda each: each.result.gap(stated) + 0.2 * (each is not trial))


def _adds_a_constant(node: Expression) -> bool:
    """The 0,10 of `2,5 D + 0,10` is in the unit of the result."""
    return isinstance(node, Operation) and node.operator in "+-" and isinstance(node.right, Number)


def _in_other_units(context: Context, figure: Figure, trial: Trial) -> Iterator[Trial]:
    numbers = {leaf.printed.value for leaf in leaves(trial.expression) if isinstance(leaf, Number)}
    numbers |= {operand.value.value for operand in trial.operands.values() if operand.literal}
    for printed in context.carried.units(figure)[:1]:
        if printed.name in ("cv", "HP") and numbers & _INTO_HORSEPOWER:
            return
        for worked_in in customary(printed)[1:]:
            factor = worked_in.factor_to(printed)
            if not 0.09 < factor.value < 11 or round(factor.value, 6) not in (0.1, 10):
                remark = Message("worked out in {unit} and converted", unit=worked_in.name) if worked_in.name else None
                factor = Interval(float(f"{factor.value:.12g}"), factor.low, factor.high)
                yield replace(trial, factor=factor, result=trial.result.times(factor), remark=remark or trial.remark)


def other_readings(trial: Trial) -> Iterator[Trial | None]:
    """What the author may have meant by the same signs."""
    yield _with_other_brackets(trial)
    node = trial.expression
    if isinstance(node, Operation) and node.operator in "+-":
        last = (
            trial.operands[node.right.name].literal
            if isinstance(node.right, Symbol) and node.right.name in trial.operands
            else node.right
        )
        if isinstance(last, Number) and last.unit and last.unit.name == "%":  # P + 15%
            yield trial.changed(Operation(node.operator, node.left, Operation("×", node.left, node.right)))


def _with_other_brackets(trial: Trial) -> Trial | None:
    expression = with_long_denominators(trial.expression)
    changed = trial.changed(expression) if expression != trial.expression else None
    return changed and replace(changed, remark=Message("reading all that follows the slash as the denominator"))


def _literal_readings(trial: Trial) -> Iterator[Trial | None]:
    yield from other_readings(trial)
    literals = {symbol: (operand, operand.literal) for symbol, operand in trial.operands.items() if operand.literal}
    for symbol, (operand, literal) in literals.items():
        if literal.printed.other:
            yield trial.with_value(symbol, literal.printed.other.range)
        if literal.unit and literal.unit.name == "%":
            yield trial.with_value(symbol, operand.value.scaled(100))
    with_units = {
        symbol: replace(operand, value=operand.value.scaled(literal.unit.scale))
        for symbol, (operand, literal) in literals.items()
        if literal.unit and literal.unit.dimension
    }
    if with_units:
        yield trial.changed(operands=with_units)


def _literal(context: Context, literal: Number, candidates: list[Figure]) -> Operand:
    """A substituted number stands for the figure that it was copied from, which may be finer."""
    printed, point = literal.printed, Interval.exact(face_value(literal))
    if printed.value == 0 or (literal.unit and literal.unit.name == "%"):
        return Operand(point, literal=literal)
    own = (
        point
        if printed.looks_chosen
        else Interval(point.value, point.value - printed.step / 2, point.value + printed.step)
    )
    for figure in candidates if printed.digits > 1 or printed.decimals > 0 or printed.value >= 10 else ():
        for carried in in_usual_units(context, figure):
            if -printed.step / 2 <= carried.value - printed.value < printed.step or carried.meets(point):
                copied = printed.digits > 2 or abs(carried.value - printed.value) < 1e-9 or not printed.looks_chosen
                if copied or (figure.is_computed and printed.decimals > 0):
                    shared = carried.within(printed.range)
                    return Operand(
                        point.including(shared) if printed.digits > 2 else own.including(shared),
                        figure if copied else None,
                        literal=literal,
                    )
    share = next(
        (
            each
            for each in candidates[:12]
            if each.is_a_percentage and abs(1 + each.value.number.value / 100 - printed.value) < 1e-9
        ),
        None,
    )
    return Operand(point if share else own, share, literal=literal)


def in_usual_units(context: Context, figure: Figure) -> Iterator[Interval]:
    """The figure's number as printed, and as it reads in the other units in which it may be substituted."""
    carried = context.carried.range(figure)
    yield carried
    for printed in context.carried.units(figure)[:1]:
        for unit in customary(printed)[1:]:
            is_its_own = figure.quantity is not None and unit == figure.quantity.unit
            if unit.scale == 1 or is_its_own or unit.name in ("L/s", "m³/h", "mm", "L", "kW", "m³/dia"):
                yield carried.times(printed.factor_to(unit))
