"""An existing plant enlarged for a town and two districts: prose, a table of chemicals and a data sheet."""

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("several-parts", "plant", "existing-works", "prose", "data-sheet")
STYLE = Style(font="Times New Roman", size=12, header="ETA Lagamar do Pacovalzinho - ampliação", carry_printed=True)


def write(m: Memorial) -> None:
    capita = m.fault("Porto da Ingarana's demand uses the town's per capita")
    wash = m.fault("the production adds 2% for the plant's own use where 5% is stated")
    rate = m.fault("the filter area uses 240 where 180 is stated")
    alum = m.fault("the alum uses 18 mg/L where 25 is stated")
    month = m.fault("the lime's stock covers 20 days where 30 are stated")
    flow = m.fault("the contact tank uses the new module's flow for the whole plant's")
    old = m.fault("the storage lacking deducts 400 m3 where 250 exist")
    sheet = m.fault("the data sheet gives other operating hours")
    g, f = m.given, m.figure
    k1, hours, own = g(1.2, 1, "k1"), g(20, 0, "hours"), g(5, 0, "plant's use")
    m.subject("water")
    m.heading("MEMÓRIA DE CÁLCULO")
    m.heading("I - Áreas atendidas")
    m.text(
        "A estação existente passará a suprir, além da sede, dois distritos. As demandas são de fim de plano, "
        f"incluem as perdas na distribuição e tomam K_[1] = {k1}."
    )
    rows, days = [], []
    for name, count, litres, slip in (
        ("Sede", 7420, 160, None),
        ("Porto da Ingarana", 1880, 120, capita),
        ("Vila Aturiazal", 1135, 120, None),
    ):
        p, q = g(count, 0, f"population of {name}"), g(litres, 0, f"per capita of {name}")
        mean = f(f"mean demand of {name}", p * (160 if slip else q) / 1000, 1, fault=slip)
        days.append(f(f"peak demand of {name}", mean * k1, 1))
        rows.append([name, p, q, mean, days[-1]])
    m.table(["Área", "Habitantes", "L/hab.dia", "Demanda média (m³/d)", "Demanda máxima (m³/d)"], *rows)
    day = f("peak demand", sum(days), 1)
    made = f("production", day * (1 + wash(own, 2) / 100), 1, fault=wash)
    qh = f("plant flow", made / hours)
    ql = f("plant flow in L/s", qh / 3.6)
    has = g(54, 0, "existing capacity")
    lacks, module = f("capacity lacking", qh - has), g(60, 0, "new module")
    m.heading("II - Capacidade de tratamento")
    m.text(
        f"As três áreas somam {day:=} m³/d. Acrescentando-se {own}% para a lavagem dos filtros, a produção diária é "
        f"de {made:=} m³. Em {sheet.at(hours)} horas de operação, a estação deve tratar {qh:=} m³/h, equivalentes a "
        f"{ql:=} L/s. O módulo existente trata {has} m³/h; faltam {lacks:=} m³/h, e será instalado um módulo de "
        f"{module} m³/h."
    )
    minutes, settle, filtering = g(25, 0, "flocculation time"), g(120, 0, "settling rate"), g(180, 0, "filtering rate")
    floc, basin = f("flocculator", module * minutes / 60, 1), f("settler area", module * 24 / settle)
    area = f("filter area", module * 24 / rate(filtering, 240), fault=rate)
    count, side = g(4, 0, "filters"), g(1.5, 2, "filter side")
    one, built = f("area of a filter", area / count), f("area built of a filter", side * side)
    contact = g(30, 0, "contact time")
    chamber = f("contact tank", flow(qh, module) * contact / 60, 1, fault=flow)
    m.heading("III - Unidades novas")
    m.text(
        f"Para a vazão nominal do novo módulo, o floculador, com detenção de {minutes} minutos, terá {floc:=} m³, e o "
        f"decantador de placas, à taxa de {settle} m³/m².dia, ocupará {basin:=} m². A filtração, à taxa de "
        f"{filtering} m³/m².dia, requer {area:=} m²; repartida por {count} filtros, dá {one:=} m² para cada um. Serão "
        f"quadrados, com {side} m de lado e {built:=} m².",
        f"O tanque de contato recebe a vazão de projeto da estação inteira, dos dois módulos, e a retém por {contact} "
        f"minutos, para o que são necessários {chamber:=} m³.",
    )
    depth = g(2.5, 2, "contact tank depth")
    plan = f("contact tank area", chamber / depth)
    m.text(f"Com lâmina de {depth} m, esse tanque terá {plan:=} m² em planta.")
    cover = g(30, 0, "days of stock")
    rows = []
    for name, mg, percent, slip, brief in (
        ("Sulfato de alumínio", 25, 5, alum, None),
        ("Cal hidratada", 12, 2, None, month),
        ("Hipoclorito de cálcio", 4, 1, None, None),
    ):
        dose, strength = g(mg, 1, f"dose of {name}"), g(percent, 0, f"strength of {name}")
        kg = f(f"daily mass of {name}", made * (18 if slip else dose) / 1000, fault=slip)
        feed = f(f"feed of {name}", kg * 100 / strength / hours, 1)
        stock = f(f"stock of {name}", kg * (20 if brief else cover), 0, fault=brief)
        sacks = f(f"sacks of {name}", stock / 25, 1)
        rows.append([name, dose, kg, strength, feed, stock, sacks])
    m.heading("IV - Casa de química")
    m.text(
        "As dosagens são de produto comercial e incidem sobre toda a produção diária. As soluções têm densidade "
        f"unitária, e o depósito guarda o consumo de {cover} dias."
    )
    m.table(
        [
            "Produto",
            "Dosagem (mg/L)",
            "Consumo (kg/d)",
            "Solução (%)",
            "Dosadora (L/h)",
            "Estoque (kg)",
            "Sacos de 25 kg",
        ],
        *rows,
    )
    store, tank = f("storage", day / 3, 1), g(250, 0, "existing storage")
    lack, new = f("storage lacking", store - old(tank, 400), 1, fault=old), g(450, 0, "new tank")
    m.heading("V - Reservação")
    m.text(
        f"O terço da demanda máxima diária das três áreas vale {store:=} m³. Descontado o único reservatório "
        f"existente, de {tank} m³, restam {lack:=} m³. Projeta-se um apoiado de {new} m³."
    )
    again = g(sheet(hours, 16), 0, "hours in the data sheet", fault=sheet)
    m.heading("VI - Ficha da estação")
    m.table(
        ["Vazão de projeto", f"{ql} L/s"],
        ["Operação diária", f"{again:=} horas"],
        ["Módulo existente", f"{has} m³/h"],
        ["Módulo novo", f"{module} m³/h"],
        ["Tanque de contato", f"{chamber} m³"],
        ["Reservatório novo", f"{new} m³"],
        head=0,
    )
