"""The parecer técnico: the accepted findings as an editable letter to the designer, always in Portuguese."""

from collections.abc import Iterator
from datetime import date
from textwrap import shorten

from babel.dates import format_date

from auditor.model.audit import Audit, DesignItem
from auditor.model.check import Check, Severity
from auditor.model.errors import AuditError
from auditor.model.message import Listing, Message, Text
from auditor.report import wording
from auditor.report.overview import overview_of
from auditor.report.paper import Notation, Paper
from auditor.report.places import places
from auditor.review import Letterhead, Review, Status

BLANK = "_" * 24
LONGEST_QUOTE = 400


def findings_for_letter(audit: Audit, review: Review) -> list[Check]:
    """The accepted findings. A letter with none would pass for approval, so it is refused while errors are open."""
    accepted = review.having(Status.ACCEPTED, audit)
    if not accepted and review.outcome(audit) == "findings":
        raise AuditError(Message("No finding has been accepted yet: accept those that belong in the letter."))
    return accepted


def write_letter(audit: Audit, review: Review, today: date) -> bytes:
    accepted = findings_for_letter(audit, review)
    head = review.letterhead
    paper = Paper(title=Message("TECHNICAL OPINION No. {number}", number=head.number or "____/" + str(today.year)))
    _opening(paper, audit, head)
    _scope(paper, audit, review)
    if accepted:
        paper.heading(Message("Findings"))
        for finding in accepted:
            title = wording.capital(finding.subject or finding.rule)
            paper.item(Notation(Listing((title, wording.kind(finding)), " – ")))
            paper.fields([(label, text) for label, text in _item(finding, audit, review) if text])
        _design(paper, audit, accepted)
    paper.heading(Message("Conclusion"))
    paper.paragraph(_conclusion(audit, review, accepted), keep_with_next=True)
    paper.paragraph(Message("This is the opinion."), keep_with_next=True)
    paper.signature(
        f"{head.city or BLANK}, {format_date(today, 'long', 'pt_BR')}.",
        head.reviewer or Message("Name of the reviewer"),
        head.registration or Message("Position and CREA registration"),
    )
    return paper.saved(author=head.reviewer)


def _opening(paper: Paper, audit: Audit, head: Letterhead) -> None:
    paper.masthead(head.agency)
    paper.fields(
        [
            (Message("Process"), head.process or BLANK),
            (Message("Addressee"), head.addressee or BLANK),
            (Message("Project"), head.project or BLANK),
            (Message("Subject"), Message("Review of the memorial de cálculo of a water-supply system")),
            (Message("File"), audit.file),
            ("SHA-256", audit.sha256),
        ]
    )


def _scope(paper: Paper, audit: Audit, review: Review) -> None:
    overview = overview_of(audit, review)
    paper.heading(Message("Object and method"))
    paper.paragraph(
        Message(
            "This opinion deals with the calculations in the file identified above. Its figures were recomputed from "
            "the data that the memorial itself gives, allowing for rounding, with the aid of a program ({versions}). "
            "{coverage}",
            versions=wording.versions(audit),
            coverage=overview.coverage,
        )
    )
    paper.paragraph(wording.sentence(Listing((Message("Limits applied"), audit.profile_title), ": ")))
    if any(notice.unread for notice in audit.notices):
        paper.paragraph(Message("Part of the file could not be read."))
    paper.paragraph(
        Message(
            "The review does not cover the field data, nor the figures that could not be recomputed, and it does not "
            "relieve the author of the design of technical responsibility."
        )
    )


def _item(finding: Check, audit: Audit, review: Review) -> Iterator[tuple[Text, Text | str | None]]:
    where = places((finding.at, *finding.also_at))
    yield Message("Place"), Listing((finding.section, where), " – ") if finding.section else where
    yield Message("What is printed"), _printed(finding)
    yield _right_value(finding)
    yield Message("What was found"), Notation(wording.gist(finding))
    yield Message("Likely cause"), Notation(wording.sentence(finding.cause)) if finding.cause else None
    yield Message("Calculation"), _calculation(finding)
    yield Message("Values used"), Notation(wording.inputs_of(finding)) if finding.inputs else None
    rule = audit.rules.get(finding.rule)
    yield Message("Basis"), rule.source if rule else None
    yield Message("Reviewer's comment"), review.decision(finding).comment
    yield Message("What is asked"), _request(finding, audit)


def _printed(finding: Check) -> Text | str | None:
    """The figure or the formula. The line is a last resort, since it may hold markup or the misreadings of OCR."""
    if wording.is_misprint(finding) and (working := _working(finding)):
        return Notation(working)
    return finding.stated or shorten(finding.at.text, LONGEST_QUOTE, placeholder="…")


def _working(finding: Check) -> str:
    return " = ".join(dict.fromkeys(filter(None, (finding.formula, finding.substitution))))


def _calculation(finding: Check) -> Text | None:
    if wording.is_misprint(finding) or not wording.is_worked_out(finding):
        return None
    result = (finding.expected,) if finding.expected and finding.substitution else ()
    return Notation(Listing((_working(finding), *result), " = "))


def _right_value(finding: Check) -> tuple[Text, Text | None]:
    label = Message("What it should be")
    if wording.is_misprint(finding) and finding.stated:
        return label, Message("The result, {value}, stands.", value=finding.stated)
    if wording.is_conflict(finding):
        return Message("Elsewhere in the memorial"), finding.expected
    is_known = wording.is_limit(finding) or wording.is_recomputed(finding)
    return label if is_known else Message("Reference value"), wording.right_value(finding)


def _demand(finding: Check) -> Text:
    if wording.is_misprint(finding):
        return Message("Correct the printed expression, so that it matches the calculation that was made.")
    if wording.is_conflict(finding):
        return Message("Say which of the two values holds, and make the memorial agree with it.")
    if finding.severity is Severity.NOTE:
        return Message("It is recommended that this be adjusted in the next revision.")
    if wording.is_limit(finding):
        return Message("Revise the design so that it meets the limit, or present a technical justification.")
    if wording.is_recomputed(finding):
        return Message("Correct the figure, or demonstrate the one presented.")
    return Message("Revise the memorial on this point, or present a technical justification.")


def _request(finding: Check, audit: Audit) -> Text:
    asked = [_demand(finding)]
    if any(finding.id in check.origins for check in audit.checks):
        asked.append(Message("Redo the calculations that depend on it."))
    if sizes := wording.one_of_each([item for item in audit.design if item.key in finding.changes]):
        asked.append(
            Message("Review in the design: {sizes}.", sizes=Listing(tuple(size.title for size in sizes), "; "))
        )
    return Listing(tuple(asked), " ")


def _design(paper: Paper, audit: Audit, accepted: list[Check]) -> None:
    """Only the sizes that owe their whole change to accepted findings: the others' values would not follow."""
    keys = {key for finding in accepted for key in finding.changes}
    accepted_ids = {finding.id for finding in accepted}
    keys -= {key for finding in audit.findings if finding.id not in accepted_ids for key in finding.changes}
    sizes = wording.one_of_each([item for item in audit.design if item.key in keys], accepted)
    if not sizes:
        return
    remarks = list(dict.fromkeys(item.remark.render("pt") for item in sizes if item.remark))

    def named(item: DesignItem) -> Text:
        mark = f" ({remarks.index(item.remark.render('pt')) + 1})" if item.remark else ""
        return Listing((wording.capital(item.title), mark), "")

    paper.heading(Message("Effect on the works"))
    paper.paragraph(
        Message("Redoing the calculation with the corrected figures gives these values, for the designer to confirm:"),
        keep_with_next=True,
    )
    paper.table(
        (Message("Item"), Message("Place"), Message("In the memorial"), Message("Corrected")),
        [(named(item), item.at, item.printed, item.corrected) for item in sizes],
    )
    for number, remark in enumerate(remarks, 1):
        paper.note(Notation(Listing((f"({number})", wording.sentence(remark)), " ")))


def _conclusion(audit: Audit, review: Review, accepted: list[Check]) -> Text:
    if any(finding.is_alarm for finding in accepted):
        return Message(
            "In view of the above, the designer is asked to answer each item and to submit a revised memorial de "
            "cálculo, with the drawings and the budget adjusted where needed, so that the review may proceed."
        )
    if review.outcome(audit) == "findings":
        return Message("The review is not finished: there are findings on which no decision has been made.")
    if overview_of(audit, review).tone == "unchecked":
        return Message(
            "The calculations could not be checked in full, so this opinion does not conclude that they are right."
        )
    return Message("In the calculations that could be checked, there is nothing that requires correction.")
