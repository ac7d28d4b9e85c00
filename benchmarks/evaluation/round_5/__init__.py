"""Round 5: six memorials and a contract with nothing to compute."""
