"""An audit in plain text: the short summary, and the table of what was read."""

from collections.abc import Container, Iterator, Sequence
from itertools import groupby

from auditor.model.audit import Audit, DesignItem, FigureRead
from auditor.model.check import Check, Verdict
from auditor.model.document import Notice
from auditor.model.message import Language, Listing, Message, Text
from auditor.report.owners import owner_of, role_of
from auditor.report.summary import Summary
from auditor.report.unplaced import content, origin, unplaced_warning
from auditor.report.wording import capital, kind, sentence
from auditor.review import Entry, Review

MOST_FINDINGS = 10
MOST_NOTICES = 5
WIDEST_COLUMN = 48


def summary(audit: Audit, lang: Language, review: Review | None = None) -> str:
    view = Summary(audit, review or Review.blank(audit))
    lines = [f"{audit.file}: {view.overview.conclusion.render(lang)}"]
    lines += [f"  {line.render(lang)}" for line in _details(view)]
    return "\n".join(lines)


def _details(view: Summary) -> Iterator[Text]:
    yield from view.taken_for
    alarms = [check for check in view.standing if check.is_alarm]
    yield from _first([_finding(view.number(check), check) for check in alarms], MOST_FINDINGS)
    changed = [size for size in view.main_sizes if size.changed]
    if sizes := [size for size in changed if not any(map(view.review.dismisses, view.behind(size)))]:
        yield Message("The design (as printed -> corrected):")
        yield from map(_size, sizes)
    if verdicts := view.overview.counts:
        yield Message(
            "Confirmed: {confirmed}; inheriting an error: {inherited}; notes: {notes}; "
            "to be looked at: {doubtful}; not checked: {unverifiable}.",
            notes=len(view.standing) - len(alarms),
            **{verdict.value: verdicts[verdict] for verdict in Verdict if verdict is not Verdict.DISCREPANCY},
        )
        yield view.overview.coverage
    unread_first = sorted(view.audit.notices, key=lambda notice: not notice.unread)
    yield from _first([_notice(notice) for notice in unread_first], MOST_NOTICES)
    yield from unplaced_warning(view.review)
    yield from map(_unplaced, view.review.unplaced[:MOST_FINDINGS])


def _first(lines: Sequence[Text], most: int) -> Iterator[Text]:
    yield from lines[:most]
    if len(lines) > most:
        yield Message("... and {count} more in the report.", count=len(lines) - most)


def _finding(number: int, check: Check) -> Text:
    cause = (" ", sentence(check.cause)) if check.cause else ()
    return Listing((f"{number}. ", kind(check), " (", check.at, "). ", capital(check.message), *cause), "")


def _unplaced(entry: Entry) -> Text:
    where = (" (", made_on, ")") if (made_on := origin(entry)) else ()
    comment = _shortened(entry.decision.comment) if entry.decision else ""
    return Listing(("  ", content(entry), *where, f" “{comment}”" if comment else ""), "")


def _size(size: DesignItem) -> Text:
    """An ASCII arrow, since the code page of a redirected Windows console has no other."""
    return Listing(("  ", capital(size.title), " (", size.at, "): ", size.printed, " -> ", size.corrected), "")


def _notice(notice: Notice) -> Text:
    said = Listing((notice.at, notice.message), ": ") if notice.at else notice.message
    return Listing(("!", said), " ")


def figure_table(audit: Audit, lang: Language) -> str:
    notices = [_notice(notice).render(lang) for notice in audit.notices]
    if not audit.figures:
        return "\n".join([Message("No figure was read in this file.").render(lang), *notices])
    titles = (Message("place"), Message("label"), Message("symbol"), Message("value"), Message("read as"))
    header = [title.render(lang) for title in (*titles, Message("confidence"), Message("role"), Message("part"))]
    several = {figure.part.kind for figure in audit.figures if figure.part and figure.part.number > 1}
    rows = [(figure.section, _figure_row(figure, several, lang)) for figure in audit.figures]
    widths = [max(map(len, column)) for column in zip(header, *(cells for _, cells in rows), strict=True)]
    lines = [_aligned(header, widths)]
    for section, members in groupby(rows, key=lambda row: row[0]):
        lines += ["", section] if section else []
        lines += [_aligned(cells, widths) for _, cells in members]
    return "\n".join([*lines, "", Message("* computed in the memorial").render(lang), *notices])


def _figure_row(figure: FigureRead, several: Container[str], lang: Language) -> list[str]:
    value = figure.amount.render(lang) + (" *" if figure.computed else "")
    title = figure.title.render(lang) if figure.title else figure.quantity or "-"
    confidence = "" if figure.confidence is None else f"{figure.confidence:.0%}"
    meaning = (title, confidence, role_of(figure, lang), owner_of(figure, several, lang))
    return [_shortened(text) for text in (figure.at.render(lang), figure.label, figure.symbol, value, *meaning)]


def _shortened(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= WIDEST_COLUMN else f"{text[: WIDEST_COLUMN - 3]}..."


def _aligned(cells: Sequence[str], widths: Sequence[int]) -> str:
    return "  " + "  ".join(cell.ljust(width) for cell, width in zip(cells, widths, strict=True)).rstrip()
