"""A weir, a gravity main, slow filters and a pumped main, calculated in prose."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("data-sheet", "prose", "several-parts")
STYLE = Style(font="Times New Roman", size=12, carry_printed=True)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    crest = m.fault("the description gives another level for the weir's crest")
    plot = m.fault("the data sheet gives another horizon year")
    omitted = m.fault("the total population leaves out the outlying quarter")
    narrow = m.fault("the gravity main is under the diameter needed", valued=False)
    rate = m.fault("the filter area uses a rate that is not the declared one")
    comma = m.fault("a comma is out of place in the head substituted for the power")
    slip = m.fault("the friction loss of the pumped main is miscalculated")
    shell = m.fault("the tank's dimensions do not hold its capacity", valued=False)

    weir, l1, l2 = g(884.6, 2), g(2480), g(620)
    now = f("present population", 1180 + 415 + omitted(190, 0), 0, fault=omitted)
    end = f("design population", now * 1.009**20, 0)
    mean = f("mean flow", end * 150 / 86400)
    day = f("peak day flow", mean * 1.2)
    volume = f("peak day volume", day * 86.4, 1)
    grant = f("grantable flow", 0.5 * 6.8 * 2.9)
    fall = f("available head", weir - 866.1)
    slope = f("available gradient", fall / l1, 5)
    d = f("diameter needed", 1000 * (10.643 * (day / 1000) ** 1.85 / (140**1.85 * slope)) ** (1 / 4.87), 1)
    dn = g(narrow(100, 75), 0, "gravity main diameter", fault=narrow)
    v1 = f("gravity velocity", day / 1000 / (pi * (dn / 1000) ** 2 / 4))
    used = g(rate(4, 6), 1)
    area = f("filter area needed", volume / used, 1, fault=rate)
    one = f("area of one filter", 9.5 * 5.5)
    both = f("filter area", 2 * one)
    q = f("pumped flow", day * 24 / 16)
    bresse = f("economic diameter", 1100 * sqrt(q / 1000), 0)
    v2 = f("pumped velocity", q / 1000 / (pi * 0.1**2 / 4))
    j = f("unit loss", 10.643 * (q / 1000) ** 1.85 / (130**1.85 * 0.1**4.87), 4)
    loss = f("friction loss", j * l2 + slip(0, 2.7), fault=slip)
    lift = f("static lift", 909.35 - 862.5)
    head = f("total head", lift + loss + 1.25)
    power = f("pump power", q * head / (75 * 0.66))
    need = f("power with margin", power * 1.2)
    store = f("storage needed", volume / 3, 1)
    wide = g(shell(7, 5.8), 2, "tank diameter", fault=shell)
    amps = f("motor current", 10 * 736 / (sqrt(3) * 220 * 0.84 * 0.89), 1)
    drop = f("voltage drop", sqrt(3) * 0.0178 * 45 * amps * 0.84 / 10)
    share = f("voltage drop in per cent", drop / 2.2)

    m.subject("water")
    m.heading("Companhia de Águas do Estado – Carmo do Pindaibal Seco")
    m.heading("Capítulo 1 – O sistema")
    m.text(
        "A água será tomada no córrego da Serra, em barragem de nível com soleira na cota "
        f"{g(crest(weir, 848.6), 2, 'crest described', fault=crest):=} m, e descerá por {l1} m de adutora até dois "
        f"filtros lentos de {one} m² cada. Do tanque de contato, um conjunto de 10 cv, com outro de reserva, "
        f"recalcará durante 16 horas por dia, por {l2} m de ferro fundido, até o reservatório de 150 m³.",
        f"O plano atende {end} pessoas ao fim de vinte anos, à razão de 150 litros diários por habitante.",
    )
    m.heading("Capítulo 2 – Ficha técnica")
    m.table(
        ["Ano inicial", "2026", "Ano de horizonte", plot.at(plot("2046", "2036"))],
        ["Soleira da barragem", f"{crest.at(weir)} m", "Entrada dos filtros", "866,10 m"],
        ["Adutora por gravidade", f"{l1} m", "Diâmetro", f"{dn:=} mm"],
        ["Adutora por recalque", f"{l2} m", "Diâmetro", "100 mm"],
        ["N.A. do tanque de contato", "862,50 m", "Entrada do reservatório", "909,35 m"],
        ["Área filtrante", f"{both} m²", "Motor", "10 cv, 220 V"],
        head=0,
    )
    m.heading("Capítulo 3 – Dimensionamento")
    m.text(
        "População. Contaram-se, em 2026, 1.180 moradores no Centro, 415 no bairro da Estação e 190 no Alto da "
        f"Capela, todos a atender, num total de {now:=} habitantes. Crescendo 0,9% ao ano, serão {end:=} "
        f"em {plot.at('2046')}, fim de plano."
    )
    m.equation(f"Q_[0] = frac[{end} × 150][86400] = {mean:=} L/s")
    m.text(
        f"Com o coeficiente 1,2, a vazão do dia de maior consumo é 1,2 × {mean} = {day:=} L/s, ou "
        f"{volume:=} m³ por dia.",
        "Manancial. A bacia tem 6,8 km² e rendimento mínimo de 2,9 L/s.km². Sendo outorgável a metade, podem ser "
        f"retirados 0,5 × 6,8 × 2,9 = {grant:=} L/s, mais que o necessário.",
        f"Adutora por gravidade. Entre a soleira, na cota {crest.at(weir)} m, e a entrada dos filtros, na cota "
        f"866,10 m, há uma carga disponível de {fall:=} m.",
    )
    m.equation(f"i = frac[{fall}][{l1}] = {slope:=} m/m")
    m.text(
        f"Para veicular {day} L/s em 24 horas, com C = 140, a fórmula de Hazen-Williams exige diâmetro mínimo de "
        f"{d:=} mm. Adota-se o diâmetro de {dn:=} mm, no qual a velocidade é de {v1:=} m/s.",
        f"Filtros lentos. A taxa de aplicação de projeto é de {rate.at('4,0')} m³/m².dia.",
    )
    m.equation(f"A_[f] = frac[{volume}][{rate.at(used)}] = {area:=} m²")
    m.text(
        f"Cada uma das duas câmaras mede 9,50 m por 5,50 m, ou {one:=} m², perfazendo {both:=} m².",
        f"Recalque. Em 16 horas de trabalho a vazão sobe a {day} × 24 / 16 = {q:=} L/s. Bresse, com "
        f"K = 1,1, indica {bresse:=} mm; "
        f"no tubo de 100 mm (C = 130) a velocidade vale {v2:=} m/s e a perda unitária, {j:=} m/m.",
    )
    m.equation(f"h_[p] = {j} × {l2} = {loss:=} m")
    m.text(
        f"O desnível entre as cotas 862,50 m e 909,35 m é de {lift:=} m. Acrescidos a perda contínua e 1,25 m de "
        f"perdas acidentais, a altura manométrica é {lift} + {loss} + 1,25 = {head:=} m. O "
        "rendimento da bomba é de 66%."
    )
    m.equation(
        f"N = frac[{q} × {g(comma(head, head / 10), 3 if comma else 2, 'head substituted', fault=comma):=}]"
        f"[75 × 0,66] = {comma.at(power)} cv"
    )
    m.text(
        f"O acréscimo de 20% conduz a 1,20 × {power} = {need:=} cv e ao motor comercial de 10 cv.",
        f"Reservatório. Deve guardar a terça parte do consumo máximo diário, {volume} / 3 = "
        f"{store:=} m³. Será circular, para "
        f"{shell.at('150')} m³, com {wide:=} m de diâmetro interno e 3,90 m de altura de água.",
        "Instalação elétrica. O motor trifásico, com fator de potência 0,84 e rendimento 0,89, absorve "
        f"{amps:=} A em 220 V. O alimentador tem 45 m, em cobre de 10 mm².",
    )
    m.equation(f"ΔU = frac[sqrt[3] × 0,0178 × 45 × {amps} × 0,84][10] = {drop:=} V")
    m.text(f"A queda equivale a {share:=}% da tensão, abaixo dos 4% admitidos.")
