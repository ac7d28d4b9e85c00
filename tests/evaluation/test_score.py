"""The score cannot be earned by a verdict on a neighbouring figure."""

import subprocess
import sys
from pathlib import Path

import pytest

from benchmarks.evaluation.gate import worse
from benchmarks.evaluation.score import score

FAULTY = {
    "faults": [{"what": "Hf", "at": [{"line": 3}], "printed": "8,70", "right": 6.9}],
    "sound": [{"what": "J", "at": [{"line": 3}], "printed": "0,00375"}],
    "tolerated": [],
}


def check(verdict, stated, expected=None, line=3, severity="error"):
    amounts = {"stated": {"value": stated}, "expected": {"value": expected}}
    return {"verdict": verdict, "severity": severity, "at": {"line": line}, **amounts}


@pytest.mark.parametrize(
    ("checks", "counts"),
    [
        ([check("discrepancy", 8.7, 6.9), check("confirmed", 0.00375)], {"found": 1, "right": 1, "confirmed": 1}),
        ([check("discrepancy", 8.7, 5.0)], {"found": 1, "silent": 1}),
        ([check("discrepancy", 1840, 2000), check("confirmed", 1840)], {"silent": 2}),
        ([check("confirmed", 8.7), check("unverifiable", 0.00375)], {"passed": 1}),
        ([check("discrepancy", 8.7, 6.9, severity="note")], {"silent": 1}),
        ([check("discrepancy", 8.7, 6.9, line=4)], {"silent": 2, "false": 1}),
    ],
)
def test_a_check_counts_only_for_the_figure_that_it_states(checks, counts):
    found = score(checks, FAULTY).counts
    names = ("found", "right", "confirmed", "silent", "passed", "false")
    assert {name: found[name] for name in names if found[name]} == counts


def test_a_sound_document_is_quiet_only_with_no_alarm():
    sound = {**FAULTY, "faults": []}
    assert score([check("doubtful", 1)], sound).counts["quiet"] == 1
    assert score([check("discrepancy", 1)], sound).counts["quiet"] == 0


def test_the_gate_fails_on_any_count_that_got_worse():
    recorded = dict.fromkeys(("found", "right", "confirmed", "quiet", "false", "passed", "silent", "failed"), 5)
    assert worse({**recorded, "found": 6, "false": 4}, recorded) == []
    assert worse({**recorded, "found": 4, "false": 6}, recorded) == ["found: 4, and it was 5", "false: 6, and it was 5"]


@pytest.mark.parametrize("flags", [["-v"], ["--only", "a"], ["--having", "long"]])
def test_the_sealed_set_gives_only_totals(flags):
    command = [sys.executable, "-m", "benchmarks.evaluation", "sealed", *flags]
    done = subprocess.run(command, capture_output=True, text=True, cwd=Path(__file__).parents[2], check=False)
    assert (done.returncode, done.stdout) == (2, "")
    assert "only totals" in done.stderr
