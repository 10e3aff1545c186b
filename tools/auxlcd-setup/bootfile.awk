# SPDX-License-Identifier: GPL-2.0-only
#
# Print "LINE ROLE" for each line of a boot file that auxlcd-setup has written, in the blocks whose
# display matches "number". The user's lines in a block get no role. Fails if a block has no end.
#
#   begin, end   the comments around a block
#   filter       the [all] that follows "begin"
#   note         a comment with answers that the lines cannot express
#   overlay      the line that loads the display's overlay
#   parameters   a dtparam line that continues it, with only names that match "known"
#   enable       U-Boot's switch for all overlays
#   off          a comment that names another overlay, which was off before that switch
#
# A filter or a switch that the user's lines rely on also gets the role "needed". A line of the
# user's that sets one of the display's parameters gets the role "override". Where the user has edited
# a block so that it cannot be rewritten safely, that line gets the role "edited".

function role(name) {
	print NR, name
	previous = name
}

function known_parameters(items, count, i, found) {
	count = split(substr($0, 9), items, /[,:]/)
	for (i = 1; i <= count; i++)
		found += items[i] ~ known
	return found == count ? "all" : found ? "some" : "none"
}

{
	sub(/^(\357\273\277)?[ \t]*/, "")
	sub(/[ \t\r]*$/, "")
	after_begin = previous == "begin"
	previous = ""
}

$0 ~ "^" begin " " number {
	if (inside)
		exit
	inside = 1
	has_overlay = 0
	role("begin")
	next
}

inside && index($0, end) == 1 { inside = 0; role("end"); next }
after_begin && $0 == "[all]" { filters[NR]; role("filter"); next }
inside && index($0, note) == 1 { role("note"); next }
inside && index($0, off) == 1 { was_off[substr($0, length(off) + 2)]; role("off"); next }
inside && !has_overlay && $0 == "enable_uboot_overlays=1" { enable = NR; role("enable"); next }

inside && !has_overlay && /^#[ #]*(dtoverlay=auxlcd|uboot_.*BB-AUXLCD)/ { in_scope = 1; role("edited") }
inside && /^dt(overlay=auxlcd|param=)/ && /[ \t]#/ && (in_scope || !has_overlay) { role("edited") }

inside && !has_overlay && /^(dtoverlay=auxlcd(-piface|-st7036)?([,:]|$)|uboot_.*BB-AUXLCD)/ {
	has_overlay = in_scope = 1
	role("overlay")
	next
}

/^dtoverlay=/ { in_scope = 0 }

inside && /^dtparam=/ && known_parameters() != "none" {
	if (in_scope && known_parameters() == "all") {
		role("parameters")
		next
	}
	# Another overlay may have a parameter of the same name, but not one for a display's pin.
	if (in_scope || /[=,]pin_(rs|en|d[0-7])=/)
		role("edited")
}

!inside && in_scope && /^dtparam=/ && known_parameters() != "none" { role("override") }

/^(uboot_overlay_[a-z0-9]*|dtb_overlay)=./ { others[$0] }

/^[^#]/ {
	for (line in filters)
		needed[line]
}

END {
	for (other in others)
		if (enable && !(other in was_off))
			needed[enable]
	for (line in needed)
		print line, "needed"
	exit inside
}
