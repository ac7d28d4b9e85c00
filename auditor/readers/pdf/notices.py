"""What the reviewer is told of the pages that were not read, or not wholly."""

from collections import defaultdict
from enum import Enum, auto

from auditor.model.document import Notice
from auditor.model.message import Message
from auditor.model.place import Place
from auditor.readers.unseen import ranges, skipped_labels


class Omission(Enum):
    DRAWING = auto()
    LABELS = auto()
    DAMAGED = auto()
    SIDEWAYS = auto()
    ANNOTATED = auto()
    NO_ENGINE = auto()


class Omissions:
    """One notice for each kind, however many pages it is true of."""

    def __init__(self) -> None:
        self.pages: defaultdict[Omission, set[int]] = defaultdict(set)

    def notices(self) -> list[Notice]:
        return [
            Notice(
                _message(kind, ranges(pages)),
                Place("", page=min(pages)) if len(pages) == 1 else None,
                unread=kind not in (Omission.DRAWING, Omission.LABELS),
            )
            for kind in Omission
            if (pages := self.pages[kind])
        ]


def _message(kind: Omission, pages: str) -> Message:
    match kind:
        case Omission.DRAWING:
            return Message("Pages skipped as drawings: {pages}.", pages=pages)
        case Omission.LABELS:
            return skipped_labels(pages)
        case Omission.DAMAGED:
            return Message("Pages too damaged to read: {pages}.", pages=pages)
        case Omission.SIDEWAYS:
            return Message(
                "Figures printed sideways to the rest of the page were not read. Pages: {pages}.", pages=pages
            )
        case Omission.ANNOTATED:
            return Message(
                "Figures in comments typed on the page were not read; "
                "print the file to a new PDF to have them checked. Pages: {pages}.",
                pages=pages,
            )
        case Omission.NO_ENGINE:
            return Message(
                "Scanned pages or pictures were not read, because no OCR program is installed; "
                "“auditor doctor” says how to get one. Pages: {pages}.",
                pages=pages,
            )
