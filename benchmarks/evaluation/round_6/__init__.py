"""Round 6: rural and small-town systems, and a specification with no calculation."""
