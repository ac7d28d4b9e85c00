"""A one-page note: a motor's current and its cable, in a table with a column of substitutions."""

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ()
STYLE = Style(carry_printed=True, thousands=False)


def write(m: Memorial) -> None:
    factor = m.fault("the current substitutes a power factor of 0,95 for the declared 0,82")
    share = m.fault("the design current adds 15% where 25% is stated")
    thin = m.fault("the adopted cable is under the least section", valued=False)
    cv, volts = m.given(15, 0, "motor power"), m.given(380, 0, "voltage")
    cos, eta = m.given(0.82, 2, "power factor"), m.given(0.84, 2, "motor efficiency")
    length, limit = m.given(165, 0, "cable length"), m.given(3, 0, "allowed drop")
    extra, ratio = m.given(25, 0, "current margin"), m.given(6.2, 1, "starting ratio")
    watts = m.figure("power in W", cv * 736, 0)
    drawn = m.figure("power drawn", watts / eta, 0)
    used = m.given(factor(cos, 0.95), 2)
    current = m.figure("rated current", drawn / (1.732 * volts * used), fault=factor)
    design = m.figure("design current", current * (1 + share(extra, 15) / 100), fault=share)
    start = m.figure("starting current", current * ratio, 1)
    drop = m.figure("allowed drop in volts", volts * limit / 100, 1)
    section = m.figure("least section", 1.732 * length * current * cos / (56 * drop))
    cable = m.given(thin(10, 6), 0, "adopted cable", fault=thin)
    amps = m.given(thin(50, 36), 0, "ampacity")
    m.subject("water")
    m.heading("Poço da Caraibeira Oca: alimentador da bomba submersa")
    m.text(
        f"Motor: {cv} cv, trifásico, U = {volts} V",
        f"Placa: cos φ = {cos}; η = {eta}; Ip/In = {ratio}",
        f"Cabo de cobre: ℓ = {length} m; condutividade σ = 56 m/(Ω.mm²)",
        f"Queda de tensão admitida: {limit}%",
        f"Majoração da corrente de projeto: {extra}%",
        "",
    )
    m.table(
        ["Grandeza", "Expressão", "Conta", "Resultado"],
        ["Potência no eixo", "Pe = 736*cv", f"736*{cv}", f"{watts:=} W"],
        ["Potência absorvida", "Pa = Pe/η", f"{watts}/{eta}", f"{drawn:=} W"],
        ["Corrente nominal", "In = Pa/(√3*U*cos φ)", f"{drawn}/(1,732*{volts}*{used})", f"{current:=} A"],
        ["Corrente de projeto", f"Ib = In + {extra}%", "", f"{design:=} A"],
        ["Corrente de partida", "Ip = (Ip/In)*In", f"{ratio}*{current}", f"{start:=} A"],
        ["Queda admitida", f"ΔU = {limit}% de U", f"0,03*{volts}", f"{drop:=} V"],
        ["Seção mínima", "S = √3*ℓ*In*cos φ/(σ*ΔU)", f"1,732*{length}*{current}*{cos}/(56*{drop})", f"{section:=} mm²"],
    )
    m.text(f"Cabo adotado: tripolar de {cable:=} mm², que conduz {amps} A.")
