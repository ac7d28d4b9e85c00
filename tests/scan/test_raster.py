import numpy as np
import pytest
from scipy import ndimage

from auditor.readers.scan.raster import grown, shrunk


@pytest.mark.parametrize(("across", "down"), [(0, 0), (1, 1), (7, 0), (8, 2), (23, 0), (0, 9), (49, 3), (200, 1)])
@pytest.mark.parametrize("kind", [bool, np.uint8])
def test_growing_and_shrinking_equal_the_filters_of_scipy(across, down, kind):
    sparse = np.random.default_rng(0).random((45, 131)) < 0.01
    size = 2 * down + 1, 2 * across + 1
    for ink in (sparse, sparse.T):
        assert (grown(ink.astype(kind), across, down) == ndimage.maximum_filter(ink, size, mode="nearest")).all()
        assert (shrunk((~ink).astype(kind), across, down) == ndimage.minimum_filter(~ink, size, mode="nearest")).all()
