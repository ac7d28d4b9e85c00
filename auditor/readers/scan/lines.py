"""Chains characters into lines: a line of prose, a table cell, a numerator."""

from collections import defaultdict
from dataclasses import dataclass, field
from statistics import median

import numpy as np
from scipy import ndimage

from auditor.readers.scan.raster import Blot, Edges, edges_of, joined
from auditor.readers.scan.shapes import foot_of
from auditor.readers.scan.strokes import Sorted

WIDEST_GAP = 2.4
"""In cap heights: room for an equals sign with a space on each side."""


@dataclass(slots=True, eq=False)
class Line:
    """`blots` run from left to right. `baseline` is its height at the left end, and `slope` what deskewing left."""

    blots: list[Blot]
    cap: float = 0.0
    baseline: float = 0.0
    slope: float = 0.0
    left: int = field(init=False)

    def __post_init__(self) -> None:
        self.left = self.blots[0].left

    def baseline_at(self, x: float) -> float:
        return self.baseline + self.slope * (x - self.left)

    def reach_of(self, blot: Blot) -> tuple[float, float]:
        """How far over the baseline its foot and its top are, in cap heights."""
        baseline = self.baseline_at(blot.x)
        return (baseline - blot.bottom) / self.cap, (baseline - blot.top) / self.cap


def find_lines(ink: Sorted, cap: float) -> list[Line]:
    """In reading order."""
    blots = _without_leaders(ink.characters, cap)
    zones: dict[int, list[Blot]] = defaultdict(list)
    for blot, zone in zip(blots, _zones(blots, ink.bars, cap), strict=True):
        zones[zone].append(blot)
    walls = [*(rule for rule in ink.rules if rule.height > rule.width), *ink.bars, *ink.roots]
    lines = []
    for members in zones.values():
        members.sort(key=lambda blot: blot.left)
        chains = _chain([blot for blot in members if blot.height >= 0.45 * cap], walls, cap)
        found = [_measured(chain) for chain in chains if not _is_aslant(chain)]
        marks = _with_equals_joined([blot for blot in members if blot.height < 0.45 * cap], cap)
        loose = _attach(sorted(marks, key=lambda mark: mark.left), found, walls)
        lines += found + _lone_signs(loose, cap)
    for line in lines:
        line.blots = _stacked(line.blots, line.cap)
    return _in_rows(lines, cap)


def _without_leaders(blots: list[Blot], cap: float) -> list[Blot]:
    """Four or more dots in a close level row are a leader."""
    dots = sorted((blot for blot in blots if blot.height < 0.27 * cap and blot.width < 0.6 * cap), key=lambda b: b.left)
    others = edges_of(blot for blot in blots if blot.height >= 0.45 * cap)
    rows: list[list[Blot]] = []
    leaders: set[Blot] = set()
    for dot in dots:
        rows = [row for row in rows if dot.left - row[-1].right < 1.1 * cap]
        row = next((row for row in rows if abs(row[-1].y - dot.y) < 0.12 * cap), None)
        if row is None or _is_between(others, row[-1].x, dot.x, dot.y - 0.25 * cap, dot.y + 0.25 * cap):
            rows = [[dot], *(other for other in rows if other is not row)]
            continue
        row.append(dot)
        if len(row) >= 4:
            leaders.update(row[-4:])
    return [blot for blot in blots if blot not in leaders]


def _is_between(edges: Edges, start: float, end: float, top: float, bottom: float) -> bool:
    middle = (edges[0] + edges[2]) / 2
    return bool(((middle > start) & (middle < end) & (edges[1] < bottom) & (edges[3] > top)).any())


def _zones(blots: list[Blot], bars: list[Blot], cap: float) -> list[int]:
    """A number for each blot: 0 in running text, and one for each numerator and each denominator."""
    left, top, right, bottom = edges_of(blots)
    zones = np.zeros(len(blots), int)
    for number, bar in enumerate(sorted(bars, key=lambda bar: -bar.width), 1):
        within = ((left + right) / 2 > bar.left - 0.1 * cap) & ((left + right) / 2 < bar.right + 0.1 * cap)
        rise = bar.y - (top + bottom) / 2
        zones[within & (rise > 0) & (rise < 1.9 * cap)] = number
        zones[within & (rise < 0) & (rise > -1.9 * cap)] = -number
    return list(zones.tolist())


def _chain(letters: list[Blot], walls: list[Blot], cap: float) -> list[list[Blot]]:
    """Each letter, from left to right, joins the one line that it best continues, so that none bridges two."""
    wall_edges = edges_of(walls)
    chains: list[list[Blot]] = []
    tops, bottoms, ends = np.zeros((3, len(letters)))
    for letter in letters:
        top, bottom, end = tops[: len(chains)], bottoms[: len(chains)], ends[: len(chains)]
        shared = (np.minimum(bottom, letter.bottom) - np.maximum(top, letter.top)) / np.minimum(
            bottom - top, letter.height
        )
        near = letter.left - end < WIDEST_GAP * np.clip(bottom - top, cap, max(cap, 1.5 * letter.height))
        is_script = (letter.left - end < 0.45 * cap) & (letter.height < 1.05 * (bottom - top)) & (shared > 0)
        fits = np.where(near & (shared > 0.25) | is_script, 1 + shared - (letter.left - end) / (20 * cap), 0)
        candidates = sorted(np.flatnonzero(fits).tolist(), key=fits.__getitem__, reverse=True)
        unwalled = (
            index
            for index in candidates
            if not _is_between(wall_edges, chains[index][-1].x, letter.x, letter.y - 0.6 * cap, letter.y + 0.6 * cap)
        )
        index = next(unwalled, len(chains))
        if index == len(chains):
            chains.append([])
        chains[index].append(letter)
        if len(chains[index]) < 6 or len(chains[index]) % 5 == 0:
            recent = _tallest(chains[index][-10:])
            tops[index], bottoms[index] = median(blot.top for blot in recent), median(blot.bottom for blot in recent)
        ends[index] = max(ends[index], letter.right)
    return chains


def _tallest(letters: list[Blot]) -> list[Blot]:
    """Capitals, digits and letters with a stem or a tail: no exponent is as tall. Brackets do not count."""
    solid = [blot for blot in letters if blot.width > 0.42 * blot.height or blot.fill > 0.8] or letters
    heights = sorted(blot.height for blot in solid)
    most = heights[-1 - len(heights) // 16]
    ones = [blot for blot in letters if 0.9 * most < blot.height < 1.05 * most]
    return list(dict.fromkeys([*(blot for blot in solid if 0.74 * most < blot.height <= most), *ones]))


def _measured(letters: list[Blot]) -> Line:
    line, tall = Line(letters), _tallest(letters)
    feet = np.array([foot_of(blot) if len(tall) < 5 else blot.bottom for blot in tall])
    slack = max(0.08 * median(blot.height for blot in tall), 1.5)
    left, _, right, bottom = edges_of(letters)
    support = (abs(feet[:, None] - feet) <= slack).sum(axis=1) + (abs(feet[:, None] - bottom) <= slack).sum(axis=1) / 4
    support[np.argmin([blot.left for blot in tall])] += 0.6
    # Between letters with a tail and letters without, the higher foot is the baseline.
    rise = feet[support.argmax()] - feet
    foot = feet[(support > 0.5 * support.max()) & (rise < 4.5 * slack)].min()
    line.baseline = float(np.median(feet[abs(feet - foot) <= 1.5 * slack]))
    tall = [blot for blot in tall if blot.bottom > foot - 3 * slack]
    x = (left + right) / 2 - line.left
    for reach in (2.5, 1.5):
        standing = abs(bottom - line.baseline - line.slope * x) <= reach * slack
        if np.count_nonzero(standing) > max(12, 0.6 * len(letters)):
            line.slope, line.baseline = (float(term) for term in np.polyfit(x[standing], bottom[standing], 1))
    tops = np.array([line.baseline_at(blot.x) - blot.top for blot in tall])
    line.cap = max(float(np.median(tops[tops >= 0.86 * np.sort(tops)[-1 - len(tops) // 16]])), 4.0)
    return line


def _is_aslant(letters: list[Blot]) -> bool:
    """As the words of a stamp are, once the page is straight."""
    if len(letters) < 6:
        return False
    left, top, right, bottom = edges_of(letters)
    x, height = (left + right) / 2, np.median(bottom - top)
    slope, start = np.polyfit(x, bottom, 1)
    return bool(abs(slope) > 0.035 and np.percentile(abs(bottom - start - slope * x), 75) < 0.06 * height)


def _attach(marks: list[Blot], lines: list[Line], walls: list[Blot]) -> list[Blot]:
    """Gives accents, commas, signs and small indices to the nearest line, and returns those that have none."""
    if not lines:
        return marks
    wall_edges = edges_of(walls)
    left, right = np.array([(line.left, max(blot.right for blot in line.blots)) for line in lines]).T
    start, baseline, slope, cap = np.array([(line.left, line.baseline, line.slope, line.cap) for line in lines]).T
    loose, usual = [], np.median(cap)
    for mark in marks:
        rise = (baseline + slope * (mark.x - start) - mark.y) / cap
        away = np.maximum(np.maximum(left - mark.right, mark.left - right), 0) / cap
        reach = 1.6 if mark.width > 0.35 * usual else 0.55
        cost = np.where((rise > -0.45) & (rise < 1.55) & (away < reach), abs(rise - 0.55) + away / 2, np.inf)
        index = int(cost.argmin())
        span = sorted((mark.x, min(max(mark.x, left[index]), right[index])))
        if np.isinf(cost[index]) or _is_between(wall_edges, span[0], span[1], mark.top, mark.bottom):
            loose.append(mark)
            continue
        lines[index].blots.append(mark)
        if mark.width > 0.25 * cap[index]:
            right[index] = max(right[index], mark.right)
    return loose


def _with_equals_joined(marks: list[Blot], cap: float) -> list[Blot]:
    """Its two bars must not go to different lines."""
    dashes = sorted((mark for mark in marks if _is_dash(mark, cap)), key=lambda mark: mark.top)
    signs: list[Blot] = []
    for dash in dashes:
        close = (sign for sign in signs if abs(sign.x - dash.x) < 0.2 * cap and dash.bottom - sign.top < 0.7 * cap)
        if over := next(close, None):
            signs.remove(over)
        signs.append(joined([over, dash]) if over else dash)
    return [mark for mark in marks if not _is_dash(mark, cap)] + signs


def _is_dash(mark: Blot, cap: float) -> bool:
    return 0.3 * cap < mark.width > 2 * mark.height


def _lone_signs(marks: list[Blot], cap: float) -> list[Line]:
    """An equals sign between two fractions, a dash in a cell: they stand on the axis of a line of their own."""
    signs = (mark for mark in marks if 0.35 * cap < mark.width < 1.3 * cap and mark.width > 1.1 * mark.height)
    return [Line([sign], cap, sign.y + 0.42 * cap) for sign in signs if sign.fill > 0.3]


def _stacked(blots: list[Blot], cap: float) -> list[Blot]:
    """Joins the pieces of one character that lie over each other: i, ã, =, :, ÷."""
    characters: list[Blot] = []
    for blot in sorted(blots, key=lambda blot: blot.x):
        if characters:
            last = characters[-1]
            shared = min(last.right, blot.right) - max(last.left, blot.left)
            apart = max(last.top, blot.top) - min(last.bottom, blot.bottom)
            is_over = shared > 0.5 * min(last.width, blot.width) and apart >= -1
            if (is_over and min(last.height, blot.height) < 0.36 * cap) or _is_percent(last, blot, cap):
                characters[-1] = joined([last, blot])
                continue
        characters.append(blot)
    return characters


def _is_percent(first: Blot, second: Blot, cap: float) -> bool:
    """A ring of % reaches well over or under the slash, which is about as tall as a digit."""
    ring, rest = sorted((first, second), key=lambda blot: blot.height)
    level = abs(ring.top - rest.top) if ring is first else abs(ring.bottom - rest.bottom)
    if level > 0.12 * cap or first.right - second.left < 0.08 * cap or not 0.4 < ring.height / rest.height < 0.72:
        return False
    return rest.fill < 0.42 and bool((ndimage.binary_fill_holes(ring.mask) & ~ring.mask).any())


def _in_rows(lines: list[Line], cap: float) -> list[Line]:
    rows: list[list[Line]] = []
    for line in sorted(lines, key=lambda line: line.baseline):
        if rows and line.baseline - rows[-1][0].baseline < 0.4 * cap:
            rows[-1].append(line)
        else:
            rows.append([line])
    for row in rows:
        _measure_by_neighbours(row, cap)
    return [line for row in rows for line in sorted(row, key=lambda line: line.left)]


def _measure_by_neighbours(row: list[Line], cap: float) -> None:
    """A cell that holds only "m", "mca" or "g" has no capital to measure, or no letter that stands on the line."""
    telling = [line for line in row if len(line.blots) > 2 and not _has_only_small_letters(line)]
    usual = median([line.cap for line in telling] or [cap])
    for line in row:
        nearest = min(telling, key=lambda other: abs(other.left - line.left), default=line)
        low, high = nearest.reach_of(line.blots[0])
        if len(line.blots) == 1 and -0.4 < low < -0.14 and 0.6 < high < 0.86:
            line.baseline, line.cap = nearest.baseline_at(line.left), nearest.cap
        elif 0.58 * usual < line.cap < 0.85 * usual and (
            _has_only_small_letters(line) or line.blots[0].bottom > line.baseline + 0.2 * line.cap
        ):
            line.cap = usual


def _has_only_small_letters(line: Line) -> bool:
    """All of one height, and wider than digits are."""
    letters = [(blot, high) for blot in line.blots for low, high in [line.reach_of(blot)] if low < 0.15 < high - 0.35]
    wide = any(blot.width > 0.78 * high * line.cap for blot, high in letters)
    return wide and len(letters) < 9 and all(high > 0.85 for _, high in letters)
