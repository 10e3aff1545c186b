#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Start the auxlcd command, as "make install" has placed it."""

import sys

if __name__ == "__main__":
    # Only the Python of Debian and its derivatives looks here by itself.
    sys.path.append("/usr/lib/python3/dist-packages")
    from auxlcd.cli import main

    sys.exit(main())
