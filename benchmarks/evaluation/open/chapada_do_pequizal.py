"""A Word file with equations: a deep well, its main, and an electrical chapter."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
STYLE = Style(font="Times New Roman", size=12, carry_printed=True, header="Povoado Chapada do Pequizal (PI)")


def write(m: Memorial) -> None:
    static = m.fault("the lift takes the static level, and its formula the dynamic level")
    slip = m.fault("the total head is added up 10 m short")
    row = m.fault("the margin of 10% is from the wrong row of the table, which gives 20%")
    volts = m.fault("the current is computed with 220 V on a 380 V supply")
    label = m.fault("the peak-hour flow in L/s is labelled m³/h", valued=False)

    m.heading("MEMORIAL DE CÁLCULO - SISTEMA SIMPLIFICADO COM POÇO TUBULAR")
    m.heading("1 Consumo")
    now = m.figure("present population", 186 * 4, 0)
    people = m.figure("design population", now * 1.02**20, 0)
    m.text(f"O povoado reúne 186 famílias, à razão de 4 pessoas cada, ou seja, {now:=} habitantes.")
    m.text("Admitiu-se crescimento de 2% ao ano por 20 anos, consumo de 110 L/hab.dia, k_[1] = 1,2 e k_[2] = 1,5.")
    m.equation(f"P_[20] = {now} × (1 + 0,02)^[20] = {people:=} hab")
    mean = m.figure("mean flow", people * 110 / 86400, 3)
    day = m.figure("peak-day flow", mean * 1.2, 3)
    peak = m.figure("peak-hour flow", day * 1.5, 3)
    m.equation(f"Q_[1] = frac[{people} × 110][86400] = {mean:=} L/s", f"Q_[2] = k_[1] × Q_[1] = {day:=} L/s")
    m.text(f"Na hora de pico a rede deverá conduzir Q_[3] = k_[2] × Q_[2] = {label.at(peak)} {label('L/s', 'm³/h')}.")
    flow = m.figure("pumped flow", day * 24 / 14)
    hourly = m.figure("pumped flow in m³/h", flow * 3.6)
    m.text("A bomba trabalhará 14 horas por dia, donde a vazão de explotação:")
    m.equation(f"Q_[e] = frac[24][14] × Q_[2] = {flow:=} L/s = {hourly:=} m³/h")

    m.heading("2 Poço")
    m.table(
        ["Profundidade", "160 m"],
        ["Nível estático (NE)", "48,00 m"],
        ["Nível dinâmico (ND)", "66,50 m"],
        ["Vazão do teste de produção", "15,00 m³/h"],
        ["Cota da boca do poço (Z_[p])", "284,20 m"],
        ["Cota de entrada no reservatório (Z_[r])", "303,70 m"],
        head=0,
    )
    drawdown = m.figure("drawdown", 66.5 - 48)
    capacity = m.figure("specific capacity", 15 / drawdown)
    m.text(f"O teste acusou rebaixamento de {drawdown:=} m, com capacidade específica de {capacity:=} m³/h/m.")

    m.heading("3 Recalque")
    q = m.figure("pumped flow in m³/s", flow / 1000, 5)
    bore = m.figure("Forchheimer diameter", 1.3 * (14 / 24) ** 0.25 * sqrt(q), 3)
    m.text(f"Para funcionamento descontínuo vale a expressão de Forchheimer, com Q_[e] = {q:=} m³/s:")
    m.equation(f"D = 1,3 × (14/24)^[0,25] × sqrt[{q}] = {bore:=} m")
    m.text(
        "Adota-se PVC PBA classe 20, DN 75 (diâmetro interno de 72,8 mm, C = 140), em 620 m de adutora. O edutor tem "
        "78 m, em aço galvanizado de 2.1/2” (diâmetro interno de 68,8 mm, C = 125)."
    )
    speed = m.figure("velocity", 4 * q / (pi * 0.0728**2))
    main = m.figure("loss in the main", 10.65 * q**1.85 * 620 / (140**1.85 * 0.0728**4.87))
    riser = m.figure("loss in the riser", 10.65 * q**1.85 * 78 / (125**1.85 * 0.0688**4.87))
    local = m.figure("local loss", 0.1 * (main + riser))
    lift = m.figure("lift", 303.7 - 284.2 + static(66.5, 48), fault=static)
    head = m.figure("total head", lift + main + riser + local - slip(0, 10), fault=slip)
    m.equation(
        f"U = frac[4 × {q}][π × 0,0728^[2]] = {speed:=} m/s",
        f"Δh_[ad] = frac[10,65 × {q}^[1,85] × 620][140^[1,85] × 0,0728^[4,87]] = {main:=} m",
    )
    m.text(f"Pela mesma fórmula, o edutor perde Δh_[ed] = {riser:=} m.")
    m.text(f"As perdas acidentais, estimadas em 10% da soma das duas anteriores, valem Δh_[ac] = {local:=} m.")
    m.equation(
        f"H_[0] = Z_[r] − Z_[p] + ND = {lift:=} m", f"H_[man] = {lift} + {main} + {riser} + {local} = {head:=} mca"
    )

    m.heading("4 Conjunto submerso")
    power = m.figure("pump power", 1000 * q * head / (75 * 0.44))
    margin = row(20, 10)
    need = m.figure("power with margin", power * (1 + margin / 100), fault=row)
    m.text("Tomou-se rendimento global de 44%, já descontado o desgaste por areia.")
    m.equation(f"N = frac[1000 × {q} × {head}][75 × 0,44] = {power:=} cv")
    m.table(
        ["Potência calculada", "até 2 cv", "2 a 5 cv", "5 a 10 cv", "10 a 20 cv", "acima de 20 cv"],
        ["Acréscimo", "50%", "30%", "20%", "15%", "10%"],
    )
    m.text(f"Com o acréscimo de {row.at(f'{margin}%')} indicado na tabela, chega-se a {need:=} cv.")
    m.text("Especifica-se motor de 10 cv.")

    m.heading("5 Instalações elétricas")
    m.text(f"Alimentação trifásica em {volts.at('380')} V.")
    m.text("Dados de placa: 10 cv, cos φ = 0,82, η_[m] = 0,80 e I_[p]/I_[n] = 5,5.")
    kilowatts = m.figure("electric power", 10 * 0.736 / 0.8)
    apparent = m.figure("apparent power", kilowatts / 0.82)
    current = m.figure("rated current", apparent * 1000 / (sqrt(3) * volts(380, 220)), fault=volts)
    start = m.figure("starting current", 5.5 * current, 1)
    design = m.figure("design current", 1.25 * current)
    drop = m.figure("voltage drop", 100 * sqrt(3) * 95 * current * 0.82 / (56 * 10 * 380))
    energy = m.figure("monthly energy", kilowatts * 14 * 30, 0)
    m.equation(
        f"P_[el] = frac[10 × 0,736][0,80] = {kilowatts:=} kW",
        f"S = frac[{kilowatts}][0,82] = {apparent:=} kVA",
        f"I_[n] = frac[{apparent} × 1000][sqrt[3] × {volts(380, 220)}] = {current:=} A",
        f"I_[p] = 5,5 × I_[n] = {start:=} A",
    )
    m.text(f"O cabo, de 10 mm² e 95 m, suporta 50 A, mais que a corrente de projeto de 1,25 × I_[n] = {design:=} A.")
    m.equation(f"ΔV = frac[100 × sqrt[3] × 95 × {current} × 0,82][56 × 10 × 380] = {drop:=} %")
    m.text("A queda fica abaixo do limite de 4%. A subestação aérea será de 15 kVA.")
    m.text(f"Operando 14 h por dia durante 30 dias, o motor consumirá {energy:=} kWh por mês.")
