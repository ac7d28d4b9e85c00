"""The first round: six offices and a tender document."""
