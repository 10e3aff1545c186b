# SPDX-License-Identifier: GPL-2.0-only
"""Print the tables for expected.c: what may be on the glass for each cell.

They come from the font, the ROM charts and the lists of stand-ins. Neither the
driver's code nor its generated tables have a part in them.
"""

from charset import braille, read_font
from roms import ASCII, ROMS
from standins import (BRAILLE, LETTERS, STAND_INS, TWINS, other_case, span,
                      spellings, stand_in)

FONT = read_font() | {c: braille(c) for c in BRAILLE}
IN_EVERY_ROM = set.intersection(*(set(rom.values()) for rom in ROMS.values()),
                                set(ASCII))
PART_SHIFT = 24


def shape(character):
    """One number for all the characters that have the same dots."""
    return ord(TWINS.get(character, character))


def forms(character):
    """The characters that may be shown for it, best first."""
    while character not in IN_EVERY_ROM:
        yield character
        if other_case(character):
            yield other_case(character)
        character, _ = stand_in(character)
    yield character


def cells():
    """The character to show, for each cell that is not to be a "?"."""
    spelled = spellings()
    spelled |= {c: spelled[chr(ord(c) + 0x60)] for c in span(0x3041, 0x3096)}
    spelled |= {chr(ord(c) + 0xFEE0): c for c in ASCII[1:]}
    shown = {}
    for character, parts in spelled.items():
        for number, part in enumerate(parts[0] + parts):
            shown[number << PART_SHIFT | ord(character)] = part

    known = set(ASCII + LETTERS).union(
        FONT, TWINS, TWINS.values(), *STAND_INS.values(), *spelled.values(),
        *(rom.values() for rom in ROMS.values()))
    return shown | {ord(c): c for c in known}


def main():
    lists = []
    print("static const struct expected_form expected_forms[] = {")
    count = 0
    for cell, character in sorted(cells().items()):
        first = count
        for form in forms(character):
            rows = FONT.get(form) or FONT.get(chr(shape(form)))
            dots = ", ".join(map(str, rows or [0]))
            print(f"\t{{ {shape(form)}, {bool(rows):d}, {{ {dots} }} }},")
            count += 1
        lists.append(f"\t{{ {cell}, {first}, {count - first} }},")
    print("};", "static const struct expected_cell expected_cells[] = {",
          *lists, "};", sep="\n")

    print("static const u32 expected_roms[AUXLCD_ROMS][256] = {")
    for name, rom in ROMS.items():
        codes = ", ".join(f"[{code}] = {shape(c)}" for code, c in rom.items())
        constant = name.upper().replace("-", "_")
        print(f"\t[AUXLCD_ROM_{constant}] = {{ {codes} }},")
    print("};")


if __name__ == "__main__":
    main()
