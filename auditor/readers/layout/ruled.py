"""Ruled tables: a row for each band, with wrapped text joined and merged cells spanning their columns."""

import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from itertools import pairwise

from auditor.readers.layout.cells import cells_of
from auditor.readers.layout.lattice import SNAP, Band, Slot, fill, lattices_of
from auditor.readers.layout.lines import SAME_LINE, lines_of
from auditor.readers.layout.piece import BASELINE, Piece, stack
from auditor.readers.layout.rules import Rule, distinct
from auditor.readers.layout.strip import Grid, Strip
from auditor.readers.layout.wrapping import LEADS_ON

VALUE = re.compile(r"[-+]?\d[\d.,]*(?: ?[^\s\d]{1,10})?")
STATEMENT = re.compile(r"[\d=×*/^]| x ")
LABEL = re.compile(r"[^=]*[^\W\d_]{3}[^=]*$")
MOST_WRAPPED_LINES = 7


@dataclass(slots=True)
class Entry:
    """The text of one slot in one band."""

    slot: Slot
    lines: list[Piece]
    pieces: list[Piece]
    gapped: int
    """How many of its lines have figures or formulas set apart by wide gaps."""


@dataclass(slots=True)
class Tier:
    """A band and the text that belongs to it."""

    band: Band
    entries: list[Entry] = field(default_factory=list)

    @property
    def pieces(self) -> list[Piece]:
        return [piece for entry in self.entries for piece in entry.pieces]


def ruled_tables(
    pieces: list[Piece], horizontal: list[Rule], vertical: list[Rule], noisy: bool
) -> tuple[list[list[Strip]], list[Piece]]:
    """The tables, and the pieces that are in none."""
    tables: list[list[Tier]] = []
    loose: list[Piece] = []
    for bands in lattices_of(horizontal, vertical, noisy):
        pieces = fill(bands, pieces)
        found, framed = _separate(_tiers(bands))
        tables += found
        loose += framed
    loose += pieces
    strips = []
    for table in tables:
        if _is_half_ruled(table) or _is_part_of_wider_rows(table, loose):
            loose += [piece for tier in table for piece in tier.pieces]
        elif rows := _strips(table):
            strips.append(rows)
    return strips, loose


def _tiers(bands: list[Band]) -> list[Tier]:
    tiers = [Tier(band) for band in bands]
    tall = []
    for index, band in enumerate(bands):
        for slot in band.slots:
            if slot.pieces and slot.first == index == slot.last:
                tiers[index].entries.append(_entry(slot, slot.pieces))
            elif slot.pieces and slot.first == index:
                tall.append(slot)
    valued = (
        [any(VALUE.fullmatch(line.text) for entry in tier.entries for line in entry.lines) for tier in tiers]
        if tall
        else []
    )
    for slot in tall:
        for index, pieces in _share_out(slot, bands, valued).items():
            tiers[index].entries.append(_entry(slot, pieces))
            tiers[index].entries.sort(key=lambda entry: entry.slot.left)
    return tiers


def _entry(slot: Slot, pieces: list[Piece]) -> Entry:
    if len(pieces) == 1:
        return Entry(slot, cells_of(pieces), pieces, 0)
    upright = [piece for piece in pieces if piece.built != "turned"]
    turned = sorted((piece for piece in pieces if piece.built == "turned"), key=BASELINE)
    lines = [[piece] for piece in turned] + [cells_of(line) for line in lines_of(upright)]
    gapped = sum(1 for cells in lines if any(STATEMENT.search(cell.text) for cell in cells[1:]))
    return Entry(slot, [stack(cells, "  ") for cells in lines if cells], pieces, gapped)


def _share_out(slot: Slot, bands: list[Band], valued: list[bool]) -> dict[int, list[Piece]]:
    """A merged label serves each band that has a value, and any other merged cell its first band.

    In a column that merely lacks rules, each line belongs to the band that it stands in.
    """
    tops = [band.top for band in bands]
    shares: dict[int, list[Piece]] = {}
    for piece in slot.pieces:
        shares.setdefault(bisect_right(tops, piece.middle) - 1, []).append(piece)
    top, bottom = min(piece.top for piece in slot.pieces), max(piece.bottom for piece in slot.pieces)
    size = slot.pieces[0].size
    one_line = bottom - top < 1.6 * size
    centred = abs(top + bottom - bands[slot.first].top - bands[slot.last].bottom) < size
    heading = slot.last - slot.first < 3 and not valued[slot.first]
    served = [index for index in range(slot.first, slot.last + 1) if valued[index]]
    if len(served) > 1 and valued[slot.first] and _is_one_label(slot, bands[slot.first]):
        return dict.fromkeys(served, slot.pieces)
    if (heading and bottom - top < 6 * size) or (centred and (one_line or sum(valued[index] for index in shares) < 2)):
        return {slot.first: slot.pieces}
    return shares


def _is_one_label(slot: Slot, band: Band) -> bool:
    """Whether it stands before the band's values and holds one phrase, on one line or wrapped."""
    lines = [line.text for line in _entry(slot, slot.pieces).lines]
    before = [piece for other in band.slots if other.left < slot.left for piece in other.pieces]
    if (
        not lines
        or VALUE.fullmatch(lines[0])
        or not LABEL.match(lines[0])
        or any(VALUE.fullmatch(piece.text) for piece in before[-1:])
    ):
        return False
    return all(LEADS_ON.search(head) or tail[0].islower() or tail[0] == "(" for head, tail in pairwise(lines)) and (
        len(lines) == 1 or not lines[0][0].islower()
    )


def _separate(tiers: list[Tier]) -> tuple[list[list[Tier]], list[Piece]]:
    """The tables that share one frame, and the text that is only framed."""
    tables: list[list[Tier]] = [[]]
    framed: list[Piece] = []
    edges: list[float] = []
    titles = 0
    for tier in tiers:
        if _is_panel(tier):
            framed += tier.pieces
            tables.append([])
            edges, titles = [], 0
            continue
        if len(tier.band.slots) > 1:
            if titles and edges and not _nested(edges, tier.band.edges):
                tables[-1:] = [tables[-1][:-titles], tables[-1][-titles:]]
            edges, titles = tier.band.edges, 0
        else:
            titles += 1
        tables[-1].append(tier)
    gridded = [any(len(tier.band.slots) > 1 and tier.entries for tier in table) for table in tables]
    framed += [
        piece
        for table, kept in zip(tables, gridded, strict=True)
        if not kept
        for tier in table
        for piece in tier.pieces
    ]
    return [table for table, kept in zip(tables, gridded, strict=True) if kept], framed


def _is_panel(tier: Tier) -> bool:
    """A box round text that has a layout of its own."""
    if len(tier.band.slots) == 1:
        return any(len(entry.lines) > 1 or entry.gapped for entry in tier.entries)
    return any(entry.gapped > 1 for entry in tier.entries)


def _nested(one: list[float], other: list[float]) -> bool:
    fewer, more = sorted((one, other), key=len)
    return all(any(abs(edge - match) < 2 * SNAP for match in more) for edge in fewer)


def _is_half_ruled(table: list[Tier]) -> bool:
    """Some of its columns have no rule between them, so alignment tells more than the rules do."""
    filled = [tier for tier in table if tier.entries]
    return sum(1 for tier in filled if any(entry.gapped for entry in tier.entries)) > 0.3 * len(filled)


def _is_part_of_wider_rows(table: list[Tier], loose: list[Piece]) -> bool:
    """As where a form boxes its values and leaves their labels outside."""
    top, bottom = table[0].band.top, table[-1].band.bottom
    beside = sorted(piece.baseline for piece in loose if top < piece.middle < bottom and piece.built != "turned")
    if not beside:
        return False
    leads = [line for tier in table for entry in tier.entries[:1] for line in entry.lines[:1]]
    level = sum(
        bisect_left(beside, lead.baseline - SAME_LINE * lead.size)
        != bisect_left(beside, lead.baseline + SAME_LINE * lead.size)
        for lead in leads
    )
    return level >= 0.6 * len(leads)


def _strips(table: list[Tier]) -> list[Strip]:
    edges = distinct({edge for tier in table for edge in tier.band.edges}, 1.5 * SNAP)
    grid = Grid(list(pairwise(edges)))
    strips: list[Strip] = []
    gap = None
    for tier in table:
        for cells in _rows(tier):
            columns = [_columns(edges, slot) for slot, _ in cells]
            strips.append(Strip([cell for _, cell in cells], grid, columns, gap))
            gap = False
        if strips and not tier.entries and tier.band.bottom - tier.band.top > 2 * SNAP:
            gap = True
    return strips


def _columns(edges: list[float], slot: Slot) -> tuple[int, int]:
    first = min(bisect_right(edges, slot.left), len(edges) - 1) - 1
    return first, max(bisect_right(edges, slot.right) - 1 - first, 1)


def _rows(tier: Tier) -> list[list[tuple[Slot, Piece]]]:
    """One row, unless the band holds several with no rule between them."""
    entries = [entry for entry in tier.entries if entry.lines]
    if not any(len(entry.lines) > 1 and _holds_rows(entry) for entry in entries):
        return [[(entry.slot, stack(entry.lines)) for entry in entries]] if entries else []
    # The label of a calculation worked over several lines is often centred on them.
    worked = any(sum("=" in line.text for line in entry.lines) > 1 for entry in entries[1:])
    label = entries.pop(0) if worked and len(entries[0].lines) == 1 else None
    rows: list[dict[Slot, list[Piece]]] = []
    baseline = float("-inf")
    for slot, line in sorted(
        ((entry.slot, line) for entry in entries for line in entry.lines), key=lambda pair: pair[1].baseline
    ):
        if line.baseline - baseline > SAME_LINE * line.size:
            rows.append({})
            baseline = line.baseline
        rows[-1].setdefault(slot, []).append(line)
    if label:
        rows[0][label.slot] = label.lines
    return [[(slot, stack(row[slot])) for slot in sorted(row, key=lambda slot: slot.left)] for row in rows]


def _holds_rows(entry: Entry) -> bool:
    statements = sum(1 for line in entry.lines if VALUE.fullmatch(line.text) or "=" in line.text[1:-1])
    return statements > 1 or len(entry.lines) > MOST_WRAPPED_LINES
