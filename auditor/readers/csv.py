"""CSV and TSV, with any usual separator."""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from auditor.model.document import Cell, Document, Notice, Row
from auditor.model.errors import AuditError
from auditor.model.limits import CELLS, FILE_BYTES
from auditor.model.message import Message
from auditor.model.options import Options
from auditor.model.place import Place
from auditor.readers.encoding import lines_of, text_of
from auditor.readers.scripts import plain

VALUES_ONLY = Notice(
    Message("This format keeps only values: audit the original workbook to have its cell formulas checked too.")
)

_DECLARATION = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)
_QUOTED = re.compile(r'(?<![^\t;,|\n])[ ]?"(?:[^"]|"")*+"')
_COMMA_OF_TEXT = re.compile(r"(?<![\w.,])\d+(?:\.\d{3})*,\d+(?![\d.,])|, ")
_SPLIT_DECIMAL = re.compile(r"(?:^|[,= ])(-?\d+(?:\.\d{3})*,\d+)(?=$|[, %])")
_WHOLE_DECIMAL = re.compile(r"-?\d+(?:[.,]\d+)+%?")
_CONSTANT_FORMULA = re.compile(r'="([^"]*)"')
_MARKUP = ("$$", "**", "\\", "_{", "^{", "</")
_SAMPLE_LINES = 2000


class _Record(NamedTuple):
    line: int
    source: str
    fields: list[str]


def read(data: bytes, name: str, options: Options) -> Document:
    lines = lines_of(text_of(data))
    if declared := _DECLARATION.fullmatch(lines[0]):
        separator, lines[0] = declared[1], ""
    else:
        separator = _separator(_unquoted_sample(lines))
    csv.field_size_limit(FILE_BYTES.most)
    records = list(_records(lines, separator))
    CELLS.enforce(sum(1 for record in records for field in record.fields if field))
    if separator == ",":
        _refuse_split_decimals(records)
    return Document("csv", tuple(_rows(records)), (VALUES_ONLY,))


def is_table(lines: Sequence[str]) -> bool:
    """Whether text under another name is delimited: nearly all its lines have the same number of fields."""
    if _DECLARATION.fullmatch(lines[0]):
        return True
    sample = _unquoted_sample(lines)
    separator = _separator(sample)
    if len(sample) < 3 or separator in ("|", "\0") or any(mark in line for line in sample for mark in _MARKUP):
        return False
    separators, lines_alike = Counter(line.count(separator) for line in sample).most_common(1)[0]
    in_prose = separator == "," and any(", " in line for line in sample)
    return separators >= 2 and lines_alike >= 0.9 * len(sample) and not in_prose


def _unquoted_sample(lines: Sequence[str]) -> list[str]:
    return [line for line in _QUOTED.sub("q", "\n".join(lines[:_SAMPLE_LINES])).split("\n") if line.strip(" \f")]


def _separator(sample: Sequence[str]) -> str:
    """The separator that most lines use, leaving aside decimal commas and those of sentences. NUL for one column."""
    votes = {separator: sum(separator in line for line in sample) for separator in "\t;|"}
    votes[","] = sum("," in _COMMA_OF_TEXT.sub("", line) for line in sample)
    if len(sample) > 1 and len({line.count(", ") for line in sample}) == 1 and ", " in sample[0]:
        votes[","] = len(sample)
    best = max(votes, key=votes.__getitem__)
    return best if votes[best] else "\0"


def _records(lines: Sequence[str], separator: str) -> Iterator[_Record]:
    reader = csv.reader((f"{line}\n" for line in lines), delimiter=separator, skipinitialspace=True, strict=True)
    while (start := reader.line_num) < len(lines):
        try:
            fields = next(reader)
        except csv.Error as error:
            if reader.line_num > start + 1 or lines[start].count('"') % 2:
                raise AuditError(
                    Message(
                        "The quotation mark opened on line {line} is never closed, so the columns cannot be told "
                        "apart: close it, or save the table as XLSX.",
                        line=start + 1,
                    )
                ) from error
            # Text follows a closing quote, which does no harm within one line.
            fields = next(csv.reader([lines[start]], delimiter=separator, skipinitialspace=True))
        yield _Record(start + 1, " ".join(lines[start : reader.line_num]), fields)


def _refuse_split_decimals(records: Sequence[_Record]) -> None:
    """In `Vazão,2,94` the comma may be a decimal mark. It is suspect on a line longer than the undoubted ones."""
    pairs = [(record, _SPLIT_DECIMAL.search(_QUOTED.sub("q", record.source))) for record in records]
    width = max((len(record.fields) for record, pair in pairs if not pair), default=0)
    suspects = [(record, pair) for record, pair in pairs if pair and len(record.fields) > width]
    whole = sum(1 for record in records for field in record.fields if _WHOLE_DECIMAL.fullmatch(field))
    if len(suspects) > whole:
        record, pair = suspects[0]
        raise AuditError(
            Message(
                "On line {line}, “{text}” may be one number or two columns, since the comma separates both: save the "
                "file with semicolons, or as XLSX.",
                line=record.line,
                text=pair[1],
            )
        )


def _rows(records: Sequence[_Record]) -> Iterator[Row]:
    gap = False
    for record in records:
        place = Place(record.source, line=record.line)
        texts = enumerate(map(_shown, record.fields))
        cells = tuple(Cell(text, place, column) for column, text in texts if text)
        if cells:
            yield Row(cells, grid=1, after_gap=gap)
        gap = not cells


def _shown(field: str) -> str:
    """Exporters write ="0,50" to keep a spreadsheet from reformatting the figure."""
    constant = _CONSTANT_FORMULA.fullmatch(field)
    return " ".join(plain(constant[1] if constant else field).split())
