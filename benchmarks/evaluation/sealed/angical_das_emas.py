"""A town hall's live workbook for a compact plant and its intake in Piauí, 2022. Model-written and model-labelled."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("plant", "formula-in-words")
STYLE = Style(font="Calibri", size=11, header="Prefeitura Municipal de Angical das Emas - PI", landscape=True)

WIDTHS = (44, 13, 13, 84)
HEAD = ("Grandeza", "Valor", "Unidade", "Como se obtém")


def write(m: Memorial) -> None:
    unsquared = m.fault("the local loss takes the velocity without squaring it")
    typed = m.fault("the flocculator volume needed is a value typed over from the last project")
    short_day = m.fault("the filter area needed divides the volume of 18 h by a rate per 24 h")
    one_filter = m.fault("the daily wash volume counts two filters of the four")
    strength = m.fault("the alum solution is computed at 10% where the entries give 5%")

    given, figure = m.given, m.figure
    now, rate, years = given(4380, 0, "present population"), given(1.1, 2, "growth rate"), given(20, 0, "design period")
    each, k1 = given(130, 0, "per capita"), given(1.2, 2, "day factor")
    hours, own_use = given(18, 0, "operating hours"), given(5, 1, "plant's own use")
    river, low, inlet = (
        given(410, 0, "river low flow"),
        given(96.4, 2, "river lowest level"),
        given(117.75, 2, "plant inlet level"),
    )
    axis = given(99.6, 2, "pump axis level")
    length, rough = given(640, 2, "main length"), given(140, 0, "main C")
    sum_k, suction_loss = given(14.6, 2, "main sum of K"), given(0.35, 2, "suction loss")
    efficiency, margin = given(65, 0, "pump efficiency"), given(20, 0, "power margin")
    air, vapour = given(10.2, 2, "atmospheric head"), given(0.43, 2, "vapour head")
    floc_time, settling, filtering = (
        given(25, 0, "flocculation time"),
        given(120, 0, "settling rate"),
        given(220, 0, "filtration rate"),
    )
    rise, wash_time, contact = given(0.8, 2, "wash velocity"), given(8, 0, "wash time"), given(30, 0, "contact time")
    dose, solution = given(25, 1, "alum dose"), given(5, 1, "alum solution strength")
    chlorine_dose, active = given(2.5, 1, "chlorine dose"), given(65, 0, "active chlorine")
    chlorine_solution, stock_days = given(1, 1, "hypochlorite solution strength"), given(30, 0, "days of stock")

    m.subject("water")
    m.sheet("Entradas", WIDTHS)
    m.heading("ETA compacta e captação no rio das Emas - sede de Angical das Emas (PI)")
    m.text(
        "Secretaria Municipal de Infraestrutura. Memória de cálculo, outubro de 2022. Alterar só os dados e os valores adotados.",
        "",
    )
    m.table(
        ("Demanda", "Valor", "Unidade", "Origem"),
        ("Moradores em 2022", now, "hab", "cadastro dos agentes de saúde"),
        ("Crescimento anual", rate, "%", "série dos censos"),
        ("Horizonte", years, "anos", "termo de referência"),
        ("Consumo por pessoa", each, "L/hab.dia", "inclui perdas na rede"),
        ("Reforço diário", k1, "-", "NBR 12211"),
        ("Jornada da ETA e da captação", hours, "h/dia", "três turnos de operador"),
        ("Água de serviço da ETA", own_use, "%", "acréscimo sobre a demanda"),
    )
    m.table(
        ("Rio e recalque", "Valor", "Unidade", "Origem"),
        ("Vazão do rio na estiagem", river, "L/s", "processo de outorga"),
        ("Nível mínimo do rio", low, "m", "topografia"),
        ("Cota do eixo da bomba", axis, "m", "acima da maior cheia observada"),
        ("Cota de entrada na ETA", inlet, "m", "desenho do módulo"),
        ("Extensão do recalque", length, "m", "topografia"),
        ("Coeficiente de rugosidade", rough, "-", "PVC DEFoFo"),
        ("Soma dos K das peças do recalque", sum_k, "-", "lista de peças"),
        ("Perda na sucção", suction_loss, "m", "crivo, válvula de pé, curva e tubo"),
        ("Pressão atmosférica", air, "mca", "altitude do local"),
        ("Pressão de vapor", vapour, "mca", "água do rio no período quente"),
    )
    m.table(
        ("Processo", "Valor", "Unidade", "Origem"),
        ("Tempo de floculação", floc_time, "min", "ensaio de bancada"),
        ("Taxa no decantador lamelar", settling, "m³/m².dia", "sobre a área em planta coberta pelos módulos"),
        ("Taxa de filtração de projeto", filtering, "m³/m².dia", "camada dupla, fluxo descendente"),
        ("Velocidade de lavagem", rise, "m/min", "fornecedor do leito"),
        ("Duração da lavagem", wash_time, "min", "cada filtro é lavado uma vez por dia"),
        ("Tempo de contato", contact, "min", "padrão de potabilidade"),
        ("Dose de sulfato de alumínio", dose, "mg/L", "ensaio de bancada, produto comercial"),
        ("Concentração da solução de sulfato", solution, "%", "massa por volume"),
        ("Dose de cloro", chlorine_dose, "mg/L", "ensaio de demanda"),
        ("Cloro ativo no hipoclorito de cálcio", active, "%", "rótulo"),
        ("Concentração da solução de hipoclorito", chlorine_solution, "%", "massa de produto por volume"),
    )

    people = figure(
        "design population", round(now * (1 + rate / 100) ** years), 0, f"=ROUND({now}*(1+{rate}/100)^{years},0)"
    )
    mean = figure("mean flow", people * each / 86400, 2, f"={people}*{each}/86400")
    day = figure("maximum-day flow", mean * k1, 2, f"={mean}*{k1}")
    flow = figure("plant flow", day * 24 / hours * (1 + own_use / 100), 2, f"={day}*24/{hours}*(1+{own_use}/100)")
    hourly = figure("plant flow in m3/h", flow * 3.6, 2, f"={flow}*3.6")
    daily = figure("daily treated volume", hourly * hours, 1, f"={hourly}*{hours}")
    economic = figure(
        "economic diameter",
        1300 * (hours / 24) ** 0.25 * sqrt(flow / 1000),
        1,
        f"=1300*({hours}/24)^0.25*SQRT({flow}/1000)",
    )
    nominal, bore = given(150, 0, "main nominal diameter"), given(156.4, 1, "main bore")
    speed = figure("main velocity", 4000 * flow / (pi * bore**2), 3, f"=4000*{flow}/(PI()*{bore}^2)")
    slope = figure(
        "main unit loss",
        10.643 * (flow / 1000 / rough) ** 1.85 / (bore / 1000) ** 4.87,
        5,
        f"=10.643*({flow}/1000/{rough})^1.85/({bore}/1000)^4.87",
    )
    friction = figure("main friction loss", slope * length, 2, f"={slope}*{length}")
    local = figure(
        "main local loss",
        sum_k * speed ** unsquared(2, 1) / 19.62,
        2,
        f"={sum_k}*{speed}{unsquared('^2', '')}/(2*9.81)",
        fault=unsquared,
    )
    lift = figure("static lift", inlet - low, 2, f"={inlet}-{low}")
    head = figure("total head", lift + friction + local + suction_loss, 2, f"={lift}+{friction}+{local}+{suction_loss}")
    power = figure("pump power", flow * head / (0.75 * efficiency), 2, f"={flow}*{head}/(75*{efficiency}/100)")
    required = figure("power with margin", power * (1 + margin / 100), 2, f"={power}*(1+{margin}/100)")
    suction = figure("suction lift", axis - low, 2, f"={axis}-{low}")
    npsh = figure(
        "available NPSH", air - vapour - suction - suction_loss, 2, f"={air}-{vapour}-{suction}-{suction_loss}"
    )

    m.sheet("Captação", WIDTHS)
    m.heading("A. Quanto captar")
    m.table(
        HEAD,
        ("População de 2042", people, "hab", "moradores de hoje crescendo a juros compostos até o horizonte"),
        ("Demanda média", mean, "L/s", "população vezes consumo por pessoa, dividido pelos segundos do dia"),
        ("Demanda do dia de pico", day, "L/s", "demanda média vezes reforço diário"),
        (
            "Vazão da captação e da ETA",
            flow,
            "L/s",
            "demanda do dia de pico concentrada na jornada, mais a água de serviço",
        ),
        ("Idem, por hora", hourly, "m³/h", "conversão de unidade"),
        ("Volume processado por dia", daily, "m³", "vazão horária vezes jornada"),
    )
    m.heading("B. Linha de água bruta")
    m.table(
        HEAD,
        (
            "Diâmetro de referência",
            economic,
            "mm",
            "1,3 vezes raiz quarta da fração do dia bombeada vezes raiz da vazão",
        ),
        ("Tubo escolhido (DN)", nominal, "mm", "adotado"),
        ("Diâmetro interno", bore, "mm", "catálogo"),
        ("Velocidade", speed, "m/s", "vazão dividida pela seção interna"),
        ("Perda por metro", slope, "m/m", "Hazen-Williams"),
        ("Perda no tubo", friction, "m", "perda por metro vezes extensão"),
        ("Perda nas peças", local, "m", "soma dos K vezes o quadrado da velocidade, sobre o dobro da gravidade"),
        ("Desnível", lift, "m", "entrada na ETA menos nível mínimo do rio"),
    )
    m.heading("C. Bombas da margem (uma em serviço, outra de reserva)")
    m.table(
        HEAD,
        ("Altura total de bombeamento", head, "mca", "desnível mais perdas no tubo, nas peças e na sucção"),
        ("Rendimento", efficiency, "%", "curva da bomba"),
        ("Potência absorvida", power, "cv", "vazão vezes altura, dividido por 75 e pelo rendimento"),
        ("Reserva de potência", margin, "%", "adotado"),
        ("Potência mínima do motor", required, "cv", "potência absorvida acrescida da reserva"),
        ("Motor", given(10, 1, "motor"), "cv", "comercial imediatamente acima"),
        ("Altura de sucção", suction, "m", "eixo da bomba menos nível mínimo do rio"),
        ("NPSH da instalação", npsh, "m", "atmosférica menos vapor, menos altura e perda de sucção"),
        ("NPSH exigido pela bomba", given(2.9, 2, "required NPSH"), "m", "curva da bomba"),
    )

    floc_need = figure(
        "flocculator volume needed",
        typed(hourly * floc_time / 60, 15.42),
        2,
        typed(f"={hourly}*{floc_time}/60", ""),
        fault=typed,
    )
    floc_size, floc_depth = given(2.8, 2, "flocculator diameter"), given(3.5, 2, "flocculator depth")
    floc = figure("flocculator volume", pi * floc_size**2 / 4 * floc_depth, 2, f"=PI()*{floc_size}^2/4*{floc_depth}")
    stay = figure("flocculation time obtained", floc / hourly * 60, 1, f"={floc}/{hourly}*60")
    floc_loss, viscosity = given(0.18, 2, "flocculator head loss"), given(0.0008, 4, "water viscosity")
    gradient = figure(
        "flocculation gradient",
        sqrt(9810 * floc_loss / (viscosity * stay * 60)),
        1,
        f"=SQRT(9810*{floc_loss}/({viscosity}*{stay}*60))",
    )
    settler_need = figure("settler area needed", hourly * 24 / settling, 2, f"={hourly}*24/{settling}")
    wide, long = given(2.4, 2, "settler width"), given(4.4, 2, "settler length")
    settler = figure("settler area", wide * long, 2, f"={wide}*{long}")
    settler_rate = figure("settling rate obtained", hourly * 24 / settler, 1, f"={hourly}*24/{settler}")
    weir = given(8.8, 2, "weir length")
    weir_load = figure("weir loading", flow / weir, 2, f"={flow}/{weir}")
    bed_need = figure(
        "filter area needed",
        short_day(hourly * 24, daily) / filtering,
        2,
        short_day(f"={hourly}*24/{filtering}", f"={daily}/{filtering}"),
        fault=short_day,
    )
    count, across = given(4, 0, "filter count"), given(1.4, 2, "filter diameter")
    least = figure("least filter diameter", sqrt(4 * bed_need / count / pi), 2, f"=SQRT(4*{bed_need}/{count}/PI())")
    bed = figure("area of one filter", pi * across**2 / 4, 3, f"=PI()*{across}^2/4")
    bed_rate = figure("filtration rate obtained", hourly * 24 / (count * bed), 1, f"={hourly}*24/({count}*{bed})")
    strained = figure(
        "filtration rate during a wash", hourly * 24 / ((count - 1) * bed), 1, f"={hourly}*24/(({count}-1)*{bed})"
    )
    wash_flow = figure("wash flow", bed * rise * 60, 2, f"={bed}*{rise}*60")
    wash = figure("volume of one wash", wash_flow * wash_time / 60, 2, f"={wash_flow}*{wash_time}/60")
    washes = figure(
        "daily wash volume", wash * one_filter(count, 2), 2, f"={wash}*" + one_filter(f"{count}", "2"), fault=one_filter
    )
    wash_share = figure("wash share", 100 * washes / daily, 2, f"=100*{washes}/{daily}")
    chamber = figure("contact volume needed", hourly * contact / 60, 2, f"={hourly}*{contact}/60")

    m.sheet("Módulo ETA", WIDTHS)
    m.heading("D. Floculador de bandejas")
    m.table(
        HEAD,
        ("Volume requerido", floc_need, "m³", "vazão da ETA vezes tempo de floculação"),
        ("Diâmetro do vaso", floc_size, "m", "adotado"),
        ("Altura de água", floc_depth, "m", "adotado"),
        ("Volume do vaso", floc, "m³", "área do círculo vezes altura de água"),
        ("Detenção efetiva", stay, "min", "volume do vaso dividido pela vazão"),
        ("Perda nas bandejas", floc_loss, "m", "fornecedor"),
        ("Viscosidade da água", viscosity, "Pa.s", "tabela"),
        ("Gradiente médio", gradient, "1/s", "raiz de: peso específico vezes perda, sobre viscosidade vezes detenção"),
    )
    m.heading("E. Decantador")
    m.table(
        HEAD,
        ("Área requerida", settler_need, "m²", "vazão horária levada a 24 horas, dividida pela taxa"),
        ("Largura", wide, "m", "adotado"),
        ("Comprimento", long, "m", "adotado"),
        ("Área em planta", settler, "m²", "largura vezes comprimento"),
        ("Taxa efetiva", settler_rate, "m³/m².dia", "vazão dividida pela área em planta"),
        ("Borda vertente das calhas", weir, "m", "uma calha central, vertendo dos dois lados"),
        ("Carga na borda", weir_load, "L/s.m", "vazão dividida pela borda vertente"),
    )
    m.heading("F. Filtros")
    m.table(
        HEAD,
        ("Área filtrante requerida", bed_need, "m²", "vazão horária levada a 24 horas, dividida pela taxa de projeto"),
        ("Quantidade", count, "un", "adotado"),
        ("Diâmetro mínimo", least, "m", "círculo cuja área é a requerida dividida pela quantidade"),
        ("Diâmetro de fábrica", across, "m", "adotado"),
        ("Área de cada filtro", bed, "m²", "área do círculo"),
        ("Taxa com todos operando", bed_rate, "m³/m².dia", "vazão dividida pela soma das áreas"),
        ("Taxa com um em lavagem", strained, "m³/m².dia", "o mesmo, com um filtro a menos"),
        ("Teto da NBR 12216, camada dupla", given(360, 0, "highest filtration rate"), "m³/m².dia", "norma"),
    )
    m.heading("G. Lavagem e tanque de contato")
    m.table(
        HEAD,
        ("Vazão de lavagem", wash_flow, "m³/h", "área de um filtro vezes velocidade de lavagem"),
        ("Água de uma lavagem", wash, "m³", "vazão de lavagem vezes duração"),
        ("Água de lavagem por dia", washes, "m³", "água de uma lavagem vezes quantidade de filtros"),
        ("Parcela do volume processado", wash_share, "%", "lavagem do dia sobre volume processado por dia"),
        ("Volume de contato requerido", chamber, "m³", "vazão da ETA vezes tempo de contato"),
        ("Tanque de contato", given(30, 0, "contact tank volume"), "m³", "adotado"),
    )

    alum = figure("daily alum", daily * dose / 1000, 2, f"={daily}*{dose}/1000")
    brew = figure(
        "daily alum solution",
        alum * 100 / strength(solution, 10),
        1,
        strength(f"={alum}/({solution}/100)", f"={alum}/0.1"),
        fault=strength,
    )
    feed = figure("alum dosing flow", brew / hours, 1, f"={brew}/{hours}")
    stock = figure("alum stock", alum * stock_days, 0, f"={alum}*{stock_days}")
    powder = figure(
        "daily hypochlorite", daily * chlorine_dose / (10 * active), 2, f"={daily}*{chlorine_dose}/1000/({active}/100)"
    )
    bleach = figure(
        "daily hypochlorite solution", powder * 100 / chlorine_solution, 1, f"={powder}/({chlorine_solution}/100)"
    )
    drip = figure("hypochlorite dosing flow", bleach / hours, 1, f"={bleach}/{hours}")
    m.sheet("Químicos", WIDTHS)
    m.heading("H. Coagulante")
    m.table(
        HEAD,
        ("Sulfato gasto por dia", alum, "kg", "dose vezes volume processado"),
        ("Solução a preparar por dia", brew, "L", "massa do dia dividida pela concentração"),
        ("Regulagem da dosadora", feed, "L/h", "solução do dia repartida pela jornada"),
        ("Tina de preparo", given(500, 0, "alum tank volume"), "L", "adotado"),
        ("Autonomia do depósito", stock_days, "dias", "compra mensal"),
        ("Sulfato em estoque", stock, "kg", "gasto do dia vezes autonomia"),
    )
    m.heading("I. Desinfetante")
    m.table(
        HEAD,
        ("Hipoclorito gasto por dia", powder, "kg", "dose vezes volume processado, dividido pelo teor de cloro ativo"),
        ("Solução a preparar por dia", bleach, "L", "massa do dia dividida pela concentração"),
        ("Regulagem da dosadora", drip, "L/h", "solução do dia repartida pela jornada"),
        ("Tina de preparo", given(500, 0, "hypochlorite tank volume"), "L", "adotado"),
    )

    m.subject("building")
    slab_long, slab_wide, thick = (
        given(14, 2, "slab length"),
        given(7.5, 2, "slab width"),
        given(0.2, 2, "slab thickness"),
    )
    slab = figure("slab area", slab_long * slab_wide, 2, f"={slab_long}*{slab_wide}")
    concrete = figure("slab concrete", slab * thick, 2, f"={slab}*{thick}")
    m.sheet("Base civil", WIDTHS)
    m.heading("J. Radier e urbanização")
    m.table(
        HEAD,
        ("Comprimento", slab_long, "m", "planta de locação"),
        ("Largura", slab_wide, "m", "planta de locação"),
        ("Espessura", thick, "m", "projeto estrutural"),
        ("Área", slab, "m²", "comprimento vezes largura"),
        ("Volume", concrete, "m³", "área vezes espessura"),
        ("Resistência do concreto", given(30, 0, "concrete strength"), "MPa", "projeto estrutural"),
        ("Pressão admissível no terreno", given(150, 0, "soil bearing pressure"), "kPa", "sondagem"),
        ("Pátio em bloquete", given(210, 2, "yard area"), "m²", "planta de urbanização"),
        ("Aterro compactado", given(63, 2, "fill volume"), "m³", "seções de terraplenagem"),
        ("Carga do módulo cheio", given(18, 1, "load on the slab"), "kN/m²", "projeto estrutural"),
        ("Altura do muro", given(2.2, 2, "wall height"), "m", "padrão da Secretaria"),
        ("Motor do portão", given(0.5, 1, "gate motor power"), "cv", "fornecedor"),
    )
