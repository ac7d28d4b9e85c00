"""A second gravity main and more slow filters for a village in Espírito Santo, in plain prose. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("existing-works", "prose")
STYLE = Style(wrap=78, thousands=False, truncate=True, carry_printed=True)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    no_school = m.fault("the school is left out of the mean daily consumption")
    length = m.fault("the new main's gradient uses the old main's length")
    unit = m.fault("the grantable flow in L/s is labelled m3/h", valued=False)
    odd = m.fault("the area of the existing filters is wrong with no visible cause")
    summary = m.fault("the conclusion gives another volume for the new tank than the body")

    m.subject("water")
    m.heading("CÓRREGO DO JEQUITIBAZINHO (ES) - REFORÇO DO SISTEMA POR GRAVIDADE")
    m.text(
        "Escritório Técnico Pedra Riscada. Memória justificativa. Os resultados são cortados na última casa escrita, sem arredondamento, e assim entram nas contas seguintes.",
        "O patrimônio recebe água de uma barragem de nível, por uma linha que desce até dois filtros lentos e um reservatório apoiado. Tudo será aproveitado. Acrescentam-se uma segunda linha, independente, novos filtros e outra câmara de reservação. O sistema corre as 24 horas do dia.",
    )

    m.heading("I - Da população e do consumo")
    a, b = g(1012, 0, "population 2010"), g(1216, 0, "population 2022")
    step = f("yearly increase", (b - a) / 12, 1)
    now, end = f("population 2026", b + step * 4, 0), f("population 2046", b + step * 24, 0)
    m.text(
        f"Contaram-se {a} habitantes em 2010 e {b} em 2022, aumento de {step:=} habitantes por ano. Pelo método aritmético haverá {now:=} habitantes em 2026, início do plano, e {end:=} em 2046, seu término."
    )
    each, pupils, per_pupil = g(150, 0, "per capita"), g(260, 0, "boarders"), g(100, 0, "per boarder")
    homes, school = f("domestic consumption", end * each / 1000), f("school consumption", pupils * per_pupil / 1000)
    mean = f("mean daily consumption", homes + no_school(school, 0), fault=no_school)
    k1, k2 = g(1.25, 2, "k1"), g(1.5, 2, "k2")
    day = f("peak day volume", mean * k1)
    q = f("peak day flow", day / 86.4)
    peak = f("peak hour flow", q * k2)
    m.text(
        f"A {each} litros diários por habitante, as moradias gastarão no fim do plano {homes:=} m3/dia. A escola agrícola, com {pupils} internos vindos de fora, a {per_pupil} litros cada, gasta {school:=} m3/dia. O consumo médio de moradias e escola é de {mean:=} m3/dia. Com o coeficiente diário de {k1} sobe a {day:=} m3/dia, que exigem a adução de {q:=} l/s. Com o coeficiente horário de {k2}, a rede pedirá {peak:=} l/s."
    )

    m.heading("II - Do manancial")
    basin, yields, part = g(3.4, 1, "basin area"), g(4.6, 1, "specific Q90"), g(50, 0, "grantable share")
    q90 = f("Q90", basin * yields)
    grant = f("grantable flow", q90 * part / 100)
    used = f("share of the grant used", 100 * q / grant, 1)
    m.text(
        f"A bacia mede {basin} km2 e rende na estiagem {yields} l/s por km2, donde a Q90 de {q90:=} l/s. Sendo outorgáveis {part}% dela, dispõe-se de {unit.at(grant)} {unit('l/s', 'm3/h')}. A adução de projeto toma {used:=}% do outorgável."
    )

    m.heading("III - Das linhas adutoras")
    top, bottom, keep = g(742.8, 2, "intake level"), g(706.3, 2, "filter inlet level"), g(3, 2, "head kept")
    fall = f("fall", top - bottom)
    head = f("head for friction", fall - keep)
    l1, d1, c1 = g(2350, 0, "old length"), g(53.4, 1, "old bore"), g(125, 0, "old C")
    j1 = f("old gradient", head / l1, 5)
    q1 = f("old capacity", 278.5 * c1 * (d1 / 1000) ** 2.63 * j1**0.54)
    v1 = f("old velocity", q1 / 1000 / (pi * (d1 / 1000) ** 2 / 4))
    rest = f("flow left for the new main", q - q1)
    m.text(
        f"A água está na cota {top} na barragem e chega aos filtros na cota {bottom}, com queda de {fall:=} m. Guardando {keep} m para peças e pressão de chegada, sobram {head:=} m para o atrito. A capacidade é tirada de Hazen-Williams, Q = 0,2785.C.D^2,63.J^0,54, em metros e segundos.",
        f"A linha velha, de PVC, tem {l1} m, diâmetro interno de {d1} mm e C = {c1}. Sua declividade piezométrica é de {j1:=} m/m e ela conduz {q1:=} l/s, a {v1:=} m/s. Ficam {rest:=} l/s para a linha nova.",
    )
    l2, d2, c2 = g(2780, 0, "new length"), g(77.2, 1, "new bore"), g(140, 0, "new C")
    j2 = f("new gradient", head / length(l2, l1), 5, fault=length)
    q2 = f("new capacity", 278.5 * c2 * (d2 / 1000) ** 2.63 * j2**0.54)
    v2 = f("new velocity", rest / 1000 / (pi * (d2 / 1000) ** 2 / 4))
    both = f("joint capacity", q1 + q2)
    spare = f("spare capacity", both - q)
    low, rated = g(694.1, 2, "lowest level"), g(60, 0, "pipe rating")
    pressure = f("static pressure", top - low)
    left = f("pressure margin", rated - pressure)
    m.text(
        f"A linha nova acompanha a estrada por {l2} m, em PVC PBA DN 75, classe 12, com {d2} mm internos e C = {c2}. Com a mesma carga, dispõe de {j2:=} m/m e pode levar {q2:=} l/s. As duas somam {both:=} l/s de capacidade, {spare:=} l/s acima do necessário. Um registro na chegada limita a nova à parcela que lhe cabe, com velocidade de {v2:=} m/s. No ponto mais baixo, cota {low}, a pressão estática é de {pressure:=} mca, a {left:=} mca dos {rated} mca da classe."
    )

    m.heading("IV - Dos filtros lentos")
    rate, wide, long = g(4, 1, "filtration rate"), g(4.2, 2, "filter width"), g(6.5, 2, "filter length")
    area = f("filter area needed", day / rate)
    one = f("area of one filter", wide * long)
    has = f("existing filter area", odd(2 * one, 58.9), fault=odd)
    lack = f("filter area to add", area - has)
    total = f("area of four filters", 4 * one)
    real = f("working rate", day / total)
    cleaning = f("rate with one filter out", day / (3 * one))
    m.text(
        f"À taxa de {rate} m3/m2.dia, o dia de maior consumo requer {area:=} m2 de leito. Cada filtro existente mede {wide} m por {long} m, ou {one:=} m2, e os dois oferecem {has:=} m2. Faltam {lack:=} m2. Constroem-se mais dois, iguais aos primeiros; os quatro terão {total:=} m2 e trabalharão a {real:=} m3/m2.dia. Durante a raspagem de um deles a taxa vai a {cleaning:=} m3/m2.dia, abaixo do limite de {g(6, 1, 'highest rate')}."
    )

    m.heading("V - Da reservação e do cloro")
    old, diameter, depth = g(50, 0, "existing tank"), g(5.4, 2, "tank diameter"), g(2.8, 2, "water depth")
    store = f("storage needed", day / 3)
    more = f("storage to add", store - old)
    base = f("tank floor area", pi * diameter**2 / 4)
    new = f("new tank volume", base * depth)
    stored = f("total storage", old + new)
    lasts = f("hours of storage", stored / day * 24, 1)
    m.text(
        f"A terça parte do consumo máximo diário são {store:=} m3. Como o reservatório atual guarda {old} m3, faltam {more:=} m3. A câmara nova, circular, com {diameter} m de diâmetro interno, tem {base:=} m2 de fundo e, com lâmina de {depth} m, comporta {summary.at(new)} m3. O conjunto guardará {stored:=} m3, bastantes para {lasts:=} horas do dia de maior consumo."
    )
    dose, content = g(1.5, 1, "dose"), g(120, 0, "chlorine per litre")
    chlorine = f("chlorine a day", day * dose, 1)
    bleach = f("hypochlorite a day", chlorine / content)
    m.text(
        f"Dosando {dose} mg/l, aplicam-se nesse dia {chlorine:=} g de cloro, contidos em {bleach:=} litros de hipoclorito de sódio com {content} g/l de cloro ativo."
    )

    m.heading("VI - Conclusão")
    again = f("new tank volume in the conclusion", summary(new, 45), fault=summary)
    m.text(
        f"Para servir {end} habitantes e a escola, executam-se {l2} m de adutora DN 75, dois filtros lentos de {one} m2 cada e uma câmara de reservação de {again:=} m3, sem desativar nenhuma das obras existentes."
    )
