"""`auditor figures --explain`."""

import json

import pytest

from tests.engine.auditing import changed
from tests.engine.village import VILLAGE


@pytest.fixture
def memorial(tmp_path):
    path = tmp_path / "memorial.txt"
    path.write_text(changed(VILLAGE, ("Qa = 4,111", "Qa = 3,083")), encoding="utf-8")
    return path


def test_a_verdict_is_traced_to_its_names_derivations_and_odds(command, memorial):
    ran = command("figures", memorial, "--explain", "9", "--lang", "en")
    assert ran.code == 0
    assert ran.out.startswith("line 9: Vazão máxima horária = 4.625 L/s\n  Names: flow_peak_hour ")
    assert "flow.peak-hour: 1,5 × 3,083 = 4.62" in ran.out
    assert all(words in ran.out for words in ("prior", "fits, at odds of", "(line 8)", "=> Confirmed"))


@pytest.mark.parametrize("place", ["10", "linha 10", "Line 10", "10=3,083"])
def test_a_place_is_named_as_reports_name_it(command, memorial, place):
    (trace,) = json.loads(command("figures", memorial, "--explain", place, "--format", "json").out)["traces"]
    assert trace["figure"]["names"][0]["quantity"] == "flow_pumped"
    (reference,) = (each for each in trace["testimonies"] if each["witness"] == "reference")
    assert reference["expected"]["value"] == pytest.approx(3.083 * 24 / 18, abs=0.001)
    assert [check["confidence"] for check in trace["checks"]] == [pytest.approx(reference["fault"], abs=0.001)]


def test_a_value_alone_picks_every_figure_that_has_it(command, memorial):
    traces = json.loads(command("figures", memorial, "--explain", "=3,083", "--format", "json").out)["traces"]
    assert [trace["figure"]["at"]["line"] for trace in traces] == [8, 10]


def test_a_datum_says_why_it_has_no_check(command, memorial):
    assert "Sem verificação: foi tomado por um dado" in command("figures", memorial, "--explain", "3").out


def test_a_place_with_no_figure_is_an_error_that_names_it(command, memorial):
    ran = command("figures", memorial, "--explain", "B12")
    assert (ran.code, ran.out) == (2, "")
    assert "Nenhum valor foi lido em “B12”" in ran.err
