"""Render a memorial as plain text."""

import textwrap
from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path

from .markup import linear
from .memorial import Block, BuildError, Memorial
from .places import Placed, holds


def render(memorial: Memorial, path: Path) -> Placed:
    lines = [line for block in memorial.blocks for line in lines_of(memorial, block)]
    path.write_bytes("".join(memorial.resolve(line).rstrip(" ") + "\n" for line in lines).encode())
    placed = [(mark, {"line": number}) for number, line in enumerate(lines, 1) for mark in memorial.marks_in(line)]
    written = path.read_bytes().decode().split("\n")
    for mark, place in placed:
        if not holds(written[place["line"] - 1], mark.text):
            raise BuildError(f"line {place['line']} does not hold {mark.text}")
    return placed


def lines_of(memorial: Memorial, block: Block) -> Iterator[str]:
    if block.kind in ("page", "sheet"):
        yield "\f" + memorial.style.header
    elif block.kind == "heading":
        yield from ("", linear(block.text), "")
    elif block.kind == "table":
        yield from _table(memorial, block)
    elif block.kind == "equation":
        yield "    " + linear(block.text)
    else:
        yield from textwrap.wrap(linear(block.text), memorial.style.wrap, break_long_words=False) or [""]


def _table(memorial: Memorial, block: Block) -> Iterator[str]:
    rows = [[linear(cell) for cell in row] for row in block.rows]
    widths = [max(len(memorial.resolve(cell)) for cell in column) for column in zip_longest(*rows, fillvalue="")]
    for row in rows:
        padded = (cell + " " * (width - len(memorial.resolve(cell))) for cell, width in zip(row, widths, strict=False))
        yield (" | " if block.borders else "   ").join(padded)
    yield ""
