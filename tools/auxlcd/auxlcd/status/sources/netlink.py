# SPDX-License-Identifier: GPL-2.0-only
"""The kernel's network interfaces and addresses, through rtnetlink(7).

Python's own library cannot list them, and psutil omits an address's flags.
"""

import os
import socket
import struct
from collections.abc import Iterator
from typing import NamedTuple

HEADER = struct.Struct("IHHII")
ATTRIBUTE = struct.Struct("HH")
LINK = struct.Struct("BxHiII")
ADDRESS = struct.Struct("BBBBI")

NLMSG_ERROR, NLMSG_DONE, RTM_GETLINK, RTM_GETADDR = 2, 3, 18, 22
NLM_F_REQUEST, NLM_F_DUMP = 0x1, 0x300
IFLA_IFNAME, IFLA_LINKINFO = 3, 18
IFA_ADDRESS, IFA_LOCAL = 1, 2
IFF_LOOPBACK, IFF_RUNNING = 0x8, 0x40
# For IPv4, the flag 0x01 means "secondary" instead.
IFA_F_TEMPORARY, IFA_F_DEPRECATED, IFA_F_TENTATIVE = 0x01, 0x20, 0x40


class Link(NamedTuple):
    name: str
    flags: int
    # A bridge, a tunnel or the like
    is_virtual: bool


class Address(NamedTuple):
    link: Link
    family: int
    text: str
    flags: int


def records(data: bytes, header: struct.Struct) -> Iterator[tuple[int, bytes]]:
    """The type and payload of each message, or of each attribute."""
    start = 0
    while start + header.size <= len(data):
        length, kind = header.unpack_from(data, start)[:2]
        yield kind, data[start + header.size:start + length]
        start += max(length + -length % 4, header.size)


def dump(request: int, layout: struct.Struct
         ) -> Iterator[tuple[tuple[int, ...], dict[int, bytes]]]:
    """Each object's fixed fields, and its attributes."""
    with socket.socket(socket.AF_NETLINK, socket.SOCK_RAW) as kernel:
        kernel.send(HEADER.pack(HEADER.size + layout.size, request,
                                NLM_F_REQUEST | NLM_F_DUMP, 1, 0)
                    + bytes(layout.size))
        while True:
            for kind, body in records(kernel.recv(1 << 16), HEADER):
                if kind == NLMSG_DONE:
                    return
                if kind == NLMSG_ERROR:
                    code = -struct.unpack_from("i", body)[0]
                    raise OSError(code, os.strerror(code))
                yield (layout.unpack_from(body),
                       dict(records(body[layout.size:], ATTRIBUTE)))


def addresses() -> list[Address]:
    links = {index: Link(os.fsdecode(more[IFLA_IFNAME].rstrip(b"\0")), flags,
                         IFLA_LINKINFO in more)
             for (_, _, index, flags, _), more in dump(RTM_GETLINK, LINK)}
    # On a point-to-point link, IFA_ADDRESS is the other end's.
    return [Address(links[index], family, socket.inet_ntop(
                family, more.get(IFA_LOCAL) or more[IFA_ADDRESS]), flags)
            for (family, _, flags, _, index), more
            in dump(RTM_GETADDR, ADDRESS)
            if index in links and family in (socket.AF_INET, socket.AF_INET6)]
