"""Numbers, units, intervals and the one expression grammar."""
