"""A consultancy in Ceará: three lifts in series with the same symbols, behind a data sheet that repeats them."""

from dataclasses import dataclass, field
from math import pi, sqrt

from ..kit import Fault, Figure, Memorial, Style

FORMATS = ("docx", "pdf")
STYLE = Style(
    font="Arial", size=10, header="Sistema Adutor Chã dos Mocós – Volume I – Memorial de Cálculo", carry_printed=True
)


@dataclass
class Lift:
    name: str
    route: str
    length: int
    low: float
    high: float
    motor: float
    faults: dict[str, Fault] = field(default_factory=dict)
    results: dict[str, Figure] = field(default_factory=dict)


def write(m: Memorial) -> None:
    lifts = [
        Lift("EE-1", "açude à ETA", 1260, 287.3, 309.8, 7.5),
        Lift("EE-2", "ETA à caixa de passagem", 2940, 304.5, 352.1, 12.5),
        Lift("EE-3", "caixa de passagem ao REL", 1875, 349.6, 388.45, 10),
    ]
    lifts[0].faults["factor"] = m.fault("EE-1: the power is computed with 85% efficiency, and 65% is declared")
    lifts[1].faults["stale"] = m.fault("EE-2: the total head adds the loss of EE-1")
    lifts[1].faults["class"] = m.fault("EE-2: class 12 pipe, good for 60 mca, is under the peak pressure", valued=False)
    lifts[2].faults["slip"] = m.fault("EE-3: the difference of levels is 10 m short")
    sheet = m.fault("the data sheet gives a design population of 2.915, and the body 2.519")
    day_long = m.fault("the pumped flow is for 24 h, and 16 h are declared")
    people = m.figure("design population", 1695 * 1.02**20, 0)
    mean = m.figure("mean flow", people * 120 / 86400)
    flow = m.figure("pumped flow", mean * 1.2 * 24 / day_long(16, 24), fault=day_long)
    bresse = m.figure("economic diameter", 1.3 * (16 / 24) ** 0.25 * sqrt(flow / 1000), 3)
    speed = m.figure("velocity", 4 * flow / 1000 / (pi * 0.1**2))
    slope = m.figure("unit loss", 10.643 * (flow / 1000) ** 1.85 * 140**-1.85 * 0.1**-4.87, 6)
    wave = m.figure("celerity", 9900 / sqrt(48.3 + 18 * 100 / 7.8))
    surge = m.figure("surge", wave * speed / 9.81)
    for lift in lifts:
        _size(m, lift, lifts[0], (flow, slope, surge))
    _data_sheet(m, lifts, m.given(sheet(people, 2915), fault=sheet), flow)
    m.heading("2. VAZÃO DE PROJETO")
    m.text("A população de 2024, de 1.695 habitantes, foi projetada para 20 anos à taxa de 2,0% a.a.")
    m.equation(f"P_[20] = 1.695 × (1 + 0,02)^[20] = {sheet.at(people)} hab")
    m.equation(f"Q_[méd] = frac[P_[20] × q][86400] = {mean:=} l/s", "Q_[rec] = Q_[méd] × K_[1] × frac[24][n]")
    m.text(
        "Onde:",
        "q = consumo per capita = 120 l/hab.dia;",
        "K_[1] = coeficiente do dia de maior consumo = 1,2;",
        f"n = período de funcionamento das bombas = {day_long.at('16 horas')}.",
        f"Logo, Q_[rec] = {flow:=} l/s. A ETA recircula a água de lavagem, e a vazão é a mesma nos três trechos.",
    )
    m.heading("3. ELEMENTOS COMUNS AOS TRÊS TRECHOS")
    m.text("Diâmetro econômico para funcionamento descontínuo (Forchheimer), com a vazão em m³/s:")
    m.equation(f"D = 1,3 × (16/24)^[0,25] × sqrt[Q_[rec]] = {bresse:=} m")
    m.text(
        "Adota-se D = 100 mm, em PVC PBA (C = 140; K = 18). No golpe considera-se a parede mais espessa, e = 7,8 mm."
    )
    m.equation(
        f"v = frac[4 × Q_[rec]][π × D^[2]] = {speed:=} m/s",
        f"J = 10,643 × Q_[rec]^[1,85] × C^[−1,85] × D^[−4,87] = {slope:=} m/m",
        f"c = frac[9900][sqrt[48,3 + K × D/e]] = {wave:=} m/s",
        f"h_[a] = frac[c × v][g] = {surge:=} mca",
    )
    for number, lift in enumerate(lifts, 4):
        _chapter(m, number, lift, (flow, slope))


def _size(m: Memorial, lift: Lift, first: Lift, common: tuple[Figure, Figure, Figure]) -> None:
    flow, slope, surge = common
    name, found = lift.name, lift.results
    slip, stale, factor = (lift.faults.get(kind) for kind in ("slip", "stale", "factor"))
    found["friction"] = m.figure(f"{name}: friction loss", slope * lift.length)
    found["loss"] = m.figure(f"{name}: total loss", found["friction"] * 1.1)
    found["rise"] = m.figure(f"{name}: geometric head", lift.high - lift.low - (10 if slip else 0), fault=slip)
    loss = (first if stale else lift).results["loss"]
    found["head"] = m.figure(f"{name}: total head", found["rise"] + loss, fault=stale)
    found["power"] = m.figure(f"{name}: power", flow * found["head"] / (75 * (0.85 if factor else 0.65)), fault=factor)
    found["padded"] = m.figure(f"{name}: power with margin", found["power"] * (1.3 if lift is first else 1.2))
    found["peak"] = m.figure(f"{name}: highest pressure", found["rise"] + surge, fault=lift.faults.get("class"))


def _data_sheet(m: Memorial, lifts: list[Lift], people: Figure, flow: Figure) -> None:
    m.heading("1. FICHA TÉCNICA")
    m.table(
        ["Localidade", "Chã dos Mocós – Ipueira das Antas/CE"],
        ["População de fim de plano", f"{people:=} habitantes"],
        ["Vazão de recalque", f"{flow} l/s"],
        head=0,
    )
    m.table(
        ["Elevatória", "Extensão (m)", "DN (mm)", "Hman (mca)", "Motor (cv)"],
        *(
            [
                lift.name,
                m.given(lift.length),
                "100",
                f"{lift.results['head']}",
                m.tolerate(m.given(lift.motor, 1), "the choice of motor"),
            ]
            for lift in lifts
        ),
    )
    m.page()


def _chapter(m: Memorial, number: int, lift: Lift, common: tuple[Figure, Figure]) -> None:
    flow, slope = common
    found, weak, factor = lift.results, lift.faults.get("class"), lift.faults.get("factor")
    is_first = lift.name == "EE-1"
    length, low, high = m.given(lift.length), m.given(lift.low, 2), m.given(lift.high, 2)
    m.heading(f"{number}. ELEVATÓRIA {lift.name} ({lift.route.upper()})")
    m.table(
        ["Extensão da linha (L)", f"{length} m"],
        ["Cota do NA de montante (Cm)", f"{low} m"],
        ["Cota de chegada (Cj)", f"{high} m"],
        ["Rendimento do conjunto (η)", factor.at("65% (catálogo)") if factor is not None else "65%"],
        head=0,
        borders=False,
    )
    m.equation(f"h_[f] = J × L = {slope} × {length} = {found['friction']:=} m")
    m.text(f"Acrescentando 10% para as perdas localizadas, a perda total é h_[t] = {found['loss']:=} m.")
    m.equation(
        f"H_[g] = Cj − Cm = {found['rise']:=} m",
        f"H_[man] = H_[g] + h_[t] = {found['head']:=} mca",
        f"Pot = frac[{flow} × {found['head']}][75 × {'0,85' if factor else '0,65'}] = {found['power']:=} cv",
    )
    motor = m.tolerate(f"{m.given(lift.motor, 1).printed} cv", "the choice of motor")
    m.text(f"Com acréscimo de {30 if is_first else 20}%: {found['padded']:=} cv.", f"Motor comercial adotado: {motor}.")
    m.equation(f"P_[máx] = H_[g] + h_[a] = {found['peak']:=} mca")
    pipe = "classe 15 (75 mca)" if is_first else "classe 20 (100 mca)"
    m.text(f"Tubulação especificada: PVC PBA {weak.at('classe 12 (60 mca)') if weak else pipe}.")
