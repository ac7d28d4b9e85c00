#!/usr/bin/env bash
# Sets up the auditor on Debian 12 or later, as root or with sudo, and audits a sample.
# With --dev it installs what the tests need as well, and audits nothing.
set -euo pipefail
cd "$(dirname "$0")"

# LibreOffice reads the formulas of old workbooks (.xls, .ods) and old Word files (.doc).
packages=(python3 python3-venv tesseract-ocr tesseract-ocr-por tesseract-ocr-osd libreoffice-calc libreoffice-writer)
project=.
case "${1:-}" in
    "") ;;
    --dev)
        packages+=(libreoffice-math chromium chromium-driver poppler-utils fonts-dejavu-core fonts-liberation git)
        project=".[dev,cluster]"
        ;;
    *)
        echo "usage: $0 [--dev]" >&2
        exit 2
        ;;
esac

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

missing=()
for package in "${packages[@]}"; do
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
done
if [ ${#missing[@]} -gt 0 ]; then
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
fi

if ! python3 -c 'import sys; sys.exit(sys.version_info < (3, 11))'; then
    echo "Python 3.11 or later is needed; python3 is $(python3 --version)." >&2
    exit 2
fi
[ -x .venv/bin/pip ] || python3 -m venv .venv
.venv/bin/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable "$project"
# pip compiles nothing of an editable install, and where bytecode is not written every start would pay for it.
.venv/bin/python -m compileall -q auditor

if [ $# -eq 0 ]; then
    # The sample has faults, so 1 is the right exit code.
    .venv/bin/auditor check samples/cacimba-do-vento-faulty.xlsx || [ $? -eq 1 ]
    echo
    echo "Pronto. Para usar: source .venv/bin/activate && auditor check MEMORIAL --open"
fi
