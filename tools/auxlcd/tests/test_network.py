# SPDX-License-Identifier: GPL-2.0-only
"""{address}, with real interfaces and routes in a network namespace."""

import os
import subprocess
import sys

import pytest
from conftest import PACKAGE_PATH

# "nic NAME ADDRESS..." makes an interface that has a carrier.
SET_UP = """
PATH=$PATH:/sbin:/usr/sbin
nic() {
    name=$1; shift
    ip link add "$name" type veth peer name "p${name##*-}"
    ip link set "p${name##*-}" up
    ip link set "$name" up
    for address; do ip address add $address dev "$name"; done
}
ip link set lo up
"""
READ = """
import sys, time
from auxlcd.status.sources import netlink, network
# The kernel marks a link as running a moment after it has a carrier.
for _ in range(400):
    if all(address.link.flags & netlink.IFF_RUNNING
           for address in netlink.addresses() if address.link.name != "eth9"):
        break
    time.sleep(0.005)
print(network.address(sys.argv[1])(None))
"""
DOCKER = "nic docker0 172.17.0.1/16; nic br-0123456789ab 172.18.0.1/16; "


@pytest.mark.parametrize("script, interface, shown", [
    (DOCKER, "", "No network"),
    (DOCKER, "docker0", "172.17.0.1"),
    (DOCKER + "nic eth0; ip link add br0 type bridge; "
     "ip link set eth0 master br0; ip link set br0 up; "
     "ip address add 192.168.1.5/24 dev br0; "
     "ip route add default via 192.168.1.1", "", "192.168.1.5"),
    ("nic usb0 192.168.7.2/24; nic wlan0 192.168.1.6/24", "", "192.168.1.6"),
    ("nic eth0 10.0.0.7/8; nic wlan0 192.168.1.6/24 192.168.2.6/24; "
     "ip route add default via 10.0.0.1 metric 600; "
     "ip route add default via 192.168.2.1 metric 100", "", "192.168.2.6"),
    ("nic eth9 10.0.0.7/8; nic wlan0 192.168.1.6/24; "
     "ip route add default via 10.0.0.1; ip link set peth9 down; "
     "while ip link show eth9 | grep -q 'state UP'; do :; done",
     "", "192.168.1.6"),
    ("nic eth0 169.254.3.4/16 '2001:db8::5/64 nodad'", "", "2001:db8::5"),
    ("nic eth0 '2001:db8::5/64 nodad' 192.168.1.5/24; "
     "ip route add default via 2001:db8::1", "", "192.168.1.5"),
    (DOCKER + "nic eth0; cd /proc/sys/net/ipv6/conf/eth0; "
     "echo 2 >use_tempaddr; echo 0 >accept_dad; "
     "ip address add 2001:db8::5/64 dev eth0 mngtmpaddr; "
     "ip route add default via 2001:db8::1; "
     "ip address show temporary | grep -q inet6", "", "2001:db8::5"),
    ("nic eth0 10.0.0.7/8", "wlan0", "No network"),
], ids=["only Docker", "named", "bridge", "gadget", "metric", "no carrier",
        "link-local", "IPv4 first", "privacy", "absent"])
def test_address(script, interface, shown):
    said = subprocess.run(
        ["unshare", "--map-root-user", "--net", "sh", "-ec",
         f'{SET_UP}{script.rstrip("; ")}; exec "$@"', "sh",
         sys.executable, "-Sc", READ, interface],
        env=dict(os.environ, PYTHONPATH=PACKAGE_PATH), capture_output=True,
        text=True)
    assert said.stdout + said.stderr == shown + "\n"
