"""The memorials from which the priors and the weights of claims are learned, read as the auditor reads any file.

Each is named by models that never saw it, so that its names are as often wrong as a new memorial's.
"""

import json
import re
import zlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from random import Random
from typing import Any, Literal

from auditor.catalogue import load
from auditor.derive.memorial import Memorial
from auditor.model.document import Cell, Document, Row
from auditor.model.options import Options
from auditor.model.place import Place
from auditor.notation.numbers import DIGITS, read_number
from auditor.parse.ledger import Ledger, Value
from auditor.parse.meanings import Models
from auditor.parse.reading import extract
from auditor.readers import read
from benchmarks.evaluation.build import build, meanings_of, module_of, sources
from benchmarks.evaluation.score import is_at, readings_of

from . import halves
from .examples import labelled_documents, rows_of
from .memorials import WRITER
from .phrases import LabelledDocument
from .rule_names import example_of

Labels = Mapping[str, list[dict[str, Any]]]
Damage = Literal["", "gaps", "flat", "joined", "excerpt"]
"""Some figures unread; rows as copied out of a PDF; several projects in one volume; a few rows alone."""

_LOST = 0.12
_EXCERPTS, _WORDINGS = 2, 4
_LEAST_RESULTS = 4


@dataclass(frozen=True, slots=True)
class Sample:
    """Light enough to send to another process, which reads it."""

    phrases: int | None = None
    """The index of a labelled document; or else `paths` are the built editions of open memorials."""
    paths: tuple[Path, ...] = ()
    damage: Damage = ""
    is_known: bool = False
    """The shipped namer was trained on it."""
    rule: str = ""
    """Or else the rule whose example it is."""
    variant: int = 0
    """Which excerpt, or which wording of the example."""
    is_faulty: bool = False

    @property
    def half(self) -> int:
        return half_of(self.paths[0]) if self.paths else self.variant % 2

    @property
    def name(self) -> str:
        return f"{self.paths[0].stem if self.paths else self.rule} {self.variant}"


def half_of(path: Path) -> int:
    return zlib.crc32(path.parent.name.encode()) % 2


def phrase_samples() -> list[Sample]:
    return [
        Sample(at, damage="gaps" if at % 5 == 0 else "")
        for at, document in enumerate(_documents())
        if document.writer != WRITER
        and sum(each.role == "computed" for row in document.rows for each in row.labels) >= _LEAST_RESULTS
    ]


def open_samples() -> list[Sample]:
    """Both editions of each open memorial, and the sound one damaged in turn in each way."""
    whole = []
    for source in sources("open"):
        formats = [each for each in module_of(source).FORMATS if each != "scan"][:1]
        whole += [
            Sample(paths=(each.path,), is_known=bool(meanings_of(source)), is_faulty=each.path.stem.endswith("-faulty"))
            for each in build(source, tuple(formats))
        ]
    sound = [each for each in whole if not each.is_faulty]
    damaged = [replace(each, damage="flat" if at % 2 else "gaps") for at, each in enumerate(sound)]
    for half in (0, 1):
        own = [each.paths[0] for each in sound if each.half == half]
        Random(half).shuffle(own)
        damaged += [
            Sample(paths=tuple(own[at : at + 3]), damage="joined", is_known=True) for at in range(0, len(own) // 2, 3)
        ]
    return [
        *whole,
        *damaged,
        *(replace(each, damage="excerpt", variant=at) for each in sound for at in range(_EXCERPTS)),
    ]


def example_samples() -> list[Sample]:
    """So that every rule is met in training, however rare it is in memorials."""
    return [
        Sample(rule=rule.id, variant=wording, is_faulty=is_faulty)
        for rule in load().rules.values()
        for wording in range(_WORDINGS)
        for is_faulty in (False, True)
        if not (is_faulty and rule.certainty == "possible")
    ]


def labels_of(sample: Sample) -> Labels:
    files = [json.loads(Path(f"{path}.labels.json").read_text(encoding="utf-8")) for path in sample.paths]
    return {key: [label for each in files for label in each[key]] for key in ("faults", "sound", "tolerated")}


def memorial_of(sample: Sample) -> tuple[Memorial, dict[int, bool]]:
    """Also whether each figure is a result, where the labels say."""
    if sample.phrases is not None:
        source = _documents()[sample.phrases]
        document = Document("word", tuple(rows_of(source, plain=sample.phrases % 4 == 3)))
        memorial = _memorial(document, halves.models_without(source.writer), sample)
        roles = (_role(source, figure.value) for figure in memorial.figures)
        return memorial, {at: role == "computed" for at, role in enumerate(roles) if role not in ("", "repeated")}
    if sample.rule:
        example = example_of(load().rules[sample.rule], sample.variant, not sample.is_faulty)
        memorial = _memorial(Document("word", tuple(rows_of(example, plain=False))), Models(), sample)
        last, equals = len(memorial.figures) - 1, load().rules[sample.rule].relation == "equals"
        return memorial, {at: at == last and equals for at in range(last + 1)}
    documents = [read(path.read_bytes(), path.name, Options()) for path in sample.paths]
    document = _as_text(documents, sample.damage == "flat") if sample.damage in ("flat", "joined") else documents[0]
    if sample.damage == "excerpt":
        document = _excerpt(documents[0], Random(sample.name))
    memorial = _memorial(document, halves.models_without(WRITER) if sample.is_known else Models(), sample)
    labels = labels_of(sample)
    computed = [each for key in ("sound", "tolerated") for label in labels[key] for each in readings_of(label)]
    results = {at: False for at in range(len(memorial.figures)) if not _is_among(memorial, at, computed)}
    return memorial, results | {
        at: True for label in labels["sound"] for at in figures_at(memorial, label) if document is documents[0]
    }


def figures_at(memorial: Memorial, label: dict[str, Any]) -> Iterator[int]:
    numbers = list(readings_of(label))
    is_by_place = not numbers or any("cell" in place for place in label["at"])
    for at, figure in enumerate(memorial.figures):
        place = {key: getattr(figure.value.at, key) for key in ("text", "line", "sheet", "cell", "page")}
        if (is_by_place or _is_among(memorial, at, numbers)) and is_at({"at": place}, label):
            yield at


def with_figures(memorial: Memorial, ledger: Ledger) -> Memorial:
    return Memorial(ledger, memorial.catalogue, memorial.profile)


def _memorial(document: Document, models: Models, sample: Sample) -> Memorial:
    catalogue, random = load(), Random(f"{sample.phrases} {[path.name for path in sample.paths]}")
    ledger, _ = extract(document, catalogue, models)
    kept = tuple(each for each in ledger.figures if sample.damage != "gaps" or random.random() > _LOST)
    return Memorial(replace(ledger, figures=kept), catalogue, next(iter(catalogue.profiles.values())))


def _as_text(documents: Sequence[Document], flat: bool) -> Document:
    """With `flat`, the cells of a row run together and nothing marks a heading."""
    rows = []
    for number, row in enumerate((row for document in documents for row in document.rows), 1):
        texts = [" ".join(cell.text for cell in row.cells)] if flat else [cell.text for cell in row.cells]
        cells = tuple(Cell(text, Place("  ".join(texts), line=number)) for text in texts)
        rows.append(Row(cells, None if flat else row.heading, row.emphasised and not flat, after_gap=row.after_gap))
    return Document("text", tuple(rows))


def _excerpt(document: Document, random: Random) -> Document:
    rows = _as_text([document], False).rows
    with_numbers = [at for at, row in enumerate(rows) if re.search(r"\d,\d", row.text)] or [0]
    last = random.choice(with_numbers)
    return Document("text", rows[max(last - random.randint(3, 16), 0) : last + 1])


def _is_among(memorial: Memorial, at: int, numbers: Sequence[tuple[float, float]]) -> bool:
    value = abs(memorial.stated[at].range.value)
    return any(abs(value - number) < 0.99 * step for number, step in numbers)


def _role(source: LabelledDocument, value: Value) -> str:
    row = source.rows[(value.at.paragraph or 0) - 1]
    for label in (each for each in row.labels if each.cell == (value.at.line or 0)):
        digits = re.search(DIGITS, row.cells[label.cell][label.start : label.stop])
        number = read_number(digits[0]) if digits else None
        if number and abs(value.number.value) in (number.value, number.other and number.other.value):
            return label.role or label.quantity
    return ""


@cache
def _documents() -> list[LabelledDocument]:
    return labelled_documents()
