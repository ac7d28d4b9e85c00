"""What a verdict is worth: no false green, no silence, and no accusation on a guess."""

import io
import re
from pathlib import Path
from random import Random

import openpyxl
import pytest

from auditor.model.check import Severity, Verdict
from tests.engine.auditing import alarms, audit, changed, checks_on, only_alarm, verdicts_on
from tests.engine.designs import Style, as_text, rows, worked_out
from tests.engine.village import DEMAND, SHORT_LOSS, VILLAGE

CASES = sorted(Path(__file__).parents[1].glob("cases/inputs/*.txt"))
DECIMAL = re.compile(r"(?<![\d.,])\d+,\d+(?![\d,])")


def with_one_figure_moved(memorial, check, random):
    """The text with that figure moved by 8 to 40%, and its new value; or None where its line has it twice."""
    lines, value = memorial.split("\n"), check.stated.value
    line = lines[check.at.line - 1]
    printings = [each for each in DECIMAL.finditer(line) if float(each[0].replace(",", ".")) == value]
    if len(printings) != 1:
        return None
    number, decimals = printings[0], len(printings[0][0].split(",")[1])
    new = round(value + random.choice((-1, 1)) * max(value * random.uniform(0.08, 0.4), 4 * 10**-decimals), decimals)
    lines[check.at.line - 1] = line[: number.start()] + f"{new:.{decimals}f}".replace(".", ",") + line[number.end() :]
    return ("\n".join(lines), new) if new > 0 else None


def passing_when_wrong(memorial, random, most):
    """Of some confirmed results, those that stay green or lose their check once they are changed."""
    confirmed = [each for each in audit(memorial).checks if each.verdict is Verdict.CONFIRMED and each.accepted]
    for check in random.sample(confirmed, min(most, len(confirmed))):
        if moved := with_one_figure_moved(memorial, check, random):
            after = [each for each in audit(moved[0]).checks if each.at.line == check.at.line and each.kind != "limit"]
            own = {each.verdict for each in after if each.stated and each.stated.value == moved[1]}
            is_accused = any(each.is_alarm for each in after)
            yield from [] if is_accused or (own and Verdict.CONFIRMED not in own) else [check.at.text]


@pytest.mark.parametrize("seed", range(12))
def test_a_figure_that_is_confirmed_when_right_is_listed_when_wrong(seed):
    random = Random(seed)
    flags = ("truncates", "carries_printed", "formulas", "substitutions", "reworded", "converted")
    style = Style(random.choice((3, 4, 5)), **{flag: random.random() < 0.4 for flag in flags})
    assert list(passing_when_wrong(as_text(rows(worked_out(random, style, {}), style)), random, 4)) == []


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_the_same_holds_in_every_case(path):
    assert list(passing_when_wrong(path.read_text(encoding="utf-8"), Random(path.name), 2)) == []


def test_every_check_but_an_unverifiable_one_has_a_confidence():
    result = audit(changed(VILLAGE, *SHORT_LOSS) + "\n5. FILTRO\nÁrea filtrante necessária: A = 3,41 m²")
    assert {check.verdict for check in result.checks} >= {"confirmed", "discrepancy", "inherited", "unverifiable"}
    for check in result.checks:
        assert check.confidence is None if check.verdict is Verdict.UNVERIFIABLE else 0.5 < check.confidence <= 1


def test_an_input_has_no_check():
    result = audit(VILLAGE)
    assert [checks_on(result, line) for line in ("T = 18", "q = 120", "K1 =", "L = 2340", "C = 140")] == [[]] * 5


def test_a_result_with_no_inputs_is_listed_with_what_is_missing():
    (check,) = checks_on(
        audit("1. ADUTORA\nVazão de adução: Q = 4,11 l/s\nPerda de carga unitária: J = 0,01148 m/m"), "J ="
    )
    assert check.verdict is Verdict.UNVERIFIABLE
    assert "diameter" in " ".join(each.name for each in check.missing)


def test_a_wide_band_confirms_nothing():
    # The difference lies anywhere from 0 to 0,03, so the result may be anything up to 150.
    memorial = "Nível de montante: Za = 212,36 m\nNível de jusante: Zb = 212,35 m\nF = 5000 × (Za - Zb) = {}"
    assert "confirmed" not in verdicts_on(
        audit(memorial.replace("Za - Zb", "212,361 - 212,358").format("22,47")), "F ="
    )


def test_coverage_counts_repeats_and_limits_apart():
    memorial = changed(
        DEMAND,
        (
            "População de projeto: P = 1850 hab",
            "Domicílios: 370\nOcupação: 5 hab/dom\nPopulação de projeto: P = 370 × 5 = 1850 hab",
        ),
    )
    memorial += "\n2. FILTRO\nÁrea filtrante necessária: A = 3,41 m²\n\n3. FICHA TÉCNICA\nVazão de adução: 4,111 l/s"
    coverage = audit(memorial).coverage
    # The population and the four flows follow from their inputs, and the filter's area lacks its own.
    assert (coverage.recomputed, coverage.results, coverage.repeats, coverage.cells) == (5, 6, 1, 0)


def workbook(*lines):
    book = openpyxl.Workbook()
    for line in lines:
        book.active.append(line)
    book.save(data := io.BytesIO())
    return data.getvalue()


def test_a_wrong_formula_in_a_cell_that_recomputes_is_wrong():
    def audited(formula):
        lines = [
            ("População de projeto", 1850, "hab"),
            ("Consumo per capita", 120, "l/hab.dia"),
            ("Coeficiente do dia de maior consumo (K1)", 1.2),
            ("Coeficiente da hora de maior consumo (K2)", 1.5),
            ("Vazão média", "=B1*B2/86400", "l/s"),
            ("Vazão máxima diária", formula, "l/s"),
        ]
        return audit(workbook(*lines), "memorial.xlsx")

    assert alarms(audited("=B5*B3")) == []
    check = only_alarm(audited("=B5*B4"))
    assert (check.at.cell, check.expected.value) == ("B6", pytest.approx(1.2 * 1850 * 120 / 86400))


SUCTION = """\
1. NPSH
{}
Pressão atmosférica: Ha = 9,75 m
Pressão de vapor: Hv = 0,32 m
Altura de sucção: Hs = 2,40 m
Perda de carga na sucção: hs = 0,27 m
NPSH disponível: NPSHd = 11,56 m"""


def test_the_suction_head_is_added_only_where_the_pump_is_said_to_be_flooded():
    assert verdicts_on(audit(SUCTION.format("A bomba trabalha afogada.")), "NPSHd") == {"confirmed"}
    check = only_alarm(audit(SUCTION.format("A bomba aspira do açude.")))
    assert check.expected.value == pytest.approx(9.75 - 0.32 - 2.40 - 0.27, abs=0.01)


def test_a_usual_value_does_not_stand_in_for_one_that_is_given():
    memorial = changed(DEMAND, ("K2 = 1,5", "K2 = 2,0"))
    assert only_alarm(audit(memorial)).expected.value == pytest.approx(2 * 3.083, abs=0.01)


def test_two_values_of_an_input_give_the_contradiction_and_both_outcomes():
    memorial = changed(VILLAGE, ("Potência da bomba", "Rendimento do conjunto: η = 75%\nPotência da bomba"))
    result = audit(memorial)
    check = only_alarm(result)
    assert (check.rule, check.severity) == ("consistency.conflict", Severity.WARNING)
    # 4,111 × 58,26 / 75 is 3,193; over 0,65 that is 4,91 and over 0,75 it is 4,26.
    assert "4.91 cv with 65%, and would be 4.26 cv with 75%" in check.cause.render("en")
    assert verdicts_on(result, "Pb =") == {"confirmed"}
