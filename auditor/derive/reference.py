"""The forms that the rules of rules/ offer for a figure."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from math import inf

from auditor.catalogue import Catalogue
from auditor.catalogue.entries import Quantity, Rule
from auditor.derive.binder import Binder
from auditor.derive.derivation import Operand, Source
from auditor.derive.forms import ABSENT, Choices, Form, parsed
from auditor.notation.interval import Interval
from auditor.notation.tree import Expression, Leaf, Number, Operation, Symbol, leaves, map_leaves, symbols, walk

_NARROWER, _WIDER, _AKIN, _ANY = 0.3, 0.1, 0.03, 0.003
"""How much a name counts for a rule on a kind of it, on its wider kind, on a kindred quantity, or on any other."""
_SURELY_NAMED, _WORTH_A_BOUND = 0.95, 0.15
_LEAST = 0.002


class References:
    """For one figure. Its rules share their choices, since most ask for the same inputs."""

    def __init__(self, binder: Binder, target: int) -> None:
        self._binder, self._memorial, self._target = binder, binder.memorial, target
        self._choices: dict[object, Choices] = {}

    def equations(self, only_likely: bool) -> Iterator[Form]:
        for rule, likeness in self._likely_rules().items():
            formulas = rule.formulas if likeness > _AKIN else () if only_likely else rule.formulas[:2]
            yield from self.forms(rule, formulas, likeness) if formulas else ()

    def bounds(self) -> Iterator[list[Form]]:
        """The forms of each rule that sets a least or a most."""
        memorial = self._memorial
        found: dict[Rule, float] = defaultdict(float)
        for quantity, chance in self._binder.names[self._target].items():
            for rule in memorial.catalogue.rules_for(quantity, narrower=False):
                found[rule] += chance * (rule.relation != "equals")
        for rule, likeness in found.items():
            if likeness > _WORTH_A_BOUND and (forms := list(self.forms(rule, rule.formulas, likeness))):
                yield forms

    def forms(self, rule: Rule, formulas: Sequence[str], likeness: float = 1.0) -> Iterator[Form]:
        names = self._memorial.names[self._target]
        quantity = max(rule.result.groups[0], key=lambda each: names.get(each, 0.0))
        if (key := (quantity, rule.result.unit)) not in self._choices:
            self._choices[key] = self._binder.result_factors(self._target, rule.result, quantity)
        factors = self._choices[key]
        for formula in formulas if factors.operands and self._applies(rule) else ():
            expression, wanted, constants = _spelt_out(rule, formula)
            is_bound = all(_has_a_likely_one(self._of(rule, symbol), likeness) for symbol in wanted)
            if is_bound and self._memorial.allows(self._target, rule, formula):
                choices = [self._of(rule, symbol) for symbol in wanted]
                # Where its words are there, a variant is as likely as the usual formula, so it goes under that name.
                name = f"{rule.id}: {rule.formulas[0] if formula in rule.needs_words else formula}"
                way = f"{rule.relation} {rule.certainty}"
                yield Form(
                    Source.RULE, name, expression, wanted, (*choices, factors), way, likeness, rule, None, constants
                )

    def missing(self, rule: Rule) -> list[Quantity]:
        """The inputs of its first formula that no figure is likely to be."""
        needed = [name for name in symbols(parsed(rule.formulas[0])) if name in rule.inputs.keys() - rule.optional]
        return [rule.inputs[name].quantity for name in needed if not any(map(_is_given, self._of(rule, name).operands))]

    def _likely_rules(self) -> dict[Rule, float]:
        memorial, target = self._memorial, self._target
        names, found = memorial.names[target], defaultdict[Rule, float](float)
        may_be_a_result = memorial.may_be_a_result(target)
        for quantity, chance in names.items():
            for rule, share in _rules_near(memorial.catalogue, quantity).items():
                found[rule] += chance * share
        specific = max((chance for each, chance in names.items() if "general" not in each.traits), default=0.0)
        if memorial.role(target, "computed") > 0.1 and specific < _SURELY_NAMED and (unit := memorial.units[target]):
            for rule in _rules_in(memorial.catalogue, unit.dimension):
                found[rule] += _ANY
        return {rule: each for rule, each in found.items() if each >= (_LEAST if may_be_a_result else _WIDER)}

    def _of(self, rule: Rule, symbol: str) -> Choices:
        if (known := self._choices.get((rule, symbol))) is None:
            known = self._choices[rule, symbol] = self._offered(rule, symbol)
        return known

    def _offered(self, rule: Rule, symbol: str) -> Choices:
        name, is_further = symbol.removesuffix("′"), symbol.endswith("′")
        slot = rule.inputs.get(name)
        if slot is None:
            limit = self._memorial.profile.limits.get(name)
            return Choices("limit", [] if limit is None else [Operand(Interval.exact(limit), way="limit")])
        within = rule.within.get(name)
        optional = is_further or name in rule.optional or name in rule.omissible
        is_a_bound = rule.relation != "equals"
        if (key := (slot, within, optional, is_further, is_a_bound, rule.reach)) not in self._choices:
            operands = self._binder.choices(self._target, slot, within, optional)
            if rule.reach < inf:
                operands = [
                    each
                    for each in operands
                    if each.at < 0 or self._memorial.levels(self._target, each.at) <= rule.reach
                ]
            if is_a_bound:  # too many numbers meet a bound for that to tell which is meant
                operands = [each for each in operands if each.likeness > _NARROWER and not each.remark]
            if is_further:
                operands = [each for each in operands if each is ABSENT or (each.at >= 0 and each.likeness > _AKIN)]
            kind = "further " if is_further else "optional " if optional else ""
            self._choices[key] = Choices(kind + slot.quantity.id, operands)
        return self._choices[key]

    def _applies(self, rule: Rule) -> bool:
        if not (rule.only_under or rule.never_under):
            return True
        figure, mentions = self._memorial.figures[self._target], self._memorial.catalogue.words.mentions
        own = f"{figure.said} {figure.column.header if figure.column else ''}"
        titles = " ".join((own, *(each.title for each in figure.section.path)))
        return (not rule.only_under or mentions(titles, rule.only_under)) and not mentions(own, rule.never_under)


def _is_given(operand: Operand) -> bool:
    return operand.likeness > 0.3 if operand.at >= 0 else operand.way.startswith("constant")


def _has_a_likely_one(choices: Choices, likeness: float) -> bool:
    """A rule that the figure is not named for is tried only with well-named inputs."""
    return any(each.likeness > 0.3 for each in choices.operands) if likeness <= _AKIN else bool(choices.operands)


@lru_cache(maxsize=4096)
def _spelt_out(rule: Rule, formula: str) -> tuple[Expression, tuple[str, ...], frozenset[float]]:
    """The formula, its inputs and its numbers. Inside a product, a summed input gets a second term: `J × (L + L′)`."""
    expression = parsed(formula)
    multiplies = any(isinstance(node, Operation) and node.operator in "×/" for node in walk(expression))

    def with_a_second(leaf: Leaf) -> Expression:
        is_summed = isinstance(leaf, Symbol) and leaf.name in rule.summed and multiplies
        return Operation("+", leaf, Symbol(f"{getattr(leaf, 'name', '')}′"), bracketed=True) if is_summed else leaf

    constants = frozenset(leaf.printed.value for leaf in leaves(expression) if isinstance(leaf, Number))
    expression = map_leaves(expression, with_a_second)
    names = (rule.lookups[name][1] if name in rule.lookups else name for name in symbols(expression))
    return expression, tuple(name for name in dict.fromkeys(names) if name != "π"), constants


@lru_cache(maxsize=2048)
def _rules_near(catalogue: Catalogue, quantity: Quantity) -> Mapping[Rule, float]:
    def share(result: Quantity) -> float:
        if result is quantity:
            return 1.0
        wider = catalogue.quantities.get(result.kind_of or "")
        if quantity.id in (result.kind_of, wider and wider.kind_of):
            return _NARROWER
        if quantity.kind_of == result.id:
            return _WIDER
        is_akin = result.kind_of is not None and result.kind_of == quantity.kind_of
        return _AKIN * (is_akin or result.id in quantity.confused_with or quantity.id in result.confused_with)

    equations = (rule for rule in catalogue.rules.values() if rule.relation == "equals")
    return {rule: best for rule in equations if (best := max(map(share, rule.result.groups[0])))}


@lru_cache(maxsize=1024)
def _rules_in(catalogue: Catalogue, dimension: object) -> list[Rule]:
    equations = (rule for rule in catalogue.rules.values() if rule.relation == "equals")
    return [rule for rule in equations if any(unit.dimension == dimension for unit in rule.result.quantity.units)]
