"""A number as its cell's format shows it, with a decimal comma and no thousands mark."""

import math
import operator
import re
from collections.abc import Callable
from datetime import datetime, timedelta
from functools import lru_cache

Show = Callable[[float], str]

BUILT_IN = {
    **{1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00", 48: "##0.0E+0"},
    **dict.fromkeys((5, 6, 37, 38), "0"),
    **dict.fromkeys((41, 42), "0;-0;-"),
    **dict.fromkeys((7, 8, 39, 40), "0.00"),
    **dict.fromkeys((43, 44), "0.00;-0.00;-"),
    **dict.fromkeys((14, 15, 16, 17), "dd/mm/yyyy"),
    **dict.fromkeys((18, 20), "h:mm"),
    **dict.fromkeys((19, 21, 45, 47), "h:mm:ss"),
    **{22: "dd/mm/yyyy h:mm", 46: "[h]:mm:ss"},
}
_TOKEN = re.compile(r'"[^"]*"?|\\.|[_*].|\[[^\]]*\]|General|Geral|Standard|E[+-]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d+(?:\.\d+)?)\]")
_COMPARISONS = {
    **{"<": operator.lt, "<=": operator.le, "=": operator.eq},
    **{">": operator.gt, ">=": operator.ge, "<>": operator.ne},
}
_DIGITS = ("0", "#", "?")
_GENERAL = ("general", "geral", "standard", "@")
# Spreadsheets round the decimal number, half up: 2,675 shows as 2,68 although its float lies just below.
_NUDGE = 1 + 1e-15


def general(value: float) -> str:
    text = f"{value + 0.0:.10g}"
    if "e" in text:
        if not 1e-10 <= abs(value) < 1e15:
            return text.upper().replace(".", ",")
        decimals = 9 - math.floor(math.log10(abs(value)))
        text = f"{value:.{decimals}f}".rstrip("0") if decimals > 0 else f"{value:.0f}"
    return text.replace(".", ",")


def serial_of(moment: datetime, from_1904: bool) -> float:
    return (moment - _epoch(from_1904)) / timedelta(days=1)


def _epoch(from_1904: bool) -> datetime:
    return datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)


@lru_cache(maxsize=1024)
def compile_format(code: str, from_1904: bool = False) -> tuple[Show, bool]:
    """How to show a number, and whether the format is of a date or a time."""
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code or "General"):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    if moment := _moment(sections[0], from_1904):
        return moment, True
    shows = [_section(tokens) for tokens in sections[:3]]
    conditions = [next(filter(None, map(_CONDITION.match, tokens)), None) for tokens in sections[:3]]
    if any(conditions):
        return _conditional(shows, conditions), False
    positive = shows[0]

    def show(value: float) -> str:
        if value > 0:
            return positive(value)
        if value == 0:
            return shows[2 if len(shows) > 2 else 0](0.0)
        # A section may mark a negative number by colour or brackets alone, which text would lose.
        return _negative(shows[1 if len(shows) > 1 else 0](-value))

    return show, False


def _negative(text: str) -> str:
    if text.startswith("(") and text.endswith(")"):
        text = text[1:-1]
    return text if re.match(r"\D*-", text) or not re.search("[1-9]", text) else f"-{text}"


def _conditional(shows: list[Show], conditions: list[re.Match[str] | None]) -> Show:
    def show(value: float) -> str:
        for section, condition in zip(shows, conditions, strict=True):
            if condition is None or _COMPARISONS[condition[1]](value, float(condition[2])):
                return section(value) if value >= 0 else _negative(section(-value))
        return general(value)

    return show


def _literal(tokens: list[str]) -> str:
    parts = []
    for token in tokens:
        if token.startswith("[$"):
            parts.append(token[2:-1].partition("-")[0])
        elif token[0] == '"':
            parts.append(token.strip('"'))
        elif token[0] == "\\":
            parts.append(token[1:])
        elif token[0] in "_*":
            parts.append(" ")
        elif token[0] != "[":
            parts.append(token)
    return re.sub(" +", " ", "".join(parts))


def _section(tokens: list[str]) -> Show:
    """Shows a number that is not negative."""
    marks = [i for i, token in enumerate(tokens) if token in _DIGITS or token.lower() in _GENERAL]
    if not marks or ("-" in _literal(tokens) and all(tokens[mark] == "?" for mark in marks)):
        return lambda _: _literal([token for token in tokens if token != "?"]).strip()
    start, end = marks[0] - (tokens[marks[0] - 1 : marks[0]] == ["."]), marks[-1] + 1
    while end < len(tokens) and tokens[end] in ",.123456789":
        end += 1
    body = tokens[start:end]
    before, after = _literal(tokens[:start]).lstrip(), _literal(tokens[end:]).rstrip()
    before = "-" if before == "- " else before
    thousands = len("".join(body)) - len("".join(body).rstrip(","))
    scale = 100.0 ** min(tokens.count("%"), 2) / 1000.0 ** min(thousands, 4)
    digits = _digits([token for token in body if token != ","])
    if scale == 1 and not before and not after:
        return digits
    return lambda value: f"{before}{digits(value * scale)}{after}"


def _digits(body: list[str]) -> Show:
    if body[0].lower() in _GENERAL or "/" in body:
        return general
    exponent = next((i for i, token in enumerate(body) if token.upper() in ("E+", "E-")), len(body))
    point = body.index(".") if "." in body[:exponent] else exponent
    places = [token for token in body[point:exponent] if token in _DIGITS]
    if exponent < len(body):
        return lambda value: f"{value * _NUDGE:.{len(places)}E}".replace(".", ",")
    specification, least = f".{len(places)}f", places.count("0")
    whole = body[:point]
    if least == len(places) and whole.count("0") <= 1 and all(token in _DIGITS for token in whole):
        return lambda value: format(value * _NUDGE, specification).replace(".", ",")

    def show(value: float) -> str:
        units, _, decimals = format(value * _NUDGE, specification).partition(".")
        return f"{_spread(units, whole)},{decimals.rstrip('0').ljust(least, '0')}".rstrip(",")

    return show


def _spread(units: str, mask: list[str]) -> str:
    """Puts digits into a mask such as 00000-000, from the right."""
    left, parts = list(units), []
    for token in reversed(mask):
        if token not in _DIGITS:
            parts.append(_literal([token]))
        elif left or token == "0":
            parts.append(left.pop() if left else "0")
    return "".join([*left, *reversed(parts)])


def _moment(tokens: list[str], from_1904: bool) -> Show | None:
    """Dates are shown day first whatever the format, as a Brazilian reads them."""
    lowered = {token.lower() for token in tokens}
    elapsed = bool(lowered & {"[h]", "[hh]", "[m]", "[mm]", "[s]", "[ss]"})
    clock = elapsed or bool(lowered & {"h", "s"})
    calendar = bool(lowered & {"d", "y"}) or ("m" in lowered and not clock)
    if not (clock or calendar) or (lowered & {*_DIGITS, *_GENERAL} and ":" not in lowered):
        return None

    def show(value: float) -> str:
        if not 0 <= value < 2_900_000:
            return general(value)
        seconds = round(value * 86400)
        day = f"{_epoch(from_1904) + timedelta(seconds=seconds):%d/%m/%Y}" if calendar else ""
        hours = seconds // 3600 if elapsed else seconds // 3600 % 24
        time = f"{hours:02}:{seconds // 60 % 60:02}" + (f":{seconds % 60:02}" if "s" in lowered else "")
        return f"{day} {time if clock else ''}".strip()

    return show
