@echo off
rem Sets up the auditor on Windows 10 or 11 and audits a sample. Double-click it, or run it in a terminal.
setlocal
chcp 65001 >nul
cd /d "%~dp0"

py -3 -c "import sys; sys.exit(sys.version_info < (3, 11))" 2>nul
if errorlevel 1 (
    winget install --exact --id Python.Python.3.12
    echo Quando o Python estiver instalado, feche esta janela e execute setup.cmd de novo.
    goto failed
)

if not exist .venv\Scripts\pip.exe py -3 -m venv .venv || goto failed
.venv\Scripts\python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable . || goto failed

.venv\Scripts\auditor doctor >nul
if errorlevel 1 (
    echo No instalador do Tesseract, marque Portuguese em "Additional language data".
    winget install --interactive --force --exact --id UB-Mannheim.TesseractOCR
)
.venv\Scripts\auditor doctor

rem The sample has faults, so 1 is the right exit code.
.venv\Scripts\auditor check samples\cacimba-do-vento-faulty.xlsx --open
if errorlevel 2 goto failed
echo.
echo Pronto. Para usar: "%CD%\.venv\Scripts\auditor" serve
pause
exit /b 0

:failed
echo A instalação não terminou.
pause
exit /b 1
