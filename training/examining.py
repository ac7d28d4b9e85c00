"""Collects the claims on a memorial, each known to be true or false: by its labels, or by a fault that was planted."""

from collections.abc import Iterator, Mapping
from random import Random
from typing import Any, NamedTuple

from auditor.decide.claims import Claim
from auditor.decide.weighing import Weighed, weighed_claims
from auditor.derive.forms import Witness
from auditor.derive.passes import Derivations, derive
from auditor.names.stored import Stored

from .faults import Planted, planted
from .samples import Sample, figures_at, labels_of, memorial_of, with_figures

_EDITIONS = {"": 1, "excerpt": 2}
"""Of planted faults, by the memorial's damage. They are less like real faults than the labelled ones."""
_OF_AN_EXAMPLE, _OF_A_PLANTED = 0.15, 0.13
_OF_AN_EDITION = 0.5
_RIGHT_WITHIN = 0.03


class Known(NamedTuple):
    signs: Mapping[str, float]
    is_true: bool
    count: float
    """How many claims it counts for, where one result in twenty is wrong."""
    origin: str
    """"labelled", "inherited", "planted", "damaged" or "example"."""
    what: str = ""


def known_claims(sample: Sample, priors: Stored) -> list[Known]:
    memorial, _ = memorial_of(sample)
    derivations, labels = derive(memorial, priors), labels_of(sample)
    claims = weighed_claims(derivations, None)
    if sample.rule:
        last = len(memorial.figures) - 1
        own = [each for each in claims if not sample.is_faulty or (each.claim.target == last and each.claim.right.rule)]
        return [Known(each.signs, sample.is_faulty, _OF_AN_EXAMPLE, "example", sample.name) for each in own]
    tolerated = {at for label in labels["tolerated"] for at in figures_at(memorial, label)}
    if labels["faults"]:
        faults = {at: label for label in labels["faults"] for at in figures_at(memorial, label)}
        return list(_of_a_faulty_edition(sample, claims, faults, tolerated))
    origin, count = ("damaged", 0.15) if sample.damage else ("labelled", _OF_AN_EDITION)
    found = [
        Known(each.signs, False, count, origin, sample.paths[0].stem)
        for each in claims
        if each.claim.target not in tolerated
    ]
    editions = _EDITIONS.get(sample.damage, 0)
    for edition in range(editions):
        faulty = planted(derivations, Random(f"{sample.name} {edition}"))
        claims = weighed_claims(derive(with_figures(memorial, faulty.ledger), priors), None)
        found += [
            Known(each.signs, is_true, _OF_A_PLANTED / editions, "planted")
            for each, is_true in _labelled(claims, faulty, derivations)
        ]
    return found


def _of_a_faulty_edition(
    sample: Sample, claims: list[Weighed], faults: Mapping[int, dict[str, Any]], tolerated: set[int]
) -> Iterator[Known]:
    """Its false claims count too, or else any sign that a memorial has faults would count for every claim on it."""
    for each in claims:
        claim = each.claim
        if label := faults.get(claim.target):
            if _says(claim, label.get("right")):
                yield Known(each.signs, True, _OF_AN_EDITION, "labelled", f"{sample.name}: {label['what']}")
        elif claim.witness in (Witness.BOUND, Witness.REPEAT):
            if {claim.target, *claim.right.inputs}.isdisjoint((*faults, *tolerated)):
                yield Known(each.signs, False, _OF_AN_EDITION, "labelled", sample.name)
        elif claim.target in tolerated:  # it follows from a fault, and one finding is enough
            yield Known(each.signs, False, _OF_AN_EDITION / 2, "inherited", sample.name)
        elif faults.keys().isdisjoint(claim.right.inputs):
            yield Known(each.signs, False, _OF_AN_EDITION, "labelled", sample.name)


def _says(claim: Claim, right: float | None) -> bool:
    """Whether it expects the right value. One that accuses a wrong figure by luck teaches nothing."""
    return right is None or claim.witness is Witness.BOUND or abs(claim.expected - right) <= _RIGHT_WITHIN * abs(right)


def _labelled(claims: list[Weighed], faulty: Planted, sound: Derivations) -> Iterator[tuple[Weighed, bool]]:
    """Those that the faults brought about. The others were counted in the sound edition."""
    root = sound.binder.learnt.root
    for each in claims:
        claim, target = each.claim, each.claim.target
        if claim.witness is Witness.BOUND:
            yield from [(each, True)] if target in faulty.short and claim.right.inputs else []
        elif target in faulty.right:
            yield from [(each, True)] if _says(claim, faulty.right[target]) else []
        elif each.mended_by and each.mended_by[0].target in faulty.right:
            continue  # the verdict clears it
        elif claim.witness is Witness.REPEAT and root(claim.right.inputs[0]) == root(target):
            yield each, True
        elif not faulty.changed.isdisjoint((target, *claim.right.inputs)):
            yield each, False
