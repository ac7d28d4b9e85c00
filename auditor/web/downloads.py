"""The files that the reviewer takes away."""

import io
import re
from datetime import date
from pathlib import PurePath

from flask import Blueprint, Response, request, send_file

from auditor.report.comparison import render_comparison
from auditor.report.html import render_view
from auditor.report.letter import write_letter
from auditor.report.tables import checks_csv, checks_xlsx
from auditor.review import dump_review
from auditor.review.compare import compare
from auditor.web.case import Case
from auditor.web.context import case_of, language

# The Windows registry, which `mimetypes` consults, has its own ideas of these.
TYPES = {
    ".html": "text/html",
    ".json": "application/json",
    ".csv": "text/csv",
    ".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_UNFIT_FOR_A_NAME = re.compile(r'[\x00-\x1f\x7f<>:"/\\|?*]')

routes = Blueprint("downloads", __name__)


@routes.get("/memorials/<key>/report.html")
def report(key: str) -> Response:
    case = case_of(key)
    return _attachment(case, ".auditoria.html", render_view(case.view(), language()).encode(errors="replace"))


@routes.get("/memorials/<key>/letter.docx")
def letter(key: str) -> Response:
    case = case_of(key)
    result, review = case.current()
    return _attachment(case, ".parecer.docx", write_letter(result.audit, review, date.today()))


@routes.get("/memorials/<key>/checks.<any(xlsx, csv):kind>")
def checks(key: str, kind: str) -> Response:
    case = case_of(key)
    result, review = case.current()
    write = checks_xlsx if kind == "xlsx" else checks_csv
    return _attachment(case, f".verificacoes.{kind}", write(result.audit, language(), review))


@routes.get("/memorials/<key>/decisions.json")
def decisions(key: str) -> Response:
    case = case_of(key)
    return _attachment(case, ".decisoes.json", dump_review(case.current().review if case.ready else case.review()))


@routes.get("/compare.html")
def comparison() -> Response:
    old, new = case_of(request.args["old"]), case_of(request.args["new"])
    (before, review), (after, _) = old.current(), new.current()
    page = render_comparison(compare(before.audit, after.audit), language(), review)
    return _attachment(new, ".comparacao.html", page.encode(errors="replace"))


def _attachment(case: Case, ending: str, data: bytes) -> Response:
    name = PurePath(_UNFIT_FOR_A_NAME.sub("_", case.name)).stem[:120] + ending
    return send_file(io.BytesIO(data), TYPES[PurePath(name).suffix], as_attachment=True, download_name=name)
