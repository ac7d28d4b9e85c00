"""Four hamlets in rows, on one solar well, in pasted values, with a closing summary."""

from math import ceil, pi

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("solar", "several-parts", "abbreviations", "existing-works")
STYLE = Style(font="Cambria", pasted=True, thousands=False, landscape=True)
HAMLETS = (("Umbuzeiro Gêmeo", 37), ("Lajinha", 22), ("Baixa Verde", 14), ("Tanque Velho", 18))


def write(m: Memorial) -> None:
    above = m.fault("the design population of Baixa Verde uses the present population of Lajinha")
    old_each = m.fault("the demand of Lajinha uses 120 L, where 80 are declared")
    short_sum = m.fault("the total peak-day demand leaves out Tanque Velho")
    old_sun = m.fault("the pump flow uses 8 h, where 5.5 h of sun are declared")
    static = m.fault("the static lift uses the static level for the dynamic one")
    watts = m.fault("the array's power leaves out the loss factor")
    few = m.fault("the adopted modules are fewer than required", valued=False)
    no_old = m.fault("the volume to build adds the existing tank, where it should subtract it")
    old = m.fault("the summary gives another length for the main than the body")
    g, f = m.given, m.figure
    size, growth, each, k1 = g(4), g(1.22, 2), g(80), g(1.2, 1)
    rows, nows, ends, days = [], [], [], []
    for name, count in HAMLETS:
        homes = g(count)
        now = f(f"present population of {name}", homes * size, 0)
        at = above if name == "Baixa Verde" else None
        end = f(f"design population of {name}", round((nows[-1] if at else now) * growth), 0, fault=at)
        at = old_each if name == "Lajinha" else None
        mean = f(f"mean demand of {name}", end * (120 if at else each) / 1000, fault=at)
        day = f(f"peak-day demand of {name}", mean * k1)
        nows.append(now)
        ends.append(end)
        days.append(day)
        rows.append([name, homes, now, end, mean, day])
    all_now, all_end = f("present population", sum(nows), 0), f("design population", sum(ends), 0)
    demand = f("total peak-day demand", sum(short_sum(days, days[:3])), fault=short_sum)
    sun, rest, drawn, rise = g(5.5, 1), g(17.5, 1), g(41, 1), g(23.6, 1)
    length, bore, c = g(780), g(54.6, 1), g(150)
    flow = f("pump flow", demand / old_sun(sun, 8), fault=old_sun)
    speed = f("velocity", flow / 3600 / (pi * (bore / 1000) ** 2 / 4))
    loss = f("loss", 10.643 * length * (flow / 3600 / c) ** 1.85 / (bore / 1000) ** 4.87)
    lift = f("static lift", static(drawn, rest) + rise, fault=static)
    head = f("total head", lift + loss)
    efficiency, factor, module = g(52), g(0.75, 2), g(550)
    hydraulic = f("hydraulic power", 9.81 * flow * head / 3.6, 0)
    electric = f("electric power", hydraulic / efficiency * 100, 0)
    array = f("array power", electric / watts(factor, 1), 0, fault=watts)
    least = f("modules required", ceil(array / module), 0)
    modules = g(few(10, 2), 0, "modules", fault=few)
    installed = f("installed power", modules * module, 0)
    autonomy, existing = g(2), g(20)
    store = f("required storage", demand * autonomy, 1)
    lack = f("volume to build", store + no_old(-existing, existing), 1, fault=no_old)
    tank = g(70)
    again = g(old(780, 1260), 0, "length in the summary", fault=old)

    m.subject("water")
    m.sheet("1-Demanda", (22, 12, 14, 14, 16, 16))
    m.heading("Sítios do Umbuzeiro Gêmeo - memorial de cálculo - poço com bombeamento solar")
    m.table(["Pess./fam.", "Fator cresc.", "q (L/hab.d)", "k1"], [size, growth, each, k1], borders=False)
    m.table(
        ["Sítio", "Famílias", "Pop. atual", "Pop. proj.", "D méd. (m³/d)", "D máx. (m³/d)"],
        *rows,
        ["TOTAL", "", all_now, all_end, "", demand],
    )
    m.sheet("2-Poço e gerador", (34, 11, 3, 38, 11))
    left = (
        ("Q teste do poço (m³/h)", g(11, 1)),
        ("Bombeamento = sol pleno (h/d)", sun),
        ("Q bomba (m³/h)", flow),
        ("NE (m)", rest),
        ("ND (m)", drawn),
        ("Desn. boca do poço-caixa (m)", rise),
        ("H geom. (m)", lift),
        ("Ext. adutora (m)", old.at(length)),
        ("Diâm. int. (mm)", bore),
        ("Coef. H-W", c),
        ("Veloc. (m/s)", speed),
        ("Perda de carga (m)", loss),
        ("H man. (m)", head),
    )
    right = (
        ("Pot. hidr. (W)", hydraulic),
        ("Rend. motobomba (%)", efficiency),
        ("Pot. elétr. (W)", electric),
        ("Fator de perdas do gerador", factor),
        ("Pot. FV = Pot. elétr. / fator (Wp)", array),
        ("Pot. módulo (Wp)", module),
        ("Nº mín. módulos", few.at(least)),
        ("Nº módulos adot.", modules),
        ("Pot. instalada (Wp)", installed),
    )
    m.table(
        ["HIDRÁULICA", "", "", "GERADOR FOTOVOLTAICO", ""],
        *([*pair, "", *(right[i] if i < len(right) else ())] for i, pair in enumerate(left)),
        borders=False,
    )
    m.sheet("3-Reserva", (18, 18, 18, 22, 22))
    m.text("A reserva cobre a demanda máxima nos dias sem sol. A caixa existente é mantida.")
    m.table(
        ["Autonomia (d)", "Vol. nec. (m³)", "Vol. exist. (m³)", "Vol. a construir (m³)", "Caixa nova adot. (m³)"],
        [autonomy, store, existing, lack, no_old.spoils(tank)],
    )
    m.sheet("4-Síntese", (36, 12))
    m.table(
        ["População de projeto (hab)", f"{all_end}"],
        ["Vazão da bomba (m³/h)", f"{flow}"],
        ["Altura manométrica (m)", f"{head}"],
        ["Extensão da adutora (m)", again],
        ["Gerador instalado (Wp)", f"{installed}"],
        ["Caixa nova (m³)", f"{tank}"],
        head=0,
    )
