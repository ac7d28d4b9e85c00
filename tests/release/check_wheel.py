"""Installs the program into an empty environment outside the checkout, and audits the samples with it there.

python tests/release/check_wheel.py          from a wheel, built from the source distribution
python tests/release/check_wheel.py --git    from the last commit, by a git URL
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import venv
import zipfile
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[2]
SAMPLES = [f"cacimba-do-vento-faulty{suffix}" for suffix in (".xlsx", ".pdf", ".scan.pdf")]
ENVIRONMENT = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")} | {"PYTHONUTF8": "1"}


def run(*command, cwd, code=0):
    variables = ENVIRONMENT | {"AUDITOR_CACHE": str(cwd / "cache")}
    done = subprocess.run(command, cwd=cwd, env=variables, capture_output=True, encoding="utf-8", errors="replace")
    assert done.returncode == code, f"{command} exited with {done.returncode}:\n{done.stdout[-2000:]}{done.stderr}"
    return done.stdout


def build_wheel(folder):
    run(sys.executable, "-m", "build", "--outdir", folder, CHECKOUT, cwd=folder)
    (wheel,) = folder.glob("*.whl")
    wanted = {
        f"{inside}/{path.relative_to(CHECKOUT / source).as_posix()}"
        for source, inside in (("auditor", "auditor"), ("rules", "auditor/catalogue/builtin"))
        for path in (CHECKOUT / source).rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }
    with zipfile.ZipFile(wheel) as archive:
        assert not (missing := wanted - set(archive.namelist())), f"The wheel lacks {sorted(missing)}"
    return wheel


def install(requirement, folder):
    venv.create(folder / "venv")
    scripts = folder / "venv" / ("Scripts" if os.name == "nt" else "bin")
    pip = (sys.executable, "-m", "pip", "--python", folder / "venv")
    run(*pip, "install", "--no-compile", "--constraint", CHECKOUT / "constraints.txt", requirement, cwd=folder)
    return scripts / "auditor"


def try_out(auditor, folder):
    (folder / "in").mkdir()
    for name in SAMPLES:
        shutil.copy(CHECKOUT / "samples" / name, folder / "in")
    assert run(auditor, "--help", cwd=folder).startswith("Uso: ")
    assert "Tesseract: instalado" in run(auditor, "doctor", cwd=folder)
    assert "Relatório: " in run(auditor, "check", f"in/{SAMPLES[0]}", "-o", "one.html", cwd=folder, code=1)
    run(auditor, "batch", "in", "-o", "out", cwd=folder, code=1)
    rules = run(auditor, "rules", cwd=folder)
    saved = {json.loads(path.read_bytes())["file"]: path for path in folder.glob("out/*/*.json")}
    for name in SAMPLES:
        checks = json.loads(saved[name].read_bytes())["checks"]
        wash = [
            check
            for check in checks
            if check["verdict"] == "discrepancy"
            and "1+0,5" in (check["formula"] or check["at"]["text"]).replace(" ", "")
        ]
        assert wash, f"(1+0,5) was not found in {name}"
        assert wash[0]["rule"] in rules
        assert 'lang="pt-BR"' in saved[name].with_suffix(".html").read_text(encoding="utf-8")


def main():
    from_git = sys.argv[1:] == ["--git"]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        try_out(install(f"git+{CHECKOUT.as_uri()}" if from_git else build_wheel(folder), folder), folder)
    print(f"Installed from {'git' if from_git else 'a wheel'}, the program audits a workbook, a PDF and a scan.")


if __name__ == "__main__":
    main()
