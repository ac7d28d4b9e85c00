import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor.model.limits import EXPRESSION_DEPTH
from auditor.model.options import Options
from auditor.notation.evaluate import evaluate_with
from auditor.notation.expression import build, parse
from auditor.notation.interval import Interval
from auditor.notation.terms import longest_run
from auditor.notation.tokens import tokenize
from auditor.notation.tree import linear, symbols, with_long_denominators
from auditor.readers import read

Q, C, D, V, L, g = 0.005, 140, 0.1, 1.3, 1200, 9.81
VALUES = {"Q": Q, "C": C, "D": D, "V": V, "L": L, "g": g, "J": 0.004, "η": 0.6, "H": 40, "K_1": 1.2, "a": 490}
HAZEN_WILLIAMS = 10.643 * Q**1.85 / (C**1.85 * D**4.87)


def result_of(expression):
    return evaluate_with(expression, {name: Interval.exact(value) for name, value in VALUES.items()})


@pytest.mark.parametrize(
    ("text", "value"),
    [
        *((f"2,5{times}4", 10) for times in ("x", " x ", " X ", "×", " * ", " . ", "·", " ⋅ ")),
        ("9 ÷ 4", 2.25),
        ("7 − 2 – 1", 4),
        ("2 + 3 × 4", 14),
        ("24 / 4 / 2", 3),
        ("2^3^2", 512),
        ("2**3", 8),
        ("-2^2", -4),
        ("2^-2", 0.25),
        ("[2 + {3 × (1 + 1)}] / 4", 2),
        ("1.803,40 + 37.48", 1840.88),
        ("1,807 x 10^-4 x 1000", 0.1807),
        ("5,29 × (1 + 5%)", 5.29 * 1.05),
        ("20% de 150", 30),
        ("7 1/2 × 2", 15),
        ("2,5 l/s × 3,6", 9),
        ("52 de tubo + 33 de peças", 85),
        ("1,2 √Q", 1.2 * math.sqrt(Q)),
        ("raiz(16) + ∛27", 7),
        ("π D² / 4", math.pi * D**2 / 4),
        ("V²/2g", V**2 / (2 * g)),
        ("2 L / a", 2 * L / 490),
        *(
            (f"0,02 L/D {head}", 0.02 * (L / D) * V**2 / (2 * g))
            for head in ("(V²)/(2g)", "V²/2g", "(V²/2g)", "(V^2)/(2 g)")
        ),
        ("0,02 × 1200/0,1 (1,3²)/(2 × 9,81)", 0.02 * (L / D) * V**2 / (2 * g)),
        ("L V²/2g/J", L * V**2 / (2 * g) / 0.004),
        ("4 Q/π D²/1000", 4 * Q / (math.pi * D**2) / 1000),
        ("Q H/75 (η/100)", Q * 40 / (75 * 0.6 / 100)),
        ("Q/(L D)/H", Q / (L * D) / 40),
        ("12 m/100 m/s", 0.12),
        ("JxL", 4.8),
        ("K_1 (2 + 3)", 6),
        ("Q (m³/s) × 1000", 5),
        ("10,643 × Q^1,85 / (C^1,85 × D^4,87)", HAZEN_WILLIAMS),
        ("10,643 x Q1,85 / (C1,85 x D4,87)", HAZEN_WILLIAMS),
        ("10,643 x Q1,85 x C-1,85 x D-4,87", HAZEN_WILLIAMS),
        ("10,643 . Q^1,85 . C^(-1,85) . D^(-4,87)", HAZEN_WILLIAMS),
        ("log(1000) + ln(1)", 3),
        ("2 × sen(90° / 2)", math.sqrt(2)),
        ("tg 60", math.sqrt(3)),
    ],
)
def test_an_expression_has_its_value(text, value):
    assert result_of(parse(text)).value == pytest.approx(value)


@pytest.mark.parametrize(
    ("printed", "value"),
    [
        ("1,807 𝑥 10⁻⁴", 0.0001807),
        ("𝑉 × 𝐿", V * L),
        (r"$0{,}001\,851 \times 1000$", 1.851),
        (r"$\frac{4 \cdot Q}{\pi D^{2}}$", 4 * Q / (math.pi * D**2)),
        (r"$1{,}2 \sqrt{Q}$", 1.2 * math.sqrt(Q)),
        ("K<sub>1</sub> × D<sup>2</sup>", 1.2 * D**2),
        ("\uf070 × D² / 4", math.pi * D**2 / 4),
    ],
)
def test_markup_and_glyphs_reach_the_grammar_in_linear_notation(printed, value):
    (row,) = read(printed.encode(), "memorial.md", Options()).rows
    assert result_of(parse(row.text)).value == pytest.approx(value)


def test_a_product_after_a_slash_has_two_readings():
    expression = parse("Q × H / 75 × η")
    assert result_of(expression).value == pytest.approx(Q * 40 / 75 * 0.6)
    assert result_of(with_long_denominators(expression)).value == pytest.approx(Q * 40 / (75 * 0.6))
    assert with_long_denominators(parse("(H / 75) × η")) == parse("(H / 75) × η")


def test_fractions_side_by_side_may_also_be_one_long_denominator():
    assert result_of(with_long_denominators(parse("Q/L D/H"))).value == pytest.approx(Q / (L * D) / 40)


@pytest.mark.parametrize(("text", "taken"), [("π", 3.14), ("π", 3.1416), ("√3", 1.73), ("√2", 1.414)])
def test_the_roundings_of_a_constant_are_in_its_range(text, taken):
    assert result_of(parse(text)).meets(Interval.exact(taken))


@pytest.mark.parametrize("text", ["", "2 +", "× 3", "(2 + 3", "2 + 3)", "2 = 2", "()", "__import__('os').getcwd()"])
def test_what_is_no_expression_is_refused(text):
    assert parse(text) is None


@pytest.mark.parametrize("text", ["1 / 0", "√(0 - 4)", "log(0)", "9^9^9", "(0 - 8)^0,5", "exp(1000)", "arccos(2)"])
def test_an_undefined_or_overflowing_expression_has_no_value(text):
    assert result_of(parse(text)) is None


def test_brackets_nest_up_to_the_limit():
    def nested(depth):
        return parse("(1 + " * depth + "1" + ")" * depth)

    assert result_of(nested(EXPRESSION_DEPTH.most)).value == EXPRESSION_DEPTH.most + 1
    assert nested(EXPRESSION_DEPTH.most + 1) is None


@pytest.mark.parametrize(
    ("line", "expression"),
    [
        ("J × L, onde L é a extensão", "J × L"),
        ("Q × 24 / T (ver o quadro)", "Q × 24 / T"),
        ("2,5 × 4. A vazão adotada", "2,5 × 4"),
        ("Hg + hf = 31,4 + 2", "Hg + hf"),
        ("K_1 × Q (3)", "K_1 × Q"),
    ],
)
def test_an_expression_ends_where_the_text_goes_on(line, expression):
    assert linear(build(longest_run(tokenize(line), 0).terms)) == expression


def test_symbols_are_listed_once_in_order():
    assert symbols(parse("Q_méd × K1 + ΔH / Q_méd")) == ["Q_méd", "K1", "ΔH"]


def combined(first, operator, second):
    text = f"({first[0]}) {operator} ({second[0]})"
    one, other = first[1], second[1]
    return text, {"+": one + other, "-": one - other, "×": one * other}[operator]


def divided(first, second):
    return f"({first[0]}) / {second[0]}", first[1] / second[1]


NUMBERS = st.integers(1, 9999).map(lambda cents: (f"{cents // 100},{cents % 100:02}", cents / 100))
SUMS = st.recursive(
    NUMBERS,
    lambda parts: st.builds(combined, parts, st.sampled_from("+-×"), parts) | st.builds(divided, parts, NUMBERS),
    max_leaves=8,
)


@given(SUMS)
def test_any_arithmetic_has_pythons_value_and_keeps_it_when_written_out_again(case):
    text, value = case
    expression = parse(text)
    assert result_of(expression).value == pytest.approx(value, abs=1e-6)
    assert result_of(parse(linear(expression))).value == pytest.approx(value, abs=1e-6)
