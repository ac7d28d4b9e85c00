"""Places that are named by their text, as in Word and PDF files."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from .markup import BRACKET
from .memorial import TOKEN, BuildError, Mark, Memorial

Place = dict[str, Any]
Placed = list[tuple[Mark, Place]]


def holds(line: str, text: str) -> bool:
    """Whether a line holds a label's text, whatever the spacing, and not as the tail of a longer number."""
    return _pattern(text).search(unicodedata.normalize("NFKC", line)) is not None


@cache
def _pattern(text: str) -> re.Pattern[str]:
    wanted = "".join(unicodedata.normalize("NFKC", text).split())
    return re.compile((r"(?<![\d,])" if wanted[:1].isdigit() else "") + r"\s*".join(map(re.escape, wanted)))


def phrases(memorial: Memorial) -> Iterator[tuple[Mark, list[str]]]:
    """Each mark in reading order, with the texts that could name its place: itself first, then with nearby words.

    A phrase never crosses a cell, a tab, a dot leader or a script, since readers write those out in different ways.
    """
    for block, cell in memorial.cells():
        for run in re.split(r"\t|\.{3,}|" + BRACKET.pattern, cell):
            for token in TOKEN.finditer(run or ""):
                mark = memorial.mark_of(token)
                before = re.findall(r"\S+\s*", memorial.resolve(run[: token.start()]))
                after = re.findall(r"\s*\S+", memorial.resolve(run[token.end() :]))
                if block.kind == "equation":
                    before, after = [word for word in before[-1:] if word.strip() == "="], []
                lefts = ["".join(before[len(before) - count :]) for count in range(min(len(before), 3) + 1)]
                yield mark, [left + mark.text + right for left in lefts for right in ("", *after[:1])]


def most_telling(candidates: Sequence[str], lines: Sequence[str]) -> str:
    """The shortest of the phrases that the fewest lines hold."""
    lines = [line for line in lines if holds(line, candidates[0])]
    counts = {phrase: sum(holds(line, phrase) for line in lines) for phrase in candidates}
    if not any(counts.values()):
        raise BuildError(f"{candidates[-1]!r} is not printed: is its cell too narrow, or is it an exact half?")
    return min(filter(counts.__getitem__, counts), key=lambda phrase: (counts[phrase], len(phrase)))
