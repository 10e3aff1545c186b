# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# "make demo" without a terminal shows what it promises.
. scripts/lib.sh
. scripts/test/tap.sh

mkdir -p "$build"
scripts/vm/demo.sh </dev/null >"$build/demo.txt"

shows() {
	grep -F "$1" "$build/demo.txt"
}

check "the demo shows echoed text" shows "[Hello, world    ]"
check "the demo dims the light" shows "light 16%"
check "the demo shows UTF-8" shows "[Łódź 21°C ▂▄▆█  ]"
check "the demo scrolls a row" shows "[ng row scrolls b]"
check "the demo scrolls a log" shows "[line 3          ]"
# The ROM's Latin "a" and "e" stand for the Cyrillic ones.
check "the demo shows Russian" shows "[Дaвлeниe 752 мм ]"
check "the demo shows Japanese" shows "[ｺﾝﾆﾁﾊ ﾗｼﾞｵ      ]"
check "the demo shows the weather" shows "[⛅ +18°C ↘7km/h  ]"
check "the demo shows the status pages" shows "[192.168.1.42    ]"
check "the demo's pages rotate" shows "[Temp        48°C]"
tap_plan
