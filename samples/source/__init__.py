"""Makes the samples: `python -m samples.source`. It shares no code with the auditor, so it can judge it."""
