"""One picture into runs and strokes, and a measure of how far they can be trusted."""

import math
import re
from dataclasses import dataclass
from statistics import median

import numpy as np
from PIL import Image

from auditor.model.page import Run
from auditor.model.place import Box
from auditor.readers.scan.lines import Line, find_lines
from auditor.readers.scan.pieces import Level
from auditor.readers.scan.pose import Pose
from auditor.readers.scan.raster import INK_BELOW, Blot, Grey, whitened, with_dark_bands_inverted
from auditor.readers.scan.recognition import SURE, Engine
from auditor.readers.scan.retouch import retouched
from auditor.readers.scan.strokes import Sorted, reach_of_foreign, sort_ink
from auditor.readers.scan.survey import survey
from auditor.readers.scan.transcript import Transcript
from auditor.readers.scan.words import Token, read_lines

CAP = 28
"""Pages are scaled until their capitals are this many pixels tall."""
MOST_PIXELS = 40_000_000
MOST_BLOTS = 30_000
"""Several times the characters of the densest table: the rest is a photograph, a drawing or noise."""
SIZES = (24, 34)
CAP_IN_EMS = 0.7
PLAINLY_UPRIGHT = 0.6
USUAL_CAP = 7.5
BLANK = 0.003
"""The most ink, as a share of the page, that dust and punch holes leave."""


@dataclass(frozen=True, slots=True)
class Upright:
    """A page whitened, straightened and scaled."""

    grey: Grey
    cap: float
    """In pixels."""
    points: float
    """The size of a pixel."""
    struck: list[Blot]
    """The struck-out words, which are no longer in the picture."""
    has_watermark: bool


def transcribe(image: Image.Image, dpi: float, engine: Engine) -> Transcript:
    clean = _cleaned(image, dpi)
    found = survey(clean, dpi)
    if found is None:
        return Transcript(Pose(), 0.0, float(np.mean(clean < INK_BELOW) < BLANK), [], [])
    cap = found.cap * 72 / dpi
    best = _read(_upright(clean, dpi, found.pose, cap), found.pose, engine)
    if best.quality >= PLAINLY_UPRIGHT:
        return best
    # With few words on the page, even the direction of its lines is a guess.
    turns = (180,) if len(best.runs) > 100 else (180, 90, 270)
    for pose in (Pose((found.pose.turn + turn) % 360, found.pose.skew) for turn in turns):
        page = _upright(clean, dpi, pose, cap)
        if _glance(page, engine) > best.quality + 0.15:
            best = max(best, _read(page, pose, engine), key=lambda transcript: transcript.quality)
    return best


def upright(image: Image.Image, dpi: float, pose: Pose, cap: float) -> Upright:
    """`cap` is the height of the capitals in points, or 0 where it is not known."""
    clean = _cleaned(image, dpi)
    if not cap:
        found = survey(clean, dpi)
        cap = found.cap * 72 / dpi if found else USUAL_CAP
    return _upright(clean, dpi, pose, cap)


def _cleaned(image: Image.Image, dpi: float) -> Grey:
    reach = dpi / 22
    return whitened(with_dark_bands_inverted(np.asarray(image), reach), reach)


def _upright(clean: Grey, dpi: float, pose: Pose, cap: float) -> Upright:
    scale = min(CAP * 72 / (cap * dpi), math.sqrt(MOST_PIXELS / clean.size))
    points = 72 / (dpi * scale)
    grey, struck, has_watermark = retouched(np.asarray(pose.straighten(Image.fromarray(clean), scale)), cap / points)
    return Upright(grey, cap / points, points, struck, has_watermark)


def _glance(page: Upright, engine: Engine) -> float:
    """How well a few of the longest lines read."""
    ink = sort_ink(page.grey, page.cap)
    lines = sorted(_lines(ink, page.cap), key=lambda line: -len(line.blots))[:8]
    characters = [blot for line in lines for blot in line.blots]
    return _quality(characters, read_lines(lines, ink.grey, engine, SIZES[:1]), page.cap) if lines else 0.0


def _lines(ink: Sorted, cap: float) -> list[Line]:
    return find_lines(ink, cap) if len(ink.characters) < MOST_BLOTS else []


def _read(page: Upright, pose: Pose, engine: Engine) -> Transcript:
    ink, points = sort_ink(page.grey, page.cap), page.points
    lines = [tokens for tokens in read_lines(_lines(ink, page.cap), ink.grey, engine, SIZES) if not _is_litter(tokens)]
    weights = [_weight(tokens) for tokens in lines]
    usual = median(weights or [0])
    runs = [
        run
        for tokens, weight in zip(lines, weights, strict=True)
        for run in _runs(tokens, points, bold=weight > 1.25 * usual)
    ]
    runs += [Run("√", _box(root, points), root.bottom * points, page.cap * points / CAP_IN_EMS) for root in ink.roots]
    strokes = [_stroke(rule, points) for rule in [*ink.rules, *ink.bars]]
    quality = _quality(ink.characters, lines, page.cap)
    return Transcript(
        pose,
        page.cap * points,
        quality,
        runs,
        strokes,
        _has_covered_figures(ink, lines, page.cap),
        [_box(blot, points) for blot in page.struck],
        page.has_watermark,
        [_box(blot, points) for blot in ink.scrawls],
    )


def _has_covered_figures(ink: Sorted, lines: list[list[Token]], cap: float) -> bool:
    if not ink.scrawls:
        return False
    near = reach_of_foreign(ink.scrawls, ink.grey, cap)
    figures = (token for tokens in lines for token in tokens if re.search(r"\d[,.]\d|^=$", token.text))
    return any(near[blot.window].any() for token in figures for blot in token.blots)


def _quality(characters: list[Blot], lines: list[list[Token]], cap: float) -> float:
    """The share of the page's characters that stand in words read with confidence."""
    letters = {blot for blot in characters if blot.height > 0.45 * cap}
    sure = (blot for tokens in lines for token in tokens if token.confidence >= SURE for blot in token.blots)
    return min(sum(blot.height > 0.45 * cap for blot in sure) / len(letters), 1.0) if letters else 1.0


def _is_litter(tokens: list[Token]) -> bool:
    """Shreds of a logo or a signature."""
    return all(token.confidence < 0.5 and not any(map(str.isalnum, token.text)) for token in tokens)


def _weight(tokens: list[Token]) -> float:
    """The thickness of the pen, in cap heights."""
    masks = [blot.mask for token in tokens for blot in token.blots]
    strokes = sum(np.count_nonzero(mask[:, 1:] > mask[:, :-1]) + np.count_nonzero(mask[:, 0]) for mask in masks)
    return float(sum(map(np.count_nonzero, masks)) / strokes / tokens[0].piece.line.cap)


def _runs(tokens: list[Token], points: float, bold: bool) -> list[Run]:
    """Boxes are set as a typesetter's would be: words with no space between them abut, and scripts clear the line."""
    line = tokens[0].piece.line
    baseline, size = line.baseline_at((tokens[0].left + tokens[-1].right) / 2), line.cap / CAP_IN_EMS
    runs = []
    edge = None
    for token in tokens:
        level, left = token.piece.level, float(token.left)
        if edge is not None and (level is not Level.MAIN or not token.spaced):
            left = min(edge, left)
        elif edge is not None:
            left = min(max(left, edge + 0.2 * size), token.right - 1)
        foot = baseline + {Level.MAIN: 0, Level.RAISED: -0.36, Level.LOWERED: 0.18}[level] * size
        top, bottom = min(blot.top for blot in token.blots), max(blot.bottom for blot in token.blots)
        box = Box(left * points, top * points, token.right * points, bottom * points)
        runs.append(Run(token.text, box, foot * points, size * points * (1 if level is Level.MAIN else 0.62), bold))
        edge = token.right
    return runs


def _box(blot: Blot, points: float) -> Box:
    return Box(blot.left * points, blot.top * points, blot.right * points, blot.bottom * points)


def _stroke(rule: Blot, points: float) -> Box:
    box, x, y = _box(rule, points), rule.x * points, rule.y * points
    if rule.width > rule.height:
        return Box(box.left, y - 0.25, box.right, y + 0.25)
    return Box(x - 0.25, box.top, x + 0.25, box.bottom)
