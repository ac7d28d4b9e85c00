"""Reads the rule folders. An entry in a later folder replaces the one with the same id."""

import hashlib
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from pathlib import Path

import tomli  # the standard tomllib, compiled: every start reads all of rules/

from auditor.catalogue.borrowing import Lender
from auditor.catalogue.building import RuleBuilder, build_profile, build_quantity, build_sizing, build_table
from auditor.catalogue.columns import build_columns
from auditor.catalogue.entries import Catalogue, Quantity, Taught
from auditor.catalogue.fields import Fields
from auditor.catalogue.references import check_limits, check_references, require_quantities
from auditor.catalogue.words import Words
from auditor.model.errors import AuditError
from auditor.model.message import Message

FORMAT = 1
_PACKAGED = Path(__file__).parent / "builtin"
BUILT_IN = _PACKAGED if _PACKAGED.is_dir() else Path(__file__).parents[2] / "rules"
_ENTRIES = ("quantity", "role", "rule", "table", "sizing", "profile", "part", "source", "facet", "column", "relation")
_LISTS = ("synonyms", "phrases", "names", "spellings")
_SWITCHABLE = ("rule", "relation")
_UNUSED_PHRASES = (
    *("things", "conveying", "having", "per_head", "rated", "factor", "hence"),
    *(f"initial_{letter}" for letter in "QVPHDLKCTAJI"),
)
"""Format 1 lets a rule file extend these lists, so they are accepted. The models do without them."""

File = tuple[str, bytes, bool]
"""Its name, its bytes, and whether it is built in."""


def load(rule_dirs: Sequence[Path] = ()) -> Catalogue:
    return _build(tuple(_files(rule_dirs)))


def fingerprint(rule_dirs: Sequence[Path] = ()) -> str:
    return _digest(_files(rule_dirs))


def profile_names(rule_dirs: Sequence[Path] = ()) -> tuple[str, ...]:
    return tuple(load(rule_dirs).profiles)


def _files(rule_dirs: Sequence[Path]) -> Iterator[File]:
    for folder in (BUILT_IN, *rule_dirs):
        paths = sorted(folder.rglob("*.toml"), key=Path.as_posix)
        if not paths:
            raise AuditError(Message("There is no rule file (.toml) in the folder {folder}.", folder=str(folder)))
        for path in paths:
            try:
                yield path.relative_to(folder).as_posix(), path.read_bytes(), folder is BUILT_IN
            except OSError as error:
                raise _unreadable(path.name, error) from error


def _digest(files: Iterable[File]) -> str:
    return hashlib.sha256(b"\0".join(data.replace(b"\r\n", b"\n") for _, data, _ in files)).hexdigest()[:12]


def _unreadable(name: str, error: Exception) -> AuditError:
    return AuditError(Message("Rule file {file} cannot be read as TOML: {cause}.", file=name, cause=str(error)))


def _parse(name: str, data: bytes, built_in: bool) -> Fields:
    try:
        fields = Fields(name, "", tomli.loads(_decode(data)), built_in)
    except ValueError as error:
        raise _unreadable(name, error) from error
    if fields.number("format") != FORMAT:
        raise fields.error("format", Message("this program reads format {number}", number=FORMAT))
    return fields


def _decode(data: bytes) -> str:
    """Notepad saves in any of these."""
    if data[:2] in (b"\xff\xfe", b"\xfe\xff"):
        return data.decode("utf-16")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("cp1252")


def _gather_entries(files: Sequence[Fields], kind: str) -> dict[str, Fields]:
    entries: dict[str, Fields] = {}
    for group in (file.table(kind) for file in files):
        for key in group.names():
            entry = group.table(key)
            if kind in _SWITCHABLE and entry.flag("off") and key not in entries:
                raise entry.error("off", Message("there is nothing with this id to switch off"))
            entries[key] = entry
    return entries


def _gather_lists(files: Sequence[Fields], kind: str, quantities: Container[str]) -> dict[str, tuple[str, ...]]:
    lists: dict[str, tuple[str, ...]] = defaultdict(tuple)
    for group in (file.table(kind) for file in files):
        for key in group.names():
            if kind == "names":
                require_quantities(group, key, [key], quantities)
            if kind == "phrases" and key not in _UNUSED_PHRASES and not group.built_in:
                group.choice(key, lists, given=key)
            lists[key] += group.texts(key)
    return lists


def _taught(quantities: Mapping[str, Quantity], files: Sequence[Fields]) -> dict[str, Taught]:
    if all(file.built_in for file in files):
        return {}
    shipped, found = load().quantities, {}
    for key, quantity in quantities.items():
        known = shipped.get(key)
        added = [
            tuple(each for each in getattr(quantity, field) if known is None or each not in getattr(known, field))
            for field in ("names", "symbols", "implied_by")
        ]
        if any(added):
            found[key] = Taught(*added)
    return found


@lru_cache(maxsize=8)
def _build(files: tuple[File, ...]) -> Catalogue:
    parsed = [_parse(*file) for file in files]
    entries = {kind: _gather_entries(parsed, kind) for kind in _ENTRIES}
    lists = {kind: _gather_lists(parsed, kind, entries["quantity"]) for kind in _LISTS}
    for file in parsed:
        file.finish()
    quantities = {key: build_quantity(key, entry, lists["names"][key]) for key, entry in entries["quantity"].items()}
    tables = {key: build_table(entry) for key, entry in entries["table"].items()}
    profiles = {key: build_profile(key, entry) for key, entry in entries["profile"].items()}
    facets = {key: {value: entry.texts(value) for value in entry.names()} for key, entry in entries["facet"].items()}
    first = {
        key: group.table(key) for group in (file.table("rule") for file in reversed(parsed)) for key in group.names()
    }
    lender = Lender(
        first, {key: each.usual[0] for key, each in quantities.items() if "constant" in each.traits and each.usual}
    )
    builder = RuleBuilder(quantities, entries["role"], entries["source"], tables, profiles, lender)
    known = [name for quantity in quantities.values() for name in (*quantity.names, *quantity.unless)]
    known += [phrase for phrases in lists["phrases"].values() for phrase in phrases]
    columns = build_columns(entries["column"], entries["relation"], lists["spellings"], lender)
    shipped = {key for file in parsed if file.built_in for key in file.table("column").names()}
    catalogue = Catalogue(
        words=Words(lists["synonyms"], lists["phrases"]["ignored"], known),
        quantities=quantities,
        rules={key: builder.build(key, entry) for key, entry in entries["rule"].items() if not entry.flag("off")},
        tables=tables,
        sizings={key: build_sizing(entry, tables) for key, entry in entries["sizing"].items()},
        profiles=profiles,
        parts={key: entry.bilingual("title") for key, entry in entries["part"].items()},
        phrases=lists["phrases"],
        taught=_taught(quantities, parsed),
        taught_headers=tuple(name for key, kind in columns.kinds.items() if key not in shipped for name in kind.names),
        facets=facets,
        columns=columns,
        version=_digest(files),
    )
    check_references(catalogue, entries)
    check_limits(catalogue, parsed)
    return catalogue
