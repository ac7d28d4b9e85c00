"""Finds the simple relation behind a figure that has no formula and no telling name.

It only ever confirms, and only where so few relations have the right dimension that agreement cannot be chance.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import chain, combinations, islice

from auditor.checks.carried import stated_range
from auditor.checks.context import Context
from auditor.checks.trials import ONE, Operand, Trial, Witness
from auditor.extract.ledger import Figure
from auditor.notation.evaluate import evaluate_with
from auditor.notation.expression import parse
from auditor.notation.interval import Interval
from auditor.notation.tree import Expression
from auditor.notation.units import Unit

_VERY_NEAREST, _NEAREST, _NEAREST_OF_THREE = 4, 16, 9
_CHANCE = 0.04
"""The most that the odds of a chance agreement may be."""
_SPREAD = 3.0
"""Results of the right dimension spread over about this many natural logarithms."""
_NAMES = ("X_1", "X_2", "X_3")
_COUNTED = ("hab", "dom")
Dimension = tuple[tuple[str, int], ...]
Powers = tuple[int, ...]

# Each form with the power of each of its terms. Simpler forms come first and are tried first.
_ALONE: tuple[tuple[str, Powers], ...] = (
    ("a / 3", (1,)),
    ("a / 2", (1,)),
    ("30 × a", (1,)),
    ("π × a^2 / 4", (2,)),
    ("a^2 / (2 × 9,81)", (2,)),
    ("a", (1,)),
)
_OF_TWO: tuple[tuple[str, Powers], ...] = (("a × b", (1, 1)), ("a / b", (1, -1)))
_WITH_A_SHARE = tuple((form, (1, 0)) for form in ("a × (1 + b)", "a / (1 - b)", "a × (1 - b)"))
_ROUND: tuple[tuple[str, Powers], ...] = (
    ("π × a^2 / 4 × b", (2, 1)),
    ("4 × b / (π × a^2)", (-2, 1)),
    ("a × b / 9,81", (1, 1)),
)
_OF_THREE: tuple[tuple[str, Powers], ...] = (
    ("a × b × c", (1, 1, 1)),
    ("a × b / c", (1, 1, -1)),
    ("c / (a × b)", (-1, -1, 1)),
)
_GRAVITY = Counter({"m": -1, "s": 2})


@dataclass(slots=True, eq=False)
class _Term:
    figure: Figure
    value: Interval
    """In SI units."""
    dimension: Dimension

    @property
    def is_a_share(self) -> bool:
        return not self.dimension and self.value.value < 1


@dataclass(slots=True)
class _Candidate:
    form: str
    terms: tuple[_Term, ...]
    days: int = 0
    """The power of one day that makes the dimension right: a day's volume is a flow times a day."""


def inferred(context: Context, figure: Figure, against_a_rule: bool) -> Trial | None:
    """To outweigh a rule that fails, the relation must be among the very nearest figures."""
    unit = next(iter(context.carried.units(figure)), None)
    if unit is None or not figure.value.number.is_distinctive:
        return None
    terms, wanted, stated = _terms(context, figure), _physical(unit), stated_range(figure.value)
    stops_daily = any(map(_is_under_a_day, (term.figure for term in terms)))
    odds, factor = 0.0, ONE.scaled(1 / unit.scale)
    for tier in islice(_tiers(terms, wanted), 1 if against_a_rule else None):
        tier = (each for each in tier if not (each.days > 0 and stops_daily and any(map(_is_intermittent, each.terms))))
        trials = [trial for candidate in tier if (trial := _worked_out(candidate, factor, stated))]
        width = (stated.high - stated.low) / abs(stated.value)
        odds += sum(width + (each.result.high - each.result.low) / abs(each.result.value) for each in trials) / _SPREAD
        if odds > _CHANCE * 3:
            return None
        found = next((trial for trial in trials if trial.result.meets(stated)), None)
        if found and (odds <= _CHANCE or _is_exact(found, figure)):
            return found
    return None


def _is_under_a_day(figure: Figure) -> bool:
    return bool(figure.quantity and 24 in figure.quantity.mistaken_for and figure.value.number.value < 24)


def _is_intermittent(term: _Term) -> bool:
    """Taking a pump's flow or power for a whole day is the usual mistake, and is not to be confirmed."""
    return term.figure.has_trait("intermittent") or term.dimension == (("W", 1),)


def _is_exact(trial: Trial, figure: Figure) -> bool:
    """It rounds to the printed digits, which is about three times less likely than falling in the range."""
    number = figure.value.number
    return abs(trial.result.value - number.value) <= number.step / 2


def _terms(context: Context, figure: Figure) -> list[_Term]:
    scope, carried = context.scope, context.carried
    earlier = scope.earlier(figure, 120)
    in_its_sentence = [
        other
        for other in scope.later(figure, 3)
        if figure.in_prose and other.row - figure.row < 2 and not other.is_computed and not _may_follow(figure, other)
    ]
    standing = [
        other
        for other in earlier[_NEAREST:]
        if other.surely_named and other.quantity and other.quantity.traits & {"per-project", "per-works"}
    ]
    terms: dict[object, _Term] = {}
    for other in (*earlier[:_NEAREST], *in_its_sentence, *standing[:_NEAREST]):
        units = carried.units(other)
        if (
            other.value.number.value > 0
            and (units or other.value.number.value < 1000)
            and carried.root(other) is not figure
        ):
            value = carried.range(other).scaled(units[0].scale if units else 1.0)
            terms.setdefault(carried.root(other), _Term(other, value, _physical(units[0]) if units else ()))
    return list(terms.values())


def _may_follow(figure: Figure, later: Figure) -> bool:
    """A later figure in the same unit is as likely to come from this one."""
    return figure.surely_named and later.value.unit == figure.value.unit and not later.has_trait("chosen")


def _physical(unit: Unit) -> Dimension:
    return tuple(item for item in unit.dimension if item[0] not in _COUNTED)


def _tiers(terms: Sequence[_Term], wanted: Dimension) -> Iterator[Iterator[_Candidate]]:
    """Relations among the four nearest figures; then among the rest; then those of three figures."""
    nearest = terms[:_VERY_NEAREST]
    yield _of_one_or_two(nearest, list(combinations(nearest, 2)), wanted)
    further = [pair for pair in combinations(terms, 2) if pair[1] not in nearest]
    yield _of_one_or_two(terms[_VERY_NEAREST:], further, wanted)
    alike = [term for term in terms if term.dimension == wanted][:6]
    yield chain(
        (_Candidate("a + b + c", group) for group in combinations(alike, 3)),
        (_Candidate("a + b - c", group) for group in _pairs_and_a_third(alike)),
    )
    three = terms[:_NEAREST_OF_THREE]
    yield chain(
        _fitting(_OF_THREE[:1], list(combinations(three, 3)), wanted),
        _fitting(_OF_THREE[1:], _pairs_and_a_third(three), wanted),
    )


def _of_one_or_two(
    alone: Sequence[_Term], pairs: Sequence[tuple[_Term, _Term]], wanted: Dimension
) -> Iterator[_Candidate]:
    alike = [(a, b) for a, b in pairs if a.dimension == b.dimension == wanted]
    either_way = [*pairs, *((b, a) for a, b in pairs)]
    yield from (_Candidate("a + b", (b, a)) for a, b in alike)
    yield from (_Candidate("a - b", (a, b) if a.value.value > b.value.value else (b, a)) for a, b in alike)
    yield from _fitting(_OF_TWO[:1], pairs, wanted)
    yield from _fitting(_OF_TWO[1:], either_way, wanted)
    yield from _fitting(_WITH_A_SHARE, [pair for pair in either_way if pair[1].is_a_share], wanted)
    yield from _fitting(_ALONE, [(term,) for term in alone], wanted)
    yield from _fitting(_ROUND, either_way, wanted)


def _pairs_and_a_third(terms: Sequence[_Term]) -> list[tuple[_Term, ...]]:
    return [(*pair, third) for pair in combinations(terms, 2) for third in terms if third not in pair]


def _fitting(
    forms: Sequence[tuple[str, Powers]], groups: Sequence[tuple[_Term, ...]], wanted: Dimension
) -> Iterator[_Candidate]:
    by_dimension: dict[tuple[Dimension, ...], list[tuple[_Term, ...]]] = defaultdict(list)
    for group in groups:
        by_dimension[tuple([term.dimension for term in group])].append(group)
    for form, powers in forms:
        for dimensions, alike in by_dimension.items():
            days = _days_to_fit(dimensions, powers, "9,81" in form, wanted)
            is_a_diameter = "π" not in form or dimensions[0] == (("m", 1),)
            if days is not None and is_a_diameter and (form != "a" or days):
                yield from (_Candidate(form, group, days) for group in alike)


@cache
def _days_to_fit(
    dimensions: tuple[Dimension, ...],
    powers: Powers,
    over_gravity: bool,
    wanted: Dimension,
) -> int | None:
    lacking = Counter(dict(wanted))
    for dimension, power in zip(dimensions, powers, strict=True):
        lacking.subtract({base: count * power for base, count in dimension})
    lacking.subtract(_GRAVITY if over_gravity else {})
    days = lacking.pop("s", 0)
    return days if abs(days) <= (not over_gravity) and not any(lacking.values()) else None


def _worked_out(candidate: _Candidate, factor: Interval, stated: Interval) -> Trial | None:
    """None also where it is ten times off, and so could not have agreed by chance."""
    expression = _parsed(candidate.form, candidate.days)
    values = dict(zip(_NAMES, (term.value for term in candidate.terms), strict=False))
    result = evaluate_with(expression, values)
    if result is None or not 0.1 < result.value * factor.value / stated.value < 10:
        return None
    operands = {name: Operand(term.value, term.figure) for name, term in zip(_NAMES, candidate.terms, strict=False)}
    return Trial(Witness.INFERENCE, expression, operands, factor, result.times(factor), trusted=False)


@cache
def _parsed(form: str, days: int) -> Expression:
    for letter, name in zip("abc", _NAMES, strict=True):
        form = form.replace(letter, name)
    expression = parse({0: "{}", 1: "({}) × 86400", -1: "({}) / 86400"}[days].format(form))
    assert expression is not None
    return expression
