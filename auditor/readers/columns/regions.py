"""Cuts a page at its gutters into columns and the full-width parts between them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from math import inf
from statistics import median

from auditor.model.place import Box
from auditor.readers.columns.phrase import Line, Phrase, lines_of
from auditor.readers.columns.sides import FEWEST_LINES, are_drawn_as_columns, has_words, look_like_columns, table_rows

EVERYWHERE = Box(-inf, -inf, inf, inf)
NARROWEST_COLUMN = 11
"""In ems."""
SMALLEST_SHARE = 0.28
"""Of the text's width, for the narrower side of a gutter."""
MOST_MARGINS = 6

Band = list[Phrase]


def regions_of(phrases: Sequence[Phrase], width: float, expected: Sequence[float] = ()) -> list[Box]:
    """Boxes that cover the plane, in reading order: `[EVERYWHERE]` where there are no columns.

    `width` is the page's, and `expected` holds the gutters of the page before.
    """
    written = [phrase for phrase in phrases if phrase.text]
    if not written:
        return [EVERYWHERE]
    left = min(phrase.left for phrase in written)
    right = max(width - left, *(phrase.right for phrase in written))
    phrases = sorted(phrases, key=lambda phrase: phrase.middle)
    return _regions(phrases, EVERYWHERE, (left, right), median(phrase.size for phrase in written), expected)


def _regions(
    phrases: Sequence[Phrase], whole: Box, text: tuple[float, float], em: float, expected: Sequence[float]
) -> list[Box]:
    """`text` is where the text within `whole` may start and end."""
    room = max(NARROWEST_COLUMN * em, SMALLEST_SHARE * (text[1] - text[0]))
    known = [x for x in expected if text[0] + room < x < text[1] - room]
    gutters = [*known, *(_gutter(phrases, x, em) for x in _margins(phrases, text[0] + room, text[1] - room, em))]
    found = [(list(_column_bands(phrases, x, any(abs(x - one) < 2 * em for one in known))), x) for x in gutters]
    bands, x = max(found, key=lambda pair: sum(map(len, pair[0])), default=([], 0.0))
    if not bands:
        return [whole]
    parts, top = [], whole.top
    for upper, lower in _heights(bands):
        parts.append((replace(whole, top=top, bottom=upper), text))
        parts.append((Box(whole.left, upper, x, lower), (text[0], x)))
        parts.append((Box(x, upper, whole.right, lower), (x, text[1])))
        top = lower
    parts.append((replace(whole, top=top), text))
    return [
        region
        for box, ends in parts
        for region in _regions([one for one in phrases if _holds(box, one)], box, ends, em, expected)
    ]


def _holds(box: Box, phrase: Phrase) -> bool:
    return box.top <= phrase.middle < box.bottom and box.left <= (phrase.left + phrase.right) / 2 < box.right


def _heights(bands: Sequence[Band]) -> list[tuple[float, float]]:
    """The top and bottom of each band, in order, with those that overlap as one."""
    heights: list[tuple[float, float]] = []
    for top, bottom in sorted((min(p.top for p in band), max(p.bottom for p in band)) for band in bands):
        if heights and top < heights[-1][1]:
            heights[-1] = (heights[-1][0], max(bottom, heights[-1][1]))
        else:
            heights.append((top, bottom))
    return heights


def _margins(phrases: Sequence[Phrase], start: float, end: float, em: float) -> list[float]:
    """The places between `start` and `end` where most lines begin."""
    clusters: list[list[float]] = []
    for left in sorted(phrase.left for phrase in phrases if phrase.text and start < phrase.left < end):
        if not clusters or left - clusters[-1][0] > 0.5 * em:
            clusters.append([])
        clusters[-1].append(left)
    clusters.sort(key=len, reverse=True)
    return [cluster[0] for cluster in clusters[:MOST_MARGINS] if len(cluster) >= FEWEST_LINES]


def _gutter(phrases: Sequence[Phrase], margin: float, em: float) -> float:
    """The place just before a margin that fewest phrases cross: a wide equation may overflow its column."""
    places = [margin - ems * em for ems in (0.4, 1.0, 1.8, 2.6, 3.4)]
    return min(places, key=lambda x: sum(1 for phrase in phrases if phrase.left < x < phrase.right))


def _column_bands(phrases: Sequence[Phrase], x: float, expected: bool) -> Iterator[Band]:
    """The parts of the page that have a column on each side of `x`."""
    for band in _between(phrases, [phrase for phrase in phrases if phrase.left < x < phrase.right]):
        drawn = [block for block in _as_drawn(band, x) if are_drawn_as_columns(*_sides(block, x), expected)]
        yield from drawn
        if not drawn and (expected or has_words(phrase for phrase in band if phrase.left >= x)):
            rows = [phrase for line in table_rows(*_sides(band, x)) for phrase in line.phrases]
            yield from (part for part in _between(band, rows) if look_like_columns(*_sides(part, x), expected))


def _between(phrases: Sequence[Phrase], barriers: Sequence[Phrase]) -> list[Band]:
    """The text between one barrier and the next, less what is level with a barrier. `phrases` go from the top down."""
    waiting = sorted(barriers, key=lambda barrier: -barrier.top)
    bands: list[Band] = [[]]
    floor = -inf
    for phrase in phrases:
        middle = phrase.middle
        while waiting and waiting[-1].top <= middle:
            floor = max(floor, waiting.pop().bottom)
            bands.append([])
        if middle > floor and phrase.text:
            bands[-1].append(phrase)
    return [band for band in bands if len(band) >= 2 * FEWEST_LINES]


def _as_drawn(band: Band, x: float) -> list[Band]:
    """The blocks in which the file draws the left side and then the right, before it goes on below them."""
    blocks: list[Band] = [[]]
    top, bottom, on_the_right = inf, -inf, False
    for phrase in sorted((one for one in band if one.order is not None), key=lambda phrase: phrase.order or 0):
        if on_the_right and phrase.left < x and not top < phrase.middle < bottom:
            blocks.append([])
            top, bottom = inf, -inf
        blocks[-1].append(phrase)
        top, bottom, on_the_right = min(top, phrase.top), max(bottom, phrase.bottom), phrase.left >= x
    return [
        block for block in blocks if len({one.baseline for one in block}) >= FEWEST_LINES and _returns(block, x) < 3
    ]


def _returns(block: Band, x: float) -> int:
    """How often the drawing goes back to the left side. A footer or a floating box may make it do so."""
    return sum(1 for before, phrase in pairwise(block) if before.left >= x > phrase.left)


def _sides(band: Band, x: float) -> tuple[list[Line], list[Line]]:
    return lines_of(one for one in band if one.left < x), lines_of(one for one in band if one.left >= x)
