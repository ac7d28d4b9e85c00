"""Sizes against what the memorial itself requires, and figures against the profile's limits."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import takewhile
from math import inf

from auditor.checks import writeup
from auditor.checks.context import Context
from auditor.checks.reference import Application, bounds_on
from auditor.checks.scope import are_apart, are_close
from auditor.checks.support import ENOUGH, support
from auditor.checks.trials import Trial
from auditor.extract.ledger import Figure
from auditor.model.check import Check, Verdict
from auditor.model.message import Message, Text
from auditor.notation.interval import Interval

_MOST_UNITS = 7


def check_bounds(context: Context, figure: Figure) -> Iterator[Check]:
    source = context.carried.sources.get(figure)
    if (
        figure.aside
        or not figure.surely_named
        or figure.in_table
        or figure.role in ("existing", "limit")
        or (figure.in_prose and not context.carried.verified)  # a description speaks of many things
    ):
        return
    judged = source if source and source.quantity is figure.quantity and _is_judged(source) else None
    for application in bounds_on(context, figure):
        trials = _first_variant(application)
        if judged and not any(_is_a_new_need(context, each, judged, figure) for each in trials):
            continue
        met = next((trial for trial in trials if _meets(application, trial)), None)
        if met and any(operand.figure for operand in met.operands.values()):
            yield _written_up(application, met, holds=True)
        elif not met and trials and all(trial.sure for trial in trials) and not _is_excused(application, trials[0]):
            yield _written_up(application, trials[0], holds=False)


def _is_judged(source: Figure) -> bool:
    return source.surely_named and not source.aside and not source.section.summary


def _is_a_new_need(context: Context, trial: Trial, judged: Figure, figure: Figure) -> bool:
    """The second pump may have the first one's motor, and must still meet its own need."""
    return not figure.section.summary and any(
        each in context.carried.verified and context.scope.precedes(judged, each) and are_close(each, figure)
        for each in trial.figures
    )


def _first_variant(application: Application) -> list[Trial]:
    """The memorial's own bound comes before a table's or a profile's."""
    for formula in application.rule.formulas:
        trials = [
            trial
            for trial in application.trials([formula])
            if not any(operand.remark for operand in trial.operands.values())
        ]
        if trials:
            return trials
    return []


def _meets(application: Application, trial: Trial, value: Interval | None = None) -> bool:
    value = value or Interval.exact(application.figure.value.number.value)
    bound = Interval.exact(trial.result.value).widened(application.rule.tolerance + 1e-9)
    return value.high >= bound.low if application.rule.relation == "at_least" else value.low <= bound.high


def _is_excused(application: Application, trial: Trial) -> bool:
    """A small tank in the opening description is not the one that the calculation asks for."""
    figure, scope = application.figure, application.context.scope
    if support(application.context, figure, trial) < ENOUGH:
        return True
    is_a_description = figure.in_prose and all(scope.precedes(figure, each) for each in trial.figures)
    is_unlike = bool(trial.figures) and figure.value.number.value < trial.result.value / 3
    return (is_a_description and is_unlike) or _is_outdone(application, trial)


def _is_outdone(application: Application, trial: Trial) -> bool:
    """Whether the bound is met by a later choice of the same thing, or by this figure together with its like."""
    context, figure = application.context, application.figure
    if application.rule.in_total:
        return figure.section.summary or _total_is_met_or_judged_later(application, trial)
    later = [
        other
        for other in context.scope.nearby(figure)
        if other.adopted and not figure.adopted and not are_apart(figure, other)
    ]
    return application.rule.relation == "at_least" and any(
        _meets(application, trial, value) for value in _like(application, later).values()
    )


def _total_is_met_or_judged_later(application: Application, trial: Trial) -> bool:
    context, figure = application.context, application.figure
    others = context.scope.of_quantities(figure, [figure.quantity]) if figure.quantity else []
    in_the_body = [other for other in (figure, *others) if not other.section.summary]
    others = [other for other in in_the_body[1:] if context.carried.sources.get(other) not in in_the_body]
    sizes = _like(application, [other for other in others if _serves(context, other, trial)])
    is_a_description = figure.in_prose and all(context.scope.precedes(figure, each) for each in trial.figures)
    if any(context.scope.precedes(figure, other) and (is_a_description or are_close(figure, other)) for other in sizes):
        return True
    kept = [other for other in context.scope.nearby(figure) if _is_kept(context, other, figure) and other not in sizes]
    existing = sum(other.value.number.value for other in kept)
    values = sorted([figure.value.number.value, *(size.value for size in sizes.values())])
    total = values[-1] if abs(sum(values[:-1]) - values[-1]) < 0.01 * values[-1] and len(values) > 2 else sum(values)
    since_the_need = takewhile(lambda other: other not in trial.figures, context.scope.earlier(figure, 3))
    counts = [other.value.number.value for other in since_the_need if other.value.amount.unit in ("", "un")]
    count = max([1.0, *(count for count in counts if count.is_integer() and count < _MOST_UNITS)], default=1.0)
    return _meets(
        application, trial, Interval.exact(existing + total * max(count, 2 if _speaks_of_several(application) else 1))
    )


def _is_kept(context: Context, other: Figure, size: Figure) -> bool:
    words = " ".join(other.said.split()[-4:]) if other.in_prose else other.label
    return other.value.unit == size.value.unit and context.says(words, "existing")


def _serves(context: Context, size: Figure, need: Trial) -> bool:
    """A tank that an earlier section chose to meet its own need does not count again."""
    scope, needs = context.scope, need.figures
    if any("number" in each.facets and are_apart(each, size) for each in needs):
        return False
    if not any(scope.precedes(size, each) and size.section is not each.section for each in needs):
        return True
    return not any(other.section is size.section and other.kind == size.kind for other in scope.earlier(size, 2))


def _speaks_of_several(application: Application) -> bool:
    return application.context.says(application.figure.said, "several")


def _like(application: Application, figures: Sequence[Figure]) -> dict[Figure, Interval]:
    """Those of the figure's own quantity, in its unit."""
    carried, figure = application.context.carried, application.figure
    return {
        other: carried.range(other).times(factor)
        for other in figures
        for unit in carried.units(figure)[:1]
        for factor in carried.factors(other, unit)
        if other.quantity is figure.quantity
    }


def _depends_on_the_profile(application: Application, trial: Trial) -> bool:
    profiles = application.context.catalogue.profiles.values()
    return any(len({each.limits.get(limit) for each in profiles}) > 1 for limit in trial.operands)


def _written_up(application: Application, trial: Trial, holds: bool) -> Check:
    figure, rule = application.figure, application.rule
    bound = writeup.expected_amount(figure.value, trial.result.value)
    from_profile = not any(operand.figure for operand in trial.operands.values())
    basis: Text = (
        Message("{rule}; profile: {profile}", rule=rule.title, profile=application.context.profile.title)
        if from_profile and _depends_on_the_profile(application, trial)
        else rule.title
    )
    arguments: dict[str, Text | str] = {
        "name": figure.name,
        "stated": figure.value.amount,
        "bound": bound,
        "basis": basis,
    }
    if holds:
        message = Message("{name}, {stated}, is within the bound of {bound} ({basis}).", **arguments)
    elif rule.relation == "at_least":
        message = Message("{name} is {stated}, under the {bound} required ({basis}).", **arguments)
    else:
        message = Message("{name} is {stated}, over the {bound} allowed ({basis}).", **arguments)
    allowed = (trial.result.value, inf) if rule.relation == "at_least" else (-inf, trial.result.value)
    check = writeup.check_on(figure, rule.id, Verdict.CONFIRMED if holds else Verdict.DISCREPANCY, message)
    check = replace(
        writeup.with_trial(check, figure.value, trial),
        accepted=None if holds else allowed,
        severity=None if holds else rule.severity,
    )
    return replace(check, formula=None, substitution=None) if from_profile else check
