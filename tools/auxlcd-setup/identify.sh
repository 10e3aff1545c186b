# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# Find out which chip is at the display's address, so that no type is tried that could harm it.
#
# A panel drives its data lines while R/W and E are high, and a PCF8574 pin that is low
# would short such a line. So until a PCF8574 is ruled out, only 0x00 and 0xff are sent:
# with the one R/W is low in every pin map, and with the other no pin is low.
# Only the expander is read, never the panel: that needs bus-readable.

# send BYTE [BYTE]
send() {
	i2cset -y "$(get bus)" "$(get address)" "$@" 2>/dev/null
}

# send_and_read BYTE: in two messages, which any adapter can do.
send_and_read() {
	i2cget -y "$(get bus)" "$(get address)" "$1" c 2>/dev/null
}

# Register 5 is the MCP23008's IOCON, which has no bit 7. On an MCP23017 it is IOCON if
# BANK is set, which the first write undoes, and from then on GPINTENB.
identify_mcp() {
	local byte
	if ! { send 0x05 0x00 && send 0x05 0x80 && byte=$(send_and_read 0x05) && send 0x05 0x00; }; then
		die "$(get address) on bus $(get bus) has stopped answering"
	fi
	case $byte in
	0x00) echo MCP23008 ;;
	0x80) echo MCP23017 ;;
	esac
}

# Print the expander's name, or nothing if it is none that auxlcd knows.
# Never use this on a controller: a read can hang a Grove display.
identify() {
	# An MCP's register 0 is IODIR, and this makes its pins inputs. A PCF8574 reads back
	# the last byte. To a controller, this is a DDRAM address.
	send 0x00 0xff || die "nothing answers at $(get address) on bus $(get bus)"
	case $(get address):$(send_and_read 0x00) in
	*:0x00) echo PCF8574 ;;
	0x2[0-7]:0xff) identify_mcp ;;
	esac
}
