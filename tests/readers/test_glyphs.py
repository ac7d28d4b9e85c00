import pytest

from auditor.readers.glyphs import decode, from_symbol_font


@pytest.mark.parametrize(
    ("leaked", "plain"),
    [
        ("𝑄𝑎 = 𝜋 𝐷 ℎ 𝟎,𝟔𝟓", "Qa = π D h 0,65"),
        ("\uf070 \uf0b4 \uf067 \uf03d \uf044H \uf02d \uf0d6\uf068", "π × γ = ΔH - √η"),
        ("\u0b34\u0b3d \u0c2c\u0c35 \u0b3f \u0bca\u0bd4 \u0da5", "09 09 - Qa √"),
        ("esƟmaƟva, coeﬁciente, ﬂuxo", "estimativa, coeficiente, fluxo"),
        ("5\u00a0\u2212\u202f3\u200b", "5 - 3"),
        ("vaza\u0303o de aduc\u0327a\u0303o", "vazão de adução"),
        ("m³ nº 1ª ½ 10⁻⁴ – µ", "m³ nº 1ª ½ 10⁻⁴ – µ"),
    ],
)
def test_leaked_glyphs_become_plain(leaked, plain):
    assert decode(leaked) == plain


def test_latin_letters_in_the_symbol_font_are_greek():
    assert from_symbol_font("p g h S D 1,5 \xb4 \xa3") == "π γ η Σ Δ 1,5 × ≤"
