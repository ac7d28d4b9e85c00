"""A 2007 memorial from Espírito Santo: a river intake, its station and main, with each formula given in words."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx", "scan")
TRAITS = ("formula-in-words", "data-sheet")
STYLE = Style(
    font="Arial", size=10, header="Gameleira dos Pontões/ES – Produção de água bruta – MC-03/2007", carry_printed=True
)


def write(m: Memorial) -> None:
    whole_flow = m.fault("the grantable flow is 80% of the low flow, where the stated share is 50%")
    no_check_valve = m.fault("the sum of the discharge coefficients leaves the check valve out")
    lift_added = m.fault("the suction lift is added to the available NPSH instead of being taken off")
    half_trip = m.fault("the pipe period is L/c, without the factor 2")
    old_head = m.fault("the data sheet gives a total head that is not the one computed")
    g, f = m.given, m.figure

    def steps(*rows):
        m.table(["Grandeza", "Como se obtém", "Resultado", "Unid."], *rows, widths=(4.6, 8.2, 2.2, 2.0))

    before, last = g(5120, 0, "population in 1991"), g(5786, 0, "population in 2000")
    each, k1 = g(160, 0, "per capita"), g(1.2, 1, "peak-day factor")
    hours, wash = g(20, 0, "pumping hours"), g(4, 0, "plant use")
    growth = f("yearly increase", (last - before) / 9, 0)
    people = f("design population", last + growth * 27, 0)
    mean = f("mean flow", people * each / 86400)
    day = f("peak-day flow", mean * k1)
    flow = f("intake flow", day * (1 + wash / 100) * 24 / hours)
    hourly = f("intake flow in m3/h", flow * 3.6, 1)
    q = flow / 1000

    basin, specific, share = g(38.5, 1, "basin area"), g(3.4, 1, "specific low flow"), g(50, 0, "grantable share")
    drought = f("river low flow", basin * specific, 1)
    grant = f("grantable flow", drought * whole_flow(share, 80) / 100, 1, fault=whole_flow)
    spare = f("grantable flow left over", grant - flow, 1)
    through, bar, gap = g(0.3, 2, "velocity through the screen"), g(10, 0, "bar thickness"), g(20, 0, "bar spacing")
    net = f("screen open area", q / through, 3)
    gross = f("screen gross area", net * (bar + gap) / gap, 3)
    settle, wide = g(0.021, 3, "sand settling velocity"), g(0.6, 2, "grit channel width")
    plan = f("grit channel area", q / settle)
    stretch = g(1.5, 1, "grit channel length factor")
    long = f("grit channel length required", plan / wide * stretch)

    low, axis, arrival = (
        g(412.3, 2, "lowest level in the wet well"),
        g(415.1, 2, "pump axis level"),
        g(463.85, 2, "arrival level"),
    )
    length, nominal, bore, wall = (
        g(1840, 0, "main length"),
        g(200, 0, "main nominal diameter"),
        g(204.2, 1, "main bore"),
        g(8.9, 1, "main wall"),
    )
    c, gravity, bresse = g(140, 0, "main roughness"), g(9.81, 2, "gravity"), g(1.2, 1, "Bresse coefficient")
    economic = f("economic diameter", bresse * sqrt(q) * 1000, 0)
    speed = f("main velocity", q / (pi * (bore / 1000) ** 2 / 4))
    unit = f("main unit loss", 10643 * q**1.85 / (c**1.85 * (bore / 1000) ** 4.87))
    friction = f("main friction loss", unit * length / 1000)
    fittings = [
        (name, g(count, 0, f"count of {what}"), g(k, 2, f"coefficient of {what}"))
        for name, what, count, k in (
            ("Ampliação gradual", "enlargers", 1, 0.3),
            ("Válvula de retenção", "check valves", 1, 2.5),
            ("Registro de gaveta", "gate valves", 2, 0.2),
            ("Tê de saída lateral", "tees", 1, 1.3),
            ("Curva de 90°", "right bends", 5, 0.4),
            ("Curva de 45°", "half bends", 7, 0.2),
            ("Saída de canalização", "outlets", 1, 1.0),
        )
    ]
    ks = f(
        "sum of discharge coefficients",
        sum(count * k for _, count, k in fittings) - no_check_valve(0, 2.5),
        fault=no_check_valve,
    )
    local = f("discharge local loss", ks * speed**2 / (2 * gravity))

    s_bore, s_length, s_extra, s_c = (
        g(200, 0, "suction diameter"),
        g(6.5, 1, "suction length"),
        g(57.4, 1, "suction equivalent length"),
        g(120, 0, "suction roughness"),
    )
    s_speed = f("suction velocity", q / (pi * (s_bore / 1000) ** 2 / 4))
    virtual = f("suction virtual length", s_length + s_extra, 1)
    s_loss = f("suction loss", 10.643 * q**1.85 / (s_c**1.85 * (s_bore / 1000) ** 4.87) * virtual)
    submerged = f("submergence required", 2.5 * s_bore / 1000 + 0.1)
    s_lift = f("suction lift", axis - low)
    lift = f("static lift", arrival - low)
    head = f("total head", lift + friction + local + s_loss)
    efficiency, margin = g(68, 0, "pump efficiency"), g(10, 0, "power margin")
    power = f("shaft power", flow * head / (75 * efficiency / 100), 1)
    ample = f("power with margin", power * (1 + margin / 100), 1)
    motor = g(30, 0, "motor")
    vapour, required = g(0.32, 2, "vapour head"), g(3.6, 2, "NPSH required")
    air = f("atmospheric head", 10.33 - axis / 900)
    npsh = f("NPSH available", air - vapour - lift_added(s_lift, -s_lift) - s_loss, fault=lift_added)
    slack = f("NPSH margin", npsh - required)

    elastic, rating = g(18, 0, "pipe material coefficient"), g(100, 0, "pipe rating")
    wave = f("wave speed", 9900 / sqrt(48.3 + elastic * bore / wall), 1)
    period = f("pipe period", half_trip(2, 1) * length / wave, fault=half_trip)
    stop = f("stopping time", 1 + length * speed / (gravity * head))
    surge = f("surge", wave * speed / gravity)
    column = f("static head at the pump", arrival - axis)
    top, bottom = f("greatest pressure", column + surge), f("least pressure", column - surge)
    duty, standby = g(1, 0, "duty pumps"), g(1, 0, "standby pumps")
    built = g(3, 2, "grit channel length adopted")

    m.subject("water")
    m.heading("MEMÓRIA DE CÁLCULO – CAPTAÇÃO NO RIO DAS LONTRAS PARDAS, ELEVATÓRIA E ADUTORA")
    m.text(
        "Serviço Autônomo de Água e Esgoto de Gameleira dos Pontões – ES. Outubro de 2007.",
        "A tomada por gravidade que hoje serve à sede secou nas duas últimas estiagens e será abandonada. Dimensiona-se aqui o novo sistema, do rio até a calha de entrada da ETA, para o ano de 2027. Cada quadro diz por extenso a operação efetuada, a pedido da fiscalização.",
    )
    m.heading("I – FICHA TÉCNICA")
    shown = g(old_head(head, 47.6), 2, "total head on the data sheet", fault=old_head)
    m.table(
        ["População de fim de plano", f"{people} habitantes"],
        ["Manancial", f"Rio das Lontras Pardas, Q7,10 de {drought} l/s"],
        ["Vazão captada", f"{flow} l/s, {hours} horas por dia"],
        ["Caixa de areia", f"{built} m de comprimento por {wide} m de largura"],
        ["Conjuntos elevatórios", f"{duty} em serviço e {standby} de reserva, centrífugos horizontais"],
        ["Altura manométrica", f"{shown:=} m.c.a."],
        ["Motor", f"{motor} cv, trifásico"],
        ["Adutora", f"PVC DEFoFo, DN {nominal}, {length} m"],
        ["Pressão máxima com golpe", f"{top} m.c.a."],
        head=0,
        widths=(6, 11),
    )
    m.heading("II – ELEMENTOS DE PARTIDA")
    m.text(
        f"Os censos contaram na sede {before} habitantes em 1991 e {last} em 2000. Admitem-se consumo de {each} l/hab.dia, coeficiente do dia de maior consumo {k1} e gasto de {wash}% na lavagem de filtros e decantadores. As bombas param no horário de ponta, restando {hours} horas de operação. Tomou-se g = {gravity} m/s²."
    )
    m.table(
        ["Ponto nivelado", "Cota (m)"],
        ["Nível mínimo no poço de sucção", low],
        ["Nível de cheia (marca de 1979)", g(414.35, 2, "flood level")],
        ["Eixo das bombas", axis],
        ["Chegada na ETA, ponto mais alto da linha", arrival],
        widths=(9, 3),
    )
    m.heading("III – VAZÃO A CAPTAR")
    steps(
        ["Incremento anual", "diferença entre os censos dividida pelos anos decorridos", growth, "hab/ano"],
        ["População em 2027", "último censo mais o incremento vezes os anos até o fim de plano", people, "hab"],
        ["Vazão média", "população vezes consumo, dividido pelos segundos do dia", mean, "l/s"],
        ["Vazão do dia de maior consumo", "vazão média vezes o coeficiente diário", day, "l/s"],
        [
            "Vazão de captação",
            "a anterior, acrescida do gasto da ETA, vezes vinte e quatro sobre as horas de operação",
            flow,
            "l/s",
        ],
        ["Idem", "em metros cúbicos por hora", hourly, "m³/h"],
    )
    m.heading("IV – MANANCIAL E TOMADA D'ÁGUA")
    m.text(
        f"A bacia a montante mede {basin} km² e a regionalização indica mínima específica de {specific} l/s.km². Pode ser outorgada a parcela de {share}% da mínima de sete dias. Não há outros usuários cadastrados. A grade terá barras de {bar} mm com vãos de {gap} mm, atravessados a {through} m/s. Na caixa de areia, de {wide} m de largura, considera-se o grão que sedimenta a {settle} m/s e fator de turbulência {stretch}."
    )
    steps(
        ["Q7,10", "área da bacia vezes a mínima específica", drought, "l/s"],
        ["Vazão outorgável", "parcela permitida da Q7,10", grant, "l/s"],
        ["Saldo outorgável", "outorgável menos captada", spare, "l/s"],
        ["Área livre da grade", "vazão de captação sobre a velocidade de passagem", net, "m²"],
        ["Área bruta da grade", "área livre vezes a soma de barra e vão, dividida pelo vão", gross, "m²"],
        ["Superfície da caixa de areia", "vazão de captação sobre a velocidade de sedimentação", plan, "m²"],
        ["Comprimento necessário", "superfície sobre largura, vezes o fator de turbulência", long, "m"],
    )
    m.text(
        f"A grade ficará com {g(0.5, 2, 'screen width')} m de largura e {g(0.3, 2, 'screen wet height')} m de altura molhada na estiagem; a caixa, com {built} m de comprimento."
    )
    m.heading("V – LINHA DE RECALQUE")
    m.text(
        f"O caminhamento acompanha a estrada da pedreira, sempre em aclive, por {length} m. Com o coeficiente de Bresse igual a {bresse} chega-se a um diâmetro de {economic:=} mm. Escolheu-se o tubo DEFoFo DN {nominal}, de diâmetro interno {bore} mm, parede de {wall} mm e C = {c}. O barrilete tem a mesma bitola. Peças do recalque:"
    )
    m.table(
        ["Peça", "Quant.", "K unitário"],
        *fittings,
        ["Soma dos K, contadas as quantidades", "", ks],
        widths=(8, 2.5, 2.5),
    )
    steps(
        ["Velocidade", "vazão sobre a seção interna do tubo", speed, "m/s"],
        ["Perda unitária", "Hazen-Williams, com o diâmetro interno", unit, "m/km"],
        ["Perda contínua", "perda unitária vezes a extensão", friction, "m"],
        ["Perdas acidentais", "soma dos K vezes o quadrado da velocidade sobre o dobro da gravidade", local, "m"],
    )
    m.heading("VI – ESTAÇÃO ELEVATÓRIA")
    m.text(
        f"Cada bomba aspira por tubo próprio de ferro fundido de {s_bore} mm (C = {s_c}), com {s_length} m de desenvolvimento. Válvula de pé com crivo, curva e redução excêntrica equivalem a {s_extra} m de tubo. A velocidade na sucção não deve passar de {g(1.1, 2, 'suction velocity limit')} m/s. O crivo ficará {g(0.8, 2, 'submergence adopted')} m abaixo do nível mínimo."
    )
    steps(
        ["Velocidade na sucção", "vazão sobre a seção do tubo de sucção", s_speed, "m/s"],
        ["Comprimento virtual", "real mais equivalente", virtual, "m"],
        ["Perda na sucção", "Hazen-Williams aplicada ao comprimento virtual", s_loss, "m"],
        ["Submergência mínima", "dois diâmetros e meio mais dez centímetros", submerged, "m"],
        ["Altura de aspiração", "cota do eixo menos o nível mínimo", s_lift, "m"],
        ["Altura geométrica", "cota de chegada menos o nível mínimo", lift, "m"],
        ["Altura manométrica", "geométrica mais as perdas da sucção e do recalque", old_head.at(head), "m.c.a."],
    )
    m.text(
        f"Na curva da bomba consultada lê-se, para esse ponto, rendimento de {efficiency}% e NPSH requerido de {required} m. A potência no eixo é"
    )
    m.equation(
        f"N = frac[{flow} × {head}][75 × {g(efficiency / 100, 2, 'pump efficiency as a fraction')}] = {power:=} cv"
    )
    m.text(
        f"que a folga de {margin}% eleva a {ample:=} cv. Especifica-se motor de {motor} cv.",
        f"Verificação da cavitação, com tensão de vapor de {vapour} m.c.a. e exigindo-se sobra de ao menos {g(0.6, 2, 'least NPSH margin')} m:",
    )
    steps(
        [
            "Pressão atmosférica local",
            "10,33 m, descontado um metro a cada novecentos de altitude do eixo",
            air,
            "m.c.a.",
        ],
        ["NPSH disponível", "atmosférica menos tensão de vapor, altura de aspiração e perda na sucção", npsh, "m"],
        ["Sobra", "disponível menos requerido", slack, "m"],
    )
    m.heading("VII – GOLPE DE ARÍETE")
    m.text(f"Examina-se a falta de energia com a bomba em regime. Para o PVC, k = {elastic}.")
    m.equation(f"a = frac[9900][sqrt[48,3 + k · D/e]] = {wave:=} m/s")
    steps(
        ["Período da linha", "tempo de ida e volta da onda: dobro da extensão sobre a celeridade", period, "s"],
        [
            "Tempo de parada",
            "um segundo mais o produto de extensão e velocidade dividido pelo de gravidade e altura manométrica",
            stop,
            "s",
        ],
        ["Sobrepressão", "manobra rápida: celeridade vezes velocidade sobre gravidade", surge, "m.c.a."],
        ["Carga estática na bomba", "cota de chegada menos cota do eixo", column, "m.c.a."],
        ["Pressão máxima", "carga estática mais sobrepressão", top, "m.c.a."],
        ["Pressão mínima na bomba", "carga estática menos sobrepressão", bottom, "m.c.a."],
    )
    m.text(
        f"O tubo admite {rating} m.c.a. e suporta o transitório. No terço final da linha, onde a carga é pequena, serão colocadas ventosas de tríplice função contra a depressão."
    )
    m.subject("building")
    m.heading("VIII – CASA DE BOMBAS")
    m.text(
        f"Abrigo de blocos de concreto com {g(21.6, 2, 'pump house area')} m² e pé-direito de {g(3.2, 2, 'pump house height')} m, piso acima da cheia, monovia para {g(500, 0, 'hoist load')} kg e elementos vazados em duas faces. A estrutura consta de volume próprio."
    )
