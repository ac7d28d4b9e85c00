"""Running prose with the figures inside sentences and no formulas: a settlement supplied from a well."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx",)
STYLE = Style(font="Times New Roman", size=12, carry_printed=True)


def write(m: Memorial) -> None:
    old_use = m.fault("the mean daily use is worked at 100 L a head where 130 L is stated")
    unit = m.fault("the peak-hour flow in L/s is labelled as m³/h", valued=False)
    static = m.fault("the lift is measured from the static level where the dynamic level is stated")
    margin = m.fault("the margin of 30% is added as 3%")
    tank = m.fault("the tank adopted is smaller than the storage needed", valued=False)

    now = m.figure("present population", 96 * 4, 0)
    end = m.figure("design population", now * 1.018**20, 0)
    mean = m.figure("mean daily use", end * old_use(130, 100) / 1000, fault=old_use)
    day = m.figure("peak daily use", mean * 1.2)
    steady = m.figure("peak-day flow", day / 86.4)
    peak = m.figure("peak-hour flow", steady * 1.5, fault=unit)
    hourly = m.figure("pumped flow", day / 12)
    flow = m.figure("pumped flow in L/s", hourly / 3.6)
    economic = m.figure("economic diameter", 1100 * sqrt(flow / 1000), 0)
    speed = m.figure("velocity", flow / 1000 / (pi * 0.0534**2 / 4))
    slope = m.figure("unit loss", 10.643 * (flow / 140000) ** 1.85 / 0.0534**4.87, 4)
    loss = m.figure("friction loss", slope * 415)
    lift = m.figure("static lift", 203.5 - 184.2 + static(46, 21), fault=static)
    head = m.figure("total head", lift + loss + 2.4)
    power = m.figure("power", flow * head / (75 * 0.6))
    needed = m.figure("power with margin", power * margin(1.3, 1.03), fault=margin)
    storage = m.figure("storage", day / 3)
    chlorine = m.figure("chlorine a day", day * 1.5, 1)
    product = m.figure("hypochlorite a day", chlorine / 0.65, 1)

    m.heading("Abastecimento de água do Assentamento Grota da Inhuma")
    m.heading("Memória justificativa")
    m.text(
        "Os moradores do assentamento dependem hoje de cacimbas e, de agosto a dezembro, do carro-pipa. Propõe-se "
        "equipar o poço tubular já perfurado junto à escola e levar a água, clorada, a todas as casas.",
        "O levantamento de campo encontrou 96 residências ocupadas, com média de 4 moradores cada uma, o que dá uma "
        f"população atual de {now:=} habitantes. Admitido crescimento geométrico de 1,8% ao ano, a comunidade terá "
        f"{end:=} habitantes ao fim dos 20 anos de alcance do projeto.",
    )
    m.heading("Quanta água é necessária")
    m.text(
        "Adotou-se a quota de 130 litros por habitante por dia, já incluídas as perdas, de modo que o consumo médio "
        f"no fim do plano será de {mean:=} m³ por dia. No dia de maior consumo, com o coeficiente de 1,2, esse volume "
        f"sobe para {day:=} m³, equivalentes a uma vazão contínua de {steady:=} L/s.",
        "A rede de distribuição deve atender à hora de maior consumo desse dia, cujo coeficiente é 1,5, e por isso "
        f"foi calculada para {peak:=} {unit('L/s', 'm³/h')}.",
        f"Como a bomba trabalhará 12 horas por dia, a vazão a recalcar é de {hourly:=} m³/h, ou seja, {flow:=} L/s. "
        "O poço, com 110 m de profundidade, sustentou 10 m³/h no teste de produção, com nível estático a 21 m e "
        "nível dinâmico a 46 m abaixo do terreno.",
    )
    m.heading("Do poço ao reservatório")
    m.text(
        "A adutora terá 415 m de extensão. O critério de Bresse, com coeficiente 1,1, aponta um diâmetro de "
        f"{economic:=} mm, e escolheu-se o tubo de PVC PBA classe 15 de DN 50, com 53,4 mm de diâmetro interno, no "
        f"qual a água escoa a {speed:=} m/s.",
        "Pela expressão de Hazen-Williams, com coeficiente de rugosidade 140, a perda de carga unitária resulta em "
        f"{slope:=} m/m, totalizando {loss:=} m ao longo da linha. As perdas no tubo edutor e nas peças do "
        "barrilete foram estimadas em 2,40 m.",
        "A boca do poço está na cota 184,20 m e a entrada do reservatório na cota 203,50 m; contado a partir do "
        f"nível dinâmico, o desnível geométrico a vencer é de {lift:=} m. Somadas as perdas, chega-se à altura "
        f"manométrica de {head:=} m.c.a.",
        f"Para um rendimento de 60%, o conjunto submerso absorverá {power:=} cv. Com a folga de 30% usual nessa "
        f"faixa, a potência necessária passa a {needed:=} cv, e especifica-se motor trifásico de 4,5 cv.",
    )
    m.heading("Reservação e desinfecção")
    m.text(
        f"O reservatório deve guardar a terça parte do consumo do dia de maior demanda, isto é, {storage:=} m³. "
        f"Será instalada uma caixa de fibra de vidro de {tank.at(m.given(tank(30, 20)))} m³ sobre torre de 10 m.",
        "As análises mostraram que a água dispensa outro tratamento além da desinfecção. À dosagem de 1,5 mg/L, "
        f"gastam-se no dia de maior consumo {chlorine:=} g de cloro, fornecidos por {product:=} g de hipoclorito de "
        "cálcio com 65% de cloro ativo.",
    )
