"""A town hall's report in running prose, with no formula and no symbol: a spring and a gravity main, m/km and kPa."""

from math import pi

from ..kit import Figure, Memorial, Style

FORMATS = ("docx", "text")
STYLE = Style(font="Times New Roman", size=12, carry_printed=True, wrap=88)


def write(m: Memorial) -> None:
    stale = m.fault("the conclusion gives 1.140 inhabitants, from another project; the body has 873", valued=False)
    m.heading("Relatório justificativo do abastecimento da Serra do Cajuí")
    m.text(
        "O povoado ocupa a encosta norte da serra e hoje se serve de cacimbas e de carro-pipa. Aproveitando um olho "
        "d'água perene situado acima das casas, propõe-se um sistema que funcione inteiramente por gravidade, sem "
        "despesa de energia, a ser operado pela associação de moradores."
    )
    m.heading("Quem será atendido")
    now = m.figure("present population", 162 * 4, 0)
    people = m.figure("design population", now * 1.015**20, 0)
    m.text(
        "Os agentes de saúde contaram 162 moradias ocupadas. À razão de 4 pessoas por moradia, vivem hoje no lugar "
        f"{now:=} pessoas.",
        "Supondo que esse contingente cresça geometricamente 1,5% ao ano durante os 20 anos de vida útil da obra, "
        f"chega-se a {stale.at(people)} habitantes no fim do período.",
    )
    flow, peak_volume = _demand(m, people)
    _gravity_main(m, flow)
    _storage(m, peak_volume)
    m.heading("Conclusão")
    m.text(
        f"As obras descritas garantem água tratada a uma população de projeto de {stale.at(stale('873', '1.140'))} "
        "habitantes, por meio de 2.870 m de adutora e de um reservatório de 40 m³. Recomenda-se cercar a nascente "
        "em um raio de 50 m e repetir a medição de vazão a cada mês de novembro."
    )


def _demand(m: Memorial, people: Figure) -> tuple[Figure, Figure]:
    unit = m.fault("a flow in m³/h is called m³ per day", valued=False)
    volume = m.figure("daily volume", people * 110 / 1000)
    mean = m.figure("mean flow", volume / 86.4)
    peak_volume = m.figure("peak-day volume", volume * 1.2)
    day = m.figure("peak-day flow", peak_volume / 86.4)
    hourly = m.figure("peak-day flow in m³/h", day * 3.6, fault=unit)
    hour = m.figure("peak-hour flow", day * 1.5)
    spring = m.figure("spring yield", 200 / 64)
    share = m.figure("share of the spring used", 100 * day / spring, 1)
    m.heading("De quanta água se precisa")
    m.text(
        f"Reservando-se 110 litros diários para cada habitante, o povoado gastará {volume:=} m³ em um dia comum, o "
        f"que corresponde a uma vazão média de {mean:=} L/s.",
        f"Nos dias mais quentes o gasto sobe 20% e alcança {peak_volume:=} m³. Como a água desce sem interrupção, "
        f"dia e noite, basta que a adutora conduza {day:=} L/s, isto é, {hourly:=} {unit('m³/h', 'm³/dia')}.",
        "A rede, por sua vez, tem de suportar a hora de maior consumo, quando a procura supera em 50% a vazão do dia "
        f"de maior consumo e atinge {hour:=} L/s.",
        "No fim da última estiagem, a nascente encheu um tambor de 200 litros em 64 segundos, revelando uma descarga "
        f"de {spring:=} L/s. A captação retirará, portanto, {share:=}% dessa descarga, e o resto seguirá pelo riacho.",
    )
    return day, peak_volume


def _gravity_main(m: Memorial, flow: Figure) -> None:
    slip = m.fault("the friction loss is 4 m short of the unit loss times the length")
    tenth = m.fault("the static pressure in kPa is ten times too small")
    fall = m.figure("available fall", 742.6 - 701.2)
    available = m.figure("available gradient", fall / 2.87)
    speed = m.figure("velocity", flow / 1000 / (pi * 0.0514**2 / 4))
    j = m.figure("unit loss", 10643 * (flow / 1000 / 140) ** 1.85 / 0.0514**4.87)
    loss = m.figure("friction loss", j * 2.87 - slip(0, 4), fault=slip)
    left = m.figure("residual head", fall - loss)
    static = m.figure("static head", 742.6 - 688.4)
    kilopascal = m.figure("static pressure in kPa", static * 9.81 / tenth(1, 10), tenth(0, 1), fault=tenth)
    surge = m.figure("surge", 610 * speed / 9.81)
    peak = m.figure("peak pressure", static + surge)
    m.heading("A descida até o povoado")
    m.text(
        "A água parte da caixa de tomada, na cota 742,60 m, e é entregue no reservatório, na cota 701,20 m, de modo "
        f"que se dispõe de uma queda de {fall:=} m.",
        f"Repartida pelos 2.870 m do caminhamento, essa queda permite perder até {available:=} m/km.",
        "Escolheu-se tubo de PVC PBA classe 20, DN 50, que tem 51,4 mm de diâmetro interno. Nele a vazão da adutora "
        f"escoa a {speed:=} m/s.",
        "Pela expressão de Hazen-Williams, com coeficiente de rugosidade igual a 140, o atrito consome "
        f"{j:=} m/km, ou seja, {loss:=} m em todo o percurso. As poucas curvas foram desprezadas.",
        f"Sobram assim {left:=} m de carga na chegada, que serão dissipados em um registro de regulagem.",
        "O ponto mais castigado é a travessia do riacho, na cota 688,40 m. Com a linha fechada, o tubo fica ali sob "
        f"uma coluna de água de {static:=} m, equivalente a {kilopascal:=} kPa.",
        "Se alguém fechar o registro de uma só vez, a onda de pressão, que nesse tubo viaja a 610 m/s, provocará uma "
        f"sobrepressão de {surge:=} m.c.a.",
        f"Somada à carga estática, ela leva a pressão máxima a {peak:=} m.c.a., ainda abaixo dos 100 m.c.a. que a "
        "classe escolhida suporta.",
    )


def _storage(m: Memorial, peak_volume: Figure) -> None:
    quarter = m.fault("the text stores a third of the peak day and the figure is a quarter")
    needed = m.figure("storage needed", peak_volume / quarter(3, 4), fault=quarter)
    built = m.figure("tank volume", pi * 4.5**2 / 4 * 2.55)
    chlorine = m.figure("chlorine a day", peak_volume * 2, 0)
    product = m.figure("tablets a day", chlorine / 0.9, 0)
    m.heading("Reservatório e cloração")
    m.text(
        f"Convém guardar a terça parte do consumo do dia mais quente, o que dá {needed:=} m³.",
        "Será construído um reservatório apoiado circular, com 4,50 m de diâmetro interno e lâmina d'água de 2,55 m, "
        f"no qual cabem {built:=} m³; para efeito de orçamento, fala-se em 40 m³.",
        "A água é límpida e pede apenas desinfecção. Aplicando 2 mg/L ao volume do dia de maior consumo, gastam-se "
        f"{chlorine:=} g de cloro por dia, fornecidos por {product:=} g de pastilhas com 90% de cloro ativo.",
    )
