"""Run the auditor on built documents, as a user would, and add up the scores."""

import json
import os
import shlex
import subprocess
import sys
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

from .build import FORMATS, Document
from .score import Score, score

Scores = dict[Document, Score]
_FILES_A_PROCESS = 12
_COLUMNS = {
    "faults found": ("found", "faults"),
    "right value": ("right", "valued"),
    "faults shown as confirmed": ("passed", "faults"),
    "confirmed": ("confirmed", "sound"),
    "silent": ("silent", "labelled"),
    "sound documents with no alarm": ("quiet", "sound_documents"),
}


def evaluate(documents: Sequence[Document]) -> Scores:
    groups = [documents[start : start + _FILES_A_PROCESS] for start in range(0, len(documents), _FILES_A_PROCESS)]
    with ThreadPoolExecutor(2) as pool:
        return {document: result for scores in pool.map(_scored, groups) for document, result in scores.items()}


def _scored(documents: Sequence[Document]) -> Scores:
    named = os.environ.get("AUDITOR")
    program = shlex.split(named, posix=os.name != "nt") if named else [sys.executable, "-m", "auditor"]
    command = [*program, "check", *(str(document.path) for document in documents), "--format", "json"]
    printed = subprocess.run(command, capture_output=True, check=False).stdout
    audits = {audit["file"]: audit.get("checks") for audit in map(json.loads, printed.splitlines())}
    scores = {}
    for document in documents:
        checks = audits.get(document.path.name)
        scores[document] = score(checks or [], json.loads(document.labels_path.read_text(encoding="utf-8")))
        if checks is None:
            scores[document].counts.update(failed=1)
            scores[document].counts["quiet"] = 0
            scores[document].shortfalls[:] = ["the auditor gave no result"]
    return scores


def total(scores: Scores, formats: Sequence[str] = tuple(FORMATS)) -> Counter[str]:
    return sum((result.counts for document, result in scores.items() if document.format in formats), Counter())


def table(scores: Scores) -> str:
    groups = {kind: [kind] for kind in FORMATS if kind != "scan"}
    groups |= {"digital": list(groups), "scan": ["scan"]}
    lines = [
        f"| format | documents | {' | '.join(_COLUMNS)} | false alarms a document | doubtful in a sound one |",
        "|---|" + "--:|" * (len(_COLUMNS) + 3),
    ]
    for name, formats in groups.items():
        counts = total(scores, formats)
        counts["labelled"] = counts["faults"] + counts["sound"]
        if documents := counts["documents"]:
            shares = " | ".join(_share(counts[part], counts[whole]) for part, whole in _COLUMNS.values())
            false, doubtful = counts["false"] / documents, counts["doubtful"] / max(counts["sound_documents"], 1)
            lines.append(f"| {name} | {documents} | {shares} | {false:.2f} ({counts['false']}) | {doubtful:.1f} |")
    return "\n".join(lines)


def _share(part: int, whole: int) -> str:
    return f"{part}/{whole} ({part / whole:.0%})" if whole else "-"
