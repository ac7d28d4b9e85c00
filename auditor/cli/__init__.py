"""The `auditor` command: its entry point and its one error handler."""

import gc
import os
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
    _tune_for_one_job()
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


def _tune_for_one_job() -> None:
    """Nearly all that an audit makes stays alive, and idle BLAS threads spin on the cores that OCR needs."""
    gc.set_threshold(200_000)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
