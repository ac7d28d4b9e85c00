"""Whether a number, with or without its unit, can be a given quantity."""

from collections.abc import Sequence

from auditor.catalogue.entries import Quantity
from auditor.notation.units import Unit, customary
from auditor.parse.ledger import Value

_DISTANCES = ("m", "km", "cm", "mm")


def fits(quantity: Quantity, value: Value) -> bool:
    number = value.number
    is_a_result = number.digits > 2 and not number.looks_chosen
    if "commercial" in quantity.traits and is_a_result:
        return False
    return _has_its_time_base(quantity, value) and bool(possible_units(quantity, value))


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


def _has_its_time_base(quantity: Quantity, value: Value) -> bool:
    """A flow in m³/dia is a daily volume and one in L/s is not, though the two units convert."""
    own = quantity.unit.name.partition("/")[2]
    printed = value.unit.name.partition("/")[2] if value.unit else ""
    if own not in ("dia", "mês", "ano"):
        return quantity.kind_of != "mass" or printed == own
    if not printed:  # kW is no kWh/dia
        return not (value.unit and value.unit.dimension == quantity.unit.dimension)
    return printed == own
