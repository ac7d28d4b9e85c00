"""A few lines of a memorial, in three revisions."""

# 0,00425 × 1200 = 5,10, and not 8,50.
FAULTY = """ADUTORA DE ÁGUA BRUTA
Extensão da adutora: L = 1.200,00 m
Perda de carga unitária: j = 0,00425 m/m
Perda de carga distribuída: Hf = j × L = 8,50 m
Desnível geométrico: Hg = 30,00 m
Altura manométrica: Hm = Hg + Hf = 38,50 m
"""

# Every line has moved, and the main is longer: 0,00425 × 1600 = 6,80.
MENDED = """Revisão B, em resposta ao parecer.

ADUTORA DE ÁGUA BRUTA
Desnível geométrico: Hg = 30,00 m
Extensão da adutora: L = 1.600,00 m
Perda de carga unitária: j = 0,00425 m/m
Perda de carga distribuída: Hf = j × L = 6,80 m
Altura manométrica: Hm = Hg + Hf = 36,80 m
"""

LACKING = FAULTY.replace("Extensão da adutora: L = 1.200,00 m\n", "")
