"""Two stations in series, told in prose from the river upwards, with a village served on the way."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("several-parts", "prose", "existing-works", "data-sheet")
STYLE = Style(font="Georgia", thousands=False, carry_printed=True)


def write(m: Memorial) -> None:
    people = m.fault("Mirantinho's demand uses the present population")
    school = m.fault("the total demand leaves out the school")
    clock = m.fault("the second station's flow uses 24 h where 15 are stated")
    level = m.fault("the first lift starts from the river's flood level")
    tower = m.fault("the second lift leaves out the tower")
    rough = m.fault("the first main's loss uses C = 150 where 130 is stated")
    small = m.fault("the upper tank is under the volume required", valued=False)
    sheet = m.fault("the summary gives another length for the second main")
    g, f = m.given, m.figure
    each, k1, hours = g(130, 0, "per capita"), g(1.25, 2, "k1"), g(15, 0, "hours")
    low, high = g(1640, 0, "present population below"), g(720, 0, "present population above")
    rate, years = g(1.8, 1, "rate"), g(20, 0, "horizon")
    low_end = f("design population below", low * (1 + rate / 100) ** years, 0)
    high_end = f("design population above", high * (1 + rate / 100) ** years, 0)
    v1 = f("demand below", low_end * each * k1 / 1000, 1)
    v2 = f("demand above", people(high_end, high) * each * k1 / 1000, 1, fault=people)
    extra = g(36, 1, "school demand")
    total = f("total demand", v1 + v2 + school(extra, 0), 1, fault=school)
    m.subject("water")
    m.heading("Vão do Jatobá Roxo e Mirantinho: justificativa dos recalques")
    m.text(
        "A água sobe em dois lances. A EB-1 toma-a no rio e entrega-a aos filtros existentes, na vila do Vão, que "
        "têm capacidade de sobra e ficam fora deste memorial. A EB-2 leva dali, já tratada, somente a parte de "
        "Mirantinho."
    )
    m.heading("Quanta água")
    m.text(
        f"Vivem hoje {low} pessoas na vila e {high} em Mirantinho. Crescendo geometricamente {rate}% ao ano por "
        f"{years} anos, a vila alcançará {low_end:=} habitantes e Mirantinho, {high_end:=} habitantes. Admitidos "
        f"{each} litros diários por pessoa, incluídas perdas e lavagens, e reforço de {k1} no dia mais quente, a "
        f"demanda máxima diária de fim de plano é de {v1:=} m³ na vila e de {v2:=} m³ em Mirantinho.",
        f"A escola agrícola, ligada à rede da vila, gasta à parte {extra} m³ nesse dia. Vila, Mirantinho e escola "
        f"exigem juntos {total:=} m³ por dia. Ambas as estações operam {hours} horas diárias.",
    )
    dry, flood, filters = g(203.4, 2, "river minimum"), g(209.1, 2, "river flood"), g(247.8, 2, "filter inlet")
    sump, hill, shaft = g(243.6, 2, "sump level"), g(291.2, 2, "hill ground"), g(14, 2, "tower inlet")
    rows = []
    for n, metres, mm, coefficient, percent, cv in ((1, 1350, 156.4, 130, 70, 15), (2, 2740, 97.8, 140, 60, 7.5)):
        run, d, c = g(metres, 0, f"length {n}"), g(mm, 1, f"bore {n}"), g(coefficient, 0, f"C {n}")
        eta, motor = g(percent, 0, f"efficiency {n}"), g(cv, 1, f"motor {n}")
        qh = f(f"flow {n}", total / hours if n == 1 else v2 / clock(hours, 24), fault=clock if n == 2 else None)
        q = f(f"flow {n} in L/s", qh / 3.6)
        v = f(f"velocity {n}", q / 1000 / (pi * (d / 1000) ** 2 / 4))
        used = rough(c, 150) if n == 1 else c
        hf = f(
            f"friction {n}",
            10.643 * run * (q / 1000 / used) ** 1.852 / (d / 1000) ** 4.87,
            fault=rough if n == 1 else None,
        )
        hl = f(f"local loss {n}", hf * 0.1)
        rise = filters - level(dry, flood) if n == 1 else hill + tower(shaft, 0) - sump
        hg = f(f"lift {n}", rise, fault=level if n == 1 else tower)
        hm = f(f"head {n}", hg + hf + hl)
        p = f(f"power {n}", q * hm / (0.75 * eta))
        need = f(f"power with margin {n}", p * 1.2)
        kw = f(f"power {n} in kW", p * 0.736)
        daily = f(f"daily energy {n}", kw * hours, 1)
        monthly = f(f"monthly energy {n}", daily * 30, 0)
        if n == 1:
            m.heading("O primeiro lance")
            m.text(
                f"A EB-1 recalca toda a demanda, ou seja, {qh:=} m³/h ({q:=} L/s). O rio oscila entre a cota {dry} na "
                f"estiagem e a cota {flood} na cheia, e os filtros recebem a água na cota {filters} m. Na condição "
                f"mais desfavorável vencem-se {hg:=} m de desnível.",
                f"Aproveita-se a adutora existente, de {run} m e {d} mm de diâmetro interno, à qual se atribui, pela "
                f"idade, o coeficiente de Hazen-Williams {c}. A velocidade será de {v:=} m/s e o atrito tomará {hf:=} "
                f"m; as peças, estimadas em 10% do atrito, {hl:=} m. Resulta a altura manométrica de {hm:=} m, que "
                f"pede {p:=} cv de uma bomba com {eta}% de rendimento. Com 20% de reserva são {need:=} cv, atendidos "
                f"por motor de {motor} cv.",
            )
            shown = run
        else:
            m.heading("O segundo lance")
            m.text(
                f"Para Mirantinho seguem {qh:=} m³/h, que são {q:=} L/s, por adutora nova de {sheet.at(run)} m, com "
                f"{d} mm internos e C = {c}. A água anda a {v:=} m/s, deixando {hf:=} m em atrito e, pelo mesmo "
                f"critério de 10%, {hl:=} m nas peças.",
                f"O nível mínimo do poço de sucção está na cota {sump} m; a torre de Mirantinho assenta na cota "
                f"{hill} m e tem a entrada a {shaft} m do solo. Daí o desnível de {hg:=} m e a altura manométrica de "
                f"{hm:=} m. Sendo de {eta}% o rendimento, a EB-2 consome {p:=} cv, ou {need:=} cv com a reserva de "
                f"20%, e recebe motor de {motor} cv.",
            )
            shown = g(sheet(run, 2470), 0, "length 2 in the summary", fault=sheet)
        m.text(
            f"A potência consumida, sem a reserva, equivale a {kw:=} kW. A EB-{n} gastará {daily:=} kWh por dia e "
            f"{monthly:=} kWh em trinta dias."
        )
        rows.append([f"EB-{n}", f"{q}", f"{hm}", f"{motor}", shown])
    r1, r2 = f("storage below", (v1 + extra) / 3, 1), f("storage above", v2 / 3, 1)
    old, new = g(150, 0, "existing tank"), g(small(60, 30), 0, "upper tank", fault=small)
    m.heading("Onde guardar")
    m.text(
        f"Cada lugar guarda a terça parte da sua demanda máxima diária. A vila, com a escola, precisa de {r1:=} m³ e "
        f"já dispõe de {old} m³. Mirantinho precisa de {r2:=} m³, e a caixa da sua torre será de {new:=} m³."
    )
    m.heading("Em síntese")
    m.table(["Estação", "Vazão (L/s)", "AMT (m)", "Motor (cv)", "Adutora (m)"], *rows)
    m.text(f"Reservação: {old} m³ existentes na vila e {small.at(new)} m³ a construir em Mirantinho.")
