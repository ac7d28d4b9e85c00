"""Whatever the text, the parsers and the audit answer. A hang would show as a test that never ends."""

import math
from contextlib import suppress
from random import Random

import pytest

from auditor.model.errors import AuditError
from auditor.notation.evaluate import evaluate_with
from auditor.notation.expression import parse
from auditor.notation.interval import Interval
from auditor.notation.numbers import read_number
from auditor.notation.tokens import tokenize
from auditor.notation.tree import linear, symbols, with_long_denominators
from auditor.notation.units import match_unit, read_unit
from tests.engine.auditing import audit
from tests.engine.village import VILLAGE

NUMBERS = ["0", "0,00", "1", "9", "24", "1,85", "1.438", "-3", "0,000001", "999999999999999999", "1e+99", "1e-99"]
NUMBERS += ["7 1/2", "½", "٣", "௪", "x10^-4", "10^99", "22°30'"]
UNITS = ["m", "mm", "km", "l/s", "m³/h", "m.c.a", "%", "h", "hab", "dia", "cv", "R$", "°", "g", "L", "V", "İ", "ſ"]
SIGNS = [*"+-−×x*./÷^²³√()[]{}=≈<,:;_'\"\t   ", "**", " por ", " de ", "log", "sen", "tg", "exp", "ceil"]
WORDS = ["Q", "D", "K_1", "π", "ΔH", "η", "V_{REL}", "a", "e", "vazão", "onde", "NBR", "\u0301", "\ue000"]
PIECES = NUMBERS + UNITS + SIGNS + WORDS
LONG = 100_000
MONSTERS = {
    "tower of powers": "9^" * 50 + "9",
    "small tower": "9^9^9",
    "dots": "." * LONG,
    "spaced dots": ". " * (LONG // 2),
    "digits": "7" * LONG,
    "grouped digits": "1" + ".000" * (LONG // 4),
    "letters": "a" * LONG,
    "times signs": "x" * LONG,
    "spaces": "1" + " " * LONG + "m",
    "open brackets": "(" * LONG,
    "deep brackets": "(" * 5000 + "1" + ")" * 5000,
    "long sum": "1,5 + " * 20_000 + "1",
    "sum at the limit": "1,5 + " * 199 + "1",
    "squares": "2" + "²" * 5000,
    "roots": "√" * 5000 + "2",
    "powers of roots": ("√" * 60 + "2^") * 6 + "2",
    "factors side by side": "Q " * 399 + "Q",
    "signs": "-" * LONG + "1",
    "long unit": "1 " + "km/" * 5000 + "s",
    "vanishing unit": "1 m/" + "mm³/" * 200 + "s",
    "equal signs": "1 = " * 5000 + "1",
}


def put_through_the_parsers(text):
    tokens = tokenize(text)
    assert all(0 <= token.start < token.stop <= len(text) for token in tokens), text
    assert all(math.isfinite(token.number.value) for token in tokens if token.number), text
    number, found = read_number(text), match_unit(text)
    assert number is None or number.range.low <= number.value <= number.range.high, text
    units = [read_unit(text), found and found[0], *(token.unit for token in tokens)]
    assert all(0 < unit.scale < math.inf for unit in units if unit), text
    if expression := parse(text):
        result = evaluate_with(expression, dict.fromkeys(symbols(expression), Interval(2.0, 1.5, 2.5)))
        assert result is None or all(map(math.isfinite, result)), text
        assert linear(with_long_denominators(expression)), text


@pytest.mark.parametrize("seed", range(4))
def test_the_parsers_take_any_jumble(seed):
    random = Random(seed)
    for _ in range(1500):
        put_through_the_parsers("".join(random.choices(PIECES, k=random.randint(1, 9))))


@pytest.mark.parametrize("name", MONSTERS)
def test_the_parsers_take_a_monstrous_line(name):
    put_through_the_parsers(MONSTERS[name])


@pytest.mark.parametrize("name", MONSTERS)
def test_a_monstrous_line_does_not_cost_the_rest_of_the_audit(name):
    result = audit(
        f"Área do leito: A = 2,35 × 4,20 = 11,40 m²\n\nVazão: Q = {MONSTERS[name]} = 5,2 l/s\n{MONSTERS[name]}"
    )
    assert 11.4 in [check.stated.value for check in result.findings]


def damaged(random):
    """The village's memorial with some of its numbers, units and signs replaced or added at random."""
    lines = [line.split(" ") for line in VILLAGE.splitlines()]
    for words in random.choices(lines, k=random.randint(3, 14)):
        kind = random.randrange(4)
        if kind == 0:
            words[-2:-1] = [random.choice(NUMBERS)]
        elif kind == 1:
            words[-1] = random.choice(UNITS)
        elif kind == 2:
            words[-2:-2] = [random.choice(NUMBERS + WORDS), random.choice("+-×/^"), random.choice(NUMBERS), "="]
        else:
            words.insert(random.randint(0, len(words)), "".join(random.choices(PIECES, k=4)))
    return "\n".join(map(" ".join, lines))


@pytest.mark.parametrize("seed", range(40))
def test_a_damaged_memorial_is_audited_and_every_check_can_be_said(seed):
    result = audit(damaged(Random(seed)))
    assert result.checks
    assert all(check.message.render("pt") for check in result.checks)


@pytest.mark.parametrize("seed", range(10))
def test_a_jumble_is_audited_or_refused_in_a_sentence(seed):
    random = Random(seed)
    with suppress(AuditError):
        audit("".join(random.choices([*PIECES, "\n", "\n", " = "], k=600)))
