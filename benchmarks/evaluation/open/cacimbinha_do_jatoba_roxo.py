"""One well, one main and one tank on a single live sheet of numbered items."""

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ()
STYLE = Style(font="Calibri", header="SAA Cacimbinha do Jatobá Roxo")


def write(m: Memorial) -> None:
    typed_rate = m.fault("the projection has 1% typed in it, where 2% a year is declared")
    half = m.fault("the 5% for filter washing is entered as 1+0.5")
    all_day = m.fault("the pumped flow uses 24 h for the 16 h of pumping")
    depth = m.fault("the friction loss multiplies the well depth, a row above the length of the main")
    no_tower = m.fault("the static lift leaves out the height of the tank inlet")
    small_motor = m.fault("the adopted motor is under the required power", valued=False)
    typed_peak = m.fault("the peak-hour flow is typed over")
    small_tank = m.fault("the adopted tank is under the required volume", valued=False)
    g, f = m.given, m.figure

    homes, size, rate, years = g(214), g(3.8, 1), g(2, 1), g(20)
    each, k1, k2, wash, hours = g(120), g(1.2, 1), g(1.5, 1), g(5), g(16)
    now = f("present population", homes * size, 0, f"={homes}*{size}")
    r = typed_rate(rate, 1)
    end = f("design population", now * (1 + r / 100) ** years, 0, f"={now}*(1+{r}/100)^{years}", fault=typed_rate)
    mean = f("mean flow", end * each / 86400, 3, f"={end}*{each}/86400")
    day = f("peak-day flow", mean * k1, 3, f"={mean}*{k1}")
    peak = f("peak-hour flow", typed_peak(day * k2, 2.874), 3, typed_peak(f"={day}*{k2}", ""), fault=typed_peak)
    formula = half(f"={day}*(1+{wash}/100)", f"={day}*(1+0.5)")
    made = f("flow with washing", day * half(1 + wash / 100, 1.5), 3, formula, fault=half)
    t = all_day(hours, 24)
    flow = f("pumped flow", made * 24 / t, 3, f"={made}*24/{t}", fault=all_day)
    hourly = f("pumped flow in m3/h", flow * 3.6, 2, f"={flow}*3.6")

    well, length, bore, c, k = g(110), g(1340), g(75.6, 1), g(140), g(1.2, 1)
    ground, level, hill, tower = g(312.4, 2), g(38), g(331.15, 2), g(11.5, 2)
    bresse = f("Bresse diameter", k * (flow / 1000) ** 0.5 * 1000, 1, f"={k}*SQRT({flow}/1000)*1000")
    area = f("pipe area", 3.1416 * (bore / 1000) ** 2 / 4, 5, f"=3.1416*({bore}/1000)^2/4")
    speed = f("velocity", flow / 1000 / area, 2, f"={flow}/1000/{area}")
    value = 10.643 * (flow / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87
    unit = f("unit loss", value, 5, f"=10.643*({flow}/1000/{c})^1.85/({bore}/1000)^4.87")
    run = depth(length, well)
    loss = f("friction loss", unit * run, 2, f"={unit}*{run}", fault=depth)
    sum_k = g(14.6, 1)
    local = f("local loss", sum_k * speed**2 / 19.62, 2, f"={sum_k}*{speed}^2/19.62")
    total = f("total loss", loss + local, 2, f"={loss}+{local}")
    water = f("dynamic level elevation", ground - level, 2, f"={ground}-{level}")
    formula = f"={hill}-{water}" + no_tower(f"+{tower}", "")
    lift = f("static lift", hill - water + no_tower(tower, 0), 2, formula, fault=no_tower)
    head = f("total head", lift + total, 2, f"={lift}+{total}")
    efficiency, margin = g(62), g(20)
    power = f("pump power", flow * head / (0.75 * efficiency), 2, f"={flow}*{head}/(75*{efficiency}/100)")
    need = f("power with margin", power * (1 + margin / 100), 2, f"={power}*(1+{margin}/100)")
    motor = g(small_motor(7.5, 3), 1, "motor", fault=small_motor)
    wall, material = g(4.7, 1), g(18)
    value = 9900 / (48.3 + material * bore / wall) ** 0.5
    wave = f("celerity", value, 1, f"=9900/SQRT(48.3+{material}*{bore}/{wall})")
    period = f("pipe period", 2 * length / wave, 2, f"=2*{length}/{wave}")
    surge = f("surge", wave * speed / 9.81, 2, f"={wave}*{speed}/9.81")
    above = f("static head at the wellhead", hill + tower - ground, 2, f"={hill}+{tower}-{ground}")
    highest = f("maximum pressure", above + surge, 2, f"={above}+{surge}")
    daily = f("peak-day volume", day * 86.4, 2, f"={day}*86.4")
    store = f("required storage", daily / 3, 2, f"={daily}/3")
    tank = g(small_tank(60, 40), 0, "tank", fault=small_tank)

    sections = {
        "POPULAÇÃO": [
            ("Domicílios cadastrados", "un", homes),
            ("Moradores por domicílio", "hab", size),
            ("População atual", "hab", now),
            ("Taxa de crescimento geométrico", "% a.a.", rate),
            ("Alcance do projeto", "anos", years),
            ("População de projeto", "hab", end),
        ],
        "VAZÕES": [
            ("Consumo per capita", "L/hab.dia", each),
            ("Coeficiente do dia de maior consumo", "", k1),
            ("Coeficiente da hora de maior consumo", "", k2),
            ("Acréscimo para lavagem do filtro", "%", wash),
            ("Tempo de bombeamento", "h/dia", hours),
            ("Vazão média", "L/s", mean),
            ("Vazão máxima diária", "L/s", day),
            ("Vazão máxima horária", "L/s", peak),
            ("Vazão máxima diária com a lavagem", "L/s", made),
            ("Vazão de bombeamento", "L/s", flow),
            ("Vazão de bombeamento", "m³/h", hourly),
        ],
        "POÇO E ADUTORA": [
            ("Vazão de explotação do poço", "m³/h", g(15, 1)),
            ("Profundidade do poço", "m", well),
            ("Extensão da adutora, com o edutor", "m", length),
            ("Coeficiente de Bresse", "", k),
            ("Diâmetro econômico", "mm", bresse),
            ("Diâmetro interno (PVC PBA DN 75)", "mm", bore),
            ("Seção do tubo", "m²", area),
            ("Velocidade", "m/s", speed),
            ("Coeficiente de Hazen-Williams", "", c),
            ("Perda de carga unitária", "m/m", unit),
            ("Perda de carga distribuída", "m", loss),
            ("Soma dos K das peças e do filtro", "", sum_k),
            ("Perda de carga localizada", "m", local),
            ("Perda de carga total", "m", total),
        ],
        "BOMBA SUBMERSA": [
            ("Cota do terreno no poço", "m", ground),
            ("Profundidade do nível dinâmico", "m", level),
            ("Cota do nível dinâmico", "m", water),
            ("Cota do terreno no reservatório", "m", hill),
            ("Altura da entrada do reservatório sobre o terreno", "m", tower),
            ("Desnível geométrico", "m", lift),
            ("Altura manométrica total", "mca", head),
            ("Rendimento do conjunto", "%", efficiency),
            ("Potência calculada", "cv", power),
            ("Folga", "%", margin),
            ("Potência com folga", "cv", small_motor.at(need)),
            ("Motor adotado", "cv", motor),
        ],
        "GOLPE DE ARÍETE": [
            ("Espessura da parede", "mm", wall),
            ("Coeficiente do material (Allievi)", "", material),
            ("Celeridade", "m/s", wave),
            ("Período da tubulação", "s", period),
            ("Sobrepressão", "mca", surge),
            ("Pressão estática na boca do poço", "mca", above),
            ("Pressão máxima na boca do poço", "mca", highest),
            ("Pressão admissível do tubo, classe 15", "mca", g(75)),
        ],
        "RESERVAÇÃO": [
            ("Consumo do dia de maior demanda", "m³", daily),
            ("Volume necessário (1/3 do consumo)", "m³", small_tank.at(store)),
            ("Reservatório elevado adotado", "m³", tank),
        ],
    }
    m.subject("water")
    m.sheet("Dimensionamento", (7, 54, 12, 14))
    m.heading("MEMORIAL DE CÁLCULO - CACIMBINHA DO JATOBÁ ROXO")
    for number, (title, rows) in enumerate(sections.items(), 1):
        m.table([f"{number}.0", title, "Unid.", "Valor"], *([f"{number}.{i}", *row] for i, row in enumerate(rows, 1)))
