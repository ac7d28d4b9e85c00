"""An audit arranged for reading: numbered findings, links between checks, and lists of a bounded length."""

from collections import defaultdict
from dataclasses import dataclass

from auditor.model.audit import Audit, DesignItem
from auditor.model.check import Amount, Check, Input, Missing, Verdict
from auditor.model.message import Text
from auditor.model.place import Place
from auditor.report.charts import pressure_chart, profile_chart
from auditor.report.crop import Crop
from auditor.report.excerpt import Excerpts, Passage
from auditor.report.fault_path import Step, fault_path, heirs_by_origin, one_for_each_figure
from auditor.report.summary import Summary
from auditor.report.wording import figure_name, one_of_each
from auditor.review import Review

MOST_ROWS = 600
"""In one list. Past it, the longest runs of one rule in one section take a row each; the exports list them all."""


@dataclass(frozen=True, slots=True)
class Card:
    """A finding or a doubtful reading, shown in full."""

    check: Check
    excerpt: Crop | Passage | None
    path: list[Step]
    heirs: int
    changes: list[DesignItem]


@dataclass(frozen=True, slots=True)
class Run:
    """One row of a list: `count` checks, from `first` to `last`."""

    first: Check
    last: Check
    count: int


@dataclass(frozen=True, slots=True)
class Entry:
    """A value that the reviewer corrected or supplied."""

    key: str
    is_correction: bool
    name: Text | str
    amount: Amount
    at: Place | None = None


class ReportView(Summary):
    def __init__(self, audit: Audit, review: Review, excerpts: Excerpts) -> None:
        super().__init__(audit, review)
        by_verdict: dict[Verdict, list[Check]] = {verdict: [] for verdict in Verdict}
        for check in audit.checks:
            by_verdict[check.verdict].append(check)
        doubts = by_verdict[Verdict.DOUBTFUL]
        cards = self._cards([*self.findings, *doubts[:MOST_ROWS]], excerpts)
        self.finding_cards, self.doubt_cards = cards[: len(self.findings)], cards[len(self.findings) :]
        self.more_doubts = _runs(doubts[MOST_ROWS:])
        self.unverifiable = _runs(by_verdict[Verdict.UNVERIFIABLE])
        self.inherited = _runs(by_verdict[Verdict.INHERITED])
        self.confirmed = _runs(by_verdict[Verdict.CONFIRMED])
        self.missing = _missing_inputs(by_verdict[Verdict.UNVERIFIABLE])
        self.profiles = list(filter(None, map(profile_chart, audit.head_profiles)))
        self.networks = list(filter(None, map(pressure_chart, audit.networks)))
        self.line = excerpts.line
        self.entries = _entries(audit, review)
        self._finding_by_id = {finding.id: finding for finding in self.findings}

        runs = [*self.more_doubts, *self.inherited, *self.unverifiable, *self.confirmed]
        listed = [*(card.check for card in cards[len(self.findings) :]), *(run.first for run in runs if run.count == 1)]
        self._anchors = {id(check): f"c{index}" for index, check in enumerate(listed, 1)}
        self._anchors |= {id(finding): f"f{self.number(finding)}" for finding in self.findings}
        self._judge_of = {check.figure: check for check in reversed([*self.findings, *listed]) if check.figure}

    def anchor(self, check: Check | None) -> str | None:
        return self._anchors.get(id(check))

    def judge(self, given: Input) -> Check | None:
        """The listed check with the gravest verdict on an input."""
        return self._judge_of.get(given.figure or "")

    def origins(self, check: Check) -> list[Check]:
        return sorted(filter(None, map(self._finding_by_id.get, check.origins)), key=self.number)

    def shares_effect(self, finding: Check) -> bool:
        """Whether another finding changes a size that this one changes."""
        return any(other is not finding and set(other.changes) & set(finding.changes) for other in self.findings)

    def _cards(self, checks: list[Check], excerpts: Excerpts) -> list[Card]:
        heirs_of = heirs_by_origin(self.audit.checks)
        cards = []
        for check, excerpt in zip(checks, excerpts.of(checks), strict=True):
            heirs = one_for_each_figure(heirs_of.get(check.id, []))
            changes = one_of_each([item for item in self.audit.design if item.key in check.changes])
            cards.append(Card(check, excerpt, fault_path(check, heirs) if heirs else [], len(heirs), changes))
        return cards


def _entries(audit: Audit, review: Review) -> list[Entry]:
    figures = {figure.id: figure for figure in audit.figures if figure.by_reviewer}
    entries = []
    for correction in review.corrections:
        if figure := figures.get(correction.figure):
            entries.append(Entry(figure.id, True, figure_name(figure), figure.amount, figure.at))
        else:
            entries.append(Entry(correction.figure, True, correction.figure, Amount(correction.value)))
    titles = {figure.quantity: figure.title for figure in figures.values()}
    for given in review.supplied:
        entries.append(Entry(given.name, False, titles.get(given.name) or given.name, Amount(given.value, given.unit)))
    return entries


def _runs(checks: list[Check]) -> list[Run]:
    groups: dict[tuple[str, str], list[Check]] = defaultdict(list)
    for check in checks:
        groups[check.section, check.rule].append(check)
    folded, rows = set(), len(checks)
    for key in sorted(groups, key=lambda key: -len(groups[key])):
        if rows <= MOST_ROWS:
            break
        folded.add(key)
        rows -= len(groups[key]) - 1
    runs = []
    for check in checks:
        group = groups[key := (check.section, check.rule)]
        if key not in folded:
            runs.append(Run(check, check, 1))
        elif check is group[0]:
            runs.append(Run(check, group[-1], len(group)))
    return runs


def _missing_inputs(checks: list[Check]) -> list[tuple[Missing, int]]:
    """Each missing input and how many checks wait for it, the most wanted first."""
    wanted: dict[str, list[Missing]] = defaultdict(list)
    for check in checks:
        for missing in check.missing:
            wanted[missing.name].append(missing)
    return sorted(((same[0], len(same)) for same in wanted.values()), key=lambda pair: -pair[1])
