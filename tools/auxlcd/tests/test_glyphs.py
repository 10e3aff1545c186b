# SPDX-License-Identifier: GPL-2.0-only
"""The notations of a glyph. The samples are not symmetric in any way."""

import pytest
from auxlcd import glyphs

FLAG = [0x10, 0x1e, 0x15, 0x1c, 0x10, 0x12, 0x01, 0x00]
NOTE = [0x02, 0x03, 0x02, 0x02, 0x0e, 0x1e, 0x0c, 0x00]


def drawn(lit, dark, rows=FLAG):
    return [f"{row:05b}".translate(str.maketrans("10", lit + dark))
            for row in rows]


def lines(pattern, rows):
    return "".join(pattern.format(row) + "\n" for row in rows)


STARS, DOTS = drawn("*", " "), drawn("#", ".")


@pytest.mark.parametrize("notation", [
    FLAG, DOTS, FLAG[:7],
    "\n".join(STARS), "\n".join(row.rstrip() for row in STARS),
    "\r\n".join(drawn("*", ".")) + "\r\n\r\n",
    "\n" + lines("    {}", DOTS) + "    ",
    " ".join(drawn("X", "_")), "\n".join(drawn("█", " ")),
    "flag = (\n" + lines('  "{}",', STARS) + ")",
    "flag = (\n" + lines('  "{}",  # top', drawn("#", " ")) + ")",
    lines('"{}" # it\'s a row', drawn("#", " ")),
    f"flag = {DOTS}  # I love it",
    '{"flag": ' + str(drawn("1", "0")).replace("'", '"') + "}",
    '{"rows": ' + str(FLAG) + ', "name": "flag"}',
    '{"rows": ' + str(DOTS).replace("'", '"') + ', "name": "flag"}',
    "---\nflag:\n" + lines("  - 0b{:05b}", FLAG),
    "flag:\n" + lines("  - {}", FLAG),
    "flag:\n" + lines("  - '{}'", DOTS),
    "flag: |\n" + lines("  {}", DOTS),
    f"- position: 0\n  data: {FLAG}",
    "user_characters:\n  - position: 0\n    data:\n"
    + lines("      - 0b{:05b}", FLAG),
    "byte flag[8] = {\n" + lines("  B{:05b}, // row", FLAG) + "};\n"
    "/* in\nsetup() */ lcd.createChar(0, flag);",
    f"flag = {tuple(FLAG)}\nlcd.create_char(0, flag)",
    f"lcd.custom_char(0, bytearray({FLAG}))",
    " ".join(hex(row | 0xe0) for row in FLAG),
    "101e151c10120100", "10 1E 15 1C 10 12 01 00", "10,1e,15,1c,10,12,01,00",
    "16 30 21 28 16 18 01 00", "16, 30, 21, 28, 16, 18, 1, 0"])
def test_notation(notation):
    assert list(glyphs.parse(notation)) == FLAG


@pytest.mark.parametrize("notation", [
    "", "0x3c," * 8, "******\n" * 8, "*\n" * 9, "*\n" * 6, [-1] * 8, [32] * 8,
    "hello\n" * 8, "00,04,10,04,00,00,00,00", "00,01,01,11,11,10,10,00",
    "{1, 2, 3, 4, 5, 6, 7, 8, 9}", "3117171717171731"])
def test_what_would_lose_dots_is_refused(notation):
    with pytest.raises(ValueError):
        glyphs.parse(notation)


@pytest.mark.parametrize("file, names", [
    (f"flag = {FLAG}\nnote = {NOTE}\n", ["flag", "note"]),
    (f"byte flag[8] = {set('x')};\nbyte note[] = {set('y')};".replace(
        "'x'", str(FLAG)[1:-1]).replace("'y'", str(NOTE)[1:-1]),
     ["flag", "note"]),
    ("flag:\n" + lines("  {}", DOTS) + "\nnote:\n"
     + lines("  {}", drawn("#", ".", NOTE)), ["flag", "note"]),
    (f'[{{"rows": {FLAG}, "name": "a"}}, {{"rows": {NOTE}, "name": "b"}}]',
     ["a", "b"]),
    (f"- position: 3\n  data: {FLAG}\n- position: 5\n  data: {NOTE}",
     ["3", "5"]),
    (f"[{FLAG}, {NOTE}]", ["0", "1"])])
def test_one_of_several_is_chosen_by_name(file, names):
    assert [list(glyphs.parse(file, name)) for name in names] == [FLAG, NOTE]
    for name in (None, "other"):
        with pytest.raises(ValueError, match=f": {', '.join(names)}$"):
            glyphs.parse(file, name)
