#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Draw the table of wires that auxlcd-setup prints, as SVG.

Standard input is the tool's output, for a bare panel or for a backpack.
"""

import re
import sys
from dataclasses import dataclass
from html import escape

# A header's pin, as "pin 38" or "P8_08"
PLACE = re.compile(r"pin (\d+)(?: \(GPIO\d+\))?|(P[89])_(\d+)")
RED, BLACK, GREY = "#d62728", "#222", "#999"
COLOURS = ["#1f77b4", "#e67e00", "#2ca02c", "#9467bd", "#8c564b", "#d63fa6",
           "#0e9aa7", "#8a8a00"]
PI_HEADER = ("The header starts at the SD card's end, and its even pins are "
             "along the board's edge.")
BEAGLE_HEADERS = "The headers start at the Ethernet socket's end."

# From left to right: a map of the headers, the board's pins in the order of
# the display's, the supply rails, the display
HEADER_X, BOARD_X, WIRES_X = 60, 140, 270
GROUND_X, SUPPLY_X, DISPLAY_X, WIDTH = 310, 390, 630, 780
TOP, HEADER_PITCH = 64, 24


@dataclass
class Wire:
    """A row of the table"""

    pin: str
    signal: str
    goes_to: str


def read_table(text: str) -> list[Wire]:
    rows = text.split("Goes to\n")[1].split("\n\n")[0].splitlines()
    return [Wire(row[:11].strip(), row[11:22].strip(), row[22:])
            for row in rows]


def place_of(text: str) -> tuple[str, int]:
    """The header's name, which a Raspberry Pi's lacks, and the pin's number"""
    match = PLACE.search(text)
    if not match:
        sys.exit(f"no pin of a header in '{text}'")
    return match[2] or "", int(match[1] or match[3])


class Drawing:
    """Each wire runs straight, from a pin's name on the left."""

    def __init__(self, on_beagle: bool, headers: list[str], rows: int) -> None:
        self.wires: list[str] = []
        self.parts: list[str] = []
        self.colours = iter(COLOURS)
        self.used: dict[tuple[str, int], str] = {}
        self.board_rows: list[int] = []
        self.on_beagle = on_beagle
        self.rows = rows
        self.tops = {name: TOP + 20 + index * (self.rows + 2) * HEADER_PITCH
                     for index, name in enumerate(headers)}

    def line(self, path: str, colour: str) -> None:
        self.wires.append(f'<path d="{path}" stroke="{colour}"/>')

    def dot(self, x: int, y: int, colour: str, radius: int = 4) -> None:
        self.parts.append(
            f'<circle cx="{x}" cy="{y}" r="{radius}" fill="{colour}"/>')

    def box(self, x: int, y: int, width: int, height: int, fill: str) -> None:
        self.parts.append(
            f'<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="3" '
            f'fill="{fill}" stroke="{BLACK}"/>')

    def text(self, x: int, y: int, text: str, anchor: str = "middle",
             colour: str = BLACK, size: int = 13) -> None:
        """y is the middle of the letters."""
        self.parts.append(
            f'<text x="{x}" y="{y + size // 3}" text-anchor="{anchor}" '
            f'fill="{colour}" font-size="{size}">{escape(text)}</text>')

    def resistor(self, x: int, y: int, label: str) -> None:
        self.box(x - 26, y - 9, 52, 18, "white")
        self.text(x, y, label, size=12)

    def position(self, header: str, number: int) -> tuple[int, int]:
        return (HEADER_X + (number - 1) % 2 * HEADER_PITCH,
                self.tops[header] + (number - 1) // 2 * HEADER_PITCH)

    def connect(self, text: str, to_x: int, to_y: int, colour: str) -> None:
        """A wire from the header's pin that the text names"""
        self.used[place_of(text)] = colour
        self.board_rows.append(to_y)
        name = next(PLACE.finditer(text))[0]
        self.text(WIRES_X - 10, to_y, name, "end", colour)
        self.dot(WIRES_X, to_y, colour)
        self.line(f"M{WIRES_X} {to_y}H{to_x}", colour)

    def draw_headers(self) -> None:
        first, last = min(self.board_rows) - 18, max(self.board_rows) + 18
        self.wires.insert(
            0, f'<rect x="{BOARD_X}" y="{first}" width="{WIRES_X - BOARD_X}" '
            f'height="{last - first}" rx="3" fill="#f4f4f4" stroke="{BLACK}" '
            'stroke-width="1"/>')
        self.text((BOARD_X + WIRES_X) // 2, first - 16,
                  "BeagleBone" if self.on_beagle else "Raspberry Pi", size=15)
        self.text(HEADER_X + 12, 40, "Header")
        for name, top in self.tops.items():
            self.wires.insert(
                0, f'<rect x="{HEADER_X - 16}" y="{top - 16}" width="56" '
                f'height="{self.rows * HEADER_PITCH + 14}" rx="4" '
                f'fill="#eee" stroke="{GREY}"/>')
            if name:
                self.text(HEADER_X - 24, top, name, "end", size=15)
            for number in range(1, 2 * self.rows + 1):
                x, y = self.position(name, number)
                colour = self.used.get((name, number))
                self.dot(x, y, colour or "white", 9)
                self.text(x, y, str(number), size=10,
                          colour="white" if colour else GREY)

    def svg(self, bottom: int, captions: list[str]) -> str:
        self.draw_headers()
        y = max(bottom, max(self.tops.values()) + self.rows * HEADER_PITCH)
        for caption in captions:
            y += 20
            self.text(20, y, caption, "start")
        return "\n".join([
            "<!-- SPDX-License-Identifier: GPL-2.0-only -->",
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" '
            f'height="{y + 20}" font-family="sans-serif">',
            '<rect width="100%" height="100%" fill="white"/>',
            '<g fill="none" stroke-width="2.5">', *self.wires, "</g>",
            *self.parts, "</svg>"])


class PanelDrawing(Drawing):
    """A bare panel's 16 pins, with a rail each for 5 V and ground"""

    def __init__(self, on_beagle: bool) -> None:
        # A BeagleBone's headers have 23 rows, of which we use the first ten.
        headers, rows = (["P9", "P8"], 10) if on_beagle else ([""], 20)
        super().__init__(on_beagle, headers, rows)
        self.taps: dict[int, list[int]] = {GROUND_X: [], SUPPLY_X: []}

    def tap(self, rail: int, y: int, path: str) -> None:
        colour = RED if rail == SUPPLY_X else BLACK
        self.taps[rail].append(y)
        self.dot(rail, y, colour)
        self.line(f"M{rail} {y}{path}", colour)

    def potentiometer(self, y: int, value: str) -> None:
        middle, colour = (GROUND_X + SUPPLY_X) // 2, next(self.colours)
        self.tap(GROUND_X, y - 28, f"H{middle}")
        self.tap(SUPPLY_X, y - 28, f"H{middle}")
        self.resistor(middle, y - 28, value)
        self.line(f"M{DISPLAY_X} {y}H{middle}v-17m-5 7l5-7 5 7", colour)
        self.text(SUPPLY_X + 14, y - 12, "potentiometer's middle pin", "start",
                  size=12)

    def filter(self, y: int, goes_to: str) -> None:
        ohms, farads = re.findall(r"(\d+) (?:ohms|uF)", goes_to)
        self.connect(goes_to, DISPLAY_X, y, next(self.colours))
        self.resistor(470, y, f"{ohms} Ω")
        self.dot(530, y, BLACK)
        self.line(f"M530 {y}v14m-10 0h20m-20 6h20", BLACK)
        self.tap(GROUND_X, y + 32, "H530v-12")
        self.text(546, y + 17, f"{farads} µF", "start", size=12)
        self.text(514, y + 10, "+", size=12)

    def transistor(self, y: int, goes_to: str) -> None:
        self.connect(goes_to, 480, y, next(self.colours))
        self.resistor(435, y, goes_to.split("through ")[1].split()[0])
        self.line(f"M600 {y}H{DISPLAY_X}", BLACK)
        self.tap(GROUND_X, y + 62, "H540v-20")
        self.box(480, y - 13, 120, 56, "white")
        self.text(485, y, "base", "start", size=12)
        self.text(595, y, "collector", "end", size=12)
        self.text(540, y + 16, "NPN transistor", colour=GREY, size=12)
        self.text(540, y + 33, "emitter", size=12)

    def draw_wire(self, y: int, goes_to: str) -> None:
        if "potentiometer" in goes_to:
            self.potentiometer(y, goes_to.split(" a ")[1].split()[0])
        elif "ohms" in goes_to:
            self.filter(y, goes_to)
        elif "transistor" in goes_to:
            self.transistor(y, goes_to)
        elif goes_to.startswith("ground"):
            self.tap(GROUND_X, y, f"H{DISPLAY_X}")
        elif goes_to.startswith("5 V"):
            self.tap(SUPPLY_X, y, f"H{DISPLAY_X}")
            if "resistor" in goes_to:
                self.resistor(470, y, "R")
        else:
            self.connect(goes_to, DISPLAY_X, y, next(self.colours))

    def draw(self, table: list[Wire]) -> int:
        """Return where it ends."""
        wires = {int(wire.pin): wire for wire in table}
        y, labels = TOP + 20, []
        for pin in range(1, 17):
            wire = wires.get(pin, Wire(str(pin), "unused", ""))
            y += 26 + 26 * ("potentiometer" in wire.goes_to)
            labels.append((y, wire))
            if wire.goes_to:
                self.draw_wire(y, wire.goes_to)
            y += 30 * ("ohms" in wire.goes_to) + 50 * ("NPN" in wire.goes_to)

        self.box(DISPLAY_X, TOP + 24, 130, y - TOP - 4, "#dff0c0")
        self.text(DISPLAY_X + 65, TOP + 8, "Display", size=15)
        for label_y, wire in labels:
            colour = BLACK if wire.goes_to else GREY
            self.text(DISPLAY_X + 26, label_y, wire.pin, "end", colour)
            self.text(DISPLAY_X + 40, label_y, wire.signal, "start", colour)

        # The supply comes from above, and ground from below.
        y += 26
        for rail, signal, end, colour, name in (
                (SUPPLY_X, "VDD", TOP + 10, RED, "5 V"),
                (GROUND_X, "VSS", y, BLACK, "ground")):
            wire, = (wire for wire in table if wire.signal == signal)
            self.connect(wire.goes_to, rail, end, colour)
            ends = self.taps[rail] + [end]
            self.line(f"M{rail} {min(ends)}V{max(ends)}", colour)
            self.text(rail + 8, end, name, "start", colour)
        return y + 10


def draw_backpack(drawing: Drawing, table: list[Wire], low_supply: str) -> int:
    """The four wires, through a level shifter. Return where it ends."""
    wires = {wire.signal: wire.goes_to for wire in table}
    left, right, top = 350, 480, TOP + 50
    drawing.box(left, top, right - left, 160, "#dde8f7")
    drawing.text((left + right) // 2, top + 176, "Level shifter", size=15)
    drawing.box(DISPLAY_X, top, 130, 160, "#dff0c0")
    drawing.text(DISPLAY_X + 65, top + 176, "Backpack", size=15)

    for index, (source, low, high, signal, colour) in enumerate((
            (wires["GND"], "GND", "GND", "GND", BLACK),
            (low_supply, "LV", "HV", "VCC", COLOURS[1]),
            (wires["SDA"], "LV1", "HV1", "SDA", COLOURS[0]),
            (wires["SCL"], "LV2", "HV2", "SCL", COLOURS[2]))):
        y = top + 26 + 36 * index
        drawing.connect(source, left, y, colour)
        drawing.line(f"M{right} {y}H{DISPLAY_X}",
                     RED if signal == "VCC" else colour)
        drawing.text(left + 8, y, low, "start")
        drawing.text(right - 8, y, high, "end")
        drawing.text(DISPLAY_X + 10, y, signal, "start")
    drawing.text(left - 8, top + 50, "3.3 V", "end", COLOURS[1])

    drawing.connect(wires["VCC"], 545, top - 30, RED)
    drawing.line(f"M545 {top - 30}V{top + 62}", RED)
    drawing.dot(545, top + 62, RED)
    drawing.text(553, top - 30, "5 V", "start", RED)
    return top + 190


def main() -> None:
    said = sys.stdin.read()
    table, on_beagle = read_table(said), "P9_" in said
    captions = [BEAGLE_HEADERS if on_beagle else PI_HEADER,
                "Wires that cross are joined only at a dot."]
    if table[0].pin:
        panel = PanelDrawing(on_beagle)
        captions += re.findall("^Its backlight needs .*", said, re.MULTILINE)
        # A BeagleBone's overlay depends on its kernel.
        captions += re.findall("^  (dt.*)", said, re.MULTILINE)
        print(panel.svg(panel.draw(table), captions))
    else:
        # The four wires are all at the start of the header.
        drawing = Drawing(on_beagle, ["P9" if on_beagle else ""], 10)
        bottom = draw_backpack(drawing, table, said.split("3.3 V from")[1])
        print(drawing.svg(bottom, captions))


if __name__ == "__main__":
    main()
