"""Text set in two or three columns, on a page or in a text file, and the order in which its parts are read."""

from auditor.readers.columns.phrase import Phrase
from auditor.readers.columns.regions import EVERYWHERE, regions_of

__all__ = ["EVERYWHERE", "Phrase", "regions_of"]
