"""A branch off a trunk main in Rio Grande do Norte over three horizons, as pasted values. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("scenarios",)
STYLE = Style(font="Verdana", size=9, pasted=True, carry_printed=True)

YEARS = (2027, 2037, 2047)


def write(m: Memorial) -> None:
    markup = m.fault("the 2037 production adds the loss share to the consumption instead of dividing by its complement")
    old_hours = m.fault("the 2047 pumped flow uses the 16 h of 2037 for 20 h")
    stray = m.fault("the 2027 monthly energy is a wrong number with no visible cause")
    slipped = m.fault("the 2047 required storage has its digits swapped")
    summary = m.fault("the conclusion gives a main of 3.480 m where the data give 3.840 m")

    m.subject("water")
    m.sheet("PREMISSAS", (54, 14, 14, 14))
    m.heading("SERROTE DAS MACAMBIRAS/RN - ESTUDO DE ETAPAS DA SUBADUTORA")
    m.text("Água tratada da adutora regional, recalcada de um tanque de sucção ao reservatório elevado.")
    base, rate = m.given(1865, 0, "population in 2027"), m.given(1.35, 2, "growth rate")
    each, k1, k2 = m.given(110, 0, "net per capita"), m.given(1.2, 1, "K1"), m.given(1.5, 1, "K2")
    length, bore = m.given(3840, 0, "length"), m.given(108.4, 1, "bore")
    low, high = m.given(187.3, 2, "suction level"), m.given(221.85, 2, "inlet level")
    local, eta = m.given(5, 0, "local losses"), m.given(66, 0, "pump efficiency")
    eta_m, quota = m.given(86, 0, "motor efficiency"), m.given(520, 0, "daily allowance")
    tank = m.given(150, 0, "tank")
    m.table(
        ["POP. INICIAL, 2027 (hab)", base],
        ["TAXA GEOMÉTRICA (% a.a.)", rate],
        ["PER CAPITA LÍQUIDO (l/hab/dia)", each],
        ["K1", k1],
        ["K2", k2],
        ["COMPRIMENTO DA SUBADUTORA (m)", summary.at(length)],
        ["DIÂM. INTERNO, PVC DEFoFo DN 100, 1 MPa (mm)", bore],
        ["N.A. MÍN. NA SUCÇÃO (m)", low],
        ["COTA DE DESCARGA NO REL (m)", high],
        ["PERDAS LOCALIZADAS (% da distribuída)", local],
        ["REND. DA BOMBA (%)", eta],
        ["REND. DO MOTOR (%)", eta_m],
        ["OFERTA DA ADUTORA REGIONAL (m³/dia)", quota],
        ["CAPACIDADE DO REL PROJETADO (m³)", tank],
        head=0,
    )
    lost = [m.given(x, 0, f"losses in {y}") for x, y in zip((30, 27, 25), YEARS, strict=True)]
    hours = [m.given(x, 0, f"hours in {y}") for x, y in zip((15, 16, 20), YEARS, strict=True)]
    rough = [m.given(x, 0, f"C in {y}") for x, y in zip((145, 140, 135), YEARS, strict=True)]
    top = ["DISCRIMINAÇÃO", *map(str, YEARS)]
    m.table(
        top, ["PERDAS (% do volume produzido)", *lost], ["BOMBEAMENTO (h/dia)", *hours], ["C DE HAZEN-WILLIAMS", *rough]
    )

    def horizon(i):
        def f(what, value, decimals=2, fault=None):
            return m.figure(f"{what} in {YEARS[i]}", value, decimals, fault=fault)

        def only(at, fault):
            return fault if i == at else None

        pop = f("population", base * (1 + rate / 100) ** (10 * i), 0) if i else base
        net = f("consumption", pop * each / 1000)
        made = f(
            "production",
            net * (1 + lost[i] / 100) if only(1, markup) else net / (1 - lost[i] / 100),
            2,
            only(1, markup),
        )
        daily = f("peak-day volume", made * k1)
        spare = f("spare allowance", quota - daily)
        hour = f("peak-hour flow", daily * k2 / 86.4)
        q_h = f("pumped flow", daily / (hours[1] if only(2, old_hours) else hours[i]), 2, only(2, old_hours))
        q = f("pumped flow in L/s", q_h / 3.6)
        v = f("velocity", 4000 * q / pi / bore**2)
        loss = f("friction loss", 10.643 * length * (q / 1000 / rough[i]) ** 1.852 / (bore / 1000) ** 4.87)
        minor = f("local loss", loss * local / 100)
        head = f("total head", lift + loss + minor)
        power = f("shaft power", q * head / (0.75 * eta))
        drawn = f("electric power", power * 0.736 / (eta_m / 100))
        energy = f("monthly energy", 2965 if only(0, stray) else drawn * hours[i] * 30, 0, only(0, stray))
        need = daily / 3
        if only(2, slipped):
            digits = f"{need:.1f}"
            need = float(digits[0] + digits[2] + digits[1] + digits[3:])
        need = f("required storage", need, 1, only(2, slipped))
        over = f("spare storage", tank - need, 1)
        return (
            pop if i else f"{pop}",
            net,
            made,
            daily,
            spare,
            hour,
            q_h,
            q,
            v,
            loss,
            minor,
            head,
            power,
            drawn,
            energy,
            need,
            over,
        )

    lift = m.figure("static lift", high - low)
    labels = (
        "POPULAÇÃO (hab)",
        "CONSUMO LÍQUIDO (m³/dia)",
        "PRODUÇÃO MÉDIA, COM PERDAS (m³/dia)",
        "PRODUÇÃO DO DIA MÁXIMO (m³/dia)",
        "SALDO DA OFERTA NO DIA MÁXIMO (m³/dia)",
        "Q MÁX. HORÁRIA (l/s)",
        "Q DE RECALQUE (m³/h)",
        "Q DE RECALQUE (l/s)",
        "VELOCIDADE (m/s)",
        "PERDA DISTRIBUÍDA (m)",
        "PERDAS LOCALIZADAS (m)",
        "AMT (m.c.a.)",
        "POT. NO EIXO (CV)",
        "POT. ELÉTRICA (kW)",
        "ENERGIA EM 30 DIAS DE JORNADA PLENA (kWh)",
        "VOLUME REQUERIDO, 1/3 DO DIA MÁXIMO (m³)",
        "FOLGA DO REL (m³)",
    )
    lines = list(zip(labels, *(horizon(i) for i in range(3)), strict=True))
    m.sheet("ETAPAS", (54, 14, 14, 14))
    m.heading("I) DEMANDAS")
    m.table(top, *lines[:6])
    m.heading("II) RECALQUE")
    m.table(["DESNÍVEL GEOMÉTRICO (m)", lift], head=0)
    m.table(top, *lines[6:15])
    m.heading("III) RESERVAÇÃO")
    m.table(top, *lines[15:])
    m.heading("IV) CONCLUSÃO")
    laid = m.given(summary(3840, 3480), 0, "length in the conclusion", fault=summary)
    m.table(
        ["SUBADUTORA DN 100 A IMPLANTAR (m)", laid],
        ["MOTOR, 1+1, PARA TODAS AS ETAPAS (CV)", old_hours.spoils(m.given(10, 0, "motor"))],
        ["RESERVATÓRIO ELEVADO (m³)", f"{tank}"],
        head=0,
    )
    m.text("Um inversor de frequência ajusta a bomba ao ponto de trabalho de cada etapa.")
