"""Radical signs that are not the character √: those of Equation Editor and MathType, and the large ones of TeX."""

from dataclasses import replace

from auditor.model.page import PageContent, Run
from auditor.model.place import Box
from auditor.readers.pdf.graphics import Graphics

TOUCH = 1.2
MOST_SLANTS = 400
TEX_DEPTHS = {"p": 1.2, "q": 1.8, "r": 2.4, "s": 3.0, "v": 0.6}
"""In ems, by the letter whose code the sign has in the Computer Modern and Latin Modern extension fonts."""
TEX_LOWER_PARTS = {"u": 0.6, "t": 1.8}
"""The stem and the foot that go under "v", the top of a still taller sign."""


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


def with_tex_radicals(page: PageContent) -> PageContent:
    """The page with a √ for each large radical sign of TeX, which the text layer gives as a letter.

    Unlike the letter, the sign is an em wide and hangs from its baseline, where its bar starts.
    """
    wide = [run for run in page.runs if len(run.text) == 1 and 0.95 < (run.box.right - run.box.left) / run.size < 1.3]
    signs = [run for run in wide if run.text in TEX_DEPTHS and any(_starts_at(run, bar) for bar in page.strokes)]
    if not signs:
        return page
    lower = sorted((run for run in page.runs if run.text in TEX_LOWER_PARTS), key=lambda run: run.baseline)
    radicals, used = [], set(map(id, signs))
    for sign in signs:
        bottom = sign.baseline + TEX_DEPTHS[sign.text] * sign.size
        for part in lower if sign.text == "v" else ():
            if abs(part.box.left - sign.box.left) < 0.3 and sign.baseline < part.baseline < bottom + TOUCH:
                bottom = part.baseline + TEX_LOWER_PARTS[part.text] * part.size
                used.add(id(part))
        box = replace(sign.box, top=sign.baseline, bottom=bottom)
        radicals.append(Run("√", box, bottom - 0.15 * (bottom - box.top), sign.size))
    return replace(page, runs=[run for run in page.runs if id(run) not in used] + radicals)


def _starts_at(sign: Run, bar: Box) -> bool:
    start = (bar.left, (bar.top + bar.bottom) / 2)
    return bar.right - bar.left > bar.bottom - bar.top and _touch(start, (sign.box.right, sign.baseline))


def _touch(one: tuple[float, float], other: tuple[float, float]) -> bool:
    return abs(one[0] - other[0]) < TOUCH and abs(one[1] - other[1]) < TOUCH
