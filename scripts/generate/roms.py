# SPDX-License-Identifier: GPL-2.0-only
"""The character ROMs, without the codes that their sources disagree on."""

ASCII = "".join(map(chr, range(0x20, 0x7F)))
LATIN1 = "".join(map(chr, range(0xA0, 0x100)))
KATAKANA = "".join(map(chr, range(0xFF61, 0xFFA0)))

Chart = dict[int, str]


def chart(*runs: tuple[int, str]) -> Chart:
    """Characters by ROM code. Later runs win, and NUL leaves a code out."""
    codes = {start + i: character
             for start, run in runs for i, character in enumerate(run)}
    return {code: c for code, c in codes.items() if c != "\0"}


JAPANESE = [(0x20, ASCII), (0x5C, "¥"), (0x7E, "→←"), (0xA1, KATAKANA)]
# Runs that the Western ROM and the ST7032 have in common
ACCENTS = "Çüéâäàåçêëèïîì" "Ä\0ÉæÆôöòûùÿÖÜñÑªº¿"
MORE_ACCENTS = "áíóú¢£¥\0ƒ¡ÃãÕõØø" "˙¨°\0´½¼×÷≤≥«»≠√‾"
GREEK = "™†§¶ΓΔΘΛΞΠΣ\0ΦΨΩα"

A00 = chart(*JAPANESE, (0xA5, "·"), (0xDF, "°"),
            (0xE0, "αäβεµσρ\0√\0\0ˣ¢Ⱡñö"), (0xF0, "\0\0θ∞ΩüΣπ\0\0千万円÷\0█"))
A02 = chart((0x10, "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼"), (0x20, ASCII), (0x7F, "⌂"),
            (0x80, "БДЖЗИЙЛПУЦЧШЩЪЫЭ"), (0x90, "α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩"),
            (0xA0, LATIN1), (0xA0, "‖"), (0xA8, "ƒ"), (0xAC, "ЮЯ"),
            (0xAF, "‘"), (0xB4, "₧"), (0xB8, "ω"), (0xD8, "Φ"), (0xF8, "φ"))
WESTERN = chart((0x10, "±≡"), (0x1A, "≈∫\0\0²³"), (0x20, ASCII),
                (0x80, ACCENTS), (0xA0, MORE_ACCENTS),
                (0xC2, "∞\0↵↑↓→←┌┐└┘\0®©"), (0xD0, GREEK),
                (0xE0, "βγδεζηθικλμνξπρσ"), (0xF0, "τυχψω▼▶◀"))
CYRILLIC = chart((0x20, ASCII), (0x5C, "\0"), (0x7B, "\0\0\0↵"),
                 (0xA0, "БГЁЖЗИЙЛПУФЧШЪЫЭ"), (0xB0, "ЮЯбвгёжзийклмнпт"),
                 (0xC0, "чшъыьэюя«»\0”\0¿\0£"), (0xD7, "ⅠⅡ↑↓⇤⇥"),
                 (0xE0, "ДЦЩдфцщ\0\0\0éç\0🔔\0○"), (0xF0, "¼⅓½¾"),
                 (0xFD, "§¶"))
# Its codes below 0x10 are ROM on some glass and the user's glyphs on other.
ST7032 = chart(*JAPANESE, (0xA5, "·"), (0x10, GREEK), (0x80, ACCENTS),
               (0xE0, MORE_ACCENTS))
# The letters from 0xA0 to 0xBA are hard to tell from their dots.
US2066_B = chart((0x10, "▶◀⏫⏬£¿¡♪\0\0✓"), (0x20, ASCII),
                 (0x80, "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ"),
                 (0xC0, LATIN1[0x20:]))

# In the order of the driver's enum auxlcd_rom
ROMS = {"a00": A00, "a02": A02, "0b": WESTERN, "cyrillic": CYRILLIC,
        "st7032": ST7032, "us2066-b": US2066_B}
