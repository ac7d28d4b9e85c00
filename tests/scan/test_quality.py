import pytest

from auditor.model.check import Verdict
from auditor.model.options import Options
from auditor.pipeline import audit_bytes
from benchmarks.scan_quality import Condition, scanned
from tests.scan.sheets import Sheet, needs_tesseract

pytestmark = needs_tesseract


def audited(loss, condition):
    lines = (
        "Dimensionamento da adutora de água tratada",
        "Comprimento da adutora: L = 2465,00 m",
        "Perda de carga unitária: J = 0,00379 m/m",
        f"Perda de carga total: Hf = 0,00379 x 2465,00 = {loss} m",
    )
    return audit_bytes(scanned(Sheet().lines(lines).pdf(), condition), "memorial.pdf", Options()).audit


def test_a_good_scan_confirms_a_right_figure_and_accuses_a_wrong_one():
    condition = Condition(200, skew=2.5, turn=90, shadowed=True)
    assert [
        check.stated.value for check in audited("9,34", condition).checks if check.verdict is Verdict.CONFIRMED
    ] == [9.34]
    [finding] = audited("7,34", condition).findings
    assert finding.expected.value == pytest.approx(0.00379 * 2465)


@pytest.mark.parametrize("condition", [Condition(150, stamped=True, black_and_white=True), Condition(60)], ids=str)
def test_a_poor_scan_of_a_sound_page_raises_nothing(condition):
    audit = audited("9,34", condition)
    assert audit.findings == ()
    assert audit.notices or any(check.verdict is Verdict.CONFIRMED for check in audit.checks)
