"""A third well joins two old ones in Roraima, in Word tables with symbols and formulas in words. Model-written."""

from math import pi

from ..kit import Memorial, Style
from ..kit.memorial import Figure

FORMATS = ("docx",)
TRAITS = ("existing-works", "formula-in-words")
STYLE = Style(
    font="Arial",
    size=9,
    header="Lavrado Engenharia - MC 02 - Colônia do Caimbezal, Roraima",
    thousands=False,
    carry_printed=True,
)


def write(m: Memorial) -> None:
    g = m.given
    times = m.fault("losses are added as 25% of consumption, not taken as 25% of production")
    other = m.fault("well P2's daily output uses well P1's flow")
    odd = m.fault("the new main's friction loss is wrong with no visible cause")
    unit = m.fault("the new well's flow in L/s is labelled m³/h", valued=False)
    slipped = m.fault("two digits of the existing tank's volume are swapped")
    rows: list[list[Figure | str]] = []

    def line(symbol, name, words, value, measure, decimals=2, fault=None) -> Figure:
        x = m.figure(name, value, decimals, fault=fault)
        rows.append([symbol, name, measure, x, words])
        return x

    def close() -> None:
        m.table(["Símbolo", "Descrição", "Un.", "Resultado", "Regra de cálculo"], *rows, widths=(1.6, 4.6, 1.5, 2, 6.3))
        rows.clear()

    m.subject("water")
    m.heading("COLÔNIA DO CAIMBEZAL - AMPLIAÇÃO DA PRODUÇÃO E DA RESERVAÇÃO")
    m.text(
        "Os poços P1 e P2 e o reservatório elevado de concreto seguem em operação. O poço P3, recém-testado, será equipado e ligado por adutora própria a um segundo elevado, vizinho ao primeiro e interligado a ele."
    )
    m.heading("Quadro 1 - Elementos de projeto")
    homes, size, rate, years = (
        g(465, 0, "homes"),
        g(3.9, 1, "people per home"),
        g(2.4, 1, "growth"),
        g(20, 0, "horizon"),
    )
    each, loss, k1, k2 = g(110, 0, "net per capita"), g(25, 0, "losses"), g(1.2, 1, "k1"), g(1.5, 1, "k2")
    m.table(
        ["Elemento", "Valor", "Elemento", "Valor"],
        ["Domicílios", homes, "Consumo efetivo (L/hab/dia)", each],
        ["Moradores por domicílio", size, "Perdas (% da produção)", loss],
        ["Crescimento (% ao ano)", rate, "Reforço diário k1", k1],
        ["Alcance (anos)", years, "Reforço horário k2", k2],
    )
    m.heading("Quadro 2 - Demanda")
    p0 = line("Pa", "População atual", "Domicílios multiplicados pelos moradores", homes * size, "hab", 0)
    factor = line("Fc", "Fator de crescimento", "Um mais a taxa, elevado ao alcance", (1 + rate / 100) ** years, "-", 4)
    pf = line("Pp", "População de projeto", "População atual multiplicada pelo fator", p0 * factor, "hab", 0)
    gross = line(
        "qb",
        "Per capita bruto",
        "Consumo efetivo dividido por um menos a fração de perdas",
        times(each / (1 - loss / 100), each * (1 + loss / 100)),
        "L/hab/dia",
        1,
        times,
    )
    mean = line(
        "Dm", "Demanda média", "População de projeto multiplicada pelo per capita bruto", pf * gross / 1000, "m³/dia", 1
    )
    day = line("Dd", "Demanda máxima diária", "Demanda média multiplicada por k1", mean * k1, "m³/dia", 1)
    hour = line(
        "Dh", "Demanda máxima horária", "Máxima diária multiplicada por k2 e dividida por 24", day * k2 / 24, "m³/h"
    )
    line("Qr", "Vazão de distribuição", "Máxima horária convertida", hour / 3.6, "L/s")
    close()

    m.heading("Quadro 3 - Poços")
    q1, q2, q3 = g(11.5, 1, "P1 flow"), g(7.8, 1, "P2 flow"), g(16, 1, "P3 flow")
    t1, t2, t3 = g(16, 0, "P1 hours"), g(14, 0, "P2 hours"), g(16, 0, "P3 hours")
    nd = g(24.5, 1, "P3 dynamic level")
    m.table(
        [
            "Poço",
            "Situação",
            "Vazão de teste (m³/h)",
            "Vazão de trabalho (m³/h)",
            "Regime (h/dia)",
            "ND de trabalho (m)",
        ],
        ["P1", "existente", g(14, 1, "P1 yield"), q1, t1, g(21.3, 1, "P1 dynamic level")],
        ["P2", "existente", g(9, 1, "P2 yield"), q2, t2, g(27.8, 1, "P2 dynamic level")],
        ["P3", "a equipar", g(22, 1, "P3 yield"), q3, t3, nd],
    )
    m.heading("Quadro 4 - Oferta contra demanda")
    o1 = line("O1", "Oferta do P1", "Vazão de trabalho multiplicada pelo regime", q1 * t1, "m³/dia", 1)
    o2 = line(
        "O2", "Oferta do P2", "Vazão de trabalho multiplicada pelo regime", other(q2, q1) * t2, "m³/dia", 1, other
    )
    has = line("Oe", "Oferta existente", "Soma dos dois poços", o1 + o2, "m³/dia", 1)
    line("Ae", "Parcela já coberta", "Oferta existente dividida pela máxima diária", 100 * has / day, "%", 1)
    lack = line("Df", "Déficit", "Máxima diária menos oferta existente", day - has, "m³/dia", 1)
    line("Qn", "Vazão mínima do P3", "Déficit dividido pelo regime do P3", lack / t3, "m³/h")
    o3 = line("O3", "Oferta do P3", "Vazão de trabalho multiplicada pelo regime", q3 * t3, "m³/dia", 1)
    total = line("Ot", "Oferta ampliada", "Oferta existente mais a do P3", has + o3, "m³/dia", 1)
    line("A3", "Parcela do P3 na oferta", "Oferta do P3 dividida pela ampliada", 100 * o3 / total, "%", 1)
    line("Qt", "Vazão conjunta", "Soma das três vazões de trabalho", q1 + q2 + q3, "m³/h", 1)
    line("Sd", "Saldo", "Oferta ampliada menos máxima diária", total - day, "m³/dia", 1)
    close()

    m.heading("Quadro 5 - Recalque do P3")
    length, riser, fittings = g(780, 0, "main length"), g(33, 0, "riser length"), g(42, 0, "equivalent length")
    bore, c, ground, inlet = (
        g(77.2, 1, "bore"),
        g(140, 0, "C"),
        g(88.3, 2, "wellhead level"),
        g(106.8, 2, "inlet level"),
    )
    eff, margin = g(63, 0, "efficiency"), g(20, 0, "margin")
    m.table(
        ["Elemento", "Valor", "Elemento", "Valor"],
        ["Adutora de PVC DN 75 (m)", length, "Coeficiente C", c],
        ["Edutor de PVC DN 75 (m)", riser, "Cota da boca do poço (m)", ground],
        ["Equivalente das peças (m)", fittings, "Cota da entrada no elevado (m)", inlet],
        ["Diâmetro interno de ambos (mm)", bore, "Rendimento da bomba (%)", eff],
        ["Motor adotado (cv)", g(7.5, 1, "motor"), "Acréscimo de potência (%)", margin],
    )
    m.text("Resultados para a vazão de trabalho:")
    q = line("Q3", "Vazão do P3", "Vazão de trabalho dividida por 3,6", q3 / 3.6, unit("L/s", "m³/h"), 2, unit)
    line("U", "Velocidade", "Vazão dividida pela seção interna", q / 1000 / (pi * (bore / 1000) ** 2 / 4), "m/s")
    virtual = line(
        "Lv", "Comprimento virtual", "Adutora mais edutor mais equivalente das peças", length + riser + fittings, "m", 0
    )
    j = line(
        "J",
        "Perda por cem metros",
        "Hazen-Williams, constante 10,643, expoentes 1,85 e 4,87",
        1064.3 * (q / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87,
        "m/100 m",
        3,
    )
    hf = line(
        "ΔH",
        "Perda de carga total",
        "Perda por cem metros aplicada ao comprimento virtual",
        odd(j * virtual / 100, 7.46),
        "m",
        2,
        odd,
    )
    water = line("Zd", "Cota do nível dinâmico", "Boca do poço menos ND", ground - nd, "m")
    hg = line("Hg", "Altura estática", "Entrada no elevado menos cota do nível dinâmico", inlet - water, "m")
    hm = line("AMT", "Altura manométrica total", "Altura estática mais perda total", hg + hf, "m")
    power = line(
        "N",
        "Potência absorvida",
        "Vazão multiplicada pela AMT e dividida por 75 e pelo rendimento",
        q * hm / (0.75 * eff),
        "cv",
    )
    line("Nm", "Potência mínima do motor", "Potência absorvida com o acréscimo", power * (1 + margin / 100), "cv")
    line("Nk", "Potência absorvida em kW", "Potência absorvida multiplicada por 0,736", power * 0.736, "kW")
    line("Sb", "Submergência", "Comprimento do edutor menos ND", riser - nd, "m", 1)
    close()

    m.heading("Quadro 6 - Reservação")
    side, depth, new = g(5.2, 2, "old tank side"), g(3.1, 2, "old tank depth"), g(100, 0, "new tank")
    m.text(
        f"A cuba existente é quadrada, com {side} m de lado interno e {depth} m de lâmina útil. O novo elevado terá {new} m³."
    )
    need = line("Rn", "Reserva necessária", "Terça parte da máxima diária", day / 3, "m³", 1)
    old = line(
        "Re",
        "Reserva existente",
        "Lado ao quadrado multiplicado pela lâmina",
        slipped(side**2 * depth, 88.3),
        "m³",
        1,
        slipped,
    )
    line("Rc", "Reserva a complementar", "Necessária menos existente", need - old, "m³", 1)
    both = line("Rt", "Reserva final", "Existente mais o novo elevado", old + new, "m³", 1)
    line("Rf", "Folga de reserva", "Final menos necessária", both - need, "m³", 1)
    line("Ta", "Autonomia", "Reserva final dividida pela máxima diária, em horas", both / day * 24, "h", 1)
    close()

    m.heading("Quadro 7 - Cloração do P3")
    dose, content, tablet = g(1.5, 1, "dose"), g(90, 0, "content"), g(200, 0, "tablet mass")
    m.text(
        f"Os poços antigos já têm cloradores. No P3 aplicam-se {dose} mg/L, com pastilhas de {tablet} g e {content}% de cloro ativo."
    )
    chlorine = line("Cl", "Cloro ativo", "Oferta do P3 multiplicada pela dosagem", o3 * dose, "g/dia", 0)
    product = line("Mp", "Massa de pastilhas", "Cloro ativo dividido pelo teor", chlorine / content * 100, "g/dia", 0)
    month = line("Mm", "Massa mensal", "Massa diária multiplicada por 30", product * 30 / 1000, "kg")
    line("Np", "Pastilhas por mês", "Massa mensal dividida pela massa de uma pastilha", month * 1000 / tablet, "un", 0)
    close()
