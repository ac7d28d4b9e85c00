import json
import re

import pytest
import typer

import auditor
from auditor.cli.app import app
from auditor.model.message import translate


def test_version(command):
    assert command("--version") == (0, f"memorial-auditor {auditor.__version__}\n", "")


def test_no_arguments_show_the_help_in_portuguese(command):
    ran = command()
    assert (ran.code, ran.out.splitlines()[0]) == (0, "Uso: auditor COMANDO [OPÇÕES]")


def test_help_in_english(command):
    assert command("check", "--help", "--lang", "en").out.startswith("Usage: auditor check FILE... [OPTIONS]")


@pytest.mark.parametrize("name", [each.name for each in app.registered_commands])
def test_every_help_text_is_in_portuguese(command, name):
    subcommand = typer.main.get_command(app).commands[name]
    texts = [subcommand.help, *(parameter.help for parameter in subcommand.params)]
    assert [text for text in texts if not text or translate(text, "pt") == text] == []
    assert command(name, "--help").out.startswith(f"Uso: auditor {name}")


@pytest.mark.parametrize(
    ("call", "said"),
    [
        ("chek", "Não existe o comando “chek”. Você quis dizer check?"),
        ("check", "Falta informar ARQUIVO."),
        ("check --lang en", "FILE is missing."),
        ("check m.txt --formt json", "Não existe a opção --formt. Você quis dizer --format?"),
        ("check m.txt --format xml", "Valor inválido para --format text|json."),
        ("check m.txt -o", "Falta o valor da opção -o"),
        ("check m.txt --pages 5-2", "--pages aceita páginas de 1 a 5000"),
        ("check m.txt --pages 0", "--pages aceita"),
        ("check m.txt --pages 1-999999999", "--pages aceita"),
        ("check m.txt --rules nowhere", "A pasta de regras nowhere não existe."),
        ("check m.txt --profile nenhum", "nenhum"),
        ("check m.txt m2.txt --rules .", "bad.toml"),
        ("figures meu m.txt", "Escreva entre aspas"),
        ("batch m.txt", "Falta informar -o, --output PASTA."),
        ("batch m.txt -o out --workers 0", "Valor inválido para --workers N."),
        ("batch m.txt -o out --profile nenhum", "nenhum"),
        ("rules no.such-rule", "no.such-rule"),
    ],
)
def test_a_wrong_call_gets_one_line(command, write_memorial, call, said):
    write_memorial("m.txt")
    write_memorial("bad.toml")
    ran = command(*call.split())
    assert (ran.code, ran.out, len(ran.err.splitlines())) == (2, "", 1)
    assert said in ran.err
    assert "AUDITOR_DEBUG" not in ran.err


def test_figures_shows_what_was_read_and_where(command, write_memorial):
    ran = command("figures", write_memorial("m.txt"))
    (line,) = (line for line in ran.out.splitlines() if "linha 6" in line)
    assert (ran.code, "K1" in line, "1,2" in line) == (0, True, True)


def test_figures_shows_the_name_confidence_role_and_part(command, tmp_path):
    (tmp_path / "m.txt").write_text("1. ADUTORA\nExtensão da adutora: 2340 m", encoding="utf-8")
    (line,) = (line for line in command("figures", "m.txt").out.splitlines() if "2340" in line)
    assert re.search(r"extensão da adutora +\d+% +dado +adutora$", line)
    [figure] = json.loads(command("figures", "m.txt", "--format", "json").out)["figures"]
    assert (figure["role"], figure["part"]["kind"], figure["case"]) == ("given", "main", None)
    assert figure["names"][0] == {"quantity": "pipe_length", "probability": figure["confidence"]}


def test_figures_of_a_file_with_none(command, tmp_path):
    (tmp_path / "m.txt").write_text("Segue o projeto.", encoding="utf-8")
    assert command("figures", "m.txt")[:2] == (3, "Nenhum valor foi lido neste arquivo.\n")


def test_a_rule_that_a_check_names_is_listed_and_explained(command, write_memorial):
    rule = auditor.audit(write_memorial("m.txt", volume=84)).findings[0].rule
    assert rule in command("rules").out
    explained = command("rules", rule)
    assert (explained.code, rule in explained.out) == (0, True)


def test_doctor_finds_the_programs(command):
    ran = command("doctor")
    assert (ran.code, "Tesseract: instalado" in ran.out, "LibreOffice: instalado" in ran.out) == (0, True, True)


@pytest.mark.parametrize(("system", "remedy"), [("Linux", "tesseract-ocr-por"), ("Windows", "winget install")])
def test_doctor_says_how_to_get_what_is_missing(command, monkeypatch, system, remedy):
    monkeypatch.setattr("auditor.readers.scan.available", tuple)
    monkeypatch.setattr("platform.system", lambda: system)
    ran = command("doctor")
    assert (ran.code, "Tesseract: FALTA INSTALAR" in ran.out, remedy in ran.out) == (1, True, True)


def test_the_api_returns_the_typed_audit(write_memorial):
    audit = auditor.audit(str(write_memorial("m.txt", volume=84)))
    (finding,) = audit.findings
    assert (type(audit), audit.outcome, finding.severity) == (auditor.Audit, "findings", auditor.Severity.ERROR)
    assert finding.expected.value == pytest.approx(48)


def test_the_api_raises_one_error(tmp_path):
    with pytest.raises(auditor.AuditError, match="não foi encontrado"):
        auditor.audit(tmp_path / "absent.pdf")
