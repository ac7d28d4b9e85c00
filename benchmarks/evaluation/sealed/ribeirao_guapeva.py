"""A live workbook for three treated-water pumping stations in São Paulo, at two horizons, 2022.

Model-written and model-labelled.
"""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx", "pdf")
TRAITS = ("several-parts", "scenarios")
STYLE = Style(font="Calibri", size=10, header="SAAE Ribeirão Guapeva/SP - MC-HID-007 rev. B", landscape=True)

STATIONS = ("EEAT-1", "EEAT-2", "EEAT-3")
YEARS = (2032, 2042)
CASES = [(station, year) for station in STATIONS for year in YEARS]


def write(m: Memorial) -> None:
    marked_up = m.fault("the 2032 flow of EEAT-3 is multiplied by 1 + losses, and not divided by 1 - losses")
    neighbour = m.fault("the 2042 friction loss of EEAT-2 takes the length of the EEAT-1 line")
    typed = m.fault("the static lift of EEAT-1 is the value of EEAT-3, pasted over the formula")
    sign = m.fault("the suction lift of EEAT-3 is added to the available NPSH")
    small = m.fault("the motor of EEAT-3 is smaller than the power required")
    g, f = m.given, m.figure

    def inputs(what, decimals, *values):
        return {s: g(value, decimals, f"{what} of {s}") for s, value in zip(STATIONS, values, strict=True)}

    def row(label, symbol, unit, figures):
        return [label, symbol, unit, *figures.values()]

    top = ["Grandeza", "Símb.", "Unid.", *STATIONS]
    top_by_year = (
        ["Grandeza", "Símb.", "Unid.", *(s for s, _ in CASES)],
        ["", "", "", *(f"Ano {y}" for _, y in CASES)],
    )

    m.sheet("Premissas", (50, 10, 12, 20, 20, 20))
    m.subject("water")
    m.heading("SETORIZAÇÃO DA ZONA ALTA - ELEVATÓRIAS DE ÁGUA TRATADA - MEMÓRIA DE CÁLCULO")
    m.text(
        "Emissão: maio/2022. Cada elevatória recalca, por linha própria, para o reservatório do seu setor.",
        "Cenários: 1ª etapa (2032) e final de plano (2042). Tubos e motores são definidos pelo final de plano.",
    )
    each, k1, hours = g(165, 0, "micro-metered per capita"), g(1.2, 2, "peak day factor"), g(21, 0, "pumping hours")
    losses = {2032: g(30, 0, "losses in 2032"), 2042: g(24, 0, "losses in 2042")}
    c = {2032: g(140, 0, "roughness coefficient in 2032"), 2042: g(130, 0, "roughness coefficient in 2042")}
    bresse, margin = g(1.1, 2, "Bresse coefficient"), g(15, 0, "power margin")
    air, vapour = g(9.58, 2, "atmospheric head"), g(0.32, 2, "vapour head")
    m.table(
        ["A. Critérios comuns", "Símb.", "Unid.", "Valor"],
        ["Consumo efetivo per capita (micromedido)", "qe", "L/hab.dia", each],
        ["Coeficiente de máxima diária", "K1", "-", k1],
        ["Operação diária (fora da ponta)", "T", "h", hours],
        ["Perdas sobre o volume produzido, meta 2032", "IP", "%", losses[2032]],
        ["Perdas sobre o volume produzido, meta 2042", "IP", "%", losses[2042]],
        ["Hazen-Williams em 2032", "C", "-", c[2032]],
        ["Hazen-Williams em 2042", "C", "-", c[2042]],
        ["Coeficiente de Bresse", "Kb", "-", bresse],
        ["Reserva de potência", "r", "%", margin],
        ["Pressão atmosférica local", "Ha", "mca", air],
        ["Pressão de vapor a 25 °C", "Hv", "mca", vapour],
    )
    base = inputs("2022 population", 0, 6480, 3150, 11920)
    rate = inputs("growth rate", 2, 1.4, 2.3, 0.9)
    low = inputs("lowest suction level", 2, 618.45, 640.10, 602.80)
    axis = inputs("pump axis level", 2, 617.25, 639.30, 605.15)
    arrival = inputs("arrival level", 2, 656.85, 687.95, 634.50)
    length = inputs("line length", 0, 1865, 1120, 2430)
    sum_k = inputs("sum of fitting coefficients", 1, 14.6, 13.2, 17.4)
    efficiency = inputs("pump efficiency", 0, 73, 68, 77)
    m.table(
        ["B. Dados de campo e de catálogo", *top[1:]],
        ["Setor atendido", "", "", "Alto do Cruzeiro", "Chácaras do Mirante", "Vila Ferroviária"],
        row("População em 2022", "P0", "hab", base),
        row("Crescimento geométrico", "i", "% a.a.", rate),
        row("NA mínimo na sucção", "Zs", "m", low),
        row("Cota do eixo da bomba", "Ze", "m", axis),
        row("Cota de descarga no reservatório", "Zr", "m", arrival),
        row("Extensão da linha de recalque", "L", "m", length),
        row("Singularidades (sucção, barrilete e linha)", "ΣK", "-", sum_k),
        row("Rendimento da bomba", "η", "%", efficiency),
    )

    m.sheet("Vazões e linhas", (40, 9, 9, 13, 13, 13, 13, 13, 13))
    m.heading("1. Vazões de recalque")
    people, flow = {}, {}
    for s, y in CASES:
        p = people[s, y] = f(
            f"population of {s} in {y}",
            base[s] * (1 + rate[s] / 100) ** (y - 2022),
            0,
            f"={base[s]}*(1+{rate[s]}/100)^{y - 2022}",
        )
        fault = marked_up if (s, y) == ("EEAT-3", 2032) else None
        gross, written = (
            (1 + losses[y] / 100, f"*(1+{losses[y]}/100)")
            if fault
            else (1 / (1 - losses[y] / 100), f"/(1-{losses[y]}/100)")
        )
        flow[s, y] = f(
            f"pumped flow of {s} in {y}",
            p * each * k1 / (3600 * hours) * gross,
            2,
            f"={p}*{each}*{k1}/(3600*{hours}){written}",
            fault=fault,
        )
    m.table(
        *top_by_year, row("População atendida", "P", "hab", people), row("Vazão de recalque", "Q", "L/s", flow), head=2
    )
    m.text("Q = P · qe · K1 / [3600 · T · (1 - IP)]")
    totals = [
        f(
            f"flow of the three stations in {y}",
            sum(flow[s, y] for s in STATIONS),
            2,
            "=" + "+".join(f"{flow[s, y]}" for s in STATIONS),
        )
        for y in YEARS
    ]
    m.table(
        ["Conjunto das três elevatórias", "", "", "Ano 2032", "Ano 2042"],
        ["Vazão total recalcada", "ΣQ", "L/s", *totals],
    )
    m.heading("2. Linhas de recalque (PVC DEFoFo 1 MPa)")
    economic = {
        s: f(
            f"economic diameter of {s}",
            1000 * bresse * sqrt(flow[s, 2042] / 1000),
            0,
            f"=1000*{bresse}*SQRT({flow[s, 2042]}/1000)",
        )
        for s in STATIONS
    }
    nominal = inputs("nominal diameter", 0, 200, 150, 250)
    bore = inputs("bore", 1, 204.2, 156.4, 252.0)
    wall = inputs("wall", 1, 8.9, 6.8, 11.0)
    lift = {}
    for s in STATIONS:
        fault = typed if s == "EEAT-1" else None
        lift[s] = f(
            f"static lift of {s}",
            31.7 if fault else arrival[s] - low[s],
            2,
            "" if fault else f"={arrival[s]}-{low[s]}",
            fault=fault,
        )
    m.table(
        top,
        row("Diâmetro de Bresse (2042)", "Db", "mm", economic),
        row("Diâmetro nominal adotado", "DN", "mm", nominal),
        row("Diâmetro interno", "Di", "mm", bore),
        row("Espessura de parede", "e", "mm", wall),
        row("Altura geométrica", "Hg", "m", lift),
    )

    m.sheet("Ponto de operação", (40, 9, 9, 13, 13, 13, 13, 13, 13))
    m.heading("3. Altura manométrica e potência por cenário")
    speed, friction, local, head, power = {}, {}, {}, {}, {}
    for case in CASES:
        s, y = case
        q, d = flow[case], bore[s]
        v = speed[case] = f(f"velocity of {s} in {y}", 4000 * q / (pi * d**2), 2, f"=4000*{q}/(PI()*{d}^2)")
        fault = neighbour if case == ("EEAT-2", 2042) else None
        run = length["EEAT-1" if fault else s]
        friction[case] = f(
            f"friction loss of {s} in {y}",
            10.67 * run * (q / 1000 / c[y]) ** 1.852 / (d / 1000) ** 4.87,
            2,
            f"=10.67*{run}*({q}/1000/{c[y]})^1.852/({d}/1000)^4.87",
            fault=fault,
        )
        local[case] = f(f"local loss of {s} in {y}", sum_k[s] * v**2 / 19.62, 2, f"={sum_k[s]}*{v}^2/19.62")
        h = head[case] = f(
            f"total head of {s} in {y}",
            lift[s] + friction[case] + local[case],
            2,
            f"={lift[s]}+{friction[case]}+{local[case]}",
        )
        power[case] = f(
            f"shaft power of {s} in {y}", q * h / (0.75 * efficiency[s]), 1, f"={q}*{h}/(75*{efficiency[s]}/100)"
        )
    m.table(
        *top_by_year,
        ["Vazão", "Q", "L/s", *(f"{q}" for q in flow.values())],
        row("Velocidade", "v", "m/s", speed),
        row("Perda distribuída", "hd", "m", friction),
        row("Perda singular", "hs", "m", local),
        row("Altura manométrica total", "AMT", "mca", head),
        row("Potência no eixo", "BHP", "cv", power),
        head=2,
    )
    slow, fast = g(0.6, 1, "lowest velocity allowed"), g(2.0, 1, "highest velocity allowed")
    m.text(
        "hd = 10,67 · L · (Q/C)^[1,852] / Di^[4,87], em unidades SI;  hs = ΣK · v²/2g",
        f"Faixa de velocidade aceita pelo SAAE: de {slow} a {fast} m/s.",
        "Os inversores de frequência ajustam a rotação ao ponto de cada etapa.",
    )

    m.sheet("Seleção", (50, 10, 10, 16, 16, 16))
    m.heading("4. Conjuntos motobomba (um em operação e um de reserva) - final de plano")
    needed = {}
    for s in STATIONS:
        needed[s] = f(
            f"power with margin of {s}", power[s, 2042] * (1 + margin / 100), 1, f"={power[s, 2042]}*(1+{margin}/100)"
        )
    motor = {
        s: g(size, 0, f"motor of {s}", fault=small if s == "EEAT-3" else None)
        for s, size in zip(STATIONS, (30, 25, small(50, 30)), strict=True)
    }
    suction = inputs("suction loss", 2, 0.28, 0.24, 0.46)
    npsh = {}
    for s in STATIONS:
        fault = sign if s == "EEAT-3" else None
        upper, lower = (axis[s], low[s]) if fault else (low[s], axis[s])
        npsh[s] = f(
            f"available NPSH of {s}",
            air - vapour + upper - lower - suction[s],
            2,
            f"={air}-{vapour}+({upper}-{lower})-{suction[s]}",
            fault=fault,
        )
    m.table(
        top,
        row("Potência com reserva", "Pr", "cv", needed | {"EEAT-3": small.at(needed["EEAT-3"])}),
        row("Motor adotado", "Pm", "cv", motor),
        row("Parcela das perdas que ocorre na sucção", "hsuc", "m", suction),
        row("NPSH disponível", "NPSHd", "m", npsh),
        row("NPSH requerido (catálogo)", "NPSHr", "m", inputs("required NPSH", 2, 3.1, 2.6, 3.9)),
    )
    m.heading("5. Estimativa do transitório por parada súbita - final de plano")
    k = g(18, 0, "material coefficient")
    m.table(["Coeficiente do material (Allievi)", "k", "-", k], head=0)
    wave = {
        s: f(
            f"wave speed of {s}",
            9900 / sqrt(48.3 + k * bore[s] / wall[s]),
            1,
            f"=9900/SQRT(48.3+{k}*{bore[s]}/{wall[s]})",
        )
        for s in STATIONS
    }
    surge = {
        s: f(f"surge of {s}", wave[s] * speed[s, 2042] / 9.81, 2, f"={wave[s]}*{speed[s, 2042]}/9.81") for s in STATIONS
    }
    highest = {s: f(f"highest pressure of {s}", lift[s] + surge[s], 2, f"={lift[s]}+{surge[s]}") for s in STATIONS}
    m.table(
        top,
        row("Celeridade", "a", "m/s", wave),
        row("Sobrepressão de Joukowsky", "ΔH", "mca", surge),
        row("Carga máxima (Hg + ΔH)", "Hmáx", "mca", highest),
        row("Pressão admissível do tubo", "PSA", "mca", inputs("pipe rating", 0, 100, 100, 100)),
    )
    m.text("A envoltória de mínimas e os tanques hidropneumáticos constam do documento MC-HID-009.")
    m.subject("building")
    m.heading("6. Informações para a equipe de estruturas")
    m.table(
        top,
        row("Área coberta da casa de bombas", "", "m²", inputs("pump house floor area", 1, 32.5, 27.0, 41.8)),
        row("Capacidade da monovia", "", "kg", inputs("hoist capacity", 0, 500, 500, 1000)),
    )
