"""A rule is written once: other rules and the relations of tables name it."""

import pytest

from auditor import catalogue
from auditor.model.errors import AuditError

TANK = """\
format = 1
[rule."office.pipe-volume"]
title = {{ pt = "Volume do tubo", en = "Volume of the pipe" }}
source = "practice"
result = "volume m³"
equals = "[{rule}] × L"
inputs.D = "diameter {unit}"
inputs.L = "pipe_length m"
example = {{ given = {{ D = 0.2, L = 100 }}, passes = 3.1416, fails = 4 }}
"""


def loaded(folder, rule="pipe.area", unit="m"):
    (folder / "tubo.toml").write_text(TANK.format(rule=rule, unit=unit), encoding="utf-8")
    return catalogue.load((folder,))


def test_a_formula_may_name_a_rule(tmp_path):
    assert loaded(tmp_path).rules["office.pipe-volume"].formulas[0] == "(π × D^2 / 4) × L"


@pytest.mark.parametrize(
    ("change", "said"), [({"rule": "pipe.aera"}, "no rule “pipe.aera”"), ({"unit": "mm"}, "takes it in “m”")]
)
def test_an_unknown_rule_or_another_unit_is_refused_with_its_cause(tmp_path, change, said):
    with pytest.raises(AuditError) as raised:
        loaded(tmp_path, **change)
    assert said in raised.value.message.render("en")


def test_a_table_and_a_lone_figure_have_the_same_variants_of_hazen_williams():
    rules = catalogue.load()
    assert rules.columns.relations["table.hazen-williams"].formulas == rules.rules["headloss.hazen-williams"].formulas
