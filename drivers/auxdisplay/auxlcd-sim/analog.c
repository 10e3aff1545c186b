// SPDX-License-Identifier: GPL-2.0-only
/* The module's backlight, V0 and VDD: a PWM, a DAC and a regulator. */

#include <linux/device.h>
#include <linux/iio/iio.h>
#include <linux/math64.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/pwm.h>
#include <linux/regulator/driver.h>

#include "sim.h"

#define SIM_FULL_SCALE_MV	3300
#define SIM_DAC_BITS		12

enum { SIM_PWM_LIGHT, SIM_PWM_V0, SIM_PWMS };

static int sim_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			 const struct pwm_state *wave)
{
	struct sim_panel *panel = pwmchip_get_drvdata(chip);
	struct sim_state *state = &panel->state;
	unsigned int high = 0;

	if (READ_ONCE(state->unplugged))
		return -ENXIO;

	/* Like many real PWMs, the output is low when disabled, whatever the polarity. */
	if (wave->enabled) {
		high = DIV64_U64_ROUND_UP(wave->duty_cycle * SIM_PPM, wave->period);
		if (wave->polarity == PWM_POLARITY_INVERSED)
			high = SIM_PPM - high;
	}

	spin_lock_irq(&panel->lock);
	state->pwms_on &= ~BIT(pwm->hwpwm);
	state->pwms_on |= wave->enabled << pwm->hwpwm;
	if (pwm->hwpwm == SIM_PWM_LIGHT)
		state->light_ppm = high;
	else
		state->v0_mv = high * SIM_FULL_SCALE_MV / SIM_PPM;
	spin_unlock_irq(&panel->lock);
	return 0;
}

static int sim_pwm_request(struct pwm_chip *chip, struct pwm_device *pwm)
{
	return sim_fault_fail_request(pwmchip_get_drvdata(chip)) ? -EIO : 0;
}

static const struct pwm_ops sim_pwm_ops = {
	.request = sim_pwm_request,
	.apply = sim_pwm_apply,
};

static int sim_pwm_add(struct sim_panel *panel)
{
	struct pwm_chip *chip = devm_pwmchip_alloc(panel->dev, SIM_PWMS, 0);

	if (IS_ERR(chip))
		return PTR_ERR(chip);

	chip->ops = &sim_pwm_ops;
	pwmchip_set_drvdata(chip, panel);
	return devm_pwmchip_add(panel->dev, chip);
}

#define SIM_DAC_CHANNEL(_index, _info, ...) {				\
	.type = IIO_VOLTAGE, .output = 1, .indexed = 1, .channel = _index, \
	.info_mask_separate = BIT(IIO_CHAN_INFO_RAW) | (_info), __VA_ARGS__ }

/* The channels share one output, and cover the ways in which drivers report a range. */
static const struct iio_chan_spec sim_dac_channels[] = {
	SIM_DAC_CHANNEL(0, 0, .info_mask_separate_available = BIT(IIO_CHAN_INFO_RAW)),
	SIM_DAC_CHANNEL(1, 0, .scan_type.realbits = SIM_DAC_BITS),
	SIM_DAC_CHANNEL(2, BIT(IIO_CHAN_INFO_SCALE)),
	SIM_DAC_CHANNEL(3, 0),
	SIM_DAC_CHANNEL(4, BIT(IIO_CHAN_INFO_SCALE)),
};

/* The last channel has a 2.048 V reference of its own. */
static int sim_dac_full_scale(const struct iio_chan_spec *channel)
{
	return channel->channel == 4 ? 2048 : SIM_FULL_SCALE_MV;
}

static int sim_dac_read(struct iio_dev *dac, const struct iio_chan_spec *channel,
			int *value, int *value2, long info)
{
	if (info != IIO_CHAN_INFO_SCALE)
		return -EINVAL;

	*value = sim_dac_full_scale(channel);
	*value2 = SIM_DAC_BITS;
	return IIO_VAL_FRACTIONAL_LOG2;
}

static int sim_dac_range(struct iio_dev *dac, const struct iio_chan_spec *channel,
			 const int **values, int *type, int *length, long info)
{
	static const int range[] = { 0, 1, BIT(SIM_DAC_BITS) - 1 };

	*values = range;
	*type = IIO_VAL_INT;
	return IIO_AVAIL_RANGE;
}

static int sim_dac_write(struct iio_dev *dac, const struct iio_chan_spec *channel,
			 int value, int value2, long info)
{
	struct sim_panel *panel = iio_device_get_drvdata(dac);

	if (info != IIO_CHAN_INFO_RAW || value < 0 || value >= BIT(SIM_DAC_BITS))
		return -EINVAL;
	if (READ_ONCE(panel->state.unplugged))
		return -ENXIO;

	spin_lock_irq(&panel->lock);
	panel->state.v0_mv = value * sim_dac_full_scale(channel) >> SIM_DAC_BITS;
	spin_unlock_irq(&panel->lock);
	return 0;
}

static const struct iio_info sim_dac_info = {
	.read_raw = sim_dac_read,
	.read_avail = sim_dac_range,
	.write_raw = sim_dac_write,
};

static int sim_dac_add(struct sim_panel *panel)
{
	struct iio_dev *dac = devm_iio_device_alloc(panel->dev, 0);

	if (!dac)
		return -ENOMEM;

	dac->name = "auxlcd-sim";
	dac->info = &sim_dac_info;
	dac->modes = INDIO_DIRECT_MODE;
	dac->channels = sim_dac_channels;
	dac->num_channels = ARRAY_SIZE(sim_dac_channels);
	iio_device_set_drvdata(dac, panel);
	return devm_iio_device_register(panel->dev, dac);
}

static int sim_vdd_switch(struct regulator_dev *vdd, bool on)
{
	struct sim_panel *panel = rdev_get_drvdata(vdd);

	spin_lock_irq(&panel->lock);
	sim_panel_power(&panel->state, on);
	spin_unlock_irq(&panel->lock);
	return 0;
}

static int sim_vdd_enable(struct regulator_dev *vdd)
{
	if (sim_fault_fail_request(rdev_get_drvdata(vdd)))
		return -EIO;
	return sim_vdd_switch(vdd, true);
}

static int sim_vdd_disable(struct regulator_dev *vdd)
{
	return sim_vdd_switch(vdd, false);
}

static int sim_vdd_is_enabled(struct regulator_dev *vdd)
{
	struct sim_panel *panel = rdev_get_drvdata(vdd);

	return READ_ONCE(panel->state.powered);
}

static const struct regulator_ops sim_vdd_ops = {
	.enable = sim_vdd_enable,
	.disable = sim_vdd_disable,
	.is_enabled = sim_vdd_is_enabled,
};

static const struct regulator_desc sim_vdd_desc = {
	.name = "vdd",
	.of_match = "regulator",
	.ops = &sim_vdd_ops,
	.type = REGULATOR_VOLTAGE,
	.owner = THIS_MODULE,
};

static int sim_vdd_add(struct sim_panel *panel)
{
	struct regulator_config config = { .dev = panel->dev, .driver_data = panel };
	struct device_node *node;

	/* Without a regulator node, VDD is always on. */
	node = of_get_child_by_name(dev_of_node(panel->dev), sim_vdd_desc.of_match);
	if (!node)
		return 0;
	of_node_put(node);

	return PTR_ERR_OR_ZERO(devm_regulator_register(panel->dev, &sim_vdd_desc,
						       &config));
}

int sim_analog_add(struct sim_panel *panel)
{
	int ret;

	/* Consumers can reference these providers only through a device tree. */
	if (!IS_ENABLED(CONFIG_OF) || !dev_of_node(panel->dev))
		return 0;

	ret = sim_pwm_add(panel);
	if (ret)
		return ret;

	ret = sim_dac_add(panel);
	if (ret)
		return ret;

	return sim_vdd_add(panel);
}
