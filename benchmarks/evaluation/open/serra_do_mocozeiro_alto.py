"""Three villages on one well, in running prose, closed by a data sheet."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("several-parts", "prose", "data-sheet")
STYLE = Style(wrap=92, carry_printed=True)


def write(m: Memorial) -> None:
    rate = m.fault("Pitombal grows at 2.5% where 1.5% is stated")
    capita = m.fault("Caieira Funda's demand uses 100 L where 120 is stated")
    day = m.fault("the pumped flow uses 20 h where 16 are stated")
    length = m.fault("the main's loss uses the length of the network")
    static = m.fault("the lift starts from the static level")
    fifth = m.fault("storage is a fifth of the day where a third is stated")
    motor = m.fault("the adopted motor is under the power required", valued=False)
    sheet = m.fault("the data sheet gives another design population")
    g, f = m.given, m.figure
    growth, years, each = g(1.5, 1, "growth rate"), g(20, 0, "horizon"), g(120, 0, "per capita")
    k1, k2, hours = g(1.2, 1, "k1"), g(1.5, 1, "k2"), g(16, 0, "pumping hours")
    m.subject("water")
    m.heading("SISTEMA INTEGRADO DA SERRA DO MOCOZEIRO ALTO - MEMORIAL DE CÁLCULO")
    m.text(
        "Um único poço abastecerá três povoados vizinhos. Para todos eles valem o crescimento geométrico de "
        f"{growth}% ao ano, o alcance de {years} anos, o consumo de {each} L/hab.dia, já com as perdas, e os "
        f"coeficientes {k1} para o dia e {k2} para a hora de maior consumo."
    )
    m.heading("1) Os povoados")
    ends, means, peaks = [], [], []
    for name, homes, slip, short in (
        ("Mocozeiro Alto", 184, None, None),
        ("Pitombal", 97, rate, None),
        ("Caieira Funda", 63, None, capita),
    ):
        houses, size = g(homes, 0, f"houses of {name}"), g(3.8, 1, f"occupancy of {name}")
        now = f(f"present population of {name}", houses * size, 0)
        end = f(f"design population of {name}", now * (1 + (2.5 if slip else growth) / 100) ** years, 0, fault=slip)
        mean = f(f"mean flow of {name}", end * (100 if short else each) / 86400, 3, fault=short)
        peak = f(f"peak day flow of {name}", mean * k1, 3)
        hour = f(f"peak hour flow of {name}", peak * k2, 3)
        m.text(
            f"Em {name} contaram-se {houses} casas que, a {size} moradores cada, abrigam {now:=} pessoas. No fim do "
            f"plano serão {end:=} habitantes, com vazão média de {mean:=} L/s, máxima diária de {peak:=} L/s e máxima "
            f"horária de {hour:=} L/s.",
            "",
        )
        ends.append(end)
        means.append(mean)
        peaks.append(peak)
    people = f("design population", sum(ends), 0)
    mean, peak = f("mean flow", sum(means), 3), f("peak day flow", sum(peaks), 3)
    volume = f("peak day volume", peak * 86.4)
    m.text(
        f"Reunidos, os povoados terão {sheet.at(people)} habitantes e pedirão {mean:=} L/s em média. No dia de maior "
        f"consumo a vazão sobe a {peak:=} L/s, o que perfaz {volume:=} m³ diários."
    )
    flow = f("pumped flow", peak * 24 / day(hours, 20), fault=day)
    hourly = f("pumped flow in m3/h", flow * 3.6)
    tested, ne, nd = g(22, 1, "well yield"), g(21.4, 1, "static level"), g(46.8, 1, "dynamic level")
    mouth, ground, inlet = g(412.3, 1, "well ground"), g(438.9, 1, "tank ground"), g(13.5, 1, "inlet height")
    m.heading("2) O poço e a adutora")
    m.text(
        f"A bomba trabalhará {hours} horas por dia e deverá, por isso, recalcar {flow:=} L/s, ou {hourly:=} m³/h. O "
        f"poço, com a boca na cota {mouth} m, deu no teste {tested} m³/h, com nível estático a {ne} m e nível "
        f"dinâmico a {nd} m de profundidade.",
        "",
    )
    run, network = g(1860, 0, "main length"), g(5240, 0, "network length")
    bore, c = g(97.8, 1, "bore"), g(140, 0, "C")
    bresse = f("economic diameter", 1200 * (flow / 1000) ** 0.5, 1)
    speed = f("velocity", flow / 1000 / (pi * (bore / 1000) ** 2 / 4))
    unit = f("unit loss", 10643 * (flow / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87, 3)
    loss = f("friction loss", unit * length(run, network) / 1000, fault=length)
    local = g(2.6, 2, "column and fittings loss")
    lift = f("static lift", ground + inlet - mouth + static(nd, ne), fault=static)
    head = f("total head", lift + loss + local)
    m.text(
        f"A fórmula de Bresse, com K = 1,2, indica {bresse:=} mm. A adutora terá {run} m em PVC PBA classe 15, DN "
        f"100, de diâmetro interno {bore} mm, onde a água correrá a {speed:=} m/s. Por Hazen-Williams, com C = {c}, "
        f"perdem-se {unit:=} m/km, ou {loss:=} m em toda a adutora. O edutor e as peças consomem mais {local} m.",
        "",
    )
    m.text(
        f"O reservatório fica em terreno de cota {ground} m e recebe a água {inlet} m acima do chão. O desnível "
        f"geométrico, contado da água no poço, é de {lift:=} m, e a altura manométrica chega a {head:=} m.c.a.",
        "",
    )
    eta, margin = g(62, 0, "efficiency"), g(20, 0, "margin")
    power = f("power", flow * head / (75 * eta / 100))
    need = f("power with margin", power * (1 + margin / 100))
    chosen = g(motor(12.5, 6), 1, "motor", fault=motor)
    m.text(
        f"Com rendimento de {eta}%, a bomba absorve {power:=} cv; acrescida a folga de {margin}%, a potência "
        f"necessária é de {need:=} cv. Adota-se motor de {chosen:=} cv."
    )
    store = f("storage required", volume / fifth(3, 5), fault=fifth)
    tank = g(90, 0, "tank")
    spread = f("peak hour flow", peak * k2, 3)
    metre = f("flow per metre", spread / network, 6)
    m.heading("3) Reservação e rede")
    m.text(
        f"Reserva-se um terço do volume do dia de maior consumo, isto é, {store:=} m³, em reservatório elevado de "
        f"{tank} m³. Dele parte a rede, com {network} m, que distribui {spread:=} L/s na hora de pico, à razão de "
        f"{metre:=} L/s por metro."
    )
    again = f("design population in the data sheet", sheet(people, 1492), 0, fault=sheet)
    m.heading("FICHA TÉCNICA")
    m.table(
        ["População de projeto", f"{again:=} hab"],
        ["Vazão de recalque", f"{hourly} m³/h"],
        ["Adutora", f"{run} m, DN 100"],
        ["Altura manométrica", f"{head} m.c.a."],
        ["Motor", f"{motor.at(chosen)} cv"],
        ["Reservatório elevado", f"{tank} m³"],
        ["Rede", f"{network} m"],
        head=0,
        borders=False,
    )
