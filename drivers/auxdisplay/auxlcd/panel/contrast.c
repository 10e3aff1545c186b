// SPDX-License-Identifier: GPL-2.0-only
/* V0, from a PWM or an IIO channel. The lower V0 is, the darker the text. */

#include <linux/bits.h>
#include <linux/err.h>
#include <linux/iio/consumer.h>
#include <linux/iio/iio.h>
#include <linux/limits.h>
#include <linux/log2.h>
#include <linux/math64.h>
#include <linux/module.h>

#include "../light/pwm.h"
#include "../property.h"
#include "contrast.h"

/* If a DAC reports only its scale, assume the largest power-of-two range within this. */
#define AUXLCD_V0_MAX_UV	3400000

/* The channel's maximum raw value, which IIO drivers report in various ways; 0 if unknown. */
static int auxlcd_contrast_range(struct iio_channel *channel)
{
	const struct iio_chan_spec *spec = channel->channel;
	int value;

	if (iio_read_max_channel_raw(channel, &value) >= 0)
		return value;

	if (spec->scan_type.realbits && spec->scan_type.realbits < 32)
		return GENMASK(spec->scan_type.realbits - 1, 0);

	/* 1000 LSBs in millivolts is one LSB in microvolts. */
	if (spec->type == IIO_VOLTAGE &&
	    iio_channel_has_info(spec, IIO_CHAN_INFO_SCALE) &&
	    !iio_convert_raw_to_processed(channel, 1000, &value, 1) &&
	    value > 0 && value <= AUXLCD_V0_MAX_UV)
		return rounddown_pow_of_two(AUXLCD_V0_MAX_UV / value) - 1;

	return 0;
}

int auxlcd_contrast_init(struct auxlcd_contrast *contrast, struct device *dev)
{
	contrast->pwm = auxlcd_pwm_get_optional(dev, "contrast");
	if (contrast->pwm || !auxlcd_property_lists(dev, "io-channel-names", "contrast"))
		return PTR_ERR_OR_ZERO(contrast->pwm);
	if (!IS_REACHABLE(CONFIG_IIO))
		return dev_err_probe(dev, -ENODEV, "io-channels: needs a kernel with CONFIG_IIO\n");

	contrast->channel = devm_iio_channel_get(dev, "contrast");
	if (IS_ERR(contrast->channel))
		return dev_err_probe(dev, PTR_ERR(contrast->channel),
				     "io-channels: must name an IIO channel\n");

	if (auxlcd_property_number(dev, "contrast-max-raw", 0, S32_MAX, &contrast->max_raw))
		return -EINVAL;
	if (!contrast->max_raw)
		contrast->max_raw = max(auxlcd_contrast_range(contrast->channel), 0);
	if (!contrast->max_raw)
		return dev_err_probe(dev, -EINVAL,
				     "contrast-max-raw: is required, as the channel reports no range\n");
	return 0;
}

/* Set V0 for @level, unless V0 is known to have that level already. */
int auxlcd_contrast_apply(struct auxlcd_contrast *contrast, u8 level)
{
	unsigned int v0 = U8_MAX - level;
	int ret = 0;

	if (contrast->valid && contrast->level == level)
		return 0;

	if (contrast->pwm)
		ret = auxlcd_pwm_set(contrast->pwm, v0, U8_MAX);
	else if (IS_REACHABLE(CONFIG_IIO) && contrast->channel)
		ret = iio_write_channel_raw(contrast->channel,
					    div_u64((u64)v0 * contrast->max_raw, U8_MAX));
	contrast->level = level;
	contrast->valid = ret >= 0;
	return min(ret, 0);
}

/* Stop a PWM. A DAC keeps its level, unless that would back-power an @unpowered panel. */
void auxlcd_contrast_stop(struct auxlcd_contrast *contrast, bool unpowered)
{
	if (contrast->pwm || unpowered)
		auxlcd_contrast_apply(contrast, U8_MAX);
	auxlcd_pwm_stop(contrast->pwm);
}

MODULE_IMPORT_NS("IIO_CONSUMER");
