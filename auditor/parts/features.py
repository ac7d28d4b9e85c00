"""What is known of each two named numbers, for telling whether they are about the same part."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from auditor.catalogue.words import fold
from auditor.model.audit import PartKind, Role
from auditor.names.context import MOST_WORDS, Context
from auditor.names.features import Array, hashed
from auditor.names.naming import Naming
from auditor.names.passages import Number

WORDS, MARKS, KEYS = 2**13, 2**11, 256
"""How many buckets the words, the marks and the spellings are hashed into."""
PAIR_FEATURES = 24


class Named(NamedTuple):
    number: Number
    context: Context
    quantity: str
    role: Role
    kind: PartKind


class Singles(NamedTuple):
    """For each of N numbers."""

    words: Array
    """N × MOST_WORDS × 2: each word's beginning and its shape."""
    keys: Array
    """N × MOST_WORDS, as are `slots` and `gaps`: equal for words that are spelt alike."""
    slots: Array
    gaps: Array
    marks: Array
    """Its quantity, role and kind, and how many values they have in the document."""
    facts: Array
    """A row of `_Facts`."""

    def at(self, indexes: Array) -> "Singles":
        return Singles(*(each[indexes] for each in self))


class _Facts(NamedTuple):
    """Mostly identifiers, to be compared with those of another number."""

    position: Array
    quantity: Array
    value: Array
    kind: Array
    line: Array
    sentence: Array
    section: Array
    parent: Array
    chapter: Array
    table: Array
    cell: Array
    header: Array
    label: Array
    ordinal: Array
    """Which of the different values of its quantity it has."""
    values: Array
    replaced_at: Array
    """The position of the next number of its quantity with another value."""
    replaces_at: Array
    restarts: Array
    """How many numbers up to it have given a new value to a quantity."""


def named_among(numbers: Sequence[Number], contexts: Sequence[Context], namings: Sequence[Naming]) -> list[Named]:
    """The numbers that are figures of the supply, whether or not a quantity fits them."""
    return [
        Named(number, context, naming.quantity.id if naming.quantity else context.label, naming.role, naming.kind)
        for number, context, naming in zip(numbers, contexts, namings, strict=True)
        if naming.kind
    ]


def singles_of(named: Sequence[Named]) -> Singles:
    words = np.zeros((len(named), MOST_WORDS, 2), np.int32)
    keys, slots, gaps = (np.zeros((len(named), MOST_WORDS), np.int32) for _ in range(3))
    seen: dict[str, int] = {}
    hashes: dict[str, tuple[int, int, int]] = {}
    for at, each in enumerate(named):
        spelt = each.context.spellings
        for word in spelt:
            if word not in hashes:
                key = seen.setdefault(fold(word).lstrip("0")[:7], len(seen)) % KEYS
                hashes[word] = hashed(fold(word)[:5], WORDS), hashed(_shape(word), WORDS), key
        if spelt:
            found = np.array([hashes[word] for word in spelt])
            words[at, : len(spelt)], keys[at, : len(spelt)] = found[:, :2], found[:, 2]
        slots[at, : len(spelt)], gaps[at, : len(spelt)] = each.context.slots, each.context.gaps
    facts = _facts(named)
    return Singles(words, keys, slots, gaps, _marks(named, facts), np.stack(facts, 1))


def pairs_of(later: Array, earlier: Array) -> Array:
    """From the facts of M and of N numbers, M × N × PAIR_FEATURES."""
    one, other = _Facts(*later.T[:, :, None]), _Facts(*earlier.T[:, None, :])
    same = _Facts(*(first == second for first, second in zip(one, other, strict=True)))
    in_one_table, are_headed = same.table & (one.table > 0), (one.header > 0) & (other.header > 0)
    have_several = (one.values > 1) & (other.values > 1)
    features = (
        same.quantity & same.value, same.quantity & ~same.value, same.value, same.kind, same.line, same.sentence,
        same.section, same.parent, same.chapter, in_one_table, same.cell & (one.cell > 0), in_one_table & ~same.cell,
        are_headed & same.header, are_headed & ~same.header, same.label & (one.label > 0),
        have_several & same.ordinal, have_several & same.values & ~same.ordinal, have_several & same.values,
        other.replaced_at <= one.position, one.replaces_at >= other.position,
        np.log1p(np.abs(one.position - other.position)) / 3, np.log1p(np.abs(one.line - other.line)) / 3,
        np.log1p(np.abs(one.restarts - other.restarts)) / 2, np.log1p(np.abs(one.section - other.section)) / 2,
    )  # fmt: skip
    return np.stack(features, -1, dtype=np.float32)


def _shape(word: str) -> str:
    """A name is capitalised, or holds a digit."""
    return f" {word[0].isupper()} {word.isupper()} {word.isdigit()} {word.isalpha()} {min(len(word), 5)}"


def _facts(named: Sequence[Named]) -> _Facts:
    ids: dict[object, int] = {None: 0, "": 0}
    values: dict[str, dict[int, int]] = defaultdict(dict)
    last: dict[str, list[int]] = defaultdict(list)
    rows: list[list[int]] = []
    replaced_at, restarts = [len(named)] * len(named), 0
    for at, (number, _, quantity, _, kind) in enumerate(named):
        passage, size = number.passage, number.value * (number.unit.scale if number.unit else 1)
        titles, sentence = passage.titles, passage.text.count(". ", 0, number.token.start)
        label = passage.text.partition("\t")[0] if number.cell else ""
        identifiers = (
            quantity, f"{size:.2e}", kind, (number.line, sentence), titles[1:] or titles, (titles[-1:], ""),
            passage.table and ("table", passage.table), number.header, label,
        )  # fmt: skip
        found = [ids.setdefault(each, len(ids)) for each in identifiers]
        restarts += found[1] not in values[quantity] and bool(values[quantity])
        ordinal, run = values[quantity].setdefault(found[1], len(values[quantity])), last[quantity]
        replaces_at = rows[run[-1]][-2] if run else -1
        if run and rows[run[-1]][2] != found[1]:
            replaces_at = run[-1]
            while run:
                replaced_at[run.pop()] = at
        run.append(at)
        rows.append([
            at, *found[:3], number.line, found[3], passage.section, *found[4:7], number.cell, *found[7:], ordinal, 0, 0,
            replaces_at, restarts,
        ])  # fmt: skip
    facts = _Facts(*np.array(rows, np.int32).T)
    return facts._replace(
        values=np.array([len(values[each.quantity]) for each in named], np.int32),
        replaced_at=np.array(replaced_at, np.int32),
    )


def _marks(named: Sequence[Named], facts: _Facts) -> Array:
    counts = {(each.kind, each.quantity): int(count) for each, count in zip(named, facts.values, strict=True)}
    repeated = Counter(kind for (kind, _), count in counts.items() if count > 1)
    present = Counter(kind for kind, _ in counts)
    in_its_line = Counter((each.number.line, each.quantity) for each in named)
    in_its_column = Counter((each.number.passage.table, each.number.cell, each.quantity) for each in named)
    found = []
    for (number, _, quantity, role, kind), values, ordinal in zip(named, facts.values, facts.ordinal, strict=True):
        table = number.passage.table
        marks = (
            f"quantity {quantity}",
            f"role {role}",
            f"kind {kind} {min(repeated[kind], 4)}",
            f"share {4 * repeated[kind] // present[kind]} {min(present[kind] // 3, 2)}",
            f"values {min(values, 4)} {min(ordinal, 3)}",
            f"line {min(in_its_line[number.line, quantity], 3)} {bool(number.cell)}",
            f"column {table is not None and min(in_its_column[table, number.cell, quantity], 3)}",
        )
        found.append([hashed(mark, MARKS) for mark in marks])
    return np.array(found, np.int32)
