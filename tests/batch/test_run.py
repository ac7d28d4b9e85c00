import os
import signal
import subprocess
import sys
import zipfile
from contextlib import closing

import pytest

from auditor.batch.index import Index

CLEAR, FINDINGS, FAILED = "Sem erros nem alertas", "Com erros ou alertas", "Não pôde ser auditado"
BATCH = ("batch", "in", "-o", "out", "--workers", "1")


def test_every_input_ends_up_in_the_summary(command, write_memorial, watcher, summary_of, tmp_path):
    sound = write_memorial("in/a/memorial.txt").read_bytes()
    write_memorial("in/b/memorial.txt", volume=84)
    (tmp_path / "in/damaged.pdf").write_bytes(b"%PDF-1.4 and no more")
    (tmp_path / "in/plan.dwg").write_bytes(b"AC1032")
    (tmp_path / "in/prose.txt").write_bytes(b"Segue o projeto.")
    with zipfile.ZipFile(tmp_path / "in/more.zip", "w") as archive:
        archive.writestr("copy.txt", sound)
        archive.writestr("../../escape.txt", sound + b"\n")
    before = set(tmp_path.rglob("*"))

    ran = command("batch", "in", "absent", "-o", "out", "--workers", "2")

    rows = summary_of()
    assert [(name, row["Resultado"]) for name, row in rows.items()] == [
        ("in/b/memorial.txt", FINDINGS),
        ("in/damaged.pdf", FAILED),
        ("absent", FAILED),
        ("in/prose.txt", "Nada a conferir"),
        ("in/a/memorial.txt", CLEAR),
        ("in/more.zip/copy.txt", CLEAR),
        ("in/more.zip/../../escape.txt", CLEAR),
        ("in/plan.dwg", "Ignorado"),
    ]
    assert (ran.code, ran.err) == (2, "")
    assert rows["in/more.zip/copy.txt"]["Idêntico a"] == "in/a/memorial.txt"
    assert "copy.txt" not in watcher.names()
    reports = {row["Relatório"] for row in rows.values()} - {""}
    assert {path.relative_to(tmp_path / "out").as_posix() for path in tmp_path.glob("out/*/*.html")} == reports
    assert len(reports) == 4
    assert {path.relative_to(tmp_path).parts[0] for path in set(tmp_path.rglob("*")) - before} == {"out", "started"}


def test_only_what_changed_is_audited_again(command, write_memorial, watcher, summary_of, tmp_path):
    def audited(*more):
        watcher.forget()
        command(*BATCH, *more)
        return watcher.names()

    write_memorial("in/a.txt", 100)
    write_memorial("in/b.txt", 200)
    (tmp_path / "in/c.pdf").write_bytes(b"%PDF-1.4 and no more")
    assert audited() == ["a.txt", "b.txt", "c.pdf"]
    first = summary_of()
    written = (tmp_path / "out/resumo.xlsx").stat().st_mtime_ns
    assert (audited(), (tmp_path / "out/resumo.xlsx").stat().st_mtime_ns) == ([], written)
    (tmp_path / "out/resumo.csv").unlink()
    assert (audited(), summary_of()) == ([], first)

    write_memorial("in/b.txt", 200, volume=1)
    (tmp_path / "out" / first["in/a.txt"]["Relatório"]).unlink()
    assert audited() == ["a.txt", "b.txt"]
    assert summary_of()["in/b.txt"]["Resultado"] == FINDINGS
    assert audited("--retry") == ["c.pdf"]
    assert audited("--timeout", "900") == ["c.pdf"]
    assert audited("--lang", "en") == ["a.txt", "b.txt", "c.pdf"]


def test_new_rules_or_a_new_version_audit_again(command, write_memorial, tmp_path, monkeypatch):
    write_memorial("in/a.txt")
    (tmp_path / "mine").mkdir()
    said = []
    for comment, version in (("one", "1"), ("one", "1"), ("two", "1"), ("two", "2")):
        (tmp_path / "mine/rules.toml").write_text(f"format = 1 # {comment}\n", encoding="utf-8")
        monkeypatch.setattr("auditor.version.__version__", version)
        said.append(command(*BATCH, "--rules", "mine").out.splitlines()[0])
    assert said == [f"Arquivos: 1; auditados nesta execução: {count}." for count in (1, 0, 1, 1)]


@pytest.mark.parametrize(("stop", "code"), [(signal.SIGINT, 130), (signal.SIGTERM, -signal.SIGTERM)])
@pytest.mark.skipif(os.name != "posix", reason="needs signals")
def test_a_stopped_run_resumes(command, write_memorial, write_misbehaving, watcher, summary_of, tmp_path, stop, code):
    write_memorial("in/large.txt", 1_000_000)
    write_misbehaving("in/small.txt", "wait")
    with subprocess.Popen(
        [sys.executable, "-m", "auditor", *BATCH],
        cwd=tmp_path,
        stderr=subprocess.PIPE,
        # A test run in the background would hand down its deafness to Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as batch:
        worker = watcher.pid_of("small.txt")
        watcher.wait_until(lambda: b'"report"' in (tmp_path / "out/indice.sqlite").read_bytes())
        assert "Outro lote" in command(*BATCH).err
        batch.send_signal(stop)
        assert b"Traceback" not in batch.communicate()[1]
    assert batch.returncode == code
    watcher.wait_for_end_of(worker)

    watcher.forget()
    watcher.go_on()
    command(*BATCH)
    assert watcher.names() == ["small.txt"]
    assert [bool(row["Relatório"]) for row in summary_of().values()] == [True, True]


def test_a_crash_does_not_stop_the_rest(command, write_memorial, write_misbehaving, watcher, summary_of):
    write_misbehaving("in/a.txt", "crash")
    write_memorial("in/b.txt")
    command(*BATCH)
    rows = summary_of()
    assert (rows["in/a.txt"]["Resultado"], rows["in/b.txt"]["Resultado"]) == (FAILED, CLEAR)
    assert "encerrado de forma anormal" in rows["in/a.txt"]["Observações"]


def test_an_output_folder_inside_the_input_is_not_audited(command, write_memorial, summary_of):
    write_memorial("in/a.txt")
    assert [command("batch", "in", "-o", "in/out").code for _ in range(2)] == [0, 0]
    assert list(summary_of("in/out")) == ["in/a.txt"]


@pytest.mark.parametrize("call", ["in -o in", "in/resumo.csv -o in", "a.txt -o in", "a.txt -o a.txt", "absent -o out"])
def test_a_batch_replaces_no_file_of_the_user(command, write_memorial, tmp_path, call):
    before = {path: path.read_bytes() for path in (write_memorial("in/resumo.csv"), write_memorial("a.txt"))}
    ran = command("batch", *call.split())
    assert (ran.code, len(ran.err.splitlines()), "AUDITOR_DEBUG" in ran.err) == (2, 1, False)
    assert {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()} == before


def test_a_damaged_index_is_set_aside(tmp_path):
    (tmp_path / "indice.sqlite").write_bytes(b"not a database" * 100)
    with closing(Index(tmp_path / "indice.sqlite")) as index:
        assert index.get("key", "guard") is None
    assert (tmp_path / "indice.damaged").read_bytes().startswith(b"not a database")
