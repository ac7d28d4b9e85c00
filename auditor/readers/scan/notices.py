"""What the reviewer is told about a page that was hard or impossible to read."""

import math
from collections.abc import Collection, Iterator

from auditor.model.document import Notice
from auditor.model.message import Message, Text
from auditor.model.place import Box, Place
from auditor.readers.scan.transcript import Transcript
from auditor.readers.unseen import ranges, skipped_labels

LEGIBLE = 0.7
"""Below this quality nothing on a page is used."""
CLEAR = 0.88
FINE_CAP, COARSE_CAP = 15, 12
"""Pixels in the height of a capital. Under the first small marks begin to blur, and under the second they merge."""


def is_legible(transcript: Transcript, dpi: float) -> bool:
    """Engines are as confident on coarse scans as on fine ones, while commas turn into stops and × into =."""
    return transcript.quality * min(_cap_in_pixels(transcript, dpi) / COARSE_CAP, 1) >= LEGIBLE


def quality_notices(page: int, region: Box | None, transcript: Transcript, dpi: float) -> Iterator[Notice]:
    part, at = _part(page, region), Place("", page=page, box=region)
    if not is_legible(transcript, dpi):
        poor = Message(
            "{part} is too poor to read, and nothing in it was checked. "
            "If it holds calculations, scan it again, flat and at 300 dpi, or ask for the original file.",
            part=part,
        )
        yield Notice(poor, at, unread=True)
    elif transcript.quality < CLEAR or _cap_in_pixels(transcript, dpi) < FINE_CAP:
        hard = Message(
            "{part} was hard to read, and some of its figures may have gone unchecked. "
            "A scan at 300 dpi would let more be checked.",
            part=part,
        )
        yield Notice(hard, at)
    elif transcript.covered:
        yield Notice(
            Message("{part} has a stamp or a signature over figures, which may have gone unchecked.", part=part), at
        )


def left_out_notices(struck: Collection[int], watermarked: Collection[int], labelled: Collection[int]) -> list[Notice]:
    """Takes the pages with struck-out words, with a watermark and with the labels of a drawing."""
    messages = (
        (struck, Message("Words or figures that are struck out were not read. Pages: {pages}.", pages=ranges(struck))),
        (watermarked, Message("A watermark was left out. Pages: {pages}.", pages=ranges(watermarked))),
        (labelled, skipped_labels(ranges(labelled))),
    )
    return [Notice(message) for pages, message in messages if pages]


def _cap_in_pixels(transcript: Transcript, dpi: float) -> float:
    return transcript.cap * dpi / 72 or math.inf


def failure_notice(page: int, region: Box | None, cause: Text) -> Notice:
    message = Message(
        "{part} could not be read, and nothing in it was checked: {cause}.", part=_part(page, region), cause=cause
    )
    return Notice(message, Place("", page=page, box=region), unread=True)


def _part(page: int, region: Box | None) -> Message:
    return Message("A picture on page {page}", page=page) if region else Message("The scan of page {page}", page=page)
