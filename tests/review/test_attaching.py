"""A decision follows its place and printed value, and never its id."""

import json
from dataclasses import replace

import jsonschema
import pytest

from auditor import pipeline
from auditor.model.check import Amount
from auditor.model.options import Options
from auditor.model.place import Box, Place
from auditor.report.json_output import SCHEMA_FILE
from auditor.review import Decision, Review, Status, dump_review, parse_review
from auditor.review.anchors import same_place
from auditor.review.attaching import Attacher
from tests.review.engines import change_findings, rename_figures, rename_rules
from tests.review.memorials import FAULTY, LACKING, MENDED
from tests.review.test_storage import ANCHORED

DISMISSED = Decision(Status.DISMISSED, "Consta da errata.")
TWINS = "VAZÕES\nCoeficientes: K1 = 1,2; K2 = 1,2\n"


def attach(text, saved=None):
    as_read = pipeline.audit_bytes(text.encode(), "memorial.txt", Options())
    attacher = Attacher(as_read, Options())
    result, review = attacher.attach(saved or Review.blank(as_read.audit))
    return attacher, result.audit, review


def save(text, edit, saved=None):
    """The decisions as the desk would save them after `edit`."""
    attacher, audit, review = attach(text, saved)
    review = attacher.attach(attacher.anchored(edit(review, audit), audit)).review
    return parse_review(dump_review(review), "d.json")


def correct(symbol, value):
    return lambda review, audit: review.correcting(next(f.id for f in audit.figures if f.symbol == symbol), value)


def dismiss(review, audit):
    return review.deciding(audit.findings[0].id, DISMISSED)


def corrected(audit):
    return [(figure.symbol, figure.amount.value) for figure in audit.figures if figure.by_reviewer]


def test_decisions_follow_renamed_figures_and_rules(monkeypatch):
    saved = save(FAULTY, dismiss, save(FAULTY, correct("L", 1300)))
    rename_figures(monkeypatch)
    rename_rules(monkeypatch)
    _, audit, review = attach(FAULTY, saved)
    assert saved.corrections[0].figure in {figure.id for figure in audit.figures if figure.symbol != "L"}
    assert corrected(audit) == [("L", 1300)]
    assert [(each.at.line, review.decision(each)) for each in audit.findings] == [(4, DISMISSED)]
    assert review.unplaced == ()


@pytest.mark.parametrize("symbol", ["K1", "K2"])
def test_equal_values_on_one_line_are_told_apart(symbol, monkeypatch):
    saved = save(TWINS, correct(symbol, 1.5))
    rename_figures(monkeypatch)
    assert corrected(attach(TWINS, saved)[1]) == [(symbol, 1.5)]


def test_a_correction_waits_through_saves_while_its_figure_is_not_read(monkeypatch):
    saved = save(TWINS, correct("K1", 1.5))
    with monkeypatch.context() as patch:
        rename_figures(patch, dropping=lambda figure: figure.symbol == "K1")
        assert corrected(attach(TWINS, saved)[1]) == []
        saved = save(TWINS, correct("K2", 2), saved)
        assert [(entry.value, entry.anchor.symbol) for entry in saved.unplaced] == [(1.5, "K1")]
    assert corrected(attach(TWINS, saved)[1]) == [("K1", 1.5), ("K2", 2)]


def test_a_dismissal_does_not_hide_another_accusation_of_the_same_figure(monkeypatch):
    saved = save(FAULTY, dismiss)
    change_findings(monkeypatch, lambda finding: replace(finding, rule="other", expected=Amount(99, "m")))
    attacher, audit, review = attach(FAULTY, saved)
    (entry,) = review.unplaced
    assert (entry.decision, review.outcome(audit)) == (DISMISSED, "findings")
    assert attacher.likely(entry, audit) == [audit.findings[0].id]


def test_a_decision_stays_when_its_own_figure_is_corrected():
    saved = save(FAULTY, correct("Hf", 8.6), save(FAULTY, dismiss))
    _, audit, review = attach(FAULTY, saved)
    assert [each.stated.value for each in review.having(Status.DISMISSED, audit)] == [8.6]


def test_a_decision_comes_back_with_its_finding():
    saved = save(FAULTY, correct("L", 2000), save(FAULTY, dismiss))
    assert [entry.decision for entry in saved.unplaced] == [DISMISSED]
    saved = save(FAULTY, correct("L", None), saved)
    assert (list(saved.decisions.values()), saved.unplaced) == ([DISMISSED], ())


@pytest.mark.parametrize(
    ("one", "other", "is_same"),
    [
        (Place("a", page=1, box=Box(0, 0, 20, 9)), Place("b", page=1, box=Box(1, 1, 22, 9)), True),
        (Place("a", page=1, box=Box(0, 0, 20, 9)), Place("a", page=1, box=Box(0, 8, 20, 17)), False),
        (Place("L = 5 m", paragraph=3), Place("L  =  5 M", paragraph=3), True),
        (Place("L = 5 m", paragraph=3), Place("H = 5 m", paragraph=3), False),
    ],
)
def test_a_place_outlives_small_changes_of_reading(one, other, is_same):
    assert same_place(one, other) is is_same


@pytest.fixture
def lacking(tmp_path):
    (tmp_path / "memorial.txt").write_bytes(LACKING.encode())
    return "memorial.txt"


def test_the_json_lists_the_unplaced_entries(command, lacking):
    ran = command("check", lacking, "--review", ANCHORED, "--format", "json")
    audit = json.loads(ran.out)
    jsonschema.validate(audit, json.loads(SCHEMA_FILE.read_bytes()))
    listed = {(each["kind"], each.get("comment") or each["value"]) for each in audit["unplaced_decisions"]}
    assert listed == {("decision", "Rever a cota."), ("correction", 31), ("supplied", 2.5)}
    assert "3 decisões gravadas não foram aplicadas" in ran.err


def test_every_command_that_takes_decisions_tells_of_the_unplaced(command, lacking, tmp_path):
    (tmp_path / "new.txt").write_bytes(MENDED.encode())
    reviewed = ("--review", ANCHORED, "--lang", "en")
    said = command("check", lacking, *reviewed).out
    assert "3 saved decisions were not applied" in said
    assert "Decision on a finding: Accepted “Rever a cota.”" in said
    assert "Reading corrected to 31 (line 2," in said
    assert "3 saved decisions were not applied" in command("export", lacking, "-o", "a.csv", *reviewed).err
    assert "3 saved decisions were not applied" in command("compare", lacking, "new.txt", *reviewed).err
