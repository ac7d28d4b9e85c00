import io
import random
from dataclasses import replace

import pypdfium2
import pytest
from reportlab.lib.pdfencrypt import StandardEncryption

from auditor.model.errors import AuditError
from auditor.model.limits import PAGES
from auditor.model.options import Options
from auditor.readers.pdf import read, reading
from tests.pdf.making import Pdf, lines, notices


def numbered(count, **options):
    pdf = Pdf(**options)
    for page in range(1, count + 1):
        pdf.write(100, 300, f"Q = {page}")
        pdf.showPage()
    return pdf


def refusal(pdf, **options):
    with pytest.raises(AuditError) as raised:
        pdf.read(**options)
    return raised.value.message.render("en")


def test_a_password_opens_the_file_and_its_pictures():
    document = numbered(1, encrypt="segredo").read(password="segredo")
    assert lines(document) == ["Q = 1"]
    assert document.pages.crop(1, document.rows[0].cells[0].place.box).startswith(b"\x89PNG")


@pytest.mark.parametrize(("password", "cause"), [(None, "--password"), ("outra", "does not open")])
def test_a_missing_password_is_told_from_a_wrong_one(password, cause):
    assert cause in refusal(numbered(1, encrypt="segredo"), password=password)


def test_a_file_locked_only_against_editing_opens_whatever_the_password():
    assert lines(numbered(1, encrypt=StandardEncryption("", "dono")).read(password="outra")) == ["Q = 1"]


def test_pages_are_narrowed_and_the_report_says_so():
    document = numbered(6).read(pages=frozenset({2, 3, 5, 40}))
    assert [(row.text, row.cells[0].place.page) for row in document.rows] == [("Q = 2", 2), ("Q = 3", 3), ("Q = 5", 5)]
    assert notices(document) == [("Only the pages asked for were read: 2-3, 5, of 6.", False)]


def test_pages_past_the_end_are_refused():
    assert "last page is 2" in refusal(numbered(2), pages=frozenset({3}))


def test_the_limit_counts_the_pages_to_be_read(monkeypatch):
    monkeypatch.setattr(reading, "PAGES", replace(PAGES, most=2))
    assert "limit on pages" in refusal(numbered(3))
    assert lines(numbered(3).read(pages=frozenset({3}))) == ["Q = 3"]


def test_a_long_file_loses_no_page_when_it_is_reopened(monkeypatch):
    monkeypatch.setattr(reading, "PAGES_PER_OPENING", 2)
    assert lines(numbered(5).read()) == [f"Q = {page}" for page in range(1, 6)]


def test_a_truncated_file_is_called_damaged():
    with pytest.raises(AuditError, match="danificado"):
        read(numbered(1).getpdfdata()[:300], "cut.pdf", Options())


def test_a_missing_page_is_named_and_the_rest_are_read():
    data = numbered(2).getpdfdata().replace(b"/Count 2", b"/Count 3")
    document = read(data, "short.pdf", Options())
    assert lines(document) == ["Q = 1", "Q = 2"]
    assert notices(document) == [("Pages too damaged to read: 3.", True)]


def test_corrupted_files_are_read_or_refused():
    pdf = Pdf(pageCompression=0, invariant=True)
    pdf.grid([100, 200, 300], [500, 520, 540])
    pdf.write(110, 335, "Q = 3,52")
    sound, noise, outcomes = pdf.getpdfdata(), random.Random(1), set()
    for _ in range(150):
        data = bytearray(sound)
        for _ in range(8):
            data[noise.randrange(len(data))] = noise.choice(b"0123456789-. /(<")
        try:
            outcomes.add(read(bytes(data), "bad.pdf", Options()).format)
        except AuditError:
            outcomes.add("refused")
    assert {"pdf", "refused"} <= outcomes


def test_attachments_and_typed_comments_are_not_passed_over_in_silence():
    pdf = Pdf()
    pdf.write(100, 300, "Vazão")
    pdf.freeTextAnnotation("Seria 3,52?", "/Helv 10 Tf 0 g", Rect=(300, 400, 450, 420))
    attached = pypdfium2.PdfDocument(pdf.getpdfdata())
    attached.new_attachment("rede.csv").set_data(b"1;2")
    attached.save(data := io.BytesIO())
    found = notices(read(data.getvalue(), "form.pdf", Options()))
    assert [(text[:18], unread) for text, unread in found] == [
        ("Files attached to ", True),
        ("Figures in comment", True),
    ]


def test_drawings_are_skipped_in_one_notice():
    pdf = numbered(1)
    for size, label in (((2384, 1684), "L=120,00 m"), ((595, 842), "ESCALA: 1:2000")):
        pdf.setPageSize(size)
        pdf.write(100, 300, label)
        for step in range(300):
            pdf.line(step, 100, step + 40, 400)
        pdf.showPage()
    document = pdf.read()
    assert lines(document) == ["Q = 1"]
    assert notices(document) == [("Pages skipped as drawings: 2-3.", False)]
