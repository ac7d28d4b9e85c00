"""A plain-text study from Tocantins of three pairings of pipe and pumping day, by monthly cost. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("scenarios",)
STYLE = Style(wrap=90, carry_printed=True)


def write(m: Memorial) -> None:
    old_each = m.fault("the mean daily volume uses 130 L a head, not the stated 150")
    nominal = m.fault("the velocity of scenario I uses the nominal 150 mm, not the bore", minor=True)
    no_loss = m.fault("the total head of scenario II leaves out the loss in the barrel")
    old_tariff = m.fault("the energy bill of scenario III is at R$ 0.62, not the stated R$ 0.81")
    small_motor = m.fault("the adopted motor of 7.5 cv is below the power with margin", valued=False)

    people, each, k1 = m.given(3150, 0, "population"), m.given(150, 0, "per capita"), m.given(1.2, 1, "K1")
    lift, barrel = m.given(46.8, 1, "static lift"), m.given(3.2, 1, "barrel loss")
    length, c = m.given(1450, 0, "main length"), m.given(140, 0, "C")
    pump, motor = m.given(68, 0, "pump efficiency"), m.given(88, 0, "motor efficiency")
    tariff, charge = m.given(0.81, 2, "tariff"), m.given(1.1, 1, "monthly capital charge")
    margin = m.given(15, 0, "motor margin")
    mean = m.figure("mean daily volume", people * old_each(each, 130) / 1000, 1, fault=old_each)
    peak = m.figure("peak-day volume", mean * k1, 1)
    month = m.figure("monthly volume", mean * 30, 0)

    def scenario(n, running, size, cost):
        def fig(what, value, decimals=2, fault=None):
            return m.figure(f"{what}, scenario {n}", value, decimals, fault=fault)

        hours, bore = m.given(running, 0, f"pumping hours, scenario {n}"), m.given(size, 1, f"bore, scenario {n}")
        price = m.given(cost, 2, f"pipe price, scenario {n}")
        cubic = fig("pumped flow", peak / hours)
        flow = fig("pumped flow in L/s", cubic / 3.6)
        f = nominal if n == "I" else None
        v = fig("velocity", flow / 1000 / (pi * ((150 if f else bore) / 1000) ** 2 / 4), 2, f)
        loss = fig("friction loss", 10.65 * length * (flow / 1000 / c) ** 1.852 / (bore / 1000) ** 4.87)
        f = no_loss if n == "II" else None
        head = fig("total head", lift + loss + (0 if f else barrel), 2, f)
        shaft = fig("shaft power", flow * head / (0.75 * pump))
        kw = fig("input power", shaft * 0.736 / motor * 100)
        time = fig("monthly hours", month / cubic, 0)
        energy = fig("monthly energy", kw * time, 0)
        specific = fig("specific energy", energy / month, 3)
        f = old_tariff if n == "III" else None
        bill = fig("energy bill", energy * (0.62 if f else tariff), 2, f)
        works = fig("pipe cost", price * length)
        capital = fig("monthly capital cost", works * charge / 100)
        total = fig("monthly total", bill + capital)
        hydraulic = (f"{hours}", f"{bore}", cubic, flow, v, loss, head, shaft, kw)
        return (*hydraulic, time, energy, specific, bill, f"{price}", works, capital, total)

    columns = [scenario("I", 12, 156.4, 178), scenario("II", 16, 108.4, 104), scenario("III", 20, 108.4, 104)]
    needed = m.figure("power with margin", columns[2][7] * (1 + margin / 100))
    labels = (
        "Horas no dia de pico",
        "Diâm. interno, mm",
        "Q bomba, m³/h",
        "Q bomba, L/s",
        "Veloc., m/s",
        "hf na linha, m",
        "Hman, m",
        "Pot. no eixo, cv",
        "Pot. da rede, kW",
        "Horas de bomba no mês",
        "Energia, kWh/mês",
        "Consumo específico, kWh/m³",
        "Conta de energia, R$/mês",
        "Tubo assentado, R$/m",
        "Custo da linha, R$",
        "Encargo de capital, R$/mês",
        "TOTAL, R$/mês",
    )
    rows = list(zip(labels, *columns, strict=True))
    top = ["", "Cen. I (DN 150)", "Cen. II (DN 100)", "Cen. III (DN 100)"]

    m.subject("water")
    m.heading("Jalapa Projetos - Nota de cálculo 07 - Grota do Cajuaçu, TO")
    m.text("Assunto: diâmetro da adutora e regime de bombeamento do reservatório apoiado ao elevado.")
    m.heading("a) Demanda de fim de plano")
    m.text(
        f"São {people} habitantes a {each} L/hab/dia, com perdas. O volume médio é de {mean:=} m³/dia, ou {month:=} m³ "
        f"no mês de 30 dias. Com k1 = {k1}, o dia de pico pede {peak:=} m³, volume que define a vazão da bomba."
    )
    m.heading("b) Hidráulica")
    m.text(
        f"Desnível geométrico: {lift} m. Linha de PVC DEFoFo com {length} m, C = {c} (Hazen-Williams, constante 10,65 "
        f"e expoentes 1,852 e 4,87). Perda na sucção e no barrilete, igual nos três cenários: {barrel} m. "
        f"Rendimentos: bomba {pump}%, motor {motor}%. 1 cv = 0,736 kW."
    )
    m.table(top, *rows[:9], borders=False)
    m.heading("c) Energia e custos no mês médio")
    m.text(f"Tarifa única de R$ {tariff}/kWh. O capital onera {charge}% do custo da linha por mês.")
    m.table(top, *rows[9:], borders=False)
    m.heading("d) Escolha")
    m.text(
        f"Fica o cenário III, o mais barato. Com {margin}% de reserva, a potência requerida é de "
        f"{small_motor.at(needed)} cv. Especificam-se dois conjuntos, um de reserva, cada qual com motor de "
        f"{small_motor.at(m.given(small_motor(12.5, 7.5), 1, 'motor'))} cv."
    )
