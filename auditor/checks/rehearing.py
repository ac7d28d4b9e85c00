"""What is learnt further down may settle a figure: the names of its inputs, its twin, or a term that nothing used."""

from collections.abc import Sequence

from auditor.checks.analogy import Analogies
from auditor.checks.hearing import Hearing, Judgement
from auditor.checks.omissions import parameter_left_unused, term_left_unused
from auditor.checks.standing import is_left_from_another
from auditor.checks.trials import Trial, Witness
from auditor.checks.witnesses import judge


def judge_again(hearing: Hearing, first: Judgement, analogies: Analogies) -> Judgement | None:
    """None where the first judgement stands."""
    if first.trial and first.trial.witness is not Witness.INFERENCE:
        return _for_what_is_unused(hearing, first.trial, first.is_backed)
    trials = [each for each in analogies.trials(hearing.figure) if each.rule or not first.trial]
    is_unsettled = not first.trial and (first.checks or _repeats_another_main(hearing))
    again = _by_analogy(hearing, trials) or (judge(hearing) if is_unsettled else None)
    return again if again and again.trial else None


def _repeats_another_main(hearing: Hearing) -> bool:
    context, figure = hearing.context, hearing.figure
    is_a_result = context.carried.root(figure) in context.carried.verified and not figure.value.formula
    return is_a_result and any(is_left_from_another(context, figure, trial) for trial in hearing.references)


def _for_what_is_unused(hearing: Hearing, right: Trial, is_backed: bool) -> Judgement | None:
    found = term_left_unused(hearing.context, hearing.figure, right)
    if right.rule is None and hearing.figure.surely_named and not (is_backed or hearing.evidence.reference):
        found = parameter_left_unused(hearing.context, right, hearing.references)
    return hearing.summed(found) if found else None


def _by_analogy(hearing: Hearing, trials: Sequence[Trial]) -> Judgement | None:
    """`trials` are the calculations that gave the figure's twins."""
    figure = hearing.figure
    if not trials or figure.adopted or figure.aside or figure.value.formula:
        return None
    if right := next(filter(hearing.evidence.holds, trials), None):
        return hearing.right(right)
    nearest, cause = trials[0], hearing.explain(trials[:1])
    is_plain = nearest.trusted and not any(each.remark and each.figure for each in nearest.operands.values())
    is_proven = is_plain or len(trials) > 1 or (cause and cause.telling)
    is_telling = figure.value.number.is_distinctive or (nearest.rule and nearest.rule.certainty == "law")
    if figure.has_trait("chosen") or not (is_telling and is_proven):
        return None
    return hearing.wrong(nearest, cause.says if cause else None)
