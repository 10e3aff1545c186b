# SPDX-License-Identifier: GPL-2.0-only
"""Print the character for each code of ROM A00 and each built-in glyph."""

import json

from charset import read_font
from roms import A00

font = read_font()
cells = {bytes(font[c]).hex(): c
         for c in sorted(reversed(font), key=str.islower)}
cells |= {f"{code:02x}": character for code, character in A00.items()}
print(json.dumps(cells))
