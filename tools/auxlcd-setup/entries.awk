# SPDX-License-Identifier: GPL-2.0-only
#
# Print "LINE KEY VALUE" for each line of a saved file that says something, or
# "LINE ? TEXT". This works on bytes, in the C locale, with any awk.

BEGIN {
	byte_order_mark = "^(\357\273\277|\377\376|\376\377)+"
	blank = "\302\240|\240|[\t\v\f]"
	opening_quote = "^(\"|'|\342\200\230|\342\200\234) *"
	closing_quote = " *(\"|'|\342\200\231|\342\200\235)$"
}

function entry(text, key) {
	sub(/[#;].*/, "", text)
	gsub(blank, " ", text)
	gsub("[\001-\037\177]", "", text)
	gsub(/^ +| +$/, "", text)
	if (text == "")
		return
	if (text !~ /^[A-Za-z][-A-Za-z0-9_]* *=/) {
		print line, "?", text
		return
	}

	key = tolower(text)
	sub(/ *=.*/, "", key)
	gsub(/-/, "_", key)
	sub(/^[^=]*= */, "", text)
	if (text ~ opening_quote "[^ ].*" closing_quote) {
		sub(opening_quote, "", text)
		sub(closing_quote, "", text)
	}
	print line, key, text
}

# A line may end in LF, CR LF or CR.
{
	sub(byte_order_mark, "")
	sub(/\r+$/, "")
	count = split($0, parts, "\r")
	if (!count)
		line++
	for (i = 1; i <= count; i++) {
		line++
		entry(parts[i])
	}
}
