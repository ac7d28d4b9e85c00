"""Workbooks are written here as raw XML, so that a test says what is stored beside each formula."""

from io import BytesIO
from xml.sax.saxutils import escape, quoteattr
from zipfile import ZipFile

import pytest
from openpyxl.utils.cell import coordinate_to_tuple

from auditor.model.check import Verdict
from auditor.model.options import Options
from auditor.readers import read
from auditor.spreadsheet import check_cells

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
NAMESPACES = f'xmlns="{MAIN}" xmlns:r="{LINKS}"'


def _cell(name, content):
    """A number, text, "=formula", ("=formula", stored value), or the cell's own XML."""
    if isinstance(content, str) and content.startswith("<c "):
        return content
    if isinstance(content, str) and not content.startswith("="):
        return f'<c r="{name}" t="inlineStr"><is><t>{escape(content)}</t></is></c>'
    formula, value = (
        content if isinstance(content, tuple) else (content, None) if isinstance(content, str) else ("", content)
    )
    kind = ("e" if value.startswith("#") else "str") if isinstance(value, str) else "n"
    parts = f"<f>{escape(formula[1:])}</f>" * bool(formula) + f"<v>{value}</v>" * (value is not None)
    return f'<c r="{name}" t="{kind}">{parts}</c>'


def _sheet(cells, hidden_rows, before, after):
    rows = {}
    for name in sorted(cells, key=coordinate_to_tuple):
        rows.setdefault(coordinate_to_tuple(name)[0], []).append(_cell(name, cells[name]))
    body = "".join(f'<row r="{r}" hidden="{int(r in hidden_rows)}">{"".join(row)}</row>' for r, row in rows.items())
    return f"<worksheet {NAMESPACES}>{before}<sheetData>{body}</sheetData>{after}</worksheet>"


def _relations(targets):
    links = (f'<Relationship Id="r{i}" Type="{LINKS}/{kind}" Target="{to}"/>' for i, (kind, to) in enumerate(targets))
    return f'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{"".join(links)}</Relationships>'


def _xlsx(cells, *, others=None, hidden=(), hidden_rows=(), settings="", before="", after="", related=None):
    sheets = {"Plan": cells, **(others or {})}
    entries = "".join(
        f'<sheet name={quoteattr(name)} state="{"hidden" if name in hidden else "visible"}" r:id="r{index}"/>'
        for index, name in enumerate(sheets)
    )
    parts = {
        "xl/workbook.xml": f"<workbook {NAMESPACES}><sheets>{entries}</sheets>{settings}</workbook>",
        "xl/_rels/workbook.xml.rels": _relations(("worksheet", f"s{index}.xml") for index in range(len(sheets))),
        "xl/_rels/s0.xml.rels": _relations((kind, f"{kind}.xml") for kind in related or ()),
        **{f"xl/{kind}.xml": xml for kind, xml in (related or {}).items()},
        **{f"xl/s{i}.xml": _sheet(each, hidden_rows, before, after) for i, each in enumerate(sheets.values())},
    }
    data = BytesIO()
    with ZipFile(data, "w") as archive:
        for name, xml in parts.items():
            archive.writestr(name, xml)
    return data.getvalue()


@pytest.fixture
def xlsx():
    return _xlsx


@pytest.fixture
def document():
    return lambda cells, **layout: read(_xlsx(cells, **layout), "memorial.xlsx", Options())


@pytest.fixture
def findings(document):
    def find(cells, **layout):
        return [check for check in check_cells(document(cells, **layout)) if check.verdict is Verdict.DISCREPANCY]

    return find


@pytest.fixture
def saved():
    """The bytes of an openpyxl workbook."""

    def save(book):
        data = BytesIO()
        book.save(data)
        return data.getvalue()

    return save
