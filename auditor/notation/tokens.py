"""Splits a line into numbers, words, operators and marks."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum, auto

from auditor.notation.numbers import DIGITS, POWER_OF_TEN, Printed, read_number
from auditor.notation.units import Unit, match_unit, read_unit


class Kind(Enum):
    NUMBER = auto()
    WORD = auto()
    OPERATOR = auto()
    OPEN = auto()
    CLOSE = auto()
    RELATION = auto()
    BREAK = auto()
    """The end of a cell."""
    MARK = auto()
    CODE = auto()
    """Digits that are no figure: a date, a coordinate, the number of a norm, a version or an item, an address."""


@dataclass(slots=True)  # a frozen one takes three times as long to make
class Token:
    kind: Kind
    text: str
    start: int
    end: int
    """For a number, where its digits end. `stop` is where its unit ends."""
    number: Printed | None = None
    unit: Unit | None = None
    stop: int = 0


_LETTER = r"[^\W\d_²³¹º½¼¾]"
_CITED = (
    r"n[º°]\.?|n\.[º°]|NBR|NB-?|ISO|ABNT|itens|item|tabela|quadro|figura|anexo|p[áa]gina|lei|portaria|CEP|CREA|ART"
    r"|estacas?|eq\.|equa[çc][ãa]o|NR-?|DIN|ASTM|IEC|CONAMA|GM/MS|decreto|resolu[çc][ãa]o|SINAPI|SEINFRA|CNPJ:?"
    r"|vers[ãa]o:?|revis[ãa]o:?|rev\.|EPANET|c[óo]d(?:\.|igo):?|tel\.:?|fone:?"
)
_ADDRESS = r"(?:https?://|www\.)\S{1,200}|(?<![\w.+-])[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63})+"
# US-003 anywhere, and EE-1 where no formula runs. DN-50 is a figure.
_ITEM_CODE = r"(?=[A-Z]{2})(?!D[NEI]-|PN-|CL-)(?:[A-Z]{2,6}-0|(?<![=+×/*] )(?<![=+×/*])[A-Z]{2,6}-)\d{1,7}(?!\d|,\d)"
_YEARLY = r"a\. ?[am]\.(?!\w)|(?<=[\t%])a\.a\b"
# `1,80 x 0,55 H=0,85`: with no sign before the next symbol, the sides are a size and no product.
_SIDES = r"(?<![=×x*/+(] )(?<![=×x*/+(\d,])\d+,\d\d(?: ?m? ?[x×X] ?\d+,\d\d){1,2} ?m?(?= +(?![cm]?m\b)[A-Za-z]{1,3} ?=)"
_CODE = (
    r"(?=\d)(?:\d{1,2}/\d{1,2}/(?:19|20)?\d\d\b|\d\d:\d\d(?::\d\d)?\b|\d{1,3}[°º] ?\d{1,2} ?['’′] ?\d[\d,.]{0,6}[\"”″]?"
    r"|(?:\d{4}|\d{1,2})(?:\.\d{1,2}){2,6}(?!\d|,\d)|\d{2,9}[-/]\d{2,4}[-/][\d/-]{2,20}"
    r"|\d(?:[.,]?\d){39,}|\d{19,}|^\d{1,2}\.\d{1,2}(?=\.? +[A-ZÀ-Ú][a-zà-ú]{3})"
    r"|(?:(?<=\bm/)|(?<=\bmca/))100 ?m\b(?!/))"
    rf"|{_ADDRESS}|{_ITEM_CODE}|{_YEARLY}|(?=\d){_SIDES}"
    rf"|(?i:\b(?:{_CITED}) ?\d(?:[\d.:/+-]|,(?=\d)){{0,20}}(?<![.:/+-]))"
)
# `0,013871,85` is 0,01387 to the power of 1,85, one of the exponents of Hazen-Williams.
_BEFORE_A_FLAT_EXPONENT = r"\d{1,4},\d{1,12}?(?=(?:1,852?|4,871?|2,63|0,54)(?![\d,]))"
_TOKEN = re.compile(
    rf"[^\S\t]*+(?:(?P<CODE>{_CODE})"
    rf"|(?P<NUMBER>{_BEFORE_A_FLAT_EXPONENT}|{DIGITS}{POWER_OF_TEN}?|[½¼¾])"
    rf"|(?P<WORD>R\$|[Kk] [123](?= ?[×*·=])|(?:[A-Z]\.){{2,4}}(?![A-Za-z])|(?:tg|tan|sen|cos)(?=[α-ωΦ\d])"
    rf"|(?:[Δ∆Σ∑] ?(?={_LETTER}{{1,3}}\b)|[Δ∆Σ∑∅⌀]|{_LETTER})"
    rf"(?:{_LETTER}|\d(?!\d*,\d)|_\{{[^{{}}]{{1,30}}\}}|_(?=[^\W_])"
    rf"|,(?=[a-z]\b(?![ ,][a-zà-ú]))){{0,60}}(?:['’′\"”″]{{1,2}}(?!{_LETTER}))?)"
    r"|(?P<RELATION><=|>=|==>|=>|->|[=≅≈≃<>≤≥→⇒∴])"
    r"|(?P<OPERATOR>\*\*|[-+−–—×*·•⋅∙/÷^²³√∛∜])"
    r"|(?P<OPEN>[(\[{])|(?P<CLOSE>[)\]}])|(?P<BREAK>\t)|(?P<MARK>\.{2,}|[^\s]))"
)
_KINDS = {kind.name: kind for kind in Kind}
_SPELLING = {"−": "-", "–": "-", "—": "-", "*": "×", "·": "×", "⋅": "×", "∙": "×", "•": "×", "÷": "/", "**": "^"}
_VULGAR = {"½": 0.5, "¼": 0.25, "¾": 0.75}
_GLUED_TIMES = re.compile(r"(?<![Mm][aáAÁ])(?<![eE])(?<=.)x(?=[A-Z\dπ(]|$)")
_BEFORE_A_SPACE = re.compile(r"[1-9]\d{0,2}|\d+,\d{3}")
_SPACED_DIGITS = re.compile(r" \d{3}(?:,\d+)?(?![\d.,]| \d)")
_SPACED_MILLIONS = re.compile(r"(?: \d{3}){2,3}(?:,\d+)?(?![\d.,]| \d)")
_SPACED_COMMA = re.compile(r"(?:, | , ?)(\d+)(?![\d.]*(?:[,;] ?\d| (?:e|ou) \d))(?!\d|\.\d)")
_SMALLER_TIME = re.compile(
    r"(?i) ?(?:(h|horas?)|min(?:utos?)?)(?: e | ?)([0-5]?\d) ?(?(1)min(?:utos?)?|s(?:egundos?)?)\b"
)
_FRACTION = re.compile(r"(?:[ .]([1357])/([2348])| ?([½¼¾]))(?!\d|,\d)")
_ENDS_A_CELL = re.compile(r"[ .;]*(?:\t|$)")
_PER_SOMETHING = re.compile(r" ?/ ?[^\W\d_]\w*")
_ANOTHER_NUMBER = re.compile(r"\s+\d")
_MINUTES = re.compile(r"[°º] ?(\d\d)['’′]")
_SPELT_OUT = re.compile(r" ?\([a-zà-ú]{2,}(?: [a-zà-ú]+){0,6}\)(?= )")
_BRACKETED = re.compile(r" {0,4}([(\[] ?)?")
_CLOSING = re.compile(r" ?[)\]]")
MOST_TOKENS = 4000


def tokenize(text: str, has_decimal_point: Callable[[int], bool] = lambda _: False) -> list[Token]:
    """`has_decimal_point` says whether the number at an offset is written as in English."""
    tokens: list[Token] = []
    position = 0
    while (match := _TOKEN.match(text, position)) and (name := match.lastgroup) and len(tokens) < MOST_TOKENS:
        kind, spelt, end = _KINDS[name], match[name], match.end()
        token = Token(kind, _SPELLING.get(spelt, spelt), end - len(spelt), end, None, None, end)
        previous = tokens[-1] if tokens else None
        if kind is Kind.NUMBER:
            token = _number(text, token, previous, has_decimal_point(token.start))
        elif kind is Kind.WORD and "x" in token.text.lower():
            token = _before_glued_times(token, previous)
        if kind is Kind.NUMBER and previous and previous.text == "R$" and not _ANOTHER_NUMBER.match(text, token.end):
            tokens.pop()
            per = _PER_SOMETHING.match(text, token.end)
            token = replace(
                token, start=previous.start, unit=None if per else read_unit("R$"), stop=per.end() if per else token.end
            )
        tokens.append(token)
        position = token.stop
    return tokens


def _number(text: str, token: Token, previous: Token | None, decimal_point: bool) -> Token:
    end = token.end
    if token.text in _VULGAR:
        number: Printed | None = Printed(_VULGAR[token.text], 2)
    elif token.text.isdigit() and (fraction := _FRACTION.match(text, end)):
        part = _VULGAR[fraction[3]] if fraction[3] else int(fraction[1]) / int(fraction[2])
        number, end = Printed(int(token.text) + part, 3), fraction.end()
    elif token.text.isdigit() and (minutes := _MINUTES.match(text, end)):
        angle = Printed(int(token.text) + int(minutes[1]) / 60, 2)
        return Token(
            Kind.NUMBER, text[token.start : minutes.end()], token.start, end, angle, read_unit("°"), minutes.end()
        )
    elif token.text.isdigit() and (smaller := _SMALLER_TIME.match(text, end)):  # 4 h 10 min
        time, unit = Printed(int(token.text) * 60.0 + int(smaller[2]), 0), read_unit("min" if smaller[1] else "s")
        return Token(Kind.NUMBER, text[token.start : smaller.end()], token.start, end, time, unit, smaller.end())
    else:
        end = _end_of_digits(text, token, previous)
        digits = text[token.start : end]
        number = read_number(digits.replace(" ", "") if end > token.end else digits, decimal_point)
    if number is None:
        return replace(token, kind=Kind.CODE)
    is_exponent = previous is not None and previous.text == "^"
    unit, stop = (None, end) if is_exponent and not text.startswith(" ", end) else _unit_after(text, end)
    return Token(Kind.NUMBER, text[token.start : end], token.start, end, number, unit, stop)


def _end_of_digits(text: str, token: Token, previous: Token | None) -> int:
    """A number goes on after a space, as in `1 840` and `131, 20`, only where one value is expected."""
    if not text.startswith((" ", ", "), token.end):
        return token.end
    in_a_formula = previous is not None and (previous.kind in (Kind.RELATION, Kind.OPERATOR) or previous.text == "x")
    opens_a_cell = previous is None or previous.kind is Kind.BREAK or previous.text == ":" or ".." in previous.text
    if token.text.replace(".", "").isdigit() and (rest := _SPACED_COMMA.match(text, token.end)):
        whole = int(token.text.replace(".", ""))
        is_a_list = 10 <= whole < int(rest[1]) or len(token.text) == 4  # DN: 50, 75; in 2010, 540 people
        is_a_value = _ENDS_A_CELL.match(text, _unit_after(text, rest.end())[1])
        if in_a_formula or token.text == "0" or (opens_a_cell and previous and is_a_value and not is_a_list):
            return rest.end()
    if (in_a_formula or opens_a_cell or (previous and previous.text == "de")) and _BEFORE_A_SPACE.fullmatch(token.text):
        millions = _SPACED_MILLIONS.match(text, token.end)
        is_one_number = millions and (in_a_formula or _unit_after(text, millions.end())[0])
        if rest := millions if is_one_number else _SPACED_DIGITS.match(text, token.end):
            return rest.end()
    return token.end


def _unit_after(text: str, end: int) -> tuple[Unit | None, int]:
    spelt_out = _SPELT_OUT.match(text, end)  # 4 (quatro) habitantes
    if spelt_out and (after := match_unit(text, spelt_out.end() + 1)):
        return after
    lead = _BRACKETED.match(text, end)
    found = match_unit(text, lead.end()) if lead else None
    if lead is None or found is None:
        return None, end
    unit, stop = found
    if not lead[1]:
        return unit, stop
    closing = _CLOSING.match(text, stop)
    return (unit, closing.end()) if closing else (None, end)


def _before_glued_times(token: Token, previous: Token | None) -> Token:
    """Cuts `xD` after a number, `x2` and `JxL` at the x, which multiplies."""
    text = token.text
    follows_operand = previous is not None and previous.stop == token.start and previous.kind is not Kind.OPEN
    if text[0] in "xX" and (follows_operand or text[1:2].isdigit()):
        length = 1
    elif len(text) <= 12 and (glued := _GLUED_TIMES.search(text)) and (glued.end() < len(text) or len(text) == 2):
        length = glued.start()
    else:
        return token
    return Token(Kind.WORD, text[:length], token.start, token.start + length, stop=token.start + length)
