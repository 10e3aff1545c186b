/* SPDX-License-Identifier: GPL-2.0-only */
/* Shorthand for nodes on a simulated module; its GPIO numbers are its pins. */

#define DATA4(g)	data-gpios = <&g 4 0>, <&g 5 0>, <&g 6 0>, <&g 7 0>
#define DATA8(g)	data-gpios = <&g 0 0>, <&g 1 0>, <&g 2 0>, <&g 3 0>, \
				     <&g 4 0>, <&g 5 0>, <&g 6 0>, <&g 7 0>
#define RS(g)		rs-gpios = <&g 8 0>
#define RW(g)		rw-gpios = <&g 9 0>
#define E(g)		enable-gpios = <&g 10 0>
#define E2(g)		enable-gpios = <&g 10 0>, <&g 11 0>
#define LIGHT(g)	backlight-gpios = <&g 12 0>

#define BUS4(g)		DATA4(g); RS(g); E(g)
#define BUS8(g)		DATA8(g); RS(g); E(g)
#define SIZE(w, h)	display-width-chars = <w>; display-height-chars = <h>

#define SIM		compatible = "auxlcd,sim"; #pwm-cells = <3>; \
			#io-channel-cells = <1>
#define PORT		gpio-controller; #gpio-cells = <2>
