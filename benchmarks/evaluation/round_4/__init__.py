"""Round 4: six memorials and a specification with nothing to compute."""
