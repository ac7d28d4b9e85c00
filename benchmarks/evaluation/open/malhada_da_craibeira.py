"""A dam in Paraíba that feeds two villages through two mains in series, in truncated prose. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
TRAITS = ("prose", "several-parts")
STYLE = Style(font="Calibri", thousands=False, truncate=True, carry_printed=True)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    no_k1 = m.fault("K1 is left out of Serrote Pintado's peak-day demand")
    other = m.fault("the second pump's power uses the first station's head")
    label = m.fault("the first main's flow in l/s is labelled m³/h", valued=False)
    odd = m.fault("the dam's evaporation is wrong with no visible cause")
    summary = m.fault("the conclusion gives the first main another length than the body")

    m.subject("water")
    m.heading("Sistema integrado Malhada da Craibeira e Serrote Pintado – Cariri paraibano")
    m.heading("I – Concepção")
    m.text(
        "Captaremos no açude da Malhada, por flutuante (EB-1). A água atravessa filtro de pressão, recebe cloro e "
        "chega ao reservatório de Malhada da Craibeira. Ali, a EB-2 retira a parcela do sítio Serrote Pintado e a "
        "envia ao reservatório deste. Nos resultados desprezamos as casas decimais excedentes, sem arredondar."
    )

    m.heading("II – Demandas")
    pa, pb = g(812, 0, "present population of Malhada"), g(296, 0, "present population of Serrote")
    rate, years, each = g(1.3, 1, "growth rate"), g(20, 0, "horizon"), g(110, 0, "per capita")
    k1, k2 = g(1.2, 2, "K1"), g(1.5, 2, "K2")
    ea = f("design population of Malhada", pa * (1 + rate / 100) ** years, 0)
    eb = f("design population of Serrote", pb * (1 + rate / 100) ** years, 0)
    people = f("total design population", ea + eb, 0)
    da = f("peak-day demand of Malhada", ea * each * k1 / 1000)
    db = f("peak-day demand of Serrote", eb * each * no_k1(k1, 1) / 1000, fault=no_k1)
    ha = f("peak-hour flow of Malhada", da * k2 / 86.4)
    hb = f("peak-hour flow of Serrote", db * k2 / 86.4)
    total = f("total peak-day demand", da + db)
    m.text(
        f"Vivem hoje {pa} pessoas na Malhada e {pb} no Serrote. À taxa geométrica de {rate}% a.a., teremos daqui a "
        f"{years} anos {ea:=} habitantes na primeira e {eb:=} no segundo, perfazendo {people:=} beneficiários. "
        f"Tomamos {each} l/hab.dia, K1 de {k1} e K2 de {k2}.",
        f"No dia de maior consumo a Malhada requer {da:=} m³, e sua rede deve conduzir {ha:=} l/s na hora de ponta. "
        f"O Serrote requer, no mesmo dia, {db:=} m³, com ponta horária de {hb:=} l/s. Juntas, as localidades "
        f"demandam {total:=} m³/dia.",
    )

    m.heading("III – Garantia do açude")
    wash = g(4, 0, "wash water share")
    full, dead = g(920000, 0, "dam capacity"), g(85000, 0, "dead volume")
    area, evaporation = g(14.5, 1, "mean water surface"), g(1.9, 2, "net evaporation")
    useful = f("useful volume of the dam", full - dead, 0)
    yearly = f("yearly withdrawal", people * each / 1000 * 365 * (1 + wash / 100), 0)
    lost = f("yearly evaporation", odd(area * 10000 * evaporation, 231800), 0, fault=odd)
    out = f("yearly outflow", yearly + lost, 0)
    months = f("months without inflow", useful / out * 12, 1)
    m.text(
        f"O açude acumula {full} m³, dos quais {dead} m³ formam o porão; restam úteis {useful:=} m³. O consumo "
        f"médio de fim de plano, acrescido de {wash}% para lavar o filtro, retira {yearly:=} m³ em 365 dias. Sobre o "
        f"espelho médio de {area} ha, a evaporação líquida de {evaporation} m anuais leva outros {lost:=} m³. Saem "
        f"ao todo {out:=} m³ por ano, de sorte que o açude cheio resiste {months:=} meses sem recarga."
    )

    m.heading("IV – Primeiro recalque: do açude à Malhada")
    t1, l1, d1 = g(16, 0, "hours of EB-1"), g(2740, 0, "length of main 1"), g(77.2, 1, "bore of main 1")
    c, local = g(140, 0, "C"), g(10, 0, "local loss share")
    z0, z1 = g(481.3, 2, "lowest dam level"), g(512.85, 2, "inlet level at Malhada")
    filt, e1, margin = g(6, 2, "filter loss"), g(62, 0, "efficiency of EB-1"), g(30, 0, "motor margin")
    raw = f("raw water per day", total * (1 + wash / 100))
    m1 = f("flow of main 1 in m³/h", raw / t1)
    q1 = f("flow of main 1", m1 / 3.6, fault=label)
    b1 = f("economic diameter of main 1", 1200 * sqrt(q1 / 1000), 0)
    v1 = f("velocity in main 1", q1 * 4000 / (pi * d1**2))
    j1 = f("unit loss in main 1", 10643 * (q1 / 1000 / c) ** 1.852 / (d1 / 1000) ** 4.87)
    f1 = f("friction loss in main 1", j1 * l1 / 1000)
    s1 = f("local loss in main 1", f1 * local / 100)
    g1 = f("static lift of main 1", z1 - z0)
    h1 = f("total head of EB-1", g1 + f1 + s1 + filt)
    p1 = f("power of EB-1", q1 * h1 / (0.75 * e1))
    n1 = f("power with margin of EB-1", p1 * (1 + margin / 100))
    motor1 = g(7.5, 1, "motor of EB-1")
    m.text(
        f"Somada a água de lavagem, captaremos {raw:=} m³ no dia de maior consumo, em {t1} horas, à razão de "
        f"{m1:=} m³/h, o mesmo que {q1:=} {label('l/s', 'm³/h')}. Bresse (K de 1,2) sugere {b1:=} mm; ficamos com o "
        f"PVC PBA classe 20 DN 75, de diâmetro interno {d1} mm, no qual a velocidade é de {v1:=} m/s.",
        f"Aplicando Hazen-Williams (constante 10,643, expoentes 1,852 e 4,87, C de {c}), achamos {j1:=} m/km. A "
        f"linha mede {summary.at(l1)} m e dissipa {f1:=} m por atrito, mais {s1:=} m nas conexões, que avaliamos em "
        f"{local}% do atrito. Do nível mínimo do açude, cota {z0}, à entrada do reservatório, cota {z1}, sobem-se "
        f"{g1:=} m. Reservando ainda {filt} m para o filtro sujo, a EB-1 trabalha contra {h1:=} mca. Com rendimento "
        f"de {e1}% a potência é de {p1:=} CV e, majorada de {margin}%, de {n1:=} CV; indicamos motor de {motor1} CV.",
    )
    m.heading("V – Segundo recalque: da Malhada ao Serrote")
    t2, l2, d2 = g(10, 0, "hours of EB-2"), g(1180, 0, "length of main 2"), g(53.4, 1, "bore of main 2")
    z2, z3 = g(509.6, 2, "lowest tank level at Malhada"), g(531.45, 2, "inlet level at Serrote")
    e2, margin2, motor2 = g(52, 0, "efficiency of EB-2"), g(50, 0, "margin of EB-2"), g(2, 1, "motor of EB-2")
    m2 = f("flow of main 2 in m³/h", db / t2)
    q2 = f("flow of main 2", m2 / 3.6)
    v2 = f("velocity in main 2", q2 * 4000 / (pi * d2**2))
    j2 = f("unit loss in main 2", 10643 * (q2 / 1000 / c) ** 1.852 / (d2 / 1000) ** 4.87)
    f2 = f("friction loss in main 2", j2 * l2 / 1000)
    s2 = f("local loss in main 2", f2 * local / 100)
    g2 = f("static lift of main 2", z3 - z2)
    h2 = f("total head of EB-2", g2 + f2 + s2)
    p2 = f("power of EB-2", q2 * other(h2, h1) / (0.75 * e2), fault=other)
    n2 = f("power with margin of EB-2", p2 * (1 + margin2 / 100))
    m.text(
        f"A EB-2 funciona {t2} horas por dia e move {m2:=} m³/h ({q2:=} l/s) por {l2} m de PVC PBA classe 15 DN 50, "
        f"com {d2} mm internos. Mantidos os critérios do item anterior, encontramos velocidade de {v2:=} m/s, perda "
        f"unitária de {j2:=} m/km, atrito de {f2:=} m e perdas em conexões de {s2:=} m.",
        f"Entre o nível mínimo do reservatório da Malhada, cota {z2}, e a chegada ao Serrote, cota {z3}, o desnível é "
        f"de {g2:=} m, resultando altura manométrica de {h2:=} mca. A bomba, que rende {e2}%, solicita {p2:=} CV, "
        f"ou {n2:=} CV com acréscimo de {margin2}%. Indicamos motor de {other.spoils(motor2)} CV.",
    )

    m.heading("VI – Filtro e reservatórios")
    most, across = g(240, 0, "highest filtration rate"), g(1.4, 2, "filter diameter")
    least = f("filter area needed", m1 * 24 / most)
    has = f("filter area", pi * across**2 / 4)
    works = f("filtration rate", m1 * 24 / has, 0)
    ra, rb = f("storage needed at Malhada", total / 3), f("storage needed at Serrote", db / 3)
    ta, tb = g(70, 0, "tank at Malhada"), g(20, 0, "tank at Serrote")
    both = f("total storage", ta + tb, 0)
    m.text(
        f"Para que a vazão da EB-1 não ultrapasse a taxa de {most} m³/m².dia, o filtro precisa de {least:=} m². O "
        f"modelo de {across} m de diâmetro oferece {has:=} m² e opera a {works:=} m³/m².dia.",
        f"O reservatório da Malhada serve às duas localidades; um terço da demanda máxima diária conjunta dá "
        f"{ra:=} m³, e o faremos com {ta} m³. No Serrote, um terço da demanda própria dá {rb:=} m³, atendidos por "
        f"uma caixa de {tb} m³.",
    )

    m.heading("VII – Conclusão")
    again = g(summary(l1, 3150), 0, "length of main 1 in the conclusion", fault=summary)
    m.text(
        f"A obra beneficiará {people} habitantes e compreende a adutora do açude à Malhada, com {again:=} m, a "
        f"adutora do Serrote, com {l2} m, duas estações de bombeamento, um filtro e {both:=} m³ de reservação."
    )
