"""What the reviewer is told of the figures that were retyped, hidden or struck out on a PDF's pages."""

from functools import reduce
from operator import or_

from auditor.model.document import Notice
from auditor.model.message import Message
from auditor.model.page import Run
from auditor.model.place import Place
from auditor.readers.pdf.annotations import Typed
from auditor.readers.pdf.lines import Lines, seat
from auditor.readers.pdf.sight import Sight
from auditor.readers.unseen import has_digit, unseen_notices

MOST_RETYPED = 20
"""Past so many, as where a whole table was replaced, the old figures are only counted among the hidden ones."""


class Alterations:
    def __init__(self) -> None:
        self._retyped: list[Notice] = []
        self._left_out: list[Place] = []

    def add_page(self, number: int, sight: Sight) -> None:
        """Also seats each retyped value on the line of the one that it hides."""
        left_out = sight.struck + sight.watermarks
        shown = Lines(sight.runs if sight.hidden else ())
        for old in sight.hidden:
            # Text printed twice, as for a shadow, hides nothing.
            if not has_digit(old.text) or any(run.text == old.text for run in shown.beside(old)):
                continue
            new = [run for run in shown.over(old) if has_digit(run.text) or run.text in ",."]
            text = "".join(run.text for run in new)
            is_retyped = has_digit(text) and text not in old.text
            if is_retyped:
                _seat_on(old, max(new, key=lambda run: abs(run.baseline - old.baseline)), shown)
            if is_retyped and len(self._retyped) < MOST_RETYPED:
                message = Message("“{new}” was typed over “{old}”, which is hidden under it.", new=text, old=old.text)
                box = reduce(or_, (run.box for run in new))
                self._retyped.append(Notice(message, Place(text, page=number, box=box)))
            elif text != old.text:
                left_out.append(old)
        self._left_out += [Place(run.text, page=number, box=run.box) for run in left_out]

    def add_typed_on_scan(self, number: int, typed: Typed) -> None:
        message = Message("“{new}” was typed over the scanned page.", new=typed.text)
        self._retyped.append(Notice(message, Place(typed.text, page=number)))

    def notices(self) -> list[Notice]:
        return self._retyped + unseen_notices(self._left_out)


def _seat_on(old: Run, new: Run, shown: Lines) -> None:
    """Seats the new value, and the unit or the rest of the line that was typed with it."""
    if 0.7 < new.size / old.size < 1.5:
        style = new.baseline, new.size
        for run in shown.beside(old):
            if (run.baseline, run.size) == style:
                seat(run, old)
