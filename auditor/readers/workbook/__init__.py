"""Workbooks: what each cell shows, and what its formula gives when recomputed."""

from auditor.model.document import Document
from auditor.model.errors import AuditError
from auditor.model.options import Options
from auditor.model.workbook import collection_paused
from auditor.readers.archive import DAMAGED, open_zip
from auditor.readers.workbook.grid import document_of
from auditor.readers.workbook.package import Package
from auditor.readers.workbook.recompute import recompute
from auditor.readers.workbook.shapes import Shapes
from auditor.readers.workbook.stored import StoredBook
from auditor.readers.workbook.xlsx import read_xlsx, workbook_part


@collection_paused()
def read(data: bytes, name: str, options: Options) -> Document:
    book = _stored(data)
    shapes = Shapes(book)
    return document_of(book, recompute(book, shapes), shapes.syntax)


def _stored(data: bytes) -> StoredBook:
    suffix = "xls"
    if data.startswith(b"PK"):
        package = Package(open_zip(data))
        if "content.xml" in package:
            from auditor.readers.workbook.ods import read_ods

            return read_ods(package)
        part = workbook_part(package)
        if part is None:
            raise AuditError(DAMAGED)
        if not part.endswith(".bin"):
            return read_xlsx(package, part)
        suffix = "xlsb"
    from auditor.readers.workbook.binary import read_binary

    return read_binary(data, suffix)
