"""The output folder of a batch, and the names of what goes into it."""

import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path

from auditor.batch.job import Done
from auditor.batch.records import Record
from auditor.model.errors import AuditError
from auditor.model.message import Message
from auditor.report.files import write_atomically

INDEX = "indice.sqlite"
PAGE = "index.html"
WORKBOOK = "resumo.xlsx"
FILES_TABLE = "resumo.csv"
FINDINGS_TABLE = "achados.csv"
REPORTS = "relatorios"
_SUMMARIES = (PAGE, WORKBOOK, FILES_TABLE, FINDINGS_TABLE)


def prepare(out: Path, inputs: Sequence[Path]) -> None:
    """Makes the folder, unless writing there would replace an input or something that no batch wrote."""
    ours = [out.resolve() / name for name in (*_SUMMARIES, REPORTS)]
    for path in map(Path.resolve, inputs):
        if path == out.resolve() or any(path.is_relative_to(output) for output in ours):
            raise AuditError(Message("-o must name a folder apart from the inputs, such as a new one."))
    if not (out / INDEX).exists() and (taken := next((path for path in ours if path.exists()), None)):
        raise AuditError(Message("{path} was not written by a batch: give -o another folder.", path=str(taken)))
    try:
        out.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise AuditError(
            Message("The folder {path} could not be made ({cause}).", path=str(out), cause=str(error.strerror))
        ) from error


def save_report(out: Path, name: str, key: str, done: Done) -> str:
    """Its path from `out`. Of the file's name only letters and digits are kept, so no name can lead elsewhere."""
    words = re.findall("[A-Za-z0-9]+", unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode())
    report = f"{REPORTS}/{'-'.join(words)[:60]}-{key[:16]}.html"
    write_atomically((out / report).with_suffix(".json"), done.json)
    write_atomically(out / report, done.html)
    return report


def state_of_summaries(out: Path) -> list[tuple[int, int]]:
    """It changes when one of them is edited or deleted."""
    found = (path.stat() for name in _SUMMARIES if (path := out / name).exists())
    return [(status.st_size, status.st_mtime_ns) for status in found]


def has_report(out: Path, record: Record) -> bool:
    return all((out / record.report).with_suffix(suffix).is_file() for suffix in (".html", ".json"))
