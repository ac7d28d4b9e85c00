"""A compact treatment plant for a small town in Tocantins, in running prose. Model-written and model-labelled."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("plant", "prose")
STYLE = Style(wrap=88)


def write(m: Memorial) -> None:
    radius = m.fault("the area of one filter is worked out with a diameter of 1.40 m, not the 1.20 m adopted")
    all_day = m.fault("the daily alum is worked out for 24 h, though the plant runs 20 h")
    percent = m.fault("the hypochlorite is divided by 20 % of active chlorine, not the 12 % stated")
    no_bed = m.fault("the head of the wash pump leaves out the loss in the underdrain")
    contact = m.fault("the contact tank adopted is smaller than the volume needed", valued=False)

    m.subject("water")
    m.text(
        "SERVIÇO MUNICIPAL DE ÁGUA DE IPUEIRINHA DO SONO - TO",
        "Nota de cálculo NC-03/2024 - ETA compacta da sede",
        "Emissão para licitação, maio de 2024",
    )
    m.heading("1) Do que se trata")
    m.text(
        "Os poços da cidade perdem vazão de agosto a outubro e serão desativados. A água passará a vir do ribeirão Buritirana, que é limpo na seca mas turva muito nas primeiras chuvas, razão por que se descartou a filtração direta. A estação será pré-fabricada em PRFV, de ciclo completo. Esta nota fixa as dimensões mínimas que o fornecedor deve respeitar, conforme a NBR 12216; captação e adutora estão na NC-02.",
        "",
    )
    people, each = m.given(4180, 0, "design population"), m.given(150, 0, "per capita")
    k1, hours, own = m.given(1.2, 1, "k1"), m.given(20, 0, "operating hours"), m.given(5, 0, "plant's own use")
    alum_dose, soda_dose, chlorine_dose = (
        m.given(28, 0, "alum dose"),
        m.given(12, 0, "soda ash dose"),
        m.given(2.5, 1, "chlorine dose"),
    )
    m.text(
        f"O plano municipal prevê {people} habitantes em 2044, com {each} L/hab.dia, perdas incluídas, e K1 de {k1}. A estação para no horário de ponta da energia e opera {hours} h por dia. Reservam-se mais {own}% para o gasto interno. Nos ensaios de jarros com a água de janeiro, a pior do ano, as melhores dosagens foram {alum_dose} mg/L de sulfato de alumínio e {soda_dose} mg/L de barrilha, ambas em produto comercial, e {chlorine_dose} mg/L de cloro ativo."
    )

    m.heading("2) Capacidade")
    mean = m.figure("mean flow", people * each / 86400)
    day = m.figure("peak-day flow", mean * k1)
    need = m.figure("flow to be treated", day * 24 / hours * (1 + own / 100))
    need_hourly = m.figure("flow to be treated in m3/h", need * 3.6)
    q = m.given(40, 0, "nominal flow of the plant")
    litres, made = m.figure("nominal flow in L/s", q / 3.6), m.figure("volume treated a day", q * hours, 0)
    m.text(
        f"A cidade consumirá em média {mean:=} L/s, e {day:=} L/s no dia de maior consumo. Levando em conta a jornada e o gasto interno, é preciso tratar {day} x 24/{hours} x 1,05 = {need:=} L/s, isto é, {need_hourly:=} m3/h. Especifica-se o módulo de {q} m3/h ({litres:=} L/s), que processa {made:=} m3 por jornada. Daqui em diante tudo se refere à vazão do módulo, e as taxas por dia são taxas instantâneas, como se ele corresse sem parar."
    )

    m.heading("3) Floculação e decantação")
    minutes, chambers = m.given(25, 0, "flocculation time"), m.given(3, 0, "flocculation chambers")
    floc = m.figure("flocculation volume needed", q * minutes / 60)
    floc_d, floc_h = (
        m.given(1.6, 2, "diameter of a flocculation chamber"),
        m.given(2.9, 2, "water depth of a flocculation chamber"),
    )
    floc_real = m.figure("flocculation volume provided", chambers * pi * floc_d**2 / 4 * floc_h)
    floc_time = m.figure("flocculation time provided", floc_real / q * 60, 1)
    m.text(
        f"O coagulante entra num misturador estático, na tubulação de chegada. Para flocular durante {minutes} minutos são necessários {floc:=} m3. As {chambers} câmaras cilíndricas em série, de {floc_d} m de diâmetro e {floc_h} m de lâmina, oferecem juntas {floc_real:=} m3, e a detenção sobe para {floc_time:=} minutos.",
        "",
    )
    settle = m.given(120, 0, "design settling rate")
    settle_need = m.figure("settling area needed", q * 24 / settle)
    wide, long = m.given(2.2, 2, "width of the settler"), m.given(3.9, 2, "length of the settler")
    settle_area = m.figure("settling area provided", wide * long)
    settle_rate = m.figure("settling rate provided", q * 24 / settle_area, 1)
    weir = m.given(7.8, 2, "weir length")
    weir_load = m.figure("weir loading", litres / weir)
    m.text(
        f"O decantador é de módulos tubulares. À taxa de {settle} m3/m2.dia ele pediria {settle_need:=} m2 em planta; com {wide} m por {long} m fica com {settle_area:=} m2 e trabalha a {settle_rate:=} m3/m2.dia. A água decantada é colhida por {weir} m de borda vertente, à razão de {weir_load:=} L/s por metro, quando se tolera até {m.given(2.5, 1, 'highest weir loading')}."
    )

    m.heading("4) Filtros")
    rate, count, across = (
        m.given(240, 0, "design filtration rate"),
        m.given(4, 0, "number of filters"),
        m.given(1.2, 2, "diameter of a filter"),
    )
    area_need = m.figure("filter area needed", q * 24 / rate)
    one = m.figure("area of one filter", pi * radius(across, 1.4) ** 2 / 4, 3, fault=radius)
    area = m.figure("filter area provided", one * count)
    real_rate = m.figure("filtration rate provided", q * 24 / area, 1)
    washing_rate = m.figure("filtration rate with one filter out", q * 24 / (one * (count - 1)), 1)
    coal, sand = m.given(0.45, 2, "anthracite depth"), m.given(0.25, 2, "sand depth")
    m.text(
        f"São descendentes, de camada dupla, com {coal} m de antracito sobre {sand} m de areia. Partindo de {rate} m3/m2.dia, a superfície filtrante não pode ser menor que {q} x 24 / {rate} = {area_need:=} m2. Optou-se por {count} vasos de {across} m de diâmetro, que cabem numa só carreta. Cada um tem {one:=} m2 e a bateria {area:=} m2, de modo que a taxa efetiva é de {real_rate:=} m3/m2.dia. Enquanto um deles é lavado os outros recebem {washing_rate:=} m3/m2.dia, ainda aquém dos {m.given(360, 0, 'highest filtration rate')} que a norma admite. Para o primeiro enchimento de todos os vasos compram-se {m.figure('anthracite volume', area * coal):=} m3 de antracito e {m.figure('sand volume', area * sand):=} m3 de areia."
    )

    m.heading("5) Lavagem")
    rise, wash_minutes = m.given(0.8, 2, "wash velocity"), m.given(8, 0, "wash time")
    wash_q = m.figure("wash flow", one * rise * 60, 1)
    wash_l = m.figure("wash flow in L/s", wash_q / 3.6)
    wash_v = m.figure("volume of one wash", wash_q * wash_minutes / 60)
    wash_day = m.figure("wash water a day", wash_v * count, 1)
    wash_share = m.figure("wash water as a share of production", wash_day / made * 100, 1)
    m.text(
        f"Lava-se um filtro de cada vez, só com água, subindo a {rise} m/min por {wash_minutes} minutos. Isso requer {wash_q:=} m3/h, ou {wash_l:=} L/s, e gasta {wash_v:=} m3 por operação. Com uma lavagem diária de cada vaso vão-se {wash_day:=} m3, que são {wash_share:=}% do volume processado. A água é tirada do reservatório apoiado da própria estação.",
        "",
    )
    bore, length, c = (
        m.given(108.4, 1, "bore of the wash line"),
        m.given(64, 0, "virtual length of the wash line"),
        m.given(140, 0, "roughness coefficient"),
    )
    speed = m.figure("velocity in the wash line", wash_l / 1000 / (pi * (bore / 1000) ** 2 / 4))
    loss = m.figure("loss in the wash line", 10.643 * (wash_l / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87 * length)
    lift, bed, drain = (
        m.given(4.3, 2, "static lift of the wash pump"),
        m.given(0.55, 2, "loss in the expanded bed"),
        m.given(2.1, 2, "loss in the underdrain"),
    )
    head = m.figure("head of the wash pump", lift + loss + bed + no_bed(drain, 0), fault=no_bed)
    efficiency, slack = m.given(65, 0, "efficiency of the wash pump"), m.given(30, 0, "power margin of the wash pump")
    power = m.figure("power of the wash pump", wash_l * head / 75 / (efficiency / 100))
    m.text(
        f"Na linha de lavagem, em PVC DEFoFo com {bore} mm internos, a velocidade é de {speed:=} m/s. Seus {length} m, já somados os comprimentos equivalentes, consomem {loss:=} m de carga por Hazen-Williams (C = {c}). A calha dos filtros está {lift} m acima do nível mínimo do reservatório; o leito expandido perde {bed} m e as crepinas, segundo o fabricante, {drain} m. A bomba tem assim de vencer {head:=} mca. Rendendo {efficiency}%, absorve {power:=} cv, que com {slack}% de margem passam a {m.figure('power with margin of the wash pump', power * (1 + slack / 100)):=} cv. Ficam dois conjuntos de {m.given(5, 0, 'motor of the wash pump')} cv, um deles de reserva."
    )

    m.heading("6) Produtos químicos")
    alum = m.figure("alum a day", q * all_day(hours, 24) * alum_dose / 1000, 1, fault=all_day)
    alum_strength = m.given(5, 0, "alum solution strength")
    alum_solution = m.figure("alum solution a day", alum / alum_strength * 100, 0)
    alum_feed = m.figure("alum dosing flow", alum_solution / hours, 1)
    stock_days, bag = m.given(60, 0, "days of stock"), m.given(25, 0, "mass of a bag")
    alum_stock = m.figure("alum stock", alum * stock_days, 0)
    m.text(
        f"O gasto de sulfato granulado chega a {alum:=} kg por jornada. Dissolvido a {alum_strength}%, ele rende {alum_solution:=} L de solução, que a dosadora injeta a {alum_feed:=} L/h. Haverá duas tinas de {m.given(750, 0, 'alum tank')} L, uma em uso e outra em preparo, e dosadora regulável até {m.given(50, 0, 'capacity of the alum pump')} L/h. Como a estrada fica ruim no inverno, o depósito guardará o bastante para {stock_days} dias, ou seja, {alum_stock:=} kg, em sacos de {bag} kg.",
        "",
    )
    soda = m.figure("soda ash a day", made * soda_dose / 1000, 1)
    soda_strength = m.given(4, 0, "soda ash solution strength")
    soda_solution = m.figure("soda ash solution a day", soda / soda_strength * 100, 0)
    m.text(
        f"De barrilha vão {made} x {soda_dose} / 1000 = {soda:=} kg diários. A solução, a {soda_strength}%, ocupa {soda_solution:=} L, cabe numa tina de {m.given(310, 0, 'soda ash tank')} L e é aplicada a {m.figure('soda ash dosing flow', soda_solution / hours, 1):=} L/h. O estoque, para o mesmo prazo, é de {m.figure('soda ash stock', soda * stock_days, 0):=} kg.",
        "",
    )
    chlorine = m.figure("active chlorine a day", made * chlorine_dose / 1000)
    active, density = (
        m.given(12, 0, "active chlorine in the hypochlorite"),
        m.given(1.2, 2, "density of the hypochlorite"),
    )
    bleach = m.figure("hypochlorite a day", chlorine / percent(active, 20) * 100, fault=percent)
    bleach_l = m.figure("hypochlorite a day in litres", bleach / density)
    m.text(
        f"A desinfecção demanda {chlorine:=} kg de cloro por dia. Usando hipoclorito de sódio com {active}% de cloro ativo em massa, isso corresponde a {bleach:=} kg do produto ou, à densidade de {density} kg/L, a {bleach_l:=} L. Ele será dosado puro, direto da bombona, a {m.figure('hypochlorite dosing flow', bleach_l / hours):=} L/h."
    )

    m.heading("7) Contato e destino dos resíduos")
    wait = m.given(30, 0, "contact time")
    contact_need = m.figure("contact volume needed", q * wait / 60, 1)
    contact_tank = m.given(contact(25, 15), 0, "contact tank", fault=contact)
    m.text(
        f"Antes de passar ao reservatório a água clorada deve permanecer {wait} minutos num tanque com chicanas, o que exige {contact.at(contact_need)} m3. O tanque terá {contact_tank:=} m3 úteis e responde sozinho por esse tempo. A água de lavagem e as descargas do decantador seguem para a lagoa de lodo, objeto da NC-04; nada volta ao ribeirão sem clarificar.",
        "",
        "O fornecedor pode propor outra geometria, desde que não piore as taxas e os tempos acima e comprove, em operação assistida, o padrão da Portaria GM/MS 888/2021.",
    )
