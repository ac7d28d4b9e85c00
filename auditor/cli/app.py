"""The commands. Each returns its exit code, and imports what it needs only when it runs."""

from typing import Annotated

import typer

from auditor.cli import batch, check, compare, doctor, export, figures, rules, serve
from auditor.cli.flags import Lang, _
from auditor.cli.usage import Command, Group
from auditor.version import __version__

app = typer.Typer(
    cls=Group,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"memorial-auditor {__version__}")
        raise typer.Exit


@app.callback(help=_("Recomputes the figures of a water-supply memorial de cálculo and reports the discrepancies."))
def auditor(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help=_("Show the version."))
    ] = False,
    lang: Lang = "pt",
) -> None:
    """Declares the flags that stand before a command's name."""


for name, command, summary in (
    ("check", check.check, _("Audit memorials and write a report for each.")),
    ("serve", serve.serve, _("Open the reviewer's desk in the browser.")),
    ("compare", compare.compare, _("Show what a new revision of a memorial mended, left and changed.")),
    ("export", export.export, _("Write the letter to the designer, or a spreadsheet of all checks.")),
    ("figures", figures.figures, _("Show what was read, as what, and where.")),
    ("batch", batch.batch, _("Audit whole folders and ZIPs, and write an index and a summary.")),
    ("rules", rules.rules, _("List the rules, or explain one.")),
    ("doctor", doctor.doctor, _("Say what is installed, and how to get the rest.")),
):
    app.command(name, cls=Command, help=summary)(command)
