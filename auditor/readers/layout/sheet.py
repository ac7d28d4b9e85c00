"""One page into rows, before anything is known of the pages round it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from auditor.model.document import Cell, Word
from auditor.model.page import PageContent
from auditor.model.place import Box, Place
from auditor.readers.columns import EVERYWHERE
from auditor.readers.layout.aligned import align
from auditor.readers.layout.cells import cells_of, split_leaders, with_bullet, with_item_number_joined
from auditor.readers.layout.columns import Region, split_page
from auditor.readers.layout.equations import build_equations
from auditor.readers.layout.lines import lines_of
from auditor.readers.layout.piece import Piece
from auditor.readers.layout.ruled import ruled_tables
from auditor.readers.layout.rules import Rule, crossing, rules_of
from auditor.readers.layout.strip import Grid, Strip
from auditor.readers.layout.wrapping import join_wrapped

EXTRA_SPACE = 0.45
"""In ems, beyond the page's usual space between lines."""
WATERMARK_SIZE = 40


@dataclass(slots=True, eq=False)
class Draft:
    """A row, with what is needed to compare it with those of other pages."""

    cells: tuple[Cell, ...]
    top: float
    bottom: float
    grid: Grid | None
    emphasised: bool
    after_gap: bool
    ocr: bool
    region: Box
    """Its column, or the full-width part of the page that it is in."""

    @property
    def text(self) -> str:
        return self.cells[0].place.text


@dataclass(slots=True)
class Sheet:
    number: int
    width: float
    height: float
    drafts: list[Draft]

    @property
    def gutters(self) -> list[float]:
        return sorted({draft.region.left for draft in self.drafts} - {EVERYWHERE.left})


def lay_out(page: PageContent, gutters: Sequence[float] = ()) -> Sheet:
    """`gutters` are those of the page before."""
    pieces = [Piece.of(part) for run in page.runs if run.text for part in split_leaders(run)]
    body = _body_size(pieces)
    turned = [piece for piece in pieces if piece.built == "turned"]
    pieces = [piece for piece in pieces if piece.built != "turned" and not _is_watermark(piece, body)]
    horizontal, vertical = rules_of(page.strokes)
    pieces, horizontal = build_equations(pieces, horizontal, vertical, page.ocr)
    drafts: list[Draft] = []
    for region in split_page(page, pieces + turned, horizontal, vertical, gutters):
        following = _drafts(region, page, body)
        if drafts and following:
            _carry_on(drafts[-1], following, body)
        drafts += following
    return Sheet(page.number, page.width, page.height, drafts)


def _drafts(region: Region, page: PageContent, body: float) -> list[Draft]:
    tables, loose = ruled_tables(region.pieces, region.horizontal, region.vertical, page.ocr)
    strips = _in_order(tables, _loose_strips(loose, region.vertical))
    larger = (1.3 if page.ocr else 1.12) * body
    drafts = [_draft(strip, page, larger, region.box) for strip in strips]
    _mark_gaps(strips, drafts, body)
    return drafts


def _carry_on(last: Draft, following: list[Draft], body: float) -> None:
    """A sentence or a table may run from the foot of one column to the head of the next."""
    first = following[0]
    if first.region.top != last.region.top:
        first.after_gap = first.top - last.bottom > EXTRA_SPACE * body
    elif last.grid and (grid := first.grid) and last.grid.is_continued_by(grid):
        for draft in following:
            draft.grid = last.grid if draft.grid is grid else draft.grid


def _body_size(pieces: list[Piece]) -> float:
    """The largest size in which a fair part of the page is written: tables and notes are often smaller."""
    lengths: Counter[float] = Counter()
    for piece in pieces:
        lengths[piece.size] += len(piece.text)
    remaining = 0.25 * lengths.total()
    for size in sorted(lengths, reverse=True):
        remaining -= lengths[size]
        if remaining <= 0:
            return size
    return 10.0


def _is_watermark(piece: Piece, body: float) -> bool:
    return piece.size > WATERMARK_SIZE and piece.size > 3.5 * body and piece.text.isalpha()


def _loose_strips(pieces: list[Piece], vertical: list[Rule]) -> list[Strip]:
    """Text that runs up the margin is a signature stamp, and is left out."""
    walls = [rule for rule in vertical if rule.length > 6]
    lines = lines_of([piece for piece in pieces if piece.built != "turned"])
    return [
        Strip(with_bullet(line[0], cells))
        for line in lines
        if (cells := cells_of(line, crossing(walls, line[0].middle)))
    ]


def _in_order(tables: list[list[Strip]], loose: list[Strip]) -> list[Strip]:
    tops = sorted(table[0].top for table in tables)
    stretches = [
        list(lines) for _, lines in groupby(loose, lambda strip: sum(top < strip.cells[0].top for top in tops))
    ]
    blocks = tables + [align(join_wrapped(lines)) for lines in stretches]
    return [strip for block in sorted(blocks, key=lambda block: block[0].top) for strip in block]


def _draft(strip: Strip, page: PageContent, larger: float, region: Box) -> Draft:
    pieces = strip.cells if strip.grid else with_item_number_joined(strip.cells)
    text = "  ".join([piece.text for piece in pieces])
    columns: list[tuple[int | None, int]] = list(strip.columns) or [(None, 1)] * len(pieces)
    cells = tuple(
        Cell(
            piece.text,
            Place(text, page=page.number, box=_box(piece)),
            column,
            span,
            words=tuple([Word(*word) for word in piece.spans]),
        )
        for piece, (column, span) in zip(pieces, columns, strict=True)
    )
    bold = all(piece.bold for piece in pieces)
    large = all(piece.size > larger for piece in pieces) and "=" not in text
    return Draft(cells, strip.top, strip.bottom, strip.grid, bold or large, False, page.ocr, region)


def _box(piece: Piece) -> Box:
    if len(piece.spans) == 1 and not piece.built:
        return piece.spans[0][2]
    return Box(piece.left, piece.top, piece.right, piece.bottom)


def _mark_gaps(strips: list[Strip], drafts: list[Draft], body: float) -> None:
    """Measured between baselines for plain lines, since the ink of scanned words varies in height."""
    pairs = zip(pairwise(strips), pairwise(drafts), strict=True)
    gaps = [_head(lower, draft) - _foot(upper, above) for (upper, lower), (above, draft) in pairs]
    loose = sorted(gap for gap, strip in zip(gaps, strips[1:], strict=True) if strip.after_gap is None)
    usual = min(max(loose[len(loose) // 5], 0), body) if loose else 0
    for gap, strip, draft in zip(gaps, strips[1:], drafts[1:], strict=True):
        draft.after_gap = gap > usual + EXTRA_SPACE * body if strip.after_gap is None else strip.after_gap
    margin = max((strip.cells[0].right for strip in strips if len(strip.cells) == 1), default=0)
    for gap, (upper, lower), draft in zip(gaps, pairwise(strips), drafts[1:], strict=True):
        if gap < 1.5 * body and _wraps(upper, lower, margin):
            draft.after_gap = False


def _wraps(upper: Strip, lower: Strip, margin: float) -> bool:
    """Prose may be spaced more widely than the rest of the page."""
    if len(upper.cells) > 1 or len(lower.cells) > 1 or upper.grid or lower.grid:
        return False
    line, following = upper.cells[0], lower.cells[0]
    full = len(line.spans) >= 8 and margin - line.right < 6 * line.size and line.text[-1] not in ".:;"
    return full and following.left < line.left + line.size and line.bold == following.bold


def _head(strip: Strip, draft: Draft) -> float:
    lead = strip.cells[0]
    return min(lead.baseline - 0.8 * lead.size, draft.top + 0.3 * lead.size)


def _foot(strip: Strip, draft: Draft) -> float:
    lead = strip.cells[0]
    return max(lead.baseline + 0.2 * lead.size, draft.bottom - 0.3 * lead.size)
