"""From the derivations of a figure to its verdict."""
