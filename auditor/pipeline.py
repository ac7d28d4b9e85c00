"""The one way through: read, extract, check, diagnose."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from auditor import catalogue as rule_files
from auditor.catalogue import Catalogue
from auditor.checks.carried import Carried
from auditor.checks.context import Context
from auditor.checks.everything import Checked, check_everything
from auditor.checks.profiles import choose_profile
from auditor.checks.scope import Scope
from auditor.diagnose.conclusions import conclude
from auditor.extract.amendments import amended
from auditor.extract.ledger import Figure, Ledger
from auditor.extract.reading import extract
from auditor.extract.subjects import stretches_of
from auditor.extract.tables import Table
from auditor.model.audit import Audit, FigureRead, LikelyName, Part
from auditor.model.document import Document
from auditor.model.options import Options
from auditor.model.workbook import collection_paused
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


@collection_paused()
def audit_document(document: Document, name: str, sha256: str, options: Options) -> Result:
    catalogue = rule_files.load(options.rules)
    profile, profile_title = choose_profile(document, catalogue, options.profile)
    ledger, tables = extract(document, catalogue)
    ledger = amended(ledger, options, catalogue)
    scope = Scope(of_water := tuple(figure for figure in ledger.figures if not figure.foreign))
    context = Context(replace(ledger, figures=of_water), catalogue, profile, scope, Carried(scope))
    checked = check_everything(context, tables, [figure for figure in ledger.figures if figure.foreign])
    conclusions = conclude(context, checked.checks, checked.judgements)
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
        rules=checked.rules,
        design=conclusions.design,
        parts=_parts(ledger.figures, checked, catalogue),
        head_profiles=checked.head_profiles,
        networks=checked.networks,
        stretches=tuple(stretches_of(ledger.document.rows, ledger.sections, ledger.subjects)),
    )
    return Result(audit, document)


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


def _parts(figures: Sequence[Figure], checked: Checked, catalogue: Catalogue) -> tuple[Part, ...]:
    found = {figure.quantity.part for figure in figures if figure.quantity and figure.surely_named and not figure.aside}
    found |= {"network"} if checked.networks else set()
    return tuple(Part(key, title, key in found) for key, title in catalogue.parts.items())
