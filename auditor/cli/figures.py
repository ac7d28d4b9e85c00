"""`auditor figures`."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from auditor.cli import flags
from auditor.cli.console import ExitCode, progress_bar, say
from auditor.cli.flags import _
from auditor.model.errors import AuditError
from auditor.model.message import Language, Message
from auditor.model.options import Options


def figures(
    file: Annotated[Path, typer.Argument(metavar=_("FILE"), help=_("Workbook, Word, PDF, scan or text."))],
    format: flags.Format = "text",
    lang: flags.Lang = "pt",
    rules: flags.Rules = None,
    pages: flags.Pages = None,
    password: flags.Password = None,
    explain: Annotated[
        str | None,
        typer.Option(
            metavar=_("PLACE"),
            help=_(
                "Show how the verdicts at a line, page, paragraph or cell came about: 488, B12, "
                "or 12=244,22 for one value there."
            ),
        ),
    ] = None,
) -> int:
    from auditor.pipeline import audit_file
    from auditor.report import json_output, terminal

    options = flags.options_from(None, rules, pages, password)
    if explain is not None:
        return _explain(file, explain, options, format, lang)
    with progress_bar(file.name) as progress:
        audit = audit_file(file, replace(options, progress=progress)).audit
    if format == "json":
        whole = json_output.to_json(replace(audit, checks=()), lang)
        say(json_output.dumps({key: whole[key] for key in ("schema", "lang", "file", "figures", "notices")}), lang)
    else:
        say(terminal.figure_table(audit, lang), lang)
    return ExitCode.CLEAR if audit.figures else ExitCode.UNCHECKED


def _explain(file: Path, place: str, options: Options, format: str, lang: Language) -> int:
    from auditor.pipeline import trace_file
    from auditor.report import json_output, traces

    with progress_bar(file.name) as progress:
        found = trace_file(file, replace(options, progress=progress), partial(traces.is_at, place))
    if not found:
        raise AuditError(
            Message("No figure was read at “{place}”. Without --explain, this command lists the places.", place=place)
        )
    if format == "json":
        encoded = [json_output.encoded(each, lang) for each in found]
        say(
            json_output.dumps(
                {"schema": json_output.SCHEMA_VERSION, "lang": lang, "file": file.name, "traces": encoded}
            ),
            lang,
        )
    else:
        say(traces.as_text(found, lang), lang)
    return ExitCode.CLEAR
