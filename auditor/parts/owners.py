"""The parts of the works that a memorial describes, and the owner of each number."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from auditor.model.audit import Case, Works
from auditor.names.features import Array
from auditor.names.network import Weights
from auditor.names.stored import Stored, load
from auditor.parts import network
from auditor.parts.features import Named, pairs_of, singles_of
from auditor.parts.grouping import groups_of

REACH, _AT_A_TIME, _OPENING = 256, 64, 48
"""A number is compared with so many before it, and with those that open the document, where a data sheet stands."""
_TOGETHER = 0.4
"""Two numbers draw each other from this probability up, and repel each other under it."""
_SERVES, _DOES_NOT = 0.6, 0.3
"""Mean probabilities between two parts of different kinds."""
_LONGEST = 2000
"""A document with more figures is taken in stretches, so that time and memory grow with its length alone."""
_LONGEST_TITLE = 60


@dataclass(frozen=True, slots=True)
class Owner:
    works: Works
    case: Case | None = None
    strangers: frozenset[Works] = frozenset()
    """Works of other kinds that go with another of its own: for one of two pumps, the other's main and well."""

    def is_apart_from(self, other: "Owner") -> bool:
        """Whether the other's figures cannot be inputs of this one's."""
        if self.case and other.case and self.case != other.case:
            return True
        return self.works != other.works if self.works.kind == other.works.kind else other.works in self.strangers


def owners_of(named: Sequence[Named], model: Stored | None = None) -> list[Owner]:
    """An owner for each of a document's named numbers. `model` replaces the shipped one."""
    weights, counts = (model or load("parts")).weights, Counter[str]()
    starts = range(0, len(named), _LONGEST)
    return [owner for start in starts for owner in _owners_among(named[start : start + _LONGEST], weights, counts)]


def _owners_among(named: Sequence[Named], weights: Weights, counts: Counter[str]) -> list[Owner]:
    """`counts` holds how many parts of each kind, and how many cases, have been numbered so far."""
    later, earlier, chances, has_a_case = _compared(named, weights)
    # Whether a population is the system's or one locality's shows only once the localities are told apart.
    kinds = np.array(["system" if each.kind == "locality" else each.kind for each in named])
    alike = kinds[later] == kinds[earlier]
    groups = groups_of(_links(len(named), later[alike], earlier[alike], chances[alike, 0]))
    whole = _of_the_whole_system(named, groups.tolist())
    works: dict[int, Works] = {}
    for group, title in _titles(named, groups.tolist(), kinds.tolist()).items():
        kind = named[int(np.argmax(groups == group))].kind
        if kind in ("system", "locality"):
            kind = "system" if group == whole else "locality"
        counts[kind] += 1
        works[group] = Works(kind, counts[kind], title)
    strangers = _strangers(works, groups[later[~alike]], groups[earlier[~alike]], chances[~alike, 0])
    dated = has_a_case[later] & has_a_case[earlier]
    by_case = groups_of(_links(len(named), later[dated], earlier[dated], chances[dated, 1]))
    cases = _cases(named, has_a_case, by_case, counts)
    return [Owner(works[group], case, strangers[group]) for group, case in zip(groups.tolist(), cases, strict=True)]


def _compared(named: Sequence[Named], weights: Weights) -> tuple[Array, Array, Array, Array]:
    """The later and the earlier number of each pair, its two probabilities, and which numbers have a case."""
    singles, found = singles_of(named), []
    described = [
        network.describe(np, weights, singles.at(slice(start, start + _AT_A_TIME)))
        for start in range(0, len(named), _AT_A_TIME)
    ]
    state, telling, has_a_case = (
        np.concatenate(each, axis) for axis, each in zip((0, 1, 0), zip(*described, strict=True), strict=True)
    )
    for start, own in zip(range(0, len(named), _AT_A_TIME), described, strict=True):
        rows = np.arange(start, start + len(own.state))
        columns = np.union1d(np.arange(min(_OPENING, start)), np.arange(max(start - REACH, 0), rows[-1] + 1))
        others = network.Described(state[columns], telling[:, columns], has_a_case[columns])
        odds = network.compare(np, weights, own, others, pairs_of(singles.facts[rows], singles.facts[columns]))
        first, second = np.nonzero(rows[:, None] > columns)
        found.append((rows[first], columns[second], (1 + np.tanh(odds[first, second] / 2)) / 2))
    later, earlier, chances = map(np.concatenate, zip(*found, strict=True))
    return later, earlier, chances, has_a_case > 0


def _of_the_whole_system(named: Sequence[Named], groups: Sequence[int]) -> int | None:
    """The group that leans most to the system, against a locality."""
    votes = Counter[int]()
    for each, group in zip(named, groups, strict=True):
        if each.kind in ("system", "locality"):
            votes[group] += 1 if each.kind == "system" else -1
    best = max(votes, key=votes.__getitem__, default=None)
    return best if best is not None and (votes[best] >= 0 or len(votes) == 1) else None


def _links(count: int, later: Array, earlier: Array, chances: Array) -> list[tuple[Array, Array]]:
    own, others = np.concatenate([later, earlier]), np.concatenate([earlier, later])
    order = np.argsort(own, kind="stable")
    cuts = np.searchsorted(own[order], np.arange(1, count))
    pulls = np.tile(chances - _TOGETHER, 2)
    return list(zip(np.split(others[order], cuts), np.split(pulls[order], cuts), strict=True))


def _strangers(works: dict[int, Works], first: Array, second: Array, chances: Array) -> dict[int, frozenset[Works]]:
    pairs, indexes = np.unique(np.minimum(first, second) * len(works) + np.maximum(first, second), return_inverse=True)
    means = np.bincount(indexes, chances) / np.maximum(np.bincount(indexes), 1)
    by_kind: dict[tuple[int, str], dict[Works, float]] = defaultdict(dict)
    for pair, mean in zip(pairs.tolist(), means.tolist(), strict=True):
        one, other = divmod(pair, len(works))
        by_kind[one, works[other].kind][works[other]] = by_kind[other, works[one].kind][works[one]] = mean
    found: dict[int, frozenset[Works]] = defaultdict(frozenset)
    for (group, _), others in by_kind.items():
        if max(others.values()) > _SERVES:
            found[group] |= {each for each, mean in others.items() if mean < _DOES_NOT}
    return found


def _cases(named: Sequence[Named], has_a_case: Array, groups: Array, counts: Counter[str]) -> list[Case | None]:
    """One case alone is none."""
    dated = np.flatnonzero(has_a_case).tolist()
    titles = _titles([named[at] for at in dated], groups[dated].tolist(), [""] * len(dated))
    cases = {group: Case(number, title) for number, (group, title) in enumerate(titles.items(), counts["case"] + 1)}
    counts["case"] += len(cases)
    return [cases.get(group) if len(cases) > 1 else None for group in groups.tolist()]


def _titles(named: Sequence[Named], groups: Sequence[int], kinds: Sequence[str]) -> dict[int, str]:
    """For each group, the header, row label or title that its numbers have most, and no other group of its kind."""
    counts: dict[int, Counter[tuple[str, str]]] = {group: Counter() for group in groups}
    for each, group, kind in zip(named, groups, kinds, strict=True):
        counts[group].update((kind, text) for text in _captions(each))
    users = Counter(caption for found in counts.values() for caption in found)
    siblings = Counter(kind for kind, _ in set(zip(kinds, groups, strict=True)))
    own = {
        group: (text for (kind, text), _ in found.most_common() if users[kind, text] == 1 < siblings[kind])
        for group, found in counts.items()
    }
    return {group: next(texts, "")[:_LONGEST_TITLE] for group, texts in own.items()}


def _captions(named: Named) -> Iterator[str]:
    passage = named.number.passage
    label = passage.text.partition("\t")[0] if named.number.cell and passage.table is not None else ""
    return filter(None, (named.number.header, label, *(each.lstrip("0123456789.-–) ") for each in passage.titles[:2])))
