"""`auditor figures`."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from auditor.cli import flags
from auditor.cli.console import ExitCode, progress_bar, say
from auditor.cli.flags import _


def figures(
    file: Annotated[Path, typer.Argument(metavar=_("FILE"), help=_("Workbook, Word, PDF, scan or text."))],
    format: flags.Format = "text",
    lang: flags.Lang = "pt",
    rules: flags.Rules = None,
    pages: flags.Pages = None,
    password: flags.Password = None,
) -> int:
    from auditor.pipeline import audit_file
    from auditor.report import json_output, terminal

    options = flags.options_from(None, rules, pages, password)
    with progress_bar(file.name) as progress:
        audit = audit_file(file, replace(options, progress=progress)).audit
    if format == "json":
        whole = json_output.to_json(replace(audit, checks=()), lang)
        say(json_output.dumps({key: whole[key] for key in ("schema", "lang", "file", "figures", "notices")}), lang)
    else:
        say(terminal.figure_table(audit, lang), lang)
    return ExitCode.CLEAR if audit.figures else ExitCode.UNCHECKED
