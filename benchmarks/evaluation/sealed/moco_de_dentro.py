"""A solar-pumped well in Rio Grande do Norte, 2021: live formulas under abbreviations."""

import math

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("solar", "abbreviations")
STYLE = Style(font="Calibri", size=10, landscape=True, thousands=False)


def write(m: Memorial) -> None:
    static = m.fault("the static lift starts from the static water level instead of the dynamic one")
    other_length = m.fault("the riser's loss uses the length of the main")
    wrong_voltage = m.fault("the string's open-circuit voltage uses the module's voltage at maximum power")
    one_day = m.fault("the storage leaves out the days of autonomy")
    tenfold = m.fault("the hypochlorite's 12% is converted as 12 g/L instead of 120 g/L")

    families, size = m.given(34, 0, "families"), m.given(3.9, 1, "people per family")
    rate, years = m.given(1, 1, "growth rate"), m.given(20, 0, "design period")
    each, k1, k2 = m.given(80, 0, "per capita"), m.given(1.2, 1, "peak-day factor"), m.given(1.5, 1, "peak-hour factor")
    autonomy = m.given(2, 0, "days of autonomy")
    still, drawn = m.given(9.6, 2, "static water level"), m.given(31.4, 2, "dynamic water level")
    tested, setting = m.given(4.2, 2, "well yield"), m.given(42, 2, "pump setting depth")
    wellhead, hill = m.given(187.25, 2, "ground level at the well"), m.given(195.6, 2, "ground level at the tank")
    inlet = m.given(8.7, 2, "inlet height above the ground")
    length, bore = m.given(386, 0, "length of the main"), m.given(44, 1, "bore of the main")
    riser, riser_bore = m.given(42, 0, "length of the riser"), m.given(35.2, 1, "bore of the riser")
    c, allowance = m.given(140, 0, "Hazen-Williams coefficient"), m.given(10, 0, "local loss share")
    sun = m.given(5.3, 2, "peak sun hours")
    efficiency, ratio = m.given(48, 0, "pump set efficiency"), m.given(0.75, 2, "performance ratio")
    reserve = m.given(1.25, 2, "array safety factor")
    module, vmp, voc = (
        m.given(340, 0, "module power"),
        m.given(37.9, 1, "module voltage at maximum power"),
        m.given(46.3, 1, "module open-circuit voltage"),
    )
    isc, face = m.given(9.45, 2, "module short-circuit current"), m.given(1.98, 2, "module area")
    cold = m.given(1.04, 2, "cold voltage factor")
    dose, content = m.given(2, 1, "chlorine dose"), m.given(12, 0, "hypochlorite content")

    m.subject("water")
    m.sheet("ENTR", [17] * 9)
    m.heading("SAA SIMPLIF. C/ BOMBEAMENTO FOTOVOLTAICO - COM. MOCÓ DE DENTRO - SERIDÓ/RN")
    m.text(
        "Mem. de cálc. - nov/2021. Poço tubular > bomba submersa solar > res. elevado > rede. Sem baterias.",
        "Preencher só esta aba e os campos ADOT. das outras.",
        "",
    )
    m.heading("CONSUMO")
    m.table(
        ["Nº FAM.", "HAB/FAM", "TX CRESC (% aa)", "ALC. (anos)", "q (L/hab.d)", "K1", "K2", "AUTON. (d)"],
        [families, size, rate, years, each, k1, k2, autonomy],
    )
    m.heading("POÇO PT-01 (cristalino)")
    m.table(
        ["PROF. (m)", "Ø REV. (pol)", "NE (m)", "ND (m)", "Q EXPL. (m³/h)", "PROF. CRIVO (m)", "CT POÇO (m)"],
        [m.given(60, 2, "well depth"), m.given(6, 0, "casing diameter"), still, drawn, tested, setting, wellhead],
    )
    m.heading("RECALQUE (edutor + adutora PEAD)")
    m.table(
        [
            "L EDUT (m)",
            "DI EDUT (mm)",
            "L ADUT (m)",
            "DE ADUT (mm)",
            "DI ADUT (mm)",
            "C (H-W)",
            "P. LOC. (% hf)",
            "CT RES (m)",
            "H ENTR. RES (m)",
        ],
        [riser, riser_bore, length, m.given(50, 0, "outer diameter of the main"), bore, c, allowance, hill, inlet],
    )
    m.heading("SOL / MÓDULO FV")
    m.table(
        ["HSP mín (h/d)", "PR", "FS", "P MÓD (Wp)", "Vmp (V)", "Voc (V)", "Isc (A)", "A MÓD (m²)", "F. TEMP. Voc"],
        [sun, ratio, reserve, module, vmp, voc, isc, face, cold],
    )
    m.heading("BOMBA / CONTROLADOR / CLORO")
    m.table(
        ["REND. MB (%)", "MPPT mín (V)", "V máx CTRL (V)", "I máx CTRL (A)", "DOS. Cl (mg/L)", "TEOR NaClO (%)"],
        [
            efficiency,
            m.given(120, 0, "controller's least voltage"),
            m.given(300, 0, "controller's highest voltage"),
            m.given(15, 0, "controller's highest current"),
            dose,
            content,
        ],
    )
    m.text("HSP do pior mês (junho), no plano dos módulos. NE e ND contados da boca do poço. CT = cota do terreno.")

    today = m.figure("present population", math.ceil(families * size), 0, f"=ROUNDUP({families}*{size},0)")
    people = m.figure(
        "design population",
        math.ceil(today * (1 + rate / 100) ** years),
        0,
        f"=ROUNDUP({today}*(1+{rate}/100)^{years},0)",
    )
    mean_day = m.figure("mean daily volume", people * each / 1000, 2, f"={people}*{each}/1000")
    peak_day = m.figure("peak-day volume", mean_day * k1, 2, f"={mean_day}*{k1}")
    mean = m.figure("mean flow", mean_day / 86.4, 3, f"={mean_day}/86.4")
    daily = m.figure("peak-day flow", mean * k1, 3, f"={mean}*{k1}")
    hourly = m.figure("peak-hour flow", daily * k2, 3, f"={daily}*{k2}")
    flow_h = m.figure("pumped flow in m3/h", peak_day / sun, 2, f"={peak_day}/{sun}")
    flow = m.figure("pumped flow in L/s", flow_h / 3.6, 3, f"={flow_h}/3.6")
    drawdown = m.figure("drawdown", drawn - still, 2, f"={drawn}-{still}")
    specific = m.figure("specific capacity", tested / drawdown, 3, f"={tested}/{drawdown}")
    cover = m.figure("pump submergence", setting - drawn, 2, f"={setting}-{drawn}")

    m.sheet("HIDR", [17] * 8)
    m.heading("1. POP. E DEMANDA")
    m.table(
        ["P0 (hab)", "P20 (hab)", "VD méd (m³/d)", "VD máx (m³/d)", "Qméd (L/s)", "QMD (L/s)", "QMH (L/s)"],
        [today, people, mean_day, peak_day, mean, daily, hourly],
    )
    m.heading("2. BOMB. x POÇO")
    m.table(
        ["QB (m³/h)", "QB (L/s)", "REBAIX. (m)", "Q ESP. (m³/h/m)", "SUBM. (m)"],
        [flow_h, flow, drawdown, specific, cover],
    )
    m.text("QB: VD máx bombeado nas HSP. Controlador limitado p/ não passar de Q EXPL. ao meio-dia.", "")
    m.heading("3. PERDAS")
    rows, losses = [], []
    for label, name, inside, run, fault in (
        ("EDUT", "riser", riser_bore, other_length(riser, length), other_length),
        ("ADUT", "main", bore, length, None),
    ):
        speed = m.figure(
            f"velocity in the {name}",
            flow / 1000 / (math.pi * (inside / 1000) ** 2 / 4),
            2,
            f"={flow}/1000/(PI()*({inside}/1000)^2/4)",
        )
        unit = m.figure(
            f"unit loss in the {name}",
            10.65 * (flow / 1000 / c) ** 1.852 / (inside / 1000) ** 4.87,
            5,
            f"=10.65*({flow}/1000/{c})^1.852/({inside}/1000)^4.87",
        )
        losses.append(m.figure(f"friction loss in the {name}", unit * run, 2, f"={unit}*{run}", fault=fault))
        rows.append([label, f"{inside}", speed, unit, losses[-1]])
    m.table(["TRECHO", "DI (mm)", "V (m/s)", "J (m/m)", "hf (m)"], *rows)
    local = m.figure("local loss", sum(losses) * allowance / 100, 2, f"=({losses[0]}+{losses[1]})*{allowance}/100")
    total = m.figure("total loss", sum(losses) + local, 2, f"={losses[0]}+{losses[1]}+{local}")
    rise = m.figure("rise of the ground", hill - wellhead, 2, f"={hill}-{wellhead}")
    start = static(drawn, still)
    lift = m.figure("static lift", start + rise + inlet, 2, f"={start}+{rise}+{inlet}", fault=static)
    head = m.figure("total head", lift + total, 2, f"={lift}+{total}")
    m.heading("4. ALT. MANOM.")
    m.table(
        ["hL (m)", "ΔH TOT (m)", "DESN. TERR. (m)", "HG (m)", "AMT (mca)", "PN ADUT (mca)"],
        [local, total, rise, lift, head, m.given(80, 0, "rating of the main")],
    )

    hydraulic = m.figure("hydraulic power", 9.81 * flow * head, 0, f"=9.81*{flow}*{head}")
    electric = m.figure("electric power in W", hydraulic / (efficiency / 100), 0, f"={hydraulic}/({efficiency}/100)")
    horses = m.figure("electric power in cv", electric / 736, 2, f"={electric}/736")
    lifted = m.figure("daily hydraulic energy", 2.725 * peak_day * head, 0, f"=2.725*{peak_day}*{head}")
    energy = m.figure("daily electric energy", lifted / (efficiency / 100), 0, f"={lifted}/({efficiency}/100)")
    array = m.figure("required array power", energy * reserve / sun / ratio, 0, f"={energy}*{reserve}/({sun}*{ratio})")
    least = m.figure("required modules", array / module, 2, f"={array}/{module}")
    count = m.given(5, 0, "adopted modules")
    installed = m.figure("installed array power", count * module, 0, f"={count}*{module}")
    working = m.figure("string working voltage", count * vmp, 1, f"={count}*{vmp}")
    volts = wrong_voltage(voc, vmp)
    open_circuit = m.figure("string open-circuit voltage", count * volts, 1, f"={count}*{volts}", fault=wrong_voltage)
    coldest = m.figure("string voltage when cold", open_circuit * cold, 1, f"={open_circuit}*{cold}")
    spread = m.figure("array area", count * face, 2, f"={count}*{face}")
    made = m.figure("daily energy generated", installed * sun * ratio, 0, f"={installed}*{sun}*{ratio}")

    m.sheet("FV", [18] * 7)
    m.heading("5. MOTOBOMBA")
    m.table(
        ["P HIDR (W)", "P ELÉT (W)", "P ELÉT (cv)", "MB ADOT. (cv)"],
        [hydraulic, electric, horses, m.given(2, 1, "adopted motor")],
    )
    m.heading("6. GERADOR")
    m.table(
        [
            "E HIDR (Wh/d)",
            "E ELÉT (Wh/d)",
            "P FV nec (Wp)",
            "N MÓD calc",
            "N MÓD ADOT.",
            "P FV inst (Wp)",
            "E GER (Wh/d)",
        ],
        [lifted, energy, array, least, count, installed, made],
    )
    m.text("P FV nec = E ELÉT x FS / (HSP x PR).", "")
    m.heading("7. STRING (única, todos os mód. em série)")
    m.table(
        ["Vmp STR (V)", "Voc STR (V)", "Voc FRIO (V)", "Isc STR (A)", "A ARRANJO (m²)", "INCL. (°)"],
        [working, open_circuit, coldest, f"{isc}", spread, m.given(10, 0, "module tilt")],
    )
    m.text("Tensões dentro da faixa do CTRL. Face voltada p/ o norte; estrutura aterrada; DPS no lado CC.")

    storage = m.figure(
        "required storage",
        mean_day * one_day(autonomy, 1),
        2,
        one_day(f"={mean_day}*{autonomy}", f"={mean_day}"),
        fault=one_day,
    )
    tanks, tank = m.given(2, 0, "number of tanks"), m.given(15, 0, "volume of each tank")
    stored = m.figure("installed storage", tanks * tank, 0, f"={tanks}*{tank}")
    lasting = m.figure("real autonomy", stored / mean_day, 1, f"={stored}/{mean_day}")
    chlorine = m.figure("active chlorine per day", peak_day * dose, 1, f"={peak_day}*{dose}")
    product = m.figure(
        "hypochlorite per day",
        chlorine / (content * tenfold(10, 1)) * 1000,
        0,
        tenfold(f"={chlorine}/({content}*10)*1000", f"={chlorine}/{content}*1000"),
        fault=tenfold,
    )
    month = m.figure("hypochlorite per month", product * 30 / 1000, 1, f"={product}*30/1000")
    m.sheet("RES-CL", [18] * 6)
    m.heading("8. RESERV.")
    m.table(
        ["V RES nec (m³)", "Nº CX ADOT.", "V CX (m³)", "V RES inst (m³)", "AUTON. real (d)", "H BASE (m)"],
        [storage, tanks, tank, stored, lasting, m.given(6, 2, "tank stand height")],
    )
    m.text("Reserva p/ dias nublados: VD méd durante a AUTON. pedida. Cx. de PRFV interligadas pelo fundo.", "")
    m.heading("9. CLORAÇÃO (s/ VD máx)")
    m.table(["Cl ATIVO (g/d)", "NaClO (mL/d)", "NaClO (L/mês)"], [chlorine, product, month])
    m.text("NaClO comercial, antes de diluir; dens. tomada igual à da água.", "")
    m.subject("building")
    side, front = m.given(8, 2, "side of the enclosure"), m.given(10, 2, "front of the enclosure")
    m.heading("10. URBANIZ. DA ÁREA DO POÇO")
    m.table(
        ["FRENTE (m)", "LADO (m)", "H CERCA (m)", "LASTRO BRITA (m³)"],
        [front, side, m.given(1.8, 2, "fence height"), m.given(4, 2, "gravel volume")],
    )
