"""What users' scripts rely on. Adding to it is fine; to rename or remove anything breaks them."""

import inspect
from dataclasses import fields

import typer

import auditor
from auditor.cli.app import app
from auditor.cli.console import ExitCode

COMMANDS = {
    "check": "FILE --annotate --format --lang --open --output --pages --password --profile --review --rules -o",
    "serve": "--data --lang --no-open --open --port --profile --rules",
    "compare": "OLD NEW --format --lang --open --output --password --profile --review --rules -o",
    "export": "FILE --accept-all --lang --output --pages --password --profile --review --rules -o",
    "figures": "FILE --explain --format --lang --pages --password --rules",
    "batch": "FOLDER_OR_ZIP --lang --memory --open --output --password --profile --retry --rules --scheduler "
    "--timeout --workers -o",
    "rules": "ID --lang --rules",
    "doctor": "--lang --rules",
}


def spelt(command):
    arguments = [each.metavar for each in command.params if each.param_type_name == "argument"]
    options = [each for each in command.params if each.param_type_name == "option"]
    return " ".join(arguments + sorted(flag for each in options for flag in (*each.opts, *each.secondary_opts)))


def test_commands_and_flags():
    program = typer.main.get_command(app)
    assert spelt(program) == "--lang --version"
    assert {name: spelt(command) for name, command in program.commands.items()} == COMMANDS


def test_exit_codes():
    codes = {"CLEAR": 0, "FINDINGS": 1, "UNUSABLE": 2, "UNCHECKED": 3, "INTERRUPTED": 130}
    assert {code.name: code.value for code in ExitCode} == codes


def test_public_names():
    assert auditor.__all__ == ["Audit", "AuditError", "Check", "Severity", "Verdict", "__version__", "audit"]
    assert list(auditor.Verdict) == ["confirmed", "discrepancy", "inherited", "doubtful", "unverifiable"]
    assert list(auditor.Severity) == ["error", "warning", "note"]


def test_the_signature_of_audit():
    signature = inspect.signature(auditor.audit)
    bare = [parameter.replace(annotation=parameter.empty) for parameter in signature.parameters.values()]
    assert str(inspect.Signature(bare)) == "(path, *, profile=None, rules=(), pages=None, password=None)"


def test_the_fields_of_a_result():
    of_audit = "file sha256 format checks figures notices profile design program_version rules_version"
    of_check = "id rule verdict severity at message subject stated expected accepted formula substitution inputs cause"
    assert {field.name for field in fields(auditor.Audit)} >= set(of_audit.split())
    assert {field.name for field in fields(auditor.Check)} >= set(of_check.split())
