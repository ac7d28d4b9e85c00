"""Radical signs that are drawn with lines, as Equation Editor and MathType draw them."""

from auditor.model.page import Run
from auditor.model.place import Box
from auditor.readers.pdf.graphics import Graphics

TOUCH = 1.2
MOST_SLANTS = 400


def drawn_radicals(graphics: Graphics) -> list[Run]:
    """A √ for each steep line that rises to the left end of a bar, from a shorter one that falls to its foot."""
    if len(graphics.slants) > MOST_SLANTS:
        return []
    slants = [(min(ends), max(ends)) for ends in graphics.slants]
    radicals: list[Run] = []
    for (foot_x, foot_y), (top_x, top_y) in slants:
        height = foot_y - top_y
        if not (4 < height < 90 and height > 1.5 * (top_x - foot_x)):
            continue
        hooks = [x for (x, y), end in slants if top_y < y < end[1] and _touch(end, (foot_x, foot_y))]
        barred = hooks and any(
            _touch((bar.left, (bar.top + bar.bottom) / 2), (top_x, top_y)) for bar in graphics.strokes
        )
        if barred and not any(_touch((run.box.right, run.box.top), (top_x, top_y)) for run in radicals):
            radicals.append(
                Run("√", Box(min(hooks) - 1, top_y, top_x, foot_y), foot_y - 0.15 * height, min(height, 12))
            )
    return radicals


def _touch(one: tuple[float, float], other: tuple[float, float]) -> bool:
    return abs(one[0] - other[0]) < TOUCH and abs(one[1] - other[1]) < TOUCH
