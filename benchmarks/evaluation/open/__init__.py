"""Memorials for training and diagnosis."""
