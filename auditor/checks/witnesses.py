"""Weighs the witnesses to a figure. Which of them disagree tells what went wrong."""

from collections.abc import Sequence
from dataclasses import replace
from math import isclose

from auditor.checks import writeup
from auditor.checks.announcements import misapplied
from auditor.checks.dimensions import converted_backwards, mislabelled_result
from auditor.checks.hearing import Hearing, Judgement
from auditor.checks.leftovers import habit_in, left_over
from auditor.checks.misuse import Misuse
from auditor.checks.omissions import total_of_the_list
from auditor.checks.rescue import rescued
from auditor.checks.trials import Trial, Witness
from auditor.checks.unsupported import judge_unsupported, unverifiable
from auditor.model.check import Severity, Verdict
from auditor.model.message import Message, Text


def judge(hearing: Hearing) -> Judgement:
    judgement = _weighed(hearing)
    if hearing.figure.scrambled and any(check.verdict is not Verdict.CONFIRMED for check in judgement.checks):
        return Judgement((writeup.illegible(hearing.figure),))
    return judgement


def _weighed(hearing: Hearing) -> Judgement:
    evidence = hearing.evidence
    broken = [trial for trial in evidence.worked if trial.sure and not evidence.holds(trial)]
    if worked := next(filter(evidence.holds, evidence.worked), None):
        return _fault_in_worked(hearing, worked) or _confirmed(hearing, evidence.formula or worked, worked, broken)
    if broken and not evidence.formula and evidence.is_a_sound_method(broken[-1]):
        return _broken(hearing, broken[-1])
    pieced = evidence.formula if broken and not evidence.reference else None
    if pieced and (judgement := _wrong_input_and_misprint(hearing, pieced, broken[-1])):
        return judgement
    is_settled = evidence.reference is not None and evidence.reference.sure
    if not is_settled and (total := total_of_the_list(hearing.context, hearing.figure)):
        return hearing.summed(total)
    if right := evidence.formula or evidence.reference:
        return _fault_in_formula(hearing, right) or _confirmed(hearing, right, right, broken)
    if broken:
        return _broken(hearing, broken[-1])
    corroborated = evidence.corroborated()
    has_its_numbers = corroborated is not None and corroborated.witness is Witness.SUBSTITUTION
    if not has_its_numbers and (judgement := judge_unsupported(hearing)):
        return judgement
    return _broken(hearing, corroborated) if corroborated else unverifiable(hearing)


def _fault_in_worked(hearing: Hearing, worked: Trial) -> Judgement | None:
    """The author's own numbers give the result. What is left to ask is whether they are the right numbers."""
    evidence, context, figure = hearing.evidence, hearing.context, hearing.figure
    if _only_converts(hearing, evidence.formula or worked) or evidence.goes_on_from_the_rule(worked):
        return None
    if right := converted_backwards(figure, worked):
        return hearing.wrong(
            right, Message("the conversion factor was applied the wrong way round"), "arithmetic.units"
        )
    reference, announced = evidence.reference, misapplied(context, figure, worked)
    departs = worked.witness is Witness.CELL and any(map(evidence.is_a_variant, evidence.failed_formulas))
    if reference and reference.sure and not departs:
        return None
    if announced:
        return hearing.wrong(announced.trial, announced.says, "arithmetic.announced")
    if reference and not any(each.sure for each in evidence.failed_formulas):
        return None
    if judgement := _against_its_formula(hearing, worked):
        return judgement
    if misuse := habit_in(figure, worked, hearing.references) or hearing.misuse(worked, hearing.references):
        return hearing.wrong_input(misuse) if misuse.is_a_fault and not _has_its_own_term(hearing, misuse) else None
    misuse = hearing.misuse(worked, evidence.references_like(worked))
    if misuse and misuse.is_a_fault and len(misuse.swaps) == 1 and misuse.swaps[0].given.has_trait("chosen"):
        return hearing.wrong_input(misuse)
    if judgement := _against_reference(hearing, evidence.formula or worked):
        return judgement
    misuse = None if evidence.formula else left_over(context, figure, worked)
    return hearing.wrong_input(misuse) if misuse else None


def _has_its_own_term(hearing: Hearing, misuse: Misuse) -> bool:
    """In `H = Hg + hf + he`, the number put for `he` is a term of the author's and not a wrong copy of another."""
    printed = hearing.evidence.formula
    if printed is None or not printed.only_adds:
        return False
    quantities_of = hearing.context.quantities_of
    return any(
        operand.figure is None
        and isclose(operand.value.value, swap.used.value)
        and swap.given.quantity not in quantities_of(symbol)
        for symbol, operand in printed.operands.items()
        for swap in misuse.swaps
    )


def _against_its_formula(hearing: Hearing, worked: Trial) -> Judgement | None:
    evidence = hearing.evidence
    if declared := hearing.misuse(worked, evidence.failed_formulas):
        return hearing.wrong_input(declared) if declared.is_a_fault else None
    if evidence.formula or (evidence.backer(worked) and not any(map(evidence.is_a_variant, evidence.failed_formulas))):
        return None
    printed = next((each for each in evidence.failed_formulas if evidence.contradicts(each, worked)), None)
    if printed is None:
        return None
    cause = hearing.explain([printed])
    return hearing.wrong(printed, cause.says if cause else _comes_from(worked))


def _fault_in_formula(hearing: Hearing, right: Trial) -> Judgement | None:
    if right.rule is None and _only_converts(hearing, right):
        return None
    if not hearing.evidence.reference:
        return None if hearing.figure in hearing.context.carried.sources else _against_reference(hearing, right)
    misuse = hearing.misuse(right, hearing.evidence.failed_formulas) if right.rule else None
    is_a_fault = misuse and misuse.is_a_fault and any(swap.is_of_a_parameter for swap in misuse.swaps)
    if misuse and is_a_fault:
        return hearing.wrong_input(misuse)
    # A printed formula that a rule accepts is no misprint: the result is what departs from it.
    sound = (each for each in hearing.evidence.failed_formulas if hearing.evidence.is_a_variant(each))
    printed = next((each for each in sound if hearing.evidence.contradicts(each, right)), None)
    return hearing.wrong(printed, _comes_from(right)) if printed and not hearing.evidence.formula else None


def _comes_from(trial: Trial) -> Text:
    return Message("the result comes from {calculation}", calculation=trial.substitution_text())


def _only_converts(hearing: Hearing, trial: Trial) -> bool:
    """A day's volume over 24 is only a change of unit, unless it is the flow of a pump that stops."""
    figure, source = hearing.figure, hearing.evidence.converted_figure(trial)
    if source is None:
        return False
    is_daily = source.value.amount.unit.endswith("/dia") and not source.has_trait("intermittent")
    if is_daily and figure.surely_named and figure.has_trait("intermittent") and not hearing.evidence.reference:
        return False
    hearing.context.carried.sources[figure] = source
    return True


def _against_reference(hearing: Hearing, own: Trial) -> Judgement | None:
    """The memorial agrees with itself, so only a known kind of mistake is held against it."""
    trials = hearing.sure_references or hearing.evidence.laws_with_the_inputs_of(own)
    cause = hearing.explain(trials)
    if cause is None or not cause.telling or (cause.culprit and cause.culprit not in own.figures):
        return _mislabelled(hearing, own)
    if not cause.is_notorious and rescued(hearing.context, hearing.figure, trials[:2], may_extend=True):
        return None
    return hearing.wrong(cause.trial, cause.says)


def _mislabelled(hearing: Hearing, own: Trial) -> Judgement | None:
    found = mislabelled_result(hearing.context, hearing.figure, own)
    if found is None:
        return None
    right, meant = found
    printed = hearing.figure.value.amount.unit
    cause = Message("the number is in {meant}, but is labelled {printed}", meant=meant.name, printed=printed)
    return hearing.wrong(right, cause, "arithmetic.units")


def _broken(hearing: Hearing, broken: Trial) -> Judgement:
    """The printed calculation does not give the result, and nothing else does."""
    cause = hearing.explain([broken])
    return _wrong_input_and_misprint(hearing, broken, broken) or hearing.wrong(broken, cause.says if cause else None)


def _wrong_input_and_misprint(hearing: Hearing, own: Trial, broken: Trial) -> Judgement | None:
    """The result follows from yet other numbers: there is a misprint, and an input is not the declared one."""
    misuse = hearing.misuse(own, hearing.evidence.failed_formulas, hearing.references)
    if misuse is None or not misuse.is_a_fault:
        return None
    fault = hearing.wrong_input(misuse)
    misprint = replace(hearing.wrong(broken, None).checks[0], severity=Severity.WARNING, figure=None)
    return replace(fault, checks=(*fault.checks, misprint))


def _confirmed(hearing: Hearing, shown: Trial, right: Trial, broken: Sequence[Trial]) -> Judgement:
    evidence, figure = hearing.evidence, hearing.figure
    reference, backer = evidence.reference, evidence.backer(right)
    wrong_formulas = [
        trial
        for trial in evidence.failed_formulas
        if backer and evidence.contradicts(trial, backer) and evidence.contradicts(trial, right)
    ]
    misprints = [
        writeup.misprinted(figure, trial, reference or right, _misprint_cause(hearing, trial, right))
        for trial in (*broken, *wrong_formulas)
    ]
    best = shown if shown.witness is Witness.FORMULA or not reference else reference
    confirmation = writeup.confirmed(figure, best if shown.witness is Witness.CELL else shown, reference)
    return Judgement((confirmation, *misprints), best, is_backed=reference is not None)


def _misprint_cause(hearing: Hearing, printed: Trial, right: Trial) -> Text | None:
    misuse = hearing.misuse(right, [printed]) if right.witness is Witness.SUBSTITUTION else None
    if misuse is None or misuse.constant is None:
        return None
    used, right_constant = misuse.constant
    return Message("the formula has {printed} where the calculation uses {used}", printed=right_constant, used=used)
