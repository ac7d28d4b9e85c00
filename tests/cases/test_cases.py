"""Small model-written, model-labelled inputs, each after a fault met in a real file."""

import json
from pathlib import Path

import pytest

import auditor
from auditor.report.json_output import to_json
from benchmarks.evaluation.score import score

INPUTS = Path(__file__).with_name("inputs")
# These are read rightly and judged wrongly.
KNOWN_FAILURES = {
    "flow-in-m3s-labelled-m3h.md": "odds",
    "future-stage-is-not-a-conflict.md": "owner",
    "three-row-consumption-table.txt": "derivation",
    "total-with-wrong-right-value.xlsx": "derivation",
    "wrong-contact-volume-in-prose.txt": "name",
    "wrong-loss-with-no-formula.txt": "name",
    "wrong-solution-strength.txt": "name",
}


def cases():
    for labels in sorted(INPUTS.glob("*.labels.json")):
        name = labels.name.removesuffix(".labels.json")
        cause = KNOWN_FAILURES.get(name)
        yield pytest.param(name, marks=[pytest.mark.xfail(reason=f"a figure's {cause}", strict=True)] if cause else [])


@pytest.mark.parametrize("name", list(cases()))
def test_every_fault_is_found_every_sound_figure_confirmed_and_nothing_else_accused(name):
    labels = json.loads((INPUTS / f"{name}.labels.json").read_text(encoding="utf-8"))
    assert score(to_json(auditor.audit(INPUTS / name), "en")["checks"], labels).shortfalls == []
