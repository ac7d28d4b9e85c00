"""`auditor serve`."""

from pathlib import Path
from typing import Annotated

import typer

from auditor.cli import flags
from auditor.cli.console import ExitCode, say
from auditor.cli.flags import _
from auditor.model.message import Message

PORT = 8642


def serve(
    port: Annotated[
        int,
        typer.Option("--port", min=0, max=65535, metavar="N", help=_("The page's port; 8642 by default, 0 for any.")),
    ] = PORT,
    data: Annotated[
        Path | None,
        typer.Option("--data", metavar=_("FOLDER"), help=_("Where to keep the files and the decisions.")),
    ] = None,
    browser: Annotated[bool, typer.Option("--open/--no-open", help=_("Open the page in the browser, or not."))] = True,
    lang: flags.Lang = "pt",
    profile: flags.Profile = None,
    rules: flags.Rules = None,
) -> int:
    import threading
    import webbrowser

    from platformdirs import user_data_path

    from auditor.web import server

    def announce(address: str) -> None:
        say(Message("The reviewer's desk is at {address}", address=address), lang)
        say(Message("Keep this window open while you work. To stop, press Ctrl+C; your decisions are saved."), lang)
        if browser:
            # Opening some browsers waits for the page, which is not being served yet.
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    folder = data or user_data_path("memorial-auditor", appauthor=False) / "desk"
    server.serve(folder, port, flags.options_from(profile, rules), lang, announce)
    return ExitCode.CLEAR
