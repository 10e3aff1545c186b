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
# Compiling this would slow the start of a command that needs only ASCII.
SURROGATES = "[\ud800-\udfff]"

# For a display that is not set to UTF-8
FALLBACKS = str.maketrans({"█": "#", "▊": "=", "▌": "=", "▍": "-", "▏": "-"})


def from_surrogate(match: "re.Match[str]") -> str:
    """Python keeps a byte that is not UTF-8 as a surrogate. Such bytes are
    most often Latin-1, or Windows' superset of it."""
    try:
        return match[0].encode(errors="surrogateescape").decode("cp1252")
    except UnicodeError:
        return "?"


def clean(text: str) -> str:
    """One line: escape sequences are dropped, and controls become spaces."""
    text = CONTROLS.sub(" ", ESCAPES.sub("", text))
    if text.isascii():
        return text
    from .cells import transliterate

    text = re.sub(SURROGATES, from_surrogate, text)
    return transliterate(unicodedata.normalize("NFC", text))


def cells(text: str) -> str:
    """What the driver puts in each cell, for a clean text."""
    if text.isascii():
        return text
    from .cells import characters

    return "".join(shown for _, shown in characters(text))


def width(text: str) -> int:
    """The number of cells that a clean text takes."""
    return len(cells(text))


def head(text: str, columns: int) -> str:
    """As much of the text's start as fits."""
    if text.isascii():
        return text[:max(columns, 0)]
    from .cells import characters

    for start, shown in characters(text):
        columns -= len(shown)
        if columns < 0:
            return text[:start]
    return text


def last_overwrite(line: str) -> str:
    """After a carriage return, a terminal shows the later text."""
    parts = ESCAPES.sub("", line).split("\r")
    return next((part for part in reversed(parts) if part), "")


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
    rows = [row for line in text.split("\n")
            for row in wrap_line(clean(last_overwrite(line)), columns)]
    while rows and not rows[-1].strip():
        rows.pop()
    return rows


def fit(rows: list[str], columns: int, count: int) -> list[str]:
    """At most count rows, with a mark at the end if any are left out."""
    if len(rows) <= count:
        return rows
    return rows[:count - 1] + [
        head(rows[count - 1], columns - len(CUT)) + CUT[:columns]]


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
    text = cells(text).translate(FALLBACKS)
    if encoding == "latin-1":
        return text.encode("latin-1", "replace")
    # The ROM is unknown, and only ASCII is much the same in all of them.
    letters = (unicodedata.normalize("NFD", c)[0] for c in text)
    return "".join(letters).replace("°", " ").encode("ascii", "replace")


def decode(data: bytes, strict: bool = False) -> str:
    """A file's text: UTF-8, unless a byte-order mark says that it is not.

    Unless strict, invalid UTF-8 is left for clean().
    """
    errors = "strict" if strict else "replace"
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return data.decode("utf-32", errors)
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", errors)
    return data.decode("utf-8-sig", errors if strict else "surrogateescape")
