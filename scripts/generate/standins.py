# SPDX-License-Identifier: GPL-2.0-only
"""What may be shown in place of a character, and at what loss."""

import unicodedata

from roms import KATAKANA


def pairs(text: str) -> dict[str, str]:
    """In each word, the characters before the last stand for the last."""
    return {c: word[-1] for word in text.split() for c in word[:-1]}


def span(first: int, last: int) -> str:
    return "".join(map(chr, range(first, last + 1)))


# The same in 5x8 dots, so one ROM code or one slot serves them all
TWINS = pairs("""
    ΑАA ΒВB СC ΕЕE ΗНH ΙІI ЈJ ΚКK ΜМM ΝN ΟОO ΡРP ЅS ΤТT ΧХX ΥY ΖZ
    аa сc еe іi јj οоo рp ѕs хx уy ГΓ ПΠ ФΦ ĸκк μµ ∆Δ ∑Σ ĐÐ ћħ ẞß
    ЀÈ ѐè ЁË ёë ЇΪÏ їï ΫŸ όó ▎▏ ▋▌ ▉▊ ✔✅☑✓ ❤💙💚♥ ✘✖❌✗ ►⏵▶ ◄⏴◀ ∙⋅･· ˚ﾟ°
    ⬆↑ ⬇↓ ➡→ ⬅← 🌞🌣☼☀ 🌤🌥⛅ 🌦☔🌧 🌩⛈ 🌨❅❆❄ 🗲⚡ ☾☽🌛🌜🌙 🌁🌫 🌬💨
    ⏹◼⬛■ ⏺⚫🔴🟢🌑● ⚪◯🌕○ 🌓◐ 🌗◑ 🎵♩♪ 🎶♬♫ 🔉🔈🔊 🔂🔄🔁 🛎🔔 🔐🔒
    ⭐🌟★ ⏱⏲🕐🕒⏰ 🚩🏁🏳🏴⚑ 🙂😊☺ 📧✉ 🏡⌂🏠
""") | {"\u2126": "Ω", "\u212a": "K", "\u212b": "Å"}

# The driver's enum auxlcd_loss
SLIGHT, FAIR, WRONG = 1, 2, 3

# An accented letter loses one accent at a time, and needs no entry.
STAND_INS = {
    # It still reads as itself.
    SLIGHT: pairs("""
        ‘’‚‛′´ʼ' “”„‟″¨" ‐‑‒–—―−¯¬~─━═〜- ‹«〈《< ›»〉》> …. ¸, ¡! ¿? ⁄╱/ ╲\\
        ¦‖│┃║| ┌┐└┘├┤┬┴┼╔╗╚╝+ ×x •* ºøo ªa ŁĿL ØO ÐD ĦH ŦT đd ħh ıi łŀl ŧt
        ŉn ſf ßβ Ґ\u0413 ґг ₂2 【〔[ 】〕] ⏫▲ ⏬▼
    """),
    # A reader can make it out.
    FAIR: pairs("""
        \\▏| |! {( }) ≤◀←⇤< ≥▶→⇥> ±+ ✗x ●♥★☆* ↑▲^ ↓▼✓νv ≠▒█▀# ○°o ·. ¢©c £L €E
        ¥Y §S ®R ¶P ⁰0 ¹1 ²2 ³Зз3 ⁴чЧ4 ⁵5 ⁶Бб6 ⁷7 ⁸8 ⁹9 ⁺+ ⁻- ðd ƒf ŊN ŋn Ььb
        пπ ▁_ ▂▁ ▃▂ ▄▃ ▅▆ ▆▇ ▇▊■▓▐█ ▍▏ ▌▊ ░▒ ♫♪ ⏳⌛ ≈~ ≡= ÷↗↙/ ↖↘\\ ↔- ↕|
        〓= 🮂- ™T ⚠! ⏩⏭⏯▶ ⏪⏮◀ ⛅🌧🌫☁ ↵<
    """),
    # It reads as something else, so the character needs a slot most.
    WRONG: pairs("""
        ♪¤☀❄* ¼½¾% œo ςc ΞΣЄЭƏE ΨУY ЯяR ÞP æαa ÆΔΛЛДA ŒΘΩΦO þρp ĲJ ЊH δдd ђh
        ĳιi λl ИN ηπлиn ЂЋT τтt Γгr Πn γy εξєэəe ζz θ0 σφфюo µυцџu χжx ψωшщw
        βвB ЖX ЦЏU ШЩW ЪЫЉъыљb ЮO кk мm нњH
    """),
}
STAND_INS[SLIGHT] |= dict.fromkeys(
    "\u00a0\u202f\u205f\u2800\u3000" + span(0x2000, 0x200A), " ")

# Accented letters here are known even if they have no glyph.
LETTERS = (span(0xC0, 0x17F) + "ƠơƯư" + span(0x218, 0x21B) + span(0x386, 0x3CE)
           + span(0x400, 0x45F) + span(0x1E80, 0x1E85) + span(0x1EA0, 0x1EF9))
# Their other case is another letter, or reads as one.
KEEP_CASE = "ıİſßẞµ"
# The frames of the usual spinners
BRAILLE = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏⣾⣽⣻⢿⡿⣟⣯⣷"
# Vietnamese can spare these before the marks that make the vowel.
TONES = "\u0300\u0301\u0303\u0309\u0323"

# These are spelled as their compatibility forms, some in several cells.
COMPATIBLE = ("℃℉№™℠℡ℓ℅‼⁇⁈⁉ⁿⁱ⁼⁽⁾㎅㎆㎇㎈㎉㎋㎌㎍㎎㎏㎐㎑㎒㎓㎖㎗㎘㎛㎜㎝㎞㎠㎡㎢㎤㎥㎧㎩㎪㎫"
              "㎱㎲㎳㎷㎸㎽㎾㎿㏀㏁㎂㎃㏄㏈㏔㍱" + span(0x2080, 0x208E)
              + span(0x2153, 0x215E) + span(0x2160, 0x216B)
              + span(0x2460, 0x2468) + span(0xFB00, 0xFB06)
              + span(0xFFE0, 0xFFE5))
# Japanese that half-width katakana has no form of
NEAR_KANA = pairs("ヮﾜ ヵｶ ヶｹ ヰｲ ヱｴ ゛ﾞ ゜ﾟ 『｢ 』｣")


def one_accent_less(letter: str) -> str:
    """The letter that is left, or "" if it has no accent."""
    base, *marks = list(unicodedata.normalize("NFD", letter))
    if not marks:
        return ""
    marks.remove(next((mark for mark in marks if mark in TONES), marks[-1]))
    return unicodedata.normalize("NFC", base + "".join(marks))


def stand_in(character: str) -> tuple[str, int]:
    """What to try next, and the loss."""
    if character in LETTERS and one_accent_less(character):
        return one_accent_less(character), SLIGHT
    for name in (character, TWINS.get(character)):
        for loss, table in STAND_INS.items():
            if name in table:
                return table[name], loss
    return "?", WRONG


def other_case(character: str) -> str:
    other = character.swapcase()
    known = character.isalpha() and character not in KEEP_CASE
    return other if known and len(other) == 1 and other != character else ""


def spellings() -> dict[str, str]:
    """Characters that are shown as one or more others."""
    narrow = {unicodedata.normalize("NFKC", c): c for c in KATAKANA}
    narrow |= NEAR_KANA | {"\u2044": "/"}
    wide = "、。「」・ー゛゜『』\u3099\u309a" + span(0x30A1, 0x30F7) + "ヺ"
    forms = {c: unicodedata.normalize("NFD", c) for c in wide}
    forms |= {c: unicodedata.normalize("NFKC", c).strip() for c in COMPATIBLE}
    return {c: "".join(narrow.get(part, part) for part in form)
            for c, form in forms.items()}
