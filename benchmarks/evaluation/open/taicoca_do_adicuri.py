"""Two wells in Sergipe, each with its main and motor feeder, typed as plain text with dotted legends. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("data-sheet", "several-parts")
STYLE = Style(wrap=88, thousands=False, truncate=True, carry_printed=True)


def write(m: Memorial) -> None:
    other_level = m.fault("the static lift of P-2 takes the dynamic level of P-1")
    times = m.fault("the power of P-1 is multiplied by the efficiency, not divided")
    no_cause = m.fault("the friction loss of P-2 is a number with no visible cause")
    one_way = m.fault("the voltage drop of P-1 is computed with 40 m of cable for its 85 m")
    sheet_pop = m.fault("the data sheet gives the design population of another village")
    g, f = m.given, m.figure

    def calc(title: str, formula: str, legend: list[tuple[str, str]], result: str) -> None:
        m.text(title)
        m.equation(formula)
        m.text("sendo:", *(f"{name} {'.' * (46 - len(name))} {value}" for name, value in legend), f"==> {result}")

    m.subject("water")
    m.heading("POVOADO TAIÇOCA DO ADICURI - SERGIPE - MEMORIAL DE CÁLCULO")
    m.text("Dois poços tubulares, P-1 e P-2, recalcam por linhas independentes para um mesmo reservatório elevado.")
    m.heading("01. CONSUMO")
    p0, step, years = g(1130, 0, "present population"), g(19, 0, "yearly increase"), g(20, 0, "horizon")
    q, k1, k2, hours = g(130, 0, "per capita"), g(1.2, 2, "K1"), g(1.5, 2, "K2"), g(14, 0, "pumping hours")
    pop = f("design population", p0 + step * years, 0)
    calc(
        "POPULAÇÃO FUTURA (processo aritmético)",
        "Pn = Po + Ka x n",
        [
            ("Po, população atual", f"{p0} hab"),
            ("Ka, incremento anual", f"{step} hab/ano"),
            ("n, período de projeto", f"{years} anos"),
        ],
        f"Pn = {sheet_pop.at(pop)} hab",
    )
    cd = f("peak-day volume", pop * q * k1 / 1000)
    qd = f("peak-day flow", cd / 86.4)
    calc(
        "CONSUMO MÁXIMO DIÁRIO",
        "Cd = Pn x q x K1 / 1000",
        [
            ("Pn, população futura", f"{pop} hab"),
            ("q, quota per capita", f"{q} l/hab/dia"),
            ("K1, variação diária", f"{k1}"),
        ],
        f"Cd = {cd:=} m3/dia ({qd:=} l/s)",
    )
    qh = f("peak-hour flow", qd * k2)
    qh_h = f("peak-hour flow in m³/h", qh * 3.6)
    calc(
        "VAZÃO DE DISTRIBUIÇÃO",
        "Qr = Qd x K2",
        [("Qd, vazão máxima diária", f"{qd} l/s"), ("K2, variação horária", f"{k2}")],
        f"Qr = {qh:=} l/s ({qh_h:=} m3/h)",
    )
    qp = f("production flow", cd / hours)
    calc(
        "VAZÃO DE PRODUÇÃO",
        "Qp = Cd / t",
        [("Cd, consumo máximo diário", f"{cd} m3/dia"), ("t, jornada dos poços", f"{hours} h/dia")],
        f"Qp = {qp:=} m3/h",
    )
    inlet = g(138.5, 2, "tank inlet level")
    rows, loads = [], []
    for n, part, tested, level, ground, metres, size, bore, extra, eta, cv, run, mm2 in (
        (1, 65, 14.0, 38.0, 112.4, 930, 75, 75.6, 3.4, 0.60, 7.5, 85, 4.0),
        (2, 35, 8.0, 52.0, 118.7, 410, 50, 53.4, 2.6, 0.55, 5.0, 95, 2.5),
    ):
        w, first = f"P-{n}", n == 1
        m.heading(f"0{n + 1}. POÇO {w} E LINHA DE RECALQUE LR-{n}")
        share, test = g(part, 0, f"share of {w}"), g(tested, 1, f"yield of {w}")
        nd, z = g(level, 2, f"dynamic level of {w}"), g(ground, 2, f"ground at {w}")
        length, dn, di = g(metres, 0, f"length of {w}"), g(size, 0, f"DN of {w}"), g(bore, 1, f"bore of {w}")
        flow_h = f(f"flow of {w} in m³/h", qp * share / 100)
        flow = f(f"flow of {w}", flow_h / 3.6, 3)
        left = f(f"spare yield of {w}", test - flow_h)
        m.text(f"Vazão de teste de {test} m3/h, com nível dinâmico a {other_level.at(nd) if not first else f'{nd}'} m.")
        calc(
            "VAZÃO DO POÇO",
            "Q = Qp x f / 100",
            [("Qp, vazão de produção", f"{qp} m3/h"), ("f, parcela deste poço", f"{share} %")],
            f"Q = {flow_h:=} m3/h ({flow:=} l/s), sobrando {left:=} m3/h no poço",
        )
        d = f(f"economic diameter of {w}", 1300 * (hours / 24) ** 0.25 * sqrt(flow / 1000), 1)
        v = f(f"velocity of {w}", flow / 1000 / (pi * (di / 1000) ** 2 / 4))
        calc(
            "DIÂMETRO (Forchheimer; Q em m3/s, D em m)",
            "D = 1,3 x (t/24)^0,25 x raiz(Q)",
            [("t, jornada", f"{hours} h/dia"), ("Q, vazão", f"{flow} l/s")],
            f"D = {d:=} mm",
        )
        m.text(f"Tubo adotado: PVC PBA cl. 15 DN {dn}, interno de {di} mm, onde a velocidade é {v:=} m/s.")
        loss = 10.65 * (flow / 1000) ** 1.85 * length / (140**1.85 * (di / 1000) ** 4.87)
        hf = f(f"friction loss of {w}", loss if first else no_cause(loss, 7.86), fault=None if first else no_cause)
        calc(
            "PERDA NA LINHA (Hazen-Williams; Q em m3/s, Di em m)",
            "hp = 10,65 x L x (Q/C)^1,85 / Di^4,87",
            [
                ("L, comprimento", f"{length} m"),
                ("Q, vazão", f"{flow} l/s"),
                ("C, rugosidade", "140"),
                ("Di, diâmetro interno", f"{di} mm"),
            ],
            f"hp = {hf:=} m",
        )
        used = nd if first else g(other_level(level, 38), 2, "dynamic level of P-2 in the legend", fault=other_level)
        hg = f(f"static lift of {w}", inlet - z + used, fault=None if first else other_level)
        calc(
            "DESNÍVEL GEOMÉTRICO",
            "Hg = Zr - Zp + ND",
            [
                ("Zr, cota de chegada", f"{inlet} m"),
                ("Zp, cota da boca do poço", f"{z} m"),
                ("ND, nível dinâmico", f"{used:=} m"),
            ],
            f"Hg = {hg:=} m",
        )
        hb = g(extra, 2, f"riser and fittings allowance of {w}")
        hm = f(f"total head of {w}", hg + hf + hb)
        calc(
            "ALTURA MANOMÉTRICA",
            "Hman = Hg + hp + hb",
            [
                ("Hg, desnível", f"{hg} m"),
                ("hp, perda na linha", f"{hf} m"),
                ("hb, edutor e peças (dado do fabricante)", f"{hb} m"),
            ],
            f"Hman = {hm:=} mca",
        )
        eff, motor = g(eta, 2, f"efficiency of {w}"), g(cv, 1, f"motor of {w}")
        power = f(
            f"power of {w}",
            flow_h * hm / 270 * (times(1 / eff, eff) if first else 1 / eff),
            fault=times if first else None,
        )
        need = f(f"power of {w} with margin", power * 1.25)
        calc(
            "POTÊNCIA DA BOMBA",
            "Pb = Q x Hman / (270 x R)",
            [
                ("Q, vazão", f"{flow_h} m3/h"),
                ("Hman, altura manométrica", f"{hm} mca"),
                ("R, rendimento da bomba", f"{eff}"),
            ],
            f"Pb = {power:=} cv; com reserva de 25 %, {need:=} cv",
        )
        m.text(f"Motor adotado: {(times if first else other_level).spoils(motor)} cv, trifásico.")
        pf, em = g(0.84, 2, f"power factor of {w}"), g(0.8 if first else 0.77, 2, f"motor efficiency of {w}")
        kva = f(f"apparent power of {w}", motor * 0.736 / (pf * em))
        amps = f(f"current of {w}", kva * 1000 / (1.732 * 380))
        calc(
            "CARGA DO MOTOR",
            "S = 0,736 x Pm / (FP x Rm)",
            [
                ("Pm, potência do motor", f"{motor} cv"),
                ("FP, fator de potência", f"{pf}"),
                ("Rm, rendimento do motor", f"{em}"),
            ],
            f"S = {kva:=} kVA",
        )
        calc(
            "CORRENTE",
            "I = 1000 x S / (1,732 x U)",
            [("S, carga", f"{kva} kVA"), ("U, tensão de linha", "380 V")],
            f"I = {amps:=} A",
        )
        cable, area = g(run, 0, f"cable length of {w}"), g(mm2, 1, f"cable section of {w}")
        drop = f(
            f"voltage drop of {w}",
            1.732 * 0.0179 * (one_way(cable, 40) if first else cable) * amps * pf / area,
            fault=one_way if first else None,
        )
        pc = f(f"voltage drop of {w} in %", drop / 3.8)
        calc(
            "QUEDA DE TENSÃO NO CABO",
            "dU = 1,732 x ro x Lc x I x FP / Sc",
            [
                ("ro, resistividade do cobre", "0,0179 ohm.mm2/m"),
                ("Lc, comprimento do cabo", f"{cable} m"),
                ("I, corrente", f"{amps} A"),
                ("FP, fator de potência", f"{pf}"),
                ("Sc, seção", f"{area} mm2"),
            ],
            f"dU = {drop:=} V ({pc:=} % da tensão; admite-se 4 %)",
        )
        loads.append(kva)
        rows.append([f"{w}", f"{flow_h}", f"{hm}", f"{motor}", f"{length}", f"{dn}", f"{area}"])
    m.heading("04. RESERVATÓRIO")
    need = f("storage needed", cd / 3)
    litres = f("storage needed in litres", need * 1000, 0)
    tank = g(80, 0, "tank adopted")
    lasts = f("hours of storage", tank / cd * 24, 1)
    calc(
        "CAPACIDADE",
        "Vr = Cd / 3",
        [("Cd, consumo máximo diário", f"{cd} m3/dia")],
        f"Vr = {need:=} m3 ({litres:=} litros)",
    )
    m.text(f"Adotado elevado de {tank} m3, equivalente a {lasts:=} horas do consumo máximo diário.")
    both = f("load of both motors", sum(loads))
    m.heading("05. FICHA TÉCNICA")
    m.text(
        f"População de projeto: {g(sheet_pop(pop, 1274), 0, 'design population in the data sheet', fault=sheet_pop):=} hab",
        f"Vazão de produção: {qp} m3/h em {hours} h/dia",
        f"Reservatório elevado: {tank} m3",
        f"Carga dos dois motores, somada: {both:=} kVA",
    )
    m.table(["Poço", "Q (m3/h)", "Hman (mca)", "Motor (cv)", "Linha (m)", "DN", "Cabo (mm2)"], *rows)
