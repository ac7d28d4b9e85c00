"""Stands in for a later engine, with other names, other rules, and ids that have moved to a neighbour."""

from dataclasses import replace

from auditor import pipeline


def rename_figures(monkeypatch, dropping=lambda figure: False):
    """Every third figure loses its quantity, each takes the id of the one before, and some are no longer read."""
    extract = pipeline.extract

    def renamed(*arguments):
        ledger, tables = extract(*arguments)
        ids = [figure.id for figure in ledger.figures]
        figures = [
            replace(figure, id=ids[index - 1], quantity=figure.quantity if index % 3 else None)
            for index, figure in enumerate(ledger.figures)
        ]
        return replace(ledger, figures=tuple(each for each in figures if not dropping(each))), tables

    monkeypatch.setattr(pipeline, "extract", renamed)


def change_findings(monkeypatch, change):
    """Each finding takes the id of the one before, and goes through `change`."""
    audit_document = pipeline.audit_document

    def changed(*arguments):
        result = audit_document(*arguments)
        findings = result.audit.findings
        moved = [change(replace(each, id=findings[index - 1].id)) for index, each in enumerate(findings)]
        return replace(result, audit=replace(result.audit, checks=(*moved, *result.audit.checks[len(moved) :])))

    monkeypatch.setattr(pipeline, "audit_document", changed)


def rename_rules(monkeypatch):
    change_findings(monkeypatch, lambda finding: replace(finding, rule=f"new.{finding.rule}"))
