"""An audit as JSON, and back. The keys are the model's field names; audit.schema.json describes them."""

import json
import math
from collections.abc import Callable, Mapping
from dataclasses import fields, is_dataclass
from enum import Enum
from functools import cache
from pathlib import Path
from types import NoneType, UnionType
from typing import TYPE_CHECKING, Any, Union, get_args, get_origin, get_type_hints

from auditor.model.audit import Audit
from auditor.model.errors import AuditError
from auditor.model.message import Bilingual, Language, Message, Text
from auditor.model.place import Place

if TYPE_CHECKING:
    from auditor.review import Review

SCHEMA_VERSION = 1
SCHEMA_FILE = Path(__file__).with_name("audit.schema.json")

Encoder = Callable[[Any, Language], Any]


def to_json(audit: Audit, lang: Language, review: "Review | None" = None) -> dict[str, Any]:
    """The audit with its sentences in `lang`. A number that is not finite becomes null."""
    obj = {"schema": SCHEMA_VERSION, "lang": lang, "outcome": audit.outcome, **_encoder(Audit)(audit, lang)}
    obj["coverage"] = encoded(audit.coverage, lang)
    if review is not None:
        from auditor.review.storage import entry_json

        obj["unplaced_decisions"] = list(map(entry_json, review.unplaced))
        obj["outcome"] = review.outcome(audit)
        for check, own in zip(audit.checks, obj["checks"], strict=True):
            decision = review.decision(check)
            own["decision"] = {"status": decision.status.value, "comment": decision.comment}
    return obj


def encoded(record: Any, lang: Language) -> Any:
    """Any record of the model."""
    kind: Any = type(record)
    return _encoder(kind)(record, lang)


def from_json(obj: Any) -> Audit:
    """The audit that `to_json` wrote. Its sentences stay in the language that they were written in."""
    version = obj.get("schema") if isinstance(obj, dict) else None
    if isinstance(version, int) and version > SCHEMA_VERSION:
        raise AuditError(Message("This audit was saved by a newer version of the program. Update the program."))
    try:
        if version != SCHEMA_VERSION:
            raise ValueError(version)
        audit: Audit = _decode(Audit, obj)
    except (TypeError, ValueError, OverflowError) as error:
        raise AuditError(Message("This is not an audit saved with --format json, or it is damaged.")) from error
    return audit


def dumps(obj: Any) -> str:
    """JSON in ASCII, which every console and pipe carries unchanged."""
    return json.dumps(obj, allow_nan=False)


@cache
def _field_types(kind: Any) -> dict[str, Any]:
    hints = get_type_hints(kind)
    return {field.name: hints[field.name] for field in fields(kind)}


def _first_choice(kind: Any) -> Any:
    """`X` of `X | None`, and `Text` of `Text | str`."""
    return get_args(kind)[0] if get_origin(kind) in (Union, UnionType) else kind


@cache
def _encoder(kind: Any) -> Encoder:
    """Worked out once for each type, since a network workbook has tens of thousands of figures."""
    kind = _first_choice(kind)
    if kind is Text:
        return lambda text, lang: text if isinstance(text, str) else text.render(lang)
    if kind is float:
        return lambda number, _: float(number) if math.isfinite(number) else None
    if get_origin(kind) is tuple:
        item = _encoder(get_args(kind)[0])
        return lambda items, lang: [None if each is None else item(each, lang) for each in items]
    if get_origin(kind) is Mapping:
        item = _encoder(get_args(kind)[1])
        return lambda items, lang: {key: item(each, lang) for key, each in items.items()}
    if is_dataclass(kind):
        return _record_encoder(kind)
    return lambda value, _: value.value if isinstance(value, Enum) else value


def _record_encoder(kind: Any) -> Encoder:
    encoders = [(name, _encoder(hint)) for name, hint in _field_types(kind).items()]
    # A place has only the keys of its kind of file.
    keeps_nulls = kind is not Place

    def encode(record: Any, lang: Language) -> dict[str, Any]:
        found = {}
        for name, encoder in encoders:
            if (value := getattr(record, name)) is not None:
                found[name] = encoder(value, lang)
            elif keeps_nulls:
                found[name] = None
        return found

    return encode


def _decode(kind: Any, value: Any) -> Any:
    if value is None and NoneType in get_args(kind):
        return None
    kind = _first_choice(kind)
    if kind == tuple[float, float]:
        low, high = _expect(list, value)
        return -math.inf if low is None else float(low), math.inf if high is None else float(high)
    if get_origin(kind) is tuple:
        return tuple(_decode(get_args(kind)[0], each) for each in _expect(list, value))
    if get_origin(kind) is Mapping:
        return {key: _decode(get_args(kind)[1], each) for key, each in _expect(dict, value).items()}
    if isinstance(kind, type) and is_dataclass(kind):
        record = _expect(dict, value)
        return kind(
            **{name: _decode(hint, record[name]) for name, hint in _field_types(kind).items() if name in record}
        )
    return _decode_scalar(kind, value)


def _decode_scalar(kind: Any, value: Any) -> Any:
    if kind is Text:
        return Bilingual(_expect(str, value), value)
    if kind is float:
        return math.nan if value is None else float(value)
    if not isinstance(kind, type):
        return _expect(str, value)
    return kind(value) if issubclass(kind, Enum) else _expect(kind, value)


def _expect(kind: type, value: Any) -> Any:
    if not isinstance(value, kind):
        raise TypeError(f"expected {kind.__name__}, found {type(value).__name__}")
    return value
