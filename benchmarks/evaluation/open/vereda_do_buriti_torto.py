"""An electromechanical office in Minas Gerais: two stations side by side, in kW, pasted as values."""

from math import pi, sqrt

from ..kit import Fault, Figure, Memorial, Style

FORMATS = ("xlsx",)
STYLE = Style(font="Verdana", size=9, header="Vereda do Buriti Torto – Elevatórias", pasted=True)

DATA = (
    ("Vazão de recalque", "Qr", "m³/h", 1, 64.8, 61.2),
    ("Horas de operação", "T", "h/dia", 0, 20, 20),
    ("N.A. mínimo de sucção", "NAs", "m", 2, 611.4, 636.1),
    ("N.A. de descarga", "NAd", "m", 2, 640.25, 688.9),
    ("Comprimento do recalque", "Lr", "m", 0, 870, 2150),
    ("Diâmetro interno (FoFo K7)", "Øi", "mm", 0, 150, 150),
    ("Coeficiente de Hazen-Williams", "C", "", 0, 130, 130),
    ("Somatório dos coef. de peças", "ΣK", "", 1, 11.6, 14.2),
    ("Rendimento da bomba", "ηb", "%", 0, 71, 69),
    ("Folga sobre o BHP", "fs", "%", 0, 15, 10),
)
HYDRAULICS = (
    ("Vazão", "Qr", "l/s"),
    ("Veloc. no recalque", "vr", "m/s"),
    ("Gradiente hidráulico", "Ju", "m/km"),
    ("Perda contínua", "hpc", "m"),
    ("Perda acidental", "hpa", "m"),
    ("Altura estática", "He", "m"),
    ("Altura total de elevação", "HMT", "m"),
    ("Potência no eixo", "BHP", "kW"),
    ("Potência no eixo", "BHP", "cv"),
    ("Potência mínima do motor", "Nmín", "kW"),
    ("Motor adotado", "Nm", "kW"),
)
ELECTRICS = (
    ("Potência nominal do motor", "Nm", "kW"),
    ("Tensão de linha (trifásica)", "U", "V"),
    ("Rendimento do motor", "ηm", "%"),
    ("Fator de potência", "cos φ", ""),
    ("Potência aparente = Nm / (ηm × cos φ)", "S", "kVA"),
    ("Corrente nominal = S / (√3 × U)", "In", "A"),
    ("Corrente de projeto = 1,25 × In", "Ib", "A"),
    ("Disjuntor adotado", "Idj", "A"),
    ("Transformador adotado", "St", "kVA"),
    ("Energia diária = BHP × T / ηm", "Ed", "kWh"),
)
HEAD = ["ITEM", "SÍMB.", "UN.", "EAB-01", "EAT-02"]


def write(m: Memorial) -> None:
    first = {
        "cv": m.fault("EAB-01: kW are multiplied by 0,736 to give cv"),
        "hours": m.fault("EAB-01: the daily energy is for 24 h, and the station runs 20 h"),
    }
    second = {
        "lift": m.fault("EAT-02: the static head is copied from EAB-01"),
        "root": m.fault("EAT-02: the current leaves out √3"),
        "transformer": m.fault("EAT-02: the transformer of 15 kVA is smaller than the load", valued=False),
    }
    stations = (("EAB-01", first, 11, 32, 30), ("EAT-02", second, 22, 63, 45))
    hydraulics, electrics, energy = [], [], 0.0
    for index, (name, faults, motor, breaker, transformer) in enumerate(stations):
        column, shaft = _hydraulics(m, name, {row[1]: row[4 + index] for row in DATA}, faults)
        hydraulics.append([*column, m.tolerate(m.given(motor, 1), "the choice of motor")])
        loads, daily = _electrics(m, name, (motor, breaker, transformer), shaft, faults)
        electrics.append(loads)
        energy += daily
    monthly = m.figure("monthly energy", energy * 30, 0)
    m.sheet("HIDR", (42, 9, 8, 13, 13))
    m.heading("SISTEMA PRODUTOR DE VEREDA DO BURITI TORTO / MG – DIMENSIONAMENTO DAS ELEVATÓRIAS")
    m.text("EAB-01: água bruta, do córrego à ETA. EAT-02: água tratada, da ETA ao reservatório. Arranjo 1+1.", "")
    m.heading("1. ENTRADAS")
    inputs = (
        [
            label,
            symbol,
            unit,
            m.given(raw, places, fault=first["hours"] if symbol == "T" else None),
            m.given(treated, places),
        ]
        for label, symbol, unit, places, raw, treated in DATA
    )
    m.table(HEAD, *inputs)
    m.heading("2. RESULTADOS")
    m.table(HEAD, *([*name, *cells] for name, *cells in zip(HYDRAULICS, *hydraulics, strict=True)))
    m.sheet("ELET", (42, 9, 8, 13, 13))
    m.heading("3. CARGAS E ENTRADA DE ENERGIA (UM CONJUNTO EM OPERAÇÃO)")
    m.table(HEAD, *([*name, *cells] for name, *cells in zip(ELECTRICS, *electrics, strict=True)))
    m.heading("4. DESPESA COM ENERGIA")
    m.table(
        ["Consumo das duas elevatórias em 30 dias", "", "kWh", monthly],
        ["Tarifa média", "", "R$/kWh", m.given(0.74, 2)],
        ["Despesa mensal", "", "R$", m.figure("monthly cost", monthly * 0.74)],
        head=0,
    )
    m.text("Partida por chave eletrônica suave. Valores exportados do programa de cálculo; não editar.")


def _hydraulics(
    m: Memorial, name: str, data: dict[str, float], faults: dict[str, Fault]
) -> tuple[list[Figure], Figure]:
    copied, inverted = faults.get("lift"), faults.get("cv")
    litres = m.figure(f"{name}: flow in L/s", data["Qr"] / 3.6)
    speed = m.figure(f"{name}: velocity", litres / 1000 / (pi * 0.075**2))
    slope = m.figure(f"{name}: unit loss", 10650 * (litres / 130000) ** 1.85 / 0.15**4.87)
    friction = m.figure(f"{name}: friction loss", slope * data["Lr"] / 1000)
    local = m.figure(f"{name}: local loss", data["ΣK"] * speed**2 / 19.62)
    lift = m.figure(f"{name}: static head", 28.85 if copied else data["NAd"] - data["NAs"], fault=copied)
    head = m.figure(f"{name}: total head", lift + friction + local)
    shaft = m.figure(f"{name}: shaft power", 9.81 * litres * head / (10 * data["ηb"]))
    horses = m.figure(f"{name}: shaft power in cv", shaft * 0.736 if inverted else shaft / 0.7355, fault=inverted)
    least = m.figure(f"{name}: least motor", shaft * (1 + data["fs"] / 100))
    return [litres, speed, slope, friction, local, lift, head, shaft, horses, least], shaft


def _electrics(
    m: Memorial, name: str, sizes: tuple[int, int, int], shaft: Figure, faults: dict[str, Fault]
) -> tuple[list[Figure | str], Figure]:
    motor, breaker, transformer = sizes
    root, small, hours = faults.get("root"), faults.get("transformer"), faults.get("hours")
    apparent = m.figure(f"{name}: apparent power", motor / (0.91 * 0.86), fault=small)
    current = m.figure(f"{name}: current", apparent * 1000 / (380 * (1 if root else sqrt(3))), 1, fault=root)
    design = m.figure(f"{name}: design current", current * 1.25, 1)
    daily = m.figure(f"{name}: daily energy", shaft * (24 if hours else 20) / 0.91, 1, fault=hours)
    rating = m.given(breaker)
    plate = [m.given(motor, 1), m.given(380), m.given(91), m.given(0.86, 2)]
    adopted = [root.spoils(rating) if root else rating, m.given(15 if small else transformer, fault=small)]
    return [*plate, apparent, current, design, *adopted, daily], daily
