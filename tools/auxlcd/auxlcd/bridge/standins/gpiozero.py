# SPDX-License-Identifier: GPL-2.0-only
"""Loads the real gpiozero under "auxlcd legacy", and has it use RPi.GPIO.

It would prefer lgpio, which goes round the stand-in. The real RPi.GPIO must
then serve the script's other pins, so nothing changes if that is missing.
"""

import os

import _auxlcd_wire as wire

spec = wire.find_real(__name__)
if not spec:
    raise ModuleNotFoundError(f"No module named {__name__!r}", name=__name__)
if wire.settings()["pins"] and wire.find_real("RPi"):
    os.environ.setdefault("GPIOZERO_PIN_FACTORY", "rpigpio")
wire.load(spec)
