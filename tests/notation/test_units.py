import pytest
from pint import UnitRegistry

from auditor.notation.units import customary, match_unit, read_unit, unit


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("L/s", ["l/s", "L/ S", "l / s", "lts/seg", "litros por segundo", "ℓ/s", "I/s", "(L/s)", "l/s."]),
        ("m³/h", ["m3/h", "m ³ / h", "m^3/h", "M³/H", "m?/h", "metros cúbicos por hora"]),
        ("mca", ["m.c.a", "m.c.a.", "m.c. a", "MCA", "mH2O", "metros de coluna d'água"]),
        ("L/hab.dia", ["l/hab.x dia", "l/hab/dia", "L/(hab.dia)", "l/hab x dia", "litros por habitante por dia"]),
        ("m³/m².dia", ["m3/m2.dia", "m³/m²/dia", "m³/m² x dia", "m³/m².d"]),
        ("h", ["horas", "hs", "h/dia", "horas por dia"]),
        ("%", ["% a.a.", "% ao ano", "por cento"]),
        ("cv", ["CV", "c.v.", "cavalos"]),
        ("kgf/cm²", ["kg/cm2", "Kgf/cm²"]),
        ("m/100m", ["m/100m", "m/100 m", "m / 100 m", "(m/100 m)", "mca/100m", "m.c.a./100 m", "m a cada 100 metros"]),
        ("m/s²", ["m/s2", "m/s^2"]),
    ],
)
def test_the_spellings_of_a_unit(name, spellings):
    assert {text: getattr(read_unit(text), "name", None) for text in spellings} == dict.fromkeys(spellings, name)


@pytest.mark.parametrize("text", ["", "a", "metrô", "mas", "litoral", "m/", "()", "v", "horário"])
def test_a_word_is_no_unit(text):
    assert read_unit(text) is None


@pytest.mark.parametrize(
    ("text", "spelt"), [("m/s. A vazão", "m/s"), ("m x 2", "m"), ("l/s por poço", "l/s"), ("m³/dia, ou", "m³/dia")]
)
def test_a_unit_ends_where_the_sentence_goes_on(text, spelt):
    assert match_unit(text)[1] == len(spelt)


@pytest.fixture(scope="module")
def pint():
    return UnitRegistry()


# Each group converts within itself: our name, then pint's.
GROUPS = [
    {"m": "m", "mm": "mm", "cm": "cm", "km": "km", "pol": "inch"},
    {"m²": "m**2", "cm²": "cm**2", "mm²": "mm**2", "ha": "hectare"},
    {"m³": "m**3", "L": "L"},
    {"s": "s", "min": "min", "h": "hour", "dia": "day", "ano": "common_year"},
    {"m³/s": "m**3/s", "L/s": "L/s", "m³/h": "m**3/hour", "m³/dia": "m**3/day", "L/min": "L/min", "mL/min": "mL/min"},
    {"m/s": "m/s", "m/min": "m/min", "m³/m².dia": "m**3/m**2/day", "m³/h/m²": "m**3/hour/m**2"},
    {"L/s.m": "L/s/m", "L/s.km": "L/s/km", "m²/s": "m**2/s"},
    {"m/m": "m/m", "m/km": "m/km", "%": "percent", "m/100m": "m/hm"},
    {"mca": "mH2O", "Pa": "Pa", "kPa": "kPa", "MPa": "MPa", "bar": "bar", "atm": "atm", "kgf/cm²": "kgf/cm**2"},
    {"W": "W", "kW": "kW", "cv": "metric_horsepower", "HP": "hp", "kWh/dia": "kWh/day"},
    {"N": "N", "kN": "kN", "kgf": "kgf", "tf": "force_metric_ton"},
    {"mg/L": "mg/L", "g/m³": "g/m**3", "kg/m³": "kg/m**3", "ppm": "mg/L"},
    {"kg/dia": "kg/day", "g/h": "g/hour"},
    {"V": "V", "kV": "kV"},
    {"A": "A", "kA": "kA"},
]


@pytest.mark.parametrize("group", GROUPS, ids=lambda group: next(iter(group)))
def test_conversions_agree_with_pint(group, pint):
    for ours, theirs in group.items():
        for other, their_other in group.items():
            assert unit(ours).dimension == unit(other).dimension
            expected = pint.Quantity(1, theirs).to(their_other).magnitude
            assert unit(ours).factor_to(unit(other)).value == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("given", "wanted", "factor"),
    [("mca", "kPa", 10), ("MPa", "mca", 100), ("cv", "W", 736), ("cv", "W", 735), ("HP", "W", 746), ("pol", "mm", 25)],
)
def test_the_round_factors_that_authors_use_are_allowed(given, wanted, factor):
    _, low, high = unit(given).factor_to(unit(wanted))
    assert low <= factor <= high


def test_an_exact_conversion_has_no_play():
    assert tuple(unit("L/s").factor_to(unit("m³/h"))) == pytest.approx((3.6, 3.6, 3.6))


def test_a_pressure_is_worked_in_pressures_and_a_length_in_lengths():
    assert [each.name for each in customary(unit("mm"))] == ["mm", "m", "cm", "km"]
    assert {each.name for each in customary(unit("kPa"))} == {"kPa", "mca", "Pa", "MPa", "kgf/cm²"}
