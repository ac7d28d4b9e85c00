"""A line into cells, at wide gaps, dot leaders and vertical rules."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from auditor.model.page import Run
from auditor.model.place import Box
from auditor.readers.layout.piece import Piece, phrase, stack

WIDE_GAP = 1.0
"""In ems: four spaces of a proportional font, two of a typewriter's."""
NARROW_GAP = 0.42
"""In ems: what parts the numbers of a crowded table."""
FIGURE_GAP = 0.7
"""In ems: what parts two numbers in any line but a justified one."""
LEADER = re.compile(r"(?:[.·]{4,}|…[….]+|_{3,}|-{4,}|[—–─]{3,})>?|={4,}>")
NUMBER = re.compile(r"[-−+(]?\d[\d.,]*[%)]?")
OPERATORS = frozenset("=+-−–×x*/÷·^")
BULLETS = frozenset("•▪■□●○◦♦➢➤►✓✔⎫")
ITEM_NUMBER = re.compile(r"\d{1,2}(?:\.\d{1,2})*[.)]?(?: ?[-–])?|(?:[A-Za-z]|[IVXivx]{1,4})(?:\.\d)?[.)]|[-–]")


def split_leaders(run: Run) -> list[Run]:
    """A run such as "Vazão.......3,52" as its words and its leader, each with its share of the box."""
    if not LEADER.search(run.text):
        return [run]
    cuts = [edge for match in LEADER.finditer(run.text) for edge in match.span()]
    # Stops are about half as wide as letters and digits.
    edges = [0.0]
    for character in run.text:
        edges.append(edges[-1] + (0.5 if character in ".,·:" else 1.0))
    box, scale = run.box, (run.box.right - run.box.left) / edges[-1]
    return [
        replace(
            run,
            text=run.text[start:end],
            box=Box(box.left + edges[start] * scale, box.top, box.left + edges[end] * scale, box.bottom),
        )
        for start, end in pairwise([0, *cuts, len(run.text)])
        if start < end
    ]


def cells_of(line: list[Piece], rules: Sequence[float] = ()) -> list[Piece]:
    """`rules` are where vertical rules cross the line, in order."""
    if len(line) > 1 and line[0].text in BULLETS:
        line = line[1:]
    if len(line) == 1:
        return [] if LEADER.fullmatch(line[0].text) else line
    cells = []
    for stretch in _between_leaders(line):
        widest_space = _widest_space(stretch)
        words = [stretch[0]]
        for before, piece in pairwise(stretch):
            ruled = rules and bisect_left(rules, before.centre) != bisect_left(rules, piece.centre)
            if ruled or _set_apart(before, piece, widest_space):
                cells.append(phrase(words))
                words = []
            words.append(piece)
        cells.append(phrase(words))
    return cells


def with_bullet(first: Piece, cells: list[Piece]) -> list[Piece]:
    """The cells of a line that opens with `first`. A bullet stays before mere words, which it may mark as a title."""
    if first.text not in BULLETS or len(cells) > 1 or cells[0] is first or re.search(r"=|:.|\b\d", cells[0].text):
        return cells
    return [replace(stack([replace(first, text="•"), cells[0]]), baseline=cells[0].baseline, size=cells[0].size)]


def with_item_number_joined(cells: list[Piece]) -> list[Piece]:
    """The tab after "3.1" or "a)" sets no cell apart."""
    if len(cells) < 2 or not ITEM_NUMBER.fullmatch(cells[0].text):
        return cells
    number, title, *rest = cells
    if title.left - number.right > 4 * title.size or not re.match(r"[-– ]*[^\W\d_]", title.text):
        return cells
    return [phrase([number, title]), *rest]


def _between_leaders(line: list[Piece]) -> list[list[Piece]]:
    dots = "".join(["." if piece.text in (".", "..", "...", "…") else " " for piece in line])
    spaced_out = {index for match in re.finditer(r"\.{3,}", dots) for index in range(*match.span())}
    stretches: list[list[Piece]] = [[]]
    for index, piece in enumerate(line):
        if index in spaced_out or LEADER.fullmatch(piece.text):
            stretches.append([])
        else:
            stretches[-1].append(piece)
    return [stretch for stretch in stretches if stretch]


def _widest_space(words: list[Piece]) -> float:
    """The widest gap, in ems, that is still a space in this line."""
    if len(words) < 4:
        return WIDE_GAP
    numbers = sum(1 for piece in words if NUMBER.fullmatch(piece.text))
    if numbers >= 4 and numbers > 0.7 * len(words):
        return NARROW_GAP
    gaps = sorted([(piece.left - before.right) / piece.size for before, piece in pairwise(words)])
    usual = gaps[len(gaps) // 4]
    if usual < 0.6 * WIDE_GAP or usual > 4 * WIDE_GAP:
        return WIDE_GAP
    # Justified prose has wide spaces, but they are all alike and its words are in lower case.
    lower_case = sum(1 for piece in words if piece.text.rstrip(",.;:").isalpha() and piece.text.islower())
    justified = gaps[-1] < 1.35 * usual and lower_case >= 0.4 * len(words)
    return max(WIDE_GAP, 1.35 * usual) if justified else WIDE_GAP


def _set_apart(before: Piece, piece: Piece, widest_space: float) -> bool:
    gap = (piece.left - before.right) / max(before.size, piece.size)
    if gap <= widest_space:
        figures = gap > FIGURE_GAP and NUMBER.fullmatch(before.text) and NUMBER.fullmatch(piece.text)
        return bool(figures) and widest_space == WIDE_GAP
    return gap > 1.6 * WIDE_GAP or not (before.text in OPERATORS or piece.text in OPERATORS)
