# SPDX-License-Identifier: GPL-2.0-only
"""[value], on the output of real programs and on files as people save them."""

import os
from pathlib import Path

import pytest
from auxlcd.status import report
from auxlcd.status.pages import config
from auxlcd.status.sources import stream

EXAMPLES = Path(__file__).parents[1] / "examples"
OUTPUTS = Path(__file__).with_name("outputs")
JSON = '{"id": 7, "air": {"temp": 21.40}, "list": [5, "b"], "on": true}'


def pick(folder, data, key, settings=""):
    data = data.encode() if isinstance(data, str) else data
    (folder / "a").write_bytes(data)
    pages = config.parse(f"[file a]\npath = {folder}/a\n[value v]\nfrom = a\n"
                         f"key = {key}\n{settings}\n[page p]\nrows = {{v}}")
    text, problem, _ = report.read_once(pages)["{v}"]
    return f"? {problem}" if problem else text


@pytest.mark.parametrize("data, key, shown", [
    (JSON, "air.temp", "21.40"), (JSON, "list.1", "b"), (JSON, "on", "true"),
    (JSON, "wind", "? there is no key wind"),
    (JSON, "air", "? the key air has several values"),
    (JSON.encode("utf-16"), "id", "7"), (JSON.encode("utf-8-sig"), "id", "7"),
    ('{"a": {"b": 1}, "a.b": 2}', "a.b", "2"), ('{"a": null}', "a", ""),
    ('{"+3": {"3V": 1}, "+3.3V": {"in": 3.31}}', "+3.3V.in", "3.31"),
    ('{"a": 1, "a": 2}', "a", "? the key a has several values"),
    ('{"a": "{host}|\\u001b[2J$(id)\\n2"}', "a", "{host}|$(id)"),
    ("[" * 16 + "1" + "]" * 16, ".".join("0" * 16), "1"),
    ("[" * 17 + "]" * 17, "0", "? the JSON is nested over 16 deep"),
    ("[" * 60000, "0", "? the JSON is nested over 16 deep"),
    ("[sensor]\r\n# t = 1\r\n  t = \"2 C\" \r\n", "t", "2 C"),
    ("url: http://a/?b=c\rt=12:30", "url", "http://a/?b=c"),
    ("url: a\nt=12:30", "t", "12:30"), (b"K\xfcche: 3", "Küche", "3"),
    ("t: 1\nt: 2", "t", "? the key t has several values")],
    ids=lambda case: "")
def test_keys(tmp_path, data, key, shown):
    assert pick(tmp_path, data, key) == shown


@pytest.mark.parametrize("file, key, shown", [
    ("upsc.txt", "ups.status", "OL"), ("apcaccess.txt", "UPSMODE", ""),
    ("apcaccess.txt", "DATE", "2026-12-25 03:07:59 +0000"),
    ("sensors.json", "nct6775-virtual-0.+3.3V.in3_input", "3.312"),
    ("sensors.json", "nct6775-virtual-0.AUXTIN.temp3_input", "31.000"),
    ("sensors.json", "coretemp-virtual-0.Package id 0.temp1_max", "80.000")])
def test_real_output(tmp_path, file, key, shown):
    assert pick(tmp_path, (OUTPUTS / file).read_bytes(), key) == shown


def test_real_messages():
    keys = stream.Collector()
    found = [keys.feed([line]) for line in
             (OUTPUTS / "mosquitto_sub.txt").read_text().splitlines()]
    first, second, third = filter(None, found)
    assert (first.get("update.state"), second.get("ENERGY.Power.1"),
            third.get("temperature")) == ("idle", "12", "19.5")
    assert "mosquitto_sub -v" in keys.feed(['room {"t":1}']).problem


def test_limits_and_mistakes_are_named(tmp_path):
    assert "64 KiB" in pick(tmp_path, "a: 1\n" * 14000, "a")
    assert "JSON is not valid" in pick(tmp_path, '{"a": 1,', "a")
    assert pick(tmp_path, JSON, "air.temp", "decimals = 0\nunit = C") == "21C"


@pytest.mark.parametrize("text, message", [
    ("[value v]\nfrom = a\nkey = k", "line 2: there is no .command a."),
    ("[value v]\nfrom = a", 'needs "key ="'),
    ("[command a]\nrun = a\n[value a]", "duplicate name a"),
    ("[command a]\nrun = a\nexpire = 5", "expire needs .follow"),
    ("[command a]\nrun = a\nfollow = 1\nrestart = 1", "needs .timeout"),
    ("[page a]\nrows = a\nafter = 5", "after needs .when"),
    ("[settings]\ndim_light = 256", "from 0 to 255")])
def test_wrong_sections(text, message):
    with pytest.raises(ValueError, match=message):
        config.parse(text)


@pytest.mark.parametrize("when", [
    '{load} = ""', '{load} != "1"', "not {load} contains 'a \"b'",
    '{load} = "a < b"', '{load} = "a # b"', "{load} > 1,234,567"])
def test_a_condition_loads_as_check_prints_it(when):
    def parse(text):
        return config.parse(f"[page a]\nrows = a\nwhen = {text}")

    printed = report.describe(parse(when)).splitlines()[0].split("when ")[1]
    assert parse(printed).pages[0].when == parse(when).pages[0].when


def test_json_is_named_and_its_keys_are_listed(command, capsys, tmp_path):
    (tmp_path / "a").write_text(JSON)
    file = f"[file a]\npath = {tmp_path}/a\nunit = C\n[page a]\nrows = {{a}}\n"
    config.SYSTEM_FILE.write_text(file)
    command("status", "--check")
    assert "{a}: the line is JSON" in capsys.readouterr().err
    command("status", "--values")
    assert "7C  (the line is JSON; a [value] picks one of its keys)\n" \
        "    key = id" in capsys.readouterr().out
    config.SYSTEM_FILE.write_text(file + "[value v]\nfrom = a\nkey = t")
    command("status", "--values")
    assert capsys.readouterr().out.splitlines()[2:] == [
        *(f"    key = {key}" for key in
          ("id", "air.temp", "list.0", "list.1", "on")),
        "{v}  ?  (there is no key t)"]


TWO = ("[value t]\nfrom = a\nkey = t\n[value h]\nfrom = a\nkey = h\n"
       "[page a]\nrows = {t} {h}\n")


def test_one_run_feeds_every_value(bench, tmp_path):
    runs = tmp_path / "runs"
    assert bench.start(f"[command a]\nrun = echo >>{runs}; echo t=1; echo h=2"
                       f"\n{TWO}") == "1 2|"
    assert runs.read_text() == "\n"


def test_a_stream_feeds_them_too(threaded_bench, pipe):
    threaded_bench.start(f"[command a]\nrun = cat {pipe}\nfollow = yes\n"
                         f"expire = 9\n{TWO}")
    threaded_bench.run(1)
    with open(pipe, "w", 1) as writer:
        for text, shown in [
                ("t: 1", "1 ?|"), ("h: 2\nx: 9", "1 2|"), ("t: 3", "3 2|"),
                (f'{{"pad": "{"x" * 9000}", "t": 4, "h": 5}}', "4 5|"),
                ('{"h": 6}', "? 6|"), ('{\n "t": 7,', "? 6|"),
                (' "h": 8}', "7 8|"), ('{"t": "}", "h": 0\n{"t": 9}', "9 ?|")]:
            print(text, file=writer)
            threaded_bench.until(shown)
        assert threaded_bench.run(10) == "|"


def test_the_ups_example(bench, tmp_path, monkeypatch):
    def status(words):
        (tmp_path / "upsc").write_text(
            "#!/bin/sh\necho 'Init SSL without certificate database' >&2\n"
            f"echo 'battery.charge: 87'; echo 'ups.status: {words}'")
        (tmp_path / "upsc").chmod(0o755)

    monkeypatch.setenv("PATH", f"{tmp_path}:{os.environ['PATH']}")
    alert = "Mains OB DISCHRG|Battery      87%"
    status("OB DISCHRG")
    bench.start((EXAMPLES / "ups.conf").read_text().replace("{host}", "box"))
    bench.run(2)
    status("OL CHRG")
    bench.run(60)
    assert not any("Mains" in screen for screen in bench.history)
    status("OB DISCHRG")
    assert bench.run(17) == alert
    bench.run(90)
    assert alert in bench.history[-3:]
    assert any(screen.startswith("box|") for screen in bench.history[-5:])
