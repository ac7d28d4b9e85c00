"""A figure that comes with no substitution, and that no formula gives."""

from auditor.checks import writeup
from auditor.checks.announcements import share_of_a_base
from auditor.checks.hearing import Hearing, Judgement
from auditor.checks.inference import inferred
from auditor.checks.rescue import rescued
from auditor.checks.standing import as_good_as_sure, is_the_same_method, may_be_a_choice, needs_no_cause
from auditor.checks.suspects import Cause
from auditor.checks.trials import Trial
from auditor.extract.ledger import Figure
from auditor.model.check import Missing


def judge_unsupported(hearing: Hearing) -> Judgement | None:
    """None where it can be neither confirmed nor accused."""
    evidence = hearing.evidence
    if judgement := _as_announced(hearing):
        return judgement
    references = [trial for trial in hearing.references if is_the_same_method(evidence, trial)]
    accusers = [trial for trial in (*evidence.failed_formulas, *references) if trial.sure]
    accusers = accusers or as_good_as_sure(evidence, references)
    cause = hearing.explain(accusers or [trial for trial in references if trial.only_assumes])
    if not accusers and not cause:
        cause = hearing.explain([*evidence.failed_formulas, *evidence.unnamed_references])
        cause = cause if cause and cause.is_specific else _notorious_all_the_same(hearing)
    if found := _kinder_reading(hearing, cause, is_vague=_is_in_a_sentence(hearing) or not accusers):
        return hearing.right(found)
    is_a_slip = cause and accusers and not cause.culprit and not may_be_a_choice(hearing.figure, cause.trial)
    if cause and (cause.telling or cause.is_specific or is_a_slip):
        return hearing.wrong(cause.trial, cause.says)
    if accusers and not cause and needs_no_cause(evidence, accusers[0]):
        return hearing.wrong(accusers[0], None)
    return unverifiable(hearing) if cause and not any(each.sure for each in evidence.failed_formulas) else None


def unverifiable(hearing: Hearing) -> Judgement:
    """Says what is missing. A figure that is plainly a datum gets no check."""
    figure, evidence = hearing.figure, hearing.evidence
    if figure.formulas:
        missing = [Missing(symbol, symbol) for bound in evidence.formulas for symbol in bound.unbound]
        return Judgement((writeup.unverifiable(figure, "arithmetic.formula", missing),))
    if figure.adopted or figure.aside or figure.has_trait("chosen"):
        return Judgement()
    rules = (each for each in evidence.applications if each.is_for_its_name and each.rule.certainty != "possible")
    if figure.surely_named and (application := next(rules, None)):
        missing = [Missing(each.id, each.title, each.unit.name) for each in application.missing()]
        return Judgement((writeup.unverifiable(figure, application.rule.id, missing),))
    is_listed = _looks_worked_out(figure) and bool(hearing.context.carried.verified)
    return Judgement((writeup.unverifiable(figure, "arithmetic.inferred", ()),) if is_listed else ())


def _is_in_a_sentence(hearing: Hearing) -> bool:
    """In prose, or after figures in prose on its own line, which may be what it comes from."""
    figure = hearing.figure
    before = hearing.context.scope.earlier(figure, 1)
    return figure.in_prose or any(each.row == figure.row and each.aside and not each.quantity for each in before)


def _notorious_all_the_same(hearing: Hearing) -> Cause | None:
    """What may be a rating, a choice or a copy is held only to the mistakes that a rule names."""
    figure = hearing.figure
    source = hearing.context.carried.sources.get(figure)
    is_a_repeat = figure.section.summary or (source is not None and source.quantity is figure.quantity)
    if not figure.surely_named or figure.aside or figure.misfit or is_a_repeat or figure.value.number.digits < 3:
        return None
    cause = hearing.explain([trial for trial in hearing.evidence.failed_references if trial.sure])
    return cause if cause and cause.is_notorious else None


def _looks_worked_out(figure: Figure) -> bool:
    """Lengths, levels and prices are measured or quoted as finely as any result."""
    unit, number = figure.value.unit, figure.value.number
    is_a_datum = unit is None or unit.name in ("m", "mm", "km", "km²", "ha") or unit.name.startswith("R$")
    return not is_a_datum and number.digits > 2 and not number.looks_chosen


def _as_announced(hearing: Hearing) -> Judgement | None:
    announced = None if hearing.evidence.formulas else share_of_a_base(hearing.context, hearing.figure)
    if announced is None:
        return None
    if announced.says is None:
        cause = hearing.explain(hearing.sure_references)
        return None if cause and cause.is_notorious else hearing.right(announced.trial)
    return None if hearing.sure_references else hearing.wrong(announced.trial, announced.says, "arithmetic.announced")


def _kinder_reading(hearing: Hearing, cause: Cause | None, is_vague: bool) -> Trial | None:
    """Another way to the result from the figures nearby, unless the way that it went wrong is plain."""
    evidence, figure = hearing.evidence, hearing.figure
    fineness = figure.value.number.fineness
    if cause and (cause.is_notorious or (cause.telling and fineness >= 100)):
        return None
    if cause and cause.is_specific and (not is_vague or fineness >= 1000):
        return None
    failed = [*evidence.failed_formulas, *(evidence.failed_references if figure.surely_named else ())][:4]
    if found := rescued(hearing.context, figure, failed, may_extend=not evidence.failed_formulas):
        return found
    is_beyond_chance = not (cause or evidence.formulas) and fineness >= 500
    is_given = figure.has_trait("chosen") and figure.surely_named and figure.value.number.looks_chosen
    if is_given or figure.value.formula or not (is_beyond_chance or (is_vague and not (cause and cause.telling))):
        return None
    return inferred(hearing.context, figure, against_a_rule=bool(hearing.sure_references))
