"""Model-written memorials, sound and with planted faults, and the score of the auditor on them."""
