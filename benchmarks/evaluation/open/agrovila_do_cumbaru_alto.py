"""Raw and treated water stations in Mato Grosso, by Darcy-Weisbach with NPSH, data sheet last. Model-written."""

from math import log10, pi

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("several-parts", "data-sheet")
STYLE = Style(font="Cambria", size=11, header="Parecis Consultoria · Agrovila do Cumbaru Alto/MT · Rev. B")

# name, water level, pump axis, outlet, length, bore, sum of K, suction loss, NPSH required, pump and motor efficiency
STATIONS = (
    ("EEAB", 318.2, 321.1, 352.7, 2260, 156.4, 11.5, 0.42, 3.1, 71, 89),
    ("EEAT", 347.9, 349.3, 396.4, 1385, 156.4, 13.2, 0.35, 3.6, 68, 91),
)


def write(m: Memorial) -> None:
    g = m.given
    slips = (
        {
            "npsh": m.fault("the suction lift of the EEAB is added to the NPSH available"),
            "flow": m.fault("the raw water flow leaves out the plant's own use"),
        },
        {
            "loss": m.fault("the friction loss of the EEAT uses 1835 m for the 1385 m of main"),
            "energy": m.fault("the energy of the EEAT is counted over 24 h a day"),
        },
    )
    stale = m.fault("the data sheet gives an old total head for the EEAB")
    people, each, k1 = g(5480, 0, "design population"), g(165, 0, "per capita"), g(1.2, 2, "K1")
    hours, use = g(18, 0, "pumping hours"), g(5, 0, "plant use")
    rough, air, vapour = g(0.06, 2, "roughness"), g(9.94, 2, "atmospheric head"), g(0.32, 2, "vapour head")
    mean = m.figure("mean flow", people * each / 86400)
    day = m.figure("peak-day flow", mean * k1)
    m.subject("water")
    m.heading("Memorial de cálculo das estações elevatórias")
    m.text(
        "A Agrovila do Cumbaru Alto receberá uma elevatória de água bruta (EEAB), do rio à estação de tratamento, "
        "e outra de água tratada (EEAT), desta ao reservatório. O tratamento é objeto de outro volume."
    )
    m.heading("Capítulo 1 – Bases")
    m.text(
        f"Atendem-se {people} habitantes no fim de plano, com {each} L/(hab·d), já computadas as perdas, e "
        f"k_[1] = {k1}. A demanda média é de {mean:=} L/s e a do dia de maior consumo, de {day:=} L/s. As duas "
        f"estações operam {hours} h por dia; à de água bruta acrescem-se {use}% para o consumo do tratamento.",
        f"As linhas são de PVC DEFoFo DN 150, com rugosidade de {rough} mm. Tomam-se viscosidade de 1,0 × 10^[-6] "
        f"m²/s, pressão atmosférica de {air} m e pressão de vapor de {vapour} m. O fator de atrito é o de Swamee-Jain:",
    )
    m.equation("f = frac[0,25][log²(ε/(3,7 D) + 5,74/Re^[0,9])]", "ΔH = f frac[L][D] frac[U²][2g]")
    card = []
    for i, (name, *data) in enumerate(STATIONS):
        slip = slips[i].get
        labels = [
            "level",
            "axis",
            "outlet",
            "length",
            "bore",
            "K",
            "suction-loss",
            "NPSHr",
            "pump-efficiency",
            "motor-efficiency",
        ]
        low, axis, high, length, bore, ks, suction, required, eta, drive = (
            g(v, d, f"{w} of {name}") for v, d, w in zip(data, (2, 2, 2, 0, 1, 1, 2, 2, 0, 0), labels, strict=True)
        )

        def f(what, value, decimals=2, fault=None, name=name):
            return m.figure(f"{what} of {name}", value, decimals, fault=fault)

        flow = f("flow", day * 24 / hours * (1 if i or slip("flow") else 1 + use / 100), 2, slip("flow"))
        hourly = f("flow in m3/h", flow * 3.6, 1)
        area = f("section", pi * (bore / 1000) ** 2 / 4, 5)
        speed = f("velocity", flow / 1000 / area, 3)
        kinetic = f("velocity head", speed**2 / 19.62, 4)
        reynolds = f("Reynolds number", speed * bore * 1000, 0)
        friction = f("friction factor", 0.25 / log10(rough / bore / 3.7 + 5.74 / reynolds**0.9) ** 2, 4)
        loss = f(
            "friction loss", friction * (1835 if slip("loss") else length) / bore * 1000 * kinetic, 2, slip("loss")
        )
        local = f("local losses", ks * kinetic)
        lift = f("static lift", high - low)
        head = f("total head", lift + loss + local + suction)
        shaft = f("shaft power", 9.81 * flow * head / 10 / eta)
        horse = f("shaft power in cv", shaft / 0.7355)
        needed = f("power with margin", horse * 1.15)
        motor = g(next(p for p in (15, 20, 25, 30) if p >= needed), 0, f"motor of {name}")
        drawn = f("electric power", shaft / drive * 100)
        energy = f("monthly energy", drawn * 30 * (24 if slip("energy") else hours), 0, slip("energy"))
        rise = f("suction lift", axis - low)
        npsh = f("NPSH available", air - vapour - suction + (rise if slip("npsh") else -rise), 2, slip("npsh"))
        spare = f("NPSH margin", npsh - required)
        m.heading(f"Capítulo {i + 2} – {name}")
        m.text(
            f"O nível mínimo de sucção está na cota {low} m, o eixo da bomba na cota {axis} m e a descarga na cota "
            f"{high} m. O recalque tem {length} m, diâmetro interno de {bore} mm e peças que somam ΣK = {ks}. "
            f"A perda na sucção, informada pelo fornecedor do conjunto, é de {suction} m."
        )
        m.table(
            ["Grandeza", "Resultado"],
            ["Vazão recalcada, Q", f"{flow:=} L/s ({hourly:=} m³/h)"],
            ["Seção de escoamento, A", f"{area:=} m²"],
            ["Velocidade média, U", f"{speed:=} m/s"],
            ["Carga cinética", f"{kinetic:=} m"],
            ["Número de Reynolds, Re", reynolds],
            ["Fator de atrito, f", friction],
            ["Perda por atrito, ΔH", f"{loss:=} m"],
            ["Perdas singulares no recalque, ΔH_[s]", f"{local:=} m"],
            ["Altura estática, H_[0]", f"{lift:=} m"],
            ["Altura total de elevação, H", f"{stale.at(head)} m" if i == 0 else f"{head:=} m"],
            widths=(9, 6),
        )
        m.text(f"Com rendimentos de {eta}% na bomba e {drive}% no motor, e NPSH requerido de {required} m, resulta:")
        m.table(
            ["Grandeza", "Resultado"],
            ["Potência de eixo", f"{shaft:=} kW ({horse:=} cv)"],
            ["Potência de eixo majorada em 15%", f"{needed:=} cv"],
            ["Motor selecionado", f"{motor} cv"],
            ["Potência tomada da rede", f"{drawn:=} kW"],
            ["Energia em 30 dias", f"{energy:=} kWh"],
            ["Altura de aspiração", f"{rise:=} m"],
            ["NPSH disponível", f"{npsh:=} m"],
            ["Folga sobre o NPSH requerido", f"{spare:=} m"],
            widths=(9, 6),
        )
        quoted = stale.at(g(stale(head, 38.62), 2, "head on the data sheet")) if i == 0 else f"{head}"
        card.append([name, "1 + 1 reserva", f"{flow} L/s", f"{quoted} m", f"{motor} cv", f"{length} m"])
    m.page()
    m.heading("Anexo – Ficha técnica")
    m.table(*zip(("Unidade", "Conjuntos", "Vazão", "Altura total", "Motor", "Recalque"), *card, strict=True))
