"""Two mains in series, a live sheet for each, behind a summary sheet."""

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("several-parts", "data-sheet")
STYLE = Style(font="Verdana", size=9, header="Sistema adutor da Serra da Catingueira Preta")
MAINS = (("AAB", 2860, 156.4, 6.8, 402.3, 437.85), ("AAT", 4120, 156.4, 6.8, 434.6, 497.25))


def write(m: Memorial) -> None:
    each_typed = m.fault("the mean flow has 120 L typed in it, where 150 are declared")
    no_wash = m.fault("the raw-water flow leaves out the plant's own use")
    c_typed = m.fault("the unit loss of AAB has C = 100 typed in it, where 140 is declared")
    other_length = m.fault("the friction loss of AAT reads the length of AAB")
    half = m.fault("the 5% of local losses of AAT is entered as 0.5")
    kw = m.fault("the power of AAB is divided by 0.736 to give kW")
    weak = m.fault("the pipe of AAT is rated under the maximum pressure", valued=False)
    old_head = m.fault("the summary gives another total head for AAB than its sheet")
    g, f = m.given, m.figure
    people, each, k1, hours, wash = g(5840), g(150), g(1.2, 1), g(20), g(4)
    q = each_typed(each, 120)
    mean = f("mean flow", people * q / 86400, 2, f"={people}*{q}/86400", fault=each_typed)
    treated = f("treated flow", mean * k1 * 24 / hours, 2, f"={mean}*{k1}*24/{hours}")
    formula = f"={treated}" + no_wash(f"*(1+{wash}/100)", "")
    raw = f("raw flow", treated * no_wash(1 + wash / 100, 1), 2, formula, fault=no_wash)

    sheets, summary, lengths = {}, [], []
    for (name, metres, inner, thick, low, high), source in zip(MAINS, (raw, treated), strict=True):
        first = name == "AAB"
        length, bore, wall, start, end = g(metres), g(inner / 1000, 4), g(thick / 1000, 4), g(low, 2), g(high, 2)
        c, share, efficiency, margin, material = g(140), g(5), g(68), g(15), g(18)
        lengths.append(length)
        flow = f(f"flow of {name}", source / 1000, 5, f"={source}/1000")
        speed = f(f"velocity of {name}", 4 * flow / (3.1416 * bore**2), 2, f"=4*{flow}/(3.1416*{bore}^2)")
        used = c_typed(c, 100) if first else c
        value, formula = 10643 * (flow / used) ** 1.85 / bore**4.87, f"=10643*({flow}/{used})^1.85/{bore}^4.87"
        unit = f(f"unit loss of {name}", value, 3, formula, fault=c_typed if first else None)
        run = other_length(length, lengths[0])
        loss = f(f"loss of {name}", unit * run / 1000, 2, f"={unit}*{run}/1000", fault=None if first else other_length)
        value, formula = (loss * 0.5, f"={loss}*0.5") if half and not first else (loss * 0.05, f"={loss}*{share}/100")
        local = f(f"local loss of {name}", value, 2, formula, fault=None if first else half)
        lift = f(f"static lift of {name}", end - start, 2, f"={end}-{start}")
        head = f(f"total head of {name}", lift + loss + local, 2, f"={lift}+{loss}+{local}")
        formula = f"=1000*{flow}*{head}/(75*{efficiency}/100)"
        power = f(f"power of {name}", 1000 * flow * head / (0.75 * efficiency), 2, formula)
        value, formula = (power / 0.736, f"={power}/0.736") if kw and first else (power * 0.736, f"={power}*0.736")
        watts = f(f"kW of {name}", value, 2, formula, fault=kw if first else None)
        need = f(f"power with margin of {name}", power * (1 + margin / 100), 2, f"={power}*(1+{margin}/100)")
        value = 9900 / (48.3 + material * bore / wall) ** 0.5
        wave = f(f"celerity of {name}", value, 1, f"=9900/SQRT(48.3+{material}*{bore}/{wall})")
        surge = f(f"surge of {name}", wave * speed / 9.81, 2, f"={wave}*{speed}/9.81")
        top = f(f"maximum pressure of {name}", lift + surge, 2, f"={lift}+{surge}")
        rating = g(100) if first else g(weak(100, 75), 0, "rating of AAT", fault=weak)
        motor = g(20 if first else 30)
        if first:
            shown = f("summary head of AAB", old_head(head, 53.7), 2, old_head(f"={head}", ""), fault=old_head)
        else:
            shown = f"{head}"
        summary.append([name, f"{source}", f"{length}", "150", shown, f"{motor}"])
        sheets[name] = (
            [
                ["L", length, "m", "extensão"],
                ["Di", bore, "m", "diâmetro interno, PVC DN 150"],
                ["e", wall, "m", "espessura"],
                ["C", c, "", "Hazen-Williams"],
                ["k", material, "", "coeficiente do material"],
                ["Z1", start, "m", "NA mínimo de sucção"],
                ["Z2", end, "m", "cota de chegada"],
                ["%loc", share, "%", "perdas localizadas, sobre hf"],
                ["η", efficiency, "%", "rendimento"],
                ["f", margin, "%", "folga do motor"],
            ],
            [
                ["Q", flow, "m³/s", "vazão"],
                ["V", speed, "m/s", "velocidade"],
                ["J", unit, "m/km", "perda unitária"],
                ["hf", loss, "m", "perda por atrito"],
                ["hl", local, "m", "perdas localizadas"],
                ["Hg", lift, "m", "desnível"],
                ["AMT", old_head.at(head) if first else head, "mca", "altura manométrica"],
                ["Pot", power, "cv", "potência consumida"],
                ["Pot", watts, "kW", "potência consumida"],
                ["Pf", need, "cv", "potência com folga"],
                ["Pm", motor, "cv", "motor comercial"],
                ["a", wave, "m/s", "celeridade"],
                ["ΔH", surge, "mca", "sobrepressão"],
                ["Hmáx", top if first else weak.at(top), "mca", "pressão máxima, Hg + ΔH"],
                ["PN", rating, "mca", "pressão admissível do tubo adotado"],
            ],
        )

    m.subject("water")
    m.sheet("Resumo", (12, 14, 14, 10, 14, 14))
    m.heading("Serra da Catingueira Preta - quadro-resumo do memorial de cálculo")
    m.table(["Adutora", "Q (L/s)", "L (m)", "DN", "AMT (mca)", "Motor (cv)"], *summary)
    m.text("AAB: água bruta, do açude à ETA. AAT: água tratada, da ETA ao reservatório.")
    m.sheet("Vazões", (10, 12, 12, 40))
    m.table(
        ["P", people, "hab", "população de fim de plano"],
        ["q", each, "L/hab.d", "per capita"],
        ["K1", k1, "", "dia de maior consumo"],
        ["T", hours, "h", "operação diária das elevatórias"],
        ["%ETA", wash, "%", "consumo da ETA"],
        ["Qm", mean, "L/s", "vazão média"],
        ["Qat", treated, "L/s", "adução de água tratada"],
        ["Qab", raw, "L/s", "adução de água bruta, com o consumo da ETA"],
        head=0,
        borders=False,
    )
    for name, (inputs, results) in sheets.items():
        m.sheet(name, (10, 12, 8, 40))
        m.heading(f"{name} - dados de entrada")
        m.table(*inputs, head=0, borders=False)
        m.heading(f"{name} - resultados")
        m.table(*results, head=0, borders=False)
