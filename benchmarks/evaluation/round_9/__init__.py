"""Ninth round: memorials written blind, each in the habits of a different office."""
