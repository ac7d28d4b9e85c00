"""Judges a memorial's figures in reading order, so that each is known as finely as it can be before it is used."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field

from auditor.checks import adoption, comparisons, consistency, conversions, plausibility, writeup
from auditor.checks.analogy import Analogies
from auditor.checks.bounds import check_bounds
from auditor.checks.carried import are_related
from auditor.checks.context import Context
from auditor.checks.hearing import Hearing, Judgement
from auditor.checks.rehearing import judge_again
from auditor.checks.trials import Trial
from auditor.checks.witnesses import judge
from auditor.extract.fitting import fits
from auditor.extract.ledger import Figure
from auditor.model.audit import RuleInfo
from auditor.model.check import Check, Verdict
from auditor.model.message import Message
from auditor.notation.interval import Interval

CRASHED = "internal.failed"
RULES: Mapping[str, RuleInfo] = {
    "arithmetic.substitution": RuleInfo(Message("Check of the printed calculation")),
    "arithmetic.formula": RuleInfo(Message("Check of the printed formula")),
    "arithmetic.declared": RuleInfo(Message("Check of the values substituted")),
    "arithmetic.inferred": RuleInfo(Message("A figure with no formula follows from the figures above it")),
    "arithmetic.total": RuleInfo(Message("Check of a total against the figures above it")),
    "arithmetic.announced": RuleInfo(Message("Check of the factor that the text announces")),
    "arithmetic.units": RuleInfo(Message("Check of the unit of a result")),
    adoption.RULE: RuleInfo(Message("A size adopted against the need worked out above it")),
    "arithmetic.misprint": RuleInfo(Message("Wrong formula or substitution with a right result")),
    conversions.RULE: RuleInfo(Message("A figure given in two units")),
    comparisons.RULE: RuleInfo(Message("Check of a printed comparison")),
    consistency.CONFLICT: RuleInfo(Message("One quantity with two values")),
    consistency.REPEATED: RuleInfo(Message("A figure repeated from elsewhere in the memorial")),
    consistency.WRONG_CELL: RuleInfo(Message("Reference to the wrong labelled cell")),
    plausibility.UNIT: RuleInfo(Message("Unit that does not fit the quantity")),
    plausibility.SIZE: RuleInfo(Message("Implausible parameter")),
    CRASHED: RuleInfo(Message("A check that failed inside the program")),
}


@dataclass(slots=True)
class Findings:
    checks: list[Check] = field(default_factory=list)
    judgements: dict[Figure, Judgement] = field(default_factory=dict)


def check_figures(context: Context) -> Findings:
    findings = Findings()
    agreement = consistency.Consistency(context)
    for figure in context.ledger.figures:
        findings.judgements[figure] = Judgement()
        with _reported_if_it_fails(figure, findings):
            findings.judgements[figure] = _judged(context, figure, agreement)
    _hear_again(context, findings)
    for figure, judgement in findings.judgements.items():
        with _reported_if_it_fails(figure, findings):
            findings.checks += _all_checks(context, figure, judgement, agreement)
    findings.checks += map(plausibility.check_legend, context.ledger.odd_legends)
    return findings


def _hear_again(context: Context, findings: Findings) -> None:
    judgements, carried = findings.judgements, context.carried
    verified = {figure: each.trial for figure, each in judgements.items() if each.trial and figure in carried.verified}
    analogies = Analogies(context, verified)
    for figure, first in judgements.items():
        if not (first.is_wrong or figure.in_table):
            with _reported_if_it_fails(figure, findings):
                if again := judge_again(Hearing(context, figure), first, analogies):
                    judgements[figure] = _recorded(context, figure, again)


@contextmanager
def _reported_if_it_fails(figure: Figure, findings: Findings) -> Iterator[None]:
    """One odd figure must not cost the reviewer the rest of the audit, nor pass in silence."""
    try:
        yield
    except Exception as error:
        message = Message(
            "{name} could not be checked because of a fault in this program ({error}).",
            name=figure.name,
            error=repr(error),
        )
        findings.checks.append(writeup.check_on(figure, CRASHED, Verdict.UNVERIFIABLE, message))


def _judged(context: Context, figure: Figure, agreement: consistency.Consistency) -> Judgement:
    carried = context.carried
    source = None if figure.in_table else carried.find_source(figure)
    if (mislabelled := agreement.mislabelled_copy(figure)) and mislabelled.expected:
        carried.corrected[figure] = Interval.exact(mislabelled.expected.value).widened(0.002)
        return Judgement((mislabelled,), is_wrong=True)
    if figure.in_table or (source and _needs_no_hearing(figure, source)):
        if (
            source
            and source.quantity
            and source.surely_named
            and not figure.surely_named
            and figure.value.number.is_distinctive
            and fits(source.quantity, figure.value)
        ):
            context.scope.rename(figure, source.quantity)
        return Judgement()
    return _recorded(context, figure, judge(Hearing(context, figure)))


def _recorded(context: Context, figure: Figure, judgement: Judgement) -> Judgement:
    carried = context.carried
    if judgement.trial and judgement.is_wrong:
        carried.corrected[figure] = judgement.trial.result
        carried.verified.discard(figure)
        carried.used |= judgement.trial.figures
    elif judgement.trial:
        carried.narrow(figure, judgement.trial.result)
        _learn_from(context, figure, judgement.trial)
    return judgement


def _learn_from(context: Context, figure: Figure, trial: Trial) -> None:
    """A figure that a rule gives from the figures above it is that rule's result, whatever its words."""
    context.carried.used |= trial.figures
    figure.aside = figure.scrambled
    if trial.rule and figure.value.unit is None:
        context.carried.settle_unit(figure, trial.rule.result.unit, trial.factor)
    is_a_result = (trial.sure or (trial.trusted and figure.value.number.fineness > 200)) and all(
        context.scope.precedes(each, figure) or each.in_prose for each in trial.figures
    )
    is_misnamed = (
        trial.rule and not figure.named_in_words and not are_related(trial.rule.result.quantity, figure.quantity)
    )
    if trial.rule and is_a_result and (is_misnamed or not figure.surely_named):
        context.scope.rename(figure, trial.rule.result.quantity)
    for each in trial.operands.values() if trial.rule and is_a_result and figure.value.number.fineness > 200 else ():
        if each.figure and not each.remark and not each.figure.has_trait("general"):
            each.figure.surely_named = True


def _needs_no_hearing(figure: Figure, source: Figure) -> bool:
    """It repeats a figure that has been heard. In a table of alternatives, equal values may be a coincidence.

    A day's volume put into L/s is a new quantity.
    """
    is_the_same = source.quantity is figure.quantity and (figure.section.summary or not figure.column)
    per_day = [
        each.value.amount.unit.endswith("/dia") or "/" not in each.value.amount.unit for each in (figure, source)
    ]
    if figure.surely_named and source.surely_named and figure.is_confused_with(source):
        return False
    return figure.value.formula is not None or is_the_same or (not figure.surely_named and per_day[0] >= per_day[1])


def _all_checks(
    context: Context, figure: Figure, judgement: Judgement, agreement: consistency.Consistency
) -> Iterator[Check]:
    own = list(judgement.checks)
    is_copy = not figure.formulas and (figure.value.formula is None or figure in context.carried.sources)
    is_unsettled = not judgement.is_wrong and (
        judgement.trial is None or (figure.section.summary and not judgement.trial.sure)
    )
    if is_copy and is_unsettled and (check := agreement.check(figure)):
        own = [check]
    yield from own
    is_verified = figure in context.carried.verified and judgement.trial is not None and bool(judgement.trial.rule)
    yield from filter(None, [plausibility.check_plausibility(figure, is_verified)])
    yield from conversions.check_conversions(context, figure)
    yield from comparisons.check_comparisons(figure)
    if not judgement.is_wrong:
        bounds = list(check_bounds(context, figure))
        yield from bounds or filter(None, [adoption.check_adoption(context, figure)])
