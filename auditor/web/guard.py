"""Keeps other sites away from the desk.

Any page that the reviewer has open can send requests to this computer. A site that points its own name at the loopback
address is told apart by Host; one that posts a form is told apart by Origin.
"""

import re

from flask import Response, abort, request

from auditor.report.templating import script_hash

_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:\d{1,5})?")


def refuse_strangers() -> None:
    host = request.headers.get("Host", "")
    origin = request.headers.get("Origin")
    only_looks = request.method in ("GET", "HEAD") and origin is None
    if not _OWN_HOST.fullmatch(host) or not (only_looks or origin == f"http://{host}"):
        abort(403)


def add_protective_headers(response: Response) -> Response:
    response.headers.update(
        {
            "Content-Security-Policy": (
                f"default-src 'none'; script-src 'self' {script_hash()}; style-src 'self' 'unsafe-inline'; "
                "img-src data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
            ),
            "Cross-Origin-Resource-Policy": "same-origin",
            "X-Content-Type-Options": "nosniff",
            "Referrer-Policy": "same-origin",
            "Cache-Control": "no-store",
        }
    )
    return response
