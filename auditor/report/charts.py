"""The geometry of the report's charts. The templates draw it as SVG."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from auditor.model.audit import HeadProfile, NetworkPressures

WIDTH, HEIGHT = 720, 270
LEFT, RIGHT, TOP, BOTTOM = 56, 704, 14, 226
MOST_MARKS = 240
MOST_NODE_NAMES = 16


@dataclass(frozen=True, slots=True)
class Axis:
    low: float
    high: float
    start: float
    end: float
    ticks: tuple[tuple[float | str, float], ...] = ()
    """Each label, and where it stands."""

    def at(self, value: float) -> float:
        return round(self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start), 1)


@dataclass(frozen=True, slots=True)
class Mark:
    x: float
    y: float
    series: str
    outside: bool
    node: str
    value: float


@dataclass(frozen=True, slots=True)
class ProfileChart:
    profile: HeadProfile
    x: Axis
    y: Axis
    ground: str
    head: str
    rating: str
    """The ground raised by the pipe's rating: the piezometric line must stay below it."""
    least_pressure: float
    most_pressure: float


@dataclass(frozen=True, slots=True)
class PressureChart:
    network: NetworkPressures
    x: Axis
    y: Axis
    marks: tuple[Mark, ...]
    outside: int
    """How many nodes have a pressure outside the limits."""


def profile_chart(profile: HeadProfile) -> ProfileChart | None:
    if len(profile.distance) < 2:
        return None
    rated = [level + profile.pipe_rating for level in profile.ground] if profile.pipe_rating else []
    x = _axis(profile.distance, LEFT, RIGHT, padded=False)
    y = _axis([*profile.ground, *profile.head, *rated], BOTTOM, TOP)

    def line(levels: Sequence[float]) -> str:
        return " ".join(f"{x.at(along)},{y.at(level)}" for along, level in zip(profile.distance, levels, strict=False))

    pressures = [head - ground for head, ground in zip(profile.head, profile.ground, strict=True)]
    lines = line(profile.ground), line(profile.head), line(rated)
    return ProfileChart(profile, x, y, *lines, min(pressures), max(pressures))


def pressure_chart(network: NetworkPressures) -> PressureChart | None:
    series = {"dynamic": network.dynamic, "static": network.static}
    known = {
        name: [(index, value) for index, value in enumerate(values) if value is not None]
        for name, values in series.items()
    }
    every = [point for points in known.values() for point in points]
    if not every:
        return None
    count = len(network.nodes)
    plain = Axis(-0.5, count - 0.5, LEFT, RIGHT)
    named = range(0, count, math.ceil(count / MOST_NODE_NAMES))
    x = Axis(plain.low, plain.high, LEFT, RIGHT, tuple((network.nodes[index], plain.at(index)) for index in named))
    y = _axis([0, network.least, network.most, *(value for _, value in every)], BOTTOM, TOP)

    def is_outside(value: float) -> bool:
        return not network.least <= value <= network.most

    marks = tuple(
        Mark(x.at(index), y.at(value), name, is_outside(value), network.nodes[index], value)
        for name, points in known.items()
        for index, value in _extremes(points)
    )
    return PressureChart(network, x, y, marks, len({index for index, value in every if is_outside(value)}))


def _extremes(points: list[tuple[int, float]]) -> list[tuple[int, float]]:
    """Of a large network, the lowest and highest of each run of nodes: the worst pressures are always drawn."""
    if len(points) <= MOST_MARKS:
        return points
    size = math.ceil(2 * len(points) / MOST_MARKS)
    runs = (points[start : start + size] for start in range(0, len(points), size))
    return [pick(run, key=lambda point: point[1]) for run in runs for pick in (min, max)]


def _axis(values: Iterable[float], start: float, end: float, padded: bool = True) -> Axis:
    """An axis with about six ticks at round numbers. A padded one begins and ends on a tick."""
    ordered = sorted(values)
    low, high = ordered[0], max(ordered[-1], ordered[0] + 1)
    magnitude = 10 ** math.floor(math.log10((high - low) / 6))
    step = next(factor * magnitude for factor in (1, 2, 5, 10) if factor * magnitude >= (high - low) / 6)
    if padded:
        low, high = math.floor(low / step) * step, math.ceil(high / step) * step
    plain = Axis(low, high, start, end)
    rounds = [count * step for count in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]
    return Axis(low, high, start, end, tuple((float(value), plain.at(value)) for value in rounds))
