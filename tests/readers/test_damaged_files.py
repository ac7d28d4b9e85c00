"""Seeded fuzzing: whatever comes in, out comes a well-formed document or an AuditError."""

from contextlib import suppress
from random import Random

import pytest

from auditor.model.errors import AuditError
from auditor.model.options import Options
from auditor.readers import read, text
from tests.readers.word_files import docx_entries, fraction, math, paragraph, sup, table, zipped

ENTRIES = docx_entries(paragraph("Q", sup("2"), math("oMath", fraction("a", "b"))) + table(["L", "80"], ["D", "50"]))
MARKS = (
    r'$ $$ \frac \sqrt \left \over \( \) \[ \] \\ \ { } [ ] ^ _ * ** | --- # ` ``` ; , " . Q 1 2,5 = / ∜ ² ⁻ ₁ '
    "<sub> </sub> <sup> </sup> <b> </b> <table> </table> <tr> <td> <p> &amp; \u0b36 \u0c30 \u0bca 𝑄"
)
PIECES = [*MARKS.split(), *"  \t\n\n\r\f"]


def assert_well_formed(document):
    for row in document.rows:
        assert row.cells
        assert all(cell.text == cell.text.strip() != "" and "\n" not in cell.text for cell in row.cells)


def damaged(data, random):
    start = random.randrange(len(data))
    noise = random.randbytes(random.randrange(4))
    return random.choice(
        [data[:start], data[:start] + noise + data[start + len(noise) :], data[:start] + data[start + 9 :]]
    )


@pytest.mark.parametrize("seed", range(3))
def test_damaged_word_files(seed):
    random = Random(seed)
    for _ in range(100):
        inside = ENTRIES | {"word/document.xml": damaged(ENTRIES["word/document.xml"].encode(), random)}
        for data in (damaged(zipped(ENTRIES), random), zipped(inside)):
            with suppress(AuditError):
                assert_well_formed(read(data, "memorial.docx", Options()))


@pytest.mark.parametrize(("name", "start"), [("a.md", "x "), ("a.md", "$$"), ("a.csv", "x"), ("a.xls", "<html>")])
def test_jumbled_text_never_trips_a_reader(name, start):
    random = Random(name + start)
    for _ in range(1000):
        source = start + "".join(random.choices(PIECES, k=random.randrange(40)))
        # Called directly, since `read` would pass a crash off as a damaged file.
        with suppress(AuditError):
            assert_well_formed(text.read(source.encode(), name, Options()))
