"""A compact treatment plant in Bahia, 2025, in tables that give each formula in words. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("plant", "formula-in-words")
STYLE = Style(
    font="Verdana", size=9, header="ETA Tatuamirim | Memória de processo | MC-03, revisão B", carry_printed=True
)


def write(m: Memorial) -> None:
    minutes = m.fault("the flocculation gradient takes the detention time in minutes")
    old_vessel = m.fault("the area of a filter is that of a 1,50 m vessel from another project")
    percent = m.fault("the alum solution volume is worked at 8% and not at the stated 5%")
    inverted = m.fault("the chlorine demand is multiplied by the active content instead of divided by it")
    small_contact = m.fault("the contact tank adopted is smaller than the volume required", valued=False)

    def steps(*rows):
        m.table(["Grandeza", "Como se obtém", "Resultado", "Unidade"], *rows, widths=(4.8, 7.2, 2.5, 2.5))

    m.subject("water")
    m.heading("Estação compacta de tratamento de água do distrito de Tatuamirim, Baixo Sul da Bahia")
    m.text("Memória de processo, março de 2025")
    m.heading("1 Escopo")
    m.text(
        f"O riacho que abastece o distrito escurece muito no período de chuvas, quando a turbidez chega a {m.given(85, 0, 'raw turbidity')} uT e a cor aparente a {m.given(140, 0, 'raw colour')} uH. Descartou-se por isso a filtração direta. A estação terá ciclo completo, em módulos de fibra de vidro montados sobre radier, e segue a NBR 12216. Captação, adutora e rede são objeto das memórias MC-01, MC-02 e MC-04.",
        "Cada quadro traz, ao lado do resultado, a maneira de obtê-lo. As conversões de unidade ficam subentendidas.",
    )
    people, each, k1 = (
        m.given(3850, 0, "design population"),
        m.given(125, 0, "per capita"),
        m.given(1.2, 2, "peak day factor"),
    )
    own, hours = m.given(5, 0, "plant own use"), m.given(16, 0, "operating hours")
    weight, viscosity = m.given(9779, 0, "specific weight of water"), m.given(0.000894, 6, "dynamic viscosity")
    alum_dose, soda_dose, chlorine_dose = (
        m.given(25, 0, "alum dose"),
        m.given(12, 0, "soda ash dose"),
        m.given(2.5, 1, "chlorine dose"),
    )
    m.heading("2 Bases")
    m.table(
        ["Dado", "Valor"],
        ["População a atender em 2045", f"{people} habitantes"],
        ["Consumo por habitante", f"{each} L/dia"],
        ["Fator do dia de pico", f"{k1}"],
        ["Acréscimo para lavagens e descargas", f"{own} %"],
        ["Turno de operação", f"{hours} horas por dia"],
        ["Peso específico da água", f"{weight} N/m³"],
        ["Viscosidade dinâmica", f"{viscosity} Pa.s"],
        ["Dose de sulfato de alumínio (ensaio de jarros)", f"{alum_dose} mg/L"],
        ["Dose de barrilha", f"{soda_dose} mg/L"],
        ["Dose de cloro ativo", f"{chlorine_dose} mg/L"],
        widths=(10, 7),
    )
    demand = m.figure("peak day volume", people * each * k1 / 1000, 1)
    raw = m.figure("raw water volume", demand * (1 + own / 100), 1)
    needed = m.figure("plant flow required", raw / hours)
    q = m.given(40, 0, "nominal plant flow")
    litres = m.figure("nominal flow in L/s", q / 3.6)
    treated = m.figure("volume treated per shift", q * hours, 0)
    steps(
        ["Demanda do dia de pico", "população vezes consumo vezes fator de pico", demand, "m³/dia"],
        ["Água bruta a receber", "demanda mais o acréscimo para lavagens", raw, "m³/dia"],
        ["Vazão mínima da estação", "água bruta dividida pelas horas do turno", needed, "m³/h"],
        ["Vazão nominal", "módulo comercial imediatamente acima", q, "m³/h"],
        ["A mesma, por segundo", "conversão", litres, "L/s"],
        ["Volume tratado no turno", "vazão nominal vezes horas do turno", treated, "m³/dia"],
    )
    m.text(
        "Daqui em diante vale sempre a vazão nominal. As taxas por dia são instantâneas, isto é, referidas a vinte e quatro horas dessa vazão."
    )

    m.heading("3 Coagulação e floculação")
    mix_d, mix_l, mix_loss = (
        m.given(150, 0, "mixer diameter"),
        m.given(1.5, 2, "mixer length"),
        m.given(0.2, 2, "mixer head loss"),
    )
    mix_v = m.figure("mixer velocity", 4000 * litres / (pi * mix_d**2), 3)
    mix_t = m.figure("mixing time", mix_l / mix_v)
    mix_g = m.figure("mixing gradient", sqrt(weight * mix_loss / (viscosity * mix_t)), 0)
    m.text(
        f"O coagulante entra num misturador estático de {mix_d} mm de diâmetro interno e {mix_l} m de comprimento, cuja perda de carga é de {mix_loss} m. A água o percorre a {mix_v:=} m/s, em {mix_t:=} s, sob gradiente de {mix_g:=} s^[-1], dentro da faixa de {m.given(700, 0, 'least mixing gradient')} a {m.given(1100, 0, 'greatest mixing gradient')} s^[-1]."
    )
    floc_t, cells = m.given(25, 0, "flocculation time wanted"), m.given(3, 0, "flocculation chambers")
    side, depth, floc_loss = (
        m.given(1.5, 2, "chamber side"),
        m.given(2.6, 2, "chamber depth"),
        m.given(0.22, 2, "flocculator head loss"),
    )
    m.text(
        f"O floculador é hidráulico, de bandejas perfuradas, com {cells} câmaras quadradas de {side} m de lado e {depth} m de lâmina. Pretendem-se ao menos {floc_t} minutos de detenção. A perda de carga somada das bandejas é de {floc_loss} m."
    )
    floc_need = m.figure("flocculator volume required", q * floc_t / 60)
    floc_v = m.figure("flocculator volume built", cells * side**2 * depth)
    floc_real = m.figure("flocculation time obtained", floc_v / q * 60, 1)
    floc_g = m.figure(
        "flocculation gradient", sqrt(weight * floc_loss / (viscosity * floc_real * minutes(60, 1))), 0, fault=minutes
    )
    steps(
        ["Volume exigido", "vazão vezes detenção pretendida", floc_need, "m³"],
        ["Volume das câmaras", "número de câmaras vezes lado ao quadrado vezes lâmina", floc_v, "m³"],
        ["Detenção efetiva", "volume das câmaras sobre a vazão", floc_real, "min"],
        [
            "Gradiente médio",
            "raiz do quociente entre peso específico vezes perda e viscosidade vezes detenção efetiva",
            floc_g,
            "s^[-1]",
        ],
    )

    m.heading("4 Decantação")
    rate, units = m.given(120, 0, "settling rate limit"), m.given(2, 0, "settlers")
    wide, long = m.given(1.7, 2, "settler width"), m.given(2.5, 2, "settler length")
    weir_limit, weir = m.given(1.8, 1, "weir loading limit"), m.given(10, 1, "weir length adopted")
    m.text(
        f"São {units} decantadores de alta taxa, cada um com {wide} m por {long} m cobertos de módulos tubulares. O fabricante dos módulos admite até {rate} m³/m².dia sobre a área em planta. As calhas somam {weir} m de borda, e nenhum metro deve receber mais de {weir_limit} L/s."
    )
    settle_need = m.figure("settling area required", q * 24 / rate)
    settle_area = m.figure("settling area built", units * wide * long)
    steps(
        ["Área exigida", "vazão sobre a taxa admitida", settle_need, "m²"],
        ["Área instalada", "unidades vezes largura vezes comprimento", settle_area, "m²"],
        [
            "Taxa de trabalho",
            "vazão sobre a área instalada",
            m.figure("settling rate obtained", q * 24 / settle_area, 1),
            "m³/m².dia",
        ],
        [
            "Carga nas calhas",
            "vazão sobre a extensão de borda",
            m.figure("weir loading obtained", litres / weir),
            "L/s.m",
        ],
    )

    m.heading("5 Filtros e lavagem")
    filter_rate, filters, vessel = (
        m.given(240, 0, "design filtration rate"),
        m.given(4, 0, "filters"),
        m.given(1.2, 2, "filter diameter"),
    )
    m.text(
        f"A bateria tem {filters} filtros descendentes cilíndricos de {vessel} m de diâmetro, com {m.given(0.45, 2, 'anthracite depth')} m de antracito sobre {m.given(0.25, 2, 'sand depth')} m de areia. Projeta-se para {filter_rate} m³/m².dia, tolerando {m.given(360, 0, 'greatest filtration rate')} m³/m².dia enquanto um deles é lavado."
    )
    filter_need = m.figure("filter area required", q * 24 / filter_rate)
    one = m.figure("area of one filter", pi * old_vessel(vessel, 1.5) ** 2 / 4, 3, fault=old_vessel)
    bank = m.figure("filter area built", one * filters)
    rise, wash_t = m.given(0.7, 2, "wash velocity"), m.given(7, 0, "wash time")
    wash_q = m.figure("wash flow", one * rise * 60, 1)
    wash_v = m.figure("volume of one wash", wash_q * wash_t / 60)
    steps(
        ["Superfície exigida", "vazão sobre a taxa de projeto", filter_need, "m²"],
        ["Superfície de um filtro", "pi vezes o quadrado do diâmetro, sobre quatro", one, "m²"],
        ["Superfície da bateria", "a de um filtro vezes o número deles", bank, "m²"],
        [
            "Taxa normal",
            "vazão sobre a superfície da bateria",
            m.figure("filtration rate obtained", q * 24 / bank, 1),
            "m³/m².dia",
        ],
        [
            "Taxa com um filtro parado",
            "vazão sobre a superfície dos restantes",
            m.figure("filtration rate during a wash", q * 24 / (one * (filters - 1)), 1),
            "m³/m².dia",
        ],
        ["Velocidade de lavagem", "escolhida pela expansão do leito", rise, "m/min"],
        ["Duração da lavagem", "prática de operação", wash_t, "min"],
        ["Vazão de lavagem", "superfície de um filtro vezes velocidade de lavagem", wash_q, "m³/h"],
        ["Gasto por lavagem", "vazão de lavagem vezes duração", wash_v, "m³"],
    )
    washes = m.figure("daily wash volume", wash_v * filters, 1)
    head, eta, margin = (
        m.given(10, 1, "wash pump head"),
        m.given(65, 0, "wash pump efficiency"),
        m.given(30, 0, "wash pump margin"),
    )
    power = m.figure("wash pump power", wash_q * head / (270 * eta / 100))
    need = m.figure("wash pump power with margin", power * (1 + margin / 100))
    m.text(
        f"Lavando-se cada filtro uma vez por dia, vão para o leito de drenagem {washes:=} m³ diários. A bomba de lavagem aspira do reservatório de água tratada e trabalha contra {head} mca, com rendimento de {eta} %:"
    )
    m.equation(f"N = frac[{wash_q} × {head}][270 × 0,65] = {power:=} cv")
    m.text(
        f"Com reserva de {margin} % chega-se a {need:=} cv; especifica-se motor de {old_vessel.spoils(m.given(4, 0, 'wash pump motor'))} cv."
    )

    m.heading("6 Produtos químicos")
    strength, active, weak = (
        m.given(5, 0, "alum solution strength"),
        m.given(65, 0, "hypochlorite active content"),
        m.given(1, 0, "hypochlorite solution strength"),
    )
    soda_strength, days = m.given(4, 0, "soda ash solution strength"), m.given(45, 0, "days of stock")
    m.text(
        f"Prepara-se o sulfato a {strength} %, a barrilha a {soda_strength} % e o hipoclorito de cálcio a {weak} %, sempre em massa de produto comercial por volume de solução. O hipoclorito tem {active} % de cloro ativo. O depósito guarda o bastante para {days} dias."
    )
    alum = m.figure("daily alum", treated * alum_dose / 1000)
    alum_v = m.figure("daily alum solution", alum * 100 / percent(strength, 8), 0, fault=percent)
    soda = m.figure("daily soda ash", treated * soda_dose / 1000)
    soda_v = m.figure("daily soda ash solution", soda * 100 / soda_strength, 0)
    steps(
        ["Sulfato consumido", "dose vezes volume tratado no turno", alum, "kg/dia"],
        ["Solução de sulfato", "massa diária sobre a concentração", alum_v, "L/dia"],
        [
            "Dosadora de sulfato",
            "solução repartida pelas horas do turno",
            m.figure("alum dosing flow", alum_v / hours, 1),
            "L/h",
        ],
        ["Estoque de sulfato", "massa diária vezes dias de depósito", m.figure("alum stock", alum * days, 0), "kg"],
        ["Barrilha consumida", "dose vezes volume tratado no turno", soda, "kg/dia"],
        ["Solução de barrilha", "massa diária sobre a concentração", soda_v, "L/dia"],
        [
            "Dosadora de barrilha",
            "solução repartida pelas horas do turno",
            m.figure("soda ash dosing flow", soda_v / hours, 1),
            "L/h",
        ],
    )
    chlorine = m.figure("daily active chlorine", treated * chlorine_dose / 1000)
    product = m.figure("daily hypochlorite", chlorine * inverted(100 / active, active / 100), fault=inverted)
    bleach = m.figure("daily hypochlorite solution", product * 100 / weak, 0)
    steps(
        ["Cloro ativo", "dose vezes volume tratado no turno", chlorine, "kg/dia"],
        ["Hipoclorito comercial", "cloro ativo corrigido pelo teor do produto", product, "kg/dia"],
        ["Solução clorada", "massa de hipoclorito sobre a concentração", bleach, "L/dia"],
        [
            "Dosadora de cloro",
            "solução repartida pelas horas do turno",
            m.figure("hypochlorite dosing flow", bleach / hours, 1),
            "L/h",
        ],
    )
    m.text(
        f"Para simplificar a reposição, os três produtos usam tinas iguais, de {m.given(500, 0, 'solution tank volume')} L, e dosadoras de diafragma para até {m.given(30, 0, 'dosing pump capacity')} L/h."
    )

    m.heading("7 Contato")
    contact_t = m.given(30, 0, "contact time")
    contact = m.figure("contact volume required", q * contact_t / 60, 1)
    chosen = m.given(small_contact(25, 15), 0, "contact tank volume", fault=small_contact)
    m.text(
        f"A água clorada deve ficar retida {contact_t} minutos antes de passar ao reservatório, o que pede {small_contact.at(contact)} m³. Será instalado um tanque com chicanas de {chosen:=} m³ úteis."
    )

    m.subject("building")
    m.heading("8 Informações para os projetos complementares")
    a, b = m.given(14, 1, "building: raft length"), m.given(8.5, 1, "building: raft width")
    m.text(
        f"O radier mede {a} m × {b} m = {m.figure('building: raft area', a * b, 1):=} m², tem {m.given(0.25, 2, 'building: raft thickness')} m de espessura e transmite ao solo no máximo {m.given(45, 0, 'building: soil pressure')} kPa. A passarela de operação fica a {m.given(2.9, 2, 'building: walkway height')} m do piso e suporta {m.given(3, 1, 'building: walkway load')} kN/m².",
        f"A sala de preparo, de {m.given(18, 0, 'building: room area')} m², recebe exaustor de {m.given(900, 0, 'building: fan flow')} m³/h com motor de {m.given(0.25, 2, 'building: fan power')} cv. Sobre o sanitário vai uma caixa de {m.given(310, 0, 'building: toilet cistern')} L.",
    )
