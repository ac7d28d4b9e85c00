"""Three Piauí villages, each with its own well, in plain-text prose with a closing summary. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("prose", "several-parts", "data-sheet")
STYLE = Style(wrap=84, thousands=False, carry_printed=True)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    old_people = m.fault("the daily volume of Caraibinha uses the population of Jurema Branca")
    old_hours = m.fault("the pumped flow of Morro do Xexéu is for 16 h where 12 h is stated")
    old_head = m.fault("the total head of Jurema Branca leaves out the tower")
    old_tank = m.fault("the tank of Morro do Xexéu is smaller than the storage required", valued=False)
    old_summary = m.fault("the summary gives Jurema Branca a main of another length")
    m.subject("water")
    m.heading("SISTEMAS SIMPLIFICADOS DA REGIÃO DE LAGOA DA JUREMA BRANCA (PI)")
    m.heading("I - CRITÉRIOS COMUNS")
    size, rate, years = g(4, 0, "people per household"), g(1.2, 1, "growth rate"), g(20, 0, "horizon")
    each, k1, hours = g(110, 0, "per capita"), g(1.2, 2, "K1"), g(12, 0, "pumping hours")
    c, eff, margin = g(150, 0, "Hazen-Williams C"), g(55, 0, "efficiency"), g(50, 0, "margin")
    d, fittings = g(53.4, 1, "inner diameter"), g(2, 1, "riser and fittings loss")
    growth = f("growth factor", (1 + rate / 100) ** years, 4)
    m.text(
        f"Cada povoado terá poço, recalque e caixa elevada próprios. Consideram-se {size} moradores por casa e "
        f"crescimento geométrico de {rate}% a.a. em {years} anos, donde o fator de projeção {growth:=}. A quota é de "
        f"{each} l/hab/dia, majorada pelo coeficiente diário de {k1}. Todas as bombas trabalham {hours} horas por dia "
        "e as caixas guardam um terço do volume máximo diário.",
        f"Os recalques são de PVC DN 50 classe 15 (interno de {d} mm), calculados por Hazen-Williams com C = {c}. "
        f"Reservam-se em cada poço {fittings} m para as perdas no edutor e nas peças. O rendimento dos conjuntos é de "
        f"{eff}% e a folga dos motores, de {margin}%.",
    )
    places = (
        ("II", "Jurema Branca", 96, 7.2, 540, 38, 6.5, 9, 4, 25),
        ("III", "Caraibinha", 71, 6.5, 310, 31, 4.2, 8, 2, 20),
        ("IV", "Morro do Xexéu", 84, 6.0, 725, 46, 8.8, 10, 4, 20),
    )
    people, volumes, summary = [], [], []
    for number, name, *data in places:
        first, second, third = number == "II", number == "III", number == "IV"
        homes, well = g(data[0], 0, f"households of {name}"), g(data[1], 1, f"well yield of {name}")
        length, nd = g(data[2], 0, f"main length of {name}"), g(data[3], 1, f"dynamic level of {name}")
        rise, tower = g(data[4], 1, f"ground rise of {name}"), g(data[5], 1, f"inlet height of {name}")
        motor = g(data[6], 1, f"motor of {name}")
        tank = g(old_tank(data[7], 15) if third else data[7], 0, f"tank of {name}")
        now = f(f"present population of {name}", homes * size, 0)
        end = f(f"design population of {name}", now * growth, 0)
        people.append(end)
        served = old_people(end, people[0]) if second else end
        volume = f(f"peak day volume of {name}", served * each * k1 / 1000, fault=old_people if second else None)
        volumes.append(volume)
        run = old_hours(hours, 16) if third else hours
        qh = f(f"pumped flow of {name}", volume / run, fault=old_hours if third else None)
        q = f(f"pumped flow in L/s of {name}", qh / 3.6, 3)
        v = f(f"velocity of {name}", q / 1000 / (pi * (d / 1000) ** 2 / 4))
        hf = f(f"friction loss of {name}", 10.643 * length * (q / 1000 / c) ** 1.85 / (d / 1000) ** 4.87)
        lift = nd + rise + (old_head(tower, 0) if first else tower)
        head = f(f"total head of {name}", lift + hf + fittings, fault=old_head if first else None)
        power = f(f"power of {name}", q * head / (0.75 * eff))
        need = f(f"power with margin of {name}", power * (1 + margin / 100))
        store = f(f"required storage of {name}", volume / 3)
        if second:
            motor_shown, tank_shown = old_people.spoils(motor), old_people.spoils(tank)
        else:
            motor_shown, tank_shown = f"{motor}", old_tank.at(tank) if third else f"{tank}"
        m.heading(f"{number} - POVOADO {name.upper()}")
        m.text(
            f"São {homes} casas, nas quais vivem hoje {now:=} pessoas; no horizonte do projeto serão {end:=}. O "
            f"volume máximo diário é de {volume:=} m3, que a bomba recalca à razão de {qh:=} m3/h ({q:=} l/s), dentro "
            f"dos {well} m3/h do poço.",
            f"Nos {old_summary.at(length) if first else length} m de recalque a velocidade é de {v:=} m/s e perdem-se "
            f"por atrito {hf:=} m. O nível dinâmico fica a {nd} m, o terreno sobe {rise} m até a torre e a entrada da "
            f"caixa está a {tower} m do chão, o que leva, com todas as perdas, à altura manométrica de {head:=} mca. "
            f"A potência calculada é de {power:=} CV e, com a folga, de {need:=} CV; escolhe-se motor de "
            f"{motor_shown} CV.",
            f"A reservação necessária é de {store:=} m3, e a caixa terá {tank_shown} m3.",
        )
        listed = old_summary.at(g(old_summary(length, 1260), 0, "main length in the summary")) if first else f"{length}"
        summary.append(
            f"{name}: {end} habitantes, bomba de {motor} CV para {qh} m3/h e {head} mca, recalque de {listed} m e "
            f"caixa de {old_tank.at(tank) if third else tank} m3."
        )
    all_people = f("total design population", sum(people), 0)
    all_volume = f("total peak day volume", sum(volumes))
    m.heading("V - RESUMO")
    m.text(*summary, f"Ao todo atendem-se {all_people:=} habitantes, com produção máxima de {all_volume:=} m3 por dia.")
