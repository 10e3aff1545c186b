# SPDX-License-Identifier: GPL-2.0-only
"""Stands in for smbus under "auxlcd legacy"."""

import _auxlcd_i2c

_auxlcd_i2c.stand_in_for(__name__)
