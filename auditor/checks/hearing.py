"""The hearing of one figure, and the judgements in which it can end."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from auditor.checks import writeup
from auditor.checks.context import Context
from auditor.checks.evidence import Evidence
from auditor.checks.misuse import Misuse, find_misuse
from auditor.checks.omissions import Sum
from auditor.checks.standing import may_accuse
from auditor.checks.suspects import Cause, Suspects
from auditor.checks.trials import Trial
from auditor.extract.ledger import Figure
from auditor.model.check import Check, Severity
from auditor.model.message import Text


@dataclass(frozen=True, slots=True)
class Judgement:
    checks: tuple[Check, ...] = ()
    trial: Trial | None = None
    """The right way to work the figure out."""
    is_wrong: bool = False
    remark: Text | None = None
    """Which of two conflicting values `trial` takes."""
    is_backed: bool = False
    """A rule gives the result too."""


class Hearing:
    def __init__(self, context: Context, figure: Figure) -> None:
        self.context, self.figure = context, figure
        self.evidence = Evidence(context, figure)

    @cached_property
    def references(self) -> list[Trial]:
        """The failing rules that have the standing to accuse the figure."""
        return [trial for trial in self.evidence.failed_references if may_accuse(self.evidence, trial)]

    @property
    def sure_references(self) -> list[Trial]:
        return [trial for trial in self.references if trial.sure]

    def explain(self, trials: Sequence[Trial]) -> Cause | None:
        return Suspects(self.context, self.figure).explain(trials)

    def misuse(self, worked: Trial, *rights: Sequence[Trial]) -> Misuse | None:
        sure_first = ([trial for trial in trials if trial.sure] or trials for trials in rights)
        found = (find_misuse(self.context, self.figure, worked, trials) for trials in sure_first)
        return next(filter(None, found), None)

    def right(self, trial: Trial) -> Judgement:
        return Judgement((writeup.confirmed(self.figure, trial),), trial)

    def wrong(self, trial: Trial, cause: Text | None, rule: str | None = None) -> Judgement:
        check = writeup.wrong(self.figure, trial, cause, rule)
        return Judgement((check,), trial, check.severity is Severity.ERROR)

    def wrong_input(self, misuse: Misuse) -> Judgement:
        judgement = self.wrong(misuse.trial, misuse.says, None if misuse.trial.rule else "arithmetic.declared")
        return replace(judgement, remark=misuse.choice)

    def summed(self, total: Sum) -> Judgement:
        if total.left_out is None:
            return self.right(total.trial)
        return self.wrong(total.trial, total.says, None if total.trial.rule else "arithmetic.total")
