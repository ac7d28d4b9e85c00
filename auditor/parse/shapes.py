"""Tells by the shape of a run of tokens whether it is a formula, one number, or words."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise, takewhile

from auditor.notation.numbers import Printed
from auditor.notation.terms import looks_like_symbol
from auditor.notation.tokens import Kind, Token
from auditor.notation.tree import Expression, Negation, Number, Operation, Symbol, leaves, symbols, walk
from auditor.notation.units import unit
from auditor.parse.ledger import Formula, Value


def breaks_off(tokens: Sequence[Token], end: int) -> bool:
    """Whether what follows is more of the same expression, which could not be read."""
    rest = tokens[end : end + 2]
    if not rest or rest[0].text in ("-", ",", "(", ")") or (rest[0].text == "/" and rest[-1].kind is Kind.WORD):
        return False
    glued = rest[0].start == tokens[end - 1].stop and rest[0].text != "."
    return (
        glued
        or rest[0].kind is Kind.OPERATOR
        or rest[0].text == "x"
        or rest[-1].text == "√"
        or (rest[0].kind is Kind.NUMBER and end > 1)
    )


def simple_fraction(tokens: Sequence[Token], index: int) -> tuple[Token, int] | None:
    """`1/2 cv` and `15/16"` as one number."""
    part = tokens[index : index + 3]
    if len(part) < 3 or part[1].text != "/" or not part[0].text.isdigit():
        return None
    is_in_inches = part[2].unit == unit("pol") and part[2].text in ("2", "4", "8", "16", "32")
    if not (is_in_inches or (part[0].text in ("1", "2", "3") and part[2].text in tuple("23458"))):
        return None
    number = Printed(int(part[0].text) / int(part[2].text), 3)
    return replace(part[2], start=part[0].start, number=number, unit=part[2].unit or unit("")), index + 3


def with_lost_litres(tokens: Sequence[Token], index: int) -> tuple[Token, int] | None:
    """OCR drops the l of `2,96 l/s ou 10,65 m³/h`."""
    rest = tokens[index + 1 : index + 5]
    if [token.text for token in rest[:3]] != ["/", "s", "ou"] or not rest[-1].unit:
        return None
    litres = unit("L/s")
    return (replace(tokens[index], unit=litres), index + 3) if rest[-1].unit.dimension == litres.dimension else None


def is_formula(expression: Expression, tokens: Sequence[Token]) -> bool:
    """Whether it computes something, and is not a label such as `Vazão (l/s)` or `cota - captação`."""
    if isinstance(expression, Number | Symbol) or (isinstance(expression, Negation) and len(leaves(expression)) == 1):
        return False
    texts = {token.text for token in tokens}
    names = symbols(expression)
    if tokens[-1].kind is Kind.CLOSE and len(tokens) == 5 and tokens[1].text == ".":
        return False  # Ext.(m)
    if all(looks_like_symbol(name) or len(name) == 1 for name in names):
        has_operator = texts & {"×", "x", "X", "+", "-", "/", "^", ".", "²", "³", "√"} or not isinstance(
            expression, Operation
        )
        is_a_share = tokens[0].unit is not None and tokens[0].unit.name == "%"
        return (
            bool(has_operator)
            or is_a_share
            or (tokens[0].kind is Kind.NUMBER and "," in tokens[0].text and bool(names))
        )
    spelt = sum(token.kind is Kind.WORD for token in tokens)
    divides_by_a_number = any(
        isinstance(node, Operation) and node.operator == "/" and isinstance(node.right, Number) and not node.right.unit
        for node in walk(expression)
    )
    return spelt <= 24 and (bool(texts & {"×", "x", "+", "^"}) or divides_by_a_number)


def is_a_value_and_more(tokens: Sequence[Token]) -> bool:
    """`50 mm / DI = 44 mm`, `810 L – 4 tambores`, or `2,96 /s` where a letter of the unit is lost."""
    if len(tokens) > 3 and tokens[0].unit and tokens[1].text == "-" and _counts_things(*tokens[2:4]):
        return True
    if (
        len(tokens) < 3
        or tokens[0].kind is not Kind.NUMBER
        or tokens[1].text not in ("/", "-")
        or tokens[2].kind is not Kind.WORD
    ):
        return False
    if tokens[0].unit and tokens[0].unit.name == "L" and len(tokens[2].text) == 1:
        return False  # 2 L / a
    return tokens[0].unit is not None or (
        tokens[2].text == "s" and tokens[0].stop < tokens[1].start == tokens[2].start - 1
    )


def _counts_things(number: Token, word: Token) -> bool:
    return number.text.isdigit() and not number.unit and word.kind is Kind.WORD and not looks_like_symbol(word.text)


def reads_as_words(tokens: Sequence[Token], opens_a_row: bool) -> bool:
    """`VAZ. DA BOMBA`, or `H/DIA` at the start of a row, where a formula would have nothing to define."""
    has_signs = any(token.kind is Kind.NUMBER or token.text in ("×", "x", "+", "^", "²", "√") for token in tokens)
    return (not has_signs and (opens_a_row or is_abbreviated(tokens, shortest=2))) or _explains_in_brackets(tokens)


def _explains_in_brackets(tokens: Sequence[Token]) -> bool:
    """`Altura total (Δz + j·L)` is a label that tells how it is worked out."""
    words = list(takewhile(lambda token: token.kind is Kind.WORD, tokens))
    is_bracketed = tokens[-1].kind is Kind.CLOSE and tokens[len(words)].kind is Kind.OPEN
    return is_bracketed and len(words) > 1 and len(words[0].text) > 4 and "x" not in (each.text for each in words)


def is_abbreviated(tokens: Sequence[Token], shortest: int = 4) -> bool:
    """Whether a full stop in it shortens a word, and does not multiply."""
    words = (word.text for word, stop in pairwise(tokens) if stop.text == "." and word.stop == stop.start)
    return any(word.isalpha() and len(word) >= shortest + (not word.isupper()) for word in words)


def stands_alone(formula: Formula, tokens: Sequence[Token], text: str, spaced: bool = True) -> bool:
    """With no equals sign to vouch for it, `1+1`, `380/220` or `DN50 - CL12` is not a formula."""
    texts = {token.text for token in tokens}
    names = symbols(formula.expression)
    if texts & {"×", "^", "²", "√", "raiz"} or ("x" in texts and not any(token.unit for token in tokens)):
        return True
    if names:
        return not formula.shaky and not any(re.search(r"\d\d", name) and "_" not in name for name in names)
    decimals = sum("," in token.text for token in tokens)
    return not spaced or (decimals > 0 and " " in text)


def is_a_size_beside(formula: Formula, result: Value) -> bool:
    """`Porta 0,80 x 2,10 = 1 un` and `Cabo 3 x 2,5 mm² = 40 m` name a size and give a quantity."""
    parts = list(walk(formula.expression))
    sides = [part for part in parts if isinstance(part, Number)]
    signs = [part for part in parts if isinstance(part, Operation) and part.operator == "×"]
    if not signs or len(parts) != len(sides) + len(signs) or result.unit is None or result.unit.name not in ("m", "un"):
        return False
    are_alike = len({side.printed.decimals for side in sides}) == 1 and sides[0].printed.decimals > 0
    ends_in_a_size = sides[-1].unit is not None and sides[-1].unit.name in ("mm²", "mm", "cm")
    return len(sides) <= 3 and all(side.printed.looks_chosen for side in sides) and (are_alike or ends_in_a_size)
