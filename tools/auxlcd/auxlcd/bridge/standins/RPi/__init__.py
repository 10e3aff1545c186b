# SPDX-License-Identifier: GPL-2.0-only
"""Stands in for the package RPi under "auxlcd legacy"."""

import _auxlcd_wire

# The real RPi.GPIO imports its own RPi._GPIO from there.
_real = _auxlcd_wire.find_real(__name__)
__path__ += _real and _real.submodule_search_locations or []  # noqa: F821
