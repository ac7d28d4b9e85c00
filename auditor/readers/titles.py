"""Titles that are too long for one line of a page or of a text file."""

import re
from collections.abc import Iterable
from dataclasses import replace

from auditor.model.document import Row, Word
from auditor.notation.units import read_unit

_SHORTEST, _LONGEST = 40, 120
"""In characters: of a line that had to be broken, and of a whole title."""
_NUMBERED = re.compile(r"(?:\d{1,2}(?:\.\d{1,2})*|[A-Za-z](?=[.)]))[-–.) ]+[A-ZÀ-Ý]")
_FULL = 55
_SUBSECTION = re.compile(r"\d{1,2}(?:\.\d{1,2})+[-–.) ]+[A-ZÀ-Ý]")
_STATES = re.compile(r"=|\d,\d|: ?\d")
_LEFT_OPEN = re.compile(r" (?:d[aeo]s?|n[ao]s?|em|por|pel[ao]s?|para|com|e|[-–])$|\([^()]*$", re.IGNORECASE)


def with_titles_whole(rows: Iterable[Row]) -> tuple[Row, ...]:
    """The rows, with the second line of each title joined to the first."""
    whole: list[Row] = []
    every = tuple(rows)
    for row, following in zip(every, (*every[1:], None), strict=False):
        is_last = following is None or following.after_gap
        if whole and len(row.cells) == 1 and not row.after_gap and _goes_on(whole[-1], row, is_last):
            whole[-1] = _joined(whole[-1], row)
        else:
            whole.append(row)
    return tuple(whole)


def _goes_on(first: Row, second: Row, is_last: bool) -> bool:
    """`is_last` says that a gap follows the second row."""
    head, tail = first.cells[0].text, second.cells[0].text
    if len(first.cells) > 1 or not _SHORTEST <= len(head) < _LONGEST - len(tail) or len(tail) > len(head):
        return False
    alike = first.emphasised == second.emphasised and first.grid is second.grid is None
    if not alike or first.heading or second.heading or first.cells[0].place.page != second.cells[0].place.page:
        return False
    if head[-1] in ".:;" or tail[-1] in ".;" or _STATES.search(f"{head} {tail}") or _NUMBERED.match(tail):
        return False
    if first.after_gap and is_last and len(head) >= _FULL and _SUBSECTION.match(head) and ":" not in tail:
        return True  # the two lines stand apart together
    is_marked = _NUMBERED.match(head) or first.emphasised or head.isupper()
    parts_a_measure = head[-1].isdigit() and tail.isalpha() and read_unit(tail.lower()) is not None
    return bool(is_marked and _LEFT_OPEN.search(head)) or (
        parts_a_measure and (first.after_gap or bool(is_marked)) and tail.isupper()
    )


def _joined(first: Row, second: Row) -> Row:
    head, tail = first.cells[0], second.cells[0]
    shift = len(head.text) + 1
    words = (*head.words, *(Word(word.start + shift, word.end + shift, word.box) for word in tail.words))
    box = head.place.box and tail.place.box and head.place.box | tail.place.box
    place = replace(head.place, text=f"{head.place.text.rstrip()} {tail.place.text.strip()}", box=box)
    return replace(first, cells=(replace(head, text=f"{head.text} {tail.text}", place=place, words=words),))
