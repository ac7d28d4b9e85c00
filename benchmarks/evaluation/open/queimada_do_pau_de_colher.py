"""Two Bahia pumping stages in series, reported in prose and closed by a synthesis. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("prose", "several-parts", "data-sheet")
STYLE = Style(font="Verdana", size=10, header="SIAA Queimada do Pau-de-Colher (BA) - Volume II", carry_printed=True)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    old_flow = m.fault("the flow of the second stage is that of both localities, copied from the first")
    old_local = m.fault("the total head of the first stage leaves out the local losses")
    old_wave = m.fault("the surge of the second stage uses a celerity of 380 m/s from another pipe")
    old_store = m.fault("the storage of Queimada is a quarter of the day where a third is stated")
    old_motor = m.fault("the synthesis gives the first station another motor")
    m.subject("water")
    m.heading("1 CONCEPÇÃO E DEMANDAS")
    rate, years, each = g(1.4, 1, "growth rate"), g(20, 0, "horizon"), g(120, 0, "per capita")
    k1, hours = g(1.2, 2, "K1"), g(20, 0, "pumping hours")
    m.text(
        "A elevatória EEAT-1 recalca água tratada até o reservatório de Queimada do Pau-de-Colher, de onde a EEAT-2 "
        "abastece apenas Alto do Calumbi.",
        f"Admitiram-se alcance de {years} anos, taxa geométrica de {rate}% a.a., per capita de {each} L/hab.dia, "
        f"coeficiente de máxima diária de {k1} e jornada de {hours} h/dia. Cada localidade reserva um terço do seu "
        "próprio volume máximo diário.",
    )
    ends, days, tanks = [], [], []
    for name, count, size in (("Queimada", 1640, 110), ("Alto do Calumbi", 930, 60)):
        first = name == "Queimada"
        now, tank = g(count, 0, f"present population of {name}"), g(size, 0, f"tank of {name}")
        end = f(f"design population of {name}", now * (1 + rate / 100) ** years, 0)
        day = f(f"peak day flow of {name}", end * each * k1 / 86400)
        volume = f(f"peak day volume of {name}", day * 86.4, 1)
        parts = old_store(3, 4) if first else 3
        store = f(f"required storage of {name}", volume / parts, 1, fault=old_store if first else None)
        ends.append(end)
        days.append(day)
        tanks.append(tank)
        m.text(
            f"{name} conta {now} habitantes e deverá contar {end:=} em final de plano, quando sua demanda máxima "
            f"diária será de {day:=} L/s, ou {volume:=} m³/dia. A reservação requerida é de {store:=} m³, tendo-se "
            f"previsto unidade de {tank} m³."
        )
    people = f("total design population", sum(ends), 0)
    demand = f("total peak day flow", sum(days))
    m.text(f"O sistema integrado atenderá {people:=} habitantes, com demanda máxima diária de {demand:=} L/s.")
    c, eff, margin = g(140, 0, "Hazen-Williams C"), g(68, 0, "efficiency"), g(20, 0, "margin")
    m.text(
        f"Nos dois trechos, em PVC de PN 100 mca, tomaram-se C = {c} (Hazen-Williams), k = 18 (Allievi), rendimento "
        f"das bombas de {eff}% e folga de {margin}%. O ponto mais baixo de cada linha é a própria elevatória."
    )

    closing = []
    stages = (
        (1, 3120, 100, 108.4, 4.8, 486.2, 521.7, 2.6, 10),
        (2, 1870, 75, 72.8, 6.1, 518.4, 549.1, 1.8, 3),
    )
    for n, *data in stages:
        first, second = n == 1, n == 2
        length, dn = g(data[0], 0, f"length of stage {n}"), g(data[1], 0, f"nominal diameter of stage {n}")
        d, wall = g(data[2], 1, f"inner diameter of stage {n}"), g(data[3], 1, f"wall of stage {n}")
        low, top = g(data[4], 2, f"suction level of stage {n}"), g(data[5], 2, f"delivery level of stage {n}")
        local, motor = g(data[6], 2, f"local loss of stage {n}"), g(data[7], 1, f"motor of stage {n}")
        carried = demand if first else old_flow(days[1], demand)
        q = f(f"pumped flow of stage {n}", carried * 24 / hours, fault=old_flow if second else None)
        qh = f(f"pumped flow in m3/h of stage {n}", q * 3.6)
        v = f(f"velocity of stage {n}", q / 1000 / (pi * (d / 1000) ** 2 / 4))
        hf = f(f"friction loss of stage {n}", 10.643 * length * (q / 1000 / c) ** 1.85 / (d / 1000) ** 4.87)
        hg = f(f"geometric head of stage {n}", top - low)
        added = old_local(local, 0) if first else local
        head = f(f"total head of stage {n}", hg + hf + added, fault=old_local if first else None)
        power = f(f"power of stage {n}", q * head / (0.75 * eff))
        need = f(f"power with margin of stage {n}", power * (1 + margin / 100))
        kw = f(f"shaft power in kW of stage {n}", power * 0.7355)
        wave = f(f"celerity of stage {n}", 9900 / sqrt(48.3 + 18 * d / wall), 1)
        speed = wave if first else old_wave(wave, 380)
        surge = f(f"surge of stage {n}", speed * v / 9.81, fault=old_wave if second else None)
        peak = f(f"maximum pressure of stage {n}", hg + surge)
        period = f(f"pipe period of stage {n}", 2 * length / wave, 1)
        served = "as duas localidades" if first else "somente Alto do Calumbi"
        m.heading(f"{n + 1} EEAT-{n} E ADUTORA AAT-{n}")
        m.text(
            f"Este trecho serve {served} e, na jornada prevista, veicula {q:=} L/s ({qh:=} m³/h). São {length} m em "
            f"DN {dn}, com diâmetro interno de {d} mm e espessura de {wall} mm. Verificam-se velocidade de {v:=} m/s "
            f"e perda distribuída de {hf:=} m; para o barrilete e as conexões admitiram-se outros {local} m.",
            f"Entre o NA de sucção, a {low} m, e a descarga, a {top} m, há desnível de {hg:=} m, resultando H_[man] "
            f"de {head:=} mca. A potência consumida é de {power:=} cv ({kw:=} kW) e a potência com folga, de {need:=} "
            "cv. Selecionaram-se dois conjuntos, um de reserva, com motores de "
            f"{old_motor.at(motor) if first else old_flow.spoils(motor)} cv.",
            f"No transitório, a onda propaga-se a {wave:=} m/s e a parada instantânea gera sobrepressão de {surge:=} "
            f"mca. Sobre a carga estática, chega-se a {peak:=} mca, que o tubo suporta.",
        )
        m.text(f"O período da linha é de {period:=} s; manobras de registro devem durar mais do que isso.")
        listed = old_motor.at(g(old_motor(motor, 15), 1, "motor in the synthesis")) if first else f"{motor}"
        closing.append(
            f"A EEAT-{n} terá motores de {listed} cv e recalcará {q} L/s contra {head} mca, por {length} m de tubos "
            f"DN {dn}."
        )
    m.heading("4 SÍNTESE")
    m.text(
        f"O projeto beneficia {people} habitantes, com reservatórios de {tanks[0]} m³ em Queimada e de {tanks[1]} m³ "
        "em Alto do Calumbi.",
        *closing,
    )
