"""A second well, main and tank beside the existing ones in Acre, in running prose. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("existing-works", "prose")
STYLE = Style(
    font="Times New Roman", size=12, header="Iaco Projetos de Saneamento - Ramal do Piquiarana/AC", carry_printed=True
)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    all_day = m.fault("the existing well's daily output uses 20 h where it runs 16 h")
    static = m.fault("the geometric height starts at the static level, not the dynamic level")
    slipped = m.fault("two digits of the main's friction loss are swapped")
    pure = m.fault("the chlorine is multiplied by the hypochlorite's content, not divided")
    small = m.fault("the new tank is smaller than the storage still needed", valued=False)

    m.subject("water")
    m.heading("MEMORIAL DE CÁLCULO - AMPLIAÇÃO DO ABASTECIMENTO DO RAMAL DO PIQUIARANA")
    m.heading("1. O que existe e o que se pretende")
    old, new = g(142, 0, "homes served"), g(96, 0, "homes to connect")
    q1, hours, tank = g(7.2, 1, "existing well flow"), g(16, 0, "pumping hours"), g(40, 0, "existing tank")
    m.text(
        f"A comunidade, na zona rural do Acre, tem {old} domicílios ligados ao poço PT-01, que fornece {q1} m³/h durante {hours} horas por dia a um reservatório elevado de {tank} m³. O poço, sua bomba e sua adutora estão em bom estado e continuam em serviço no mesmo regime. A ampliação liga mais {new} domicílios e compreende a montagem do poço PT-02, já perfurado, uma adutora própria e um segundo reservatório. A rede é objeto de outro volume."
    )

    m.heading("2. População e consumo")
    size, rate, years = g(4.1, 1, "people per home"), g(1.8, 1, "growth rate"), g(20, 0, "horizon")
    p_old, p_new = f("people served", old * size, 0), f("people to connect", new * size, 0)
    p0 = f("present population", p_old + p_new, 0)
    cover = f("present coverage", 100 * p_old / p0, 1)
    pf = f("design population", p0 * (1 + rate / 100) ** years, 0)
    m.text(
        f"Com {size} moradores por domicílio, são {p_old:=} pessoas atendidas e {p_new:=} sem ligação, ao todo {p0:=} habitantes; a cobertura de hoje é, pois, de {cover:=}%. Crescendo geometricamente a {rate}% ao ano por {years} anos, a comunidade chegará a {pf:=} habitantes."
    )
    each, k1, k2 = g(140, 0, "per capita"), g(1.2, 1, "k1"), g(1.5, 1, "k2")
    mean = f("mean flow", pf * each / 86400)
    day = f("peak day flow", mean * k1)
    peak = f("peak hour flow", day * k2)
    volume = f("peak day volume", day * 86.4, 1)
    m.text(
        f"Adota-se a quota de {each} L/hab.dia, perdas incluídas, com K_[1] = {k1} e K_[2] = {k2}. A vazão média de fim de plano é de {mean:=} L/s, a do dia de maior consumo é de {day:=} L/s e a da hora de maior consumo, de {peak:=} L/s. A vazão do dia de maior consumo perfaz {volume:=} m³ diários."
    )

    m.heading("3. Produção")
    made = f("existing daily output", q1 * all_day(hours, 20), 1, fault=all_day)
    lack = f("daily deficit", volume - made, 1)
    need = f("flow needed of the new well", lack / hours)
    q2 = g(8.0, 1, "new well flow")
    litres = f("new well flow in L/s", q2 / 3.6)
    made2 = f("new daily output", q2 * hours, 1)
    total = f("total daily output", made + made2, 1)
    spare = f("daily surplus", total - volume, 1)
    m.text(
        f"No seu regime de trabalho o PT-01 entrega {made:=} m³ por dia, de modo que faltarão {lack:=} m³. Funcionando também {hours} horas, o PT-02 precisa dar {need:=} m³/h. Fixa-se a sua vazão em {q2} m³/h, isto é, {litres:=} L/s, o que rende {made2:=} m³ por dia. Juntos, os poços produzirão {total:=} m³, com sobra de {spare:=} m³ no dia mais exigente."
    )
    test, ne, nd_test = g(12.0, 1, "test flow"), g(14.2, 2, "static level"), g(33.4, 2, "test dynamic level")
    s_test = f("test drawdown", nd_test - ne)
    specific = f("specific capacity", test / s_test, 3)
    s = f("working drawdown", q2 / specific)
    nd = f("working dynamic level", ne + s)
    depth = g(36, 0, "pump depth")
    under = f("submergence", depth - nd)
    m.text(
        f"O PT-02 tem 80 m de profundidade e filtros a partir dos 48 m. No teste, a {test} m³/h, o nível passou de {ne} m (estático) para {nd_test} m: rebaixamento de {s_test:=} m e capacidade específica de {specific:=} m³/h por metro. Na vazão de projeto o rebaixamento será de {s:=} m, ficando o nível dinâmico a {nd:=} m da boca. Instalada a {depth} m, a bomba terá {under:=} m de submergência."
    )

    m.heading("4. Adutora nova e bomba do PT-02")
    k, bore, c, length = g(1.1, 1, "Bresse K"), g(53.4, 1, "bore"), g(140, 0, "C"), g(640, 0, "main length")
    bresse = f("Bresse diameter", k * sqrt(litres / 1000) * 1000, 1)
    speed = f("velocity", litres / 1000 / (pi * (bore / 1000) ** 2 / 4))
    j = f("unit loss", 10.643 * (litres / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87, 5)
    hf = f("main friction loss", slipped(j * length, 11.44), fault=slipped)
    column = f("riser loss", j * depth)
    sum_k = g(9.5, 1, "sum of K")
    local = f("local losses", sum_k * speed**2 / 19.62)
    m.text(
        f"A fórmula de Bresse, com K = {k}, indica {bresse:=} mm. Emprega-se PVC PBA classe 15, DN 50, com diâmetro interno de {bore} mm, no qual a velocidade é de {speed:=} m/s. As perdas seguem Hazen-Williams, com C = {c}:"
    )
    m.equation("J = 10,643 · Q^[1,85] · C^[-1,85] · D^[-4,87]")
    m.text(
        f"Resulta a perda unitária de {j:=} m/m. Nos {length} m da adutora perdem-se {hf:=} m, e na coluna edutora, de mesmo diâmetro interno e coeficiente, {column:=} m. As peças, cujos coeficientes K somam {sum_k}, consomem mais {local:=} m."
    )
    ground, inlet = g(148.6, 2, "wellhead level"), g(169.4, 2, "tank inlet level")
    hg = f("geometric height", inlet - ground + static(nd, ne), fault=static)
    hm = f("total head", hg + hf + column + local)
    eff, margin = g(58, 0, "efficiency"), g(30, 0, "power margin")
    power = f("power", litres * hm / (75 * eff / 100))
    motor = f("power with margin", power * (1 + margin / 100))
    m.text(
        f"A boca do poço está na cota {ground} m e a entrada do reservatório na cota {inlet} m. Contada do nível dinâmico, a altura geométrica é de {hg:=} m, e a manométrica, com todas as perdas, de {hm:=} m.c.a. Para um rendimento de {eff}%, a bomba absorve {power:=} cv, que a folga de {margin}% eleva a {motor:=} cv. Especifica-se conjunto submerso de {g(5, 0, 'motor')} cv."
    )

    m.heading("5. Reservação")
    store = f("storage needed", volume / 3, 1)
    more = f("storage to add", store - tank, 1)
    added = g(small(40, 30), 0, "new tank", fault=small)
    both = f("total storage", tank + added, 0)
    lasts = f("hours of storage", both / volume * 24, 1)
    m.text(
        f"Reserva-se um terço do volume do dia de maior consumo, ou {store:=} m³. Descontado o reservatório existente, restam {small.at(more)} m³ a construir. Será erguido ao seu lado, com os mesmos níveis, um reservatório de {added:=} m³. A reservação passa a {both:=} m³ e sustenta {lasts:=} horas do consumo daquele dia."
    )

    m.heading("6. Desinfecção")
    dose, content, strength = g(2.0, 1, "chlorine dose"), g(65, 0, "chlorine content"), g(10, 0, "solution g/L")
    chlorine = f("chlorine a day", made2 * dose, 0)
    product = f("hypochlorite a day", chlorine * pure(100 / content, content / 100), 0, fault=pure)
    solution = f("solution a day", product / strength, 1)
    dosing = f("dosing flow", solution / hours)
    month = f("hypochlorite a month", product * 30 / 1000, 1)
    m.text(
        f"O PT-01 conserva o seu clorador. A água do PT-02 receberá {dose} mg/L de cloro, o que pede {chlorine:=} g de cloro ativo por dia, ou {product:=} g de hipoclorito de cálcio com teor de {content}%. Dissolvido à razão de {strength} g do produto por litro, dá {solution:=} L de solução, que a dosadora injeta a {dosing:=} L/h enquanto o poço trabalha. Em 30 dias gastam-se {month:=} kg do produto."
    )
