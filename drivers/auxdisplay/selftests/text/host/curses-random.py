# SPDX-License-Identifier: GPL-2.0-only
"""curses-random.py SEED COUNT: draw screens, each a random edit of the last.

After each comes the text that curses meant to show, as JSON between two NULs.
"""

import contextlib
import curses
import json
import locale
import os
import random
import sys

# In the window's text, small letters stand for line-drawing characters.
LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789%:.    "
if locale.setlocale(locale.LC_ALL, "") != "C":
    LETTERS += "°ä"


def words(length):
    return "".join(random.choices(LETTERS, k=length))


def fill(window):
    rows, columns = window.getmaxyx()
    for y in range(rows):
        window.move(y, 0)
        window.clrtoeol()
        window.addstr(words(random.randint(columns // 2, columns)))


def scroll(window):
    rows = window.getmaxyx()[0]
    window.setscrreg(*sorted(random.sample(range(rows), 2)))
    window.scrollok(True)
    window.scroll(random.choice([-2, -1, -1, 1, 1, 2]))
    window.scrollok(False)
    window.setscrreg(0, rows - 1)


def edit(window):
    rows, columns = window.getmaxyx()
    x = random.choice([0, columns - 1, *range(columns)])
    window.move(random.randrange(rows), x)
    window.attrset(random.choice([0, 0, curses.A_BOLD, curses.A_REVERSE]))
    length = random.randint(1, columns)
    action = random.choice([
        *[lambda: fill(window)] * 3,
        *[lambda: scroll(window)] * 3,
        *[lambda: window.addstr(words(length))] * 2,
        lambda: window.addstr(words(1)),
        lambda: window.addstr(words(1) * length),
        lambda: window.addstr(" " * length),
        lambda: window.insstr("+-=*"[:random.randint(1, 4)]),
        lambda: [window.delch() for _ in range(random.randint(1, 4))],
        lambda: window.insdelln(random.choice([-2, -1, 1, 2])),
        lambda: window.hline(curses.ACS_HLINE, length),
        window.box,
        window.clrtoeol,
        random.choice([window.clrtobot, window.erase, window.clear]),
    ])
    # Text that reaches the last cell is drawn, but counts as an error.
    with contextlib.suppress(curses.error):
        action()


def main(window):
    random.seed(sys.argv[1])
    rows, columns = window.getmaxyx()
    window.idlok(True)
    for _ in range(int(sys.argv[2])):
        for _ in range(random.randint(1, 2)):
            edit(window)
        window.refresh()
        meant = [window.instr(y, 0).decode()[:columns] for y in range(rows)]
        os.write(1, b"\0" + json.dumps(meant).encode() + b"\0")


curses.wrapper(main)
