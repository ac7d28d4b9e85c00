"""A village well, main, pump and tank, told in running prose by a town hall's engineer."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx",)
STYLE = Style(font="Times New Roman", size=12, header="Prefeitura de Serra do Quixelê - Secretaria de Obras")


def write(m: Memorial) -> None:
    horizon = m.fault("the population is grown for 10 years and not the stated 20")
    hours = m.fault("the pump flow is for 16 h, where the text says 12 h")
    level = m.fault("the static level is used for the dynamic level in the total head")
    unit = m.fault("the peak hour flow, in L/s, is labelled m3/h", valued=False)

    m.heading("Memória justificativa do abastecimento de água do Povoado Umburana Torta")
    m.text("O povoado dista 19 km da sede e depende hoje de carro-pipa. A obra aproveita o poço já perfurado.")
    m.heading("I - Da população e do consumo")
    now = m.figure("present population", 118 * 4, 0)
    pop = m.figure("design population", round(now * 1.015 ** horizon(20, 10)), 0, fault=horizon)
    daily = m.figure("daily use", pop * 110, 0)
    mean = m.figure("mean flow", daily / 86400)
    peak = m.figure("peak day volume", daily * 1.2 / 1000)
    hour = m.figure("peak hour flow", daily * 1.8 / 86400, fault=unit)
    m.text(
        f"Os agentes de saúde cadastraram 118 casas, o que, à razão de quatro pessoas por casa, dá {now:=} "
        "moradores. Admitindo crescimento geométrico de 1,5% ao ano durante os 20 anos de alcance da obra, "
        f"chegaremos a {pop:=} habitantes.",
        f"Reservando a cada um 110 litros diários, já contadas as perdas, o povoado gastará {daily:=} litros por "
        f"dia, ou seja, uma vazão média de {mean:=} l/s. No dia de maior consumo o gasto é 20% maior e sobe para "
        f"{peak:=} m³.",
        "Na hora de maior consumo desse dia aplica-se ainda o coeficiente 1,5, de modo que a rede de distribuição "
        f"deverá conduzir {hour:=} {unit('l/s', 'm³/h')}.",
    )

    m.heading("II - Do poço")
    drawdown = m.figure("drawdown", 41.5 - 23.2)
    specific = m.figure("specific capacity", 9.6 / drawdown)
    flow = m.figure("pump flow", peak / hours(12, 16), fault=hours)
    litres = m.figure("pump flow in L/s", flow / 3.6)
    m.text(
        "O poço tem 96 m de profundidade e revestimento de seis polegadas. No teste de 24 horas forneceu 9,6 m³/h, "
        "com nível estático a 23,20 m e nível dinâmico a 41,50 m da boca.",
        f"O rebaixamento foi, portanto, de {drawdown:=} m, e a capacidade específica, de {specific:=} m³/h por metro.",
        "Como a outorga permite bombear 12 horas por dia, regime que adotamos, para repor o gasto do dia de maior "
        f"consumo a bomba precisa tirar {flow:=} m³/h, que equivalem a {litres:=} l/s. O poço atende com sobra.",
    )

    m.heading("III - Da adutora")
    q = litres / 1000
    bresse = m.figure("Bresse diameter", 1200 * sqrt(q), 1)
    speed = m.figure("velocity", 4 * q / (pi * 0.0534**2))
    slope = m.figure("unit loss", 10643 * q**1.85 / (140**1.85 * 0.0534**4.87))
    friction = m.figure("friction loss", slope * 0.74)
    local = m.figure("local losses", friction * 0.1)
    m.text(
        f"A fórmula de Bresse, com K igual a 1,2, indica diâmetro de {bresse:=} mm. Escolhemos o tubo de PVC PBA "
        f"classe 15, DN 50, que mede 53,4 mm por dentro e no qual a água correrá a {speed:=} m/s.",
        f"Por Hazen-Williams, com coeficiente 140, perdem-se {slope:=} metros por quilômetro. Nos 740 m de "
        "tubulação entre a bomba e a caixa, incluído o edutor de mesmo diâmetro interno, a perda por atrito soma "
        f"{friction:=} m, aos quais juntamos 10%, isto é, {local:=} m, por conta de curvas e registros.",
    )

    m.heading("IV - Da bomba")
    ground = m.figure("ground rise", 391.8 - 384.5)
    rise = m.figure("rise to the inlet", ground + 11.4)
    head = m.figure("total head", level(41.5, 23.2) + rise + friction + local, fault=level)
    power = m.figure("pump power", litres * head / (75 * 0.55))
    motor = m.figure("power with margin", power * 1.3)
    m.text(
        f"A boca do poço está na cota 384,50 e o pé da torre na cota 391,80, ficando este {ground:=} m mais alto. "
        f"Como a entrada da caixa fica a 11,40 m do chão, a água tem de subir {rise:=} m depois de sair do poço.",
        "Somando-se a essa subida a profundidade do nível dinâmico e as duas perdas de carga, encontra-se a altura "
        f"manométrica de {head:=} m.c.a.",
        f"Com rendimento de 55%, a potência (Q.H/75.η) resulta em {power:=} CV, que passam a {motor:=} CV com a "
        f"folga de 30%. Será comprada bomba submersa trifásica de {m.given(next(s for s in (3, 4, 5) if s >= motor)):=}"
        " CV, a instalar a 54 m de profundidade.",
    )

    m.heading("V - Da caixa d'água e da cloração")
    needed = m.figure("required storage", peak / 3)
    held = m.figure("tank volume", pi * 3.5**2 / 4 * 3.1)
    chlorine = m.figure("chlorine a day", peak * 2, 0)
    product = m.figure("hypochlorite a day", chlorine / 0.65, 0)
    m.text(
        f"Convém guardar a terça parte do gasto do dia de maior consumo, vale dizer, {needed:=} m³. A caixa será "
        "cilíndrica, de concreto, sobre torre de 8 m, com 3,50 m de diâmetro interno e 3,10 m de altura de água, "
        f"comportando {held:=} m³.",
        f"Dosando-se 2 mg/l, aquele mesmo dia pedirá {chlorine:=} gramas de cloro, ou {product:=} gramas de "
        "hipoclorito de cálcio a 65%, aplicados por clorador de pastilhas.",
        "É o que cabia justificar. Encaminhe-se ao setor de convênios.",
    )
