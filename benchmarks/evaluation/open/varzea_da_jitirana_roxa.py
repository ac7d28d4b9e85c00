"""A Ceará treated water station, with suction, delivery and NPSH in label and value columns."""

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("abbreviations", "data-sheet")
STYLE = Style(carry_printed=True, wrap=120)


def write(m: Memorial) -> None:
    g, r = m.given, m.figure

    def step(title: str, formula: str, legend: list[list[str]], *lines: str) -> None:
        m.text(title)
        m.equation(formula)
        m.text("Onde:")
        m.table(*legend, head=0, borders=False)
        m.equation(*lines, "")

    all_day = m.fault("the legend of the pumped flow gives 24 h for the 20 h of the data")
    misprint = m.fault("the velocity formula omits the square beside a right result", valued=False)
    rough = m.fault("the delivery loss is computed with C = 100 where 140 is declared")
    added = m.fault("the suction's equivalent length is added to the total head")
    extra = m.fault("the 30% motor margin is written (1 + 3,0)")
    npsh = m.fault("the available NPSH is not what its substitution gives")
    sump = m.fault("the adopted suction well is under the volume needed", valued=False)
    two = m.fault("the summary gives the pump 72% efficiency where 62% was used", valued=False)
    unit = m.fault("the summary labels the flow in l/s as m³/h", valued=False)
    m.subject("water")
    m.heading("DIMENSIONAMENTO DA ELEVATÓRIA DE ÁGUA TRATADA - EEAT VÁRZEA DA JITIRANA ROXA - CEARÁ")
    m.heading("A. PARÂMETROS (PADRÃO FUNASA)")
    pop, q, k1, hours, c = g(2240), g(120), g(1.2, 2), g(20), g(140)
    m.table(
        ["População de fim de plano", ":", f"{pop} hab"],
        ["Per capita", ":", f"{q} L/hab/d"],
        ["K1", ":", f"{k1}"],
        ["Tempo de bombeamento", ":", f"{all_day.at(hours)} h/d"],
        ["Coeficiente C (todos os tubos)", ":", rough.at(c)],
        ["Bombas", ":", "1 + 1 reserva"],
        head=0,
        borders=False,
    )
    m.heading("B. VAZÃO")
    time = g(all_day(20, 24))
    flow = r("pumped flow", pop * q * k1 / (3600 * time), fault=all_day)
    hourly, si = r("pumped flow in m3/h", flow * 3.6), r("pumped flow in m3/s", flow / 1000, 5)
    step(
        "B.1. Vazão de bombeamento",
        "Q_[B] = frac[P · q · K1][3600 · T_[B]]",
        [
            ["P = População", "--->", f"{pop} hab"],
            ["q = Per capita", "--->", f"{q} L/hab/d"],
            ["K1 = Máximo diário", "--->", f"{k1}"],
            ["TB = Tempo de bombeamento", "--->", f"{all_day.at(time)} h"],
        ],
        f"QB = {flow:=} L/s",
        f"QB = {hourly:=} m³/h",
        f"QB = {si:=} m³/s",
    )
    m.heading("C. TUBULAÇÕES")
    ds, dr = g(0.15, 3), g(0.1084, 4)
    vs, vr = r("suction velocity", 4 * si / (3.1416 * ds**2)), r("delivery velocity", 4 * si / (3.1416 * dr**2))
    step(
        "C.1. Diâmetro econômico",
        "D = K · sqrt[QB]",
        [["K = Constante de Bresse", "--->", "1,30"], ["QB = Vazão", "--->", f"{si} m³/s"]],
        f"D = {r('Bresse diameter', 1300 * si**0.5):=} mm",
        "Adotado: recalque em PVC DEFoFo DN 100",
    )
    step(
        "C.2. Velocidades",
        f"V = 4 · QB / (π · {misprint.at(misprint('D²', 'D'))})",
        [
            ["DS = Diâmetro interno da sucção", "--->", f"{ds} m"],
            ["DR = Diâmetro interno do recalque", "--->", f"{dr} m"],
        ],
        f"VS = {misprint.at(vs)} m/s",
        f"VR = {misprint.at(vr)} m/s",
    )
    taken = g(rough(140, 100))
    js = r("suction unit loss", 10.643 * si**1.85 / (c**1.85 * ds**4.87), 5)
    jr = r("delivery unit loss", 10.643 * si**1.85 / (taken**1.85 * dr**4.87), 5, fault=rough)
    step(
        "C.3. Perdas unitárias",
        "J = 10,643 · QB^1,85 / (C^1,85 · D^4,87)",
        [["QB = Vazão", "--->", f"{si} m³/s"]],
        f"JS = 10,643 · {si}^1,85 / ({c}^1,85 · {ds}^4,87)",
        f"JS = {js:=} m/m",
        f"JR = 10,643 · {si}^1,85 / ({rough.at(taken)}^1,85 · {dr}^4,87)",
        f"JR = {jr:=} m/m",
    )
    m.text("C.4. Comprimentos equivalentes")
    sums = []
    for side, parts in (
        ("sucção", (("Válvula de pé com crivo", 1, 39), ("Curva 90°", 1, 1.9), ("Redução", 1, 0.9))),
        ("recalque", (("Válvula de retenção", 1, 12.9), ("Registro de gaveta", 2, 0.7), ("Curva 90°", 4, 1.3))),
    ):
        rows = [[name, g(count), g(each, 1), r(f"{name} in {side}", count * each, 1)] for name, count, each in parts]
        sums.append(r(f"equivalent length of {side}", sum(row[3] for row in rows), 1))
        m.table(
            [f"Peças - {side}", "Qtd.", "Unit. (m)", "Total (m)"], *rows, ["Soma (Le)", "", "", sums[-1]], borders=False
        )
    ls, lr = g(4.5, 1), g(2860, 1)
    vls, vlr = r("suction virtual length", ls + sums[0], 1), r("delivery virtual length", lr + sums[1], 1)
    hs, hr = r("suction loss", js * vls), r("delivery loss", jr * vlr)
    step(
        "C.5. Perdas totais",
        "h = J · (L + Le)",
        [["LS = Extensão da sucção", "--->", f"{ls} m"], ["LR = Extensão do recalque", "--->", f"{lr} m"]],
        f"LS + Le = {vls:=} m",
        f"LR + Le = {vlr:=} m",
        f"hS = {js} · {vls} = {hs:=} m",
        f"hR = {jr} · {vlr} = {hr:=} m",
    )
    m.heading("D. PONTO DE TRABALHO")
    low, high = g(62.35, 2), g(96.8, 2)
    lift = r("static lift", high - low)
    term = g(added(hs, sums[0]), 2)
    head = r("total head", lift + term + hr, fault=added)
    step(
        "D.1. Altura manométrica",
        "HMT = HG + hS + hR",
        [
            ["Nível mínimo no poço de sucção", "--->", f"{low} m"],
            ["Cota de chegada no REL", "--->", f"{high} m"],
            ["HG = Desnível geométrico", "--->", f"{lift:=} m"],
        ],
        f"HMT = {lift} + {added.at(term)} + {hr}",
        f"HMT = {head:=} mca",
    )
    eta = g(62)
    power = r("power", flow * head / (0.75 * eta))
    ample = r("power with margin", power * extra(1.3, 4), fault=extra)
    motor = g(next(s for s in (5, 6, 7.5, 10, 12.5, 15, 20, 25, 30, 40) if s >= ample), 1)
    step(
        "D.2. Potência",
        "PB = QB · HMT / (75 · η)",
        [
            ["QB = Vazão", "--->", f"{flow} L/s"],
            ["η = Rendimento da bomba", "--->", f"{two.at(eta)} %"],
            ["F = Folga do motor", "--->", "30 %"],
        ],
        f"PB = {power:=} cv",
        f"PM = PB · (1 + F) = {power} · (1 + {extra.at(extra('0,30', '3,0'))})",
        f"PM = {ample:=} cv",
    )
    available = r("available NPSH", 10.25 - 0.43 - 2.4 - hs + npsh(0, 1.65), fault=npsh)
    step(
        "D.3. Cavitação",
        "NPSHd = Ha - Hv - Z - hS",
        [
            ["Ha = Pressão atmosférica", "--->", "10,25 m"],
            ["Hv = Pressão de vapor", "--->", "0,43 m"],
            ["Z = Altura de sucção", "--->", "2,40 m"],
            ["NPSH requerido", "--->", "2,80 m"],
        ],
        f"NPSHd = 10,25 - 0,43 - 2,40 - {hs}",
        f"NPSHd = {available:=} m",
    )
    need = r("suction well volume", hourly * 30 / 60)
    step(
        "D.4. Poço de sucção",
        "VU = QB · td / 60",
        [["QB = Vazão", "--->", f"{hourly} m³/h"], ["td = Detenção mínima", "--->", "30 min"]],
        f"VU = {need:=} m³",
        f"Volume útil adotado = {sump.at(g(sump(10, 5), 1))} m³",
    )
    m.heading("E. RESUMO PARA AQUISIÇÃO")
    m.table(
        ["Vazão", ":", f"{unit.at(flow)} {unit.at(unit('L/s', 'm³/h'))}"],
        ["Altura manométrica", ":", f"{head} mca"],
        ["Rendimento da bomba", ":", f"{two.at(g(two(62, 72)))} %"],
        ["Motor adotado", ":", f"{motor} cv"],
        head=0,
        borders=False,
    )
