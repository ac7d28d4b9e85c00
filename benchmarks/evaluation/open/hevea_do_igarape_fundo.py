"""Solar pumping for a rubber tappers' village in Acre, 2024, in running prose. Model-written and model-labelled."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("solar", "prose")
STYLE = Style(wrap=88, carry_printed=True)


def write(m: Memorial) -> None:
    no_school = m.fault("the daily demand leaves out the school")
    outer = m.fault("the unit loss is worked out with the outer diameter instead of the bore")
    swapped = m.fault("two digits of the daily electric energy are swapped")
    one_way = m.fault("the voltage drop counts one conductor instead of two")
    tenfold = m.fault("the monthly bleach consumption is ten times too small")

    def say(paragraph):
        m.text(paragraph, "")

    m.subject("other")
    m.text(
        "ÁGUA COM ENERGIA DO SOL NA COMUNIDADE HÉVEA DO IGARAPÉ FUNDO (ACRE)",
        "Justificativa técnica do dimensionamento - agosto de 2024",
        "",
    )
    say(
        f"A comunidade ocupa a sede de um antigo seringal. No inverno chega-se a ela de batelão; no verão, só em canoa com rabeta de {m.given(6.5, 1, 'foreign boat engine power')} hp ou pelo varadouro. Não há linha de energia. O gerador de {m.given(7.5, 1, 'foreign generator power')} kVA da associação queima {m.given(1.8, 1, 'foreign diesel consumption')} L/h de diesel e funciona apenas no começo da noite, razão pela qual a assembleia preferiu não depender dele para ter água."
    )

    m.subject("water")
    m.heading("Quem vai ser atendido")
    families, size = m.given(34, 0, "households"), m.given(4.5, 1, "persons per household")
    rate, years = m.given(1.5, 1, "growth rate"), m.given(20, 0, "design period")
    now = m.figure("present population", families * size, 0)
    people = m.figure("design population", now * (1 + rate / 100) ** years, 0)
    say(
        f"O diagnóstico participativo encontrou {families} famílias, com {size} pessoas em média, ou seja, {now:=} moradores. Os filhos que casam costumam levantar casa perto dos pais, e por isso admitimos um aumento de {rate}% ao ano, acumulado ao longo de {years} anos. Projetamos, então, para {people:=} pessoas."
    )
    each, pupils, per_pupil = (
        m.given(80, 0, "per capita"),
        m.given(96, 0, "pupils"),
        m.given(25, 0, "consumption per pupil"),
    )
    k1, k2 = m.given(1.2, 1, "peak day factor"), m.given(1.5, 1, "peak hour factor")
    homes = m.figure("household demand", people * each, 0)
    school = m.figure("school demand", pupils * per_pupil, 0)
    daily = m.figure("mean daily demand", (homes + no_school(school, 0)) / 1000, fault=no_school)
    peak = m.figure("peak day volume", daily * k1)
    say(
        f"Como a roupa continua a ser lavada no igarapé, bastam {each} litros diários por pessoa, e as casas consumirão {homes:=} litros por dia. A escola-polo recebe {pupils} alunos, muitos de outras colocações; a {per_pupil} litros cada um, gasta {school:=} litros por dia. Casas e escola, juntas, pedem {daily:=} m³ num dia comum. No dia de maior consumo, para o qual vale o coeficiente {k1}, o volume sobe a {peak:=} m³, e é esse que a bomba deve entregar."
    )

    m.heading("Do poço até as caixas")
    sun = m.given(4.2, 1, "peak sun hours")
    flow = m.figure("pumped flow", peak / sun)
    litres = m.figure("pumped flow in L/s", flow / 3.6)
    depth, safe = m.given(62, 0, "well depth"), m.given(7.2, 1, "well yield")
    static, dynamic, setting = (
        m.given(13.5, 1, "static level"),
        m.given(24.0, 1, "dynamic level"),
        m.given(32, 0, "pump setting depth"),
    )
    drawdown = m.figure("drawdown", dynamic - static, 1)
    specific = m.figure("specific capacity", safe / drawdown)
    say(
        f"Não haverá baterias: bombeia-se enquanto há sol e guarda-se água. Fevereiro, o mês mais encoberto, oferece o equivalente a {sun} horas de sol pleno por dia. Concentrado nessas horas, o bombeamento se dá a {flow:=} m³/h, o mesmo que {litres:=} L/s."
    )
    say(
        f"O poço, perfurado no ano passado até os {depth} m, sustentou {safe} m³/h no ensaio, durante o qual a água desceu do nível estático de {static} m para o dinâmico de {dynamic} m. O rebaixamento foi, portanto, de {drawdown:=} m, e a capacidade específica, de {specific:=} m³/h por metro. Ele atende, e manteremos por prudência o nível dinâmico do ensaio. A bomba ficará pendurada a {setting} m da boca."
    )
    buried, outside, bore = (
        m.given(145, 0, "length from well to tank inlet"),
        m.given(50, 0, "outer diameter"),
        m.given(44.0, 1, "bore"),
    )
    c, share = m.given(140, 0, "Hazen-Williams coefficient"), m.given(10, 0, "local loss percentage")
    length = m.figure("whole pipe length", setting + buried, 0)
    speed = m.figure("velocity", litres / 1000 / (pi * (bore / 1000) ** 2 / 4))
    unit = m.figure(
        "unit loss", 10.643 * (litres / 1000 / c) ** 1.85 / (outer(bore, outside) / 1000) ** 4.87, 4, fault=outer
    )
    friction = m.figure("friction loss", unit * length)
    local = m.figure("local loss", friction * share / 100)
    say(
        f"Escolhemos polietileno em rolo, que cabe na canoa, com {outside} mm por fora e {bore} mm por dentro, próprio para {m.given(80, 0, 'pipe pressure rating')} mca. Somando a descida no poço aos {buried} m que vão da boca até a entrada das caixas, são {length:=} m de tubo, nos quais a água corre a {speed:=} m/s. A fórmula de Hazen-Williams, com C igual a {c}, indica perda de {unit:=} m por metro, ou {friction:=} m no percurso todo. Para conexões, hidrômetro e retenção reservamos {share}% disso, isto é, {local:=} m."
    )
    rise, inlet = m.given(6.5, 1, "ground rise from well to tank"), m.given(8.6, 1, "tank inlet height")
    lift = m.figure("static lift", dynamic + rise + inlet, 1)
    head = m.figure("total head", lift + friction + local)
    say(
        f"O pé da torre está {rise} m acima da boca do poço, e a água entra nas caixas a {inlet} m do chão. Desde o nível dinâmico, a subida é de {lift:=} m. Com as perdas, a altura manométrica fecha em {head:=} mca."
    )

    m.heading("Quanto de painel")
    efficiency, derate = m.given(45, 0, "pump set efficiency"), m.given(0.80, 2, "array performance factor")
    hydraulic = m.figure("daily hydraulic energy", 2.725 * peak * head, 0)
    right = f"{hydraulic / efficiency * 100:.0f}"
    electric = m.figure(
        "daily electric energy", swapped(float(right), float(right[1] + right[0] + right[2:])), 0, fault=swapped
    )
    draw = m.figure("electric power drawn", electric / sun, 0)
    array = m.figure("required array power", draw / derate, 0)
    say(
        f"Levantar o volume de um dia a essa altura custa 2,725 x {peak} x {head} = {hydraulic:=} Wh de energia hidráulica. O conjunto de bomba, motor e controlador aproveita {efficiency}% do que recebe, de modo que precisa receber {electric:=} Wh por dia. Isso corresponde a uma potência de {draw:=} W nas horas de sol pleno; especificamos motobomba submersa de {swapped.spoils(m.given(1500, 0, 'adopted motor power'))} W. Calor, poeira e a fumaça das queimadas reduzem a produção dos módulos, o que levamos em conta com um fator de desempenho de {derate}. O gerador deve ter, no mínimo, {array:=} Wp."
    )
    module, count = m.given(340, 0, "module power"), m.given(6, 0, "modules adopted")
    vmp, voc, amps = (
        m.given(37.8, 1, "module working voltage"),
        m.given(46.2, 1, "module open-circuit voltage"),
        m.given(9.0, 1, "module current"),
    )
    installed = m.figure("installed array power", module * count, 0)
    working = m.figure("string working voltage", vmp * count, 1)
    open_circuit = m.figure("string open-circuit voltage", voc * count, 1)
    cold = m.given(5, 0, "cold weather voltage rise")
    coldest = m.figure("cold open-circuit voltage", open_circuit * (1 + cold / 100), 1)
    say(
        f"Serão {swapped.spoils(count)} módulos de {module} Wp numa única série, totalizando {swapped.spoils(installed)} Wp. Cada um fornece {amps} A sob {vmp} V e marca {voc} V em circuito aberto. A série trabalha, assim, em {working:=} V e, sem carga, apresenta {open_circuit:=} V. Numa manhã de friagem essa última tensão cresce {cold}% e alcança {coldest:=} V, ainda abaixo dos {m.given(380, 0, 'controller voltage limit')} V que o controlador suporta."
    )
    distance, section, conductivity = (
        m.given(48, 0, "cable run"),
        m.given(4, 0, "cable section"),
        m.given(56, 0, "copper conductivity"),
    )
    drop = m.figure("voltage drop", one_way(2, 1) * distance * amps / (conductivity * section), fault=one_way)
    percent = m.figure("voltage drop percentage", drop / working * 100, 1)
    say(
        f"Para fugir da sombra das castanheiras, os módulos ficam a {distance} m do controlador. Nos dois condutores de cobre de {section} mm², ida e volta, com condutividade de {conductivity} m/(ohm.mm²), perdem-se {drop:=} V, que são {percent:=}% da tensão de trabalho. Aceitamos até {m.given(3, 0, 'voltage drop limit')}%."
    )

    m.heading("Água guardada, tratada e distribuída")
    days, boxes, box = (
        m.given(2, 0, "days of autonomy"),
        m.given(4, 0, "number of tanks"),
        m.given(10, 0, "volume of each tank"),
    )
    storage = m.figure("required storage", daily * days)
    stored = m.figure("installed storage", boxes * box, 0)
    autonomy = m.figure("actual autonomy", stored / daily, 1)
    say(
        f"Queremos atravessar {days} dias de chuva fechada com o consumo de um dia comum, o que exige {storage:=} m³. Um reservatório único não caberia no batelão, e por isso subirão, na cheia, caixas menores: {boxes} de {box} m³, interligadas. Os {stored:=} m³ assim reunidos dão para {autonomy:=} dias."
    )
    dose, strength = m.given(1.5, 1, "chlorine dose"), m.given(25, 0, "bleach strength")
    chlorine = m.figure("daily chlorine", dose * peak, 1)
    bleach = m.figure("daily bleach", chlorine / strength)
    month = m.figure("monthly bleach", bleach * 30 / tenfold(1, 10), 1, fault=tenfold)
    say(
        f"A água saiu límpida e sem ferro nas análises, e receberá apenas {dose} mg/L de cloro, por um dosador movido pelo próprio fluxo. No dia de maior consumo são {chlorine:=} g de cloro ativo. O hipoclorito que o agente de saúde distribui traz {strength} g por litro; vão-se, pois, {bleach:=} litro por dia, e o barco deve trazer {month:=} litros para cada mês de {m.given(30, 0, 'days of stock')} dias."
    )
    hour = m.figure("peak hour flow", peak * k2 / 86.4)
    line, line_bore = m.given(610, 0, "network length"), m.given(44.0, 1, "network bore")
    floor, fall = m.given(6.0, 1, "tank floor height"), m.given(7.4, 1, "ground fall to the worst house")
    loss = m.figure("network loss", 10.643 * (hour / 1000 / c) ** 1.85 / (line_bore / 1000) ** 4.87 * line)
    pressure = m.figure("pressure at the worst house", floor + fall - loss)
    say(
        f"Na hora de maior movimento, com o coeficiente {k2}, saem das caixas {hour:=} L/s. A linha que acompanha as casas tem {line} m, no mesmo polietileno de {line_bore} mm internos, e perderia {loss:=} m se toda essa vazão fosse até a ponta. Ali está a casa mais desfavorável, em terreno {fall} m mais baixo que o pé da torre. Como o fundo das caixas fica a {floor} m de altura, restam-lhe {floor} + {fall} - {loss} = {pressure:=} mca, acima do mínimo de {m.given(10, 0, 'least pressure allowed')} mca."
    )

    m.subject("building")
    m.heading("O que fica por conta do mutirão")
    say(
        f"Os moradores roçarão uma clareira de {m.given(400, 0, 'foreign clearing area')} m² e serrarão, de árvores caídas, {m.given(7.8, 1, 'foreign timber volume')} m³ de cumaru-ferro para a torre, cujo tablado mede {m.given(42, 0, 'foreign deck area')} m². As sapatas levam {m.given(5.4, 1, 'foreign footing concrete')} m³ de concreto e foram previstas para um solo que aguenta {m.given(1.2, 1, 'foreign soil pressure')} kgf/cm². O cercado dos módulos, com tela de {m.given(1.8, 2, 'foreign fence height')} m de altura, evita a entrada de porcos e bois. Debaixo da torre haverá um depósito de ferramentas de {m.given(6, 0, 'foreign store area')} m². Duas pessoas indicadas pela associação aprenderão a lavar os painéis, medir o cloro e anotar o hidrômetro."
    )
