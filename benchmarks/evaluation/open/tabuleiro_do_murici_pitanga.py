"""One Sergipe tank feeding three hamlets through separate gravity mains, in terse prose. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("prose", "several-parts")
STYLE = Style(wrap=110, carry_printed=True)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    old_size = m.fault("the population of Saquinho do Aratu uses 5 people a house where 3.6 is stated")
    old_k2 = m.fault("the peak hour flow of Murici-Pitanga uses 1.2 where K2 is 1.5")
    old_ground = m.fault("the pressure at Cajueirinho da Areia uses the ground level of Saquinho do Aratu")
    old_sum = m.fault("the total peak day flow leaves out Cajueirinho da Areia")
    old_well = m.fault("the well yields less than the flow pumped from it", valued=False)
    m.subject("water")
    m.heading("Tabuleiro do Murici-Pitanga / SE -- cálculo das linhas de distribuição")
    m.heading("[1] Bases")
    size, growth, each = g(3.6, 1, "people per household"), g(1.35, 2, "growth factor"), g(125, 0, "per capita")
    k1, k2, c = g(1.2, 2, "K1"), g(1.5, 2, "K2"), g(130, 0, "Hazen-Williams C")
    low, high = g(96.5, 2, "lowest tank level"), g(100.5, 2, "highest tank level")
    m.text(
        f"Um reservatório elevado, com NAmín na cota {low} e NAmáx na cota {high}, atende três povoados por linhas "
        f"separadas de PVC, em gravidade. Valem para todos: {size} hab./imóvel, fator de crescimento de {growth} até "
        f"o fim de plano, {each} L/(hab.d), K1 de {k1} e K2 de {k2}. As linhas levam a máxima horária; as perdas saem "
        f"de Hazen-Williams, com C de {c}, que já cobre as peças. A pressão dinâmica parte do NAmín e deve passar de "
        "10 mca; a estática parte do NAmáx e não pode passar de 50 mca."
    )
    places = (
        (2, "Murici-Pitanga", 212, 640, 75, 77.2, 74.3),
        (3, "Saquinho do Aratu", 88, 1310, 50, 54.6, 61.8),
        (4, "Cajueirinho da Areia", 105, 980, 50, 54.6, 69.4),
    )
    days = []
    for n, name, *data in places:
        first, second, third = n == 2, n == 3, n == 4
        homes, length = g(data[0], 0, f"households of {name}"), g(data[1], 0, f"main length of {name}")
        dn, d = g(data[2], 0, f"nominal diameter of {name}"), g(data[3], 1, f"inner diameter of {name}")
        ground = g(data[4], 2, f"ground level of {name}")
        crowd = old_size(size, 5) if second else size
        now = f(f"present population of {name}", homes * crowd, 0, fault=old_size if second else None)
        end = f(f"design population of {name}", now * growth, 0)
        mean = f(f"mean flow of {name}", end * each / 86400, 3)
        day = f(f"peak day flow of {name}", mean * k1, 3)
        days.append(day)
        peak = old_k2(k2, k1) if first else k2
        hour = f(f"peak hour flow of {name}", day * peak, 3, fault=old_k2 if first else None)
        v = f(f"velocity of {name}", hour / 1000 / (pi * (d / 1000) ** 2 / 4))
        hf = f(f"friction loss of {name}", 10.65 * length * (hour / 1000 / c) ** 1.85 / (d / 1000) ** 4.87)
        line = f(f"piezometric level of {name}", low - hf)
        level = old_ground(ground, 61.8) if third else ground
        dynamic = f(f"dynamic pressure of {name}", line - level, fault=old_ground if third else None)
        static = f(f"static pressure of {name}", high - ground)
        m.heading(f"[{n}] Linha de {name}")
        m.text(
            f"O povoado reúne {homes} imóveis, ou {now:=} hab. no início e {end:=} hab. no fim de plano. Demanda em "
            f"média {mean:=} L/s, no pior dia {day:=} L/s e na pior hora {hour:=} L/s.",
            f"A linha mede {length} m, em DN {dn} (DI {d} mm). Nela a água corre a {v:=} m/s e perde {hf:=} m, "
            f"chegando com cota piezométrica de {line:=} m. O ponto de entrega, na cota {ground}, fica com "
            f"{dynamic:=} mca de pressão dinâmica e {static:=} mca de estática.",
        )
    total = f("total peak day flow", sum(old_sum(days, days[:2])), 3, fault=old_sum)
    volume = f("peak day volume", total * 86.4, 1)
    store = f("required storage", volume / 3, 1)
    tank, hours = g(100, 0, "tank"), g(16, 0, "pumping hours")
    qh = f("pumped flow", volume / hours)
    well = g(old_well(22, 12), 1, "well yield", fault=old_well)
    dose = g(2, 1, "chlorine dose")
    chlorine = f("daily chlorine", volume * dose / 1000, 3)
    m.heading("[5] Produção e reserva")
    m.text(
        f"Somados, os três povoados pedem {total:=} L/s no pior dia, o que dá {volume:=} m³. Um terço disso, "
        f"{store:=} m³, cabe no reservatório de {tank} m³.",
        f"Em {hours} h de marcha, a bomba deve entregar {old_well.at(qh)} m³/h. O poço, única fonte do sistema, tem "
        f"vazão de explotação de {well:=} m³/h. A cloração, a {dose} mg/L, gasta {chlorine:=} kg de cloro no pior dia.",
    )
