"""What an author may have carried forward from each figure: the printed number, or the unrounded one behind it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from auditor.catalogue.entries import Quantity
from auditor.catalogue.words import symbol_key
from auditor.checks.scope import Scope
from auditor.extract.fitting import possible_units
from auditor.extract.ledger import Figure, Value
from auditor.notation.interval import Interval
from auditor.notation.units import Unit, customary

_COUNTED = ("hab", "dom", "lig", "un")
_APPROXIMATELY = 0.03


def stated_range(value: Value) -> Interval:
    """What a printed result may stand for."""
    number = value.number
    allowed = number.range
    if value.unit and value.unit.name in _COUNTED and number.value.is_integer():
        allowed = allowed.including(Interval(number.value, number.value - 1, number.value + 1))
    if value.approximate:
        coarsest = 10.0 ** (len(str(round(abs(number.value)))) - number.digits) if number.value.is_integer() else 0.0
        margin = max(min(coarsest, abs(number.value) / 10), abs(number.value) * _APPROXIMATELY)
        allowed = allowed.including(Interval(number.value, number.value - margin, number.value + margin))
    return allowed


def are_related(first: Quantity | None, second: Quantity | None) -> bool:
    if first is None or second is None:
        return False
    if first.becomes.get("adopted") == second.id or second.becomes.get("adopted") == first.id:
        return True
    return first is second or first.kind_of == second.id or second.kind_of == first.id


@dataclass(slots=True)
class Carried:
    scope: Scope
    sources: dict[Figure, Figure] = field(default_factory=dict)
    """The earlier figure that each one repeats."""
    corrected: dict[Figure, Interval] = field(default_factory=dict)
    """What each wrong figure should be."""
    verified: set[Figure] = field(default_factory=set)
    used: set[Figure] = field(default_factory=set)
    """Those that have been an input of a verified figure."""
    _ranges: dict[Figure, Interval] = field(default_factory=dict)
    _units: dict[Figure, list[Unit]] = field(default_factory=dict)
    _sizes: dict[Figure, tuple[object, float]] = field(default_factory=dict)

    def units(self, figure: Figure) -> list[Unit]:
        """The printed unit, or those that it may be in; none where nothing is known."""
        if figure not in self._units:
            printed = figure.value.unit
            known = possible_units(figure.quantity, figure.value) if figure.quantity else []
            mislabelled = figure.quantity and figure.quantity is figure.misfit
            self._units[figure] = (
                [figure.quantity.unit] if figure.quantity and mislabelled else known or ([printed] if printed else [])
            )
        return self._units[figure]

    def range(self, figure: Figure) -> Interval:
        if figure not in self._ranges:
            self._ranges[figure] = self._as_printed(figure)
        return self._ranges[figure]

    def factors(self, figure: Figure, wanted: Unit, taken_as: Quantity | None = None) -> Iterator[Interval]:
        """What turns the figure's number into `wanted`, for each unit that it may be in."""
        quantity = figure.quantity if figure.surely_named else taken_as or figure.quantity
        for printed in self.units(figure):
            if printed.dimension == wanted.dimension:
                yield printed.factor_to(wanted)
            elif quantity and (own := quantity.factor_from(printed)):
                yield from (
                    own.times(unit.factor_to(wanted)) for unit in quantity.units if unit.dimension == wanted.dimension
                )

    def root(self, figure: Figure) -> Figure:
        while figure in self.sources:
            figure = self.sources[figure]
        return figure

    def is_taken_up(self, figure: Figure) -> bool:
        """Whether it has been an input, itself or in a copy."""
        return figure in self.used or self.root(figure) in map(self.root, self.used)

    def narrow(self, figure: Figure, recomputed: Interval) -> None:
        allowed = stated_range(figure.value)
        shared = recomputed.within(allowed) if recomputed.meets(allowed) else recomputed
        self._ranges[figure] = self._printings(figure).including(shared)
        self.verified.add(figure)

    def settle_unit(self, figure: Figure, result: Unit, factor: Interval) -> None:
        """Of the units that a bare number may be in, the one in which a rule gave it."""
        fitting = (each for each in self.units(figure) if each.dimension == result.dimension)
        if unit := next((each for each in fitting if result.factor_to(each).meets(factor)), None):
            self._units[figure] = [unit]

    def find_source(self, figure: Figure) -> Figure | None:
        """Links a figure that has no calculation of its own to the earlier one whose value it repeats."""
        formula = figure.value.formula
        if formula and formula.linear == "ref_0":
            source = self.scope.by_cell.get(formula.precedents[0])
            if source and self.root(source) is not figure:
                self.sources[figure] = source
        elif not figure.is_computed:
            self._link_by_value(figure)
        return self.sources.get(figure)

    def _link_by_value(self, figure: Figure) -> None:
        for earlier, unit, carried in islice(self._repeated(figure), 1):
            self.sources[figure], self._units[figure] = earlier, [unit]
            if figure.value.number.digits > 1 or figure.surely_named:
                self._ranges[figure] = self._printings(figure).including(carried.within(stated_range(figure.value)))

    def _repeated(self, figure: Figure) -> Iterator[tuple[Figure, Unit, Interval]]:
        """Each earlier figure that it may repeat, with the unit in which it would, and its value in that unit."""
        allowed = stated_range(figure.value)
        dimension, size = self._size(figure)
        least, most = 0.4 * size, 2.5 * size
        for earlier in self.scope.earlier(figure):
            its_dimension, its_size = self._sizes.get(earlier) or self._size(earlier)
            if size and its_size and not (least < its_size < most and its_dimension == dimension):
                continue
            if not _may_repeat(figure, earlier) or self.root(earlier) is figure:
                continue
            for unit in self.units(figure) or (customary(self.units(earlier)[0]) if self.units(earlier) else ()):
                carried = next((self.range(earlier).times(factor) for factor in self.factors(earlier, unit)), None)
                if carried and carried.meets(allowed) and _is_near(figure, carried):
                    yield earlier, unit, carried

    def _size(self, figure: Figure) -> tuple[object, float]:
        """Its dimension and its size in SI, to rule out most sources at a glance; 0 where its unit may be another."""
        unit, quantity = figure.value.unit, figure.quantity
        is_plain = unit and not figure.misfit and (quantity is None or (len(quantity.units) == 1 and unit.dimension))
        self._sizes[figure] = (
            (unit.dimension, abs(figure.value.number.value) * unit.scale) if unit and is_plain else ((), 0.0)
        )
        return self._sizes[figure]

    def _as_printed(self, figure: Figure) -> Interval:
        number, quantity = figure.value.number, figure.quantity
        if quantity and "constant" in quantity.traits:
            return Interval.exact(number.value)
        general = quantity is None or "general" in quantity.traits
        chosen = figure.adopted or (number.looks_chosen if general or quantity is None else "chosen" in quantity.traits)
        if (chosen or _is_a_nominal_size(figure)) and not figure.is_computed:
            return Interval.exact(number.value)
        finest = stated_range(figure.value)
        for other in self._other_printings(figure):
            finest = finest.within(other) if finest.meets(other) else finest
        return self._printings(figure).including(finest)

    def _printings(self, figure: Figure) -> Interval:
        points = Interval.exact(figure.value.number.value)
        for other in self._other_printings(figure):
            points = (
                points.including(Interval.exact(other.value)) if other.meets(stated_range(figure.value)) else points
            )
        return points

    @staticmethod
    def _other_printings(figure: Figure) -> Iterator[Interval]:
        first = figure.value.unit
        for value in figure.values[1:]:
            if first and value.unit:
                yield stated_range(value).times(value.unit.factor_to(first))


def _may_repeat(figure: Figure, earlier: Figure) -> bool:
    if figure.quantity and figure.quantity is earlier.quantity:
        return earlier.surely_named or earlier.value.unit is not None or earlier.value.number.digits > 1
    if figure.symbol and symbol_key(figure.symbol) == symbol_key(earlier.symbol):
        return True
    if figure.surely_named and earlier.surely_named and not are_related(figure.quantity, earlier.quantity):
        return figure.in_prose and figure.value.number.digits > 3
    return (
        figure.value.number.digits >= (2 if are_related(figure.quantity, earlier.quantity) else 3)
        and figure.value.unit is not None
    )


def _is_a_nominal_size(figure: Figure) -> bool:
    """A pipe of 0,1 m is one of 100 mm, and not the 89 mm that were worked out."""
    return bool(figure.quantity and figure.quantity.stands_for) and figure.value.number.digits == 1


def _is_near(figure: Figure, carried: Interval) -> bool:
    """A chosen 16 h does not repeat 15 h, though the ranges of two whole numbers touch."""
    number = figure.value.number
    distance = abs(number.value - carried.value)
    if _is_a_nominal_size(figure):
        return distance < 0.01 * number.value
    is_rounded = number.decimals > 0 and distance < max(1.001 * number.step, 0.05 * abs(number.value))
    return figure.value.approximate or distance < number.step * 0.999 or is_rounded
