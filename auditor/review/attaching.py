"""Puts saved decisions back on the figures and findings of today's audit, and sets aside those that fit none."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from auditor import catalogue, pipeline
from auditor.model.audit import Audit
from auditor.model.options import Options
from auditor.pipeline import Result
from auditor.review.anchors import Anchor, Anchors, find, same_place, same_value
from auditor.review.decisions import Entry, Review
from auditor.review.version1.tracing import Trace, Tracer


class Reviewed(NamedTuple):
    result: Result
    """With the reviewer's values."""
    review: Review
    """By the ids of `result`."""


class Attacher:
    """Takes the audit of a file without the reviewer's values, and the options that it ran with."""

    def __init__(self, as_read: Result, options: Options) -> None:
        self._as_read, self._options = as_read, options
        self._anchors = Anchors(as_read.audit)
        self._latest = options, as_read
        # Tracing is slow, and the desk attaches the decisions again for each page.
        self._figure_traces: dict[str, Trace] = {}
        self._finding_traces: dict[str, Trace] = {}

    def attach(self, saved: Review) -> Reviewed:
        """The audit under the saved decisions, and those decisions by its ids. Refuses those of another file.

        The ids in `saved` are never taken for today's. Unplaced entries are tried again, after the others.
        """
        saved.require_file(self._as_read.audit)
        entries = (*saved.entries(), *saved.unplaced)
        review = Review(saved.file, saved.sha256, letterhead=saved.letterhead)
        review = self._with_supplied(review, [each for each in entries if each.kind == "supplied"])
        review = self._with_corrections(review, [each for each in entries if each.kind == "correction"])
        result = self._audited(review)
        review = self._with_decisions(review, [each for each in entries if each.kind == "decision"], result.audit)
        return Reviewed(result, review)

    def anchored(self, review: Review, audit: Audit) -> Review:
        """`review`, which goes by the ids of `audit`, with an anchor for each decision and correction."""
        figures = {each.figure: self._anchors.of_figure(each.figure) for each in review.corrections}
        return replace(
            review,
            figure_anchors={key: anchor for key, anchor in figures.items() if anchor},
            finding_anchors={
                each.id: self._anchors.of_finding(each) for each in audit.findings if each.id in review.decisions
            },
        )

    def likely(self, entry: Entry, audit: Audit) -> list[str]:
        """The ids of the findings or figures in `audit` that an unplaced entry may belong to, the likeliest first."""
        if (anchor := entry.anchor) is None:
            traces = self._finding_traces if entry.kind == "decision" else self._figure_traces
            return list(traces.get(entry.id, Trace()).likely)
        if entry.kind == "decision":
            spots = {key: (each.at, each.printed) for key, each in self._findings(audit).items()}
        else:
            spots = {each.id: (each.at, each.amount) for each in self._as_read.audit.figures}
        scores = {
            key: 2 * same_place(anchor.at, at) + bool(printed and same_value(anchor.printed, printed))
            for key, (at, printed) in spots.items()
        }
        return sorted(filter(scores.__getitem__, scores), key=lambda key: -scores[key])

    def _with_supplied(self, review: Review, entries: Iterable[Entry]) -> Review:
        for entry in entries:
            review = review.placing(entry, entry.id if self._can_supply(entry.id) else None)
        return review

    def _with_corrections(self, review: Review, entries: list[Entry]) -> Review:
        if untraced := _untraced(entries, self._figure_traces):
            self._figure_traces |= self._tracer.figures(untraced)
        for entry in entries:
            anchor = entry.anchor or self._figure_traces[entry.id].anchor
            found = find(anchor, entry.id, self._anchors.figures_at(anchor)) if anchor else None
            review = review.placing(replace(entry, anchor=anchor), found)
        return review

    def _with_decisions(self, review: Review, entries: list[Entry], audit: Audit) -> Review:
        if untraced := _untraced(entries, self._finding_traces):
            self._finding_traces |= self._tracer.findings(untraced, audit)
        findings, cited = self._findings(audit) if entries else {}, {check.rule for check in audit.checks}
        for entry in entries:
            anchor = entry.anchor or self._finding_traces[entry.id].anchor
            found = find(anchor, entry.id, findings, cited) if anchor else None
            review = review.placing(replace(entry, anchor=anchor), found)
        return self.anchored(review, audit)

    def _findings(self, audit: Audit) -> dict[str, Anchor]:
        return {finding.id: self._anchors.of_finding(finding) for finding in audit.findings}

    def _can_supply(self, name: str) -> bool:
        """An input goes by its name, which is of no use once it is neither a quantity nor a printed symbol."""
        return (
            name in catalogue.load(self._options.rules).quantities
            or any(missing.name == name for check in self._as_read.audit.checks for missing in check.missing)
            or any(name in row.text for row in self._as_read.document.rows)
        )

    def _audited(self, review: Review) -> Result:
        """Run again from the document already read, if the reviewer's values are new."""
        options, as_read = review.options(self._options), self._as_read
        if options != self._latest[0]:
            result = as_read
            if options != self._options:
                result = pipeline.audit_document(as_read.document, as_read.audit.file, as_read.audit.sha256, options)
            self._latest, self._finding_traces = (options, result), {}
        return self._latest[1]

    @cached_property
    def _tracer(self) -> Tracer:
        ledger, tables = pipeline.extracted(self._as_read.document, self._options)
        return Tracer(ledger, tables, self._anchors, is_whole=self._options.pages is None)


def _untraced(entries: Iterable[Entry], traces: Mapping[str, Trace]) -> set[str]:
    return {entry.id for entry in entries if entry.anchor is None and entry.id not in traces}
