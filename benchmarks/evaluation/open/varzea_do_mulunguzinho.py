"""A contractor's one-sheet workbook: pasted, truncated values in misspelt capitals; two stations side by side."""

from math import pi

from ..kit import Figure, Memorial, Style

FORMATS = ("xlsx",)
STYLE = Style(font="Verdana", size=9, pasted=True, truncate=True, carry_printed=True, thousands=False, landscape=True)

# name: length, bore, ground level downstream, the stretch that feeds it
STRETCHES = {
    "REL-1": (420, 77.2, 150.35, ""),
    "1-2": (610, 54.6, 146.1, "REL-1"),
    "2-3": (380, 54.6, 143.72, "1-2"),
    "1-4": (540, 54.6, 148.55, "REL-1"),
}


def write(m: Memorial) -> None:
    unit = m.fault("the peak-hour flow, in L/s, is labelled m³/h", valued=False)
    people = m.figure("design population", 1260 * 1.01**20, 0)
    day = m.figure("peak-day flow", people * 100 * 1.2 / 86400, 3)
    hour = m.figure("peak-hour flow", day * 1.5, 3, fault=unit)
    m.sheet("Plan1", (4, 40, *[12] * 10))
    m.heading("MEMORIA DE CALCULO - ABASTECIMENTO D'AGUA DA VARZEA DO MULUNGUZINHO")
    m.table(
        ["", "POPULAÇAO ATUAL", m.given(1260), "HAB", "", "PER CAPTA", m.given(100), "L/HAB/DIA"],
        ["", "TX. DE CRESC. ANUAL", m.given(1, 1), "%", "", "K1", m.given(1.2, 1)],
        ["", "ALCANÇE", m.given(20), "ANOS", "", "K2", m.given(1.5, 1)],
        ["", "POP. DE PROJETO", people, "HAB"],
        ["", "VAZAO MAX. DIARIA", day, "L/S"],
        ["", "VAZAO MAX. HORARIA (DISTRIB.)", hour, unit.at(unit("L/S", "M3/H"))],
        head=0,
        borders=False,
    )
    _stations(m, day)
    _network(m, hour)


def _stations(m: Memorial, day: Figure) -> None:
    optimistic = m.fault("EEAB: the power uses an efficiency of 75% where the sheet gives 60%")
    copied = m.fault("EEAT: the total head is the other station's")
    columns: list[list[Figure | str]] = []
    heads: list[Figure] = []
    for name, wash, length, low, high in (("EEAB", 5, 1920, 134.6, 151.0), ("EEAT", 0, 640, 147.5, 171.8)):
        is_raw = name == "EEAB"
        flow = m.figure(f"{name} flow", day * 24 / 12 * (1 + wash / 100))
        speed = m.figure(f"{name} velocity", flow / 1000 / (pi * 0.1**2 / 4))
        j = m.figure(f"{name} unit loss", 10643 * (flow / 1000 / 140) ** 1.85 / 0.1**4.87)
        loss = m.figure(f"{name} friction loss", j * length / 1000)
        lift = m.figure(f"{name} lift", high - low)
        total = lift + loss if is_raw else copied(lift + loss, heads[0])
        heads.append(m.figure(f"{name} total head", total, fault=None if is_raw else copied))
        efficiency = optimistic(0.6, 0.75) if is_raw else 0.6
        power = m.figure(f"{name} power", flow * heads[-1] / (75 * efficiency), fault=optimistic if is_raw else None)
        needed = m.figure(f"{name} power with margin", power * 1.3)
        margin = optimistic.spoils(m.given(30)) if is_raw else m.given(30)
        pipe = [m.given(length), m.given(100), m.given(140), speed, j, loss]
        pump = [m.given(60), power, margin, needed, (optimistic if is_raw else copied).spoils(m.given(4, 1))]
        columns.append([m.given(12), m.given(wash), flow, *pipe, m.given(low, 2), m.given(high, 2), lift, heads[-1]])
        columns[-1] += pump
    names = (
        "FUNCIONAM. (H/DIA)",
        "ACRESC. P/ LAVAJEM DE FILTRO (%)",
        "VAZAO DE BOMBEAM. (L/S)",
        "EXTENÇAO DA ADUTORA (M)",
        "DIAM. INT. PBA CL 12 (MM)",
        "COEF. HAZEM WILLIANS",
        "VELOC. (M/S)",
        "PERCA UNIT. (M/KM)",
        "PERCA DE CARGA TOTAL (M)",
        "COTA NA SUCÇAO (M)",
        "COTA NA CHEGADA (M)",
        "DESNIVEL GEOM. (M)",
        "A.M.T. (MCA)",
        "REND. (%)",
        "POT. CALC. (CV)",
        "FOLGA (%)",
        "POT. C/ FOLGA (CV)",
        "MOTOR ADOT. (CV)",
    )
    m.heading("ELEVATORIAS E ADUTORAS")
    m.table(["", "DISCRIMINAÇAO", "EEAB", "EEAT"], *(["", *row] for row in zip(names, *columns, strict=True)))


def _network(m: Memorial, hour: Figure) -> None:
    tenth = m.fault("stretch 1-4: the head loss is ten times too large")
    slip = m.fault("stretch 2-3: the pressure is 3 m above head less ground")
    total = m.given(sum(length for length, *_ in STRETCHES.values()))
    rate = m.figure("flow per metre", hour / total, 6)
    level = m.given(169.3, 2)
    m.heading("REDE DE DISTRIBUIÇAO (RAMIFICADA, PVC C=140)")
    m.table(
        ["", "EXT. TOTAL DA REDE", total, "M"],
        ["", "VAZAO POR METRO", rate, "L/S.M"],
        ["", "COTA DO N.A. MIN. NO REL", level, "M"],
        head=0,
        borders=False,
    )
    flows: dict[str, list[Figure]] = {}  # downstream, along, upstream, fictitious
    for name, (length, *_) in reversed(STRETCHES.items()):
        fed = [flows[other][2] for other, stretch in STRETCHES.items() if stretch[3] == name]
        down = m.figure(f"{name} downstream flow" if len(fed) > 1 else "", sum(fed), 3)
        along = m.figure(f"{name} flow along", rate * length, 3)
        up = m.figure(f"{name} upstream flow", down + along, 3)
        flows[name] = [down, along, up, m.figure(f"{name} fictitious flow", (up + down) / 2, 3)]
    levels, rows = {"": level}, []
    for name, (length, bore, ground, feeder) in STRETCHES.items():
        lost = 10.643 * (flows[name][3] / 1000 / 140) ** 1.85 / (bore / 1000) ** 4.87 * length
        in_loss, in_pressure = tenth if name == "1-4" else None, slip if name == "2-3" else None
        loss = m.figure(f"{name} loss", lost * (10 if in_loss else 1), fault=in_loss)
        levels[name] = m.figure(f"{name} head", levels[feeder] - loss)
        pressure = m.figure(f"{name} pressure", levels[name] - ground + (3 if in_pressure else 0), fault=in_pressure)
        hydraulics = [m.given(bore, 1), loss, levels[name], m.given(ground, 2), pressure]
        rows.append(["", name, m.given(length), *flows[name], *hydraulics])
    m.table(
        ["", "TRECHO", "EXT.", "Q JUS", "Q MARCHA", "Q MONT", "Q FIC", "D.I.", "HF", "C.P. JUS", "C.T. JUS", "P. DISP"],
        ["", "", "M", "L/S", "L/S", "L/S", "L/S", "MM", "M", "M", "M", "MCA"],
        *rows,
        head=2,
    )
