"""Phrasings that are in no training document and in no rule file."""

import pytest

from auditor.names import naming
from tests.engine.auditing import audit

PROSE = """\
1. O POVOADO
Vivem hoje no lugar 612 pessoas, que daqui a 20 anos serão 909. Cada uma gasta 110 litros por dia.
2. O RECALQUE
Do poço à torre vão 1.475 m de cano, onde a água anda a 0,68 m/s e perde por atrito 14,2 m. Ao todo a bomba vence
71,5 mca, e para isso compra-se um motor de 3 cv. A obra levará 120 dias e fica a 37 km da sede.
"""


def by_value(memorial):
    return {figure.amount.value: figure for figure in audit(memorial).figures}


def test_figures_in_plain_prose_get_their_names():
    figures = by_value(PROSE)
    assert {value: figures[value].quantity for value in (612, 909, 110, 1475, 0.68, 14.2, 71.5, 3, 120, 37)} == {
        612: "population_start",
        909: "population_end",
        110: "per_capita",
        1475: "pipe_length",
        0.68: "velocity",
        14.2: "friction_loss",
        71.5: "total_head",
        3: "motor",
        120: None,
        37: None,
    }
    assert [figures[value].role for value in (1475, 0.68, 3)] == ["given", "computed", "adopted"]
    assert (figures[1475].part.kind, figures[3].part.kind) == ("main", "station")


def test_names_are_ranked_and_their_probabilities_add_up_to_no_more_than_one():
    for figure in audit(PROSE).figures:
        chances = [name.probability for name in figure.names]
        assert len(chances) == 3
        assert chances == sorted(chances, reverse=True)
        assert 0 < sum(chances) <= 1.002


@pytest.mark.parametrize("unit", ["L/s", "m³/h"])
def test_a_name_holds_where_the_value_is_wrong(unit):
    memorial = f"Vazão média: 1,25 L/s\nCoeficiente K1: 1,2\nVazão do dia de maior consumo: 1,25 {unit}"
    assert audit(memorial).figures[-1].quantity == "flow_peak_day"


def test_a_long_document_is_named_alike_in_stretches(monkeypatch):
    whole = [figure.names[0].quantity for figure in audit(PROSE * 3).figures]
    monkeypatch.setattr(naming, "_AT_A_TIME", 7)
    assert [figure.names[0].quantity for figure in audit(PROSE * 3).figures] == whole
