"""A live workbook from Mato Grosso, 2024: demands, a steel tank and a network of two loops, behind a data sheet."""

from math import copysign, pi

from ..kit import Memorial, Style

FORMATS = ("xlsx", "pdf")
TRAITS = ("looped", "data-sheet")
STYLE = Style(font="Calibri", size=10, header="SAA Uirapuru do Guaporé/MT | Reservação e distribuição", landscape=True)

# Node: area served in hectares, ground level.
NODES = {1: (9.5, 318.4), 2: (14.0, 315.7), 3: (16.5, 309.2), 4: (17.5, 313.8), 5: (21.0, 307.5), 6: (19.5, 304.6)}
# Pipe: length, nominal diameter, bore.
PIPES = {
    "R-1": (865, 200, 204.2),
    "1-2": (410, 150, 156.4),
    "2-3": (455, 100, 100.0),
    "1-4": (380, 100, 100.0),
    "2-5": (395, 100, 100.0),
    "4-5": (430, 75, 77.2),
    "3-6": (370, 75, 77.2),
    "5-6": (445, 75, 77.2),
}
LOOPS = {"I": {"1-2": 1, "2-5": 1, "4-5": -1, "1-4": -1}, "II": {"2-3": 1, "3-6": 1, "5-6": -1, "2-5": -1}}


def friction(litres: float, length: float, bore: float, coefficient: float) -> float:
    return copysign(10.643 * (abs(litres) / 1000 / coefficient) ** 1.85 / (bore / 1000) ** 4.87 * length, litres)


def balance(draw: dict, coefficient: float) -> dict[str, float]:
    """The flows of the loops, by Hardy Cross."""
    flows = {"4-5": 1.0, "3-6": 1.0, "1-4": draw[4] + 1, "2-3": draw[3] + 1, "5-6": draw[6] - 1}
    flows["2-5"] = draw[5] + flows["5-6"] - 1
    flows["1-2"] = draw[2] + flows["2-3"] + flows["2-5"]
    for _ in range(60):
        for loop in LOOPS.values():
            losses = {pipe: friction(flows[pipe], PIPES[pipe][0], PIPES[pipe][2], coefficient) for pipe in loop}
            excess = sum(sign * losses[pipe] for pipe, sign in loop.items())
            step = excess / (1.85 * sum(losses[pipe] / flows[pipe] for pipe in loop))
            for pipe, sign in loop.items():
                flows[pipe] -= sign * step
    return flows


def write(m: Memorial) -> None:
    mean_day = m.fault("the storage is a third of the mean day, not of the peak day")
    old_c = m.fault("the trunk's loss is worked with C = 100 instead of the stated 140")
    wrong_ground = m.fault("the pressure at node 5 subtracts the ground level of node 4")
    swapped = m.fault("two digits of the highest tank level are swapped")
    stale = m.fault("the data sheet gives a peak hour flow that is not the one calculated")

    homes = m.given(1184, 0, "households")
    household = m.given(3.3, 1, "people per household")
    rate = m.given(1.8, 2, "growth rate")
    years = m.given(20, 0, "design period")
    net = m.given(150, 0, "net per capita")
    losses = m.given(25, 0, "loss index")
    k1 = m.given(1.2, 2, "peak day factor")
    k2 = m.given(1.5, 2, "peak hour factor")
    now = m.figure("present population", round(homes * household), 0, f"=ROUND({homes}*{household},0)")
    end = m.figure(
        "design population", round(now * (1 + rate / 100) ** years), 0, f"=ROUND({now}*(1+{rate}/100)^{years},0)"
    )
    gross = m.figure("gross per capita", net / (1 - losses / 100), 0, f"={net}/(1-{losses}/100)")
    mean = m.figure("mean flow", end * gross / 86400, 2, f"={end}*{gross}/86400")
    peak = m.figure("peak day flow", mean * k1, 2, f"={mean}*{k1}")
    hour = m.figure("peak hour flow", peak * k2, 2, f"={peak}*{k2}")
    day = m.figure("peak day volume", peak * 86.4, 1, f"={peak}*86.4")

    storage = m.figure(
        "storage needed", mean_day(day, mean * 86.4) / 3, 1, mean_day(f"={day}/3", f"={mean}*86.4/3"), fault=mean_day
    )
    diameter = m.given(9.55, 2, "tank diameter")
    plan = m.figure("tank plan area", pi * diameter**2 / 4, 2, f"=PI()*{diameter}^2/4")
    least_depth = m.figure("tank water depth needed", storage / plan, 2, f"={storage}/{plan}")
    depth = m.given(6.4, 2, "tank water depth adopted")
    useful = m.figure("useful tank volume", plan * depth, 1, f"={plan}*{depth}")
    bottom = m.given(341.5, 2, "lowest tank level")
    top = m.figure(
        "highest tank level", swapped(bottom + depth, 349.7), 2, swapped(f"={bottom}+{depth}", ""), fault=swapped
    )
    autonomy = m.figure("tank autonomy", useful / day * 24, 1, f"={useful}/{day}*24")

    c = m.given(140, 0, "Hazen-Williams coefficient")
    area = {node: m.given(row[0], 1, f"area of node {node}") for node, row in NODES.items()}
    ground = {node: m.given(row[1], 2, f"ground level of node {node}") for node, row in NODES.items()}
    whole = m.figure("total area", sum(area.values()), 1, "=" + "+".join(f"{each}" for each in area.values()))
    specific = m.figure("flow per hectare", hour / whole, 4, f"={hour}/{whole}")
    draw = {
        node: m.figure(f"demand of node {node}", specific * area[node], 2, f"={specific}*{area[node]}")
        for node in NODES
    }
    length = {pipe: m.given(row[0], 0, f"length of pipe {pipe}") for pipe, row in PIPES.items()}
    nominal = {pipe: m.given(row[1], 0, f"nominal diameter of pipe {pipe}") for pipe, row in PIPES.items()}
    bore = {pipe: m.given(row[2], 1, f"bore of pipe {pipe}") for pipe, row in PIPES.items()}
    total = m.figure(
        "total length of the mains", sum(length.values()), 0, "=" + "+".join(f"{each}" for each in length.values())
    )

    balanced = balance(draw, c)
    flow = {pipe: m.figure(f"flow of pipe {pipe}", round(balanced[pipe], 2)) for pipe in ("4-5", "3-6")}
    for pipe, plus, minus in (
        ("1-4", lambda: [draw[4], flow["4-5"]], None),
        ("2-3", lambda: [draw[3], flow["3-6"]], None),
        ("5-6", lambda: [draw[6]], "3-6"),
        ("2-5", lambda: [draw[5], flow["5-6"]], "4-5"),
        ("1-2", lambda: [draw[2], flow["2-3"], flow["2-5"]], None),
        ("R-1", lambda: [draw[1], flow["1-2"], flow["1-4"]], None),
    ):
        formula = "=" + "+".join(f"{term}" for term in plus()) + (f"-{flow[minus]}" if minus else "")
        flow[pipe] = m.figure(f"flow of pipe {pipe}", sum(plus()) - (flow[minus] if minus else 0), 2, formula)
    speed, loss = {}, {}
    for pipe in PIPES:
        q, d = flow[pipe], bore[pipe]
        speed[pipe] = m.figure(f"velocity of pipe {pipe}", 4000 * q / (pi * d**2), 2, f"=4000*{q}/(PI()*{d}^2)")
        fault = old_c if pipe == "R-1" else None
        loss[pipe] = m.figure(
            f"loss of pipe {pipe}",
            friction(q, length[pipe], d, 100 if fault else c),
            2,
            f"=10.643*({q}/1000/{100 if fault else c})^1.85/({d}/1000)^4.87*{length[pipe]}",
            fault=fault,
        )
    closure = {
        name: m.figure(
            f"closure of loop {name}",
            abs(sum(sign * loss[pipe] for pipe, sign in loop.items())),
            2,
            "=ABS(" + "".join(f"{'+' if sign > 0 else '-'}{loss[pipe]}" for pipe, sign in loop.items()) + ")",
        )
        for name, loop in LOOPS.items()
    }
    level, pressure, fed_by = {"R": bottom}, {}, {1: "R", 2: 1, 3: 2, 4: 1, 5: 2, 6: 3}
    for node, above in fed_by.items():
        lost = loss[f"{above}-{node}"]
        level[node] = m.figure(f"head of node {node}", level[above] - lost, 2, f"={level[above]}-{lost}")
        fault = wrong_ground if node == 5 else None
        under = ground[4] if fault else ground[node]
        pressure[node] = m.figure(
            f"pressure of node {node}", level[node] - under, 2, f"={level[node]}-{under}", fault=fault
        )
    static = m.figure("highest static pressure", top - ground[6], 2, f"={top}-{ground[6]}")
    sheet_hour = m.given(stale(hour, 19.64), 2, "peak hour flow on the data sheet", fault=stale)

    m.sheet("Ficha", (46, 16, 14, 34))
    m.subject("water")
    m.heading("FICHA TÉCNICA DO EMPREENDIMENTO")
    m.text("Núcleo urbano de Uirapuru do Guaporé/MT. Emissão: março/2024. Fim de plano: 2044.")
    m.table(
        ["Característica", "Valor", "Unidade", "Origem"],
        ["População de início de plano", f"{now}", "hab", "aba Demandas"],
        ["População de fim de plano", f"{end}", "hab", "aba Demandas"],
        ["Per capita de produção", f"{gross}", "L/hab.d", "aba Demandas"],
        ["Vazão máxima diária", f"{peak}", "L/s", "aba Demandas"],
        ["Vazão máxima horária", sheet_hour, "L/s", "aba Demandas"],
        ["Reservatório apoiado metálico, volume útil", f"{useful}", "m³", "aba RAP"],
        ["NA máximo do reservatório", f"{top}", "m", "aba RAP"],
        ["Tubulação principal (tronco e anéis)", f"{total}", "m", "aba Anéis"],
        ["Menor pressão dinâmica", f"{pressure[1]}", "mca", "aba Pressões, nó 1"],
        ["Maior pressão estática", f"{static}", "mca", "aba Pressões, nó 6"],
    )
    m.text("A água chega tratada ao reservatório. Produção e redes secundárias são objeto de outros lotes.")

    m.sheet("Demandas", (44, 10, 14, 12, 34))
    m.heading("ESTUDO DE DEMANDAS")
    m.table(
        ["Entradas", "Símb.", "Valor", "Unidade"],
        ["Domicílios ocupados (cadastro 2024)", "Nd", homes, "un"],
        ["Ocupação", "to", household, "hab/dom"],
        ["Crescimento geométrico", "i", rate, "% a.a."],
        ["Alcance", "n", years, "anos"],
        ["Consumo efetivo (micromedido)", "qe", net, "L/hab.d"],
        ["Perdas sobre o volume produzido", "IP", losses, "%"],
        ["Variação diária", "K1", k1, ""],
        ["Variação horária", "K2", k2, ""],
    )
    m.table(
        ["Saídas", "Símb.", "Valor", "Unidade", "Nota"],
        ["População 2024", "Pi", now, "hab"],
        ["População 2044", "Pf", end, "hab", "Pi.(1+i)^n"],
        ["Per capita de produção", "qp", gross, "L/hab.d", "qe/(1-IP)"],
        ["Vazão média", "Qméd", mean, "L/s"],
        ["Vazão máxima diária", "QK1", peak, "L/s"],
        ["Vazão máxima horária", "QK1K2", stale.at(hour), "L/s", "dimensiona os anéis"],
        ["Volume do dia de maior consumo", "Vdmc", day, "m³/d"],
    )

    m.sheet("RAP", (48, 14, 10, 44))
    m.heading("RESERVATÓRIO APOIADO DO ALTO DA ANTENA")
    m.text("Sem curva de consumo medida, reserva-se 1/3 do volume do dia de maior consumo.")
    m.table(
        ["Volume a reservar", storage, "m³"],
        ["Diâmetro interno do costado", diameter, "m", "múltiplo da chapa comercial"],
        ["Área do fundo", plan, "m²"],
        ["Lâmina necessária", least_depth, "m"],
        ["Lâmina útil adotada", depth, "m"],
        ["Volume útil", useful, "m³"],
        ["NA mínimo", bottom, "m", "cota de partida da rede"],
        ["NA máximo", top, "m"],
        ["Borda livre", m.given(0.4, 2, "tank freeboard"), "m"],
        ["Autonomia no dia de maior consumo", autonomy, "h"],
        head=0,
    )
    m.subject("building")
    m.heading("Informações para a base e a urbanização")
    m.table(
        ["Diâmetro do radier", m.given(10.4, 2, "foreign raft diameter"), "m"],
        ["Concreto do radier", m.given(29.7, 1, "foreign raft volume"), "m³"],
        ["Resistência do concreto", m.given(30, 0, "foreign concrete strength"), "MPa"],
        ["Pressão admissível no solo", m.given(150, 0, "foreign soil stress"), "kPa"],
        ["Velocidade básica do vento", m.given(32, 0, "foreign wind speed"), "m/s"],
        ["Pintura externa do costado", m.given(205, 0, "foreign painted area"), "m²"],
        ["Área do lote", m.given(900, 0, "foreign plot area"), "m²"],
        ["Alambrado", m.given(116, 0, "foreign fence length"), "m"],
        ["Drenagem pluvial do pátio", m.given(28, 0, "foreign storm flow"), "L/s"],
        ["Refletores, potência total", m.given(0.4, 1, "foreign lighting power"), "kW"],
        head=0,
    )

    m.sheet("Anéis", (30, 13, 13, 13, 13, 13, 13))
    m.subject("water")
    m.heading("REDE MALHADA: VAZÕES NODAIS E EQUILÍBRIO (HARDY CROSS)")
    m.table(
        ["Nó", *(f"N{node}" for node in NODES)],
        ["Área de influência (ha)", *area.values()],
        ["Consumo no nó (L/s)", *draw.values()],
    )
    m.table(
        ["Área abastecida", whole, "ha"],
        ["Vazão específica", specific, "L/s.ha"],
        ["C de Hazen-Williams (PVC)", c, "todos os trechos"],
        head=0,
        borders=False,
    )
    m.text("Última iteração. A água corre do primeiro nó para o segundo. hf = 10,643.L.(Q/C)^1,85/DI^4,87, no SI.")
    m.table(
        ["Trecho", "L (m)", "DN", "DI (mm)", "Q (L/s)", "v (m/s)", "hf (m)"],
        *(
            [
                f"{'RAP' if pipe == 'R-1' else 'N' + pipe[0]} > N{pipe[2]}",
                length[pipe],
                nominal[pipe],
                bore[pipe],
                flow[pipe],
                speed[pipe],
                loss[pipe],
            ]
            for pipe in PIPES
        ),
        ["Total, tronco e anéis", total],
    )
    m.table(
        ["Resíduo, anel I (N1-N2-N5-N4)", closure["I"], "m"],
        ["Resíduo, anel II (N2-N3-N6-N5)", closure["II"], "m"],
        ["Resíduo tolerado", m.given(0.05, 2, "closure limit"), "m"],
        ["Velocidade mínima", m.given(0.4, 2, "least velocity"), "m/s"],
        ["Velocidade máxima", m.given(3.5, 2, "greatest velocity"), "m/s"],
        head=0,
        borders=False,
    )

    m.sheet("Pressões", (36, 16, 18, 18, 18))
    m.heading("PRESSÕES NA HORA DE MAIOR CONSUMO, COM O RAP NO NA MÍNIMO")
    m.table(
        ["Nó", "Vem de", "Terreno (m)", "Piezométrica (m)", "Pressão (mca)"],
        *(
            [f"N{node}", "RAP" if above == "R" else f"N{above}", ground[node], level[node], pressure[node]]
            for node, above in fed_by.items()
        ),
    )
    m.table(
        ["Estática máxima (N6, RAP cheio)", static, "mca"],
        ["Limite da estática", m.given(50, 0, "static pressure limit"), "mca"],
        ["Mínimo da dinâmica", m.given(10, 0, "dynamic pressure limit"), "mca"],
        head=0,
        borders=False,
    )
    m.text("Uma só zona de pressão atende a todo o núcleo, sem válvula redutora.")
