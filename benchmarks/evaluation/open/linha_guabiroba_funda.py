"""A Rio Grande do Sul well system in m³/h and lettered lists, with norms and contract clauses. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("prose", "existing-works")
STYLE = Style(wrap=84, thousands=False)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    quota = m.fault("the demand uses 120 L a head where 150 is stated")
    static = m.fault("the lift starts at the static level of the well")
    iron = m.fault("the celerity uses k = 1 of cast iron for a PVC pipe")
    strength = m.fault("the hypochlorite is taken as 65% where it is 12%")
    small = m.fault("the adopted tank is smaller than the required storage", valued=False)

    m.subject("other")
    m.heading("REDE D'ÁGUA DA LINHA GUABIROBA FUNDA / RS - MEMORIAL DESCRITIVO E DE CÁLCULO")
    m.heading("I - SITUAÇÃO")
    m.text(
        "A Linha Guabiroba Funda fica no Alto Uruguai, a 17 km da cidade e a 402 km de Porto Alegre. As propriedades têm em média 18 hectares, e a produção de leite soma 9500 litros por dia. Chove 1850 mm por ano, a temperatura média é de 18,4 graus e ocorrem cerca de 12 geadas por inverno. O subsolo é de basalto, sob 2 a 6 m de argila.",
        "A sociedade de água, fundada em 1987, explora uma fonte drenada que rendia 2,1 m³/h e caiu para 0,4 m³/h na última seca. Há uma caixa de fibrocimento de 7500 litros, motobomba de 1,5 CV e 3200 m de mangueira de 25 mm, com 31 consertos no último ano. Esse conjunto ficará apenas para os animais, sem ligação com o novo.",
    )
    m.heading("II - LIMITES OBSERVADOS")
    m.table(
        ["Assunto", "Limite", "Fonte"],
        ["Cloro livre na rede", "0,2 a 5,0 mg/L", "Portaria 888"],
        ["Fluoreto", "até 1,5 mg/L", "Portaria 888"],
        ["Ferro", "até 0,3 mg/L", "Portaria 888"],
        ["Dureza", "até 300 mg/L", "Portaria 888"],
        ["Pressão dinâmica na rede", "mínimo 100 kPa", "NBR 12218"],
        ["Velocidade no recalque", "0,5 a 2,0 m/s", "Contratante"],
        borders=False,
    )

    m.subject("water")
    m.heading("III - DIMENSIONAMENTO")
    homes, size, growth = g(125, 0, "households"), g(4, 0, "people per household"), g(28, 0, "growth over the horizon")
    q, k1, k2, hours = g(150, 0, "per capita"), g(1.25, 2, "k1"), g(1.5, 2, "k2"), g(12, 0, "pumping hours")
    p0 = f("present population", homes * size, 0)
    p = f("design population", p0 * (1 + growth / 100), 0)
    day = f("mean daily volume", p * quota(q, 120) / 1000, fault=quota)
    top = f("maximum day volume", day * k1)
    hourly = f("peak hour flow", top * k2 / 24)
    flow = f("pumped flow", top / hours)
    litres = f("pumped flow in L/s", flow / 3.6, 3)
    m.text(
        f"São {homes} economias de {size} pessoas, isto é, {p0:=} moradores. Prevê-se acréscimo total de {growth}% em vinte anos, passando-se a {p:=} moradores. Consumindo cada um {q} litros diários, a demanda média fica em {day:=} m³/dia; no dia mais quente (k1 = {k1}) sobe a {top:=} m³/dia, e na hora de pico (k2 = {k2}) a rede pede {hourly:=} m³/h.",
        f"A bomba trabalhará {hours} horas por dia, logo com {flow:=} m³/h ({litres:=} l/s), abaixo dos {g(14, 1, 'well yield')} m³/h outorgados para o poço.",
    )
    ground, inlet = g(512, 1, "ground at the well"), g(548.5, 1, "tank inlet")
    ne, nd, setting = g(38, 1, "static level"), g(66, 1, "dynamic level"), g(78, 0, "pump setting")
    length, bore, wall, c = (
        g(1380, 0, "main length"),
        g(75.6, 1, "internal diameter"),
        g(4.7, 1, "wall"),
        g(150, 0, "C"),
    )
    riser, c_riser = g(53, 0, "riser diameter"), g(120, 0, "riser C")
    m.text(
        f"O poço tem boca na cota {ground} m, nível estático a {ne} m e dinâmico a {nd} m. A bomba ficará a {setting} m, em tubo galvanizado de {riser} mm internos (C = {c_riser}). Seguem-se {length} m de PVC DE 85 classe 15, com interno de {bore} mm, parede de {wall} mm e C = {c}, até a entrada da caixa, na cota {inlet} m. As perdas são as de Hazen-Williams (10,65; 1,85; 4,87)."
    )
    area = f("pipe section", pi * bore**2 / 400)
    v = f("velocity", litres * 10 / area, 3)
    j = f("unit loss", 10650 * (litres / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87)
    hf = f("friction loss", j * length / 1000)
    hr = f("riser loss", 10.65 * (litres / 1000 / c_riser) ** 1.85 / (riser / 1000) ** 4.87 * setting)
    local = f("local losses", 0.05 * (hf + hr))
    lift = f("static lift", inlet - ground + static(nd, ne), fault=static)
    head = f("total head", lift + hf + hr + local)
    eta = g(62, 0, "efficiency")
    power = f("pump power", flow * head / (2.7 * eta))
    needed = f("power with margin", power * 1.2)
    m.table(
        ["a) seção do tubo de PVC", area, "cm²"],
        ["b) velocidade", v, "m/s"],
        ["c) perda unitária", j, "m/km"],
        ["d) perda na adutora", hf, "m"],
        ["e) perda no edutor", hr, "m"],
        ["f) peças, 5% das duas perdas", local, "m"],
        ["g) altura geométrica de recalque", lift, "m"],
        ["h) AMT", head, "mca"],
        [f"i) potência, rendimento de {eta}%", power, "CV"],
        ["j) potência acrescida de 20%", needed, "CV"],
        ["k) motor escolhido", f"{g(10, 0, 'motor')}", "CV"],
        head=0,
        borders=False,
    )
    a = f("celerity", 9900 / (48.3 + iron(18, 1) * bore / wall) ** 0.5, 1, fault=iron)
    period = f("pipe period", 2 * length / a)
    surge = f("surge", a * v / 9.81, 1)
    rise = f("static pressure at the well head", inlet - ground, 1)
    peak = f("maximum pressure", rise + surge, 1)
    rating = g(75, 0, "pipe rating")
    m.text(
        f"Golpe de aríete. Por Allievi, com k = 18 para o PVC, a onda viaja a {a:=} m/s, indo e voltando em {period:=} s. Suposta a parada instantânea, o acréscimo é de {surge:=} mca. Somado à coluna parada de {rise:=} mca sobre a boca do poço, resulta {peak:=} mca, que o tubo, de {iron.spoils(rating)} mca, suporta."
    )
    store = f("required storage", top / 3, 1)
    tank = g(small(45, 25), 0, "tank volume", fault=small)
    autonomy = f("autonomy", tank / top * 24, 1)
    m.text(
        f"Reservação. Deve-se guardar a terça parte do consumo máximo diário, ou {small.at(store)} m³. Será instalado um único reservatório de {tank:=} m³, que sustenta esse consumo por {autonomy:=} horas."
    )
    dose, active = g(1.5, 1, "chlorine dose"), g(12, 0, "active chlorine")
    chlorine = f("chlorine per hour", flow * dose)
    daily = f("chlorine per day", chlorine * hours, 1)
    product = f("hypochlorite per day", daily / (10 * strength(active, 65)), 3, fault=strength)
    month = f("hypochlorite per month", product * 30, 1)
    dosing = f("dosing flow", chlorine / 10)
    m.text(f"Cloração, na dose de {dose} mg/l, com hipoclorito de sódio a {active}% (massa por volume):")
    m.table(
        ["a) cloro por hora de recalque", chlorine, "g/h"],
        ["b) cloro por dia", daily, "g"],
        ["c) hipoclorito por dia", product, "litros"],
        ["d) compra para 30 dias", month, "litros"],
        ["e) dosadora, solução com 10 g/l de cloro", dosing, "l/h"],
        head=0,
        borders=False,
    )
    draw = f("drawdown", nd - ne, 1)
    cover = f("pump submergence", setting - nd, 1)
    m.text(f"Nota sobre o poço: o rebaixamento em serviço é de {draw:=} m, e restam {cover:=} m de água sobre a bomba.")

    m.subject("specification")
    m.heading("IV - MATERIAIS E EXECUÇÃO")
    m.text(
        "O motor será trifásico, 380 V, 60 Hz, 3450 rpm, com queda de tensão de até 4% no cabo. Os eletrodos de nível ficarão ao menos 2 m acima da bomba. O quadro admitirá no máximo 6 partidas por hora e terá garantia de 12 meses.",
        "Nas lavouras, o recobrimento mínimo será de 1,00 m; na beira da estrada, de 0,80 m. As 4 travessias levarão camisa de concreto de 200 mm. Haverá marco de sinalização a cada 100 m. O desmonte de rocha, estimado em 8% da escavação, será feito com rompedor. A deflexão por junta não passará de 2 graus.",
        "A contratada manterá no máximo 150 m de vala aberta, sinalizada com cones a cada 10 m, e escorará toda escavação com mais de 1,25 m. Linha de dosadoras aceita pela fiscalização:",
    )
    m.table(
        ["Modelo", "Vazão máx. (l/h)", "Pressão (bar)", "Consumo (W)"],
        ["GD-02", "2,0", "10", "18"],
        ["GD-05", "5,0", "7", "24"],
        ["GD-10", "10,0", "4", "37"],
        ["GD-20", "20,0", "2", "58"],
    )
    m.subject("building")
    m.heading("V - OBRAS CIVIS")
    m.text(
        "A base do reservatório será um radier de 4,50 x 4,50 m e 0,20 m de espessura, com 4,05 m³ de concreto de 25 MPa, armado com malha dupla de 8 mm a cada 15 cm, sobre 5 cm de brita. A cura será de 7 dias, e a carga só se aplicará aos 28.",
        "O abrigo do clorador terá 1,80 x 1,50 m, paredes de tijolo maciço de 15 cm, telha de 6 mm com 18% de inclinação e porta veneziana de 0,70 x 2,10 m. O cercado do poço, de 4 x 4 m, levará 16 m de tela de fio 12, com 1,80 m de altura. O prazo é de 90 dias, com medições de 30%, 45% e 25%.",
    )
    m.text(
        "O acesso terá 3,50 m de largura e 120 m de extensão, com 15 cm de cascalho compactado em 6 passadas de rolo. Os mourões, de 10 x 10 cm, serão enterrados 60 cm. As peças de aço receberão 1 demão de fundo e 2 de esmalte, com 12 horas de intervalo. Não se concreta abaixo de 5 graus.",
        "A entrada de energia terá poste de 7,5 m e 200 daN, disjuntor de 40 A e condutores de 10 mm². O ramal enterrado correrá a 50 cm de profundidade, com caixas de passagem de 30 x 30 cm a cada 20 m.",
    )
    m.table(
        ["Posição", "Bitola (mm)", "Peças", "Comprimento (m)"],
        ["N1, malha inferior", "8,0", "60", "4,60"],
        ["N2, malha superior", "8,0", "60", "4,40"],
        ["N3, caranguejos", "6,3", "25", "0,70"],
        ["N4, cinta do abrigo", "10,0", "8", "3,40"],
    )
    m.subject("other")
    m.heading("VI - DEVERES DA SOCIEDADE DE ÁGUA")
    m.text(
        "Cada sócio pagará joia de R$ 350,00 e mensalidade de R$ 42,00, com direito a 12 m³; o excedente custa R$ 4,80 por m³. A diretoria, de 6 membros, tem mandato de 2 anos. A caixa será lavada a cada 6 meses, com aviso de 48 horas, e os hidrômetros serão trocados aos 7 anos. Do arrecadado, 15% vão a um fundo de reposição."
    )
