"""`python -m sunproof`."""

import sys

from sunproof.cli import run

if __name__ == "__main__":
    sys.exit(run())
