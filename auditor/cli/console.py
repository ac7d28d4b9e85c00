"""What the commands print, and the codes that they exit with."""

import io
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from enum import IntEnum
from pathlib import Path

from auditor.model.message import Language, Message, Text


class ExitCode(IntEnum):
    CLEAR = 0
    FINDINGS = 1
    UNUSABLE = 2
    UNCHECKED = 3
    INTERRUPTED = 130


# A file that went unaudited outweighs findings in another, so that no exit code hides it.
_WORST_FIRST = {
    "failed": ExitCode.UNUSABLE,
    "unchecked": ExitCode.UNCHECKED,
    "findings": ExitCode.FINDINGS,
    "clear": ExitCode.CLEAR,
}
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def exit_code(outcomes: Iterable[str]) -> ExitCode:
    seen = set(outcomes)
    return next((code for outcome, code in _WORST_FIRST.items() if outcome in seen), ExitCode.UNCHECKED)


def tolerate_any_character() -> None:
    """A redirected Windows console writes cp1252, which has no √ or π."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")


def say(text: Text | str, lang: Language) -> None:
    print(_printable(text, lang), flush=True)


def complain(text: Text | str, lang: Language) -> None:
    print(_printable(text, lang), file=sys.stderr, flush=True)


def _printable(text: Text | str, lang: Language) -> str:
    """Without control characters, by which a file's text could command the terminal."""
    return _CONTROL.sub(" ", text if isinstance(text, str) else text.render(lang))


def open_in_browser(path: Path, lang: Language) -> None:
    import webbrowser

    if not webbrowser.open(path.resolve().as_uri()):
        complain(Message("No browser was found: open {path} yourself.", path=str(path)), lang)


@contextmanager
def progress_bar(title: str) -> Iterator[Callable[[int, int], None] | None]:
    """Gives a function to call with the work done and the work in all; None where no one is watching."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich import progress
    from rich.console import Console

    columns = (
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeRemainingColumn(),
    )
    with progress.Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(_CONTROL.sub(" ", title), total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
