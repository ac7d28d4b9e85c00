"""Decides which formula each column of a table was worked by, and whether the column as a whole is wrong."""

from dataclasses import dataclass, field, replace

import numpy as np

from auditor.catalogue.columns import Relation
from auditor.derive.tables.binding import UNITS_RULE, ColumnBinding
from auditor.derive.tables.formulas import INFERRED_RULE, Constant, FromColumn, Trial
from auditor.derive.tables.inference import infer_column
from auditor.derive.tables.sheet import Sheet
from auditor.model.check import Severity
from auditor.model.message import Message, Text
from auditor.notation.expression import parse
from auditor.notation.ranges import Mask
from auditor.notation.tree import symbols

_FEW = 0.15
_LEAST_FOR_A_STRANGE_CURVE = 9


@dataclass(frozen=True, slots=True)
class WrongColumn:
    trial: Trial
    """Of the formula that it should obey."""
    cause: Text | None
    severity: Severity = Severity.ERROR


@dataclass(slots=True)
class Reading:
    obeyed: list[Trial] = field(default_factory=list)
    """At most one for each column."""
    wrong: list[WrongColumn] = field(default_factory=list)
    unexplained: list[int] = field(default_factory=list)
    """Columns that should follow from others, and were not found to."""
    strained: int = 0
    """How many columns obey their formula in many rows and break it in many others."""


def read_columns(binding: ColumnBinding, settled: Reading) -> Reading:
    """`settled` holds the columns that were judged by a formula printed in the memorial."""
    sheet, reading = binding.sheet, settled
    done = {trial.fit.result for trial in (*settled.obeyed, *(wrong.trial for wrong in settled.wrong))}
    for index, column in enumerate(sheet.table.columns):
        if index in done or column.has("identifier") or column.is_a("year") or _is_a_set_rate(sheet, index):
            continue
        named = binding.trials(index)
        best = next((trial for trial in named if _is_obeyed(trial, sheet)), None)
        reading.strained += any(min(t.missed, t.telling) >= max(3, _FEW * sheet.size) for t in named[:1])
        if best and (conflict := _against_the_memorial(binding, best)):
            reading.wrong.append(conflict)
        elif best:
            reading.obeyed.append(_better(best, sheet))
        else:
            _read_unnamed(binding, index, named, reading)
    return reading


def _is_a_set_rate(sheet: Sheet, index: int) -> bool:
    """A rate that most rows repeat was chosen, and not worked out."""
    values = sheet.stated[index].value
    return sheet.table.columns[index].is_a("growth_rate") and 2 * len(np.unique(values)) <= sheet.size + 1


def _is_counted(sheet: Sheet, index: int) -> bool:
    """The populations of past censuses, which come at uneven intervals, follow from nothing."""
    years = [sheet.stated[at].value for at in sheet.table.of_kind("year")]
    return sheet.table.columns[index].is_a("population", "households") and not (
        years and np.ptp(np.diff(years[0])) == 0
    )


def _better(named: Trial, sheet: Sheet) -> Trial:
    """The formula that the headers suggest, unless it is in doubt and the rows suggest a plainer one."""
    fit = named.fit
    grows = any(term.rows in ("above", "first") for term in fit.columns) and bool(sheet.table.of_kind("year"))
    loose = named.missed > max(1, _FEW * sheet.size) or (named.missed and not sheet.table.surely_headed)
    inferred = _inferred(sheet, fit.result) if loose or grows else None
    if inferred is None:
        return named
    plain = not inferred.fit.unknowns and all(term.rows == "same" for term in inferred.fit.columns)
    if (grows and plain) or (inferred.missed < named.missed and (plain or not inferred.missed)):
        return inferred
    return named


def _read_unnamed(binding: ColumnBinding, index: int, named: list[Trial], reading: Reading) -> None:
    sheet = binding.sheet
    inferred = _inferred(sheet, index)
    wrong = next(filter(None, (_wrong_column(binding, trial) for trial in named)), None)
    # A plain sum or product that the headers did not announce is more likely than a column of mistakes.
    if wrong and (wrong.cause or inferred is None or inferred.fit.unknowns):
        reading.wrong.append(wrong)
    elif inferred:
        reading.obeyed.append(inferred)
    elif any(_is_its_own(trial, sheet) for trial in named) and not _is_counted(sheet, index):
        reading.unexplained.append(index)


def _is_obeyed(trial: Trial, sheet: Sheet) -> bool:
    fit = trial.fit
    if not trial.missed:
        return trial.telling > fit.unknowns or (not fit.unknowns and trial.holds.sum() == sheet.size)
    if fit.unknowns and trial.telling <= 2:
        return False
    if not sheet.table.surely_headed or fit.unknowns:
        return trial.telling >= trial.missed * (2 if sheet.table.surely_headed else 3)
    if fit.relation is None or fit.relation.law or sheet.table.fittings:
        return trial.telling >= trial.missed or (trial.missed == 1 and sheet.table.fittings)
    return trial.telling >= 2 * trial.missed or (trial.missed == 1 and trial.is_proven and _is_its_own(trial, sheet))


def _is_its_own(trial: Trial, sheet: Sheet) -> bool:
    """Whether the column is of the very kind that the relation is about, and not one that may stand in for it."""
    relation = trial.fit.relation
    return relation is not None and sheet.table.columns[trial.fit.result].is_a(relation.result.kinds[0])


def _inferred(sheet: Sheet, index: int) -> Trial | None:
    columns = sheet.table.columns
    if sheet.table.surely_headed and columns[index].has("given"):
        return None
    # Nothing that was inferred could be held against a strange table's own formulas.
    if not sheet.table.is_understood and all(entry.cell.formula for entry in columns[index].entries if entry):
        return None
    usable = [at for at, column in enumerate(columns) if at != index and not column.has("identifier")]
    found = infer_column(sheet, index, [at for at in usable if at < index]) if index else None
    if found is None and columns[index].is_a("total"):
        found = infer_column(sheet, index, usable)
    return found if found and found.missed <= max(1, _FEW * (found.missed + found.telling)) else None


def _wrong_column(binding: ColumnBinding, trial: Trial) -> WrongColumn | None:
    """A column that breaks, in most rows, a relation that has no alternative."""
    sheet, relation, result = binding.sheet, trial.fit.relation, trial.fit.result
    if relation is None or not sheet.table.surely_headed:
        return None
    if trial.fit.unknowns:
        trial = binding.best(relation, result, relation.formulas, inferring=False) or trial
    for mistake in relation.mistakes:
        mistaken = binding.best(relation, result, (mistake.formula,), inferring=False)
        if mistaken and mistaken.telling > max(mistaken.missed, 1) and trial.missed:
            return WrongColumn(_put_right(mistaken, relation, sheet) or trial, mistake.says)
    if not relation.law or trial.missed <= trial.telling or trial.fit.unknowns:
        return None
    relabelled = binding.best(relation, result, relation.formulas, any_unit=True)
    if relabelled and relabelled.telling > 2 * relabelled.missed + relabelled.fit.unknowns:
        return WrongColumn(trial, Message("The numbers are right in another unit than the header's."), Severity.WARNING)
    own = all(isinstance(term, FromColumn) or relation.inputs[name].binding for name, term in trial.fit.terms.items())
    # Much of the leeway is for a nominal diameter, which may stand for many a bore.
    by_bore = any(sheet.table.columns[term.column].is_a("bore") for term in trial.fit.columns)
    return WrongColumn(trial, None) if own and trial.stray > relation.leeway / (3 if by_bore else 1) else None


def _put_right(mistaken: Trial, relation: Relation, sheet: Sheet) -> Trial | None:
    """The right formula on the very inputs that the wrong one took."""
    for expression in map(parse, relation.formulas):
        if expression is not None and set(symbols(expression)) - {"π"} == mistaken.fit.terms.keys():
            return replace(mistaken.fit, formula=expression).on(sheet, sheet.all_rows)
    return None


def _against_the_memorial(binding: ColumnBinding, trial: Trial) -> WrongColumn | None:
    """A column worked throughout with another value of a constant than the one that the memorial gives."""
    sheet, fit = binding.sheet, trial.fit
    for symbol, term in fit.terms.items():
        if not (isinstance(term, Constant) and term.inferred and fit.relation and sheet.table.surely_headed):
            continue
        operand = fit.relation.inputs[symbol]
        stated = binding.declared.near(sheet.table, operand.quantities, operand.unit)
        alone = len(sheet.table.of_kind(fit.relation.result.kinds[0])) == 1
        if not (operand.binding and stated and alone and _is_its_own(trial, sheet)):
            continue
        used = term.interval
        figure = stated[0].figure
        chosen = figure is None or (figure.quantity is not None and "chosen" in figure.quantity.traits)
        is_round = any(float(f"{used.value * times:.2g}") == round(used.value * times, 12) for times in (1, 2))
        if any(used.widened(0.005).meets(each.interval) for each in stated) or (chosen and not is_round):
            continue
        should = fit.with_term(symbol, stated[0]).on(sheet, sheet.all_rows)
        if should.missed > should.telling and (figure is None or figure.surely_named):
            cause = Message(
                "The column was worked with {symbol} = {used}, where the memorial gives {stated}.",
                symbol=symbol,
                used=used.value,
                stated=stated[0].interval.value,
            )
            return WrongColumn(should, cause)
    return None


def accusable(trial: Trial, sheet: Sheet) -> Mask:
    """The rows that break a formula, less those that may follow a rule of their own."""
    fit, breaks = trial.fit, trial.breaks.copy()
    guessed = fit.unknowns or fit.rule == INFERRED_RULE
    if guessed and (trial.misses & ~trial.breaks).sum() > 0.1 * trial.telling:
        return np.zeros_like(breaks)
    if not breaks.any():
        return breaks
    if any(not isinstance(term, FromColumn) for term in fit.terms.values()) or guessed:
        breaks &= ~_in_a_stretch(trial)
    if fit.rule == INFERRED_RULE:
        breaks &= ~(_of_another_make(trial, sheet) | _at_a_step(trial))
    if fit.rule != UNITS_RULE:
        breaks &= ~(
            _at_a_floor(trial) | _of_another_pipe(trial, sheet) | _at_a_branch(trial, sheet) | _in_place(trial, sheet)
        )
    return breaks


def _in_a_stretch(trial: Trial) -> Mask:
    """Three rows in a row with another constant are a second stage or a second zone."""
    judged = np.flatnonzero(trial.misses | (trial.holds & (trial.width < np.abs(trial.stated.value))))
    misses = trial.misses[judged]
    triple = misses[:-2] & misses[1:-1] & misses[2:]
    stretch = np.zeros_like(trial.misses)
    for offset in range(3):
        stretch[judged[offset : offset + len(triple)][triple]] = True
    return stretch


def _of_another_make(trial: Trial, sheet: Sheet) -> Mask:
    """Rows that are unlike the obedient ones in some other column, or whose cell has a formula of its own."""
    excused = np.zeros_like(trial.breaks)
    for ranges in sheet.stated:
        filled = np.nan_to_num(ranges.value) != 0
        if filled[trial.holds].mean() < 0.1:
            excused |= filled
        # An inferred constant may hide an input, such as the diameter, that few rows change.
        usual = np.unique(ranges.value[trial.holds & filled])
        if trial.fit.unknowns and 0 < 4 * len(usual) <= trial.telling and ranges is not sheet.stated[trial.fit.result]:
            excused |= filled & ~np.isin(ranges.value, usual)
    if not sheet.table.is_understood:
        # With two free constants, a few rows of a strange table will fit some curve.
        excused |= trial.fit.unknowns > 1 and trial.telling < _LEAST_FOR_A_STRANGE_CURVE
        # The checks on cells compare such a formula with its neighbours.
        excused |= [bool(entry and entry.cell.formula) for entry in sheet.table.columns[trial.fit.result].entries]
    return excused


def _at_a_step(trial: Trial) -> Mask:
    """Where a column that grows at an inferred rate jumps and carries on from there, a new stage begins."""
    grows = trial.fit.unknowns and any(term.rows == "above" for term in trial.fit.columns)
    return np.asarray(np.append(False, trial.holds[:-1]) & np.append(trial.holds[1:], False) & bool(grows))


def _at_a_floor(trial: Trial) -> Mask:
    """Rows held at the column's least value, as a minimum flow or a reach that serves nobody is."""
    values = trial.stated.value
    least = trial.breaks & (values == np.nanmin(values))
    unserved = trial.fit.rule == "table.flow-along" and np.nanmin(values) == 0
    raised = (trial.predicted.value < values)[least].all() and least.sum() > 1
    return np.asarray(least & bool(unserved or raised))


def _of_another_pipe(trial: Trial, sheet: Sheet) -> Mask:
    """All the reaches of one nominal size, when they are off by no more than another bore or material explains."""
    excused = np.zeros_like(trial.breaks)
    for term in trial.fit.columns:
        if sheet.table.columns[term.column].is_a("diameter"):
            sizes = sheet.stated[term.column].value
            near = np.abs(np.log(trial.stated.value / trial.predicted.value)) < np.log(1.8)
            for size in np.unique(sizes[trial.breaks]):
                group = sizes == size
                excused |= (
                    group & near & bool(max((trial.holds & group).sum(), 1) < (trial.breaks & group & near).sum())
                )
    return excused


def _in_place(trial: Trial, sheet: Sheet) -> Mask:
    """A row of no length is a valve or a pump, where the head changes on the spot."""
    lengths = sheet.table.of_kind("length")
    if not lengths or not sheet.table.columns[trial.fit.result].is_a("head", "head_down"):
        return np.zeros_like(trial.breaks)
    return np.asarray(sheet.stated[lengths[0]].value == 0)


def _at_a_branch(trial: Trial, sheet: Sheet) -> Mask:
    """Rows that carry on from another row than the one above, or that start again from nothing."""
    excused = np.zeros_like(trial.breaks)
    terms = [term for term in trial.fit.columns if term.rows == "above"]
    if len(terms) != 1 or sheet.table.of_kind("year"):
        return excused
    values = sheet.stated[terms[0].column].value
    # Along a main no row branches, and an earlier head is a mistake.
    branches = not sheet.table.of_kind("distance") or sheet.table.is_network
    for row in np.flatnonzero(trial.breaks).tolist():
        origin = trial.stated.value[row] - (trial.predicted.value[row] - values[row - 1])
        earlier = np.append(values[: row - 1] if branches else [], 0.0)
        excused[row] = (np.abs(earlier - origin) <= trial.width[row] / 2).any()
    return excused
