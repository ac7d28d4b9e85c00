from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

# The same examples on every run, however busy the machine is.
settings.register_profile("repeatable", derandomize=True, deadline=None, suppress_health_check=[HealthCheck.too_slow])
settings.load_profile("repeatable")


class Ran(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture(scope="session", autouse=True)
def own_ocr_cache(tmp_path_factory):
    """No test reads what an earlier run recognised, or writes to the user's cache."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("AUDITOR_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture(scope="session")
def samples():
    return Path(__file__).parents[1] / "samples"


@pytest.fixture
def command(capsys, monkeypatch, tmp_path):
    """Runs the `auditor` command in this process, in `tmp_path`."""
    from auditor.cli import main

    def run(*arguments):
        monkeypatch.chdir(tmp_path)
        code = main([str(argument) for argument in arguments])
        return Ran(code, *capsys.readouterr())

    return run


@pytest.fixture
def write_memorial(tmp_path):
    """Writes a short text memorial under `tmp_path`. Its right volume is 1,2 × households × 4 × 100 / 1000."""

    def write(name, households=100, volume=None):
        people = households * 4
        volume = 1.2 * people * 100 / 1000 if volume is None else volume
        lines = (
            "MEMORIAL DE CÁLCULO",
            f"Número de domicílios: Nd = {households}",
            "Taxa de ocupação: to = 4 hab/dom",
            f"População de projeto: P = {households} x 4 = {people} hab",
            "Consumo per capita: q = 100 l/hab.dia",
            "Coeficiente do dia de maior consumo: K1 = 1,2",
            f"Volume máximo diário: Vd = 1,2 x {people} x 100 / 1000 = {volume:.2f} m³".replace(".", ","),
        )
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes("\n".join(lines).encode())
        return path

    return write
