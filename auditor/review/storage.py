"""The decisions file: JSON in UTF-8, with a version. Version 1 reads as a version 2 that has no anchors."""

import json
import math
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path
from typing import Any

from auditor.model.check import Amount, Severity
from auditor.model.errors import AuditError
from auditor.model.message import Message
from auditor.model.options import Correction, Supplied
from auditor.model.place import Box, Place
from auditor.review.anchors import Anchor
from auditor.review.decisions import Decision, Entry, Letterhead, Review, Status

FORMAT = "memorial-auditor-review"
VERSION = 2
MOST_DECIMALS = 30


def dump_review(review: Review) -> bytes:
    """The file of the current version that holds `review`."""
    stored = {
        "format": FORMAT,
        "version": VERSION,
        "file": review.file,
        "sha256": review.sha256,
        "decisions": {
            key: asdict(made) | {"anchor": _anchor_json(review.finding_anchors.get(key))}
            for key, made in review.decisions.items()
        },
        "corrections": [
            asdict(each) | {"anchor": _anchor_json(review.figure_anchors.get(each.figure))}
            for each in review.corrections
        ],
        "supplied": list(map(asdict, review.supplied)),
        "letterhead": asdict(review.letterhead),
        "unplaced": list(map(entry_json, review.unplaced)),
    }
    # The text of a place comes from the memorial, and may hold half a surrogate pair.
    return json.dumps(stored, ensure_ascii=False, indent=2).encode(errors="replace") + b"\n"


def entry_json(entry: Entry) -> dict[str, Any]:
    """An unplaced entry, as the decisions file and the audit's JSON list it."""
    if entry.decision:
        said: dict[str, Any] = {"status": entry.decision.status.value, "comment": entry.decision.comment}
    else:
        said = {"value": entry.value, "unit": entry.unit}
    return {"kind": entry.kind, "id": entry.id, **said, "anchor": _anchor_json(entry.anchor)}


def _anchor_json(anchor: Anchor | None) -> dict[str, Any] | None:
    if anchor is None:
        return None
    at = {key: value for key, value in asdict(anchor.at).items() if value is not None}
    return asdict(anchor) | {"at": at, "twin": list(anchor.twin)}


def is_outdated(data: bytes) -> bool:
    """Whether a decisions file, known to be sound, is of an earlier version."""
    return bool(json.loads(data)["version"] < VERSION)


def load_review(path: Path) -> Review:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise AuditError(
            Message("The decisions file {file} does not exist or could not be opened.", file=str(path))
        ) from error
    return parse_review(data, path.name)


def parse_review(data: bytes, name: str) -> Review:
    try:
        stored = json.loads(data)
        if stored["format"] != FORMAT:
            raise ValueError(stored["format"])
        if stored["version"] > VERSION:
            raise AuditError(
                Message("The decisions file {file} was saved by a newer version; update the program.", file=name)
            )
        return _review(stored)
    except (ValueError, KeyError, TypeError, AttributeError, OverflowError, RecursionError) as error:
        raise AuditError(Message("{file} is not a decisions file, or it is damaged.", file=name)) from error


def _review(stored: dict[str, Any]) -> Review:
    return Review(
        _text(stored["file"]),
        _text(stored["sha256"]),
        {key: _decision(made) for key, made in stored["decisions"].items()},
        tuple(Correction(_text(item["figure"]), _number(item["value"])) for item in stored["corrections"]),
        tuple(
            Supplied(_text(item["name"]), _number(item["value"]), _text(item["unit"])) for item in stored["supplied"]
        ),
        Letterhead(**{key: _text(value) for key, value in stored["letterhead"].items()}),
        _anchors(stored["decisions"].items()),
        _anchors((item["figure"], item) for item in stored["corrections"]),
        tuple(map(_unplaced, stored.get("unplaced", ()))),
    )


def _anchors(items: Iterable[tuple[str, dict[str, Any]]]) -> dict[str, Anchor]:
    return {key: _anchor(item["anchor"]) for key, item in items if item.get("anchor") is not None}


def _unplaced(stored: dict[str, Any]) -> Entry:
    anchor = None if stored["anchor"] is None else _anchor(stored["anchor"])
    if stored["kind"] == "decision":
        return Entry("decision", _text(stored["id"]), _decision(stored), anchor=anchor)
    if stored["kind"] not in ("correction", "supplied"):
        raise ValueError(stored["kind"])
    return Entry(stored["kind"], _text(stored["id"]), None, _number(stored["value"]), _text(stored["unit"]), anchor)


def _decision(stored: dict[str, Any]) -> Decision:
    return Decision(Status(stored["status"]), _text(stored["comment"]))


def _anchor(stored: dict[str, Any]) -> Anchor:
    which, of = map(_whole, stored["twin"])
    return Anchor(
        _place(stored["at"]),
        _amount(stored["printed"]),
        _text(stored["label"]),
        _text(stored["symbol"]),
        (which, of),
        _text(stored["rule"]),
        None if stored["severity"] is None else Severity(stored["severity"]),
        _amount(stored["expected"]),
    )


def _place(stored: dict[str, Any]) -> Place:
    found: dict[str, Any] = {key: _text(stored[key]) for key in ("text", "sheet", "cell") if key in stored}
    found |= {key: _whole(stored[key]) for key in ("line", "page", "paragraph") if key in stored}
    box = Box(**{side: _number(value) for side, value in stored["box"].items()}) if "box" in stored else None
    return Place(**found, box=box)


def _amount(stored: dict[str, Any] | None) -> Amount | None:
    if stored is None:
        return None
    decimals = None if stored["decimals"] is None else max(0, min(_whole(stored["decimals"]), MOST_DECIMALS))
    return Amount(_number(stored["value"]), _text(stored["unit"]), decimals)


def _whole(value: object) -> int:
    if isinstance(value, bool) or not isinstance(value, int):
        raise TypeError(value)
    return value


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(value)
    # JSON can spell half a surrogate pair, which could not be saved again.
    return value.encode().decode()


def _number(value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or not math.isfinite(value):
        raise TypeError(value)
    return float(value)
