"""One small memorial for each way in which offices write, and for each kind of mistake that hid behind one."""

from math import pi

import pytest

from auditor.model.check import Severity, Verdict
from tests.engine.auditing import alarms, audit, only_alarm, verdicts_on

DEMAND = "População de projeto: 1870 hab\nPer capita: 130 L/hab.dia\nK1 = 1,2\nK2 = 1,5\n"
PEAK_DAY = 1870 * 130 * 1.2 / 86400

# The memorial, the right figure, a wrong one, and the right figure by plain arithmetic.
MISTAKES = {
    "a station that repeats its neighbour": (
        "Item\tUn.\tEB-1\tEB-2\nVazão\tL/s\t12,00\t7,00\nDiâmetro interno\tmm\t108,4\t108,4\nVelocidade\tm/s\t1,30\t{}",
        "0,76", "1,30", 4 * 0.007 / (pi * 0.1084**2),
    ),
    "a relation that only a twin shows": (
        "Item\tUn.\tA\tB\tC\nBordo\tm\t3,17\t4,23\t5,61\nRasgo\tm\t2,43\t1,87\t3,29\nLaje\tm²\t7,703\t7,910\t{}",
        "18,457", "16,212", 5.61 * 3.29,
    ),
    "a row left out of a total": (
        "Uso doméstico: 312,4 m³/dia\nUso escolar: 27,3 m³/dia\nUso do posto: 11,6 m³/dia\nGasto total: {} m³/dia",
        "351,3", "339,7", 312.4 + 27.3 + 11.6,
    ),
    "a table parted by bars alone": (
        "Consumidor      | Quant. | Unitário (l/dia) | Consumo (l/dia)\n"
        "Moradores       | 412    | 130              | 53560\n"
        "Creche          | 65     | 50               | 3250\n"
        "Igreja (bancos) | 140    | 5                | 700\n"
        "Total           |        |                  | {}",
        "57510", "54260", 412 * 130 + 65 * 50 + 140 * 5,
    ),
    "a result in the sentence of a choice": (
        "População de projeto: 730 hab\nAdotou-se a quota de 120 litros por habitante por dia, de modo que o consumo "
        "médio será de {} m³ por dia.",
        "87,60", "73,00", 730 * 120 / 1000,
    ),
    "a third written in figures": (
        DEMAND + "Reserva-se 1/3 do volume do dia de maior consumo, ou seja, {} m3.",
        "97,2", "58,3", PEAK_DAY * 86.4 / 3,
    ),
    "a rated current": (
        "Potência absorvida da rede: 12,40 kW\nTensão: 380 V\nFator de potência: 0,86\nCorrente nominal: {} A",
        "21,91", "18,92", 12400 / (3**0.5 * 380 * 0.86),
    ),
    "a unit that an equation editor spaced out": (
        "AMT = 71,30 + 3,07 + 2,40 = {}m .c . a .", "76,77", "66,77", 71.3 + 3.07 + 2.4,
    ),
    "a conversion the wrong way round": (
        "Potência absorvida: P = 6,43 cv\nPotência elétrica: Pe = {} kW",
        "6,43 × 0,736 = 4,73", "6,43 / 0,736 = 8,74", 6.43 * 0.736,
    ),
    "a loss for every hundred metres": (
        "Extensão da adutora: 830 m\nPerdem-se 1,372 m a cada cem metros de tubo.\nPerda de carga distribuída: {} m",
        "11,39", "13,19", 830 * 0.01372,
    ),
    "a result that follows another formula than its own": (
        "Vazão de adução: Q = 14,20 m³/h\nTempo de funcionamento: T = 16 h\nTaxa de filtração: Tf = 150 m³/m².dia\n"
        "Área filtrante: Af = Q × 24 / Tf = {} m²",
        "2,27", "1,51", 14.2 * 24 / 150,
    ),
    "a loss left out of the head": (
        "Altura geométrica: 41,30 m\nPerda de carga distribuída: 6,27 m\nPerda de carga localizada: 1,84 m\n"
        "Altura manométrica: {} mca",
        "49,41", "47,57", 41.3 + 6.27 + 1.84,
    ),
    "an efficiency that nothing takes up": (
        "Vazão de recalque: 6,43 L/s\nAltura manométrica: 52,17 mca\nRendimento: 62%\nPotência absorvida: {}",
        "6,43 × 52,17 / (75 × 0,62) = 7,21 cv", "6,43 × 52,17 / 75 = 4,47 cv", 6.43 * 52.17 / (75 * 0.62),
    ),
    "a number left from the last project": (
        "Efluente a infiltrar: 5300 L/dia\nO ensaio do solo deu Ci = 58 L/m².dia\nAs = {}",
        "5300 / 58 = 91,38 m²", "5300 / 85 = 62,35 m²", 5300 / 58,
    ),
    "another share than the one announced": (
        "Lastro do pátio: 47.300 L\nCélula de cima (40% do lastro): {} L",
        "18.920", "14.190", 0.4 * 47300,
    ),
    "a share announced in the sentence before": (
        "Considera-se um acréscimo de 10% para as emendas.\nÁrea da manta: M = {} m²",
        "148,6 × 1,10 = 163,46", "148,6 × 1,25 = 185,75", 148.6 * 1.1,
    ),
    "a whole day for the hours of its own sentence": (
        DEMAND + f"Vazão máxima diária: {PEAK_DAY:.2f} L/s\n".replace(".", ",")
        + "Trabalhando 16 horas por dia, o poço deverá produzir {} L/s para atender a vila.",
        "5,07", "3,38", PEAK_DAY * 24 / 16,
    ),
    "a figure restated in the next sentence": (
        "A bomba deverá recalcar 5,38 l/s para a vila inteira. Essa vazão corresponde a {} m³/h na placa do conjunto.",
        "19,37", "33,89", 5.38 * 3.6,
    ),
    "a fraction typed with a bar of dashes": (
        "       37,42 × 24\nAf = ------------ = {} m²\n          160",
        "5,61", "6,93", 37.42 * 24 / 160,
    ),
    "a root written as a flat fraction": ("b = (7,3 + 11,9)^1/2 = {} m", "4,38", "9,60", (7.3 + 11.9) ** 0.5),
    "a legend whose symbol looks like the letter of a heading": (
        "qd = Vs / T = 312,5 / 18 = {} L/h\n\nonde:\nT - período de funcionamento, 18 h/dia.",
        "17,36", "13,02", 312.5 / 18,
    ),
    "an initial population called Pi": (
        "Pi = 640 hab\ni = 2%\nn = 20 anos\nPf = Pi × (1 + i)^n = {} hab",
        "951", "896", 640 * 1.02**20,
    ),
    "a main whose title names a tank": (
        "1. ADUTORA ATÉ O RESERVATÓRIO\nVazão de adução: 5,39 L/s\nCoeficiente de Bresse: 1,2\n"
        "Diâmetro calculado: {} mm",
        "88,1", "66,1", 1200 * 0.00539**0.5,
    ),
    "a result far outside its plausible range": (
        "Extensão da adutora: 2340 m\nPerda de carga unitária: 0,01148 m/m\nPerda de carga distribuída: {} m",
        "26,86", "2686", 2340 * 0.01148,
    ),
    "an existing tank added to the need": (
        "Reservação necessária: 412,6 m³\nReservação existente: 150 m³\nDéficit de reservação: {} m³",
        "262,6", "562,6", 412.6 - 150,
    ),
    "a term of the formula that the result lacks": (
        "Cota da captação (Z1) = 96,50 m\nCota do terreno da ETA (Z2) = 109,30 m\n"
        "Altura da câmara de carga (h) = 5,80 m\nHg = Z2 - Z1 + h = {} m",
        "18,60", "12,80", 109.3 - 96.5 + 5.8,
    ),
    "a day's volume over 24, which looks like a change of unit": (
        "Consumo máximo diário (Cd) ------> 131,04 m³/dia\nFuncionamento da bomba (Nh) ------> 14 h\n"
        "Vazão de bombeamento: Qb = Cd / Nh = {} m³/h",
        "131,04 / 14 = 9,36", "131,04 / 24 = 5,46", 131.04 / 14,
    ),
    "24 h among the numbers of a month's energy": (
        "Horas de bombeamento: 18 h\nMotor: 32 kW\nRendimento do motor: 91%\nEixo: 30,9 kW\n"
        "Consumo mensal de energia: E = {} kWh/mês",
        "30,9 / 0,91 × 18 × 30 = 18.336", "30,9 / 0,91 × 24 × 30 = 24.448", 30.9 / 0.91 * 18 * 30,
    ),
    "a surge over 2g": (
        "Celeridade: c = 498,6 m/s\nVelocidade: V = 0,913 m/s\nSobrepressão (ha)\tm\t{}",
        "46,40\tha = c . V / g", "23,20\tha = c . V / (2 . g)", 498.6 * 0.913 / 9.81,
    ),
    "a formula in the last column": (
        "Lastro (Lb)\tm³\t417,3\nBorda útil\tm³\t{}\tB = Lb × 0,35", "146,1", "164,1", 417.3 * 0.35,
    ),
    "the second main with the velocity of the first": (
        "1. ADUTORA NORTE\nVazão: 9,40 L/s\nDiâmetro interno: 108,4 mm\nA água corre à velocidade de 1,02 m/s.\n"
        "2. ADUTORA SUL\nVazão: 6,30 L/s\nDiâmetro interno: 77,2 mm\nNela a velocidade será de {} m/s.",
        "1,35", "1,02", 4 * 0.0063 / (pi * 0.0772**2),
    ),
    "a year of the plan at simple interest": (
        "Taxa de crescimento: 3,1%\nGrandeza\tAno 0\tAno 10\tAno 20\nPopulação (hab)\t4180\t{}\t7697",
        "5672", "5476", 4180 * 1.031**10,
    ),
    "a station left out of the total": (
        "Item\tUn.\tEB-1\tEB-2\tEB-3\nVazão\tL/s\t12,35\t7,14\t3,62\nRendimento\t%\t70\t65\t55\n"
        "Vazão total do sistema: {} L/s",
        "23,11", "19,49", 12.35 + 7.14 + 3.62,
    ),
    "a remark between the subject and its figure": (
        "Altura geométrica: 28,40 m\nPerda de carga total: 5,17 m\n"
        "A altura manométrica, soma do desnível com a perda total, é de {} m.",
        "33,57", "38,07", 28.4 + 5.17,
    ),
    "a share and its amount in one sentence": (
        "Perda de carga distribuída: 12,37 m\nPara as conexões acrescem 10% dessa perda, ou seja, {} m no recalque.",
        "1,24", "2,47", 1.237,
    ),
    "losses on production added to consumption": (
        "Consumo per capita micromedido: 115 L/hab.dia\nÍndice de perdas sobre o volume produzido: 30%\n"
        "Per capita com perdas: {} L/hab.dia",
        "164,3", "149,5", 115 / 0.7,
    ),
    "units in capitals": (
        "VOLUME DIÁRIO (M³)\t212,40\nDOSAGEM DE CLORO (MG/L)\t3,0\nCONSUMO DE CLORO ATIVO (G/DIA)\t{}",
        "637,2", "424,8", 212.4 * 3,
    ),
    "a bore after the nominal size": (
        "Vazão de recalque: 7,25 L/s\nTubo adotado: PVC DN 100, DI = 97,8 mm\nVelocidade: {} m/s",
        "0,965", "1,548", 4 * 0.00725 / (pi * 0.0978**2),
    ),
}  # fmt: skip

# The memorial, what it says when sound, what it says when not, and the rule that must speak.
CONTRADICTIONS = {
    "a false comparison": ("Folga do flutuador: f = {} m > 0,30 m OK", "0,45", "0,22", "arithmetic.comparison"),
    "a velocity over the memorial's own limit": (
        "Velocidade (limite 2,0 m/s)\t{}\tm/s", "1,71", "2,71", "pipe.within-own-velocity",
    ),
    "a length under its stated least": (
        "Comprimento mínimo\t5,13 m\nComprimento adotado\t{} m", "5,50", "3,80", "consistency.adopted",
    ),
    "a data sheet with a plain line over each main": (
        "A. FICHA TÉCNICA\nAdutora de água bruta\nVazão: {} L/s\nAdutora de água tratada\nVazão: 6,12 L/s\n"
        "B. VAZÕES\nVazão de água tratada: Qat = 5,10 × 24 / 20 = 6,12 L/s\n"
        "Vazão de água bruta: Qab = 1,04 × 6,12 = 6,36 L/s",
        "6,36", "4,75", "consistency.conflict",
    ),
    "a summary row that misses its station": (
        "POÇO PT-01\nQ explotável\t23,0 m³/h\nPOÇO PT-02\nQ explotável\t17,0 m³/h\n"
        "POÇO PT-03\nQ explotável\t31,0 m³/h\n"
        "QUADRO GERAL\nPoço\tProfundidade (m)\tVazão (m³/h)\nPT-01\t110\t{}\nPT-02\t124\t17,0\nPT-03\t96\t31,0",
        "23,0", "28,0", "consistency.conflict",
    ),
}  # fmt: skip

SOUND = {
    "two reaches with letters for names": (
        "1. Trecho AB\nTubo DN 100, L = 1800 m\nJ = 0,00567 m/m\nhf = J × L = 10,21 m\n"
        "2. Trecho BC\nTubo DN 75, L = 2800 m\nJ = 0,01796 m/m\nhf = J × L = 50,29 m\n"
        "3. FICHA TÉCNICA\nExtensão da adutora: 4600 m"
    ),
    "a network listed by diameter": (
        "1. REDE\nExtensão da rede: 2600 m\nq = 4,6 / 2600 = 0,00177 L/s.m\n"
        "2. FICHA TÉCNICA\nRede de 75 mm: 1900 m\nRede de 50 mm: 700 m"
    ),
    "a filter of the sides that were chosen": (
        "Área filtrante necessária: 6,37 m²\nAdotam-se 3 filtros de 1,40 m × 1,70 m; área de cada filtro: Au = 2,38 m²"
    ),
    "a heading for two flows": (
        DEMAND + "Vazão média: Qm = 2,81 L/s\n4.2 Vazões máximas diária e horária\nQda = 1,2 × 2,81 = 3,37 L/s"
    ),
    "an intake's flow by the hour": DEMAND + "Tempo de bombeamento: 18 h\nVazão horária captada: 16,21 m³/h",
    "an index set apart from its letter": (
        DEMAND + "Vazão média: Qm = 2,814 L/s\nVazão máxima diária: Qd = K 1 × Qm = 1,2 × 2,814 = 3,377 L/s"
    ),
    "the worth of a unit beside a figure": "Potência nominal\tPn\t11,04\tkW\t15 cv; 1 cv = 0,736 kW",
    "two efficiencies in a sentence": (
        DEMAND + "Vazão média: 2,81 L/s\nVazão máxima diária: 3,38 L/s\nVazão máxima horária: 5,06 L/s\n"
        "Volume de reservação: 97,24 m³\n"
        "A bomba, com 70% de rendimento, pede 6,3 kW no eixo, e o motor, de rendimento 90%, tira 7,0 kW da rede."
    ),
    "a cistern and a roof tank": (
        "Reserva de consumo = 2 x 24000 = 48000 l\nCisterna: 4,00 x 3,70 x 2,00 = 29,60 m3\n"
        "Caixa superior: 4,00 x 3,00 x 1,75 = 21,00 m3"
    ),
    "a rise on a daily volume": (
        "A vila consumirá 471 m³ por dia, e será preciso produzir 628 m³ diários. "
        "No dia mais quente a procura sobe 20% e alcança 753,6 m³."
    ),
    "a data sheet with a column for each station": (
        "1. DEMANDA\n" + DEMAND + "Vazão máxima diária: 3,38 L/s\nTempo de bombeamento: 20 h\n"
        "Vazão de recalque: Qt = 3,38 × 24 / 20 = 4,06 L/s\n"
        "2. CAPTAÇÃO\nVazão de recalque: Qb = 4,06 × 1,05 = 4,26 L/s\n"
        "3. FICHA TÉCNICA\nItem\tEEAB\tEEAT\nVazão de recalque (l/s)\t4,26\t4,06"
    ),
    "twice a length": "Extensão: L = 910 m\nCeleridade: a = 506,8 m/s\nτ = (2L)/a = (2 × 910)/506,8 = 3,59 s",
    "two coefficients in one cell": (
        "Coeficientes de reforço\tk1 / k2\t1,2 / 1,5\nPop = NE × d = 316 × 3,5 = 1.106 hab"
    ),
    "a motor's efficiency in a later chapter": (
        "1. BOMBA\nVazão de recalque: Q = 5,13 L/s\nAltura manométrica: H = 48,27 mca\n"
        "Potência da bomba: N = 5,13 × 48,27 / (75 × 0,58) = 5,69 cv\n"
        "2. INSTALAÇÕES ELÉTRICAS\nMotor trifásico de 7,5 cv, 380 V, rendimento de 88%, com soft-starter."
    ),
    "a term of the author's own in a sum": (
        "Nível dinâmico: ND = 47,00 m\nAltura geométrica: Hg = 81,30 m\nPerda de carga distribuída: hf = 3,17 m\n"
        "Altura manométrica: AMT = Hg + hf + he = 81,30 + 3,17 + 2,40 = 86,87 mca"
    ),
    "lengths by size of pipe": "Área: A = 3,10 × 4,20 = 13,02 m²\nRede DN 50\tm\t1184,00\nRede DN 75\tm\t362,00",
    "a third in words beside its symbol": (
        DEMAND + "Vr = 1/3 do consumo do dia de maior consumo\nVolume necessário ( Vr ): 97,24 m³"
    ),
    "a factor far from the word that names it": (
        "Consumo médio diário: 73,6 m³\nConsumo máximo diário: 88,3 m³\n"
        "Na hora de maior consumo desse mesmo dia, aplicado ainda o coeficiente 1,5, calcula-se a rede."
    ),
    "energy called consumption": "Consumo do motor em um mês: 28490 kWh/mês\nConsumo específico: 0,343 kWh/m³",
    "a power that goes on to its margin": (
        "Vazão de recalque: 1,31 L/s\nAltura manométrica: 48,80 mca\nRendimento: 58%\nPot = 1,47 cv + 50% = 2,20 cv"
    ),
    "a size beside a count": "Unidade\tQuantidade\tMedidas\nDecantador\t2\t3,30 m × 13,20 m",
    "panels and their sum": "Para o arranjo do poço propõem-se 6 módulos de 550 W, ou 3,30 kW, voltados para o norte.",
    "an equation copied out in drawing order": "Queda de tensão percentual\n%69,3 100\n380\n14,03 % =×=∆U",
    "a root that a legend explains": "Qa = 5,29 L/s\n√Qa = raiz da vazão de adução, em m³/s 0,006",
    "a nominal size beside the economic one": (
        "Diâmetro econômico: 0,0894 m\nDiâmetro adotado: 100 mm\nDiâmetro da tubulação: D = 0,1 m\n"
        "A = π × D² / 4 = 0,00785 m²"
    ),
    "the works that the design replaces": (
        "O poço antigo tem vazão de bombeamento de 1,10 L/s e será tamponado.\n"
        "Vazão de bombeamento: 4,35 L/s\nDiâmetro econômico: D = 1,2 × √0,00435 = 0,079 m"
    ),
    "a second cell that says which size is meant": (
        "FICHA TÉCNICA\nAdutora\tDiâmetro\t150 mm\nAdutora\tExtensão\t2350 m\nRede\tExtensão\t4870 m"
    ),
    "a gravity main beside a pumped one": (
        DEMAND + "Vazão máxima diária: 3,376 L/s\nHoras de bombeamento: 18 h\n"
        "Adutora por gravidade\tAdutora de recalque\nVazão\t3,376 L/s\tVazão\t4,502 L/s"
    ),
    "a loss that is only an allowance": (
        "Extensão da adutora: 1460 m\nPerda de carga unitária: 0,00513 m/m\nPerdas no edutor: 3,00 m"
    ),
    "a formula that starts like two litres": "Extensão: 1630 m\nCeleridade: 489 m/s\nPeríodo da linha\t2 L / a\t6,67 s",
    "a legend set out with arrows": "B → pressão barométrica → 10,30 m\nhv → pressão de vapor → 0,32 m",
}


KNOWN_FAILURES = {
    "a network listed by diameter": "one size's length is taken for the whole",
    "a velocity over the memorial's own limit": "the limit in its label is given too low a prior",
    "a relation that only a twin shows": "the result is misnamed",
    "a length under its stated least": "the size is taken for no figure of the design",
    "24 h among the numbers of a month's energy": "it is listed, with the value of another formula",
    "a summary row that misses its station": "the flows of the summary are taken for demands",
    "a root that a legend explains": "the legend is taken for a formula",
    "a loss that is only an allowance": "it is taken for the main's loss",
}
TO_BE_LOOKED_AT = (
    "a row left out of a total",
    "a conversion the wrong way round",
    "a station left out of the total",
    "another share than the one announced",
    "a data sheet with a plain line over each main",
)
"""A few lines give too little to accuse these. They must still be listed."""


def cases(kinds):
    known = {kind: [pytest.mark.xfail(reason=why, raises=AssertionError)] for kind, why in KNOWN_FAILURES.items()}
    return [pytest.param(kind, marks=known.get(kind, [])) for kind in kinds]


def the_finding(result, kind):
    if kind not in TO_BE_LOOKED_AT or alarms(result):
        return only_alarm(result)
    listed = [check for check in result.checks if check.verdict is Verdict.DOUBTFUL]
    assert len(listed) == 1
    return listed[0]


@pytest.mark.parametrize("kind", cases(MISTAKES))
def test_the_right_figure_is_confirmed_and_the_wrong_one_corrected(kind):
    memorial, right, wrong, value = MISTAKES[kind]
    sound = audit(memorial.format(right))
    assert not alarms(sound)
    assert "confirmed" in verdicts_on(sound, right.partition("\t")[0])
    found = the_finding(audit(memorial.format(wrong)), kind)
    assert wrong.partition("\t")[0] in found.at.text
    assert found.expected.value == pytest.approx(value, rel=0.005)


@pytest.mark.parametrize("kind", cases(CONTRADICTIONS))
def test_a_memorial_that_contradicts_itself_is_warned_of(kind):
    memorial, right, wrong, rule = CONTRADICTIONS[kind]
    assert not alarms(audit(memorial.format(right)))
    found = the_finding(audit(memorial.format(wrong)), kind)
    assert (found.rule, found.severity) == (rule, Severity.WARNING if found.is_alarm else None)


@pytest.mark.parametrize("kind", cases(SOUND))
def test_a_sound_way_of_writing_raises_nothing(kind):
    assert not alarms(audit(SOUND[kind]))


def test_a_surcharge_that_the_text_announces_makes_the_formula_the_mistake():
    found = only_alarm(audit("Somam-se 5% a esse valor.\nQa = 4,37 L/s\nQu = Qa × (1 + 0,5) = 4,37 × 1,05 = 4,59 L/s"))
    assert (found.rule, found.severity) == ("arithmetic.misprint", Severity.WARNING)


def test_a_stale_length_is_found_behind_a_misprint():
    memorial = (
        "Extensão da adutora: 1430 m\nJ = 0,00031 m/m\nPerda de carga distribuída: Hf = J × L = 0,00027 × 7150 = 2,22 m"
    )
    findings = {check.severity: check for check in audit(memorial).checks if check.is_alarm}
    assert findings[Severity.ERROR].expected.value == pytest.approx(0.00031 * 1430)
    assert findings[Severity.WARNING].expected.value == pytest.approx(0.00027 * 7150)


def test_a_figure_is_not_confirmed_by_what_follows_from_it():
    memorial = DEMAND + "Vazão máxima diária: 4,22 L/s\nVolume do dia de maior consumo: 364,6 m³"
    found = only_alarm(audit(memorial))
    assert (found.stated.value, found.expected.value) == (4.22, pytest.approx(PEAK_DAY))


def test_a_printed_formula_is_not_overruled_by_what_follows_from_its_result():
    memorial = (
        "População de projeto: P = 1870 hab\nPer capita: q = 130 L/hab.dia\nK1 = 1,2\nTempo de bombeamento: N = 18 h\n"
        "Vazão de captação: Qc = K1 × P × q / (3600 × N) = 5,63 L/s\nVolume captado por dia: Vd = 364,8 m³"
    )
    [found] = (check for check in audit(memorial).checks if "Qc =" in check.at.text)
    assert (found.severity, found.expected.value) == (Severity.ERROR, pytest.approx(PEAK_DAY * 24 / 18))


def test_a_label_may_tell_in_brackets_how_it_is_worked_out():
    (figure,) = audit("Altura total de elevação (Δz + j·L + Δhs)\tm\t55,24").figures
    assert (figure.quantity, figure.amount.unit) == ("total_head", "m")


def test_one_mistake_in_every_column_is_one_finding():
    memorial = "Alternativa A B C\nCusto unitário da adutora R$/m 75,30 79,28 95,14\nExtensão (m) 1830 1830 1830\n"
    result = audit(memorial + "Custo total da adutora R$ 220.478,40 232.131,84 278.569,92")
    assert only_alarm(result).expected.value in [pytest.approx(each * 1830) for each in (75.3, 79.28, 95.14)]


def test_the_second_pump_must_meet_its_own_need_with_the_motor_of_the_first():
    station = "{}. ELEVATÓRIA {}\nPotência com folga: Pm = 1,2 × {} = {} cv\nMotor comercial: 5,0 cv\n"
    first = station.format(1, "NORTE", "3,15", "3,78")
    found = only_alarm(audit(first + station.format(2, "SUL", "5,85", "7,02")))
    assert (found.rule, found.at.line) == ("pump.motor-covers-need", 6)


def test_a_typed_table_takes_its_names_from_the_line_over_its_units():
    header = "Trecho   Ext.   Piez. jus.   Terr. jus.   Pressão\n         (m)    (m)          (m)          (mca)\n"
    rows = (
        "R-1   320   219,04   206,10   12,94\n1-2   410   218,07   203,75   14,32\n"
        "2-3   290   217,77   201,30   14,02\n3-4   480   217,69   198,90   18,79"
    )
    assert only_alarm(audit(header + rows)).expected.value == pytest.approx(217.77 - 201.30)


def test_a_paragraph_too_long_to_read_whole_is_named():
    (notice,) = audit(DEMAND + "obra " * 4100 + "com vazão de 9,99 L/s").notices
    assert (notice.unread, notice.at.line) == (True, 5)
    assert not audit(DEMAND + "obra " * 3900 + "com vazão de 9,99 L/s").notices
