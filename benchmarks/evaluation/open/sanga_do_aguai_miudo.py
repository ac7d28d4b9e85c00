"""A well, its main and a tank in Rio Grande do Sul, with a column for each of three horizons. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("scenarios",)
STYLE = Style(font="Calibri", header="Minuano Projetos de Saneamento | SAA Sanga do Aguaí Miúdo", carry_printed=True)


def write(m: Memorial) -> None:
    old_rate = m.fault("the 2036 population grows at 2.4% a year, not the stated 1.4%")
    no_k1 = m.fault("the 2046 peak-hour flow leaves out K1")
    old_length = m.fault("the 2046 friction loss is for 490 m, not the 940 m of the main")
    mean_day = m.fault("the 2026 storage is a third of the mean day, not of the peak day")
    old_hours = m.fault("the closing text gives 20 h of pumping where the design uses 16 h", valued=False)

    base, rate = m.given(1180, 0, "2025 population"), m.given(1.4, 1, "growth rate")
    each, k1, k2 = m.given(150, 0, "per capita"), m.given(1.2, 1, "K1"), m.given(1.5, 1, "K2")
    hours, well = m.given(16, 0, "pumping hours"), m.given(22, 1, "well yield")
    ground, level = m.given(312.4, 2, "well ground level"), m.given(38, 2, "dynamic level")
    inlet, length = m.given(341.8, 2, "tank inlet level"), m.given(940, 0, "main length")
    bore, c = m.given(94.4, 1, "bore"), m.given(140, 0, "C")
    riser, efficiency = m.given(2.5, 2, "riser and fittings loss"), m.given(62, 0, "pump efficiency")
    margin = m.given(20, 0, "motor margin")
    lift = m.figure("static lift", inlet - ground + level)

    def horizon(year):
        def fig(what, value, decimals=2, fault=None):
            return m.figure(f"{what}, {year}", value, decimals, fault=fault)

        f = old_rate if year == 2036 else None
        people = fig("population", base * (1 + (2.4 if f else rate) / 100) ** (year - 2025), 0, f)
        mean = fig("mean flow", people * each / 86400)
        day = fig("peak-day flow", mean * k1)
        f = no_k1 if year == 2046 else None
        hour = fig("peak-hour flow", (mean if f else day) * k2, 2, f)
        pumped = fig("pumped flow", day * 24 / hours)
        cubic = fig("pumped flow in m3/h", pumped * 3.6)
        volume = fig("peak-day volume", people * each * k1 / 1000, 1)
        f = mean_day if year == 2026 else None
        storage = fig("storage", volume / 3 / (k1 if f else 1), 1, f)
        speed = fig("velocity", pumped / 1000 / (pi * (bore / 1000) ** 2 / 4))
        slope = 10.643 * (pumped / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87
        f = old_length if year == 2046 else None
        loss = fig("friction loss", slope * (490 if f else length), 2, f)
        head = fig("total head", lift + loss + riser)
        power = fig("pump power", pumped * head / (0.75 * efficiency))
        return people, mean, day, hour, pumped, cubic, volume, storage, speed, loss, head, power

    columns = [horizon(year) for year in (2026, 2036, 2046)]
    rows = list(zip(*columns, strict=True))
    motor = m.figure("power with margin", columns[2][11] * (1 + margin / 100))

    def table(labels, values):
        body = [[label, *row] for label, row in zip(labels, values, strict=True)]
        m.table(["Grandeza", "2026", "2036", "2046"], *body, widths=(8, 2.5, 2.5, 2.5))

    m.subject("water")
    m.heading("Memorial de cálculo: abastecimento de água de Sanga do Aguaí Miúdo (RS)")
    m.text(
        "A localidade será atendida por um poço tubular, que recalca a um reservatório apoiado no alto da coxilha. "
        "Os quadros trazem o início, o meio e o fim de plano; as obras são dimensionadas para 2046."
    )
    m.heading("1. Critérios")
    m.text(
        f"O cadastro de 2025 contou {base} moradores, projetados pelo método geométrico a {rate}% ao ano. O consumo "
        f"per capita, já com as perdas, é de {each} L/hab.dia, com K_[1] = {k1} e K_[2] = {k2}. A bomba trabalha "
        f"{old_hours.at(hours)} horas no dia de maior consumo. Reserva-se um terço do volume desse dia."
    )
    m.heading("2. Demandas e reservação")
    table(
        (
            "População (hab)",
            "Vazão média (L/s)",
            "Vazão máxima diária (L/s)",
            "Vazão máxima horária (L/s)",
            "Vazão de recalque (L/s)",
            "Vazão de recalque (m³/h)",
            "Volume do dia de maior consumo (m³)",
            "Reservação necessária (m³)",
        ),
        rows[:8],
    )
    m.heading("3. Recalque")
    m.text(
        f"A boca do poço está na cota {ground} m e o nível dinâmico, a {level} m de profundidade. A água entra no "
        f"reservatório na cota {inlet} m, de onde resulta um desnível geométrico de {lift:=} m.",
        f"A adutora tem {length} m em PVC PBA classe 20, DN 100, com {bore} mm de diâmetro interno e C = {c}. Para o "
        f"edutor e o barrilete somam-se {riser} m de perdas nos três horizontes. O rendimento da bomba é de "
        f"{efficiency}%. A perda distribuída segue Hazen-Williams, em unidades do SI:",
    )
    m.equation("h_[f] = frac[10,643 · L · Q^[1,85]][C^[1,85] · D^[4,87]]")
    table(
        ("Velocidade (m/s)", "Perda de carga na adutora (m)", "Altura manométrica (mca)", "Potência da bomba (cv)"),
        rows[8:],
    )
    m.heading("4. Unidades adotadas")
    m.text(
        f"Com folga de {margin}%, a potência de fim de plano vai a {motor:=} cv; adota-se motor de "
        f"{m.given(10, 0, 'motor')} cv. O reservatório terá {m.given(100, 0, 'tank volume')} m³.",
        f"O teste de bombeamento autoriza {well} m³/h, o que cobre a vazão de recalque de 2046, calculada para "
        f"{old_hours.at(m.given(old_hours(16, 20), 0, 'pumping hours, restated'))} horas de operação por dia. "
        "A água será clorada na entrada do reservatório.",
    )
