"""The desk and the report in real Chromium, against a real server process."""

import re
import shutil
import socket
import subprocess
import sys
from pathlib import Path

import docx
import pypdfium2
import pytest
from selenium import webdriver
from selenium.common.exceptions import StaleElementReferenceException
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import WebDriverWait

from auditor.cli import main
from auditor.readers.scan import available
from auditor.report.html import render_report
from tests.report.made import result

SCAN = Path(__file__).parents[2] / "samples" / "cacimba-do-vento-faulty.scan.pdf"
DPI = 300
AROUND_THE_FLOWS = (0, 472, 0, 208)
"""Points cut from the left, bottom, right and top of the first page: OCR is most of this test's time."""
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
DRIVER = shutil.which("chromedriver")
PATIENCE_SECONDS = 90


@pytest.fixture(scope="module")
def browser():
    if not (CHROMIUM and DRIVER):
        pytest.skip("needs Chromium and chromedriver")
    options = webdriver.ChromeOptions()
    options.binary_location = CHROMIUM
    for flag in ("--headless=new", "--no-sandbox", "--disable-dev-shm-usage", "--disable-background-networking"):
        options.add_argument(flag)
    # With the driver's path given, Selenium downloads nothing.
    with webdriver.Chrome(options, webdriver.ChromeService(DRIVER)) as driver:
        driver.set_window_size(1200, 900)
        yield driver


@pytest.fixture
def serve(tmp_path):
    """Starts a server on the same folder each time, after killing the one before."""
    running = []

    def stop():
        while running:
            with running.pop() as server:
                server.kill()

    def start():
        stop()
        command = [sys.executable, "-m", "auditor", "serve", "--no-open", "--port", "0", "--data", tmp_path / "desk"]
        running.append(subprocess.Popen(command, stdout=subprocess.PIPE, text=True, errors="replace"))
        return re.search(r"http://127\.0\.0\.1:\d+/", running[0].stdout.readline())[0]

    yield start
    stop()


def until(browser, condition):
    return WebDriverWait(browser, PATIENCE_SECONDS, 0.05, [StaleElementReferenceException]).until(lambda _: condition())


def find(browser, path):
    """The element, once its page has loaded, scrolled clear of the filter bar."""
    element = until(browser, lambda: browser.find_element(By.XPATH, path))
    until(browser, lambda: browser.execute_script("return document.readyState") == "complete")
    browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", element)
    return element


def card(printed):
    """The finding whose line in the original holds these words."""
    return f"//*[@id='findings']/article[.//*[contains(@aria-label, '{printed}')]]"


@pytest.mark.skipif(not available(), reason="needs an OCR engine")
def test_a_review_of_a_scan_survives_a_crash_and_ends_in_a_letter(browser, serve, tmp_path):
    scan = tmp_path / "=memorial.png"
    with pypdfium2.PdfDocument(SCAN) as whole:
        whole[0].render(DPI / 72, crop=AROUND_THE_FLOWS, grayscale=True).to_pil().save(scan, dpi=(DPI, DPI))
    peak_hour, pumped = card("máxima horária"), card("Vazão de bombeamento")

    browser.get(serve())
    find(browser, "//input[@type='file']").send_keys(str(scan))
    find(browser, f"{peak_hour}//button[@data-figure]").click()
    find(browser, "//dialog//input[@name='value']").send_keys("2,90", Keys.ENTER)
    find(browser, "//*[@id='reviewer']")
    find(browser, f"{peak_hour}//textarea").send_keys("<b>Erro de digitação</b>")
    find(browser, f"{peak_hour}//input[@value='dismissed']").click()
    find(browser, f"{peak_hour}[@data-status='dismissed']//*[@role='status'][.='Gravado.']")

    browser.get(serve())
    find(browser, "//a[.='=memorial.png']").click()
    corrected = find(browser, f"{peak_hour}//*[@class='stated']").text
    assert "2,9" in corrected
    assert "valor do revisor" in corrected
    assert find(browser, f"{peak_hour}//input[@value='dismissed']").is_selected()
    assert find(browser, f"{peak_hour}//textarea").get_property("value") == "<b>Erro de digitação</b>"

    browser.execute_cdp_cmd("Browser.setDownloadBehavior", {"behavior": "allow", "downloadPath": str(tmp_path)})
    find(browser, f"{pumped}//input[@value='accepted']").click()
    find(browser, f"{pumped}[@data-status='accepted']")
    find(browser, "//a[.='Gerar o parecer']").click()
    find(browser, "//input[@name='process']").send_keys("25100.000123", Keys.ENTER)
    letter = docx.Document(until(browser, lambda: next(tmp_path.glob("*.parecer.docx"), None)))
    words = " ".join(letter.element.body.itertext())
    assert [paragraph.style.name for paragraph in letter.paragraphs].count("Heading 2") == 1
    assert "25100.000123" in words
    assert "1,39 l/s" in words.lower()
    assert "Erro de digitação" not in words


def test_the_report_filters_unfolds_and_fits_a_phone(browser, tmp_path):
    report = tmp_path / "report.html"
    report.write_text(render_report(result(), "pt"), encoding="utf-8")
    browser.get(report.as_uri())

    def shown():
        return [item.text for item in browser.find_elements(By.XPATH, "//*[@data-kind]") if item.is_displayed()]

    find(browser, "//input[@type='search']").send_keys("VELOCIDADE linha 8 0,6366")
    assert [text.split()[2] for text in shown()] == ["Velocidade"]
    find(browser, "//*[@id='overview']//a[.='Nº 1']").click()
    assert shown()[0].startswith("Nº 1 Perda de carga")

    metrics = {"width": 360, "height": 700, "deviceScaleFactor": 1, "mobile": False}
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
    widest = browser.execute_script("return document.documentElement.scrollWidth")
    browser.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})
    assert widest <= 360


def test_a_port_in_use_gets_one_sentence(tmp_path, capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = str(taken.getsockname()[1])
        assert main(["serve", "--no-open", "--port", port, "--data", str(tmp_path), "--lang", "en"]) == 2
    assert capsys.readouterr().err.startswith(f"Port {port} cannot be used.")
