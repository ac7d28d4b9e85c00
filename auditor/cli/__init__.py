"""The `auditor` command: its entry point and its one error handler."""

import sys
from collections.abc import Sequence

import typer

from auditor.cli.app import app
from auditor.cli.console import ExitCode, complain, tolerate_any_character
from auditor.cli.usage import explain_misuse, language_of
from auditor.report.failures import explain_failure


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    lang = language_of(arguments)
    tolerate_any_character()
    # `--lang` may also stand before the command's name.
    defaults = {command.name: {"lang": lang} for command in app.registered_commands}
    try:
        code = app(arguments or ["--help"], prog_name="auditor", standalone_mode=False, obj=lang, default_map=defaults)
    except typer.TyperException as error:
        complain(explain_misuse(error), lang)
    except Exception as error:
        complain(explain_failure(error), lang)
    else:
        return int(code or ExitCode.CLEAR)
    return ExitCode.UNUSABLE
