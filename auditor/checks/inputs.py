"""What each symbol of a reference rule may stand for, at one figure."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import combinations
from math import inf

from auditor.catalogue.entries import Quantity, Rule, Slot
from auditor.checks.carried import are_related
from auditor.checks.context import Context
from auditor.checks.scope import Binding, in_other_columns
from auditor.checks.trials import Operand
from auditor.extract.ledger import Figure
from auditor.model.check import Amount
from auditor.model.message import Message
from auditor.notation.interval import Interval

_CLOSE_ROWS, _FAR_ROWS = 30, 120
_MOST_TERMS = 4
Choice = tuple[Operand, ...]
"""Several operands are added up, and none leaves the term out."""
Bindings = dict[tuple[tuple[Quantity, ...], bool, bool], Binding | None]
"""Where the rules for one figure have already looked: most of them ask for the same inputs."""


@dataclass(slots=True)
class Inputs:
    context: Context
    figure: Figure
    rule: Rule
    bindings: Bindings
    _choices: dict[str, list[Choice]] = field(default_factory=dict)

    def choices(self, symbol: str) -> list[Choice]:
        """The likeliest first."""
        if symbol not in self._choices:
            self._choices[symbol] = self._of_figures(symbol) if symbol in self.rule.inputs else self._of_profile(symbol)
        return self._choices[symbol]

    def _of_profile(self, symbol: str) -> list[Choice]:
        limits = self.context.profile.limits
        return [(Operand(Interval.exact(limits[symbol])),)] if symbol in limits else []

    def _of_figures(self, symbol: str) -> list[Choice]:
        rule, slot = self.rule, self.rule.inputs[symbol]
        if "elapsed" in slot.quantity.traits and self.figure.column and self.figure.years:
            return [(Operand(Interval.exact(self.figure.years)),)]
        binding = self._bind(symbol, slot)
        if binding and symbol in rule.omissible and all(map(self._is_one_of_many_far_away, binding.figures)):
            binding = None
        each = (
            [found for figure in binding.figures if (found := self._operands(figure, slot, binding))] if binding else []
        )
        least, most = rule.within.get(symbol, (-inf, inf))
        choices: list[Choice] = [(one,) for operands in each for one in operands if least <= one.value.value <= most]
        if symbol in rule.summed and binding:
            choices = self._with_sums(symbol, choices, [operands[0] for operands in each], binding)
        is_known = any(operand.sure for choice in choices for operand in choice)
        if not is_known:
            choices += _usual(slot)
        if symbol in rule.omissible or (symbol in rule.optional and not is_known):
            choices.append(())
        return choices

    def _with_sums(self, symbol: str, singles: list[Choice], terms: list[Operand], binding: Binding) -> list[Choice]:
        """The terms of a sum may also stand in the sections beside the nearest one."""
        slot = self.rule.inputs[symbol]
        others = [
            figure for figure in self._candidates(slot.groups[0]) if figure not in (*binding.figures, *binding.hidden)
        ]
        beside = self.context.scope.nearest(self.figure, others, symbol in self.rule.anywhere, distinct=True)
        further: list[Operand] = []
        if beside and beside.remoteness <= binding.remoteness._replace(levels=binding.remoteness.levels + 2):
            near = (figure for figure in beside.figures if abs(figure.row - self.figure.row) <= _FAR_ROWS)
            further = [found[0] for figure in near if (found := self._operands(figure, slot, beside))]
        sums = self._sums(terms)
        wider = [group for group in self._sums([*terms, *further]) if group not in sums] if further else []
        of_one_kind = (
            len({operand.figure and operand.figure.quantity for operand in terms}) == 1
            and "chosen" not in slot.quantity.traits
        )
        return [*sums[:1], *singles, *sums[1:], *wider] if of_one_kind else [*singles, *sums, *wider]

    def _sums(self, terms: list[Operand]) -> list[Choice]:
        originals: dict[Figure, Operand] = {}
        for operand in terms:
            figure = operand.figure
            if figure and (self.context.scope.precedes(figure, self.figure) or figure.section is self.figure.section):
                originals.setdefault(self.context.carried.root(figure), operand)
        distinct = list(originals.values())[:_MOST_TERMS][::-1]
        groups = (group for size in range(len(distinct), 1, -1) for group in combinations(distinct, size))
        return [group for group in groups if not self._adds_up_strangers(group)]

    def _is_one_of_many_far_away(self, figure: Figure) -> bool:
        alike = self.context.scope.all_of(figure.quantity) if figure.quantity else ()
        values = (each.value.number.value for each in alike)
        return abs(figure.row - self.figure.row) > _FAR_ROWS and any(
            each != figure.value.number.value for each in values
        )

    def _adds_up_strangers(self, group: Choice) -> bool:
        """Far from the result, two suction heights are two alternatives and not two terms."""
        far = [each.figure for each in group if each.figure and abs(each.figure.row - self.figure.row) > _FAR_ROWS]
        return len({each.quantity for each in far}) < len(far)

    def _bind(self, symbol: str, slot: Slot) -> Binding | None:
        """The slot's first group that the memorial has, and any later group that stands nearer still."""
        rule, found = self.rule, None
        for group in slot.groups:
            binding = self._nearest(group, symbol in rule.anywhere, symbol in rule.summed)
            if binding is None or binding.remoteness.levels > rule.reach:
                continue
            if found is None or found.remoteness.of_another_part > binding.remoteness.of_another_part:
                found = binding
            elif rule.relation == "equals" and (binding.remoteness < found.remoteness or self._is_vague(found)):
                found = replace(found, figures=found.figures + binding.figures)
        return found and self._in_its_own_column(found)

    def _nearest(self, group: tuple[Quantity, ...], anywhere: bool, distinct: bool) -> Binding | None:
        key = group, anywhere, distinct
        if key not in self.bindings:
            self.bindings[key] = self.context.scope.nearest(self.figure, self._candidates(group), anywhere, distinct)
        return self.bindings[key]

    def _in_its_own_column(self, binding: Binding) -> Binding:
        """What its column gives is not replaced by a figure from well above the table."""
        column = self.figure.column
        own = [each.row for each in binding.figures if column and each.column and each.column.count == column.count]
        kept = tuple(each for each in binding.figures if not own or own[0] - each.row < _CLOSE_ROWS // 2)
        return replace(binding, figures=kept)

    def _is_vague(self, binding: Binding) -> bool:
        """From another section, and neither worked out nor a named parameter: the next group may be what is meant."""
        carried = self.context.carried
        is_firm = (
            carried.root(each) in carried.verified
            or each.is_computed
            or each in carried.corrected
            or (each.surely_named and not each.in_prose)
            for each in binding.figures
        )
        return binding.remoteness.levels > 0 and not any(is_firm)

    def _candidates(self, group: tuple[Quantity, ...]) -> list[Figure]:
        scope, root, target = self.context.scope, self.context.carried.root, self.figure
        found = scope.of_quantities(target, group)
        stated = {each.quantity for each in found if each.surely_named and each.has_trait("per-works")}
        return [
            figure
            for figure in found
            if root(figure) is not root(target)
            and (figure.surely_named or figure.value.unit or figure.symbol or figure.quantity not in stated)
            and (
                figure.quantity is not target.quantity
                or (scope.precedes(figure, target) and not in_other_columns(target, figure))
            )
        ]

    def _operands(self, figure: Figure, slot: Slot, binding: Binding) -> list[Operand]:
        factors = list(self.context.carried.factors(figure, slot.unit))
        unit_is_guessed = len(factors) > 1 and self.rule.relation != "equals"
        is_a_last_resort = len(slot.groups) > 2 and figure.quantity in slot.groups[2]
        sure = self._is_well_named(figure, binding) and self._is_well_placed(figure, binding)
        operands = [
            each
            for factor in factors
            for each in self.context.operands(figure, factor, sure and not unit_is_guessed and not is_a_last_resort)
        ]
        # A nominal size stands for no bore from a catalogue where the memorial gives the bore itself.
        is_superseded = figure.quantity is not slot.quantity and any(
            other.quantity is slot.quantity for other in binding.figures
        )
        return [each for each in operands if not each.remark] if is_superseded else operands

    def _is_well_named(self, figure: Figure, binding: Binding) -> bool:
        if figure.has_trait("limit") and figure.is_computed and figure.value.formula is None:
            return False
        if figure.in_prose and self.context.says(figure.said.rpartition(" ")[2], "several"):
            return False
        source = self.context.carried.sources.get(figure)
        if source and source.surely_named and not are_related(source.quantity, figure.quantity):
            return False
        is_general = figure.has_trait("general")
        is_beside = binding.remoteness.levels <= 1 and abs(figure.row - self.figure.row) <= _CLOSE_ROWS
        is_telling = (is_general or bool(figure.symbol)) != figure.in_prose or (figure.in_prose and not is_general)
        return figure.surely_named or figure.section is self.figure.section or (is_beside and is_telling)

    def _is_well_placed(self, figure: Figure, binding: Binding) -> bool:
        remoteness, quantity = binding.remoteness, figure.quantity
        may_be_a_legend = figure.has_trait("chosen") or bool(figure.symbol) or figure.row == self.figure.row
        if self.context.scope.remoteness(self.figure, figure).comes_later or (
            self.context.scope.precedes(self.figure, figure) and not may_be_a_legend
        ):
            remoteness = remoteness._replace(comes_later=True)
        assert quantity is not None
        is_close = abs(figure.row - self.figure.row) <= _CLOSE_ROWS or self._is_repeated_nearby(figure)
        named = (other for other in self.context.scope.all_of(quantity) if other.surely_named)
        is_the_only = all(other.value.number.value == figure.value.number.value for other in named)
        holds_throughout = is_the_only and (bool(quantity.usual) or figure.has_trait("per-project"))
        if remoteness.of_another_part:
            return holds_throughout
        if remoteness.comes_later and self.rule.relation == "equals":
            is_of_later_works = figure.in_prose and figure.has_trait("per-works") and remoteness.levels > 0
            return (
                is_the_only
                and figure.has_trait("chosen")
                and not (is_of_later_works and (holds_throughout or self.figure.formulas))
                and (holds_throughout or is_close or figure.has_trait("per-works"))
            )
        if self.rule.relation != "equals" and not is_close and self._is_one_of_several():
            return bool(figure.facets) and figure.facets == self.figure.facets
        return is_close or not self._is_contested(figure, binding)

    def _is_repeated_nearby(self, figure: Figure) -> bool:
        root = self.context.carried.root
        just_above = (
            each for each in self.context.scope.earlier(self.figure, 8) if each.section is self.figure.section
        )
        return any(root(each) is root(figure) for each in just_above)

    def _is_one_of_several(self) -> bool:
        """Among three motors, one requirement from far away may be for any of them."""
        alike = self.context.scope.all_of(self.figure.quantity) if self.figure.quantity else ()
        return len({each.value.number.value for each in alike}) > 2

    def _is_contested(self, figure: Figure, binding: Binding) -> bool:
        """Far from the result, being the latest of several values is no proof of being the one meant."""
        root = self.context.carried.root
        rivals = [
            other for other in binding.hidden if other.quantity is figure.quantity and root(other) is not root(figure)
        ]
        is_of_its_part = bool(figure.facets) and figure.facets == self.figure.facets
        return any(other.facets == figure.facets or not is_of_its_part for other in rivals)


def _usual(slot: Slot) -> Iterator[Choice]:
    quantity = slot.quantity
    factor = quantity.factor_from(slot.unit) or Interval.exact(1.0)
    for value in quantity.usual:
        remark = Message("assuming {name} = {value}", name=quantity.title, value=Amount(value, quantity.unit.name))
        yield (Operand(Interval.exact(value / factor.value), sure="constant" in quantity.traits, remark=remark),)
