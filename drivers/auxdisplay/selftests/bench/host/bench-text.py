# SPDX-License-Identifier: GPL-2.0-only
"""bench-text.py SCREENS LOCALE-FOLDER: how much real text stays readable.

Documentation/contributing/performance.md has the method.
"""

import functools
import gettext
import itertools
import subprocess
import sys
import unicodedata
from pathlib import Path

from charset import read_font
from roms import A00

DOMAINS = "iso_3166-1", "iso_639-2", "iso_4217"
GROUPS = {
    "Russian": "ru", "Ukrainian": "uk", "Bulgarian": "bg", "Greek": "el",
    "Turkish": "tr", "Vietnamese": "vi",
    "Latin-script Europe": "br bs ca cs cy da de es et eu fi fr ga gl hr hu "
    "is it lt lv mt nb nl nn pl pt ro sk sl sq sr@latin sv",
}
# Letters that have one shape in print, whatever their script. Those that are
# only similar, such as ν and v, or ß and β, do not belong here.
HOMOGLYPHS = str.maketrans("АВЕІКМНОРСТХаеіорсух" "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοκμΓΠΦÐ",
                           "ABEIKMHOPCTXaeiopcyx" "ABEZHIKMNOPTYXoкµГПФĐ")
# A stroke counts as an accent, though Unicode does not decompose it.
WITHOUT_STROKE = str.maketrans("łŁđĐÐøØħĦ", "lLdDDoOhH")


def names(locales, language):
    for domain in DOMAINS:
        path = locales / language / "LC_MESSAGES" / f"{domain}.mo"
        if path.exists():
            with path.open("rb") as file:
                catalog = gettext.GNUTranslations(file)._catalog
            yield from (name for key, name in catalog.items()
                        if key and name != key)


def shape(letter):
    return unicodedata.normalize("NFD", letter).translate(HOMOGLYPHS)


@functools.cache
def readable_shapes(letter):
    """Itself in either case, with any of its accents left out."""
    base, *marks = unicodedata.normalize("NFD", letter)
    return {shape(case + "".join(kept))
            for form in (base, base.translate(WITHOUT_STROKE))
            for case in (form, form.upper(), form.lower())
            for count in range(len(marks) + 1)
            for kept in itertools.combinations(marks, count)}


def check_judge():
    """In each pair, the first is the letter and the second is on the glass."""
    for pair in "éE", "ộô", "łl", "ıI", "вB", "όó", "μµ":
        assert shape(pair[1]) in readable_shapes(pair[0]), pair
    for pair in "νv", "ßβ", "βß", "з3", "ıi", "ґг", "lł", "eé", "иu":
        assert shape(pair[1]) not in readable_shapes(pair[0]), pair


def is_readable(text, state, by_dots):
    codes, cgram = map(bytes.fromhex, state.split())
    for letter, code in zip(text, codes, strict=True):
        shown = (by_dots.get(cgram[8 * code:8 * code + 8], set()) if code < 8
                 else {A00.get(code, "?")})
        if (unicodedata.category(letter) in ("Lu", "Ll")
                and readable_shapes(letter).isdisjoint(map(shape, shown))):
            return False
    return True


def measure(program, text, size, by_dots):
    """The number of full screens, and those of them that are not readable."""
    columns, rows = map(int, size.split("x"))
    cells = columns * rows
    screens = [text[i:i + cells] for i in range(0, len(text) - cells, cells)]
    states = subprocess.run([program, size], input="\n".join(screens),
                            encoding="utf-8", stdout=subprocess.PIPE,
                            check=True).stdout.splitlines()
    return len(screens), [screen for screen, state
                          in zip(screens, states, strict=True)
                          if not is_readable(screen, state, by_dots)]


def text_of(locales, language):
    text = unicodedata.normalize("NFC", " ".join(names(locales, language)))
    # One cell for each character, so that the judge can count along
    return "".join(c for c in text if unicodedata.category(c)[0] not in "CM")


def main():
    check_judge()
    program, locales = sys.argv[1], Path(sys.argv[2])
    by_dots = {}
    for character, rows in read_font().items():
        by_dots.setdefault(bytes(rows), set()).add(character)

    print("\n| Screens with every letter readable | 16x2 | 20x4 |")
    print("| --- | --- | --- |")
    for group, languages in GROUPS.items():
        figures = []
        for size in "16x2", "20x4":
            results = [measure(program, text_of(locales, language), size,
                               by_dots) for language in languages.split()]
            count = sum(count for count, _ in results)
            good = count - sum(len(bad) for _, bad in results)
            figures.append(f"{good} of {count} ({good * 1000 // count / 10}%)")
        print(f"| {group} | {' | '.join(figures)} |")


if __name__ == "__main__":
    main()
