"""A one-page note: water hammer and pipe class, as dotted lines without formulas."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ()
STYLE = Style(carry_printed=True, thousands=False)


def write(m: Memorial) -> None:
    twice = m.fault("the static head is given as 42,00 m and as 24,00 m", valued=False)
    unit = m.fault("the greatest pressure in kgf/cm² is labelled MPa")
    weak = m.fault("the adopted class holds less than the greatest pressure", valued=False)
    length, q = m.given(2260, 0, "length"), m.given(2.2, 2, "flow")
    d, e, k = m.given(75.6, 1, "inner diameter"), m.given(4.7, 1, "wall"), m.given(18, 0, "Allievi k")
    static, closing = m.given(42, 2, "static head"), m.given(3, 0, "stopping time")
    again = m.given(twice(42, 24), 2, "static head, restated", fault=twice)
    v = m.figure("velocity", q / 1000 / (pi * (d / 1000) ** 2 / 4), 3)
    a = m.figure("celerity", 9900 / sqrt(48.3 + k * d / e), 1)
    period = m.figure("period", 2 * length / a)
    surge = m.figure("surge", a * v / 9.81)
    top = m.figure("greatest pressure", static + surge)
    mpa = m.figure("greatest pressure in MPa", top * unit(0.00981, 0.1), fault=unit)
    least = m.figure("least pressure", static - surge)
    rating = m.given(weak(75, 60), 0, "rating of the class", fault=weak)

    def line(label: str, value: str) -> None:
        m.text(f"{label} ".ljust(50, ".") + f" {value}")

    m.subject("water")
    m.heading("VERIFICAÇÃO DO GOLPE DE ARÍETE / LINHA DA LADEIRA DO CATINGUEIRO ROXO")
    line("Comprimento da linha", f"{length} m")
    line("Vazão bombeada", f"{q} L/s")
    line("Diâmetro interno de cálculo", f"{d} mm")
    line("Espessura de cálculo da parede", f"{e} mm")
    line("Coeficiente do material (PVC)", f"{k}")
    line("Carga estática na saída da bomba", f"{twice.at(static)} m")
    line("Tempo de parada", f"{closing} s")
    m.text("")
    line("Velocidade de regime", f"{v:=} m/s")
    line("Celeridade (Allievi)", f"{a:=} m/s")
    line("Período da tubulação", f"{period:=} s (manobra rápida)")
    line("Sobrepressão (Joukowsky)", f"{surge:=} mca")
    line("Pressão máxima, estática mais golpe", f"{top:=} mca")
    line("Pressão máxima convertida", f"{mpa:=} MPa")
    line("Pressão mínima, estática menos golpe", f"{least:=} mca")
    m.heading("CONCLUSÃO")
    line("Carga estática na saída da bomba", f"{again:=} m")
    line("Tubo escolhido", f"PVC PBA DN 75 classe {weak('15', '12')}, admite {rating:=} mca")
