# SPDX-License-Identifier: GPL-2.0-only
#
# awk -v row=NUMBER [-v names="HEX NAME..."] -f row.awk STATE
#
# Print a row of the simulator's "state" file, less trailing blanks. ASCII prints as
# itself, a CGRAM glyph as <its eight rows in hex>, and another ROM code as <df>.
# "names" lists pairs: such a hex string, and the text to print for it.

BEGIN {
	for (i = 32; i < 126; i++)
		name[sprintf("%02x", i)] = sprintf("%c", i)
	count = split(names, list)
	for (i = 1; i < count; i += 2)
		name[list[i]] = list[i + 1]
}
{ state[$1] = $2 }
END {
	codes = state["row" row]
	for (i = 1; i < length(codes); i += 2) {
		code = substr(codes, i, 2)
		if (code ~ /^0[0-7]/)
			code = substr(state["cgram"], 16 * substr(code, 2) + 1, 16)
		text = text (code in name ? name[code] : "<" code ">")
	}
	sub(/ +$/, "", text)
	print text
}
