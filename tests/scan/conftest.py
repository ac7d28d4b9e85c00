import pytest

from auditor.readers.scan import rapid, tesseract


@pytest.fixture(autouse=True)
def cache_folder(monkeypatch, tmp_path):
    monkeypatch.setenv("AUDITOR_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def no_rapidocr(monkeypatch):
    monkeypatch.setattr(rapid, "is_ready", lambda: False)


@pytest.fixture
def no_tesseract(monkeypatch):
    monkeypatch.setattr(tesseract, "find", lambda: None)
