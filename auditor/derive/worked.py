"""Derivations that come with their numbers: a printed substitution, and a cell's formula."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from auditor.derive.binder import Binder
from auditor.derive.derivation import ONE, Derivation, Operand, Source, result_of
from auditor.derive.memorial import Memorial
from auditor.model.message import Message, Text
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
from auditor.parse.ledger import Formula

GRAVITY = Interval(9.81, 9.8, 9.81)
CLEAR, SHAKY, REBUILT = 0.99, 0.5, 0.1
"""The probability that a printed calculation was read right and belongs to its figure."""
_INTO_HORSEPOWER = frozenset({75, 76, 270})
_MOST_TERMS = 60
_SOURCES = 150
"""How far back a substituted number is looked for."""
_SUBSTITUTED_IN = ("L/s", "m³/h", "mm", "L", "kW", "m³/dia")


def worked_out(binder: Binder, target: int) -> list[Derivation]:
    figure = binder.memorial.figures[target]
    found = [
        _substitution(binder, target, formula)
        for formula in figure.formulas
        if formula.is_numeric and is_short(formula)
    ]
    return [each for each in (*found, _cell(binder.memorial, target)) if each]


def is_short(formula: Formula) -> bool:
    """The slips of a formula grow with the square of its length."""
    return len(leaves(formula.expression)) <= _MOST_TERMS


def other_units(memorial: Memorial, target: int) -> Iterator[tuple[Interval, str, Text | None]]:
    """The factors from the units in which the figure may have been worked out to the one in which it is printed."""
    printed = memorial.units[target]
    for worked_in in customary(printed)[1:] if printed else ():
        assert printed is not None
        factor = worked_in.factor_to(printed)
        if round(factor.value, 6) not in (0.1, 10):
            remark = Message("worked out in {unit} and converted", unit=worked_in.name) if worked_in.name else None
            way = "from si" if worked_in.scale == 1 else f"from {worked_in.name}"
            yield Interval(float(f"{factor.value:.12g}"), factor.low, factor.high), way, remark


def in_usual_units(binder: Binder, at: int) -> Iterator[Interval]:
    """The figure's number as printed, and as it reads in the other units in which it may be substituted."""
    carried, printed, quantity = binder.range(at), binder.memorial.units[at], binder.memorial.figures[at].quantity
    yield carried
    for unit in customary(printed)[1:] if printed else ():
        assert printed is not None
        if unit.scale == 1 or (quantity is not None and unit == quantity.unit) or unit.name in _SUBSTITUTED_IN:
            yield carried.times(printed.factor_to(unit))


def _substitution(binder: Binder, target: int, formula: Formula) -> Derivation | None:
    memorial = binder.memorial
    operands = {"g": Operand(GRAVITY)} if "g" in symbols(formula.expression) else {}
    powers = (node.right for node in walk(formula.expression) if isinstance(node, Operation) and node.operator == "^")
    exponents = {id(part) for power in powers for part in walk(power)}
    window = (
        *range(target - 1, max(target - _SOURCES, -1), -1),
        *range(target + 1, min(target + 7, len(memorial.figures))),
    )
    near = [(at, each) for at in window if binder.may_feed(target, at) for each in in_usual_units(binder, at)]

    def as_operand(leaf: Leaf) -> Expression:
        if isinstance(leaf, Symbol):
            return leaf
        is_an_exponent = id(leaf) in exponents and leaf.printed.value < 5
        exact = Operand(Interval.exact(face_value(leaf)), way="exponent", literal=leaf)
        operands[symbol := f"#{len(operands)}"] = exact if is_an_exponent else _literal(memorial, leaf, near)
        return Symbol(symbol)

    expression = map_leaves(formula.expression, as_operand)
    result = result_of(expression, operands)
    if result is None:
        return None
    is_guesswork = formula.rebuilt or memorial.figures[target].scrambled
    prior = REBUILT if is_guesswork else SHAKY if formula.shaky else CLEAR
    derivation = Derivation(Source.SUBSTITUTION, expression, operands, ONE, result, prior, key="worked", at=formula.at)
    return _best_reading(memorial, target, derivation)


def _cell(memorial: Memorial, target: int) -> Derivation | None:
    value, cells = memorial.figures[target].value, memorial.ledger.document.cells
    formula = value.formula
    expression = parse(formula.linear) if formula and formula.linear else None
    if formula is None or expression is None:
        return None
    operands = {}
    for index, address in enumerate(formula.precedents):
        cell = cells.get(address)
        if cell is None or cell.value is None:
            return None
        operands[f"ref_{index}"] = Operand(Interval.exact(cell.value), memorial.by_cell.get(address, -1))

    def as_operand(leaf: Leaf) -> Expression:
        if isinstance(leaf, Symbol):
            return leaf
        operands[symbol := f"#{len(operands)}"] = Operand(Interval.exact(face_value(leaf)), literal=leaf)
        return Symbol(symbol)

    expression = map_leaves(expression, as_operand)
    stored = cells[value.at.sheet or "", value.at.cell or ""].value
    factor = Interval.exact(value.number.value / stored) if stored else ONE
    result = result_of(expression, operands, factor) if set(symbols(expression)) <= {"π", *operands} else None
    if result is None:
        return None
    if formula.rounded and formula.holds:
        result = result.including(Interval.exact(value.number.value))
    return Derivation(Source.CELL, expression, operands, factor, result, key="cell", at=value.at)


def _best_reading(memorial: Memorial, target: int, plain: Derivation) -> Derivation:
    """The reading that gives the printed result, in any of the figure's usual units; else the likeliest."""
    stated, number = memorial.stated[target], memorial.figures[target].value.number
    readings = [plain, *filter(None, _other_readings(plain))]
    if found := next((each for each in readings if stated.fits(each.result, each.slack)), None):
        return found
    if number.other and (found := next((each for each in readings if each.result.meets(number.other.range)), None)):
        return found.changed(factor=Interval.exact(number.value / number.other.value)) or found
    unit = memorial.units[target]
    is_in_its_unit = (
        unit
        and unit.name in ("cv", "HP")
        and any(each.value.value in _INTO_HORSEPOWER for each in plain.operands.values())
    )
    converted = [
        replace(each, factor=factor, result=each.result.times(factor), remark=remark or each.remark)
        for each in readings
        for factor, _, remark in (() if is_in_its_unit else other_units(memorial, target))
    ]
    if found := next((each for each in converted if stated.fits(each.result, each.slack)), None):
        return found
    # A result in mm from an expression in metres is the usual case, and no mistake of a thousand.
    scaled = [
        each
        for each in converted
        if each.expression is plain.expression and each.factor.value in (1e3, 1e-3, 100.0, 0.01)
    ]
    others = [*(each for each in readings if each.expression is not plain.expression), *scaled]
    return min((plain, *others), key=lambda each: each.result.gap(stated.range) + 0.2 * (each is not plain))


def _other_readings(plain: Derivation) -> Iterator[Derivation | None]:
    """What the author may have meant by the same signs."""
    node, bracketed = plain.expression, with_long_denominators(plain.expression)
    if bracketed != node and (changed := plain.changed(bracketed)):
        yield replace(changed, remark=Message("reading all that follows the slash as the denominator"))
    literals = {symbol: (operand, operand.literal) for symbol, operand in plain.operands.items() if operand.literal}
    for symbol, (operand, literal) in literals.items():
        if literal.printed.other:
            yield plain.with_value(symbol, literal.printed.other.range)
        if literal.unit and literal.unit.name == "%":
            yield plain.with_value(symbol, operand.value.scaled(100))
            if isinstance(node, Operation) and node.operator in "+-" and node.right == Symbol(symbol):  # P + 15%
                yield plain.changed(Operation(node.operator, node.left, Operation("×", node.left, node.right)))
    in_si = {
        symbol: operand._replace(value=operand.value.scaled(literal.unit.scale))
        for symbol, (operand, literal) in literals.items()
        if literal.unit and literal.unit.dimension
    }
    if in_si:
        yield plain.changed(operands=in_si)


def _literal(memorial: Memorial, literal: Number, near: Sequence[tuple[int, Interval]]) -> Operand:
    """A substituted number stands for the figure that it was copied from, which may be finer."""
    printed, point = literal.printed, Interval.exact(face_value(literal))
    if printed.value == 0 or (literal.unit and literal.unit.name == "%"):
        return Operand(point, literal=literal)
    own = (
        point
        if printed.looks_chosen
        else Interval(point.value, point.value - printed.step / 2, point.value + printed.step)
    )
    for at, carried in near if printed.digits > 1 or printed.decimals > 0 or printed.value >= 10 else ():
        apart = carried.value - printed.value
        if -printed.step / 2 <= apart < printed.step or carried.low <= printed.value <= carried.high:
            is_copied = printed.digits > 2 or abs(apart) < 1e-9 or not printed.looks_chosen
            if is_copied or (memorial.figures[at].is_computed and printed.decimals > 0):
                value = (point if printed.digits > 2 else own).including(carried.within(printed.range))
                return Operand(value, at if is_copied else -1, literal=literal)
    shares = (
        at
        for at, each in near[:30]
        if memorial.figures[at].is_a_percentage and abs(1 + each.value / 100 - printed.value) < 1e-9
    )
    share = next(shares, -1)
    return Operand(point if share >= 0 else own, share, literal=literal)
