"""Where binary arithmetic falls a hair short of a step, a spreadsheet's stored value is not stale."""

import pytest

# The stored values are those of decimal arithmetic. A1 holds 4.35.
EDGES = {
    "=CEILING(1.1*100,10)": 110,
    "=INT(4.35*100)": 435,
    "=INT(A1*100)": 435,
    "=TRUNC(A1*100)": 435,
    "=ROUNDDOWN(A1*100,0)": 435,
    "=ROUNDUP(1.1*100,0)": 110,
    "=ROUND(1.005*100,0)": 101,
    "=ROUND(0.285*100,0)+INT(A1*100)": 464,
    "=IF(0.1+0.2=0.3,10,20)": 10,
    "=IF(0.1+0.2>0.3,10,20)": 20,
    '=IF(AND(A1*100>=435,"a,b"<>"=("),10,20)': 10,
    "=IF(0.1+0.2-0.3=0,10,20)": 10,
}


@pytest.mark.parametrize(("formula", "value"), EDGES.items())
def test_the_stored_value_holds_and_another_is_stale(document, findings, formula, value):
    assert document({"A1": 4.35, "B1": (formula, value)}).cells["Plan", "B1"].formula.holds
    assert [check.rule for check in findings({"A1": 4.35, "B1": (formula, value + 50)})] == ["cells.stale"]
