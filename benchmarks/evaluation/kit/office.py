"""Convert files with LibreOffice, set to Brazilian number formats."""

import shutil
import subprocess
import tempfile
from functools import cache
from pathlib import Path

from .memorial import BuildError

_SETTINGS = """<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Setup/L10N">
<prop oor:name="ooSetupSystemLocale" oor:op="fuse"><value>pt-BR</value></prop>
</item>
</oor:items>
"""


@cache
def _profile() -> tempfile.TemporaryDirectory[str]:
    """A profile that lasts as long as this process, so that the user's own is left alone."""
    folder = tempfile.TemporaryDirectory()
    settings = Path(folder.name, "user", "registrymodifications.xcu")
    settings.parent.mkdir()
    settings.write_text(_SETTINGS, encoding="utf-8")
    return folder


def convert(source: Path, suffix: str) -> Path:
    """Convert `source` into a folder beside it."""
    program = shutil.which("soffice")
    if not program:
        raise BuildError("LibreOffice (soffice) is not on the PATH")
    target = source.parent / "converted" / f"{source.stem}.{suffix}"
    profile = f"-env:UserInstallation={Path(_profile().name).as_uri()}"
    command = [program, profile, "--headless", "--convert-to", suffix, "--outdir", str(target.parent), str(source)]
    done = subprocess.run(command, capture_output=True, text=True, timeout=600, check=False)
    if not target.exists():
        raise BuildError(f"LibreOffice did not convert {source.name}: {done.stderr.strip()}")
    return target
