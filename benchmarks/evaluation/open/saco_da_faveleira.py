"""A second well for a village in Piauí, 2013: pasted values under abbreviations. Model-written and model-labelled."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx", "pdf")
TRAITS = ("abbreviations", "existing-works")
STYLE = Style(
    font="Calibri",
    size=10,
    header="AMPLIAÇÃO DO SAA - POV. SACO DA FAVELEIRA/PI - MAIO/2013",
    landscape=True,
    thousands=False,
    pasted=True,
)


def write(m: Memorial) -> None:
    no_k1 = m.fault("the peak hour flow leaves out K1")
    static = m.fault("the static lift of the new well starts from the static level, not the dynamic one")
    per_km = m.fault("the friction loss of the existing main is ten times too small")
    old_tank = m.fault("the existing tank is deducted twice from the storage needed")
    pure = m.fault("the hypochlorite is multiplied by its chlorine content instead of divided")

    homes, density = m.given(412, 0, "households"), m.given(3.8, 1, "people per household")
    rate, years = m.given(2.0, 1, "growth rate"), m.given(20, 0, "design period")
    each, hours = m.given(120, 0, "per capita"), m.given(18, 0, "pumping hours")
    k1, k2 = m.given(1.2, 2, "k1"), m.given(1.5, 2, "k2")
    now = m.figure("present population", round(homes * density), 0)
    end = m.figure("design population", round(now * (1 + rate / 100) ** years), 0)
    mean = m.figure("mean flow", end * each / 86400)
    day = m.figure("peak day flow", mean * k1)
    hour = m.figure("peak hour flow", no_k1(day, mean) * k2, fault=no_k1)
    volume = m.figure("peak day volume", day * 86.4)
    needed = m.figure("production needed", volume / hours)
    old_flow = m.given(7.2, 2, "operating flow of PT-01")
    deficit = m.figure("production deficit", needed - old_flow)
    new_flow = m.given(12, 2, "operating flow of PT-02")
    offered = m.figure("production after the works", old_flow + new_flow)

    m.subject("water")
    m.sheet("DEM", [15] * 9)
    m.heading("PLANILHA DE DIMENSIONAMENTO - POVOADO SACO DA FAVELEIRA")
    m.text(
        "Aproveitados: poço PT-01 c/ bomba, adutora AD-01, reservatório REL-01 e rede antiga (obra de 1998).",
        "A implantar: equipamento do PT-02 (já perfurado e testado), AD-02, REL-02, cloração e ampliação da rede.",
        "",
    )
    m.heading("1) PARÂM.")
    m.table(
        ["Nº DOM.", "HAB/DOM", "TX GEOM. (% a.a.)", "ALC. (anos)", "q (l/hab.d)", "K1", "K2", "T.FUNC. (h/d)"],
        [homes, density, rate, years, each, k1, k2, hours],
    )
    m.heading("2) POP. / DEMANDAS")
    m.table(
        ["P.2013", "P.2033", "Qméd", "Qmd", "Qmh", "V.dia máx", "Qprod.nec"],
        ["hab", "hab", "l/s", "l/s", "l/s", "m³", "m³/h"],
        [now, end, mean, day, hour, volume, needed],
        head=2,
    )
    m.heading("3) BALANÇO DE PRODUÇÃO (m³/h)")
    m.table(
        ["NEC.", f"{needed}"],
        ["EXIST. (PT-01)", old_flow],
        ["DÉFICIT", deficit],
        ["PROJ. (PT-02)", new_flow],
        ["OFERTA TOT.", offered],
        head=0,
    )

    # Flow; depth, test flow, static and test levels, pump setting; ground, length, DN, bore, wall, C; riser bore; efficiency, margin, motor.
    units = {
        "PT-01": (old_flow, 120, 10, 31.5, 47.5, 54, 287.4, 310, 50, 53.4, 3.3, 130, 53.0, 52, 30, 5.5),
        "PT-02": (new_flow, 150, 18, 38.0, 53.0, 60, 281.9, 865, 75, 75.6, 4.7, 140, 68.8, 62, 20, 8),
    }
    inlet = m.given(312.6, 2, "tank inlet level")
    steel, share = m.given(120, 0, "C of the risers"), m.given(10, 0, "local losses as a share of friction")
    material, rating = m.given(18, 0, "celerity coefficient of PVC"), m.given(75, 0, "pipe pressure rating")
    wells, mains, losses, pumps, surges = [], [], [], [], []
    for name, values in units.items():
        is_new = name == "PT-02"
        flow = values[0]
        depth, test = m.given(values[1], 0, f"depth of {name}"), m.given(values[2], 2, f"test flow of {name}")
        rest, tested = (
            m.given(values[3], 2, f"static level of {name}"),
            m.given(values[4], 2, f"test dynamic level of {name}"),
        )
        setting, ground = (
            m.given(values[5], 2, f"pump setting of {name}"),
            m.given(values[6], 2, f"ground level of {name}"),
        )
        length, size = (
            m.given(values[7], 2, f"main length of {name}"),
            m.given(values[8], 0, f"nominal diameter of {name}"),
        )
        bore, wall = m.given(values[9], 1, f"main bore of {name}"), m.given(values[10], 1, f"wall of {name}")
        c, riser = m.given(values[11], 0, f"main C of {name}"), m.given(values[12], 1, f"riser bore of {name}")
        eta, margin = m.given(values[13], 0, f"efficiency of {name}"), m.given(values[14], 0, f"power margin of {name}")
        motor = m.given(values[15], 1, f"motor of {name}")
        specific = m.figure(f"specific capacity of {name}", test / (tested - rest), 3)
        drawdown = m.figure(f"drawdown of {name}", flow / specific)
        dynamic = m.figure(f"operating dynamic level of {name}", rest + drawdown)
        litres = m.figure(f"flow in L/s of {name}", flow / 3.6)
        q = litres / 1000
        bresse = m.figure(f"economic diameter of {name}", 1200 * sqrt(q), 1) if is_new else "-"
        speed = m.figure(f"velocity of {name}", 4 * q / pi / (bore / 1000) ** 2)
        unit = m.figure(f"unit loss of {name}", 10643 * (q / c) ** 1.85 / (bore / 1000) ** 4.87)
        friction = m.figure(
            f"friction loss of {name}",
            unit * length / (1000 if is_new else per_km(1000, 10000)),
            fault=None if is_new else per_km,
        )
        riser_loss = m.figure(f"riser loss of {name}", 10.643 * (q / steel) ** 1.85 / (riser / 1000) ** 4.87 * setting)
        local = m.figure(f"local loss of {name}", (friction + riser_loss) * share / 100)
        lift = m.figure(
            f"static lift of {name}",
            inlet - ground + (static(dynamic, rest) if is_new else dynamic),
            fault=static if is_new else None,
        )
        head = m.figure(f"total head of {name}", lift + friction + riser_loss + local)
        power = m.figure(f"power of {name}", litres * head / 75 / (eta / 100))
        with_margin = m.figure(f"power with margin of {name}", power * (1 + margin / 100))
        status, line = ("PROJ.", "AD-02") if is_new else ("EXIST.", "AD-01")
        wells.append(
            [
                name,
                "A EQUIPAR" if is_new else status,
                depth,
                test,
                rest,
                tested,
                specific,
                f"{flow}",
                drawdown,
                dynamic,
                setting,
            ]
        )
        mains.append([f"{line} ({name})", status, litres, length, bresse, size, bore, c, speed, unit, friction])
        losses.append([name, ground, f"{inlet}", lift, riser, riser_loss, f"{friction}", local, head])
        pumps.append(
            [
                name,
                status,
                f"{flow}",
                f"{head}",
                eta,
                power,
                margin,
                with_margin,
                motor,
                "ADQUIRIR" if is_new else "MANTER",
            ]
        )
        if is_new:
            celerity = m.figure(f"celerity of {name}", 9900 / sqrt(48.3 + material * bore / wall), 1)
            surge = m.figure(f"surge of {name}", celerity * speed / 9.81)
            rise = m.figure(f"static pressure at the wellhead of {name}", inlet - ground)
            peak = m.figure(f"peak pressure of {name}", rise + surge)
            surges.append([line, wall, material, celerity, surge, rise, peak, rating, "OK"])

    m.sheet("POÇOS-ADUT", [14] + [12] * 10)
    m.heading("4) POÇOS (aquífero Cabeças; níveis em m abaixo da boca)")
    m.table(
        ["POÇO", "SIT.", "PROF.", "Qteste", "NE", "ND teste", "Qesp", "Qexpl", "s", "ND oper.", "PROF. BOMBA"],
        ["", "", "m", "m³/h", "m", "m", "m³/h/m", "m³/h", "m", "m", "m"],
        *wells,
        head=2,
    )
    m.heading("5) ADUTORAS POÇO-REL, independentes (PVC PBA CL-15)")
    m.table(
        ["TRECHO", "SIT.", "Q", "L", "Dcalc", "DN", "DI", "C", "V", "J", "hf adut."],
        ["", "", "l/s", "m", "mm", "mm", "mm", "", "m/s", "m/km", "m"],
        *mains,
        head=2,
    )
    m.text("Dcalc = 1,2.Q^[0,5] (Bresse); J p/ Hazen-Williams c/ DI. C reduzido na linha antiga.", "")
    m.heading("6) ALT. MANOM.")
    m.table(
        ["POÇO", "CT boca", "C.cheg. REL", "Hg", "DI edutor", "hf edut.", "hf adut.", "hloc", "AMT"],
        ["", "m", "m", "m", "mm", "m", "m", "m", "mca"],
        *losses,
        head=2,
    )
    m.text(f"Edutores em F°G° (C = {steel}), compr. = prof. da bomba. hloc = {share}% das perdas contínuas.", "")
    m.heading("7) CMB SUBMERSOS")
    m.table(
        [
            "POÇO",
            "SIT.",
            "Q (m³/h)",
            "AMT (mca)",
            "REND. (%)",
            "Pot. (cv)",
            "FOLGA (%)",
            "Pot.c/f (cv)",
            "MOTOR (cv)",
            "PROVID.",
        ],
        *pumps,
    )
    m.heading("8) GOLPE (Allievi), junto à boca do poço")
    m.table(["TRECHO", "e (mm)", "k", "a (m/s)", "ΔH (mca)", "Pest (mca)", "Pmáx (mca)", "PN (mca)", "VERIF."], *surges)

    storage = m.figure("storage needed", volume / 3)
    existing = m.given(30, 2, "existing tank volume")
    missing = m.figure("storage deficit", storage - existing * old_tank(1, 2), fault=old_tank)
    added = m.given(old_tank(85, 55), 2, "new tank volume")
    total = m.figure("storage after the works", existing + added)
    old_pipes, new_pipes = m.given(4180, 0, "existing network length"), m.given(2640, 0, "new network length")
    pipes = m.figure("network length", old_pipes + new_pipes, 0)
    per_metre = m.figure("flow per metre of network", hour / pipes, 6)
    top, bottom = m.given(312.3, 2, "tank top water level"), m.given(308.8, 2, "tank bottom water level")
    lowest = m.given(274.15, 2, "lowest ground of the network")
    pressure = m.figure("highest static pressure", top - lowest)
    dose, content = m.given(2, 1, "chlorine dose"), m.given(65, 0, "chlorine content")
    chlorine = m.figure("chlorine per day", offered * hours * dose / 1000, 3)
    product = m.figure("hypochlorite per day", chlorine * pure(100 / content, content / 100), 3, fault=pure)
    month = m.figure("hypochlorite per month", product * 30, 1)

    m.sheet("RES-REDE-CL", [16] * 9)
    m.heading("9) RESERV. (1/3 do dia máx.)")
    m.table(
        ["Vnec (m³)", "REL-01 exist. (m³)", "Vdéf (m³)", "REL-02 proj. (m³)", "Vtot (m³)", "NAmáx (m)", "NAmín (m)"],
        [storage, existing, missing, added, total, top, bottom],
    )
    m.text("REL-02 em concreto, ao lado do REL-01, interligados e c/ os mesmos níveis.", "")
    m.heading("10) REDE")
    m.table(
        [
            "Lexist (m)",
            "Lampl (m)",
            "Ltot (m)",
            "Qdist (l/s)",
            "qm (l/s.m)",
            "CT mín (m)",
            "Pest.máx (mca)",
            "LIM. (mca)",
        ],
        [old_pipes, new_pipes, pipes, f"{hour}", per_metre, lowest, pressure, m.given(50, 0, "static pressure limit")],
    )
    m.heading("11) DESINF. (hipoclorito de cálcio, na chegada aos REL)")
    m.table(
        ["Qtrat (m³/h)", "T (h/d)", "DOS. (mg/l)", "Cl2 (kg/d)", "TEOR (%)", "PROD. (kg/d)", "PROD. (kg/mês)"],
        [f"{offered}", f"{hours}", dose, chlorine, content, product, month],
    )
    m.text("OBS.: valores transcritos da planilha-mãe; diferenças na última casa são de arredondamento.")
