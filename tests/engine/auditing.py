"""Audits a memorial written in a test, and picks out the checks on one of its lines."""

from auditor.decide.writeup import CRASHED
from auditor.model.options import Options
from auditor.pipeline import audit_bytes


def audit(memorial, name="memorial.txt", **options):
    """`memorial` is text, or the bytes of a file. No check may have failed inside the program."""
    data = memorial.encode() if isinstance(memorial, str) else memorial
    result = audit_bytes(data, name, Options(**options)).audit
    crashes = [check.message.render("en") for check in result.checks if check.rule == CRASHED]
    assert not crashes, crashes
    return result


def checks_on(result, words):
    return [check for check in result.checks if words in check.at.text]


def verdicts_on(result, words):
    return {str(check.verdict) for check in checks_on(result, words)}


def alarms(result):
    """The errors and warnings in words, so that a failing test shows them."""
    return [f"{check.rule}: {check.message.render('en')}" for check in result.checks if check.is_alarm]


def only_alarm(result):
    assert len(alarms(result)) == 1, alarms(result)
    return next(check for check in result.checks if check.is_alarm)


def changed(memorial, *replacements):
    """The memorial with each (old, new) replaced. An old text that is not there is a mistake in the test."""
    for old, new in replacements:
        assert old in memorial, old
        memorial = memorial.replace(old, new)
    return memorial
