"""Two lifts in series for a district in Rio Grande do Norte, opened by a data sheet. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
TRAITS = ("data-sheet", "several-parts")
STYLE = Style(font="Times New Roman", size=12, header="S.A.A. TRAPIÁ DO SERIDÓ – RN", truncate=True, carry_printed=True)


def write(m: Memorial) -> None:
    short = m.fault("the population is projected over 10 years where the horizon is 20")
    other_eta = m.fault("the power of EB-2 uses the efficiency of EB-1")
    no_loss = m.fault("the total head of EB-1 leaves out the friction loss")
    sheet = m.fault("the data sheet gives a head for EB-2 that differs from the body")
    weak = m.fault("the motor of EB-1 is under its required power", valued=False)
    g, f = m.given, m.figure

    homes, size, rate = g(342, 0, "homes"), g(3.6, 1, "occupancy"), g(1.6, 1, "growth rate")
    each, hours = g(120, 0, "per capita"), g(15, 0, "pumping hours")
    k1, k2, c = g(1.2, 1, "K1"), g(1.5, 1, "K2"), g(140, 0, "C")
    now = f("present population", homes * size, 0)
    pop = f("design population", now * (1 + rate / 100) ** short(20, 10), 0, fault=short)
    mean = f("mean flow", pop * each / 86400, 3)
    day = f("peak-day flow", mean * k1, 3)
    hour = f("peak-hour flow", day * k2, 3)
    daily = f("peak-day volume", day * 86.4)
    q = f("pumped flow", day * 24 / hours, 3)
    q_h = f("pumped flow in m3/h", q * 3.6)
    well = g(25, 0, "well yield")
    spare = f("spare yield", well - q_h)
    economic = f("economic diameter", 1200 * sqrt(q / 1000), 1)

    def stage(name, length, low, high, eta, motor, first):
        s = {"L": g(length, 0, f"length of {name}"), "eta": g(eta, 0, f"efficiency of {name}")}
        s["low"], s["high"] = g(low, 2, f"suction level of {name}"), g(high, 2, f"inlet level of {name}")
        s["loss"] = f(f"friction loss of {name}", j * length)
        s["local"] = f(f"local loss of {name}", s["loss"] * 0.08)
        s["lift"] = f(f"static lift of {name}", high - low)
        friction = no_loss(s["loss"], 0) if first else s["loss"]
        s["head"] = f(f"total head of {name}", s["lift"] + friction + s["local"], fault=no_loss if first else None)
        used = eta if first else other_eta(eta, 58)
        s["power"] = f(f"power of {name}", q * s["head"] / (0.75 * used), fault=None if first else other_eta)
        s["margin"] = f(f"power with margin of {name}", s["power"] * (1.2 if s["power"] > 5 else 1.3))
        s["motor"] = g(motor, 1, f"motor of {name}", fault=weak if first else None)
        s["period"] = f(f"period of {name}", 2 * length / wave)
        s["peak"] = f(f"peak pressure of {name}", s["lift"] + surge)
        s["room"] = f(f"pressure margin of {name}", 100 - s["peak"])
        s["pipes"] = f(f"pipes of {name}", length / 6, 0)
        return s

    bore, wall = g(94.4, 1, "bore"), g(7.8, 1, "wall")
    area = f("section", pi * (bore / 10) ** 2 / 4)
    v = f("velocity", q * 10 / area, 3)
    j = f("unit loss", 10.643 * (q / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87, 6)
    wave = f("celerity", 9900 / sqrt(48.3 + 18 * bore / wall))
    surge = f("surge", wave * v / 9.81)
    one = stage("EB-1", 2316, 214.35, 252.8, 58, weak(7.5, 4), True)
    two = stage("EB-2", 1482, 249.9, 293.15, 66, 7.5, False)
    both = f("total length", one["L"] + two["L"], 0)
    need = f("required storage", daily / 3)
    tank, sump = g(90, 0, "elevated tank"), g(15, 0, "sump")
    lasts = f("hours of storage", tank / daily * 24, 1)
    stay = f("detention in the sump", sump / q_h * 60, 0)
    net = g(6420, 0, "network length")
    spread = f("flow per metre", hour / net, 6)
    per_home = f("network per connection", net / homes, 1)

    m.subject("water")
    m.heading("FICHA TÉCNICA")
    told = f("head of EB-2 on the data sheet", two["head"] + sheet(0, 9.4), fault=sheet)
    m.table(
        ["Localidade", "Distrito de Trapiá do Seridó/RN"],
        ["Ligações domiciliares", f"{homes} un"],
        ["População de projeto (20 anos)", f"{pop} hab"],
        ["Manancial", f"Poço amazonas, {well} m³/h"],
        ["Vazão de adução", f"{q_h} m³/h, em {hours} h/dia"],
        ["Adutora, PVC PBA classe 20, DN 100", f"{both} m"],
        ["EB-1: altura manométrica", f"{one['head']} m.c.a."],
        ["EB-1: motor", f"{weak.at(one['motor'])} CV"],
        ["EB-2: altura manométrica", f"{told:=} m.c.a."],
        ["EB-2: motor", f"{two['motor']} CV"],
        ["Reservatório elevado", f"{tank} m³"],
        ["Rede de distribuição", f"{net} m"],
        head=0,
        widths=(8, 8),
    )
    m.page()
    m.heading("1.0 – ELEMENTOS DE PROJETO")
    m.text(
        "A EB-1 recalca do poço amazonas ao tanque de passagem, onde a água é clorada; dali a EB-2 a eleva ao reservatório. Nos resultados desprezam-se as casas decimais excedentes.",
        f"São {homes} residências, com {size} hab/residência, crescendo a {rate}% ao ano por 20 anos. Per capita: {each} l/hab.dia; K1 = {k1}; K2 = {k2}; bombeamento de {hours} h/dia. O poço fornece {well} m³/h na estiagem.",
    )
    m.heading("2.0 – POPULAÇÃO E VAZÕES")
    m.equation(f"P_[0] = {homes} × {size} = {now:=} hab", f"P = P_[0] × (1 + i)^[n] = {pop:=} hab")
    m.table(
        ["Vazão média", mean, "l/s"],
        ["Vazão do dia de maior consumo", day, "l/s"],
        ["Vazão da hora de maior consumo", hour, "l/s"],
        ["Volume do dia de maior consumo", daily, "m³"],
        ["Vazão de adução", q, "l/s"],
        ["Vazão de adução, por hora", q_h, "m³/h"],
        ["Sobra do manancial", spare, "m³/h"],
        head=0,
        borders=False,
    )
    m.heading("3.0 – TUBULAÇÃO")
    m.equation(f"D = 1,2 × sqrt[Q] = {economic:=} mm")
    m.text(
        f"Nos dois trechos: PVC PBA classe 20 (100 m.c.a.), DN 100, diâmetro interno de {bore} mm, parede de {wall} mm e C = {c}. Seção de escoamento: {area:=} cm². Extensão total: {both:=} m."
    )
    m.equation(
        f"V = frac[Q][S] = {v:=} m/s",
        f"J = 10,643 × Q^[1,85] × C^[-1,85] × D^[-4,87] = {j:=} m/m",
        f"a = frac[9900][sqrt[48,3 + 18 × D/e]] = {wave:=} m/s",
        f"ΔH = frac[a × V][g] = {surge:=} m.c.a.",
    )
    for title, s in (("4.0 – EB-1 E TRECHO 1", one), ("5.0 – EB-2 E TRECHO 2", two)):
        m.heading(title)
        m.text(
            f"Extensão de {s['L']} m; nível mínimo de sucção na cota {s['low']}; descarga na cota {s['high']}; rendimento da bomba de {s['eta']}%. Folga do motor: 30% até 5 CV e 20% acima."
        )
        m.table(
            ["Perda por atrito", s["loss"], "m"],
            ["Perdas acidentais (8% do atrito)", s["local"], "m"],
            ["Desnível geométrico", s["lift"], "m"],
            ["Altura manométrica", sheet.at(s["head"]) if s is two else s["head"], "m.c.a."],
            ["Potência da bomba", s["power"], "CV"],
            ["Potência com folga", s["margin"], "CV"],
            ["Motor adotado", s["motor"], "CV"],
            ["Período da tubulação", s["period"], "s"],
            ["Pressão máxima (desnível + golpe)", s["peak"], "m.c.a."],
            ["Margem até a classe do tubo", s["room"], "m.c.a."],
            ["Tubos de 6 m", s["pipes"], "un"],
            head=0,
            borders=False,
        )
    m.heading("6.0 – RESERVAÇÃO E REDE")
    m.text(
        f"Exige-se um terço do volume do dia de maior consumo, ou {need:=} m³. Adota-se reservatório elevado de {tank} m³, com autonomia de {lasts:=} h. O tanque de passagem, de {sump} m³, retém a vazão de adução por {stay:=} min.",
        f"A rede, ramificada, mede {net} m, ou {per_home:=} m por ligação atual. A vazão em marcha na hora de maior consumo é de {spread:=} l/s.m.",
    )
