# SPDX-License-Identifier: GPL-2.0-only
"""by_hand.py BUS ADDRESS SEED: random legal instructions, through smbus.

It sends them as the copied libraries do. For each line of input, it makes a
new picture.
"""

import random
import sys
import time

import smbus

bus, address = smbus.SMBus(int(sys.argv[1])), int(sys.argv[2], 0)
choice = random.Random(int(sys.argv[3]))
light = 0x08


def nibble(bits):
    for enable in (0, 4, 0):
        bus.write_byte(address, bits | enable | light)


def send(byte, rs=0):
    nibble(byte & 0xf0 | rs)
    nibble(byte << 4 & 0xf0 | rs)
    time.sleep(0.005 if byte < 4 and not rs else 0)


# Both of the usual start-ups
for byte in choice.choice([[3, 3, 3, 2], [0x33, 0x32]]):
    for bits in (byte & 0xf0, byte << 4 & 0xf0):
        nibble(bits)
        time.sleep(0.005)
for byte in (0x28, 0x0c, 0x00, 0x01, 0x06, 0x40):
    send(byte)
for _ in range(64):
    send(choice.randrange(256), 1)
send(0x80)

for _ in sys.stdin:
    light = choice.choice([0x08, 0x08, 0])
    for _ in range(8):
        send(choice.choice([
            0x80 + choice.choice([0, 0x40]) + choice.randrange(40), 0x02, 0x18,
            0x1c, 0x10, 0x14, 0x06, 0x06, choice.randrange(4, 8),
            choice.choice([0x01, 0x08]), *[choice.randrange(0x0c, 0x10)] * 3]))
        for byte in choice.choice([b"\xc3\xa4", b"[LI\\~|", b"\n\r\f\b\t",
                                   choice.randbytes(12)]):
            send(byte + (byte == 0x1b), 1)
    print("shown", flush=True)
