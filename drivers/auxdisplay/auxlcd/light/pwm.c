// SPDX-License-Identifier: GPL-2.0-only
/* PWM helpers for the backlight and for V0. */

#include <linux/err.h>
#include <linux/pwm.h>

#include "../property.h"
#include "pwm.h"

/* Returns NULL if "pwm-names" does not have @name. */
struct pwm_device *auxlcd_pwm_get_optional(struct device *dev, const char *name)
{
	struct pwm_device *pwm;
	struct pwm_state state;

	if (!auxlcd_property_lists(dev, "pwm-names", name))
		return NULL;

	pwm = devm_pwm_get(dev, name);
	if (IS_ERR(pwm))
		return dev_err_ptr_probe(dev, PTR_ERR(pwm),
					 "pwms: \"%s\" must be a free PWM channel\n", name);

	pwm_init_state(pwm, &state);
	if (!state.period)
		return dev_err_ptr_probe(dev, -EINVAL, "pwms: \"%s\" must have a period\n", name);
	return pwm;
}

static int auxlcd_pwm_apply(struct pwm_device *pwm, unsigned int duty,
			    unsigned int scale, bool enabled)
{
	struct pwm_state state;
	int ret;

	pwm_init_state(pwm, &state);
	state.enabled = enabled;
	ret = pwm_set_relative_duty_cycle(&state, duty, scale);
	if (ret)
		return ret;
	return pwm_apply_might_sleep(pwm, &state);
}

/* Keep the PWM enabled at zero duty: a disabled PWM's output level is undefined. */
int auxlcd_pwm_set(struct pwm_device *pwm, unsigned int duty, unsigned int scale)
{
	return auxlcd_pwm_apply(pwm, duty, scale, true);
}

void auxlcd_pwm_stop(struct pwm_device *pwm)
{
	if (pwm)
		auxlcd_pwm_apply(pwm, 0, 1, false);
}
