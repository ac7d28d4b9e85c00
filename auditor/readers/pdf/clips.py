"""The rectangles that text is clipped to. A spreadsheet draws the whole of a long label and hides what overflows."""

import ctypes

from auditor.readers.pdf import native

Bounds = tuple[float, float, float, float]
"""Left, bottom, right and top, in PDF coordinates."""

CORNERS = 5
"""A rectangle's path comes back to where it began."""


def clip_of(handle: int, x: float, y: float) -> Bounds | None:
    """The innermost rectangle that clips a text object, whose first character is at `x`, `y` on the page."""
    clip = native.object_clip(handle)
    last = native.clip_size(clip) - 1
    if last < 0 or not CORNERS - 1 <= native.clip_path_size(clip, last) <= CORNERS:
        return None
    values = (ctypes.c_float * 8)()
    slots = range(ctypes.addressof(values), ctypes.addressof(values) + ctypes.sizeof(values), 4)
    native.object_bounds(handle, *slots[:4])
    left, bottom, right, top = values[:4]
    # Within a form, both the bounds and the clip are in the form's own coordinates.
    if not (left - 4 < x < right + 4 and bottom - 4 < y < top + 4):
        return None
    for corner in range(4):
        native.segment_point(native.clip_segment(clip, last, corner), *slots[2 * corner : 2 * corner + 2])
    xs, ys = values[0::2], values[1::2]
    return min(xs), min(ys), max(xs), max(ys)
