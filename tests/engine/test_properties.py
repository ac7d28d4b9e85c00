"""Seeded properties: rounding never raises an alarm, a real slip is always listed, and the wording changes nothing."""

from dataclasses import replace
from itertools import product
from random import Random

import pytest

from tests.engine import designs
from tests.engine.auditing import alarms, audit
from tests.engine.designs import RESULTS, SECTIONS, Style, as_text, rows, verdicts, worked_out


def any_style(random, digits):
    flags = ("truncates", "carries_printed", "formulas", "substitutions", "reworded")
    return Style(random.choice(digits), **{flag: random.random() < 0.5 for flag in flags})


@pytest.mark.parametrize("seed", range(50))
def test_a_sound_design_raises_nothing_however_it_is_printed(seed):
    random = Random(seed)
    style = any_style(random, digits=(2, 3, 4, 5, 7))
    memorial = as_text(rows(worked_out(random, style, {}), style))
    result = audit(memorial)
    assert alarms(result) == [], memorial
    if style.digits > 2:
        assert verdicts(result) == {key: {"confirmed"} for key in RESULTS}, memorial


@pytest.mark.parametrize(("key", "seed"), [*product(RESULTS, range(4)), ("V", 10), ("J", 13)])
def test_a_result_moved_clearly_outside_its_range_is_the_one_finding(key, seed):
    random = Random(f"{key}{seed}")
    style = any_style(random, digits=(3, 4, 5))
    slip = random.uniform(1.15, 1.6) ** random.choice((1, -1))
    memorial = as_text(rows(worked_out(random, style, {key: slip}), style))
    found = verdicts(audit(memorial))
    accused = {other for other, given in found.items() if "discrepancy" in given}
    assert accused <= {key}, memorial
    assert found[key] in ({"discrepancy"}, {"doubtful"}), memorial


RENAMED = {"P": "Pf", "Qm": "Q1", "Qd": "Q2", "Qh": "Q3", "Qa": "Qb", "L": "Lr", "D": "Ø", "V": "U", "J": "Ju"}
RENAMED |= {"hf": "Δh", "Hg": "Z", "Hm": "AMT", "Pb": "N", "T": "nh", "Vd": "V1", "Vr": "V2", "η": "R"}
CHANGES = {
    "reworded": {"reworded": True},
    "symbols renamed": {"symbols": RENAMED},
    "units converted": {"converted": True},
    "storage before the main": {"order": ("POPULAÇÃO", "VAZÕES", "RESERVAÇÃO", "ADUTORA", "BOMBA")},
    "sections reversed": {"order": tuple(reversed(SECTIONS))},
    "formulas printed": {"formulas": True, "substitutions": True},
}
CHANGES["all at once"] = CHANGES["reworded"] | CHANGES["symbols renamed"] | CHANGES["units converted"]
CHANGES["all at once"] |= CHANGES["sections reversed"]
FORMATS = {
    "memorial.md": designs.as_markdown,
    "memorial.csv": designs.as_csv,
    "memorial.xlsx": designs.as_workbook,
    "memorial.docx": designs.as_word,
    "memorial.pdf": designs.as_pdf,
}
SLIPS = {
    "sound": ({}, ()),
    "wrong loss": ({"hf": 1.43}, ("Hm", "Pb")),
    "20 h for the 14 h of pumping": ({"Qa": 14 / 20}, ("V", "J", "hf", "Hm", "Pb")),
}


def design_and_its_verdicts(slip):
    slips, heirs = SLIPS[slip]
    expected = {
        key: {"discrepancy" if key in slips else "inherited" if key in heirs else "confirmed"} for key in RESULTS
    }
    return worked_out(Random(7), Style(), slips), expected


@pytest.mark.parametrize("slip", SLIPS)
@pytest.mark.parametrize("change", CHANGES)
def test_the_verdicts_do_not_depend_on_the_writing(change, slip):
    values, expected = design_and_its_verdicts(slip)
    assert verdicts(audit(as_text(rows(values, replace(Style(), **CHANGES[change]))))) == expected


@pytest.mark.parametrize("slip", SLIPS)
@pytest.mark.parametrize("name", FORMATS)
def test_the_verdicts_do_not_depend_on_the_format(name, slip):
    values, expected = design_and_its_verdicts(slip)
    assert verdicts(audit(FORMATS[name](rows(values, Style())), name)) == expected
