# SPDX-License-Identifier: GPL-2.0-only
"""A curses menu that scrolls. The arrow keys move a mark from item to item."""

import curses

ITEMS = ["Network", "Disk 42% of 8G", "Temperature", "Backlight", "Volume",
         "Reboot", "Power off"]


def main(window):
    if curses.tigetstr("civis"):
        curses.curs_set(0)
    rows = window.getmaxyx()[0]
    chosen = first = 0
    while True:
        window.erase()
        for y, item in enumerate(ITEMS[first:first + rows]):
            mark = ">" if first + y == chosen else " "
            window.addstr(y, 0, f"{mark} {item}"[:15])
        step = {curses.KEY_DOWN: 1, curses.KEY_UP: -1}.get(window.getch(), 0)
        chosen = (chosen + step) % len(ITEMS)
        first = max(min(first, chosen), chosen - rows + 1)


curses.wrapper(main)
