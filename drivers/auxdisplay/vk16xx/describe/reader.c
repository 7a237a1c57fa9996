// SPDX-License-Identifier: GPL-2.0-only
/* Helpers that read one property of a node, and log what is wrong with it. */

#include <linux/device.h>
#include <linux/property.h>

#include "params.h"
#include "reader.h"

/* Logs the name of @property, followed by the message in @in->error. Returns -EINVAL. */
int vk16xx_blame(struct vk16xx_reader *in, const char *property)
{
	return dev_err_probe(in->dev, -EINVAL, "%s: %s\n", vk16xx_params_name(in->dev, property),
			     in->error.text);
}

int vk16xx_reject(struct vk16xx_reader *in, const char *property, const char *cause)
{
	vk16xx_refuse(&in->error, "%s", cause);
	return vk16xx_blame(in, property);
}

bool vk16xx_has(struct vk16xx_reader *in, const char *property)
{
	return device_property_present(in->dev, property);
}

/* This function and the next leave @value unchanged if the property is absent. */
int vk16xx_read_string(struct vk16xx_reader *in, const char *property, const char **value)
{
	if (vk16xx_has(in, property) && device_property_read_string(in->dev, property, value))
		return vk16xx_reject(in, property, "must be a string");

	return 0;
}

int vk16xx_read_number(struct vk16xx_reader *in, const char *property, u32 least, u32 most,
		       u32 *value)
{
	if (!vk16xx_has(in, property))
		return 0;

	if (device_property_count_u32(in->dev, property) != 1 ||
	    device_property_read_u32(in->dev, property, value))
		return vk16xx_reject(in, property, "must be one number");

	if (*value < least || *value > most) {
		vk16xx_refuse(&in->error, "%u is out of range; use %u to %u", *value, least, most);
		return vk16xx_blame(in, property);
	}

	return 0;
}
