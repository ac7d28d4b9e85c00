"""The flags that several commands share, and the options that they make."""

import re
from pathlib import Path
from typing import Annotated, Literal

import typer

from auditor.model import limits
from auditor.model.errors import AuditError
from auditor.model.message import Language, Listing, Message
from auditor.model.options import Options


def _(english: str) -> str:
    """Marks a help text for translation, which waits until the help is shown."""
    return english


Lang = Annotated[Language, typer.Option("--lang", metavar="pt|en", help=_("Language of the messages and reports."))]
Format = Annotated[
    Literal["text", "json"],
    typer.Option("--format", metavar="text|json", help=_("Print for a person to read, or JSON for a program.")),
]
Profile = Annotated[
    str | None,
    typer.Option(
        "--profile", metavar=_("NAME"), help=_("Set of limits. By default, the norm that the memorial cites.")
    ),
]
Rules = Annotated[
    list[Path] | None,
    typer.Option("--rules", metavar=_("FOLDER"), help=_("Your own rules, which add to or override ours. Repeatable.")),
]
Pages = Annotated[str | None, typer.Option("--pages", metavar="1-5,9", help=_("Read only these pages of a PDF."))]
Password = Annotated[
    str | None,
    typer.Option("--password", metavar=_("PASSWORD"), envvar="AUDITOR_PASSWORD", help=_("Opens a protected PDF.")),
]
ReviewFile = Annotated[
    Path | None, typer.Option("--review", metavar=_("FILE"), help=_("Honour a reviewer's saved decisions."))
]
Open = Annotated[bool, typer.Option("--open", help=_("Open the result in the browser."))]


def options_from(
    profile: str | None = None, rules: list[Path] | None = None, pages: str | None = None, password: str | None = None
) -> Options:
    for folder in rules or ():
        if not folder.is_dir():
            raise AuditError(Message("The rules folder {path} does not exist.", path=str(folder)))
    if profile is not None or rules:
        _require_usable(profile, rules or [])
    return Options(profile, tuple(rules or ()), None if pages is None else parse_pages(pages), password)


def _require_usable(profile: str | None, rules: list[Path]) -> None:
    """A bad rule file or profile is told once and at once, not for each memorial after reading it."""
    from auditor.catalogue import profile_names

    names = profile_names(rules)
    if profile is not None and profile not in names:
        raise AuditError(
            Message("--profile takes one of {names}; it was given “{text}”.", names=Listing(names), text=profile)
        )


def parse_pages(text: str) -> frozenset[int]:
    pages: set[int] = set()
    for part in text.split(","):
        found = re.fullmatch(r"\s*([0-9]{1,9})\s*(?:-\s*([0-9]{1,9})\s*)?", part)
        first, last = (int(found[1]), int(found[2] or found[1])) if found else (0, 0)
        if not 1 <= first <= last <= limits.PAGES.most:
            raise AuditError(
                Message(
                    "--pages takes pages from 1 to {most}, written as in 1-5,9; it was given “{text}”.",
                    most=limits.PAGES.most,
                    text=text,
                )
            )
        pages.update(range(first, last + 1))
    return frozenset(pages)
