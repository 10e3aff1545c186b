# SPDX-License-Identifier: GPL-2.0-only
#
# awk -v character=CHARACTER -f glyph.awk font.txt
#
# Print the character's built-in glyph as lib/row.awk would.

column {
	for (dots = i = 0; i < 5; i++)
		dots = 2 * dots + (substr($column, i + 1, 1) == "#")
	printf "%s%02x", rows ? "" : "<", dots
	if (++rows == 8)
		exit
	next
}
{ for (i = 1; i <= NF; i++) if ($i == character) column = i }
END { printf ">" }
