"""A town's demands, storage and pumping, with a live column for each horizon."""

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("scenarios", "existing-works")
STYLE = Style(font="Times New Roman", thousands=False)


def write(m: Memorial) -> None:
    linear = m.fault("the population of 2046 grows linearly, where geometric growth is declared")
    cover = m.fault("the served population of 2036 reads the coverage of 2026")
    losses = m.fault("the mean flow of 2026 has 25% of losses typed in it, where 40% is declared")
    no_k1 = m.fault("the peak-hour flow of 2046 leaves out k1")
    all_day = m.fault("the production of 2036 uses 24 h for the 18 h of operation")
    factor = m.fault("the production of 2046 in m3/h is multiplied by 6.3, not 3.6")
    typed = m.fault("the required storage of 2036 is typed over")
    small = m.fault("the new tank is under the deficit of 2046", valued=False)
    old = m.fault("the conclusion gives another peak-day flow for 2046 than the table")
    g, f = m.given, m.figure
    base, base_year, rate, each = g(3260), g(2022), g(2.3, 2), g(130)
    k1, k2, hours, existing = g(1.2, 2), g(1.5, 2), g(18), g(150)

    columns, covers = [], []
    for when, served_share, lost_share in ((2026, 85, 40), (2036, 96, 30), (2046, 100, 25)):
        year, share, lost = g(when), g(served_share), g(lost_share)
        covers.append(share)
        middle, last = when == 2036, when == 2046
        value, formula = base * (1 + rate / 100) ** (year - base_year), f"={base}*(1+{rate}/100)^({year}-{base_year})"
        if linear and last:
            value = base * (1 + rate / 100 * (year - base_year))
            formula = f"={base}*(1+{rate}/100*({year}-{base_year}))"
        people = f(f"population {when}", value, 0, formula, fault=linear if last else None)
        s = cover(share, covers[0]) if middle else share
        served = f(f"served {when}", people * s / 100, 0, f"={people}*{s}/100", fault=cover if middle else None)
        used = f(f"consumption {when}", served * each / 86400, 2, f"={served}*{each}/86400")
        at = losses if when == 2026 else None
        p = 25 if at else lost
        mean = f(f"mean flow {when}", used / (1 - p / 100), 2, f"={used}/(1-{p}/100)", fault=at)
        day = f(f"peak-day flow {when}", mean * k1, 2, f"={mean}*{k1}")
        value, formula = (mean * k2, f"={mean}*{k2}") if no_k1 and last else (mean * k1 * k2, f"={mean}*{k1}*{k2}")
        peak = f(f"peak-hour flow {when}", value, 2, formula, fault=no_k1 if last else None)
        t = all_day(hours, 24) if middle else hours
        made = f(f"production {when}", day * 24 / t, 2, f"={day}*24/{t}", fault=all_day if middle else None)
        u = factor(3.6, 6.3) if last else 3.6
        hourly = f(f"production in m3/h {when}", made * u, 1, f"={made}*{u}", fault=factor if last else None)
        value, formula = (212, "") if typed and middle else (day * 86.4 / 3, f"={day}*86.4/3")
        store = f(f"storage {when}", value, 1, formula, fault=typed if middle else None)
        lack = f(f"deficit {when}", store - existing, 1, f"={store}-{existing}")
        shown_day, shown_lack = (old.at(day), small.at(lack)) if last else (day, lack)
        columns.append(
            (year, people, share, served, used, lost, mean, shown_day, peak, made, hourly, store, shown_lack)
        )

    tank = g(small(250, 150), 0, "new tank", fault=small)
    both = f("total storage", existing + tank, 0, f"={existing}+{tank}")
    again = f("peak-day flow in the conclusion", old(day, 14.85), 2, old(f"={day}", ""), fault=old)
    labels = (
        "Ano",
        "Pop. total (hab)",
        "Índice de atendimento (%)",
        "Pop. abastecida (hab)",
        "Consumo médio, sem perdas (L/s)",
        "Índice de perdas, sobre o distribuído (%)",
        "Q média, com perdas (L/s)",
        "Q máx. diária (L/s)",
        "Q máx. horária (L/s)",
        "Q de produção (L/s)",
        "Q de produção (m³/h)",
        "Reservação requerida (m³)",
        "Déficit de reservação (m³)",
    )
    m.subject("water")
    m.sheet("Evolução", (42, 16, 30, 16))
    m.heading("Ampliação do abastecimento da Vila do Taperebá Miúdo - memorial de cálculo")
    m.table(
        ["Pop. do censo (hab)", base, "Ano do censo", base_year],
        ["Taxa geométrica (% a.a.)", rate, "Per capita líquido (L/hab.dia)", each],
        ["k1", k1, "k2", k2],
        ["Jornada de produção (h/dia)", hours, "Reservatório existente (m³)", existing],
        head=0,
    )
    m.text("A reservação requerida é um terço do volume do dia de maior consumo.")
    m.table(["Etapa", "Início de plano", "Meio de plano", "Fim de plano"], *zip(labels, *columns, strict=True))
    m.sheet("Conclusão", (52, 14))
    m.heading("Valores adotados para o fim de plano (2046)")
    m.table(
        ["População abastecida (hab)", f"{served}"],
        ["Vazão máxima diária (L/s)", again],
        ["Vazão de produção (L/s)", f"{made}"],
        ["Reservatório apoiado a construir (m³)", tank],
        ["Reservação total, existente mais nova (m³)", both],
        head=0,
    )
