"""Speed and memory, each against its baseline in the same run: `python -m benchmarks.speed --help`."""
