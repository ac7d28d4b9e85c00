"""What release 5256fda saved is on the same printed figure, or is listed as unplaced, whatever figures are called."""

import json
from collections import Counter
from functools import cache
from pathlib import Path

import pytest

from auditor import pipeline
from auditor.model.options import Options
from auditor.readers import read
from auditor.readers.scan import available
from auditor.review import Decision, Review, Status, dump_review, load_review, parse_review
from auditor.review.attaching import Attacher
from auditor.review.version1 import ids
from tests.review.engines import rename_figures, rename_rules
from tests.review.memorials import FAULTY

FIXTURES = Path(__file__).parent / "fixtures" / "version1"
SAMPLES = sorted(path for path in (Path(__file__).parents[2] / "samples").iterdir() if path.suffix in (".pdf", ".xlsx"))
ENGINES = {"as it is": (), "renamed figures": (rename_figures,), "renamed rules too": (rename_figures, rename_rules)}


@cache
def document_of(sample):
    if ".scan" in sample.name and not available():
        pytest.skip("needs Tesseract")
    return read(sample.read_bytes(), sample.name, Options())


def attach(sample, saved, options=None):
    options = options or Options()
    as_read = pipeline.audit_document(document_of(sample), sample.name, saved.sha256, options)
    return as_read.audit, *Attacher(as_read, options).attach(saved)


def work(entry):
    """What the reviewer did. No two entries of a fixture have the same."""
    return entry.kind, entry.decision, entry.value


def assert_stands_at(truth, at, amount):
    assert (at.sheet, at.cell, at.page) == (truth.get("sheet"), truth.get("cell"), truth.get("page"))
    assert amount.value == pytest.approx(truth["value"])
    if box := truth.get("box"):
        assert at.box.left < (box["left"] + box["right"]) / 2 < at.box.right
        assert at.box.top < (box["top"] + box["bottom"]) / 2 < at.box.bottom


def assert_in_place_or_unplaced(sample, old, saved):
    """`saved` is `old`, or what became of it."""
    truth = json.loads((FIXTURES / f"{sample.name}.truth.json").read_bytes())
    as_read, result, review = attach(sample, saved)
    assert Counter(map(work, (*review.entries(), *review.unplaced))) == Counter(map(work, old.entries()))
    assert review.letterhead == old.letterhead
    old_ids = {work(entry): entry.id for entry in old.entries()}
    spots = {figure.id: (figure.at, figure.amount) for figure in as_read.figures}
    findings = {each.id: spots.get(each.figure, (each.at, each.stated)) for each in result.audit.findings}
    for entry in review.entries():
        if entry.kind != "supplied":
            assert_stands_at(truth[old_ids[work(entry)]], *(findings if entry.decision else spots)[entry.id])
    corrected = {each.id: each.amount.value for each in result.audit.figures if each.by_reviewer and each.id in spots}
    assert corrected == {each.figure: each.value for each in review.corrections}
    return review


@pytest.mark.parametrize("changes", ENGINES.values(), ids=ENGINES)
@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.name)
def test_each_entry_is_on_its_figure_or_unplaced(sample, changes, monkeypatch):
    old = load_review(FIXTURES / f"{sample.name}.decisions.json")
    migrated = parse_review(dump_review(assert_in_place_or_unplaced(sample, old, old)), "d.json")
    for change in changes:
        change(monkeypatch)
    for saved in (old, migrated):
        review = assert_in_place_or_unplaced(sample, old, saved)
        # To place nothing would be safe too. Nine in ten of the samples' figures have a symbol of their own.
        assert len(review.corrections) >= 0.7 * len(old.corrections)


def test_part_of_a_file_proves_nothing():
    sample = next(path for path in SAMPLES if path.name.endswith("faulty.pdf"))
    old = load_review(FIXTURES / f"{sample.name}.decisions.json")
    *_, review = attach(sample, old, Options(pages=frozenset({1, 2})))
    assert (review.decisions, review.corrections) == ({}, ())


def test_the_ids_are_made_as_the_release_made_them():
    assert ids.figure_id("adutoradeaguabruta", "unit_loss", "j", 1) == "961bccbc332e"
    loss = ids.figure_id("adutoradeaguabruta", "friction_loss", "Hf", 1)
    assert ids.check_id("arithmetic.formula", loss) == "36e6d98ef1a4"


def corrected_lines(text, ordinal, symbol="L", name="memorial.txt"):
    """The lines on which a correction of the nth length lands, and those that are offered for it."""
    result = pipeline.audit_bytes(text.encode(), name, Options())
    saved = Review.blank(result.audit).correcting(ids.figure_id("adutora", "pipe_length", symbol, ordinal), 7)
    attacher = Attacher(result, Options())
    review = attacher.attach(saved).review
    lines = {figure.id: figure.at.line for figure in result.audit.figures}
    offered = [lines[key] for entry in review.unplaced for key in attacher.likely(entry, result.audit)]
    assert len(review.corrections) + len(review.unplaced) == 1
    return [lines[each.figure] for each in review.corrections], sorted(offered)


ONE = "ADUTORA\nExtensão: L = 1.200,00 m\nPerda de carga: Hf = 0,004 × L = 4,80 m\n"
TWO = "ADUTORA\nTravessia: L = 35,00 m\nExtensão: L = 1.200,00 m\n"


@pytest.mark.parametrize(
    ("text", "ordinal", "expected"),
    [
        pytest.param(ONE, 1, ([2], []), id="the only one"),
        pytest.param(ONE, 2, ([], [2]), id="one more than there are"),
        pytest.param(TWO, 1, ([], [2, 3]), id="first of two"),
        pytest.param(TWO, 2, ([3], []), id="second of two"),
        pytest.param(ONE.replace("ADUTORA", "ADUTORA 1") + "ADUTORA 2\nL = 9,00 m\n", 1, ([], [2, 5]), id="two mains"),
    ],
)
def test_an_ordinal_is_certain_only_if_it_counts_every_figure_with_that_symbol(text, ordinal, expected):
    assert corrected_lines(text, ordinal) == expected


@pytest.mark.parametrize("text", [TWO, "ADUTORA\nL = 35,00 m; L = 1.200,00 m\n"], ids=["two lines", "one line"])
def test_a_figure_that_is_no_longer_read_does_not_pass_its_id_on(text, monkeypatch):
    rename_figures(monkeypatch, dropping=lambda figure: figure.value.number.value == 35)
    placed, offered = corrected_lines(text, 1)
    assert (placed, len(offered)) == ([], 1)


def test_a_struck_out_figure_does_not_pass_its_id_on():
    text = "# ADUTORA\n\n~~Extensão: L = 35,00 m~~\n\nExtensão: L = 1.200,00 m\n"
    assert corrected_lines(text, 1, name="memorial.md") == ([], [5])


def test_a_quantity_alone_does_not_tell_two_figures_apart():
    assert corrected_lines("ADUTORA\nTravessia: 35,00 m\nExtensão: 1.200,00 m\n", 1, symbol="") == ([], [2, 3])


@pytest.mark.parametrize(("rule", "is_placed"), [("arithmetic.declared", True), ("consistency.implausible", False)])
def test_a_dismissal_passes_only_to_a_finding_that_says_the_same(rule, is_placed):
    result = pipeline.audit_bytes(FAULTY.encode(), "memorial.txt", Options())
    old_id = ids.check_id(rule, ids.figure_id("adutoradeaguabruta", "friction_loss", "Hf", 1))
    saved = Review.blank(result.audit).deciding(old_id, Decision(Status.DISMISSED))
    review = Attacher(result, Options()).attach(saved).review
    assert review.dismisses(result.audit.findings[0]) is is_placed
    assert [entry.anchor.at.line for entry in review.unplaced] == ([] if is_placed else [4])
