"""Says what the file was taken for, and where."""

from collections.abc import Sequence

from auditor.model.audit import SUBJECTS, Audit, Stretch, Subject
from auditor.model.message import Listing, Message, Text
from auditor.model.place import Place

_NAMES: dict[Subject, Text] = {
    "water": Message("water-supply design"),
    "specification": Message("specifications or contract terms"),
    "budget": Message("a budget or bill of quantities"),
    "building": Message("building works"),
    "other": Message("another field"),
}
_MOST_PLACES = 8
_LONGEST_TITLE = 40


def taken_for(audit: Audit) -> tuple[Text, ...]:
    """One sentence on the subjects and their places, and one on what is checked outside water supply."""
    groups = {subject: [each for each in audit.stretches if each.subject == subject] for subject in SUBJECTS}
    parts = tuple(
        Message("{subject} ({places})", subject=_NAMES[subject], places=_places(stretches, audit.stretches))
        for subject, stretches in groups.items()
        if stretches
    )
    if not parts:
        return ()
    said = Message("The file was taken for: {subjects}.", subjects=Listing(parts, "; "))
    if len(groups["water"]) == len(audit.stretches):
        return (said,)
    limit = Message("Outside water-supply design, only calculations printed in full and cell formulas are checked.")
    return said, limit


def _places(own: Sequence[Stretch], every: Sequence[Stretch]) -> Text:
    first = own[0].first
    if first.page is not None:
        pages = _spans([(each.first.page or 0, each.last.page or 0) for each in own])
        is_one = pages == [str(first.page)]
        return first if is_one else Message("pages {list}", list=_shortened(pages))
    if len(own) == len(every):
        return Message("all of it")
    if first.sheet is not None:
        shared = {each.first.sheet for each in every if each.subject != own[0].subject}
        return _shortened([_cells(each) if each.first.sheet in shared else each.first.sheet or "" for each in own])
    if first.line is not None:
        lines = _spans([(each.first.line or 0, each.last.line or 0) for each in own])
        return Message("lines {list}", list=_shortened(lines))
    return _shortened([Message("from “{words}”", words=_opening(each.first)) for each in own])


def _spans(spans: Sequence[tuple[int, int]]) -> list[str]:
    merged = [spans[0]]
    for first, last in spans[1:]:
        if first <= merged[-1][1] + 1:
            merged[-1] = merged[-1][0], last
        else:
            merged.append((first, last))
    return [str(first) if first == last else f"{first}-{last}" for first, last in merged]


def _cells(stretch: Stretch) -> Text:
    return Message("{first} to {last}", first=stretch.first, last=stretch.last.cell or "")


def _opening(place: Place) -> str:
    text = " ".join(place.text.split())
    return text if len(text) <= _LONGEST_TITLE else text[:_LONGEST_TITLE].rsplit(" ", 1)[0] + "..."


def _shortened(places: Sequence[Text | str]) -> Text:
    shown = Listing(tuple(places[:_MOST_PLACES]))
    more = len(places) - _MOST_PLACES
    return Message("{places} and {count} more", places=shown, count=more) if more > 0 else shown
