"""What the memorial of an invented village says, and the mistakes of its faulty version."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Line:
    """A figure: a number that is given, or a formula as the memorial prints it."""

    label: str
    symbol: str
    source: float | str
    unit: str
    decimals: int = 2
    cell: str | None = None
    """What the cell computes, where that is not the printed formula."""
    substituted: bool = False


@dataclass(frozen=True)
class Reach:
    upstream: int
    downstream: int
    length: float
    diameter: int
    ground: float
    """At the downstream node."""


@dataclass(frozen=True)
class Fault:
    what: str
    changes: dict[str, float | str]
    """Fields of the `Line` to replace."""
    right: str | None = None
    """The formula of the right value, in the unit printed. None where the figure itself is right."""


REACHES = (
    Reach(0, 1, 180, 75, 137.9),
    Reach(1, 2, 240, 75, 133.4),
    Reach(2, 3, 310, 50, 129.8),
    Reach(3, 4, 265, 50, 124.1),
    Reach(2, 5, 420, 50, 127.5),
    Reach(5, 6, 195, 50, 121.7),
    Reach(1, 7, 355, 50, 131.2),
    Reach(7, 8, 285, 50, 126.3),
)


@dataclass(frozen=True)
class Village:
    name: str = "Cacimba do Vento"
    households: int = 148
    main_length: float = 2340
    reaches: tuple[Reach, ...] = REACHES
    faulty: bool = False


FAULTS = {
    "Qmh": Fault("a flow in l/s is labelled m³/h", {"unit": "m³/h"}, right="K1 × K2 × Qm × 3,6"),
    "Qb": Fault("24 h stands for the 16 h of pumping", {"cell": "Qmd × 24 / 24"}, right="Qmd × 24 / h"),
    "Qa": Fault("(1+0,5) is printed for 5%", {"source": "Qb × (1+0,5)", "cell": "Qb × 1,05"}),
    "Hf": Fault("Hf is typed over its formula and is not j × L", {"cell": "2,15"}, right="j × L"),
}

Section = tuple[str, list[Line | str]]


def sheets(village: Village) -> dict[str, list[Section]]:
    return {
        "Vazões": [population(village), flows(), storage()],
        "Adutora": [rising_main(village), surge(), pump(village)],
        "Tratamento": [treatment(), disinfection()],
    }


def population(village: Village) -> Section:
    return "POPULAÇÃO DE PROJETO", [
        f"A comunidade de {village.name} será abastecida a partir de um açude, por bombeamento.",
        Line("Número de domicílios", "Nd", village.households, "un", 0),
        Line("Taxa de ocupação", "to", 3.8, "hab/dom", 1),
        Line("População atual", "P0", "Nd × to", "hab", 0),
        Line("Taxa de crescimento anual", "i", 2, "%", 1),
        Line("Alcance do projeto", "n", 20, "anos", 0),
        Line("População de projeto", "P", "P0 × (1 + i/100)^n", "hab", 0),
    ]


def flows() -> Section:
    return "VAZÕES DO SISTEMA", [
        Line("Consumo per capita", "q", 120, "l/hab.dia", 0),
        Line("Coeficiente do dia de maior consumo", "K1", 1.2, "", 1),
        Line("Coeficiente da hora de maior consumo", "K2", 1.5, "", 1),
        Line("Tempo de bombeamento", "h", 16, "h/dia", 0),
        Line("Vazão média", "Qm", "P × q / 86400", "l/s"),
        Line("Vazão máxima diária", "Qmd", "K1 × Qm", "l/s"),
        Line("Vazão máxima horária", "Qmh", "K1 × K2 × Qm", "l/s"),
        Line("Vazão de bombeamento", "Qb", "Qmd × 24 / h", "l/s"),
        "A vazão de adução recebe um acréscimo de 5% para a lavagem do filtro.",
        Line("Vazão de adução com lavagem", "Qa", "Qb × (1+0,05)", "l/s"),
    ]


def storage() -> Section:
    return "RESERVATÓRIO ELEVADO", [
        Line("Volume máximo diário", "Vd", "P × q × K1 / 1000", "m³"),
        Line("Volume de reservação necessário", "Vr", "Vd / 3", "m³", substituted=True),
        Line("Diâmetro do reservatório", "Dr", 3, "m"),
        Line("Altura útil", "Hu", 6, "m"),
        Line("Volume útil adotado", "Vu", "π × Dr^2 / 4 × Hu", "m³"),
    ]


def rising_main(village: Village) -> Section:
    return "ADUTORA DE ÁGUA BRUTA", [
        Line("Vazão da adutora", "Q", "Qa / 1000", "m³/s", 5),
        Line("Comprimento da adutora", "L", village.main_length, "m"),
        Line("Diâmetro econômico (Bresse)", "De", "1,2 × √(Q)", "m", 3),
        Line("Diâmetro adotado", "D", 0.075, "m", 3),
        Line("Área da seção", "A", "π × D^2 / 4", "m²", 5),
        Line("Velocidade na adutora", "V", "Q / A", "m/s"),
        Line("Coeficiente de Hazen-Williams (PVC)", "C", 140, "", 0),
        Line("Perda de carga unitária", "j", "10,643 × Q^1,85 / (C^1,85 × D^4,87)", "m/m", 5),
        Line("Perda de carga distribuída", "Hf", "j × L", "m"),
        Line("Soma dos coeficientes das peças", "Ks", 9.4, "", 1),
        Line("Aceleração da gravidade", "g", 9.81, "m/s²"),
        Line("Perda de carga localizada", "Hl", "Ks × V^2 / (2 × g)", "m"),
        Line("Cota do nível mínimo na captação", "Zc", 118.4, "m"),
        Line("Cota de chegada no reservatório", "Zr", 157.2, "m"),
        Line("Desnível geométrico", "Hg", "Zr - Zc", "m", substituted=True),
        Line("Altura manométrica total", "Hmt", "Hg + Hf + Hl", "mca", substituted=True),
    ]


def surge() -> Section:
    return "GOLPE DE ARÍETE", [
        Line("Coeficiente do material (PVC)", "K", 18, "", 0),
        Line("Espessura da parede do tubo", "e", 0.0047, "m", 4),
        Line("Celeridade (Allievi)", "c", "9900 / √(48,3 + K × D / e)", "m/s"),
        Line("Sobrepressão", "Ha", "c × V / g", "mca"),
        Line("Pressão máxima", "Pmax", "Hg + Ha", "mca"),
        "Adota-se tubo de PVC PBA classe 15, com pressão de serviço de 75 mca.",
    ]


def pump(village: Village) -> Section:
    # The faulty memorial sizes its motor soundly, from a flow and a head that are too small.
    margin, motor = (50, 2) if village.faulty else (30, 3)
    return "CONJUNTO MOTOBOMBA", [
        Line("Rendimento do conjunto", "η", 0.62, ""),
        Line("Potência calculada", "Pot", "Qa × Hmt / (75 × η)", "cv"),
        Line("Folga do motor", "f", margin, "%", 0),
        Line("Potência com folga", "Pf", "Pot × (1 + f/100)", "cv"),
        Line("Potência comercial adotada", "Pc", motor, "cv", 1),
    ]


def treatment() -> Section:
    return "FILTRO DE FLUXO ASCENDENTE", [
        Line("Vazão de tratamento", "Qt", "Qa × 3,6", "m³/h"),
        Line("Taxa de filtração máxima", "Tf", 120, "m³/m².dia", 0),
        Line("Área de filtração necessária", "An", "Qt × 24 / Tf", "m²"),
        Line("Diâmetro adotado para o filtro", "Df", 1.5, "m"),
        Line("Área efetiva do filtro", "Af", "π × Df^2 / 4", "m²"),
        Line("Taxa de filtração efetiva", "Te", "Qt × 24 / Af", "m³/m².dia", 1),
        Line("Velocidade de lavagem", "Vl", 0.8, "m/min"),
        Line("Tempo de lavagem", "tl", 15, "min", 0),
        Line("Volume de água de lavagem", "Vlav", "Af × Vl × tl", "m³"),
    ]


def disinfection() -> Section:
    return "DESINFECÇÃO", [
        Line("Volume tratado por dia", "Vt", "Qt × h", "m³/dia"),
        Line("Dosagem de cloro", "d", 2, "mg/l", 1),
        Line("Consumo de cloro ativo", "Mc", "Vt × d / 1000", "kg/dia", 3),
        Line("Teor de cloro do hipoclorito de cálcio", "tc", 65, "%", 0),
        Line("Consumo de hipoclorito", "Mh", "Mc / (tc/100)", "kg/dia", 3),
    ]


def network(village: Village) -> Section:
    return "REDE DE DISTRIBUIÇÃO", [
        Line("Vazão de distribuição", "Qd", "P × q × K1 × K2 / 86400", "l/s"),
        Line("Extensão total da rede", "Lr", sum(reach.length for reach in village.reaches), "m"),
        Line("Vazão por metro de rede", "qu", "Qd / Lr", "l/s.m", 6),
        Line("Coeficiente de Hazen-Williams da rede", "Cr", 140, "", 0),
        Line("Cota do nível mínimo do reservatório", "Nmin", 151, "m"),
        Line("Cota do nível máximo do reservatório", "Nmax", 157, "m"),
    ]
