#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Print the two rows of a panel with the stock Pi wiring, given QEMU's trace
of the writes to the SoC's GPIO registers."""

import re
import sys

RS, E, DATA = 20, 21, (6, 13, 19, 26)
SET, CLEAR = 0x1C, 0x28


def strobes():
    levels = 0
    for line in sys.stdin:
        write = re.search(r"addr (\w+) value (\w+) .*'bcm2835_gpio'", line)
        if not write:
            continue
        register, bits = int(write[1], 16) & 0xFF, int(write[2], 16)
        if register == CLEAR and (levels & bits) >> E & 1:
            yield levels >> RS & 1, sum((levels >> pin & 1) << i
                                        for i, pin in enumerate(DATA))
        if register == SET:
            levels |= bits
        elif register == CLEAR:
            levels &= ~bits


def main():
    ddram, address, wide = bytearray(b" " * 128), 0, True
    nibbles = strobes()
    for rs, nibble in nibbles:
        byte = nibble << 4 | (0xF if wide else next(nibbles)[1])
        if rs and address is not None:
            ddram[address] = byte
            address += 1
        elif rs:
            pass
        elif byte & 0x80:
            address = byte & 0x7F
        elif byte & 0x40:
            address = None
        elif byte & 0x20:
            wide = bool(byte & 0x10)
        elif byte == 1:
            ddram, address = bytearray(b" " * 128), 0
        elif byte in (2, 3):
            address = 0
    print("|".join("".join(chr(c) if 32 <= c < 127 else f"<{c:02x}>"
                           for c in ddram[start:start + 16].rstrip())
                   for start in (0, 0x40)))


main()
