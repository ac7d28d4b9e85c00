"""A sole practitioner in Piauí: a well, told in running prose with no symbol and no formula."""

from math import pi, sqrt

from ..kit import Figure, Memorial, Style

FORMATS = ("docx",)
STYLE = Style(
    font="Times New Roman", size=12, header="Memorial justificativo – Baixa do Angico Torto", carry_printed=True
)


def write(m: Memorial) -> None:
    m.heading("MEMORIAL JUSTIFICATIVO E DE CÁLCULO")
    m.text(
        "Sistema simplificado de abastecimento de água do povoado Baixa do Angico Torto, zona rural de São Brás do "
        "Gurgueia, Piauí.",
        "O povoado fica a 27 km da sede, por estrada carroçável, e hoje depende de carro-pipa de agosto a dezembro. "
        "Propõe-se aproveitar o poço perfurado em 2021, recalcar a água a um reservatório elevado e distribuí-la por "
        "gravidade, após simples desinfecção.",
    )
    volume, flow = _demand(m)
    head = _main(m, flow)
    _storage(m, volume)
    stale = m.fault("the conclusion gives the total head of another project")
    m.heading("Da altura de recalque e da bomba")
    shaft = m.figure("pump power", flow * head / (75 * 0.62))
    padded = m.figure("power with margin", shaft * 1.2)
    m.text(
        "Somados o desnível geométrico, as perdas na adutora, as perdas nas peças e mais 1,90 m perdidos no edutor, "
        f"chega-se a uma altura manométrica de {stale.at(head)} metros de coluna d'água.",
        f"Com rendimento de 62%, o conjunto submerso absorverá {shaft:=} cv. Dando-lhe uma folga de 20%, sobe-se a "
        f"{padded:=} cv, pelo que se especifica motor trifásico de {m.tolerate('7,5 cv', 'the choice of motor')}.",
    )
    m.heading("Conclusão")
    quoted = m.given(stale(head, 68.35), 2, fault=stale)
    m.text(
        f"A Prefeitura deverá adquirir uma bomba submersa capaz de elevar {flow} litros por segundo a uma altura "
        f"manométrica de {quoted:=} metros de coluna d'água, e manter outra igual em almoxarifado.",
        "São Brás do Gurgueia, março de 2025.",
    )


def _demand(m: Memorial) -> tuple[Figure, Figure]:
    no_k1 = m.fault("the peak hour applies 1,5 to the mean flow and leaves out 1,2")
    all_day = m.fault("the pumped flow is that of 24 h, although the pump runs 12 h")
    today = m.figure("present population", 186 * 3.8, 0)
    future = m.figure("design population", today * 1.016**20, 0)
    mean_volume = m.figure("mean daily volume", future * 0.110)
    mean = m.figure("mean flow", mean_volume / 86.4)
    volume = m.figure("peak-day volume", mean_volume * 1.2)
    day = m.figure("peak-day flow", volume / 86.4)
    hour = m.figure("peak-hour flow", no_k1(day, mean) * 1.5, fault=no_k1)
    flow = m.figure("pumped flow", day * 24 / all_day(12, 24), fault=all_day)
    hourly = m.figure("pumped flow in m³/h", flow * 3.6)
    drawdown = m.figure("drawdown", 47.0 - 21.4)
    specific = m.figure("specific capacity", 12.5 / drawdown, 3)
    m.heading("Da população e do consumo")
    m.text(
        f"Contaram-se em campo 186 domicílios, o que, à razão de 3,8 moradores por domicílio, dá {today:=} habitantes.",
        "Admitindo que o povoado cresça geometricamente a 1,6% ao ano durante os 20 anos de alcance da obra, haverá "
        f"{future:=} habitantes em fim de plano.",
        "Reservou-se a cada habitante uma quota de 110 litros por dia, já incluídas as perdas. O consumo médio será "
        f"então de {mean_volume:=} metros cúbicos diários, ou seja, uma vazão média de {mean:=} litros por segundo.",
        "Valem os coeficientes de praxe: 1,2 para o dia de maior consumo e 1,5 para a hora de maior consumo.",
        f"No dia de maior consumo serão gastos {volume:=} m³, a que corresponde a vazão máxima diária de {day:=} L/s. "
        f"Na hora de maior consumo desse dia a rede terá de conduzir {hour:=} L/s.",
        "Como a bomba trabalhará apenas 12 horas por dia, a vazão a recalcar para atender ao dia de maior consumo "
        f"resulta em {flow:=} L/s, o mesmo que {hourly:=} m³/h.",
    )
    m.heading("Do manancial")
    m.text(
        "O poço tem 120 m de profundidade e revestimento de 6 polegadas. No teste de 24 horas produziu 12,5 m³/h, com "
        "nível estático a 21,40 m e nível dinâmico a 47,00 m da boca.",
        f"O rebaixamento foi, pois, de {drawdown:=} m, e a vazão específica, de {specific:=} m³/h por metro rebaixado. "
        "O poço basta à demanda.",
    )
    return volume, flow


def _main(m: Memorial, flow: Figure) -> Figure:
    swapped = m.fault("the friction loss is taken over 1.470 m, and the main has 1.740 m")
    bresse = m.figure("economic diameter", 1200 * sqrt(flow / 1000), 1)
    speed = m.figure("velocity", flow / 1000 / (pi * 0.0756**2 / 4))
    slope = m.figure("unit loss", 10.643 * (flow / 1000 / 140) ** 1.85 / 0.0756**4.87, 5)
    friction = m.figure("friction loss", slope * swapped(1740, 1470), fault=swapped)
    fittings = m.figure("local loss", friction * 0.05)
    rise = m.figure("rise from the well head", 331.9 + 12.5 - 312.4)
    lift = m.figure("geometric head", rise + 47)
    wave = m.figure("celerity", 9900 / sqrt(48.3 + 18 * 75.6 / 4.7), 1)
    surge = m.figure("surge", wave * speed / 9.81)
    peak = m.figure("highest pressure", rise + surge)
    m.heading("Da adutora")
    m.text(
        f"O critério de Bresse, com coeficiente 1,2, aponta um diâmetro econômico de {bresse:=} mm. Escolheu-se tubo "
        "de PVC PBA classe 15, DN 75, que tem 75,6 mm de diâmetro interno e parede de 4,7 mm, numa extensão de "
        f"{swapped.at('1.740 m')}.",
        f"Nele a água correrá a {speed:=} m/s. Por Hazen-Williams, com coeficiente de rugosidade 140, perdem-se "
        f"{slope:=} metros por metro de tubo, o que perfaz {friction:=} m ao longo de toda a linha.",
        f"As perdas nas peças e conexões foram estimadas em 5% da perda ao longo da linha, isto é, {fittings:=} m.",
        "A boca do poço está na cota 312,40 e o terreno do reservatório na cota 331,90, entrando a água 12,50 m acima "
        f"do chão. Da boca do poço à entrada do reservatório sobem-se, assim, {rise:=} m.",
        f"Acrescida a profundidade do nível dinâmico, o desnível geométrico total é de {lift:=} m.",
        "Faltando energia, a onda de pressão percorrerá o tubo com celeridade de "
        f"{wave:=} m/s (Allievi, com constante 18 para o PVC) e causará uma sobrepressão de {surge:=} m.",
        f"Junto à boca do poço, ponto mais baixo da linha, a pressão estática somada ao golpe atinge {peak:=} m, "
        "aquém dos 75 m que a classe do tubo suporta.",
    )
    return m.figure("total head", lift + friction + fittings + 1.9)


def _storage(m: Memorial, volume: Figure) -> None:
    small = m.fault("the adopted tank of 30 m³ is smaller than the need", valued=False)
    need = m.figure("storage", volume / 3)
    chlorine = m.figure("active chlorine", volume * 2, 0)
    product = m.figure("hypochlorite", chlorine / 0.65, 0)
    m.heading("Da reservação e do tratamento")
    m.text(
        f"Deve-se guardar a terça parte do consumo do dia de maior demanda, vale dizer, {small.at(need)} m³.",
        f"Será construído um único reservatório elevado, em anéis de concreto, com capacidade de "
        f"{m.given(small(45, 30), fault=small):=} m³.",
        f"A uma dosagem de 2 mg/L, o dia de maior consumo pede {chlorine:=} gramas de cloro ativo, que se obtêm de "
        f"{product:=} gramas de hipoclorito de cálcio a 65%.",
    )
