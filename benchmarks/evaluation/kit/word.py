"""Render a memorial as a Word file, with real tables, scripts and equations."""

import re
from pathlib import Path
from typing import Any

import docx
from docx.enum.section import WD_ORIENT
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Cm, Pt, RGBColor

from .markup import Node, parse
from .memorial import Block, BuildError, Memorial, Style
from .places import Placed, most_telling, phrases

_BASE = re.compile(r"(\([^()]*\)|[\w,.]+)$")


def render(memorial: Memorial, path: Path) -> Placed:
    write(memorial, path)
    lines = _read_back(path)
    return [(mark, {"text": most_telling(candidates, lines)}) for mark, candidates in phrases(memorial)]


def write(memorial: Memorial, path: Path) -> None:
    document = _blank(memorial.style)
    for block in memorial.blocks:
        if block.kind == "table":
            _table(memorial, block, document)
        elif block.kind == "equation":
            equation = _element("oMathPara", _element("oMath", *_math(parse(memorial.resolve(block.text)))))
            document.add_paragraph()._p.append(equation)
        elif block.kind in ("heading", "text"):
            paragraph = document.add_paragraph(style="Heading 2" if block.kind == "heading" else None)
            _runs(paragraph, memorial.resolve(block.text))
        elif document.paragraphs:
            document.add_page_break()
    document.save(str(path))


def _blank(style: Style) -> Any:
    document = docx.Document()
    document.core_properties.author = document.core_properties.comments = ""
    document.styles["Heading 2"].element.rPr.rFonts.attrib.clear()  # or the theme's font would win
    for name in ("Normal", "Heading 2"):
        font = document.styles[name].font
        font.name, font.size, font.color.rgb = style.font, Pt(style.size), RGBColor(0, 0, 0)
    document.styles["Normal"].paragraph_format.space_after = Pt(5)
    section = document.sections[0]
    section.orientation = WD_ORIENT.LANDSCAPE if style.landscape else WD_ORIENT.PORTRAIT
    section.page_width, section.page_height = sorted((Cm(21), Cm(29.7)), reverse=style.landscape)
    section.left_margin = section.right_margin = Cm(2)
    if style.header:
        section.header.paragraphs[0].text = style.header
    return document


def _runs(paragraph: Any, text: str, bold: bool = False) -> None:
    for node in parse(text):
        if isinstance(node, str):
            run = paragraph.add_run(node)
        elif node.kind in ("^", "_") and all(isinstance(piece, str) for piece in node.parts[0]):
            run = paragraph.add_run("".join(map(str, node.parts[0])))
            setattr(run.font, "superscript" if node.kind == "^" else "subscript", True)
        else:
            raise BuildError(f"roots, fractions and nested scripts belong in an equation: {text!r}")
        run.bold = bold or None


def _table(memorial: Memorial, block: Block, document: Any) -> None:
    table = document.add_table(len(block.rows), max(map(len, block.rows)), "Table Grid" if block.borders else None)
    for column, width in zip(table.columns, block.widths, strict=False):
        table.autofit = False
        for part in (column, *column.cells):
            part.width = Cm(width)
    for number, (row, texts) in enumerate(zip(table.rows, block.rows, strict=True)):
        for cell, text in zip(row.cells, texts, strict=False):
            _runs(cell.paragraphs[0], memorial.resolve(text), bold=number < block.head)
    document.add_paragraph()


def _element(tag: str, *children: Any) -> Any:
    element = OxmlElement(f"m:{tag}")
    element.extend(children)
    return element


def _math_run(text: str) -> Any:
    element = _element("t")
    element.text = text
    element.set(qn("xml:space"), "preserve")
    return _element("r", element)


def _math(nodes: list[Node]) -> list[Any]:
    elements: list[Any] = []
    for node in nodes:
        if isinstance(node, str):
            # The last word or bracket gets a run of its own, so that a script can take it as its base.
            elements += [_math_run(piece) for piece in _BASE.split(node) if piece]
            continue
        first, *rest = (_math(part) for part in node.parts)
        if node.kind == "frac":
            elements.append(_element("f", _element("num", *first), _element("den", *rest[0])))
        elif node.kind == "sqrt":
            hidden = _element("degHide")
            hidden.set(qn("m:val"), "1")
            elements.append(_element("rad", _element("radPr", hidden), _element("deg"), _element("e", *first)))
        else:
            outer, script = ("sSup", "sup") if node.kind == "^" else ("sSub", "sub")
            elements.append(_element(outer, _element("e", elements.pop()), _element(script, *first)))
    return elements


def _read_back(path: Path) -> list[str]:
    """The paragraphs and table rows of the saved file."""
    body = docx.Document(str(path)).element.body
    lines = body.xpath("./w:p | ./w:tbl/w:tr")
    return [" ".join(piece.text or "" for piece in line.iter(qn("w:t"), qn("m:t"))) for line in lines]
