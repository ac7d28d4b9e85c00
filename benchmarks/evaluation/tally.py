"""Counts the figures of one document that get their labelled name, role and part."""

from collections import Counter
from collections.abc import Hashable, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np
from scipy.optimize import linear_sum_assignment

from auditor.names.naming import Naming
from auditor.parts.owners import Owner

Counts = Counter[tuple[str, bool]]
"""By what is measured, and whether it came out right."""
Part = tuple[str, Hashable]
"""Its kind, and whatever tells it from the others of that kind."""


class Wanted(NamedTuple):
    quantity: str | None
    role: str
    part: str
    """As `kind:name@case`; empty for a foreign figure."""


class Found(NamedTuple):
    naming: Naming
    owner: Owner | None


def tally(figures: Sequence[tuple[Wanted, Found | None]]) -> Counts:
    """A figure that was not found as a stated number has no name, which is right only if it should have none."""
    counts: Counts = Counter()
    for wanted, found in figures:
        names = [name.quantity and name.quantity.id for name in found.naming.names] if found else [None]
        counts["right name first", names[0] == wanted.quantity] += 1
        counts["right name among three", wanted.quantity in names] += 1
        if wanted.part:
            counts["read as a stated number", found is not None] += 1
            counts["right role", bool(found) and found.naming.role == wanted.role] += 1
        if found:
            confidence = found.naming.confidence
            band = "above 0.9" if confidence > 0.9 else "from 0.7 to 0.9" if confidence > 0.7 else "up to 0.7"
            counts[f"right, of the names given {band}", names[0] == wanted.quantity] += 1
    return counts + _parts([(wanted, found and found.owner) for wanted, found in figures if wanted.part])


def _parts(figures: Sequence[tuple[Wanted, Owner | None]]) -> Counts:
    works = [wanted.part.partition("@")[0].strip().lower() for wanted, _ in figures]
    cases = [wanted.part.partition("@")[2].strip().lower() for wanted, _ in figures]
    labelled = [(name.partition(":")[0], name) for name in works]
    given = [owner and (owner.works.kind, owner.works.number) for _, owner in figures]
    counts: Counts = Counter(("right part", right) for right in right_parts(labelled, given))
    kinds = zip(labelled, given, strict=True)
    counts.update(("right kind of part", bool(found) and found[0] == wanted[0]) for wanted, found in kinds)
    for (one, (wanted, owner)), (other, (also, rival)) in combinations(enumerate(figures), 2):
        if (
            wanted.quantity
            and wanted.quantity == also.quantity
            and labelled[one][0] == labelled[other][0]
            and owner
            and rival
        ):
            are_two = works[one] != works[other] or bool(cases[one] and cases[other] and cases[one] != cases[other])
            are_told_apart = owner.works != rival.works or owner.is_apart_from(rival)
            measure = "of two parts or cases told apart" if are_two else "of one part kept together"
            counts[f"pairs of one quantity {measure}", are_two == are_told_apart] += 1
    return counts


def right_parts(labelled: Sequence[Part], given: Sequence[Part | None]) -> list[bool]:
    """Whether each figure has the right part, under the one-to-one matching within kinds that makes most right."""
    both = list(zip(labelled, given, strict=True))
    pairs = Counter((wanted, found) for wanted, found in both if found and found[0] == wanted[0])
    rows, columns = (list(dict.fromkeys(pair[side] for pair in pairs)) for side in (0, 1))
    counts = np.array([[pairs[row, column] for column in columns] for row in rows]).reshape(len(rows), len(columns))
    matched = {(rows[row], columns[column]) for row, column in zip(*linear_sum_assignment(-counts), strict=True)}
    return [pair in matched and pair in pairs for pair in both]


def share(counts: Counts, measure: str) -> float:
    return counts[measure, True] / max(counts[measure, True] + counts[measure, False], 1)


def summary(counts: Counts) -> str:
    totals = {measure: counts[measure, True] + counts[measure, False] for measure, _ in sorted(counts)}
    return "\n".join(f"{key}: {counts[key, True]}/{total} ({share(counts, key):.1%})" for key, total in totals.items())
