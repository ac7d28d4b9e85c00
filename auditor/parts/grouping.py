"""Groups numbers from the odds that each two belong together."""

from collections.abc import Sequence

import numpy as np

from auditor.names.features import Array

Links = Sequence[tuple[Array, Array]]
"""For each item, the indexes of the others that it was compared with, and how much it is drawn to each."""
_ROUNDS = 3


def groups_of(links: Links) -> Array:
    """A group for each item, numbered by first appearance, so that the sum of the links within groups is large.

    Each item joins the earlier group that draws it most, if any does. Then whole groups and single items move while
    that raises the sum.
    """
    groups = np.full(len(links), -1)
    for at, (others, pulls) in enumerate(links):
        groups[at] = _best(groups[others[others < at]], pulls[others < at], at)
    for _ in range(_ROUNDS):
        before = groups.copy()
        for members in [np.flatnonzero(groups == group) for group in np.unique(groups)]:
            members = np.flatnonzero(groups == groups[members[0]])
            others, pulls = (np.concatenate(each) for each in zip(*(links[at] for at in members.tolist()), strict=True))
            outside = groups[others] != groups[members[0]]
            groups[members] = _best(groups[others[outside]], pulls[outside], groups[members[0]])
        for at, (others, pulls) in enumerate(links):
            groups[at] = _best(groups[others], pulls, groups.max() + 1)
        if (
            len(set(zip(before.tolist(), groups.tolist(), strict=True)))
            == len(set(before.tolist()))
            == len(set(groups.tolist()))
        ):
            break
    numbers: dict[int, int] = {}
    return np.array([numbers.setdefault(group, len(numbers)) for group in groups.tolist()], int)


def _best(groups: Array, pulls: Array, alone: int) -> int:
    if len(groups) == 0:
        return alone
    least = groups.min()
    totals = np.bincount(groups - least, pulls)
    return int(totals.argmax() + least) if totals.max() > 0 else alone
