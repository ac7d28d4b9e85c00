"""A text listing with dot leaders: a housing estate's tank and branched network, reach by reach."""

from math import pi

from ..kit import Figure, Memorial, Style

FORMATS = ("text",)
STYLE = Style(wrap=120, thousands=False, header="LOTEAMENTO COXILHA DO BUTIÁ - RS")

# Reach, upstream reach, length, bore and ground level downstream.
REACHES = (
    ("R-1", "", 180, 100.0, 96.4),
    ("1-2", "R-1", 420, 77.2, 92.1),
    ("2-3", "1-2", 510, 54.6, 88.7),
    ("1-4", "R-1", 390, 54.6, 94.3),
)


def write(m: Memorial) -> None:
    no_k2 = m.fault("the distribution flow uses 1,2 for K2, and the data give 1,5")
    bore_row = m.fault("the loss of reach 1-2 is computed with the bore of the row above")
    slip = m.fault("the pressure at the end of reach 2-3 is subtracted wrongly")
    stale = m.fault("the closing summary gives the length of another network")
    small = m.fault("the tank is smaller than the storage needed", valued=False)

    def line(name: str, value: Figure | str, unit: str = "") -> None:
        shown = f"{value:=}" if isinstance(value, Figure) else value
        m.text(f"{name} {'.' * (58 - len(name))}: {shown} {unit}")

    people = m.figure("population", 340 * 4, 0)
    mean = m.figure("mean flow", people * 200 / 86400, 3)
    day = m.figure("peak-day flow", mean * 1.2, 3)
    peak = m.figure("distribution flow", day * no_k2(1.5, 1.2), 3, fault=no_k2)
    length = m.figure("network length", sum(reach[2] for reach in REACHES), 0)
    spread = m.figure("flow per metre", peak / length, 6)
    store = m.figure("storage needed", day * 86.4 / 3, 1)
    level = m.figure("lowest water level", 101.5 + 12)
    m.heading("REDE DE ÁGUA DO LOTEAMENTO COXILHA DO BUTIÁ - RELATÓRIO DE DIMENSIONAMENTO")
    m.heading("[1] PARÂMETROS")
    line("Economias previstas", "340")
    line("Habitantes por economia", "4")
    line("Consumo unitário", "200", "l/hab/dia")
    line("Coeficientes K1 / K2", "1,20 / 1,50")
    line("Material", "PVC PBA classe 12, Hazen-Williams C=140")
    line("Pressão dinâmica mínima / estática máxima", "10 / 50", "mca")
    line("Cota do terreno no reservatório", "101,50", "m")
    line("Altura do fuste", "12,00", "m")
    m.heading("[2] VAZÕES E RESERVAÇÃO")
    line("População de saturação", people, "hab")
    line("Vazão média", mean, "l/s")
    line("Vazão do dia de maior consumo", day, "l/s")
    line("Vazão de distribuição", peak, "l/s")
    line("Extensão total da rede", stale.at(length), "m")
    line("Vazão em marcha", spread, "l/s.m")
    line("Volume a reservar (1/3 do dia de maior consumo)", small.at(store), "m3")
    line("Volume do reservatório projetado", m.given(small(120, 100), fault=small), "m3")
    line("Nível mínimo da água", level, "m")

    served = {"R-1": 1320, "1-2": 510, "2-3": 0, "1-4": 0}  # metres of network downstream
    grades, flows, pressures = {"": level}, [], []
    for name, above, run, bore, ground in REACHES:
        along = m.figure(f"{name} flow drawn", spread * run, 3)
        leaving = m.figure(f"{name} flow out", spread * served[name], 3) if served[name] else m.given(0, 3)
        entering = m.figure(f"{name} flow in", leaving + along, 3)
        design = m.figure(f"{name} mean flow", (entering + leaving) / 2, 3)
        speed = m.figure(f"{name} velocity", 4000 * design / (pi * bore**2))
        used = bore_row(bore, 100) if name == "1-2" else bore
        lost = 10.643 * (design / 1000 / 140) ** 1.85 / (used / 1000) ** 4.87 * run
        loss = m.figure(f"{name} loss", lost, fault=bore_row if name == "1-2" else None)
        grades[name] = m.figure(f"{name} grade", grades[above] - loss)
        is_last = name == "2-3"
        left = grades[name] - ground + (slip(0, 3) if is_last else 0)
        pressure = m.figure(f"{name} pressure", left, fault=slip if is_last else None)
        slow = m.tolerate(speed, "a low velocity at the end of a network") if bore < 60 else speed
        flows.append([name, m.given(run), leaving, along, entering, design, m.given(bore, 1), slow])
        pressures.append([name, f"{grades[above]}", loss, grades[name], m.given(ground, 2), pressure])
    m.page()
    m.heading("[3] TRECHOS (velocidade e perda pela vazão fictícia)")
    m.table(
        ["Trecho", "Ext.", "Q jus.", "Q marcha", "Q mont.", "Q fict.", "D int.", "Vel."],
        ["", "(m)", "(l/s)", "(l/s)", "(l/s)", "(l/s)", "(mm)", "(m/s)"],
        *flows,
        borders=False,
    )
    m.heading("[4] PRESSÕES")
    m.table(
        ["Trecho", "CP mont.", "hf", "CP jus.", "CT jus.", "P disp. jus."],
        ["", "(m)", "(m)", "(m)", "(m)", "(mca)"],
        *pressures,
        borders=False,
    )
    m.heading("[5] RESUMO PARA O ORÇAMENTO")
    line("Extensão total da rede", m.given(stale(1500, 2140), fault=stale), "m")
    line("Ramais prediais", "340", "un")
