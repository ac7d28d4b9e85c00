"""A spring, gravity main and slow filters in Santa Catarina, pasted as symbol and value pairs. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("abbreviations",)
STYLE = Style(font="Verdana", size=9, pasted=True, truncate=True, carry_printed=True)


def write(m: Memorial) -> None:
    given, figure = m.given, m.figure
    no_school = m.fault("the daily consumption leaves out the school")
    old_level = m.fault("the available head is taken from another intake's level")
    old_rate = m.fault("the filter area is for a rate of 6 and not the 4 stated")
    strength = m.fault("the hypochlorite is reckoned at 65% of chlorine and not the 12% stated")
    old_spring = m.fault("the summary gives another spring's yield")

    homes, each = given(96, 0, "families"), given(3.5, 1, "people per family")
    rate, years = given(1.1, 1, "growth rate"), given(20, 0, "horizon")
    use, k1, k2 = given(140, 0, "per capita"), given(1.25, 2, "k1"), given(1.5, 2, "k2")
    pupils, pupil_use = given(130, 0, "pupils"), given(50, 0, "use per pupil")
    now = figure("present population", homes * each, 0)
    added = figure("population growth", now * rate / 100 * years, 0)
    end = figure("design population", now + added, 0)
    home = figure("domestic consumption", end * use / 1000)
    school = figure("school consumption", pupils * pupil_use / 1000)
    daily = figure("daily consumption", home + no_school(school, 0), fault=no_school)
    most = figure("maximum daily volume", daily * k1)
    mean = figure("mean flow", daily / 86.4, 3)
    flow = figure("maximum daily flow", most / 86.4, 3)
    hourly = figure("maximum daily flow in m3/h", most / 24, 3)
    peak = figure("maximum hourly flow", flow * k2, 3)
    spring = given(2.4, 2, "dry-season yield")
    left = figure("flow left in the spring", spring - flow, 3)
    share = figure("share of the spring taken", flow / spring * 100, 1)
    m.subject("water")
    m.sheet("Plan1", (24, 12, 3, 24, 12))
    m.heading("Linha Guamirim Alto / SC - memorial de cálculo")
    m.text("Fonte > adut. grav. (24 h) > FL > clor. > RAP. Valores truncados.")
    m.table(
        ["A) Consumo - ent.", "", "", "saída", ""],
        ["Fam [un]", homes, "", "Pi [hab]", now],
        ["Oc [hab/fam]", each, "", "ΔP [hab]", added],
        ["r arit [% Pi/ano]", rate, "", "Pf [hab]", end],
        ["t [anos]", years, "", "Cdom [m³/d]", home],
        ["cpc [L/hab/d]", use, "", "Cesc [m³/d]", school],
        ["Alun [un]", pupils, "", "Ctot [m³/d]", daily],
        ["cal [L/al/d]", pupil_use, "", "Cmax [m³/d]", most],
        ["k1", k1, "", "Qmed [L/s]", mean],
        ["k2", k2, "", "Q1 [L/s]", flow],
        ["Qfon estiag [L/s]", old_spring.at(spring), "", "Q1 [m³/h]", hourly],
        ["", "", "", "Q2 [L/s]", peak],
        ["", "", "", "Qrem [L/s]", left],
        ["", "", "", "Q1/Qfon [%]", share],
    )

    top, bottom = given(648.5, 2, "intake level"), given(611.2, 2, "filter inlet")
    lowest, length = given(596.7, 2, "lowest point"), given(1640, 0, "length of the main")
    bore, c, extra = given(44, 1, "bore"), given(140, 0, "C"), given(5, 0, "local losses in percent")
    fall = figure("available head", old_level(top, 657.3) - bottom, fault=old_level)
    speed = figure("velocity", flow / 1000 / (pi * (bore / 1000) ** 2 / 4))
    slope = figure("unit loss", 10643 * (flow / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87)
    friction = figure("friction loss", slope * length / 1000)
    local = figure("local losses", friction * extra / 100)
    loss = figure("total loss", friction + local)
    spare = figure("residual head", fall - loss)
    static = figure("greatest static pressure", top - lowest)
    m.table(
        ["B) Adut. - ent.", "", "", "saída", ""],
        ["Zcap [m]", top, "", "ΔZ [m]", fall],
        ["Zfl [m]", bottom, "", "v [m/s]", speed],
        ["Zmin [m]", lowest, "", "J [m/km]", slope],
        ["Ext [m]", length, "", "hd [m]", friction],
        ["Øi [mm]", bore, "", "hs [m]", local],
        ["Chw", c, "", "ht [m]", loss],
        ["hs/hd [%]", extra, "", "Presid [mca]", spare],
        ["PN [mca]", given(80, 0, "pipe rating"), "", "Pest max [mca]", static],
    )
    m.text("PEAD PE100 DE 50 PN 8; Presid dissipada em registro na chegada.")

    loading, units = given(4, 1, "filtration rate"), given(2, 0, "filters")
    wide, long = given(2.6, 2, "filter width"), given(4, 2, "filter length")
    sand = given(0.9, 2, "sand depth")
    area = figure("filter area required", most / old_rate(loading, 6), fault=old_rate)
    apiece = figure("area required per filter", area / units)
    built = figure("area of one filter", wide * long)
    real = figure("actual filtration rate", most / (built * units))
    bed = figure("sand volume", built * units * sand)
    each_flow = figure("flow per filter", hourly / units)
    both = figure("area of the filters", built * units)
    dose, active = given(1.5, 1, "chlorine dose"), given(12, 0, "active chlorine")
    dilute = given(1, 1, "product in the solution")
    chlorine = figure("chlorine per day", most * dose, 1)
    product = figure("hypochlorite per day", chlorine / strength(active, 65) * 100, 1, fault=strength)
    monthly = figure("hypochlorite per month", product * 30 / 1000)
    solution = figure("solution per day", product / (dilute * 10), 1)
    dosing = figure("dosing flow", solution / 24)
    need = figure("storage required", most / 3)
    tanks, size = given(2, 0, "tanks"), given(15, 0, "tank size")
    stored = figure("storage adopted", tanks * size, 0)
    lasts = figure("hours of storage", stored / hourly, 1)
    m.sheet("Plan2", (24, 12, 3, 24, 12))
    m.table(
        ["C) FL - ent.", "", "", "saída", ""],
        ["Tx [m³/m²/d]", loading, "", "Anec [m²]", area],
        ["Nf [un]", units, "", "Anec/f [m²]", apiece],
        ["B [m]", wide, "", "Af [m²]", built],
        ["Comp [m]", long, "", "Tx ef [m³/m²/d]", real],
        ["e areia [m]", sand, "", "Vareia tot [m³]", bed],
        ["", "", "", "Af tot [m²]", both],
        ["", "", "", "Q1/f [m³/h]", each_flow],
    )
    m.table(
        ["D) Clor. - ent.", "", "", "saída", ""],
        ["Dos [mg/L]", dose, "", "mCl [g/d]", chlorine],
        ["Teor NaClO [%]", active, "", "mProd [g/d]", product],
        ["Sol [% prod m/v]", dilute, "", "mProd [kg/30 d]", monthly],
        ["Qbd max [L/h]", given(6, 1, "dosing pump"), "", "Vsol [L/d]", solution],
        ["", "", "", "Qdos [L/h]", dosing],
    )
    m.table(
        ["E) RAP - ent.", "", "", "saída", ""],
        ["Fr Cmax", "1/3", "", "Vnec [m³]", need],
        ["Ncx [un]", tanks, "", "Vinst [m³]", stored],
        ["Vcx [m³]", size, "", "Aut c/ Q1 [h]", lasts],
    )
    m.table(
        ["F) Resumo", ""],
        ["Pf [hab]", f"{end}"],
        ["Qfon estiag [L/s]", given(old_spring(2.4, 3.15), 2, "yield in the summary", fault=old_spring)],
        ["Ext [m]", f"{length}"],
        ["Vinst [m³]", f"{stored}"],
    )
