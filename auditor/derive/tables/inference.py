"""Finds, with no help from the headers, the formula that most rows of a column obey.

Thousands of candidates are screened at once on a sample of the rows: sums as they are, products as sums of
logarithms. The few that pass are tried properly, and one is believed only if it predicts far more digits than were
spent on choosing it.
"""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import combinations, permutations

import numpy as np

from auditor.derive.tables.constants import infer
from auditor.derive.tables.formulas import INFERRED_RULE, ColumnFormula, Constant, FromColumn, Term, Trial
from auditor.derive.tables.sheet import Sheet
from auditor.notation.expression import parse
from auditor.notation.interval import Interval
from auditor.notation.ranges import Floats, Ranges

Weights = tuple[tuple[int, float], ...]
"""Positions among the inputs, each with its coefficient or its exponent."""

_MOST_INPUTS = 12
_SHORTLIST = 4
_SPARE_BITS = 8
_LEAST_SHARE = 0.7
_LEAST_SHARPNESS = 0.55
_LEAST_FOR_A_CURVE = 6
_LETTERS = "ABDEFGHIJLMNOP"
_PERCENTAGES = ("A × (1 + B / 100)", "A × (1 - B / 100)", "A / (1 - B / 100)")
_CURVES = (("1", "A"), ("1", "A^1,85"), ("1", "A^2"), ("1", "A^1,852"), ("1", "A^1,85", "A^2"), ("A", "B"))


def infer_column(sheet: Sheet, result: int, inputs: Sequence[int]) -> Trial | None:
    """`inputs` are the columns that it may be worked from, the likeliest last."""
    values = sheet.stated[result].value
    if len(np.unique(values[~np.isnan(values)])) < 3:
        return None
    inputs = inputs[-_MOST_INPUTS:]
    terms = [FromColumn(column) for column in inputs]
    plain = [*_sums(sheet, result, terms), *_products(sheet, result, terms), *_percentages(result, terms)]
    searched = len(_sum_weights(len(terms))) + len(_product_weights(len(terms))) + 1
    best = _believed(sheet, [*plain, *_running(sheet, result, terms)], searched)
    if sheet.size >= _LEAST_FOR_A_CURVE and (best is None or (best.missed and best.fit.unknowns)):
        curve = _believed(sheet, list(_curves(sheet, result, terms)), searched)
        return curve if curve and (best is None or curve.missed < best.missed) else best
    return best


def _believed(sheet: Sheet, fits: Sequence[ColumnFormula], searched: int) -> Trial | None:
    """A formula with no free constant outranks one that has, even if a row breaks it: that row may be the fault."""
    believed = []
    for trial in (fit.on(sheet, sheet.sample) for fit in fits):
        obeyed = trial.telling >= max(trial.fit.unknowns + 2, _LEAST_SHARE * (trial.telling + trial.missed))
        if obeyed and (bits := _evidence(trial)) >= _SPARE_BITS + math.log2(searched):
            believed.append((bits, trial))
    # A vague formula is broken by no row, and says little.
    sharp = [pair for pair in believed if pair[0] >= _LEAST_SHARPNESS * max(bits for bits, _ in believed)]
    if not sharp:
        return None
    _, best = min(
        sharp, key=lambda pair: (pair[1].missed + 1.1 * pair[1].fit.unknowns, len(pair[1].fit.terms), -pair[0])
    )
    return best.fit.on(sheet, sheet.all_rows)


def _evidence(trial: Trial) -> float:
    """How many bits of the column the formula predicts, less those that its constants were fitted to."""
    values, first = np.unique(trial.stated.value[trial.holds], return_index=True)
    bits = np.sort(np.log2(np.maximum(np.ptp(values) / trial.width[trial.holds][first], 1.0)))
    return float(bits[: max(len(bits) - trial.fit.unknowns, 0)].sum())


def _fit(result: int, formula: str, terms: dict[str, Term]) -> ColumnFormula:
    expression = parse(formula)
    assert expression is not None
    return ColumnFormula(INFERRED_RULE, result, expression, terms)


def _named(weights: Weights, terms: Sequence[FromColumn]) -> dict[str, Term]:
    return {letter: terms[at] for letter, (at, _) in zip(_LETTERS, weights, strict=False)}


@cache
def _sum_weights(count: int) -> tuple[Weights, ...]:
    at = range(count)
    found: list[Weights] = [((a, sign),) for a in at for sign in (1.0, -1.0)]
    found += [((a, weight), (b, weight)) for a, b in combinations(at, 2) for weight in (1.0, 0.5)]
    found += [((a, 1.0), (b, -1.0)) for a, b in permutations(at, 2)]
    found += [((a, 1.0), (b, 1.0), (c, 1.0)) for a, b, c in combinations(at, 3)]
    trios = [(a, b, c) for a in at for b, c in combinations(at, 2) if a not in (b, c)]
    found += [((b, 1.0), (c, 1.0), (a, -1.0)) for a, b, c in trios]
    found += [((a, 1.0), (b, -1.0), (c, -1.0)) for a, b, c in trios]
    found += [tuple((a, 1.0) for a in range(start, stop)) for start in at for stop in range(start + 4, count + 1)]
    return tuple(found)


@cache
def _product_weights(count: int) -> tuple[Weights, ...]:
    at = range(count)
    found: list[Weights] = [((a, power),) for a in at for power in (1.0, 2.0, 1.85, 1.852, 0.5, -1.0, -2.0, -4.87)]
    found += [((a, 1.0), (b, 1.0)) for a, b in combinations(at, 2)]
    powers = ((1.0, -1.0), (1.0, -2.0), (1.0, 2.0), (1.85, -4.87), (1.852, -4.87))
    found += [((a, first), (b, second)) for a, b in permutations(at, 2) for first, second in powers]
    found += [((a, 1.0), (b, 1.0), (c, 1.0)) for a, b, c in combinations(at, 3)]
    found += [((b, 1.0), (c, 1.0), (a, -1.0)) for a in at for b, c in combinations(at, 2) if a not in (b, c)]
    return tuple(found)


@cache
def _matrix(candidates: tuple[Weights, ...], count: int) -> Floats:
    matrix = np.zeros((len(candidates), count))
    for row, weights in enumerate(candidates):
        for at, weight in weights:
            matrix[row, at] = weight
    return matrix


def _screen(
    candidates: tuple[Weights, ...], target: Ranges, inputs: Sequence[Ranges]
) -> Iterator[tuple[Weights, bool]]:
    """The weighted sums that best follow the target: as they are, and then (True) apart from a constant."""
    if not candidates:
        return
    matrix = _matrix(candidates, len(inputs))
    values = np.array([ranges.value for ranges in inputs])
    widths = np.array([ranges.high - ranges.low for ranges in inputs])
    unknown = ~np.isfinite(values + widths)
    residual = target.value - matrix @ np.where(unknown, 0.0, values)
    residual[np.abs(matrix) @ unknown > 0] = np.nan
    width = (target.high - target.low) + np.abs(matrix) @ np.where(unknown, 0.0, widths)
    # The sharpest rows say best what the constant is.
    sharpest = np.argsort(np.where(np.isfinite(residual + width), width, np.inf), axis=1)[:, :5]
    centre = np.sort(np.take_along_axis(residual, sharpest, axis=1), axis=1)[:, [(sharpest.shape[1] - 1) // 2]]
    size = (matrix != 0).sum(axis=1)
    for shifted, offset in ((False, 0.0), (True, centre)):
        close = (np.abs(residual - offset) <= width * (1 + shifted)).sum(axis=1)
        for at in np.lexsort((size, -close))[:_SHORTLIST]:
            if close[at] > 1 + shifted:
                yield candidates[at], shifted


def _sums(sheet: Sheet, result: int, terms: Sequence[FromColumn]) -> Iterator[ColumnFormula]:
    target = sheet.stated[result].at(sheet.sample)
    for weights, shifted in _screen(_sum_weights(len(terms)), target, [t.values(sheet, sheet.sample) for t in terms]):
        signs = [" - " if weight < 0 else " + " for _, weight in weights]
        text = "".join(sign + letter for sign, letter in zip(signs, _LETTERS, strict=False))
        if not shifted and weights[0][1] > 0:
            yield _fit(result, text[3:] if weights[0][1] == 1 else f"({text[3:]}) / 2", _named(weights, terms))
        elif shifted and abs(weights[0][1]) == 1 and len(weights) < 3:
            yield from _with_constant(sheet, _fit(result, f"k{text}", _named(weights, terms)))


def _logarithm(ranges: Ranges) -> Ranges:
    return Ranges(*(np.log(np.where(ranges.low > 0, part, np.nan)) for part in ranges))


def _products(sheet: Sheet, result: int, terms: Sequence[FromColumn]) -> Iterator[ColumnFormula]:
    target = _logarithm(sheet.stated[result].at(sheet.sample))
    inputs = [_logarithm(term.values(sheet, sheet.sample)) for term in terms]
    for weights, shifted in _screen(_product_weights(len(terms)), target, inputs):
        text = "".join(
            f" {'/' if power < 0 else '×'} {letter}" + (f"^{abs(power):g}".replace(".", ",") if abs(power) != 1 else "")
            for letter, (_, power) in zip(_LETTERS, weights, strict=False)
        )
        if shifted:
            yield from _with_constant(sheet, _fit(result, f"k{text}", _named(weights, terms)))
        elif weights[0][1] > 0:
            yield _fit(result, text[3:], _named(weights, terms))


def _with_constant(sheet: Sheet, fit: ColumnFormula) -> Iterator[ColumnFormula]:
    found = infer(fit, "k", None, sheet)
    if found and isinstance(constant := found.terms["k"], Constant):
        value = constant.interval.value
        # A power of ten is a change of unit, and costs the formula nothing.
        decimal = value > 0 and math.log10(value) % 1 == 0 and constant.interval.high < 1.05 * constant.interval.low
        yield found.with_term("k", Constant(Interval.exact(value))) if decimal else found


def _percentages(result: int, terms: Sequence[FromColumn]) -> Iterator[ColumnFormula]:
    for first, second in permutations(terms[-3:], 2):
        for formula in _PERCENTAGES:
            yield _fit(result, formula, {"A": first, "B": second})


def _running(sheet: Sheet, result: int, terms: Sequence[FromColumn]) -> Iterator[ColumnFormula]:
    """Formulas that take a number from the row above."""
    above = FromColumn(result, "above")
    for term in terms[-6:]:
        yield _fit(result, "Xa + A", {"Xa": above, "A": term})
        yield _fit(result, "Xa - A", {"Xa": above, "A": term})
        yield _fit(result, "A - Aa", {"A": term, "Aa": FromColumn(term.column, "above")})
    for column in range(result + 1, min(result + 4, len(sheet.stated))):
        yield _fit(result, "Aa", {"Aa": FromColumn(column, "above")})
    for first, second in permutations(terms[-3:], 2):
        yield _fit(result, "Xa + A - B", {"Xa": above, "A": first, "B": second})
    for year in sheet.table.of_kind("year")[:1]:
        years: dict[str, Term] = {"Xa": above, "t": FromColumn(year), "ta": FromColumn(year, "above")}
        if found := infer(_fit(result, "Xa × k^(t - ta)", years), "k", None, sheet):
            yield found


def _curves(sheet: Sheet, result: int, terms: Sequence[FromColumn]) -> Iterator[ColumnFormula]:
    """Least squares with two or three constants, as a system curve needs."""
    target = sheet.stated[result].at(sheet.sample)
    for shape in _CURVES:
        for chosen in combinations(terms[-8:], 2) if "B" in shape else ((term,) for term in terms):
            named: dict[str, Term] = dict(zip("AB", chosen, strict=False))
            parts = [_fit(result, part, named).predict(sheet, sheet.sample).value for part in shape]
            constants = _least_squares(np.column_stack(np.broadcast_arrays(*parts, target.value)))
            if constants is None or min(constants[1:]) < 0 < len(shape) - 2:
                continue
            named |= {f"k{at}": Constant(Interval.exact(k), inferred=True) for at, k in enumerate(constants)}
            text = " + ".join(f"k{at}" if part == "1" else f"k{at} × {part}" for at, part in enumerate(shape))
            step = float(np.median(sheet.steps[result]))
            yield _fit(result, f"{text} + ε", named | {"ε": Constant(Interval(0.0, -step / 2, step / 2))})


def _least_squares(rows: Floats) -> list[float] | None:
    """The last column from the others, leaving out the rows that fit worst."""
    rows = rows[np.isfinite(rows).all(axis=1)]
    if len(rows) < rows.shape[1] + 3:
        return None
    for _ in range(1 + len(rows) // 12):
        left = np.linalg.svd(rows[:, :-1], full_matrices=False)[0]
        residual = rows[:, -1] - left @ (left.T @ rows[:, -1])
        rows = np.delete(rows, np.nan_to_num(residual**2 / (1 - (left**2).sum(axis=1))).argmax(), axis=0)
    return [float(k) for k in np.linalg.lstsq(rows[:, :-1], rows[:, -1])[0]]
