import math

import pytest
from fluids.friction import Colebrook, Swamee_Jain_1976

from auditor import catalogue
from auditor.notation.evaluate import evaluate_with
from auditor.notation.expression import parse
from auditor.notation.interval import Interval
from auditor.notation.tree import symbols

CATALOGUE = catalogue.load()
LIMITS = {limit for profile in CATALOGUE.profiles.values() for limit in profile.limits}


def symbols_of(formulas):
    assert [formula for formula in formulas if parse(formula) is None] == []
    return {symbol for formula in formulas for symbol in symbols(parse(formula))} - {"π"}


def value_of(formula, **values):
    return evaluate_with(parse(formula), {name: Interval.exact(value) for name, value in values.items()}).value


@pytest.mark.parametrize("key", CATALOGUE.rules)
def test_a_rules_formulas_parse_and_use_all_its_inputs_and_no_others(key):
    rule = CATALOGUE.rules[key]
    used = symbols_of([*rule.formulas, *(mistake.formula for mistake in rule.mistakes)])
    assert (used - LIMITS) | {by for _, by in rule.lookups.values()} == {*rule.inputs, *rule.lookups}


@pytest.mark.parametrize("key", CATALOGUE.rules)
def test_a_rules_example_follows_from_its_formula(key):
    rule = CATALOGUE.rules[key]
    example = rule.example
    (default,) = (profile for profile in CATALOGUE.profiles.values() if profile.default)
    values = {**default.limits, **dict.fromkeys(rule.optional, 0), **example.given}
    values |= {symbol: table.look_up(values[by])[0] for symbol, (table, by) in rule.lookups.items() if by in values}
    results = [value_of(formula, **values) for formula in rule.formulas if symbols_of([formula]) <= values.keys()]
    if rule.relation == "equals":
        assert any(example.passes == pytest.approx(result, rel=0.001) for result in results)
        assert all(example.fails != pytest.approx(result, rel=0.01) for result in results)
    else:
        least, most = (example.fails, example.passes)[:: 1 if rule.relation == "at_least" else -1]
        assert least <= results[0] <= most != least


@pytest.mark.parametrize("key", CATALOGUE.columns.relations)
def test_a_relations_formulas_parse_and_use_all_its_inputs_and_no_others(key):
    relation = CATALOGUE.columns.relations[key]
    formulas = [*relation.formulas, *relation.exceptions, *(each.formula for each in relation.mistakes)]
    assert symbols_of(formulas) == set(relation.inputs)


@pytest.mark.parametrize(
    ("key", "oracle"), [("headloss.colebrook", Colebrook), ("headloss.swamee-jain", Swamee_Jain_1976)]
)
def test_a_friction_factor_agrees_with_fluids_within_the_rules_tolerance(key, oracle):
    rule = CATALOGUE.rules[key]
    for reynolds in (5e3, 2e4, 1e5, 1e6, 1e7):
        for roughness in (0.0015, 0.06, 0.25, 1, 4):
            ours = value_of(rule.formulas[0], k=roughness, D=100, Re=reynolds)
            assert ours == pytest.approx(oracle(reynolds, roughness / 100), rel=rule.tolerance)


def test_every_variant_of_hazen_williams_is_near_the_original_form():
    flow, c, diameter = 0.012, 130, 0.15
    velocity, hydraulic_radius = flow / (math.pi * diameter**2 / 4), diameter / 4
    slope = (velocity / (0.849 * c * hydraulic_radius**0.63)) ** (1 / 0.54)
    for formula in CATALOGUE.rules["headloss.hazen-williams"].formulas:
        assert value_of(formula, Q=flow, C=c, D=diameter) == pytest.approx(slope, rel=0.025), formula
