import io
import json
import threading
import time

import pytest
from lxml import html

from auditor import pipeline
from auditor.model.options import Options
from auditor.web.app import create_app
from auditor.web.desk import Desk
from tests.review.memorials import FAULTY, LACKING, MENDED
from tests.review.test_storage import STORED

OWN = {"Origin": "http://localhost"}


class Reviewer:
    """Uses the desk as its page does."""

    def __init__(self, folder):
        self.desk = Desk(folder, Options())
        self.app = create_app(self.desk, "pt")
        self.client = self.app.test_client()

    def post(self, address, **form):
        return self.client.post(address, data=form, headers=OWN)

    def upload(self, text=FAULTY, name="memorial.txt"):
        return self.post("/memorials", file=(io.BytesIO(text.encode()), name)).json["go"]

    def page(self, address):
        while (page := html.fromstring(self.client.get(address).text)).xpath("//*[@data-waiting]//progress"):
            time.sleep(0.01)
        return page

    def findings(self, address):
        return self.page(address).xpath("//form[@class='decision']/input[@name='check']/@value")

    def figure(self, address, words):
        return self.page(f"{address}/figures?words={words}").xpath("//@data-figure")[0]

    def saved(self, address):
        return self.client.get(f"{address}/decisions.json").json


@pytest.fixture
def start(tmp_path):
    started = []

    def start(folder="desk"):
        started.append(Reviewer(tmp_path / folder))
        return started[-1]

    yield start
    for reviewer in started:
        reviewer.desk.close()


@pytest.fixture
def reviewer(start):
    return start()


@pytest.mark.parametrize(
    "headers",
    [
        {},
        {"Origin": "null"},
        {"Origin": "http://other.example"},
        {"Origin": "http://localhost:9"},
        {"Host": "other.example", "Origin": "http://other.example"},
    ],
)
def test_only_the_desks_own_page_can_act(reviewer, headers):
    response = reviewer.client.post("/memorials", data={"file": (io.BytesIO(b"Q = 1"), "a.txt")}, headers=headers)
    assert response.status_code == 403
    assert reviewer.desk.cases() == []


@pytest.mark.parametrize(("host", "status"), [("127.0.0.1:8642", 200), ("localhost.other.example", 403)])
def test_the_desk_is_read_only_under_its_own_name(reviewer, host, status):
    assert reviewer.client.get("/", headers={"Host": host}).status_code == status


def test_an_upload_past_the_limit_is_refused_with_the_limit(reviewer):
    reviewer.app.config["MAX_CONTENT_LENGTH"] = 1_000_000
    response = reviewer.post("/memorials", file=(io.BytesIO(b"1" * 1_000_001), "a.txt"))
    assert response.status_code == 413
    assert "até 1 MB" in response.json["error"]
    assert reviewer.desk.cases() == []


def test_an_unusable_file_gets_one_sentence_and_can_be_removed(reviewer):
    address = reviewer.upload("")
    assert "O arquivo está vazio." in reviewer.page(address).text_content()
    reviewer.post(f"{address}/remove")
    assert list(reviewer.desk.folder.iterdir()) == []
    assert reviewer.client.get(address).status_code == 404


def test_progress_is_told_page_by_page(reviewer, monkeypatch):
    read, told, seen = pipeline.read, threading.Event(), threading.Event()

    def slow_read(data, name, options):
        options.progress(3, 8)
        told.set()
        seen.wait(30)
        return read(data, name, options)

    monkeypatch.setattr(pipeline, "read", slow_read)
    address = reviewer.upload()
    told.wait(30)
    progress = reviewer.client.get(f"{address}/progress").json
    seen.set()
    assert progress == {"busy": True, "done": 3, "total": 8, "state": "Lendo: 3 de 8 páginas…"}


def test_a_decision_changes_the_conclusion_and_survives_a_restart_and_a_second_upload(start):
    reviewer = start()
    address = reviewer.upload()
    (finding,) = reviewer.findings(address)
    answer = reviewer.post(f"{address}/decision", check=finding, status="dismissed", comment="Consta da errata.").json
    assert "O revisor descartou 1 apontamento." in answer["overview"]

    restarted = start()
    assert restarted.page(address).xpath("//textarea/text()") == ["Consta da errata."]
    assert restarted.upload() == address
    assert restarted.page(address).xpath("//input[@checked]/@value") == ["dismissed"]


def test_a_correction_audits_again_without_reading_again_and_can_be_undone(reviewer, monkeypatch):
    address = reviewer.upload()
    length = reviewer.figure(address, "extensão")
    monkeypatch.delattr(pipeline, "read")
    # 0,00425 × 2000 = 8,50, which is what the memorial prints.
    reviewer.post(f"{address}/correction", figure=length, value="2.000,00")
    assert reviewer.findings(address) == []
    assert "2000" in reviewer.page(address).xpath("//*[@id='reviewer']")[0].text_content()
    reviewer.post(f"{address}/correction", figure=length, undo="")
    assert len(reviewer.findings(address)) == 1


@pytest.mark.parametrize(
    ("lang", "typed", "value"),
    [
        ("pt", "1.803,40", 1803.4),
        ("pt", "1.500", 1500),
        ("pt", " -0,5 ", -0.5),
        ("pt", "0.5", 0.5),
        ("en", "1.500", 1.5),
    ],
)
def test_numbers_are_typed_as_the_page_shows_them(reviewer, lang, typed, value):
    address = reviewer.upload()
    reviewer.post("/language", lang=lang)
    reviewer.post(f"{address}/correction", figure=reviewer.figure(address, "extensão"), value=typed)
    assert [correction["value"] for correction in reviewer.saved(address)["corrections"]] == [value]


@pytest.mark.parametrize("typed", ["", "nan", "12 m", "1,2,3", "=1+1"])
def test_what_is_not_a_number_is_refused_and_not_saved(reviewer, typed):
    address = reviewer.upload()
    response = reviewer.post(f"{address}/correction", figure=reviewer.figure(address, "extensão"), value=typed)
    assert "não é um número" in response.json["error"]
    assert reviewer.saved(address)["corrections"] == []


def test_a_supplied_input_lets_the_check_run(reviewer):
    address = reviewer.upload(LACKING)
    assert "L" in reviewer.page(address).xpath("//input[@name='name']/@value")
    assert reviewer.findings(address) == []
    reviewer.post(f"{address}/supplied", name="L", value="1.200")
    card = reviewer.page(address).xpath("//*[@id='findings']")[0].text_content()
    assert "5,10 m" in card
    assert "valor do revisor" in card


def test_a_failed_save_is_told_and_leaves_the_earlier_decisions(reviewer, monkeypatch):
    address = reviewer.upload()
    (finding,) = reviewer.findings(address)
    reviewer.post(f"{address}/decision", check=finding, status="accepted")

    def full_disk(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("os.fsync", full_disk)
    assert "No space left" in reviewer.post(f"{address}/decision", check=finding, status="dismissed").json["error"]
    assert reviewer.saved(address)["decisions"][finding]["status"] == "accepted"


def test_a_damaged_decisions_file_is_told_and_kept(start):
    reviewer = start()
    address = reviewer.upload()
    reviewer.page(address)
    (stored,) = reviewer.desk.folder.glob("*/decisions.json")
    stored.write_text('{"format": "memorial')

    restarted = start()
    assert "danificado" in restarted.page(address).text_content()
    assert len(restarted.findings(restarted.upload())) == 1
    assert [aside.read_text() for aside in stored.parent.glob("decisions-*.json")] == ['{"format": "memorial']


def test_decisions_move_to_another_desk_but_only_onto_the_same_file(start):
    here, there = start(), start("elsewhere")
    address = here.upload()
    here.findings(address)
    here.post(f"{address}/accept-the-rest")
    downloaded = json.dumps(here.saved(address)).encode()

    def restore(text):
        there.page(target := there.upload(text))
        return there.post(f"{target}/restore", file=(io.BytesIO(downloaded), "d.json")).json

    assert "outra revisão" in restore(MENDED)["error"]
    assert restore(FAULTY) == {}
    assert there.page(address).xpath("//input[@checked]/@value") == ["accepted"]


def test_the_letter_waits_for_an_accepted_finding_and_keeps_what_was_typed(reviewer):
    address = reviewer.upload()
    reviewer.page(address)
    assert "Nenhum apontamento" in reviewer.post(f"{address}/letterhead", process="25100").json["error"]
    assert reviewer.page(f"{address}/letter").xpath("//input[@name='process']/@value") == ["25100"]


def test_two_revisions_are_compared_on_the_page(reviewer):
    old, new = (reviewer.upload(text).rpartition("/")[2] for text in (FAULTY, MENDED))
    assert "sanados: 1; não sanados: 0; novos: 0" in reviewer.page(f"/compare?old={old}&new={new}").text_content()
    assert "sanados: 1" in reviewer.client.get(f"/compare.html?old={old}&new={new}").text


def test_names_and_comments_stay_text_on_every_page_and_download(reviewer):
    name, markup = "../=1+1<img src=x>.txt", "</textarea><img src=x>"
    address = reviewer.upload(FAULTY + markup, name)
    (finding,) = reviewer.findings(address)
    reviewer.post(f"{address}/decision", check=finding, status="accepted", comment=markup)
    reviewer.post(f"{address}/letterhead", agency=f'">{markup}')
    key = address.rpartition("/")[2]
    endings = ("", "/figures?words=%22><img>", "/letter", "/report.html")
    for page in map(reviewer.page, ("/", f"/compare?old={key}&new={key}", *(address + end for end in endings))):
        assert name in page.text_content()
        assert not page.xpath("//img")
    for download in ("letter.docx", "checks.xlsx", "checks.csv", "decisions.json"):
        assert ".._=1+1_img src=x_." in reviewer.client.get(f"{address}/{download}").headers["Content-Disposition"]
    assert {path.name for path in reviewer.desk.folder.parent.rglob("*")} == {"desk", key, "memorial", "decisions.json"}


MARKUP = "</p><img src=x>"


@pytest.fixture
def upgraded(start):
    """A desk whose folder has a file of version 1, with an entry of each kind that fits nothing."""
    reviewer = start()
    reviewer.page(address := reviewer.upload(LACKING))
    (stored,) = reviewer.desk.folder.glob("*/decisions.json")
    old = json.loads(STORED.read_bytes()) | {
        "decisions": {"000000000000": {"status": "accepted", "comment": MARKUP}},
        "corrections": [{"figure": "111111111111", "value": 31}],
        "supplied": [{"name": MARKUP, "value": 1200, "unit": ""}],
    }
    stored.write_text(json.dumps(old))
    return start(), address, stored


def unplaced(reviewer, address):
    """The address of each unplaced entry: inputs, corrections, then decisions."""
    return reviewer.page(address).xpath("//*[@id='unplaced']//a/@href")


def place(reviewer, entry, words):
    (target,) = reviewer.page(f"{entry}?words={words}").xpath("//input[@name='target']/@value")
    return reviewer.post(f"{entry}/place", target=target).json


def test_unplaced_entries_are_shown_as_text_and_can_be_placed(upgraded):
    reviewer, address, _ = upgraded
    supplied, correction, decision = unplaced(reviewer, address)
    for page in map(reviewer.page, (address, supplied, decision)):
        assert MARKUP in page.text_content()
        assert not page.xpath("//img")
    assert reviewer.post(f"{supplied}/place", target="L").json == {"go": address}
    place(reviewer, decision, "8,50")
    place(reviewer, correction, "desnível")
    saved = reviewer.saved(address)
    assert [(each["comment"], each["anchor"]["at"]["line"]) for each in saved["decisions"].values()] == [(MARKUP, 3)]
    assert [(each["value"], each["anchor"]["printed"]["value"]) for each in saved["corrections"]] == [(31, 30)]
    assert ([each["value"] for each in saved["supplied"]], unplaced(reviewer, address)) == ([1200], [])


def test_a_file_of_version_one_is_kept_and_its_unplaced_entries_outlive_saves(upgraded, start):
    reviewer, address, stored = upgraded
    before = stored.read_bytes()
    supplied, *others = unplaced(reviewer, address)
    assert stored.read_bytes() == before
    reviewer.post(f"{supplied}/discard")
    reviewer.post(f"{address}/letterhead", process="25100")
    assert unplaced(start(), address) == others
    assert json.loads(stored.read_bytes())["version"] == 2
    assert [aside.read_bytes() for aside in stored.parent.glob("decisions-*.json")] == [before]
    assert reviewer.post(f"{supplied}/discard").status_code == 422


def test_placing_an_entry_overwrites_nothing(upgraded):
    reviewer, address, _ = upgraded
    entries = unplaced(reviewer, address)
    reviewer.post(f"{address}/correction", figure=reviewer.figure(address, "desnível"), value="32")
    assert "já tem" in place(reviewer, entries[1], "desnível")["error"]
    assert reviewer.post(f"{entries[1]}/place", target="no such figure").status_code == 422
    assert unplaced(reviewer, address) == entries
    assert [each["value"] for each in reviewer.saved(address)["corrections"]] == [32]


def test_correcting_a_supplied_input_changes_it(reviewer):
    reviewer.page(address := reviewer.upload(LACKING))
    reviewer.post(f"{address}/supplied", name="L", value="1.200")
    reviewer.post(f"{address}/correction", figure=reviewer.figure(address, "revisor"), value="2.000")
    saved = reviewer.saved(address)
    assert ([each["value"] for each in saved["supplied"]], saved["unplaced"]) == ([2000], [])
