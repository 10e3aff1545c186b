/* SPDX-License-Identifier: GPL-2.0-only */
/* What a cell should look like, judged without the driver's character tables. */
#ifndef _AUXLCD_TEST_EXPECTED_H
#define _AUXLCD_TEST_EXPECTED_H

#include "auxlcd/text/charset.h"

/**
 * enum expected_match - how well the glass shows a cell
 * @EXPECTED_BEST: as well as the ROM and the font allow
 * @EXPECTED_STAND_IN: as a stand-in, which is right only when CGRAM is full
 * @EXPECTED_NO_MATCH: as nothing that is allowed for it
 */
enum expected_match {
	EXPECTED_BEST,
	EXPECTED_STAND_IN,
	EXPECTED_NO_MATCH,
};

/* Judge DDRAM @code, on a controller with @rom and @cgram, as a picture of @cell. */
enum expected_match expected_match(enum auxlcd_rom rom, u32 cell, u8 code, const u8 *cgram);

#endif
