"""A district in Pernambuco, 2014: a workbook of pasted values, with each formula given in words."""

import math

from ..kit import Memorial, Style

FORMATS = ("xlsx", "pdf", "scan")
TRAITS = ("formula-in-words",)
STYLE = Style(
    font="Arial",
    size=12,
    header="SAA Nascente do Angelim - PE | Planilha de dimensionamento",
    landscape=True,
    pasted=True,
)

HEAD = ["Discriminação", "Símbolo", "Como se obtém", "Valor", "Unidade"]
WIDTHS = (42, 9, 74, 12, 12)


def write(m: Memorial) -> None:
    no_k1 = m.fault("the peak-hour flow is K2 times the mean flow, without K1")
    squared = m.fault("the unit head loss raises the flow to 2 instead of 1.85")
    odd_celerity = m.fault("the celerity is a wrong number with no visible cause")
    three_percent = m.fault("the motor margin of 30% is applied as 3%")
    times_content = m.fault("the chlorine is multiplied by the product's content instead of divided by it")

    homes = m.given(286, 0, "households")
    occupancy = m.given(3.8, 1, "people per household")
    rate = m.given(1.4, 2, "growth rate")
    years = m.given(20, 0, "design period")
    each = m.given(110, 0, "per capita")
    k1, k2 = m.given(1.2, 2, "peak-day factor"), m.given(1.5, 2, "peak-hour factor")
    hours = m.given(18, 0, "pumping hours")
    network = m.given(5342, 0, "network length")
    well_yield = m.given(14.5, 2, "well yield")
    well_depth = m.given(7.5, 2, "well depth")
    well_width = m.given(3, 2, "well diameter")
    water = m.given(512.35, 2, "lowest water level in the well")
    axis = m.given(515.6, 2, "pump axis level")
    ground = m.given(542.45, 2, "ground level at the tank")
    length = m.given(1184, 0, "main length")
    shaft = m.given(10, 2, "tank shaft height")
    inlet = m.given(13.9, 2, "inlet height above the ground")

    today = m.figure("present population", round(homes * occupancy), 0)
    factor = m.figure("growth factor", (1 + rate / 100) ** years, 4)
    people = m.figure("design population", round(today * factor), 0)
    mean_day = m.figure("mean daily volume", people * each / 1000)
    peak_day = m.figure("peak-day volume", mean_day * k1)
    mean = m.figure("mean flow", people * each / 86400)
    daily = m.figure("peak-day flow", mean * k1)
    hourly = m.figure("peak-hour flow", no_k1(daily, mean) * k2, fault=no_k1)
    per_metre = m.figure("flow per metre of network", hourly / network, 6)
    flow = m.figure("pumped flow in L/s", daily * 24 / hours)
    flow_h = m.figure("pumped flow in m3/h", flow * 3.6)

    m.subject("water")
    m.sheet("Dados", WIDTHS)
    m.heading("SISTEMA DE ABASTECIMENTO DE ÁGUA DO DISTRITO DE NASCENTE DO ANGELIM - AGRESTE DE PERNAMBUCO")
    m.text(
        "Memória de cálculo - revisão 02 - setembro de 2014",
        "Concepção: poço amazonas no aluvião, bomba centrífuga de eixo horizontal, recalque até reservatório elevado, cloração e rede ramificada.",
        "Os valores são exibidos com arredondamento; as contas foram feitas com todas as casas.",
        "",
    )
    m.heading("A - Elementos de projeto")
    m.table(
        HEAD,
        ["Domicílios ocupados", "Nd", "contagem de campo", homes, "un"],
        ["Moradores por domicílio", "tx", "média do setor censitário", occupancy, "hab/dom"],
        ["Crescimento anual", "i", "adotado", rate, "% a.a."],
        ["Alcance", "n", "de 2014 a 2034", years, "anos"],
        ["Quota per capita", "q", "adotada, já incluídas as perdas", each, "L/hab.dia"],
        ["Reforço do dia de maior consumo", "K1", "usual", k1, "-"],
        ["Reforço da hora de maior consumo", "K2", "usual", k2, "-"],
        ["Jornada da bomba", "T", "fora do horário de ponta", hours, "h/dia"],
        ["Extensão da rede de distribuição", "Lr", "medida em planta", network, "m"],
    )
    m.heading("B - Levantamento de campo")
    m.table(
        HEAD,
        ["Vazão explotável do poço amazonas", "Qp", "ensaio feito no fim da estiagem", well_yield, "m³/h"],
        ["Profundidade do poço", "Pp", "projeto", well_depth, "m"],
        ["Diâmetro do poço", "Dp", "projeto", well_width, "m"],
        ["Cota do nível mínimo da água no poço", "Z1", "com a bomba ligada", water, "m"],
        ["Cota do eixo da bomba", "Z2", "acima da maior cheia conhecida", axis, "m"],
        ["Cota do terreno no reservatório", "Z3", "topografia", ground, "m"],
        ["Extensão do recalque", "L", "topografia", length, "m"],
        ["Altura do fuste", "F", "do terreno ao fundo da cuba", shaft, "m"],
        ["Altura da entrada de água", "He", "do terreno ao tubo de chegada", inlet, "m"],
    )

    m.sheet("Demanda", WIDTHS)
    m.heading("C - População")
    m.table(
        HEAD,
        ["População de hoje", "Po", "domicílios vezes moradores por domicílio", today, "hab"],
        ["Fator de crescimento", "fc", "um mais a taxa, elevado ao alcance", factor, "-"],
        ["População de fim de plano", "Pf", "população de hoje vezes o fator de crescimento", people, "hab"],
    )
    m.heading("D - Consumos e vazões de fim de plano")
    m.table(
        HEAD,
        ["Consumo do dia médio", "Cm", "população vezes quota per capita", mean_day, "m³/dia"],
        ["Consumo do dia máximo", "Cmax", "consumo do dia médio vezes o reforço diário", peak_day, "m³/dia"],
        ["Vazão média", "Q1", "consumo do dia médio repartido pelos segundos do dia", mean, "L/s"],
        ["Vazão máxima diária", "Q2", "vazão média vezes o reforço diário", daily, "L/s"],
        ["Vazão de distribuição", "Q3", "vazão média vezes os dois reforços, o diário e o horário", hourly, "L/s"],
        ["Vazão em marcha", "qm", "vazão de distribuição dividida pela extensão da rede", per_metre, "L/s.m"],
        ["Vazão a recalcar", "Qr", "máxima diária vezes as horas do dia, dividida pela jornada", flow, "L/s"],
        ["Idem", "Qr", "a mesma, por hora", flow_h, "m³/h"],
    )
    m.text("O poço comporta a vazão a recalcar (ver quadro B). A rede é calculada trecho a trecho em planilha própria.")

    bresse = m.given(1.2, 2, "Bresse coefficient")
    economic = m.figure("economic diameter", bresse * math.sqrt(flow / 1000) * 1000, 1)
    nominal, bore, wall = (
        m.given(75, 0, "nominal diameter"),
        m.given(72.8, 1, "internal diameter"),
        m.given(6.1, 1, "wall thickness"),
    )
    c = m.given(140, 0, "Hazen-Williams coefficient")
    area = m.figure("pipe section", math.pi * (bore / 1000) ** 2 / 4, 6)
    speed = m.figure("velocity", flow / 1000 / area)
    unit = m.figure(
        "unit head loss", 10.643 * (flow / 1000) ** squared(1.85, 2) / c**1.85 / (bore / 1000) ** 4.87, 5, fault=squared
    )
    friction = m.figure("friction loss", unit * length)
    fittings, gravity = m.given(11.6, 2, "sum of K on the delivery"), m.given(9.81, 2, "gravity")
    local = m.figure("local loss", fittings * speed**2 / 2 / gravity)
    suction_loss = m.given(0.25, 2, "suction loss")
    losses = m.figure("total loss", friction + local + suction_loss)
    arrival = m.figure("arrival level", ground + inlet)
    lift = m.figure("static lift", arrival - water)
    head = m.figure("total head", lift + losses)
    material = m.given(18, 0, "material coefficient")
    celerity = m.figure(
        "celerity", odd_celerity(9900 / math.sqrt(48.3 + material * bore / wall), 437.2), 1, fault=odd_celerity
    )
    surge = m.figure("surge", celerity * speed / gravity)
    highest = m.figure("highest pressure", arrival - axis + surge)

    m.sheet("Recalque", WIDTHS)
    m.heading("E - Tubulação")
    m.table(
        HEAD,
        ["Coeficiente de Bresse", "K", "adotado", bresse, "-"],
        ["Diâmetro econômico", "De", "coeficiente de Bresse vezes a raiz quadrada da vazão a recalcar", economic, "mm"],
        ["Bitola escolhida", "DN", "PVC PBA, junta elástica, classe 20", nominal, "mm"],
        ["Diâmetro interno", "Di", "catálogo", bore, "mm"],
        ["Parede", "e", "catálogo", wall, "mm"],
        ["Seção de escoamento", "S", "área do círculo de diâmetro interno", area, "m²"],
        ["Velocidade", "v", "vazão a recalcar dividida pela seção", speed, "m/s"],
        ["Rugosidade (Hazen-Williams)", "C", "PVC", c, "-"],
        ["Soma dos coeficientes das peças", "ΣK", "retenção, registros, curvas, tês e saída", fittings, "-"],
        ["Gravidade", "g", "constante", gravity, "m/s²"],
    )
    m.heading("F - Perdas e alturas")
    m.table(
        HEAD,
        ["Perda por metro de tubo", "J", "Hazen-Williams, com a vazão a recalcar e o diâmetro interno", unit, "m/m"],
        ["Perda ao longo da linha", "h1", "perda por metro vezes a extensão do recalque", friction, "m"],
        [
            "Perda nas peças",
            "h2",
            "soma dos coeficientes vezes o quadrado da velocidade, sobre o dobro de g",
            local,
            "m",
        ],
        ["Perda na sucção", "h3", "estimada, com crivo e válvula de pé", suction_loss, "m"],
        ["Perdas somadas", "ht", "linha mais peças mais sucção", losses, "m"],
        ["Cota de chegada", "Z4", "terreno no reservatório mais a altura da entrada", arrival, "m"],
        ["Desnível a vencer", "Hg", "cota de chegada menos o nível mínimo no poço", lift, "m"],
        ["Altura manométrica", "Hm", "desnível mais perdas somadas", head, "mca"],
    )
    m.heading("G - Golpe de aríete")
    m.table(
        HEAD,
        ["Coeficiente do material", "k", "PVC rígido", material, "-"],
        [
            "Celeridade",
            "a",
            "Allievi: 9900 sobre a raiz de (48,3 mais k vezes diâmetro interno sobre parede)",
            celerity,
            "m/s",
        ],
        ["Sobrepressão", "ha", "celeridade vezes velocidade, dividida pela gravidade", surge, "mca"],
        [
            "Pressão máxima junto à bomba",
            "Pmax",
            "cota de chegada menos cota do eixo, mais a sobrepressão",
            highest,
            "mca",
        ],
        ["Pressão de serviço do tubo", "PS", "classe 20", m.given(100, 0, "pipe rating"), "mca"],
    )

    efficiency = m.given(56, 0, "pump efficiency")
    power = m.figure("pump power", flow * head / 75 / (efficiency / 100))
    margin = m.given(30, 0, "motor margin")
    needed = m.figure("power with margin", power * (1 + three_percent(margin, 3) / 100), fault=three_percent)
    motor = m.given(5, 1, "motor")
    suction = m.figure("suction lift", axis - water)
    air, vapour = m.given(9.72, 2, "atmospheric head"), m.given(0.43, 2, "vapour head")
    npsh = m.figure("available NPSH", air - vapour - suction - suction_loss)

    m.sheet("Bomba e reservatório", WIDTHS)
    m.heading("H - Conjunto motobomba (um em serviço e um de reserva)")
    m.table(
        HEAD,
        ["Rendimento da bomba", "η", "curva do fabricante", efficiency, "%"],
        [
            "Potência no eixo",
            "Pb",
            "vazão em litros por segundo vezes altura manométrica, sobre 75 e o rendimento",
            power,
            "cv",
        ],
        ["Folga", "f", "faixa de 2 a 5 cv", margin, "%"],
        ["Potência com folga", "Pm", "potência no eixo acrescida da folga", needed, "cv"],
        ["Motor comercial", "Pi", "trifásico, 380 V", motor, "cv"],
        ["Altura de sucção", "Hs", "cota do eixo menos o nível mínimo no poço", suction, "m"],
        ["Pressão atmosférica local", "Ha", "pela altitude", air, "mca"],
        ["Pressão de vapor", "Hv", "água a 30 °C", vapour, "mca"],
        [
            "NPSH disponível",
            "NPSHd",
            "atmosférica menos vapor, menos altura de sucção, menos perda na sucção",
            npsh,
            "m",
        ],
        ["NPSH requerido", "NPSHr", "curva do fabricante", m.given(2.8, 2, "required NPSH"), "m"],
    )
    storage = m.figure("required storage", peak_day / 3)
    tank, width = m.given(65, 0, "adopted tank volume"), m.given(5, 2, "tank diameter")
    floor = m.figure("tank floor area", math.pi * width**2 / 4)
    depth = m.figure("tank water depth", tank / floor)
    bottom = m.figure("tank lowest level", ground + shaft)
    top = m.figure("tank highest level", bottom + depth)
    m.heading("I - Reservatório elevado")
    m.table(
        HEAD,
        ["Reserva necessária", "Vn", "terça parte do consumo do dia máximo", storage, "m³"],
        ["Capacidade a construir", "Vr", "cuba cilíndrica de concreto armado", tank, "m³"],
        ["Diâmetro interno da cuba", "Dc", "adotado", width, "m"],
        ["Área do fundo", "Ac", "área do círculo da cuba", floor, "m²"],
        ["Lâmina de água", "hu", "capacidade dividida pela área do fundo", depth, "m"],
        ["Cota do nível mínimo", "NAmín", "terreno mais fuste", bottom, "m"],
        ["Cota do nível máximo", "NAmáx", "nível mínimo mais lâmina", top, "m"],
    )

    dose, content = m.given(2.5, 1, "chlorine dose"), m.given(65, 0, "active chlorine content")
    chlorine = m.figure("active chlorine per day", dose * flow_h * hours, 1)
    product = m.figure(
        "product per day", chlorine * times_content(100 / content, content / 100), 1, fault=times_content
    )
    days = m.given(30, 0, "days of stock")
    month = m.figure("product per month", product * days / 1000)
    strength = m.given(1, 1, "solution strength")
    solution = m.figure("solution per day", product / (strength * 10), 1)
    dosing = m.figure("dosing flow", solution / hours)
    m.sheet("Cloração", WIDTHS)
    m.heading("J - Desinfecção com hipoclorito de cálcio")
    m.table(
        HEAD,
        ["Dosagem de cloro", "d", "a confirmar na operação", dose, "mg/L"],
        ["Cloro ativo no produto", "t", "rótulo", content, "%"],
        ["Cloro gasto por dia", "Gc", "dosagem vezes o volume bombeado no dia", chlorine, "g/dia"],
        ["Hipoclorito gasto por dia", "Gh", "cloro gasto dividido pelo teor de cloro ativo", product, "g/dia"],
        ["Período de estoque", "te", "uma compra por mês", days, "dias"],
        ["Hipoclorito por mês", "Gm", "gasto diário vezes os dias de estoque", month, "kg"],
        ["Concentração da solução", "cs", "em peso do produto comercial", strength, "%"],
        ["Solução por dia", "Vs", "hipoclorito do dia dividido pela concentração", solution, "L/dia"],
        ["Vazão da dosadora", "qd", "solução do dia dividida pela jornada da bomba", dosing, "L/h"],
        ["Tanque de preparo", "Vt", "polietileno, com tampa", m.given(100, 0, "solution tank volume"), "L"],
        ["Capacidade da dosadora", "qmax", "diafragma, regulável", m.given(6, 1, "dosing pump capacity"), "L/h"],
    )
    m.text(
        "A dosadora parte e para junto com a bomba; a injeção fica no barrilete, depois da válvula de retenção.",
        f"Manter cloro residual livre de pelo menos {m.given(0.2, 1, 'least chlorine residual')} mg/L nas pontas de rede (Portaria 2.914/2011).",
    )
