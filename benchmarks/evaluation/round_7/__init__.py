"""Round 7: memorials of invented places, each in the habits of a different office, written blind to the auditor."""
