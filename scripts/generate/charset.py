#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Print one of the driver's tables, or the Python package's.

charset.py charset   the characters and their glyphs
charset.py unicode   the letters that accents make, and the spellings
charset.py python    the characters and the spellings, for the package
"""

import sys
import textwrap
import unicodedata
from pathlib import Path

from roms import ASCII, ROMS
from standins import (BRAILLE, LETTERS, STAND_INS, TWINS, other_case, span,
                      spellings, stand_in)

Font = dict[str, list[int]]

# The ASCII characters that some ROM lacks
RARE_ASCII = "\\{|}~"

PYTHON_HEADING = '''\
# SPDX-License-Identifier: GPL-2.0-only
"""The characters that the driver knows beyond ASCII, and those it spells out.

In SPELLINGS, each word is a character and its cells. ROM_A00 has a
character for each code.
Made by "make charset" from scripts/generate/.
"""'''


def read_font(name: str = "font.txt") -> Font:
    text = Path(__file__).with_name(name).read_text(encoding="utf-8")
    font = {}
    for block in text.split("\n\n")[1:]:
        for character, *rows in zip(*map(str.split, block.splitlines()),
                                    strict=True):
            font[character] = [int(row.replace(".", "0").replace("#", "1"), 2)
                               for row in rows]
    return font


def braille(character: str) -> list[int]:
    """The code point has a bit for each of two columns of four dots."""
    bits = ord(character)
    rows = []
    for left, right in ((0, 3), (1, 4), (2, 5), (6, 7)):
        rows += [(bits >> left & 1) * 0b11000 + (bits >> right & 1) * 0b11, 0]
    return rows


def rom_codes(character: str) -> list[int]:
    """In each ROM its own code, or else a twin's, or else 0."""
    twin = TWINS.get(character, character)
    return [min(((c != character, code) for code, c in rom.items()
                 if TWINS.get(c, c) == twin), default=(0, 0))[1]
            for rom in ROMS.values()]


def table(declaration: str, entries: list[str]) -> None:
    print(f"\nstatic const {declaration} = {{")
    for entry in entries:
        print(f"\t{{ {entry} }},")
    print("};")


def points(text: str) -> str:
    return ", ".join(f"0x{ord(c):04x}" for c in text)


def known_characters() -> set[str]:
    """Those that the driver has a table entry for."""
    known = {*read_font(), *BRAILLE, *TWINS, *TWINS.values()}
    known |= {c for c in LETTERS if unicodedata.decomposition(c)}
    known = known.union(*STAND_INS.values(),
                        *(rom.values() for rom in ROMS.values()))
    known |= set("".join(spellings().values()))
    return known - set(ASCII) | set(RARE_ASCII)


def print_charset() -> None:
    font = read_font() | {c: braille(c) for c in BRAILLE}
    known = known_characters()

    # Equal drawings share a number, and so a slot. 0 is none.
    glyphs = [[0] * 8]
    entries = []
    for c in sorted(known):
        rows = font.get(c) or font.get(TWINS.get(c, c)) or glyphs[0]
        if rows not in glyphs:
            glyphs.append(rows)
        alike, loss = stand_in(c)
        other = other_case(c) if other_case(c) in known else "\0"
        codes = ", ".join(f"0x{code:02x}" for code in rom_codes(c))
        entries.append(f"{points(c)}, {loss}, {points(alike + other)}, "
                       f"{glyphs.index(rows)}, {{ {codes} }}")
    table("struct auxlcd_char auxlcd_chars[]", entries)
    table("u8 auxlcd_glyphs[][AUXLCD_GLYPH_ROWS]",
          [", ".join(map(str, rows)) for rows in glyphs])


def print_unicode() -> None:
    letters = set(LETTERS + span(0x3041, 0x3094) + span(0x30A1, 0x30FA))
    marks = span(0x300, 0x328) + "\u3099\u309a"
    composed = [base + mark + unicodedata.normalize("NFC", base + mark)
                for base in sorted(letters | set(ASCII)) for mark in marks]
    table("struct auxlcd_composition auxlcd_compositions[]",
          [points(text) for text in composed if text[2:] in letters])
    table("struct auxlcd_expansion auxlcd_expansions[]",
          [f"{points(c)}, {{ {points(parts)} }}"
           for c, parts in sorted(spellings().items())])


def print_string(name: str, words: list[str], separator: str) -> None:
    escaped = " ".join(word.encode("unicode_escape").decode()
                       .replace(" ", r"\x20").replace('"', r"\x22")
                       for word in words)
    print(f"\n{name} = (")
    for line in textwrap.wrap(escaped, 71, break_on_hyphens=False):
        print(f'    "{line.replace(" ", separator)}{separator}"')
    print(")")


def print_python() -> None:
    print(PYTHON_HEADING)
    print_string("KNOWN", sorted(c for c in known_characters()
                                 if not c.isascii()), "")
    print_string("SPELLINGS", [c + parts for c, parts
                               in sorted(spellings().items())], " ")
    # The codes below 0x10 are the user's glyphs.
    print_string("ROM_A00", [ROMS["a00"].get(code, chr(code) if code < 0x10
                                             else " " if code < 0xa1 else "?")
                             for code in range(256)], "")


def main() -> None:
    printers = {"charset": print_charset, "unicode": print_unicode,
                "python": print_python}
    if len(sys.argv) != 2 or sys.argv[1] not in printers:
        sys.exit(__doc__)
    if sys.argv[1] != "python":
        print("/* SPDX-License-Identifier: GPL-2.0-only */")
        print('/* Made by "make charset" from scripts/generate/. */')
    printers[sys.argv[1]]()


if __name__ == "__main__":
    main()
