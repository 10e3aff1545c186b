# SPDX-License-Identifier: GPL-2.0-only
"""Cleaning, measuring, wrapping and encoding text."""

import codecs
import re
import unicodedata

# The driver's limit for a row or a notice
MAX_BYTES = 1024
# Ends a text that is cut short, as in the driver's notices
CUT = ".."

# Control sequences, control strings, and other escape sequences
ESCAPES = re.compile(r"\x1b(\[[0-?]*[ -/]*[@-~]"
                     r"|[]PX^_][^\x07\x1b\n]*\x07?"
                     r"|[ -/]*[0-~])")
# Codes 0 to 7 are the user's glyphs, so they count as text.
CONTROLS = re.compile(r"[\x08-\x1f\x7f-\x9f]")
GLYPH_CODES = re.compile(r"[\x00-\x07]")
ZERO_WIDTH = re.compile("[\xad\u0300-\u036f\u200b-\u200f\ufe00-\ufe0f\ufeff]")
SURROGATES = re.compile("[\ud800-\udfff]")

# For a display that is not set to UTF-8
FALLBACKS = str.maketrans({"█": "#", "▊": "=", "▌": "=", "▍": "-", "▏": "-"})


def clean(text: str) -> str:
    """One line: escape sequences are dropped, and controls become spaces."""
    text = CONTROLS.sub(" ", ESCAPES.sub("", text))
    return unicodedata.normalize("NFC", SURROGATES.sub("?", text))


def character_width(character: str) -> int:
    if ZERO_WIDTH.match(character):
        return 0
    if character < "\u2030":
        return 1
    # The driver spells out symbols such as ℃, and a kana's voicing mark.
    form = unicodedata.normalize("NFKD", character)
    if "\u3041" <= character <= "\u30fa":
        return len(form)
    return len(unicodedata.normalize("NFC", form))


def width(text: str) -> int:
    """The cells that clean text takes; too many for a few rare symbols."""
    return len(text) if text.isascii() else sum(map(character_width, text))


def head(text: str, columns: int) -> str:
    """As much of the text's start as fits."""
    for index, character in enumerate(text):
        columns -= character_width(character)
        if columns < 0:
            return text[:index]
    return text


def wrap_line(line: str, columns: int) -> list[str]:
    rows: list[str] = []
    line = line.rstrip(" ")
    while True:
        # A character that is wider than the display still takes a row.
        row = head(line[:MAX_BYTES // 4], columns) or line[:1]
        if row == line:
            return rows + [row]
        words = line[:len(row) + 1].rpartition(" ")[0].rstrip(" ")
        if not words and line.startswith(" "):
            # The indent gives way to the first word.
            line = line.lstrip(" ")
            continue
        row = words or row
        rows.append(row)
        line = line[len(row):].lstrip(" ")


def wrap(text: str, columns: int) -> list[str]:
    """Clean rows, broken at spaces where possible; none blank at the end."""
    rows = [row for line in text.replace("\r\n", "\n").split("\n")
            # After a carriage return, a terminal shows the later text.
            for row in wrap_line(clean(line.rstrip("\r").split("\r")[-1]),
                                 columns)]
    while rows and not rows[-1].strip():
        rows.pop()
    return rows


def fit(rows: list[str], columns: int, count: int) -> list[str]:
    """At most count rows, with a mark at the end if any are left out."""
    if len(rows) <= count:
        return rows
    return rows[:count - 1] + [head(rows[count - 1], columns - len(CUT)) + CUT]


def limit(fields: list[str]) -> list[str]:
    """Cut the longest of a row's fields, until the driver takes them."""
    fields = list(fields)
    while (excess := len("\t".join(fields).encode()) - MAX_BYTES) > 0:
        longest = max(fields, key=lambda field: len(field.encode()))
        data = longest.encode()
        kept = data[:max(len(data) - excess, MAX_BYTES // 4) - len(CUT)]
        fields[fields.index(longest)] = kept.decode(errors="ignore") + CUT
    return fields


def encode(text: str, encoding: str) -> bytes:
    """The bytes for a display whose "encoding" file has that value."""
    if encoding == "utf-8":
        return text.encode()
    text = ZERO_WIDTH.sub("", text.translate(FALLBACKS))
    if encoding == "latin-1":
        return text.encode("latin-1", "replace")
    # The ROM is unknown, and only ASCII is much the same in all of them.
    letters = (unicodedata.normalize("NFD", c)[0] for c in text)
    return "".join(letters).replace("°", " ").encode("ascii", "replace")


def decode(data: bytes, errors: str = "strict") -> str:
    """A file's text: UTF-8, unless a byte-order mark says that it is not."""
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return data.decode("utf-32", errors)
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", errors)
    return data.decode("utf-8-sig", errors)
