"""Deals the pieces and rules of a page out to its columns."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from auditor.model.page import PageContent
from auditor.model.place import Box
from auditor.readers.columns import Phrase, regions_of
from auditor.readers.layout.piece import BASELINE, LEFT, Piece
from auditor.readers.layout.rules import Rule

NARROWEST_GUTTER = 0.85
"""In ems. LaTeX leaves one em between columns."""
MARGIN = 0.065
"""As a share of the page's height: what lies this near the top or the foot is in no column."""


@dataclass(frozen=True, slots=True)
class Region:
    """A column, or a part of the page that is as wide as the page."""

    box: Box
    pieces: list[Piece]
    horizontal: list[Rule]
    vertical: list[Rule]


def split_page(
    page: PageContent, pieces: list[Piece], horizontal: list[Rule], vertical: list[Rule], expected: Sequence[float]
) -> list[Region]:
    """The regions that hold text, in reading order. `expected` holds the gutters of the page before."""
    rules = [Phrase("", rule.start, rule.end, rule.at, rule.at, rule.at, 0) for rule in horizontal]
    phrases = list(_phrases(page, [piece for piece in pieces if piece.built != "turned"]))
    boxes = regions_of([*_in_the_body(phrases, page.height), *rules], page.width, expected)
    if len(boxes) == 1:
        return [Region(boxes[0], pieces, horizontal, vertical)]
    regions = [
        Region(
            box,
            [one for one in pieces if box.left <= one.centre < box.right and box.top <= one.middle < box.bottom],
            [rule for rule in horizontal if box.left < rule.start and rule.end < box.right and _near(rule.at, box)],
            [cut for rule in vertical if box.left < rule.at < box.right and (cut := _within(rule, box)).length > 0],
        )
        for box in boxes
    ]
    return [region for region in regions if region.pieces]


def _near(y: float, box: Box) -> bool:
    """A column's box fits its text, and the rules of a table that opens or ends it lie a little outside."""
    return box.top - 12 < y < box.bottom + 12


def _within(rule: Rule, box: Box) -> Rule:
    return Rule(rule.at, max(rule.start, box.top - 12), min(rule.end, box.bottom + 12))


def _in_the_body(phrases: list[Phrase], height: float) -> list[Phrase]:
    """Without the header and the footer: what is in a margin, unless the body runs on into it."""
    inner = [phrase for phrase in phrases if MARGIN * height < phrase.middle < (1 - MARGIN) * height]
    if not inner:
        return []
    top, bottom = min(phrase.top for phrase in inner), max(phrase.bottom for phrase in inner)
    for phrase in phrases:
        if phrase.top < bottom + 0.7 * phrase.size:
            bottom = max(bottom, phrase.bottom)
    for phrase in reversed(phrases):
        if phrase.bottom > top - 0.7 * phrase.size:
            top = min(top, phrase.top)
    return [phrase for phrase in phrases if top < phrase.middle < bottom]


def _phrases(page: PageContent, pieces: list[Piece]) -> Iterator[Phrase]:
    """From top to bottom. Rougher and much cheaper than lines and cells, since every page is searched."""
    ranks = {} if page.ocr else {id(run.box): rank for rank, run in enumerate(page.runs)}
    levels: list[list[Piece]] = []
    for piece in sorted(pieces, key=BASELINE):
        if not levels or piece.baseline - levels[-1][-1].baseline > (0.15 if page.ocr else 0.05) * piece.size:
            levels.append([])
        levels[-1].append(piece)
    for level in levels:
        level.sort(key=LEFT)
        start = 0
        for index, piece in enumerate(level, 1):
            if index == len(level) or level[index].left - piece.right > NARROWEST_GUTTER * piece.size:
                words, start = level[start:index], index
                first = words[0]
                order = next((ranks[id(box)] for word in words for *_, box in word.spans if id(box) in ranks), None)
                text = " ".join([word.text for word in words])
                yield Phrase(text, first.left, piece.right, first.top, first.bottom, first.baseline, first.size, order)
