"""`auditor batch`."""

import os
from pathlib import Path
from typing import Annotated

import typer

from auditor.cli import flags
from auditor.cli.console import ExitCode, complain, exit_code, open_in_browser, progress_bar, say
from auditor.cli.flags import _
from auditor.cli.paths import expand_wildcards
from auditor.model.errors import AuditError
from auditor.model.message import Listing, Message


def batch(
    inputs: Annotated[list[Path], typer.Argument(metavar=_("FOLDER_OR_ZIP"), help=_("Folders, ZIPs or single files."))],
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar=_("FOLDER"), help=_("Where the reports go. Required."))
    ],
    lang: flags.Lang = "pt",
    open_index: flags.Open = False,
    profile: flags.Profile = None,
    rules: flags.Rules = None,
    password: flags.Password = None,
    workers: Annotated[
        int | None,
        typer.Option("--workers", min=1, metavar="N", help=_("Files audited at once. By default, one for each core.")),
    ] = None,
    timeout: Annotated[
        int, typer.Option("--timeout", min=1, metavar="600", help=_("Seconds that a file may go without progress."))
    ] = 600,
    memory: Annotated[
        int, typer.Option("--memory", min=1, metavar="4096", help=_("Megabytes of memory that a file may use."))
    ] = 4096,
    retry: Annotated[bool, typer.Option("--retry", help=_("Try again the files that failed before."))] = False,
    scheduler: Annotated[
        str | None, typer.Option("--scheduler", metavar=_("ADDRESS"), help=_("Run on a Dask cluster that you trust."))
    ] = None,
) -> int:
    from auditor.batch.folder import PAGE
    from auditor.batch.run import Plan, run_batch
    from auditor.batch.summary import STATUSES
    from auditor.batch.worker import Guard

    paths = expand_wildcards(inputs)
    if not any(map(os.path.lexists, paths)):
        raise AuditError(Message("{path} was not found.", path=str(paths[0])))
    options = flags.options_from(profile, rules, password=password)
    plan = Plan(paths, output, lang, options, Guard(timeout, memory), workers or _cores(), scheduler, retry)
    try:
        with progress_bar(Message("Files").render(lang)) as progress:
            summary, audited = run_batch(plan, progress)
    except KeyboardInterrupt:
        complain(Message("Interrupted. Run the same command again to go on from here."), lang)
        return ExitCode.INTERRUPTED
    say(Message("Files: {files}; audited in this run: {audited}.", files=len(summary.entries), audited=audited), lang)
    for status, count in summary.tally():
        say(Listing(("  ", STATUSES[status], f": {count}"), ""), lang)
    say(Message("Index: {path}", path=str(output / PAGE)), lang)
    if open_index:
        open_in_browser(output / PAGE, lang)
    return exit_code(status for status, _count in summary.tally())


def _cores() -> int:
    """Those that this process may use, which in a container are fewer than the machine's."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
