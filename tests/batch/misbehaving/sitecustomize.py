"""On PYTHONPATH, this makes a batch's worker processes misbehave on a file whose first line says how.

Each audit that starts leaves a file, named after the process and the memorial, in the folder AUDITS_STARTED.
"""

import os
import subprocess
import sys
import time
from pathlib import Path


def misbehave(how, started, progress):
    if how == b"crash":
        os._exit(9)
    if how == b"crash after another file" and len(list(started.glob(f"{os.getpid()} *"))) > 1:
        os._exit(9)
    if how == b"hang":
        helper = subprocess.Popen([sys.executable, "-S", "-c", "import time; time.sleep(300)"])
        (started / f"{helper.pid} helper").touch()
        time.sleep(300)
    if how == b"slow pages":
        for page in range(10):
            time.sleep(0.25)
            progress(page, 10)
    if how == b"swell":
        held = [b"x" * 2**20 for _ in range(700)]
        time.sleep(len(held))
    if how == b"chatter":
        print("a library prints this", flush=True)
    while how == b"wait" and not (started.parent / "go on").exists():
        time.sleep(0.05)


if "auditor.batch.child" in sys.orig_argv:
    from auditor import pipeline

    audit_bytes = pipeline.audit_bytes

    def audit_or_misbehave(data, name, options):
        started = Path(os.environ["AUDITS_STARTED"])
        (started / f"{os.getpid()} {name}").touch()
        misbehave(data.partition(b"\n")[0], started, options.progress)
        return audit_bytes(data, name, options)

    pipeline.audit_bytes = audit_or_misbehave
