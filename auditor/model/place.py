"""Where something stands in a file."""

from dataclasses import dataclass

from auditor.model.message import Language, Message


@dataclass(frozen=True, slots=True)
class Box:
    """A rectangle in points, from the top left corner of the page as it is read: upright and deskewed."""

    left: float
    top: float
    right: float
    bottom: float

    def __or__(self, other: "Box") -> "Box":
        return Box(
            min(self.left, other.left),
            min(self.top, other.top),
            max(self.right, other.right),
            max(self.bottom, other.bottom),
        )


@dataclass(frozen=True, slots=True)
class Place:
    """`text` is the whole line or table row as read; in a workbook, the cell as displayed.

    Text files set `line`, workbooks `sheet` and `cell`, PDFs and images `page` and `box`, and word-processor files
    `paragraph`, which counts paragraphs and table rows. All count from 1.
    """

    text: str
    line: int | None = None
    sheet: str | None = None
    cell: str | None = None
    page: int | None = None
    box: Box | None = None
    paragraph: int | None = None

    def render(self, lang: Language) -> str:
        if self.sheet is not None:
            return f"{self.sheet}!{self.cell}" if self.cell else self.sheet
        if self.page is not None:
            return Message("page {number}", number=self.page).render(lang)
        if self.line is not None:
            return Message("line {number}", number=self.line).render(lang)
        if self.paragraph is not None:
            return Message("paragraph {number}", number=self.paragraph).render(lang)
        return Message("entered by the reviewer").render(lang)
