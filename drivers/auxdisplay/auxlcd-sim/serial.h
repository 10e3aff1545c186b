/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _AUXLCD_SIM_SERIAL_H
#define _AUXLCD_SIM_SERIAL_H

#include <linux/types.h>

#include "chip.h"
#include "st703x.h"
#include "us2066.h"

/**
 * struct sim_serial - the state of a controller's own I2C or SPI interface
 * @st703x: an ST703x's further registers, and any controller's supply voltage
 * @us2066: a US2066's further registers
 * @reset_at: when the reset pin last fell
 * @in_reset: the reset pin is low
 * @payload: the next byte is payload (an instruction or data), not a control byte
 * @single: Co bit: another control byte follows the next payload byte
 * @rs: RS bit: the payload is data
 * @drop_next: fault: drop the next payload byte
 * @last_rs: the RS bit of @last
 * @last: the last payload byte executed
 */
struct sim_serial {
	struct sim_st703x st703x;
	struct sim_us2066 us2066;
	s64 reset_at;
	bool in_reset;
	bool payload;
	bool single;
	bool rs;
	bool drop_next;
	bool last_rs;
	u8 last;
};

void sim_serial_power_on(struct sim_serial *serial, struct sim_chip *chip, s64 now);
void sim_serial_reset_pin(struct sim_serial *serial, struct sim_chip *chip, bool low, s64 now);
void sim_serial_start(struct sim_serial *serial, struct sim_chip *chip, bool read);
void sim_serial_byte(struct sim_serial *serial, struct sim_chip *chip, u8 byte, s64 now);
void sim_serial_payload(struct sim_serial *serial, struct sim_chip *chip, u8 byte, s64 now);
void sim_serial_execute(struct sim_serial *serial, struct sim_chip *chip, bool rs, u8 byte,
			s64 now);

#endif
