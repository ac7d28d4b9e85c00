"""A housing estate fed from the utility's main: a consultancy's Word memorial, with equations and substitutions."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
STYLE = Style(font="Calibri", header="Residencial Quinta dos Jerivás - SAA - MC-02 rev. B", carry_printed=True)


def write(m: Memorial) -> None:
    stale = m.fault("the friction loss uses 540 m from another project for the 865 m main")
    static = m.fault("the peak pressure adds the surge to the tower's 14 m and not to the whole static head")
    small = m.fault("the adopted tanks hold less than the required storage", valued=False)
    no_eta = m.fault("the motor current is computed without the efficiency that its formula shows")
    swapped = m.fault("the summary swaps two digits of the pump flow")

    m.heading("MEMORIAL DE CÁLCULO - ABASTECIMENTO DE ÁGUA DO RESIDENCIAL QUINTA DOS JERIVÁS")
    m.text(
        "O loteamento, em Vila Nova do Itaquerê, será ligado à rede DN 200 da concessionária, que alimenta o "
        "reservatório apoiado (RAP). Deste, um booster recalca ao reservatório elevado (REL), que serve os lotes."
    )
    m.heading("1 DEMANDAS")
    m.table(
        ["Parâmetro", "Símbolo", "Valor"],
        ["Economias residenciais", "NE", "426"],
        ["Taxa de ocupação", "d", "3,5 hab./econ."],
        ["Quota per capita, com perdas", "q", "180 L/hab.dia"],
        ["Coeficientes de reforço diário e horário", "k_[1] / k_[2]", "1,2 / 1,5"],
        ["Operação do booster", "n", "18 h/dia"],
    )
    pop = m.figure("population", 426 * 3.5, 0)
    mean = m.figure("mean flow", pop * 180 / 86400)
    day = m.figure("peak day flow", mean * 1.2)
    hour = m.figure("peak hour flow", day * 1.5)
    m.equation(
        f"Pop = NE × d = 426 × 3,5 = {pop:=} hab.",
        f"Q_[méd] = frac[Pop × q][86400] = frac[{pop} × 180][86400] = {mean:=} L/s",
        f"Q_[dmc] = k_[1] × Q_[méd] = 1,2 × {mean} = {day:=} L/s",
        f"Q_[hmc] = k_[2] × Q_[dmc] = 1,5 × {day} = {hour:=} L/s",
    )

    m.heading("2 BOOSTER E LINHA DE RECALQUE")
    flow = m.figure("booster flow", day * 24 / 18)
    cubic = m.figure("booster flow in m3/h", flow * 3.6)
    q = m.given(flow / 1000, 5)
    economic = m.figure("economic diameter", 1.3 * 0.75**0.25 * sqrt(q), 3)
    m.equation(
        f"Q_[r] = frac[24 × Q_[dmc]][n] = frac[24 × {day}][18] = {flow:=} L/s = {swapped.at(cubic)} m³/h",
        f"D_[ec] = 1,3 × (18/24)^[0,25] × sqrt[{q}] = {economic:=} m",
    )
    m.text(
        f"A linha terá {stale.at('865 m')} em PVC PBA classe 20 (100 mca), DN 100, com DI = 94,4 mm, e = 7,8 mm e "
        "C = 140. As peças somam ΣK = 12,5. O NA mínimo do RAP está na cota 612,40 e a entrada do REL na cota "
        "659,70, a 14,00 m do solo."
    )
    speed = m.figure("velocity", 4 * q / (pi * 0.0944**2))
    slope = m.figure("unit loss", 10.643 * q**1.85 / (140**1.85 * 0.0944**4.87), 5)
    length = stale(865, 540)
    friction = m.figure("friction loss", slope * length, fault=stale)
    local = m.figure("local losses", 12.5 * speed**2 / 19.62)
    lift = m.figure("static head", 659.7 - 612.4)
    head = m.figure("total head", lift + friction + local)
    power = m.figure("shaft power", flow * head / (75 * 0.58))
    motor = m.figure("power with margin", power * 1.2)
    m.equation(
        f"v = frac[4 × {q}][π × 0,0944^[2]] = {speed:=} m/s",
        f"J = frac[10,643 × {q}^[1,85]][140^[1,85] × 0,0944^[4,87]] = {slope:=} m/m",
        f"Δh_[d] = J × L = {slope} × {length} = {friction:=} m",
        f"Δh_[s] = ΣK × frac[v^[2]][2g] = 12,5 × frac[{speed}^[2]][2 × 9,81] = {local:=} m",
        f"H_[g] = 659,70 - 612,40 = {lift:=} m",
        f"AMT = H_[g] + Δh_[d] + Δh_[s] = {lift} + {friction} + {local} = {head:=} mca",
        f"N = frac[Q_[r] × AMT][75 × η_[b]] = frac[{flow} × {head}][75 × 0,58] = {power:=} cv",
    )
    m.text(f"Com folga de 20% chega-se a {motor:=} cv. Adotam-se dois conjuntos (1+1) de 7,5 cv, afogados.")

    m.heading("3 TRANSIENTE HIDRÁULICO")
    m.text("Verifica-se a parada instantânea na saída do booster, com k = 18 para o PVC.")
    wave = m.figure("celerity", 9900 / sqrt(48.3 + 18 * 94.4 / 7.8), 1)
    period = m.figure("pipe period", 2 * 865 / wave)
    surge = m.figure("surge", wave * speed / 9.81)
    base = m.given(static(lift, 14), 2)
    peak = m.figure("peak pressure", base + surge, fault=static)
    m.equation(
        f"a = frac[9900][sqrt[48,3 + 18 × 94,4/7,8]] = {wave:=} m/s",
        f"τ = frac[2L][a] = frac[2 × 865][{wave}] = {period:=} s",
        f"ΔH = frac[a × v][g] = frac[{wave} × {speed}][9,81] = {surge:=} mca",
        f"P_[máx] = H_[g] + ΔH = {base} + {surge} = {peak:=} mca",
    )
    m.text("A pressão máxima fica abaixo da pressão de serviço do tubo.")

    m.heading("4 RESERVAÇÃO")
    daily = m.figure("peak day volume", day * 86.4)
    needed = m.figure("required storage", daily / 3)
    depth = m.given(small(4.2, 3.2), 2)
    ground = m.figure("ground tank volume", pi * 25 / 4 * depth)
    tower = m.figure("elevated tank volume", pi * 9 / 4 * 4.25)
    total = m.figure("adopted storage", ground + tower, fault=small)
    m.text("A concessionária exige reserva de um terço do consumo do dia de maior demanda.")
    m.equation(
        f"V_[dmc] = 86,4 × Q_[dmc] = 86,4 × {day} = {daily:=} m³",
        f"V_[nec] = frac[{daily}][3] = {small.at(needed)} m³",
    )
    m.table(
        ["Unidade", "Ø interno (m)", "Lâmina útil (m)", "Volume útil (m³)"],
        ["RAP", "5,00", depth, small.at(ground)],
        ["REL", "3,00", "4,25", tower],
        ["Reservação adotada", "", "", total],
    )

    m.heading("5 INSTALAÇÕES ELÉTRICAS")
    m.text(
        "Motor trifásico de 7,5 cv, 380 V, cos φ = 0,84, rendimento de 88%, com soft-starter. O circuito tem 38 m "
        "em cobre de 4 mm² (ρ = 0,0206 Ω.mm²/m), que conduz 28 A no método B1. Queda de tensão admitida: 4%."
    )
    current = m.figure("motor current", 7.5 * 736 / (sqrt(3) * 380 * 0.84 * no_eta(0.88, 1)), fault=no_eta)
    design = m.figure("design current", current * 1.25)
    drop = m.figure("voltage drop", sqrt(3) * 0.0206 * 38 * current * 0.84 / 4)
    share = m.figure("voltage drop in percent", drop / 3.8)
    m.equation(
        f"I_[n] = frac[7,5 × 736][sqrt[3] × 380 × 0,84 × 0,88] = {current:=} A",
        f"I_[p] = 1,25 × I_[n] = 1,25 × {current} = {design:=} A",
        f"ΔU = frac[sqrt[3] × 0,0206 × 38 × {current} × 0,84][4] = {drop:=} V",
    )
    m.text(f"A queda equivale a {share:=}% da tensão nominal. Proteção por disjuntor tripolar de 20 A.")

    m.heading("6 DADOS PARA AQUISIÇÃO DO BOOSTER")
    again = m.figure("booster flow in the summary", swapped(cubic, 18.79), fault=swapped)
    m.table(
        ["Vazão de recalque", f"{again:=} m³/h"],
        ["Altura manométrica total", f"{head} mca"],
        ["Motor", "7,5 cv, 2 polos, 60 Hz"],
        head=0,
    )
