"""Holds a network against the profile's limits, and a main against its pipes' rating. Also draws both."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from auditor.catalogue.entries import Profile
from auditor.decide import thresholds
from auditor.derive.tables.constants import Declared, conversion
from auditor.derive.tables.sheet import Sheet, Spot
from auditor.model.audit import HeadProfile, NetworkPressures
from auditor.model.check import Amount, Check, Severity, Verdict
from auditor.model.message import Message, Text
from auditor.notation.ranges import Floats, Mask
from auditor.notation.units import unit
from auditor.parse.tables.vocabulary import vocabulary_of

Fact = Text | str | int
_SIZE_SPREAD = 0.2
_MOST_SOURCES = 200


@dataclass(frozen=True, slots=True)
class Series:
    column: int
    values: Floats
    """In the unit of the limit, with wrong cells corrected."""
    factor: float


@dataclass(frozen=True, slots=True)
class Limits:
    sheet: Sheet
    declared: Declared
    profile: Profile
    corrections: Mapping[Spot, float]
    factors: Mapping[int, float]
    """For a column of unit losses with no unit in its header, what turns it into m/km."""

    def checks(self) -> Iterator[Check]:
        if self.sheet.table.is_network:
            yield from self._pressures()
            yield from self._flows()
        elif self.sheet.table.surely_headed or self.head_profile():
            yield from self._main()

    def network(self) -> NetworkPressures | None:
        dynamic, static = self._series("mca", "pressure_down", "pressure"), self._series("mca", "static")
        limits = self.profile.limits
        if not self.sheet.table.is_network or not (dynamic or static) or self.sheet.size < 2:
            return None
        records = self.sheet.table.records
        return NetworkPressures(
            self.sheet.section,
            tuple(record.ends[1] if record.ends else record.label for record in records),
            _with_gaps(dynamic, self.sheet.size),
            _with_gaps(static, self.sheet.size),
            limits.get("network_dynamic_least", 0.0),
            limits.get("network_static_most", 0.0),
        )

    def head_profile(self) -> HeadProfile | None:
        distance, length = self._series("m", "distance"), self._series("m", "length")
        ground, head = self._series("m", "ground", "ground_down", "level"), self._series("m", "head", "head_down")
        along = distance or length
        if self.sheet.table.is_network or not (along and ground and head):
            return None
        running = distance is not None or bool((np.diff(along.values) > 0).all())
        points = np.array([along.values if running else np.nancumsum(along.values), ground.values, head.values])
        known = points[:, ~np.isnan(points).any(axis=0)]
        if known.shape[1] < 2 or (np.diff(known[0]) < 0).any():
            return None
        distances, grounds, heads = (tuple(row) for row in known.tolist())
        return HeadProfile(self.sheet.section, distances, grounds, heads, self._rating())

    def _pressures(self) -> Iterator[Check]:
        limits = self.profile.limits
        vocabulary = vocabulary_of(self.declared.catalogue)
        least, most = limits.get("network_dynamic_least"), limits.get("network_static_most")
        if least is not None and (dynamic := self._series("mca", "pressure_down", "pressure")):
            low = dynamic.values < least
            for row in np.flatnonzero(low).tolist()[:_MOST_SOURCES]:
                record = self.sheet.table.records[row]
                node = record.ends[1] if record.ends else record.label
                low[row] = not (vocabulary.begins_with("sources", node) or self.sheet.table.is_source(row))
            yield self._held("table.least-pressure", dynamic, low, least, Severity.WARNING, _too_low)
        if most is not None and (static := self._series("mca", "static")):
            rugged = limits.get("network_static_most_rugged", most)
            limit, severity = (rugged, Severity.WARNING) if (static.values > rugged).any() else (most, Severity.NOTE)
            yield self._held("table.most-pressure", static, static.values > limit, limit, severity, _too_high)

    def _flows(self) -> Iterator[Check]:
        limits = self.profile.limits
        velocity, loss = self._series("m/s", "velocity"), self._series("m/km", "unit_loss")
        if velocity and (least := limits.get("network_velocity_least")) is not None:
            yield self._held("table.least-velocity", velocity, velocity.values < least, least, Severity.NOTE, _too_low)
        if velocity and (most := limits.get("network_velocity_most")) is not None:
            yield self._held("table.most-velocity", velocity, velocity.values > most, most, Severity.WARNING, _too_high)
        if loss and (most := limits.get("network_loss_most")) is not None:
            yield self._held("table.most-loss", loss, loss.values > most, most, Severity.NOTE, _too_high)

    def _main(self) -> Iterator[Check]:
        pressure = self._series("mca", "pressure", "pressure_down") if self.head_profile() else None
        if pressure:
            yield self._held("table.line-below-ground", pressure, pressure.values < -0.5, 0, Severity.WARNING, _too_low)
        peak = self._series("mca", "peak_pressure") or pressure
        ratings = self._row_ratings()
        if peak and ratings is not None:
            # The memorial's ratings may be another main's, and only the table can say which pipe each row is.
            own = self.sheet.table.of_kind("rating", "pipe_class")
            excess = peak.values - ratings
            limit = float(ratings[np.nan_to_num(excess, nan=-np.inf).argmax()])
            severity = Severity.WARNING if own or self.sheet.table.surely_headed else Severity.NOTE
            yield self._held("table.pipe-rating", peak, excess > 0, limit, severity, _too_high)
        yield from self._sizes()

    def _sizes(self) -> Iterator[Check]:
        """The pipes that a simulation was run with, against those of the design."""
        table = self.sheet.table
        sizes = self._series("mm", "bore", "diameter") if table.of_kind("celerity") else None
        kinds = ("diameter_inner", "diameter_nominal", "diameter_pipe", "diameter")
        stated = [constant.interval.value for constant in self.declared.near(table, kinds, unit("mm"))]
        if sizes and stated:
            nearest = np.array(stated)[np.abs(sizes.values[:, None] - np.array(stated)).argmin(axis=1)]
            apart = np.abs(sizes.values - nearest) > _SIZE_SPREAD * nearest
            limit = float(nearest[apart.argmax()])
            yield self._held("table.simulated-pipe", sizes, apart, limit, Severity.WARNING, _unlike)

    def _rating(self) -> float | None:
        """The strongest pipe that the memorial names."""
        table, known = self.sheet.table, self.declared.catalogue.tables.get("class_rating")
        ratings = [constant.interval.value for constant in self.declared.near(table, ("pipe_rating",), unit("mca"))]
        for constant in self.declared.near(table, ("pipe_class",), None) if known else ():
            ratings += known.look_up(constant.interval.value) if known else ()
        return max(ratings, default=None)

    def _row_ratings(self) -> Floats | None:
        if ratings := self._series("mca", "rating"):
            return ratings.values
        known, classes = self.declared.catalogue.tables.get("class_rating"), self.sheet.table.of_kind("pipe_class")
        if known and classes:
            return np.array([(*known.look_up(each), np.nan)[0] for each in self.sheet.stated[classes[0]].value])
        rating = self._rating()
        return None if rating is None else np.full(self.sheet.size, rating)

    def _series(self, wanted: str, *kinds: str) -> Series | None:
        index = next(iter(self.sheet.table.of_kind(*kinds)), None)
        if index is None:
            return None
        column, values = self.sheet.table.columns[index], self.sheet.stated[index].value.copy()
        for spot, value in self.corrections.items():
            if spot.column == index:
                values[spot.row] = value
        assert column.kind is not None
        printed = column.unit or column.kind.units[0]
        if column.unit is None and wanted == "mm" and np.nanmax(values) < 3:
            printed = unit("m")
        factor = conversion(printed, unit(wanted))
        if factor is None or np.isnan(values).all():
            return None
        scale = self.factors.get(index, factor.value)
        return Series(index, np.round(values * scale, 6), scale)

    def _held(
        self, rule: str, series: Series, beyond: Mask, limit: float, severity: Severity, say: Callable[..., Text]
    ) -> Check:
        """One check for the whole column, at its worst row."""
        sheet, rows = self.sheet, np.flatnonzero(beyond)
        worse = np.nan_to_num(series.values * (-1 if say is _too_low else 1), nan=-np.inf)
        row = int(rows[worse[rows].argmax()]) if len(rows) else int(worse.argmax())
        spot, name = Spot(row, series.column), sheet.column_names[series.column]
        stated = sheet.amount(spot, float(series.values[row]) / series.factor)
        bound = Amount(limit / series.factor, stated.unit)
        at = sheet.entry(spot).at
        if not len(rows):
            message = Message("The column “{column}” keeps to the limit of {limit}.", column=name, limit=bound)
            return Check(
                rule,
                Verdict.CONFIRMED,
                at,
                message,
                None,
                name,
                sheet.section,
                stated=stated,
                confidence=thresholds.IN_A_TABLE,
                kind="limit",
            )
        entries = sheet.table.columns[series.column].entries
        also_at = tuple(entry.at for other in rows.tolist() if other != row and (entry := entries[other]))
        said = say(column=name, limit=bound, count=len(rows), row=sheet.row_names[row], value=stated)
        return Check(
            rule,
            Verdict.DISCREPANCY,
            at,
            said,
            severity,
            name,
            sheet.section,
            None,
            stated,
            also_at=also_at,
            confidence=thresholds.BY_INFERENCE,
            kind="limit",
        )


def _too_low(**facts: Fact) -> Text:
    return Message(
        "“{column}” is under the least of {limit} in {count} row(s). The lowest is {value}, in “{row}”.", **facts
    )


def _too_high(**facts: Fact) -> Text:
    return Message(
        "“{column}” is over the most of {limit} in {count} row(s). The highest is {value}, in “{row}”.", **facts
    )


def _unlike(**facts: Fact) -> Text:
    return Message("“{column}” is not the design's {limit} in {count} row(s). In “{row}” it is {value}.", **facts)


def _with_gaps(series: Series | None, size: int) -> tuple[float | None, ...]:
    return tuple(None if value != value else value for value in series.values.tolist()) if series else (None,) * size
