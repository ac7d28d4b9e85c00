"""A figure's role and its part of the works, in words."""

from collections.abc import Container

from auditor.model.audit import FigureRead, PartKind, Role
from auditor.model.message import Language, Message

_ROLES: dict[Role, Message] = {
    "given": Message("given"),
    "computed": Message("computed"),
    "adopted": Message("adopted"),
    "limit": Message("limit"),
    "existing": Message("existing"),
    "repeated": Message("repeated"),
}
_KINDS: dict[PartKind, Message] = {
    "system": Message("system"),
    "locality": Message("locality"),
    "source": Message("water source"),
    "main": Message("main"),
    "station": Message("pumping station"),
    "tank": Message("tank"),
    "network": Message("network"),
    "plant": Message("treatment"),
    "board": Message("electrics"),
}


def role_of(figure: FigureRead, lang: Language) -> str:
    return _ROLES[figure.role].render(lang) if figure.role in _ROLES else ""


def owner_of(figure: FigureRead, several: Container[str], lang: Language) -> str:
    """Such as `adutora 2, caso 1`. A part is numbered where its kind is among `several`."""
    part, case = figure.part, figure.case
    if part is None:
        return ""
    name = _KINDS[part.kind].render(lang) + (f" {part.number}" if part.kind in several else "")
    return Message("{part}, case {number}", part=name, number=case.number).render(lang) if case else name
