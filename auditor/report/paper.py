"""An A4 Word document in the plain style of an official letter. Word does the numbering, so it survives editing."""

import io
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Cm, Pt, RGBColor

from auditor.model.message import Language, Text
from auditor.report.scripts import scripts_in
from auditor.report.wording import storable

FONT = "Arial"
LIST_ID = 90
"""Above the ids of the lists that python-docx's template brings."""


@dataclass(frozen=True, slots=True)
class Notation:
    """Text whose subscripts and exponents are to be set as such."""

    text: Text | str

    def render(self, lang: Language) -> str:
        return storable(self.text, lang)


class Paper:
    def __init__(self, title: Text) -> None:
        self._title = storable(title, "pt")
        self._document = docx.Document()
        self._lay_out_page()
        self._define_styles()

    def masthead(self, agency: str) -> None:
        for text in filter(None, (agency, self._title)):
            self._add(text, "Title").alignment = WD_ALIGN_PARAGRAPH.CENTER

    def heading(self, text: Text) -> None:
        self._add(text, "Heading 1")

    def item(self, text: Text) -> None:
        self._add(text, "Heading 2")

    def paragraph(self, text: Text, keep_with_next: bool = False) -> None:
        added = self._add(text)
        added.alignment = WD_ALIGN_PARAGRAPH.JUSTIFY
        added.paragraph_format.keep_with_next = keep_with_next

    def fields(self, pairs: Sequence[tuple[Text | str, Text | str]]) -> None:
        for label, _ in self._grid(pairs, (4, 12)):
            label.runs[0].bold = True

    def table(self, headings: Sequence[Text], rows: Sequence[Sequence[Text]]) -> None:
        for heading in self._grid([headings, *rows], (7, 3.2, 2.9, 2.9))[0]:
            heading.runs[0].bold = True

    def note(self, text: Text) -> None:
        self._add(text, "No Spacing")

    def signature(self, dateline: str, *signer: Text | str) -> None:
        dated = self._add(dateline)
        dated.alignment = WD_ALIGN_PARAGRAPH.RIGHT
        dated.paragraph_format.keep_with_next = True
        signed = self._add("\n".join(["_" * 40, *(storable(line, "pt") for line in signer)]))
        signed.alignment = WD_ALIGN_PARAGRAPH.CENTER
        signed.paragraph_format.space_before = Pt(30)
        signed.paragraph_format.keep_together = True

    def saved(self, author: str) -> bytes:
        properties = self._document.core_properties
        properties.title, properties.author = self._title[:255], storable(author, "pt")[:255]
        properties.comments, properties.language = "", "pt-BR"
        properties.created = properties.modified = datetime.now(UTC)
        data = io.BytesIO()
        self._document.save(data)
        return data.getvalue()

    def _add(self, text: Text | str, style: str | None = None) -> Any:
        return _written(self._document.add_paragraph(style=style), text)

    def _grid(self, rows: Sequence[Sequence[Text | str]], widths: Sequence[float]) -> list[list[Any]]:
        """Add a ruled table that stays on one page, and return the paragraph of each cell."""
        table = self._document.add_table(0, len(widths), "Table Grid")
        table.autofit = False
        for column, width in zip(table.columns, widths, strict=True):
            column.width = Cm(width)
        written = []
        for row in rows:
            added = table.add_row()
            added._tr.get_or_add_trPr().append(OxmlElement("w:cantSplit"))
            paragraphs = [cell.paragraphs[0] for cell in added.cells]
            for paragraph in paragraphs:
                # By id: python-docx searches every style on each assignment by name.
                paragraph._p.style = self._cell_style_id
                paragraph.paragraph_format.keep_with_next = row is not rows[-1]
            written.append([_written(each, text) for each, text in zip(paragraphs, row, strict=True)])
        return written

    def _lay_out_page(self) -> None:
        page = self._document.sections[0]
        page.page_width, page.page_height = Cm(21), Cm(29.7)
        page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = Cm(3), Cm(2), Cm(2.5), Cm(2)
        footer = page.footer.paragraphs[0]
        footer.alignment = WD_ALIGN_PARAGRAPH.RIGHT
        footer._p.append(OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"}))

    def _define_styles(self) -> None:
        styles: Any = self._document.styles
        for language in styles.element.iter(qn("w:lang")):
            language.set(qn("w:val"), "pt-BR")
        self._cell_style_id = styles["No Spacing"].style_id
        for name, size, before, after in (
            ("Normal", 11, 0, 8),
            ("No Spacing", 9.5, 2, 2),
            ("Title", 13, 0, 12),
            ("Heading 1", 12, 16, 6),
            ("Heading 2", 11, 12, 4),
        ):
            style = styles[name]
            # The template's theme fonts and blue rule would outrank what is set here.
            for themed in style.element.xpath(".//w:rFonts | .//w:pBdr | .//w:contextualSpacing"):
                themed.getparent().remove(themed)
            style.font.name, style.font.size, style.font.color.rgb = FONT, Pt(size), RGBColor(0, 0, 0)
            style.font.bold = name not in ("Normal", "No Spacing")
            style.paragraph_format.space_before, style.paragraph_format.space_after = Pt(before), Pt(after)
        self._number_headings(styles)

    def _number_headings(self, styles: Any) -> None:
        levels = "".join(
            f'<w:lvl w:ilvl="{level}"><w:start w:val="1"/><w:numFmt w:val="decimal"/>'
            f'<w:pStyle w:val="Heading{level + 1}"/><w:suff w:val="space"/><w:lvlText w:val="{pattern}"/></w:lvl>'
            for level, pattern in enumerate(("%1.", "%1.%2."))
        )
        numbering = self._document.part.numbering_part.element
        numbering.insert(
            0, parse_xml(f'<w:abstractNum {nsdecls("w")} w:abstractNumId="{LIST_ID}">{levels}</w:abstractNum>')
        )
        list_id = numbering.add_num(LIST_ID).numId
        for level in (0, 1):
            numbered = styles[f"Heading {level + 1}"].element.get_or_add_pPr().get_or_add_numPr()
            numbered.get_or_add_ilvl().val, numbered.get_or_add_numId().val = level, list_id


def _written(paragraph: Any, text: Text | str) -> Any:
    said = storable(text, "pt")
    for piece, script in scripts_in(said) if isinstance(text, Notation) else [(said, "")]:
        font = paragraph.add_run(piece).font
        if script == "sub":
            font.subscript = True
        elif script == "sup":
            font.superscript = True
    return paragraph
