"""The parts of a DOCX file."""

import posixpath
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring

from auditor.model.errors import AuditError
from auditor.readers.archive import DAMAGED, open_zip
from auditor.readers.ooxml import child, children


class Package:
    def __init__(self, data: bytes) -> None:
        self._archive = open_zip(data)
        self._names = {name.lower().replace("\\", "/"): name for name in self._archive.namelist()}
        self._main = self._target("", "officeDocument") or "word/document.xml"

    def document(self) -> Element:
        """The main part, which has a body."""
        document = self._parse(self._main)
        if document is None or child(document, "body") is None:
            raise AuditError(DAMAGED)
        return document

    def part(self, relationship: str) -> Element | None:
        """A part that the document refers to, such as "styles"."""
        target = self._target(self._main, relationship)
        return None if target is None else self._parse(target)

    def _target(self, source: str, relationship: str) -> str | None:
        folder, name = posixpath.split(source)
        for link in children(self._parse(posixpath.join(folder, "_rels", f"{name}.rels")), "Relationship"):
            if link.get("Type", "").endswith(f"/{relationship}"):
                return posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")
        return None

    def _parse(self, path: str) -> Element | None:
        name = self._names.get(path.lower())
        return None if name is None else fromstring(self._archive.read(name))
