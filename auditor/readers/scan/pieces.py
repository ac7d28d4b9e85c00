"""Cuts a line into what an OCR engine can read: plain text, exponents and indices apart, signs already known."""

from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from itertools import groupby, pairwise

from auditor.readers.scan import shapes
from auditor.readers.scan.lines import Line
from auditor.readers.scan.raster import Blot, blots_of, joined


class Level(Enum):
    MAIN = auto()
    RAISED = auto()
    LOWERED = auto()


@dataclass(eq=False)
class Piece:
    line: Line
    blots: list[Blot]
    level: Level
    sign: str | None = None
    """What it is, where its shape tells."""

    @property
    def left(self) -> int:
        return min(blot.left for blot in self.blots)

    @property
    def right(self) -> int:
        return max(blot.right for blot in self.blots)

    def baseline_at(self, x: float) -> float:
        return self.line.baseline_at(x) if self.level is Level.MAIN else self._foot

    @cached_property
    def _foot(self) -> int:
        tallest = max(blot.height for blot in self.blots)
        return min(shapes.foot_of(blot) for blot in self.blots if blot.height > 0.6 * tallest)

    def reach_of(self, blot: Blot) -> tuple[float, float]:
        """How far over the baseline its foot and its top are, in cap heights."""
        baseline = self.baseline_at(blot.x)
        return (baseline - blot.bottom) / self.cap, (baseline - blot.top) / self.cap

    @cached_property
    def cap(self) -> float:
        if self.level is Level.MAIN:
            return self.line.cap
        return max(self._foot - min(blot.top for blot in self.blots), 0.6 * self.line.cap)


def pieces_of(line: Line) -> list[Piece]:
    line.blots = [part for blot in line.blots for part in _without_script(blot, line)]
    signs = [shapes.sign_of(blot, *line.reach_of(blot)) for blot in line.blots]
    signs = [None if sign == "π" and _is_in_word(line, index) else sign for index, sign in enumerate(signs)]
    levels = [Level.MAIN if sign else _level(index, line) for index, sign in enumerate(signs)]
    for index in range(1, len(signs) - 1):
        if signs[index] == "·" and levels[index - 1] is levels[index + 1] is Level.RAISED:
            signs[index] = None  # the comma of an exponent
    _spread_scripts(line, levels, signs)
    pieces: list[Piece] = []
    for (level, sign), group in groupby(range(len(levels)), key=lambda index: (levels[index], signs[index])):
        blots = [line.blots[index] for index in group]
        if sign:
            pieces += [Piece(line, [blot], level, sign) for blot in blots]
        elif level is Level.RAISED and len(blots) == 1 and (mark := shapes.raised_mark_of(blots[0])):
            pieces.append(Piece(line, blots, Level.MAIN, mark))
        elif level is not Level.MAIN and pieces and blots[0].left - pieces[-1].right < 0.75 * line.cap:
            pieces.append(Piece(line, blots, level))
        elif pieces and pieces[-1].level is Level.MAIN and not pieces[-1].sign:
            pieces[-1].blots += blots
        else:
            pieces.append(Piece(line, blots, Level.MAIN))
    return [part for piece in pieces for part in _cut_at_gaps(piece)]


def _without_script(blot: Blot, line: Line) -> list[Blot]:
    """A letter and the index that touches it, or an m and its exponent, cut apart."""
    low, high = line.reach_of(blot)
    if high < 0.85 or blot.width < (0.55 if low < -0.08 else 1.15) * line.cap:
        return [blot]
    lows = low + blot.mask[::-1].argmax(axis=0) / line.cap
    highs = high - blot.mask.argmax(axis=0) / line.cap
    if low < -0.08:
        cut = int((lows < -0.07).argmax()) - 1
        is_script = cut > 0.25 * line.cap and highs[cut + 2 :].max(initial=0) < 0.58 and highs[cut:].max() > 0.3
    else:
        cut = int((highs > 0.86).argmax()) - 1
        is_script = (
            cut > 0.75 * line.cap and lows[cut + 3 :].min(initial=1) > 0.3 and blot.width - cut < 0.55 * line.cap
        )
    if not is_script or blot.width - cut < 0.25 * line.cap:
        return [blot]
    halves = blots_of(blot.mask[:, :cut], blot.left, blot.top), blots_of(blot.mask[:, cut:], blot.left + cut, blot.top)
    return [joined(half) for half in halves if half]


def _is_in_word(line: Line, index: int) -> bool:
    """Two r's that touch look like π."""
    blot = line.blots[index]
    others = (other for other in line.blots[max(index - 1, 0) : index + 2] if other.width > 0.5 * other.height)
    return sum(max(other.left - blot.right, blot.left - other.right) < 0.2 * line.cap for other in others) > 1


def _cut_at_gaps(piece: Piece) -> list[Piece]:
    """Tesseract reads far worse across a wide gap than across a space."""
    parts = [[piece.blots[0]]]
    for before, blot in pairwise(piece.blots):
        if blot.left - before.right > 0.8 * piece.line.cap:
            parts.append([])
        parts[-1].append(blot)
    return [Piece(piece.line, blots, piece.level, piece.sign) for blots in parts]


def _level(index: int, line: Line) -> Level:
    blot = line.blots[index]
    low, high = line.reach_of(blot)
    height, width = high - low, blot.width / line.cap
    if low > 0.27 and high > 0.85 and height > 0.36 and (width > 0.2 or height > 0.5):
        return Level.RAISED
    neighbours = line.blots[max(index - 1, 0) : index + 2 : 2]
    digits = sum(
        0.82 * line.cap < other.height > 1.2 * other.width and abs(other.x - blot.x) < 1.1 * line.cap
        for other in neighbours
    )
    is_comma = (
        (high < 0.4 and width < 0.42 and height < 0.7)
        if digits == 2
        else (high < 0.33 and width < 0.27 and height < 0.58)
    )
    return Level.LOWERED if low < -0.04 and high < 0.58 and height > 0.33 and not is_comma else Level.MAIN


def _spread_scripts(line: Line, levels: list[Level], signs: list[str | None]) -> None:
    """The comma and the minus of an exponent, and the tall letters of an index, go with their neighbours."""
    blots, cap = line.blots, line.cap
    for index in [*range(len(blots)), *reversed(range(len(blots)))]:
        blot = blots[index]
        if levels[index] is not Level.MAIN or signs[index]:
            continue
        low, high = line.reach_of(blot)
        before = levels[index - 1] if index and blot.left - blots[index - 1].right < 0.4 * cap else None
        after = levels[index + 1] if index + 1 < len(blots) and blots[index + 1].left - blot.right < 0.4 * cap else None
        if Level.RAISED in (before, after) and low > 0.15 and high > 0.42 and (low > 0.5 or before is after):
            levels[index] = Level.RAISED
        elif (Level.LOWERED in (before, after) and low < -0.07 and high < 0.64 and high - low > 0.55) or (
            before is after is Level.LOWERED and high < 0.5
        ):
            levels[index] = Level.LOWERED
