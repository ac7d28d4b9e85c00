"""Run the auditor on a document and score its checks against the labels."""

import json
import math
import os
import shlex
import subprocess
from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from openpyxl.utils import range_boundaries

from .build import FORMATS, Document
from .kit.places import Place, holds

Json = dict[str, Any]
RIGHT_WITHIN = 0.02


@dataclass
class Score:
    counts: Counter[str] = field(default_factory=Counter)
    shortfalls: list[str] = field(default_factory=list)
    failure: str = ""  # why the command gave no result


def evaluate(document: Document) -> Score:
    labels = json.loads(document.labels_path.read_text(encoding="utf-8"))
    program = shlex.split(os.environ.get("AUDITOR", "auditor"), posix=os.name != "nt")
    command = [*program, "check", str(document.path), "--format", "json"]
    try:
        done = subprocess.run(command, capture_output=True, timeout=600, check=False)
    except (OSError, subprocess.TimeoutExpired) as error:
        return Score(score([], labels).counts, failure=str(error))
    try:
        checks = json.loads(done.stdout)["checks"]
    except (ValueError, KeyError, TypeError):
        last_words = done.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        return Score(score([], labels).counts, failure=f"exit {done.returncode}, no checks printed. {last_words}")
    return score(checks, labels)


def score(checks: list[Json], labels: Json) -> Score:
    result = Score(Counter(documents=1))
    for fault in labels["faults"]:
        _score_fault(result, fault, [check for check in checks if _is_at(check, fault)])
    for figure in labels["sound"]:
        _score_figure(result, figure, [check for check in checks if _is_at(check, figure)])
    for alarm in filter(_is_alarm, checks):
        if not any(_is_at(alarm, label) for label in labels["faults"] + labels["tolerated"]):
            result.counts["false"] += 1
            result.shortfalls.append(f"false alarm at {alarm.get('at')}{_said([alarm])}")
    return result


def table(scores: list[tuple[Document, Score]]) -> str:
    groups = {kind: {kind} for kind in FORMATS} | {"digital": set(FORMATS) - {"scan"}, "all": set(FORMATS)}
    lines = [
        "| format | documents | faults found | right value | confirmed | by value | false alarms per document |",
        "|---|--:|--:|--:|--:|--:|--:|",
    ]
    for name, kinds in groups.items():
        total = sum((result.counts for document, result in scores if document.format in kinds), Counter())
        if count := total["documents"]:
            pairs = (("found", "faults"), ("right", "valued"), ("confirmed", "sound"), ("by value", "sound"))
            shares = " | ".join(_share(total[part], total[whole]) for part, whole in pairs)
            lines.append(f"| {name} | {count} | {shares} | {total['false'] / count:.2f} ({total['false']}) |")
    return "\n".join(lines)


def _score_fault(result: Score, fault: Json, checks: list[Json]) -> None:
    hits = [check for check in checks if _is_alarm(check) or (fault.get("minor") and check["verdict"] == "discrepancy")]
    result.counts.update(faults=1, found=bool(hits))
    if not hits:
        result.shortfalls.append(f"missed: {fault['what']} {fault['at']}{_said(checks)}")
    elif (right := fault.get("right")) is not None:
        is_right = any(abs(_value(hit, "expected") - right) <= RIGHT_WITHIN * abs(right) for hit in hits)
        result.counts.update(valued=1, right=is_right)
        if not is_right:
            result.shortfalls.append(f"expected value is not {right}: {fault['what']}{_said(hits)}")


def _score_figure(result: Score, figure: Json, checks: list[Json]) -> None:
    """A confirmation anywhere on the line counts; "by value" also wants it to be of this very figure."""
    confirming = [check for check in checks if check["verdict"] in ("confirmed", "inherited")]
    printed = float(figure["printed"].replace(".", "").replace(",", "."))
    last_digit = 10.0 ** -len(figure["printed"].partition(",")[2])
    by_value = any(abs(_value(check, "stated") - printed) < 0.99 * last_digit for check in confirming)
    result.counts.update({"sound": 1, "confirmed": bool(confirming), "by value": by_value})
    if not by_value:
        kind = "confirmed by place only" if confirming else "not confirmed"
        others = [check for check in checks if check not in confirming]
        result.shortfalls.append(f"{kind}: {figure['what']} = {figure['printed']} {figure['at'][0]}{_said(others)}")


def _is_alarm(check: Json) -> bool:
    return check["verdict"] == "discrepancy" and check.get("severity") != "note"


def _is_at(check: Json, label: Json) -> bool:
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


def _share(part: int, whole: int) -> str:
    return f"{part}/{whole} ({part / whole:.0%})" if whole else "-"
