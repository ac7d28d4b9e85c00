"""Reads the labelled documents, whose format is in WRITING.md. `python -m training.phrases FILE...` checks them."""

import re
import sys
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from auditor.catalogue import load
from auditor.model.audit import PART_KINDS, SUBJECTS

FOLDER = Path(__file__).parent / "phrases"
ROLES = {"g": "given", "c": "computed", "a": "adopted", "l": "limit", "e": "existing", "r": "repeated"}

_LABEL = re.compile(r"\[([^\[\]|]+)\|([^\[\]]+)\]")
_PART = re.compile(rf"(?:{'|'.join(PART_KINDS)})(?::[^@]+)?(?:@.+)?")


@dataclass(frozen=True, slots=True)
class Label:
    cell: int
    start: int
    stop: int
    quantity: str
    """An id of rules/quantities, `none`, or `+` and a name for a figure of the supply that has no id."""
    role: str = ""
    part: str = ""

    @property
    def kind(self) -> str:
        return re.split("[:@]", self.part)[0]

    @property
    def name(self) -> str:
        return self.part.partition("@")[0].partition(":")[2].strip().lower()

    @property
    def case(self) -> str:
        return self.part.partition("@")[2].strip().lower()


@dataclass(frozen=True, slots=True)
class LabelledRow:
    cells: tuple[str, ...]
    labels: tuple[Label, ...]
    subject: str
    """Empty where the file does not say."""
    heading: int = 0
    """Its level, if it is a heading."""
    line: int = 0


@dataclass(frozen=True, slots=True)
class LabelledDocument:
    writer: str
    rows: list[LabelledRow] = field(default_factory=list)


class PhraseError(ValueError):
    pass


def read_phrases(path: Path) -> list[LabelledDocument]:
    """The documents of one file. Files named `WRITER-2.txt` and `WRITER-3.txt` have the same writer."""
    writer, subject = re.sub(r"-\d+$", "", path.stem), ""
    documents = [LabelledDocument(writer)]
    for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
        if line.strip() == "==":
            documents.append(LabelledDocument(writer))
            subject = ""
        elif line.startswith("@ "):
            subject = line[2:].strip()
            if subject not in SUBJECTS:
                raise PhraseError(f"{path}:{number}: the subject must be one of {', '.join(SUBJECTS)}")
        elif line.strip():
            documents[-1].rows.append(_row(line.strip(), subject, number))
    return [document for document in documents if document.rows]


def _row(line: str, subject: str, number: int) -> LabelledRow:
    heading = re.match(r"(#{1,4}) ", line)
    line = line[heading.end() :] if heading else line
    hidden = _LABEL.sub(lambda label: label[0].replace("|", "\0"), line)
    texts = hidden.removeprefix("|").removesuffix("|").split("|") if line.startswith("|") else [hidden]
    cells, labels = list[str](), list[Label]()
    for index, marked in enumerate(text.strip().replace("\0", "|") for text in texts):
        plain, end = "", 0
        for found in _LABEL.finditer(marked):
            plain += marked[end : found.start()]
            quantity, role, part = [*(each.strip() for each in found[2].split("|", 2)), "", ""][:3]
            labels.append(Label(index, len(plain), len(plain) + len(found[1]), quantity, ROLES.get(role, role), part))
            plain, end = plain + found[1], found.end()
        cells.append(plain + marked[end:])
    return LabelledRow(tuple(cells), tuple(labels), subject, len(heading[1]) if heading else 0, number)


def faults_of(row: LabelledRow, quantities: Collection[str]) -> Iterator[str]:
    """What is wrong with the labels of a row. Where a file gives no subjects, it need give no roles or parts."""
    if any(re.search(r"\|[a-z_+]+[|\]]", cell) for cell in row.cells):
        yield "a label is not closed"
    for label in row.labels:
        printed = row.cells[label.cell][label.start : label.stop]
        if not re.search(r"\d", printed):
            yield f"`{printed}` holds no digit"
        if label.quantity == "none":
            continue
        if label.quantity not in quantities and not re.fullmatch(r"\+\w+", label.quantity):
            yield f"`{label.quantity}` is not a quantity"
        if row.subject and label.role not in ROLES.values():
            yield f"`{printed}` needs a role, one of {', '.join(ROLES)}"
        if row.subject and not _PART.fullmatch(label.part):
            yield f"`{printed}` needs a part, which opens with one of {', '.join(PART_KINDS)}"


def main(paths: list[Path]) -> int:
    quantities = load().quantities
    counts, faults, documents = Counter[str](), 0, 0
    for path in paths:
        for document in read_phrases(path):
            documents += 1
            for row in document.rows:
                counts.update(label.quantity for label in row.labels)
                for fault in faults_of(row, quantities):
                    faults += 1
                    print(f"{path}:{row.line}: {fault}")
    total, unused = counts.total(), [key for key in quantities if key not in counts]
    print(f"{documents} documents, {total} figures, {counts['none'] / max(total, 1):.0%} none, {faults} faults")
    print(f"{len(unused)} quantities never used: {' '.join(unused)}")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main([Path(name) for name in sys.argv[1:]] or sorted(FOLDER.glob("*.txt"))))
