"""Pages drawn by hand, in a font whose characters are all half an em wide."""

import random
import re

from auditor.model.page import PageContent, Run
from auditor.model.place import Box
from auditor.readers.layout import rows_of


class Sketch:
    def __init__(self, number=1):
        self.page = PageContent(number, 600, 840, [], [])

    def text(self, x, baseline, text, size=10, bold=False, space=0.3):
        """Gives the x where the text ends."""
        for word in text.split(" "):
            end = x + len(word) * size / 2
            box = Box(x, baseline - 0.78 * size, end, baseline + 0.22 * size)
            self.page.runs.append(Run(word, box, baseline, size, bold))
            x = end + space * size
        return end

    def centred(self, x, baseline, text, size=10):
        self.text(x - width(text, size) / 2, baseline, text, size)

    def glyph(self, text, left, top, right, bottom):
        """A stretched sign, whose size is its height."""
        self.page.runs.append(Run(text, Box(left, top, right, bottom), bottom, bottom - top))

    def across(self, left, right, y):
        self.page.strokes.append(Box(left, y - 0.25, right, y + 0.25))

    def down(self, x, top, bottom):
        self.page.strokes.append(Box(x - 0.25, top, x + 0.25, bottom))

    def fraction(self, x, baseline, numerator, denominator, size=10):
        end = x + max(width(numerator, size), width(denominator, size)) + 0.2 * size
        self.across(x, end, baseline - 0.28 * size)
        self.centred((x + end) / 2, baseline - 0.6 * size, numerator, size)
        self.centred((x + end) / 2, baseline + 0.7 * size, denominator, size)
        return end

    def cell(self, left, top, right, bottom, *lines):
        for y in (top, bottom):
            self.across(left, right, y)
        for x in (left, right):
            self.down(x, top, bottom)
        for index, line in enumerate(lines):
            self.centred((left + right) / 2, (top + bottom) / 2 + 2.8 + 12 * (index - (len(lines) - 1) / 2), line)

    def table(self, top, rows, edges=(50, 200, 300, 400)):
        for index, row in enumerate(rows):
            for left, right, text in zip(edges, edges[1:], row, strict=False):
                self.cell(left, top + 16 * index, right, top + 16 * index + 16, *filter(None, [text]))

    def scanned(self, seed):
        """As OCR gives it: every edge, baseline and size a little off."""
        noise = random.Random(seed)

        def shaken(box):
            return Box(*(edge + noise.uniform(-0.5, 0.5) for edge in (box.left, box.top, box.right, box.bottom)))

        for run in self.page.runs:
            run.box, run.size = shaken(run.box), run.size * noise.uniform(0.96, 1.04)
            run.baseline += noise.uniform(-0.5, 0.5)
        self.page.strokes = [shaken(box) for box in self.page.strokes]
        self.page.ocr = True
        return self


def width(text, size=10):
    return (len(text) / 2 - 0.2 * text.count(" ")) * size


def rows(*sketches):
    return rows_of([sketch.page for sketch in sketches])


def lines(*sketches):
    return [" | ".join(cell.text for cell in row.cells) for row in rows(*sketches)]


def columns(row):
    return [(cell.column, cell.span) for cell in row.cells]


def box_of(cell, text):
    start = re.search(re.escape(text), cell.text).start()
    return next(word.box for word in cell.words if word.start <= start < word.end)
