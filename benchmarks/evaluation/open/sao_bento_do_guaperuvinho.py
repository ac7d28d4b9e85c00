"""A well and a booster in series, calculated side by side, with the data sheet at the end."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("data-sheet", "several-parts")
STYLE = Style(font="Calibri", carry_printed=True, header="Saneamento do Estado S.A. | São Bento do Guaperuvinho")


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    capita = m.fault("the description gives another per capita")
    far = m.fault("the data sheet gives another length for the treated water main")
    engine = m.fault("the data sheet gives another motor for the well")
    daily = m.fault("the peak day volume is miscalculated")
    piece = m.fault("the first main's loss uses a length that is not its own")
    weak = m.fault("the class of the second main is under its greatest pressure", valued=False)
    comma = m.fault("a comma is out of place in the filtration rate substituted")
    omitted = m.fault("the installed load leaves out the lighting")

    homes, each, hours = g(486), g(150), g(18)
    l1, l2 = g(740), g(1325)
    now = f("present population", homes * 3.1, 0)
    end = f("design population", now * 1.012**20, 0)
    mean = f("mean daily volume", end * each / 1000)
    peak = f("peak day volume", mean * 1.2 - daily(0, 27), fault=daily)
    qh = f("production flow", peak / hours)
    q = f("production flow in L/s", qh / 3.6)
    d = f("economic diameter", 1300 * (hours / 24) ** 0.25 * sqrt(q / 1000), 0)
    v = f("velocity", q / 1000 / (pi * 0.0978**2 / 4))
    j = f("unit loss", 10643 * (q / 1000) ** 1.85 / (140**1.85 * 0.0978**4.87), 3)
    used = g(piece(l1, 1180))
    h1 = f("loss in AAB", j * used / 1000, fault=piece)
    h2 = f("loss in AAT", j * l2 / 1000)
    dynamic = f("dynamic level elevation", 612.4 - 58)
    g1, g2 = f("lift of AAB", 631.9 - dynamic), f("lift of AAT", 671.6 - 626.2)
    t1, t2 = f("head of the well", g1 + h1 + 3.2), f("head of EEAT", g2 + h2 + 1.4)
    n1, n2 = f("power of the well", q * t1 / (75 * 0.64)), f("power of EEAT", q * t2 / (75 * 0.62))
    r1, r2 = f("well power with margin", n1 * 1.15), f("EEAT power with margin", n2 * 1.15)
    well_motor = g(12.5, 1)
    surge = f("surge in AAT", 440 * v / 9.81)
    most = f("greatest pressure in AAT", g2 + surge)
    area = f("filter area needed", qh / 7.5)
    bed = f("filter area", 2 * pi * 1.4**2 / 4)
    store = f("storage needed", peak / 3)
    ground = f("ground tank volume", 5 * 5 * 2.8)
    tower = f("tower volume", pi * 4**2 / 4 * 4)
    held = f("total storage", ground + tower)
    kw = f("EEAT motor load", 7.5 * 0.736 / 0.87)
    load = f("installed load", kw + 0.75 + omitted(1.8, 0) + 2.4, fault=omitted)
    kva = f("apparent power", load / 0.92)

    m.subject("water")
    m.heading("Ampliação do abastecimento de São Bento do Guaperuvinho")
    m.heading("I – Memorial descritivo")
    m.text(
        f"A sede possui {homes} domicílios ocupados (2024). Para 2044 preveem-se {end} habitantes, cada um "
        f"consumindo {g(capita(each, 125), 0, 'per capita described', fault=capita):=} litros por dia.",
        f"O poço P-02, testado para 28 m³/h, será explorado durante {hours} horas diárias. A adutora de água bruta "
        f"(AAB), de {l1} m, leva a água a dois filtros de remoção de ferro e ao reservatório "
        "apoiado. Dali a elevatória "
        "de água tratada (EEAT), com motor de 7,5 cv, alimenta o reservatório elevado pela adutora AAT.",
    )
    m.heading("II – Memorial de cálculo")
    m.heading("a) Demanda")
    m.table(
        ["Grandeza", "Critério", "Valor"],
        ["População em 2024 (hab)", f"{homes} domicílios × 3,1", now],
        ["População em 2044 (hab)", "geométrico, 1,2% a.a.", end],
        ["Consumo per capita (L/hab.dia)", "adotado", capita.at(each)],
        ["Volume médio diário (m³)", f"{end} × {each} ÷ 1.000", mean],
        ["Volume do dia de maior consumo (m³)", f"{mean} × 1,2", peak],
        ["Vazão de produção (m³/h)", f"{peak} ÷ {hours} h", qh],
        ["Vazão de produção (L/s)", f"{qh} ÷ 3,6", q],
    )
    m.heading("b) Adutoras")
    m.text(f"Ambas conduzem a vazão de produção. A AAB mede {piece.at(l1)} m e a AAT mede {far.at(l2)} m.")
    m.equation(f"D_[e] = 1,3 · (18/24)^[0,25] · sqrt[{q} / 1000] · 1000 = {d:=} mm")
    m.text(
        f"Em PVC PBA DN 100 (diâmetro interno de cálculo 97,8 mm; C = 140), a velocidade é de {v:=} m/s e a perda "
        f"unitária, por Hazen-Williams, de {j:=} m/km."
    )
    m.equation(
        f"Δh_[AAB] = frac[{j} · {piece.at(used)}][1000] = {h1:=} m",
        f"Δh_[AAT] = frac[{j} · {l2}][1000] = {h2:=} m",
    )
    m.heading("c) Bombas")
    m.text(
        f"A boca do poço está na cota 612,40 m e o nível dinâmico a 58,00 m, isto é, na cota 612,40 − 58,00 = {dynamic:=} m."
    )
    m.table(
        ["", "Poço P-02", "EEAT"],
        ["Cota do nível de sucção (m)", f"{dynamic}", "626,20"],
        ["Cota de descarga (m)", "631,90", "671,60"],
        ["Altura geométrica (m)", g1, g2],
        ["Perda na adutora (m)", f"{h1}", f"{h2}"],
        ["Perdas no edutor e barrilete (m)", "3,20", "1,40"],
        ["Altura manométrica total (m)", t1, t2],
        ["Rendimento", "64%", "62%"],
        ["Potência absorvida (cv)", n1, n2],
        ["Potência com reserva de 15% (cv)", r1, r2],
        ["Motor comercial (cv)", engine.at(well_motor), "7,5"],
    )
    m.heading("d) Transiente na AAT")
    m.equation(f"ΔH = frac[a · U][g] = frac[440 · {v}][9,81] = {surge:=} m")
    m.text(
        f"Somada à altura geométrica, a sobrepressão leva a {g2} + {surge} = {most:=} mca junto à "
        "elevatória. A AAT será em tubos "
        f"{weak.at(weak('classe 20', 'classe 12'))}, com pressão de serviço de {weak.at(weak('100', '60'))} mca."
    )
    m.heading("e) Filtros")
    m.text("Admite-se taxa de filtração de até 7,50 m³/m².h.")
    m.equation(
        f"S = frac[{qh}][{g(comma(7.5, 75), 2, 'rate substituted', fault=comma):=}] = {comma.at(area)} m²",
    )
    m.text(f"Duas unidades de 1,40 m de diâmetro somam {bed:=} m².")
    m.heading("f) Reservatórios")
    m.text(
        f"Um terço do volume do dia de maior consumo é {peak} ÷ 3 = {store:=} m³. O apoiado, de 5,00 × 5,00 m e lâmina "
        f"de 2,80 m, guarda {ground:=} m³; o elevado, com 4,00 m de diâmetro e 4,00 m de lâmina, {tower:=} m³. "
        f"A reservação total é {ground} + {tower} = {held:=} m³."
    )
    m.heading("g) Carga elétrica da EEAT")
    m.table(
        ["Carga", "kW"],
        ["Motor de 7,5 cv (rendimento 0,87)", kw],
        ["Dosadoras", "0,75"],
        ["Iluminação", "1,80"],
        ["Tomadas", "2,40"],
        ["Total instalado", load],
    )
    m.text(f"Com fator de potência 0,92, a demanda é {load} ÷ 0,92 = {kva:=} kVA; o transformador será de 15 kVA.")
    m.page()
    m.heading("Anexo – Ficha técnica")
    m.table(
        ["Unidade", "Característica", "Valor"],
        ["Poço P-02", "Nível dinâmico", "58,00 m"],
        ["Poço P-02", "Motor", f"{g(engine(well_motor, 20), 1, 'well motor in the sheet', fault=engine):=} cv"],
        ["AAB", "Extensão", f"{l1} m"],
        ["Filtros", "Área total", f"{bed} m²"],
        ["EEAT", "Ponto de operação", f"{q} L/s × {t2} m"],
        ["AAT", "Extensão", f"{g(far(l2, 1690), 0, 'AAT length in the sheet', fault=far):=} m"],
        ["Elevado", "Cota de entrada", "671,60 m"],
        ["Reservação", "Volume total", f"{held} m³"],
    )
