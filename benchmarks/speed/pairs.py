"""Each measurement and its baseline. Every time is that of a whole process, by the wall clock, report included."""

import os
import shutil
import statistics
import subprocess
import sys
import time
import timeit
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import psutil
import pypdfium2

from auditor import catalogue
from auditor.model.options import Options
from auditor.names.naming import name_numbers
from auditor.parse.layout import lay_out
from auditor.parse.meanings import stated_in
from auditor.parse.parsing import parse
from auditor.readers import read
from benchmarks.speed import inputs
from samples.source import printing

AUDITOR = (sys.executable, "-m", "auditor")
USUAL_WORKBOOK = Path(__file__).parents[2] / "samples" / "cacimba-do-vento-faulty.xlsx"
PDFPLUMBER = """
import sys, pdfplumber
with pdfplumber.open(sys.argv[1]) as pdf:
    for page in pdf.pages:
        page.extract_text()
        page.close()
"""
OPENPYXL = "import sys, openpyxl; openpyxl.load_workbook(sys.argv[1])"


class Row(NamedTuple):
    work: str
    measured: float
    against: str
    baseline: float
    most: float
    """The highest ratio of the two that meets the target."""
    unit: str = "s"


class Run(NamedTuple):
    seconds: float
    megabytes: float


def run(*command: object, codes: tuple[int, ...] = (0, 1), **environment: str) -> Run:
    """With an empty OCR cache. An exit code that says that nothing was audited is an error: a failure is fast."""
    with TemporaryDirectory() as empty_cache, ThreadPoolExecutor(1) as thread:
        variables = os.environ | environment | {"AUDITOR_CACHE": empty_cache}
        started = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, env=variables)
        peak = thread.submit(_peak_bytes, process)
        code = process.wait()
        seconds = time.perf_counter() - started
    if code not in codes:
        sys.exit(f"{command} exited with {code}")
    return Run(seconds, peak.result() / 1e6)


def _peak_bytes(process: subprocess.Popen) -> int:
    """Of the process and its children, sampled ten times a second."""
    peak = 0
    while process.returncode is None:
        with suppress(psutil.Error):
            root = psutil.Process(process.pid)
            peak = max(peak, sum(each.memory_info().rss for each in (root, *root.children(recursive=True))))
        time.sleep(0.1)
    return peak


def median_seconds(*command: object, **environment: str) -> float:
    return statistics.median(run(*command, **environment).seconds for _ in range(5))


def medians_in_turn(audited: Path, baseline: str) -> tuple[float, float]:
    """Of five audits and five runs of the baseline, one after the other, so that a busy spell slows both."""
    pairs = [
        (run(*AUDITOR, "check", audited).seconds, run(sys.executable, "-c", baseline, audited, codes=(0,)).seconds)
        for _ in range(5)
    ]
    ours, theirs = map(statistics.median, zip(*pairs, strict=True))
    return ours, theirs


class Bench:
    """Rows share their inputs and their runs, so that asking for all of them repeats no work."""

    def __init__(self, folder: Path, scale: float) -> None:
        self._folder = folder
        self._pages, self._rows, self._scanned, self._files = (
            max(least, round(size * scale)) for size, least in ((120, 4), (5000, 50), (20, 2), (200, 10))
        )

    def pdf(self) -> Iterator[Row]:
        ours, baseline = self._pdf_pair
        yield Row(f"digital PDF, {self._pages} pages, median of 5", ours, "pdfplumber's `extract_text`", baseline, 0.5)

    def network(self) -> Iterator[Row]:
        ours, baseline = self._network_pair
        yield Row(f"network workbook, {self._rows} × 15, median of 5", ours, "openpyxl's load", baseline, 3)

    def workbook(self) -> Iterator[Row]:
        rival = shutil.which("spreadsheet-auditor", path=str(Path(sys.executable).parent))
        if rival is None:
            sys.exit("The workbook row needs spreadsheet-auditor: install the extra `bench`.")
        ours = median_seconds(*AUDITOR, "check", USUAL_WORKBOOK, "-o", self._folder)
        theirs = (rival, USUAL_WORKBOOK, "--quiet", "--out", self._folder / "rival.html")
        work = "a usual workbook, median of 5"
        # It recalculates through LibreOffice where it finds it on the PATH, which takes most of its time.
        if shutil.which("soffice"):
            yield Row(work, ours, "spreadsheet-auditor with LibreOffice", median_seconds(*theirs), 1)
        yield Row(work, ours, "spreadsheet-auditor, recalculating nothing", median_seconds(*theirs, PATH=""), 1)

    def scan(self) -> Iterator[Row]:
        path = self._save("scan.pdf", printing.scan(inputs.digital_pdf(self._scanned)))
        baseline = 0.0
        for page in pypdfium2.PdfDocument(path.read_bytes()):
            picture = self._folder / "page.png"
            page.render(scale=printing.SCAN_DPI / 72, grayscale=True).to_pil().save(
                picture, dpi=(printing.SCAN_DPI,) * 2
            )
            baseline += run("tesseract", picture, "-", "-l", "por", codes=(0,), OMP_THREAD_LIMIT="1").seconds
        work = f"scan, {self._scanned} pages"
        yield Row(work, self._check(path).seconds, "single-threaded `tesseract`, page after page", baseline, 1)

    def workers(self) -> Iterator[Row]:
        one = self._batch(self._archive, "one", workers=1)
        yield Row(f"{self._files} mixed files, two workers", self._batch_seconds, "one worker", one, 1 / 1.7)

    def again(self) -> Iterator[Row]:
        first = self._batch_seconds
        yield Row(f"the {self._files} files again", self._batch(self._archive, "two"), "the first run", first, 1 / 20)

    def pages(self) -> Iterator[Row]:
        many = 10 * self._pages
        large = self._check(self._save("large.pdf", inputs.first_pages([self._pdf.read_bytes()] * 10, many)))
        yield Row(f"digital PDF, {many} pages", large.seconds, f"{self._pages} pages", self._pdf_pair[0], 12)
        yield Row(f"peak memory, {many} pages", large.megabytes, "the limit", 500, 1, "MB")

    def rows(self) -> Iterator[Row]:
        few = self._rows // 10
        small = self._check(self._save("small.xlsx", inputs.network_workbook(few))).seconds
        yield Row(f"network workbook, {self._rows} rows", self._network_pair[0], f"{few} rows", small, 12)

    def files(self) -> Iterator[Row]:
        few = self._files // 10
        small = self._batch(self._write_archive(few), "few")
        yield Row(f"{self._files} mixed files", self._batch_seconds, f"{few} files", small, 12)

    def names(self) -> Iterator[Row]:
        """The one row that is not a whole process."""
        rules, path = catalogue.load(), self._pdf
        layout = lay_out(read(path.read_bytes(), path.name, Options()), rules)
        subjects = ["water"] * len(layout.document.rows)
        stated = stated_in(layout, subjects, parse(layout, subjects, rules)[0])
        runs = timeit.repeat(lambda: name_numbers(stated.numbers, stated.contexts, rules), number=1, repeat=5)
        each = statistics.median(runs) / len(stated.numbers)
        yield Row("naming one number from its words, median of 5", 1000 * each, "the limit", 0.3, 1, "ms")

    @cached_property
    def _pdf(self) -> Path:
        return self._save("digital.pdf", inputs.digital_pdf(self._pages))

    @cached_property
    def _pdf_pair(self) -> tuple[float, float]:
        return medians_in_turn(self._pdf, PDFPLUMBER)

    @cached_property
    def _network(self) -> Path:
        return self._save("network.xlsx", inputs.network_workbook(self._rows))

    @cached_property
    def _network_pair(self) -> tuple[float, float]:
        return medians_in_turn(self._network, OPENPYXL)

    @cached_property
    def _archive(self) -> Path:
        return self._write_archive(self._files)

    @cached_property
    def _batch_seconds(self) -> float:
        return self._batch(self._archive, "two")

    def _write_archive(self, count: int) -> Path:
        for name, data in inputs.mixed_files(count):
            self._save(f"{count} files/{name}", data)
        return self._folder / f"{count} files"

    def _save(self, name: str, data: bytes) -> Path:
        path = self._folder / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(data)
        return path

    def _check(self, path: Path) -> Run:
        return run(*AUDITOR, "check", path)

    def _batch(self, archive: Path, out: str, workers: int = 2) -> float:
        return run(*AUDITOR, "batch", archive, "-o", self._folder / out, "--workers", workers).seconds
