"""Units as memorials spell them: `L/ S`, `m ³ / h`, `m.c. a`, `l/hab.x dia`, `litros por segundo`.

A pressure is taken as a height of water, so that kPa and mca convert into each other.
"""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cache, lru_cache

from auditor.notation.interval import Interval

Dimension = tuple[tuple[str, int], ...]


@dataclass(frozen=True, slots=True)
class Unit:
    name: str
    scale: float
    """Its size in metres, seconds, kilograms, watts and so on."""
    dimension: Dimension
    play: float = 0.0
    """The share by which authors' conversion factors stray from `scale`, as 10 kPa for 9,81."""

    def factor_to(self, other: "Unit") -> Interval:
        factor = self.scale / other.scale
        margin = 0.0 if self.name == other.name else factor * (self.play + other.play)
        return Interval(factor, factor - margin, factor + margin)


_DAY = 86400.0
_WATER = 9806.65
# `2,5 m / 100 m = 0,025` is a division.
_PER_HUNDRED_METRES = (
    r"(?:metros|m\.? ?c\.? ?a\.?|m)(?! / 100 m ?=)(?: ?/ ?| por | (?:a|por) cada )(?:100|cem) ?(?:metros|m)(?!/)"
)
# name, spellings, scale, dimension. Spellings ignore case, except inside (?-i:...).
_ATOMS: tuple[tuple[str, str, float, dict[str, int]], ...] = (
    ("m/100m", _PER_HUNDRED_METRES, 0.01, {}),
    ("mca", r"m(?: ?\.)? ?c(?: ?\.)? ?a\b|mh2o|metros? de coluna d(?:e |['’] ?)[áa]gua", 1, {"m": 1}),
    ("R$", r"R\$|reais", 1, {"R$": 1}),
    ("kgf/cm²", r"kgf? ?/ ?cm ?\^?[2²]", 10, {"m": 1}),
    ("Pa", r"n ?/ ?m ?\^?[2²]|(?-i:Pa)", 1 / _WATER, {"m": 1}),
    ("kPa", r"kpa", 1e3 / _WATER, {"m": 1}),
    ("MPa", r"mpa", 1e6 / _WATER, {"m": 1}),
    ("bar", r"bar", 1e5 / _WATER, {"m": 1}),
    ("atm", r"atm", 101325 / _WATER, {"m": 1}),
    ("h", r"(?:horas?|hs?|hrs?)(?: ?/ ?| por | ao )d(?:ia)?|horas di[áa]rias|horas?|hrs?|hs|h", 3600, {"s": 1}),
    ("%", r"(?:%|por cento)(?: ?(?:a\.? ?a\b\.?|ao ano|/ ?ano))?", 0.01, {}),
    ("m³", r"metros? c[úu]bicos?|m[?*3]{1,2}(?= ?/ ?[hsd])", 1, {"m": 3}),
    ("m²", r"metros? quadrados?", 1, {"m": 2}),
    ("mm", r"mm|mil[íi]metros?", 1e-3, {"m": 1}),
    ("cm", r"cm|cent[íi]metros?", 1e-2, {"m": 1}),
    ("km", r"km|quil[ôo]metros?", 1e3, {"m": 1}),
    ("pol", r"pol|polegadas?|[\"”]", 0.0254, {"m": 1}),
    ("min", r"min|minutos?", 60, {"s": 1}),
    ("mês", r"m[êe]s|meses", 30 * _DAY, {"s": 1}),
    ("mg", r"mg|miligramas?", 1e-6, {"kg": 1}),
    ("ppm", r"ppm", 1e-3, {"kg": 1, "m": -3}),
    ("mL", r"(?-i:m[lL])(?= ?/)", 1e-6, {"m": 3}),
    ("m", r"metros?|mts?|m", 1, {"m": 1}),
    ("ha", r"(?-i:ha)|hectares?", 1e4, {"m": 2}),
    ("L", r"litros?|lts?|l|ℓ|[I|](?= ?/ ?(?:s|h|hab|dia)\b)", 1e-3, {"m": 3}),
    ("s", r"segundos?|seg|s", 1, {"s": 1}),
    ("dia", r"di[áa]ri[oa]s|dias?|(?<=[/.·])d(?![ x×*·.(]{0,4}v[²^2])", _DAY, {"s": 1}),  # not 0,02 L/D V²/2g
    ("ano", r"anos?", 365 * _DAY, {"s": 1}),
    ("hab", r"habitantes?|habs?|pessoas?|moradores|morador|usu[áa]rios?|alunos?", 1, {"hab": 1}),
    ("kgf", r"kgf", 9.80665, {"N": 1}),
    ("tf", r"tf", 9806.65, {"N": 1}),
    ("kN", r"kn", 1e3, {"N": 1}),
    ("N", r"(?-i:N)(?![.°º])", 1, {"N": 1}),
    ("kg", r"kg|quilos?|quilogramas?", 1, {"kg": 1}),
    ("g", r"gramas?|(?-i:g)|g(?=/(?:dia|h|l|m[³3])\b)", 1e-3, {"kg": 1}),
    ("cv", r"c\.?v|cavalos?(?:-vapor)?", 735.5, {"W": 1}),
    ("HP", r"hp", 745.7, {"W": 1}),
    ("kWh", r"kwh", 3.6e6, {"W": 1, "s": 1}),
    ("Wh", r"wh", 3600, {"W": 1, "s": 1}),
    ("kW", r"kwp?|quilowatts?", 1e3, {"W": 1}),
    ("W", r"watts?|wp?", 1, {"W": 1}),
    ("kvar", r"kvar", 1e3, {"var": 1}),
    ("kVA", r"kva", 1e3, {"VA": 1}),
    ("VA", r"(?-i:VA)", 1, {"VA": 1}),
    ("kV", r"kv", 1e3, {"V": 1}),
    ("V", r"volts?|(?-i:V)", 1, {"V": 1}),
    ("kA", r"(?-i:[kK]A)", 1e3, {"A": 1}),
    ("A", r"amp[èe]res?|(?-i:A)(?! \d)", 1, {"A": 1}),
    ("°C", r"[°º] ?c", 1, {"°C": 1}),
    ("°", r"[°º]|graus", 1, {"°": 1}),
    ("rpm", r"rpm", 1, {"rpm": 1}),
    ("Hz", r"hz", 1, {"Hz": 1}),
    ("un", r"unidades?|unid|und?|ud", 1, {}),
    (
        "dom",
        r"domic[íi]lios?|dom|resid[êe]ncias?|resid|fam[íi]lias?|fam|casas?|moradias?|im[óo]veis|im[óo]vel|lotes?",
        1,
        {"dom": 1},
    ),
    ("lig", r"liga[çc][õo]es|liga[çc][ãa]o|lig|economias?", 1, {"dom": 1}),
)
_PLAY = {
    "Pa": 0.02,
    "kPa": 0.02,
    "MPa": 0.02,
    "bar": 0.02,
    "atm": 0.033,
    "cv": 0.001,
    "HP": 0.015,
    "pol": 0.017,
    "kgf": 0.02,
}
_EXPONENTS = {"2": 2, "²": 2, "3": 3, "³": 3}
_ATOM = re.compile(
    "(?:" + "|".join(f"(?P<a{index}>{atom[1]})" for index, atom in enumerate(_ATOMS)) + ")"
    r"(?: ?\^?(?P<raised>[²³])|(?<=[ms])(?: ?\^)?(?P<flat>[23])(?!\d|,\d))?(?:(?![^\W_²³])|(?=xdia))(?![_?*])",
    re.IGNORECASE,
)
_MOST_FACTORS = 5
_PER = re.compile(r"\.? ?/ ?\(?| (?=di[áa]ri)| por cada | a cada | por | ao ", re.IGNORECASE)
_TIMES = re.compile(r"\.? ?[x×·*] ?| ?\. ?|-| (?=dia)", re.IGNORECASE)


def match_unit(text: str, start: int = 0) -> tuple[Unit, int] | None:
    """The unit that begins at `start`, and where it ends."""
    match = _ATOM.match(text, start)
    if match is None:
        return None
    factors, end = [_factor(match)], match.end()
    while joint := _PER.match(text, end) or (len(factors) > 1 and _TIMES.match(text, end)):
        following = _ATOM.match(text, joint.end())
        if following is None or len(factors) == _MOST_FACTORS:
            break
        if ". " in joint[0] and following[0][0].isupper() and len(following[0]) < 3:
            break
        factors.append(_factor(following))
        end = following.end()
    if "(" in text[start:end] and text[end : end + 1] == ")":
        end += 1
    return _compose(tuple(factors)), end


@lru_cache(maxsize=16384)
def read_unit(text: str) -> Unit | None:
    """The unit that the whole of `text` spells, brackets and a final stop aside."""
    bare = text.strip()
    if bare[:1] in "([" and bare[-1:] in ")]":
        bare = bare[1:-1].strip()
    found = match_unit(bare)
    return found[0] if found and bare[found[1] :] in ("", ".") else None


def unit(name: str) -> Unit:
    """A unit that the program or a rule names. The empty name is a pure number."""
    found = read_unit(name) if name else Unit("", 1.0, ())
    if found is None:
        raise ValueError(name)
    return found


@lru_cache(maxsize=1024)
def customary(like: Unit) -> tuple[Unit, ...]:
    """The units in which authors work a quantity that is printed in `like`; `like` first."""
    alike = map(unit, _PRESSURES) if like.name in _PRESSURES else _customary(like.dimension)
    return (like, *(other for other in alike if other.scale != like.scale))


_PRESSURES = ("mca", "kPa", "Pa", "MPa", "kgf/cm²")
_CUSTOMARY = (
    "", "%", "m/km", "m", "mm", "cm", "km", "m²", "cm²", "mm²", "m³", "L", "m³/s", "L/s", "m³/h", "m³/dia", "L/h",
    "L/dia", "L/min", "m³/min", "m/s", "m/min", "m/h", "m/dia", "cm/s", "s", "min", "h", "dia", "kg", "g", "kg/dia",
    "g/dia", "kg/h", "g/h", "kg/mês", "kg/m³", "mg/L", "W", "kW", "cv", "VA", "kVA", "A", "kA", "V", "kV", "N", "kN",
    "kgf", "tf", "kWh", "Wh", "m³/hab.dia", "L/hab.dia", "kgf/m³", "kgf/L", "N/m³",
)  # fmt: skip


@cache
def _customary(dimension: Dimension) -> tuple[Unit, ...]:
    return tuple(found for found in map(unit, _CUSTOMARY) if found.dimension == dimension)


def _factor(match: re.Match[str]) -> tuple[int, int]:
    index = next(index for index, spelt in enumerate(match.groups()) if spelt is not None)
    return index, _EXPONENTS.get(match["raised"] or match["flat"], 1)


@cache
def _compose(factors: tuple[tuple[int, int], ...]) -> Unit:
    """The first factor over all the others, as in m³/m².dia and m³/h/m."""
    names, scale, dimension = [], 1.0, Counter[str]()
    for position, (index, exponent) in enumerate(factors):
        name, _, size, bases = _ATOMS[index]
        power = -exponent if position else exponent
        names.append(name + {1: "", 2: "²", 3: "³"}[exponent])
        scale *= size**power
        dimension.update({base: count * power for base, count in bases.items()})
    name = names[0] + ("/" + ".".join(names[1:]) if names[1:] else "")
    return Unit(name, scale, tuple(sorted(item for item in dimension.items() if item[1])), _PLAY.get(names[0], 0.0))
