# SPDX-License-Identifier: GPL-2.0-only
"""with_luma.py gpio|BUS ADDRESS: text and a drawing, through luma.lcd."""

import sys
import time

from luma.core.interface.parallel import bitbang_6800
from luma.core.interface.serial import pcf8574
from luma.core.render import canvas
from luma.lcd.device import hd44780

if sys.argv[1] == "gpio":
    wires = bitbang_6800(RS=8, E=10, PINS=[4, 5, 6, 7])
    lcd = hd44780(wires, gpio_LIGHT=12, active_low=False)
else:
    lcd = hd44780(pcf8574(port=int(sys.argv[1]), address=int(sys.argv[2], 0)))
with canvas(lcd) as draw:
    draw.text((0, 0), "luma 21°C", font=lcd.font.current, fill="white")
    draw.line((0, 8, 13, 15), fill="white")
print("shown", flush=True)
time.sleep(999)
