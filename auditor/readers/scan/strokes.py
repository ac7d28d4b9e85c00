"""Takes rules, frames and fraction bars out of the ink, and leaves the characters."""

from dataclasses import dataclass

import numpy as np

from auditor.readers.scan.radicals import find_radicals
from auditor.readers.scan.raster import INK_BELOW, PAPER, Blot, Edges, Grey, Mask, blots_of, edges_of, grown, shrunk

FAINT_BELOW = 205
"""Hairlines come out much lighter than letters."""
BLACK_BELOW = 70


@dataclass(frozen=True, slots=True)
class Sorted:
    grey: Grey
    """The picture without its rules."""
    characters: list[Blot]
    rules: list[Blot]
    bars: list[Blot]
    """The bars of fractions."""
    roots: list[Blot]
    """The hooks of radicals. Their bars are among the rules."""
    scrawls: list[Blot]
    """Signatures, the frames of stamps, drawings. Print that they touch may be lost with them."""


def sort_ink(grey: Grey, cap: float) -> Sorted:
    radicals = find_radicals(grey < FAINT_BELOW, cap)
    roots, root_bars = [radical.hook for radical in radicals], [radical.bar for radical in radicals]
    grey = grey.copy()
    for part in [*roots, *root_bars]:
        grey[part.window][grown(part.mask, 1, 1)] = PAPER
    across, down, ruled = _rules(grey, cap)
    grey[ruled] = PAPER
    blots = [blot for blot in blots_of(grey < INK_BELOW, least=0.008 * cap * cap) if not _is_crumb(blot, ruled, cap)]
    tabled = [rule for rule in across if _meets(rule, down, cap)]
    scrawls = [blot for blot in blots if _is_scrawl(blot, cap)]
    blots = [blot for blot in blots if not _is_scrawl(blot, cap) and not _lies_along(blot, tabled, cap)]
    blots = _with_hairlines(blots, grey, cap) + [piece for blot in scrawls for piece in _print_under(blot, grey, cap)]
    dashes = [blot for blot in blots if blot.width > 0.6 * cap and blot.height < min(0.25 * cap, blot.width / 4)]
    free = [rule for rule in across if rule not in tabled and rule.width < 45 * cap]
    letters = edges_of([*(blot for blot in blots if blot.height > 0.4 * cap), *roots, *root_bars])
    bars = [bar for bar in [*dashes, *free] if _divides(bar, letters, cap)]
    taken = set(bars)
    return Sorted(
        grey,
        [blot for blot in blots if blot not in taken],
        [rule for rule in [*across, *down, *root_bars] if rule not in taken],
        bars,
        roots,
        scrawls,
    )


def reach_of_foreign(blots: list[Blot], grey: Grey, cap: float) -> Mask:
    """Where a word may have lost a character to these blots of a stamp or a signature."""
    foreign = np.zeros(grey.shape, bool)
    for blot in blots:
        foreign[blot.window] |= blot.mask
    return grown(foreign, 0.45 * cap, 1)


def _rules(grey: Grey, cap: float) -> tuple[list[Blot], list[Blot], Mask]:
    """The long straight lines across and down, and the pixels that they cover."""
    faint = grey < FAINT_BELOW
    level = _straight(faint, 1.75 * cap) | _broken(faint, cap)
    across = [rule for rule in blots_of(grown(level, 0.2 * cap, 0)) if _is_line(rule, grey, cap)]
    ruled = np.zeros_like(faint)
    for rule in across:
        ruled[rule.window] |= rule.mask & level[rule.window]
    near_rule = grown(ruled, 0.15 * cap, 0.15 * cap)
    plumb = (_straight(faint.T, 0.7 * cap) | _straight(_bridged(faint.T, 0.08 * cap), 3 * cap)).T
    down = [
        rule
        for rule in blots_of(plumb)
        if rule.mask.sum() < 0.4 * cap * rule.height
        and (rule.height > 4.5 * cap or (near_rule[rule.top, int(rule.x)] and near_rule[rule.bottom - 1, int(rule.x)]))
    ]
    for rule in down:
        ruled[rule.window] |= rule.mask
    return [_trimmed(rule, level) for rule in across], down, _sparing_letters(ruled, grey, down)


def _straight(ink: Mask, reach: float) -> Mask:
    """The ink that runs unbroken for twice `reach` along the rows."""
    return grown(shrunk(ink, reach, 0), reach, 0)


def _broken(ink: Mask, cap: float) -> Mask:
    """Hairlines that black and white scanning left in pieces: dashes in a row, with clear paper on both sides."""
    dashes, near = _straight(ink, 0.15 * cap), grown(ink, 0.1 * cap, 0)
    for clearance in (max(round(0.22 * cap), 2), max(round(0.34 * cap), 3)):
        dashes[clearance:] &= ~near[:-clearance]
        dashes[:-clearance] &= ~near[clearance:]
    return _straight(_bridged(dashes, 0.45 * cap), 6 * cap)


def _bridged(ink: Mask, reach: float) -> Mask:
    return shrunk(grown(ink, reach, 0), reach, 0)


def _trimmed(rule: Blot, level: Mask) -> Blot:
    columns = np.flatnonzero((rule.mask & level[rule.window]).any(axis=0))
    first, last = int(columns[0]), int(columns[-1]) + 1
    return Blot(rule.left + first, rule.top, rule.left + last, rule.bottom, rule.mask[:, first:last])


def _is_line(rule: Blot, grey: Grey, cap: float) -> bool:
    """Serifs that run together are as long as a short rule, but stems stand on them all along."""
    if rule.mask.sum() > 0.5 * cap * rule.width:
        return False
    if rule.width > 15 * cap:
        return True
    rows = max(rule.top - 3, 0), min(rule.bottom + 2, len(grey) - 1)
    return all(np.mean(grey[row, rule.left : rule.right] < FAINT_BELOW) < 0.25 for row in rows)


def _sparing_letters(ruled: Mask, grey: Grey, down: list[Blot]) -> Mask:
    """The rules with their blurred edges, less the places where a letter crosses one."""
    ruled = grown(ruled, 1, 1)
    letter = (grey < BLACK_BELOW + 40) & ~ruled
    crossing = np.zeros_like(ruled)
    for reach in (2, 3, 4):
        crossing[reach:-reach] |= letter[: -2 * reach] & letter[2 * reach :]
    crossing = grown(crossing & ruled, 0, 3)
    for rule in down:
        crossing[rule.window] = False
    spared: Mask = ruled & ~crossing
    return spared


def _is_crumb(blot: Blot, ruled: Mask, cap: float) -> bool:
    """What is left along the edge of a rule."""
    if min(blot.width, blot.height) > 0.09 * cap:
        return False
    return bool(ruled[max(blot.top - 1, 0) : blot.bottom + 1, max(blot.left - 1, 0) : blot.right + 1].any())


def _lies_along(blot: Blot, across: list[Blot], cap: float) -> bool:
    """A stray piece of a table's broken rule."""
    return blot.height < 0.2 * cap < blot.width / 2 and any(
        abs(rule.y - blot.y) < 0.15 * cap and rule.left - 8 * cap < blot.x < rule.right + 8 * cap for rule in across
    )


def _with_hairlines(blots: list[Blot], grey: Grey, cap: float) -> list[Blot]:
    """Of the thin brackets of an equation only the middle is dark enough for ink."""
    kept = dict.fromkeys(blots)
    for blot in blots:
        if blot in kept and blot.width < 0.2 * cap < blot.height / 3 and grey[blot.window].min() > BLACK_BELOW / 2:
            left, top = max(round(blot.left - 0.3 * cap), 0), max(round(blot.top - 0.7 * cap), 0)
            around = grey[top : round(blot.bottom + 0.7 * cap), left : round(blot.right + 0.3 * cap)]
            whole = max(blots_of(around < FAINT_BELOW + 15, left, top), key=lambda one: one.height)
            if whole.height > 1.2 * blot.height and whole.width < 0.45 * cap and whole.left <= blot.x <= whole.right:
                parts = {
                    one for one in kept if whole.left <= one.x <= whole.right and whole.top <= one.y <= whole.bottom
                }
                kept = dict.fromkeys([*(one for one in kept if one not in parts), whole])
    return list(kept)


def _is_scrawl(blot: Blot, cap: float) -> bool:
    if blot.height < 3.2 * cap:
        return blot.width > 4 * cap and blot.height > 0.4 * cap and blot.mask.sum() < 0.2 * cap * blot.width
    return blot.height > 6 * cap or blot.width > 1.2 * cap


def _print_under(blot: Blot, grey: Grey, cap: float) -> list[Blot]:
    """Print is darker than the ink of a stamp, and can be saved from it."""
    dark = blot.mask & (grey[blot.window] < BLACK_BELOW)
    if dark.sum() > 0.5 * blot.mask.sum():
        return []
    pieces = blots_of(grown(dark, 1, 1) & blot.mask, blot.left, blot.top)
    return [piece for piece in pieces if 0.5 * cap < piece.height < 1.6 * cap and piece.width < 3 * cap]


def _meets(rule: Blot, down: list[Blot], cap: float) -> bool:
    near = 0.4 * cap
    return any(
        rule.left - near < other.x < rule.right + near and other.top - near < rule.y < other.bottom + near
        for other in down
    )


def _divides(bar: Blot, letters: Edges, cap: float) -> bool:
    """Whether characters stand centred close above and below the bar, and the wider side all but spans it."""
    left, top, right, bottom = letters
    within = (left > bar.left - 0.3 * cap) & (right < bar.right + 0.3 * cap)
    above = within & (bottom <= bar.bottom) & (bottom > bar.top - 0.95 * cap)
    below = within & (top >= bar.top) & (top < bar.bottom + 0.95 * cap)
    if not above.any() or not below.any():
        return False
    spans = [(left[side].min(), right[side].max()) for side in (above, below)]
    centred = all(abs((start + end) / 2 - bar.x) < 0.15 * bar.width + cap for start, end in spans)
    beside = (np.minimum(abs(left - bar.right), abs(right - bar.left)) < 0.8 * cap) & (top < bar.y) & (bottom > bar.y)
    is_minus = bar.width < 1.5 * cap and beside.sum() > 1
    return centred and not is_minus and bool(max(end - start for start, end in spans) > 0.6 * bar.width - cap)
