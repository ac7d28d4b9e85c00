"""Three villages in Maranhão, 2018: a workbook of pasted values under abbreviations. Model-written and model-labelled."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("several-parts", "abbreviations")
STYLE = Style(
    font="Calibri", size=10, header="SSAA - POLO ZABELÊ DOS COCAIS - MA", landscape=True, thousands=False, pasted=True
)

VILLAGES = (
    {
        "key": "Zabele",
        "sheet": "ZABELÊ",
        "title": "POVOADO ZABELÊ DOS COCAIS",
        "well": "PT-01",
        "homes": 164,
        "yield": 18.0,
        "depth": 150,
        "static": 31.0,
        "dynamic": 47.5,
        "setting": 60,
        "ground": 88.35,
        "hill": 94.10,
        "inlet": 14.2,
        "length": 385,
        "dn": 75,
        "bore": 75.6,
        "efficiency": 60,
        "margin": 30,
        "motor": 7.5,
        "tank": 50,
        "network": 4310,
        "note": "Obs.: REL em concreto armado, no lote vizinho ao campo de futebol. Energia trifásica a um vão do poço.",
    },
    {
        "key": "Xexeu",
        "sheet": "XEXÉU",
        "title": "POVOADO XEXÉU DA BAIXA",
        "well": "PT-02",
        "homes": 71,
        "yield": 9.0,
        "depth": 120,
        "static": 22.0,
        "dynamic": 35.0,
        "setting": 48,
        "ground": 71.80,
        "hill": 79.45,
        "inlet": 12.6,
        "length": 742,
        "dn": 50,
        "bore": 53.4,
        "efficiency": 52,
        "margin": 30,
        "motor": 4.0,
        "tank": 20,
        "network": 2185,
        "note": "Obs.: a adutora acompanha a vicinal pelo lado do babaçual. Caixa em PRFV sobre base pré-moldada.",
    },
    {
        "key": "Harpia",
        "sheet": "HARPIA",
        "title": "QUILOMBO CENTRO DA HARPIA",
        "well": "PT-03",
        "homes": 93,
        "yield": 12.0,
        "depth": 180,
        "static": 44.0,
        "dynamic": 58.5,
        "setting": 72,
        "ground": 112.60,
        "hill": 115.25,
        "inlet": 13.1,
        "length": 128,
        "dn": 50,
        "bore": 53.4,
        "efficiency": 55,
        "margin": 30,
        "motor": 5.0,
        "tank": 30,
        "network": 2960,
        "note": "Obs.: área do REL cedida pela associação. O cacimbão em uso será tamponado após a entrada do sistema.",
    },
)


def write(m: Memorial) -> None:
    short_plan = m.fault("the population of Harpia is projected over 10 years instead of 20")
    other_length = m.fault("the friction loss of Xexeu uses the length of the Zabele main")
    small_motor = m.fault("the motor adopted for Zabele is under the required power", valued=False)
    no_k1 = m.fault("the peak day volume of Zabele leaves out K1")
    omitted = m.fault("the total network length leaves out Harpia")

    m.subject("water")
    m.sheet("GERAL", (16, 14, 14, 14, 14, 14, 14, 14))
    m.heading("SISTEMAS SIMPLIFICADOS DE ABASTECIMENTO DE ÁGUA - PLANILHA DE DIMENSIONAMENTO")
    m.text(
        "Polo Zabelê dos Cocais, zona rural - Maranhão. Data-base: maio/2018. Rev. 02.",
        "Três sistemas independentes: poço tubular, recalque, clorador de pastilhas, REL e rede.",
        "",
    )
    occupancy = m.given(4.2, 1, "persons per household")
    rate = m.given(1.8, 2, "growth rate")
    years = m.given(20, 0, "design period")
    each = m.given(110, 0, "per capita")
    k1, k2 = m.given(1.2, 2, "peak day factor"), m.given(1.5, 2, "peak hour factor")
    hours = m.given(12, 0, "pumping hours")
    c = m.given(140, 0, "Hazen-Williams coefficient")
    bresse = m.given(1.1, 2, "Bresse coefficient")
    local = m.given(8, 0, "local loss percentage")
    top_speed = m.given(2.0, 2, "highest velocity allowed")
    m.heading("PARÂM. COMUNS")
    m.table(
        ["Tx. ocup.", occupancy, "hab/dom"],
        ["Tx. cresc.", rate, "% a.a. (geom.)"],
        ["Alc.", years, "anos"],
        ["q", each, "L/hab.d"],
        ["K1", k1, ""],
        ["K2", k2, ""],
        ["T.func.", hours, "h/d"],
        ["C (H-W)", c, ""],
        ["K (Bresse)", bresse, ""],
        ["hloc", local, "% de hf"],
        ["V máx.", top_speed, "m/s"],
        head=0,
    )
    m.text(
        "V.res. = 1/3 do vol. do dia de maior consumo.",
        "hf calculada em L.adut. + Prof.bb. (edutor e adutora com o mesmo DI e o mesmo C).",
        "Hg contado do ND até a entrada do REL. H.ent. = altura da entrada sobre o terreno.",
        "ND e Q.expl. conforme os testes de bombeamento de março/2018. Adutoras em PVC PBA CL 15.",
    )

    done = []
    for v in VILLAGES:
        key = v["key"]
        first, second, third = (key == name for name in ("Zabele", "Xexeu", "Harpia"))

        def given(field, decimals, what, v=v):
            return m.given(v[field], decimals, f"{what} of {v['key']}")

        m.sheet(v["sheet"], (15,) * 8)
        m.heading(f"{v['title']} - POÇO {v['well']}")
        homes = given("homes", 0, "households")
        now = m.figure(f"present population of {key}", round(homes * occupancy), 0)
        span = short_plan(years, 10) if third else years
        people = m.figure(
            f"design population of {key}", round(now * (1 + rate / 100) ** span), 0, fault=short_plan if third else None
        )
        mean = m.figure(f"mean flow of {key}", people * each / 86400, 3)
        day = m.figure(f"peak day flow of {key}", mean * k1, 3)
        hour = m.figure(f"peak hour flow of {key}", day * k2, 3)
        flow = m.figure(f"pumped flow of {key}", day * 24 / hours, 3)
        hourly = m.figure(f"hourly pumped flow of {key}", flow * 3.6)
        m.heading("1 - POP. / VAZÕES")
        m.table(
            ["Nº dom.", "P.at.", "P.proj.", "Qméd", "Qmd", "Qmh", "Qb", "Qb"],
            ["un", "hab", "hab", "L/s", "L/s", "L/s", "L/s", "m³/h"],
            [homes, now, people, mean, day, hour, flow, hourly],
            head=2,
        )
        dynamic, setting = given("dynamic", 2, "dynamic level"), given("setting", 2, "pump setting depth")
        ground, hill = given("ground", 2, "well ground level"), given("hill", 2, "tank ground level")
        inlet = given("inlet", 2, "tank inlet height")
        m.heading("2 - POÇO / COTAS")
        m.table(
            [
                "Prof. (m)",
                "Q.expl. (m³/h)",
                "NE (m)",
                "ND (m)",
                "Prof.bb. (m)",
                "CT poço (m)",
                "CT REL (m)",
                "H.ent. (m)",
            ],
            [
                given("depth", 2, "well depth"),
                given("yield", 2, "well yield"),
                given("static", 2, "static level"),
                dynamic,
                setting,
                ground,
                hill,
                inlet,
            ],
        )
        length, bore = given("length", 2, "main length"), given("bore", 1, "main bore")
        economic = m.figure(f"economic diameter of {key}", bresse * sqrt(flow / 1000) * 1000, 1)
        speed = m.figure(f"velocity of {key}", flow / 1000 / (pi * (bore / 1000) ** 2 / 4))
        unit = m.figure(f"unit loss of {key}", 10.643 * (flow / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87, 5)
        run = other_length(length, VILLAGES[0]["length"]) if second else length
        friction = m.figure(f"friction loss of {key}", unit * (run + setting), fault=other_length if second else None)
        fittings = m.figure(f"local loss of {key}", friction * local / 100)
        m.heading("3 - RECALQUE")
        m.table(
            ["L.adut.", "D.calc.", "DN adot.", "DI", "V", "J", "hf", "hloc"],
            ["m", "mm", "mm", "mm", "m/s", "m/m", "m", "m"],
            [length, economic, given("dn", 0, "main nominal diameter"), bore, speed, unit, friction, fittings],
            head=2,
        )
        lift = m.figure(f"static lift of {key}", hill + inlet - ground + dynamic)
        head = m.figure(f"total head of {key}", lift + friction + fittings)
        efficiency, margin = given("efficiency", 0, "pump efficiency"), given("margin", 0, "power margin")
        power = m.figure(f"pump power of {key}", flow * head / (0.75 * efficiency))
        needed = m.figure(f"power with margin of {key}", power * (1 + margin / 100))
        motor = m.given(
            small_motor(v["motor"], 5.0) if first else v["motor"],
            1,
            f"adopted motor of {key}",
            fault=small_motor if first else None,
        )
        m.heading("4 - CMB SUBMERSO")
        m.table(
            ["Hg", lift, "m", "", "Pot.", power, "cv"],
            ["AMT", head, "mca", "", "Pot. c/ folga", small_motor.at(needed) if first else needed, "cv"],
            ["Rend.", efficiency, "%", "", "Pot. adot.", motor, "cv"],
            ["Folga", margin, "%"],
            head=0,
            borders=False,
        )
        volume = m.figure(
            f"peak day volume of {key}", (no_k1(day, mean) if first else day) * 86.4, fault=no_k1 if first else None
        )
        storage = m.figure(f"required storage of {key}", volume / 3)
        tank, network = given("tank", 0, "adopted tank"), given("network", 0, "network length")
        spread = m.figure(f"flow per metre of {key}", hour / network, 6)
        m.heading("5 - RESERV. / REDE")
        m.table(
            ["Vol. DMC (m³)", "V.res. (m³)", "V.adot. (m³)", "L.rede (m)", "qu (L/s.m)"],
            [volume, storage, tank, network, spread],
        )
        m.text(v["note"])
        done.append((v["sheet"], homes, people, hourly, head, tank, network))

    m.sheet("RESUMO", (18, 13, 13, 13, 13, 14, 13))
    m.heading("QUADRO-RESUMO DO POLO")
    all_homes = m.figure("total households", sum(row[1] for row in done), 0)
    all_people = m.figure("total design population", sum(row[2] for row in done), 0)
    all_pipe = m.figure("total network length", sum(row[6] for row in omitted(done, done[:2])), 0, fault=omitted)
    m.table(
        ["Local.", "Nº dom.", "P.proj. (hab)", "Qb (m³/h)", "AMT (mca)", "V.adot. (m³)", "L.rede (m)"],
        *([f"{cell}" for cell in row] for row in done),
        ["TOTAL", all_homes, all_people, "-", "-", "-", all_pipe],
    )
    m.subject("budget")
    m.heading("QUANT. P/ ORÇAMENTO - URBANIZAÇÃO (POR SISTEMA)")
    m.table(
        ["Serv.", "Qtd.", "Un."],
        ["Limp. terreno", m.given(225, 2, "foreign cleared area"), "m²"],
        ["Cerca mourão", m.given(57, 2, "foreign fence length"), "m"],
        ["Portão", m.given(5.4, 2, "foreign gate area"), "m²"],
        ["Lastro seixo", m.given(6.75, 2, "foreign gravel volume"), "m³"],
        ["Abrigo QC", m.given(3.24, 2, "foreign shelter area"), "m²"],
        ["Conc. calçada", m.given(1.15, 2, "foreign pavement concrete"), "m³"],
        ["Caiação", m.given(38.6, 2, "foreign limewash area"), "m²"],
        ["Refletor LED", m.given(50, 0, "foreign floodlight power"), "W"],
        ["Placa de obra", m.given(6, 2, "foreign sign area"), "m²"],
        ["Bota-fora", m.given(18, 2, "foreign spoil volume"), "m³"],
    )
