# SPDX-License-Identifier: GPL-2.0-only
"""The address that others are most likely to reach this machine at."""

import contextlib
import re
import socket
from typing import Optional

from ..clock import Moment
from . import netlink
from .netlink import Address
from .source import Reader

# Reserved for documentation, so only a default route leads there
FAR_AWAY = {socket.AF_INET: "198.51.100.1", socket.AF_INET6: "2001:db8:ff::1"}
# The host's side of networks for containers and virtual machines
INTERNAL = re.compile(r"docker|br-[0-9a-f]{12}$|veth|virbr|lx[cd]br|incusbr"
                      r"|podman|cni|flannel|cali|hassio")
# A BeagleBone's or Pi Zero's USB port as a network device
GADGET = re.compile(r"usb\d")
NOT_LASTING = netlink.IFA_F_TEMPORARY | netlink.IFA_F_DEPRECATED


def routed_sources() -> list[str]:
    """The addresses that the default routes send from, IPv4's first."""
    sources = []
    for family, target in FAR_AWAY.items():
        # Connecting a UDP socket only looks the route up, and sends nothing.
        with contextlib.suppress(OSError), \
                socket.socket(family, socket.SOCK_DGRAM) as probe:
            probe.connect((target, 9))
            sources.append(probe.getsockname()[0])
    return sources


def is_usable(address: Address) -> bool:
    return bool(address.link.flags & netlink.IFF_RUNNING
                and not address.link.flags & netlink.IFF_LOOPBACK
                and not address.flags & netlink.IFA_F_TENTATIVE
                and not address.text.startswith("fe80:"))


def best_address(interface: str) -> Optional[Address]:
    usable = list(filter(is_usable, netlink.addresses()))
    sources = routed_sources()
    routed = [address.link for source in sources for address in usable
              if address.text == source]

    def rank(address: Address) -> tuple[int, ...]:
        is_ipv6 = address.family == socket.AF_INET6
        return (address.text.startswith("169.254."),
                (routed + [address.link]).index(address.link),
                bool(GADGET.match(address.link.name)), is_ipv6,
                address.link.is_virtual,
                is_ipv6 and bool(address.flags & NOT_LASTING),
                address.text not in sources)

    if interface:
        choices = [a for a in usable if a.link.name == interface]
    else:
        choices = [a for a in usable
                   if a.link in routed or not INTERNAL.match(a.link.name)]
    return min(choices, key=rank) if choices else None


def address(interface: str) -> Reader:
    def read(now: Moment) -> str:
        best = best_address(interface)
        return best.text if best else "No network"

    return read
