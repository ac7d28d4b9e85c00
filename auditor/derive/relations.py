"""The plain sums and products of the figures nearby that have the dimension of a result."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import islice, pairwise, product, takewhile
from typing import NamedTuple

from auditor.derive.binder import Binder
from auditor.derive.derivation import ONE, Operand, Source
from auditor.derive.forms import ABSENT, SUBTRACTED, Choices, Form, as_printed, parsed
from auditor.derive.memorial import around
from auditor.notation.tree import Number, leaves
from auditor.notation.units import Unit

_NEAREST, _LOOKED_BACK, _STANDING, _AFTER, _TERMS = 12, 80, 10, 6, 11
_NEAREST_OF_THREE, _NEEDS, _MOST_IN_A_TOTAL = 7, 4, 12
TOTAL = "total"
_BASES = {"m": 1, "s": 16, "kg": 16**2, "W": 16**3, "R$": 16**4, "V": 16**5, "A": 16**6, "N": 16**7}
"""A dimension is coded as a sum of these, so that a product of units is a sum of codes. Heads count as none."""
_BASES |= {"VA": _BASES["W"], "var": _BASES["W"]}
_METRE, _SECOND, _OTHER = 1, 16, 16**8
_PER_GRAVITY = 2 * _SECOND - _METRE
_SHARE = 16**9
"""A percentage: a pure number that is offered to other formulas than the rest."""


class _Shape(NamedTuple):
    formula: str
    powers: tuple[float, ...]
    needs: tuple[int | None, ...] = ()
    """The dimension that each term must have, if any."""
    adds: int = 0
    """The dimension of its constants."""


_SHAPES = (
    *(_Shape(formula, (1,)) for formula in ("X_1", "X_1 / 2", "X_1 / 3", "X_1 / 4", "X_1 / 5", "2 × X_1", "30 × X_1")),
    _Shape("365 × X_1", (1,)),
    _Shape("π × X_1^2 / 4", (2,), (_METRE,)),
    _Shape("X_1^2", (2,), (_METRE,)),
    _Shape("√(4 × X_1 / π)", (0.5,), (2 * _METRE,)),
    _Shape("√(X_1)", (0.5,), (2 * _METRE,)),
    _Shape("X_1^2 / (2 × 9,81)", (2,), (_METRE - _SECOND,), _PER_GRAVITY),
    _Shape("X_1 × X_2", (1, 1)),
    _Shape("X_1 / X_2", (1, -1)),
    _Shape("30 × X_1 × X_2", (1, 1)),
    *(_Shape(f"X_1 {rest}", (1, 0), (None, _SHARE)) for rest in ("× (1 + X_2)", "/ (1 - X_2)", "× (1 - X_2)")),
    _Shape("π × X_1^2 / 4 × X_2", (2, 1), (_METRE, None)),
    _Shape("4 × X_2 / (π × X_1^2)", (-2, 1), (_METRE, None)),
    _Shape("X_1 × X_2 / 9,81", (1, 1), (_METRE - _SECOND, _METRE - _SECOND), _PER_GRAVITY),
    _Shape("X_1 × X_2 × X_3", (1, 1, 1)),
    _Shape("X_1 × X_2 / X_3", (1, 1, -1)),
    _Shape("X_3 / (X_1 × X_2)", (-1, -1, 1)),
)
_OF_ALIKE = (
    _Shape("X_1 / X_2 - 1", (1, -1)),
    _Shape("1 - X_1 / X_2", (1, -1)),
    _Shape("(X_1 + X_2) / 2", (1, 0)),
)
"""Of two figures of one dimension."""
_WITH_DAYS = {0: "{}", 1: "({}) × 86400", -1: "({}) / 86400"}


class _Match(NamedTuple):
    formula: str
    terms: tuple[tuple[int, float], ...]
    """The dimension and the power of each."""
    constants: frozenset[float]


def products(binder: Binder, target: int) -> Iterator[Form]:
    unit = binder.memorial.units[target]
    near = _nearby(binder, target)
    by_code: dict[int, list[Operand]] = defaultdict(list)
    for at in near:
        own = binder.memorial.units[at]
        by_code[_code(own)].append(Operand(binder.range(at).scaled(own.scale if own else 1.0), at, "near"))
    of_three = near[:_NEAREST_OF_THREE] if binder.memorial.role(target, "computed") > 0.2 else []
    nearest = frozenset(_code(binder.memorial.units[at]) for at in of_three)
    factor = Choices("result", [Operand(ONE.scaled(1 / unit.scale if unit else 1.0), way="printed")])
    shared: dict[tuple[int, float], Choices] = {}
    for match in _matches(frozenset(by_code), nearest, _code(unit) % _SHARE if _code(unit) > 0 else _code(unit)):
        for code, power in (term for term in match.terms if term not in shared):
            shared[code, power] = Choices(f"power {power:g}", by_code[code])
        choices = (*(shared[term] for term in match.terms), factor)
        way = f"dimensions {' '.join(str(code) for code, _ in match.terms)}"
        names = ("X_1", "X_2", "X_3")[: len(match.terms)]
        yield Form(
            Source.RELATION, match.formula, parsed(match.formula), names, choices, way, constants=match.constants
        )


def needs(binder: Binder, target: int) -> Iterator[Form]:
    """For an adopted size that no rule knows: the results just above it, one of which it may have to cover."""
    memorial, unit = binder.memorial, binder.memorial.units[target]
    near = [at for at in around(memorial.alike(target), target, _NEEDS) if _may_be_a_term(binder, target, at)]
    results = [
        (at, memorial.units[at]) for at in near if target - at < _NEAREST and memorial.role(at, "computed") > 0.3
    ]
    operands = [Operand(binder.range(at).times(own.factor_to(unit)), at, "near") for at, own in results if own and unit]
    if operands and unit and unit.dimension:
        yield Form(Source.RELATION, "need", parsed("X_1"), ("X_1",), (Choices("need", operands), as_printed()), "need")


def sums(binder: Binder, target: int) -> Iterator[Form]:
    """Each figure of its dimension may be added, subtracted or left out."""
    memorial, unit = binder.memorial, binder.memorial.units[target]
    near = sorted(around(memorial.alike(target), target, _LOOKED_BACK, _AFTER), key=lambda at: abs(at - target))
    terms = list(islice(_terms(binder, target, near), _TERMS))
    choices = []
    for at in terms:
        own = memorial.units[at]
        value = binder.range(at).times(own.factor_to(unit) if own and unit else ONE)
        choices.append(
            Choices("term", [ABSENT, Operand(value, at, "added"), Operand(value.scaled(-1), at, SUBTRACTED)])
        )
    if len(choices) > 1:
        names = tuple(f"X_{number}" for number in range(len(choices)))
        yield Form(
            Source.RELATION, "sum", None, names, (*choices, Choices("result", [Operand(ONE, way="printed")])), "sum"
        )


def totals(binder: Binder, target: int) -> Iterator[Form]:
    """The sum of a whole list above it: the figures of its unit or of one label, down a column or along a row."""
    memorial, unit, figures = binder.memorial, binder.memorial.units[target], binder.memorial.figures
    above = [
        at
        for at in range(target - 1, max(target - _LOOKED_BACK, -1), -1)
        if memorial.first[at] == at and binder.may_feed(target, at)
    ]
    alike = [at for at in above if memorial.units[at] == unit]
    if not alike:
        return
    last, in_its_section = figures[alike[0]], [at for at in above if figures[at].section is figures[alike[0]].section]
    lists = {
        "run": list(takewhile(lambda at: memorial.units[at] == unit, in_its_section[in_its_section.index(alike[0]) :])),
        "row": [at for at in alike if figures[at].row == last.row],
        "section": [at for at in in_its_section if memorial.units[at] == unit],
        "label": [at for at in alike if last.label and figures[at].label == last.label],
    }
    for members, way in {tuple(each[::-1]): way for way, each in reversed(lists.items())}.items():
        if 1 < len(members) <= _MOST_IN_A_TOTAL:
            names = tuple(f"X_{number}" for number in range(1, len(members) + 1))
            terms = (Choices("member", [Operand(binder.range(at), at, "member")]) for at in members)
            yield Form(
                Source.RELATION, TOTAL, parsed(" + ".join(names)), names, (*terms, as_printed()), f"total of a {way}"
            )


def _nearby(binder: Binder, target: int) -> list[int]:
    """The nearest figures, then the last parameters of each name. The nearest come first."""
    memorial = binder.memorial
    window = range(max(target - _LOOKED_BACK, 0), min(target + _AFTER, len(memorial.figures)))
    nearest_first = (
        at for at in sorted(window, key=lambda at: abs(at - target + 0.1)) if memorial.stated[at].range.value
    )
    near = list(islice(_terms(binder, target, nearest_first), _NEAREST))
    standing = [
        at
        for quantity, found in binder.by_quantity.items()
        if quantity.traits & {"per-project", "per-works"}
        for at in around(found, target, 1)
        if binder.names[at][quantity] > 0.5 and at not in near and binder.may_feed(target, at)
    ]
    return near + sorted(set(standing), reverse=True)[:_STANDING]


def _may_be_a_term(binder: Binder, target: int, at: int) -> bool:
    """Among enough later results and copies in a data sheet, some were worked out from the figure itself."""
    memorial = binder.memorial
    one, other = memorial.figures[target], memorial.figures[at]
    if at > target and not (other.row - one.row < 8 and memorial.role(at, "computed") < 0.5):
        return False
    return binder.may_feed(target, at) and (one.section.summary or not other.section.summary)


def _terms(binder: Binder, target: int, indexes: Iterable[int]) -> Iterator[int]:
    """One printing of each figure that may be a term."""
    seen = set()
    for at in indexes:
        if (root := binder.learnt.root(binder.memorial.first[at])) not in seen and _may_be_a_term(binder, target, at):
            seen.add(root)
            yield at


@lru_cache(maxsize=1024)
def _code(unit: Unit | None) -> int:
    if unit and unit.name == "%":
        return _SHARE
    return (
        sum(_BASES.get(base, _OTHER * (base not in ("hab", "dom"))) * power for base, power in unit.dimension)
        if unit
        else 0
    )


@lru_cache(maxsize=8192)
def _matches(codes: frozenset[int], nearest: frozenset[int], wanted: int) -> list[_Match]:
    """A day may be understood: a day's volume is given in m³ as often as in m³/dia."""
    found = []
    for shape in _SHAPES:
        for group in _groups(shape, sorted(nearest if len(shape.powers) > 2 else codes)):
            total = shape.adds + sum(
                code * power for code, power in zip(group, shape.powers, strict=True) if code != _SHARE
            )
            days = (wanted - total) / _SECOND
            is_a_change = days or shape.formula != "X_1"
            if days in _WITH_DAYS and is_a_change and not (days and (shape.adds or len(group) > 2)):
                found.append(_match(_WITH_DAYS[int(days)].format(shape.formula), group, shape))
    for shape, code in product(_OF_ALIKE, sorted(codes - {_SHARE})):
        if wanted == code * sum(shape.powers):
            found.append(_match(shape.formula, (code, code), shape))
    return found


def _groups(shape: _Shape, codes: Sequence[int]) -> Iterator[tuple[int, ...]]:
    """The dimensions that its terms may have. Those of one power come in one order only."""
    needs = shape.needs or (None,) * len(shape.powers)
    for group in product(*([code for code in codes if need in (None, code)] for need in needs)):
        pairs = list(zip(shape.powers, group, strict=True))
        if all(one[0] != other[0] or one[1] <= other[1] for one, other in pairwise(pairs)):
            yield group


def _match(formula: str, group: Sequence[int], shape: _Shape) -> _Match:
    constants = frozenset(leaf.printed.value for leaf in leaves(parsed(formula)) if isinstance(leaf, Number))
    return _Match(formula, tuple(zip(group, shape.powers, strict=True)), constants)
