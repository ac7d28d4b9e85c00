"""The Flask application, and its one error handler."""

from flask import Flask, request
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from auditor.model.errors import AuditError
from auditor.model.message import Language, Message, Text
from auditor.report.failures import explain_failure
from auditor.web import actions, downloads, pages
from auditor.web.context import language, render
from auditor.web.desk import Desk
from auditor.web.guard import add_protective_headers, refuse_strangers

MOST_UPLOAD_BYTES = 500_000_000


def create_app(desk: Desk, lang: Language) -> Flask:
    app = Flask(__name__)
    app.config.update(LANGUAGE=lang, MAX_CONTENT_LENGTH=MOST_UPLOAD_BYTES)
    app.extensions["desk"] = desk
    app.before_request(refuse_strangers)
    app.after_request(add_protective_headers)
    app.register_error_handler(Exception, _tell_failure)
    for routes in (pages.routes, actions.routes, downloads.routes):
        app.register_blueprint(routes)
    return app


def _tell_failure(error: Exception) -> ResponseReturnValue:
    status = error.code or 500 if isinstance(error, HTTPException) else 422 if isinstance(error, AuditError) else 500
    sentence = _refusal(status) if isinstance(error, HTTPException) else explain_failure(error)
    if request.method == "POST" or status == 403:
        return {"error": sentence.render(language())}, status
    return render("failure.html", sentence=sentence), status


def _refusal(status: int) -> Text:
    match status:
        case 403:
            return Message("The desk answers only its own page, at the address that “auditor serve” shows.")
        case 404:
            return Message("There is no such page, or the memorial was removed from the desk.")
        case 413:
            return pages.too_large()
    return Message("The request was not understood: reload the page and try again.")
