"""A 2024 workbook from Goiás: demands, a standpipe and a two-loop network balanced by Hardy Cross."""

from math import copysign, pi

from ..kit import Memorial, Style

FORMATS = ("xlsx", "pdf")
TRAITS = ("looped",)
STYLE = Style(
    font="Calibri", size=10, header="SAA Forquilha do Pequizal - GO | Memória de cálculo | Rev. 02", landscape=True
)


def write(m: Memorial) -> None:
    no_k1 = m.fault("the peak-hour flow applies K2 to the mean flow and leaves K1 out")
    small_tank = m.fault("the adopted tank is smaller than the volume required", valued=False)
    no_exponent = m.fault("the correction of loop II leaves 1.85 out of the denominator")
    wrong_sign = m.fault("the loss in pipe T5 is added to the head at N2 to give the head at N5")
    other_ground = m.fault("the pressure at N4 is taken over the ground level of N3")
    g, f = m.given, m.figure

    m.subject("water")
    m.sheet("Premissas", (50, 12, 14, 14, 46))
    m.heading("SISTEMA DE ABASTECIMENTO DE ÁGUA - POVOADO FORQUILHA DO PEQUIZAL")
    m.text(
        "Município de Campo Alto do Vão - GO. Reservação e rede de distribuição. Agosto de 2024.",
        "A produção é objeto de outro contrato. Dimensionamento para a ocupação de todos os lotes (saturação).",
        "",
    )
    lots, per_lot = g(860, 0, "lots"), g(3.3, 1, "people per lot")
    each, k1, k2 = g(150, 0, "per capita"), g(1.2, 2, "peak-day factor"), g(1.5, 2, "peak-hour factor")
    c = g(140, 0, "Hazen-Williams coefficient")
    m.heading("A. PREMISSAS")
    m.table(
        ["Item", "Sigla", "Valor", "Unid.", "Origem"],
        ["Lotes atendidos", "NL", lots, "un", "planta do parcelamento"],
        ["Moradores por lote", "TO", per_lot, "hab/lote", "cadastro dos agentes de saúde"],
        ["Quota diária, perdas incluídas", "qpc", each, "L/hab.dia", "diretriz da operadora"],
        ["Reforço diário", "K1", k1, "-", "usual"],
        ["Reforço horário", "K2", k2, "-", "usual"],
        ["Rugosidade (Hazen-Williams), PVC", "C", c, "-", "tubo em serviço"],
        ["Pressão dinâmica mínima", "Pd mín", g(10, 0, "least dynamic pressure allowed"), "mca", "NBR 12218"],
        ["Pressão estática máxima", "Pe máx", g(40, 0, "greatest static pressure allowed"), "mca", "NBR 12218"],
        ["Velocidade máxima na rede", "V máx", g(2, 2, "greatest velocity allowed"), "m/s", "diretriz da operadora"],
        ["Resíduo de carga admitido por anel", "", g(0.05, 2, "head residual allowed"), "m", "critério de parada"],
    )
    people = f("design population", lots * per_lot, 0, f"={lots}*{per_lot}")
    mean = f("mean flow", people * each / 86400, 2, f"={people}*{each}/86400")
    day = f("peak-day flow", mean * k1, 2, f"={mean}*{k1}")
    peak = f("peak-hour flow", no_k1(day, mean) * k2, 2, f"={no_k1(day, mean)}*{k2}", fault=no_k1)
    daily = f("peak-day volume", day * 86.4, 1, f"={day}*86.4")
    m.heading("B. DEMANDAS")
    m.table(
        ["População de saturação", "Psat", people, "hab"],
        ["Demanda média", "Qméd", mean, "L/s"],
        ["Demanda máxima diária", "QD", day, "L/s"],
        ["Demanda máxima horária (rede)", "QH", peak, "L/s"],
        ["Consumo no dia de pico", "VD", daily, "m³/dia"],
        head=0,
    )

    m.sheet("Reservatório", (54, 14, 10, 50))
    m.heading("C. CENTRO DE RESERVAÇÃO")
    m.text("Cilindro metálico apoiado no alto do morro da antena. Reserva-se um terço do consumo do dia de pico.", "")
    need = f("storage required", daily / 3, 1, f"={daily}/3")
    size = g(small_tank(180, 150), 0, "tank volume", fault=small_tank)
    across, low = g(5.73, 2, "tank diameter"), g(812.4, 2, "tank lowest water level")
    depth = f("tank water depth", size / (pi * across**2 / 4), 2, f"={size}/(PI()*{across}^2/4)")
    high = f("tank highest water level", low + depth, 2, f"={low}+{depth}")
    m.table(
        ["Reservação exigida", small_tank.at(need), "m³"],
        ["Capacidade útil adotada", size, "m³"],
        ["Diâmetro do costado", across, "m"],
        ["Lâmina útil", depth, "m"],
        ["N.A. mínimo", low, "m"],
        ["N.A. máximo", high, "m"],
        head=0,
    )
    m.heading("D. LINHA DE ALIMENTAÇÃO (reservatório até o nó N1)")
    m.text(
        "PVC DEFoFo, sem consumo em marcha; conduz QH. hf = 10,643 . L . Q^1,85 / (C^1,85 . DI^4,87), com Q em m³/s e DI em m.",
        "",
    )

    def loss(what, flow, length, bore, sign=1):
        value = sign * copysign(10.643 * length * (abs(flow) / 1000) ** 1.85 / (c**1.85 * (bore / 1000) ** 4.87), flow)
        return f(
            what,
            value,
            3,
            f"={sign}*SIGN({flow})*10.643*{length}*(ABS({flow})/1000)^1.85/({c}^1.85*({bore}/1000)^4.87)".replace(
                "=1*", "="
            ),
        )

    feed_length, feed_bore = g(385, 0, "feeder length"), g(156.4, 1, "feeder bore")
    feed_speed = f(
        "feeder velocity",
        peak / 1000 / (pi * (feed_bore / 1000) ** 2 / 4),
        2,
        f"={peak}/1000/(PI()*({feed_bore}/1000)^2/4)",
    )
    feed_loss = loss("feeder loss", peak, feed_length, feed_bore)
    m.table(
        ["Extensão", feed_length, "m"],
        ["DN", g(150, 0, "feeder nominal diameter"), "mm"],
        ["DI", feed_bore, "mm"],
        ["Veloc.", m.tolerate(feed_speed, "a low velocity, accepted to save head"), "m/s"],
        ["hf", feed_loss, "m"],
        head=0,
    )

    m.sheet("Malha", (26, 14, 14, 14, 14, 14, 14))
    m.heading("E. CONSUMOS NODAIS")
    m.text("QH é rateada pelo número de lotes ligados a cada nó. O nó N1 é só de passagem.", "")
    unit = f("flow per lot", peak / lots, 5, f"={peak}/{lots}")
    m.table(["Vazão por lote", unit, "L/s.lote"], head=0)
    ground = {
        node: g(level, 2, f"ground level at {node}")
        for node, level in (("N1", 793.6), ("N2", 790.15), ("N3", 785.8), ("N4", 791.35), ("N5", 786.4), ("N6", 782.7))
    }
    draw, rows = {}, [["N1", ground["N1"], "-", "-"]]
    for node, count in (("N2", 164), ("N3", 209), ("N4", 146), ("N5", 186), ("N6", 155)):
        served = g(count, 0, f"lots at {node}")
        draw[node] = f(f"demand at {node}", served * unit, 2, f"={served}*{unit}")
        rows.append([node, ground[node], served, draw[node]])
    m.table(["Nó", "Terreno (m)", "Lotes", "Consumo (L/s)"], *rows)

    m.heading("F. TUBULAÇÕES PRINCIPAIS (PVC PBA classe 12)")
    m.text(
        "Anel I: N1-N2-N3-N4. Anel II: N2-N5-N6-N3. O trecho T2 é comum. Q0 é a vazão arbitrada, no sentido indicado.",
        "",
    )
    out = {node: round(flow, 2) for node, flow in draw.items()}
    start = {"T2": no_k1(1.15, 0.95), "T6": no_k1(0.46, 0.38)}
    start["T5"], start["T7"] = out["N5"] + start["T6"], out["N6"] - start["T6"]
    start["T1"] = out["N2"] + start["T2"] + start["T5"]
    start["T3"] = out["N3"] + start["T7"] - start["T2"]
    start["T4"] = out["N4"] + start["T3"]
    ends, length, bore, guess, rows = {}, {}, {}, {}, []
    for pipe, way, metres, nominal, inner in (
        ("T1", "N1 > N2", 420, 100, 100.0),
        ("T2", "N2 > N3", 310, 75, 77.2),
        ("T3", "N4 > N3", 445, 75, 77.2),
        ("T4", "N1 > N4", 295, 100, 100.0),
        ("T5", "N2 > N5", 380, 75, 77.2),
        ("T6", "N5 > N6", 325, 50, 54.6),
        ("T7", "N3 > N6", 360, 50, 54.6),
    ):
        ends[pipe], length[pipe], bore[pipe] = way, g(metres, 0, f"length of {pipe}"), g(inner, 1, f"bore of {pipe}")
        guess[pipe] = g(round(start[pipe], 2), 2, f"first guess of the flow in {pipe}")
        rows.append([pipe, way, length[pipe], g(nominal, 0, f"nominal diameter of {pipe}"), bore[pipe], guess[pipe]])
    m.table(["Trecho", "Sentido", "L (m)", "DN", "DI (mm)", "Q0 (L/s)"], *rows)

    m.sheet("Hardy Cross", (22, 14, 14, 14, 16, 16))
    m.heading("G. BALANCEAMENTO - MÉTODO DE HARDY CROSS")
    m.text("Percurso horário positivo. Correção do anel: ΔQ = - Σhf / (1,85 . Σ(hf/Q)).", "")
    loops = {"I": (("T1", 1), ("T2", 1), ("T3", -1), ("T4", -1)), "II": (("T5", 1), ("T6", 1), ("T7", -1), ("T2", -1))}
    shift = {}
    for loop, pipes in loops.items():
        losses, ratios, rows = [], [], []
        for pipe, sign in pipes:
            lost = loss(f"trial loss in {pipe} of loop {loop}", guess[pipe], length[pipe], bore[pipe], sign)
            ratio = f(
                f"loss over flow in {pipe} of loop {loop}", abs(lost) / guess[pipe], 3, f"=ABS({lost})/{guess[pipe]}"
            )
            losses.append(lost)
            ratios.append(ratio)
            rows.append([pipe, "horário" if sign > 0 else "anti-horário", f"{guess[pipe]}", lost, ratio])
        total = f(f"trial imbalance of loop {loop}", sum(losses), 3, "=" + "+".join(f"{x}" for x in losses))
        slope = f(f"sum of loss over flow of loop {loop}", sum(ratios), 3, "=" + "+".join(f"{x}" for x in ratios))
        fault = no_exponent if loop == "II" else None
        shift[loop] = f(
            f"flow correction of loop {loop}",
            -total / (slope if fault else 1.85 * slope),
            3,
            f"=-{total}/{slope}" if fault else f"=-{total}/(1.85*{slope})",
            fault=fault,
        )
        m.heading(f"Anel {loop}")
        m.table(
            ["Trecho", "Escoamento", "Q0 (L/s)", "hf (m)", "hf/Q"],
            *rows,
            ["Σ", "", "", total, slope],
            ["ΔQ (L/s)", "", shift[loop], "", ""],
        )

    m.sheet("Resultados", (44, 16, 16, 18, 18))
    m.heading("H. VAZÕES CORRIGIDAS")
    flow, final = {}, {}
    for pipe, first in guess.items():
        terms = [(sign, shift[loop]) for loop, pipes in loops.items() for name, sign in pipes if name == pipe]
        formula = f"={first}" + "".join(f"{'+' if sign > 0 else '-'}{step}" for sign, step in terms)
        flow[pipe] = f(f"balanced flow in {pipe}", first + sum(sign * step for sign, step in terms), 3, formula)
        final[pipe] = loss(f"balanced loss in {pipe}", flow[pipe], length[pipe], bore[pipe])
    m.table(
        ["Trecho", "Sentido", "Q1 (L/s)", "hf (m)"], *([pipe, ends[pipe], flow[pipe], final[pipe]] for pipe in flow)
    )
    left = {
        loop: f(
            f"final imbalance of loop {loop}",
            sum(sign * final[pipe] for pipe, sign in pipes),
            3,
            "=" + "".join(f"{'+' if sign > 0 else '-'}{final[pipe]}" for pipe, sign in pipes),
        )
        for loop, pipes in loops.items()
    }
    fastest = f(
        "velocity in T1",
        flow["T1"] / 1000 / (pi * (bore["T1"] / 1000) ** 2 / 4),
        2,
        f"={flow['T1']}/1000/(PI()*({bore['T1']}/1000)^2/4)",
    )
    m.table(
        ["Fechamento do anel I", left["I"], "m"],
        ["Fechamento do anel II", left["II"], "m"],
        ["Velocidade no trecho de maior vazão (T1)", fastest, "m/s"],
        head=0,
    )
    m.text(
        f"{no_exponent.spoils('Resíduos dentro do critério de parada')}; dispensa-se nova iteração.",
        "Nos trechos de ponta o diâmetro é o mínimo de norma; haverá descarga em N6 por causa das baixas velocidades.",
        "",
    )
    m.heading("I. PRESSÕES (hora de pico, reservatório no N.A. mínimo)")
    head = {"N1": f("head at N1", low - feed_loss, 2, f"={low}-{feed_loss}")}
    via = {"N1": "alimentação"}
    for node, above, pipe in (
        ("N2", "N1", "T1"),
        ("N3", "N2", "T2"),
        ("N4", "N1", "T4"),
        ("N5", "N2", "T5"),
        ("N6", "N3", "T7"),
    ):
        fault = wrong_sign if node == "N5" else None
        head[node] = f(
            f"head at {node}",
            head[above] + (final[pipe] if fault else -final[pipe]),
            2,
            f"={head[above]}{'+' if fault else '-'}{final[pipe]}",
            fault=fault,
        )
        via[node] = pipe
    rows = []
    for node, level in head.items():
        fault = other_ground if node == "N4" else None
        base = ground["N3" if fault else node]
        rows.append(
            [
                node,
                via[node],
                f"{ground[node]}",
                level,
                f(f"dynamic pressure at {node}", level - base, 2, f"={level}-{base}", fault=fault),
            ]
        )
    m.table(["Nó", "Chega por", "Terreno (m)", "Piezométrica (m)", "Disponível (mca)"], *rows)
    still = f("greatest static pressure", high - ground["N6"], 2, f"={high}-{ground['N6']}")
    m.table(["Maior pressão estática (N6, reservatório cheio)", still, "mca"], head=0)
    m.text("Uma única zona de pressão atende o povoado, sem válvula redutora.")
