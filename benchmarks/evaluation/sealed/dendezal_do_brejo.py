"""A Sergipe office's workbook of 2017: three horizons, three diameters and a data sheet, all with live formulas."""

import math

from ..kit import Memorial, Style

FORMATS = ("xlsx", "pdf", "scan")
TRAITS = ("scenarios", "data-sheet")
STYLE = Style(font="Calibri", size=11, header="SAA Povoado Dendezal do Brejo/SE - Estudo de alternativas - Rev. B")

YEARS = (2019, 2029, 2039)
SIZES = ("alt I", "alt II", "alt III")


def write(m: Memorial) -> None:
    short_span = m.fault("the 2029 population is grown for 10 years and not the 12 since the survey")
    no_k1 = m.fault("the 2039 peak-hour flow leaves out K1")
    neighbour = m.fault("the unit loss of alternative III takes the bore of alternative II")
    typed_over = m.fault("the surge is a value typed over the formula, left from another project")
    sheet_motor = m.fault("the data sheet gives a 25 cv motor where the body adopts 30 cv")

    homes = m.given(1086, 0, "households")
    per_home = m.given(3.7, 1, "people per household")
    rate = m.given(1.8, 2, "growth rate")
    each = m.given(130, 0, "per capita")
    k1, k2 = m.given(1.2, 2, "peak day factor"), m.given(1.5, 2, "peak hour factor")
    hours = m.given(18, 0, "pumping hours")
    well_yield, depth = m.given(62, 1, "well yield"), m.given(120, 2, "well depth")
    static, dynamic = m.given(21.5, 2, "static level"), m.given(38, 2, "dynamic level")
    ground, inlet = m.given(62.4, 2, "ground level at the well"), m.given(104.6, 2, "inlet level of the tank")
    length, c = m.given(3240, 2, "main length"), m.given(140, 0, "roughness coefficient")
    sum_k, riser = m.given(14.6, 2, "sum of loss coefficients"), m.given(1.9, 2, "loss in the riser")
    pump_eff, motor_eff = m.given(70, 0, "pump efficiency"), m.given(86, 0, "motor efficiency")
    tariff, interest = m.given(0.42, 2, "energy tariff"), m.given(10, 1, "discount rate")
    span = m.given(20, 0, "design period")

    m.subject("water")
    m.sheet("Premissas", (50, 14, 14, 30))
    m.heading("SISTEMA DE ABASTECIMENTO DE ÁGUA DO POVOADO DENDEZAL DO BREJO")
    m.text("Centro-sul sergipano  |  Memória de cálculo  |  Data-base: outubro/2017", "")
    m.heading("A - PREMISSAS")
    m.table(
        ["Demanda", "Valor", "Unid.", "Origem"],
        ["Domicílios ocupados em 2017", homes, "un", "contagem em campo"],
        ["Moradores por domicílio", per_home, "hab/dom", "setor censitário"],
        ["Crescimento geométrico", rate, "% a.a.", "censos 2000 e 2010"],
        ["Quota per capita, perdas incluídas", each, "L/hab.d", "termo de referência"],
        ["Reforço diário K1", k1, "-", "usual"],
        ["Reforço horário K2", k2, "-", "usual"],
        ["Jornada de recalque", hours, "h/d", "fora do horário de ponta"],
        ["Alcance, a partir de 2019", span, "anos", "termo de referência"],
    )
    m.table(
        ["Poço PT-03 e linha de recalque", "Valor", "Unid.", "Origem"],
        ["Profundidade perfurada", depth, "m", "perfil construtivo"],
        ["Vazão explotável", well_yield, "m³/h", "teste de bombeamento"],
        ["Nível estático (profundidade)", static, "m", "teste de bombeamento"],
        ["Nível dinâmico (profundidade)", dynamic, "m", "teste de bombeamento"],
        ["Cota da boca do poço", ground, "m", "topografia"],
        ["Cota de descarga no reservatório elevado", inlet, "m", "prancha 06"],
        ["Extensão poço - reservatório", length, "m", "topografia"],
        ["C de Hazen-Williams, PVC DEFoFo", c, "-", "tubo em serviço"],
        ["Soma dos K das peças da linha", sum_k, "-", "prancha 04"],
        ["Perda no edutor e no cavalete", riser, "m", "ábaco do fornecedor"],
    )
    m.table(
        ["Energia e finanças", "Valor", "Unid.", "Origem"],
        ["Rendimento do bombeador", pump_eff, "%", "catálogo"],
        ["Rendimento do motor submerso", motor_eff, "%", "catálogo"],
        ["Tarifa média", tariff, "R$/kWh", "faturas de 2017"],
        ["Taxa de desconto", interest, "% a.a.", "agente financeiro"],
    )
    now = m.figure("population in 2017", round(homes * per_home), 0, f"=ROUND({homes}*{per_home},0)")
    m.table(["População recenseada em 2017", now, "hab"], head=0)
    m.text("Os chafarizes hoje em uso serão desativados. Não há consumidor industrial no povoado.")

    rows: dict[str, list] = {key: [] for key in ("pop", "mean", "day", "hour", "pump", "m3h", "volume", "store")}
    for year in YEARS:
        middle, last = year == 2029, year == 2039
        years = short_span(12, 10) if middle else year - 2017
        pop = m.figure(
            f"population for {year}",
            round(now * (1 + rate / 100) ** years),
            0,
            f"=ROUND({now}*(1+{rate}/100)^{years},0)",
            fault=short_span if middle else None,
        )
        mean = m.figure(f"mean flow for {year}", pop * each / 86400, 2, f"={pop}*{each}/86400")
        day = m.figure(f"peak day flow for {year}", mean * k1, 2, f"={mean}*{k1}")
        base = no_k1(day, mean) if last else day
        hour = m.figure(f"peak hour flow for {year}", base * k2, 2, f"={base}*{k2}", fault=no_k1 if last else None)
        pump = m.figure(f"pumped flow for {year}", day * 24 / hours, 2, f"={day}*24/{hours}")
        m3h = m.figure(f"hourly pumped flow for {year}", pump * 3.6, 2, f"={pump}*3.6")
        volume = m.figure(f"peak day volume for {year}", day * 86.4, 1, f"={day}*86.4")
        store = m.figure(f"storage needed for {year}", volume / 3, 1, f"={volume}/3")
        for row, figure in zip(rows.values(), (pop, mean, day, hour, pump, m3h, volume, store), strict=True):
            row.append(figure)
    flow = rows["pump"][-1]
    tank = m.given(350, 0, "tank volume adopted")
    dose, strength = m.given(1.5, 1, "chlorine dose"), m.given(65, 0, "active chlorine")
    chlorine = m.figure(
        "daily hypochlorite",
        rows["volume"][-1] * dose / (10 * strength),
        2,
        f"={rows['volume'][-1]}*{dose}/(10*{strength})",
    )

    m.sheet("Demandas", (46, 10, 15, 15, 15))
    m.heading("B - EVOLUÇÃO DAS DEMANDAS")
    m.text("Projeção a partir da contagem de 2017, com atendimento de toda a população.", "")
    m.table(
        ["", "", "Início de plano", "Meio de plano", "Fim de plano"],
        ["Grandeza", "Unid.", *map(str, YEARS)],
        ["População", "hab", *rows["pop"]],
        ["Demanda média", "L/s", *rows["mean"]],
        ["Demanda máxima diária", "L/s", *rows["day"]],
        ["Demanda máxima horária", "L/s", *rows["hour"]],
        ["Vazão a recalcar na jornada", "L/s", *rows["pump"]],
        ["   idem", "m³/h", *rows["m3h"]],
        ["Produção no dia de pico", "m³", *rows["volume"]],
        ["Reservação (um terço do dia de pico)", "m³", *rows["store"]],
        head=2,
    )
    m.text("O PT-03 cobre sozinho o fim de plano. Reservação e cloração são implantadas em etapa única.", "")
    m.table(
        ["Reservatório elevado a construir", "m³", tank],
        ["Dosagem de cloro", "mg/L", dose],
        ["Cloro ativo no hipoclorito de cálcio", "%", strength],
        ["Gasto de hipoclorito no dia de pico de 2039", "kg/d", chlorine],
        head=0,
    )

    bresse_k = m.given(1.2, 2, "Bresse coefficient")
    bresse = m.figure(
        "economic diameter", bresse_k * math.sqrt(flow / 1000) * 1000, 0, f"={bresse_k}*SQRT({flow}/1000)*1000"
    )
    lift = m.figure("static lift", inlet - ground + dynamic, 2, f"={inlet}-{ground}+{dynamic}")
    annuity = m.figure(
        "present worth factor",
        (1 - (1 + interest / 100) ** -span) / (interest / 100),
        4,
        f"=(1-(1+{interest}/100)^(-{span}))/({interest}/100)",
    )
    nominal = [m.given(v, 0, f"nominal diameter of {s}") for s, v in zip(SIZES, (100, 150, 200), strict=True)]
    bores = [m.given(v, 1, f"bore of {s}") for s, v in zip(SIZES, (108.4, 156.4, 204.2), strict=True)]
    prices = [m.given(v, 2, f"laid price of {s}") for s, v in zip(SIZES, (78.3, 128.6, 196.1), strict=True)]
    alt: dict[str, list] = {key: [] for key in ("v", "j", "hf", "hl", "head", "cv", "kwh", "pipe", "total")}
    for size, bore, price in zip(SIZES, bores, prices, strict=True):
        third = size == "alt III"
        v = m.figure(f"velocity of {size}", 4000 * flow / (math.pi * bore**2), 2, f"=4000*{flow}/(PI()*{bore}^2)")
        used = neighbour(bore, bores[1]) if third else bore
        j = m.figure(
            f"unit loss of {size}",
            10643 * (flow / 1000 / c) ** 1.85 / (used / 1000) ** 4.87,
            3,
            f"=10643*({flow}/1000/{c})^1.85/({used}/1000)^4.87",
            fault=neighbour if third else None,
        )
        hf = m.figure(f"friction loss of {size}", j * length / 1000, 2, f"={j}*{length}/1000")
        hl = m.figure(f"local loss of {size}", sum_k * v**2 / 19.62, 2, f"={sum_k}*{v}^2/19.62")
        head = m.figure(f"total head of {size}", lift + hf + hl + riser, 2, f"={lift}+{hf}+{hl}+{riser}")
        cv = m.figure(f"shaft power of {size}", flow * head / (0.75 * pump_eff), 2, f"={flow}*{head}/(0.75*{pump_eff})")
        kwh = m.figure(
            f"yearly energy of {size}",
            cv * 0.736 / (motor_eff / 100) * hours * 365,
            0,
            f"={cv}*0.736/({motor_eff}/100)*{hours}*365",
        )
        pipe = m.figure(f"pipe cost of {size}", price * length, 0, f"={price}*{length}")
        total = m.figure(
            f"present cost of {size}", pipe + kwh * tariff * annuity, 0, f"={pipe}+{kwh}*{tariff}*{annuity}"
        )
        for row, figure in zip(alt.values(), (v, j, hf, hl, head, cv, kwh, pipe, total), strict=True):
            row.append(figure)

    m.sheet("Diâmetros", (46, 10, 15, 15, 15))
    m.heading("C - COMPARAÇÃO DE DIÂMETROS PARA A ADUTORA")
    m.text("Todas as colunas usam a vazão a recalcar de 2039.", "")
    m.table(
        ["K de Bresse", "-", bresse_k],
        ["Diâmetro de partida (Bresse)", "mm", bresse],
        ["Desnível, do nível dinâmico à descarga", "m", lift],
        ["Fator de valor atual da série anual", "-", annuity],
        head=0,
    )
    m.table(
        ["Hidráulica", "Unid.", "Alt. I", "Alt. II", "Alt. III"],
        ["DN", "mm", *nominal],
        ["Diâmetro interno", "mm", *bores],
        ["Velocidade", "m/s", *alt["v"][:2], m.tolerate(alt["v"][2], "a low velocity in a rejected alternative")],
        ["Perda unitária", "m/km", *alt["j"]],
        ["Perda ao longo da linha", "m", *alt["hf"]],
        ["Perda nas peças", "m", *alt["hl"]],
        ["AMT, com edutor e cavalete", "mca", *alt["head"]],
        ["Potência no eixo", "cv", *alt["cv"]],
    )
    m.table(
        ["Custos", "Unid.", "Alt. I", "Alt. II", "Alt. III"],
        ["Energia tomada da rede", "kWh/ano", *alt["kwh"]],
        ["Tubo fornecido e assentado", "R$/m", *prices],
        ["Investimento na linha", "R$", *alt["pipe"]],
        ["Investimento + energia a valor presente", "R$", *alt["total"]],
    )
    m.text(
        "Nota 1: por simplicidade, a energia de fim de plano foi repetida em todos os anos.",
        "Nota 2: a Alt. I ainda pediria tubo de classe superior, o que só a encarece.",
        "Conclusão: fica a Alt. II, de menor custo total.",
    )

    margin = m.given(10, 0, "motor margin")
    needed = m.figure("power with margin", alt["cv"][1] * (1 + margin / 100), 2, f"={alt['cv'][1]}*(1+{margin}/100)")
    motor = m.given(30, 0, "motor adopted")
    setting = m.given(48, 2, "pump setting depth")
    wall, material = m.given(6.8, 1, "wall thickness"), m.given(18, 0, "material coefficient")
    wave = m.figure(
        "wave speed",
        9900 / math.sqrt(48.3 + material * bores[1] / wall),
        1,
        f"=9900/SQRT(48.3+{material}*{bores[1]}/{wall})",
    )
    period = m.figure("pipe period", 2 * length / wave, 1, f"=2*{length}/{wave}")
    surge = m.figure(
        "surge",
        typed_over(wave * alt["v"][1] / 9.81, 22.47),
        2,
        typed_over(f"={wave}*{alt['v'][1]}/9.81", ""),
        fault=typed_over,
    )
    at_rest = m.figure("static pressure at the wellhead", inlet - ground, 2, f"={inlet}-{ground}")
    highest = m.figure("maximum pressure", at_rest + surge, 2, f"={at_rest}+{surge}")
    rating = m.given(100, 0, "pipe rating")

    m.sheet("Alt II", (54, 14, 12, 24))
    m.heading("D - DETALHAMENTO DA ALTERNATIVA ESCOLHIDA")
    m.table(
        ["Conjunto submerso", "Valor", "Unid."],
        ["Folga sobre a potência no eixo", margin, "%"],
        ["Potência mínima do motor", needed, "cv"],
        ["Motor comercial", sheet_motor.at(motor), "cv"],
        ["Profundidade do crivo", setting, "m"],
    )
    m.table(
        ["Parada brusca por falta de energia", "Valor", "Unid."],
        ["Parede do tubo", wall, "mm"],
        ["k do PVC (Allievi)", material, "-"],
        ["Celeridade", wave, "m/s"],
        ["Período da linha", period, "s"],
        ["Sobrepressão (Joukowsky)", surge, "mca"],
        ["Carga estática na boca do poço", at_rest, "mca"],
        ["Estática + sobrepressão", highest, "mca"],
        ["Pressão de serviço do tubo", rating, "mca"],
    )
    m.text("A boca do poço é o ponto mais baixo do perfil. Ventosas de tríplice função conforme prancha 04.")

    on_sheet = m.given(sheet_motor(30, 25), 0, "motor on the data sheet", fault=sheet_motor)
    m.sheet("Ficha", (20, 42, 16, 12))
    m.heading("E - FICHA TÉCNICA DO EMPREENDIMENTO")
    m.table(
        ["Atendimento", "Habitantes em 2019", f"{rows['pop'][0]}", "hab"],
        ["", "Habitantes em 2039", f"{rows['pop'][2]}", "hab"],
        ["", "Per capita", f"{each}", "L/hab.d"],
        ["Produção", "Poço tubular PT-03, vazão de projeto", f"{rows['m3h'][2]}", "m³/h"],
        ["", "Altura manométrica", f"{alt['head'][1]}", "mca"],
        ["", "Motor", on_sheet, "cv"],
        ["", "Funcionamento", f"{hours}", "h/d"],
        ["Adução", "PVC DEFoFo, DN", f"{nominal[1]}", "mm"],
        ["", "Comprimento", f"{length}", "m"],
        ["Reservação", "Elevado, em concreto armado", f"{tank}", "m³"],
        ["Tratamento", "Simples desinfecção, hipoclorito", f"{chlorine}", "kg/d"],
        head=0,
    )
    m.text("A rede de distribuição e as ligações constam de planilha própria.")
