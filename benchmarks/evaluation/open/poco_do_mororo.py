"""A typed memorial in abbreviated capitals, truncated, with no symbols: reservoir intake, filter, tanks and network."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text",)
STYLE = Style(wrap=90, thousands=False, truncate=True, carry_printed=True)


def write(m: Memorial) -> None:
    hours = m.fault("the intake flow is for 20 h a day, not the stated 16 h")
    swap = m.fault("two digits of the total head are swapped")
    wash = m.fault("the wash volume is for 6 minutes, not the stated 10")
    unit = m.fault("the wash flow in m³/h is labelled L/s", valued=False)
    node = m.fault("the pressure at the end of stretch 3-4 is not its head less its ground level")

    def lines(title: str, *pairs: tuple[str, str]) -> None:
        m.heading(title)
        m.table(*([f"{label} ".ljust(50, ".") + f": {value}"] for label, value in pairs), head=0, borders=False)

    m.text("MEMORIAL DE CALCULO - S.A.A. DO POV. POCO DO MORORO", "MUN. DE BAIXIO DAS CARAUBEIRAS - PB")
    now = m.figure("present population", 215 * 4, 0)
    pop = m.figure("design population", now * 1.02**20, 0)
    lines(
        "1) DADOS GERAIS",
        ("N. DE DOMIC.", "215"),
        ("HAB. P/ DOMIC.", "4"),
        ("POP. ATUAL", f"{now:=} HAB"),
        ("TX. CRESC. GEOM.", "2,0 % A.A."),
        ("ALCANCE", "20 ANOS"),
        ("POP. DE PROJ.", f"{pop:=} HAB"),
        ("CONS. PER CAPITA", "120 L/HAB/DIA"),
        ("COEF. MAX. DIARIO", "1,2"),
        ("COEF. MAX. HORARIO", "1,5"),
        ("FUNC. CAPT. E ETA", "16 H/DIA"),
    )
    mean = m.figure("mean flow", pop * 120 / 86400)
    day = m.figure("peak-day flow", mean * 1.2)
    hour = m.figure("peak-hour flow", day * 1.5)
    q = m.figure("intake flow", day * 1.05 * 24 / hours(16, 20), fault=hours)
    qh = m.figure("intake flow in m³/h", q * 3.6)
    lines(
        "2) VAZOES",
        ("VAZ. MEDIA", f"{mean:=} L/S"),
        ("VAZ. MAX. DIARIA", f"{day:=} L/S"),
        ("VAZ. MAX. HORARIA", f"{hour:=} L/S"),
        ("VAZ. DE CAPT. (C/ 5% P/ LAVAGEM)", f"{q:=} L/S = {qh:=} M3/H"),
    )
    d = m.figure("economic diameter", 1200 * sqrt(q / 1000), 1)
    v = m.figure("velocity", q / 1000 / (pi * 0.0772**2 / 4))
    j = m.figure("unit loss", 10.643 * (q / 1000 / 140) ** 1.85 / 0.0772**4.87, 5)
    hf = m.figure("friction loss", j * 820)
    hg = m.figure("static head", 348.9 - 320.4)
    total = f"{hg + hf + 1.2:.2f}"
    h = m.figure("total head", float(swap(total, f"{total[0]}{total[3]}.{total[1]}{total[4]}")), fault=swap)
    p = m.figure("power", q * h / (75 * 0.6))
    need = m.figure("power with margin", p * 1.3)
    lines(
        "3) CAPT. FLUTUANTE NO ACUDE DO MORORO E ADUT. DE AGUA BRUTA",
        ("COTA N.A. MIN. DO ACUDE", "320,40 M"),
        ("COTA DE CHEGADA NA ETA", "348,90 M"),
        ("EXT. DA ADUT.", "820 M"),
        ("DIAM. ECON. (BRESSE, K=1,2)", f"{d:=} MM"),
        ("DIAM. ADOT.", "DN 75 PVC PBA CL.12 (INT. 77,2 MM)"),
        ("VELOC.", f"{v:=} M/S"),
        ("PERDA UNIT. (H.-WILLIAMS, C=140)", f"{j:=} M/M"),
        ("PERDA DISTRIB.", f"{hf:=} M"),
        ("PERDAS LOCALIZ.", "1,20 M"),
        ("DESN. GEOM.", f"{hg:=} M"),
        ("ALT. MANOM. TOTAL", f"{h:=} MCA"),
        ("REND. DO CONJ.", "60 %"),
        ("POT. CALC.", f"{p:=} CV"),
        ("POT. C/ FOLGA DE 30%", f"{need:=} CV"),
        ("POT. ADOT.", "5 CV (1 + 1 RES.)"),
    )
    least = m.figure("required filter area", qh * 24 / 180)
    area = m.figure("filter area", pi * 1.5**2 / 4)
    rate = m.figure("filtration rate", qh * 24 / area)
    back = m.figure("wash flow", area * 0.9 * 60)
    spent = m.figure("wash volume", area * 0.9 * wash(10, 6), fault=wash)
    lines(
        "4) FILTRO DE FLUXO ASCENDENTE",
        ("TX. DE FILTR. MAX.", "180 M3/M2/DIA (7,5 M/H)"),
        ("AREA NECESS.", f"{least:=} M2"),
        ("DIAM. ADOT. (1 UNID.)", "1,50 M"),
        ("AREA ADOT.", f"{area:=} M2"),
        ("TX. EFETIVA", f"{rate:=} M3/M2/DIA"),
        ("VELOC. ASCENS. DE LAVAGEM", "0,90 M/MIN"),
        ("TEMPO DE LAVAGEM (A CADA 2 DIAS)", "10 MIN"),
        ("VAZ. DE LAVAGEM", f"{unit.at(back)} {unit('M3/H', 'L/S')}"),
        ("VOL. POR LAVAGEM", f"{spent:=} M3"),
    )
    daily = m.figure("peak-day volume", pop * 120 * 1.2 / 1000)
    store = m.figure("required storage", daily / 3)
    both = m.figure("adopted storage", 50 + 30, 0)
    lines(
        "5) RESERVACAO",
        ("CONS. MAX. DIARIO", f"{daily:=} M3"),
        ("VOL. NECESS. (1/3)", f"{store:=} M3"),
        ("RES. APOIADO (INCL. AGUA DE LAVAGEM)", "50 M3"),
        ("RES. ELEVADO", "30 M3"),
        ("VOL. TOTAL ADOT.", f"{both:=} M3"),
    )
    per = m.figure("flow per metre", hour / 1900, 6)
    lines(
        "6) REDE DE DISTRIB. (RAMIFICADA, PVC, C=140)",
        ("EXT. TOTAL", "1900 M"),
        ("VAZ. EM MARCHA UNIT.", f"{per:=} L/S/M"),
        ("COTA N.A. MIN. DO RES. ELEV. (NO 1)", "356,00 M"),
    )
    heads, rows = {"1": 356.0}, []
    for name, length, below, bore, ground in (
        ("1-2", 380, 1520, 77.2, 338.6),
        ("2-3", 450, 510, 54.6, 334.2),
        ("3-4", 510, 0, 54.6, 336.9),
        ("2-5", 560, 0, 54.6, 331.5),
    ):
        out, along = m.given(per * below, 3), m.given(per * length, 3)
        flow = m.figure(f"{name} fictitious flow", out + along / 2, 3)
        loss = m.figure(f"{name} loss", 10.643 * (flow / 140000) ** 1.85 / (bore / 1000) ** 4.87 * length)
        heads[name[2]] = head = m.figure(f"{name} head", heads[name[0]] - loss)
        here = name == "3-4"
        value = head - (node(ground, 334.2) if here else ground)
        pressure = m.figure(f"{name} pressure", value, fault=node if here else None)
        rows.append([name, str(length), out, along, flow, m.given(bore, 1), loss, head, m.given(ground, 2), pressure])
    m.table(
        ["TRECHO", "EXT.", "V.JUS.", "V.MARCHA", "V.FICT.", "D.INT.", "PERDA", "C.PIEZ.JUS", "C.TERR.JUS", "PRESSAO"],
        ["", "M", "L/S", "L/S", "L/S", "MM", "M", "M", "M", "MCA"],
        *rows,
        head=2,
        borders=False,
    )
    m.text("OBS.: VALORES SEM ARREDONDAMENTO, DESPREZADAS AS CASAS SEGUINTES.")
