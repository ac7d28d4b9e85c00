"""The pages of a document into its rows."""

import re
from collections.abc import Iterable, Iterator
from itertools import count, groupby

from auditor.model.document import Row
from auditor.model.page import PageContent
from auditor.readers.layout.furniture import set_aside
from auditor.readers.layout.sheet import Draft, Sheet, lay_out
from auditor.readers.layout.strip import Grid
from auditor.readers.layout.wide import join_wide_tables
from auditor.readers.titles import with_titles_whole

FULL_PAGE = 0.75
"""A page whose text ends above this share of its height was broken on purpose."""
CONTINUATION = re.compile(r"\bcontinua|\(cont\.?\)|\(conclusão\)", re.IGNORECASE)


def rows_of(pages: Iterable[PageContent]) -> tuple[Row, ...]:
    """Pages may come in any order. Several with one number are parts of that page, such as a picture read by OCR."""
    laid_out = sorted(_laid_out(pages), key=lambda sheet: sheet.number)
    sheets = [_whole(list(parts)) for _, parts in groupby(laid_out, lambda sheet: sheet.number)]
    set_aside(sheets)
    join_wide_tables(sheets)
    sheets = [sheet for sheet in sheets if sheet.drafts]
    numbers: dict[Grid | None, int | None] = {None: None}
    fresh = count()
    rows = []
    for before, sheet in zip([None, *sheets], sheets, strict=False):
        if before is not None and (carried := _carried_over(before, sheet)):
            numbers.setdefault(carried[1], numbers[carried[0]])
        sheet.drafts[0].after_gap = before is not None and before.drafts[-1].bottom < FULL_PAGE * before.height
        for draft in sheet.drafts:
            if draft.grid not in numbers:
                numbers[draft.grid] = next(fresh)
            rows.append(Row(draft.cells, None, draft.emphasised, numbers[draft.grid], draft.after_gap, draft.ocr))
    return with_titles_whole(rows)


def _laid_out(pages: Iterable[PageContent]) -> Iterator[Sheet]:
    gutters: dict[int, list[float]] = {}
    for page in pages:
        sheet = lay_out(page, gutters.get(page.number - 1, ()))
        gutters.setdefault(page.number, sheet.gutters)
        yield sheet


def _whole(parts: list[Sheet]) -> Sheet:
    whole = parts[0]
    for part in (part for part in parts[1:] if part.drafts):
        first = part.drafts[0]
        first.after_gap = True
        place = _place_of(first, whole.drafts)
        whole.drafts[place:place] = part.drafts
    return whole


def _place_of(inserted: Draft, drafts: list[Draft]) -> int:
    """The index before the first row under it in its column, or else after that column's last."""
    box = inserted.cells[0].place.box
    x = (box.left + box.right) / 2 if box else 0
    own = [index for index, draft in enumerate(drafts) if draft.region.left <= x < draft.region.right]
    under = next((index for index in own if drafts[index].top > inserted.top), len(drafts))
    above = [index for index in own if index < under]
    return above[-1] + 1 if above else under


def _carried_over(before: Sheet, sheet: Sheet) -> tuple[Grid, Grid] | None:
    """The table that ends one page and the one that opens the next, where they are the same table."""
    last, first = _outermost_grid(reversed(before.drafts)), _outermost_grid(sheet.drafts)
    return (last, first) if last and first and last.is_continued_by(first) else None


def _outermost_grid(drafts: Iterable[Draft]) -> Grid | None:
    for draft in drafts:
        if draft.grid or not CONTINUATION.search(draft.text):
            return draft.grid
    return None
