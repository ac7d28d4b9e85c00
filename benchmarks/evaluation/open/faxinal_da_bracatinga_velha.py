"""A spring, gravity main and slow filters in Paraná, typed with a row for each horizon. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("scenarios",)
STYLE = Style(wrap=96, thousands=False, truncate=True, carry_printed=True)
YEARS = (2025, 2030, 2035, 2045)


def write(m: Memorial) -> None:
    school = m.fault("the 2035 daily consumption leaves out the school and the clinic")
    odd = m.fault("the 2030 peak-hour flow is wrong with no visible cause")
    other = m.fault("the main's loss is worked for the 2025 flow and not the 2045 one")
    added = m.fault("the filter's area adds its sides in place of multiplying them")
    point = m.fault("the decimal point of the 2045 hypochlorite use slips by one place")

    def down(what, rule, decimals=2, faults=None):
        return [m.figure(f"{what} {y}", rule(i), decimals, fault=(faults or {}).get(y)) for i, y in enumerate(YEARS)]

    homes, size = m.given(164, 0, "homes"), m.given(3.5, 1, "people per home")
    step, each = m.given(11, 0, "yearly increase"), m.given(130, 0, "per capita")
    extra, k1, k2 = m.given(7.5, 1, "school and clinic"), m.given(1.25, 2, "K1"), m.given(1.5, 2, "K2")
    people = down("population", lambda i: homes * size + step * (YEARS[i] - 2025), 0)
    extras = [extra, extra, school(extra, 0), extra]
    used = down("daily consumption", lambda i: people[i] * each / 1000 + extras[i], faults={2035: school})
    peak = down("peak-day volume", lambda i: used[i] * k1)
    day = down("peak-day flow", lambda i: peak[i] / 86.4, 3)
    hour = down("peak-hour flow", lambda i: odd(day[i] * k2, 2.317) if i == 1 else day[i] * k2, 3, {2030: odd})
    dry = m.given(4.2, 2, "dry-season yield")
    share = down("share of the spring", lambda i: 100 * day[i] / dry, 1)
    top, bottom = m.given(948.6, 2, "intake level"), m.given(921.3, 2, "filter inlet level")
    length, bore, c = m.given(1180, 0, "length"), m.given(53.4, 1, "bore"), m.given(140, 0, "C")
    fall = m.figure("available head", top - bottom)
    speed = m.figure("velocity", 4000 * day[3] / (pi * bore**2))
    gradient = 10.64 * (other(day[3], day[0]) / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87
    loss = m.figure("friction loss", gradient * length, fault=other)
    fittings = m.figure("local losses", loss * 0.05)
    left = m.figure("residual head", fall - loss - fittings)
    count, wide, long = m.given(3, 0, "filters"), m.given(3, 2, "filter width"), m.given(4.5, 2, "filter length")
    area = m.figure("area of one filter", added(wide * long, wide + long), fault=added)
    whole = m.figure("filter area", area * count)
    rate = down("filtration rate", lambda i: peak[i] / whole)
    cleaning = down("rate with one filter out", lambda i: peak[i] / (area * (count - 1)))
    limit = m.given(6, 0, "highest filtration rate")
    dose, active = m.given(2, 1, "dose"), m.given(65, 0, "active chlorine")
    product = down(
        "hypochlorite", lambda i: peak[i] * dose * 100 / active * (point(1, 10) if i == 3 else 1), 1, {2045: point}
    )
    need = down("storage needed", lambda i: peak[i] / 3)
    tanks, one = m.given(2, 0, "tanks"), m.given(25, 0, "volume of one tank")
    stored = m.figure("installed storage", tanks * one, 0)
    spare = down("spare storage", lambda i: stored - need[i])
    month = m.figure("hypochlorite per month", product[3] * 30 / 1000, 1)

    def rows(*columns):
        return [[str(y), *cells] for y, *cells in zip(YEARS, *columns, strict=True)]

    m.subject("water")
    m.heading("ESCRITÓRIO TÉCNICO SEGUNDO PLANALTO - SANEAMENTO RURAL")
    m.text("Memorial de cálculo. Comunidade de Faxinal da Bracatinga Velha, Paraná. Sistema por gravidade.")
    m.heading("01) CONSUMO ANO A ANO")
    m.text(
        f"Em 2025 foram cadastradas {homes} moradias, com média de {size} pessoas. Projeção aritmética, somando "
        f"{step} habitantes por ano. Cota de {each} l/hab/dia, perdas inclusas. Ao consumo das moradias juntam-se, "
        f"em todos os anos, {extra} m3/dia da escola e do posto de saúde. Reforço diário {k1}; reforço horário {k2}. "
        "As casas decimais excedentes são desprezadas."
    )
    m.table(
        ["Ano", "Habitantes", "Consumo m3/dia", "Dia máx. m3/dia", "Dia máx. l/s", "Hora máx. l/s"],
        *rows(people, used, peak, day, hour),
    )
    m.heading("02) MINA E ADUÇÃO")
    m.text(
        f"A mina rendeu {dry} l/s na estiagem. Capta-se dia e noite a vazão do dia máximo, sem passar da metade do "
        "rendimento da mina."
    )
    m.table(["Ano", "Parcela captada da mina (%)"], *rows(share))
    m.text(
        f"A linha desce da caixa de tomada (cota {top}) à entrada dos filtros (cota {bottom}) em {length} m de PVC "
        f"classe 12, DN 50, diâmetro interno {bore} mm. Verificação para o dia máximo de 2045, por Hazen-Williams "
        f"(constante 10,64; expoentes 1,85 e 4,87; C = {c}):",
        f"Carga disponível ............... {fall:=} m",
        f"Velocidade ..................... {speed:=} m/s",
        f"Perda por atrito ............... {loss:=} m",
        f"Perdas em peças (5% do atrito) . {fittings:=} m",
        f"Sobra de carga na chegada ...... {left:=} m",
        "A sobra é dissipada no registro de regulagem da entrada.",
    )
    m.heading("03) FILTROS LENTOS E CLORAÇÃO")
    m.text(
        f"São {count} câmaras retangulares, com largura de {wide} m e comprimento de {long} m. Cada uma oferece "
        f"{area:=} m2 de leito, e o conjunto, {whole:=} m2. A taxa no dia máximo não deve passar de "
        f"{added.spoils(limit)} m3/m2/dia, nem com uma câmara em limpeza. Dosam-se {dose} mg/l de cloro, usando "
        f"hipoclorito de cálcio a {active}%."
    )
    m.table(
        ["Ano", "Taxa normal m3/m2/dia", "Taxa na limpeza m3/m2/dia", "Hipoclorito g/dia"],
        *rows(rate, cleaning, product),
    )
    m.text(f"O estoque para 30 dias máximos do fim de plano é de {month:=} kg do produto.")
    m.heading("04) RESERVAÇÃO")
    m.text(f"Exige-se a terça parte do dia máximo. Instalam-se {tanks} caixas de {one} m3, ao todo {stored:=} m3.")
    m.table(["Ano", "Volume exigido m3", "Folga m3"], *rows(need, spare))
