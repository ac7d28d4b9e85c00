"""Formatted text in a cell or a text box."""

from collections.abc import Iterable

from auditor.readers.glyphs import from_symbol_font
from auditor.readers.linear import Part, Role, join, merged
from auditor.readers.scripts import decoded


def run(text: str, role: Role = "text", font: str | None = None) -> Part:
    return Part(from_symbol_font(text) if font == "Symbol" else text, role)


def join_runs(runs: Iterable[Part]) -> str:
    return join(decoded(merged(runs)))
