"""The pages that the reviewer looks at."""

from collections.abc import Sequence
from typing import NamedTuple

from flask import Blueprint, current_app, redirect, request, url_for
from flask.typing import ResponseReturnValue

from auditor.model.audit import FigureRead
from auditor.model.errors import AuditError
from auditor.model.message import Language, Listing, Message, Text
from auditor.report.comparison import comparison_context
from auditor.report.overview import overview_of
from auditor.report.summary import Summary
from auditor.report.unplaced import unplaced_warning
from auditor.report.wording import figure_name
from auditor.review.compare import compare
from auditor.web.case import Case
from auditor.web.context import case_of, desk, language, render
from auditor.web.placing import choices, offer, unplaced_entry

MOST_FIGURES = 1000

routes = Blueprint("pages", __name__)


class State(NamedTuple):
    """A case at one instant: its audit may end while a page is being written."""

    text: Text
    busy: bool = False
    failed: bool = False


@routes.get("/")
def home() -> str:
    cases = [(case, _state(case)) for case in desk().cases()]
    most = current_app.config["MAX_CONTENT_LENGTH"]
    return render("home.html", cases=cases, folder=str(desk().folder), most_bytes=most, too_large=too_large())


@routes.get("/memorials/<key>/progress")
def progress(key: str) -> ResponseReturnValue:
    case = case_of(key)
    state, (done, total) = _state(case), case.progress or (0, 0)
    return {"busy": state.busy, "done": done, "total": total, "state": state.text.render(language())}


@routes.get("/memorials/<key>")
def report(key: str) -> str:
    case = case_of(key)
    if waiting := _waiting_for(case):
        return waiting
    view = case.view()
    by_id = {figure.id: figure for figure in view.audit.figures}
    offers = [offer(case, entry, view.audit) for entry in view.review.unplaced]
    return render("desk.html", case=case, view=view, figures=by_id, offers=offers)


@routes.get("/memorials/<key>/unplaced/<entry_key>")
def unplaced(key: str, entry_key: str) -> ResponseReturnValue:
    case, words = case_of(key), request.args.get("words", "")
    if waiting := _waiting_for(case):
        return waiting
    result, review = case.current()
    if (entry := unplaced_entry(review, entry_key)) is None:
        return redirect(url_for("pages.report", key=key))
    found = choices(case, entry, result.audit, words, language())
    shown = offer(case, entry, result.audit)._replace(targets=found[:MOST_FIGURES])
    return render("placing.html", case=case, offer=shown, words=words, count=len(found))


@routes.get("/memorials/<key>/figures")
def figures(key: str) -> str:
    case, words = case_of(key), request.args.get("words", "")
    if waiting := _waiting_for(case):
        return waiting
    found = _matching(case.current()[0].audit.figures, words, language())
    return render("figures.html", case=case, words=words, figures=found[:MOST_FIGURES], count=len(found))


@routes.get("/memorials/<key>/letter")
def letter(key: str) -> str:
    case = case_of(key)
    if waiting := _waiting_for(case):
        return waiting
    result, review = case.current()
    return render("letter.html", case=case, view=Summary(result.audit, review))


@routes.get("/compare")
def comparison() -> str:
    old, new = case_of(request.args["old"]), case_of(request.args["new"])
    if waiting := _waiting_for(old, new):
        return waiting
    (before, review), (after, _) = old.current(), new.current()
    context = comparison_context(compare(before.audit, after.audit), review)
    return render("compared.html", old_case=old, new_case=new, **context)


def too_large() -> Text:
    return Message(
        "The page takes files of up to {most} MB; split the file, or audit it with “auditor check”.",
        most=current_app.config["MAX_CONTENT_LENGTH"] // 1_000_000,
    )


def _waiting_for(*cases: Case) -> str | None:
    """The page of progress, if any of these audits is not at hand. It loads the wanted page when they end."""
    states = [(case, _state(case)) for case in cases]
    pending = [(case, state) for case, state in states if state.busy or state.failed]
    return render("waiting.html", cases=pending) if pending else None


def _state(case: Case) -> State:
    if case.busy:
        return State(_progress(case.progress), busy=True)
    if case.failure:
        return State(case.failure, failed=True)
    try:
        if not case.ready:
            saved = case.review()
            count = len(saved.decisions) + sum(entry.kind == "decision" for entry in saved.unplaced)
            return State(Message("Decisions saved: {count}.", count=count))
        result, review = case.current()
    except AuditError as error:
        return State(error.message, failed=True)
    return State(Listing((overview_of(result.audit, review).conclusion, *unplaced_warning(review)), " "))


def _progress(pages: tuple[int, int] | None) -> Text:
    if pages is None:
        return Message("Waiting for its turn…")
    done, total = pages
    if done < total:
        return Message("Reading: {done} of {total} pages…", done=done, total=total)
    return Message("Checking the calculations…") if total else Message("Reading the file…")


def _matching(read: Sequence[FigureRead], words: str, lang: Language) -> Sequence[FigureRead]:
    def described(figure: FigureRead) -> str:
        parts = (figure_name(figure), figure.symbol, figure.section, figure.amount, figure.at, figure.at.text)
        return Listing(parts, " ").render(lang).casefold()

    wanted = words.casefold().split()
    return [figure for figure in read if all(word in described(figure) for word in wanted)]
