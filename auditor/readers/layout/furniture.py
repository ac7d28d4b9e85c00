"""Running headers and footers, page numbers and signature stamps. A row that may be a calculation always stays."""

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile

from auditor.readers.layout.sheet import Draft, Sheet

HEADER_ZONE, FOOTER_ZONE, PAGE_NUMBER_ZONE = 0.2, 0.14, 0.1
"""As shares of the page's height."""
SAME_HEIGHT = 0.015
NEARBY_PAGES = 2

PAGE_NUMBER = re.compile(
    r"\b(?:p[áa]g(?:ina)?|page|folhas?|fls?)\b\.?:? ?(?:n[º°o.]+ ?)?\d+(?: ?(?:/|de|of) ?\d+)?", re.IGNORECASE
)
BARE_NUMBER = re.compile(r"[-–—\[( ]*\d{1,4}(?: ?(?:/|de) ?\d{1,4})?[-–—\]) ]*")
LAST_NUMBER = re.compile(r"(?<![\d.,])\d{1,4}(?:/\d{1,4})?$")
CALCULATION = re.compile(
    r"=|\d,\d|(?<![\d.])\d+\.\d{1,2}(?![\d./-])|\d ?%|^[^:]*:\s+\d+$"
    r"|\d\s*(?:[ckm]?m[²³23]?|m\.?c\.?a|l|litros|h|horas|hab\w*|cv|hp|kw|kg|anos|dias)\b",
    re.IGNORECASE,
)
SIGNATURE = re.compile(
    r"assinad[oa] (?:digitalmente|eletronicamente|de forma digital)|assinatura (?:digital|eletr[ôo]nica)"
    r"|c[óo]digo (?:verificador|de (?:verifica|valida|autentica)\w+)|validar\.iti\.gov"
    r"|digitally signed|digitalizado com|scanned (?:with|by)|^dados?: \d{4}\.\d\d\.\d\d",
    re.IGNORECASE,
)


def set_aside(sheets: Sequence[Sheet]) -> None:
    """Removes the furniture from `sheets`. A header stays on the page where it starts: it may name the scope."""
    margins = [(list(_margin(sheet, at_top=True)), list(_margin(sheet, at_top=False))) for sheet in sheets]
    furniture: set[Draft] = set()
    for index, sheet in enumerate(sheets):
        before, after = margins[max(index - NEARBY_PAGES, 0) : index], margins[index + 1 : index + 1 + NEARBY_PAGES]
        headers, footers = margins[index]
        earlier = [draft for others, _ in before[-1:] for draft in others]
        furniture.update(_running(headers, earlier, sheet, at_top=True))
        around = [draft for _, others in before + after for draft in others]
        furniture.update(_running(footers, around, sheet, at_top=False))
    for sheet in sheets:
        sheet.drafts = [draft for draft in sheet.drafts if draft not in furniture and not _is_signature(draft)]


def _is_signature(draft: Draft) -> bool:
    text = draft.text
    return len(draft.cells) < 3 and bool(SIGNATURE.search(text)) and not re.search(r"\d,\d|\s=\s", text)


def _margin(sheet: Sheet, at_top: bool) -> Iterator[Draft]:
    """The rows near one end of the page, from the edge inwards."""
    drafts = sorted(sheet.drafts, key=lambda draft: draft.top) if sheet.gutters else sheet.drafts
    if at_top:
        return takewhile(lambda draft: draft.bottom < HEADER_ZONE * sheet.height, drafts)
    return takewhile(lambda draft: draft.top > (1 - FOOTER_ZONE) * sheet.height, reversed(drafts))


def _running(margin: list[Draft], others: list[Draft], sheet: Sheet, at_top: bool) -> list[Draft]:
    running = []
    for draft in margin:
        if _is_signature(draft):
            continue
        level = [other for other in others if abs(other.top - draft.top) < SAME_HEIGHT * sheet.height]
        repeated = any(_same_words(draft, other, at_top) for other in level)
        if _may_be_calculation(draft) or not (repeated or _is_page_number(draft, sheet)):
            # What OCR makes of a stamp or a logo differs on every page, and does not end the search.
            if draft.ocr and draft.grid is None and not _may_be_calculation(draft):
                continue
            break
        running.append(draft)
    # The heading of a table repeats too. A title block differs in that the whole of it does.
    staying = {draft.grid for draft in sheet.drafts if draft.grid and draft not in running}
    running = list(takewhile(lambda draft: draft.grid not in staying, running))
    return running if at_top else _clear_of_the_body(running, sheet)


def _clear_of_the_body(footers: list[Draft], sheet: Sheet) -> list[Draft]:
    """Two pages made from one template may end in the same sentence."""
    while footers and not (footers[-1].after_gap or _is_page_number(footers[-1], sheet)):
        footers.pop()
    return footers


def _may_be_calculation(draft: Draft) -> bool:
    text = PAGE_NUMBER.sub("", draft.text)
    figure_beside_label = (
        len(draft.cells) > 1 and draft.grid is not None and any(cell.text.isdigit() for cell in draft.cells[1:])
    )
    return bool(CALCULATION.search(text)) or figure_beside_label


def _is_page_number(draft: Draft, sheet: Sheet) -> bool:
    if PAGE_NUMBER.fullmatch(draft.text):
        return True
    at_the_edge = min(draft.bottom, sheet.height - draft.top) < PAGE_NUMBER_ZONE * sheet.height
    apart = draft.after_gap or draft is sheet.drafts[0]
    return at_the_edge and apart and draft.grid is None and bool(BARE_NUMBER.fullmatch(draft.text))


def _same_words(draft: Draft, other: Draft, at_top: bool) -> bool:
    first, second = (_words(one, at_top) for one in (draft, other))
    # Headings are never compared loosely: "EEAB" and "EEAT" differ by as little as OCR's mistakes do.
    if first == second or at_top or not (draft.ocr or other.ocr):
        return first == second
    from rapidfuzz.fuzz import ratio

    return ratio(first, second) > 85


def _words(draft: Draft, at_top: bool) -> str:
    """Without the page's number, which in a header must be named as such or stand apart."""
    text = PAGE_NUMBER.sub("", draft.text).strip()
    if not at_top or BARE_NUMBER.fullmatch(draft.cells[-1].text):
        text = LAST_NUMBER.sub("", text)
    return "".join(filter(str.isalnum, text))
