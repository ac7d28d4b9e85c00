"""The printed formula as a witness: its symbols are bound to the memorial's own figures."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice, product

from auditor.catalogue.words import symbol_key
from auditor.checks.carried import stated_range
from auditor.checks.context import Context
from auditor.checks.scope import are_close
from auditor.checks.substitutions import GRAVITY, best_reading, other_readings
from auditor.checks.trials import ONE, Operand, Trial, Witness, outcome
from auditor.extract.ledger import Figure, Formula
from auditor.model.message import Message
from auditor.notation.evaluate import PI
from auditor.notation.interval import Interval
from auditor.notation.numbers import Printed
from auditor.notation.terms import looks_like_symbol
from auditor.notation.tree import Expression, Leaf, Number, Operation, Symbol, leaves, linear, map_leaves, symbols
from auditor.notation.units import Unit, customary

_MOST_COMBINATIONS = 1500


@dataclass(frozen=True, slots=True)
class BoundFormula:
    formula: Formula
    expression: Expression
    options: dict[str, list[Operand]]
    """Empty for a symbol that has no value in the memorial."""
    trial: Trial | None

    @property
    def unbound(self) -> list[str]:
        return [symbol for symbol, options in self.options.items() if not options]


def bind_formula(context: Context, figure: Figure, formula: Formula, worked: Sequence[Trial]) -> BoundFormula:
    """A symbol that the memorial gives no value takes the number that stands in its place in a substitution."""
    binder = _Binder(context, figure)
    is_spelt_as_meant = any(_in_the_same_places(formula.expression, trial) for trial in worked)
    expression = formula.expression if is_spelt_as_meant else map_leaves(formula.expression, binder.unglued)
    options = {symbol: binder.options(symbol) for symbol in symbols(expression) if symbol != "π"}
    for trial in worked:
        for symbol, operand in _in_the_same_places(expression, trial):
            declared = [each for each in options.get(symbol, [Operand(ONE)]) if each.value is not PI]
            if operand.literal and not any(each.sure for each in declared):
                options[symbol] = [operand]
    are_declared = formula.wordy and all(context.scope.of_symbol(figure, symbol) for symbol in options)
    is_shaky = (formula.shaky and not are_declared) or expression != formula.expression
    bound = BoundFormula(replace(formula, shaky=is_shaky), expression, options, None)
    return replace(bound, trial=best_trial(context, figure, bound))


def _in_the_same_places(formula: Expression, worked: Trial) -> list[tuple[str, Operand]]:
    def shape(expression: Expression) -> str:
        return linear(map_leaves(expression, lambda _: Symbol("x")))

    if not worked.trusted or shape(formula) != shape(worked.expression):
        return []
    return [
        (own.name, worked.operands[theirs.name])
        for own, theirs in zip(leaves(formula), leaves(worked.expression), strict=True)
        if isinstance(own, Symbol) and isinstance(theirs, Symbol) and theirs.name in worked.operands
    ]


def best_trial(context: Context, figure: Figure, bound: BoundFormula) -> Trial | None:
    """The combination that gives the result, if any does. Otherwise the nearest figures, in the likeliest units."""
    stated, formula = stated_range(figure.value), bound.formula
    first_choices = [
        [operand for operand in options if _is_plain(operand, options[0])] for options in bound.options.values()
    ]
    likeliest: list[Trial] = []
    for combination in islice(product(*bound.options.values()), _MOST_COMBINATIONS):
        operands = dict(zip(bound.options, combination, strict=True))
        result = outcome(bound.expression, operands, ONE)
        if result is None or not _is_coherent(context, combination):
            continue
        trial = Trial(
            Witness.FORMULA,
            bound.expression,
            operands,
            ONE,
            result,
            formula.at,
            trusted=not (formula.shaky or formula.rebuilt),
        )
        trial = best_reading(context, figure, trial, other_readings(trial))
        if trial.gives(stated):
            return trial
        if all(operand in choices for operand, choices in zip(combination, first_choices, strict=True)):
            likeliest.append(trial)
    return min(likeliest, key=lambda trial: trial.result.gap(stated), default=None)


def _is_plain(operand: Operand, nearest: Operand) -> bool:
    return operand.figure is nearest.figure and not operand.mended and (operand.remark is None or operand is nearest)


def _is_coherent(context: Context, operands: Sequence[Operand]) -> bool:
    """Whether no two lengths that are added or divided were taken in units of their own, by luck."""
    converted = set()
    for operand in operands:
        figure = operand.figure
        units = context.carried.units(figure) if figure else []
        if figure and units and units[0].dimension and figure.value.number.value:
            converted.add(
                (
                    units[0].name,
                    round(operand.value.value / figure.value.number.value, 9) == 1
                    or operand.mended
                    or bool(operand.remark),
                )
            )
    return len({name for name, _ in converted}) == len(converted)


@dataclass(frozen=True, slots=True)
class _Binder:
    context: Context
    target: Figure

    def unglued(self, leaf: Leaf) -> Expression:
        """`D2` for D², and `γQH` for three symbols, where the memorial has no such symbol. `2L` is no two litres."""
        if isinstance(leaf, Number):
            is_twice_a_length = leaf.unit and leaf.unit.name == "L" and leaf.printed.value == 2 and self._is_known("L")
            return Operation("×", replace(leaf, unit=None), Symbol("L"), bracketed=True) if is_twice_a_length else leaf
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
        return symbol in ("π", "Pi", "PI") or bool(
            self.context.scope.of_symbol(self.target, symbol) or self.context.quantities_of(symbol)
        )

    def options(self, symbol: str) -> list[Operand]:
        scope, target = self.context.scope, self.target
        similar = scope.of_symbol(target, symbol)
        if symbol_key(symbol) == symbol_key(target.symbol):
            similar = [figure for figure in similar if scope.precedes(figure, target)]
        exact = [figure for figure in similar if symbol_key(figure.symbol) == symbol_key(symbol)]
        found = self._nearest(exact, sure=True)
        if not found or found[0].figure is None or found[0].figure.section is not target.section:
            other_case = [figure for figure in similar if figure not in exact]
            beside = any(figure.section is target.section for figure in other_case)
            found += self._nearest(other_case, sure=not found and (len(symbol) > 1 or beside), close=bool(found))
        constants = self._constants(symbol, any(operand.sure for operand in found))
        found = [*found, *constants] if found and found[0].sure else [*constants, *found]
        found += self._by_meaning(symbol, close=bool(found and found[0].sure))
        return found if found and found[0].sure else found + self._unclaimed()

    def _unclaimed(self) -> list[Operand]:
        """The figures just above that have no symbol of their own."""
        beside = [
            figure for figure in self.context.scope.earlier(self.target, 4) if not figure.symbol or figure.in_table
        ]
        return [
            Operand(self.context.carried.range(figure), figure, sure=False)
            for figure in beside
            if are_close(figure, self.target)
        ]

    def _nearest(self, candidates: Sequence[Figure], sure: bool, close: bool = False) -> list[Operand]:
        binding = self.context.scope.nearest(self.target, candidates)
        if binding is None or (close and binding.remoteness.levels):
            return []
        remoteness = binding.remoteness
        sure = sure and not (remoteness.of_another_part or remoteness.comes_later or remoteness.in_a_summary)
        return [
            operand
            for figure in binding.figures
            for factor in self._factors(figure)
            for operand in self.context.operands(figure, factor, sure)
        ]

    def _factors(self, figure: Figure) -> Iterator[Interval]:
        """As printed, in SI, in the figure's other printed units, and in its quantity's own."""
        yield ONE
        seen = {1.0}
        for printed in self.context.carried.units(figure)[:1]:
            others: list[Unit | None] = [
                unit for unit in customary(printed) if unit.scale == 1 or unit.name in ("kgf/m³", "mm", "L/s")
            ]
            others = [unit for unit in others if unit and (unit.name != "mm" or figure.value.number.value < 1)]
            for unit in (
                *others,
                *(value.unit for value in figure.values[1:]),
                figure.quantity and figure.quantity.unit,
            ):
                factor = printed.factor_to(unit) if unit and unit.dimension == printed.dimension else ONE
                if factor.value not in seen:
                    seen.add(factor.value)
                    yield factor

    def _by_meaning(self, symbol: str, close: bool) -> list[Operand]:
        """A symbol that the memorial never defines may still be usual for a quantity, or be a label in words."""
        context = self.context
        quantities = list(context.quantities_of(symbol))
        general = {quantity.id for quantity in quantities if "general" in quantity.traits}
        quantities += [quantity for quantity in context.catalogue.quantities.values() if quantity.kind_of in general]
        candidates = [
            figure for figure in context.scope.of_quantities(self.target, quantities) if not (close and figure.symbol)
        ]
        if not close and len(symbol) > 1:
            words = set(context.catalogue.words.of(symbol))
            candidates += [
                figure
                for figure in context.scope.earlier(self.target, 80)
                if words and words <= set(context.catalogue.words.of(f"{figure.label} {figure.symbol}"))
            ]
        if not close and "_" in symbol:
            candidates += context.scope.of_symbol(self.target, symbol.split("_")[0])
        beside = [
            each for each in candidates if each.section is self.target.section and each.surely_named and not each.symbol
        ]
        is_the_only = (
            not close
            and len(set(beside)) == 1
            and context.scope.precedes(beside[0], self.target)
            and looks_like_symbol(symbol)
        )
        return self._nearest(beside if is_the_only else candidates, sure=is_the_only, close=close)[:8]

    def _constants(self, symbol: str, is_bound: bool) -> list[Operand]:
        if symbol in ("Pi", "PI"):  # also an initial population
            return [] if is_bound else [Operand(PI)]
        if symbol == "p" and not is_bound:
            return [Operand(PI, sure=False, remark=Message("reading p as π"))]
        if symbol in ("g", "G") and not is_bound:
            return [Operand(GRAVITY)]
        constants = [quantity for quantity in self.context.quantities_of(symbol) if "constant" in quantity.traits]
        return [
            Operand(Interval.exact(value), sure=not is_bound) for quantity in constants for value in quantity.usual[:1]
        ]
