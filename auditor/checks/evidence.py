"""Gathers what each witness says of a figure: substitutions, cell formula, printed formulas and reference rules."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from auditor.checks.carried import stated_range
from auditor.checks.context import Context
from auditor.checks.formulas import BoundFormula, best_trial, bind_formula
from auditor.checks.reference import Application, applications
from auditor.checks.substitutions import cell_trial, in_usual_units, substitution_trial
from auditor.checks.trials import SAME, Operand, Trial, Witness
from auditor.extract.ledger import Figure
from auditor.notation.tree import Number, leaves
from auditor.notation.units import customary

_VARIANTS_OF_A_RULE = 8
_ANNOUNCED = 8
"""Figures."""


@dataclass
class Evidence:
    context: Context
    figure: Figure

    def holds(self, trial: Trial | None) -> bool:
        return trial is not None and trial.gives(stated_range(self.figure.value))

    @cached_property
    def worked(self) -> list[Trial]:
        """The calculations that come with the author's own numbers."""
        numeric = [formula for formula in self.figure.formulas if formula.is_numeric]
        trials = [substitution_trial(self.context, self.figure, formula) for formula in numeric]
        return [trial for trial in (*trials, cell_trial(self.context, self.figure)) if trial]

    @cached_property
    def _bound(self) -> list[BoundFormula]:
        return [
            bind_formula(self.context, self.figure, each, self.worked)
            for each in self.figure.formulas
            if not each.is_numeric
        ]

    @cached_property
    def formulas(self) -> list[BoundFormula]:
        return [each for each in self._bound if not each.formula.rebuilt or self.holds(each.trial)]

    def corroborated(self) -> Trial | None:
        """A calculation that may have been misread, were it not that a witness of another kind gives the same."""
        printed = [*self.worked, *(bound.trial for bound in self._bound if bound.trial)]
        for trial in (each for each in printed if each.trusting().sure):
            others = (other for other in (*printed, *self.failed_references) if other.witness is not trial.witness)
            if (
                trial.witness is not Witness.CELL
                and len(trial.operands) > 1
                and any(other.result.gap(trial.result) < SAME for other in others)
            ):
                return trial
        return None

    @property
    def formula(self) -> Trial | None:
        """The printed formula that gives the result."""
        trials = (bound.trial for bound in self.formulas if bound.trial and self.holds(bound.trial))
        return next((trial for trial in trials if not self._holds_by_luck(trial)), None)

    def _holds_by_luck(self, trial: Trial) -> bool:
        """With a symbol bound by guesswork, within a wide range, and against a law."""
        number = self.figure.value.number
        if all(each.sure for each in trial.operands.values()) or abs(trial.result.value - number.value) < number.step:
            return False
        laws = [each for each in self.failed_references if each.sure and each.rule and each.rule.certainty == "law"]
        return bool(laws) and all(each.result.gap(trial.result) > 0.3 for each in laws)

    @property
    def failed_formulas(self) -> list[Trial]:
        return [bound.trial for bound in self.formulas if bound.trial and not self.holds(bound.trial)]

    @cached_property
    def applications(self) -> list[Application]:
        return applications(self.context, self.figure)

    @cached_property
    def reference(self) -> Trial | None:
        """The reference formula that gives the result."""
        trials = (trial for each in self.applications for trial in self._credible(each))
        return next((trial for trial in trials if not (self._drops_a_term(trial) or self._drops_a_factor(trial))), None)

    def _credible(self, application: Application) -> Iterator[Trial]:
        """The less that is known of a figure, the more exactly a rule must give it for that not to be chance."""
        figure, number = self.figure, self.figure.value.number
        is_named = figure.surely_named and application.is_for_its_name
        is_a_guess = not is_named and not figure.formulas
        is_disputed = any(trial.sure and not self.holds(trial) for trial in (*self.worked, *self.failed_formulas))
        least = 25 if application.is_for_its_name else 100
        if (is_a_guess and (number.fineness < least or not number.is_distinctive)) or (is_disputed and not is_named):
            return
        for trial in filter(self.holds, application.trials()):
            is_exact = abs(trial.result.value - number.value) <= number.step
            if is_a_guess and number.looks_chosen and not is_exact:
                continue
            is_apt = (number.is_distinctive or trial.trusted) and (is_named or self._is_the_authors(trial))
            if is_apt and not self._is_outranked(trial) and not self._ignores_its_sentence(trial, application):
                yield trial

    def _ignores_its_sentence(self, trial: Trial, application: Application) -> bool:
        """`operando 12 h/dia, com vazão de 3,72 m³/h` is not the flow for 24 h, whatever else has that value."""
        figure = self.figure
        beside = [each for each in self.context.scope.earlier(figure, 2) if each.row == figure.row and not each.aside]
        habits = [each for each in beside if each.surely_named and each.quantity and each.quantity.mistaken_for]
        if not figure.in_prose or figure.surely_named or not habits or habits[0] in trial.figures:
            return False
        others = (each for other in self.applications if other is not application for each in self._each_variant(other))
        return any(each.sure and habits[0] in each.figures and trial.figures <= each.figures for each in others)

    def _is_outranked(self, trial: Trial) -> bool:
        """A figure worked out further down may come from this one, and a mere possibility yields to a law."""
        figure, scope = self.figure, self.context.scope
        if trial.sure:
            below = (each for each in trial.figures if each.row > figure.row and each.value.number.is_distinctive)
            return any(each.sure for each in self.failed_formulas) and any(below)
        later = (each for each in trial.figures if scope.precedes(figure, each) and not each.has_trait("chosen"))
        derived = (
            each
            for each in later
            if scope.remoteness(figure, each).comes_later or not (each.symbol or each.row == figure.row)
        )
        if not figure.section.summary and any(derived):
            return not figure.surely_named or any(each.sure and not self.holds(each) for each in self.failed_references)
        if self.failed_formulas and (not trial.trusted or self._assumes_what_is_not_printed(trial)):
            return True
        if trial.trusted:
            return False
        laws = (each for each in self.failed_references if each.rule and each.rule.certainty == "law")
        return any(trial.figures < each.figures and not self.holds(each) for each in laws)

    def _assumes_what_is_not_printed(self, trial: Trial) -> bool:
        printed = {
            leaf.printed.value
            for each in self.failed_formulas
            for leaf in leaves(each.expression)
            if isinstance(leaf, Number)
        }
        assumed = {
            each.value.value for each in trial.operands.values() if each.remark and not (each.sure or each.figure)
        }
        return bool(printed and assumed - printed) and self.figure.value.number.fineness < 3000

    @cached_property
    def failed_references(self) -> list[Trial]:
        """What the rules give instead: each variant once, first from the rule that is named or comes nearest."""
        stated, words = stated_range(self.figure.value), self.context.catalogue.words
        around = set(words.of(f"{self.figure.label} {self.figure.section.title}"))
        groups = []
        for application in self.applications:
            if application.is_for_its_name and (trials := self._each_variant(application)):
                if application.rule.omissible:
                    trials.sort(key=lambda trial: (not trial.sure, trial.result.gap(stated)))
                named = any(word in around for word in words.of(application.rule.id.partition(".")[2]))
                groups.append(((not trials[0].sure, not named, trials[0].result.gap(stated)), trials))
        return [trial for _, trials in sorted(groups, key=lambda group: group[0]) for trial in trials]

    @property
    def unnamed_references(self) -> list[Trial]:
        """For a finely printed figure with no sure name: what the rules make of the figures just before it."""
        figure = self.figure
        if figure.surely_named or figure.aside or figure.adopted or figure.value.number.digits < 3:
            return []
        just_before = {other for other in self.context.scope.earlier(figure, 2) if figure.row - other.row < 3}
        of_its_kind = (each for each in self.applications if figure.kind != "level" or each.is_for_its_name)
        trials = (trial for application in of_its_kind for trial in self._each_variant(application)[:2])
        return [
            trial
            for trial in trials
            if trial.sure
            and not trial.only_adds
            and (trial.figures & just_before or self._holds_in_another_unit(trial))
        ]

    def _holds_in_another_unit(self, trial: Trial) -> bool:
        printed = self.figure.value.unit
        factors = [printed.factor_to(unit) for unit in customary(printed)[1:]] if printed else []
        return any(trial.result.times(factor).meets(stated_range(self.figure.value)) for factor in factors)

    def references_like(self, worked: Trial) -> list[Trial]:
        """For a figure with no sure name: the rules that take all the figures that its own calculation takes."""
        root = self.context.carried.root
        own = {root(each) for each in worked.figures if each.surely_named}
        trials = (
            (trial for each in self.applications for trial in self._each_variant(each))
            if own and not self.figure.surely_named
            else ()
        )
        return [
            trial
            for trial in trials
            if trial.sure and own <= set(map(root, trial.figures)) and len(trial.figures) == len(own) + 1
        ]

    def laws_with_the_inputs_of(self, own: Trial) -> list[Trial]:
        """For a figure with no sure name: three or more inputs in common, and its unit, leave no doubt of the law."""
        root = self.context.carried.root
        inputs = {root(each) for each in own.figures if not each.has_trait("constant")}
        if self.figure.surely_named or len(inputs) < 3 or not own.sure:
            return []
        laws = (each for each in self.applications if each.rule.certainty == "law")
        return [
            trial
            for trial in (trial for each in laws for trial in self._each_variant(each))
            if {root(each) for each in trial.figures if not each.has_trait("constant")} == inputs
        ]

    def backer(self, worked: Trial) -> Trial | None:
        """What shows the author's calculation right where the printed formula differs: a rule, or the text's 5%."""
        shares = [each for each in self.context.scope.earlier(self.figure, _ANNOUNCED) if each.is_a_percentage]
        factors = {round(operand.value.value - 1, 6) for operand in worked.operands.values()}
        is_announced = any(round(each.value.number.value / 100, 6) in factors for each in shares)
        return self.reference or (worked if is_announced else None)

    def goes_on_from_the_rule(self, worked: Trial) -> bool:
        """`P = 1,46 cv + 50% = 2,19 cv` starts from what the rule gives."""
        first = next((each.literal for each in worked.operands.values() if each.literal and not each.figure), None)
        if first is None or first.printed.digits < 3 or first.unit != self.figure.value.unit:
            return False
        return any(trial.gives(first.printed.range) for trial in self.failed_references)

    def is_a_variant(self, printed: Trial) -> bool:
        """Whether a printed formula is surely one that a rule accepts."""
        return printed.sure and any(
            each.sure and each.result.gap(printed.result) < SAME for each in self.failed_references
        )

    def is_a_sound_method(self, broken: Trial) -> bool:
        """Whether a calculation that misses its result is what the printed formula, or a rule, asks for."""
        others = (*self.failed_formulas, *(trial for trial in self.failed_references if trial.sure))
        return any(other.result.gap(broken.result) < SAME for other in others)

    def converted_figure(self, trial: Trial) -> Figure | None:
        """The figure that the trial merely puts into another unit."""
        carried = self.context.carried
        units = carried.units(self.figure)
        if len(trial.figures) != 1 or not units:
            return None
        (source,) = trial.figures
        factor = next(carried.factors(source, units[0]), None)
        if factor is None or factor.value == 1:
            return None
        return (
            source if carried.range(source).times(factor).widened(SAME).meets(stated_range(self.figure.value)) else None
        )

    def contradicts(self, printed: Trial, right: Trial) -> bool:
        """Whether a printed formula fails even when it is given the figures that the result was worked out from."""
        if not printed.sure:
            return False
        if right.witness is Witness.CELL and printed.figures == right.figures:
            return True
        bound = next(bound for bound in self.formulas if bound.trial is printed)
        options = {symbol: [*known, *self._stand_ins(known[0], right)] for symbol, known in bound.options.items()}
        return not self.holds(best_trial(self.context, self.figure, replace(bound, options=options)))

    def _stand_ins(self, operand: Operand, right: Trial) -> Iterator[Operand]:
        declared, carried = operand.figure, self.context.carried
        if declared is None:
            return
        dimensions = [unit.dimension for unit in carried.units(declared)[:1]]
        for homonym in self.context.scope.of_symbol(self.figure, declared.symbol):
            if [unit.dimension for unit in carried.units(homonym)[:1]] != dimensions:
                yield from map(Operand, in_usual_units(self.context, homonym))
        if self._is_in_its_legend(declared):
            return
        for other in right.figures:
            alike = [unit.dimension for unit in carried.units(other)[:1]] == dimensions
            if alike and carried.root(other) is not carried.root(declared):
                yield from map(Operand, in_usual_units(self.context, other))

    def _is_in_its_legend(self, declared: Figure) -> bool:
        is_a_result = declared.is_computed or declared in self.context.carried.verified
        return declared.section is self.figure.section and not is_a_result and not declared.in_prose

    def _is_the_authors(self, reference: Trial) -> bool:
        """A rule tried on a guess must take the figures that the author's own calculation takes."""
        own = self.formula or next(filter(self.holds, self.worked), None)
        if own is None:
            is_spelt_out = self.figure.named_in_words or any(not each.is_numeric for each in self.figure.formulas)
            return not self.figure.surely_named or (reference.sure and not is_spelt_out)
        root = self.context.carried.root
        variables = {root(each) for each in reference.figures if not each.has_trait("chosen")}
        return variables <= set(map(root, own.figures)) and bool(reference.figures & own.figures)

    def _drops_a_factor(self, reference: Trial) -> bool:
        """Nor is one that lacks the K1 of the author's formula, where another variant is the same with K1."""
        printed = {each.figure for trial in self.failed_formulas for each in trial.operands.values() if each.sure}
        factors = {
            each
            for each in printed - reference.figures
            if each and each.has_trait("per-project") and each.has_trait("chosen")
        }
        return any(trial.figures == reference.figures | {each} for each in factors for trial in self.failed_references)

    def _drops_a_term(self, reference: Trial) -> bool:
        """A variant that leaves out what the author's own sum includes is no support for its result."""
        sums = [trial for trial in (*self.failed_formulas, *self.worked) if trial.only_adds]
        longer = (trial for trial in sums if not self.holds(trial) and reference.figures < trial.figures)
        return reference.only_adds and any(
            all(each.sure for each in trial.operands.values() if each.figure not in reference.figures)
            for trial in longer
        )

    def _each_variant(self, application: Application) -> list[Trial]:
        """Each formula once: with sure inputs if it has them, and then with those that the author took."""
        root = self.context.carried.root
        taken = {root(each) for trial in self.worked for each in trial.figures}

        def merit(trial: Trial) -> tuple[bool, int]:
            return trial.sure, sum(root(each) in taken for each in trial.figures)

        variants: dict[object, Trial] = {}
        for trial in application.trials() if application.rule.certainty != "possible" else ():
            known = variants.get(trial.expression)
            is_as_printed = not any(operand.mended for operand in trial.operands.values())
            if is_as_printed and (not known or merit(trial) > merit(known)):
                variants[trial.expression] = trial
        return sorted(variants.values(), key=merit, reverse=True)[:_VARIANTS_OF_A_RULE]
