import numpy as np
import pytest

from auditor.parts.grouping import groups_of
from benchmarks.evaluation.tally import right_parts
from tests.engine.auditing import alarms, audit, only_alarm

TWO_MAINS = """\
1. FICHA TÉCNICA
Extensão da adutora de água bruta: {sheet} m
Extensão da adutora de água tratada: 2.310 m
2. ADUTORA DE ÁGUA BRUTA
Extensão: 860 m
Perda de carga unitária: 0,0042 m/m
Perda de carga distribuída: 3,61 m
3. ADUTORA DE ÁGUA TRATADA
Extensão: 2.310 m
Perda de carga unitária: 0,0061 m/m
Perda de carga distribuída: 14,09 m
"""
CALCULATION = "Perda de carga unitária: 0,0042 m/m\nExtensão da adutora: 860 m\nPerda de carga distribuída: 3,61 m\n"
NO_CONFLICTS = {
    "the motor's and the pump's efficiency": "Rendimento da bomba: 68%\nRendimento do motor: 87%",
    "an existing and a new tank": "O reservatório existente tem 40 m³ e será mantido.\n"
    "Será construído um novo reservatório elevado de 75 m³.",
    "a trial and an adopted diameter": "Tentou-se o DN 50, que daria perda excessiva.\nDiâmetro adotado: DN 75",
    "a branch and its main": "Extensão do ramal para o Sítio Novo: 240 m",
    "a total and its terms": "Extensão da rede em DN 50: 1.200 m\nExtensão da rede em DN 75: 450 m\n"
    "Extensão total da rede: 1.650 m",
}


def test_each_main_owns_its_figures_in_the_body_and_in_the_data_sheet():
    result = audit(TWO_MAINS.format(sheet=860))
    assert [(each.part.kind, each.part.number) for each in result.figures] == [
        ("main", number) for number in (1, 2, 1, 1, 1, 2, 2, 2)
    ]
    assert "BRUTA" in result.figures[0].part.title
    assert alarms(result) == []


def test_a_data_sheet_that_contradicts_its_main_is_a_conflict():
    check = only_alarm(audit(TWO_MAINS.format(sheet=680)))
    assert (check.rule, check.stated.value, check.expected.value) == ("consistency.conflict", 680, 860)


def test_columns_of_horizons_are_cases_of_one_system():
    rows = ("Grandeza|2025|2045", "População (hab)|1.200|1.783", "Vazão média (L/s)|1,67|2,48")
    figures = audit("1. DEMANDAS\n" + "\n".join(row.replace("|", "\t") for row in rows)).figures
    assert [each.case.title for each in figures if each.quantity == "flow_mean"] == ["2025", "2045"]
    assert len({each.part for each in figures}) == 1


@pytest.mark.parametrize("pair", NO_CONFLICTS)
def test_two_values_of_different_things_are_no_conflict(pair):
    result = audit(CALCULATION + NO_CONFLICTS[pair])
    assert [check.verdict for check in result.checks if check.stated.value == 3.61] == ["confirmed"]
    assert alarms(result) == []


def test_groups_follow_the_sum_of_their_links_and_not_one_link():
    pulls = np.array([[0, 4, 4, -4, 1], [4, 0, 4, -4, -4], [4, 4, 0, -4, -4], [-4, -4, -4, 0, 4], [1, -4, -4, 4, 0]])
    others = [np.delete(np.arange(5), at) for at in range(5)]
    assert groups_of([(each, pulls[at, each]) for at, each in enumerate(others)]).tolist() == [0, 0, 0, 1, 1]


def test_a_part_is_right_only_under_a_one_to_one_matching_within_its_kind():
    labelled = [("main", "a"), ("main", "a"), ("main", "b"), ("tank", ""), ("tank", "")]
    given = [("main", 1), ("main", 1), ("main", 1), ("main", 2), None]
    assert right_parts(labelled, given) == [True, True, False, False, False]
