"""`python -m sunproof`."""

import sys

from sunproof.cli import main

if __name__ == "__main__":
    sys.exit(main())
