#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""decode-pi.py gpio|backpack|spi

Print the two rows of a panel that is wired as that overlay expects, given
QEMU's trace of the SoC's register writes, or of its I2C bus.
"""

import re
import sys

RS, E, DATA, SPI_RS = 20, 21, (6, 13, 19, 26), 25
SET, CLEAR, SPI_FIFO = 0x20001C, 0x200028, 0x204004


def register_writes():
    """Each with the levels that the GPIO lines had before it."""
    levels = 0
    for line in sys.stdin:
        write = re.search(r"addr (\w+) value (\w+) .*'bcm2835.(gpio|spi)'",
                          line)
        if write:
            register, bits = int(write[1], 16) & 0xFFFFFF, int(write[2], 16)
            yield register, bits, levels
            if register == SET:
                levels |= bits
            elif register == CLEAR:
                levels &= ~bits


def gpio_strobes():
    for register, bits, levels in register_writes():
        if register == CLEAR and (levels & bits) >> E & 1:
            yield levels >> RS & 1, sum((levels >> pin & 1) << i
                                        for i, pin in enumerate(DATA))


def backpack_strobes():
    """P0 is RS, P1 is R/W, P2 is E, and P4 to P7 are the data lines."""
    port = 0
    for line in sys.stdin:
        sent = re.search(r"i2c_send .*addr:0x27\) data:(\w+)", line)
        if sent:
            before, port = port, int(sent[1], 16)
            if before & 4 and not port & 4 and not before & 2:
                yield before & 1, before >> 4


def bytes_of(nibbles):
    wide = True
    for rs, nibble in nibbles:
        byte = nibble << 4 | (0xF if wide else next(nibbles)[1])
        if not rs and byte & 0xE0 == 0x20:
            wide = bool(byte & 0x10)
        yield rs, byte


def st7036_bytes():
    """Less the instructions of its extended table."""
    extended = False
    for register, byte, levels in register_writes():
        if register == SPI_FIFO:
            rs = levels >> SPI_RS & 1
            if not rs and byte & 0xE0 == 0x20:
                extended = byte & 3
            if not extended:
                yield rs, byte


def main(bus):
    ddram, address = bytearray(b" " * 128), 0
    for rs, byte in {"gpio": bytes_of(gpio_strobes()),
                     "backpack": bytes_of(backpack_strobes()),
                     "spi": st7036_bytes()}[bus]:
        if rs and address is not None:
            ddram[address] = byte
            address += 1
        elif rs:
            pass
        elif byte & 0x80:
            address = byte & 0x7F
        elif byte & 0x40:
            address = None
        elif byte == 1:
            ddram, address = bytearray(b" " * 128), 0
        elif byte in (2, 3):
            address = 0
    print("|".join("".join(chr(c) if 32 <= c < 127 else f"<{c:02x}>"
                           for c in ddram[start:start + 16].rstrip())
                   for start in (0, 0x40)))


main(*sys.argv[1:])
