import io
import os
import zipfile
from contextlib import closing

import pytest

from auditor.batch.sources import Finder, Opener
from auditor.model.errors import AuditError
from auditor.model.limits import FILE_BYTES


def zipped(*entries):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in entries:
            archive.writestr(name, content)
    return data.getvalue()


def with_directory_field(data, offset, value):
    start = data.index(b"PK\x01\x02") + offset
    return data[:start] + value + data[start + len(value) :]


@pytest.fixture
def find(tmp_path):
    """Each file's label, with its content or the reason why there is none."""

    def find(files, inputs=("in",)):
        for name, content in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_bytes(content)
        with closing(Opener()) as opener:
            sources = Finder(opener, tmp_path / "out", "en").find([tmp_path / name for name in inputs])
            return [(source.label, content_of(source, opener)) for source in sources]

    return find


def content_of(source, opener):
    try:
        return f"{source.settled.status}: {source.settled.cause}" if source.settled else opener.read(source)
    except AuditError as error:
        return error.message.render("en")


def test_zips_inside_zips(find):
    inner = zipped(("folder/", b""), ("folder/b.pdf", b"b"))
    assert find({"in/x.ZIP": zipped(("a.pdf", b"a"), ("y.zip", inner), ("c\\d.pdf", b"d"))}) == [
        ("in/x.ZIP/a.pdf", b"a"),
        ("in/x.ZIP/y.zip/folder/b.pdf", b"b"),
        ("in/x.ZIP/c/d.pdf", b"d"),
    ]


@pytest.mark.filterwarnings("ignore:Duplicate name")
def test_two_entries_of_one_name_are_both_read(find):
    assert [content for _, content in find({"in/x.zip": zipped(("a.pdf", b"1"), ("a.pdf", b"2"))})] == [b"1", b"2"]


@pytest.mark.parametrize("encoding", ["cp850", "utf-8"])
def test_accents_in_an_unmarked_entry_name(find, encoding):
    name = "São João.pdf".encode(encoding)
    data = zipped(("n" * len(name), b"a")).replace(b"n" * len(name), name)
    assert find({"in/x.zip": data}) == [("in/x.zip/São João.pdf", b"a")]


ONE = zipped(("a.pdf", b"content"))


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (ONE[:40], "failed: The file is damaged"),
        (ONE.replace(b"content", b"changed"), "damaged"),
        (zipped(), "failed: The ZIP is empty"),
        (with_directory_field(ONE, 8, b"\x01"), "password"),
        (with_directory_field(ONE, 10, b"\x09"), "unusual compression"),
        (with_directory_field(ONE, 24, (FILE_BYTES.most + 1).to_bytes(4, "little")), "limit on file size"),
        (zipped(("b.zip", zipped(("c.zip", zipped(("d.zip", ONE)))))), "limit on ZIPs inside ZIPs"),
    ],
    ids=["cut short", "bad checksum", "empty", "encrypted", "deflate64", "too large", "too deep"],
)
def test_a_bad_zip_is_listed_with_its_cause(find, data, said):
    ((_, cause),) = find({"in/x.zip": data})
    assert said in cause


def test_what_is_no_memorial_is_listed_as_skipped(find):
    skipped = ["._a.pdf", "a.pdf.auditoria.html", "plan.DWG", "~$a.xlsx"]
    read = ["a.PDF", "memorial", "memorial rev.2", "more.rar"]
    found = dict(find({f"in/{name}": b"x" for name in skipped + read}))
    assert sorted(label for label, content in found.items() if content == b"x") == [f"in/{name}" for name in read]
    assert all(found[f"in/{name}"].startswith("skipped") for name in skipped)


def test_inputs_that_overlap_or_share_a_name(find):
    files = {"2024/ce/a.pdf": b"1", "2025/ce/a.pdf": b"2"}
    assert find(files, ["2024/ce", "2025/ce", "2024/ce/a.pdf", "2025/ce"]) == list(files.items())


@pytest.mark.skipif(os.name != "posix", reason="needs links, pipes and names that are not Unicode")
def test_oddities_of_a_disk(find, tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in/loop").symlink_to(tmp_path / "in")
    (tmp_path / "in/broken.pdf").symlink_to("nowhere")
    os.mkfifo(tmp_path / "in/pipe.pdf")
    found = find({os.fsdecode(b"in/S\xe3o.pdf"): b"a"})
    assert [(label, content[:6]) for label, content in found] == [
        ("in/S?o.pdf", b"a"),
        ("in/broken.pdf", "failed"),
        ("in/pipe.pdf", "skippe"),
    ]
