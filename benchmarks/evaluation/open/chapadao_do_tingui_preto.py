"""A field of three wells, one of them existing, in tables of results with a column for each well."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("several-parts", "existing-works", "data-sheet")
STYLE = Style(font="Calibri", size=10, header="Chapadão do Tingui Preto | Campo de poços", carry_printed=True)


def write(m: Memorial) -> None:
    k = m.fault("the peak day uses 1.1 where 1.2 is stated")
    over = m.fault("PT-03 yields less than it is to pump", valued=False)
    length = m.fault("PT-02's loss uses PT-01's length")
    static = m.fault("PT-03's lift starts from the static level")
    lost = m.fault("PT-01's head leaves out the friction loss")
    eff = m.fault("PT-02's power uses 80% where 64% is stated")
    dose = m.fault("the chlorine uses 3 mg/L where 2 is stated")
    summary = m.fault("the summary gives another volume for the new tank")
    g, f = m.given, m.figure
    people, each, k1, hours = g(4860, 0, "population"), g(150, 0, "per capita"), g(1.2, 2, "k1"), g(18, 0, "hours")
    mean = f("mean volume", people * each / 1000, 1)
    volume = f("peak day volume", mean * k(k1, 1.1), 1, fault=k)
    total = f("production", volume / hours)
    m.subject("water")
    m.heading("Memorial de cálculo da ampliação do campo de poços")
    m.text(
        "O distrito de Chapadão do Tingui Preto é servido pelo poço PT-01, que terá a bomba trocada. Entram em "
        "operação o PT-02 e o PT-03. Cada poço recalca por linha própria até o centro de reservação."
    )
    m.heading("Quadro I. Produção necessária")
    m.table(
        ["Grandeza", "Unidade", "Valor"],
        ["População de fim de plano", "hab", people],
        ["Quota per capita, com perdas", "L/hab.dia", each],
        ["Coeficiente do dia de maior consumo", "-", k1],
        ["Funcionamento dos poços", "h/dia", hours],
        ["Volume médio diário", "m³", mean],
        ["Volume máximo diário", "m³", volume],
        ["Vazão a produzir", "m³/h", total],
    )
    top, c = g(684.5, 2, "inlet level"), g(140, 0, "C")
    margin = g(15, 0, "margin")
    inputs, results, lines = [], [], []
    for n, part, tested, level, still, drawn, metres, mm, percent, cv in (
        (1, 40, 24, 641.2, 28.5, 52, 1420, 97.8, 66, 15),
        (2, 35, 20, 652.7, 34, 61.5, 2380, 97.8, 64, 15),
        (3, 25, 15, 660.4, 39.5, 73, 760, 77.2, 61, 10),
    ):
        w = f"PT-0{n}"
        share = g(part, 0, f"share of {w}")
        supply = g(over(tested, 9.5) if n == 3 else tested, 1, f"yield of {w}", fault=over if n == 3 else None)
        z, ne, nd = g(level, 2, f"ground of {w}"), g(still, 2, f"static of {w}"), g(drawn, 2, f"dynamic of {w}")
        run, d, eta = g(metres, 0, f"length of {w}"), g(mm, 1, f"bore of {w}"), g(percent, 0, f"efficiency of {w}")
        local = g(2 + n * 0.4, 2, f"local loss of {w}")
        q = f(f"flow of {w}", total * share / 100)
        v = f(f"velocity of {w}", q / 3600 / (pi * (d / 1000) ** 2 / 4))
        j = f(f"unit loss of {w}", 10.643 * (q / 3600 / c) ** 1.85 / (d / 1000) ** 4.87, 5)
        hf = f(f"loss of {w}", j * (length(run, 1420) if n == 2 else run), fault=length if n == 2 else None)
        hg = f(f"lift of {w}", top - z + (static(nd, ne) if n == 3 else nd), fault=static if n == 3 else None)
        hm = f(f"head of {w}", hg + local + (lost(hf, 0) if n == 1 else hf), fault=lost if n == 1 else None)
        p = f(f"power of {w}", q * hm / (2.7 * (eff(eta, 80) if n == 2 else eta)), fault=eff if n == 2 else None)
        need = f(f"power with margin of {w}", p * (1 + margin / 100))
        motor = g(cv, 1, f"motor of {w}")
        inputs.append([share, supply, z, ne, nd, run, d, local, eta])
        results.append([over.at(q) if n == 3 else q, v, j, hf, hg, hm, p, need, motor])
        lines.append([w, f"{q} m³/h a {hm} m, motor de {motor} cv, linha de {run} m"])
    top_row = ["", "PT-01 (existente)", "PT-02", "PT-03"]
    m.heading("Quadro II. Dados dos poços e das linhas")
    names = (
        "Parcela da produção (%)",
        "Vazão máxima explotável (m³/h)",
        "Cota do terreno (m)",
        "Nível estático (m)",
        "Nível dinâmico (m)",
        "Extensão da linha (m)",
        "Diâmetro interno (mm)",
        "Perdas no edutor e barrilete (m)",
        "Rendimento (%)",
    )
    m.table(top_row, *zip(names, *inputs, strict=True))
    m.text(
        f"As três linhas descarregam na cota {top} m. As perdas seguem Hazen-Williams, com C = {c}, e os motores têm "
        f"folga mínima de {margin}%."
    )
    m.heading("Quadro III. Resultados")
    names = (
        "Vazão de operação (m³/h)",
        "Velocidade (m/s)",
        "Perda unitária (m/m)",
        "Perda na linha (m)",
        "Altura geométrica (m)",
        "Altura manométrica (m)",
        "Potência absorvida (cv)",
        "Potência com folga (cv)",
        "Motor adotado (cv)",
    )
    m.table(top_row, *zip(names, *results, strict=True))
    mg, active = g(2, 1, "dose"), g(65, 0, "active chlorine")
    chlorine = f("chlorine", volume * dose(mg, 3) / 1000, 3, fault=dose)
    product = f("hypochlorite", chlorine / (active / 100))
    store, old = f("storage", volume / 3, 1), g(120, 0, "existing tank")
    lack, new = f("storage lacking", store - old, 1), g(200, 0, "new tank")
    m.heading("Quadro IV. Desinfecção e reservação, para o dia de maior consumo")
    m.table(
        ["Dosagem de cloro", mg, "mg/L"],
        ["Cloro ativo consumido", chlorine, "kg/dia"],
        ["Teor do hipoclorito de cálcio", active, "%"],
        ["Hipoclorito consumido", product, "kg/dia"],
        ["Reservação necessária (1/3 do dia)", store, "m³"],
        ["Reservatório existente, mantido", old, "m³"],
        ["Déficit de reservação", lack, "m³"],
        ["Reservatório a construir", summary.at(new), "m³"],
        head=0,
    )
    again = g(summary(new, 250), 0, "new tank in the summary", fault=summary)
    m.heading("Resumo das obras")
    m.table(*lines, ["Reservatório a construir", f"apoiado, de {again:=} m³"], head=0, borders=False)
