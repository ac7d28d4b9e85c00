"""Loads and validates rules/: the hydraulics and the vocabulary that the engine works from."""

from auditor.catalogue.entries import Catalogue
from auditor.catalogue.loading import fingerprint, load, profile_names

__all__ = ["Catalogue", "fingerprint", "load", "profile_names"]
