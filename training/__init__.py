"""Trains the models that name figures and tell their parts, from the labelled documents in training/phrases."""
