"""One mistake made in every column of a row is one finding."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from auditor.model.check import Check, Verdict
from auditor.model.message import Message
from auditor.parse.ledger import Figure


def grouped_by_row(checks: Sequence[Check], figures: Mapping[str, Figure]) -> list[Check]:
    """The others, wrong by the same factor, are listed under the first."""
    first: dict[object, Check] = {}
    result = []
    for check in checks:
        figure = figures.get(check.figure or "")
        if check.is_alarm and figure and figure.column and check.expected and check.expected.value:
            factor = f"{figure.value.number.value / check.expected.value:.3g}"
            origin = first.setdefault((check.rule, figure.row, factor), check)
            if origin is not check and replace(origin.at, box=None) == replace(check.at, box=None):
                message = Message(
                    "{finding} It is the same mistake as in {origin}.", finding=check.message, origin=origin.subject
                )
                check = replace(check, verdict=Verdict.INHERITED, severity=None, message=message, origins=(origin.id,))
        result.append(check)
    return result
