from dataclasses import replace

from auditor.report.terminal import summary
from auditor.review import Decision, Review, Status
from tests.report.made import AUDIT, WRONG_LOSS


def test_the_summary_concludes_as_the_report_does_and_gives_the_cause_and_the_corrected_size():
    assert summary(AUDIT, "pt").splitlines()[:4] == [
        "memorial.txt: O memorial apresenta 1 erro, que altera o dimensionamento da obra.",
        "  1. Erro (linha 4). A perda de carga deveria ser 4,80 m. A vírgula foi deslocada.",
        "  Dimensionamento (apresentado -> corrigido):",
        "    Motor (linha 7): 3 cv -> 4 cv",
    ]


def test_a_dismissed_finding_takes_its_sizes_away_and_the_others_keep_their_numbers():
    audit = replace(AUDIT, checks=(WRONG_LOSS, replace(WRONG_LOSS, id="other", changes=())))
    said = summary(audit, "en", Review.blank(audit).deciding(WRONG_LOSS.id, Decision(Status.DISMISSED)))
    assert [line.split()[0] for line in said.splitlines()] == ["memorial.txt:", "2.", "Confirmed:", "Results"]
