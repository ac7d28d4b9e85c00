"""A deep well in Piauí, typed as dotted lists of label, value and unit after a data sheet. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("data-sheet",)
STYLE = Style(wrap=96, carry_printed=True)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    hours_fault = m.fault("the pumped flow uses the last project's 16 h for 12 h")
    no_riser = m.fault("the riser's loss is left out of the total head")
    slip = m.fault("the tank's stored volume has two digits swapped")
    sheet = m.fault("the data sheet gives another design population than the body")
    minus = m.fault("the network's loss is added to the pressure at the worst point, not subtracted")

    homes, size = g(164, 0, "households"), g(4.1, 2, "people per household")
    rate, years, each = g(1.5, 2, "growth rate"), g(20, 0, "horizon"), g(120, 0, "per capita")
    pupils, each_pupil = g(140, 0, "pupils"), g(25, 0, "use per pupil")
    k1, k2, hours = g(1.2, 2, "K1"), g(1.5, 2, "K2"), g(12, 0, "pumping hours")
    now = f("present population", homes * size, 0)
    end = f("design population", now * (1 + rate / 100) ** years, 0)
    home_use = f("domestic use", end * each, 0)
    school = f("school use", pupils * each_pupil, 0)
    use = f("mean daily use", home_use + school, 0)
    peak = f("peak-day volume", use * k1 / 1000)
    qm = f("mean flow", use / 86400, 3)
    qd = f("peak-day flow", qm * k1, 3)
    qh = f("peak-hour flow", qd * k2, 3)
    qb = f("pumped flow", peak / hours_fault(hours, 16), fault=hours_fault)
    q = f("pumped flow in l/s", qb / 3.6, 3)
    depth, tested = g(180, 0, "well depth"), g(18, 2, "well yield")
    ne, nd, setting = g(54.2, 2, "static level"), g(71.8, 2, "dynamic level"), g(84, 2, "pump setting")
    draw = f("drawdown", nd - ne)
    specific = f("specific capacity", tested / draw)
    under = f("submergence", setting - nd)
    gives = f("daily yield of the well", tested * hours)
    spare = f("daily surplus", gives - peak)
    dr, cr = g(68.8, 1, "riser bore"), g(120, 0, "riser C")
    length, dm, cm = g(640, 0, "main length"), g(75.6, 1, "main bore"), g(150, 0, "main C")
    fittings = g(8.4, 2, "sum of K")
    economic = f("economic diameter", 1300 * (hours / 24) ** 0.25 * sqrt(q / 1000), 1)
    vr = f("riser velocity", 4000 * q / (pi * dr**2))
    jr = f("riser unit loss", 1064.3 * (q / 1000 / cr) ** 1.85 / (dr / 1000) ** 4.87, 3)
    hr = f("riser loss", jr * setting / 100)
    vm = f("main velocity", 4000 * q / (pi * dm**2))
    jm = f("main unit loss", 1064.3 * (q / 1000 / cm) ** 1.85 / (dm / 1000) ** 4.87, 3)
    hm = f("main loss", jm * length / 100)
    local = f("local loss", fittings * vm**2 / 19.62)
    zw, zt = g(318.4, 2, "well ground"), g(327.15, 2, "tank ground")
    tower, water, free = g(10, 2, "tower height"), g(4.25, 2, "water depth"), g(0.3, 2, "inlet above water")
    bottom = f("tank bottom level", zt + tower)
    top = f("top water level", bottom + water)
    zd = f("dynamic level elevation", zw - nd)
    lift = f("static lift", top + free - zd)
    head = f("total head", lift + no_riser(hr, 0) + hm + local, fault=no_riser)
    eff, margin, motor = g(64, 0, "efficiency"), g(20, 0, "motor margin"), g(10, 1, "motor")
    power = f("power", qb * head / (2.7 * eff))
    needed = f("power with margin", power * (1 + margin / 100))
    need, across = f("storage needed", peak / 3), g(3.8, 2, "tank diameter")
    base = f("tank floor area", pi * across**2 / 4)
    volume = f("tank volume", slip(base * water, 84.2), fault=slip)
    over = f("storage surplus", volume - need)
    fills = f("filling time", volume / qb, 1)
    dose, strength = g(1.5, 2, "dose"), g(10, 0, "hypochlorite strength")
    chlorine = f("chlorine per day", peak * dose, 1)
    product = f("hypochlorite per day", chlorine / (strength * 10))
    net, low, high = g(5260, 0, "network length"), g(303.7, 2, "lowest ground"), g(321.9, 2, "worst point ground")
    net_loss = g(3.35, 2, "network loss to the worst point")
    unit = f("flow per km", qh / net * 1000, 3)
    most = f("highest static pressure", top - low)
    least = f("lowest dynamic pressure", bottom - high + minus(-net_loss, net_loss), fault=minus)
    again = f("design population on the data sheet", sheet(end, 785), 0, fault=sheet)

    def lines(title: str, *rows: tuple) -> None:
        m.heading(title)
        for label, value, unit in rows:
            shown = value if isinstance(value, str) else f"{value:=}"
            m.text(f"{label + ' ':.<62}: {shown} {unit}".rstrip())

    m.subject("water")
    m.heading("SISTEMA SIMPLIFICADO DE ABASTECIMENTO - POVOADO CALDEIRÃO DO JACURUTU - PI")
    lines(
        "FICHA TÉCNICA",
        ("Manancial", "poço tubular profundo", ""),
        ("Ligações domiciliares", f"{homes}", "un"),
        ("População de projeto", again, "hab"),
        ("Vazão de recalque", f"{qb}", "m3/h"),
        ("Altura manométrica", f"{head}", "mca"),
        ("Motor da bomba submersa", f"{motor}", "cv"),
        ("Adutora em PVC PBA classe 15 DN 75", f"{length}", "m"),
        ("Reservatório elevado, altura do fuste", f"{tower}", "m"),
        ("Rede de distribuição", f"{net}", "m"),
    )
    lines(
        "01) POPULAÇÃO E CONSUMO",
        ("Domicílios", homes, "un"),
        ("Ocupação", size, "hab/dom"),
        ("Pop. atual", now, "hab"),
        ("Crescimento geométrico", rate, "% a.a."),
        ("Alcance", years, "anos"),
        ("Pop. de projeto", sheet.at(end), "hab"),
        ("Per capita", each, "l/hab/dia"),
        ("Consumo doméstico", home_use, "l/dia"),
        ("Alunos da unidade escolar (fim de plano)", pupils, "alunos"),
        ("Consumo por aluno", each_pupil, "l/dia"),
        ("Consumo da escola", school, "l/dia"),
        ("Consumo médio total", use, "l/dia"),
    )
    lines(
        "02) VAZÕES",
        ("Coef. do dia de maior consumo", k1, ""),
        ("Coef. da hora de maior consumo", k2, ""),
        ("Volume do dia de maior consumo", peak, "m3"),
        ("Vazão média", qm, "l/s"),
        ("Vazão máx. diária", qd, "l/s"),
        ("Vazão máx. horária", qh, "l/s"),
        ("Funcionamento da bomba", hours, "h/dia"),
        ("Vazão de recalque", qb, "m3/h"),
        ("Idem", q, "l/s"),
    )
    lines(
        "03) POÇO",
        ("Profundidade", depth, "m"),
        ("Vazão de teste", tested, "m3/h"),
        ("N.E.", ne, "m"),
        ("N.D.", nd, "m"),
        ("Rebaixamento", draw, "m"),
        ("Vazão específica", specific, "m3/h/m"),
        ("Profundidade da bomba (comprimento do edutor)", setting, "m"),
        ("Submergência", under, "m"),
        ("Produção possível nas horas de funcionamento", gives, "m3/dia"),
        ("Saldo sobre o dia de maior consumo", spare, "m3/dia"),
    )
    lines(
        "04) EDUTOR E ADUTORA",
        ("Diâmetro econômico (Forchheimer, coef. 1,3)", economic, "mm"),
        ("Edutor em aço galvanizado, diâm. interno", dr, "mm"),
        ("Edutor, coef. C", cr, ""),
        ("Edutor, velocidade", vr, "m/s"),
        ("Edutor, perda unitária", jr, "m/100 m"),
        ("Edutor, perda de carga", hr, "m"),
        ("Adutora, extensão", length, "m"),
        ("Adutora, diâm. interno", dm, "mm"),
        ("Adutora, coef. C", cm, ""),
        ("Adutora, velocidade", vm, "m/s"),
        ("Adutora, perda unitária", jm, "m/100 m"),
        ("Adutora, perda de carga", hm, "m"),
        ("Soma dos K das peças (na velocidade da adutora)", fittings, ""),
        ("Perda localizada", local, "m"),
    )
    m.text("Obs.: perdas unitárias por Hazen-Williams, constante 10,643 e expoentes 1,85 e 4,87.")
    lines(
        "05) RESERVATÓRIO",
        ("Volume necessário (1/3 do dia de maior consumo)", need, "m3"),
        ("Diâmetro interno", across, "m"),
        ("Área do fundo", base, "m2"),
        ("Lâmina útil", water, "m"),
        ("Volume útil", volume, "m3"),
        ("Sobra em relação ao necessário", over, "m3"),
        ("Tempo de enchimento, sem consumo", fills, "h"),
        ("Cota do terreno", zt, "m"),
        ("Fuste", tower, "m"),
        ("Cota do fundo (N.A. mín.)", bottom, "m"),
        ("Cota do N.A. máx.", top, "m"),
        ("Entrada da adutora acima do N.A. máx.", free, "m"),
    )
    lines(
        "06) CONJUNTO MOTOBOMBA",
        ("Cota da boca do poço", zw, "m"),
        ("Cota do N.D.", zd, "m"),
        ("Altura geométrica", lift, "m"),
        ("Altura manométrica total", head, "mca"),
        ("Rendimento", eff, "%"),
        ("Potência calculada", power, "cv"),
        ("Folga", margin, "%"),
        ("Potência com folga", needed, "cv"),
        ("Motor comercial", hours_fault.spoils(motor), "cv"),
    )
    lines(
        "07) DESINFECÇÃO (DIA DE MAIOR CONSUMO)",
        ("Dosagem", dose, "mg/l"),
        ("Cloro ativo", chlorine, "g/dia"),
        ("Teor do hipoclorito de sódio (massa/volume)", strength, "%"),
        ("Consumo de hipoclorito", product, "l/dia"),
    )
    lines(
        "08) REDE RAMIFICADA",
        ("Extensão", net, "m"),
        ("Vazão em marcha", unit, "l/s/km"),
        ("Cota do ponto mais baixo", low, "m"),
        ("Pressão estática máxima (limite de 50 mca)", most, "mca"),
        ("Cota do ponto mais desfavorável", high, "m"),
        ("Perda admitida até esse ponto", net_loss, "m"),
        ("Pressão dinâmica mínima (limite de 10 mca)", least, "mca"),
    )
