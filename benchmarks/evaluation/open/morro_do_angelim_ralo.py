"""Three independent wells in Piauí, side by side in a workbook of pasted, abbreviated values. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("xlsx", "pdf")
TRAITS = ("several-parts", "abbreviations")
STYLE = Style(font="Arial", size=9, landscape=True, thousands=False, carry_printed=True, pasted=True)

PLACES = ("Morro do Angelim Ralo", "Baixão da Tiúba", "Canto dos Tucuns")


def write(m: Memorial) -> None:
    no_k2 = m.fault("K2 is left out of Canto dos Tucuns's peak-hour flow")
    other = m.fault("Baixão da Tiúba's static lift uses the first well's dynamic level")
    slip = m.fault("Morro do Angelim Ralo's unit loss has its decimal comma one place to the left")
    margin_fault = m.fault("Canto dos Tucuns's power is divided by the margin factor, not multiplied")
    short = m.fault("the total length of mains leaves out the third one")

    def given(what: str, decimals: int, *values: float) -> list:
        return [m.given(value, decimals, f"{what} of {place}") for place, value in zip(PLACES, values, strict=True)]

    def each_place(what: str, decimals: int, rule, fault=None, where: int = -1, wrong=None) -> list:
        return [
            m.figure(
                f"{what} of {place}",
                (fault(rule, wrong) if i == where else rule)(i),
                decimals,
                fault=fault if i == where else None,
            )
            for i, place in enumerate(PLACES)
        ]

    rate, years, each = m.given(1.4, 1, "growth rate"), m.given(20, 0, "horizon"), m.given(130, 0, "per capita")
    k1, k2, c = m.given(1.2, 2, "K1"), m.given(1.5, 2, "K2"), m.given(145, 0, "C")
    local, margin = m.given(1.08, 2, "local loss factor"), m.given(1.3, 2, "motor margin factor")
    now, hours = given("present population", 0, 615, 388, 242), given("pumping hours", 0, 16, 14, 10)
    end = each_place("design population", 0, lambda i: now[i] * (1 + rate / 100) ** years)
    qm = each_place("mean flow", 3, lambda i: end[i] * each / 86400)
    qd = each_place("peak-day flow", 3, lambda i: qm[i] * k1)
    qh = each_place("peak-hour flow", 3, lambda i: qd[i] * k2, no_k2, 2, lambda i: qd[i])
    net = given("network length", 0, 4150, 2730, 1620)
    unit = each_place("flow per metre", 6, lambda i: qh[i] / net[i])
    day = each_place("peak-day volume", 1, lambda i: qd[i] * 86.4)
    need = each_place("storage needed", 1, lambda i: day[i] / 3)
    tank = given("tank volume", 0, 45, 30, 20)
    qb = each_place("pumped flow", 2, lambda i: day[i] / hours[i])
    tested, nd = given("well yield", 1, 14, 9.5, 7.2), given("dynamic level", 2, 62.5, 41.3, 48.7)
    zw, zi = given("well ground", 2, 214.6, 188.25, 201.9), given("inlet level", 2, 233.4, 209.7, 216.35)
    riser, length = given("riser length", 0, 72, 52, 60), given("main length", 0, 410, 865, 290)
    bore, eff = given("bore", 1, 53.4, 53.4, 53.4), given("efficiency", 2, 0.61, 0.57, 0.54)
    spare = each_place("spare yield", 2, lambda i: tested[i] - qb[i])
    v = each_place("velocity", 2, lambda i: qb[i] / 3600 / (pi * (bore[i] / 1000) ** 2 / 4))

    def gradient(i: int) -> float:
        return 10.643 * (qb[i] / 3600 / c) ** 1.85 / (bore[i] / 1000) ** 4.87

    j = each_place("unit loss", 5, gradient, slip, 0, lambda i: gradient(i) / 10)
    loss = each_place("total loss", 2, lambda i: j[i] * (riser[i] + length[i]) * local)
    lift = each_place("static lift", 2, lambda i: zi[i] - zw[i] + nd[i], other, 1, lambda i: zi[i] - zw[i] + nd[0])
    head = each_place("total head", 2, lambda i: lift[i] + loss[i])
    power = each_place("power", 2, lambda i: qb[i] * head[i] / (270 * eff[i]))
    needed = each_place(
        "power with margin", 2, lambda i: power[i] * margin, margin_fault, 2, lambda i: power[i] / margin
    )
    motor = given("motor", 1, 6, 4, 3)
    mains = m.figure("total length of mains", sum(short(length, length[:2])), 0, fault=short)

    m.subject("water")
    m.sheet("DEMANDAS", (30, 12, 24, 20, 20))
    m.heading("MORRO DO ANGELIM RALO E POVOADOS VIZINHOS - PI")
    m.text("Três sistemas independentes, cada um com poço, adutora e reservatório elevado.")
    m.table(
        ("Tx. cresc. geom.", "% a.a.", rate),
        ("Alcance", "anos", years),
        ("q per capita", "L/hab.dia", each),
        ("K1", "", k1),
        ("K2", "", k2),
        head=0,
    )
    m.table(
        ("ITEM", "UND", *PLACES),
        ("Pop. ini.", "hab", *now),
        ("Pop. fin.", "hab", *end),
        ("Qméd", "L/s", *qm),
        ("Qmd", "L/s", *qd),
        ("Qmh", "L/s", *qh),
        ("L rede", "m", *net),
        ("q marcha", "L/s.m", *unit),
        ("Vol. máx. dia", "m³", *day),
        ("Res. nec. (1/3)", "m³", *need),
        ("Res. adot.", "m³", *tank),
    )
    m.sheet("RECALQUES", (30, 12, 24, 20, 20))
    m.heading("POÇOS, ADUTORAS E BOMBAS SUBMERSAS")
    m.text("J por Hazen-Williams (10,643; 1,85; 4,87). Edutor e adutora em PVC, de mesmo DI.")
    m.table(("C", "", c), ("Fator p/ perdas loc.", "", local), ("Fator de folga do motor", "", margin), head=0)
    m.table(
        ("ITEM", "UND", *PLACES),
        ("T bomb.", "h/dia", *hours),
        ("Qb", "m³/h", *qb),
        ("Q poço", "m³/h", *tested),
        ("Saldo do poço", "m³/h", *spare),
        ("ND (prof.)", "m", *nd),
        ("CT poço", "m", *zw),
        ("Cota entr. res.", "m", *zi),
        ("Hg", "m", *lift),
        ("L edutor", "m", *riser),
        ("L adutora", "m", *length),
        ("DI", "mm", *bore),
        ("V", "m/s", *v),
        ("J", "m/m", *j),
        ("Hf tot. (c/ loc.)", "m", *loss),
        ("Hman", "mca", *head),
        ("Rend.", "", *eff),
        ("Pot.", "cv", *power),
        ("Pot. c/ folga", "cv", *needed),
        ("Motor adot.", "cv", slip.spoils(motor[0]), other.spoils(motor[1]), margin_fault.spoils(motor[2])),
    )
    m.sheet("TOTAIS", (36, 12, 16))
    m.heading("TOTAIS DOS TRÊS SISTEMAS")
    m.table(
        ("ITEM", "UND", "TOTAL"),
        ("Pop. ini.", "hab", m.figure("total present population", sum(now), 0)),
        ("Pop. fin.", "hab", m.figure("total design population", sum(end), 0)),
        ("Vol. máx. dia", "m³", m.figure("total peak-day volume", sum(day), 1)),
        ("Adutoras (sem edutores)", "m", mains),
        ("Reservação adotada", "m³", m.figure("total storage", sum(tank), 0)),
        ("Pot. instalada", "cv", m.figure("total installed power", sum(motor), 1)),
    )
