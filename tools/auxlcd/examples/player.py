#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""player.py TITLE...: take the display over from the status pages.

Left and Right change the title, Up and Down the volume, and Enter quits.
It plays no sound: put your player's calls where the variables change.
"""

import sys
import time

import auxlcd

titles = sys.argv[1:]
if not titles:
    sys.exit(__doc__)
track, volume, started = 0, 40, time.monotonic()


def play(lcd: auxlcd.Display, keys: auxlcd.Keys) -> None:
    global track, volume, started
    key = None
    while key != "enter":
        minutes, seconds = divmod(int(time.monotonic() - started), 60)
        lcd.row(0, titles[track], right=f"{minutes}:{seconds:02}")
        lcd.bar(-1, volume, label="Vol")

        key = keys.wait(1)
        if key in ("left", "right"):
            track = (track + (1 if key == "right" else -1)) % len(titles)
            started = time.monotonic()
        elif key in ("up", "down"):
            volume = min(max(volume + (5 if key == "up" else -5), 0), 100)


lcd = auxlcd.Display()
with lcd.claim():
    # Stop here if there are no keys at all.
    lcd.keys().close()
    while True:
        try:
            with lcd.keys() as keys:
                play(lcd, keys)
            break
        except auxlcd.Error:
            # The display has been unplugged. The claim lasts until it is back.
            time.sleep(1)
