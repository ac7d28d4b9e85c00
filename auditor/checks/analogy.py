"""Two stations side by side, or two chapters with the same labels, are worked out in the same way."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace

from auditor.catalogue.words import fold
from auditor.checks.context import Context
from auditor.checks.trials import Operand, Trial, Witness
from auditor.extract.ledger import Figure, Section

_BEYOND_CHANCE = 100
"""How finely a figure must be printed for the relation that gives it to be believed."""
_MOST_TWINS = 6


class Analogies:
    def __init__(self, context: Context, verified: Mapping[Figure, Trial]) -> None:
        self._context, self._verified = context, verified
        self._namesakes: dict[object, list[Figure]] = defaultdict(list)
        for figure in context.ledger.figures:
            if not figure.in_prose and (figure.label or figure.symbol):
                self._namesakes[_name(figure)].append(figure)

    def trials(self, figure: Figure) -> Iterator[Trial]:
        """The calculation of each of the figure's twins, with the figure's own inputs."""
        twins = sorted(self._namesakes.get(_name(figure), ()), key=lambda twin: abs(twin.row - figure.row))
        for twin in twins[:_MOST_TWINS]:
            model = self._verified.get(twin)
            if model and _is_a_model(twin, model) and (trial := self._transposed(model, twin, figure)):
                yield trial

    def _transposed(self, model: Trial, twin: Figure, figure: Figure) -> Trial | None:
        operands: dict[str, Operand] = {}
        for symbol, operand in model.operands.items():
            theirs = operand.figure
            own = self._counterpart(theirs, twin, figure) if theirs else None
            if theirs is None or own is theirs:
                continue
            if own is None or not theirs.value.number.value:
                return None
            if own.value.number.value == theirs.value.number.value:
                operands[symbol] = replace(operand, figure=own)
            elif operand.remark or operand.mended:
                return None
            else:
                scale = operand.value.value / theirs.value.number.value
                operands[symbol] = Operand(self._context.carried.range(own).scaled(scale), own)
        return model.changed(operands=operands) if operands else None

    def _counterpart(self, theirs: Figure, twin: Figure, figure: Figure) -> Figure | None:
        """What stands to the figure as `theirs` does to its twin. An input of both is its own counterpart."""
        namesakes = self._namesakes.get(_name(theirs), [])
        if twin.row == figure.row and twin.column and figure.column:
            in_its_column = (each for each in namesakes if each.row == theirs.row and each.column == figure.column)
            return next(in_its_column, None) if theirs.column else theirs
        scope = self._context.scope
        depth = len(scope.path(scope.common_section(twin, figure)))
        own_part, their_part = (scope.path(each.section)[depth : depth + 1] for each in (figure, twin))
        if not (own_part and their_part) or figure.column or twin.column:
            return None
        own = [each for each in namesakes if self._is_under(each, own_part[0])]
        if not self._is_under(theirs, their_part[0]):
            return None if own and theirs not in own else theirs
        return own[0] if len(own) == 1 else None

    def _is_under(self, figure: Figure, section: Section) -> bool:
        return section in self._context.scope.path(figure.section)


def _name(figure: Figure) -> object:
    return fold(figure.label), figure.symbol, figure.value.unit


def _is_a_model(twin: Figure, trial: Trial) -> bool:
    is_optional = trial.rule is not None and trial.rule.certainty == "possible"
    is_named = trial.rule is not None and twin.surely_named
    is_dated = bool(twin.years and trial.rule and trial.rule.takes_the_years)
    is_reusable = trial.witness not in (Witness.SUBSTITUTION, Witness.CELL) and not is_dated
    return is_reusable and not is_optional and twin.value.number.fineness >= (25 if is_named else _BEYOND_CHANCE)
