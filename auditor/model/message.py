"""What the product says, kept untranslated until it is shown."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal, Protocol, runtime_checkable

Language = Literal["pt", "en"]
CATALOGUES = Path(__file__).parents[1] / "locale" / "pt_BR"


@runtime_checkable
class Text(Protocol):
    """Anything that can be said in either language."""

    def render(self, lang: Language) -> str: ...


@dataclass(frozen=True, slots=True)
class Bilingual:
    """Text that brings its own translation, as the titles in rule files do."""

    pt: str
    en: str

    def render(self, lang: Language) -> str:
        return self.pt if lang == "pt" else self.en


@dataclass(frozen=True, slots=True)
class Listing:
    """Several texts said one after the other."""

    items: tuple[Text | str, ...]
    separator: str = ", "

    def render(self, lang: Language) -> str:
        return self.separator.join(_said(item, lang) for item in self.items)


@dataclass(frozen=True, slots=True, init=False)
class Message:
    """An English template and its arguments. The template is the gettext id of its Portuguese translation."""

    template: str
    arguments: tuple[tuple[str, Text | str | float], ...]

    def __init__(self, template: str, /, **arguments: Text | str | float) -> None:
        object.__setattr__(self, "template", template)
        object.__setattr__(self, "arguments", tuple(arguments.items()))

    def render(self, lang: Language) -> str:
        template = translate(self.template, lang)
        return template.format_map({name: _said(value, lang) for name, value in self.arguments})


def translate(template: str, lang: Language) -> str:
    return _portuguese().get(template, template) if lang == "pt" else template


def format_number(value: float, lang: Language, decimals: int | None = None) -> str:
    """The number with the language's decimal mark: four significant digits unless `decimals` is given."""
    if not math.isfinite(value):
        return "∞"
    if decimals is not None:
        text = f"{value:.{max(decimals, 0)}f}"
    else:
        magnitude = math.floor(math.log10(abs(value))) if value else 0
        text = f"{value:.{min(max(3 - magnitude, 2), 15)}f}".rstrip("0").rstrip(".")
    return text.replace(".", ",") if lang == "pt" else text


def _said(value: Text | str | float, lang: Language) -> str:
    if isinstance(value, str | int):
        return str(value)
    return format_number(value, lang) if isinstance(value, float) else value.render(lang)


@cache
def _portuguese() -> Mapping[str, str]:
    from babel.messages.pofile import read_po

    translations: dict[str, str] = {}
    for path in sorted(CATALOGUES.glob("*.po")):
        with path.open("rb") as file:
            translations |= {str(entry.id): str(entry.string) for entry in read_po(file) if entry.id and entry.string}
    return translations
