import json
from pathlib import Path

import pytest

from auditor.cli import main
from auditor.model.errors import AuditError
from auditor.review import Decision, Status, dump_review, load_review, parse_review
from tests.review.memorials import FAULTY, LACKING

# As each version saved them, on LACKING.
STORED = Path(__file__).parent / "fixtures" / "decisions-v1.json"
ANCHORED = STORED.with_name("decisions-v2.json")


def check(tmp_path, text):
    (tmp_path / "memorial.txt").write_bytes(text.encode())
    return main(["check", str(tmp_path / "memorial.txt"), "--review", str(STORED), "--format", "json"])


def test_a_file_of_version_one_opens_and_is_saved_back_whole():
    review = load_review(STORED)
    assert list(review.decisions.values()) == [Decision(Status.DISMISSED, "Já corrigido na errata.")]
    assert review.letterhead.city == "Fortaleza"
    assert parse_review(dump_review(review), "d.json") == review


def test_a_file_of_version_two_opens_and_is_saved_back_whole():
    review = load_review(ANCHORED)
    assert [(each.at.line, each.printed.value) for each in review.figure_anchors.values()] == [(2, 0.00425)]
    assert [entry.kind for entry in review.unplaced] == ["decision", "correction", "supplied"]
    assert json.loads(dump_review(review)) == json.loads(ANCHORED.read_bytes())


def test_check_honours_the_correction_the_supplied_input_and_the_dismissal(tmp_path, capsys):
    assert check(tmp_path, LACKING) == 0
    (finding,) = [each for each in json.loads(capsys.readouterr().out)["checks"] if each["verdict"] == "discrepancy"]
    assert finding["expected"]["value"] == pytest.approx(0.004 * 1200)
    assert finding["decision"]["status"] == "dismissed"


def test_check_refuses_decisions_made_on_another_revision(tmp_path, capsys):
    assert check(tmp_path, FAULTY) == 2
    assert "outra revisão" in capsys.readouterr().err


def test_a_file_saved_by_notepad_opens():
    assert parse_review(b"\xef\xbb\xbf" + STORED.read_bytes(), "d.json") == load_review(STORED)


def edited(**changes):
    return json.dumps(json.loads(STORED.read_bytes()) | changes).encode()


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        pytest.param(edited(version=3), "newer version", id="newer"),
        pytest.param(STORED.read_bytes()[:200], "damaged", id="cut short"),
        pytest.param(b"[]", "not a decisions file", id="other JSON"),
        pytest.param(b"PK\x03\x04\xff", "not a decisions file", id="binary"),
        pytest.param(edited(decisions={"a": {"status": "maybe", "comment": ""}}), "damaged", id="unknown status"),
        pytest.param(edited(corrections=[{"figure": "a", "value": float("nan")}]), "damaged", id="not a number"),
        pytest.param(edited(corrections=[{"figure": "a", "value": 1, "anchor": {}}]), "damaged", id="empty anchor"),
        pytest.param(edited(unplaced=[{"kind": "other", "anchor": None}]), "damaged", id="unknown kind"),
    ],
)
def test_an_unusable_file_is_refused_with_its_cause(data, cause):
    with pytest.raises(AuditError) as refusal:
        parse_review(data, "d.json")
    assert cause in refusal.value.message.render("en")
