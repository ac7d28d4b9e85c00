"""The characters of a page's text layer, as arrays."""

import ctypes
import re
from collections import deque
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import repeat

import numpy as np
import pypdfium2
import pypdfium2.raw as pdfium
from numpy.typing import NDArray

from auditor.readers.pdf import native
from auditor.readers.pdf.clips import Bounds, clip_of
from auditor.readers.pdf.frame import Floats

Flags = NDArray[np.bool_]
Integers = NDArray[np.int64]

BOLD_FONT = re.compile(r"bold|black|heavy|demi|negrit|cmbx", re.IGNORECASE)
SYMBOL_FONT = re.compile(r"(?:\w{6}\+)?(?:Symbol(?:MT|PS)?|StandardSym\w*)(?:[-,].*)?")
NAMELESS_FONT = re.compile(r"(?:\w+\+)?(?:F|TT\w*?)\d+\w*")
SHORTEST_CLIPPED = 4
LINE_END_HYPHEN = 2
"""What PDFium gives for a hyphen that ends a line."""


@dataclass(frozen=True, slots=True)
class Characters:
    """One entry for each character, in PDF coordinates and in the order of drawing."""

    codes: Integers
    origins: Floats
    """x, y."""
    extents: Floats
    """Left, bottom, right, top; as wide as the character's advance."""
    sizes: Floats
    angles: Floats
    """Of the baseline, in quarter turns anticlockwise."""
    groups: Integers
    """Shared by the characters that one instruction draws."""
    bold: Flags
    symbol: Flags
    invisible: Flags
    ink: Callable[[int], Bounds]
    """The tight bounds of one character."""
    clips: Mapping[int, Bounds]
    """By group."""
    objects: Sequence[int] = ()
    """PDFium's text object for each group. Empty where another reader gave the characters."""


def characters_of(text_page: pypdfium2.PdfTextPage) -> Characters:
    """Valid while `text_page` is open."""
    count = max(pdfium.FPDFText_CountChars(text_page), 0)
    page, each = repeat(native.address(text_page.raw)), range(count)
    codes = np.fromiter(map(native.char_code, page, each), np.int64, count)
    codes[codes == LINE_END_HYPHEN] = ord("-")
    objects = np.fromiter(map(native.char_object, page, each), np.uint64, count)
    origins, extents = np.zeros((count, 2)), np.zeros((count, 4), np.float32)
    deque(map(native.char_origin, page, each, _slots(origins), _slots(origins, 1)), 0)
    deque(map(native.char_extent, page, each, _slots(extents)), 0)

    # The spaces and line ends that PDFium infers have no extent.
    drawn = (objects != 0) & ((extents[:, 0] != extents[:, 2]) | (extents[:, 1] != extents[:, 3]))
    kept = np.flatnonzero(drawn & ~_join_surrogates(codes))
    handles, firsts, groups = np.unique(objects[kept], return_index=True, return_inverse=True)
    sizes, angles = _sizes_and_angles(next(page), kept[firsts].tolist())
    bold, symbol, invisible = _styles(handles.tolist())
    phrases = np.flatnonzero(np.bincount(groups) >= SHORTEST_CLIPPED).tolist()
    clips = {group: clip_of(int(handles[group]), *origins[kept[firsts[group]]].tolist()) for group in phrases}
    return Characters(
        codes[kept],
        origins[kept],
        extents[kept][:, [0, 3, 2, 1]].astype(np.float64),
        sizes[groups],
        angles[groups],
        groups,
        bold[groups],
        symbol[groups],
        invisible[groups],
        lambda index: text_page.get_charbox(int(kept[index])),
        {group: clip for group, clip in clips.items() if clip},
        handles.tolist(),
    )


def colours_of(objects: Sequence[int], of_pen: bool = False) -> Floats:
    """Red, green, blue and opacity, from 0 to 255, of the fill or the pen of each page object."""
    colours = np.zeros((len(objects), 4), np.uint32)
    colours[:, 3] = 255
    slots = (_slots(colours, column) for column in range(4))
    deque(map(native.object_pen if of_pen else native.object_fill, objects, *slots), 0)
    return colours.astype(np.float64)


def _join_surrogates(codes: Integers) -> Flags:
    """Maths-italic letters come in two halves. Writes each whole over its first half, and marks the second."""
    seconds = np.zeros(len(codes), np.bool_)
    seconds[1:] = (codes[:-1] >> 10 == 0x36) & (codes[1:] >> 10 == 0x37)
    at = np.flatnonzero(seconds)
    codes[at - 1] = 0x10000 + ((codes[at - 1] & 0x3FF) << 10) + (codes[at] & 0x3FF)
    return seconds


def _slots(table: NDArray[np.number], column: int = 0) -> range:
    """The address of that column in each row, for PDFium to write to."""
    start = table.ctypes.data + column * table.itemsize
    return range(start, start + table.nbytes, table.shape[1] * table.itemsize)


def _sizes_and_angles(page: int, indexes: list[int]) -> tuple[Floats, Floats]:
    matrices = np.zeros((len(indexes), 6), np.float32)
    deque(map(native.char_matrix, repeat(page), indexes, _slots(matrices)), 0)
    nominal = np.fromiter(map(native.char_size, repeat(page), indexes), np.float64, len(indexes))
    a, b, c, d = np.nan_to_num(matrices[:, :4].astype(np.float64), posinf=0, neginf=0).T * nominal
    # The height at right angles to the baseline, which a slant imitating italics does not change.
    sizes = np.abs(a * d - b * c) / np.maximum(np.hypot(a, b), 1e-9)
    return sizes, np.arctan2(b, a) / (np.pi / 2)


def _styles(handles: list[int]) -> tuple[Flags, Flags, Flags]:
    fonts = list(map(native.text_font, handles))
    names = {font: _font_name(font) for font in set(fonts)}
    bold = {font for font, name in names.items() if _is_bold(font, name)}
    symbol = {font for font, name in names.items() if SYMBOL_FONT.fullmatch(name)}
    modes = np.array(list(map(native.text_mode, handles)), np.int64)
    return (
        np.array([font in bold for font in fonts], np.bool_) | (modes == pdfium.FPDF_TEXTRENDERMODE_FILL_STROKE),
        np.array([font in symbol for font in fonts], np.bool_),
        modes == pdfium.FPDF_TEXTRENDERMODE_INVISIBLE,
    )


def _is_bold(font: int | None, name: str) -> bool:
    """Printer drivers call their fonts F1 and F2, so the style is looked up in the font's own `head` table."""
    if not NAMELESS_FONT.fullmatch(name):
        return bool(BOLD_FONT.search(name))
    length = ctypes.c_size_t()
    native.font_program(font, None, 0, ctypes.byref(length))
    buffer = ctypes.create_string_buffer(length.value)
    native.font_program(font, buffer, length, ctypes.byref(length))
    program = memoryview(buffer).cast("B")
    entry = bytes(program[:512]).find(b"head")
    style = int.from_bytes(program[entry + 8 : entry + 12]) + 45
    return entry > 0 and style < len(program) and bool(program[style] & 1)


def _font_name(font: int | None) -> str:
    name = ctypes.create_string_buffer(256)
    native.font_name(font, name, len(name))
    return name.value.decode("latin-1")
