"""Runs every kind of check on a memorial."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from auditor.decide import thresholds, writeup
from auditor.decide.verdicts import Judgement, Verdicts
from auditor.decide.weighing import Weighed, weighed_claims
from auditor.derive.forms import Witness
from auditor.derive.memorial import Memorial
from auditor.derive.passes import Derivations, derive
from auditor.judging.merging import with_cells, with_tables
from auditor.judging.tables import check_tables
from auditor.limits import plausibility
from auditor.limits.bounds import check_bound
from auditor.limits.comparisons import check_comparisons
from auditor.limits.conflicts import is_a_conflict, with_conflicts, wrong_cell
from auditor.model.audit import HeadProfile, NetworkPressures
from auditor.model.check import Check, Verdict
from auditor.names.stored import Stored, load
from auditor.parse.tables import Table


@dataclass(frozen=True, slots=True)
class Judged:
    checks: list[Check]
    derivations: Derivations
    claims: Sequence[Weighed]
    judgements: Sequence[Judgement]
    """Of each figure of the memorial."""
    head_profiles: tuple[HeadProfile, ...]
    networks: tuple[NetworkPressures, ...]


def judge(memorial: Memorial, tables: Sequence[Table], models: tuple[Stored, Stored | None] | None = None) -> Judged:
    """`models` replaces the shipped priors and the shipped weights of claims."""
    ledger = memorial.ledger
    priors, weights = models or (load("priors"), load("claims"))
    derivations = derive(memorial, priors)
    claims = weighed_claims(derivations, weights)
    judgements = _on_values(derivations, claims)
    on_figures = [*_on_figures(derivations, claims, judgements), *map(plausibility.check_legend, ledger.odd_legends)]
    on_tables = check_tables(tables, derivations.binder)
    checks = with_cells(memorial, with_tables(memorial, on_figures, on_tables.checks))
    return Judged(checks, derivations, claims, judgements, tuple(on_tables.head_profiles), tuple(on_tables.networks))


def _on_values(derivations: Derivations, claims: Sequence[Weighed]) -> list[Judgement]:
    memorial = derivations.binder.memorial
    conflicts = [each for each in claims if is_a_conflict(memorial, each.claim)]
    own = [
        each for each in claims if each.claim.witness is not Witness.BOUND and not is_a_conflict(memorial, each.claim)
    ]
    verdicts = Verdicts(derivations, own)
    judged = [Judgement()] * len(memorial.figures)
    for target in range(len(judged)):
        with derivations.failures.on(target):
            judged[target] = verdicts.of(target)
    return with_conflicts(derivations.binder, conflicts, judged)


def _on_figures(
    derivations: Derivations, claims: Sequence[Weighed], judgements: Sequence[Judgement]
) -> Iterator[Check]:
    of_evidence = {id(each.claim.evidence): each for each in claims}
    for at, figure in enumerate(derivations.binder.memorial.figures):
        checks = []
        with derivations.failures.on(at):
            checks = _on_a_figure(derivations, at, judgements[at], of_evidence)
        error = derivations.failures.get(at)
        yield from [writeup.failed(figure, error)] if error else checks


def _on_a_figure(derivations: Derivations, at: int, judgement: Judgement, claims: Mapping[int, Weighed]) -> list[Check]:
    """`claims` goes by the identity of their evidence."""
    binder, figure = derivations.binder, derivations.binder.memorial.figures[at]
    own = list(wrong_cell(binder, at)) or list(judgement.checks)
    if figure.foreign or figure.row < 0:
        return own
    bounds = [
        check
        for evidence in derivations.figures[at].evidence
        if evidence.witness is Witness.BOUND and not figure.is_a_second_printing
        for check in check_bound(binder, at, evidence, claims.get(id(evidence)))
    ]
    # A size that is too small may also look miscalculated or miscopied. The likelier account of it stands.
    if _gravest(bounds) > _gravest(own) and _gravest(own) < thresholds.ERROR:
        own = [each for each in own if not each.is_alarm and each.verdict is not Verdict.DOUBTFUL]
    elif _gravest(own):
        return [*own, *check_comparisons(figure)]
    return [
        *own,
        *check_comparisons(figure),
        *plausibility.check_plausibility(binder, at, judgement.derivation),
        *bounds,
    ]


def _gravest(checks: Sequence[Check]) -> float:
    return max((each.confidence or 0.0 for each in checks if each.is_alarm), default=0.0)
