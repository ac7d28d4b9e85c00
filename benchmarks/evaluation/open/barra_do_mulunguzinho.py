"""A live workbook: a reservoir intake, with the raw and treated mains side by side and a data sheet at the end."""

from math import pi, sqrt

from ..kit import Figure, Memorial, Style

FORMATS = ("xlsx", "pdf")
STYLE = Style(font="Calibri", size=10, header="SAA Barra do Mulunguzinho/PE - Projeto Básico - Rev. 02")


def write(m: Memorial) -> None:
    all_day = m.fault("the treated flow is spread over 24 h, and the pumps run for 18 h")
    other_main = m.fault("the treated main's friction loss takes the raw main's length")
    typed = m.fault("the raw main's celerity is typed in from another project")
    weak = m.fault("the raw-water motor is smaller than the power needed", valued=False)
    sheet = m.fault("the data sheet gives 100 m³ for the 150 m³ tank")

    homes, size, rate, years = m.given(540), m.given(3.8, 1), m.given(1.5, 2), m.given(20)
    use, k1, k2, hours, wash = m.given(120), m.given(1.2, 1), m.given(1.5, 1), m.given(18), m.given(5)
    now = m.figure("present population", homes * size, 0, f"={homes}*{size}")
    grown = round(now * (1 + rate / 100) ** years)
    people = m.figure("design population", grown, 0, f"=ROUND({now}*(1+{rate}/100)^{years},0)")
    mean = m.figure("mean flow", people * use / 86400, 2, f"={people}*{use}/86400")
    day = m.figure("peak-day flow", mean * k1, 2, f"={mean}*{k1}")
    peak = m.figure("peak-hour flow", day * k2, 2, f"={day}*{k2}")
    formula = f"={day}*24/" + all_day(f"{hours}", "24")
    treated = m.figure("treated flow", day * 24 / all_day(hours, 24), 2, formula, fault=all_day)
    raw = m.figure("raw flow", treated * (1 + wash / 100), 2, f"={treated}*(1+{wash}/100)")
    daily = m.figure("peak-day volume", day * 86.4, 2, f"={day}*86.4")
    store = m.figure("storage needed", daily / 3, 2, f"={daily}/3")
    m.sheet("Demandas", (50, 12, 14, 30))
    m.heading("QUADRO 01 - EVOLUÇÃO POPULACIONAL E DEMANDAS")
    m.table(
        ["Discriminação", "Valor", "Unid.", "Obs."],
        ["Imóveis cadastrados", homes, "un", "contagem de campo"],
        ["Ocupação média", size, "hab/imóvel", ""],
        ["Tx. de crescimento geométrico", rate, "% a.a.", ""],
        ["Alcance", years, "anos", ""],
        ["Quota per capita", use, "L/hab.d", "perdas incluídas"],
        ["Coef. de reforço diário", k1, "", ""],
        ["Coef. de reforço horário", k2, "", ""],
        ["Jornada das elevatórias", all_day.at(hours), "h/d", "fora do horário de ponta"],
        ["Consumo interno da ETA", wash, "%", "lavagem dos filtros"],
        ["Pop. de início de plano", now, "hab", ""],
        ["Pop. de fim de plano", people, "hab", ""],
        ["Demanda média", mean, "L/s", ""],
        ["Demanda máx. diária", day, "L/s", ""],
        ["Demanda máx. horária", peak, "L/s", "rede"],
        ["Vazão a recalcar - água tratada", treated, "L/s", "conforme jornada"],
        ["Vazão a recalcar - água bruta", raw, "L/s", "inclui consumo da ETA"],
        ["Volume do dia de maior consumo", daily, "m³", ""],
        ["Reservação necessária", store, "m³", "um terço do volume diário"],
        ["Reservatório elevado adotado", sheet.at(m.given(150)), "m³", "concreto armado"],
    )

    lengths = m.given(2860, 2), m.given(940, 2)

    def column(name: str, q: Figure, length: Figure, *data: float) -> dict[str, Figure | str]:
        is_raw = name == "raw"
        bore, wall, low, high, fittings = (m.given(value, 2) for value in data[:5])
        yields, c, material = m.given(data[5]), m.given(140), m.given(18)
        bresse = m.figure(f"{name} Bresse", 1200 * sqrt(q / 1000), 1, f"=1.2*SQRT({q}/1000)*1000")
        v = m.figure(f"{name} velocity", 4000 * q / (pi * bore**2), 2, f"=({q}/1000)/(PI()*({bore}/1000)^2/4)")
        unit = 10.643 * (q / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87
        j = m.figure(f"{name} unit loss", unit, 5, f"=10.643*({q}/1000/{c})^1.85/({bore}/1000)^4.87")
        run = length if is_raw else other_main(length, lengths[0])
        friction = m.figure(f"{name} friction loss", j * run, 2, f"={j}*{run}", fault=None if is_raw else other_main)
        local = m.figure(f"{name} local loss", fittings * v**2 / 19.62, 2, f"={fittings}*{v}^2/(2*9.81)")
        lift = m.figure(f"{name} lift", high - low, 2, f"={high}-{low}")
        head = m.figure(f"{name} total head", lift + friction + local, 2, f"={lift}+{friction}+{local}")
        speed = 9900 / sqrt(48.3 + material * bore / wall), f"=9900/SQRT(48.3+{material}*{bore}/{wall})"
        value, formula = typed(speed, (372.18, "")) if is_raw else speed
        wave = m.figure(f"{name} celerity", value, 2, formula, fault=typed if is_raw else None)
        surge = m.figure(f"{name} surge", wave * v / 9.81, 2, f"={wave}*{v}/9.81")
        top = m.figure(f"{name} highest pressure", lift + surge, 2, f"={lift}+{surge}")
        power = m.figure(f"{name} power", q * head / (0.75 * yields), 2, f"={q}*{head}/(75*{yields}/100)")
        margin = m.given(20 if power > 5 else 30)
        need = m.figure(f"{name} power with margin", power * (1 + margin / 100), 2, f"={power}*(1+{margin}/100)")
        return {
            "Vazão (L/s)": q,
            "Extensão (m)": length,
            "Diâm. econômico - Bresse, K = 1,2 (mm)": bresse,
            "Tubo DN 100": "PVC DEFoFo" if is_raw else "PVC PBA CL 15",
            "Diâm. interno (mm)": bore,
            "Espessura da parede (mm)": wall,
            "Coef. de Hazen-Williams": c,
            "Veloc. (m/s)": v,
            "Perda unitária (m/m)": j,
            "Perda por atrito (m)": friction,
            "Soma dos K das peças": fittings,
            "Perdas singulares (m)": local,
            "N.A. mín. na sucção (m)": low,
            "Cota de chegada (m)": high,
            "Desnível (m)": lift,
            "A.M.T. (mca)": head,
            "k do material (Allievi)": material,
            "Celeridade (m/s)": wave,
            "Sobrepressão (mca)": surge,
            "Desnível + sobrepressão (mca)": top,
            "Pressão admissível (mca)": m.given(100 if is_raw else 75),
            "Rendimento do conjunto (%)": yields,
            "Pot. consumida (cv)": power,
            "Folga (%)": margin,
            "Pot. com folga (cv)": weak.at(need) if is_raw else need,
            "Motor comercial (cv)": m.given(weak(7.5, 3), 1, fault=weak) if is_raw else m.given(5, 1),
        }

    first = column("raw", raw, lengths[0], 108.4, 4.8, 412.3, 436.9, 14.6, 65)
    second = column("treated", treated, lengths[1], 97.8, 6.1, 432.15, 449.55, 11.2, 60)
    m.sheet("Recalques", (44, 20, 20))
    m.heading("QUADRO 02 - LINHAS DE RECALQUE E CONJUNTOS ELEVATÓRIOS")
    m.table(["Item", "AAB (açude - ETA)", "AAT (ETA - REL)"], *([key, first[key], second[key]] for key in first))
    m.text("Cada elevatória terá dois conjuntos, sendo um de reserva.")
    m.sheet("Ficha", (44, 16, 10))
    m.heading("FICHA TÉCNICA")
    m.table(
        ["Manancial", "Açude das Emas", ""],
        ["População beneficiada (fim de plano)", f"{people}", "hab"],
        ["Adutora de água bruta - extensão", f"{lengths[0]}", "m"],
        ["Adutora de água tratada - extensão", f"{lengths[1]}", "m"],
        ["Capacidade do reservatório elevado", m.given(sheet(150, 100), fault=sheet), "m³"],
        head=0,
    )
