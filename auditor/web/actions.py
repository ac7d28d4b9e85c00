"""What the reviewer does. Each action answers in JSON, and is on disk by then."""

import math
from dataclasses import fields, replace

from flask import Blueprint, abort, jsonify, request, url_for
from flask.typing import ResponseReturnValue

from auditor.model.errors import AuditError
from auditor.model.message import Message
from auditor.notation.numbers import read_number
from auditor.report.letter import findings_for_letter
from auditor.report.summary import Summary
from auditor.report.wording import STATUSES
from auditor.review import Decision, Letterhead, Review, Status, parse_review
from auditor.web.context import LANGUAGE_COOKIE, case_of, desk, language, render
from auditor.web.placing import targets_of, unplaced_entry

LONGEST_NAME = 255
YEAR_SECONDS = 365 * 86_400
STALE = Message("The audit has changed since this page was loaded: reload it and try again.")

routes = Blueprint("actions", __name__)


@routes.post("/language")
def choose_language() -> ResponseReturnValue:
    response = jsonify({})
    chosen = "en" if request.form["lang"] == "en" else "pt"
    response.set_cookie(LANGUAGE_COOKIE, chosen, max_age=YEAR_SECONDS, httponly=True, samesite="Strict")
    return response


@routes.post("/memorials")
def upload() -> ResponseReturnValue:
    file = request.files["file"]
    # The name is only ever shown; the copy on disk is named by its content.
    case = desk().add(file.read(), (file.filename or "memorial")[-LONGEST_NAME:])
    return {"go": url_for("pages.report", key=case.key)}


@routes.post("/memorials/<key>/retry")
def retry(key: str) -> ResponseReturnValue:
    desk().retry(case_of(key), request.form.get("password"))
    return {}


@routes.post("/memorials/<key>/remove")
def remove(key: str) -> ResponseReturnValue:
    desk().remove(case_of(key))
    return {"go": url_for("pages.home")}


@routes.post("/memorials/<key>/decision")
def decide(key: str) -> ResponseReturnValue:
    case, check_id = case_of(key), request.form["check"]
    if request.form["status"] not in tuple(Status):
        abort(400)
    if not any(finding.id == check_id for finding in case.current()[0].audit.findings):
        raise AuditError(STALE)
    decision = Decision(Status(request.form["status"]), request.form.get("comment", "").replace("\r\n", "\n").strip())
    case.change(lambda review: review.deciding(check_id, decision))
    result, review = case.current()
    return {
        "label": STATUSES[decision.status].render(language()),
        "overview": render("desk_overview.html", case=case, view=Summary(result.audit, review)),
    }


@routes.post("/memorials/<key>/accept-the-rest")
def accept_the_rest(key: str) -> ResponseReturnValue:
    case = case_of(key)
    audit = case.current()[0].audit
    case.change(lambda review: review.accepting_the_rest(audit))
    return {}


@routes.post("/memorials/<key>/correction")
def correct(key: str) -> ResponseReturnValue:
    case, figure, value = case_of(key), request.form["figure"], _entered()
    if value is not None and not any(read.id == figure for read in case.current()[0].audit.figures):
        raise AuditError(STALE)
    # A supplied input is listed among the figures, and has no place in the file to tie a correction to.
    given = {f"supplied:{each.name}": each for each in case.current().review.supplied}.get(figure)
    if given and value is not None:
        case.change(lambda review: review.supplying(given.name, value, given.unit))
    else:
        case.change(lambda review: review.correcting(figure, value))
    return {}


@routes.post("/memorials/<key>/supplied")
def supply(key: str) -> ResponseReturnValue:
    case, name, value = case_of(key), request.form["name"], _entered()
    units = {missing.name: missing.unit for check in case.current()[0].audit.checks for missing in check.missing}
    if value is not None and name not in units:
        raise AuditError(STALE)
    case.change(lambda review: review.supplying(name, value, units.get(name, "")))
    return {}


@routes.post("/memorials/<key>/unplaced/<entry_key>/place")
def place(key: str, entry_key: str) -> ResponseReturnValue:
    case, chosen = case_of(key), request.form["target"]

    def edit(review: Review) -> Review:
        entry = unplaced_entry(review, entry_key)
        target = targets_of(entry, case.current().result.audit).get(chosen) if entry else None
        if entry is None or target is None:
            raise AuditError(STALE)
        if review.has(entry, chosen):
            raise AuditError(Message("That one already has a decision or a value of yours: take it back first."))
        return review.discarding(entry).placing(replace(entry, unit=entry.unit or target.unit), chosen)

    case.change(edit)
    return {"go": url_for("pages.report", key=key)}


@routes.post("/memorials/<key>/unplaced/<entry_key>/discard")
def discard(key: str, entry_key: str) -> ResponseReturnValue:
    def edit(review: Review) -> Review:
        if (entry := unplaced_entry(review, entry_key)) is None:
            raise AuditError(STALE)
        return review.discarding(entry)

    case_of(key).change(edit)
    return {"go": url_for("pages.report", key=key)}


@routes.post("/memorials/<key>/letterhead")
def set_letterhead(key: str) -> ResponseReturnValue:
    letterhead = Letterhead(**{field.name: request.form.get(field.name, "").strip() for field in fields(Letterhead)})
    case = case_of(key)
    case.change(lambda review: replace(review, letterhead=letterhead))
    result, review = case.current()
    findings_for_letter(result.audit, review)
    return {"go": url_for("downloads.letter", key=key)}


@routes.post("/memorials/<key>/restore")
def restore(key: str) -> ResponseReturnValue:
    file = request.files["file"]
    case_of(key).restore(parse_review(file.read(), file.filename or ""))
    return {}


def _entered() -> float | None:
    """The number typed, read as the page shows numbers: 1.500 is fifteen hundred in Portuguese. None undoes."""
    if "undo" in request.form:
        return None
    text = request.form["value"]
    number = read_number(text.replace("−", "-"), decimal_point=language() == "en")
    if number is None or not math.isfinite(number.value):
        raise AuditError(Message("“{text}” is not a number: type it without the unit, as in 1803.40.", text=text[:40]))
    return number.value
