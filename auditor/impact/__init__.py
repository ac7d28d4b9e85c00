"""What the checks mean together: doubt, inherited faults, the corrected design and what matters most."""
