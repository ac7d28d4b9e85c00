"""Three rising mains checked for surge, a row for each main, with a closing opinion in prose."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("several-parts", "existing-works", "data-sheet")
STYLE = Style(font="Cambria", size=10, landscape=True, header="SAA Três Barras do Guanandizal", carry_printed=True)


def write(m: Memorial) -> None:
    k = m.fault("AT-Sul's flow leaves out the peak day coefficient")
    hours_slip = m.fault("AT-Leste's flow uses 16 h where 21 are stated")
    length = m.fault("AT-Norte's loss uses AT-Sul's length")
    level = m.fault("AT-Leste's lift starts from another suction level than the stated")
    speed = m.fault("AT-Sul's surge uses AT-Norte's velocity")
    weak = m.fault("AT-Norte's pipe class is under its maximum pressure", valued=False)
    sheet = m.fault("the closing text gives another motor for AT-Sul")
    g, f = m.given, m.figure
    each, k1, hours = g(140, 0, "per capita"), g(1.2, 1, "k1"), g(21, 0, "hours")
    sump, c, eta, kp = g(118.6, 2, "sump level"), g(140, 0, "C"), g(68, 0, "efficiency"), g(18, 0, "Allievi's k")
    m.subject("water")
    m.heading("Adutoras de água tratada: memorial de cálculo e verificação ao golpe de aríete")
    m.text(
        f"Da elevatória existente, cujo poço de sucção tem nível mínimo na cota {sump} m, partirão três adutoras, "
        f"cada qual com sua bomba e seu povoado. A vazão é a do dia de maior consumo ({each} L/hab.dia e coeficiente "
        f"{k1}), aduzida em {hours} horas. A perda de carga é a de Hazen-Williams (C = {c}), sem as localizadas, que "
        f"são desprezíveis. O rendimento das bombas é de {eta}%.",
        f"A celeridade é a de Allievi, com k = {kp} para o PVC, e a sobrepressão é a de Joukowsky, com g = 9,81 m/s². "
        "A pressão máxima, junto às bombas, soma o desnível à sobrepressão. Não haverá dispositivos de proteção.",
    )
    data, steady, surge, kept = [], [], [], []
    mains = (
        ("AT-Norte", "Barra de Cima", 2960, 3420, 108.4, 4.8, 163.9, 100, 10),
        ("AT-Sul", "Barra do Meio", 4380, 5150, 156.4, 6.8, 151.2, 100, 12.5),
        ("AT-Leste", "Guanandizal", 1270, 1980, 75.6, 4.7, 149.5, 100, 3),
    )
    for n, (name, place, count, metres, mm, wall, z, rating, cv) in enumerate(mains):
        north, south, east = (n == i for i in range(3))
        p, run, d = g(count, 0, f"population of {name}"), g(metres, 0, f"length of {name}"), g(mm, 1, f"bore of {name}")
        e, end = g(wall, 1, f"wall of {name}"), g(z, 2, f"delivery level of {name}")
        litres = p * each * (k(k1, 1) if south else k1)
        q = f(
            f"flow of {name}",
            litres / 3600 / (hours_slip(hours, 16) if east else hours),
            fault=(None, k, hours_slip)[n],
        )
        v = f(f"velocity of {name}", q / 1000 / (pi * (d / 1000) ** 2 / 4), 3)
        j = f(f"unit loss of {name}", 10643 * (q / 1000 / c) ** 1.85 / (d / 1000) ** 4.87, 3)
        hf = f(f"loss of {name}", j * (length(run, 5150) if north else run) / 1000, fault=length if north else None)
        hg = f(f"lift of {name}", end - (level(sump, 110.2) if east else sump), fault=level if east else None)
        hm = f(f"head of {name}", hg + hf)
        power = f(f"power of {name}", q * hm / (0.75 * eta))
        motor = g(cv, 1, f"motor of {name}")
        a = f(f"celerity of {name}", 9900 / (48.3 + kp * d / e) ** 0.5, 1)
        period = f(f"period of {name}", 2 * run / a, 1)
        dh = f(f"surge of {name}", a * (speed(v, kept[0][0]) if south else v) / 9.81, fault=speed if south else None)
        top = f(f"maximum pressure of {name}", hg + dh)
        rated = g(weak(rating, 60) if north else rating, 0, f"rating of {name}", fault=weak if north else None)
        data.append([name, place, p, run, d, e, end])
        spoiled = hours_slip.spoils(motor) if east else motor
        steady.append([name, q, v, j, hf, hg, hm, power, sheet.at(motor) if south else spoiled])
        surge.append([name, a, period, dh, top, rated])
        kept.append((v, q, run, motor, rated))
    m.heading("Tabela 1 - Traçados")
    m.table(
        [
            "Adutora",
            "Destino",
            "População de projeto",
            "Extensão (m)",
            "Ø interno (mm)",
            "Parede (mm)",
            "Cota de descarga (m)",
        ],
        *data,
    )
    m.heading("Tabela 2 - Regime permanente")
    m.table(
        [
            "Adutora",
            "Q (L/s)",
            "U (m/s)",
            "J (m/km)",
            "Perda (m)",
            "Desnível (m)",
            "H_[man] (m)",
            "Potência (cv)",
            "Motor (cv)",
        ],
        *steady,
    )
    m.heading("Tabela 3 - Parada brusca das bombas")
    m.table(
        [
            "Adutora",
            "Celeridade (m/s)",
            "Período (s)",
            "Sobrepressão (m)",
            "Pressão máxima (mca)",
            "Classe do tubo (mca)",
        ],
        *surge,
    )
    total, whole = f("total flow", sum(x[1] for x in kept)), f("total length", sum(x[2] for x in kept), 0)
    again = g(sheet(kept[1][3], 15), 1, "motor of AT-Sul in the closing text", fault=sheet)
    m.heading("Resumo do projeto")
    m.text(
        f"A elevatória passará a recalcar {total:=} L/s por {whole:=} m de adutoras. A AT-Norte terá motor de "
        f"{kept[0][3]} cv e tubos para {weak.at(kept[0][4])} mca. A AT-Sul terá motor de {again:=} cv e tubos para "
        f"{kept[1][4]} mca. A AT-Leste terá motor de {hours_slip.spoils(kept[2][3])} cv e tubos para {kept[2][4]} mca."
    )
