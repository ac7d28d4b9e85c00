"""Text files that keep a page's columns side by side, as `pdftotext -layout` writes them."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import ceil

from auditor.readers.columns import Phrase, regions_of

_PHRASE = re.compile(r"\S+(?: \S+)*")
_GUTTER = re.compile(r"\S {2,}\S")
_FEWEST_GUTTERS = 3
_EM, _PITCH = 2, 2.4
"""The size of the letters and the distance between lines, in widths of a character."""


def in_reading_order(lines: Sequence[str]) -> list[tuple[int, str]]:
    """Each line, or each column's part of it, with the line's number from 1."""
    starts = [0, *(index for index, line in enumerate(lines) if index and line.startswith("\f")), len(lines)]
    ordered: list[tuple[int, str]] = []
    gutters: list[float] = []
    for start, stop in pairwise(starts):
        page = lines[start:stop]
        spaced = sum(1 for line in page if _GUTTER.search(line)) >= _FEWEST_GUTTERS
        regions = regions_of(list(_phrases(page)), 0, gutters) if spaced else []
        gutters = [region.left for region in regions if region.left > 0]
        if not gutters:
            ordered += enumerate(page, start + 1)
            continue
        for region in regions:
            first = ceil(max(region.top / _PITCH, 0))
            last = ceil(min(region.bottom / _PITCH, len(page)))
            for index, line in enumerate(page[first:last], first):
                left, right = ceil(max(region.left, 0)), ceil(min(region.right, len(line)))
                ordered.append((start + index + 1, line.lstrip("\f")[left:right].rstrip()))
    return ordered


def _phrases(page: Sequence[str]) -> Iterator[Phrase]:
    width = max(map(len, page))
    for index, line in enumerate(page):
        y = index * _PITCH
        if "\t" in line or "|" in line:
            # Such a line is a table's, and the places of its cells are not known.
            yield Phrase(line, 0, width, y - 1, y + 1, y, _EM)
        else:
            for match in _PHRASE.finditer(line.lstrip("\f")):
                yield Phrase(match[0], *match.span(), y - 1, y + 1, y, _EM)
