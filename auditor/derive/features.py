"""What the prior is told of each form and each choice. None of it depends on the value of the result."""

import zlib
from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from auditor.catalogue.words import fold, symbol_key
from auditor.derive.binder import Binder
from auditor.derive.derivation import Source
from auditor.derive.forms import Choices, Form, Question
from auditor.derive.memorial import Memorial, Names, around
from auditor.names.features import Array
from auditor.notation.tree import symbols
from auditor.parse.ledger import Figure

TOKENS = 14
"""The most that describe one figure: its names, its unit, its kind of part and its words."""
_FACETS = ("number", "water", "horizon", "flow", "tank", "chemical", "process")
_SECTION, _TABLE_COLUMN, _LABEL, _QUANTITY, _WORKS = 0, 3, 7, 10, 14
"""Columns of `Places.same`."""
_OFTEN_MISSING = slice(16, 20)
"""Its case and first facets, where it matters that only one of two figures has any."""
_DEPTH = 5
_BITS = 512
_TWINS, _NEIGHBOURS = 4, 4
_SUPPLIED = 12.0
"""Added to the score of an input that the reviewer gave."""
_RARITY = {Source.RELATION: 2.0, "near": 0.01, "added": 0.3, "subtracted": 1.2}
"""For the rough score, in logarithms."""


class Rows(NamedTuple):
    """One row for each form and for each choice of some questions."""

    tokens: list[str]
    """The others refer to these by index. The first is empty."""
    words: Array
    """Figures × `TOKENS`. Each figure comes as a result or as an input; the first stands for none."""
    shares: Array
    traits: Array
    target: Array
    source: Array
    """For each row, the index of its result and of its input among those figures."""
    keys: Array
    """Rows × 2: its form or symbol, and its way."""
    facts: Array
    start: Array
    """A rough score, to which the network adds."""


class Layout(NamedTuple):
    """Where the rows of some questions stand: first one for each form, then those of each list of choices."""

    forms: list[tuple[Question, Form]]
    starts: dict[Form, int]
    """The row of each question's first form."""
    spans: dict[Choices, tuple[int, int]]


class Places:
    """The memorial's figures as arrays, so that many pairs are compared at once."""

    def __init__(self, memorial: Memorial) -> None:
        figures, settings, words = memorial.figures, memorial.settings, memorial.catalogue.words
        self.row = np.array([figure.row for figure in figures])
        self.line = _codes(
            each.line if each else ("row", figure.row) for each, figure in zip(settings, figures, strict=True)
        )
        self.paths = np.stack(
            [
                _codes((*each.section.path, *[each.section] * _DEPTH)[depth] for each in figures)
                for depth in range(1, _DEPTH + 1)
            ],
            1,
        )
        self.depth = np.array([min(len(figure.section.path) - 1, _DEPTH) for figure in figures])
        owners = [figure.owner for figure in figures]
        self.same = np.stack(
            [
                _codes(figure.section for figure in figures),
                _codes(each and (each.line, each.sentence) for each in settings),
                _codes(each and each.table is not None and ("table", each.table) for each in settings),
                _codes(each and each.table is not None and (each.table, each.cell) for each in settings),
                _codes(each and fold(each.header) for each in settings),
                _codes(each and fold(each.lead) for each in settings),
                _codes(figure.column and (figure.column.count, figure.column.index) for figure in figures),
                _codes(not figure.in_prose and fold(figure.label) for figure in figures),
                _codes(symbol_key(figure.symbol) for figure in figures),
                _codes(figure.value.unit for figure in figures),
                _codes(figure.quantity for figure in figures),
                _codes(figure.kind for figure in figures),
                _codes(figure.value.at.sheet for figure in figures),
                _codes(("first", at) for at in memorial.first),
                _codes(owner and owner.works for owner in owners),
                _codes(owner and owner.works.kind for owner in owners),
                _codes(owner and owner.case for owner in owners),
                *(_codes(figure.facets.get(group) for figure in figures) for group in _FACETS),
            ],
            1,
        )
        """What two figures may share. Zero where a figure has none."""
        self.owners = _codes(owners)
        distinct = list(dict.fromkeys(filter(None, owners)))
        self.apart = np.zeros((len(distinct) + 1, len(distinct) + 1), bool)
        self.apart[1:, 1:] = np.array([[one.is_apart_from(other) for other in distinct] for one in distinct]).reshape(
            len(distinct), len(distinct)
        )
        own = [each.words if each else words.of(figure.label) for each, figure in zip(settings, figures, strict=True)]
        said = [words.of(each.text) if each else () for each in settings]
        captions = [words.of(f"{each.header} {each.lead}") if each else () for each in settings]
        titles = [
            words.of(" ".join(each.title.lstrip("0123456789.-–) ") for each in figure.section.path[-2:]))
            for figure in figures
        ]
        self.own, self.said = _bits(own), _bits(said)
        self.captions = _bits(
            [word for word in (*one, *other) if not words.is_known(word)]
            for one, other in zip(own, captions, strict=True)
        )
        self.titles = _bits([word for word in each if not words.is_known(word)] for each in titles)
        self.symbol = _bits([symbol_key(figure.symbol)] * bool(figure.symbol) for figure in figures)
        self.printed = _bits(
            [symbol_key(name) for each in figure.formulas for name in symbols(each.expression)] for figure in figures
        )
        self.words = own
        self.traits = np.array([_traits(memorial, at) for at in range(len(figures))], np.float32)


class Features:
    def __init__(self, places: Places, binder: Binder) -> None:
        self._places, self._binder, self._memorial = places, binder, binder.memorial

    def rows(self, questions: Sequence[Question]) -> tuple[Rows, Layout]:
        layout = _layout(questions)
        owners = {choices: question.target for question, form in layout.forms for choices in form.choices}
        chosen = [(owners[each], each, operand) for each in layout.spans for operand in each.operands]
        tokens = {"": 0}
        keys = [(form.key, f"{question.witness} {form.way}") for question, form in layout.forms]
        keys += [(each.key, operand.way) for _, each, operand in chosen]
        targets = np.array([*(question.target for question, _ in layout.forms), *(target for target, _, _ in chosen)])
        sources = np.array([*[-1] * len(layout.forms), *(operand.at for _, _, operand in chosen)])
        likeness = np.array(
            [*(form.likeness for _, form in layout.forms), *(operand.likeness for _, _, operand in chosen)]
        )
        results, target = np.unique(targets, return_inverse=True)
        inputs, source = np.unique(sources, return_inverse=True)
        described = [[], *(self._tokens(at, "result", self._memorial.names[at]) for at in results.tolist())]
        described += [self._tokens(at, "input", self._binder.names[at]) for at in inputs[1:].tolist()]
        padded = [[*each, *[("", 0.0)] * TOKENS][:TOKENS] for each in described]
        among = self._among_their_choices(layout, targets, sources, likeness)
        facts = np.column_stack(
            [
                likeness,
                np.log(likeness + 1e-3) / 4,
                among,
                self._of_pairs(targets, sources),
                self._of_forms(layout, len(keys)),
            ]
        )
        ways = [*(form.source for _, form in layout.forms), *(operand.way for _, _, operand in chosen)]
        rarity = np.array([_RARITY.get(way, 0.0) for way in ways])
        distance = np.log1p(np.abs(targets - sources)) * (sources >= 0) * (rarity > 0)
        supplied = _SUPPLIED * ((self._places.row[sources] < 0) & (sources >= 0) & (likeness > 0.5))
        return Rows(
            words=np.array([[tokens.setdefault(token, len(tokens)) for token, _ in each] for each in padded], np.int32),
            shares=np.array([[share for _, share in each] for each in padded], np.float32),
            traits=self._traits(results, inputs[1:]),
            target=(target + 1).astype(np.int32),
            source=np.where(source > 0, source + len(results), 0).astype(np.int32),
            keys=np.array([tokens.setdefault(token, len(tokens)) for pair in keys for token in pair], np.int32).reshape(
                -1, 2
            ),
            facts=facts.astype(np.float32),
            start=(0.7 * np.log(likeness + 2e-3) - 1.5 * among[:, 0] - rarity - 0.5 * distance + supplied).astype(
                np.float32
            ),
            tokens=list(tokens),
        ), layout

    def _tokens(self, at: int, side: str, names: Names) -> list[tuple[str, float]]:
        figure, unit = self._memorial.figures[at], self._memorial.units[at]
        found = [(f"{side} is {quantity.id}", chance) for quantity, chance in names.items()][:4]
        found += [
            (f"{side} in {unit.name if unit else ''}", 1.0),
            (f"{side} of {figure.naming and figure.naming.kind}", 1.0),
        ]
        words = list(dict.fromkeys(word for word in self._places.words[at] if not word.isdigit()))[
            : TOKENS - len(found)
        ]
        return found + [(f"{side} says {word}", len(words) ** -0.5) for word in words]

    def _traits(self, results: Array, inputs: Array) -> Array:
        """Those of a result in the first columns, those of an input in the last. Only an input shows its value."""
        own, learnt, figures = self._places.traits, self._binder.learnt, self._memorial.figures
        more = [
            (
                figures[at].value.number.looks_chosen,
                min(figures[at].value.number.digits, 5) / 4,
                learnt.root(at) in learnt.derivations,
                at in learnt.sources,
            )
            for at in inputs.tolist()
        ]
        width = own.shape[1]
        traits = np.zeros((1 + len(results) + len(inputs), 2 * width + 5), np.float32)
        traits[1 : 1 + len(results), :width] = own[results]
        traits[1 : 1 + len(results), width] = bool(learnt.derivations)
        traits[1 + len(results) :, width + 1 :] = np.column_stack(
            [own[inputs], np.array(more, np.float32).reshape(-1, 4)]
        )
        return traits

    def _among_their_choices(self, layout: Layout, targets: Array, sources: Array, likeness: Array) -> Array:
        """How many likely rivals stand between each input and the result, and how many there are in all."""
        lengths = [stop - start for start, stop in layout.spans.values()]
        group = np.concatenate(
            [np.arange(len(layout.forms)), len(layout.forms) + np.repeat(np.arange(len(lengths)), lengths)]
        )
        is_new = (sources >= 0) & np.append(True, (sources[1:] != sources[:-1]) | (group[1:] != group[:-1]))
        weight = likeness * is_new
        order = np.lexsort((~is_new, np.abs(targets - sources), sources > targets, group))
        passed = np.cumsum(weight[order])
        total = np.bincount(group, weight)
        between = np.empty(len(group))
        between[order] = passed - (np.cumsum(total) - total)[group[order]]
        between = np.maximum(between - likeness, 0) * (sources >= 0)
        same = self._places.same[targets] == self._places.same[sources]
        rivals = [
            np.bincount(group, weight * same[:, column] * (self._places.same[targets, column] > 0))[group]
            for column in (_SECTION, _TABLE_COLUMN, _WORKS)
        ]
        return np.column_stack(
            [
                np.log1p(between) / 2,
                np.exp(-3 * between),
                np.log1p(total[group]) / 2,
                *(np.minimum(each, 2) / 2 for each in rivals),
            ]
        )

    def _of_pairs(self, targets: Array, sources: Array) -> Array:
        size = len(self._memorial.figures) + 1
        pairs, index = np.unique(np.where(sources >= 0, targets * size + sources + 1, 0), return_inverse=True)
        one, other, places = pairs // size, pairs % size - 1, self._places
        first, second = places.same[one], places.same[other]
        both = (first > 0) & (second > 0)
        shared = np.minimum(
            (places.paths[one] == places.paths[other]).sum(1), np.minimum(places.depth[one], places.depth[other])
        )
        apart, rows = np.abs(one - other), np.abs(places.row[one] - places.row[other])
        columns = [
            other > one,
            np.log1p(apart) / 4,
            1 / np.maximum(apart, 1),
            np.log1p(rows) / 4,
            rows == 1,
            places.line[one] == places.line[other],
            (other > one) * np.log1p(rows) / 4,
            shared > 0,
            (places.depth[one] - shared) / 2,
            (places.depth[other] - shared) / 2,
            both & (first == second),
            both & (first != second),
            ((first > 0) != (second > 0))[:, _OFTEN_MISSING],
            places.apart[places.owners[one], places.owners[other]],
            _overlap(places.own[other], places.own[one]),
            _overlap(places.own[one], places.own[other]),
            _overlap(places.own[other], places.said[one] & ~places.own[one]),
            _overlap(places.symbol[other], places.printed[one]),
            _overlap(places.captions[one], places.captions[other]),
            _overlap(places.captions[other], places.captions[one]),
            _overlap(places.captions[one], places.titles[other]),
            _overlap(places.captions[other], places.titles[one]),
            _overlap(places.titles[other], places.titles[one]),
            np.array(list(self._from_the_first_pass(one.tolist(), other.tolist())), np.float32).reshape(-1, 7),
            self._near_the_neighbours_sources(one, other),
        ]
        return (np.column_stack(columns).astype(np.float32) * (other >= 0)[:, None])[index]

    def _near_the_neighbours_sources(self, targets: Array, sources: Array) -> Array:
        """A data sheet copies one chapter after another, and a calculation keeps to its own chapter's data."""
        learnt, same, found = self._binder.learnt, self._places.same, np.zeros((len(targets), 6), np.float32)
        for target in np.unique(targets).tolist():
            near = [
                at
                for at in range(target - _NEIGHBOURS, target + _NEIGHBOURS + 1)
                if at != target and 0 <= at < len(same)
            ]
            near = [
                at
                for at in near
                if same[at, _SECTION] == same[target, _SECTION] and self._memorial.may_feed(target, at)
            ]
            copied = [learnt.sources[at] for at in near if at in learnt.sources]
            taken = [
                each
                for at in near
                if at < target and at in learnt.derivations
                for each in learnt.derivations[at].inputs
            ]
            rows = np.flatnonzero(targets == target)
            for column, known in ((0, copied), (3, taken)):
                if own := [at for at in known if learnt.root(at) != target]:
                    found[rows, column] = 1
                    found[rows, column + 1] = (same[sources[rows], _SECTION, None] == same[own, _SECTION]).mean(1)
                    found[rows, column + 2] = 1 / (1 + np.abs(sources[rows, None] - own).min(1) / 4)
        return found

    def _from_the_first_pass(self, targets: Sequence[int], sources: Sequence[int]) -> Iterator[tuple[float, ...]]:
        """Who else takes each input. What the result itself was found to take is left out."""
        learnt, same, last = self._binder.learnt, self._places.same, -1
        for target, at in zip(targets, sources, strict=True):
            if not learnt.derivations or at < 0:
                yield (0.0,) * 7
                continue
            if target != last:
                last, quantity = target, self._memorial.figures[target].quantity
                labels = {
                    same[each, _LABEL] or -same[each, _QUANTITY]
                    for twin in self._twins(target)
                    for each in learnt.derivations[twin].inputs
                }
                before = [
                    each
                    for each in range(max(target - 12, 0), target)
                    if each in learnt.derivations and self._memorial.may_feed(target, each)
                ]
            users = learnt.users.get(learnt.root(at), frozenset()) - {target}
            yield (
                bool(users),
                any(user < target for user in users),
                any(self._memorial.figures[user].quantity is quantity for user in users),
                bool(before) and before[-1] in users,
                not users.isdisjoint(before[-4:]),
                bool(labels),
                (same[at, _LABEL] or -same[at, _QUANTITY]) in labels - {0},
            )

    def _twins(self, target: int) -> list[int]:
        """The figures of the same label or name, in other columns or chapters, whose derivation is known."""
        memorial, figure = self._memorial, self._memorial.figures[target]
        alike = memorial.by_label.get(fold(figure.label), [])
        if len(alike) < 2 and figure.quantity and "general" not in figure.quantity.traits:
            alike = self._binder.by_quantity.get(figure.quantity, [])
        return [
            at for at in around(alike, target, _TWINS, _TWINS) if at != target and at in self._binder.learnt.derivations
        ]

    def _of_forms(self, layout: Layout, size: int) -> Array:
        found, last = np.zeros((size, 5), np.float32), -1
        for row, (question, form) in enumerate(layout.forms):
            if question.target != last:
                last = question.target
                said = self._memorial.fractions_said(last) if self._memorial.role(last, "computed") > 0.05 else set()
                said |= {1000 * each for each in said}
                keys = {self._binder.learnt.derivations[twin].key for twin in self._twins(last)}
            has_it = not said.isdisjoint(form.constants)
            found[row] = (has_it, bool(said) and not has_it, form.key in keys, bool(keys), len(form.symbols) / 4)
        return found


def _layout(questions: Sequence[Question]) -> Layout:
    forms = [(question, form) for question in questions for form in question.forms]
    spans: dict[Choices, tuple[int, int]] = {}
    start = len(forms)
    for choices in (choices for _, form in forms for choices in form.choices):
        if choices not in spans:
            spans[choices] = start, start + len(choices.operands)
            start += len(choices.operands)
    return Layout(forms, {form: row for row, (question, form) in enumerate(forms) if form is question.forms[0]}, spans)


def _traits(memorial: Memorial, at: int) -> list[float]:
    figure: Figure = memorial.figures[at]
    setting = memorial.settings[at]
    return [
        *memorial.roles(at), max(memorial.names[at].values(), default=0.0), memorial.trait(at, "general"),
        memorial.trait(at, "chosen"), memorial.trait(at, "per-project"), figure.in_prose, figure.aside,
        figure.section.summary, figure.unclaimed, figure.in_table, figure.foreign, figure.column is not None,
        setting is not None and setting.table is not None, bool(figure.symbol), figure.value.unit is None,
        any(each.is_numeric for each in figure.formulas) or figure.value.formula is not None,
        any(not each.is_numeric for each in figure.formulas), memorial.first[at] != at,
    ]  # fmt: skip


def _codes(keys: Iterable[Hashable]) -> Array:
    """Equal keys get equal numbers, and an empty one gets zero."""
    found: dict[Hashable, int] = {}
    return np.array([found.setdefault(key, len(found) + 1) if key else 0 for key in keys], np.int32)


def _bits(texts: Iterable[Iterable[str]]) -> Array:
    """Each set of words as a row of bits."""
    sets = [sum({1 << (zlib.crc32(word.encode()) % _BITS) for word in words}) for words in texts]
    return np.frombuffer(b"".join(each.to_bytes(_BITS // 8, "little") for each in sets), np.uint64).reshape(
        -1, _BITS // 64
    )


def _overlap(words: Array, others: Array) -> Array:
    """The share of the words that are among the others; -0.3 where both have some and share none."""
    own, shared = np.bitwise_count(words).sum(1), np.bitwise_count(words & others).sum(1)
    return shared / np.maximum(own, 1) - 0.3 * ((shared == 0) & (own > 0) & others.any(1))
