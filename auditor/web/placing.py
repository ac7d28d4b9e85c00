"""What the reviewer may put an unplaced entry on."""

from typing import NamedTuple

from auditor.model.audit import Audit
from auditor.model.message import Language, Listing, Message, Text
from auditor.model.place import Place
from auditor.report.unplaced import content, origin
from auditor.report.wording import capital, figure_name
from auditor.review import Entry, Review
from auditor.web.case import Case

MOST_SUGGESTED = 3


class Target(NamedTuple):
    """A finding, a figure or a missing input."""

    id: str
    says: Text
    at: Place | None = None
    unit: str = ""
    """The one in which a missing input is asked for."""


class Offer(NamedTuple):
    """An unplaced entry as a page shows it."""

    entry: Entry
    content: Text
    origin: Text | None
    targets: list[Target]


def unplaced_entry(review: Review, key: str) -> Entry | None:
    """The unplaced entry with that key, or None if it has been placed or discarded."""
    return next((entry for entry in review.unplaced if entry.key == key), None)


def targets_of(entry: Entry, audit: Audit) -> dict[str, Target]:
    """Everything in the audit that can take an entry of that kind, by id."""
    if entry.kind == "decision":
        found = [
            Target(each.id, Listing((Message("No. {number}", number=number), capital(each.message)), ". "), each.at)
            for number, each in enumerate(audit.findings, 1)
        ]
    elif entry.kind == "correction":
        printed = (each for each in audit.figures if not each.id.startswith("supplied:"))
        found = [Target(each.id, Listing((figure_name(each), each.amount), ": "), each.at) for each in printed]
    else:
        missing = (each for check in audit.checks for each in check.missing)
        found = [Target(each.name, capital(each.title), unit=each.unit) for each in missing]
    return {target.id: target for target in found}


def offer(case: Case, entry: Entry, audit: Audit) -> Offer:
    """The entry with its few likeliest targets."""
    likely = case.likely(entry, audit)[:MOST_SUGGESTED]
    targets = targets_of(entry, audit) if likely else {}
    return Offer(entry, content(entry), origin(entry), [targets[key] for key in likely if key in targets])


def choices(case: Case, entry: Entry, audit: Audit, words: str, lang: Language) -> list[Target]:
    """The entry's targets that have all these words, the likely ones first."""

    def matches(target: Target) -> bool:
        parts = (target.says, target.at, target.at.text) if target.at else (target.says,)
        described = Listing(parts, " ").render(lang).casefold()
        return all(word in described for word in words.casefold().split())

    ranks = {key: rank for rank, key in enumerate(case.likely(entry, audit))}
    return sorted(filter(matches, targets_of(entry, audit).values()), key=lambda each: ranks.get(each.id, len(ranks)))
