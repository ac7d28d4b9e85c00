"""The labels of a plan, a sketch or a chart on a page, which are neither figures nor calculations."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import groupby, pairwise
from operator import or_
from typing import NamedTuple

from auditor.model.page import PageContent, Run
from auditor.model.place import Box
from auditor.readers.boxes import area, grown, holds, meet

CAPTION = re.compile(r"(?:fig(?:ura|\.)?|gr[áa]fico|croqui|desenho|mapa|planta)\s*(?:n\S{0,2}\s*)?\d", re.IGNORECASE)
CAPTION_WORD = re.compile(r"fig|gr[áa]fico|croqui|desenho|mapa|planta", re.IGNORECASE)
CALCULATION = re.compile(r"[a-zà-ú]{3}:.*=|=.*=|=.*[\w)] ?[×x*·+÷^] ?[\d(]|=.*[\w)] [-−×x*·+/] [\w(]|√")
TICK = re.compile(r"-?\d{1,6}(?:[.,]\d{1,3})?%?")
MOST_WORDS = 7
LEAST_WIDTH, LEAST_HEIGHT = 60, 30
"""In points, as the other lengths here."""
CELL = 6
CAPTION_REACH = 50
ACROSS, DOWN = 36, 22
"""How far outside the lines of a drawing its labels may stand."""
MOST_TEXT = 0.15
"""The share of a drawing's area that its labels may fill."""
MOST_CELLS = 250_000


class Mark(NamedTuple):
    """Ink that is neither text nor a rule. Marks that touch are a drawing once their weights add up to 1."""

    box: Box
    weight: float


@dataclass(slots=True)
class _Phrase:
    runs: list[Run]
    line: int
    text: str
    box: Box


def is_label(text: str) -> bool:
    """Whether the text is short and holds no calculation, as "RAP 20 m³" and "L = 350 m" are."""
    return len(text.split()) <= MOST_WORDS and not CALCULATION.search(text)


def labels_of(page: PageContent, marks: Sequence[Mark]) -> list[Run]:
    """The runs that label a drawing. A caption, or an axis with its scale, makes a drawing of any lines."""
    axes = list(_axes(page))
    has_caption = any(CAPTION_WORD.match(run.text) for run in page.runs) if marks or page.strokes else False
    if not (axes or has_caption or sum(mark.weight for mark in marks) >= 1):
        return []
    phrases = _phrases(page.runs)
    captions = [phrase.box for phrase in phrases if CAPTION.match(phrase.text)]
    if not (axes or captions or sum(mark.weight for mark in marks) >= 1):
        return []
    labels = []
    for box, weight in _clusters(page, [*marks, *(Mark(axis, 1) for axis in axes)]):
        near = grown(box, 0, CAPTION_REACH)
        is_drawing = weight >= 1 or any(meet(near, caption) for caption in captions)
        if is_drawing and box.right - box.left > LEAST_WIDTH and box.bottom - box.top > LEAST_HEIGHT:
            labels += [run for phrase in _labels_in(box, phrases) for run in phrase.runs]
    return labels


def without(runs: Sequence[Run], labels: Sequence[Run]) -> list[Run]:
    dropped = set(map(id, labels))
    return [run for run in runs if id(run) not in dropped]


def _axes(page: PageContent) -> Iterator[Box]:
    """Columns of numbers in even steps, each level with a tick or a grid line. A table's rules pass between rows."""
    ticks: dict[int, list[Box]] = {}
    # OCR reads a tick as a dash.
    dashes = [run.box for run in page.runs if run.text in ("-", "–")] if page.ocr else []
    for stroke in (*page.strokes, *dashes):
        if stroke.right - stroke.left > stroke.bottom - stroke.top:
            ticks.setdefault(round(stroke.top), []).append(stroke)
    columns: dict[int, list[Run]] = {}
    for run in (run for run in page.runs if TICK.fullmatch(run.text)) if ticks else ():
        y = round(run.baseline - 0.35 * run.size)
        level = (tick for height in range(y - 2, y + 3) for tick in ticks.get(height, ()))
        if starts := [tick.left for tick in level if 0 < tick.left - run.box.right < 1.5 * run.size]:
            columns.setdefault(round(min(starts) / 3), []).append(run)
    for column in columns.values():
        for scale in _scales(sorted(column, key=lambda run: -run.baseline)):
            yield grown(reduce(or_, (run.box for run in scale)), 1.5 * scale[0].size, 0)


def _scales(column: Sequence[Run]) -> Iterator[Sequence[Run]]:
    """The stretches of four numbers or more that rise evenly in value and in height. Charts may be stacked."""
    values = [float(re.sub(r"\.(?=\d{3}$)|%", "", run.text).replace(",", ".")) for run in column]
    start = 0
    for step, same in groupby(round(after - before, 6) for before, after in pairwise(values)):
        end = start + len(list(same))
        rises = [lower.baseline - upper.baseline for lower, upper in pairwise(column[start : end + 1])]
        if step > 0 and len(rises) >= 3 and max(rises) < 1.3 * min(rises):
            yield column[start : end + 1]
        start = end


def _phrases(runs: Sequence[Run]) -> list[_Phrase]:
    lines: list[list[Run]] = []
    for run in sorted(runs, key=lambda run: run.baseline):
        if not lines or run.baseline - lines[-1][0].baseline > 0.7 * max(run.size, lines[-1][0].size):
            lines.append([])
        lines[-1].append(run)
    phrases: list[_Phrase] = []
    for number, line in enumerate(lines):
        for run in sorted(line, key=lambda run: run.box.left):
            if phrases and phrases[-1].line == number and run.box.left - phrases[-1].box.right < 1.2 * run.size:
                last = phrases[-1]
                last.runs.append(run)
                last.text, last.box = f"{last.text} {run.text}", last.box | run.box
            else:
                phrases.append(_Phrase([run], number, run.text, run.box))
    return phrases


def _clusters(page: PageContent, marks: Sequence[Mark]) -> list[Mark]:
    """The marks and the rules that touch, as one, with their weights added. The page's frame joins nothing."""
    import numpy as np
    from scipy import ndimage

    rules = (
        Mark(box, 0)
        for box in page.strokes
        if box.right - box.left < 0.85 * page.width and box.bottom - box.top < 0.7 * page.height
    )
    whole = Box(0, 0, page.width, page.height)
    inked = [mark for mark in (*marks, *rules) if meet(mark.box, whole)]
    cell = max(CELL, math.sqrt(page.width * page.height / MOST_CELLS))
    grid = np.zeros((int(page.height / cell) + 1, int(page.width / cell) + 1), np.bool_)
    corners = [(int(max(mark.box.top, 0) / cell), int(max(mark.box.left, 0) / cell)) for mark in inked]
    for (box, _), (row, column) in zip(inked, corners, strict=True):
        grid[row : int(box.bottom / cell) + 2, column : int(box.right / cell) + 2] = True
    numbers, _ = ndimage.label(grid)
    clusters: dict[int, Mark] = {}
    for mark, corner in zip(inked, corners, strict=True):
        known = clusters.get(numbers[corner], Mark(mark.box, 0))
        clusters[numbers[corner]] = Mark(known.box | mark.box, known.weight + mark.weight)
    return list(clusters.values())


def _labels_in(box: Box, phrases: Sequence[_Phrase]) -> list[_Phrase]:
    """None where the lines frame prose, calculations or a table."""
    inside = [phrase for phrase in phrases if meet(box, phrase.box)]
    written = sum(len(phrase.text) for phrase in inside if not is_label(phrase.text))
    crowded = sum(area(phrase.box) for phrase in inside) > MOST_TEXT * area(box)
    if crowded or 2 * written > sum(len(phrase.text) for phrase in inside):
        return []
    reach = grown(box, ACROSS, DOWN)
    crossing = {phrase.line for phrase in phrases if not holds(reach, phrase.box)}
    statements = {phrase.line for phrase in phrases if re.search("[=:]", phrase.text) or len(phrase.runs) > 3}
    labels = [
        phrase
        for phrase in phrases
        if holds(reach, phrase.box) and is_label(phrase.text) and not CAPTION.match(phrase.text)
        # Outside the lines, only a word or a number with nothing else on its line.
        if meet(box, phrase.box) or not (phrase.line in crossing or phrase.line in statements)
    ]
    return [] if _has_rows([phrase for phrase in phrases if meet(reach, phrase.box)]) else labels


def _has_rows(phrases: Sequence[_Phrase]) -> bool:
    """Whether three lines begin in one place and have a number in another, as a table's do, and two axes do not."""
    firsts: dict[int, _Phrase] = {}
    places: Counter[tuple[int, int, int, int]] = Counter()
    for phrase in phrases:
        first = firsts.setdefault(phrase.line, phrase)
        if first is not phrase and any(map(str.isdigit, phrase.text)):
            places.update((*start, *end) for start in _edges(first.box) for end in _edges(phrase.box))
    columns = Counter(key[:3] for key, count in places.items() if count >= 3)
    scales = sum(bool(TICK.fullmatch(first.text)) for first in firsts.values()) > len(firsts) / 2
    return any(count > scales for count in columns.values())


def _edges(box: Box) -> Iterator[tuple[int, int]]:
    """The left, the middle and the right, each with its rough place."""
    return enumerate(round(x / 4) for x in (box.left, (box.left + box.right) / 2, box.right))
