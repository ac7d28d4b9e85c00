"""Writes the linear notation of `model.document`, for every source of equations and raised or lowered text."""

import re
from collections.abc import Iterable
from typing import Literal, NamedTuple

Role = Literal["text", "sub", "sup", "stack"]


class Part(NamedTuple):
    """A stretch of a line. A "stack" is a finished fraction or root, which some neighbours force into brackets."""

    text: str
    role: Role = "text"


_NUMBER = r"\d+(?:[.,]\d+)*"
_LONE = re.compile(rf"{_NUMBER}|[^\W\d_][^\W_]*(?:_(?:[^\W_]+|\{{[^{{}}]*\}}))?")
_BARE_EXPONENT = re.compile(rf"{_NUMBER}|[^\W\d_]")
_ENDS_IN_UNIT = re.compile(r"(?:(?<![^\W\d])[cdkm]?m|/ ?s|seg)$")
_STACKED_UNIT = re.compile(r"(?:m[²³]?|[lL]|[km]?gf?)/")
_TAKES_ORDINAL = re.compile(r"(?:\d|\b[nN]\.?|[^\W\d_]{3})$")
# Converters hang the exponent of Q_r^2 on the r.
_RAISED_INDEX = re.compile(r"([^\W_]+)\^(.+)")
_SCRIPT_EDGES = " \t\n=:;,"
_TAIL = 24


def fraction(numerator: str, denominator: str) -> Part:
    return Part(f"{_operand(numerator)}/{_operand(denominator)}", "stack")


def root(radicand: str, degree: str = "") -> Part:
    if degree.strip() in ("", "2"):
        return Part(f"√{bracketed(radicand)}")
    return Part(f"{bracketed(radicand)}^(1/{_operand(degree)})", "stack")


def bracketed(text: str) -> str:
    text = " ".join(text.split())
    return text if _is_one_bracket(text) else f"({text})"


def merged(parts: Iterable[Part]) -> list[Part]:
    """Formatted text with its runs put together again: an editor may break "1,85" into three."""
    runs: list[tuple[Role, list[str]]] = []
    for text, role in parts:
        if runs and runs[-1][0] == role != "stack":
            runs[-1][1].append(text)
        elif text:
            runs.append((role, [text]))
    return [Part("".join(texts), role) for role, texts in runs]


def join(parts: Iterable[Part]) -> str:
    """The parts as one text, with the spaces and brackets that keep each from running into the next."""
    line = _mended(parts)
    if len(line) == 1:
        return line[0].text
    written: list[str] = []
    for index, part in enumerate(line):
        after = line[index + 1] if index + 1 < len(line) else Part("")
        before = "".join(text[-_TAIL:] for text in written[-3:])
        if part.role == "text":
            written.append(part.text)
        elif part.role == "stack":
            written.append(_stack(before, part.text, after))
        elif _is_script(before, part.text):
            if written[-1].endswith(" "):
                written[-1] = written[-1][:-1]
            written.append(_script(before.rstrip(), part, after))
        else:
            written.append(part.text)
    return "".join(written)


def _mended(parts: Iterable[Part]) -> list[Part]:
    """The parts with scripts trimmed and in order, and with what only looks like a script made text."""
    line: list[Part] = []
    for part in parts:
        for piece in _trimmed(part):
            _append(line, piece)
    return line


def _trimmed(part: Part) -> list[Part]:
    """People often leave the space or the sign after a script in its format."""
    if part.role in ("text", "stack"):
        return [part] if part.text else []
    if part.role == "sub" and (both := _RAISED_INDEX.fullmatch(part.text)):
        return [Part(both[1], "sub"), Part(both[2], "sup")]
    core = part.text.rstrip(_SCRIPT_EDGES)
    return [piece for piece in (Part(core.lstrip(), part.role), Part(part.text[len(core) :])) if piece.text]


def _append(line: list[Part], part: Part) -> None:
    if len(line) > 1 and line[-2].role == "sup" and line[-2].text[-1].isdigit() and part.text.isdigit():
        between = line[-1].text
        if part.role == "sup" and between in (",", "."):
            line[-2:] = [Part(line[-2].text + between + part.text, "sup")]
            return
        if part.role == "sub" and between == "/":
            line[-2:] = [Part(f" {line[-2].text}/{part.text}")]
            return
    if line and (line[-1].role, part.role) == ("sup", "sub"):
        line.insert(-1, part)
    else:
        line.append(part)


def _is_script(before: str, script: str) -> bool:
    """Text with nothing to hang from was raised or lowered for its looks, as to line up with a picture."""
    base = before.removesuffix(" ")[-1:]
    is_statement = " = " in script or "\n" in script or "\t" in script
    return base != "" and (base.isalnum() or base in ")]}|'′.∑∏∫") and not is_statement


def _script(before: str, part: Part, after: Part) -> str:
    text = part.text
    if part.role == "sup" and (sign := _raised_sign(before, text)):
        return sign
    runs_into_decimals = after.role == "text" and re.match(r"[.,]\d", after.text)
    if part.role == "sub":
        script = f"_{text}" if text.isalnum() and not runs_into_decimals else f"_{{{text}}}"
    else:
        text = re.sub(r"(?<=\d), (?=\d)", ",", text.replace("–", "-"))
        script = f"^{text}" if _BARE_EXPONENT.fullmatch(text) and not runs_into_decimals else f"^{bracketed(text)}"
    return f"{script} " if after.role == "text" and after.text[:1].isalnum() else script


def _raised_sign(before: str, text: str) -> str | None:
    """What raised text stands for where it is no exponent: m³, nº, 1ª, 90°, Qtde."""
    if text in ("2", "3") and _ENDS_IN_UNIT.search(before):
        return "²" if text == "2" else "³"
    if text in ("o", "a", "os", "as") and _TAKES_ORDINAL.search(before):
        return ("º" if text[0] == "o" else "ª") + text[1:]
    if text == "0" and _TAKES_ORDINAL.search(before) and not re.search(r"\b10$", before):
        return "°"
    is_abbreviation = len(text) > 2 and text.isalpha() and before[-1].isalpha()
    return text if is_abbreviation or not text.strip("²³ºª°®™*'′\"") else None


def _stack(before: str, text: str, after: Part) -> str:
    is_unit = before.rstrip()[-1:].isdigit() and _STACKED_UNIT.match(text)
    following = after.text.lstrip(" ")[:1]
    beside_operand = following.isalnum() or following in ("(", "[", "√")
    if after.role == "sup" or before.rstrip().endswith(("/", "÷", "^")) or (beside_operand and not is_unit):
        text = f"({text})"
    space_before = " " if before[-1:].isalnum() else ""
    space_after = " " if after.role == "text" and after.text[:1].isalnum() else ""
    return space_before + text + space_after


def _operand(text: str) -> str:
    return text.strip() if _LONE.fullmatch(text.strip()) else bracketed(text)


def _is_one_bracket(text: str) -> bool:
    if not text.startswith("("):
        return False
    depth = 0
    for index, character in enumerate(text):
        depth += (character == "(") - (character == ")")
        if depth == 0:
            return index == len(text) - 1
    return False
