"""Exponents and subscripts that are typed as characters: 10⁻⁴, K₁, and the small glyphs that Cambria Math leaks."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

from auditor.readers.glyphs import SCRIPT_GLYPHS, SMALLER_SCRIPT_GLYPHS, decode
from auditor.readers.linear import Part, Role, join, root

_RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_RAISED = f"{_RAISED_DIGITS}⁺⁻⁽⁾ⁿⁱᵃᵇᵈᵉᵏᵐᵒᵗˣ"
_LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋ₐₑₒₓₕₖₗₘₙₚₛₜᵢᵣᵤᵥⱼ"
_RADICAND = r"\((?:[^()]|\([^()]{0,200}\)){1,200}\)|\d+(?:[.,]\d+)*|[^\W\d]\w*"
_UNICODE = re.compile(
    rf"(?P<radical>[∛∜]|(?<![\w)])[³⁴⁵]√) ?(?P<radicand>{_RADICAND})"
    rf"|(?P<sup>[{_RAISED}]+(?:[,.·˙’'ᐟ][{_RAISED_DIGITS}]+⁾?)?)"
    rf"|(?P<sub>[{_LOWERED}]+(?:[áéíóú][{_LOWERED}]+)?)"
)
_RAISED_MARKS = str.maketrans("·˙’'ᐟ", ",,,,/")

_BOLD_DIGITS = "𝟎-𝟗"
_LEAKED = re.compile(f"[{SCRIPT_GLYPHS}{SMALLER_SCRIPT_GLYPHS}]")
# Decimal marks and accented letters have no small glyph, and neither have bold digits.
_LEAKED_RUN = re.compile(
    rf"(?P<small>[{SCRIPT_GLYPHS}](?:[.,/áéíóúçã]{{0,2}}[{SCRIPT_GLYPHS}]|[{_BOLD_DIGITS}])*)"
    rf"|[{SMALLER_SCRIPT_GLYPHS}](?:[.,/]?[{SMALLER_SCRIPT_GLYPHS}])*"
)
_SPACED_BOLD_DECIMAL = re.compile(f"(?<=[{_BOLD_DIGITS}][.,]) (?=[{_BOLD_DIGITS}])")
_INDEX_THEN_EXPONENT = re.compile(r"([^\W\d]*)(-?\d+[.,/]\d+|-\d+)")


def plain(text: str) -> str:
    """Typed text in plain characters and linear notation."""
    return text if text.isascii() else join(parts(text))


def parts(text: str, indexed: frozenset[str] = frozenset()) -> list[Part]:
    """`indexed` holds the letters that are known to take numbers as subscripts: see `indexed_letters`."""
    if text.isascii():
        return [Part(text)]
    found: list[Part] = []
    for part in _leaked_parts(_SPACED_BOLD_DECIMAL.sub("", text), indexed):
        found += _unicode_parts(part.text) if part.role == "text" else [part]
    return found


def decoded(runs: Iterable[Part]) -> list[Part]:
    """Formatted runs in plain characters, with the scripts that are typed in them."""
    found: list[Part] = []
    for text, role in runs:
        found += parts(text) if role == "text" else [Part(decode(text), role)]
    return found


def indexed_letters(text: str) -> frozenset[str]:
    """The letters that bear a leaked 0 or 1 somewhere. Nobody writes those powers, so their 2 is an index too."""
    runs = (run for run in _LEAKED_RUN.finditer(text) if decode(run[0]) in ("0", "1") and run.start())
    return frozenset(decode(text[run.start() - 1]) for run in runs)


def _unicode_parts(text: str) -> Iterator[Part]:
    position = 0
    for match in _UNICODE.finditer(text):
        yield Part(text[position : match.start()])
        position = match.end()
        if radical := match["radical"]:
            yield root(plain(match["radicand"]), {"∛": "3", "∜": "4"}.get(radical) or _full_size(radical[0]))
        elif match[0] in ("²", "³") or match[0] == text.strip() == "⁴":
            yield Part(match[0])
        else:
            yield Part(_full_size(match[0]), "sup" if match["sup"] else "sub")
    yield Part(text[position:])


def _full_size(script: str) -> str:
    return decode(unicodedata.normalize("NFKC", script.translate(_RAISED_MARKS)))


def _leaked_parts(text: str, indexed: frozenset[str]) -> Iterator[Part]:
    """The glyphs tell that they are small, but not whether they were raised, lowered or part of an inline fraction."""
    position = 0
    for run in _LEAKED_RUN.finditer(text):
        yield Part(decode(text[position : run.start()]))
        position = run.end()
        before = text[max(run.start() - 3, 0) : run.start()]
        script = decode(run[0])
        if not run["small"]:
            if script in ("3", "4") and run[0] == text.strip():
                # Alone on its line it is the degree of a root, and must not pass for a denominator.
                yield Part(_RAISED_DIGITS[int(script)])
                continue
            before = before.removesuffix(" ")
        elif _LEAKED.match(before[-1:]):
            before = ""
        yield from _placed(decode(before), script, decode(text[position : position + 4]), indexed)
    yield Part(decode(text[position:]))


def _placed(before: str, script: str, after: str, indexed: frozenset[str]) -> list[Part]:
    base = before[-1:]
    if base in (")", "]") or (base.isdecimal() and (len(script) == 1 or not script[0].isalpha())):
        return [Part(script, "sup")]
    if not base.isalpha():
        return [Part(script)]
    if both := _INDEX_THEN_EXPONENT.fullmatch(script):
        return [Part(both[1], "sub"), Part(both[2], "sup")]
    is_index = base in "Kk" or (base in indexed and not after.replace(" ", "").startswith(("/2", "/4", "/(2")))
    role: Role = "sup" if script in ("2", "3") and not is_index else "sub"
    return [Part(script, role)]
