"""A Minas Gerais spring, centrifugal pump and iron main, with symbol tables and technical annexes. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("prose", "existing-works", "formula-in-words")
STYLE = Style(font="Calibri", header="Espinhaço Hidroconsult | Projeto básico | Tomo I", carry_printed=True)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    hours_kept = m.fault("the pumped flow is for 24 h where the station runs 18 h")
    rough = m.fault("the unit loss uses C = 100 where 130 is stated")
    altitude = m.fault("the available NPSH uses the sea-level atmosphere")
    no_static = m.fault("the maximum pressure adds the old pump's 48 m for the static head")
    dose_kept = m.fault("the chlorine is worked at 1 mg/L where 2.5 is stated")

    m.subject("other")
    m.heading("Distrito de Córrego do Inhaubal (MG): novo sistema produtor")
    m.heading("Capítulo 1 – Diagnóstico")
    m.text(
        "O distrito está a 31 km da sede e a 268 km de Belo Horizonte, em relevo 60% montanhoso. A cafeicultura ocupa 2.350 ha. A precipitação média é de 1.320 mm e as temperaturas vão de 11 °C a 29 °C. O IDH municipal é 0,671; há coleta de esgoto em 64% das casas e 7,4 km de ruas calçadas.",
        "O sistema atual, de 1979, será abandonado depois da obra, exceto a rede, refeita há 6 anos. A vistoria encontrou:",
    )
    m.table(
        ["Unidade existente", "Características", "Estado"],
        ["Poço raso", "18 m; 2,2 L/s", "assoreado"],
        ["Bomba", "7,5 cv; 48 mca", "22 h/dia de uso"],
        ["Adutora", "cimento-amianto, 75 mm, 910 m", "14 rupturas por ano"],
        ["Reservatório", "alvenaria, 40 m³", "trincado"],
        ["Rede", "PVC, 9.860 m", "boa"],
    )
    m.heading("Capítulo 2 – Referências normativas")
    m.text(
        "Seguem-se as NBR 12211, 12214, 12215 e 12217. O contratante fixa velocidade de até 1,5 m/s na sucção e de 0,6 a 3,0 m/s no recalque, e folga de NPSH de pelo menos 0,5 m. Pela Portaria 888/2021, a turbidez da água subterrânea deve ficar em até 1,0 uT em 95% das amostras e o manganês em até 0,1 mg/L. A surgência escolhida deu 0,4 uT e pH 6,7."
    )

    m.subject("water")
    m.heading("Capítulo 3 – Cálculos hidráulicos")
    first, last = g(1840, 0, "population in 2010"), g(2080, 0, "population in 2022")
    step = f("yearly increase", (last - first) / 12, 1)
    p = f("design population", last + step * 24, 0)
    q, k1, k2, hours = g(160, 0, "per capita"), g(1.2, 2, "k1"), g(1.5, 2, "k2"), g(18, 0, "pumping hours")
    mean = f("mean flow", p * q / 86400)
    qd = f("maximum day flow", mean * k1)
    qh = f("peak hour flow", qd * k2)
    flow = f("pumped flow", qd * 24 / hours_kept(hours, 24), fault=hours_kept)
    hourly = f("pumped flow in m3/h", flow * 3.6)
    m.text(
        f"Os censos registraram {first} habitantes em 2010 e {last} em 2022, um incremento de {step:=} hab/ano. Pelo método aritmético, haverá {p:=} habitantes em 2046. Ao per capita bruto de {q} L/hab.dia corresponde a demanda média de {mean:=} L/s, que passa a {qd:=} L/s no dia de maior consumo (K1 = {k1}) e a {qh:=} L/s na hora de maior consumo (K2 = {k2}).",
        f"A elevatória funcionará {hours} h/dia. Sua vazão será, portanto, de {flow:=} L/s, equivalentes a {hourly:=} m³/h. A surgência permite captar {g(13, 1, 'source yield')} L/s na seca.",
    )
    length, bore, wall, c = g(1260, 0, "main length"), g(100, 0, "internal diameter"), g(6, 1, "wall"), g(130, 0, "C")
    low, axis, high = g(781.4, 2, "suction level"), g(783.6, 2, "pump axis"), g(849.9, 2, "tank inlet")
    ks, hs, eta = g(14, 1, "sum of K"), g(0.45, 2, "suction loss"), g(64, 0, "efficiency")
    m.text(
        f"A adutora terá {length} m de ferro dúctil, diâmetro interno de {bore} mm, espessura de {wall} mm e C = {c}; suas peças somam ΣK = {ks}. O NA mínimo de sucção está na cota {low}, o eixo da bomba na {axis} e a chegada na {high}. A sucção perde {hs} m, e a bomba rende {eta}%."
    )
    bresse = f("Bresse diameter", 1000 * 1.1 * (flow / 1000) ** 0.5, 0)
    v = f("velocity", flow * 4000 / (pi * bore**2))
    j = f("unit loss", 10.643 * (flow / 1000 / rough(c, 100)) ** 1.852 / (bore / 1000) ** 4.87, 5, fault=rough)
    hf = f("friction loss", j * length)
    local = f("local losses", ks * v**2 / 19.62)
    lift = f("static lift", high - low)
    head = f("total head", lift + hf + local + hs)
    power = f("pump power", flow * head / (0.75 * eta))
    needed = f("power with margin", power * 1.15)
    kw = f("power with margin in kW", needed * 0.7355)
    m.table(
        ["Símbolo", "Como se obtém", "Resultado", "Un."],
        ["De", "diâmetro de Bresse, coeficiente 1,1", bresse, "mm"],
        ["U", "vazão sobre a seção", v, "m/s"],
        ["J", "Hazen-Williams, expoente 1,852", j, "m/m"],
        ["hc", "perda unitária vezes a extensão", hf, "m"],
        ["hl", "ΣK vezes a carga cinética", local, "m"],
        ["Hg", "chegada menos NA de sucção", lift, "m"],
        ["Hm", "desnível mais todas as perdas", head, "mca"],
        ["N", "potência no eixo", power, "cv"],
        ["N'", "potência com reserva de 15%", needed, "cv"],
        ["N'", "a mesma, em quilowatts", kw, "kW"],
    )
    air, vapour = g(9.39, 2, "atmospheric head"), g(0.24, 2, "vapour head")
    suction = f("suction lift", axis - low)
    npsh = f("available NPSH", altitude(air, 10.33) - vapour - suction - hs, fault=altitude)
    m.text(
        f"Serão dois conjuntos de {g(20, 0, 'motor')} cv, um deles de reserva. A bomba aspira de {suction:=} m. Sendo a pressão atmosférica local de {air} mca e a de vapor de {vapour} mca, o NPSH disponível vale {npsh:=} m, contra {g(3.1, 1, 'required NPSH')} m requeridos."
    )
    a = f("celerity", 9900 / (48.3 + 0.6 * bore / wall) ** 0.5, 0)
    period = f("pipe period", 2 * length / a)
    surge = f("surge", a * v / 9.81, 1)
    peak = f("maximum pressure", surge + no_static(high - axis, 48), 1, fault=no_static)
    m.text(
        f"No desligamento, a celeridade de Allievi (k = 0,6) é de {a:=} m/s e o período, de {period:=} s. Joukowsky dá sobrepressão de {surge:=} mca, e a pressão máxima no eixo da bomba, somada a carga estática, atinge {peak:=} mca. Tubos e flanges PN 25 admitem {g(250, 0, 'pipe rating')} mca. Um tanque hidropneumático, detalhado no Tomo II, evita a separação da coluna."
    )
    top = f("maximum day volume", qd * 86.4, 1)
    store = f("required storage", top / 3, 1)
    dose = g(2.5, 1, "chlorine dose")
    chlorine = f("chlorine per day", top * dose_kept(dose, 1) / 1000, 3, fault=dose_kept)
    product = f("hypochlorite per day", chlorine / 0.1)
    stock = f("hypochlorite stock", product * 20, 0)
    m.table(
        ["Reservação e desinfecção", "Valor"],
        ["Consumo do dia máximo (m³)", top],
        ["Reserva mínima, 1/3 desse consumo (m³)", store],
        ["Reservatório apoiado projetado (m³)", f"{g(200, 0, 'tank volume')}"],
        ["Dosagem de cloro (mg/L)", f"{dose}"],
        ["Cloro no dia máximo (kg/d)", chlorine],
        ["Hipoclorito de sódio a 10% em massa (kg/d)", product],
        ["Estoque para 20 dias (kg)", stock],
    )
    slack = f("NPSH margin", npsh - 3.1)
    feed = f("hypochlorite per hour", product / hours)
    share = f("share of the source used", flow / 13 * 100, 1)
    m.text(
        f"Verificações finais: sobram {slack:=} m de NPSH; a captação toma {share:=}% da vazão disponível na seca; e a dosadora injeta {feed:=} kg/h de produto enquanto a elevatória funciona."
    )

    m.subject("specification")
    m.heading("Capítulo 4 – Especificações de fornecimento")
    m.text(
        "Os tubos atenderão à NBR 7675, com revestimento interno de argamassa de 3 mm e externo de zinco a 200 g/m². Os parafusos dos flanges receberão galvanização de 85 µm. Os registros terão cunha emborrachada e pintura epóxi de 250 µm, ensaiados em fábrica a 1,5 vez a pressão nominal.",
        "Os motores serão de 2 polos, 220/380 V, isolamento classe F e fator de serviço 1,15. A vibração não excederá 4,5 mm/s, nem o ruído 85 dB a 1 m. Os mancais terão vida de 40.000 horas. O reaterro sob pavimento atingirá 97% do Proctor normal, com um ensaio a cada 200 m.",
    )
    m.table(
        ["Registro de gaveta (catálogo)", "Face a face (mm)", "Voltas", "Massa (kg)"],
        ["DN 50", "150", "12,5", "11"],
        ["DN 80", "180", "17", "18"],
        ["DN 100", "190", "21", "25"],
        ["DN 150", "210", "30", "43"],
        ["DN 200", "230", "33", "76"],
    )
    m.subject("building")
    m.heading("Capítulo 5 – Edificação da elevatória")
    m.text(
        "O prédio terá 6,00 m por 4,20 m, ou 25,20 m², e pé-direito de 3,20 m. Apoia-se em 6 sapatas de 0,90 m de lado, a 1,50 m de profundidade, em solo de tensão admissível de 0,18 MPa. A estrutura usa concreto C30, relação água/cimento de até 0,55, aço CA-50 e cobrimento de 35 mm.",
        "A monovia levará talha de 500 kg. O piso terá caimento de 1% para canaleta de 15 cm. Haverá 4 luminárias de 36 W, para 200 lux, e um extintor de 6 kg. O pátio, de 140 m², receberá blocos de 8 cm sobre 5 cm de areia, e os taludes, de 1:1,5, serão gramados.",
    )
    m.table(
        ["Ambiente", "Piso", "Revestimento", "Abertura (m)"],
        ["Sala de bombas", "concreto de 12 cm", "barra a óleo de 1,50 m", "2,00 × 2,40"],
        ["Painéis", "borracha de 3 mm", "látex, 2 demãos", "0,80 × 2,10"],
        ["Química", "cerâmica de 30 cm", "azulejo até 2,20 m", "0,90 × 2,10"],
    )
    m.text(
        "A sondagem, com 3 furos de 8,45 m, achou silte arenoso e água a 4,10 m. O muro de arrimo, de gabiões, terá 18 m de extensão, 2,50 m de altura e base de 1,50 m, com geotêxtil de 200 g/m². A cobertura será de telhas coloniais a 30%, sobre terças de 6 cm por 12 cm e caibros a cada 50 cm."
    )
    m.subject("other")
    m.heading("Capítulo 6 – Medidas ambientais")
    m.text(
        "A surgência será cercada num raio de 50 m, com 5 fios de arame. Serão plantadas 860 mudas nativas, no espaçamento de 3 m por 3 m, em covas de 40 cm com 200 g de adubo, e repostas as falhas acima de 10%. O acompanhamento durará 36 meses, com relatórios semestrais. A camada vegetal, de 20 cm, será estocada em leiras de até 1,5 m. As máquinas só trabalharão das 7 h às 18 h."
    )
