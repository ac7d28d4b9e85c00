"""The reference formulas of rules/ as a witness."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache, reduce
from itertools import islice, product

from auditor.catalogue.entries import Catalogue, Quantity, Rule, Slot
from auditor.checks.context import Context
from auditor.checks.inputs import Bindings, Choice, Inputs
from auditor.checks.trials import ONE, Operand, Trial, Witness, outcome
from auditor.extract.fitting import fits
from auditor.extract.ledger import Figure
from auditor.notation.expression import parse
from auditor.notation.interval import Interval
from auditor.notation.tree import Expression, Leaf, Operation, Symbol, children, map_leaves, symbols, with_children

_MOST_COMBINATIONS = 120


class Application:
    """One rule applied to one figure."""

    def __init__(
        self, context: Context, figure: Figure, rule: Rule, bindings: Bindings, is_for_its_name: bool = True
    ) -> None:
        self.context, self.figure, self.rule = context, figure, rule
        self.is_for_its_name = is_for_its_name
        """Otherwise the rule is only tried because the figure's unit fits."""
        self._inputs = Inputs(context, figure, rule, bindings)

    def trials(self, formulas: Sequence[str] | None = None) -> Iterator[Trial]:
        """Every variant with every equally good choice of inputs, the likeliest first."""
        rule = self.rule
        factors = [
            ONE.over(each) for each in self.context.carried.factors(self.figure, rule.result.unit, rule.result.quantity)
        ]
        for formula in formulas or rule.formulas:
            expression, names = _parsed(formula), _inputs_of(rule, formula)
            if factors and all(map(self._inputs.choices, names)):
                for combination in islice(product(*map(self._inputs.choices, names)), _MOST_COMBINATIONS):
                    yield from self._worked_out(expression, dict(zip(names, combination, strict=True)), factors)

    def missing(self) -> list[Quantity]:
        """The inputs of the main variant that the memorial does not give."""
        names = [name for name in symbols(_parsed(self.rule.formulas[0])) if name in self.rule.inputs]
        absent = [
            name
            for name in names
            if all(choice and not (choice[0].figure or choice[0].sure) for choice in self._inputs.choices(name))
        ]
        return [self.rule.inputs[name].quantity for name in absent]

    def _worked_out(
        self, expression: Expression, chosen: Mapping[str, Choice], factors: Sequence[Interval]
    ) -> Iterator[Trial]:
        operands = {
            _numbered(symbol, index, choice): operand
            for symbol, choice in chosen.items()
            for index, operand in enumerate(choice)
        }
        figures = [operand.figure for operand in operands.values() if operand.figure]
        for symbol, (table, by) in self.rule.lookups.items():
            if symbol in symbols(expression) and (values := table.look_up(operands[by].value.value)):
                operands[symbol] = Operand(
                    Interval.exact(values[0]), sure=self.rule.relation != "equals" or self.rule.certainty == "law"
                )
        if any(len(choice) != 1 for choice in chosen.values()):
            expression = _spelt_out(expression, chosen)
        if len(set(figures)) < len(figures) or not set(symbols(expression)) <= {"π", *operands}:
            return
        trusted = self.rule.certainty != "possible"
        for factor in factors:
            if result := outcome(expression, operands, factor):
                yield Trial(Witness.REFERENCE, expression, operands, factor, result, rule=self.rule, trusted=trusted)


def applications(context: Context, figure: Figure) -> list[Application]:
    """The equations for the figure's quantity; then, where its name may mislead, those that its unit fits."""
    quantity, catalogue = figure.quantity, context.catalogue
    named = _equations_for(catalogue, quantity) if quantity else []
    is_shaky = any(each.shaky for each in figure.formulas)
    may_mislead = not figure.surely_named or is_shaky or (figure.is_computed and not (named and figure.named_in_words))
    others = []
    if may_mislead and (figure.formulas or figure.value.number.is_distinctive):
        unit = figure.value.unit
        alike = _equations_in(catalogue, unit.dimension if unit else ())
        alike = [
            rule
            for rule in alike
            if unit or (figure.symbol in rule.result.quantity.symbols and not rule.result.unit.name)
        ]
        others = [rule for rule in alike if rule not in named and fits(rule.result.quantity, figure.value)]
    rules = (rule for rule in (*named, *others) if _applies_here(context, figure, rule))
    bindings: Bindings = {}
    return [Application(context, figure, rule, bindings, rule in named) for rule in rules]


@lru_cache(maxsize=1024)
def _equations_for(catalogue: Catalogue, quantity: Quantity) -> list[Rule]:
    return [rule for rule in catalogue.rules_for(quantity, narrower=True) if rule.relation == "equals"]


@lru_cache(maxsize=1024)
def _equations_in(catalogue: Catalogue, dimension: object) -> list[Rule]:
    equations = (rule for rule in catalogue.rules.values() if rule.relation == "equals")
    return [rule for rule in equations if any(unit.dimension == dimension for unit in rule.result.quantity.units)]


def bounds_on(context: Context, figure: Figure) -> list[Application]:
    rules = context.catalogue.rules_for(figure.quantity, narrower=False) if figure.quantity else []
    bindings: Bindings = {}
    return [
        Application(context, figure, rule, bindings)
        for rule in rules
        if rule.relation != "equals" and _applies_here(context, figure, rule)
    ]


def slot_of(trial: Trial, symbol: str) -> Slot | None:
    inputs = trial.rule.inputs if trial.rule else {}
    return inputs.get(symbol) or inputs.get(symbol.rpartition("_")[0])


def _applies_here(context: Context, figure: Figure, rule: Rule) -> bool:
    if not (rule.only_under or rule.never_under):
        return True
    own = f"{figure.said} {figure.column.header if figure.column else ''}"
    around, mentions = " ".join((own, *(each.title for each in figure.section.path))), context.catalogue.words.mentions
    return (not rule.only_under or mentions(around, rule.only_under)) and not mentions(own, rule.never_under)


def _parsed(formula: str) -> Expression:
    expression = parse(formula)
    if expression is None:
        raise ValueError(formula)
    return expression


@lru_cache(maxsize=2048)
def _inputs_of(rule: Rule, formula: str) -> list[str]:
    names = (rule.lookups[name][1] if name in rule.lookups else name for name in symbols(_parsed(formula)))
    return [name for name in dict.fromkeys(names) if name != "π"]


def _numbered(symbol: str, index: int, choice: Choice) -> str:
    return symbol if len(choice) == 1 else f"{symbol}_{index + 1}"


def _spelt_out(expression: Expression, chosen: Mapping[str, Choice]) -> Expression:
    """With absent terms dropped, and summed ones written one by one."""

    def summed(leaf: Leaf) -> Expression:
        if not isinstance(leaf, Symbol) or len(choice := chosen.get(leaf.name, ())) < 2:
            return leaf
        terms: list[Expression] = [Symbol(_numbered(leaf.name, index, choice)) for index in range(len(choice))]
        return reduce(lambda left, right: Operation("+", left, right, bracketed=True), terms)

    return map_leaves(_without(expression, {symbol for symbol, choice in chosen.items() if not choice}), summed)


def _without(node: Expression, absent: set[str]) -> Expression:
    if (
        isinstance(node, Operation)
        and node.operator in "+-"
        and isinstance(node.right, Symbol)
        and node.right.name in absent
    ):
        return _without(node.left, absent)
    return with_children(node, [_without(child, absent) for child in children(node)])
