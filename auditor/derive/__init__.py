"""The ways in which each figure may have been worked out, with the prior of each."""
