"""Small DOCX files written as raw XML, so that a test shows exactly what Word stores."""

from io import BytesIO
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile

OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006"
NAMESPACES = (
    f'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:m="{OFFICE}/math" '
    'xmlns:mc="urn:mc" xmlns:wp="urn:wp" xmlns:a="urn:a" xmlns:v="urn:v" xmlns:o="urn:o"'
)


def zipped(entries):
    buffer = BytesIO()
    with ZipFile(buffer, "w", ZIP_DEFLATED) as archive:
        for name, content in entries.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def docx_entries(body, **parts):
    links = "".join(f'<Relationship Type="{OFFICE}/relationships/{name}" Target="{name}.xml"/>' for name in parts)
    return {
        "word/document.xml": f"<w:document {NAMESPACES}><w:body>{body}</w:body></w:document>",
        "word/_rels/document.xml.rels": f"<Relationships>{links}</Relationships>",
    } | {f"word/{name}.xml": f"<w:{name} {NAMESPACES}>{content}</w:{name}>" for name, content in parts.items()}


def docx(body, **parts):
    return zipped(docx_entries(body, **parts))


def run(text, properties=""):
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{escape(text)}</w:t></w:r>"


def sup(text):
    return run(text, '<w:vertAlign w:val="superscript"/>')


def sub(text):
    return run(text, '<w:vertAlign w:val="subscript"/>')


def paragraph(*content, properties=""):
    runs = "".join(item if item.startswith("<") else run(item) for item in content)
    return f"<w:p><w:pPr>{properties}</w:pPr>{runs}</w:p>"


def cell(*content, properties=""):
    blocks = "".join(item if item.startswith("<") else paragraph(item) for item in content)
    return f"<w:tc><w:tcPr>{properties}</w:tcPr>{blocks}</w:tc>"


def table(*rows):
    lines = ("".join(item if item.startswith("<") else cell(item) for item in row) for row in rows)
    return "<w:tbl>" + "".join(f"<w:tr>{line}</w:tr>" for line in lines) + "</w:tbl>"


def math(tag, *content):
    """An OMML element. A plain string in it is a run."""
    inside = "".join(item if item.startswith("<") else f"<m:r><m:t>{escape(item)}</m:t></m:r>" for item in content)
    return f"<m:{tag}>{inside}</m:{tag}>"


def fraction(numerator, denominator):
    return math("f", math("num", numerator), math("den", denominator))
