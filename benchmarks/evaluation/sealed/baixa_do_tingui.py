"""A rural programme's pasted workbook for three villages in Ceará, 2010. Model-written and model-labelled."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx", "pdf")
TRAITS = ("several-parts", "abbreviations")
STYLE = Style(
    font="Arial",
    size=9,
    header="PROGRAMA DE SANEAMENTO RURAL - SAA BAIXA DO TINGUI",
    landscape=True,
    thousands=False,
    pasted=True,
)

PLACES = ("Baixa do Tingui", "Boqueirão Fundo", "Bom Sossego")


def write(m: Memorial) -> None:
    omitted = m.fault("the total maximum-day flow omits Bom Sossego")
    borrowed = m.fault("the friction loss of AD-2 uses the length of AD-3")
    fifth = m.fault("the storage of Boqueirão Fundo is a fifth of the day's volume, not a third")
    small = m.fault("the motor adopted for EE-2 is under the power required", valued=False)
    stray = m.fault("the surge of AD-1 is a wrong number with no visible cause")

    occupancy, each = m.given(4.2, 1, "people per house"), m.given(120, 0, "per capita")
    k1, k2 = m.given(1.2, 2, "day factor"), m.given(1.5, 2, "hour factor")
    years, hours = m.given(20, 0, "design period"), m.given(16, 0, "pumping hours")
    rough, material = m.given(140, 0, "Hazen-Williams C"), m.given(18, 0, "celerity constant")
    bresse, local_share = m.given(1.2, 2, "Bresse coefficient"), m.given(5, 0, "local loss share")
    well_yield = m.given(31, 1, "well yield")

    m.subject("water")
    m.sheet("DADOS", (24, 13, 13, 13, 13, 13, 13, 13, 13, 13))
    m.heading("SISTEMA INTEGRADO BAIXA DO TINGUI / BOQUEIRÃO FUNDO / BOM SOSSEGO")
    m.text(
        "Município: Serrote do Jucá - CE          Planilhas de dimensionamento - rev. 02 - agosto/2010",
        f"Manancial: poço amazonas no aluvião do riacho Tingui, Q expl. = {well_yield} m³/h (teste de nov/2009).",
        "A EE-1 recalca pela AD-1 toda a vazão do sistema até o RAP-1, no serrote, que abastece Baixa do Tingui.",
        "Do RAP-1 saem a AD-2 (EE-2, p/ o REL-2 de Boqueirão Fundo) e a AD-3 (gravidade, p/ o REL-3 de Bom Sossego).",
        "As três linhas operam no mesmo horário. Tratamento: simples desinfecção na chegada ao RAP-1.",
        "",
    )
    m.heading("1 - PARÂMETROS")
    m.table(
        ["Tx. ocup.", occupancy, "hab/dom", "", "C (PVC)", rough],
        ["q", each, "l/hab.d", "", "K Bresse", bresse],
        ["K1", k1, "", "", "k Allievi", material],
        ["K2", k2, "", "", "hl (% de hf)", local_share],
        ["Alcance", years, "anos", "", "Func. (h/d)", hours],
        head=0,
        borders=False,
    )

    rows, future, mean, day, peak = [], [], [], [], []
    for place, count, percent in zip(PLACES, (212, 118, 113), (2.0, 1.5, 1.0), strict=True):
        houses, rate = m.given(count, 0, f"houses of {place}"), m.given(percent, 1, f"growth rate of {place}")
        now = m.figure(f"present population of {place}", round(houses * occupancy), 0)
        future.append(m.figure(f"design population of {place}", round(now * (1 + rate / 100) ** years), 0))
        mean.append(m.figure(f"mean flow of {place}", future[-1] * each / 86400, 3))
        day.append(m.figure(f"maximum-day flow of {place}", mean[-1] * k1, 3))
        peak.append(m.figure(f"maximum-hour flow of {place}", day[-1] * k2, 3))
        rows.append([place, houses, rate, now, future[-1], mean[-1], day[-1], peak[-1]])
    all_people = m.figure("total design population", sum(future), 0)
    all_mean = m.figure("total mean flow", sum(mean), 3)
    all_day = m.figure("total maximum-day flow", sum(omitted(day, day[:2])), 3, fault=omitted)
    all_peak = m.figure("total maximum-hour flow", sum(peak), 3)
    m.heading("2 - POPULAÇÃO E DEMANDAS")
    m.table(
        ["LOCALIDADE", "Nº dom.", "i (% a.a.)", "P2010", "P2030", "Qm (l/s)", "Qmd (l/s)", "Qmh (l/s)"],
        *rows,
        ["TOTAL", "", "", "", all_people, all_mean, all_day, all_peak],
    )
    m.text("Obs.: crescimento geométrico; domicílios contados em campo pelas associações.", "")

    tanks = []
    for place, name, flow, size in zip(PLACES, ("RAP-1", "REL-2", "REL-3"), day, (75, 35, 30), strict=True):
        fault = fifth if name == "REL-2" else None
        need = m.figure(f"storage needed in {name}", flow * 86.4 / (5 if fault else 3), 1, fault=fault)
        tanks.append([place, name, need, m.given(size, 0, f"volume adopted for {name}")])
    m.heading("3 - RESERVAÇÃO (1/3 do dia de maior consumo)")
    m.table(["LOCALIDADE", "Unid.", "Vnec (m³)", "Vadot (m³)"], *tanks)

    names = ("AD-1", "AD-2", "AD-3")

    def givens(what, values, decimals):
        return [m.given(value, decimals, f"{what} of {name}") for value, name in zip(values, names, strict=False)]

    def figures(what, values, decimals=2, **faults):
        return [
            m.figure(f"{what} of {name}", value, decimals, fault=faults.get(name.replace("-", "")))
            for value, name in zip(values, names, strict=False)
        ]

    length = givens("length", (2340, 1125, 1870), 2)
    start, end = (
        givens("upstream level", (142.35, 163.9, 163.9), 2),
        givens("downstream level", (166.8, 186.45, 141.2), 2),
    )
    nominal, bore = givens("nominal diameter", (100, 50, 50), 0), givens("bore", (97.8, 53.4, 54.6), 1)
    wall, grade = givens("wall", (6.1, 3.3), 1), givens("pipe class", (15, 15, 12), 0)
    rating = givens("pressure rating", (75, 75, 60), 0)
    flow = figures("flow", [q * 24 / hours for q in (all_day, day[1], day[2])])
    economic = figures("economic diameter", [1000 * bresse * sqrt(q / 1000) for q in flow[:2]], 1)
    speed = figures("velocity", [4000 * q / (pi * d**2) for q, d in zip(flow, bore, strict=True)])
    slope = figures(
        "unit loss",
        [10643 * (q / 1000 / rough) ** 1.85 / (d / 1000) ** 4.87 for q, d in zip(flow, bore, strict=True)],
        3,
    )
    used = (length[0], borrowed(length[1], length[2]), length[2])
    friction = figures("friction loss", [j * run / 1000 for j, run in zip(slope, used, strict=True)], AD2=borrowed)
    local = figures("local loss", [loss * local_share / 100 for loss in friction])
    lift = figures("static lift", [end[n] - start[n] for n in (0, 1)])
    fall = m.figure("available head of AD-3", start[2] - end[2])
    residual = m.figure("residual head of AD-3", fall - friction[2] - local[2])
    celerity = figures("celerity", [9900 / sqrt(48.3 + material * bore[n] / wall[n]) for n in (0, 1)], 1)
    surge = figures("surge", [stray(celerity[0] * speed[0] / 9.81, 21.64), celerity[1] * speed[1] / 9.81], AD1=stray)
    highest = figures("maximum pressure", [lift[n] + surge[n] for n in (0, 1)])

    m.sheet("ADUT", (16, 10, 20, 20, 20, 30))
    m.heading("4 - ADUTORAS (PVC PBA JEI)")
    m.table(
        ["", "un.", *names],
        ["Trecho", "", "Poço / RAP-1", "RAP-1 / REL-2", "RAP-1 / REL-3"],
        ["Regime", "", "recalque", "recalque", "gravidade"],
        ["L", "m", *length],
        ["NA mont. (mín.)", "m", *start],
        ["Cota cheg.", "m", *end],
        ["Qad", "l/s", *flow],
        ["Dec", "mm", *economic, "-"],
        ["DN", "mm", *nominal],
        ["DI", "mm", *bore],
        ["CL", "", *grade],
        ["PS", "mca", *rating],
    )
    m.heading("4.1 - Perdas (H-W, c/ DI)")
    m.table(
        ["", "un.", *names],
        ["V", "m/s", *speed],
        ["J", "m/km", *slope],
        ["hf", "m", *friction],
        ["hl", "m", *local],
        ["Hg", "m", *lift, "-"],
        ["H disp.", "m", "-", "-", fall],
        ["P resid.", "mca", "-", "-", residual],
    )
    m.heading("4.2 - Golpe nas linhas de recalque (parada brusca)")
    m.table(
        ["", "un.", *names[:2]],
        ["e", "mm", *wall],
        ["cel.", "m/s", *celerity],
        ["ΔH", "mca", *surge],
        ["Pmáx (Hg+ΔH)", "mca", *highest],
        ["Pmáx < PS", "", "OK", "OK"],
    )
    m.text("AD-3 em declive contínuo, com bóia de fechamento lento na chegada. Ventosas e descargas: ver perfis.")

    m.sheet("EE", (14, 12, 12, 14, 12, 12, 30))
    m.heading("5 - ELEVATÓRIAS")
    for n, (name, title, percent, spare, size) in enumerate(
        (
            ("EE-1", "captação, bomba submersível (AD-1)", 65, 20, 7.5),
            ("EE-2", "junto ao RAP-1, centrífuga afogada (AD-2)", 48, 50, small(3, 2)),
        )
    ):
        header_loss = m.given((1.5, 1.0)[n], 2, f"manifold loss of {name}")
        efficiency, margin = m.given(percent, 0, f"efficiency of {name}"), m.given(spare, 0, f"power margin of {name}")
        hourly = m.figure(f"hourly flow of {name}", flow[n] * 3.6)
        head = m.figure(f"total head of {name}", lift[n] + friction[n] + local[n] + header_loss)
        power = m.figure(f"power of {name}", flow[n] * head / (0.75 * efficiency))
        required = m.figure(f"power with margin of {name}", power * (1 + margin / 100))
        motor = m.given(size, 1, f"motor of {name}", fault=small if n else None)
        duty, standby = m.given(1, 0, f"duty pumps of {name}"), m.given(1, 0, f"standby pumps of {name}")
        m.heading(f"{name} - {title}")
        m.table(
            ["Qb =", hourly, "m³/h", "Pot =", power, "cv"],
            ["h barr. =", header_loss, "m", "Folga =", margin, "%"],
            ["AMT =", head, "mca", "Pot. corr. =", small.at(required) if n else required, "cv"],
            ["Rend. =", efficiency, "%", "Motor adot. =", motor, "cv"],
            ["CMB oper. =", duty, "un", "CMB res. =", standby, "un"],
            head=0,
            borders=False,
        )
    m.text("AMT = Hg + hf + hl + h barr.")

    m.subject("budget")
    m.sheet("QUANT", (8, 58, 8, 12, 12))
    m.heading("6 - QUANTITATIVOS DE OBRA CIVIL (p/ orçamento)")
    m.table(
        ["Item", "Serviço", "Un.", "Quant.", "R$ unit."],
        ["6.1", "Roçado da faixa de trabalho", "m²", m.given(10670, 2, "cleared strip area"), "0,21"],
        ["6.2", "Escavação de vala em mat. de 1ª cat.", "m³", m.given(1365.8, 2, "soil excavation volume"), "4,87"],
        ["6.3", "Escavação de vala em rocha branda", "m³", m.given(341.4, 2, "rock excavation volume"), "31,60"],
        ["6.4", "Colchão de areia", "m³", m.given(42.7, 2, "sand bed volume"), "38,15"],
        ["6.5", "Blocos de ancoragem, concreto simples", "m³", m.given(2.9, 2, "thrust block volume"), "286,40"],
        ["6.6", "Casa de comando, área construída", "m²", m.given(12.5, 2, "control house area"), "612,00"],
        ["6.7", "Cerca c/ estacas de concreto, 8 fios", "m", m.given(168, 2, "fence length"), "27,35"],
        ["6.8", "Caiação em duas demãos", "m²", m.given(296, 2, "limewash area"), "2,94"],
        ["6.9", "Placa do programa", "m²", m.given(6, 2, "sign area"), "118,00"],
        ["6.10", "Aluguel de compressor 250 pcm", "h", m.given(96, 2, "compressor hours"), "54,20"],
    )
