"""A live workbook for a well in Maranhão, with a legend under each formula, dosing and electrics. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("data-sheet",)
STYLE = Style(font="Calibri", size=10)


def write(m: Memorial) -> None:
    old_hours = m.fault("the hypochlorite solution is spread over 24 h, not the 16 h of pumping")
    no_k1 = m.fault("the storage leaves out K1")
    minus = m.fault("the total head subtracts the losses")
    label = m.fault("the absorbed power in kW is labelled W", valued=False)
    breaker = m.fault("a 16 A breaker is adopted, under the design current", valued=False)
    g, f = m.given, m.figure

    def block(title: str, formula: str, legend: list[list], *results: list) -> None:
        rows = [["onde:" if i == 0 else "", *row] for i, row in enumerate(legend)]
        m.table(
            [title],
            ["", "", formula],
            *rows,
            *(["tem-se:" if i == 0 else "ou", *row] for i, row in enumerate(results)),
            borders=False,
        )

    def again(symbol: str, words: str, x: float, unit: str) -> list:
        return [symbol, words, f"{x}", unit]

    p0, rate, years = g(940, 0, "present population"), g(2.1, 2, "growth rate"), g(20, 0, "horizon")
    q, k1, k2, hours = g(125, 0, "per capita"), g(1.2, 2, "K1"), g(1.5, 2, "K2"), g(16, 0, "pumping hours")
    pop = f("design population", round(p0 * (1 + rate / 100) ** years), 0, f"=ROUND({p0}*(1+{rate}/100)^{years},0)")
    qm = f("mean flow", pop * q / 86400, 3, f"={pop}*{q}/86400")
    qm_h = f("mean flow in m³/h", qm * 3.6, 2, f"={qm}*3.6")
    qh = f("peak-hour flow", qm * k1 * k2, 3, f"={qm}*{k1}*{k2}")
    qh_h = f("peak-hour flow in m³/h", qh * 3.6, 2, f"={qh}*3.6")
    qa = f("pumped flow", qm * k1 * 24 / hours, 3, f"={qm}*{k1}*24/{hours}")
    qa_h = f("pumped flow in m³/h", qa * 3.6, 2, f"={qa}*3.6")
    vr = f(
        "storage needed",
        pop * q * no_k1(k1, 1) / 3000,
        2,
        no_k1(f"={pop}*{q}*{k1}/3000", f"={pop}*{q}/3000"),
        fault=no_k1,
    )
    tank = g(75, 0, "tank adopted")
    over = f("spare storage", tank - vr, 2, f"={tank}-{vr}")
    d = f("Bresse diameter", 1.2 * sqrt(qa / 1000), 4, f"=1.2*SQRT({qa}/1000)")
    d_mm = f("Bresse diameter in mm", d * 1000, 1, f"={d}*1000")
    dn, di = g(75, 0, "nominal diameter"), g(77.2, 1, "bore")
    length, c = g(385, 0, "main length"), g(140, 0, "C")
    area = f("pipe area", pi * (di / 1000) ** 2 / 4, 6, f"=PI()*({di}/1000)^2/4")
    v = f("velocity", qa / 1000 / area, 2, f"={qa}/1000/{area}")
    j = f(
        "unit loss",
        10.64 * (qa / 1000 / c) ** 1.85 / (di / 1000) ** 4.87,
        5,
        f"=10.64*({qa}/1000/{c})^1.85/({di}/1000)^4.87",
    )
    j_km = f("unit loss in m/km", j * 1000, 2, f"={j}*1000")
    riser, fittings = g(72, 0, "riser length"), g(46, 0, "equivalent length")
    hf = f("losses", j * (length + riser + fittings), 2, f"={j}*({length}+{riser}+{fittings})")
    nd, zw, zt = g(58, 2, "dynamic level"), g(84.15, 2, "ground at the well"), g(103.6, 2, "tank inlet level")
    ne, test = g(36.5, 2, "static level"), g(18, 2, "well yield")
    draw = f("drawdown", nd - ne, 2, f"={nd}-{ne}")
    specific = f("specific capacity", test / draw, 3, f"={test}/{draw}")
    hg = f("static lift", zt - zw + nd, 2, f"={zt}-{zw}+{nd}")
    hm = f("total head", hg + minus(hf, -hf), 2, f"={hg}{minus('+', '-')}{hf}", fault=minus)
    eff = g(64, 0, "pump efficiency")
    power = f("pump power", qa * hm / (0.75 * eff), 2, f"={qa}*{hm}/(75*{eff}/100)")
    need = f("power with margin", power * 1.2, 2, f"={power}*1.2")
    motor, em, pf, volts = (
        g(10, 1, "motor"),
        g(0.81, 2, "motor efficiency"),
        g(0.85, 2, "power factor"),
        g(380, 0, "voltage"),
    )
    kw = f("absorbed power", motor * 0.736 / em, 2, f"={motor}*0.736/{em}")
    kva = f("apparent power", kw / pf, 2, f"={kw}/{pf}")
    amps = f("motor current", kva * 1000 / (sqrt(3) * volts), 2, f"={kva}*1000/(SQRT(3)*{volts})")
    ip = f("design current", amps * 1.25, 2, f"={amps}*1.25")
    rating = g(breaker(25, 16), 0, "breaker", fault=breaker)
    cable, section = g(90, 0, "cable length"), g(6, 0, "cable section")
    drop = f(
        "voltage drop", sqrt(3) * cable * amps * pf / (56 * section), 2, f"=SQRT(3)*{cable}*{amps}*{pf}/(56*{section})"
    )
    pc = f("voltage drop in %", drop / volts * 100, 2, f"={drop}/{volts}*100")
    daily = f("daily energy", kw * hours, 1, f"={kw}*{hours}")
    monthly = f("monthly energy", daily * 30, 0, f"={daily}*30")
    dose, active, strength = g(2, 1, "chlorine dose"), g(65, 0, "active chlorine"), g(10, 0, "solution strength")
    mass = f("hypochlorite a day", qa_h * hours * dose / (active / 100), 1, f"={qa_h}*{hours}*{dose}/({active}/100)")
    mass_month = f("hypochlorite a month", mass * 30 / 1000, 2, f"={mass}*30/1000")
    solution = f("solution a day", mass / strength, 2, f"={mass}/{strength}")
    feed = f(
        "dosing flow",
        solution / old_hours(hours, 24),
        2,
        f"={solution}/" + old_hours(f"{hours}", "24"),
        fault=old_hours,
    )
    feed_ml = f("dosing flow in mL/min", feed * 1000 / 60, 1, f"={feed}*1000/60")

    widths = (10, 9, 54, 13, 12)
    m.subject("water")
    m.sheet("Ficha Técnica", (44, 14, 12))
    m.heading("POVOADO CENTRO DO AXIXAZINHO (MA) - FICHA TÉCNICA")
    m.table(
        ["Discriminação", "Valor", "Unid."],
        ["População de fim de plano", f"{pop}", "hab"],
        ["Vazão de teste do poço", f"{test}", "m³/h"],
        ["Vazão da bomba submersa", f"{qa_h}", "m³/h"],
        ["Altura manométrica total", f"{hm}", "mca"],
        ["Motor", f"{motor}", "cv"],
        ["Adutora em PVC, extensão", f"{length}", "m"],
        ["Adutora, diâmetro nominal", f"{dn}", "mm"],
        ["Reservatório elevado", f"{tank}", "m³"],
        ["Cabo do motor", f"{section}", "mm²"],
    )
    m.sheet("Hidráulica", widths)
    m.heading("A - DEMANDAS E RESERVAÇÃO")
    block(
        "A.1 População de fim de plano",
        "Pf = Pi . (1 + tx/100)^a",
        [
            ["Pi", "população inicial", p0, "hab"],
            ["tx", "taxa geométrica", rate, "% a.a."],
            ["a", "alcance", years, "anos"],
        ],
        ["Pf", "", pop, "hab"],
    )
    block(
        "A.2 Demanda média",
        "Qmed = Pf . cp / 86400",
        [again("Pf", "população final", pop, "hab"), ["cp", "consumo per capita", q, "L/hab.d"]],
        ["Qmed", "", qm, "L/s"],
        ["", "", qm_h, "m³/h"],
    )
    block(
        "A.3 Demanda da rede",
        "Qdist = Qmed . k1 . k2",
        [again("Qmed", "demanda média", qm, "L/s"), ["k1", "máxima diária", k1, ""], ["k2", "máxima horária", k2, ""]],
        ["Qdist", "", qh, "L/s"],
        ["", "", qh_h, "m³/h"],
    )
    block(
        "A.4 Vazão de adução",
        "Qad = Qmed . k1 . 24 / Tb",
        [
            again("Qmed", "demanda média", qm, "L/s"),
            again("k1", "máxima diária", k1, ""),
            ["Tb", "tempo de bombeamento", hours, "h/d"],
        ],
        ["Qad", "", qa, "L/s"],
        ["", "", qa_h, "m³/h"],
    )
    block(
        "A.5 Reservação",
        "Vres = Pf . cp . k1 / 3000",
        [
            again("Pf", "população final", pop, "hab"),
            again("cp", "consumo per capita", q, "L/hab.d"),
            again("k1", "máxima diária", k1, ""),
        ],
        ["Vres", "", vr, "m³"],
    )
    m.table(
        ["", "", "Volume adotado", tank, "m³"],
        ["", "", "Sobra em relação ao necessário", over, "m³"],
        head=0,
        borders=False,
    )
    m.heading("B - POÇO E RECALQUE")
    block(
        "B.1 Rebaixamento",
        "s = ND - NE",
        [["ND", "nível dinâmico", nd, "m"], ["NE", "nível estático", ne, "m"]],
        ["s", "", draw, "m"],
    )
    block(
        "B.2 Capacidade específica",
        "Qe = Qt / s",
        [["Qt", "vazão de teste", test, "m³/h"], again("s", "rebaixamento", draw, "m")],
        ["Qe", "", specific, "m³/h/m"],
    )
    block(
        "B.3 Diâmetro de Bresse",
        "Ø = 1,2 . (Qad/1000)^0,5",
        [again("Qad", "vazão de adução", qa, "L/s")],
        ["Ø", "", d, "m"],
        ["", "", d_mm, "mm"],
    )
    m.table(
        ["", "DN", "Comercial mais próximo (edutor e adutora em PVC)", dn, "mm"],
        ["", "Øi", "Diâmetro interno", di, "mm"],
        ["", "A", "Área da seção", area, "m²"],
        ["", "U", "Velocidade de escoamento", v, "m/s"],
        head=0,
        borders=False,
    )
    block(
        "B.4 Perda unitária",
        "J = 10,64 . (Qad/1000/C)^1,85 / (Øi/1000)^4,87",
        [
            again("Qad", "vazão de adução", qa, "L/s"),
            ["C", "coeficiente de Hazen-Williams", c, ""],
            again("Øi", "diâmetro interno", di, "mm"),
        ],
        ["J", "", j, "m/m"],
        ["", "", j_km, "m/km"],
    )
    block(
        "B.5 Perda total",
        "Hp = J . (La + Le + Lv)",
        [
            again("J", "perda unitária", j, "m/m"),
            ["La", "extensão da adutora", length, "m"],
            ["Le", "extensão do edutor", riser, "m"],
            ["Lv", "comprimento equivalente das peças", fittings, "m"],
        ],
        ["Hp", "", hf, "m"],
    )
    block(
        "B.6 Altura geométrica",
        "Hgeo = CR - CP + ND",
        [
            ["CR", "cota de entrada do reservatório", zt, "m"],
            ["CP", "cota da boca do poço", zw, "m"],
            again("ND", "nível dinâmico", nd, "m"),
        ],
        ["Hgeo", "", hg, "m"],
    )
    block(
        "B.7 Altura manométrica total",
        "HMT = Hgeo + Hp",
        [again("Hgeo", "altura geométrica", hg, "m"), again("Hp", "perda total", hf, "m")],
        ["HMT", "", hm, "mca"],
    )
    block(
        "B.8 Potência no eixo",
        "Pe = Qad . HMT / (75 . rb/100)",
        [
            again("Qad", "vazão de adução", qa, "L/s"),
            again("HMT", "altura manométrica", hm, "mca"),
            ["rb", "rendimento da bomba", eff, "%"],
        ],
        ["Pe", "", power, "cv"],
    )
    m.table(
        ["", "", "Potência com folga de 20%", need, "cv"],
        ["", "Pm", "Motor comercial adotado", minus.spoils(motor), "cv"],
        head=0,
        borders=False,
    )
    m.heading("C - CLORAÇÃO")
    block(
        "C.1 Hipoclorito de cálcio",
        "M = Qad . Tb . dc / (te/100)",
        [
            again("Qad", "vazão de adução", qa_h, "m³/h"),
            again("Tb", "tempo de bombeamento", hours, "h/d"),
            ["dc", "dosagem de cloro", dose, "mg/L"],
            ["te", "teor de cloro ativo", active, "%"],
        ],
        ["M", "", mass, "g/d"],
        ["", "em 30 dias", mass_month, "kg/mês"],
    )
    block(
        "C.2 Volume de solução",
        "Vs = M / cs",
        [again("M", "consumo do produto", mass, "g/d"), ["cs", "concentração da solução", strength, "g/L"]],
        ["Vs", "", solution, "L/d"],
    )
    block(
        "C.3 Vazão da dosadora",
        "qd = Vs / Tb",
        [again("Vs", "volume de solução", solution, "L/d"), again("Tb", "tempo de bombeamento", hours, "h/d")],
        ["qd", "", feed, "L/h"],
        ["", "", feed_ml, "mL/min"],
    )
    m.sheet("Elétrica", widths)
    m.heading("D - ALIMENTAÇÃO DO MOTOR")
    block(
        "D.1 Potência absorvida",
        "Pab = 0,736 . Pm / rm",
        [again("Pm", "potência do motor", motor, "cv"), ["rm", "rendimento do motor", em, ""]],
        ["Pab", "", label.at(kw), label("kW", "W")],
    )
    block(
        "D.2 Potência aparente",
        "S = Pab / fp",
        [again("Pab", "potência absorvida", kw, "kW"), ["fp", "fator de potência", pf, ""]],
        ["S", "", kva, "kVA"],
    )
    block(
        "D.3 Corrente nominal",
        "In = 1000 . S / (√3 . Vn)",
        [again("S", "potência aparente", kva, "kVA"), ["Vn", "tensão trifásica", volts, "V"]],
        ["In", "", amps, "A"],
    )
    m.table(
        ["", "Ip", "Corrente de projeto (In mais 25%)", breaker.at(ip), "A"],
        ["", "", "Disjuntor tripolar adotado", rating, "A"],
        head=0,
        borders=False,
    )
    block(
        "D.4 Queda de tensão (máximo de 4%)",
        "ΔV = √3 . Lc . In . fp / (56 . Sc)",
        [
            ["Lc", "comprimento do cabo", cable, "m"],
            again("In", "corrente nominal", amps, "A"),
            again("fp", "fator de potência", pf, ""),
            ["Sc", "seção do cabo (admite 36 A)", section, "mm²"],
        ],
        ["ΔV", "", drop, "V"],
        ["", "", pc, "%"],
    )
    block(
        "D.5 Energia, com o motor a plena carga",
        "E = Pab . Tb",
        [again("Pab", "potência absorvida", kw, "kW"), again("Tb", "tempo de bombeamento", hours, "h/d")],
        ["E", "", daily, "kWh/d"],
        ["", "em 30 dias", monthly, "kWh/mês"],
    )
