"""A floating intake and raw-water main in Pará, as coded lines of pasted values in cubic metres. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("abbreviations",)
STYLE = Style(font="Tahoma", size=10, pasted=True)


def write(m: Memorial) -> None:
    given, figure = m.given, m.figure
    old_hours = m.fault("the intake flow is for 20 h of pumping and not the 18 stated")
    old_c = m.fault("the discharge loss is for C = 110 and not the 140 stated")
    flood = m.fault("the greatest static lift is taken from the flood level")
    old_pump = m.fault("the NPSH margin is over the 4.5 m required by another pump")
    old_days = m.fault("the monthly energy is for 22 days and not the 30 stated")

    def block(title: str, *rows: tuple) -> None:
        m.table([title, "und", "result."], *([name, unit, value] for name, value, unit in rows), borders=False)

    now, rate = given(1865, 0, "present population"), given(2.2, 2, "growth rate")
    first, last = "2025", "2045"
    use, k1, k2 = given(130, 0, "per capita"), given(1.2, 2, "k1"), given(1.5, 2, "k2")
    wash, hours = given(4, 0, "plant use"), given(18, 0, "pumping hours")
    factor = figure("growth factor", (1 + rate / 100) ** 20, 4)
    end = figure("design population", round(now * factor), 0)
    daily = figure("mean daily volume", end * use / 1000)
    most = figure("maximum daily volume", daily * k1)
    peak = figure("maximum hourly flow", most * k2 / 24)
    raw = figure("raw water per day", most * (1 + wash / 100))
    flow = figure("intake flow", raw / old_hours(hours, 20), fault=old_hours)
    litres = figure("intake flow in L/s", flow / 3.6)
    q = flow / 3600
    bresse = given(1.2, 2, "Bresse coefficient")
    economic = figure("economic diameter", bresse * sqrt(q) * 1000, 0)
    m.subject("water")
    m.sheet("MC-01 VAZ", (30, 14, 14))
    m.heading("VILA FURO DO CUMATEZAL - PA | MC CAPT. FLUTUANTE E AAB")
    m.text("Recalque até a ETA (projeto à parte). 1 CMB oper. + 1 res.")
    block(
        "01 DEMANDA",
        (f"POP_{first}", now, "hab"),
        ("TGCA", rate, "%"),
        ("F_CRESC", factor, "-"),
        (f"POP_{last}", end, "hab"),
        ("QPC", use, "L/hab.dia"),
        ("K1", k1, "-"),
        ("K2", k2, "-"),
        ("VOL_MED", daily, "m3/dia"),
        ("VOL_DMC", most, "m3/dia"),
        ("Q_HMC", peak, "m3/h"),
        ("CONS_ETA", wash, "% VOL_DMC"),
        ("VOL_AB", raw, "m3/dia"),
        ("T_OP", hours, "h/dia"),
        ("Q_CAP", flow, "m3/h"),
        ("Q_CAP", litres, "L/s"),
        ("K_BRESSE", bresse, "-"),
        ("D_ECON", economic, "mm"),
    )

    m.sheet("MC-02 HID", (30, 14, 14))
    m.text("Perdas: Hazen-Williams (10,643 / 1,852 / 4,87); loc. por soma de K.")
    totals, speeds = {}, {}
    for tag, name, title, inner, metres, rough, fittings in (
        ("S", "suction", "02 SUC (aço DN 100)", 102.3, 3.5, 120, 3.1),
        ("R", "discharge", "03 REC (PEAD DE 125 PN 10)", 110.2, 940, 140, 9.6),
    ):
        bore, length = given(inner, 1, f"{name} bore"), given(metres, 1, f"{name} length")
        c, k = given(rough, 0, f"{name} C"), given(fittings, 2, f"{name} sum of K")
        speeds[tag] = figure(f"{name} velocity", q / (pi * (bore / 1000) ** 2 / 4), 3)
        kinetic = figure(f"{name} velocity head", speeds[tag] ** 2 / 19.62, 4)
        used, fault = (old_c(c, 110), old_c) if tag == "R" else (c, None)
        unit = 10.643 * (q / used) ** 1.852 / (bore / 1000) ** 4.87
        slope = figure(f"{name} unit loss", unit * 100, 3, fault=fault)
        friction = figure(f"{name} friction", slope * length / 100, 3)
        local = figure(f"{name} local losses", k * kinetic, 3)
        totals[tag] = figure(f"{name} total loss", friction + local, 3)
        block(
            title,
            (f"DI_{tag}", bore, "mm"),
            (f"L_{tag}", length, "m"),
            (f"C_{tag}", c, "-"),
            (f"SK_{tag}", k, "-"),
            (f"VEL_{tag}", speeds[tag], "m/s"),
            (f"V2/2G_{tag}", kinetic, "m"),
            (f"J_{tag}", slope, "m/100 m"),
            (f"PCD_{tag}", friction, "m"),
            (f"PCL_{tag}", local, "m"),
            (f"PCT_{tag}", totals[tag], "m"),
        )

    low, high = given(8.4, 2, "river low level"), given(14.9, 2, "river flood level")
    inlet, axis = given(41.6, 2, "plant inlet"), given(0.8, 2, "pump axis over the water")
    swing = figure("range of the river", high - low)
    lift = figure("greatest static lift", inlet - flood(low, high), fault=flood)
    least = figure("least static lift", inlet - high)
    head = figure("total head", lift + totals["S"] + totals["R"])
    air, vapour = given(10.3, 2, "atmospheric head"), given(0.43, 2, "vapour head")
    required = given(3.2, 2, "NPSH required")
    npsh = figure("NPSH available", air - vapour - axis - totals["S"])
    room = figure("NPSH margin", npsh - old_pump(required, 4.5), fault=old_pump)
    pump, drive = given(64, 0, "pump efficiency"), given(88, 0, "motor efficiency")
    margin, days = given(20, 0, "power margin"), given(30, 0, "days a month")
    shaft = figure("shaft power", flow * head / 270 / (pump / 100))
    rated = figure("power with margin", shaft * (1 + margin / 100))
    drawn = figure("electric power", shaft * 0.7355 / (drive / 100), 3)
    energy = figure("monthly energy", drawn * hours * old_days(days, 22), 0, fault=old_days)
    # bore and length are still those of the discharge line
    wall, k = given(7.4, 1, "wall"), given(100, 0, "Allievi coefficient")
    wave = figure("celerity", 9900 / sqrt(48.3 + k * bore / wall), 1)
    period = figure("pipe period", 2 * length / wave)
    surge = figure("surge", wave * speeds["R"] / 9.81)
    top = figure("maximum pressure", lift + surge)
    m.sheet("MC-03 CMB", (30, 14, 14))
    block(
        "04 ALTURAS",
        ("NA_MIN_RIO", low, "m"),
        ("NA_MAX_RIO", high, "m"),
        ("VAR_NA", swing, "m"),
        ("Z_CHEG_ETA", inlet, "m"),
        ("HG_MIN", least, "m"),
        ("HG_MAX", lift, "m"),
        ("AMT", head, "mca"),
    )
    block(
        "05 CAVIT",
        ("P_ATM", air, "mca"),
        ("P_VAP", vapour, "mca"),
        ("H_EIXO (acima NA)", axis, "m"),
        ("NPSH_D", npsh, "m"),
        ("NPSH_R", required, "m"),
        ("MARG", room, "m"),
    )
    block(
        "06 POT",
        ("ETA_B (rend.)", pump, "%"),
        ("BHP", shaft, "cv"),
        ("RES_POT", margin, "%"),
        ("BHP_COR", rated, "cv"),
        ("MOT_COM", given(7.5, 1, "motor"), "cv"),
        ("ETA_M (rend.)", drive, "%"),
        ("P_ELET (s/ reserva)", drawn, "kW"),
        ("DIAS", days, "dia/mês"),
        ("E_MES", energy, "kWh"),
    )
    block(
        "07 TRANS",
        ("E_TUBO", wall, "mm"),
        ("K_ALLIEVI", k, "-"),
        ("A_CEL", wave, "m/s"),
        ("T_TUB", period, "s"),
        ("DH_JOUK", surge, "mca"),
        ("P_MAX (HG+DH)", top, "mca"),
        ("PN", given(100, 0, "pipe rating"), "mca"),
    )
