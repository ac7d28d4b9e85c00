"""Tells what each section is about: water-supply design, a specification, a budget, a building or another field.

Each block of rows scores for a subject by the words of rules/subjects.toml in its text and its titles. The subjects
chosen are those with the best total, less a cost for each change, so a block with few telling words follows its
neighbours.
"""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby, pairwise, takewhile

from auditor.catalogue import Catalogue
from auditor.catalogue.words import fold, stem_of
from auditor.extract.ledger import Section
from auditor.model.audit import SUBJECTS, Stretch, Subject
from auditor.model.document import Row

_WORD = re.compile(r"m\.c\.a|[a-z][a-z0-9]*(?:/[a-z]+)?")
_LINKS = frozenset({"d", "de", "da", "do", "das", "dos", "e", "em", "a", "o"})
_DESIGN_UNIT = re.compile(r"(?i)l/.*|m[³3]/[hsd].*|m/(?:s|m|km)|m\.?c\.?a\.?|hab.*|mm|cv|kw|anos?")
_MOST_WORDS = 300
"""In one block, so that a document with no headings may change its subject too."""
_TITLE, _TITLE_ABOVE, _BILL_ROW, _OWN = 4.0, 1.5, 8.0, 50.0
_WATER, _HYDRAULICS, _DESIGN = 0.35, 0.7, 0.3
"""What a word of these lists counts for, against 1 for the others. Specifications too speak of pumps and tanks."""
_CHANGE = 2.5
_WORDS_TO_A_CUE = 150
"""A text with fewer telling words than one in so many is about something else."""
_SHORT_DOCUMENT, _SHORT_TABLE = 120, 40
"""In words, and in rows."""
_LEAST_CUES, _LEAST_CUES_IN_A_TABLE = 3, 2
"""Different words of the field. Fewer, in a document that is not short, are chance."""
_BILL_INTERRUPTED = 8

_Cue = tuple[str, ...]
"""The stems of a word, or of a phrase of two."""
Scores = defaultdict[str, float]
"""By the name of a list of rules/subjects.toml."""


@dataclass(frozen=True, slots=True)
class _Block:
    rows: range
    words: int
    scores: Scores
    titles: Scores
    """The share of `scores` that comes from its titles."""
    of_water: frozenset[_Cue] = frozenset()
    """The words and phrases of the field that it holds."""


def subjects_of(rows: Sequence[Row], sections: Sequence[Section], catalogue: Catalogue) -> tuple[Subject, ...]:
    """The subject of each row."""
    cues = _cues(catalogue)
    blocks = list(_blocks(rows, sections, cues))
    words = sum(block.words for block in blocks)
    water, sewer, shared = (sum(block.scores[name] for block in blocks) for name in ("water", "sewer", "hydraulics"))
    least = _LEAST_CUES if words > _SHORT_DOCUMENT else _LEAST_CUES_IN_A_TABLE if len(rows) > _SHORT_TABLE else 0
    is_by_chance = len(frozenset().union(*(block.of_water for block in blocks))) < least
    for block in blocks if is_by_chance else ():
        block.scores["water"] = block.scores["hydraulics"] = 0
    is_in_the_field = not is_by_chance and (water + shared) * _WORDS_TO_A_CUE >= words - _SHORT_DOCUMENT
    scored = [_by_subject(block, is_in_the_field, is_of_sewers=sewer > water + 1) for block in blocks]
    chosen = _best_path(scored, "water" if is_in_the_field else "other")
    return tuple(subject for block, subject in zip(blocks, chosen, strict=True) for _ in block.rows)


def stretches_of(rows: Sequence[Row], sections: Sequence[Section], subjects: Sequence[Subject]) -> Iterator[Stretch]:
    """The runs of rows with one subject. Each sheet of a workbook starts a new one."""
    start = 0
    for (subject, _), run in groupby(zip(subjects, (row.cells[0].place.sheet for row in rows), strict=True)):
        end = start + len(list(run))
        yield Stretch(subject, rows[start].cells[0].place, rows[end - 1].cells[0].place, sections[start].title)
        start = end


class _Cues:
    def __init__(self, lists: Mapping[str, Sequence[str]]) -> None:
        self._lists = {
            _stems(cue)[:2]: name for name, cues in lists.items() if not name.startswith("bill_") for cue in cues
        }
        self._header = [{_stems(cue) for cue in cues} for name, cues in lists.items() if name.startswith("bill_")]
        self.of_title = lru_cache(maxsize=4096)(lambda title: self.scores(self.found_in(_stems(title))))

    def found_in(self, words: Sequence[str]) -> Counter[_Cue]:
        return Counter(cue for cue in (*zip(words), *pairwise(words)) if cue in self._lists)

    def scores(self, found: Counter[_Cue]) -> Scores:
        """A word that is said again counts for less each time."""
        scores: Scores = defaultdict(float)
        for cue, count in sorted(found.items()):
            scores[self._lists[cue]] += 1 + math.log(count) / 2
        return scores

    def of_water(self, found: Counter[_Cue]) -> frozenset[_Cue]:
        return frozenset(cue for cue in found if self._lists[cue] in ("water", "hydraulics"))

    def heads_a_bill(self, row: Row) -> bool:
        if len(row.cells) < len(self._header) or any(cell.value is not None for cell in row.cells):
            return False
        openings = {_stems(cell.text[:20])[:1] for cell in row.cells}
        return all(not openings.isdisjoint(kind) for kind in self._header)


@lru_cache(maxsize=8)
def _cues(catalogue: Catalogue) -> _Cues:
    return _Cues(catalogue.subjects)


def _stems(text: str) -> tuple[str, ...]:
    return tuple(_stem(word) for word in _WORD.findall(fold(text)) if word not in _LINKS)


@lru_cache(maxsize=16384)
def _stem(word: str) -> str:
    """A short word keeps its ending, which tells porta from porte and vala from vale."""
    if len(word) < 4 or not word.isalpha():
        return word.replace(".", "")
    singular = word.removesuffix("s")
    return singular if len(singular) < 6 and not word.endswith(("ao", "oes")) else stem_of(word)


def _blocks(rows: Sequence[Row], sections: Sequence[Section], cues: _Cues) -> Iterator[_Block]:
    billed = _billed(rows, cues)
    start, words = 0, list[str]()
    for index, row in enumerate(rows):
        words += _stems(" ".join(cell.text for cell in row.cells if cell.value is None))
        end = index + 1
        is_last = end == len(rows) or sections[end] is not sections[index] or (end in billed) != (index in billed)
        if is_last or len(words) >= _MOST_WORDS:
            yield _block(range(start, end), words, None if index in billed else sections[index], cues)
            start, words = end, []


def _block(rows: range, words: Sequence[str], section: Section | None, cues: _Cues) -> _Block:
    """A bill has no `section`: its items and titles name every kind of work, so their words say nothing."""
    titles: Scores = defaultdict(float)
    if section is None:
        return _Block(rows, 0, defaultdict(float, budget=_BILL_ROW * len(rows)), titles)
    found = cues.found_in(words)
    scores = cues.scores(found)
    for above, each in enumerate(reversed(section.path)):
        for name, score in cues.of_title(each.title).items():
            titles[name] += score * (_TITLE_ABOVE if above else _TITLE)
    for name, score in titles.items():
        scores[name] += score
    return _Block(rows, len(words), scores, titles, cues.of_water(found))


def _billed(rows: Sequence[Row], cues: _Cues) -> set[int]:
    """The rows of bills of quantities. A data sheet may have the same header, but its units are a designer's."""
    billed: set[int] = set()
    headers = [index for index, row in enumerate(rows) if cues.heads_a_bill(row)]
    for header, following in pairwise([*headers, len(rows)]):
        items, head = [header], rows[header]
        for index in range(header + 1, following):
            row = rows[index]
            is_another_table = row.grid is not None and row.grid != head.grid and row.cells[0].place.page is None
            if is_another_table or index - items[-1] > (_BILL_INTERRUPTED if row.grid is not None else 3):
                break
            if len(row.cells) >= max(3, len(head.cells) - 2):
                items.append(index)
        of_design = sum(any(_DESIGN_UNIT.fullmatch(cell.text) for cell in rows[item].cells) for item in items)
        if len(items) > 1 and 10 * of_design < len(items):
            titles = takewhile(lambda index: _is_a_caption(rows[index]), range(header - 1, max(header - 4, -1), -1))
            billed.update(titles, range(header, items[-1] + 1))
    return billed


def _is_a_caption(row: Row) -> bool:
    return len(row.cells) == 1 and len(row.text) < 120 and "=" not in row.text and not row.text.endswith(".")


def _by_subject(block: _Block, is_in_the_field: bool, is_of_sewers: bool) -> dict[Subject, float]:
    scores = block.scores
    found = {subject: float(scores[subject]) for subject in SUBJECTS}
    found["water"] = scores["water"] * _WATER + scores["own"] * _OWN
    found["other"] += scores["sewer"]
    if block.titles["water"] or block.titles["sewer"]:
        is_of_sewers = block.titles["sewer"] > block.titles["water"]
    shared = scores["hydraulics"] * _HYDRAULICS + is_in_the_field * scores["design"] * _DESIGN
    found["other" if is_of_sewers else "water"] += shared
    if is_in_the_field:
        found["water"] += 0.01  # where nothing tells
    else:
        found["other"] += block.words / _WORDS_TO_A_CUE
    return found


def _best_path(blocks: Sequence[Mapping[Subject, float]], usual: Subject) -> list[Subject]:
    """The Viterbi algorithm. The path starts and ends in the `usual` subject, so one stray word changes nothing."""
    away = {each: 0.0 if each == usual else -_CHANGE for each in SUBJECTS}
    totals = away
    came_from: list[dict[Subject, Subject]] = []
    for scores in blocks:
        best = max(SUBJECTS, key=totals.__getitem__)
        came_from.append({each: best if totals[best] - _CHANGE > totals[each] else each for each in SUBJECTS})
        totals = {each: max(totals[each], totals[best] - _CHANGE) + scores[each] for each in SUBJECTS}
    path, subject = [], max(SUBJECTS, key=lambda each: totals[each] + away[each])
    for step in reversed(came_from):
        path.append(subject)
        subject = step[subject]
    return path[::-1]
