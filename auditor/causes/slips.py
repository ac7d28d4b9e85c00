"""The one list of usual slips. Each turns a right derivation into what an author may have done instead."""

from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache, partial
from math import floor, log10
from typing import Literal, NamedTuple

from auditor.derive.derivation import Derivation, Operand
from auditor.model.check import Amount
from auditor.model.message import Message, Text, format_number
from auditor.notation.numbers import Printed
from auditor.notation.tree import Expression, Number, Operation, Symbol, linear, rewrites, walk
from auditor.notation.units import Unit, customary

SHARES = {
    "mistake": 0.12, "habit": 0.06, "rival": 0.14, "literal": 0.25, "parameter": 0.10, "input digits": 0.03,
    "input comma": 0.02, "input unit": 0.015, "left out": 0.13, "twice": 0.005, "operation": 0.05, "constant": 0.06,
    "power": 0.01, "label": 0.05, "comma": 0.05, "swapped": 0.07, "digit": 0.05, "copy": 0.03,
}  # fmt: skip
"""How often a fault is of each kind, where that kind is possible. The slips of one kind share it out."""
ASTRAY = 0.18
"""And how often it is of none."""

_ROUND = (1.1, 1.2, 1.25, 1.3, 1.4, 1.6, 1.8, 2.2, 2.4, 3.8, 4.4, 9, *(half / 2 for half in range(2, 18)))
_TENS = (10.0, 0.1, 100.0, 0.01, 1000.0, 0.001)
_OPPOSITE: dict[str, Literal["+", "-", "×", "/"]] = {"+": "-", "-": "+", "×": "/", "/": "×"}
_OFTEN_SWAPPED = {
    frozenset(pair) for pair in (("L/s", "m³/h"), ("L", "m³"), ("cv", "kW"), ("m³/h", "m³/dia"), ("mca", "kPa"))
}


class Slip(NamedTuple):
    kind: str
    weight: float
    """Among the slips of its kind."""
    says: Callable[[], Text]
    expression: Expression | None = None
    operands: Mapping[str, Operand] = {}
    """Those that it replaces or adds."""
    factor: float = 1.0
    """What it multiplies the result by."""
    wronged: int = -1
    """The figure that it leaves out or replaces."""


class Given(NamedTuple):
    """An input as the memorial prints it."""

    name: str
    number: Printed
    unit: Unit | None
    habits: Sequence[float] = ()
    """What authors put in its place without thinking, as 24 for the hours of pumping."""

    @property
    def amount(self) -> Amount:
        return Amount(self.number.value, self.unit.name if self.unit else "", self.number.decimals)


class Rival(NamedTuple):
    """Another figure that may have been taken for an input, or copied for the result."""

    number: float
    """In the unit of the one that it stands in for."""
    weight: float
    says: Callable[[], Text]
    at: int = -1


@dataclass(frozen=True, slots=True)
class Situation:
    """All that the slips need to know of a figure, or of a cell of a table."""

    right: Derivation
    printed: Printed
    unit: Unit | None
    given: Mapping[str, Given]
    """By symbol."""
    rivals: Mapping[str, Sequence[Rival]] = field(default_factory=dict)
    twins: Sequence[Rival] = ()
    literals: Sequence[float] = ()
    """The numbers of its own printed calculation."""
    mistakes: Sequence[tuple[Text, Expression, Mapping[str, Operand]]] = ()
    """The wrong formulas that its rule names."""
    only: Container[str] = frozenset(SHARES)
    """The kinds of slip to try."""


def slips_of(case: Situation) -> Iterator[Slip]:
    return (slip for slip in _all_of(case) if slip.kind in case.only)


def _all_of(case: Situation) -> Iterator[Slip]:
    for said, expression, operands in case.mistakes:
        yield Slip("mistake", 1.0, partial(_itself, said), expression, operands)
    for symbol, given in case.given.items():
        if given.number.value and case.right.operands[symbol].value.value:
            yield from _of_an_input(case, symbol, given)
    for kind, weight, expression, says, dropped in _of_the_formula(case.right.expression):
        wronged = case.right.operands[dropped].at if dropped in case.right.operands else -1
        yield Slip(kind, weight, partial(says, case), expression, wronged=wronged)
    yield from _of_the_constants(case)
    yield from _of_the_result(case)


def _of_an_input(case: Situation, symbol: str, given: Given) -> Iterator[Slip]:
    operand, number = case.right.operands[symbol], given.number
    scale = operand.value.value / number.value

    def using(kind: str, weight: float, value: float, says: Callable[[], Text] | None = None, at: int = -1) -> Slip:
        used = operand.value.scaled(value / number.value)._replace(value=value * scale)
        says = says or partial(_used_for, given, value)
        return Slip(kind, weight, says, None, {symbol: Operand(used, at)}, wronged=operand.at)

    yield from (using("habit", 1.0, habit) for habit in given.habits)
    yield from (using("rival", each.weight, each.number, each.says, each.at) for each in case.rivals.get(symbol, ()))
    for literal in case.literals:
        readings = {literal, literal / scale, *_as_a_share(literal, given.unit)}
        if given.unit and any(unit.scale == 1 for unit in customary(given.unit)):
            readings.add(literal / given.unit.scale)
        yield from (using("literal", 1.0, each) for each in sorted(readings) if 0.08 < each / number.value < 12)
    if number.digits < 3 or (number.looks_chosen and number.digits < 4 and number.value < 1000):
        yield from (using("parameter", 1.0, each) for each in _round_values(number.value))
    if number.digits > 1:
        yield from (using("input digits", 1.0, each * number.step) for each in _transpositions(round(number.fineness)))
    yield from (using("input comma", 1.0, number.value * ten) for ten in _TENS[:2])
    for unit in customary(given.unit)[1:] if given.unit and given.unit.dimension else ():
        assert given.unit is not None
        says = partial(_taken_as, given, unit)
        yield using("input unit", _how_often(given.unit, unit), number.value * unit.scale / given.unit.scale, says)


@lru_cache(maxsize=2048)
def _of_the_formula(whole: Expression) -> Sequence[tuple[str, float, Expression, Callable[[Situation], Text], str]]:
    """Each with its kind, its weight, what to say of it, and the symbol that it drops."""
    found = []
    for node in (part for part in walk(whole) if isinstance(part, Operation)):
        changes: list[tuple[str, float, Expression, Callable[..., Text], Expression]] = []
        if node.operator == "^":
            changes.append(("power", 1.0, node.left, _not_raised, node.left))
        for kept, dropped in ((node.left, node.right), (node.right, node.left))[
            : (node.operator != "^") + (node.operator in "+×")
        ]:
            is_short = len(linear(dropped)) < 20
            changes += [("left out", 1.0 if isinstance(dropped, Symbol) else 0.3, kept, _left_out, dropped)] * is_short
        if node.operator != "^" and len(linear(node.right)) < 20:
            changes.append(
                (
                    "operation",
                    1.0,
                    Operation(_OPPOSITE[node.operator], node.left, node.right),
                    partial(_opposite, node.operator),
                    node.right,
                )
            )
            changes.append(("twice", 1.0, Operation(node.operator, node, node.right), _twice, node.right))
        for kind, weight, new, says, term in changes:
            dropped_symbol = term.name if kind == "left out" and isinstance(term, Symbol) else ""
            found.append((kind, weight, _replacing(whole, node, new), partial(says, term), dropped_symbol))
    return found


def _of_the_constants(case: Situation) -> Iterator[Slip]:
    whole = case.right.expression
    for constant in (part for part in walk(whole) if isinstance(part, Number) and part.printed.value):
        number = constant.printed
        others = (
            {*(each * number.step for each in _transpositions(round(number.fineness)))} if number.decimals else set()
        )
        others |= {round(number.value * ten, 12) for ten in _TENS[:2]} if number.decimals else set()
        for size in (1, 1000):  # a third, in m³ or in litres
            others |= {size * each for each in (1, 2, 3, 4, 5)} if number.value / size in (2, 3, 4, 5) else set()
        others |= {12.0, 16.0, 18.0, 20.0} if number.value == 24 else set()
        for kind, values in (("constant", sorted(others)), ("literal", case.literals)):
            for value in (each for each in values if 0.08 < each / number.value < 12):
                used = Number(Printed(value, 0), format_number(value, "pt"))
                says = partial(_other_constant, used, constant)
                yield Slip(kind, 1.0 if kind == "constant" else 0.3, says, _replacing(whole, constant, used))


def _of_the_result(case: Situation) -> Iterator[Slip]:
    right, step, printed = case.right.result.value, case.printed.step, case.unit
    if not right:
        return
    for meant in customary(printed)[1:] if printed and printed.dimension else ():
        assert printed is not None
        says = partial(_mislabelled, meant, printed)
        yield Slip("label", _how_often(printed, meant), says, factor=printed.scale / meant.scale)
    for ten in _TENS:
        says = partial(_comma, round(max(ten, 1 / ten)))
        yield Slip("comma", 1.0 if ten in (10, 0.1) else 0.2, says, factor=ten)
    for digits in {round(abs(right) / step), int(abs(right) / step)} - {0}:
        yield from (Slip("swapped", 1.0, _swapped, factor=each * step / abs(right)) for each in _transpositions(digits))
        for place in range(1, len(str(digits))):
            moved = ((change, digits + change * 10**place) for change in (-1, 1, -2, 2, -3, 3))
            yield from (
                Slip("digit", 1 / change**2, _one_digit, factor=each * step / abs(right))
                for change, each in moved
                if each > 0
            )
    yield from (Slip("copy", each.weight, each.says, factor=each.number / right) for each in case.twins)


def _as_a_share(literal: float, unit: Unit | None) -> Iterable[float]:
    """The 50% that `1,5` and `0,5` stand for."""
    return (
        (100 * (literal - (literal > 1)), 100 * abs(1 - literal)) if unit and unit.name == "%" and literal < 2 else ()
    )


def _how_often(one: Unit, other: Unit) -> float:
    return 1.0 if frozenset((one.name, other.name)) in _OFTEN_SWAPPED else 0.15


def _round_values(given: float) -> list[float]:
    decade = 10.0 ** floor(log10(abs(given)))
    values = (round(step * scale, 12) for scale in (decade / 10, decade, decade * 10) for step in _ROUND)
    return [value for value in values if 0.3 < value / given < 3.1]


def _transpositions(number: int) -> Iterator[int]:
    digits = str(number)
    for at in range(min(len(digits), 4) - 1):
        if (digits[at + 1] != "0" or at) and digits[at] != digits[at + 1]:
            yield int(digits[:at] + digits[at + 1] + digits[at] + digits[at + 2 :])


def _replacing(whole: Expression, old: Expression, new: Expression) -> Expression:
    return next(rewrites(whole, lambda part: new if part is old else None))


def _shown(term: Expression, case: Situation) -> str:
    if isinstance(term, Symbol) and (
        literal := case.right.operands[term.name].literal if term.name in case.right.operands else None
    ):
        return literal.text
    is_a_placeholder = (
        isinstance(term, Symbol)
        and term.name in case.given
        and (term.name.startswith(("X_", "ref_")) or case.given[term.name].name.startswith("“"))
    )
    return case.given[linear(term)].name if is_a_placeholder else linear(term)


def _itself(says: Text) -> Text:
    return says


def _used_for(given: Given, used: float) -> Text:
    amount = Amount(used, given.amount.unit)
    return Message("{used} was used where the memorial gives {given}", used=amount, given=given.amount)


def _taken_as(given: Given, unit: Unit) -> Text:
    return Message("{given} was used as if it were in {unit}", given=given.amount, unit=unit.name)


def _left_out(term: Expression, case: Situation) -> Text:
    return Message("{term} was left out", term=_shown(term, case))


def _twice(term: Expression, case: Situation) -> Text:
    return Message("{term} was counted twice", term=_shown(term, case))


def _not_raised(term: Expression, case: Situation) -> Text:
    return Message("{term} was not raised to its power", term=_shown(term, case))


def _opposite(right: str, term: Expression, case: Situation) -> Text:
    return Message(
        "{wrong} was used for {right} before {term}", wrong=_OPPOSITE[right], right=right, term=_shown(term, case)
    )


def _other_constant(used: Number, right: Number) -> Text:
    return Message("{used} was used where the formula has {right}", used=used.text, right=right.text)


def _mislabelled(meant: Unit, printed: Unit) -> Text:
    return Message("the number is in {meant}, but is labelled {printed}", meant=meant.name, printed=printed.name)


def _comma(factor: int) -> Text:
    return Message("the decimal comma is out of place, by a factor of {factor}", factor=factor)


def _swapped() -> Text:
    return Message("two digits are swapped")


def _one_digit() -> Text:
    return Message("one digit differs, as in a typing or carrying slip")
