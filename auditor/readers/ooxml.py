"""Finding things in Office XML by local name, since the strict and transitional formats differ in their namespaces."""

from functools import lru_cache
from xml.etree.ElementTree import Element


def name_of(element: Element) -> str:
    return _local(element.tag)


@lru_cache(maxsize=4096)
def _local(name: object) -> str:
    # The tag of a comment is a function.
    return str(name).rpartition("}")[2]


def children(element: Element | None, name: str) -> list[Element]:
    return [] if element is None else element.findall("{*}" + name)


def child(element: Element | None, *path: str) -> Element | None:
    if element is None or not path:
        return element
    for inner in element:
        if _local(inner.tag) == path[0]:
            return child(inner, *path[1:])
    return None


def attribute(element: Element | None, name: str = "val") -> str | None:
    if element is None:
        return None
    return next((value for key, value in element.items() if _local(key) == name), None)


def integer(element: Element | None, name: str = "val") -> int | None:
    value = attribute(element, name) or ""
    return int(value) if value.removeprefix("-").isdecimal() else None


def is_on(switch: Element | None) -> bool:
    return switch is not None and attribute(switch) not in ("0", "false", "off")
