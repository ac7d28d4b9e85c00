"""Which set of limits a memorial is held to."""

import re

from auditor.catalogue import Catalogue
from auditor.catalogue.entries import Profile
from auditor.model.document import Document
from auditor.model.errors import AuditError
from auditor.model.message import Message, Text


def choose_profile(document: Document, catalogue: Catalogue, asked: str | None) -> tuple[Profile, Text]:
    """The profile, and why it was taken."""
    profiles = catalogue.profiles
    if asked is not None:
        if asked not in profiles:
            raise AuditError(
                Message(
                    "There is no profile “{name}”. The profiles are: {names}.", name=asked, names=", ".join(profiles)
                )
            )
        return profiles[asked], Message("{profile}, as asked", profile=profiles[asked].title)
    text = "\n".join(cell.text for row in document.rows for cell in row.cells if cell.value is None).lower()
    text = re.sub(r"(?<=\d)\.(?=\d{3})", "", text)
    for profile in profiles.values():
        for citation in profile.cited_as:
            words = [re.escape(word) for word in citation.lower().split()]
            if re.search(r"\b" + r"\W{1,3}(?:de )?".join(words) + r"\b", text):
                return profile, Message("{profile}, which the memorial cites", profile=profile.title)
    default = [next(iter(profiles.values())), *(profile for profile in profiles.values() if profile.default)][-1]
    return default, Message("{profile}, since the memorial cites no edition", profile=default.title)
