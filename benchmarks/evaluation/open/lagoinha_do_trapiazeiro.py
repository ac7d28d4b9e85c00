"""A well, main and tower in Ceará, as one column of pasted values under abbreviations. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("abbreviations",)
STYLE = Style(font="Calibri", size=10, pasted=True, carry_printed=True)


def write(m: Memorial) -> None:
    given, figure = m.given, m.figure
    short = m.fault("the population is grown over 15 years and not the 20 stated")
    old_length = m.fault("the main's loss is for the 830 m of another project")
    static = m.fault("the static lift starts from the static level and not the dynamic one")
    old_motor = m.fault("the motor's kilowatts are those of the 7.5 cv motor of another project")
    small = m.fault("the tank adopted is smaller than the volume required", valued=False)

    homes, each = given(142, 0, "households"), given(3.8, 1, "people per household")
    rate, years = given(2, 1, "growth rate"), given(20, 0, "horizon")
    use, k1, k2 = given(100, 0, "per capita"), given(1.2, 1, "k1"), given(1.5, 1, "k2")
    hours = given(16, 0, "pumping hours")
    now = figure("present population", homes * each, 0)
    end = figure("design population", now * (1 + rate / 100) ** short(years, 15), 0, fault=short)
    mean = figure("mean flow", end * use / 86400, 3)
    day = figure("maximum daily flow", mean * k1, 3)
    peak = figure("maximum hourly flow", day * k2, 3)
    flow = figure("pumped flow", day * 24 / hours, 3)
    hourly = figure("pumped flow in m3/h", flow * 3.6)
    volume = figure("maximum daily volume", day * 86.4)
    need = figure("storage required", volume / 3)
    tank = given(small(35, 25), 0, "tank adopted", fault=small)
    across = given(4, 2, "tank diameter")
    depth = figure("water depth in the tank", tank / (pi * across**2 / 4))
    m.subject("water")
    m.sheet("DEM", (20, 14, 14, 34))
    m.heading("SAA LAGOINHA DO TRAPIAZEIRO/CE - MEMORIAL DE CÁLCULO")
    m.table(
        ["1. POP./VAZ.", "VALOR", "UN.", "OBS."],
        ["N.DOM", homes, "un"],
        ["TX.OC", each, "hab/dom"],
        ["P.AT", now, "hab"],
        ["TX.CR", rate, "% a.a.", "geom."],
        ["ALC", years, "anos"],
        ["P.PROJ", end, "hab"],
        ["Q.PC", use, "L/hab.d"],
        ["K1", k1],
        ["K2", k2],
        ["Q.MÉD", mean, "L/s"],
        ["Q.MXD", day, "L/s"],
        ["Q.MXH", peak, "L/s"],
        ["T.BB", hours, "h/d"],
        ["Q.AD", flow, "L/s"],
        ["Q.AD", hourly, "m³/h"],
    )
    m.table(
        ["2. REL", "VALOR", "UN.", "OBS."],
        ["V.MXD", volume, "m³/d"],
        ["V.NEC", need, "m³", "1/3 do dia máx."],
        ["V.ADOT", tank, "m³", "cilíndrico"],
        ["Ø INT", across, "m"],
        ["H.ÚT", depth, "m"],
    )

    tested, ground = given(8.5, 2, "well yield"), given(212.4, 2, "ground at the well")
    still, drawn = given(21.5, 2, "static level"), given(38, 2, "dynamic level")
    setting = given(48, 2, "pump depth")
    drop = figure("drawdown", drawn - still)
    specific = figure("specific capacity", tested / drop, 3)
    cover = figure("submergence", setting - drawn)
    water = figure("elevation of the dynamic level", ground - drawn)
    bresse, bore = given(1.2, 1, "Bresse coefficient"), given(53.4, 1, "bore of the main")
    wall, length, c = given(3.3, 1, "wall"), given(1380, 0, "length of the main"), given(140, 0, "C")
    economic = figure("economic diameter", bresse * sqrt(flow / 1000) * 1000, 1)
    area = figure("section of the main", pi * (bore / 1000) ** 2 / 4, 6)
    speed = figure("velocity in the main", flow / 1000 / area)
    slope = figure("unit loss in the main", 10.643 * (flow / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87, 5)
    loss = figure("loss in the main", slope * old_length(length, 830), fault=old_length)
    riser, riser_c = given(41.6, 1, "bore of the riser"), given(125, 0, "C of the riser")
    riser_speed = figure("velocity in the riser", flow / 1000 / (pi * (riser / 1000) ** 2 / 4))
    riser_slope = figure("riser unit loss", 10.643 * (flow / 1000 / riser_c) ** 1.85 / (riser / 1000) ** 4.87, 5)
    riser_loss = figure("loss in the riser", riser_slope * setting)
    sum_k = given(14.5, 1, "sum of K")
    local = figure("local losses", sum_k * riser_speed**2 / 19.62)
    losses = figure("total loss", loss + riser_loss + local)
    m.sheet("PT-AAB", (20, 14, 14, 34))
    m.table(
        ["3. PT-01", "VALOR", "UN.", "OBS."],
        ["Q.TESTE", tested, "m³/h"],
        ["CT.PT", ground, "m"],
        ["NE", still, "m"],
        ["ND", drawn, "m"],
        ["REB", drop, "m"],
        ["Q.ESP", specific, "m³/h/m"],
        ["PROF.BB", setting, "m", "= L.ED"],
        ["SUBM", cover, "m"],
        ["CT.ND", water, "m"],
    )
    m.table(
        ["4. AAB", "VALOR", "UN.", "OBS."],
        ["K.BR", bresse],
        ["D.EC", economic, "mm"],
        ["DI", bore, "mm", "PVC PBA CL15 DN 50"],
        ["ESP", wall, "mm"],
        ["L", length, "m"],
        ["C", c, "", "H-W: 10,643; 1,85; 4,87"],
        ["S", area, "m²"],
        ["V", speed, "m/s"],
        ["J", slope, "m/m"],
        ["HF", loss, "m"],
        ["DI.ED", riser, "mm", "aço galv."],
        ["C.ED", riser_c],
        ["V.ED", riser_speed, "m/s"],
        ["J.ED", riser_slope, "m/m"],
        ["HF.ED", riser_loss, "m"],
        ["ΣK", sum_k, "", "peças no Ø do edutor"],
        ["HF.LOC", local, "m"],
        ["HF.TOT", losses, "m"],
    )

    hill, rise = given(229.8, 2, "ground at the tank"), given(11.5, 2, "height of the inlet")
    inlet = figure("elevation of the inlet", hill + rise)
    lift = figure("static lift", inlet - static(water, ground - still), fault=static)
    head = figure("total head", lift + losses)
    efficiency, margin = given(58, 0, "efficiency"), given(30, 0, "power margin")
    power = figure("pump power", flow * head / 75 / (efficiency / 100))
    rated = figure("power with margin", power * (1 + margin / 100))
    motor = given(5, 1, "motor")
    kilowatts = figure("motor in kW", old_motor(motor, 7.5) * 0.7355, fault=old_motor)
    k = given(18, 0, "Allievi coefficient")
    wave = figure("celerity", 9900 / sqrt(48.3 + k * bore / wall), 1)
    period = figure("pipe period", 2 * length / wave)
    surge = figure("surge", wave * speed / 9.81)
    standing = figure("static pressure at the wellhead", inlet - ground)
    top = figure("maximum pressure", standing + surge)
    m.sheet("CMB", (20, 14, 14, 34))
    m.table(
        ["5. CMB", "VALOR", "UN.", "OBS."],
        ["CT.REL", hill, "m", "terreno"],
        ["H.ENT", rise, "m", "acima do terreno"],
        ["CT.ENT", inlet, "m"],
        ["HG", lift, "m"],
        ["HMT", head, "mca"],
        ["REND", efficiency, "%"],
        ["POT", power, "cv"],
        ["FOLGA", margin, "%"],
        ["POT.C/F", rated, "cv"],
        ["MOT", motor, "cv", "submerso, trif."],
        ["MOT", kilowatts, "kW"],
    )
    m.table(
        ["6. GOLPE", "VALOR", "UN.", "OBS."],
        ["K.MAT", k, "", "Allievi"],
        ["CEL", wave, "m/s"],
        ["T.CRÍT", period, "s"],
        ["SOBREP", surge, "mca", "man. rápida"],
        ["P.EST", standing, "mca", "boca do PT (pto. mais baixo)"],
        ["P.MÁX", top, "mca"],
        ["P.ADM", given(75, 0, "pipe rating"), "mca", "CL15"],
    )
