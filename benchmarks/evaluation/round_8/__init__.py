"""Round 8: memorials from new offices, model-written without sight of the auditor or of earlier rounds."""
