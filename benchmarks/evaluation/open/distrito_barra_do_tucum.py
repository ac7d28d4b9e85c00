"""A plant maker's process note of 2006 in Tocantins: filters, washing and three chemicals. Model-written and model-labelled."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx", "xlsx")
TRAITS = ("plant",)
STYLE = Style(
    font="Verdana",
    size=9.5,
    header="NT-41/06 | ETA metálica compacta | Barra do Tucum (TO)",
    thousands=False,
    carry_printed=True,
    pasted=True,
)

COLUMNS = (46, 20, 20, 20)


def write(m: Memorial) -> None:
    radius = m.fault("the area of one filter is worked out with a diameter of 1.50 m, not the adopted 1.20 m")
    minutes = m.fault("the water of one wash is for 10 minutes, not the stated 7")
    strength = m.fault("the alum solution is worked out at 10% for the stated 5%")
    whole_day = m.fault("the soda ash use is for 24 h of running, not 16 h")
    small_pump = m.fault("the hypochlorite dosing pump is smaller than the flow of solution")

    m.subject("water")
    m.sheet("Processo", COLUMNS)
    m.heading("NOTA TÉCNICA 41/06 – DIMENSIONAMENTO DE PROCESSO")
    m.text("Obra: ETA do Distrito de Barra do Tucum, Porto das Araras – TO. Emissão para aprovação, maio de 2006.")
    m.heading("A) Capacidade")
    pop, q, k1 = (
        m.given(2900, 0, "design population"),
        m.given(150, 0, "per capita"),
        m.given(1.2, 2, "peak day factor"),
    )
    hours, use = m.given(16, 0, "running hours"), m.given(5, 0, "plant's own use")
    need = m.figure("flow needed", pop * q * k1 * (1 + use / 100) / (hours * 3600))
    flow = m.given(10, 1, "nominal flow")
    hourly = m.figure("nominal flow in m3/h", flow * 3.6, 1)
    daily = m.figure("volume treated in a day", hourly * hours, 0)
    m.text(
        f"A água do ribeirão chega a {m.given(180, 0, 'raw water turbidity')} uT nas chuvas e é pouco alcalina, o que recomenda ciclo completo.",
        f"O cliente informa {pop} habitantes em 2026, {q} L/hab.dia e K1 de {k1}, com operação em dois turnos ({hours} h/dia).",
        f"Reservando {radius.spoils(use)}% para lavagens e descargas, a estação precisa tratar:",
    )
    m.equation(f"Q_[n] = frac[{pop} · {q} · {k1} · 1,05][{hours} · 3600] = {need:=} L/s")
    m.text(
        f"Fornecemos o módulo de {flow} L/s, equivalente a {hourly:=} m³/h, que trata {daily:=} m³ por jornada.",
        "Daqui em diante vale a vazão do módulo. As taxas em m³/m².dia referem-se a essa vazão mantida por 24 h.",
    )

    m.heading("B) Floculador de bandejas perfuradas")
    floc_d, floc_h = m.given(2.6, 2, "flocculator diameter"), m.given(3, 2, "flocculator depth")
    floc_loss = m.given(0.18, 2, "flocculator head loss")
    weight, viscosity = m.given(9780, 0, "specific weight of water"), m.given(0.00089, 5, "viscosity of water")
    floc_v = m.figure("flocculator volume", pi * floc_d**2 / 4 * floc_h)
    floc_t = m.figure("flocculation time", floc_v / hourly * 60, 1)
    m.text(
        f"O coagulante é injetado num diafragma do tubo de entrada. Segue-se um costado de Ø {floc_d} m e {floc_h} m de água,",
        f"com volume de {floc_v:=} m³ e detenção de {floc_t:=} min (faixa de norma: {m.given(20, 0, 'least flocculation time')} a {m.given(30, 0, 'greatest flocculation time')} min).",
        f"As bandejas dissipam {floc_loss} m ao todo. Para γ = {weight} N/m³ e μ = {viscosity} Pa.s, o gradiente médio é:",
    )
    m.equation(
        f"G = sqrt[frac[γ · h][μ · T]] = {m.figure('velocity gradient', sqrt(weight * floc_loss / (viscosity * floc_t * 60)), 0):=} s^[-1]"
    )

    m.heading("C) Decantador de módulos tubulares")
    settle_rate = m.given(120, 0, "design settling rate")
    wide, long = m.given(2, 2, "settler width"), m.given(3.8, 2, "settler length")
    settle_area, weir = m.figure("settler area", wide * long), m.given(7.6, 2, "weir length")
    m.table(
        ["Taxa de aplicação de projeto", settle_rate, "m³/m².dia"],
        ["Superfície requerida", m.figure("settler area needed", hourly * 24 / settle_rate), "m²"],
        ["Largura da caixa", wide, "m"],
        ["Comprimento da caixa", long, "m"],
        ["Superfície fornecida", settle_area, "m²"],
        ["Taxa resultante", m.figure("actual settling rate", hourly * 24 / settle_area, 1), "m³/m².dia"],
        ["Borda vertente das calhas", weir, "m"],
        ["Carga na borda", m.figure("weir loading", flow / weir), "L/s.m"],
        head=0,
        widths=(8, 3, 3),
    )

    m.sheet("Filtros e lavagem", COLUMNS)
    m.heading("D) Filtros descendentes de dupla camada")
    count, diameter = m.given(4, 0, "number of filters"), m.given(1.2, 2, "filter diameter")
    rate = m.given(240, 0, "design filtration rate")
    area_need = m.figure("filter area needed", hourly * 24 / rate)
    area = m.figure("area of one filter", pi * radius(diameter, 1.5) ** 2 / 4, fault=radius)
    total = m.figure("total filter area", area * count)
    m.text(
        f"Leito de {m.given(0.45, 2, 'anthracite depth')} m de antracito sobre {m.given(0.25, 2, 'sand depth')} m de areia, em fundo falso com crepinas. Partindo de {rate} m³/m².dia:"
    )
    m.equation(f"S = frac[{hourly} · 24][{rate}] = {area_need:=} m²")
    m.text(f"A bateria terá {count} vasos de Ø {diameter} m.")
    m.table(
        ["Seção de cada vaso", area, "m²"],
        ["Seção da bateria", total, "m²"],
        ["Taxa com todos em serviço", m.figure("actual filtration rate", hourly * 24 / total, 0), "m³/m².dia"],
        [
            "Taxa com um vaso em lavagem",
            m.figure("filtration rate during a wash", hourly * 24 / (area * (count - 1)), 0),
            "m³/m².dia",
        ],
        ["Teto para camada dupla (NBR 12216)", m.given(360, 0, "greatest filtration rate"), "m³/m².dia"],
        head=0,
        widths=(8, 3, 3),
    )
    m.heading("E) Contralavagem")
    rise, time = m.given(0.7, 2, "wash velocity"), m.given(7, 0, "wash duration")
    wash = m.figure("wash flow", area * rise * 60, 1)
    wash_ls = m.figure("wash flow in L/s", wash / 3.6)
    one = m.figure("volume of one wash", wash * minutes(time, 10) / 60, fault=minutes)
    washes = m.figure("wash volume in a day", one * count, 1)
    share = m.figure("share of water spent on washing", washes / daily * 100, 1)
    m.text(
        f"Lava-se um vaso por vez, uma vez ao dia cada um, com água subindo a {rise} m/min durante {time} min.",
        f"A bomba deve dar {wash:=} m³/h ({wash_ls:=} L/s) e aspira do reservatório de água tratada do cliente.",
        f"Cada operação gasta {one:=} m³; no dia vão {washes:=} m³, ou {share:=}% do volume tratado.",
    )
    pipe, c, equivalent = (
        m.given(100, 0, "wash pipe diameter"),
        m.given(125, 0, "wash pipe roughness"),
        m.given(46, 0, "wash pipe equivalent length"),
    )
    lift, bed, floor = (
        m.given(3.1, 2, "wash static lift"),
        m.given(0.55, 2, "loss in the expanded bed"),
        m.given(1.2, 2, "loss in the nozzles"),
    )
    pipe_loss = m.figure("wash pipe loss", 10.643 * (wash_ls / 1000 / c) ** 1.85 / (pipe / 1000) ** 4.87 * equivalent)
    head = m.figure("wash pump head", lift + bed + floor + pipe_loss)
    m.text(
        f"Tubo de aço de {pipe} mm internos, C = {c}, com {equivalent} m de comprimento virtual (peças incluídas).",
        f"Nele a água corre a {m.figure('wash pipe velocity', wash_ls / 1000 / (pi * (pipe / 1000) ** 2 / 4)):=} m/s.",
    )
    m.table(
        ["Parcela da altura de bombeamento", "mca"],
        ["Desnível até a calha do filtro", lift],
        ["Leito expandido", bed],
        ["Crepinas e camada suporte", floor],
        ["Tubulação (Hazen-Williams)", pipe_loss],
        ["Altura manométrica", head],
        widths=(8, 3),
    )
    efficiency, margin = m.given(65, 0, "wash pump efficiency"), m.given(50, 0, "wash pump power margin")
    power = m.figure("wash pump power", wash * head / (270 * efficiency / 100))
    m.equation(f"P = frac[Q_[L] · H][270 · η] = {power:=} cv")
    m.text(
        f"sendo η = {efficiency}%. Com {margin}% de acréscimo chega-se a {m.figure('wash pump power with margin', power * (1 + margin / 100)):=} cv; o motor fornecido é de {radius.spoils(m.given(3, 0, 'wash pump motor'))} cv."
    )

    m.sheet("Químicos", COLUMNS)
    m.heading("F) Preparo e dosagem")
    m.text(
        "Doses de sulfato e barrilha em produto comercial, tiradas do ensaio de jarros; a do hipoclorito, em cloro ativo.",
        "Concentrações em massa de produto por volume. Cada tanque atende ao menos uma jornada.",
    )
    content, days = m.given(65, 0, "chlorine content"), m.given(30, 0, "days of stock")
    doses = [
        m.given(value, 1, f"dose of {name}") for name, value in (("alum", 28), ("soda ash", 14), ("hypochlorite", 2.5))
    ]
    strengths = [
        m.given(value, 0, f"solution strength of {name}")
        for name, value in (("alum", 5), ("soda ash", 4), ("hypochlorite", 1))
    ]
    masses = [
        m.figure("daily mass of alum", doses[0] * daily / 1000),
        m.figure("daily mass of soda ash", doses[1] * whole_day(daily, hourly * 24) / 1000, fault=whole_day),
        m.figure("daily mass of hypochlorite", doses[2] * daily / 1000 / (content / 100)),
    ]
    solutions = [
        m.figure("daily solution of alum", masses[0] * 100 / strength(strengths[0], 10), 0, fault=strength),
        m.figure("daily solution of soda ash", masses[1] * 100 / strengths[1], 0),
        m.figure("daily solution of hypochlorite", masses[2] * 100 / strengths[2], 0),
    ]
    names = ("alum", "soda ash", "hypochlorite")
    feeds = [m.figure(f"dosing flow of {name}", each / hours, 1) for name, each in zip(names, solutions, strict=True)]
    stocks = [m.figure(f"stock of {name}", each * days, 0) for name, each in zip(names, masses, strict=True)]
    m.text(f"O hipoclorito de cálcio granulado tem {content}% de cloro disponível. O estoque é para {days} dias.")
    m.table(
        ["", "Sulfato de alumínio", "Barrilha", "Hipoclorito"],
        ["Dose (mg/L)", *doses],
        ["Produto gasto (kg/dia)", *masses],
        ["Concentração de preparo (%)", *strengths],
        ["Solução gasta (L/dia)", *solutions],
        [
            "Tanque de preparo (L)",
            *(m.given(size, 0, f"solution tank of {name}") for name, size in zip(names, (500, 500, 250), strict=True)),
        ],
        ["Vazão a injetar (L/h)", feeds[0], feeds[1], small_pump.at(feeds[2])],
        [
            "Dosadora, vazão máxima (L/h)",
            m.given(40, 0, "dosing pump of alum"),
            m.given(25, 0, "dosing pump of soda ash"),
            m.given(small_pump(25, 10), 0, "dosing pump of hypochlorite", fault=small_pump),
        ],
        ["Estoque (kg)", *stocks],
        widths=(6.5, 3.8, 3, 3),
    )
    m.heading("G) Câmara de contato")
    contact, chamber = m.given(30, 0, "least contact time"), m.given(20, 0, "contact tank volume")
    m.text(f"Para que o cloro atue por {contact} min antes do reservatório:")
    m.equation(
        f"V_[c] = frac[{hourly} · {contact}][60] = {m.figure('contact volume needed', hourly * contact / 60, 1):=} m³"
    )
    m.text(
        f"A câmara chicanada de {chamber} m³ proporciona {m.figure('actual contact time', chamber / hourly * 60, 1):=} min."
    )
    m.subject("specification")
    m.heading("H) Limites do fornecimento")
    m.text(
        f"Costados em aço-carbono jateado, com {m.given(300, 0, 'epoxy thickness')} µm de epóxi atóxico; válvulas ensaiadas na fábrica a {m.given(10, 0, 'valve shop test pressure')} kgf/cm².",
        f"Ficam com o cliente a base de concreto, de {m.given(72, 0, 'base slab area')} m², para {m.given(4.5, 1, 'base slab load')} tf/m², e a casa de química, de {m.given(28, 0, 'chemical house area')} m²,",
        f"com exaustor de {m.given(900, 0, 'exhaust fan flow')} m³/h, além do guindaste para a descarga e do destino do lodo.",
        "A partida e o treinamento dos operadores estão incluídos. Garantia de doze meses a contar da entrega.",
    )
