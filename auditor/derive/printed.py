"""A formula printed in symbols, with the figures that each symbol may stand for."""

import re
from collections.abc import Container, Iterator, Sequence
from dataclasses import replace

from auditor.catalogue.entries import Quantity
from auditor.catalogue.words import symbol_key
from auditor.derive.binder import Binder
from auditor.derive.derivation import ONE, Derivation, Operand, Source
from auditor.derive.forms import Choices, Form
from auditor.derive.memorial import around
from auditor.derive.worked import GRAVITY, is_short, other_units
from auditor.model.message import Message
from auditor.names.vocabulary import vocabulary_of
from auditor.notation.evaluate import PI
from auditor.notation.interval import Interval
from auditor.notation.numbers import Printed
from auditor.notation.tree import (
    Expression,
    Leaf,
    Number,
    Operation,
    Symbol,
    leaves,
    linear,
    map_leaves,
    symbols,
    walk,
    with_long_denominators,
)
from auditor.notation.units import customary
from auditor.parse.ledger import Formula

_BEFORE, _AFTER, _UNCLAIMED, _BY_WORDS = 6, 3, 5, 80
_MOST_SYMBOLS = 12
GUESSED = "nearby"


class PrintedFormulas:
    """For one figure. `worked` holds its substitutions, which may give a value to a symbol that has no other."""

    def __init__(self, binder: Binder, target: int, worked: Sequence[Derivation]) -> None:
        self._binder, self._memorial, self._target, self._worked = binder, binder.memorial, target, worked
        self._vocabulary = vocabulary_of(binder.memorial.catalogue)
        self._choices: dict[str, Choices] = {}

    def forms(self) -> Iterator[Form]:
        formulas = [
            each for each in self._memorial.figures[self._target].formulas if not each.is_numeric and is_short(each)
        ]
        factors = self._result_factors()
        for formula in formulas:
            for expression, reading in self._readings(formula):
                names = tuple(name for name in symbols(expression) if name != "π")
                choices = [self._of(name, expression) for name in names[:_MOST_SYMBOLS]]
                if len(names) <= _MOST_SYMBOLS and all(each.operands for each in choices):
                    doubt = (
                        "rebuilt"
                        if formula.rebuilt
                        else "wordy"
                        if formula.wordy
                        else "shaky"
                        if formula.shaky
                        else "clear"
                    )
                    key = f"formula {reading}"
                    yield Form(Source.FORMULA, key, expression, names, (*choices, factors), doubt, at=formula.at)

    def unbound(self) -> list[str]:
        """The symbols to which the memorial gives no value."""
        formulas = [
            each for each in self._memorial.figures[self._target].formulas if not (each.is_numeric or each.rebuilt)
        ]
        expressions = [map_leaves(each.expression, self._unglued) for each in formulas]
        found = ((name, self._of(name, each)) for each in expressions for name in symbols(each) if name != "π")
        return list(
            dict.fromkeys(name for name, each in found if all(one.way.startswith(GUESSED) for one in each.operands))
        )

    def _readings(self, formula: Formula) -> Iterator[tuple[Expression, str]]:
        unglued = map_leaves(formula.expression, self._unglued)
        bracketed = with_long_denominators(unglued)
        yield formula.expression, "as printed" if unglued == formula.expression else "glued"
        if unglued != formula.expression:
            yield unglued, "unglued"
        if linear(bracketed) != linear(unglued):
            yield bracketed, "long denominator"
        last = unglued.right if isinstance(unglued, Operation) and unglued.operator in "+-" else None
        if (
            isinstance(unglued, Operation) and isinstance(last, Number) and last.unit and last.unit.name == "%"
        ):  # P + 15%
            yield replace(unglued, right=Operation("×", unglued.left, last)), "surcharge"

    def _result_factors(self) -> Choices:
        others = [
            Operand(factor, way=way, remark=remark) for factor, way, remark in other_units(self._memorial, self._target)
        ]
        return Choices("formula result", [Operand(ONE, way="printed"), *others])

    def _of(self, symbol: str, expression: Expression) -> Choices:
        if symbol not in self._choices:
            found = {
                at: way
                for at, way in reversed(list(self._candidates(symbol)))
                if self._binder.may_feed(self._target, at)
            }
            divisors = _divisors_of(symbol, expression)
            operands = [each for at, way in sorted(found.items()) for each in self._operands(at, way, divisors)]
            is_declared = any(way == "symbol" and at < self._target for at, way in found.items())
            operands += [*self._constants(symbol), *([] if is_declared else self._substituted(symbol, expression))]
            self._choices[symbol] = Choices("symbol", operands)
        return self._choices[symbol]

    def _candidates(self, symbol: str) -> Iterator[tuple[int, str]]:
        """The surest way of finding a figure comes first."""
        memorial, target, key = self._memorial, self._target, symbol_key(symbol)
        namesakes = memorial.by_symbol.get(key.lower(), [])
        for at in (*namesakes[:1], *around(namesakes, target, 2 * _BEFORE, _AFTER)):
            yield at, "symbol" if symbol_key(memorial.figures[at].symbol) == key else "other case"
        for at in sorted({at for each in self._meanings(symbol) for at in self._binder.by_quantity.get(each, ())}):
            if target - 200 < at < target + 12:
                yield at, "meaning"
        if wanted := set(memorial.catalogue.words.of(symbol)) if len(symbol) > 1 else None:
            for at in range(max(target - _BY_WORDS, 0), target):
                figure = memorial.figures[at]
                if wanted <= set(memorial.catalogue.words.of(f"{figure.label} {figure.symbol}")):
                    yield at, "words"
        if "_" in symbol:
            stem = memorial.by_symbol.get(symbol_key(symbol.split("_")[0]).lower(), [])
            yield from ((at, "stem") for at in around(stem, target, 2))
        near = range(max(target - _UNCLAIMED, 0), min(target + 3, len(memorial.figures)))
        yield from ((at, GUESSED) for at in near if not memorial.figures[at].symbol or memorial.figures[at].in_table)

    def _meanings(self, symbol: str) -> list[Quantity]:
        quantities = self._vocabulary.quantities_of(symbol)
        general = {quantity.id for quantity in quantities if "general" in quantity.traits}
        return [*quantities, *(each for each in self._vocabulary.quantities if each.kind_of in general)]

    def _operands(self, at: int, way: str, divisors: Container[float]) -> Iterator[Operand]:
        """As printed, in SI, and in the units in which its quantity is mostly put into formulas."""
        unit, quantity = self._memorial.units[at], self._memorial.figures[at].quantity
        is_converted = unit is not None and round(1 / unit.scale, 6) in divisors  # Q/1000 and i/100
        unit = None if is_converted else unit
        factors = {1.0: (ONE, "si" if unit is None or unit.scale == 1 else "printed")}
        for other in customary(unit)[1:] if (unit and way != GUESSED) or (unit and unit.name == "%") else ():
            assert unit is not None
            is_own = quantity is not None and other == quantity.unit
            if (
                other.scale == 1
                or is_own
                or other.name in ("kgf/m³", "L/s")
                or (other.name == "mm" and quantity and quantity.kind_of == "diameter")
            ):
                factor = unit.factor_to(other)
                factors.setdefault(factor.value, (factor, "to si" if other.scale == 1 else "converted"))
        for factor, how in factors.values():
            yield from self._binder.readings(Operand(self._binder.range(at).times(factor), at, f"{way}/{how}"))

    def _constants(self, symbol: str) -> list[Operand]:
        if symbol in ("Pi", "PI", "p"):  # also an initial population, or a share
            remark = Message("reading p as π") if symbol == "p" else None
            return [Operand(PI, way=f"{GUESSED} π" if remark else "π", remark=remark)]
        if symbol in ("g", "G"):
            return [Operand(GRAVITY, way="constant 0"), Operand(Interval.exact(10.0), way="constant 2")]
        constants = [each for each in self._vocabulary.quantities_of(symbol) if "constant" in each.traits]
        return [Operand(Interval.exact(value), way="constant 0") for each in constants for value in each.usual[:1]]

    def _substituted(self, symbol: str, formula: Expression) -> list[Operand]:
        """The number that stands in the symbol's place in a substitution of the same shape."""
        return [
            worked.operands[theirs.name]._replace(way="substituted")
            for worked in self._worked
            if _shape(formula) == _shape(worked.expression)
            for own, theirs in zip(leaves(formula), leaves(worked.expression), strict=True)
            if own == Symbol(symbol) and isinstance(theirs, Symbol) and theirs.name in worked.operands
        ][:1]

    def _unglued(self, leaf: Leaf) -> Expression:
        """`D2` for D², and `γQH` for three symbols, where the memorial has no such symbol. `2L` is no two litres."""
        if isinstance(leaf, Number):
            is_twice_a_length = leaf.unit and leaf.unit.name == "L" and leaf.printed.value == 2 and self._is_known("L")
            return Operation("×", Number(leaf.printed, leaf.text), Symbol("L"), True) if is_twice_a_length else leaf
        if len(leaf.name) < 2 or self._is_known(leaf.name):
            return leaf
        if leaf.name[-1] in "23" and self._is_known(leaf.name[:-1]):
            return Operation("^", Symbol(leaf.name[:-1]), Number(Printed(float(leaf.name[-1]), 0), leaf.name[-1]))
        parts = re.findall(r"[A-Z][a-z]*|.", leaf.name) if leaf.name.isalpha() and len(leaf.name) <= 4 else []
        if len(parts) < 2 or not all(map(self._is_known, parts)):
            return leaf
        joined: Expression = Symbol(parts[0])
        for part in parts[1:]:
            joined = Operation("×", joined, Symbol(part), bracketed=True)
        return joined

    def _is_known(self, symbol: str) -> bool:
        is_declared = symbol_key(symbol).lower() in self._memorial.by_symbol
        return is_declared or symbol in ("π", "Pi", "PI") or bool(self._vocabulary.quantities_of(symbol))


def _divisors_of(symbol: str, expression: Expression) -> set[float]:
    """The numbers by which it is divided, alone or as the last factor of a product."""
    found = set()
    for node in (each for each in walk(expression) if isinstance(each, Operation) and each.operator == "/"):
        last = node.left.right if isinstance(node.left, Operation) and node.left.operator == "×" else node.left
        if last == Symbol(symbol) and isinstance(node.right, Number):
            found.add(node.right.printed.value)
    return found


def _shape(expression: Expression) -> str:
    return linear(map_leaves(expression, lambda _: Symbol("x")))
