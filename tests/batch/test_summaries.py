import csv
import io
import itertools
import shutil
import string
from dataclasses import replace

import openpyxl
import pytest
from selenium import webdriver
from selenium.webdriver.common.by import By

from auditor.batch.likeness import number_templates, template_sketch
from auditor.batch.records import Entry, Finding, Record
from auditor.batch.summary import Summary
from auditor.batch.writing import write_summaries

WORDS = ["".join(letters) for letters in itertools.product(string.ascii_lowercase, repeat=2)]
OURS, THEIRS = template_sketch(WORDS[:100]), template_sketch(WORDS[300:400])
LOSS = Finding("loss", "Perda de carga", "error", "linha 3", "Hf", "Hf está errado.", -2.15, 1234.5, "m")
FLOW = replace(LOSS, rule="flow", title="Vazão", subject="Q", severity="warning")
FORMULA, MARKUP = "=1+1.pdf", "<img src=x onerror=alert(1)>\x07.pdf"


def entry(label, template, *findings, same_as=""):
    counts = {"error": sum(finding.severity == "error" for finding in findings), "confirmed": len(label)}
    return Entry(label, Record("findings" if findings else "clear", "", counts, findings, template, "r.html"), same_as)


ENTRIES = [
    entry("a.pdf", OURS),
    entry("b.pdf", OURS, LOSS, FLOW),
    entry("copy of b.pdf", OURS, LOSS, FLOW, same_as="b.pdf"),
    entry(FORMULA, OURS, LOSS, LOSS),
    entry(MARKUP, THEIRS, LOSS, replace(FLOW, severity="note")),
    Entry("z.pdf", Record("failed", "#N/A")),
]


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("out")
    write_summaries(Summary.of(ENTRIES), folder, "pt")
    return folder


def test_worst_first():
    labels = [entry.label for entry in Summary.of(ENTRIES).entries]
    assert labels == [FORMULA, "b.pdf", "copy of b.pdf", MARKUP, "z.pdf", "a.pdf"]


def test_commonest_faults_count_memorials_and_leave_out_notes_and_copies():
    assert [(fault.example.rule, len(fault.entries)) for fault in Summary.of(ENTRIES).commonest] == [
        ("loss", 3),
        ("flow", 1),
    ]


def test_a_group_shares_both_the_template_and_the_fault():
    (fault,) = Summary.of(ENTRIES).shared
    assert (fault.example.rule, [entry.label for entry in fault.entries]) == ("loss", ["b.pdf", FORMULA])


def test_a_template_survives_edits_but_not_a_rewrite():
    edited = template_sketch([f"{word.upper()} 12,5" for word in WORDS[8:108]])
    rewritten = template_sketch(WORDS[70:170])
    numbers = number_templates([OURS, THEIRS, edited, rewritten, template_sketch(WORDS[:3])])
    assert numbers == {OURS: 1, THEIRS: 2, edited: 1, rewritten: 3}


def test_csv_for_brazilian_excel(out):
    data = (out / "achados.csv").read_bytes()
    assert data.startswith("\ufeffArquivo;".encode())
    first = list(csv.reader(io.StringIO(data.decode("utf-8-sig")), delimiter=";"))[1]
    assert first == [f"'{FORMULA}", "Erro", "linha 3", "Hf", "-2,15", "1234,5", "m", "Hf está errado.", "loss"]


def test_in_the_workbook_text_stays_text_and_numbers_stay_numbers(out):
    files, findings, shared = openpyxl.load_workbook(out / "resumo.xlsx")
    assert (files["A2"].value, files["C2"].value, findings["E2"].value) == (FORMULA, 2, -2.15)
    assert (files["C6"].value, files["K6"].value) == (None, "#N/A")
    assert {cell.data_type for sheet in (files, findings) for row in sheet for cell in row}.isdisjoint("fe")
    assert [cell.value for cell in shared["E"]] == ["Arquivo", "b.pdf", FORMULA]


def test_the_page_sorts_and_searches(out):
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for argument in ("--headless", "--no-sandbox", "--host-resolver-rules=MAP * ~NOTFOUND"):
        options.add_argument(argument)
    with webdriver.Chrome(options, webdriver.ChromeService(shutil.which("chromedriver"))) as browser:

        def shown():
            cells = browser.find_elements(By.CSS_SELECTOR, "#files tbody tr:not([hidden]) td:first-child")
            return [cell.get_attribute("data-key") for cell in cells]

        browser.get((out / "index.html").as_uri())
        assert (shown()[0], browser.find_elements(By.TAG_NAME, "img")) == (FORMULA, [])
        confirmed = browser.find_element(By.XPATH, "//button[.='Valores confirmados']")
        confirmed.click()
        assert shown()[:3] == [MARKUP, "copy of b.pdf", FORMULA]
        confirmed.click()
        assert shown()[0] == "z.pdf"
        browser.find_element(By.ID, "search").send_keys("NAO PODE")
        assert shown() == ["z.pdf"]
        assert browser.get_log("browser") == []
