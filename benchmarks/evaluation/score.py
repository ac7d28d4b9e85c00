"""Score an audit's checks against a document's labels, by value.

A check counts for a label only if it stands at the label's place and states the label's figure, so that a verdict on a
neighbour in the same line or paragraph earns nothing.
"""

import math
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from openpyxl.utils import range_boundaries

from .kit.places import Place, holds

Json = dict[str, Any]
RIGHT_WITHIN = 0.02
_NUMBER = re.compile(r"\d+(?:[.,]\d+)*")


@dataclass
class Score:
    counts: Counter[str] = field(default_factory=Counter)
    shortfalls: list[str] = field(default_factory=list)


def score(checks: list[Json], labels: Json) -> Score:
    result = Score()
    for fault in labels["faults"]:
        _score_fault(result, fault, _about(fault, checks))
    for figure in labels["sound"]:
        _score_figure(result, figure, _about(figure, checks))
    excused = labels["faults"] + labels["tolerated"]
    false = [check for check in checks if _is_alarm(check) and not any(is_at(check, label) for label in excused)]
    result.shortfalls += [f"false alarm at {alarm.get('at')}{_said([alarm])}" for alarm in false]
    result.counts.update(documents=1, false=len(false))
    if not labels["faults"]:
        doubtful = sum(check["verdict"] == "doubtful" for check in checks)
        result.counts.update(sound_documents=1, quiet=not false, doubtful=doubtful)
    return result


def _score_fault(result: Score, fault: Json, checks: list[Json]) -> None:
    hits = [check for check in checks if _is_alarm(check) or (fault.get("minor") and check["verdict"] == "discrepancy")]
    right = fault.get("right")
    result.counts.update(faults=1, found=bool(hits), silent=not checks)
    if not hits:
        result.counts["passed"] += right is not None and {check["verdict"] for check in checks} == {"confirmed"}
        result.shortfalls.append(f"missed: {fault['what']} {fault['at']}{_said(checks)}")
    elif right is not None:
        is_right = any(_expects(hit, right) for hit in hits)
        result.counts.update(valued=1, right=is_right)
        if not is_right:
            result.shortfalls.append(f"expected value is not {right}: {fault['what']}{_said(hits)}")


def _score_figure(result: Score, figure: Json, checks: list[Json]) -> None:
    is_confirmed = any(check["verdict"] in ("confirmed", "inherited") for check in checks)
    result.counts.update(sound=1, confirmed=is_confirmed, silent=not checks)
    if not is_confirmed:
        kind = "not confirmed" if checks else "silent"
        result.shortfalls.append(f"{kind}: {figure['what']} {figure.get('printed')} {figure['at'][0]}{_said(checks)}")


def _about(label: Json, checks: list[Json]) -> list[Json]:
    """The checks that judge the label's own figure. One that states no value, as on a formula, goes by its place."""
    here = [check for check in checks if is_at(check, label)]
    readings = list(readings_of(label))
    if not readings or any("cell" in place for place in label["at"]):
        return here
    return [
        check
        for check in here
        if math.isnan(stated := abs(_value(check, "stated")))
        or any(abs(stated - number) < 0.99 * step for number, step in readings)
        or (label.get("right") is not None and _expects(check, label["right"]))
    ]


def readings_of(label: Json) -> Iterator[tuple[float, float]]:
    """Each number that the label quotes, read with either decimal mark, and the step of its last digit."""
    quoted = label.get("printed") or " ".join(place.get("text", "") for place in label["at"])
    for number in _NUMBER.findall(quoted):
        for plain in {number.replace(".", "").replace(",", "."), number.replace(",", "")}:
            if plain.count(".") < 2:
                yield float(plain), 10.0 ** -len(plain.partition(".")[2])


def _is_alarm(check: Json) -> bool:
    return check["verdict"] == "discrepancy" and check.get("severity") != "note"


def _expects(check: Json, right: float) -> bool:
    return abs(_value(check, "expected") - right) <= RIGHT_WITHIN * abs(right)


def is_at(check: Json, label: Json) -> bool:
    return any(_is_in(check.get("at") or {}, place) for place in label["at"])


def _is_in(at: Json, place: Place) -> bool:
    if "line" in place:
        return place["line"] <= (at.get("line") or 0) <= place.get("to", place["line"])
    if "cell" in place:
        if at.get("sheet") != place["sheet"] or not at.get("cell"):
            return False
        column, row, _, _ = range_boundaries(at["cell"])
        left, top, right, bottom = range_boundaries(place["cell"])
        return left <= (column or 0) <= right and top <= (row or 0) <= bottom
    return at.get("page") == place.get("page", at.get("page")) and holds(at.get("text") or "", place["text"])


def _value(check: Json, side: str) -> float:
    value = (check.get(side) or {}).get("value")
    return value if isinstance(value, int | float) else math.nan


def _said(checks: list[Json]) -> str:
    return "".join(f"\n    {check['verdict']} [{check.get('rule')}] {check.get('message')}" for check in checks)
