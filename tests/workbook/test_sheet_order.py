"""The order of the tabs changes no verdict."""

from itertools import permutations

import pytest

from tests.engine.auditing import audit

SHEETS = {
    "Dados": {"A1": "Comprimento da adutora", "B1": "L", "C1": 1840, "D1": "m"},
    "Ramal": {"A1": "Comprimento do ramal existente", "B1": "L", "C1": 320, "D1": "m"},
    "Perdas": {
        **{"A1": "Perda de carga unitária", "B1": "J", "D1": 0.00375, "E1": "m/m"},
        **{"A2": "Perda de carga", "B2": "Hf", "C2": "J × L", "D2": ("=D1*Dados!C1", 6.9), "E2": "m"},
    },
}


@pytest.mark.parametrize("order", list(permutations(SHEETS)))
def test_a_printed_formula_takes_the_figures_that_its_cell_reads(xlsx, order):
    result = audit(xlsx({}, others={name: SHEETS[name] for name in order}), "memorial.xlsx")
    (check,) = (each for each in result.checks if (each.at.sheet, each.at.cell) == ("Perdas", "D2"))
    assert check.verdict in ("confirmed", "inherited")
    assert {each.amount.value for each in check.inputs} == {0.00375, 1840}
