# SPDX-License-Identifier: GPL-2.0-only
"""RPi.GPIO for the guest, on the simulator's lines.

The real one works only on a Raspberry Pi's own registers.
"""

import fcntl
import os
import struct
import time

BCM, OUT, LOW, HIGH = 11, 0, 0, 1
GET_LINE, SET_VALUES, FLAG_OUTPUT = 0xc250b407, 0xc010b40f, 8

chip = os.open(max(f"/dev/{name}" for name in os.listdir("/dev")
                   if name.startswith("gpiochip")), os.O_RDWR)
lines = {}


def setmode(mode):
    assert mode == BCM


def setwarnings(flag):
    pass


def setup(line, direction, **options):
    if line in lines:
        return
    request = bytearray(struct.pack("I284xQ264xI28x", line, FLAG_OUTPUT, 1))
    fcntl.ioctl(chip, GET_LINE, request)
    lines[line] = struct.unpack_from("i", request, 588)[0]


def output(line, level):
    fcntl.ioctl(lines[line], SET_VALUES, struct.pack("QQ", bool(level), 1))
    # Scripts rely on Python being slow for the controller's waits.
    time.sleep(0.0001)


def cleanup(line=None):
    pass
