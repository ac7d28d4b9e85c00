"""Puts back together what the page broke: wrapped sentences, long equations, and fractions copied line by line."""

import re
from collections.abc import Sequence, Set
from dataclasses import replace

from auditor.notation.units import read_unit
from auditor.parse.lines import Line
from auditor.parse.unstacking import unstacked

_LONGEST_PARAGRAPH = 3000
_WRAPPED, _WRAPPED_IN_A_COLUMN = 55, 28
"""A line of prose shorter than this ended because its sentence did: on a wide page, and in the narrowest column."""
_CARRIES_ON = re.compile(r"\s*(?:[=≅≈]|ou \d|:\s*\S)")
_ENDS_IN_A_VALUE = re.compile(r"=\s*[\d,.]+\s*$")
_LEFT_OPEN = re.compile(r"=.*(?:[+×*/(]| [x-])\s*$")
_CONNECTIVE = re.compile(r" (?:d[aeo]s?|n[ao]s?|em|por|pel[ao]s?|para|com|sem|entre|sobre|que|uma|aos?|D[AEO]S?|PARA)$")
_MEASURE = re.compile(r"\d[\d.,]* ?[A-Za-z%](?![A-Za-zÀ-ú]{3})|\d[\d.,]* ?[a-z]")
_OPENS_WITH_AN_OPERATOR = re.compile(r"[×÷*/] ?[\d(√]")


def joined(lines: Sequence[Line], headings: Set[int], unstack: bool) -> list[Line]:
    """The lines, each with what goes on from it. `unstack` rebuilds fractions that were copied line by line."""
    result: list[Line] = []
    full = _full_length(lines)
    for line in unstacked(lines) if unstack else lines:
        previous = result[-1] if result else None
        if previous and {previous.row, line.row} & headings:
            previous = None
        if previous and _is_hyphenated(previous, line):
            result[-1] = replace(previous, text=previous.text[:-1]).followed_by(line, "")
        elif previous and (joint := _joint(previous, line, full)):
            result[-1] = previous.followed_by(line, joint)
        else:
            # What it multiplies is on some other line.
            result.append(replace(line, rebuilt=True) if _OPENS_WITH_AN_OPERATOR.match(line.text) else line)
    return result


def _full_length(lines: Sequence[Line]) -> float:
    """The length from which a line of this document may have been broken for want of room."""
    lengths = sorted(len(line.text) for line in lines if len(line.spans) == 1 and line.text.count(" ") > 3)
    if len(lengths) < 10:
        return _WRAPPED
    return min(max(0.8 * lengths[len(lengths) * 9 // 10], _WRAPPED_IN_A_COLUMN), _WRAPPED)


def _joint(first: Line, second: Line, full: float) -> str:
    if len(first.text) > _LONGEST_PARAGRAPH or second.row - first.spans[-1].row > 2:
        return ""
    if _CARRIES_ON.match(second.text) and not (second.after_gap and _ENDS_IN_A_VALUE.search(first.text[-40:])):
        return " " if second.text.lstrip().startswith("ou") else "\t"
    if first.text.endswith(":") and not second.after_gap and second.spans[0].cell.place.text.startswith("...."):
        return "\t"
    if _LEFT_OPEN.search(first.text[-200:]) or _is_left_over(first, second, full):
        return " "
    return " " if _is_wrapped(first, second, full) else ""


def _is_hyphenated(first: Line, second: Line) -> bool:
    """Whether a word is broken over the two lines, as in "ele-" and "vado"."""
    if not first.text.endswith("-") or len(first.text) > _LONGEST_PARAGRAPH or second.row - first.spans[-1].row > 1:
        return False
    in_words = (
        first.text[-3:-1].isalpha() and first.text[-2].islower() and re.match(r"[a-zà-ú]{2,}\b(?! ?=)", second.text)
    )
    return bool(in_words) and not second.after_gap and first.spans[-1].cell.column is None


def _is_left_over(first: Line, second: Line, full: float) -> bool:
    """Whether the second line is only the unit or the operator that did not fit after the first one's number."""
    if not first.text[-1].isdigit() or second.after_gap or len(second.text) > 16:
        return False
    place = first.spans[-1].cell.place
    # A dot leader fills its line, and the text of a page does not show it.
    is_full = len(place.text) + len(second.text) >= full or (place.page is not None and len(first.spans) > 1)
    if not is_full or place.paragraph or place.cell:
        return False
    return second.text == "+" or read_unit(re.split(r"/\d", second.text)[0].rstrip(".;")) is not None


def _is_wrapped(first: Line, second: Line, full: float) -> bool:
    last = first.spans[-1].cell
    ending, opening = first.text[-200:].rstrip(), second.text.lstrip()
    # A Word file made from a PDF has a paragraph for each line.
    is_cut = len(last.text) >= _WRAPPED and last.column is None and re.match(r"[a-zà-ú]{2,} [a-zà-ú]", opening)
    if "\t" in first.text or (last.place.paragraph and not is_cut):
        return False
    if _CONNECTIVE.search(ending) and not (second.after_gap or last.place.cell) and _may_follow(ending, opening):
        return True
    runs_on = opening[:1].islower() and not (second.after_gap or last.place.cell or ending[-1:].isdigit())
    if "\t" in second.text or len(last.text) < (full if runs_on else _WRAPPED):
        return False
    if ending.endswith((".", ":", ";", "!", "?")) or len(re.findall(r"[a-zà-ú]{2,}", ending)) < 5 * full // _WRAPPED:
        return False
    word = ending.rsplit(" ", 1)[-1]
    starts_a_statement = re.match(r"\S{1,8}\s*[=–]\s|[-•–] |\w\) ", opening) is not None
    needs_more = ending.endswith((",", "=")) or (
        word.isalpha() and word.islower() and len(word) < 5 and not read_unit(word)
    )
    on_a_page = last.place.page is not None and not second.after_gap and not word[-1].isdigit() and not read_unit(word)
    return needs_more or (not starts_a_statement and (opening[:1].islower() or on_a_page))


def _may_follow(ending: str, opening: str) -> bool:
    """Whether a line can be the rest of one that ends in "de" or "para": a word in the same case, or a measure."""
    if ending[-1].isupper():
        return opening[:3].isupper() and opening[:3].isalpha() and not re.search(r"[\d=]", ending)
    return not re.match(r"\S{1,8}\s*[=–]\s|\w\) ", opening) and (opening[:1].islower() or bool(_MEASURE.match(opening)))
