"""A small audit built from the model, so that the outputs are tested apart from the engine."""

from dataclasses import replace

from auditor.model.audit import Audit, DesignItem, FigureRead, HeadProfile, NetworkPressures, Part, RuleInfo
from auditor.model.check import Amount, Check, Input, Missing, Severity, Verdict
from auditor.model.document import Cell, CellFormula, Document, Notice, Row
from auditor.model.message import Bilingual
from auditor.model.place import Place
from auditor.pipeline import Result
from auditor.review import Decision, Letterhead, Review, Status

LINES = [
    "ADUTORA",
    "Extensão L = 1.200 m",
    "Perda unitária j = 0,004 m/m",
    "Perda de carga Hf = 0,48 m",
    "Desnível Hg = 30,00 m",
    "Altura manométrica Hm = 30,48 m",
    "Potência P = 2,03 cv",
    "Velocidade V = 0,64 m/s",
    "Celeridade c = 480 m/s",
    "Volume = 2550 m³",
]


def said(text):
    return Bilingual(text, text)


def at(line):
    return Place(LINES[line - 1], line=line)


def given(name, line, amount):
    return Input(name, amount, at(line), figure=name)


LENGTH = given("L", 2, Amount(1200, "m", 0))
SLOPE = given("j", 3, Amount(0.004, "m/m", 3))
LOSS = given("Hf", 4, Amount(0.48, "m", 2))
RISE = given("Hg", 5, Amount(30, "m", 2))
HEAD = given("Hm", 6, Amount(30.48, "m", 2))


def judged(name, subject, line, verdict, stated, **more):
    fields = {"section": "Adutora", "figure": name, "id": f"id-{name}", "message": said(f"Sobre {name}.")} | more
    return Check(f"rule.{name}", verdict, at(line), subject=subject, stated=stated, **fields)


WRONG_LOSS = judged(
    "Hf",
    "Perda de carga",
    4,
    Verdict.DISCREPANCY,
    LOSS.amount,
    severity=Severity.ERROR,
    message=Bilingual("A perda de carga deveria ser 4,80 m.", "The head loss should be 4.80 m."),
    expected=Amount(4.8, "m", 2),
    accepted=(4.2, 6.0),
    formula="j × L",
    substitution="0,004 × 1200",
    inputs=(SLOPE, LENGTH),
    cause=Bilingual("A vírgula foi deslocada.", "The decimal mark was moved."),
    changes=("motor",),
)
MISPRINT = replace(
    WRONG_LOSS,
    rule="arithmetic.misprint",
    severity=Severity.WARNING,
    at=Place("Qa = Q × (1+0,5)", sheet="Vazões", cell="B22"),
    stated=Amount(2.1, "L/s", 2),
    expected=Amount(2.1, "L/s", 2),
    accepted=None,
    formula="Q × (1 + 0,5)",
    substitution="2 × (1 + 0,5)",
    changes=(),
)
CONFLICT = replace(WRONG_LOSS, rule="consistency.conflict", accepted=None, formula=None, substitution=None)
TOTAL_HEAD = judged(
    "Hm", "Altura manométrica", 6, Verdict.INHERITED, HEAD.amount, inputs=(RISE, LOSS), origins=("id-Hf",)
)
POWER = judged("P", "Potência", 7, Verdict.INHERITED, Amount(2.03, "cv", 2), inputs=(HEAD,), origins=("id-Hf",))
VELOCITY = judged("V", "Velocidade", 8, Verdict.CONFIRMED, Amount(0.64, "m/s", 2), expected=Amount(0.6366, "m/s"))
CELERITY = judged(
    "c", "Celeridade", 9, Verdict.UNVERIFIABLE, Amount(480, "m/s", 0), missing=(Missing("e", said("Espessura"), "mm"),)
)
VOLUME = judged("Vr", "Volume", 10, Verdict.DOUBTFUL, Amount(2550, "m³", 0), readings=("2550", "25,50"))

AUDIT = Audit(
    file="memorial.txt",
    sha256="ab" * 32,
    format="text",
    checks=(WRONG_LOSS, TOTAL_HEAD, POWER, VELOCITY, CELERITY, VOLUME),
    figures=tuple(
        FigureRead(used.name, used.amount, used.at, label=used.name, computed=used in (LOSS, HEAD))
        for used in (LENGTH, SLOPE, LOSS, RISE, HEAD)
    ),
    notices=(),
    profile="test",
    profile_title=said("Limites de teste"),
    program_version="9.8.7",
    rules_version="r123",
    rules={"rule.Hf": RuleInfo(said("Perda de carga distribuída"), said("Manual de teste"))},
    design=(DesignItem("motor", said("Motor"), "Adutora", Amount(3, "cv"), Amount(4, "cv"), at(7), changed=True),),
    parts=(Part("main", said("Adutora"), True), Part("storage", said("Reservação"), False)),
    head_profiles=(HeadProfile("Adutora", (0, 500, 1200), (100, 118, 130), (134.8, 132.8, 130), 60),),
    networks=(NetworkPressures("Rede", ("1", "2", "3"), (14.0, 8.5, None), (20.0, 22.0, 31.0), 10, 50),),
)
DOCUMENT = Document("text", tuple(Row((Cell(text, at(line)),)) for line, text in enumerate(LINES, 1)))


def result(document=DOCUMENT, **changes):
    return Result(replace(AUDIT, **changes), document)


def hostile(text):
    """The result and a review, with `text` wherever a file or a reviewer can put words."""
    place = Place(text, sheet=text, cell="A1")
    used = Input(text, Amount(1, text), place, figure="L")
    words = {"at": place, "message": said(text), "subject": text, "section": text, "cause": said(text)}
    working = {"formula": text, "substitution": text, "inputs": (used,), "also_at": (place,), "readings": (text, text)}
    cell = Cell(text, place, 0, formula=CellFormula(text, ()))
    made = result(
        Document("workbook", (Row((cell,), grid=1),)),
        file=text,
        checks=tuple(replace(check, **words, **working) for check in AUDIT.checks),
        figures=(FigureRead("L", used.amount, place, text, text, section=text, by_reviewer=True),),
        notices=(Notice(said(text), place),),
        design=(replace(AUDIT.design[0], section=text, remark=said(text)),),
        networks=(replace(AUDIT.networks[0], section=text, nodes=(text,) * 3),),
    )
    review = replace(Review.blank(made.audit), letterhead=Letterhead(text, text, text, text, text, text, text, text))
    return made, review.deciding(WRONG_LOSS.id, Decision(Status.ACCEPTED, text)).correcting("L", 1).supplying(text, 1)
