"""Whether a reference formula that fails has the standing to accuse a figure."""

from collections.abc import Sequence
from itertools import combinations
from math import ceil, floor

from auditor.checks.carried import are_related
from auditor.checks.context import Context
from auditor.checks.evidence import Evidence
from auditor.checks.reference import slot_of
from auditor.checks.support import ENOUGH, support
from auditor.checks.trials import SAME, Trial
from auditor.extract.ledger import Figure
from auditor.notation.interval import Interval
from auditor.notation.tree import Number, leaves

_LOOKED_BACK = 200
_FAR_OFF = 2.5


def may_accuse(evidence: Evidence, trial: Trial) -> bool:
    """The figure must surely be what the rule works out, for the part of the works that the inputs are of."""
    figure = evidence.figure
    if not figure.surely_named or figure.aside or figure.misfit or (figure.adopted and not figure.is_computed):
        return False
    if figure.has_trait("intermittent") and figure.value.amount.unit.endswith("/dia"):
        return False  # a day's volume is the same in any number of hours
    if support(evidence.context, figure, trial) < ENOUGH:
        return False
    if evidence.worked or evidence.formulas:
        return True
    source = evidence.context.carried.sources.get(figure)
    is_a_copy = source is not None and not (source.surely_named and figure.is_confused_with(source))
    if is_a_copy and is_left_from_another(evidence.context, figure, trial):
        return True
    if figure.has_trait("chosen") or is_a_copy or _sums_up_the_body(evidence):
        return False
    if figure.in_prose and figure.value.number.looks_chosen and figure.value.number.digits < 2:
        return False
    if not figure.label and trial.rule and trial.rule.certainty != "law" and _is_one_of_many(evidence):
        return False
    return _shares_its_case(figure, trial) and not _was_worked_out_before(evidence, trial)


def is_left_from_another(context: Context, figure: Figure, trial: Trial) -> bool:
    """It repeats the result of another main, though its own section gives every input anew."""
    carried, scope = context.carried, context.scope
    source = carried.root(figure)
    is_a_law = trial.sure and trial.rule is not None and trial.rule.certainty == "law"
    if not is_a_law or source not in carried.verified or source.section is figure.section or figure.section.summary:
        return False
    are_its_own = all(each.section is figure.section and scope.precedes(each, figure) for each in trial.figures)
    return are_its_own and any(scope.precedes(source, carried.root(each)) for each in trial.figures)


def is_the_same_method(evidence: Evidence, reference: Trial) -> bool:
    """A printed formula that could not be worked out may have terms that the rule does not."""
    if not evidence.formulas or (reference.rule and reference.rule.certainty == "law"):
        return True
    return any(
        len(bound.options) <= len(reference.figures)
        or (bound.trial and bound.trial.result.gap(reference.result) < 0.01)
        for bound in evidence.formulas
    )


def as_good_as_sure(evidence: Evidence, trials: Sequence[Trial]) -> list[Trial]:
    """Two variants that agree from different doubtful inputs; or one that no value of its one missing input saves."""
    number = evidence.figure.value.number
    if number.looks_chosen and number.digits < 3:
        return []
    for one, other in combinations(trials, 2):
        doubtful = [{each.figure for each in trial.operands.values() if not each.sure} for trial in (one, other)]
        if (
            None not in doubtful[0] | doubtful[1]
            and not doubtful[0] & doubtful[1]
            and one.result.gap(other.result) < SAME
        ):
            return [one]
    assuming = [trial for trial in trials if trial.only_assumes]
    is_free = any(
        slot_of(trial, symbol) for trial in assuming for symbol, each in trial.operands.items() if not each.sure
    )
    return assuming[:1] if is_free and not any(_some_value_gives_it(evidence, trial) for trial in assuming) else []


def _some_value_gives_it(evidence: Evidence, trial: Trial) -> bool:
    """A margin or a Hazen-Williams coefficient is chosen in fives; anything else may be anywhere in its range."""
    assumed = [symbol for symbol, operand in trial.operands.items() if not operand.sure]
    if trial.rule and assumed and assumed[0] in trial.rule.lookups:
        return False  # a table's value is one of those that the plain variant tries
    slot = slot_of(trial, assumed[0]) if len(assumed) == 1 else None
    if slot is None or slot.quantity.plausible is None or slot.unit != slot.quantity.unit:
        return True
    least, most = slot.quantity.plausible
    values = [Interval(least, least, most)]
    if len(slot.quantity.usual) > 1 and all(each % 5 == 0 for each in slot.quantity.usual):
        values = [Interval.exact(each) for each in range(ceil(least / 5) * 5, floor(most) + 1, 5)]
    return any(evidence.holds(trial.with_value(assumed[0], each)) for each in values)


def needs_no_cause(evidence: Evidence, trial: Trial) -> bool:
    """Whether failing is enough. A bare figure that is far off for no known reason is more likely something else."""
    figure = evidence.figure
    if figure.formulas or trial.rule is None:
        return True
    if figure in evidence.context.carried.sources:
        return is_left_from_another(evidence.context, figure, trial)
    number = figure.value.number
    is_an_allowance = figure.kind == "head_loss" and number.digits == 1 and number.decimals > 1
    if is_an_allowance or number.value * trial.result.value < 0:
        return False
    ratio = abs(number.value / trial.result.value) if trial.result.value else 0.0
    is_near = 1 / _FAR_OFF < ratio < _FAR_OFF
    words = evidence.context.catalogue.words.of(figure.label)
    is_plainly_named = figure.named_in_words and not figure.in_prose and len(set(words) - figure.qualifiers) > 1
    is_beyond_doubt = not figure.qualifiers and (trial.rule.certainty == "law" or is_plainly_named)
    is_beyond_doubt = is_beyond_doubt and not (_is_one_of_many(evidence) and _takes_from_afar(figure, trial))
    is_spelt_out = figure.in_prose and any(each.row == figure.row for each in trial.figures)
    is_another_thing = (
        trial.rule.certainty != "law"
        and not is_spelt_out
        and (
            (bool(figure.qualifiers) and not figure.in_prose and len(set(words) - figure.qualifiers) < 2)
            or (
                figure.quantity is not None
                and bool(figure.quantity.design)
                and figure.quantity not in trial.rule.result.groups[0]
            )
        )
    )
    beside = (each for each in evidence.context.scope.earlier(figure, 1) if each.row == figure.row)
    numbers = {leaf.printed.value for leaf in leaves(trial.expression) if isinstance(leaf, Number)}
    factors = (each for each in beside if each.value.amount.unit in ("dia", "%") and each not in trial.figures)
    has_its_own_factor = any(each.value.number.value not in numbers for each in factors)
    if is_another_thing or has_its_own_factor:
        return False
    is_of_several = bool(figure.qualifiers) and evidence.context.is_of_each(figure)
    return not (may_be_a_choice(figure, trial) or is_of_several) and (is_near or is_beyond_doubt)


def _takes_from_afar(figure: Figure, trial: Trial) -> bool:
    return any(each.section is not figure.section and not each.has_trait("per-project") for each in trial.figures)


def may_be_a_choice(figure: Figure, trial: Trial) -> bool:
    """A round size above the need, with no calculation beside it, was chosen."""
    number = figure.value.number
    is_a_size = figure.quantity is not None and "adopted" in figure.quantity.becomes and not figure.is_computed
    is_round = number.looks_chosen and (number.digits == 1 or number.value % 2.5 == 0)
    is_a_plan = figure.kind == "area" and number.looks_chosen and number.value < 1.1 * trial.result.value
    return ((is_a_size and is_round) or is_a_plan) and number.value > trial.result.value


def _sums_up_the_body(evidence: Evidence) -> bool:
    """A data sheet's figure answers to the one in the body, where there is one."""
    figure = evidence.figure
    others = evidence.context.scope.all_of(figure.quantity) if figure.quantity and figure.section.summary else ()
    return any(not other.section.summary for other in others)


def _is_one_of_many(evidence: Evidence) -> bool:
    quantity = evidence.figure.quantity
    return (
        quantity is not None and len({each.value.number.value for each in evidence.context.scope.all_of(quantity)}) > 3
    )


def _shares_its_case(figure: Figure, trial: Trial) -> bool:
    """A figure for year 10, or for well 2, does not follow from inputs that are all for another year or for none."""
    if figure.column and figure.years and trial.rule and trial.rule.takes_the_years:
        return True
    if all(each.has_trait("chosen") for each in trial.figures) and figure.facets.keys() == {"horizon"}:
        return figure.facets["horizon"] in ("start", "end")
    cases = [
        (group, figure.facets[group]) for group in ("horizon", "number") if figure.facets.get(group, "end") != "end"
    ]
    return all(any(other.facets.get(group) == value for other in trial.figures) for group, value in cases)


def _was_worked_out_before(evidence: Evidence, trial: Trial) -> bool:
    """If these very inputs have already given a result, this figure is for something else, or repeats it."""
    figure, scope, carried = evidence.figure, evidence.context.scope, evidence.context.carried
    for other in scope.earlier(figure, _LOOKED_BACK):
        if not (other in carried.verified or other in carried.corrected) or other.column != figure.column:
            continue
        if other.quantity is figure.quantity and all(scope.precedes(each, other) for each in trial.figures):
            return True
        is_akin = are_related(other.quantity, figure.quantity) or (other.kind and other.kind == figure.kind)
        gives_the_same = carried.corrected.get(other, carried.range(other)).gap(trial.result) < 0.03
        if is_akin and gives_the_same and other.section is not figure.section:
            return True
    return False
