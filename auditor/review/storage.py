"""The decisions file: JSON in UTF-8, with a version."""

import json
import math
from dataclasses import asdict
from pathlib import Path
from typing import Any

from auditor.model.errors import AuditError
from auditor.model.message import Message
from auditor.model.options import Correction, Supplied
from auditor.review.decisions import Decision, Letterhead, Review, Status

FORMAT = "memorial-auditor-review"
VERSION = 1


def dump_review(review: Review) -> bytes:
    stored = {"format": FORMAT, "version": VERSION, **asdict(review)}
    return json.dumps(stored, ensure_ascii=False, indent=2).encode() + b"\n"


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
        {key: Decision(Status(made["status"]), _text(made["comment"])) for key, made in stored["decisions"].items()},
        tuple(Correction(_text(item["figure"]), _number(item["value"])) for item in stored["corrections"]),
        tuple(
            Supplied(_text(item["name"]), _number(item["value"]), _text(item["unit"])) for item in stored["supplied"]
        ),
        Letterhead(**{key: _text(value) for key, value in stored["letterhead"].items()}),
    )


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(value)
    # JSON can spell half a surrogate pair, which could not be saved again.
    return value.encode().decode()


def _number(value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or not math.isfinite(value):
        raise TypeError(value)
    return float(value)
