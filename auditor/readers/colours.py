"""Whether text of one colour shows on another, for the formats that state their colours."""

from functools import lru_cache

Colour = tuple[int, int, int]
"""Red, green and blue, from 0 to 255."""

WHITE: Colour = (255, 255, 255)
LEAST_CONTRAST = 20
"""In any of the three: ink that differs less from its background does not show."""


@lru_cache(maxsize=256)
def colour_of(name: str | None) -> Colour | None:
    """Takes "FFFFFF", "#fff", "rgb(255, 255, 255)" or "white". None for "auto" and whatever else is no colour."""
    if not name or name == "auto":
        return None
    from PIL import ImageColor

    for spelling in (name.strip(), f"#{name}"):
        try:
            red, green, blue, *opacity = ImageColor.getrgb(spelling)
        except ValueError:
            continue
        return (red, green, blue) if opacity in ([], [255]) else None
    return None


def blends(ink: Colour | None, ground: Colour | None) -> bool:
    """False where either is not known."""
    if ink is None or ground is None:
        return False
    return all(abs(one - other) < LEAST_CONTRAST for one, other in zip(ink, ground, strict=True))
