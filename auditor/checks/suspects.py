"""Why a figure is not what a trial gives: the usual suspects, tested one by one."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import floor, inf, log10
from typing import Literal

from auditor.checks.carried import stated_range
from auditor.checks.context import Context
from auditor.checks.misuse import is_misplaced
from auditor.checks.reference import Application, slot_of
from auditor.checks.trials import Operand, Trial, first_giving
from auditor.extract.ledger import Figure
from auditor.model.check import Amount
from auditor.model.message import Message, Text
from auditor.notation.interval import Interval
from auditor.notation.tree import Expression, Operation, Symbol, linear, rewrites, symbols, walk
from auditor.notation.units import customary

_ROUND_STEPS = (1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.8, 2, 2.5, 3, 4, 5, 6, 6.5, 7, 7.5, 8, 9)
_OFTEN_SWAPPED = {frozenset({"L/s", "m³/h"}): 100, frozenset({"L", "m³"}): 1000}
"""Pairs of units, each with how finely a figure must be printed for their swap not to be chance."""
_TENS = (10.0, 0.1, 100.0, 0.01, 1000.0, 0.001)
_OPPOSITE: dict[str, Literal["+", "-", "×", "/"]] = {"+": "-", "-": "+", "×": "/", "/": "×"}


@dataclass(frozen=True, slots=True)
class Cause:
    says: Text
    trial: Trial
    """The right calculation."""
    telling: bool = True
    """It is enough to accuse a figure whose own arithmetic holds."""
    culprit: Figure | None = None
    """The figure that was taken in place of the right input."""
    is_specific: bool = False
    """It is too exact to be chance, even for a figure whose name is unknown."""
    is_notorious: bool = False
    """A rule names this very mistake, so no kinder reading of the figure is looked for."""


@dataclass(frozen=True, slots=True)
class Suspects:
    context: Context
    figure: Figure

    def explain(self, trials: Sequence[Trial]) -> Cause | None:
        tests = (
            self._known_mistake,
            self._habit,
            self._wrong_unit,
            self._other_figure,
            self._input_misread,
            self._input_transposed,
            self._wrong_operation,
            self._other_parameter,
            self._slip,
        )
        return next((cause for test in tests for trial in trials for cause in test(trial)), None)

    def _fits(self, trial: Trial | None) -> bool:
        return trial is not None and trial.gives(stated_range(self.figure.value))

    def _accounts_for(self, mistaken: Trial | None, right: Trial) -> bool:
        """It fits, and by more than the play that rough inputs leave."""
        if mistaken is None or not self._fits(mistaken):
            return False
        return abs(mistaken.result.value - right.result.value) > 3 * (mistaken.result.high - mistaken.result.low)

    @property
    def _is_precise(self) -> bool:
        """A figure of one or two digits fits almost any story."""
        return self.figure.value.number.fineness >= 40

    def _known_mistake(self, trial: Trial) -> Iterator[Cause]:
        for mistake in trial.rule.mistakes if trial.rule else ():
            assert trial.rule is not None
            application = Application(self.context, self.figure, trial.rule, {})
            if first_giving(application.trials([mistake.formula]), stated_range(self.figure.value)):
                yield Cause(mistake.says, _using_most(trial, application, mistake.formula), is_notorious=True)

    def _habit(self, trial: Trial) -> Iterator[Cause]:
        for symbol, operand, figure in _declared(trial):
            for habit in figure.quantity.mistaken_for if figure.quantity else ():
                if self._fits(trial.with_value(symbol, operand.value.scaled(habit / figure.value.number.value))):
                    is_beside = figure.row == self.figure.row and self.figure.value.number.is_distinctive
                    yield Cause(_used_for(figure, habit), trial, is_specific=is_beside, is_notorious=True)

    def _wrong_unit(self, trial: Trial) -> Iterator[Cause]:
        printed = self.figure.value.unit
        for meant in customary(printed)[1:] if printed and printed.dimension and self._is_precise else ():
            assert printed is not None
            if meant.name != "cm" and self._fits(trial.changed(factor=trial.factor.times(printed.factor_to(meant)))):
                yield Cause(
                    Message(
                        "the number is in {meant}, but is labelled {printed}", meant=meant.name, printed=printed.name
                    ),
                    trial,
                    is_specific=self.figure.value.number.fineness
                    >= _OFTEN_SWAPPED.get(frozenset({meant.name, printed.name}), inf),
                )

    def _other_figure(self, trial: Trial) -> Iterator[Cause]:
        scope, catalogue = self.context.scope, self.context.catalogue
        for symbol, operand, figure in _declared(trial) if self._is_precise else ():
            quantity, units = figure.quantity, self.context.carried.units(figure)
            confusable = (
                [catalogue.quantities[name] for name in quantity.confused_with if name in catalogue.quantities]
                if quantity
                else []
            )
            others = (
                scope.of_quantities(self.figure, [quantity, *confusable])
                if quantity
                else scope.of_symbol(self.figure, figure.symbol)
            )
            for other in (each for each in others if units and (each.surely_named or each.value.number.digits > 1)):
                factor = next(self.context.carried.factors(other, units[0]), None)
                scale = operand.value.value / figure.value.number.value
                if factor and self._accounts_for(
                    trial.with_value(symbol, self.context.carried.range(other).times(factor).scaled(scale)), trial
                ):
                    says = Message(
                        "{used} ({name}, {place}) was used in place of {given}",
                        used=other.value.amount,
                        name=other.name,
                        place=other.value.at,
                        given=figure.value.amount,
                    )
                    yield Cause(says, trial, is_misplaced(self.context, self.figure, figure, other), other)

    def _input_misread(self, trial: Trial) -> Iterator[Cause]:
        for symbol, operand, figure in _declared(trial) if self._is_precise else ():
            if self._fits(trial.with_value(symbol, Interval.exact(0.0))):
                continue  # it was left out, and not misread
            slot, printed = slot_of(trial, symbol), figure.value.unit
            for taken in customary(printed)[1:] if printed and slot and printed.dimension else ():
                assert printed is not None
                if taken.name != "cm" and self._fits(
                    trial.with_value(symbol, operand.value.times(taken.factor_to(printed)))
                ):
                    yield Cause(
                        Message("{given} was used as if it were in {unit}", given=figure.value.amount, unit=taken.name),
                        trial,
                    )
            for ten in _TENS:
                changed = trial.with_value(symbol, operand.value.scaled(ten))
                if (
                    changed
                    and self._accounts_for(changed, trial)
                    and not _is_a_power_of_ten(changed.result.value, trial.result.value)
                ):
                    yield Cause(_used_for(figure, figure.value.number.value * ten), trial, telling=not trial.only_adds)

    def _input_transposed(self, trial: Trial) -> Iterator[Cause]:
        for symbol, operand, figure in _declared(trial) if self.figure.value.number.fineness >= 200 else ():
            number = figure.value.number
            for swapped in _transpositions(round(number.fineness)) if number.digits > 2 else ():
                ratio = swapped / round(number.fineness)
                changed = trial.with_value(symbol, Interval.exact(operand.value.value * ratio))
                if changed and self._fits(changed) and changed.result.gap(trial.result) > 0.03:
                    is_specific = self.figure.surely_named or self.figure.value.number.fineness >= 1000
                    yield Cause(_used_for(figure, number.value * ratio), trial, telling=False, is_specific=is_specific)

    def _wrong_operation(self, trial: Trial) -> Iterator[Cause]:
        is_law = trial.rule is not None and trial.rule.certainty == "law"
        for node in _operations(trial.expression) if self._is_precise else ():
            for changed, says in _mistakes_in(node, trial):
                if self._fits(trial.changed(_replacing(trial.expression, node, changed))):
                    left_out_a_term = node.operator == "+" and changed in (node.left, node.right)
                    fineness = self.figure.value.number.fineness
                    is_specific = (
                        fineness >= 100 if left_out_a_term and trial.rule is None else fineness >= 1000 and trial.sure
                    )
                    yield Cause(says, trial, is_law and not left_out_a_term, is_specific=is_specific)

    def _other_parameter(self, trial: Trial) -> Iterator[Cause]:
        """A round value other than the declared one, as the last project's would be."""
        stated = self.figure.value.number
        for symbol, operand, figure in _declared(trial) if stated.fineness >= 100 else ():
            given = figure.value.number
            for value in _round_values(given.value) if _is_a_parameter(figure) else ():
                changed = trial.with_value(symbol, Interval.exact(operand.value.value * value / given.value))
                if changed and abs(changed.result.value - stated.value) <= stated.step + 0.0007 * abs(stated.value):
                    yield Cause(_used_for(figure, value), trial, telling=False, is_specific=stated.fineness >= 500)

    def _slip(self, trial: Trial) -> Iterator[Cause]:
        number = self.figure.value.number
        for ten in _TENS if self._is_precise else ():
            if self._fits(trial.changed(factor=trial.factor.scaled(ten))):
                yield Cause(
                    Message(
                        "the decimal comma is out of place, by a factor of {factor}", factor=round(max(ten, 1 / ten))
                    ),
                    trial,
                )
        printed, right = str(round(abs(number.value) / number.step)), str(round(abs(trial.result.value) / number.step))
        if len(printed) == len(right) > 2 and printed != right:
            if sorted(printed) == sorted(right):
                yield Cause(
                    Message("two digits are swapped"),
                    trial,
                    False,
                    is_specific=int(printed) in _transpositions(int(right)),
                )
            elif sum(one != other for one, other in zip(printed, right, strict=True)) == 1:
                yield Cause(Message("one digit differs, as in a typing or carrying slip"), trial, False)


def _is_a_parameter(figure: Figure) -> bool:
    is_given = figure.has_trait("chosen") or (
        (figure.has_trait("general") or not figure.quantity) and not figure.is_computed
    )
    return is_given and figure.value.number.looks_chosen and figure.value.number.digits < 3


def _is_a_power_of_ten(one: float, other: float) -> bool:
    return any(abs(one / ten - other) < 1e-9 for ten in _TENS)


def _used_for(figure: Figure, used: float) -> Text:
    given = figure.value.amount
    return Message("{used} was used where the memorial gives {given}", used=Amount(used, given.unit), given=given)


def _round_values(given: float) -> list[float]:
    decade = 10.0 ** floor(log10(abs(given)))
    values = (step * scale for scale in (decade / 10, decade, decade * 10) for step in _ROUND_STEPS)
    return [value for value in values if 0.4 < value / given < 2.5 and abs(value / given - 1) > 0.04]


def _transpositions(number: int) -> Iterator[int]:
    digits = str(number)
    for at in range(min(len(digits), 4) - 1):
        if digits[at + 1] != "0" or at:
            yield int(digits[:at] + digits[at + 1] + digits[at] + digits[at + 2 :])


def _declared(trial: Trial) -> Iterator[tuple[str, Operand, Figure]]:
    for symbol, operand in trial.operands.items():
        if operand.figure and operand.figure.value.number.value and not operand.mended:
            yield symbol, operand, operand.figure


def _using_most(trial: Trial, application: Application, mistaken: str) -> Trial:
    """The accepted variant that takes the same inputs as the mistaken formula."""
    inputs = {operand.figure for each in application.trials([mistaken]) for operand in each.operands.values()}
    return max(
        (trial, *application.trials()),
        key=lambda each: len(inputs & {operand.figure for operand in each.operands.values()}),
    )


def _replacing(whole: Expression, old: Expression, new: Expression) -> Expression:
    return next(rewrites(whole, lambda part: new if part is old else None))


def _operations(node: Expression) -> Iterator[Operation]:
    return (part for part in walk(node) if isinstance(part, Operation))


def _has_a_dimension(term: Expression, trial: Trial) -> bool:
    """With such a factor missing, the figure is another quantity and not a mistake."""
    figures = (trial.operands[name].figure for name in symbols(term) if name in trial.operands)
    return any(
        each and each.value.unit and each.value.unit.dimension and not each.has_trait("constant") for each in figures
    )


def _mistakes_in(node: Operation, trial: Trial) -> Iterator[tuple[Expression, Text]]:
    def shown(part: Expression) -> str:
        operand = trial.operands.get(part.name) if isinstance(part, Symbol) else None
        return operand.literal.text if operand and operand.literal else linear(part)

    if node.operator == "^":
        if "#" not in shown(node.left):
            yield node.left, Message("{term} was not raised to its power", term=shown(node.left))
        return
    for kept, dropped in ((node.left, node.right), (node.right, node.left))[: 1 + (node.operator in "+×")]:
        if (
            (node.operator in "+-" or not _has_a_dimension(dropped, trial))
            and "#" not in shown(dropped)
            and len(shown(dropped)) < 20
            and not (node.operator == "+" and isinstance(dropped, Operation))
        ):
            yield kept, Message("{term} was left out", term=shown(dropped))
    if "#" not in shown(node.right) and len(shown(node.right)) < 20:
        opposite = Operation(_OPPOSITE[node.operator], node.left, node.right)
        yield (
            opposite,
            Message(
                "{wrong} was used for {right} before {term}",
                wrong=opposite.operator,
                right=node.operator,
                term=shown(node.right),
            ),
        )
