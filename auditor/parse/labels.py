"""Takes a label apart: `Qa – Vazão de adução, em m³/s`, `Nível dinâmico (ND)`, `Rendimento (%) 65`."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from auditor.catalogue import Catalogue
from auditor.catalogue.words import fold
from auditor.notation.terms import looks_like_symbol
from auditor.notation.tokens import Kind, Token
from auditor.notation.units import Unit, match_unit, read_unit
from auditor.parse.lines import Line

_UNITS_THAT_ARE_NOUNS = ("dia", "ano", "mês", "min", "h", "hab", "dom", "lig", "un")
_LEADS_ELSEWHERE = frozenset(
    {"a", "à", "até", "em", "para", "sobre", "por", "com", "e", "ou", "entre", "/", "-", "+", "x", "×"}
)
_SPACED_SYMBOL = re.compile(r"[A-Z] (?:[a-z]{1,2}|m[áaéeíi][xdn]|man|geo)")
_INDEXED = re.compile(r"[A-Za-z]{1,3}\(\d{1,4}\)")
_ITEM_NUMBER = re.compile(r"^(?:\d{1,2}(?:\.\d{1,2})*[.)]?|[a-z]\))\s+(?:[-–]\s+)?(?=[^\W\d])")


@dataclass(frozen=True, slots=True)
class Label:
    text: str
    symbol: str
    unit: Unit | None
    value: Token | None
    tokens: tuple[Token, ...]
    """What is left once the symbol, the unit and the value are taken out."""


def read_label(
    line: Line, tokens: Sequence[Token], catalogue: Catalogue, with_value: bool = False, after_symbol: bool = False
) -> Label:
    rest = list(tokens)
    while rest and rest[-1].text in (".", ","):
        rest.pop()
    if len(rest) == 4 and _INDEXED.fullmatch(indexed := _spelt(line, rest)):
        return Label("", indexed, None, None, ())
    symbol = _take_leading_symbol(line, rest)
    value = _take_value(rest, bool(symbol) or after_symbol) if with_value else None
    unit = None
    for inside, start, end in reversed(_brackets(rest)):
        text = line.text[inside[0].start : inside[-1].stop]
        stated = read_unit(text.removeprefix("em "))
        is_symbol = len(inside) == 1 and inside[0].kind is Kind.WORD and (looks_like_symbol(text) or len(text) == 1)
        if stated and unit is None and not (is_symbol and _is_rather_a_symbol(text, line)):
            unit = stated
        elif is_symbol and not symbol:
            symbol = text
        else:
            continue
        del rest[start:end]
    unit = unit or _take_trailing_unit(line, rest)
    if len(rest) == 2 and not symbol and _SPACED_SYMBOL.fullmatch(spaced := _spelt(line, rest)):
        return Label("", spaced.replace(" ", ""), unit, value, ())
    if len(rest) == 1 and not symbol and rest[0].kind is Kind.WORD and looks_like_symbol(rest[0].text):
        symbol = rest.pop().text
    elif not symbol and len(rest) > 1 and _ends_in_a_symbol(rest):
        symbol = rest[-1].text
    text = _spelt(line, rest)
    return Label(
        "" if fold(text).strip(" ,()") in catalogue.phrases["fillers"] else text, symbol, unit, value, tuple(rest)
    )


def _ends_in_a_symbol(tokens: Sequence[Token]) -> bool:
    """`Perda de carga - Hf`, and not `tubo de PVC` or `Trecho A`."""
    last = tokens[-1]
    is_acronym = last.text.isupper() and last.text.isalpha() and tokens[-2].text != "-"
    return (
        last.kind is Kind.WORD
        and looks_like_symbol(last.text)
        and not is_acronym
        and not (len(last.text) == 3 and last.text.islower())
    )


def _spelt(line: Line, tokens: Sequence[Token]) -> str:
    parts = [
        (" " if line.text[token.start - 1 : token.start].isspace() else "") + line.text[token.start : token.stop]
        for token in tokens
    ]
    return _ITEM_NUMBER.sub("", "".join(parts).strip(" -–—,.•").lstrip(")/, "))


def _is_rather_a_symbol(text: str, line: Line) -> bool:
    """`Comprimento (L)` and `Sobrepressão (ha)` name symbols; `Altura (m)` and `ALTURA (M)` give a unit."""
    if text == "ha":
        return not re.search(r"[áa]rea|bacia|terreno|superf", line.text, re.IGNORECASE)
    if text in ("M", "MM", "CM", "KM", "KG") and line.text.isupper():
        return False
    return (
        text not in ("m", "mm", "mca")
        and (len(text) == 1 or text[0].isupper())
        and text.lower() not in ("cv", "hp", "kw", "kva", "mca", "mpa")
    )


def _take_leading_symbol(line: Line, tokens: list[Token]) -> str:
    if (
        len(tokens) < 3
        or tokens[0].kind is not Kind.WORD
        or not (looks_like_symbol(tokens[0].text) or len(tokens[0].text) == 1)
    ):
        return ""
    symbol = tokens[0].text
    if tokens[1].text == "-" and tokens[2].kind is Kind.WORD and line.text[tokens[1].stop].isspace():
        del tokens[:2]
        return symbol
    explained = tokens[1].kind is Kind.OPEN and len(tokens[2].text) > 4 and not read_unit(tokens[2].text)
    if explained:
        del tokens[:2]
        if closing := next((token for token in tokens if token.kind is Kind.CLOSE), None):
            tokens.remove(closing)
    return symbol if explained else ""


def _take_value(tokens: list[Token], in_a_legend: bool) -> Token | None:
    """The number that ends a label, or that a legend gives in brackets or after `igual a`."""
    for index in range(len(tokens) - 1, 0, -1):
        token, before = tokens[index], tokens[index - 1]
        if token.kind is not Kind.NUMBER:
            continue
        announced = before.kind is Kind.OPEN or (index > 1 and tokens[index - 2].text == "igual")
        is_last = index == len(tokens) - 1 and before.text.lower() not in _LEADS_ELSEWHERE
        is_its_value = is_last and (in_a_legend or (before.text.lower() != "de" and _is_alone(tokens[:index])))
        if (in_a_legend and announced) or is_its_value:
            del tokens[index - (before.kind is Kind.OPEN) - 2 * (before.text == "a") :]
            return token
    return None


def _is_alone(before: Sequence[Token]) -> bool:
    """No figure stands before the value, but in brackets that close just ahead of it."""
    return before[-1].kind is Kind.CLOSE or not any(token.unit for token in before)


def _brackets(tokens: Sequence[Token]) -> list[tuple[Sequence[Token], int, int]]:
    found, opened = [], None
    for index, token in enumerate(tokens):
        if token.kind is Kind.OPEN:
            opened = index
        elif token.kind is Kind.CLOSE and opened is not None and index > opened + 1:
            found.append((tokens[opened + 1 : index], opened, index + 1))
            opened = None
    return found


def _take_trailing_unit(line: Line, tokens: list[Token]) -> Unit | None:
    for index in range(max(len(tokens) - 9, 1), len(tokens)):
        found = match_unit(line.text, tokens[index].start) if tokens[index].kind is not Kind.NUMBER else None
        if found is None or found[1] < tokens[-1].stop or tokens[index - 1].text == "/":
            continue
        announced = tokens[index - 1].text.lower() in ("em", "-", ",")
        is_letter = len(tokens[index].text) == 1 and index == len(tokens) - 1 and tokens[index].text not in "m%"
        if announced or not (
            is_letter or found[0].name in _UNITS_THAT_ARE_NOUNS or tokens[index - 1].text.lower() in ("por", "de")
        ):
            del tokens[index - announced :]
            return found[0]
        break
    return None
