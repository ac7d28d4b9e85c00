"""The text boxes, equations and pictures that float over an XLSX sheet."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from auditor.model.workbook import Position
from auditor.readers.omml import to_linear
from auditor.readers.ooxml import name_of
from auditor.readers.workbook.package import Package
from auditor.readers.workbook.runs import join_runs, run
from auditor.readers.workbook.stored import Drawing


def read_drawings(package: Package, part: str, sheet: Element) -> list[Drawing]:
    found = [drawing for name in package.related(part, "drawing") for drawing in _within(package.xml(name), (1, 1))]
    for objects in sheet.iterfind("{*}oleObjects"):
        found += [Drawing(_corner(corner)) for corner in objects.iterfind(".//{*}from")] or [Drawing((1, 1))]
    return found


def _corner(corner: Element) -> Position:
    return int(corner.findtext("{*}row", "0")) + 1, int(corner.findtext("{*}col", "0")) + 1


def _within(parent: Element, anchor: Position) -> Iterator[Drawing]:
    for element in parent:
        name = name_of(element)
        if name == "from":
            anchor = _corner(element)
        elif name == "pic":
            yield Drawing(anchor)
        elif name == "txBody":
            if lines := tuple(line for paragraph in element.iterfind("{*}p") for line in _lines(paragraph)):
                yield Drawing(anchor, lines)
        elif name != "Fallback":  # It repeats an equation as plain text, for older programs.
            yield from _within(element, anchor)


def _lines(paragraph: Element) -> list[str]:
    runs = []
    for element in paragraph:
        if name_of(element) == "br":
            runs.append(run("\n"))
        elif equations := element.findall(".//{*}oMath"):
            runs.append(run("\n".join(map(to_linear, equations))))
        else:
            shift = next((int(style.get("baseline", "0").rstrip("%")) for style in element.iterfind("{*}rPr")), 0)
            font = next((font.get("typeface", "") for font in element.iterfind("{*}rPr/{*}latin")), "")
            runs.append(run(element.findtext("{*}t", ""), "sup" if shift > 0 else "sub" if shift else "text", font))
    return [" ".join(line.split()) for line in join_runs(runs).splitlines() if line.strip()]
