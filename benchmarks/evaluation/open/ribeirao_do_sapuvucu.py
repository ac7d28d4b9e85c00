"""Three polyethylene mains in São Paulo, compared by Darcy-Weisbach and present value. Model-written."""

from math import log10, pi

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("scenarios",)
STYLE = Style(font="Cambria", header="Itaqueri Infraestrutura – MC-HID-014 rev. B", carry_printed=True)


def write(m: Memorial) -> None:
    one_wall = m.fault("the bore of option 3 takes off one wall, not two")
    old_factor = m.fault("the present-value factor is for 20 years, not the stated 25")
    old_efficiency = m.fault("the power of option 1 uses 75% efficiency, not the stated 66%")
    reynolds_slip = m.fault("the Reynolds number of option 2 is printed ten times too small; f uses the right one")
    old_saving = m.fault("the saving quoted in the conclusion is not the difference between the two totals")

    cubic, hours = m.given(68.4, 1, "pumped flow"), m.given(20, 0, "pumping hours")
    low, high = m.given(548.2, 2, "suction level"), m.given(569.7, 2, "delivery level")
    length, rough = m.given(1860, 0, "main length"), m.given(0.06, 2, "roughness")
    extra, efficiency = m.given(65, 0, "equivalent length"), m.given(66, 0, "set efficiency")
    tariff, rate, years = m.given(0.68, 2, "tariff"), m.given(10, 0, "discount rate"), m.given(25, 0, "period")
    litres = m.figure("flow in L/s", cubic / 3.6, 1)
    lift = m.figure("static lift", high - low)
    virtual = m.figure("virtual length", length + extra, 0)
    running = m.figure("yearly hours", hours * 365, 0)
    factor = m.figure(
        "present-value factor", (1 - (1 + rate / 100) ** -old_factor(years, 20)) / (rate / 100), 3, fault=old_factor
    )

    def option(n, outside, thick, cost):
        def fig(what, value, decimals=2, fault=None):
            return m.figure(f"{what}, option {n}", value, decimals, fault=fault)

        de, wall = m.given(outside, 0, f"outside diameter, option {n}"), m.given(thick, 1, f"wall, option {n}")
        price = m.given(cost, 2, f"pipe price, option {n}")
        f = one_wall if n == 3 else None
        bore = fig("bore", de - (1 if f else 2) * wall, 1, f)
        v = fig("velocity", litres / 1000 / (pi * (bore / 1000) ** 2 / 4), 3)
        right = v * bore * 1000
        f = reynolds_slip if n == 2 else None
        reynolds = fig("Reynolds number", right / 10 if f else right, 0, f)
        friction = fig("friction factor", 0.25 / log10(rough / (3.7 * bore) + 5.74 / right**0.9) ** 2, 4)
        loss = fig("head loss", friction * virtual / (bore / 1000) * v**2 / 19.62)
        head = fig("total head", lift + loss)
        f = old_efficiency if n == 1 else None
        kw = fig("input power", 9.81 * litres * head / (10 * (75 if f else efficiency)), 2, f)
        energy = fig("yearly energy", kw * running / 1000)
        bill = fig("energy cost", energy * tariff)
        present = fig("present value of energy", bill * factor, 1)
        works = fig("pipe cost", price * length / 1000, 1)
        total = fig("total present cost", present + works, 1)
        return (
            f"{de}",
            f"{wall}",
            bore,
            v,
            reynolds,
            friction,
            loss,
            head,
            kw,
            energy,
            bill,
            present,
            f"{price}",
            works,
            total,
        )

    columns = [option(1, 125, 7.4, 128), option(2, 160, 9.5, 186), option(3, 200, 11.9, 294)]
    saving = m.figure("saving over option 3", old_saving(columns[2][-1] - columns[1][-1], 148.6), 1, fault=old_saving)
    labels = (
        ("Diâmetro externo", "DE [mm]"),
        ("Espessura da parede", "e [mm]"),
        ("Diâmetro interno", "D [mm]"),
        ("Velocidade média", "U [m/s]"),
        ("Número de Reynolds", "Re"),
        ("Fator de atrito", "f"),
        ("Perda de carga total", "ΔH [m]"),
        ("Altura manométrica total", "AMT [m]"),
        ("Potência elétrica", "N [kW]"),
        ("Energia anual", "E [MWh]"),
        ("Gasto anual com energia", "G [mil R$]"),
        ("Valor presente da energia", "VP [mil R$]"),
        ("Preço da linha instalada", "p [R$/m]"),
        ("Custo de implantação", "I [mil R$]"),
        ("Custo global", "CG [mil R$]"),
    )
    rows = [[*label, *row] for label, *row in zip(labels, *columns, strict=True)]
    top, widths = ["Parâmetro", "Símbolo", "Opção 1", "Opção 2", "Opção 3"], (5.6, 3, 2.4, 2.4, 2.4)

    m.subject("water")
    m.heading("Linha de recalque do distrito de Ribeirão do Sapuvuçu (SP)")
    m.heading("1 Objeto")
    m.text(
        "Este memorial de cálculo seleciona o diâmetro da linha de água tratada, em PEAD PE 100 SDR 17, pelo menor "
        "custo global. A seleção das bombas e o estudo de transitórios constam de volumes próprios."
    )
    m.heading("2 Condições de contorno")
    m.text(
        f"Recalcam-se {cubic} m³/h ({litres:=} L/s) durante {hours} h por dia, isto é, {running:=} h por ano. Entre o "
        f"nível de sucção, na cota {low} m, e a descarga, na cota {high} m, vence-se um desnível de {lift:=} m.",
        f"A linha mede {length} m. As singularidades equivalem a {extra} m de tubo em qualquer das opções, o que leva "
        f"o comprimento virtual a {virtual:=} m. Admitem-se rugosidade k = {rough} mm, viscosidade cinemática de "
        f"10^[-6] m²/s, g = 9,81 m/s² e rendimento global do conjunto motobomba de {efficiency}%.",
    )
    m.heading("3 Comportamento hidráulico")
    m.text("Emprega-se a fórmula universal, com o fator de atrito de Swamee-Jain.")
    m.equation("ΔH = f · frac[L_[v]][D] · frac[U^[2]][2g]")
    m.table(top, *rows[:9], widths=widths)
    m.heading("4 Avaliação econômica")
    m.text(
        f"A energia custa R$ {tariff} por kWh. Para {years} anos e desconto de {rate}% ao ano, o fator de valor "
        f"presente da série uniforme é {factor:=}. A implantação incide sobre a extensão real da linha."
    )
    m.table(top, *rows[9:], widths=widths)
    m.heading("5 Recomendação")
    m.text(f"Recomenda-se a opção 2, cujo custo global é inferior ao da opção 3 em R$ {saving:=} mil.")
