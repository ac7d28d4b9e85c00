"""A workbook of pasted, truncated values: one form filled in for three wells, with the same symbols on each sheet."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("xlsx", "pdf")
STYLE = Style(font="Courier New", size=9, pasted=True, truncate=True, carry_printed=True, thousands=False)

# Families, tested yield, dynamic level, rise of the ground, length, motor and tank.
WELLS = ((62, 6.0, 38.0, 7.4, 410, 3.0, 15), (88, 7.5, 52.0, 11.8, 865, 5.0, 20), (71, 5.8, 44.5, 4.6, 1230, 3.0, 20))


def write(m: Memorial) -> None:
    copied = m.fault("the second well's total head is the first well's")
    rough = m.fault("the third well's unit loss is computed with C = 100, and the sheet gives 140")
    dry = m.fault("the first well yields less than is pumped from it", valued=False)
    hour = m.fault("the third well's daily volume uses 1,5 for K1")
    summed = m.fault("the total length of the mains is added up wrongly")

    heads, summary = [], []
    for n, (families, tested, level, rise, length, motor, tank) in enumerate(WELLS, 1):
        people = m.figure(f"well {n} population", families * 4 * 1.22, 0)
        k1 = hour(1.2, 1.5) if n == 3 else 1.2
        daily = m.figure(f"well {n} daily volume", people * 0.11 * k1, fault=hour if n == 3 else None)
        flow = m.figure(f"well {n} flow", daily / 10)
        litres = m.figure(f"well {n} flow in L/s", flow / 3.6, 3)
        speed = m.figure(f"well {n} velocity", litres / 1000 / (pi * 0.044**2 / 4))
        unit = 1064.3 * (litres / 1000 / (rough(140, 100) if n == 3 else 140)) ** 1.85 / 0.044**4.87
        slope = m.figure(f"well {n} unit loss", unit, 3, fault=rough if n == 3 else None)
        loss = m.figure(f"well {n} loss", slope * length / 100)
        lift = m.figure(f"well {n} lift", level + rise + 8)
        value = heads[0] if n == 2 and copied else lift + loss
        head = m.figure(f"well {n} total head", value, fault=copied if n == 2 else None)
        power = m.figure(f"well {n} power", flow * head / (270 * 0.65))
        need = m.figure(f"well {n} power with margin", power * (1.5 if power <= 2 else 1.3))
        store = m.figure(f"well {n} storage", daily / 3)
        heads.append(head)
        run, size = m.given(length), m.given(motor, 1)
        summary.append([f"PT-0{n}", f"{people}", f"{flow}", f"{run}"])
        yields = m.given(dry(tested, 2.8), 2, fault=dry) if n == 1 else m.given(tested, 2)
        m.sheet(f"PT-0{n}", (9, 48, 12, 10))
        m.heading(f"P.A. TRÊS UMBUZEIROS/SE - AGROVILA {'I' * n} - POÇO PT-0{n}")
        m.table(
            ["ENTRADAS", "", "", ""],
            ["Nf", "famílias assentadas (4 pessoas/família)", m.given(families), ""],
            ["Fc", "fator de crescimento no período", m.given(1.22, 2), ""],
            ["cp", "consumo por pessoa", m.given(110), "l/dia"],
            ["K1", "coef. dia de maior consumo", m.given(1.2, 1), ""],
            ["Tb", "tempo de bombeamento", m.given(10), "h"],
            ["Qt", "vazão máxima explotável do poço", yields, "m3/h"],
            ["ND", "nível dinâmico", m.given(level, 2), "m"],
            ["dZ", "desnível do terreno, poço-reservatório", m.given(rise, 2), "m"],
            ["Ar", "altura da entrada do reservatório", m.given(8, 2), "m"],
            ["Lr", "extensão do recalque, com edutor e peças", run, "m"],
            ["Øi", "diâmetro interno (tubo PN 16)", m.given(44), "mm"],
            ["C", "coef. Hazen-Williams", m.given(140), ""],
            ["n", "rendimento da bomba", m.given(65), "%"],
            borders=False,
        )
        m.table(
            ["SAÍDAS", "", "", ""],
            ["Pf", "população futura", people, "hab"],
            ["Vd", "volume máximo diário", daily, "m3"],
            ["Qr", "vazão de recalque", dry.at(flow) if n == 1 else flow, "m3/h"],
            ["", "", litres, "l/s"],
            ["Vr", "velocidade", speed, "m/s"],
            ["Ju", "perda unitária", slope, "m/100m"],
            ["Pc", "perda de carga", loss, "m"],
            ["AG", "altura geométrica", lift, "m"],
            ["AMT", "altura manométrica total", head, "mca"],
            ["Pb", "potência da bomba", power, "cv"],
            ["Pm", f"Pb + {50 if power <= 2 else 30}%", need, "cv"],
            ["", "motor adotado", rough.spoils(size) if n == 3 else size, "cv"],
            ["Res", "reservação (Vd/3)", store, "m3"],
            ["", "caixa adotada", m.given(tank), "m3"],
            borders=False,
        )
    total = m.figure("total length", sum(well[4] for well in WELLS) - summed(0, 100), 0, fault=summed)
    m.sheet("GERAL", (12, 18, 16, 18))
    m.heading("QUADRO GERAL DO ASSENTAMENTO")
    m.table(["Poço", "Pop. futura", "Qr (m3/h)", "Extensão (m)"], *summary, ["TOTAL", "", "", total])
