"""A well, main and tank in Rio Grande do Sul, with a column for each of three horizons. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("scenarios",)
STYLE = Style(font="Calibri", header="Pampa Úmido Engenharia | SAA Rincão do Cambaim", carry_printed=True)
YEARS = (2026, 2036, 2046)


def write(m: Memorial) -> None:
    stale = m.fault("the 2036 mean flow keeps the losses of 2026")
    no_k1 = m.fault("the 2046 peak-hour flow leaves out K1")
    static = m.fault("the static lift starts from the static level and not the dynamic one")
    digits = m.fault("two digits of the 2036 daily energy are swapped")
    small = m.fault("the adopted tank is under the 2046 need", valued=False)

    def across(what, rule, decimals=2, faults=None):
        return [m.figure(f"{what} {y}", rule(i), decimals, fault=(faults or {}).get(y)) for i, y in enumerate(YEARS)]

    first, rate = m.given(1180, 0, "population 2026"), m.given(1.4, 1, "growth rate")
    each, k1, k2 = m.given(140, 0, "per capita"), m.given(1.2, 1, "K1"), m.given(1.5, 1, "K2")
    losses = [m.given(v, 0, f"losses {y}") for v, y in zip((32, 25, 20), YEARS, strict=True)]
    people = [first] + [m.figure(f"population {y}", first * (1 + rate / 100) ** (y - 2026), 0) for y in YEARS[1:]]
    used = across("consumed volume", lambda i: people[i] * each / 1000, 1)
    lost = [losses[0], stale(losses[1], losses[0]), losses[2]]
    mean = across("mean flow", lambda i: used[i] / 86.4 / (1 - lost[i] / 100), faults={2036: stale})
    day = across("peak-day flow", lambda i: mean[i] * k1)
    hour = across("peak-hour flow", lambda i: mean[i] * k2 * (no_k1(k1, 1) if i == 2 else k1), faults={2046: no_k1})
    volume = across("peak-day volume", lambda i: day[i] * 86.4, 1)
    pump, safe, limit = m.given(21, 1, "pumped flow"), m.given(26, 1, "well yield"), m.given(18, 0, "hours limit")
    hours = across("pumping hours", lambda i: volume[i] / pump, 1)
    litres = m.figure("pumped flow in L/s", pump / 3.6)
    share = m.figure("share of the well's yield", 100 * pump / safe, 1)

    ground, inlet = m.given(212.4, 2, "well ground level"), m.given(251.9, 2, "tank inlet level")
    rest, drawn = m.given(18.6, 2, "static level"), m.given(41.2, 2, "dynamic level")
    length, bore, c = m.given(1460, 0, "main length"), m.given(97.8, 1, "main bore"), m.given(140, 0, "C")
    wall, local = m.given(6.1, 1, "wall"), m.given(2.3, 2, "riser and fittings loss")
    speed = m.figure("velocity", litres / 1000 / (pi * (bore / 1000) ** 2 / 4))
    unit = m.figure("unit loss", 10643 * (litres / 1000 / c) ** 1.852 / (bore / 1000) ** 4.87)
    loss = m.figure("friction loss", unit * length / 1000)
    lift = m.figure("static lift", inlet - ground + static(drawn, rest), fault=static)
    head = m.figure("total head", lift + loss + local)
    efficiency = m.given(64, 0, "pump efficiency")
    power = m.figure("shaft power", litres * head / (0.75 * efficiency))
    reserve = m.figure("power with margin", power * 1.15)
    motor, electric = m.given(15, 0, "motor"), m.given(82, 0, "motor efficiency")
    kw = m.figure("electric power", power * 0.736 / (electric / 100))
    wave = m.figure("celerity", 9900 / sqrt(48.3 + 18 * bore / wall), 1)
    surge = m.figure("surge", wave * speed / 9.81)
    top = m.figure("highest pressure", inlet - ground + surge)

    def spent(i):
        value = round(kw * hours[i])
        return digits(value, value // 100 * 100 + value % 10 * 10 + value // 10 % 10) if i == 1 else kw * hours[i]

    energy = across("daily energy", spent, 0, {2036: digits})
    need = across("storage needed", lambda i: volume[i] / 3, 1)
    tank = m.given(small(120, 100), 0, "adopted tank", fault=small)
    lasts = across("hours of storage", lambda i: tank / volume[i] * 24, 1)
    dose, strength = m.given(1.5, 1, "chlorine dose"), m.given(120, 0, "hypochlorite strength")
    product = across("hypochlorite per day", lambda i: volume[i] * dose / strength)

    m.subject("water")
    m.heading("MEMORIAL DE CÁLCULO – ABASTECIMENTO DE ÁGUA DO RINCÃO DO CAMBAIM/RS")
    m.heading("1. Concepção e critérios")
    m.text(
        "A localidade será atendida por um poço tubular, que recalca a um reservatório apoiado no alto da coxilha. "
        "As obras são executadas em etapa única e verificadas para o início, o meio e o fim do plano.",
        f"A população cresce geometricamente a {rate}% ao ano. O consumo efetivo é de {each} L/hab.dia, com "
        f"K1 = {k1} e K2 = {k2}. As perdas, referidas ao volume produzido, caem com a troca gradual dos ramais; "
        "a vazão média de cada ano inclui as perdas daquele ano.",
    )
    m.heading("2. Evolução das demandas")
    m.table(
        ["Grandeza", "Unidade", *map(str, YEARS)],
        ["População atendida", "hab", *people],
        ["Volume consumido", "m³/dia", *used],
        ["Índice de perdas", "%", *losses],
        ["Vazão média com perdas", "L/s", *mean],
        ["Vazão máxima diária", "L/s", *day],
        ["Vazão máxima horária", "L/s", *hour],
        ["Produção no dia de maior consumo", "m³/dia", *volume],
        widths=(7, 2.2, 2.2, 2.2, 2.2),
    )
    m.heading("3. Poço e recalque")
    m.text(
        f"O ensaio de bombeamento indicou vazão explotável de {safe} m³/h por até {limit} h diárias. Serão "
        f"extraídos {pump} m³/h ({litres:=} L/s), ou {share:=}% daquela vazão. A boca do poço está na cota {ground} m, "
        f"com nível estático a {rest} m e nível dinâmico a {drawn} m de profundidade. A entrada do reservatório "
        f"fica na cota {inlet} m.",
        f"A adutora sobe continuamente por {length} m, em PVC PBA classe 20 (100 mca), DN 100, com diâmetro interno "
        f"de {bore} mm, parede de {wall} mm e C = {c}. No edutor e nas peças perdem-se {local} m. Os rendimentos "
        f"são de {efficiency}% na bomba e {electric}% no motor.",
    )
    m.equation("J = 10,643 · (Q/C)^[1,852] · D^[-4,87]")
    m.table(
        ["Resultado", "Valor", "Unidade"],
        ["Velocidade na adutora", speed, "m/s"],
        ["Perda unitária", unit, "m/km"],
        ["Perda distribuída", loss, "m"],
        ["Desnível geométrico de bombeamento", lift, "m"],
        ["Altura manométrica", head, "mca"],
        ["Potência no eixo", power, "cv"],
        ["Potência com folga de 15%", reserve, "cv"],
        ["Motor adotado", motor, "cv"],
        ["Potência elétrica absorvida", kw, "kW"],
        ["Celeridade (Allievi, k = 18)", wave, "m/s"],
        ["Sobrepressão (Joukowsky)", surge, "mca"],
        ["Pressão estática mais golpe, na boca do poço", top, "mca"],
        widths=(9, 3, 3),
    )
    m.heading("4. Operação e reservação no dia de maior consumo")
    m.text(
        f"Reserva-se um terço da produção diária. Adota-se um reservatório de {tank:=} m³ úteis, único do sistema. "
        f"A desinfecção aplica {dose} mg/L de cloro, com hipoclorito de sódio a {strength} g/L de cloro ativo."
    )
    m.table(
        ["Grandeza", "Unidade", *map(str, YEARS)],
        ["Funcionamento da bomba", "h/dia", *hours],
        ["Energia consumida", "kWh/dia", *energy],
        ["Reservação necessária", "m³", *need[:2], small.at(need[2])],
        ["Autonomia do reservatório adotado", "h", *lasts],
        ["Hipoclorito de sódio", "L/dia", *product],
        widths=(7, 2.2, 2.2, 2.2, 2.2),
    )
