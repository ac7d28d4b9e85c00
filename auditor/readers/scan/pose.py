"""How a sheet lay on the scanner, and the picture put straight again."""

import math
from dataclasses import dataclass
from itertools import product
from typing import cast

from PIL import Image

TILE = 128, 32
NEARLY_WHITE = 200


@dataclass(frozen=True, slots=True)
class Pose:
    """The rotation that straightens a page, anticlockwise in degrees: first `turn`, then `skew` about the centre."""

    turn: int = 0
    skew: float = 0.0

    def flipped(self) -> "Pose":
        return Pose((self.turn + 180) % 360, self.skew)

    def straighten(self, image: Image.Image, scale: float = 1.0) -> Image.Image:
        """The upright picture, `scale` times as large. Corners that come into view are white."""
        if self.turn:
            image = image.rotate(self.turn, expand=True)
        size = max(round(image.width * scale), 1), max(round(image.height * scale), 1)
        if not self.skew or scale < 1:
            image, scale = image.resize(size, Image.Resampling.BICUBIC), 1.0
        if not self.skew:
            return image
        cos, sin = math.cos(math.radians(self.skew)) / scale, math.sin(math.radians(self.skew)) / scale
        x, y = size[0] / 2, size[1] / 2
        left, top = image.width / 2 - cos * x + sin * y, image.height / 2 - sin * x - cos * y
        matrix = cos, -sin, left, sin, cos, top
        if image.mode != "L":
            return image.transform(size, Image.Transform.AFFINE, matrix, Image.Resampling.BICUBIC, fillcolor="white")
        # Interpolation is slow, and most of a page is white.
        rough = image.transform(size, Image.Transform.AFFINE, matrix, Image.Resampling.NEAREST, fillcolor="white")
        for across, down in product(range(0, size[0], TILE[0]), range(0, size[1], TILE[1])):
            if _darkest(rough, across, down) < NEARLY_WHITE:
                moved = cos, -sin, left + cos * across - sin * down, sin, cos, top + sin * across + cos * down
                tile = image.transform(TILE, Image.Transform.AFFINE, moved, Image.Resampling.BICUBIC, fillcolor="white")
                rough.paste(tile, (across, down))
        return rough


def _darkest(image: Image.Image, left: int, top: int) -> float:
    tile = image.crop((left, top, min(left + TILE[0], image.width), min(top + TILE[1], image.height)))
    return cast("float", tile.getextrema()[0])
