"""Whether the text on the two sides of a blank strip is two columns, or the rows of a list or a table."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import islice, pairwise

from auditor.readers.columns.phrase import LEVEL, Line, Phrase

FEWEST_LINES = 3
LONG_COLUMN = 8
"""In lines: more than the wrapped text of a table's cell."""

_FIGURE = r"[-−+]?\d[\d.,]*(?: ?[^\s\d=][^\s=]{0,11}){0,2}"
_ENDS_IN_A_FIGURE = re.compile(rf"(?:^|[\s=:]){_FIGURE}$")
_STATES_A_FIGURE = re.compile(rf"[^\W\d].*(?:[=:]|\.{{4}}) ?{_FIGURE}$")
_OPENS_WITH_A_FIGURE = re.compile(r"[=:]|(?:R\$ ?)?[-−+(]?\d(?![\d.]*[-–.) ]+[A-ZÀ-Ý][^\W\d_]{3})")
_OPENS_WITH_A_SYMBOL = re.compile(r"\S{1,8}(?: \S{1,4})? ?=")
_WORD = re.compile(r"[^\W\d_]{4}")
_TITLE = re.compile(r"\d{1,2}(?:\.\d{1,2})*[-–.) ]+[A-ZÀ-Ý][^=]*$|[A-ZÀ-Ý][A-ZÀ-Ý ]{5,}:?$")

Pair = tuple[Line, Line]


def are_drawn_as_columns(left: Sequence[Line], right: Sequence[Line], expected: bool) -> bool:
    """For sides of which the file draws the whole of the left before the right.

    So do a form filled in afterwards and a table's tall row. `expected` says that the page before has this gutter.
    """
    if not left or not right:
        return False
    pairs = _level_pairs(left, right)
    if expected and len(left) >= LONG_COLUMN and right[0].baseline < left[FEWEST_LINES].baseline:
        return len(pairs) < 0.9 * max(len(left), len(right)) or not _read_across(pairs, 0.8)
    if min(len(left), len(right)) < FEWEST_LINES or (len(pairs) >= 0.9 * len(right) and _read_across(pairs, 0.8)):
        return False
    return max(len(left), len(right)) >= LONG_COLUMN or (_stands_alone(left) and _stands_alone(right))


def look_like_columns(left: Sequence[Line], right: Sequence[Line], expected: bool) -> bool:
    """For sides of which only the places and the words are known."""
    shorter, longer = sorted((len(left), len(right)))
    if shorter < FEWEST_LINES or longer < FEWEST_LINES + 2:
        return False
    pairs = _level_pairs(left, right)
    independent = len(pairs) <= 0.7 * shorter and shorter > FEWEST_LINES
    if expected and independent:
        return True
    if _read_across(pairs, 0.6) and len(pairs) > 0.4 * shorter:
        return False
    if shorter >= LONG_COLUMN and (expected or (independent and _is_mixed(left) and _is_mixed(right))):
        return True
    return _stands_alone(left) and _stands_alone(right) and (independent or not _keep_in_step(left, right))


def table_rows(left: Sequence[Line], right: Sequence[Line]) -> list[Line]:
    """The right halves of the rows of unruled tables that span both sides, with their headings."""
    partners = {id(line): partner for partner, line in _level_pairs(left, right)}
    rows: list[Line] = []
    start = 0
    for index, line in enumerate([*right, None]):
        if line and id(line) in partners and _is_all_figures(line) and len(partners[id(line)].phrases) > 1:
            continue
        if index - start >= FEWEST_LINES:
            while start and id(right[start - 1]) in partners and len(right[start - 1].phrases) > 1:
                start -= 1
            rows += right[start:index]
        start = index + 1
    return rows


def has_words(phrases: Iterable[Phrase]) -> bool:
    """Whether two of them hold a word, as a list's values seldom do. It spares most pages a closer look."""
    return len(list(islice((phrase for phrase in phrases if _WORD.search(phrase.text)), 2))) == 2


def _is_all_figures(line: Line) -> bool:
    return all(_OPENS_WITH_A_FIGURE.match(phrase.text) and len(phrase.text) < 16 for phrase in line.phrases)


def _level_pairs(left: Sequence[Line], right: Sequence[Line]) -> list[Pair]:
    baselines = [line.baseline for line in left]
    pairs = []
    for line in right:
        at = bisect_left(baselines, line.baseline - LEVEL * line.size)
        if at < len(left) and baselines[at] < line.baseline + LEVEL * line.size:
            pairs.append((left[at], line))
    return pairs


def _read_across(pairs: Sequence[Pair], share: float) -> bool:
    """Whether in that share of the pairs the right line is the value, or the formula, of the left one."""
    across = sum(
        1
        for first, second in pairs
        if _OPENS_WITH_A_FIGURE.match(second.text)
        or (_OPENS_WITH_A_SYMBOL.match(second.text) and not _ENDS_IN_A_FIGURE.search(first.text[-40:]))
    )
    return across >= share * len(pairs)


def _stands_alone(lines: Sequence[Line]) -> bool:
    """Whether a side has words of its own, and a fair part of it is whole statements or running prose."""
    whole = sum(1 for line in lines if _STATES_A_FIGURE.search(line.text[-80:]))
    if any(line.text.endswith(".") for line in lines) and any(line.text[0].isupper() for line in lines):
        texts = [line.phrases[0].text for line in lines]  # further ones may be a third column's
        full = 0.8 * max(map(len, texts))
        whole += sum(
            1 for one, other in pairwise(texts) if len(one) > full and one.count(" ") > 3 and other[0].islower()
        )
    return whole >= max(2, 0.2 * len(lines)) and _count_worded(lines) >= 0.2 * len(lines)


def _is_mixed(lines: Sequence[Line]) -> bool:
    """Whether a side has both words and figures, as neither the labels nor the values of a list do."""
    figures = sum(1 for line in lines if _ENDS_IN_A_FIGURE.search(line.text[-40:]))
    return min(figures, _count_worded(lines)) >= 0.25 * len(lines)


def _count_worded(lines: Sequence[Line]) -> int:
    return sum(1 for line in lines if _WORD.search(line.phrases[0].text.split("=")[0]))


def _keep_in_step(left: Sequence[Line], right: Sequence[Line]) -> bool:
    """Whether the right side has no titles, and resumes after each blank where a block begins on the left."""
    if any(_TITLE.match(line.text) for line in right):
        return False
    resuming = [line for before, line in pairwise(right) if _is_blank_between(before, line)]
    if _level_pairs([line for before, line in pairwise(left) if _TITLE.match(before.text)], resuming):
        return True
    opening = [line for before, line in pairwise(left) if _is_blank_between(before, line)]
    return len(resuming) > 1 and len(_level_pairs(opening, resuming)) >= 0.8 * max(len(resuming), len(opening))


def _is_blank_between(upper: Line, lower: Line) -> bool:
    return lower.baseline - upper.baseline > 1.9 * lower.size
