"""The usual slips, tried on a derivation that misses its figure."""
