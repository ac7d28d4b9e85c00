"""Every way of adding and subtracting a few of some terms, worked out at once."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import combinations

import numpy as np

from auditor.derive.derivation import Operand
from auditor.names.features import Array

_MOST_WITH_SIGNS, _MOST_ADDED = 4, 6
_LIKELIEST, _NEAREST = 12, 24


def likely_sums(
    terms: Sequence[Sequence[tuple[float, Operand]]], least: float, stated: float, margin: float
) -> Iterator[tuple[float, tuple[Operand, ...]]]:
    """The likeliest sums, and the likeliest of those within `margin` of `stated`, each with its share of the prior.

    Each term has three choices, with their shares: absent, added and subtracted.
    """
    picks, chosen = _patterns(len(terms))
    table = np.array(
        [[(np.log(share + 1e-30), each.value.value) for share, each in term] for term in terms], np.float64
    )
    logs, points = (chosen @ table.reshape(-1, 2)).T
    likely = np.flatnonzero(logs > np.log(least))
    likely = likely[np.argsort(-logs[likely], kind="stable")]
    near = likely[np.abs(points[likely] - stated) <= margin][:_NEAREST]
    for at in dict.fromkeys((*likely[:_LIKELIEST].tolist(), *near.tolist())):
        yield (
            float(np.exp(logs[at])),
            tuple(term[pick][1] for term, pick in zip(terms, picks[at].tolist(), strict=True)),
        )


@cache
def _patterns(count: int) -> tuple[Array, Array]:
    """Which choice each sum takes of each term; and the same as zeros and ones."""
    found = []
    for size in range(2, _MOST_ADDED + 1):
        for members in combinations(range(count), size):
            most = min(size - 1, 3) if size <= _MOST_WITH_SIGNS else 0
            for subtracted in (each for number in range(most + 1) for each in combinations(members, number)):
                found.append([(at in members) + (at in subtracted) for at in range(count)])
    picks = np.array(found, np.int8)
    return picks, np.eye(3)[picks].reshape(len(picks), -1)
