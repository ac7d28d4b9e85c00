"""What the reviewer is told of figures that are in a file and were left out, in any format."""

from collections.abc import Iterable
from itertools import groupby

from auditor.model.document import Notice
from auditor.model.message import Listing, Message
from auditor.model.place import Place

MOST_QUOTED = 5
LONGEST_QUOTE = 40


def has_digit(text: str) -> bool:
    return any(map(str.isdecimal, text))


def unseen_notices(places: Iterable[Place]) -> list[Notice]:
    """One notice for all the text that was left out, quoting its first figures; none where it holds no digit.

    The `text` of each place is what was left out there.
    """
    figures: dict[str, Place] = {}
    for place in places:
        if has_digit(place.text):
            figures.setdefault(_shortened(place.text), place)
    if not figures:
        return []
    quotes: list[Message | str] = [_quote(text, place) for text, place in list(figures.items())[:MOST_QUOTED]]
    if len(figures) > MOST_QUOTED:
        quotes.append(Message("{count} in all", count=len(figures)))
    message = Message(
        "Figures that are hidden, struck out or part of a watermark were left out: {figures}.",
        figures=Listing(tuple(quotes)),
    )
    return [Notice(message)]


def ranges(numbers: Iterable[int]) -> str:
    """As in "1-3, 7"."""
    streaks = groupby(enumerate(sorted(numbers)), lambda pair: pair[1] - pair[0])
    spans = ([number for _, number in streak] for _, streak in streaks)
    return ", ".join(f"{span[0]}-{span[-1]}" if len(span) > 1 else str(span[0]) for span in spans)


def skipped_labels(pages: str) -> Message:
    return Message("The labels of drawings and charts were not read as figures. Pages: {pages}.", pages=pages)


def _quote(text: str, place: Place) -> Message | str:
    if place.page:
        return Message("“{text}” (page {page})", text=text, page=place.page)
    return Message("“{text}” (line {line})", text=text, line=place.line) if place.line else f"“{text}”"


def _shortened(text: str) -> str:
    """At most `LONGEST_QUOTE` characters, among them the first digit."""
    text = " ".join(text.split())
    first = next(index for index, character in enumerate(text) if character.isdecimal())
    start = max(min(first - LONGEST_QUOTE // 2, len(text) - LONGEST_QUOTE), 0)
    end = start + LONGEST_QUOTE
    return "…" * (start > 0) + text[start:end] + "…" * (end < len(text))
