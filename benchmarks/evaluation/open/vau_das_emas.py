"""A river intake in Goiás, 2007: a plain-text listing that gives each formula in words."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("formula-in-words",)
STYLE = Style(header="SAA VAU DAS EMAS/GO - SISTEMA PRODUTOR - REV. B", wrap=112, thousands=False, carry_printed=True)

HEAD = ["GRANDEZA", "COMO SE OBTÉM", "VALOR", "UNID."]


def write(m: Memorial) -> None:
    flood_level = m.fault("the static lift is measured from the flood level and not from the lowest level")
    lift_added = m.fault("the suction lift is added to the available NPSH instead of subtracted")
    halved = m.fault("the Joukowsky surge is divided by 2g instead of g")
    short_cable = m.fault("the voltage drop is that of a 25 m feeder, not of the 85 m one")
    small_transformer = m.fault("the transformer adopted is smaller than the demand", valued=False)

    m.subject("other")
    m.text(
        "MUNICÍPIO DE VAU DAS EMAS - ESTADO DE GOIÁS",
        "SISTEMA PRODUTOR DO RIBEIRÃO DA TAPERA FUNDA",
        "MEMÓRIA DE CÁLCULO HIDRÁULICO E ELÉTRICO - agosto de 2007",
        "",
        "A revisão B atende à análise do agente financeiro, que pediu a descrição por extenso de cada operação. "
        "A estação de tratamento e a rede constam de outro contrato.",
    )

    m.subject("water")
    people = m.given(5640, 0, "design population")
    each = m.given(150, 0, "per capita")
    k1 = m.given(1.2, 2, "peak day factor")
    hours = m.given(20, 0, "pumping hours")
    plant_use = m.given(4, 0, "plant water use")
    q95 = m.given(212, 0, "river low flow")
    share = m.given(50, 0, "grantable share")
    flood = m.given(646.15, 2, "flood level")
    low = m.given(642.30, 2, "lowest level in the wet well")
    axis = m.given(645.10, 2, "pump axis level")
    arrival = m.given(689.60, 2, "arrival level")
    length = m.given(2386, 0, "main length")
    gravity = m.given(9.81, 2, "gravity")
    m.heading("A) ELEMENTOS DE PARTIDA")
    m.table(
        ["População urbana em 2027", people, "hab"],
        ["Quota per capita, já com as perdas", each, "l/hab.dia"],
        ["Reforço do dia de maior consumo", k1, ""],
        ["Jornada de bombeamento", hours, "h/dia"],
        ["Água de serviço da ETA", plant_use, "%"],
        ["Q95 do ribeirão na seção da tomada", q95, "l/s"],
        ["Cota da enchente máxima", flood, "m"],
        ["Cota do NA mínimo no poço de sucção", low, "m"],
        ["Cota do eixo das bombas", axis, "m"],
        ["Cota de descarga na calha da ETA", arrival, "m"],
        ["Extensão do recalque", length, "m"],
        ["Gravidade", gravity, "m/s2"],
        head=0,
        borders=False,
    )

    mean = m.figure("mean flow", people * each / 86400)
    peak = m.figure("peak day flow", mean * k1)
    flow = m.figure("intake flow", peak * 24 / hours * (1 + plant_use / 100))
    hourly = m.figure("intake flow in m3/h", flow * 3.6)
    daily = m.figure("daily volume taken", hourly * hours, 1)
    grantable = m.figure("grantable flow", q95 * share / 100, 1)
    q = flow / 1000
    m.heading("B) QUANTO SE RETIRA DO RIBEIRÃO")
    m.table(
        HEAD,
        ["Demanda média", "população vezes quota, dividido por 86400", mean, "l/s"],
        ["Demanda do dia máximo", "demanda média vezes o reforço", peak, "l/s"],
        ["Vazão captada", "dia máximo vezes 24 sobre a jornada, mais a água de serviço", flow, "l/s"],
        ["Idem, horária", "a anterior vezes 3,6", hourly, "m3/h"],
        ["Retirada diária", "vazão horária vezes a jornada", daily, "m3"],
    )
    m.text(
        f"Admite-se outorgar até {share}% da Q95, ou seja, {grantable:=} l/s. Não há outro usuário cadastrado a "
        "montante, e o ribeirão atende sem barragem de regularização."
    )

    screen_speed = m.given(0.30, 2, "velocity through the screen")
    settling = m.given(0.021, 3, "sand settling velocity")
    safety = m.given(1.5, 1, "grit chamber safety factor")
    width = m.given(0.50, 2, "grit chamber width")
    depth = m.given(0.30, 2, "grit chamber water depth")
    screen = m.figure("net screen area", q / screen_speed, 3)
    surface = m.figure("grit chamber area", safety * q / settling)
    needed_length = m.figure("grit chamber length needed", surface / width)
    horizontal = m.figure("grit chamber velocity", q / (width * depth), 3)
    m.heading("C) TOMADA, GRADE E CAIXA DE AREIA")
    m.text(
        f"Tomada lateral na margem direita, em trecho reto com fundo de laje. Passagem entre as barras a {screen_speed} "
        f"m/s no máximo. A caixa de areia tem dois canais, um de reserva, de {width} m de largura e {depth} m de lâmina; "
        f"grão que sedimenta a {settling} m/s; coeficiente de segurança {safety}.",
        "",
    )
    m.table(
        HEAD,
        ["Área livre da grade", "vazão captada sobre a velocidade de passagem", screen, "m2"],
        ["Área do canal em planta", "segurança vezes vazão, sobre a velocidade de sedimentação", surface, "m2"],
        ["Comprimento mínimo", "área em planta sobre a largura", needed_length, "m"],
        ["Velocidade no canal", "vazão sobre o produto da largura pela lâmina", horizontal, "m/s"],
    )
    m.text(f"Os canais serão construídos com {m.given(2.40, 2, 'grit chamber length adopted')} m de comprimento.")

    bresse_k = m.given(1.2, 1, "Bresse coefficient")
    bresse = m.figure("economic diameter", bresse_k * sqrt(q) * 1000, 0)
    nominal = m.given(150, 0, "main nominal diameter")
    bore = m.given(156.4, 1, "main bore")
    wall = m.given(6.8, 1, "main wall thickness")
    rating = m.given(100, 0, "main pressure rating")
    roughness = m.given(140, 0, "main Hazen-Williams coefficient")
    fittings = m.given(11.4, 1, "sum of K on the discharge")
    section = m.figure("main section", pi * (bore / 1000) ** 2 / 4, 5)
    speed = m.figure("main velocity", q / section)
    unit = m.figure("main unit loss", 10.643 * q**1.85 / roughness**1.85 / (bore / 1000) ** 4.87, 5)
    friction = m.figure("main friction loss", unit * length)
    local = m.figure("main local loss", fittings * speed**2 / (2 * gravity))
    m.heading("D) LINHA DE RECALQUE")
    m.text(
        f"Bresse, com coeficiente {bresse_k}, indica {bresse:=} mm. Tubo escolhido: PVC DEFoFo DN {nominal}, interno de "
        f"{bore} mm, parede de {wall} mm, serviço até {rating} mca, C = {roughness}. As peças do barrilete e da linha "
        f"somam K = {fittings}. A perda unitária é a de Hazen-Williams, em unidades SI:"
    )
    m.equation("J = 10,643 x Q^[1,85] x C^[-1,85] x D^[-4,87]")
    m.text("")
    m.table(
        HEAD,
        ["Seção molhada", "pi vezes o quadrado do diâmetro interno, sobre quatro", section, "m2"],
        ["Velocidade", "vazão captada sobre a seção", speed, "m/s"],
        ["Perda por metro", "expressão acima", unit, "m/m"],
        ["Perda contínua", "perda por metro vezes a extensão", friction, "m"],
        ["Perda nas peças", "soma dos K vezes o quadrado da velocidade, sobre 2g", local, "m"],
    )

    suction_bore = m.given(150, 0, "suction diameter")
    suction_length = m.given(6.5, 1, "suction length")
    suction_c = m.given(130, 0, "suction Hazen-Williams coefficient")
    suction_k = m.given(3.05, 2, "sum of K on the suction")
    efficiency = m.given(68, 0, "pump efficiency")
    spare = m.given(15, 0, "motor margin")
    suction_speed = m.figure("suction velocity", q / (pi * (suction_bore / 1000) ** 2 / 4))
    suction_loss = m.figure(
        "suction loss",
        10.643 * q**1.85 / suction_c**1.85 / (suction_bore / 1000) ** 4.87 * suction_length
        + suction_k * suction_speed**2 / (2 * gravity),
    )
    submergence = m.figure("least submergence", 2.5 * suction_bore / 1000 + 0.10)
    lift = m.figure("static lift", arrival - flood_level(low, flood), fault=flood_level)
    head = m.figure("total head", lift + friction + local + suction_loss)
    shaft = m.figure("shaft power", flow * head / (75 * efficiency / 100))
    with_margin = m.figure("power with margin", shaft * (1 + spare / 100))
    motor = m.given(20, 0, "motor power")
    m.heading("E) ELEVATÓRIA DE ÁGUA BRUTA")
    m.text(
        f"Poço seco estanque, com a borda acima da enchente, para {m.given(1, 0, 'duty pumps')} centrífuga horizontal em "
        f"serviço e {m.given(1, 0, 'standby pumps')} de reserva. Cada sucção tem {suction_length} m de ferro dúctil de "
        f"{suction_bore} mm (C = {suction_c}), com crivo, válvula de pé, curva e redução (K total {suction_k}). "
        f"Rendimento da bomba no ponto de trabalho: {efficiency}%.",
        "",
    )
    m.table(
        HEAD,
        ["Velocidade na sucção", "vazão sobre a seção do tubo de sucção", suction_speed, "m/s"],
        ["Perda na sucção", "contínua mais localizada, como no item D", suction_loss, "m"],
        ["Submergência mínima", "dois diâmetros e meio, mais dez centímetros", submergence, "m"],
        ["Desnível a vencer", "cota de descarga menos o NA mínimo", lift, "m"],
        ["Altura manométrica", "desnível mais as perdas do recalque e da sucção", head, "mca"],
        ["Potência no eixo", "vazão em l/s vezes altura, sobre 75 vezes o rendimento", shaft, "cv"],
    )
    m.text(
        f"Com a folga de {spare}% chega-se a {with_margin:=} cv; motor comercial de {motor} cv, 2 polos. O crivo ficará "
        f"{m.given(0.70, 2, 'submergence adopted')} m abaixo do NA mínimo."
    )

    vapour = m.given(0.32, 2, "vapour pressure")
    required = m.given(3.6, 2, "required NPSH")
    air = m.figure("atmospheric pressure", 10.33 - 0.0012 * axis)
    suction_lift = m.figure("suction lift", axis - low)
    available = m.figure(
        "available NPSH", air - vapour - lift_added(suction_lift, -suction_lift) - suction_loss, fault=lift_added
    )
    npsh_margin = m.figure("NPSH margin", available - required)
    m.heading("F) CAVITAÇÃO")
    m.equation(f"Patm = 10,33 - 0,0012 x {axis} = {air:=} mca")
    m.text(
        f"Tensão de vapor a {m.given(25, 0, 'water temperature')} graus: {vapour} mca. Na estiagem a bomba não trabalha afogada.",
        "",
    )
    m.table(
        HEAD,
        ["Altura de aspiração", "cota do eixo menos o NA mínimo", suction_lift, "m"],
        ["NPSH disponível", "atmosférica menos vapor, menos aspiração, menos perda na sucção", available, "m"],
        ["NPSH requerido", "lido na curva do fabricante", required, "m"],
    )
    m.text(f"Sobram {npsh_margin:=} m, quando se exige ao menos {m.given(0.5, 2, 'least NPSH margin')} m. Não cavita.")

    material = m.given(18, 0, "pipe material coefficient")
    celerity = m.figure("wave celerity", 9900 / sqrt(48.3 + material * bore / wall), 1)
    period = m.figure("pipe period", 2 * length / celerity, 1)
    surge = m.figure("surge", celerity * speed / halved(gravity, 2 * gravity), fault=halved)
    static = m.figure("static pressure at the pumps", arrival - axis)
    highest = m.figure("highest pressure", static + surge)
    lowest = m.figure("lowest pressure", static - surge)
    m.heading("G) GOLPE DE ARÍETE NA FALTA DE ENERGIA")
    m.equation(f"a = 9900 / sqrt[48,3 + {material} x {bore} / {wall}] = {celerity:=} m/s")
    m.text(
        f"A onda vai e volta em {period:=} s. Como o conjunto tem pouca inércia, toma-se a parada por instantânea.", ""
    )
    m.table(
        HEAD,
        ["Sobrepressão", "celeridade vezes velocidade da linha, sobre a gravidade", surge, "mca"],
        ["Coluna sobre a retenção", "cota de descarga menos cota do eixo", static, "mca"],
        ["Pressão máxima", "coluna mais sobrepressão", highest, "mca"],
        ["Pressão mínima no barrilete", "coluna menos sobrepressão", lowest, "mca"],
    )
    m.text(
        f"O tubo de {rating} mca resiste. Contra a depressão no terço final da subida foram previstas ventosas de "
        "tríplice função, locadas no perfil."
    )

    volts = m.given(380, 0, "supply voltage")
    cosine = m.given(0.87, 2, "power factor")
    motor_efficiency = m.given(0.90, 2, "motor efficiency")
    start_ratio = m.given(7.2, 1, "starting current ratio")
    feeder = m.given(85, 0, "feeder length")
    cable = m.given(10, 0, "cable section")
    resistivity = m.given(0.0206, 4, "copper resistivity")
    services = m.given(3.5, 1, "auxiliary load")
    active = m.figure("motor input power", motor * 0.736 / motor_efficiency)
    current = m.figure("rated current", active * 1000 / (sqrt(3) * volts * cosine), 1)
    starting = m.figure("direct starting current", current * start_ratio, 0)
    design_current = m.figure("cable design current", current * 1.25, 1)
    drop = m.figure(
        "voltage drop", sqrt(3) * resistivity * short_cable(feeder, 25) * current * cosine / cable, fault=short_cable
    )
    drop_share = m.figure("voltage drop in percent", drop / volts * 100)
    demand = m.figure("apparent power demand", active / cosine + services, 1)
    energy = m.figure("monthly energy", shaft * 0.736 / motor_efficiency * hours * 30, 0)
    transformer = m.given(small_transformer(30, 15), 0, "transformer rating", fault=small_transformer)
    m.heading("H) PARTE ELÉTRICA")
    m.text(
        f"Rede trifásica de {volts} V. Dados de placa: fator de potência {cosine}, rendimento {motor_efficiency}, "
        f"Ip/In {start_ratio}. O quadro fica no alto do barranco, a {feeder} m dos motores, ligado por cabos de cobre de "
        f"{cable} mm2 (resistividade a quente {resistivity} ohm.mm2/m; capacidade {m.given(50, 0, 'cable ampacity')} A). "
        f"Iluminação, talha e tomadas pedem {services} kVA. Um intertravamento impede que os dois motores girem juntos.",
        "",
    )
    m.table(
        HEAD,
        ["Potência tomada da rede", "cv do motor vezes 0,736, sobre o rendimento do motor", active, "kW"],
        ["Corrente nominal", "potência sobre raiz de três, tensão e fator de potência", current, "A"],
        ["Corrente de partida direta", "nominal vezes Ip/In", starting, "A"],
        ["Corrente para o cabo", "nominal acrescida de um quarto", design_current, "A"],
        ["Queda de tensão", "raiz de três x resistividade x distância x nominal x f.p. / seção", drop, "V"],
        ["Queda relativa", "queda sobre a tensão da rede, vezes cem", drop_share, "%"],
        [
            "Demanda da instalação",
            "kW sobre o fator de potência, mais os auxiliares",
            small_transformer.at(demand),
            "kVA",
        ],
    )
    m.text(
        f"A queda fica abaixo dos {m.given(4, 0, 'voltage drop limit')}% permitidos. Partida por chave estática, disjuntor "
        f"de {m.given(40, 0, 'breaker rating')} A e transformador em poste de {transformer:=} kVA.",
        "Consumo em um mês de fim de plano, pela potência no eixo:",
    )
    m.equation(f"E = {shaft} x 0,736 / {motor_efficiency} x {hours} x 30 = {energy:=} kWh")

    m.subject("building")
    m.heading("I) NOTAS PARA A OBRA CIVIL")
    m.text(
        f"1. Abrigo do quadro com {m.given(7.5, 2, 'foreign shelter area')} m2 e pé-direito de "
        f"{m.given(2.8, 2, 'foreign shelter height')} m. Monovia para {m.given(500, 0, 'foreign hoist load')} kgf sobre o poço seco.",
        f"2. Concreto de {m.given(30, 0, 'foreign concrete strength')} MPa, volume estimado em "
        f"{m.given(26.4, 1, 'foreign concrete volume')} m3; tensão no solo até {m.given(2, 1, 'foreign soil stress')} kgf/cm2.",
        f"3. Ensecadeira de {m.given(1.8, 2, 'foreign cofferdam height')} m de altura, esgotada por bomba de obra de "
        f"{m.given(40, 0, 'foreign dewatering flow')} m3/h e {m.given(5, 0, 'foreign dewatering power')} cv.",
        f"4. Margem revestida com {m.given(48, 0, 'foreign gabion volume')} m3 de gabião; replantio de "
        f"{m.given(900, 0, 'foreign replanted area')} m2 de mata ciliar.",
    )
