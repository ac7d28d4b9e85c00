"""The statements of a document's lines, with those of the design apart from the others."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from auditor.catalogue import Catalogue
from auditor.parse.exponents import restore_exponents
from auditor.parse.layout import Layout
from auditor.parse.lines import Line
from auditor.parse.merging import merge
from auditor.parse.scenarios import continue_lanes, names_horizons
from auditor.parse.statements import Statement, statements_of

_MAY_STATE = re.compile(r"[\d=:]")
_MAY_CALCULATE = re.compile(r"[=≅≈\t]")
_LONGEST_CAPTION = 160


def parse(layout: Layout, subjects: Sequence[str], catalogue: Catalogue) -> tuple[list[Statement], list[Statement]]:
    """Takes the subject of each row. Returns the statements on water supply, and the others."""
    rows = layout.document.rows
    lines = [line for line in layout.lines if not names_horizons(rows[line.row])]
    own, foreign = list[Statement](), list[Statement]()
    for subject, run in groupby(lines, key=lambda line: subjects[line.row]):
        read = list(_statements(run, layout.headings, catalogue, subject == "water"))
        # Each row of a budget stands alone.
        (own if subject == "water" else foreign).extend(read if subject == "budget" else merge(read, layout.sections))
    restore_exponents(sorted((*own, *foreign), key=lambda statement: statement.row))
    continue_lanes(own, rows)
    return own, foreign


def _statements(
    lines: Iterable[Line], headings: frozenset[int], catalogue: Catalogue, is_water: bool
) -> Iterator[Statement]:
    for line in lines:
        if line.row in headings:
            yield Statement(line.row, intro=line.text, is_heading=True)
        elif len(line.text) < _LONGEST_CAPTION or (_MAY_STATE if is_water else _MAY_CALCULATE).search(line.text):
            yield from statements_of(line, catalogue)
