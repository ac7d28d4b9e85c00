"""`auditor export`."""

from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from auditor.cli import flags
from auditor.cli.console import ExitCode, complain, progress_bar, say
from auditor.cli.flags import _
from auditor.model.audit import Audit
from auditor.model.errors import AuditError
from auditor.model.message import Language, Listing, Message
from auditor.model.options import Options
from auditor.report.files import write_atomically

if TYPE_CHECKING:
    from auditor.review import Review

SUFFIXES = (".docx", ".xlsx", ".csv")


def export(
    file: Annotated[Path, typer.Argument(metavar=_("FILE"), help=_("Workbook, Word, PDF, scan or text."))],
    outputs: Annotated[
        list[Path],
        typer.Option(
            "--output",
            "-o",
            metavar=_("FILE"),
            help=_("What to write: .docx for the letter, .xlsx or .csv for all checks. Repeatable."),
        ),
    ],
    review: Annotated[
        Path | None, typer.Option("--review", metavar=_("FILE"), help=_("Honour a reviewer's saved decisions."))
    ] = None,
    accept_all: Annotated[
        bool, typer.Option("--accept-all", help=_("Take every undecided finding as accepted."))
    ] = False,
    lang: flags.Lang = "pt",
    profile: flags.Profile = None,
    rules: flags.Rules = None,
    pages: flags.Pages = None,
    password: flags.Password = None,
) -> int:
    for output in outputs:
        require_output(output, SUFFIXES, file, review)
    audit, decisions = reviewed_audit(file, flags.options_from(profile, rules, pages, password), review, lang)
    if accept_all:
        decisions = decisions.accepting_the_rest(audit)
    contents = [_content(output.suffix.lower(), audit, decisions, lang) for output in outputs]
    for output, content in zip(outputs, contents, strict=True):
        write_atomically(output, content)
        say(Message("Written: {path}", path=str(output)), lang)
    return ExitCode.UNCHECKED if audit.outcome == "unchecked" else ExitCode.CLEAR


def require_output(output: Path, suffixes: tuple[str, ...], *inputs: Path | None) -> None:
    """Refuse, before any work, an output of an unknown kind or one that would replace an input."""
    if output.exists() and any(path and path.exists() and output.samefile(path) for path in inputs):
        raise AuditError(Message("-o names {path}, which is an input: choose another name.", path=str(output)))
    if output.suffix.lower() not in suffixes:
        raise AuditError(Message("-o takes a file whose name ends in one of: {endings}.", endings=Listing(suffixes)))


def reviewed_audit(path: Path, options: Options, review_file: Path | None, lang: Language) -> tuple[Audit, "Review"]:
    """The file's audit under the saved decisions, if any, warning of those not applied. A failure names the file."""
    from auditor.pipeline import audit_file
    from auditor.report.unplaced import unplaced_warning
    from auditor.review import Review, load_review
    from auditor.review.attaching import Attacher

    review = load_review(review_file) if review_file else None
    try:
        with progress_bar(path.name) as progress:
            result = audit_file(path, replace(options, progress=progress))
    except AuditError as error:
        raise AuditError(Listing((str(path), error.message), ": ")) from error
    if review is None:
        return result.audit, Review.blank(result.audit)
    result, review = Attacher(result, options).attach(review)
    for warning in unplaced_warning(review):
        complain(warning, lang)
    return result.audit, review


def _content(suffix: str, audit: Audit, review: "Review", lang: Language) -> bytes:
    if suffix == ".docx":
        from auditor.report.letter import write_letter

        return write_letter(audit, review, date.today())
    from auditor.report.tables import checks_csv, checks_xlsx

    return (checks_xlsx if suffix == ".xlsx" else checks_csv)(audit, lang, review)
