"""Each rule's passing and failing example, written up as a tiny memorial and run through the whole engine."""

from decimal import Decimal

import pytest

from auditor import catalogue
from auditor.model.check import Verdict
from tests.engine.auditing import audit

RULES = catalogue.load().rules


def line(slot, value):
    """An example's numbers are exact, so they are printed to four digits at least: 0,005 would allow 0,0059."""
    exact = Decimal(repr(value)).normalize()
    decimals = max(0, -exact.as_tuple().exponent, 0 if "count" in slot.quantity.traits else 3 - exact.adjusted())
    name = slot.quantity.names[0]
    return f"{name[0].upper()}{name[1:]}: {exact:.{decimals}f} {slot.unit.name}".replace(
        ".", ",", decimals > 0
    ).rstrip()


def judged(rule, result):
    """The checks on the result, which is the memorial's last line."""
    lines = [f"1. {rule.only_under[0].upper()}"] if rule.only_under else []
    lines += [line(rule.inputs[symbol], value) for symbol, value in rule.example.given.items()]
    lines += [line(rule.result, result)]
    return [check for check in audit("\n".join(lines)).checks if check.at.line == len(lines)]


def verdicts(checks, rule):
    """Where two equations give one quantity from the same inputs, the check may name either."""
    alike = (
        each for each in RULES.values() if each.result.quantity is rule.result.quantity and each.relation == "equals"
    )
    keys = [each.id for each in alike] if rule.relation == "equals" else [rule.id]
    return {check.verdict for check in checks if check.rule in keys}


@pytest.mark.parametrize("key", sorted(RULES))
def test_the_passing_example_passes(key):
    rule = RULES[key]
    # A figure within a profile's limit was not recomputed, so nothing is said of it.
    assert verdicts(judged(rule, rule.example.passes), rule) == ({Verdict.CONFIRMED} if rule.inputs else set())


@pytest.mark.parametrize("key", sorted(RULES))
def test_the_failing_example_fails(key):
    rule = RULES[key]
    checks = judged(rule, rule.example.fails)
    if rule.certainty == "possible":
        assert Verdict.CONFIRMED not in {check.verdict for check in checks if check.rule == key}
    else:
        assert verdicts(checks, rule) == {Verdict.DISCREPANCY}
