"""Checks the totals at the foot of a table."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from auditor.causes.tables import cause_of_total
from auditor.decide import thresholds
from auditor.decide.tables.blame import Blame
from auditor.decide.tables.writeup import Writer, should_be
from auditor.decide.writeup import accepted_range
from auditor.derive.chance import Stated
from auditor.derive.tables.formulas import ColumnFormula
from auditor.derive.tables.sheet import Sheet, Spot
from auditor.model.check import Amount, Check, Input, Severity, Verdict
from auditor.model.message import Message, Text
from auditor.notation.interval import Interval
from auditor.notation.ranges import Floats, Indexes, Ranges
from auditor.parse.tables.table import Entry, Table, Total

TOTAL_RULE = "table.total"
_MOST_TERMS_SHOWN = 40
_UNIT_VALUES = ("k_each", "length_each", "diameters_each", "power_each", "price_each", "power")
_SLIGHT = 0.005


@dataclass(frozen=True, slots=True)
class Totals:
    sheet: Sheet
    fits: Mapping[int, ColumnFormula]
    blame: Blame
    tainted: Mapping[Spot, str]
    """The cells that are wrong or follow from one, each with the id of its finding."""
    before: Sequence[Table]

    def checks(self) -> Iterator[Check]:
        start = stop = 0
        for total in self.sheet.table.totals:
            follows_a_total = total.after == stop
            start, stop = (start if follows_a_total else stop), total.after
            spans = [np.arange(start, stop), np.arange(stop)]
            is_last = total is self.sheet.table.totals[-1] and not total.label.lower().startswith("sub")
            ordered = spans[::-1] if follows_a_total and is_last else spans
            found = [check for at, entry in total.entries.items() for check in self._judge(total, at, entry, ordered)]
            sound = [check for check in found if check.verdict in (Verdict.CONFIRMED, Verdict.INHERITED)]
            kept = found if self._is_plain(total, len(sound), spans[0]) else sound
            yield from kept
            if not kept and self.sheet.table.rows:
                yield self._unverifiable(total)

    def _unverifiable(self, total: Total) -> Check:
        column, entry = max(total.entries.items())
        check = self._check(total, column, entry, ())
        message = Message("It was not found which rows “{subject}” is the total of.", subject=check.subject)
        return replace(check, verdict=Verdict.UNVERIFIABLE, message=message)

    def _is_plain(self, total: Total, sound: int, rows: Indexes) -> bool:
        """Whether the rows above are surely what the total is of. In a strange table, some may be subtotals."""
        table = self.sheet.table
        if table.fittings or table.is_network:
            return True
        if any(self._has_subtotals(column, rows) for column in total.entries):
            return False
        if all(table.columns[column].kind for column in total.entries) and table.is_understood:
            return True
        # "Total das cinco maiores" is of some rows only, and a cell's own range is judged with the cells.
        if len(total.label.split()) > 2 or any(entry.cell.formula for entry in total.entries.values()):
            return False
        indexes = [table.records[row].row for row in rows.tolist()]
        unbroken = indexes[-1] - indexes[0] < len(indexes)
        return unbroken and (len(total.entries) == 1 or 2 * sound >= len(total.entries))

    def _has_subtotals(self, column: int, rows: Indexes) -> bool:
        """Whether a number is the sum of all those between it and an end of the column, or of a run beside it."""
        values = self.sheet.stated[column].value[rows]
        values = values[~np.isnan(values)][:_MOST_TERMS_SHOWN]
        for at, value in enumerate(values.tolist()):
            runs = np.concatenate([np.cumsum(values[:at][::-1])[1:], np.cumsum(values[at + 1 :])[1:]])
            telling = abs(value) > 1000 * self.sheet.steps[column].min() and column not in self.fits
            if telling and np.isclose(runs, value, rtol=1e-6).any():
                return True
        return False

    def _judge(self, total: Total, column: int, entry: Entry, spans: Sequence[Indexes]) -> Iterator[Check]:
        sheet = self.sheet
        stated = _range(entry, float(np.min(sheet.steps[column])))
        spots = [Spot(row, column) for row in spans[0].tolist() if sheet.table.columns[column].entries[row]]
        base = self._check(total, column, entry, spots)
        if reading := next((each for each in self._readings(total, column, spans) if stated.meets(each)), None):
            odds = max(
                Stated(stated, entry.printed.step, max(abs(stated.value), entry.printed.step), 0.0).odds(reading), 1
            )
            base = replace(base, confidence=round(odds / (odds + 1 - thresholds.IN_A_TABLE), 3))
            origin = next((self.tainted[spot] for spot in spots if spot in self.tainted), None)
            follows = Message("{subject} follows from a figure that is wrong.", subject=base.subject)
            yield replace(base, verdict=Verdict.INHERITED, message=follows, origins=(origin,)) if origin else base
            return
        with sheet.changed(self.blame.corrections(self.blame.culprits)):
            mended = any(stated.meets(reading) for reading in self._readings(total, column, spans))
        if mended:
            yield replace(base, confidence=thresholds.CONFIRMED)
        elif spots and total.sure and len({sheet.entry(spot).unit for spot in spots} - {None}) < 2:
            yield from self._wrong(base, total, entry, spots, spans)

    def _check(self, total: Total, column: int, entry: Entry, spots: Sequence[Spot]) -> Check:
        sheet = self.sheet
        unit = entry.unit or sheet.table.columns[column].unit
        label = total.label or Message("Total").render("pt")
        subject = f"{label}: {sheet.column_names[column]}" if sheet.table.columns[column].header else label
        shown = spots if len(spots) <= _MOST_TERMS_SHOWN else ()
        return Check(
            TOTAL_RULE,
            Verdict.CONFIRMED,
            entry.at,
            Message("{subject} agrees with the rest of the table.", subject=subject),
            subject=subject,
            section=sheet.section,
            stated=Amount(entry.value, unit.name if unit else "", entry.printed.decimals),
            inputs=tuple(Input(sheet.row_names[spot.row], sheet.amount(spot), sheet.entry(spot).at) for spot in shown),
        )

    def _readings(self, total: Total, column: int, spans: Sequence[Indexes]) -> Iterator[Interval]:
        """All that a number at the foot of a column may be."""
        sheet, own = self.sheet, self.sheet.table.columns[column]
        given = sheet.given[column]
        for rows in spans:
            yield from self._sums(column, rows)
        subtotals = [
            other.entries[column] for other in sheet.table.totals if other.row < total.row and column in other.entries
        ]
        if len(subtotals) > 1:
            yield sum_of(_ranges(subtotals), np.array([entry.printed.step for entry in subtotals]))
        # A sheet printed in parts is totalled once, at the foot of the last.
        running = self._sum(column, spans[-1])
        for table in reversed(self.before):
            alike = [other for other in table.columns if other.header == own.header]
            if len(table.columns) != len(sheet.table.columns) or table.totals or not alike:
                break
            earlier = [entry for entry in alike[0].entries if entry]
            running = running.plus(sum_of(_ranges(earlier), np.array([entry.printed.step for entry in earlier])))
            yield running
        rows = spans[0][~np.isnan(given.value[spans[0]])]
        if len(rows) and not (own.has("additive") or sheet.table.fittings) and len(sheet.stated) > 1:
            yield self._sum(column, rows).scaled(1 / len(rows))
            yield from (given.interval(int(rows[pick(given.value[rows])])) for pick in (np.argmax, np.argmin))

    def _sums(self, column: int, rows: Indexes) -> Iterator[Interval]:
        sheet = self.sheet
        weighted = self._weighted(column, rows)
        if weighted is not None:
            yield weighted
            if sheet.table.fittings and sheet.table.surely_headed:
                return
        yield self._sum(column, rows)
        if sheet.table.columns[column].has("signed"):
            signed = [entry for row in rows.tolist() if (entry := sheet.table.columns[column].entries[row])]
            yield sum_of(_ranges(signed), np.array([entry.printed.step for entry in signed]))
        # A budget puts the total of each group in the group's own row.
        if column in self.fits:
            worked = ~np.isnan(self.fits[column].predict(sheet, rows).value)
            yield self._sum(column, rows[worked])

    def _sum(self, column: int, rows: Indexes) -> Interval:
        return sum_of(self.sheet.given[column].at(rows), self.sheet.steps[column][rows])

    def _weighted(self, column: int, rows: Indexes) -> Interval | None:
        """The sum of quantity times unit value, in a table that has no column for the products."""
        sheet = self.sheet
        table = sheet.table
        counts = table.of_kind("count")
        if not (counts and table.columns[column].is_a(*_UNIT_VALUES)) or table.of_kind(
            "total", "k_total", "length_total"
        ):
            return None
        products = sheet.given[counts[0]].at(rows).times(sheet.given[column].at(rows))
        return sum_of(products, np.full(len(rows), np.inf))

    def _unweighted(self, stated: Interval, column: int, rows: Indexes) -> Iterator[Text]:
        if stated.meets(self._sum(column, rows)):
            yield Message("The unit value was not multiplied by the quantity.")

    def _wrong(
        self, base: Check, total: Total, entry: Entry, spots: Sequence[Spot], spans: Sequence[Indexes]
    ) -> Iterator[Check]:
        sheet, column = self.sheet, spots[0].column
        own = sheet.table.columns[column]
        stated = _range(entry, float(np.min(sheet.steps[column])))
        weighted = self._weighted(column, spans[0])
        expected = weighted or min((self._sum(column, rows) for rows in spans), key=stated.gap)
        cause = next(self._unweighted(stated, column, spans[0]), None) if weighted else None
        cause = cause or cause_of_total(sheet, () if weighted else spots, expected, entry.printed, stated)
        summable = own.has("additive") or own.is_a("count") or sheet.table.fittings or len(sheet.stated) == 1
        if own.unit and own.unit.name == "%" and not cause:
            return
        if not (summable or cause or (column == len(sheet.stated) - 1 and stated.gap(expected) < 0.5)):
            return
        assert base.stated is not None
        amount = replace(base.stated, value=expected.value)
        slight = cause is None and stated.gap(expected) < _SLIGHT
        check = replace(
            base,
            verdict=Verdict.DISCREPANCY,
            severity=Severity.NOTE if slight else Severity.ERROR,
            message=should_be(base.subject, base.stated, amount),
            expected=amount,
            accepted=accepted_range(stated, expected),
            confidence=thresholds.IN_A_TABLE if summable or cause else thresholds.BY_INFERENCE,
            formula=f"Σ ({' × '.join(sheet.column_names) if weighted else sheet.column_names[column]})",
            substitution=None
            if weighted
            else " + ".join(term.amount.render("pt").split()[0] for term in base.inputs) or None,
            cause=cause,
        )
        unread = sheet.table.incomplete or (sheet.table.ocr and len(spots) < len(spans[0]))
        writer = Writer(sheet)
        yield (
            writer.doubted(check)
            if (unread and stated.value > expected.value) or writer.looks_misread(spots)
            else check
        )


def sum_of(terms: Ranges, steps: Floats) -> Interval:
    """Many roundings do not all fall one way; many truncations do."""
    filled = ~np.isnan(terms.value)
    value, low, high = (float(part[filled].sum()) for part in terms)
    if not filled.any():
        return Interval.exact(0.0)
    steps = steps[filled]
    chance = float(steps.max()) * (0.5 + math.sqrt(len(steps)))
    below = float(np.minimum((terms.value - terms.low)[filled], steps).sum())
    above = float(np.minimum((terms.high - terms.value)[filled], steps).sum())
    return Interval(value, low + max(below - chance, 0.0), high - max(above / 2 - chance, 0.0))


def _range(entry: Entry, finest: float) -> Interval:
    """A total of 9 under terms such as 0,15 had its zeros dropped."""
    printed = entry.printed
    dropped = printed.decimals == 0 and finest < 1 and printed.value < 100 and entry.cell.value is None
    return (replace(printed, decimals=1) if dropped else printed).range


def _ranges(entries: Sequence[Entry]) -> Ranges:
    return Ranges(*np.array([entry.printed.range for entry in entries]).reshape(-1, 3).T)
