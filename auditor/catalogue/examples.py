"""Runs the example of a user's rule as it is loaded, so that a slip in the formula never accuses a memorial."""

from collections.abc import Iterator

from auditor.catalogue.entries import Rule
from auditor.catalogue.fields import Fields
from auditor.model.message import Message
from auditor.notation.evaluate import evaluate_with
from auditor.notation.expression import parse
from auditor.notation.interval import Interval
from auditor.notation.numbers import stored_number
from auditor.notation.tree import symbols

_BY_HAND = 0.001
"""An example is worked out with rounded steps."""


def check_example(rule: Rule, fields: Fields) -> None:
    """A formula that names a profile's limit is left alone: its example may suit another profile."""
    results = list(_results(rule, fields))
    if not results:
        return
    passes = stored_number(rule.example.passes).range.widened(_BY_HAND)
    if not _is_accepted(rule, results, passes):
        raise fields.error(
            "example.passes", Message("the formula gives {value}, so this would fail", value=results[0].value)
        )
    if _is_accepted(rule, results, Interval.exact(rule.example.fails)):
        raise fields.error(
            "example.fails", Message("the formula gives {value}, so this would pass", value=results[0].value)
        )


def _results(rule: Rule, fields: Fields) -> Iterator[Interval]:
    given = {**dict.fromkeys(rule.optional, 0.0), **rule.example.given}
    for symbol, (table, by) in rule.lookups.items():
        if by in given and (row := table.look_up(given[by])):
            given[symbol] = row[0]
    values = {symbol: Interval.exact(value) for symbol, value in given.items()}
    expressions = [expression for formula in rule.formulas if (expression := parse(formula))]
    lacking = [set(symbols(expression)) - {"π", *values} for expression in expressions]
    if all(names & rule.inputs.keys() for names in lacking):
        raise fields.error(f"example.given.{min(lacking[0] & rule.inputs.keys())}", Message("this key is missing"))
    for expression in (expression for expression, names in zip(expressions, lacking, strict=True) if not names):
        result = evaluate_with(expression, values)
        if result is None:
            raise fields.error("example.given", Message("the formula has no value for these inputs"))
        yield result.widened(rule.tolerance)


def _is_accepted(rule: Rule, results: list[Interval], stated: Interval) -> bool:
    if rule.relation == "equals":
        return any(result.meets(stated) for result in results)
    return stated.high >= results[0].low if rule.relation == "at_least" else stated.low <= results[0].high
