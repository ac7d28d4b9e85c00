import pytest

from auditor import catalogue
from training.digest import digest_of
from training.examples import example_of
from training.phrases import PhraseError, faults_of, read_phrases

DOCUMENT = """\
==
@ water
# Adutora
São [1.260 m|pipe_length|g|main:P2@2040] de tubo, e Hf = 0,01 × 1.260 = [12,6 m|friction_loss|c|main:P2].
| Item | | Valor |
| Prazo | dias | [90|none] |
"""


def read(tmp_path, text):
    (tmp_path / "writer-2.txt").write_text(text, encoding="utf-8")
    return read_phrases(tmp_path / "writer-2.txt")


def test_each_stated_number_gets_its_label_and_operands_are_no_numbers(tmp_path):
    [document] = read(tmp_path, DOCUMENT)
    example = example_of(document, catalogue.load())
    assert [number.value for number in example.numbers] == [1260, 12.6, 90]
    assert [label.quantity for label in example.labels] == ["pipe_length", "friction_loss", "none"]
    first, last = example.labels[0], example.numbers[-1]
    assert (document.writer, first.role, first.kind, first.name, first.case) == (
        "writer",
        "given",
        "main",
        "p2",
        "2040",
    )
    assert (last.header, last.unit.name, last.passage.titles) == ("Valor", "dia", ("Adutora",))


@pytest.mark.parametrize(
    ("label", "fault"),
    [
        ("[3 m|lenght|g|main]", "not a quantity"),
        ("[3 m|pipe_length|x|main]", "needs a role"),
        ("[3 m|pipe_length|g|pipe]", "needs a part"),
        ("[três|none]", "no digit"),
        ("[3 m|pipe_length|g|main", "not closed"),
    ],
)
def test_a_bad_label_is_reported(tmp_path, label, fault):
    [document] = read(tmp_path, f"@ water\nSão {label} de tubo.")
    [found] = faults_of(document.rows[0], {"pipe_length"})
    assert fault in found


def test_an_unknown_subject_is_refused_with_its_line(tmp_path):
    with pytest.raises(PhraseError, match=r"writer-2\.txt:2"):
        read(tmp_path, "==\n@ sewers\n")


def test_the_digest_follows_the_labels_and_not_the_line_ends(tmp_path):
    digest = digest_of(read(tmp_path, DOCUMENT))
    assert digest_of(read(tmp_path, DOCUMENT.replace("\n", "\r\n\r\n"))) == digest
    assert digest_of(read(tmp_path, DOCUMENT.replace("friction_loss", "total_loss"))) != digest
