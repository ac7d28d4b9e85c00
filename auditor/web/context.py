"""What every route needs: the desk, the language, the case that the address names, and the templates."""

from pathlib import Path

from flask import abort, current_app, request, url_for

from auditor.model.message import Language
from auditor.report.templating import environment
from auditor.web.case import Case
from auditor.web.desk import Desk

TEMPLATES = Path(__file__).parent / "templates"
LANGUAGE_COOKIE = "auditor-lang"


def desk() -> Desk:
    found: Desk = current_app.extensions["desk"]
    return found


def language() -> Language:
    return "en" if request.cookies.get(LANGUAGE_COOKIE, current_app.config["LANGUAGE"]) == "en" else "pt"


def case_of(key: str) -> Case:
    """The case, with its audit queued if a restart has lost it."""
    case = desk().get(key) or abort(404)
    desk().open(case)
    return case


def render(template: str, **context: object) -> str:
    return environment(language(), TEMPLATES).get_template(template).render(url_for=url_for, **context)
