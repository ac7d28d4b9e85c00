"""The words around a number, each with the place in which it stands."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from auditor.names.passages import Number, Passage
from auditor.names.symbols import Legends, symbol_among, symbol_in_header
from auditor.notation.terms import SMALL_WORDS
from auditor.notation.tokens import Kind, Token, tokenize


class Field(IntEnum):
    BEFORE = 1
    AFTER = 2
    FORMULA = 3
    OPENING = 4
    """The start of its sentence or row, where that is too far to be among the words before it."""
    HEADER = 5
    TITLE = 6
    TITLE_ABOVE = 7
    LEAD = 8
    """The line that leads up to it."""
    LEGEND = 9
    """What its symbol is said to mean, elsewhere."""


MOST_WORDS = 56
_ROOM = {
    Field.BEFORE: 18, Field.AFTER: 9, Field.FORMULA: 9, Field.OPENING: 6, Field.HEADER: 8, Field.TITLE: 7,
    Field.TITLE_ABOVE: 4, Field.LEAD: 14, Field.LEGEND: 7,
}  # fmt: skip
_STEPS = (0, 1, 2, 3, 4, 5, 6, 6, 7, 7, 7, 8, 8, 8, 8, 9, 9, 9)
"""Far words share their step."""
_RANKS = 4
SLOTS_OF_A_FIELD, _GAPS_OF_A_FIELD = 10 * _RANKS, 18
"""A gap counts up to two numbers, plus 3 for each of up to two cells, plus 9 for a full stop."""
SLOTS, GAPS = (len(Field) + 1) * SLOTS_OF_A_FIELD, (len(Field) + 1) * _GAPS_OF_A_FIELD
_UNBROKEN = (0, 3, 6)
"""The gaps with no other number and no full stop."""
_BREAKS = frozenset({"\t", ",", ";", ":", "(", "-", "="})
_NUMBERING = re.compile(r"^\d{1,2}(?:\.\d{1,2})*[.)]? +(?:[-–] )?(?=[A-ZÀ-Ú])")
_YEAR = re.compile(r"(?<![\d.,/])(?:19[5-9]\d|20[0-7]\d)(?![\d/]|,\d| ?(?:m\b|hab|L\b))")
_EQUALS = ("=", "≅", "≈", "≃")
_LONGEST_FORMULA = 70
_FEW_WORDS = 4


@dataclass(frozen=True, slots=True)
class Context:
    words: list[str]
    spellings: list[str]
    """The words again, with numbers as printed."""
    slots: list[int]
    """The field of each word, and how far into it the word stands."""
    gaps: list[int]
    """The field again, and what separates the word from the number: other numbers, cells, a full stop."""
    own: str
    """The words that no other number stands in the way of: its label, its clause, its header."""
    label: str
    """The first phrase of them."""
    symbol: str
    has_a_formula: bool
    has_a_substitution: bool


class _Word(NamedTuple):
    text: str
    spelling: str
    gap: int
    rank: int
    """How many words of its cell or clause stand before it, up to three. A label's first word says most."""


class ContextReader:
    """Reads the contexts of the numbers of one document."""

    def __init__(self, passages: Sequence[Passage], numbers: Sequence[Number]) -> None:
        self._passages = passages
        self._stated: dict[int, set[int]] = defaultdict(set)
        for number in numbers:
            self._stated[number.line].add(number.index)
        self._years = _years_in(passages)
        self._read: dict[int, list[_Word]] = {}
        self._formulas: dict[int, list[range]] = {}
        self._plain = lru_cache(maxsize=1024)(self._words_in)
        self._legends = Legends(passages)

    def of(self, number: Number) -> Context:
        passage, tokens, spelt = number.passage, number.passage.tokens, self._words_of(number.line)
        start = _start_of_equation(tokens, number.index, self._stated[number.line])
        beside = self._formula_beside(number)
        formula = spelt[start + 1 : number.index] or spelt[beside.start + 1 : beside.stop]
        before, after = self._walk(number, start - 1, -1, beside), self._walk(number, number.index + 1, 1, beside)
        near_before, near_after = ([at for at, gap in side if gap in _UNBROKEN] for side in (before, after))
        symbol = symbol_among([tokens[at] for at in near_before[:6]]) or symbol_in_header(number.header)
        legend = number.label or self._legends.of(symbol, number.line)
        is_terse = sum(tokens[at].kind is Kind.WORD and len(tokens[at].text) > 2 for at, _ in before) < _FEW_WORDS
        fields = {
            Field.BEFORE: [_Word(*spelt[at][:2], gap, spelt[at].rank) for at, gap in before],
            Field.AFTER: [_Word(*spelt[at][:2], gap, spelt[at].rank) for at, gap in after],
            Field.HEADER: self._plain(number.header),
            Field.TITLE: self._plain(passage.titles[0] if passage.titles else ""),
            Field.LEGEND: self._plain(legend),
            Field.OPENING: [spelt[at] for at in _opening(tokens, before[-1][0] if before else 0)],
            Field.FORMULA: [word for word in formula if word.text not in "()"],
            Field.LEAD: self._lead(number, is_terse),
            Field.TITLE_ABOVE: self._plain(" ".join(passage.titles[1:3])),
        }
        leading = [at for at in reversed(near_before) if tokens[at].kind is Kind.WORD]
        trailing = [tokens[at].text for at in near_after[:6] if tokens[at].kind is Kind.WORD]
        own = " ".join((*(tokens[at].text for at in leading), *trailing, number.header, legend))
        label = _first_phrase(tokens, leading) if not is_terse or not legend else legend
        operands = sum(tokens[at].kind is Kind.NUMBER for at in (*range(start, number.index), *beside))
        return Context(*_packed(fields), own, label or number.header, symbol, len(formula) > 2, operands > 1)

    def _words_of(self, line: int) -> list[_Word]:
        """A stated number is spelt as its unit, and an operand as its digits, which may be a telling constant."""
        if line not in self._read:
            stated, rank = self._stated[line], 0
            words = self._read[line] = []
            for at, token in enumerate(self._passages[line].tokens):
                is_an_operand = token.kind is Kind.NUMBER and at not in stated
                words.append(_Word(token.text if is_an_operand else self._spelling(token), token.text, 0, rank))
                is_a_break = at in stated or token.text in _BREAKS
                rank = 0 if is_a_break else min(rank + (token.kind is Kind.WORD and token.text not in SMALL_WORDS), 3)
        return self._read[line]

    def _words_in(self, text: str) -> list[_Word]:
        tokens = tokenize(_NUMBERING.sub("", text[:200]))
        said = (token for token in tokens if token.kind in (Kind.WORD, Kind.NUMBER) or token.text in "%/")
        return [_Word(self._spelling(token), token.text, 0, min(at, 3)) for at, token in enumerate(said)]

    def _spelling(self, token: Token) -> str:
        if token.kind is Kind.NUMBER:
            return self._years.get(token.text, "#") if token.unit is None else f"#{token.unit.name}"
        return "..." if token.text.startswith("..") else token.text

    def _formula_beside(self, number: Number) -> range:
        """In a row such as `Vazão | Q = P × q / 86400 | 1,16`, the tokens from the equals sign to the next cell."""
        tokens, stated = number.passage.tokens, self._stated[number.line]
        if number.line not in self._formulas:
            found = []
            breaks = [at for at, token in enumerate(tokens) if token.kind is Kind.BREAK]
            for first, last in pairwise([-1, *breaks, len(tokens)]) if breaks else ():
                start = next((at for at in range(first + 1, last) if tokens[at].text == "="), last)
                if last - start > 2 and stated.isdisjoint(range(start, last)):
                    found.append(range(start, last))
            self._formulas[number.line] = found
        return min(self._formulas[number.line], key=lambda each: abs(each.start - number.index), default=range(0))

    def _walk(self, number: Number, start: int, step: int, skipped: range) -> list[tuple[int, int]]:
        """The tokens on one side, nearest first, each with its gap. Cells that hold just a number are stepped over."""
        tokens, stated = number.passage.tokens, self._stated[number.line]
        found: list[tuple[int, int]] = []
        at, numbers, cells, stops, room = start, 0, 0, 0, _ROOM[Field.BEFORE if step < 0 else Field.AFTER]
        is_worded = False
        while 0 <= at < len(tokens) and len(found) < room:
            token = tokens[at]
            if token.kind is Kind.BREAK:
                cells, is_worded = min(cells + is_worded, 2) or 1, False
            elif at not in skipped and (at not in stated or not _fills_its_cell(tokens, at)):
                found.append((at, numbers + 3 * cells + stops))
                numbers = min(numbers + (at in stated and (cells == 0 or not is_worded) and cells < 2), 2)
                stops = 9 if _ends_a_sentence(tokens, at) else stops
                is_worded = is_worded or len(token.text) > 4 or (cells > 0 and at in stated)
            at += step
        return found

    def _lead(self, number: Number, is_terse: bool) -> list[_Word]:
        """The last words of the lines above, in its section. A number with words of its own needs few of them."""
        found: list[_Word] = []
        room, passed = _ROOM[Field.LEAD] if is_terse else 4, 0
        for line in range(number.line - 1, max(number.line - 12, -1), -1):
            passage = self._passages[line]
            if passage.section != number.passage.section or len(found) >= room:
                break
            if passage.table is None or passage.table != number.passage.table:
                passed = min(passed + bool(self._stated[line]), 2)
                tail = zip(passage.tokens[-20:], self._words_of(line)[-20:], strict=True)
                said = [word for token, word in tail if token.kind is Kind.WORD or word.text[0] in "#:"]
                gap = passed + 3 * (line < number.line - 1) + 6 * ("=" in passage.text)
                kept = said[-(5 if passed or gap > 5 else room) :]
                found += [_Word(*word[:2], gap, word.rank) for word in reversed(kept)]
        return found[:room]


def _packed(fields: Mapping[Field, Sequence[_Word]]) -> tuple[list[str], list[str], list[int], list[int]]:
    """The words, spellings, slots and gaps of as much of each field as there is room for."""
    words, spellings, slots, gaps = list[str](), list[str](), list[int](), list[int]()
    for field, found in fields.items():
        kept = found[: min(_ROOM[field], MOST_WORDS - len(words))]
        first_slot, first_gap = field * SLOTS_OF_A_FIELD, field * _GAPS_OF_A_FIELD
        words += [word.text for word in kept]
        spellings += [word.spelling for word in kept]
        slots += [first_slot + _RANKS * step + word.rank for step, word in zip(_STEPS, kept, strict=False)]
        gaps += [first_gap + word.gap for word in kept]
    return words, spellings, slots, gaps


def _years_in(passages: Sequence[Passage]) -> dict[str, str]:
    """What to call each year of the document, by how long before its last year it falls."""
    texts = dict.fromkeys(text for each in passages for text in (each.text, *each.headers, *each.titles[:1]))
    years = {int(year) for text in texts for year in _YEAR.findall(text)}
    ages = {year: max(years) - year for year in years}
    return {str(year): f"#year {min((age + 6) // 7 if age < 15 else 3 + (age > 23), 4)}" for year, age in ages.items()}


def _first_phrase(tokens: Sequence[Token], words: Sequence[int]) -> str:
    """Of the words that lead up to a number, those of the first cell or bracket that has a long one."""
    phrase: list[str] = []
    for at in words:
        phrase.append(tokens[at].text)
        if tokens[at + 1].text in _BREAKS and any(len(word) > 4 for word in phrase):
            break
    return " ".join(phrase)


def _start_of_equation(tokens: Sequence[Token], index: int, stated: set[int]) -> int:
    """The first equals sign of `Q = P × q / 86400 = 1,5 L/s = 5,4 m³/h`, for either of its results."""
    start = index
    if index == 0 or tokens[index - 1].text not in _EQUALS:
        return start
    for at in range(index - 1, max(index - _LONGEST_FORMULA, -1), -1):
        token, following = tokens[at], tokens[at + 1]
        is_a_word = token.kind is Kind.WORD and following.kind is Kind.WORD and "x" not in (token.text, following.text)
        if token.text in _EQUALS:
            start = at
        elif is_a_word or token.text in (",", ";", ":", "\t") or (at in stated and following.text not in _EQUALS):
            break
    return start


def _fills_its_cell(tokens: Sequence[Token], at: int) -> bool:
    return (at == 0 or tokens[at - 1].kind is Kind.BREAK) and (
        at + 1 == len(tokens) or tokens[at + 1].kind is Kind.BREAK
    )


def _ends_a_sentence(tokens: Sequence[Token], at: int) -> bool:
    if tokens[at].text != "." or at == 0 or at + 1 == len(tokens):
        return False
    before = tokens[at - 1]
    return tokens[at + 1].text[0].isupper() and (before.kind is not Kind.WORD or len(before.text) > 4)


def _opening(tokens: Sequence[Token], reached: int) -> range:
    start = reached
    while start > max(reached - 80, 0) and not _ends_a_sentence(tokens, start - 1):
        start -= 1
    return range(start, min(start + _ROOM[Field.OPENING], reached))
