// SPDX-License-Identifier: GPL-2.0-only
/* A controller's own I2C or SPI interface: control bytes, timing checks and the reset pin. */

#include "serial.h"

#define SIM_CONTROL_CO		0x80
#define SIM_CONTROL_RS		0x40
#define SIM_RESET_NS		100000

void sim_serial_power_on(struct sim_serial *serial, struct sim_chip *chip, s64 now)
{
	sim_chip_power_on(chip, now);
	sim_st703x_reset(&serial->st703x);
	sim_us2066_reset(&serial->us2066);
	serial->last_rs = false;
	serial->last = 0;
}

/* The reset takes effect as the pin rises; until then all bytes are lost. */
void sim_serial_reset_pin(struct sim_serial *serial, struct sim_chip *chip, bool low, s64 now)
{
	if (!sim_sheet_has_reset(chip->sheet) || low == serial->in_reset)
		return;

	serial->in_reset = low;
	if (low)
		serial->reset_at = now;
	else if (now - serial->reset_at > SIM_RESET_NS)
		sim_serial_power_on(serial, chip, now);
	else
		chip->violations[SIM_BAD_RESET]++;
}

/* Start of an I2C message. The controller is write-only, so a read is a violation. */
void sim_serial_start(struct sim_serial *serial, struct sim_chip *chip, bool read)
{
	serial->payload = false;
	chip->violations[SIM_BAD_READ] += read;
}

/* Execute a payload byte without checking its timing. */
void sim_serial_execute(struct sim_serial *serial, struct sim_chip *chip, bool rs, u8 byte,
			s64 now)
{
	const struct sim_datasheet *sheet = chip->sheet;
	bool st703x = sim_sheet_is_st703x(sheet), us2066 = sheet->family == SIM_US2066;

	if (st703x && rs && serial->st703x.in_icons) {
		chip->core.writes++;
		sim_chip_set_busy(chip, sheet->ram, 0, now);
	} else if ((st703x && !rs && sim_st703x_instruction(&serial->st703x, chip, byte)) ||
		   (us2066 && sim_us2066_byte(&serial->us2066, chip, rs, byte))) {
		chip->core.instructions++;
		sim_chip_set_busy(chip, sheet->command, 0, now);
	} else {
		sim_chip_execute(chip, rs, byte, now);
	}

	if (us2066)
		sim_us2066_update(&serial->us2066, &chip->core, serial->st703x.vdd_mv);
	else if (sheet->family == SIM_ST7036)
		chip->core.dark = serial->st703x.three_line_bias != !!chip->core.many_lines;
}

/* Receive an instruction or data, as @serial->rs says. */
void sim_serial_payload(struct sim_serial *serial, struct sim_chip *chip, u8 byte, s64 now)
{
	if (serial->drop_next) {
		serial->drop_next = false;
	} else if (serial->in_reset || sim_chip_is_powering_up(chip, now)) {
		chip->violations[SIM_BAD_POWER_UP]++;
	} else if (now < chip->ready_at) {
		chip->violations[SIM_BAD_BUSY]++;
	} else {
		if (sim_sheet_is_st703x(chip->sheet) && !serial->rs)
			sim_st703x_check(&serial->st703x, chip, byte, now);
		sim_serial_execute(serial, chip, serial->rs, byte, now);
		serial->last_rs = serial->rs;
		serial->last = byte;
	}
}

/* Receive a byte. Control bytes are accepted even while the controller is busy. */
void sim_serial_byte(struct sim_serial *serial, struct sim_chip *chip, u8 byte, s64 now)
{
	if (serial->payload) {
		serial->payload = !serial->single;
		sim_serial_payload(serial, chip, byte, now);
	} else {
		serial->payload = true;
		serial->single = byte & SIM_CONTROL_CO;
		serial->rs = byte & SIM_CONTROL_RS;
	}
}
