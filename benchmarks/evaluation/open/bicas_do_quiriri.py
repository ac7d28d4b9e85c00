"""A spring, a pumped main, a tank and a network, told in running prose."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("docx",)
STYLE = Style(font="Garamond", size=12, thousands=False)


def write(m: Memorial) -> None:
    peak = m.fault("the peak-hour flow leaves out the 1.2 of the peak day")
    unit = m.fault("the pumped flow in m3/h is labelled litres per second", valued=False)
    loss = m.fault("the total head leaves out the friction loss")
    tank = m.fault("the tank is 30 m3 in its section and 20 m3 in the conclusion", valued=False)
    stale = m.fault("the flow per metre comes from a network of 2350 m and not the 3480 m described")
    f = m.figure

    m.heading("Abastecimento de água da comunidade de Bicas do Quiriri")
    m.text(
        "Memorial descritivo e justificativo",
        "A comunidade fica a 17 km da sede, por estrada de terra, e hoje se serve de mangueiras particulares "
        "que turvam a cada chuva. Propõe-se proteger a nascente da grota, bombear a água para um reservatório no "
        "alto do cemitério e dali distribuí-la por gravidade.",
    )
    m.heading("Quantos são e quanto gastam")
    now = f("present population", 115 * 4, 0)
    pop = f("design population", round(now * 1.015**20), 0)
    day = f("daily consumption", pop * 110, 0)
    mean = f("mean flow", day / 86400, 3)
    most = f("peak-day volume", day * 1.2 / 1000, 1)
    qday = f("peak-day flow", mean * 1.2, 3)
    qhour = f("peak-hour flow", mean * peak(1.2, 1) * 1.5, 3, fault=peak)
    m.text(
        f"O cadastro encontrou 115 casas habitadas, o que, à razão de 4 moradores por casa, dá {now:=} pessoas. "
        f"Crescendo geometricamente a 1,5% ao ano, ao cabo dos vinte anos do projeto elas serão {pop:=}.",
        f"Reservando-se a cada uma 110 litros por dia, o gasto diário chega a {day:=} litros, ou seja, "
        f"a uma vazão média de {mean:=} l/s.",
        f"No dia de maior consumo, para o qual se toma o coeficiente 1,2, serão precisos {most:=} m³, "
        f"que equivalem a {qday:=} l/s contínuos.",
        f"Na hora de maior consumo desse mesmo dia, aplicado ainda o coeficiente 1,5, a vazão sobe a {qhour:=} l/s, "
        "e é com ela que se calcula a rede.",
    )
    m.heading("A nascente")
    time = f("mean filling time", (9.8 + 10.3 + 9.9) / 3, 1)
    spring = f("spring yield", 24 / time)
    yields = f("spring daily yield", spring * 86.4, 1)
    share = f("share of the yield used", most / yields * 100, 1)
    m.text(
        "A medição foi feita em setembro, no fim da estiagem. Um balde aferido de 24 litros encheu-se em 9,8, "
        f"10,3 e 9,9 segundos, em média {time:=} segundos, donde a vazão de {spring:=} l/s.",
        f"A fonte rende, portanto, {yields:=} m³ por dia, dos quais o dia de maior consumo tomará {share:=}%. "
        "O restante segue para o córrego pelo ladrão.",
        "Da caixa de proteção a água passa a um poço de sucção de 2,00 m por 2,00 m, com 1,50 m de lâmina útil, "
        f"onde cabem {f('wet well volume', 2 * 2 * 1.5, 1):=} m³. A área será cercada num raio de 50 m.",
    )
    m.heading("A adutora e a bomba")
    qh = f("pumped flow in m3/h", most / 14)
    q = f("pumped flow in L/s", qh / 3.6)
    bresse = f("economic diameter", 1.2 * (q / 1000) ** 0.5 * 1000, 1)
    v = f("main velocity", q / 1000 / (pi * 0.0534**2 / 4))
    j = f("unit head loss", 10.643 * (q / 1000 / 140) ** 1.85 / 0.0534**4.87 * 100, 3)
    hf = f("friction loss", j * 7.4)
    local = f("local losses", hf * 0.1)
    rise = f("static lift", 868.5 - 826.2)
    head = f("total head", rise + loss(hf, 0) + local, fault=loss)
    power = f("pump power", q * head / (75 * 0.52))
    margin = f("power with margin", power * 1.3)
    m.text(
        f"A bomba trabalhará catorze horas por dia e, para repor o volume do dia de maior consumo, deverá recalcar "
        f"{qh:=} m³/h, isto é, {q:=} l/s.",
        f"A fórmula de Bresse, com K igual a 1,2, aconselha um diâmetro de {bresse:=} mm. Escolheu-se o tubo de PVC "
        f"PBA classe 15 de DN 50, com 53,4 mm internos, no qual a água correrá a {v:=} m/s.",
        f"Por Hazen-Williams, com C de 140, perdem-se {j:=} m a cada cem metros de tubo, de modo que nos 740 m da "
        f"adutora o atrito consome {hf:=} m. Para as peças estimou-se um décimo disso, ou {local:=} m.",
        "O nível mínimo do poço de sucção está na cota 826,20 e a entrada do reservatório na cota 868,50, havendo "
        f"entre eles {rise:=} m de desnível.",
        f"Somando-se ao desnível o atrito e as perdas nas peças, chega-se à altura manométrica de {head:=} m.c.a.",
        f"Admitido o rendimento de 52%, a bomba absorve {power:=} cv, que passam a {margin:=} cv com a folga de 30%. "
        "O motor comercial será de 3 cv, ficando outro conjunto igual de reserva.",
        f"Na compra, deve-se pedir ao fornecedor a curva da bomba e conferir que ela entrega {unit.at(qh)} "
        f"{unit('metros cúbicos por hora', 'litros por segundo')} na altura calculada.",
    )
    m.heading("O reservatório")
    need = f("storage required", most / 3, 1)
    lasts = f("hours of storage", 30 / (day / 1000) * 24, 1)
    chlorine = f("chlorine per day", most * 1.5, 0)
    m.text(
        f"Convém guardar a terça parte do consumo do dia de maior gasto, vale dizer, {need:=} m³. "
        f"Será construído um reservatório apoiado de ferrocimento de {tank.at('30')} m³, com fundo na cota 866,00.",
        f"Cheio, ele sustenta o consumo médio por {lasts:=} horas se faltar energia.",
        f"Na entrada, um clorador de pastilhas aplicará 1,5 mg/l, gastando no dia de maior consumo {chlorine:=} "
        "gramas de cloro ativo.",
    )
    m.heading("A rede")
    total = f("network length", 1260 + 2220, 0)
    per_metre = f("flow per metre", qhour / stale(total, 2350), 6, fault=stale)
    static = f("greatest static pressure", 868.3 - 829.7, 1)
    dynamic = f("least dynamic pressure", 866 - 851.4 - 2.1, 1)
    m.text(
        f"A rede é ramificada, com 1260 m de tronco em DN 50 e 2220 m de ramais em DN 32, num total de {total:=} m. "
        f"Repartida a vazão da hora de maior consumo por essa extensão, tocam {per_metre:=} l/s a cada metro.",
        "A casa mais baixa está na cota 829,70 e, com a água do reservatório em seu nível máximo de 868,30, "
        f"suportará a pressão estática de {static:=} m.c.a., abaixo dos 50 admitidos.",
        "A mais desfavorável é a escola, na cota 851,40. Partindo do fundo do reservatório e descontados 2,10 m de "
        f"perdas no caminho, restam-lhe {dynamic:=} m.c.a., acima dos 10 exigidos.",
    )
    m.heading("Conclusão")
    m.text(
        "A obra compreende a proteção da nascente, dois conjuntos de 3 cv, 740 m de adutora, um reservatório de "
        f"{m.given(tank(30, 20), fault=tank):=} m³, {total} m de rede e 115 ligações com hidrômetro."
    )
