"""Web pages, which many systems export under the name of a workbook or a Word document."""

import re
from dataclasses import dataclass, field, replace
from email import message_from_bytes
from html.parser import HTMLParser

from auditor.model.document import Document
from auditor.model.errors import AuditError
from auditor.model.message import Message
from auditor.model.place import Place
from auditor.readers import scripts
from auditor.readers.css import Elements
from auditor.readers.csv import VALUES_ONLY
from auditor.readers.encoding import text_of
from auditor.readers.flow import PICTURE, Block, Paragraph, Table, TableCell, document_of
from auditor.readers.footnotes import without_marks
from auditor.readers.glyphs import from_symbol_font
from auditor.readers.linear import Part, Role, join, merged
from auditor.readers.unseen import unseen_notices

_HEADINGS = {f"h{level}": level for level in range(1, 7)}
_PARAGRAPHS = {"p", "div", "li", "dt", "dd", "pre", "caption", "blockquote", "hr", *_HEADINGS}
_UNSEEN = {"script", "style", "title", "xml", "noframes"}
_FORMATS = {"b", "strong", "sub", "sup", "pre", "span", "font", *_UNSEEN}
_SYMBOL_FONT = re.compile(r"(?:^|font-family:\s*)[\"']?symbol\b", re.IGNORECASE)
_NOTE_ADDRESS = re.compile(r"#.{0,20}?(?:fn|ftn|edn|not[ae]|rodape)", re.IGNORECASE)
_NOTE_MARK = re.compile(r"\s*[\[(]?(?:\d{1,3}|[*†‡¹²³]+|[ivx]+)[\])]?\s*")
_DEEPEST_FORMAT = 64
_WIDEST_SPAN = 1000


def read_page(source: str, name: str) -> Document:
    parser = _Parser()
    parser.feed(source)
    blocks = parser.finish()
    notices = unseen_notices(map(Place, "".join(parser.left_out).splitlines()))
    if not name.lower().endswith((".xls", ".xlsx", ".csv")):
        document = document_of(blocks, "word", notices)
        return replace(document, rows=without_marks(document.rows))
    document = document_of(blocks, "csv", [VALUES_ONLY, *notices])
    if not document.rows and "<frameset" in source.lower():
        raise AuditError(
            Message("This workbook was saved as a web page, with its sheets in another folder: save it as XLSX.")
        )
    return document


def read_archive(data: bytes, name: str) -> Document:
    """A "single file web page" (MHTML), whose pages are a document or the sheets of a workbook."""
    parts = (part for part in message_from_bytes(data).walk() if part.get_content_type() == "text/html")
    pages = (part.get_payload(decode=True) for part in parts)
    return read_page("".join(text_of(page) for page in pages if isinstance(page, bytes) and page.strip()), name)


@dataclass(slots=True)
class _OpenTable:
    table: Table
    outside: list[Block]
    taken_until: dict[int, int] = field(default_factory=dict)
    """For each column, the last row that a cell from above covers."""

    def add_cell(self, span: int, rows: int) -> TableCell:
        if not self.table.rows:
            self.table.rows.append([])
        row, number = self.table.rows[-1], len(self.table.rows)
        column = row[-1].column + row[-1].span if row else 0
        while self.taken_until.get(column, 0) >= number:
            column += 1
        if rows > 1:
            self.taken_until |= dict.fromkeys(range(column, column + span), number + rows - 1)
        row.append(TableCell(column, span, rows=rows))
        return row[-1]


class _Parser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self._page: list[Block] = []
        self._blocks = self._page
        self._tables: list[_OpenTable] = []
        self._formats: list[tuple[str, bool]] = []
        """The open inline tags, each with whether it sets the Symbol font."""
        self._parts: list[Part] = []
        self._unread: list[Message] = []
        self._heading: int | None = None
        self._bold = True
        self._in_header_cell = False
        self._elements = Elements()
        self._note_link: int | None = None
        """Where the parts of an open link to a note begin."""
        self.left_out: list[str] = []
        """What is hidden or struck out, with a line feed between one stretch and the next."""

    def finish(self) -> list[Block]:
        self.close()
        self._end_paragraph()
        return self._page

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        self._elements.open(tag, attributes)
        if tag == "a" and _NOTE_ADDRESS.match(attributes.get("href", "")):
            self._note_link = len(self._parts)
        if tag in _PARAGRAPHS:
            self._end_paragraph()
            self._heading = _HEADINGS.get(tag)
        if tag in _FORMATS:
            symbol = _SYMBOL_FONT.search(attributes.get("face") or attributes.get("style", ""))
            self._formats = [*self._formats[-_DEEPEST_FORMAT:], (tag, bool(symbol))]
        elif tag == "br":
            self._parts.append(Part("\n"))
        elif tag in ("img", "object", "embed"):
            self._unread.append(PICTURE)
        elif tag in ("table", "tr", "td", "th"):
            self._end_paragraph()
            self._start_table_part(tag, attributes)

    def handle_endtag(self, tag: str) -> None:
        self._elements.close(tag)
        if tag == "a" and self._note_link is not None:
            if _NOTE_MARK.fullmatch("".join(part.text for part in self._parts[self._note_link :])):
                del self._parts[self._note_link :]
            self._note_link = None
        if tag in _PARAGRAPHS or tag in ("table", "td", "th"):
            self._end_paragraph()
            self._heading = None
        if tag == "table" and self._tables:
            self._blocks = self._tables.pop().outside
            self._in_header_cell = False
        opened = [index for index, (name, _) in enumerate(self._formats) if name == tag]
        if opened:
            del self._formats[opened[-1] :]

    def handle_data(self, data: str) -> None:
        tags = {tag for tag, _ in self._formats}
        if "style" in tags:
            self._elements.sheet.add(data)
        if tags & _UNSEEN:
            return
        text = data if "pre" in tags else re.sub(r"[ \t\r\n]+", " ", data)
        is_hidden = self._elements.hides_text()
        self.left_out.append(text if is_hidden else "\n")
        if is_hidden:
            return
        if any(symbol for _, symbol in self._formats):
            text = from_symbol_font(text)
        if text.strip() and not (self._in_header_cell or tags & {"b", "strong"}):
            self._bold = False
        role: Role = "sup" if "sup" in tags else "sub" if "sub" in tags else "text"
        self._parts.append(Part(text, role))

    def _start_table_part(self, tag: str, attributes: dict[str, str]) -> None:
        self._in_header_cell = tag == "th"
        if tag == "table":
            self._tables.append(_OpenTable(Table(), self._blocks))
            self._blocks.append(self._tables[-1].table)
        elif self._tables and tag == "tr":
            self._tables[-1].table.rows.append([])
        elif self._tables:
            self._blocks = self._tables[-1].add_cell(_span(attributes, "colspan"), _span(attributes, "rowspan")).blocks

    def _end_paragraph(self) -> None:
        text = join(scripts.decoded(merged(self._parts)))
        # A paragraph of one no-break space is how a page writes a blank line.
        if self._unread or any(part.text.strip(" ") for part in self._parts):
            self._blocks.append(Paragraph(text, self._heading, self._bold, tuple(self._unread)))
        self._parts, self._unread, self._bold, self._note_link = [], [], True, None
        self.left_out.append("\n")


def _span(attributes: dict[str, str], name: str) -> int:
    digits = re.match(r"[0-9]{1,9}", attributes.get(name, ""))
    return min(max(int(digits[0]), 1), _WIDEST_SPAN) if digits else 1
