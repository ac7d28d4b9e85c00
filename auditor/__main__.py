"""`python -m auditor`, for where the `auditor` command is not on the PATH."""

import sys

from auditor.cli import main

if __name__ == "__main__":
    sys.exit(main())
