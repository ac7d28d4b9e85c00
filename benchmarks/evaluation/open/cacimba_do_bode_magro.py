"""A town hall in Rio Grande do Norte: two wells in sequence, typed in capitals, misspelt, with decimals cut off."""

from dataclasses import dataclass
from math import sqrt

from ..kit import Fault, Figure, Memorial, Style

FORMATS = ("text",)
STYLE = Style(
    header="PREFEITURA DE SERROTE DOS VENTOS - SEC. DE OBRAS",
    wrap=90,
    thousands=False,
    truncate=True,
    carry_printed=True,
)


@dataclass(frozen=True)
class Village:
    name: str
    houses: int
    length: int
    level: float
    well: float
    tank: float
    motor: float
    storage: int


FIRST = Village("CACIMBA DO BODE MAGRO", 88, 965, 38, 141.2, 163.85, 4, 25)
SECOND = Village("SITIO OITICICA RACHADA", 104, 1420, 26, 128.6, 149.3, 4, 25)


def write(m: Memorial) -> None:
    faults = {
        (FIRST, "unit"): m.fault("the first system's pumped flow in m³/h is labelled L/S", valued=False),
        (FIRST, "sum"): m.fault("the first system's total head is added up 10 m short"),
        (SECOND, "length"): m.fault("the second system's loss uses the length of the first"),
        (SECOND, "margin"): m.fault("the second system's margin of 30% is applied as 1,03"),
        (SECOND, "hours"): m.fault("the second system's pumped flow is for 16 h, and 12 h are declared"),
    }
    m.heading("MEMORIA DE CALCULO - ABASTECIMENTO DAGUA DE 02 COMUNIDADES RURAIS")
    m.text(
        "OS DOIS SISTEMAS SAO INDEPENDENTES, CADA UM COM SEU POÇO, ADUTORA E CAIXA ELEVADA. OS DADOS ABAIXO VALEM "
        "PARA AMBOS.",
        "",
    )
    for label, value in (
        ("OCUPAÇAO", "4 HAB/CASA"),
        ("TX. DE CRECIMENTO", "2% A.A."),
        ("ALCANSE", "20 ANOS"),
        ("PERCAPTA", "100 L/HAB/DIA"),
        ("COEF. DIA MAIOR CONS. (K1)", "1,2"),
        ("COEF. HORA MAIOR CONS. (K2)", "1,5"),
        ("FUNCION. DA BOMBA (N)", faults[SECOND, "hours"].at("12 HS/DIA")),
        ("COEF. HAZEM WILLIANS (C)", "140"),
        ("REND. MOTO-BOMBA (R)", "55%"),
    ):
        _line(m, label, value)
    for number, village in enumerate((FIRST, SECOND), 1):
        own = {kind: fault for (place, kind), fault in faults.items() if place is village}
        m.page()
        m.heading(f"SISTEMA 0{number} - {village.name}")
        people, flow = _flows(m, village, own)
        _pumping(m, village, flow, own)
        need = m.figure(f"{village.name}: storage", people * 100 * 1.2 / 3000)
        m.heading("C) RESERVAÇAO")
        _line(m, "VOL. NECES. = PF X 100 X K1 / 3000", f"{need:=} M3")
        _line(m, "CAIXA ADOTADA (FIBRA)", f"{village.storage} M3")
    m.text("", "OBS: TUBOS CONF. NBR 5647. VALA COM 0,40 DE LARGURA E 0,80 DE PROFUNDIDADE.")


def _line(m: Memorial, label: str, value: str) -> None:
    m.text(f"{label} ".ljust(52, ".") + f" {value}")


def _flows(m: Memorial, village: Village, faults: dict[str, Fault]) -> tuple[Figure, Figure]:
    name, hours, unit = village.name, faults.get("hours"), faults.get("unit")
    today = m.figure(f"{name}: present population", village.houses * 4, 0)
    people = m.figure(f"{name}: design population", today * 1.02**20, 0)
    mean = m.figure(f"{name}: mean flow", people * 100 / 86400, 3)
    day = m.figure(f"{name}: peak-day flow", mean * 1.2, 3)
    hour = m.figure(f"{name}: peak-hour flow", day * 1.5, 3)
    flow = m.figure(f"{name}: pumped flow", day * 24 / (16 if hours else 12), 3, fault=hours)
    hourly = m.figure(f"{name}: pumped flow in m³/h", flow * 3.6, fault=unit)
    m.heading("A) POPULAÇAO E VASOES")
    _line(m, "NUM. DE CASAS", f"{village.houses} UND")
    _line(m, "POP. ATUAL (PA)", f"{today:=} HAB")
    _line(m, "POP. FUTURA (PF)", f"{people:=} HAB")
    _line(m, "VASAO MEDIA (QMED)", f"{mean:=} L/S")
    _line(m, "VASAO DIA MAIOR CONS. (QDMC)", f"{day:=} L/S")
    _line(m, "VASAO HORA MAIOR CONS. (QHMC)", f"{hour:=} L/S")
    _line(m, "VASAO DE ADUÇAO (QAD = QDMC X 24/N)", f"{unit.at(flow)} L/S" if unit else f"{flow:=} L/S")
    _line(m, "OU SEJA", f"{hourly:=} {'L/S' if unit else 'M3/H'}")
    return people, flow


def _pumping(m: Memorial, village: Village, flow: Figure, faults: dict[str, Fault]) -> None:
    name, stale, slip, margin = village.name, faults.get("length"), faults.get("sum"), faults.get("margin")
    bresse = m.figure(f"{name}: Bresse diameter", 1200 * sqrt(flow / 1000), 1)
    speed = m.figure(f"{name}: velocity", flow / 1000 / (0.7854 * 0.0534**2))
    slope = m.figure(f"{name}: unit loss", 10.64 * (flow / 140000) ** 1.85 * 0.0534**-4.87, 5)
    loss = m.figure(f"{name}: friction loss", slope * (FIRST if stale else village).length, fault=stale)
    lift = m.figure(f"{name}: geometric head", village.tank - village.well + village.level)
    head = m.figure(f"{name}: total head", lift + loss - (10 if slip else 0), fault=slip)
    power = m.figure(f"{name}: power", flow * head / (75 * 0.55))
    padded = m.figure(f"{name}: power with margin", power * (1.03 if margin else 1.3), fault=margin)
    m.heading("B) ADUTORA E BOMBA")
    length = f"{village.length} MTS"
    _line(m, "EXTENÇAO (EXT)", stale.at(length) if stale else length)
    _line(m, "DIAM. CALC. (BRESSER, K=1,2)", f"{bresse:=} MM")
    _line(m, "DIAM. ADOT. PVC PBA CL-15 DN 50, INTERNO", "53,4 MM")
    _line(m, "VELOC.", f"{speed:=} M/S")
    _line(m, "PERCA DE CARGA UNIT. (PCU)", f"{slope:=} M/M")
    _line(m, "PERCA DE CARGA TOTAL (PCT = PCU X EXT)", f"{loss:=} MTS")
    _line(m, "NIVEL DINAMICO (N.D.)", f"{m.given(village.level, 2)} MTS")
    _line(m, "COTA DA BOCA DO POÇO", f"{m.given(village.well, 2)}")
    _line(m, "COTA DE ENTRADA NA CAIXA", f"{m.given(village.tank, 2)}")
    _line(m, "DESNIVEL GEOM. INCL. N.D. (DG)", f"{lift:=} MTS")
    _line(m, "ALT. MANOM. (AMT = DG + PCT)", f"{head:=} M.C.A.")
    _line(m, "POT. = QAD X AMT / (75 X R)", f"{power:=} CV")
    _line(m, "POT. C/ FOLGA DE 30%", f"{padded:=} CV")
    _line(m, "BOMBA SUBMERÇA ADOTADA", m.tolerate(f"{m.given(village.motor, 1).printed} CV", "the choice of motor"))
