import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor.notation.numbers import certain_mark, read_number, stored_number
from auditor.notation.tokens import Kind, tokenize


@pytest.mark.parametrize(
    ("text", "value", "decimals"),
    [
        ("1.803,40", 1803.4, 2),
        ("1,803.40", 1803.4, 2),
        ("37.48", 37.48, 2),
        ("95.600", 95600, 0),
        ("1.234.567", 1234567, 0),
        ("0.125", 0.125, 3),
        ("09,22", 9.22, 2),
        ("140", 140, 0),
        ("-3,5", -3.5, 1),
        ("1,807 x 10^-4", 0.0001807, 7),
        ("1,807 × 10^(-4)", 0.0001807, 7),
        ("1,807x10-4", 0.0001807, 7),
        ("1,5 × 10^3", 1500, -2),
        ("1,01E-06", 0.00000101, 8),
    ],
)
def test_a_number_is_read_with_its_precision(text, value, decimals):
    number = read_number(text)
    assert (number.value, number.decimals) == (value, decimals)


@pytest.mark.parametrize("text", ["", "-", ",5", "1,2,3", "1..2", "12 m", "1e999", "nan", "inf", "9" * 400])
def test_what_is_no_number_is_refused(text):
    assert read_number(text) is None


def test_one_point_before_three_digits_keeps_both_readings():
    usual, pointed = read_number("-1.438"), read_number("-1.438", decimal_point=True)
    assert (usual.value, usual.other.value) == (-1438, -1.438)
    assert (pointed.value, pointed.other.value) == (-1.438, -1438)


def test_one_comma_before_three_digits_is_thousands_only_among_decimal_points():
    assert read_number("9,810").value == 9.81
    assert read_number("9,810", decimal_point=True).value == 9810


@pytest.mark.parametrize(
    ("digits", "mark"),
    [
        *((digits, ".") for digits in ("42.5", "0.075", "1840.525", "1,234.5", "1,250,000")),
        *((digits, ",") for digits in ("42,5", "0,075", "1.234,5", "1.250.000")),
        *((digits, None) for digits in ("1.438", "9,810", "140", "1.2.3")),
    ],
)
def test_a_number_shows_its_decimal_mark_or_leaves_it_open(digits, mark):
    assert certain_mark(digits) == mark


@pytest.mark.parametrize(
    ("text", "low", "high"), [("3,52", 3.515, 3.53), ("-3,52", -3.53, -3.515), ("1486", 1485, 1487)]
)
def test_a_number_stands_for_what_rounds_or_truncates_to_it(text, low, high):
    assert read_number(text).range[1:] == pytest.approx((low, high))


@given(st.integers(0, 10**12), st.integers(0, 6), st.booleans(), st.booleans())
def test_any_value_lies_in_the_range_of_its_printing(millionths, decimals, truncated, grouped):
    step = 10 ** (6 - decimals)
    whole, fraction = divmod((millionths + (0 if truncated else step // 2)) // step, 10**decimals)
    text = (f"{whole:,}".replace(",", ".") if grouped else str(whole)) + (f",{fraction:0{decimals}}" * bool(decimals))
    _, low, high = read_number(text).range
    assert low - 1e-9 <= millionths / 1e6 <= high + 1e-9


@pytest.mark.parametrize(
    ("stored", "shown", "decimals"), [(0.1 + 0.2, None, 1), (2.5, "2,50", 2), (3.14159, "3,14", 5), (1200, None, 0)]
)
def test_a_stored_number_is_as_fine_as_its_digits_or_its_format(stored, shown, decimals):
    number = stored_number(stored, shown and read_number(shown))
    assert (number.decimals, type(number.value)) == (decimals, float)


@pytest.mark.parametrize(
    ("line", "figures"),
    [
        ("motor de 7 1/2 cv", [(7.5, "cv")]),
        ("tubo de 1½ pol", [(1.5, "pol")]),
        ("L = 1 803,40 m", [(1803.4, "m")]),
        ("Q = 0,001 851 m³/s", [(0.001851, "m³/s")]),
        ("4 (quatro) habitantes", [(4, "hab")]),
        ("Q = 2,5 l/s = 9,0 m³/h", [(2.5, "L/s"), (9, "m³/h")]),
        ("Hg = 31,4 (m)", [(31.4, "m")]),
        ("custa R$ 1.250,00", [(1250, "R$")]),
        ("curva de 22°30'", [(22.5, "°")]),
        ("conforme a NBR 12218, de 12/03/2021, item 5.3.1, na estaca 14+10", []),
    ],
)
def test_the_figures_of_a_line_are_found_with_their_units(line, figures):
    numbers = [token for token in tokenize(line) if token.kind is Kind.NUMBER]
    assert [(token.number.value, token.unit.name) for token in numbers] == figures
