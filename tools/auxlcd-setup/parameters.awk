# SPDX-License-Identifier: GPL-2.0-only
#
# From a Raspberry Pi's settings, print the overlay of display "number", and then its parameters,
# one on each line. It is the first in the block that "begin" and "end" mark, or else the user's own.
# A dtparam line belongs to the overlay before it, but only the names that match "known" are its own.

function flush() {
	if (in_block && !block)
		block = words
	else if (!in_block && words ~ /^(auxlcd|hd44780-lcd)\n/ && own_number == number && !own)
		own = words
	words = ""
}

index($0, begin " " number) == 1 { inside = 1 }
index($0, end) == 1 { inside = 0 }

/^dt(overlay|param)=/ {
	count = split(substr($0, index($0, "=") + 1), items, /[,:]/)
	first = 1
	if (/^dtoverlay/) {
		flush()
		own_number = 0
		in_block = inside && items[1] ~ /^auxlcd(-piface|-st7036)?$/
		words = items[first++] "\n"
	}
	for (i = first; i <= count; i++) {
		if (items[i] != "" && (first == 2 || items[i] ~ known))
			words = words items[i] "\n"
		if (items[i] ~ /^number=/)
			own_number = substr(items[i], 8)
	}
}

END {
	flush()
	printf "%s", block ? block : own
}
