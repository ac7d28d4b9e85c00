"""A sound memorial for an invented village, with results alone, and the same with a mistake carried through it."""

DEMAND = """\
1. VAZÕES
População de projeto: P = 1850 hab
Consumo per capita: q = 120 l/hab.dia
Coeficiente do dia de maior consumo: K1 = 1,2
Coeficiente da hora de maior consumo: K2 = 1,5
Tempo de bombeamento: T = 18 h
Vazão média: Qm = 2,569 l/s
Vazão máxima diária: Qd = 3,083 l/s
Vazão máxima horária: Qh = 4,625 l/s
Vazão de adução: Qa = 4,111 l/s
"""
MAIN = """\
2. ADUTORA
Extensão da adutora: L = 2340 m
Diâmetro interno: D = 77,2 mm
Coeficiente de Hazen-Williams: C = 140
Velocidade: V = 0,878 m/s
Perda de carga unitária: J = 0,01148 m/m
Perda de carga distribuída: hf = 26,86 m
Altura geométrica: Hg = 31,40 m
Altura manométrica: Hm = 58,26 mca
"""
PUMP = """\
3. BOMBA
Rendimento do conjunto: η = 65%
Potência da bomba: Pb = 4,91 cv
Folga: f = 30%
Potência com folga: Pf = 6,39 cv
"""
STORAGE = """\
4. RESERVAÇÃO
Volume máximo diário: Vd = 266,40 m³
Volume de reservação necessário: Vr = 88,80 m³
"""
VILLAGE = "\n".join((DEMAND, MAIN, PUMP, STORAGE))

SHORT_LOSS = (("26,86", "6,86"), ("58,26", "38,26"), ("4,91", "3,23"), ("6,39", "4,19"))
"""The friction loss lost its first digit, and the head and the power were worked from what was left."""
