"""`auditor rules`."""

from typing import Annotated

import typer

from auditor.cli import flags
from auditor.cli.console import say
from auditor.cli.flags import _


def rules(
    rule: Annotated[str | None, typer.Argument(metavar="ID", help=_("The rule to explain."))] = None,
    lang: flags.Lang = "pt",
    rules: flags.Rules = None,
) -> None:
    from auditor.report.manual import explain, listing

    folders = flags.options_from(rules=rules).rules
    say(listing(folders, lang) if rule is None else explain(rule, folders, lang), lang)
