"""Characters into runs, upright and decoded."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from auditor.model.page import Run
from auditor.model.place import Box
from auditor.readers.boxes import meet
from auditor.readers.glyphs import decode, from_symbol_font
from auditor.readers.pdf.characters import Characters, Flags, Integers
from auditor.readers.pdf.frame import Floats, Frame

ASCENT, DESCENT = 0.78, 0.22
"""In ems. Fonts' own figures vary too much to lay out by: those of maths fonts span several lines."""
WORD_GAP = 0.11
MARGIN = 0.08
TILT = 0.06
"""In quarter turns, about five degrees. Text tilted more than this is a watermark or a label on a drawing."""
UNKNOWN = "\ufffd"
UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\uf8ff\ufffe\uffff]")
SPACES = [0x09, 0x0A, 0x0D, 0x20, 0xA0, *range(0x2000, 0x200B), 0x202F, 0x205F, 0x3000, 0xF020]
STRETCHING = frozenset("√()[]{}|⎛⎜⎝⎞⎟⎠⎡⎢⎣⎤⎥⎦")
RADICALS = [0x221A, 0xF0D6, *range(0x0DA5, 0x0DAA)]
SIGNS = [*map(ord, "=+-−×*/÷·()[]{}|<>"), *range(0x239B, 0x23A7), *range(0x0D45, 0x0D72), *range(0x123A, 0x124A)]

_SPACE, _RADICAL, _SIGN = 1, 2, 3
_KINDS = np.zeros(0x10000, np.int8)
_KINDS[0xF000:0xF100] = _SIGN
_KINDS[SIGNS], _KINDS[SPACES], _KINDS[RADICALS] = _SIGN, _SPACE, _RADICAL


def turned_upright(frame: Frame, characters: Characters) -> Frame:
    """Turned the way most of the text is written, not counting the stamps that run along the margins."""
    x, y = characters.origins.T
    margin = MARGIN * min(frame.width, frame.height)
    inner = (
        (x > frame.left + margin) & (x < frame.right - margin) & (y > frame.bottom + margin) & (y < frame.top - margin)
    )
    counts = [int((facing(characters, turns) & inner).sum()) for turns in range(4)]
    return frame if counts[frame.turns] == max(counts) else replace(frame, turns=counts.index(max(counts)))


def upright_runs(characters: Characters, frame: Frame, chosen: Flags) -> list[Run]:
    upright = chosen & facing(characters, frame.turns)
    indexes = np.flatnonzero(upright & _on_page(characters, frame)) if upright.any() else ()
    return without_overprints(_runs(characters, np.asarray(indexes), frame)) if len(indexes) else []


def turned_runs(characters: Characters, frame: Frame, chosen: Flags) -> list[Run]:
    """A run for each line written up or down the page."""
    lines = []
    for quarter in (1, 3):
        own = replace(frame, turns=(frame.turns + quarter) % 4)
        for line in _phrases(upright_runs(characters, own, chosen)):
            left, top, right, bottom = line.box.left, line.box.top, line.box.right, line.box.bottom
            if quarter == 1:
                box = Box(top, frame.height - right, bottom, frame.height - left)
            else:
                box = Box(frame.width - bottom, left, frame.width - top, right)
            lines.append(Run(line.text, box, line.baseline, line.size, line.bold, turned=True))
    return lines


def facing(characters: Characters, turns: int) -> Flags:
    return np.abs((characters.angles - turns + 2) % 4 - 2) < TILT


def _on_page(characters: Characters, frame: Frame) -> Flags:
    x, y = characters.origins.T
    inside: Flags = (x > frame.left - 1) & (x < frame.right + 1) & (y > frame.bottom - 1) & (y < frame.top + 1)
    return inside & (characters.sizes > 0.5) & np.isfinite(characters.extents).all(axis=1)


def _runs(characters: Characters, indexes: Integers, frame: Frame) -> list[Run]:
    indexes, doubled = _without_doubles(characters, indexes)
    codes, sizes = np.minimum(characters.codes[indexes], 0x10FFFF), characters.sizes[indexes]
    lefts, baselines = frame.point(characters.origins[indexes, 0], characters.origins[indexes, 1])
    extents = characters.extents[indexes]
    rights = np.maximum(frame.point(extents[:, 0], extents[:, 1])[0], frame.point(extents[:, 2], extents[:, 3])[0])
    kinds = _KINDS[np.minimum(codes, 0xFFFF)]
    # The tail of an italic f overhangs the space that follows it.
    overhung = (kinds[1:] == _SPACE) & (lefts[1:] > lefts[:-1]) & (lefts[1:] < rights[:-1])
    rights[:-1][overhung] = lefts[1:][overhung]

    breaks = _breaks(lefts, rights, baselines, sizes) | _parted(kinds, characters.groups[indexes])
    breaks |= characters.symbol[indexes][1:] != characters.symbol[indexes][:-1]
    printed = kinds != _SPACE
    starts = np.flatnonzero(np.append(True, breaks) & printed)
    ends = np.flatnonzero(np.append(breaks, True) & printed)

    text = codes.astype("<u4").tobytes().decode("utf-32-le", "surrogatepass")
    words = [text[start : end + 1] for start, end in zip(starts.tolist(), ends.tolist(), strict=True)]
    size, baseline, firsts = sizes[starts], baselines[starts], indexes[starts]
    left, right = lefts[starts], np.maximum(rights[ends], lefts[starts])
    runs = map(
        Run,
        map(_decoded, words, characters.symbol[firsts].tolist()),
        map(Box, *map(_shared, (left, baseline - ASCENT * size, right, baseline + DESCENT * size))),
        baseline.tolist(),
        size.tolist(),
        (characters.bold[firsts] | doubled[starts]).tolist(),
    )
    return list(_as_seen(zip(runs, firsts.tolist(), strict=True), characters, frame))


def _as_seen(runs: Iterable[tuple[Run, int]], characters: Characters, frame: Frame) -> Iterator[Run]:
    """Each run comes with the index of its first character."""
    clips = {group: frame.box(*clip) for group, clip in characters.clips.items()}
    for run, first in runs:
        # Brackets and radicals stretch, so their size says nothing of their height.
        if run.text in STRETCHING and (ink := frame.box(*characters.ink(first))).bottom > ink.top:
            run.box = Box(run.box.left, ink.top, run.box.right, ink.bottom)
        clip = clips.get(int(characters.groups[first])) if clips else None
        if clip and (run.box.left < clip.left or run.box.right > clip.right):
            # A word that shows in part is kept whole: half a number would be another number.
            run.box = replace(run.box, left=max(run.box.left, clip.left), right=min(run.box.right, clip.right))
        if run.text and (clip is None or (run.box.left < run.box.right and meet(clip, run.box))):
            yield run


def _shared(values: Floats) -> list[float]:
    """The values to a tenth of a point, equal ones as one object: boxes are most of a long document's memory."""
    distinct, positions = np.unique(values.round(1), return_inverse=True)
    return list(map(distinct.tolist().__getitem__, positions.tolist()))


def _without_doubles(characters: Characters, indexes: Integers) -> tuple[Integers, Flags]:
    """Drops each character struck again beside itself to look bold, and marks the first strike."""
    shift = np.abs(np.diff(characters.origins[indexes], axis=0)).max(axis=1)
    again = (np.diff(characters.codes[indexes]) == 0) & (shift < 0.1 * characters.sizes[indexes][1:])
    struck = again & ((shift > 0) | (np.diff(characters.groups[indexes]) != 0))
    # One glyph may stand for two letters: rightly in an "ff" ligature, and wrongly in Word's maths italics.
    kept = ~np.append(False, struck | (again & (characters.codes[indexes][1:] > 0xFFFF)))
    return indexes[kept], np.append(struck, False)[kept]


def _breaks(lefts: Floats, rights: Floats, baselines: Floats, sizes: Floats) -> Flags:
    size = sizes[1:]
    apart: Flags = (lefts[1:] - rights[:-1] > WORD_GAP * size) | (lefts[1:] < lefts[:-1] - 0.05 * size)
    return apart | (np.abs(np.diff(baselines)) > 0.08 * size) | (np.abs(np.diff(sizes)) > 0.06 * size)


def _parted(kinds: NDArray[np.int8], groups: Integers) -> Flags:
    """Spaces and radicals stand alone, and so do the signs that an equation editor sets one by one."""
    alone, sign = (kinds == _SPACE) | (kinds == _RADICAL), kinds == _SIGN
    parted: Flags = alone[1:] | alone[:-1] | ((sign[1:] | sign[:-1]) & (groups[1:] != groups[:-1]))
    return parted


def _decoded(text: str, symbol_font: bool) -> str:
    if symbol_font:
        # Beyond ASCII the PDF has given the character's meaning, and not its place in the font.
        text = "".join(from_symbol_font(character) if character.isascii() else character for character in text)
    elif text.isascii() and text.isprintable():
        return text
    return UNPRINTABLE.sub(UNKNOWN, decode(text)).strip()


def without_overprints(runs: list[Run]) -> list[Run]:
    """Drops each word printed again over itself, and marks the first printing as bold."""
    kept: list[Run] = []
    seen: dict[tuple[str, int], list[Run]] = {}
    for run in runs:
        near, band = 0.12 * run.size, int(run.baseline / 4)
        alike = seen.setdefault((run.text, band), [])
        for first in alike[-40:]:
            if abs(first.box.left - run.box.left) < near and abs(first.baseline - run.baseline) < near:
                first.bold = True
                break
        else:
            kept.append(run)
            alike.append(run)
            if (other := int((run.baseline + (near if run.baseline % 4 > 2 else -near)) / 4)) != band:
                seen.setdefault((run.text, other), []).append(run)
    return kept


def _phrases(runs: list[Run]) -> list[Run]:
    phrases: list[Run] = []
    for run in runs:
        last = phrases[-1] if phrases else run
        gap = (run.box.left - last.box.right) / last.size
        if phrases and abs(run.baseline - last.baseline) < 0.5 * last.size and -0.3 < gap < 1:
            last.text += f" {run.text}" if gap > WORD_GAP else run.text
            last.box |= run.box
        else:
            phrases.append(run)
    return phrases
