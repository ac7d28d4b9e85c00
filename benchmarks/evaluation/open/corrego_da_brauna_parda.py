"""A spring, slow filters and a lift in Espírito Santo, with each live formula given in words. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx", "pdf")
TRAITS = ("formula-in-words",)
STYLE = Style(font="Arial", size=9, header="SAA Córrego da Braúna Parda / ES", landscape=True, thousands=False)


def write(m: Memorial) -> None:
    stale = m.fault("residential consumption uses 120 L/hab.d where the data give 140")
    times = m.fault("the hypochlorite mass is multiplied by the active share and not divided")
    suction = m.fault("the static lift subtracts the levels with slipped digits: 64,30 for 46,30")
    label = m.fault("the peak-hour flow in L/s is labelled m³/h", valued=False)
    one_filter = m.fault("the filtration rate with both units working is taken on the area of one")
    rows = []

    def datum(name, value, decimals, unit, source):
        x = m.given(value, decimals, name)
        rows.append([name, source, x, unit])
        return x

    def calc(name, words, value, decimals, unit, formula, fault=None):
        x = m.figure(name, value, decimals, formula, fault=fault)
        rows.append([name, words, x, unit])
        return x

    def close(title):
        m.heading(title)
        m.table(["Grandeza", "Como se obtém", "Valor", "Unidade"], *rows)
        rows.clear()

    widths = (36, 66, 11, 12)
    m.subject("water")
    m.sheet("Consumo", widths)
    m.heading("Distrito de Córrego da Braúna Parda (ES) - Memória de cálculo")
    m.text("A água da nascente desce aos filtros lentos, é clorada e recalcada ao reservatório apoiado.")
    homes = datum("Domicílios", 214, 0, "un", "cadastro de campo")
    size = datum("Ocupação", 3.1, 1, "hab/dom", "cadastro de campo")
    rate = datum("Taxa de crescimento", 0.9, 1, "% a.a.", "adotada")
    years = datum("Período de projeto", 20, 0, "anos", "adotado")
    each = datum("Quota per capita", 140, 0, "L/hab.d", "adotada, perdas incluídas")
    pupils = datum("Alunos de fora da vila", 160, 0, "alunos", "escola agrícola, fim de plano")
    per_pupil = datum("Quota por aluno", 50, 0, "L/aluno.d", "adotada")
    k1 = datum("K1", 1.2, 1, "-", "dia de maior consumo")
    k2 = datum("K2", 1.5, 1, "-", "hora de maior consumo")
    spring = datum("Vazão da nascente", 4.6, 2, "L/s", "medida na estiagem")
    close("1 - Dados")
    now = calc(
        "População atual",
        "domicílios vezes ocupação, arredondada",
        round(homes * size),
        0,
        "hab",
        f"=ROUND({homes}*{size},0)",
    )
    grow = calc(
        "Fator de crescimento",
        "um mais a taxa, elevado ao período",
        (1 + rate / 100) ** years,
        4,
        "-",
        f"=(1+{rate}/100)^{years}",
    )
    pop = calc(
        "População de projeto",
        "população atual vezes o fator, arredondada",
        round(now * grow),
        0,
        "hab",
        f"=ROUND({now}*{grow},0)",
    )
    home = calc(
        "Consumo residencial",
        "população de projeto vezes a quota per capita",
        pop * stale(each, 120) / 1000,
        2,
        "m³/d",
        f"={pop}*{stale(each, 120)}/1000",
        stale,
    )
    school = calc(
        "Consumo escolar",
        "alunos vezes a quota por aluno",
        pupils * per_pupil / 1000,
        2,
        "m³/d",
        f"={pupils}*{per_pupil}/1000",
    )
    mean = calc("Consumo médio", "residencial mais escolar", home + school, 2, "m³/d", f"={home}+{school}")
    daily = calc("Consumo máximo diário", "consumo médio vezes K1", mean * k1, 2, "m³/d", f"={mean}*{k1}")
    day = calc(
        "Vazão máxima diária",
        "consumo máximo diário repartido nos segundos do dia",
        daily / 86.4,
        3,
        "L/s",
        f"={daily}/86.4",
    )
    calc("Vazão máxima horária", "vazão máxima diária vezes K2", day * k2, 3, "L/s", f"={day}*{k2}", label)
    rows[-1][-1] = label.at(label("L/s", "m³/h"))
    calc(
        "Fração captada",
        "vazão máxima diária sobre a vazão da nascente",
        day / spring * 100,
        1,
        "%",
        f"={day}/{spring}*100",
    )
    calc("Vazão remanescente", "vazão da nascente menos a máxima diária", spring - day, 2, "L/s", f"={spring}-{day}")
    close("2 - Demanda")

    m.sheet("Filtros e cloro", widths)
    limit = datum("Taxa de filtração de projeto", 3, 1, "m³/m².d", "adotada; admite-se o dobro durante a raspagem")
    area = calc(
        "Área filtrante necessária",
        "consumo máximo diário sobre a taxa de projeto",
        daily / limit,
        2,
        "m²",
        f"={daily}/{limit}",
    )
    count = datum("Número de filtros", 2, 0, "un", "adotado; operação contínua")
    calc(
        "Área necessária por filtro",
        "área necessária sobre o número de filtros",
        area / count,
        2,
        "m²",
        f"={area}/{count}",
    )
    long = datum("Comprimento do leito", 6.2, 2, "m", "adotado")
    wide = datum("Largura do leito", 4.1, 2, "m", "adotada")
    bed = calc("Área de um filtro", "comprimento vezes largura", long * wide, 2, "m²", f"={long}*{wide}")
    beds = calc(
        "Área construída", "área de um filtro vezes o número de filtros", bed * count, 2, "m²", f"={bed}*{count}"
    )
    used = one_filter(beds, bed)
    calc(
        "Taxa em operação normal",
        "consumo máximo diário sobre a área construída",
        daily / used,
        2,
        "m³/m².d",
        f"={daily}/{used}",
        one_filter,
    )
    deep = datum("Espessura de areia", 0.9, 2, "m", "adotada")
    calc("Volume de areia", "área construída vezes a espessura", beds * deep, 1, "m³", f"={beds}*{deep}")
    close("3 - Filtros lentos")
    dose = datum("Dosagem de cloro", 1.5, 1, "mg/L", "adotada")
    active = datum("Teor de cloro ativo", 65, 0, "%", "hipoclorito de cálcio")
    strength = datum("Concentração da solução", 10, 0, "g/L", "de produto comercial")
    chlorine = calc("Cloro ativo", "consumo máximo diário vezes a dosagem", daily * dose, 1, "g/d", f"={daily}*{dose}")
    product = calc(
        "Hipoclorito",
        "cloro ativo dividido pelo teor",
        chlorine * times(100 / active, active / 100),
        1,
        "g/d",
        f"={chlorine}{times('/', '*')}({active}/100)",
        times,
    )
    calc(
        "Hipoclorito por mês",
        "consumo diário do produto em trinta dias",
        product * 0.03,
        2,
        "kg",
        f"={product}*30/1000",
    )
    solution = calc(
        "Solução a dosar", "hipoclorito sobre a concentração", product / strength, 1, "L/d", f"={product}/{strength}"
    )
    calc("Vazão da dosadora", "solução repartida nas horas do dia", solution / 24, 2, "L/h", f"={solution}/24")
    close("4 - Desinfecção")

    m.sheet("Recalque", widths)
    hours = datum("Jornada da bomba", 20, 0, "h/d", "adotada")
    q_h = calc(
        "Vazão de recalque", "consumo máximo diário sobre a jornada", daily / hours, 2, "m³/h", f"={daily}/{hours}"
    )
    q = calc("Idem, em litros por segundo", "conversão de unidade", q_h / 3.6, 3, "L/s", f"={q_h}/3.6")
    calc(
        "Diâmetro econômico",
        "Bresse: 1,1 vezes a raiz da vazão em m³/s",
        1100 * sqrt(q / 1000),
        1,
        "mm",
        f"=1100*SQRT({q}/1000)",
    )
    bore = datum("Diâmetro interno", 55.4, 1, "mm", "PEAD DE 63, PN 10")
    length = datum("Extensão", 738, 0, "m", "topografia")
    c = datum("Coeficiente C", 140, 0, "-", "tubo plástico")
    low = datum("Nível mínimo no poço de sucção", 684.2, 2, "m", "topografia; bomba afogada")
    high = datum("Cota de chegada", 730.5, 2, "m", "topografia")
    v = calc("Velocidade", "vazão sobre a seção interna", 4000 * q / pi / bore**2, 2, "m/s", f"=4000*{q}/PI()/{bore}^2")
    j = calc(
        "Perda unitária",
        "Hazen-Williams, com constante 10,65 e expoentes 1,85 e 4,87",
        10.65 * (q / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87,
        5,
        "m/m",
        f"=10.65*({q}/1000/{c})^1.85/({bore}/1000)^4.87",
    )
    loss = calc("Perda contínua", "perda unitária vezes a extensão", j * length, 2, "m", f"={j}*{length}")
    k = datum("Soma dos coeficientes K", 14.5, 1, "-", "peças da sucção e do recalque")
    local = calc("Perda localizada", "soma dos K vezes a carga cinética", k * v**2 / 19.62, 2, "m", f"={k}*{v}^2/19.62")
    lift = calc(
        "Desnível geométrico",
        "cota de chegada menos o nível mínimo",
        suction(high - low, 64.3),
        2,
        "m",
        suction(f"={high}-{low}", ""),
        suction,
    )
    head = calc(
        "Altura manométrica", "desnível mais as duas perdas", lift + loss + local, 2, "m", f"={lift}+{loss}+{local}"
    )
    eta = datum("Rendimento da bomba", 48, 0, "%", "catálogo")
    power = calc(
        "Potência absorvida",
        "vazão em L/s vezes altura, sobre 75 vezes o rendimento",
        q * head / (0.75 * eta),
        2,
        "cv",
        f"={q}*{head}/(0.75*{eta})",
    )
    calc("Potência com folga", "potência absorvida acrescida de 30%", power * 1.3, 2, "cv", f"={power}*1.3")
    datum("Motor", 5, 1, "cv", "comercial; um conjunto em operação e um de reserva")
    close("5 - Elevatória de água tratada")

    m.sheet("Reservação", widths)
    need = calc("Volume necessário", "terça parte do consumo máximo diário", daily / 3, 2, "m³", f"={daily}/3")
    across = datum("Diâmetro do reservatório", 4.8, 2, "m", "adotado")
    depth = datum("Lâmina útil", 2.8, 2, "m", "adotada")
    floor = calc("Área da base", "círculo do diâmetro adotado", pi * across**2 / 4, 2, "m²", f"=PI()*{across}^2/4")
    tank = calc("Volume útil", "área da base vezes a lâmina", floor * depth, 2, "m³", f"={floor}*{depth}")
    calc("Sobra de volume", "volume útil menos o necessário", tank - need, 2, "m³", f"={tank}-{need}")
    calc(
        "Autonomia",
        "volume útil sobre o consumo máximo diário, em horas",
        tank / daily * 24,
        1,
        "h",
        f"={tank}/{daily}*24",
    )
    close("6 - Reservatório apoiado")
    held = calc(
        "Acúmulo com a bomba parada",
        "vazão máxima diária durante as horas fora da jornada",
        day * 3.6 * (24 - hours),
        1,
        "m³",
        f"={day}*3.6*(24-{hours})",
    )
    sump = datum("Volume do poço de sucção", 30, 0, "m³", "adotado")
    calc("Sobra no poço", "volume do poço menos o acúmulo", sump - held, 1, "m³", f"={sump}-{held}")
    calc(
        "Tempo de enchimento",
        "volume do poço sobre a vazão máxima diária",
        sump / day / 3.6,
        1,
        "h",
        f"={sump}/{day}/3.6",
    )
    close("7 - Poço de sucção")
