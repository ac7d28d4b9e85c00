"""The parts of a zipped office file, and the links between them. Namespaces are ignored, so strict OOXML reads too."""

import posixpath
from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser
from zipfile import ZipFile

from auditor.readers.ooxml import attribute

CHUNK_BYTES = 1 << 16


class Relation(NamedTuple):
    kind: str
    target: str


class Package:
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self._members = {name.replace("\\", "/").lstrip("/").lower(): name for name in archive.namelist()}

    def __contains__(self, part: str) -> bool:
        return part.lower() in self._members

    def growing(self, part: str) -> Iterator[Element]:
        """The root element again and again as the part is parsed, so that the caller can drop what it has used."""
        builder = TreeBuilder()
        holder = builder.start("holder", {})
        parser = XMLParser(target=builder)
        with self._archive.open(self._members[part.lower()]) as stream:
            while chunk := stream.read(CHUNK_BYTES):
                parser.feed(chunk)
                yield from holder
        parser.close()
        yield holder[0]

    def xml(self, part: str) -> Element:
        *_, root = self.growing(part)
        return root

    def relations(self, part: str) -> dict[str, Relation]:
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        found = {}
        for link in self.xml(listing) if listing in self else ():
            target = unquote(link.get("Target", "")).replace("\\", "/")
            if link.get("TargetMode") != "External":
                target = posixpath.normpath(posixpath.join(folder, target)).lstrip("/")
            found[link.get("Id", "")] = Relation(link.get("Type", "").rpartition("/")[2], target)
        return found

    def related(self, part: str, kind: str) -> list[str]:
        return [link.target for link in self.relations(part).values() if link.kind == kind and link.target in self]


def text_of(element: Element, name: str) -> str:
    """An attribute in any namespace, or empty text."""
    return attribute(element, name) or ""


def is_true(flag: str | None) -> bool:
    return flag in ("1", "true")
