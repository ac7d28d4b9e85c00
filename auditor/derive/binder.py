"""Offers the figures that a symbol may stand for, by their names and places, and never by what they would give."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache

from auditor.catalogue.entries import Quantity, Slot
from auditor.derive.derivation import ONE, Operand
from auditor.derive.forms import ABSENT, MISLABELLED, Choices
from auditor.derive.memorial import Learnt, Memorial, Names, around, with_name
from auditor.model.check import Amount
from auditor.model.message import Message
from auditor.notation.interval import Interval
from auditor.notation.units import Unit
from auditor.parse.ledger import Figure

_BEFORE, _AFTER, _OPENING = 14, 4, 2
"""How many figures of one name are offered: before the result, after it, and from the start of the memorial."""
_UNNAMED = 4
"""And how many others of the same dimension, in case the namer is wrong."""
_LIKELY, _SURELY = 0.02, 0.8
_OTHERWISE = ("named", "otherwise", "at last")


class Binder:
    def __init__(self, memorial: Memorial, learnt: Learnt) -> None:
        self.memorial, self.learnt = memorial, learnt
        self.names = [self._settled(at) for at in range(len(memorial.figures))]
        """Of each figure as an input, which its own derivation may have settled."""
        self.by_quantity: dict[Quantity, list[int]] = defaultdict(list)
        for at, names in enumerate(self.names):
            for quantity in (quantity for quantity, chance in names.items() if chance >= _LIKELY):
                self.by_quantity[quantity].append(at)
        self._named: dict[Slot, list[int]] = {}
        self._operands: dict[Slot, dict[int, list[Operand]]] = defaultdict(dict)

    def range(self, at: int) -> Interval:
        return self.learnt.ranges.get(at) or self.memorial.ranges[at]

    def may_feed(self, target: int, at: int) -> bool:
        """A figure does not follow from its own copy, nor from a later one that was worked out from it."""
        learnt, root = self.learnt, self.learnt.root(at)
        is_circular = root == target or (root > target and root in learnt.users.get(target, ()))
        return self.memorial.may_feed(target, at) and not is_circular

    def choices(
        self, target: int, slot: Slot, within: tuple[float, float] | None = None, optional: bool = False
    ) -> list[Operand]:
        """The operands for one input of a rule, in its unit. A usual value stands in only for one that is not given."""
        memorial, named, known = self.memorial, self._of_slot(slot), self._operands[slot]
        alike = memorial.by_dimension.get(str(slot.unit.dimension), ())
        near = sorted({*named[:_OPENING], *around(named, target, _BEFORE, _AFTER), *around(alike, target, _UNNAMED, 1)})
        found = []
        for at in near:
            if at not in known:
                known[at] = list(self._operands_for(at, slot))
            if known[at] and self.may_feed(target, at):
                found += known[at]
        if "elapsed" in slot.quantity.traits and (years := memorial.figures[target].years):
            found.append(Operand(Interval.exact(years), way="elapsed"))
        if within:
            found = [operand for operand in found if within[0] <= operand.value.value <= within[1]]
        is_given = "constant" not in slot.quantity.traits and any(
            each.likeness > _SURELY and 0 <= each.at < target and not memorial.figures[each.at].in_table
            for each in found
        )
        usual = [each for each in _usual(slot) if not is_given or each.value.value == 1]
        return [*found, *usual, *[ABSENT] * optional]

    def surely(self, quantity: Quantity) -> list[Figure]:
        """The figures that are likelier to be this quantity than any other, outside tables and foreign sections."""
        figures = self.memorial.figures
        found = (
            at for at in self.by_quantity.get(quantity, ()) if max(self.names[at].values()) == self.names[at][quantity]
        )
        return [
            figures[at]
            for at in found
            if figures[at].quantity
            and self.memorial.first[at] == at
            and not (figures[at].in_table or figures[at].foreign)
        ]

    def result_factors(self, target: int, slot: Slot, quantity: Quantity) -> Choices:
        """What may turn a rule's result into the unit of the figure."""
        found = self._factors(target, quantity, slot.unit, quantity in self.memorial.names[target], is_a_result=True)
        return Choices("result", [Operand(ONE.over(factor), way=way) for factor, way in found])

    def readings(self, operand: Operand) -> Iterator[Operand]:
        """The operand, and what else its number may have meant: the other decimal mark, or a pipe's bore."""
        yield operand
        memorial = self.memorial
        figure, unit = memorial.figures[operand.at], memorial.units[operand.at]
        number, amount = figure.value.number, figure.value.amount
        scale = operand.value.value / number.value if number.value else 0.0
        if number.other and memorial.ledger.mixes_marks:
            remark = Message("reading {printed} as {value}", printed=amount, value=number.other.value)
            yield operand._replace(value=number.other.range.scaled(scale), way="other mark", remark=remark)
        quantity = next((each for each in self.names[operand.at] if each.stands_for), None)
        own = quantity.factor_from(unit) if quantity and unit else None
        table = memorial.catalogue.tables.get(quantity.stands_for or "") if quantity else None
        for rank, meant in enumerate(table.look_up(number.value * own.value) if table and own else ()):
            assert own is not None
            remark = Message("taking {value} for the nominal {printed}", value=meant, printed=amount)
            yield operand._replace(value=Interval.exact(meant / own.value * scale), way=f"bore {rank}", remark=remark)

    def _settled(self, at: int) -> Names:
        names, root = self.memorial.names[at], self.learnt.root(at)
        derivation = self.learnt.derivations.get(root)
        if derivation is None or derivation.rule is None:
            return names
        results = derivation.rule.result.groups[0]
        return with_name(names, max(results, key=lambda quantity: names.get(quantity, 0.0)))

    def _of_slot(self, slot: Slot) -> list[int]:
        if slot not in self._named:
            self._named[slot] = sorted({at for group in slot.groups for each in group for at in self.by_quantity[each]})
        return self._named[slot]

    def _operands_for(self, at: int, slot: Slot) -> Iterator[Operand]:
        names = self.names[at]
        shares = [sum(names.get(quantity, 0.0) for quantity in group) for group in slot.groups]
        likeness, rank = sum(shares), shares.index(max(shares))
        quantity = max(slot.groups[rank], key=lambda each: names.get(each, 0.0))
        for factor, way in self._factors(at, quantity, slot.unit, is_named=likeness > 0.3):
            named = _OTHERWISE[rank] if likeness else "unnamed"
            yield from self.readings(Operand(self.range(at).times(factor), at, f"{named}/{way}", likeness))

    def _factors(
        self, at: int, quantity: Quantity, wanted: Unit, is_named: bool, is_a_result: bool = False
    ) -> Iterator[tuple[Interval, str]]:
        """What turns the figure's number into `wanted`, for each unit in which it can be that quantity."""
        value, possible = self.memorial.figures[at].value, self.memorial.possible_units(at, quantity)
        units = [(unit, "printed" if value.unit else f"guess {min(rank, 3)}") for rank, unit in enumerate(possible)]
        if is_named and not units:
            has_its_unit = value.unit is not None and quantity.factor_from(value.unit) is not None
            units = [(value.unit, "implausible")] if value.unit and has_its_unit else []
            # A result in the wrong unit of its own dimension is a slip, and not a reading.
            may_be_mislabelled = (
                value.unit and quantity.is_plausible(value.number.value) and not (is_a_result and has_its_unit)
            )
            units += [(quantity.unit, MISLABELLED)] if may_be_mislabelled else []
        for unit, way in units:
            if unit.dimension == wanted.dimension:
                yield unit.factor_to(wanted), way
            elif own := quantity.factor_from(unit):
                onward = (each.factor_to(wanted) for each in quantity.units if each.dimension == wanted.dimension)
                yield from ((own.times(factor), way) for factor in onward)


@lru_cache(maxsize=512)
def _usual(slot: Slot) -> Sequence[Operand]:
    quantity = slot.quantity
    factor = (quantity.factor_from(slot.unit) or ONE).value
    kind = "constant" if "constant" in quantity.traits else "usual"
    return [
        Operand(
            Interval.exact(value / factor),
            way=f"{kind} {rank}",
            remark=Message("assuming {name} = {value}", name=quantity.title, value=Amount(value, quantity.unit.name)),
        )
        for rank, value in enumerate(quantity.usual)
    ]
