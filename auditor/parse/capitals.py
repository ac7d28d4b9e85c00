"""Puts a document typed with Caps Lock into sentence case, so that DE and OU are words again, and not symbols.

Symbols and headings keep their capitals, every character keeps its position, and places still quote the original.
"""

import re
from collections.abc import Sequence
from dataclasses import replace

from auditor.model.document import Row
from auditor.notation.terms import SMALL_WORDS, looks_like_symbol

_WORD = re.compile(r"(?<![^\W\d])[A-ZÀ-ÖØ-Þ]{1,30}(?![^\W²³])")
_ALSO_SYMBOLS = frozenset({"a", "e", "o", "de", "na", "no", "as", "da", "do", "se", "em", "per"})
_SHORT_WORDS = frozenset({"ano", "mês", "mes", "min", "mín", "max", "máx", "man", "fim", "hab"})
_UNITS = frozenset({"m", "mm", "cm", "km", "kg", "mca"})
_RATE = re.compile(r"(?i)(?<=\()(?:[LM]|M[3³])/(?:S|H|M|KM|DIA)(?=\))")
_AFTER_A_WORD = re.compile(r"[^\W\d_]{2}[,.]? $|\d $")
_BEFORE_A_WORD = re.compile(r" (?:[^\W\d_]{2}|[A-Z]-\d|\d)")
_BEFORE_A_UNIT = re.compile(r"(?:\d ?|\()$")
_OPENS_A_SENTENCE = re.compile(r"^\W*(?:[\d.]+\W*)?$|(?:[^\W\d]{5}|\d ?\S{0,5})[.!?] +$")
_NUMBERED = re.compile(r"\W*(?:(?:\d{1,2}(?:\.\d{1,2})*|[A-Z]|[IVX]+)(?:\.? ?[-–)]|\.)|[\d.]{1,8} ) ?[^\W\d]")
_NO_TITLE = re.compile(r"[=:;,]|\.$|\d\d ?\S{0,4}$")
_SAMPLED_ROWS = 3000
_LONGEST_TITLE = 70
_WRAPPED = 55


def in_sentence_case(rows: Sequence[Row]) -> Sequence[Row]:
    words = re.findall(r"[^\W\d_]{4,}", " ".join(row.text for row in rows[:_SAMPLED_ROWS]))
    if len(words) < 20 or sum(map(str.isupper, words)) < 0.9 * len(words):
        return rows
    recased, carries_on = [], False
    for row in rows:
        carries_on = carries_on and not row.after_gap
        if carries_on or not _is_a_title(row):
            texts = (_recased(cell.text, carries_on) for cell in row.cells)
            row = replace(row, cells=tuple(replace(c, text=text) for c, text in zip(row.cells, texts, strict=True)))
        recased.append(row)
        is_a_line = len(row.cells) == 1 and not (row.cells[0].place.paragraph or row.cells[0].place.sheet)
        carries_on = is_a_line and len(row.text) >= _WRAPPED and _breaks_off(row.text)
    return recased


def _breaks_off(text: str) -> bool:
    return not text.isupper() and not text.rstrip().endswith((".", ":", ";")) and "..." not in text and "=" not in text


def _is_a_title(row: Row) -> bool:
    text = row.text.strip()
    is_numbered = _NUMBERED.match(text) and len(text) <= 2 * _LONGEST_TITLE and not re.search(r"[=;]|\d,\d|:.", text)
    if row.heading or row.emphasised or is_numbered:
        return True
    is_bare = len(row.cells) == 1 and len(text) <= _LONGEST_TITLE and not _NO_TITLE.search(text)
    return is_bare and row.after_gap


def _recased(text: str, carries_on: bool) -> str:
    def recase(match: re.Match[str]) -> str:
        word, before = match[0], text[max(match.start() - 12, 0) : match.start()]
        lower = word.lower()
        if lower in _UNITS and _BEFORE_A_UNIT.search(before):
            return lower
        if before[-1:].isdigit() or not _is_a_word(lower, before, text[match.end() : match.end() + 4]):
            return word
        opens = _OPENS_A_SENTENCE.search(text, match.start() - len(before), match.start())
        is_wrapped = match.start() == 0 and (carries_on or lower in ("de", "e"))
        return word.capitalize() if opens and not is_wrapped else lower

    return _RATE.sub(lambda unit: unit[0].lower(), _WORD.sub(recase, text))


def _is_a_word(lower: str, before: str, after: str) -> bool:
    if lower in _ALSO_SYMBOLS:
        stands_in_a_phrase = _AFTER_A_WORD.search(before) or not before.strip() or before.endswith(", ")
        ends_a_line = after[:1] in ":" and (len(lower) > 1 or lower == "e")
        return bool(stands_in_a_phrase and (_BEFORE_A_WORD.match(after) or ends_a_line))
    is_abbreviated = len(lower) == 3 and after[:1] == "." and re.search("[aeiou]", lower) is not None
    return is_abbreviated or lower in SMALL_WORDS or lower in _SHORT_WORDS or not looks_like_symbol(lower.capitalize())
