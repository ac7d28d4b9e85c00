"""The one wrapper around LibreOffice, which turns older formats into ones that the readers know."""

import os
import shutil
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from auditor.model.errors import AuditError
from auditor.model.message import Message

TIMEOUT_SECONDS = 180

# Macros stay off, links are not followed, and the values that a workbook stores are not recalculated.
_SETTINGS = (
    ("Common/Security/Scripting", "DisableMacrosExecution", "true"),
    ("Common/Security/Scripting", "BlockUntrustedRefererLinks", "true"),
    ("Calc/Content/Update", "Link", "1"),
    ("Writer/Content/Update", "Link", "2"),
    ("Calc/Formula/Load", "OOXMLRecalcMode", "1"),
    ("Calc/Formula/Load", "ODFRecalcMode", "1"),
)


def find() -> Path | None:
    """LibreOffice's program, on the PATH or where its installers put it."""
    for command in ("soffice", "libreoffice"):
        if found := shutil.which(command):
            return Path(found)
    folders = filter(None, map(os.environ.get, ("PROGRAMFILES", "PROGRAMFILES(X86)")))
    usual = [Path(folder, "LibreOffice", "program", "soffice.exe") for folder in folders]
    usual.append(Path("/Applications/LibreOffice.app/Contents/MacOS/soffice"))
    return next((path for path in usual if path.is_file()), None)


def convert(data: bytes, suffix: str, target_suffix: str) -> bytes:
    """The file in another format, as in `convert(data, ".doc", ".docx")`."""
    kind, target = suffix.lstrip("."), target_suffix.lstrip(".")
    program = find()
    if program is None:
        raise AuditError(
            Message(
                "Reading {kind} files needs LibreOffice, which is not installed: install it, or save the file as "
                "{target}.",
                kind=kind.upper(),
                target=target.upper(),
            )
        )
    with TemporaryDirectory(prefix="auditor-", ignore_cleanup_errors=True) as name:
        folder = Path(name)
        source, result = folder / f"memorial.{kind}", folder / "out" / f"memorial.{target}"
        source.write_bytes(data)
        profile = f"-env:UserInstallation={_new_profile(folder).as_uri()}"
        conversion = ["--convert-to", target, "--outdir", str(result.parent), str(source)]
        _run([str(program), profile, "--headless", "--norestore", *conversion])
        if not result.is_file():
            raise AuditError(
                Message(
                    "LibreOffice could not open this {kind} file, which may be damaged or protected by a password: "
                    "save it as {target}.",
                    kind=kind.upper(),
                    target=target.upper(),
                )
            )
        return result.read_bytes()


def _new_profile(folder: Path) -> Path:
    """A profile for this conversion alone, so that it disturbs neither another nor the user's open documents."""
    items = "".join(
        f'<item oor:path="/org.openoffice.Office.{path}"><prop oor:name="{name}"><value>{value}</value></prop></item>'
        for path, name, value in _SETTINGS
    )
    user = folder / "profile" / "user"
    user.mkdir(parents=True)
    (user / "registrymodifications.xcu").write_text(
        f'<oor:items xmlns:oor="http://openoffice.org/2001/registry">{items}</oor:items>', encoding="utf-8"
    )
    return user.parent


def _run(command: list[str]) -> None:
    quiet = subprocess.DEVNULL
    try:
        process = subprocess.Popen(command, stdin=quiet, stdout=quiet, stderr=quiet, start_new_session=True)
    except OSError as error:
        raise AuditError(Message("LibreOffice is installed but does not start: install it again.")) from error
    try:
        process.wait(TIMEOUT_SECONDS)
    except subprocess.TimeoutExpired as error:
        raise AuditError(
            Message(
                "LibreOffice did not convert the file in {seconds} seconds: save it as DOCX or XLSX.",
                seconds=TIMEOUT_SECONDS,
            )
        ) from error
    finally:
        if process.poll() is None:
            _kill_with_children(process.pid)
            process.wait()


def _kill_with_children(pid: int) -> None:
    """`soffice` is only a launcher: the work is done by its child."""
    if sys.platform == "win32":
        subprocess.run(["taskkill", "/F", "/T", "/PID", str(pid)], capture_output=True, check=False)
    else:
        with suppress(ProcessLookupError):
            os.killpg(pid, signal.SIGKILL)
