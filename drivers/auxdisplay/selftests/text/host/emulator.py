# SPDX-License-Identifier: GPL-2.0-only
"""What a terminal shows, according to pyte.

The additions are for what ncurses sends and pyte 0.8 lacks or gets wrong.
"""

import codecs

import pyte


class Screen(pyte.Screen):
    def draw(self, data):
        super().draw(data)
        self.last = data[-1]
        # Without autowrap, no wrap is pending after the last column.
        if pyte.modes.DECAWM not in self.mode:
            self.ensure_hbounds()

    def repeat(self, count):
        self.draw(self.last * (count or 1))

    def next_line(self):
        self.index()
        self.carriage_return()

    def back_tab(self, count):
        for _ in range(count or 1):
            self.cursor.x = max(
                (x for x in self.tabstops if x < self.cursor.x), default=0)

    def scroll(self, edge, index, count):
        y = self.cursor.y
        self.cursor.y = (self.margins or (0, self.lines - 1))[edge]
        for _ in range(count or 1):
            index()
        self.cursor.y = y

    def scroll_up(self, count):
        self.scroll(1, self.index, count)

    def scroll_down(self, count):
        self.scroll(0, self.reverse_index, count)

    def delete_lines(self, count=None):
        # pyte does not move a row that has never been used.
        for y in range(self.lines):
            self.buffer.setdefault(y, self.buffer.default_factory())
        super().delete_lines(count)

    def insert_characters(self, count=None):
        # pyte keeps one cell beyond the edge, which a deletion brings back.
        super().insert_characters(count)
        self.buffer[self.cursor.y].pop(self.columns, None)


class Stream(pyte.Stream):
    escape = {**pyte.Stream.escape, "E": "next_line"}
    csi = {**pyte.Stream.csi, "b": "repeat", "Z": "back_tab",
           "S": "scroll_up", "T": "scroll_down"}


class Emulator:
    def __init__(self, columns, rows):
        self.screen = Screen(columns, rows)
        self.stream = Stream(self.screen)
        # In its UTF-8 mode, pyte has no line-drawing set.
        self.stream.use_utf8 = False
        self.decoder = codecs.getincrementaldecoder("utf-8")()

    def feed(self, data):
        self.stream.feed(self.decoder.decode(data))

    def rows(self):
        return self.screen.display
