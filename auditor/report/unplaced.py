"""What is said of the reviewer's entries that fit nothing in the audit."""

from auditor.model.check import Amount
from auditor.model.message import Listing, Message, Text
from auditor.notation.numbers import stored_number
from auditor.report.wording import STATUSES
from auditor.review import Entry, Review


def unplaced_warning(review: Review) -> list[Text]:
    """The sentence that says how many there are, or nothing where there are none."""
    if (count := len(review.unplaced)) < 2:
        return [Message("1 saved decision was not applied: place it or discard it at the desk.")] * count
    return [Message("{count} saved decisions were not applied: place or discard them at the desk.", count=count)]


def content(entry: Entry) -> Text:
    """What the reviewer decided or typed, without the comment."""
    if entry.decision:
        return Message("Decision on a finding: {status}", status=STATUSES[entry.decision.status])
    number = stored_number(entry.value or 0.0)
    value = Amount(number.value, entry.unit, number.decimals)
    if entry.kind == "correction":
        return Message("Reading corrected to {value}", value=value)
    return Message("Input supplied: {name} = {value}", name=entry.id, value=value)


def origin(entry: Entry) -> Text | None:
    """What the entry was made on, or None where that was not saved."""
    if (anchor := entry.anchor) is None:
        return None
    name = f"{anchor.label} {anchor.symbol}".strip()
    return Listing(tuple(part for part in (anchor.at, name, anchor.printed) if part), ", ")
