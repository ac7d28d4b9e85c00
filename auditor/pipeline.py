"""The one way through: read, parse, judge, conclude."""

import hashlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from auditor import catalogue as rule_files
from auditor.catalogue import Catalogue
from auditor.derive.memorial import Memorial
from auditor.impact.conclusions import conclude
from auditor.judging.judge import Judged, judge
from auditor.judging.titles import titles_of
from auditor.judging.tracing import testimonies
from auditor.limits.profiles import choose_profile
from auditor.model.audit import Audit, FigureRead, LikelyName, Part
from auditor.model.check import Amount
from auditor.model.document import Document
from auditor.model.options import Options
from auditor.model.place import Place
from auditor.model.trace import Trace
from auditor.model.workbook import collection_paused
from auditor.parse.amendments import amended
from auditor.parse.ledger import Figure, Ledger
from auditor.parse.reading import extract
from auditor.parse.subjects import stretches_of
from auditor.parse.tables import Table
from auditor.readers import load, read
from auditor.version import __version__


@dataclass(frozen=True, slots=True)
class Result:
    """An audit, and the document that its report quotes and crops."""

    audit: Audit
    document: Document


def audit_file(path: Path, options: Options) -> Result:
    return audit_bytes(load(path), path.name, options)


def audit_bytes(data: bytes, name: str, options: Options) -> Result:
    return audit_document(read(data, name, options), name, hashlib.sha256(data).hexdigest(), options)


def audit_document(document: Document, name: str, sha256: str, options: Options) -> Result:
    return Result(_audited(document, name, sha256, options)[0], document)


def trace_file(path: Path, options: Options, is_wanted: Callable[[Place, Amount | None], bool]) -> list[Trace]:
    """How the verdict came about on each figure that is wanted."""
    audit, judged = _audited(read(load(path), path.name, options), path.name, "", options)
    checks = [check for check in audit.checks if any(is_wanted(at, check.stated) for at in (check.at, *check.also_at))]
    traces = []
    for figure in (each for each in audit.figures if is_wanted(each.at, each.amount)):
        own = [check for check in audit.checks if check.figure == figure.id]
        traces.append(Trace(figure, tuple(testimonies(judged, figure.id)), tuple(own)))
    others = [check for check in checks if not any(check in trace.checks for trace in traces)]
    return traces + [Trace(None, (), (check,)) for check in others]


@collection_paused()
def _audited(document: Document, name: str, sha256: str, options: Options) -> tuple[Audit, Judged]:
    catalogue = rule_files.load(options.rules)
    profile, profile_title = choose_profile(document, catalogue, options.profile)
    ledger, tables = extract(document, catalogue)
    ledger = amended(ledger, options, catalogue)
    checked = judge(Memorial(ledger, catalogue, profile), tables)
    conclusions, titles = conclude(checked.derivations.binder, checked.checks, checked.judgements), titles_of(catalogue)
    audit = Audit(
        file=name,
        sha256=sha256,
        format=document.format,
        checks=conclusions.checks,
        figures=tuple(map(_as_read, ledger.figures)),
        notices=(*document.notices, *ledger.notices),
        profile=profile.id,
        profile_title=profile_title,
        program_version=__version__,
        rules_version=catalogue.version,
        rules={check.rule: titles[check.rule] for check in checked.checks if check.rule in titles},
        design=conclusions.design,
        parts=_parts(ledger.figures, checked, catalogue),
        head_profiles=checked.head_profiles,
        networks=checked.networks,
        stretches=tuple(stretches_of(ledger.document.rows, ledger.sections, ledger.subjects)),
    )
    return audit, checked


def extracted(document: Document, options: Options) -> tuple[Ledger, list[Table]]:
    """The figures and tables of a document before any check, with the ids that its audit gives them."""
    return extract(document, rule_files.load(options.rules))


def _as_read(figure: Figure) -> FigureRead:
    quantity, naming, owner = figure.quantity, figure.naming, figure.owner
    names = naming.names if naming else ()
    return FigureRead(
        id=figure.id,
        amount=figure.value.amount,
        at=figure.value.at,
        label=figure.label,
        symbol=figure.symbol,
        quantity=quantity.id if quantity else None,
        title=quantity.title if quantity else None,
        section=figure.section.title,
        computed=figure.is_computed,
        by_reviewer=figure.by_reviewer,
        confidence=figure.confidence if naming else None,
        names=tuple(LikelyName(name.quantity.id if name.quantity else None, name.probability) for name in names),
        role=figure.role if owner else None,
        part=owner.works if owner else None,
        case=owner.case if owner else None,
    )


def _parts(figures: Sequence[Figure], checked: Judged, catalogue: Catalogue) -> tuple[Part, ...]:
    found = {figure.quantity.part for figure in figures if figure.quantity and figure.surely_named and not figure.aside}
    found |= {"network"} if checked.networks else set()
    return tuple(Part(key, title, key in found) for key, title in catalogue.parts.items())
