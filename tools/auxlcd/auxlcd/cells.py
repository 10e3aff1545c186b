# SPDX-License-Identifier: GPL-2.0-only
"""How the driver makes cells of text that is not all ASCII."""

import functools
import re
from collections.abc import Callable, Iterator
from typing import Optional

from .characters import KNOWN, SPELLINGS

ZERO_WIDTH = ("\xad\u0300-\u036f\u200b-\u200f\u202a-\u202e\u2060-\u206f"
              "\u20d0-\u20f0\ufe00-\ufe0f\ufeff\U0001f3fb-\U0001f3ff"
              "\U000e0020-\U000e01ef")
EMOJI = "[\u2190-\u2bff\U0001f000-\U0001faff]"
FLAG = "⚑"
# A country's flag; emoji that are joined into one; or any visible character
CHARACTER = re.compile(
    "([\U0001f1e6-\U0001f1ff]{2})"
    f"|(?![{ZERO_WIDTH}]){EMOJI}(?:[{ZERO_WIDTH}]*\u200d{EMOJI})+"
    f"|[^{ZERO_WIDTH}]")
HIRAGANA_TO_KATAKANA = 0x60
FULL_WIDTH_TO_ASCII = 0xfee0
KANA = re.compile("[\u3041-\u30fa]")
# The scripts after Latin, Greek and Cyrillic, but for kana and symbols
OTHER_SCRIPTS = re.compile("[\u0530-\u1cff\u3130-\u318f\u3400-\ud7ff"
                           "\uf900-\ufaff\ufb1d-\ufdff\ufe70-\ufefc]+")

SHOWN = {word[0]: word[1:] for word in SPELLINGS.split()}
SHOWN |= {chr(code): SHOWN[chr(code + HIRAGANA_TO_KATAKANA)]
          for code in range(ord("ぁ"), ord("ゖ") + 1)}
SHOWN |= {chr(code + FULL_WIDTH_TO_ASCII): chr(code)
          for code in range(ord("!"), ord("~") + 1)}


def characters(text: str) -> Iterator[tuple[int, str]]:
    """Where each character starts, and the cells that it takes."""
    for match in CHARACTER.finditer(text):
        character = FLAG if match[1] else match[0][0]
        yield match.start(), SHOWN.get(character, character)


def is_known(character: str) -> bool:
    """Whether the driver can show the character; otherwise it shows a ?."""
    return character.isascii() or character in KNOWN


@functools.lru_cache(maxsize=None)
def transliterator() -> Optional[Callable[[str], str]]:
    try:
        from unidecode import unidecode
    except ImportError:
        return None
    return lambda text: str(unidecode(text))


def transliterate(text: str) -> str:
    """Latin letters for scripts that no ROM has, if Unidecode is installed."""
    def replace(match: "re.Match[str]") -> str:
        to_latin = transliterator()
        # Unidecode would give Japanese kanji their Chinese readings.
        if not to_latin or all(map(is_known, match[0])) or KANA.search(text):
            return match[0]
        return " ".join(to_latin(match[0]).split()) or match[0]

    return OTHER_SCRIPTS.sub(replace, text)
