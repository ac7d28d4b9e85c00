"""Whether a number, with or without its unit, can be a given quantity."""

from collections.abc import Sequence
from dataclasses import dataclass

from auditor.catalogue.entries import Quantity
from auditor.extract.ledger import Value
from auditor.notation.units import Unit, customary

_COUNTS = ("", "un", "dom", "lig", "hab/dom")
_DISTANCES = ("m", "km", "cm", "mm")
_LOWEST_BARE_LEVEL = 10


@dataclass(frozen=True, slots=True)
class Clues:
    """All that is known of a figure besides its words."""

    value: Value
    symbol: str
    titles: Sequence[str]
    """Those of the enclosing sections, nearest first."""
    computed: bool = False
    in_prose: bool = False
    sentence: str = ""


def fits(quantity: Quantity, clues: Clues) -> bool:
    number = clues.value.number
    if clues.value.unit is None and clues.in_prose and not _may_go_bare(quantity, clues):
        return False
    is_a_result = (number.digits > 2 and not number.looks_chosen) or (
        clues.computed and number.value > 0.4 and not number.value.is_integer()
    )
    if "commercial" in quantity.traits and is_a_result:
        return False
    return time_base_merit(quantity, clues.value) >= 0 and bool(possible_units(quantity, clues.value))


def possible_units(quantity: Quantity, value: Value) -> list[Unit]:
    """The units in which the number can be that quantity: the printed one, or those that make it plausible."""
    factors = ((unit, quantity.factor_from(unit)) for unit in readable_as(quantity, value.unit))
    units = [unit for unit, factor in factors if factor and quantity.is_plausible(value.number.value * factor.value)]
    # Only flows, powers and shares are as often in one unit as in another.
    is_usual = "/" not in quantity.unit.name and quantity.unit.name not in ("cv", "kW", "%")
    return units[:1] if is_usual and units[:1] == [quantity.unit] else units


def readable_as(quantity: Quantity, printed: Unit | None) -> Sequence[Unit]:
    own = quantity.unit
    if printed is None or not printed.name:
        others = (unit for unit in customary(own) if unit.name != "m/km" or own.name == "m/m")
        return [own] if own.name in ("", "ano") else list(others)
    if "distance" in quantity.traits and printed.name not in _DISTANCES:
        return []
    if printed.name.endswith("un") and printed.name != own.name:  # a count of anything, or hab/un
        return [own] if own.name in ("dom", "lig", "hab/dom") and ("/" in own.name) == ("/" in printed.name) else []
    if not printed.dimension and not own.dimension:  # %, m/m and a count are all pure numbers, and not one another
        return [printed] if printed.name[0] == own.name[:1] else []
    return [printed]


def is_a_year(value: Value) -> bool:
    number = value.number
    return value.unit is None and number.decimals == 0 and number.other is None and 1990 <= number.value <= 2100


def time_base_merit(quantity: Quantity, value: Value) -> float:
    """A flow in m³/dia is a daily volume and one in L/s is not, though the two units convert."""
    own = quantity.unit.name.partition("/")[2]
    printed = value.unit.name.partition("/")[2] if value.unit else ""
    if own not in ("dia", "mês", "ano"):
        return -1.0 if quantity.kind_of == "mass" and printed != own else 0.0
    if not printed:  # kW is no kWh/dia
        return -1.0 if value.unit and value.unit.dimension == quantity.unit.dimension else 0.0
    return 0.7 if printed == own else -1.0


def _may_go_bare(quantity: Quantity, clues: Clues) -> bool:
    """In a sentence, a number with no unit is a year, a pure number, a count or a level."""
    if is_a_year(clues.value) != (quantity.plausible is not None and quantity.plausible[0] > 1900):
        return False
    is_a_level = "level" in (quantity.id, quantity.kind_of) and clues.value.number.value > _LOWEST_BARE_LEVEL
    return quantity.unit.name in _COUNTS or clues.symbol in quantity.symbols or is_a_level
