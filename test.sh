#!/usr/bin/env bash
# Installs what the tests need, then runs the linters, the wheel check, part of the evaluation and the tests.
set -euo pipefail
cd "$(dirname "$0")"

bash setup.sh --dev
export PATH="$PWD/.venv/bin:$PATH"

ruff check
ruff format --check
mypy
lint-imports
python tests/release/check_wheel.py
python -m benchmarks.evaluation.gate
pytest --numprocesses 2 --dist loadfile --quiet
