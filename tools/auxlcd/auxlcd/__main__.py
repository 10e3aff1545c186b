# SPDX-License-Identifier: GPL-2.0-only
"""python3 -m auxlcd"""

import sys

from .cli import main

sys.exit(main())
