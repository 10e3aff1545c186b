# SPDX-License-Identifier: GPL-2.0-only
"""Debian's LCDd with its clients, and lcd4linux."""

import os
import signal
import socket
import subprocess
import time
from pathlib import Path

from rig import (DOWN, ENTER, LCD, Case, glass, lit, plug, press, state,
                 unplug)

os.system("ifconfig lo up; mkdir -p /var/lock; chmod 1777 /tmp /var/lock")
Path("/etc/hosts").write_text("127.0.0.1 localhost\n")

LCD4LINUX = """
Display lcd {
    Driver 'MatrixOrbital'
    Model 'LCD2041'
    Port '/tmp/port'
}
Widget Title {
    class 'Text'
    expression 'lcd4linux 21\\337C'
    width 20
}
Widget Half {
    class 'Bar'
    expression 42
    max 100
    length 20
    direction 'E'
}
Layout page {
    Row1 {
        Col1 'Title'
    }
    Row3 {
        Col1 'Half'
    }
}
Display 'lcd'
Layout 'page'
"""


class Lcdproc(Case):
    def server(self):
        # The last test's LCDd needs a moment to end.
        time.sleep(2)
        process = self.start("lcdproc")
        self.soon(r".*LCDproc Se.*", 10)
        return process

    def client(self, *widgets):
        client = socket.create_connection(("127.0.0.1", 13666))
        self.addCleanup(client.close)
        client.sendall("\n".join([
            "hello", "screen_add s",
            "screen_set s -priority foreground -heartbeat off",
            *(f"widget_add s w{number} {kind}\nwidget_set s w{number} {rest}"
              for number, (kind, rest) in enumerate(widgets)),
            ""]).encode("latin-1"))
        return client

    def program(self, *command):
        process = subprocess.Popen(command)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)

    def test_text_bars_icons_and_light(self):
        (LCD / "backlight").write_text("60")
        process = self.server()
        client = self.client(("string", '1 1 "Küche é\x1b[LI\f"'),
                             ("hbar", "1 2 12"),
                             ("icon", "16 2 ARROW_RIGHT"))
        self.soon(r"Küche é \[LI\|██(▍|<(18){7}..>) +→")
        self.assertEqual((LCD / "backlight").read_text(), "60\n")

        (LCD / "refresh_interval_ms").write_text("0")
        time.sleep(1)
        edges = state()["edges"]
        time.sleep(20)
        self.assertEqual(state()["edges"], edges)

        client.sendall(b"screen_set s -backlight off\n")
        time.sleep(1)
        self.assertFalse(lit())
        process.finish(signal.SIGTERM)
        self.assertEqual((glass(), (LCD / "backlight").read_text(),
                          (LCD / "cgram").read_bytes()),
                         ("|", "60\n", bytes(64)))

    def test_big_digits_and_a_replug(self):
        self.replug("pcf8574", "20x4")
        self.server()
        self.client(("num", "1 7"))
        self.soon(r"[^L|]+(\|[^L|]+){3}")
        picture = glass()
        unplug()
        time.sleep(3)
        plug("pcf8574", "20x4")
        time.sleep(3)
        self.assertEqual(glass(), picture)

    def test_lcdproc_client(self):
        self.replug("pcf8574", "20x4")
        self.server()
        self.program("/usr/bin/lcdproc", "-f", "-c", "/dev/null", "C")
        self.soon(r".*CPU.*Usr.*", 15)

    def test_lcdexec_menu_on_the_boards_keys(self):
        self.replug("rgb-plate")
        self.server()
        Path("/tmp/menu.conf").write_text(
            "[lcdexec]\nShell=/bin/sh\nDisplayName=Mine\n[MainMenu]\nEntry=A\n"
            '[A]\nDisplayName=Touch\nExec="touch /tmp/touched"\n')
        self.program("/usr/bin/lcdexec", "-f", "-c", "/tmp/menu.conf")
        time.sleep(3)
        press(ENTER, 1)
        self.soon(r".*>Options.*")
        # LCDd's own entries depend on how it was built.
        for _ in range(6):
            if ">Mine" not in glass():
                press(DOWN, 0.5)
        self.soon(r".*>Mine.*")
        press(ENTER, 0.5)
        self.soon(r".*Touch.*")
        press(ENTER, 0.5)
        time.sleep(2)
        self.assertTrue(os.path.exists("/tmp/touched"))

    def test_users_contrast_stays(self):
        self.replug("st7032")
        (LCD / "contrast").write_text("101")
        self.server()
        self.assertEqual((LCD / "contrast").read_text(), "101\n")

    def test_lcdd_ends_when_roots_bridge_is_killed(self):
        time.sleep(2)
        process = self.start("lcdproc", user=0)
        self.soon(r".*LCDproc Se.*", 10)
        process.finish(signal.SIGKILL)
        self.replug()
        self.server()

    def test_clients_in_cp1251(self):
        time.sleep(2)
        self.start("lcdproc", "--charset", "cp1251")
        self.soon(r".*LCDproc Se.*", 10)
        self.client(("string", '1 1 "\xc6\xf3\xea"'))
        time.sleep(2)
        self.assertEqual((LCD / "line0").read_text("utf-8"), "Жук\n")

    def test_loopback_only_and_a_clash_is_explained(self):
        self.server()
        self.assertEqual(
            [line.split()[1] for line in
             Path("/proc/net/tcp").read_text().splitlines()
             if line.split()[3] == "0A"], ["0100007F:3562"])
        self.assertIn("systemctl disable --now lcdproc",
                      self.auxlcd("lcdproc", status=1))


class Lcd4linux(Case):
    def test_text_and_bar(self):
        self.replug("pcf8574", "20x4")
        settings = Path("/tmp/lcd4linux.conf")
        settings.write_text(LCD4LINUX)
        settings.chmod(0o600)
        os.chown(settings, 1000, 100)
        process = self.start("serial", "--link", "/tmp/port",
                             "/usr/sbin/lcd4linux", "-F", "-q", "-f", settings)
        self.soon(r"lcd4linux 21°C\|\|█{8}(▍|<(18){7}..>)\|", 10)
        process.finish(signal.SIGTERM)
        self.assertFalse(os.path.lexists("/tmp/port"))
