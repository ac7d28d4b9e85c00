import quopri

import pytest

from auditor.model.errors import AuditError
from auditor.model.options import Options
from auditor.readers import read

PAGE = """<html><head><title>x</title><style>td {color: red}</style></head><body>
<h2>Adução</h2><p>A = <font face="Symbol">p</font> D<sup>2</sup>/4 =
   0,002&nbsp;m<sup>2</sup><br><img src="a.png"></p>
<table><tr><th rowspan=2>Trecho<th colspan="2">Cota<tr><td>Mont.<td>Jus.<tr><td>T1<td>&nbsp;<td>98,5</table></body>"""


def test_a_page_saved_as_a_workbook():
    document = read(PAGE.encode("cp1252"), "memorial.xls", Options())
    assert [[(cell.column, cell.text) for cell in row.cells] for row in document.rows] == [
        [(None, "Adução")],
        [(None, "A = π D^2/4 = 0,002 m²")],
        [(0, "Trecho"), (1, "Cota")],
        [(1, "Mont."), (2, "Jus.")],
        [(0, "T1"), (2, "98,5")],
    ]
    assert (document.rows[0].heading, document.rows[2].emphasised, document.rows[3].emphasised) == (2, True, False)
    assert [notice.unread for notice in document.notices] == [False, True]


def test_a_single_file_page_saved_as_a_document():
    data = (
        b'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="b"\n\n--b\nContent-Type: text/html\n'
        b"Content-Transfer-Encoding: quoted-printable\n\n" + quopri.encodestring(PAGE.encode()) + b"\n--b--\n"
    )
    document = read(data, "memorial.doc", Options())
    assert (document.format, document.rows[1].text) == ("word", "A = π D^2/4 = 0,002 m²")


def test_a_workbook_whose_sheets_are_elsewhere_is_refused():
    page = b"<html><frameset><frame src='a/sheet001.htm'><noframes><p>Esta pagina usa quadros</p></noframes></frameset>"
    with pytest.raises(AuditError, match="outra pasta"):
        read(page, "memorial.xls", Options())
