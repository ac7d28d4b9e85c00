"""`auditor compare`."""

from pathlib import Path
from typing import Annotated

import typer

from auditor.cli import flags
from auditor.cli.console import complain, exit_code, open_in_browser, say
from auditor.cli.export import require_output, reviewed_audit
from auditor.cli.flags import _
from auditor.model.message import Message
from auditor.report.files import write_atomically


def compare(
    old: Annotated[Path, typer.Argument(metavar=_("OLD"), help=_("The revision that was reviewed."))],
    new: Annotated[Path, typer.Argument(metavar=_("NEW"), help=_("The revision that the designer sent back."))],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar=_("FILE"), help=_("Also write the comparison as a .html page.")),
    ] = None,
    format: flags.Format = "text",
    lang: flags.Lang = "pt",
    open_page: flags.Open = False,
    review: Annotated[
        Path | None, typer.Option("--review", metavar=_("FILE"), help=_("The decisions saved on the old revision."))
    ] = None,
    profile: flags.Profile = None,
    rules: flags.Rules = None,
    password: flags.Password = None,
) -> int:
    from auditor.report.comparison import comparison_json, comparison_text, render_comparison
    from auditor.report.json_output import dumps
    from auditor.review import compare as revisions

    if open_page and output is None:
        output = new.with_name(f"{new.name}.comparacao.html")
    if output:
        require_output(output, (".html", ".htm"), old, new, review)
    options = flags.options_from(profile, rules, password=password)
    before, decisions = reviewed_audit(old, options, review, lang)
    comparison = revisions.compare(before, reviewed_audit(new, options, None, lang)[0])
    say(dumps(comparison_json(comparison, lang)) if format == "json" else comparison_text(comparison, lang), lang)
    if output:
        write_atomically(output, render_comparison(comparison, lang, decisions).encode(errors="replace"))
        (complain if format == "json" else say)(Message("Written: {path}", path=str(output)), lang)
        if open_page:
            open_in_browser(output, lang)
    return exit_code([comparison.new.outcome])
