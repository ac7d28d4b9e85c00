"""A Maranhão village enlarges its supply: pasted values under abbreviations. Model-written and model-labelled."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("abbreviations", "scenarios", "existing-works")
STYLE = Style(font="Calibri", size=10, header="AMPLIAÇÃO SAA - POV. LAGO DO AXIXAZAL", thousands=False, pasted=True)


def write(m: Memorial) -> None:
    slow_growth = m.fault("the 2031 population grows at 1.08 % a year, not the 1.80 % stated")
    old_length = m.fault("the friction loss of option B uses the length of the existing main")
    no_efficiency = m.fault("the power of the existing pump leaves out the efficiency")
    small_tank = m.fault("the new tank holds 100 m³, under the storage deficit of 2041", valued=False)
    swapped = m.fault("the peak-hour flow of 2041 has two digits swapped")

    homes, occupancy = m.given(612, 0, "households"), m.given(3.9, 2, "people per household")
    rate, each = m.given(1.8, 2, "growth rate"), m.given(150, 0, "per capita")
    k1, k2 = m.given(1.2, 2, "k1"), m.given(1.5, 2, "k2")
    hours, c = m.given(18, 0, "pumping hours"), m.given(140, 0, "roughness coefficient")
    local_share = m.given(10, 0, "local losses as a share of friction")
    old_flow, old_volume = m.given(16, 2, "flow of the existing well"), m.given(60, 0, "volume of the existing tank")
    old_motor = m.given(7.5, 1, "motor of the existing pump")
    old_ground, old_dynamic = (
        m.given(31.42, 2, "ground level at the existing well"),
        m.given(38.5, 2, "dynamic level of the existing well"),
    )
    old_inlet = m.given(50.85, 2, "inlet level of the existing tank")
    old_l = m.given(310, 2, "length of the existing main")
    new_yield = m.given(25, 2, "yield of the new well")
    new_ground, new_dynamic = (
        m.given(27.16, 2, "ground level at the new well"),
        m.given(41, 2, "dynamic level of the new well"),
    )
    new_inlet, new_l = m.given(53.4, 2, "inlet level of the new tank"), m.given(942, 2, "length of the new main")

    m.subject("water")
    m.sheet("ENTRADA", (16, 14, 14, 14, 44))
    m.heading("PREFEITURA MUNICIPAL DE SÃO BENEDITO DO AURÁ - MA")
    m.text(
        "Ampliação do SAA do Povoado Lago do Axixazal - planilhas de dimensionamento",
        "Rev. 02 - agosto/2021 (siglas na última aba)",
        "",
    )
    m.heading("A) PARÂMETROS")
    m.table(
        ["DOM", homes, "un"],
        ["TX OCUP", occupancy, "hab/dom"],
        ["TGCA", rate, "% a.a."],
        ["QPC", each, "L/hab.d"],
        ["K1", k1, "-"],
        ["K2", k2, "-"],
        ["T FUNC", hours, "h/d"],
        ["C (H-W)", c, "-"],
        ["% LOC", local_share, "% de HF"],
        head=0,
    )
    m.text("DOM contados em campo em 2021. QPC já com perdas. Projeção geométrica, atendimento integral.", "")
    m.heading("B) POÇOS")
    m.table(
        ["", "PT-01 (exist.)", "PT-02 (proj.)", "un"],
        ["PROF", m.given(120, 0, "depth of the existing well"), m.given(140, 0, "depth of the new well"), "m"],
        ["REVEST", m.given(150, 0, "casing of the existing well"), m.given(200, 0, "casing of the new well"), "mm"],
        ["CT", old_ground, new_ground, "m"],
        [
            "NE",
            m.given(22.3, 2, "static level of the existing well"),
            m.given(19, 2, "static level of the new well"),
            "m",
        ],
        ["ND", old_dynamic, new_dynamic, "m"],
        ["CRIVO", m.given(48, 0, "pump depth in the existing well"), m.given(54, 0, "pump depth in the new well"), "m"],
        ["Q EXPL", old_flow, new_yield, "m³/h"],
        ["CMB INST", old_motor, "-", "cv"],
    )
    m.text(
        "PT-01: perfurado em 2004, medido em junho/2021, continua em operação com a mesma vazão.",
        "PT-02: valores estimados pelos poços vizinhos; confirmar no teste de produção.",
        "",
    )
    m.heading("C) RESERVATÓRIOS")
    m.table(
        ["", "REL-01 (exist.)", "REL-02 (proj.)", "un"],
        [
            "CT",
            m.given(37.6, 2, "ground level at the existing tank"),
            m.given(37.1, 2, "ground level at the new tank"),
            "m",
        ],
        ["C CHEG", old_inlet, new_inlet, "m"],
        ["VOL", old_volume, "ver RESERV", "m³"],
    )

    years = (2021, 2031, 2041)
    now = m.figure("population in 2021", round(homes * occupancy), 0)
    people = [
        now,
        m.figure("population in 2031", round(now * (1 + slow_growth(rate, 1.08) / 100) ** 10), 0, fault=slow_growth),
        m.figure("population in 2041", round(now * (1 + rate / 100) ** 20), 0),
    ]
    mean = [m.figure(f"mean flow in {y}", p * each / 86400) for y, p in zip(years, people, strict=True)]
    day = [m.figure(f"peak-day flow in {y}", q * k1) for y, q in zip(years, mean, strict=True)]
    hour = [m.figure(f"peak-hour flow in {y}", q * k2) for y, q in zip(years[:2], day, strict=False)]
    hour.append(m.figure("peak-hour flow in 2041", swapped(day[2] * k2, 16.06), fault=swapped))
    volume = [m.figure(f"peak-day volume in {y}", q * 86.4, 1) for y, q in zip(years, day, strict=True)]
    needed = [m.figure(f"production needed in {y}", v / hours) for y, v in zip(years, volume, strict=True)]
    lacking = [m.figure(f"production deficit in {y}", q - old_flow) for y, q in zip(years, needed, strict=True)]
    m.sheet("DEMANDA", (16, 10, 13, 13, 13, 30))
    m.heading("EVOLUÇÃO DA DEMANDA x OFERTA")
    m.table(
        ["", "un", "2021", "2031", "2041"],
        ["POP", "hab", *people],
        ["QMED", "L/s", *mean],
        ["QMD", "L/s", *day],
        ["QMH", "L/s", *hour],
        ["VMD", "m³/d", *volume],
        ["QPROD", "m³/h", *needed],
        ["Q PT-01", "m³/h", *[f"{old_flow}"] * 3],
        ["DEF PROD", "m³/h", *lacking],
    )
    m.text(
        "O poço atual já não cobre a demanda (hoje há rodízio entre as ruas).",
        f"O PT-02 bombeará o déficit de 2041, que fica abaixo dos {new_yield} m³/h exploráveis.",
    )

    flows = [m.figure("flow of the existing main", old_flow / 3.6), m.figure("flow of the new main", lacking[2] / 3.6)]
    lifts = [
        m.figure("static lift of the existing main", old_inlet - old_ground + old_dynamic),
        m.figure("static lift of the new main", new_inlet - new_ground + new_dynamic),
    ]
    economic = m.figure("economic diameter of the new main", 1200 * sqrt(flows[1] / 1000), 1)
    columns = []
    for name, q, lift, length, dn, bore, column_loss, efficiency, slack in (
        ("the existing line", flows[0], lifts[0], old_l, 75, 77.2, 1.35, 63, 20),
        ("option A", flows[1], lifts[1], new_l, 75, 75.6, 1.9, 62, 20),
        ("option B", flows[1], lifts[1], new_l, 100, 97.8, 1.9, 62, 20),
    ):
        length_fault = old_length if name == "option B" else None
        power_fault = no_efficiency if name == "the existing line" else None
        x = {"DN": m.given(dn, 0, f"nominal diameter of {name}"), "DI": m.given(bore, 1, f"bore of {name}")}
        x["V"] = m.figure(f"velocity of {name}", q / 1000 / (pi * (bore / 1000) ** 2 / 4))
        x["J"] = m.figure(f"unit loss of {name}", 10643 * (q / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87)
        x["HF"] = m.figure(
            f"friction loss of {name}", x["J"] * (old_l if length_fault else length) / 1000, fault=length_fault
        )
        x["HLOC"] = m.figure(f"local loss of {name}", x["HF"] * local_share / 100)
        x["H EDUT"] = m.given(column_loss, 2, f"riser loss of {name}")
        x["AMT"] = m.figure(f"total head of {name}", lift + x["HF"] + x["HLOC"] + column_loss)
        x["REND"] = m.given(efficiency, 0, f"efficiency of {name}")
        x["POT"] = m.figure(
            f"power of {name}", q * x["AMT"] / 75 / (1 if power_fault else efficiency / 100), fault=power_fault
        )
        x["FOLGA"] = m.given(slack, 0, f"power margin of {name}")
        x["POT C/F"] = m.figure(f"power with margin of {name}", x["POT"] * (1 + slack / 100))
        columns.append(x)

    def line(key: str, unit: str) -> list:
        return [key, unit, *(x[key] for x in columns)]

    chosen = columns[2]
    motor = m.given(10, 1, "motor of option B")
    m.sheet("RECALQUE", (16, 10, 17, 17, 17, 22))
    m.heading("LINHAS DE RECALQUE - FINAL DE PLANO (2041)")
    m.text("AD-01: PT-01 ao REL-01, existente, só verificação. AD-02: PT-02 ao REL-02, a construir.", "")
    top = ["", "un", "AD-01 exist.", "AD-02 opção A", "AD-02 opção B"]
    m.table(
        top,
        ["MAT", "-", "PVC PBA", "PVC PBA", "PVC PBA"],
        ["Q", "L/s", flows[0], flows[1], f"{flows[1]}"],
        ["EXT", "m", old_l, new_l, f"{new_l}"],
        ["D ECON", "mm", "-", economic, f"{economic}"],
        [
            "DN",
            "mm",
            columns[0]["DN"],
            m.tolerate(columns[1]["DN"], "the rejected option is the size below the economic diameter"),
            chosen["DN"],
        ],
        line("DI", "mm"),
        line("V", "m/s"),
        line("J", "m/km"),
        line("HF", "m"),
        line("HLOC", "m"),
        line("H EDUT", "m"),
    )
    m.table(
        top,
        ["HG", "m", lifts[0], lifts[1], f"{lifts[1]}"],
        line("AMT", "mca"),
        line("REND", "%"),
        line("POT", "cv"),
        line("FOLGA", "%"),
        line("POT C/F", "cv"),
        ["CMB", "cv", f"{old_motor}", m.given(12.5, 1, "motor of option A"), motor],
    )
    m.text("A bomba do PT-01 atende e será mantida. Para a AD-02 fica a OPÇÃO B, de menor gasto com energia.", "")
    wall, k_pipe = m.given(6.1, 1, "wall of option B"), m.given(18, 0, "elasticity coefficient of option B")
    wave = m.figure("celerity of option B", 9900 / sqrt(48.3 + k_pipe * chosen["DI"] / wall), 1)
    surge = m.figure("surge of option B", wave * chosen["V"] / 9.81)
    at_head = m.figure("static pressure at the wellhead of option B", new_inlet - new_ground)
    m.heading("GOLPE - AD-02 OPÇÃO B")
    m.table(
        ["ESP", "mm", wall],
        ["K MAT", "-", k_pipe],
        ["CELER", "m/s", wave],
        ["SOBREP", "mca", surge],
        ["P EST", "mca", at_head],
        ["P MAX", "mca", m.figure("highest pressure of option B", at_head + surge)],
        ["CLASSE", "-", m.given(15, 0, "pipe class of option B")],
        ["P SERV", "mca", m.given(75, 0, "rated pressure of option B")],
        head=0,
    )

    storage = [m.figure(f"storage needed in {y}", v / 3, 1) for y, v in zip(years, volume, strict=True)]
    short = [m.figure(f"storage deficit in {y}", v - old_volume, 1) for y, v in zip(years, storage, strict=True)]
    tank = m.given(small_tank(150, 100), 0, "volume of the new tank", fault=small_tank)
    across = m.given(7, 2, "diameter of the new tank")
    m.sheet("RESERV", (16, 10, 13, 13, 13, 30))
    m.heading("RESERVAÇÃO (um terço do VMD)")
    m.table(
        ["", "un", "2021", "2031", "2041"],
        ["V NEC", "m³", *storage],
        ["V EXIST", "m³", *[f"{old_volume}"] * 3],
        ["DEF RES", "m³", short[0], short[1], small_tank.at(short[2])],
    )
    m.heading("REL-02 - concreto armado, etapa única, para 2041")
    m.table(
        ["V ADOT", "m³", tank],
        ["Ø INT", "m", across],
        ["H ÚTIL", "m", m.figure("water depth of the new tank", tank / (pi * across**2 / 4))],
        ["FUSTE", "m", m.given(12, 2, "tower height of the new tank")],
        ["V TOT SIST", "m³", m.figure("storage after the works", tank + old_volume, 0)],
        head=0,
    )
    dose, strength = m.given(1.5, 1, "chlorine dose"), m.given(65, 0, "active chlorine")
    product = m.figure("hypochlorite a day", volume[2] * dose / strength / 10)
    m.heading("CLORAÇÃO - pastilhas, os dois poços, VMD de 2041")
    m.table(
        ["DOS", "mg/L", dose],
        ["TEOR", "%", strength],
        ["CONS", "kg/d", product],
        ["CONS 30 D", "kg", m.figure("hypochlorite a month", product * 30, 1)],
        head=0,
    )

    m.sheet("SIGLAS", (16, 84))
    m.table(
        ["TGCA / QPC", "taxa geométrica de crescimento anual / quota per capita"],
        ["QMD / QMH", "vazões máximas diária e horária"],
        ["VMD / QPROD", "volume do dia de maior consumo / vazão para produzi-lo em T FUNC"],
        ["CT / C CHEG", "cota do terreno / cota de chegada da adutora no reservatório"],
        ["NE / ND", "níveis estático e dinâmico, medidos do terreno para baixo"],
        ["D ECON", f"Bresse, com coeficiente {m.given(1.2, 1, 'Bresse coefficient')}"],
        ["J / HF", "perda unitária (Hazen-Williams, com o DI) / perda ao longo de EXT"],
        ["H EDUT", "perda no edutor e no cavalete, tirada da tabela do fabricante"],
        ["HG / AMT", "desnível do ND até C CHEG / altura manométrica total"],
        ["CMB / POT C/F", "conjunto motobomba / potência com folga"],
        ["P EST / SOBREP", "pressão estática na boca do poço / sobrepressão de Joukowsky"],
        head=0,
        borders=False,
    )
