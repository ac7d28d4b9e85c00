"""A 2001 memorial from Minas Gerais, typed in running prose: two wells, a booster and two tanks for two villages."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text", "docx")
TRAITS = ("several-parts", "prose")
STYLE = Style(font="Courier New", size=10, wrap=84, thousands=False, truncate=True)


def write(m: Memorial) -> None:
    swapped = m.fault("two digits of the design population of Furnas are swapped")
    at_rest = m.fault("the lift of well 2 starts from the static level instead of the dynamic one")
    hourly_flow = m.fault("the booster's power takes the flow in m3/h as if it were in L/s")
    stale = m.fault("the storage required for the Faveira is a value from another project")
    g, f = m.given, m.figure

    def slope(flow, bore):
        return 10.643 * (flow / 1000) ** 1.85 / (c**1.85 * (bore / 1000) ** 4.87)

    def speed(flow, bore):
        return flow / 1000 / (pi * (bore / 1000) ** 2 / 4)

    m.subject("water")
    m.heading("ASSOCIAÇÃO COMUNITÁRIA DE FURNAS DO TAMBORIL E ALTO DA FAVEIRA")
    m.text(
        "Município de Chapada do Jatobá Velho - MG", "Abastecimento de água - justificativa dos cálculos - maio de 2001"
    )
    m.heading("1) O QUE SE PRETENDE")
    m.text(
        "Os dois povoados servem-se de cisternas rasas e, de agosto a outubro, do caminhão da Prefeitura. Dois poços tubulares, perfurados no ano passado e ainda sem equipamento, recalcarão por linhas independentes para um reservatório apoiado, que abastece Furnas por gravidade. Ao pé dele um booster mandará a parte da Faveira para uma caixa elevada. As contas foram feitas com todas as casas decimais, desprezando-se as últimas ao transcrever."
    )

    m.heading("2) GENTE E CONSUMO")
    homes_a, homes_b, per_home = g(215, 0, "homes of Furnas"), g(75, 0, "homes of Faveira"), g(4, 0, "people per home")
    rate, years = g(1.2, 1, "growth rate"), g(20, 0, "design period")
    each, k1, k2 = g(130, 0, "per capita"), g(1.2, 1, "peak-day factor"), g(1.5, 1, "peak-hour factor")
    now_a, now_b = (
        f("present population of Furnas", homes_a * per_home, 0),
        f("present population of Faveira", homes_b * per_home, 0),
    )
    factor = (1 + rate / 100) ** years
    end_a = f("design population of Furnas", swapped(int(now_a * factor), 1019), 0, fault=swapped)
    end_b = f("design population of Faveira", int(now_b * factor), 0)
    day_a, day_b = (
        f("peak-day volume of Furnas", end_a * each * k1 / 1000),
        f("peak-day volume of Faveira", end_b * each * k1 / 1000),
    )
    day = f("total peak-day volume", day_a + day_b)
    peak_a, peak_b = f("peak-hour flow of Furnas", day_a * k2 / 86.4), f("peak-hour flow of Faveira", day_b * k2 / 86.4)
    m.text(
        f"Contamos {homes_a} casas em Furnas e {homes_b} na Faveira. A {per_home} pessoas por casa, moram hoje {now_a:=} pessoas no primeiro povoado e {now_b:=} no segundo. Crescendo geometricamente {rate}% ao ano, ao cabo de {years} anos Furnas terá {end_a:=} moradores e a Faveira, {end_b:=}.",
        f"Damos a cada um {each} litros diários, com K1 = {k1} e K2 = {k2}. No dia de maior consumo Furnas gastará então {day_a:=} m3 e a Faveira {day_b:=} m3, cabendo aos poços produzir {day:=} m3. As redes, calculadas em folha à parte, recebem na hora de maior consumo {peak_a:=} l/s (Furnas) e {peak_b:=} l/s (Faveira).",
    )

    m.heading("3) OS POÇOS")
    mouth1, mouth2 = g(688.5, 2, "ground level of well 1"), g(694.2, 2, "ground level of well 2")
    rest1, rest2 = g(11.4, 2, "static level of well 1"), g(17.8, 2, "static level of well 2")
    work1, work2 = g(38, 2, "dynamic level of well 1"), g(52.5, 2, "dynamic level of well 2")
    set1, set2 = g(48, 0, "pump depth of well 1"), g(60, 0, "pump depth of well 2")
    m.table(
        ["", "Poço 1 (vargem)", "Poço 2 (campo)"],
        ["Profundidade, m", g(96, 0, "depth of well 1"), g(120, 0, "depth of well 2")],
        ["Cota da boca, m", mouth1, mouth2],
        ["N.E., m", rest1, rest2],
        ["N.D., m", work1, work2],
        ["Vazão de teste, m3/h", g(13.2, 1, "tested yield of well 1"), g(7.9, 1, "tested yield of well 2")],
        ["Bomba colocada a, m", set1, set2],
        borders=False,
    )
    take1, take2 = g(10.5, 1, "pumped flow of well 1"), g(6, 1, "pumped flow of well 2")
    q1, q2 = f("flow in L/s of well 1", take1 / 3.6), f("flow in L/s of well 2", take2 / 3.6)
    run = f("daily running time of the wells", day / (take1 + take2), 1)
    c, inlet, extra = (
        g(140, 0, "PVC roughness"),
        g(715.6, 2, "inlet level of the ground tank"),
        g(10, 0, "allowance for fittings"),
    )
    m.text(
        f"Por prudência tiraremos {take1} m3/h do poço 1, ou {q1:=} l/s, e {take2} m3/h do poço 2, ou {q2:=} l/s, mantendo nos cálculos o N.D. dos testes. Ligados juntos, trabalharão no fim do plano {day} / ({take1} + {take2}) = {run:=} horas por dia, aquém das {g(16, 0, 'longest running time allowed')} que o perfurador recomenda como máximo.",
        f"Vale para as três linhas de recalque: perdas por Hazen-Williams, com C = {c} e diâmetro interno; mais {extra}% da perda ao longo da linha a título de peças; golpe pela expressão a.v/g. Os dois poços despejam no apoiado na cota {inlet}.",
    )
    gravity, bresse = g(9.81, 2, "gravity"), g(1.2, 1, "Bresse coefficient")
    m.text(
        f"Usamos g = {gravity} m/s2 e, na fórmula de Bresse, K = {bresse}. Segundo o fabricante, a celeridade é de {(wave15 := g(540, 0, 'wave speed in class 15'))} m/s no PVC classe 15, que resiste a {g(75, 0, 'rating of class 15')} mca, e de {(wave20 := g(610, 0, 'wave speed in class 20'))} m/s no classe 20, que resiste a {g(100, 0, 'rating of class 20')} mca."
    )

    m.heading("4) RECALQUE DO POÇO 1")
    l1, d1, riser1 = g(870, 0, "length of line 1"), g(75.6, 1, "bore of line 1"), g(2.6, 2, "riser loss of well 1")
    e1, v1, j1 = (
        f("economic diameter of line 1", bresse * sqrt(q1 / 1000) * 1000, 0),
        f("velocity in line 1", speed(q1, d1)),
        f("unit loss in line 1", slope(q1, d1), 5),
    )
    h1 = f("friction loss in line 1", j1 * l1)
    x1 = f("fitting loss in line 1", h1 * extra / 100)
    lift1 = f("static lift of line 1", inlet - mouth1 + work1)
    head1 = f("total head of pump 1", lift1 + h1 + x1 + riser1)
    eta1 = g(58, 0, "efficiency of pump 1")
    p1 = f("shaft power of pump 1", q1 * head1 / (0.75 * eta1))
    s1 = f("surge in line 1", wave15 * v1 / gravity, 1)
    top1 = f("greatest pressure in line 1", inlet - mouth1 + s1, 1)
    m.text(
        f"Bresse pede {e1:=} mm. Nos {l1} m até o reservatório irá PVC classe 15 de DN {g(75, 0, 'nominal diameter of line 1')} (interno {d1} mm), no qual a água corre a {v1:=} m/s e perde {j1:=} m por metro, isto é, {h1:=} m no percurso; as peças levam outros {x1:=} m. Para o edutor a tabela do fornecedor dá {riser1} m.",
        f"Do nível dinâmico à chegada sobem-se {lift1:=} m, donde Hm = {lift1} + {h1} + {x1} + {riser1} = {head1:=} mca. Rendendo a submersa {eta1}%, absorverá {p1:=} CV; compraremos a de {g(6, 0, 'motor of pump 1')} CV. A parada brusca acrescenta {s1:=} mca ao desnível entre a boca do poço e a chegada, levando a pressão no começo da linha a {top1:=} mca. A classe escolhida basta.",
    )

    m.heading("5) RECALQUE DO POÇO 2")
    l2, d2, riser2 = g(410, 0, "length of line 2"), g(53.4, 1, "bore of line 2"), g(3.7, 2, "riser loss of well 2")
    v2, h2 = f("velocity in line 2", speed(q2, d2)), f("friction loss in line 2", slope(q2, d2) * l2)
    x2 = f("fitting loss in line 2", h2 * extra / 100)
    lift2 = f("static lift of line 2", inlet - mouth2 + at_rest(work2, rest2), fault=at_rest)
    head2 = f("total head of pump 2", lift2 + h2 + x2 + riser2)
    eta2 = g(55, 0, "efficiency of pump 2")
    p2 = f("shaft power of pump 2", q2 * head2 / (0.75 * eta2))
    s2 = f("surge in line 2", wave15 * v2 / gravity, 1)
    top2 = f("greatest pressure in line 2", inlet - mouth2 + s2, 1)
    m.text(
        f"Este fica mais perto, a {l2} m, e comporta o DN {g(50, 0, 'nominal diameter of line 2')} da mesma classe, com {d2} mm por dentro. Velocidade: {v2:=} m/s. O atrito consome {h2:=} m, as conexões {x2:=} m e o edutor, pela tabela, {riser2} m. Sendo de {lift2:=} m a altura geométrica, a manométrica vai a {head2:=} mca.",
        f"Com rendimento de {eta2}% a potência é de {p2:=} CV, e o conjunto será de {g(4.5, 1, 'motor of pump 2')} CV. Golpe: {wave15} x {v2} / {gravity} = {s2:=} mca. Junto à boca do poço o tubo sentirá no máximo {top2:=} mca.",
    )

    m.heading("6) BOOSTER DA FAVEIRA")
    shift, floor, upper = (
        g(10, 0, "booster hours"),
        g(712.3, 2, "lowest level of the ground tank"),
        g(747.9, 2, "inlet level of the raised tank"),
    )
    take3 = f("booster flow in m3/h", day_b / shift)
    q3 = f("booster flow in L/s", take3 / 3.6)
    l3, d3 = g(530, 0, "length of line 3"), g(51.4, 1, "bore of line 3")
    v3, h3 = f("velocity in line 3", speed(q3, d3)), f("friction loss in line 3", slope(q3, d3) * l3)
    x3 = f("fitting loss in line 3", h3 * extra / 100)
    lift3 = f("static lift of line 3", upper - floor)
    head3 = f("total head of pump 3", lift3 + h3 + x3)
    eta3, margin = g(48, 0, "efficiency of pump 3"), g(30, 0, "power margin of the booster")
    p3 = f("shaft power of pump 3", hourly_flow(q3, take3) * head3 / (0.75 * eta3), fault=hourly_flow)
    ample = f("booster power with margin", p3 * (1 + margin / 100))
    motor3 = g(hourly_flow(3, 10), 0, "motor of pump 3")
    s3 = f("surge in line 3", wave20 * v3 / gravity, 1)
    top3 = f("greatest pressure in line 3", lift3 + s3, 1)
    m.text(
        f"Para que o zelador o acompanhe de dia, o booster funcionará só {shift} horas. Precisa pois de {take3:=} m3/h, que são {q3:=} l/s. A bomba, afogada, fica ao nível da água mínima do apoiado, cota {floor}, e entrega na cota {upper}: desnível de {lift3:=} m.",
        f"A linha tem {l3} m, em DN {g(50, 0, 'nominal diameter of line 3')} classe 20 (interno {d3} mm). Achamos v = {v3:=} m/s, perda de {h3:=} m nos tubos e de {x3:=} m nas peças, e altura manométrica de {head3:=} mca. Centrífugas deste porte não rendem mais de {eta3}%, logo",
    )
    m.equation(f"P = frac[Q . Hm][75 . r] = {p3:=} CV")
    m.text(
        f"Somada a folga de {margin}%, são {ample:=} CV. Motor de {motor3} CV, com outro conjunto igual de sobressalente. O golpe vale aqui {s3:=} mca e a pressão total {top3:=} mca, razão de termos subido de classe. As três linhas levam retenção na saída e {m.tolerate('ventosas', 'the downsurge is left to air valves, with no calculation')} nos pontos altos e junto à chegada."
    )

    m.heading("7) RESERVATÓRIOS")
    need_a, need_b = (
        f("storage required in the ground tank", day_a / 3),
        f("storage required in the raised tank", stale(day_b / 3, 14.35), fault=stale),
    )
    buffer = f("volume for one hour of the booster", take3 * 1)
    both = f("total required in the ground tank", need_a + buffer)
    size_a, across = g(70, 0, "ground tank volume"), g(5.5, 2, "ground tank diameter")
    depth = f("ground tank water depth", size_a / (pi * across**2 / 4))
    full = f("highest level of the ground tank", floor + depth)
    lowest = g(676.8, 2, "lowest ground of Furnas")
    still = f("greatest static pressure of Furnas", full - lowest)
    m.text(
        f"Cada povoado guarda a terça parte do seu dia de maior consumo. A Furnas tocam {need_a:=} m3; como o apoiado serve também de sucção ao booster, juntamos uma hora deste, {buffer:=} m3, e chegamos a {both:=} m3. Será feito em ferrocimento, para {size_a} m3, com {across} m de diâmetro e {depth:=} m de água, ficando o nível máximo na cota {full:=}. A casa mais baixa, na cota {lowest}, terá com a rede parada {still:=} mca, dentro dos {g(50, 0, 'greatest static pressure allowed')} mca da norma.",
        f"Para a Faveira são necessários {need_b:=} m3. Adotamos taça metálica de {g(20, 0, 'raised tank volume')} m3 sobre coluna de {g(10, 0, 'raised tank tower height')} m, com bóia elétrica comandando o booster.",
    )
    m.heading("8) CLORO")
    dose, active = g(1.5, 1, "chlorine dose"), g(65, 0, "active chlorine")
    product = f("daily hypochlorite", day * dose / (active / 100), 0)
    m.text(
        f"As análises só indicam desinfecção, feita na entrada do apoiado. Dosando {dose} mg/l com hipoclorito de cálcio a {active}%, o gasto no dia de maior consumo será de {product:=} gramas do produto."
    )
    m.subject("other")
    m.text(
        f"A abertura das valas será em mutirão. O terreno do reservatório, de {g(360, 0, 'donated plot area')} m2, foi doado à Associação, que arcará com a conta de luz."
    )
