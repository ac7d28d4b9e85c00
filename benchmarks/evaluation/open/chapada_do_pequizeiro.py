"""A design firm's Word file with equations: two wells under the same symbols, m³/h and kW, an electrical chapter."""

from dataclasses import dataclass
from math import pi, sqrt

from ..kit import Fault, Figure, Memorial, Style

FORMATS = ("docx", "pdf")
STYLE = Style(font="Calibri", carry_printed=True, thousands=False, header="MC-HID-014 | Chapada do Pequizeiro | R1")


@dataclass(frozen=True)
class Well:
    name: str
    share: int
    tested: float
    static: float
    dynamic: float
    ground: float
    length: int
    efficiency: float
    motor: int
    cable: int


WELLS = (
    Well("PT-01", 55, 15.0, 11.3, 24.0, 512.4, 860, 0.58, 5, 55),
    Well("PT-02", 45, 12.5, 17.6, 31.0, 515.9, 1340, 0.64, 4, 70),
)


def write(m: Memorial) -> None:
    people = m.figure("design population", 1900 * 1.02**20, 0)
    total = m.figure("production", people * 100 * 1.2 / 16000)
    m.heading("1 OBJETIVO E DADOS DE PARTIDA")
    m.text(
        "Dimensionam-se os dois poços tubulares do distrito de Chapada do Pequizeiro, suas linhas de recalque, "
        "independentes entre si, e os circuitos dos motores. Ambos descarregam no reservatório elevado existente, "
        "cuja entrada está na cota C_[r] = 528,40 m.",
        "São dados: N_[0] = 1900 hab; taxa r = 2% a.a.; alcance n = 20 anos; dotação d = 100 L/(hab·dia); "
        "k_[1] = 1,2; período de bombeio T = 16 h/dia.",
    )
    m.equation(
        f"N = N_[0] · (1 + r)^[n] = 1900 · (1 + 0,02)^[20] = {people:=} hab",
        f"Q_[t] = frac[N · d · k_[1]][1000 · T] = frac[{people} · 100 · 1,2][1000 · 16] = {total:=} m³/h",
    )
    motors = []
    for number, well in enumerate(WELLS, 2):
        flow, speed, head, loss = _line(m, number, well, total)
        motors.append(_motor(m, number, well, flow, head))
        _surge(m, number, well, speed, loss)
    m.heading("4 INSTALAÇÕES ELÉTRICAS")
    m.text(
        "Motores trifásicos em U = 380 V, com cos φ = 0,82 e rendimento elétrico η_[e] = 0,78. Os cabos são de cobre, "
        "de seção S = 4 mm^[2] (σ = 56 m/Ω·mm^[2]; capacidade de 28 A), e admite-se queda de tensão de até 4%."
    )
    for well, motor in zip(WELLS, motors, strict=True):
        _circuit(m, well, motor)


def _fault_of(m: Memorial, well: Well, name: str, what: str, *, valued: bool = True) -> Fault | None:
    """A fault that only the well called `name` has."""
    return m.fault(f"{name}: {what}", valued=valued) if well.name == name else None


def _line(m: Memorial, number: int, well: Well, total: Figure) -> tuple[Figure, Figure, Figure, Figure]:
    at_rest = _fault_of(m, well, "PT-01", "the lift uses the static level where the formula has the dynamic one")
    copied = _fault_of(m, well, "PT-02", "the loss uses the 860 m of the other well's main")
    name, ground = well.name, m.given(well.ground, 2)
    static, dynamic, length = m.given(well.static, 2), m.given(well.dynamic, 2), m.given(well.length)
    flow = m.figure(f"{name} flow", total * well.share / 100)
    drawdown = m.figure(f"{name} drawdown", dynamic - static)
    economic = m.figure(f"{name} economic diameter", 1.3 * (16 / 24) ** 0.25 * sqrt(flow / 3600), 4)
    speed = m.figure(f"{name} velocity", 4 * flow / (3600 * pi * 0.0728**2))
    j = m.figure(f"{name} unit loss", 10.65 * (flow / 3600 / 140) ** 1.85 / 0.0728**4.87, 5)
    used_length = m.given(860 if copied else length)
    loss = m.figure(f"{name} head loss", 1.05 * j * used_length, fault=copied)
    level = m.given(static if at_rest else dynamic, 2)
    lift = m.figure(f"{name} lift", 528.4 - ground + level, fault=at_rest)
    head = m.figure(f"{name} total head", lift + loss)
    m.heading(f"{number} POÇO {name}")
    m.table(
        ["Característica", "Símbolo", "Valor"],
        ["Vazão estabilizada no teste de 24 h", "Q_[teste]", f"{m.given(well.tested, 1)} m^[3]/h"],
        ["Cota da boca do poço", "C_[b]", f"{ground} m"],
        ["Profundidade do nível estático", "NE", f"{static} m"],
        ["Profundidade do nível dinâmico", "ND", f"{dynamic} m"],
        ["Comprimento do recalque, edutor incluído", "L", f"{length} m"],
        widths=(9, 3, 4),
    )
    m.text(f"Cabe a este poço {well.share}% da produção. A vazão explotada e o rebaixamento valem:")
    m.equation(
        f"Q = 0,{well.share} · Q_[t] = {flow:=} m³/h",
        f"s = ND − NE = {drawdown:=} m",
    )
    m.heading(f"{number}.1 Linha de recalque")
    m.equation(f"D_[ec] = 1,3 · (T/24)^[0,25] · sqrt[frac[Q][3600]] = {economic:=} m")
    m.text("Emprega-se PVC classe 20, DN 75, com diâmetro interno D = 72,8 mm, parede e = 6,1 mm e C = 140.")
    m.equation(
        f"v = frac[4 · Q][3600 · π · D^[2]] = frac[4 · {flow}][3600 · π · 0,0728^[2]] = {speed:=} m/s",
        f"J = frac[10,65 · (Q/3600)^[1,85]][C^[1,85] · D^[4,87]] = {j:=} m/m",
    )
    m.text("As perdas em conexões são estimadas em 5% da perda contínua.")
    m.equation(
        f"Δh = 1,05 · J · L = 1,05 · {j} · {used_length} = {loss:=} m",
        f"H_[geo] = C_[r] − C_[b] + ND = 528,40 − {ground} + {level} = {lift:=} m",
        f"H_[man] = H_[geo] + Δh = {head:=} mca",
    )
    return flow, speed, head, loss


def _motor(m: Memorial, number: int, well: Well, flow: Figure, head: Figure) -> Figure:
    misprint = _fault_of(m, well, "PT-01", "30% is written (1 + 0,03); the result used 1,30", valued=False)
    weak = _fault_of(m, well, "PT-02", "the 3 cv motor adopted is under the power needed", valued=False)
    efficiency = m.given(well.efficiency, 2)
    power = m.figure(f"{well.name} power in kW", 9.81 * flow * head / (3600 * efficiency))
    horsepower = m.figure(f"{well.name} power in cv", power / 0.7355)
    needed = m.figure(f"{well.name} power with margin", horsepower * 1.3, fault=misprint)
    motor = m.given(3 if weak else well.motor, fault=weak)
    m.heading(f"{number}.2 Bomba submersa")
    m.text(f"Para rendimento hidráulico η = {efficiency}, a potência no eixo é:")
    m.equation(f"P = frac[9,81 · Q · H_[man]][3600 · η] = {power:=} kW = {horsepower:=} cv")
    m.text(f"Nessa faixa de potência aplica-se folga de {misprint.at('30%') if misprint else '30%'}:")
    shown = weak.at(needed) if weak else f"{needed:=}"
    m.equation(f"P_[m] = {horsepower} · (1 + {'0,03' if misprint else '0,30'}) = {shown} cv")
    chosen = f"{motor:=}" if misprint is None else misprint.spoils(motor)
    m.text(f"Especifica-se motor de {chosen} cv.")
    return motor


def _surge(m: Memorial, number: int, well: Well, speed: Figure, loss: Figure) -> None:
    wave = m.figure(f"{well.name} celerity", 9900 / sqrt(48.3 + 18 * 72.8 / 6.1), 1)
    surge = m.figure(f"{well.name} surge", wave * speed / 9.81)
    peak = m.figure(f"{well.name} peak pressure at the wellhead", 528.4 - well.ground + loss + surge)
    m.heading(f"{number}.3 Transiente na boca do poço")
    m.equation(
        f"a = frac[9900][sqrt[48,3 + 18 · frac[72,8][6,1]]] = {wave:=} m/s",
        f"ΔH = frac[a · v][g] = frac[{wave} · {speed}][9,81] = {surge:=} mca",
        f"H_[máx] = C_[r] − C_[b] + Δh + ΔH = {peak:=} mca",
    )
    m.text("O valor não ultrapassa a pressão de serviço da classe 20, que é de 1,0 MPa.")


def _circuit(m: Memorial, well: Well, motor: Figure) -> None:
    no_root = _fault_of(m, well, "PT-01", "the current is computed without the √3 that the formula shows")
    amperes = motor * 736 / ((1 if no_root else sqrt(3)) * 380 * 0.82 * 0.78)
    current = m.figure(f"{well.name} current", amperes, fault=no_root)
    drop = m.figure(f"{well.name} voltage drop", 100 * sqrt(3) * well.cable * current * 0.82 / (56 * 4 * 380))
    m.text(f"Circuito do {well.name}: motor de {motor} cv, a ℓ = {well.cable} m do quadro, com disjuntor de 16 A.")
    m.equation(
        f"I_[n] = frac[{motor} · 736][sqrt[3] · 380 · 0,82 · 0,78] = {current:=} A",
        f"ΔU = frac[100 · sqrt[3] · {well.cable} · {current} · 0,82][56 · 4 · 380] = {drop:=} %",
    )
