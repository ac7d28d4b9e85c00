"""Grey pictures, and the blots of ink in them. Lengths are in pixels; `cap` is the height of a capital or a digit."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageFilter
from scipy import ndimage

Grey = NDArray[np.uint8]
Mask = NDArray[np.bool_]
Edges = NDArray[np.int64]
PAPER = 255
INK_BELOW = 160
"""On a whitened picture, what is darker than this is ink."""


@dataclass(slots=True, eq=False)
class Blot:
    """Connected ink, or a few pieces of it that make one character. `right` and `bottom` lie just outside."""

    left: int
    top: int
    right: int
    bottom: int
    mask: Mask
    width: int = field(init=False)
    height: int = field(init=False)
    x: float = field(init=False)
    y: float = field(init=False)

    def __post_init__(self) -> None:
        self.width, self.height = self.right - self.left, self.bottom - self.top
        self.x, self.y = (self.left + self.right) / 2, (self.top + self.bottom) / 2

    @property
    def window(self) -> tuple[slice, slice]:
        return slice(self.top, self.bottom), slice(self.left, self.right)

    @property
    def fill(self) -> float:
        return int(np.count_nonzero(self.mask)) / self.mask.size


def blots_of(ink: Mask, left: int = 0, top: int = 0, least: float = 0) -> list[Blot]:
    """`least` is the area of the smallest box that is kept."""
    ys, xs = _worth_labelling(ink, 1), _worth_labelling(ink, 0)
    if not ys.size:
        return []
    labels, _ = ndimage.label(ink[ys][:, xs], np.ones((3, 3)))
    tops, lefts = (ys + top).tolist(), (xs + left).tolist()
    return [
        Blot(lefts[x.start], tops[y.start], lefts[x.stop - 1] + 1, tops[y.stop - 1] + 1, labels[y, x] == label)
        for label, (y, x) in enumerate(ndimage.find_objects(labels), 1)
        if (x.stop - x.start) * (y.stop - y.start) >= least
    ]


def _worth_labelling(ink: Mask, axis: int) -> NDArray[np.intp]:
    """Most rows or columns of a page are blank, and one of them keeps blots apart as well as many."""
    inked = np.asarray(ink.any(axis=axis))
    return np.flatnonzero(inked | np.concatenate([[False], inked[:-1]]))


def joined(blots: Iterable[Blot]) -> Blot:
    parts = list(blots)
    left, top = min(part.left for part in parts), min(part.top for part in parts)
    right, bottom = max(part.right for part in parts), max(part.bottom for part in parts)
    mask = np.zeros((bottom - top, right - left), bool)
    for part in parts:
        mask[part.top - top : part.bottom - top, part.left - left : part.right - left] |= part.mask
    return Blot(left, top, right, bottom, mask)


def edges_of(blots: Iterable[Blot]) -> Edges:
    """Four rows: the lefts, the tops, the rights and the bottoms."""
    return np.array([(blot.left, blot.top, blot.right, blot.bottom) for blot in blots], np.int64).reshape(-1, 4).T


def grown(picture: NDArray[Any], across: float, down: float) -> NDArray[Any]:
    """The maximum within that reach of each pixel."""
    if picture.dtype == bool:
        return _dilated(picture, int(across), int(down), of_paper=False)
    return _spread(_spread(picture, int(across), np.maximum).T, int(down), np.maximum).T


def shrunk(picture: NDArray[Any], across: float, down: float) -> NDArray[Any]:
    """The minimum within that reach of each pixel."""
    if picture.dtype == bool:
        return _dilated(picture, int(across), int(down), of_paper=True)
    return _spread(_spread(picture, int(across), np.minimum).T, int(down), np.minimum).T


def _dilated(mask: Mask, across: int, down: int, of_paper: bool) -> Mask:
    """On 64 pixels to the word, since finding the rules takes some hundred passes over the page."""
    if mask.strides[0] < mask.strides[1]:
        return _dilated(mask.T, down, across, of_paper).T
    words: NDArray[Any] = _packed(mask)
    if of_paper:
        words = ~words & _packed(np.ones((1, mask.shape[1]), bool))
    done = 0
    while done < across:
        step = min(done + 1, across - done, 63)
        wider = words | words << step | words >> step
        wider[:, 1:] |= words[:, :-1] >> 64 - step
        wider[:, :-1] |= words[:, 1:] << 64 - step
        words, done = wider, done + step
    words = _spread(words.T, down, np.bitwise_or).T
    octets = np.ascontiguousarray(~words if of_paper else words, "<u8").view(np.uint8)
    return np.unpackbits(octets, axis=1, count=mask.shape[1], bitorder="little").view(bool)


def _packed(mask: Mask) -> NDArray[np.uint64]:
    octets = np.packbits(mask, axis=1, bitorder="little")
    return np.ascontiguousarray(np.pad(octets, [(0, 0), (0, -octets.shape[1] % 8)])).view("<u8")


def _spread(picture: NDArray[Any], reach: int, pick: Callable[..., Any]) -> NDArray[Any]:
    """Doubling the reach at each step makes this many times faster than the general filters of scipy."""
    done = 0
    while done < reach:
        step = min(done + 1, reach - done)
        wider = picture.copy(order="K")
        pick(wider[:, step:], picture[:, :-step], out=wider[:, step:])
        pick(wider[:, :-step], picture[:, step:], out=wider[:, :-step])
        picture, done = wider, done + step
    return picture


def whitened(grey: Grey, reach: float) -> Grey:
    """Black ink on white, whatever the shadows, the tint of the paper and the shading of cells.

    Anything dark that is wider than twice `reach` is taken for background.
    """
    grey = _denoised(grey)
    background = shrunk(grown(grey, reach, reach), reach, reach)
    paper = np.percentile(background[::8, ::8], 75)
    shade, behind = np.arange(256), np.arange(256)[:, None]
    ratios = np.where(behind > 0.3 * paper, np.minimum(shade / np.maximum(behind, 1), 1), 1)
    pairs = background.astype(np.uint16) << 8 | grey
    sample = ratios.ravel()[pairs[::3, ::3]]
    middle, upper = np.percentile(sample, [50, 84])
    white = float(middle - max(0.03, 1.5 * (upper - middle)))
    marked = sample[sample < 0.75 * white]
    black = min(float(np.percentile(marked, 10)), 0.6 * white) if marked.size else 0.0
    levels: Grey = (np.clip((ratios - black) / max(white - black, 0.1), 0, 1) * PAPER).astype(np.uint8)
    return np.asarray(levels.ravel()[pairs], np.uint8)


def _denoised(grey: Grey) -> Grey:
    """Grain is smoothed away only where there is much of it, since smoothing also blunts small print."""
    grain = float(np.median(abs(np.diff(grey[::7].astype(np.int16), axis=1, prepend=0))))
    return np.asarray(Image.fromarray(grey).filter(ImageFilter.GaussianBlur(grain / 14))) if grain > 7 else grey


def with_dark_bands_inverted(grey: Grey, reach: float) -> Grey:
    """White titles on dark bands, as spreadsheets have them, turned into dark titles on white."""
    step = max(int(reach / 3), 1)
    small = grey[::step, ::step]
    paper = int(np.percentile(small, 75))
    dark = small < 0.55 * paper
    solid = shrunk(dark, 5, 2)
    if not solid.any():
        return grey
    grey = grey.copy()
    for band in blots_of(ndimage.binary_propagation(solid, mask=grown(shrunk(dark, 1, 1), 1, 1))):
        inside = ndimage.binary_fill_holes(shrunk(grown(np.pad(band.mask, 4), 3, 3), 3, 3))[4:-4, 4:-4]
        if band.width < 20 or np.count_nonzero(inside) > 0.5 * small.size:
            continue
        top, left = max(band.top - 1, 0), max(band.left - 1, 0)
        part = grey[top * step : (band.bottom + 1) * step, left * step : (band.right + 1) * step]
        inside = np.pad(inside, [(band.top - top, 1), (band.left - left, 1)])
        where = inside.repeat(step, 0).repeat(step, 1)[: part.shape[0], : part.shape[1]]
        core = shrunk(np.pad(where, 1), step, step)[1:-1, 1:-1]
        ground = float(np.median(part[where]))
        inverse = paper * (1 - np.clip((part - ground) / max(paper - ground, 1), 0, 1))
        np.copyto(part, np.where(core, inverse, paper).astype(np.uint8), where=grown(where, step, step))
    return grey
