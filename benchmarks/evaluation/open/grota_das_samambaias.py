"""A text in running prose with no formula or symbol: a spring, a gravity main in two reaches and slow filters."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("text",)
STYLE = Style(wrap=88, carry_printed=True)


def write(m: Memorial) -> None:
    factor = m.fault("the peak day is 50% above the mean, and the text says 20%")
    slip = m.fault("the second reach's available head is subtracted wrongly")
    stale = m.fault("the conclusion gives the population of another project")
    small = m.fault("the tank is smaller than the third of a day required", valued=False)
    tenth = m.fault("the daily chlorine is ten times too small")

    m.heading("ABASTECIMENTO POR GRAVIDADE DO DISTRITO DE GROTA DAS SAMAMBAIAS (MG)")
    m.heading("Justificativa dos números adotados")
    growth = m.figure("yearly growth", (1480 - 1300) / 12, 0)
    people = m.figure("design population", 1480 + growth * 24, 0)
    daily = m.figure("daily volume", people * 0.15, 1)
    mean = m.figure("mean flow", daily / 86.4)
    day = m.figure("peak-day flow", mean * factor(1.2, 1.5), fault=factor)
    peak = m.figure("peak-hour flow", day * 1.5)
    big_day = m.figure("peak-day volume", day * 86.4, 1)
    share = m.figure("share of the spring", day / 14 * 100, 1)
    m.text(
        "O distrito contava 1.300 moradores em 2010 e 1.480 em 2022, o que dá um ganho de "
        f"{growth:=} pessoas por ano. Mantido esse ritmo, em 2046, último ano do plano, lá viverão "
        f"{stale.at(people)} habitantes.",
        "",
        f"Reservando-se 150 litros diários a cada um, o distrito gastará {daily:=} metros cúbicos por dia, "
        f"correspondentes a uma vazão média de {mean:=} litros por segundo. No dia mais quente do ano o gasto sobe "
        f"20% e a vazão passa a {day:=} litros por segundo, somando {big_day:=} metros cúbicos ao fim das vinte e "
        f"quatro horas. Na hora de maior procura desse dia, com mais 50%, a rede pedirá {peak:=} litros por segundo.",
        "",
        "O córrego, medido em vertedor no fim de setembro, dava 14 litros por segundo. A tomada retira a vazão do "
        f"dia de maior consumo, sem interrupção, isto é, {share:=}% do que corre na estiagem.",
    )

    m.heading("Da barragem até os filtros")
    losses = [10.643 * (day / 1000 / 140) ** 1.85 / bore**4.87 * 1000 for bore in (0.0772, 0.0534)]
    fall = m.figure("first fall", 948.6 - 911.2)
    speed = m.figure("first velocity", day / 1000 / (pi * 0.0772**2 / 4))
    slope = m.figure("first unit loss", losses[0])
    loss = m.figure("first loss", slope * 1.72)
    spare = m.figure("first residual head", fall - loss)
    m.text(
        "A água sai da barragem na cota 948,60 e desce até a caixa de quebra de pressão, na cota 911,20, dispondo "
        f"portanto de {fall:=} m de queda. São 1.720 m de PVC classe 12, com 77,2 mm de diâmetro interno, onde a "
        f"água corre a {speed:=} m/s. Por Hazen-Williams, com coeficiente 140, perdem-se {slope:=} metros a cada "
        f"quilômetro, ou {loss:=} m no trecho inteiro, e ainda sobram {spare:=} m de carga na chegada.",
        "",
    )
    fall2 = m.figure("second fall", 911.2 - 866.7 + slip(0, 9), fault=slip)
    speed2 = m.figure("second velocity", day / 1000 / (pi * 0.0534**2 / 4))
    slope2 = m.figure("second unit loss", losses[1])
    loss2 = m.figure("second loss", slope2 * 0.41)
    spare2 = m.figure("second residual head", fall2 - loss2)
    total = m.figure("length of the main", 1720 + 410, 0)
    m.text(
        f"Da caixa até a entrada dos filtros, na cota 866,70, o desnível é de {fall2:=} m. A encosta é íngreme e "
        "permite reduzir o tubo, da mesma classe, para 53,4 mm internos nos 410 m restantes. A velocidade sobe para "
        f"{speed2:=} m/s e a perda para {slope2:=} m/km, consumindo {loss2:=} m. O excesso de {spare2:=} m será "
        f"dissipado no registro de entrada. Ao todo a adutora mede {total:=} m. Em nenhum ponto a pressão estática "
        "alcança os 60 m que o tubo suporta."
    )

    m.heading("Tratamento e reserva")
    area = m.figure("filter area needed", big_day / 4, 1)
    built = m.figure("filter area built", 3 * 5 * 7.5, 1)
    rate = m.figure("real filtration rate", big_day / built)
    chlorine = m.figure("daily chlorine", big_day * 2 / tenth(1, 10), 1, fault=tenth)
    product = m.figure("daily hypochlorite", chlorine / 0.65, 0)
    store = m.figure("storage needed", big_day / 3, 1)
    tank = m.given(small(120, 80), fault=small)
    m.text(
        "Filtros lentos trabalhando a 4 metros cúbicos por metro quadrado por dia exigem, no dia de maior consumo, "
        f"{area:=} m² de areia. Serão construídas três câmaras de 5,00 m por 7,50 m, que perfazem {built:=} m² e "
        f"baixam a taxa para {rate:=} m³/m².dia.",
        "",
        f"Dosando 2 mg/L nesse mesmo volume, gastam-se {chlorine:=} gramas de cloro por dia, contidos em "
        f"{product:=} gramas de hipoclorito de cálcio a 65%.",
        "",
        f"Convém guardar a terça parte do consumo do dia mais exigente, vale dizer {small.at(store)} m³. Como o "
        f"distrito não dispõe hoje de reserva alguma, projetou-se um reservatório apoiado de {tank:=} m³.",
    )
    m.heading("Conclusão")
    served = m.given(stale(people, 2315), fault=stale)
    m.text(f"As obras descritas atendem, sem gasto de energia, à população de projeto de {served:=} habitantes.")
