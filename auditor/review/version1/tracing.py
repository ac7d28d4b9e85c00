"""From an id of version 1 back to what it was made of, by trying every name that could have gone into it.

An id then reads "the second figure under these titles, with this symbol, that was taken for a length". Which figures
were taken for what is lost, so that is certain only where it is the second of two, or the first of one.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from auditor.model.audit import Audit
from auditor.model.check import Check
from auditor.parse.ledger import Figure, Ledger
from auditor.parse.tables import Table
from auditor.review.anchors import Anchor, Anchors
from auditor.review.version1 import ids
from auditor.review.version1.rivals import Rivals

MOST_ORDINALS = 20
MOST_ORDINALS_UNDER_ANY_RULE = 3
MOST_CHECKS_OF_A_RULE = 3


@dataclass(frozen=True, slots=True)
class Trace:
    """What could be learnt of one id."""

    anchor: Anchor | None = None
    """Set only where it is certain."""
    likely: tuple[str, ...] = ()
    """Today's ids of the figures or findings that it may stand for, the likeliest first."""


class _Guess(NamedTuple):
    """An id that version 1 may have given to one of `group`, the figures that share their titles and marks."""

    id: str
    group: Sequence[Figure]
    name: str
    ordinal: int


class Tracer:
    """Takes what was extracted from a file, its anchors, and whether every page of it was read."""

    def __init__(self, ledger: Ledger, tables: Sequence[Table], anchors: Anchors, is_whole: bool) -> None:
        self._rivals, self._anchors, self._is_whole = Rivals(ledger, tables), anchors, is_whole
        self._groups: dict[tuple[str, str], list[Figure]] = defaultdict(list)
        for figure in ledger.figures:
            self._groups[ids.titles_of(figure.section), ids.marks_of(figure)].append(figure)

    def figures(self, wanted: Collection[str]) -> dict[str, Trace]:
        """A trace for each of these ids of figures."""
        traces, left = dict.fromkeys(wanted, Trace()), set(wanted)
        for guess in self._guesses(self._groups, ids.QUANTITIES, MOST_ORDINALS):
            if not left:
                break
            if guess.id in left:
                left.remove(guess.id)
                traces[guess.id] = self._figure(guess)
        return traces

    def findings(self, wanted: Collection[str], audit: Audit) -> dict[str, Trace]:
        """A trace for each of these ids of findings. `audit` is the one with the reviewer's values."""
        traces, left = dict.fromkeys(wanted, Trace()), set(wanted)
        rules = tuple(dict.fromkeys((*ids.RULES, *audit.rules)))
        for finding in (each for each in audit.findings if not each.figure):
            topic = ids.topic_of(finding)
            for rule, ordinal in ((rule, n) for rule in rules for n in range(1, MOST_CHECKS_OF_A_RULE + 1)):
                if (key := ids.check_id(rule, topic, ordinal)) in left:
                    left.remove(key)
                    traces[key] = self._on_topic(topic, rule, ordinal, audit)
        for guess, tried, most in self._guesses_for_findings(audit, rules):
            if not left:
                break
            for rule, ordinal in ((rule, n) for rule in tried for n in range(1, most + 1)):
                if (key := ids.check_id(rule, guess.id, ordinal)) in left:
                    left.remove(key)
                    traces[key] = self._on_figure(self._figure(guess), rule, ordinal, audit)
        return traces

    def _guesses(self, keys: Iterable[tuple[str, str]], quantities: Sequence[str], most: int) -> Iterator[_Guess]:
        for titles, marks in keys:
            group = self._groups[titles, marks]
            counts = dict(Counter(ids.letters(name) for each in group for name in {each.label, _quantity(each)}))
            for name, count in (counts | dict.fromkeys(quantities, len(group))).items():
                # One more than there are, since version 1 may have read a figure that is not read today.
                for ordinal in range(1, min(count + 1, most) + 1):
                    yield _Guess(ids.figure_id(titles, name, marks, ordinal), group, name, ordinal)

    def _guesses_for_findings(self, audit: Audit, rules: Sequence[str]) -> Iterator[tuple[_Guess, Sequence[str], int]]:
        """Figures' ids, with the rules and how many checks of each to try. Every name with every rule is slow."""
        accused = {finding.figure for finding in audit.findings}
        keys = [key for key, group in self._groups.items() if any(figure.id in accused for figure in group)]
        cited = tuple({finding.rule for finding in audit.findings})
        yield from ((guess, rules, MOST_CHECKS_OF_A_RULE) for guess in self._guesses(keys, (), MOST_ORDINALS))
        yield from ((guess, cited, 1) for guess in self._guesses(keys, ids.QUANTITIES, MOST_ORDINALS))
        yield from ((guess, rules, 1) for guess in self._guesses(self._groups, (), MOST_ORDINALS_UNDER_ANY_RULE))
        yield from ((guess, rules, 1) for guess in self._guesses(keys, ids.QUANTITIES, MOST_ORDINALS_UNDER_ANY_RULE))

    def _figure(self, guess: _Guess) -> Trace:
        labelled = [each for each in guess.group if ids.letters(each.label) == guess.name]
        is_label = bool(labelled) and guess.name not in ids.QUANTITIES
        suspects = labelled if is_label else guess.group
        named = labelled if is_label else [each for each in suspects if ids.letters(_quantity(each)) == guess.name]
        likely = [*named[guess.ordinal - 1 : guess.ordinal], *named, *suspects]
        # Nothing printed ties a bare quantity to a figure, so today's reading has to agree.
        is_tied = is_label or bool(suspects[-1].symbol) or len(named) == len(suspects)
        is_last = guess.ordinal == len(suspects)
        if self._is_whole and is_last and is_tied and not self._rivals.of_figures(suspects, guess.name * is_label):
            return Trace(self._anchors.of_figure(suspects[-1].id), (suspects[-1].id,))
        return Trace(likely=tuple(dict.fromkeys(figure.id for figure in likely)))

    def _on_figure(self, figure: Trace, rule: str, ordinal: int, audit: Audit) -> Trace:
        findings = [each for key in figure.likely for each in audit.findings if each.figure == key]
        likely = tuple(each.id for each in sorted(findings, key=lambda each: each.rule != rule))
        alike = [each for each in audit.checks if each.figure in figure.likely and each.rule == rule]
        if figure.anchor is None or ordinal > 1 or len(alike) > 1:
            return Trace(likely=likely)
        recomputing = [each for each in findings if _recomputes(each, figure.anchor)]
        if rule in ids.RECOMPUTING_RULES and len(recomputing) == 1 and not any(each in findings for each in alike):
            return Trace(self._anchors.of_finding(recomputing[0]), likely)
        return Trace(replace(figure.anchor, rule=rule), likely)

    def _on_topic(self, topic: str, rule: str, ordinal: int, audit: Audit) -> Trace:
        findings = [each for each in audit.findings if not each.figure and ids.topic_of(each) == topic]
        alike = [each for each in audit.checks if each.rule == rule and not each.figure and ids.topic_of(each) == topic]
        is_only = ordinal == len(alike) == 1 and alike[0] in findings
        is_certain = self._is_whole and is_only and not self._rivals.of_topic(alike[0])
        return Trace(self._anchors.of_finding(alike[0]) if is_certain else None, tuple(each.id for each in findings))


def _quantity(figure: Figure) -> str:
    return figure.quantity.id if figure.quantity else figure.label


def _recomputes(finding: Check, figure: Anchor) -> bool:
    """Whether it says that the printed value does not follow from its inputs: neither a limit nor a misprint."""
    bounds = finding.accepted or ()
    is_bounded = len(bounds) == 2 and all(map(math.isfinite, bounds))
    is_other = finding.rule in ids.RULES and finding.rule not in ids.RECOMPUTING_RULES
    return bool(finding.expected and finding.formula and is_bounded and finding.at == figure.at and not is_other)
